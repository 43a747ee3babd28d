"""A bedded frame in OpenSees, the peer for speed and for the recorded reference values.

It shares only the nodes and their normals with the product, and finds its own loads.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import openseespy.opensees as ops

Request = Mapping[str, Any]

_GROUND = 10_000
_FOOTING = 20_000


def analyse(
    request: Request,
    points: Sequence[complex],
    normals: Sequence[complex],
    closed: bool,
    hinges: Sequence[int] = (),
    patient: bool = False,
) -> None:
    """Builds and solves the frame of a request to vsn-49-86/frame. Tags count from 1.

    Newton's method can stall on a hinged frame; `patient` keeps the first stiffness instead.
    """
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for tag, point in enumerate(points, 1):
        ops.node(tag, point.real, point.imag)

    axial, bending = request["axial_stiffness_kn"], request["bending_stiffness_knm2"]
    lengths, loads = [0.0] * len(points), [0j] * len(points)
    for (i, j), load in zip(
        members(points, closed), element_loads(request, points, closed), strict=True
    ):
        release = ("-release", 1) if i in hinges else ()
        ops.element("elasticBeamColumn", i + 1, i + 1, j + 1, axial, 1.0, bending, 1, *release)
        for node in (i, j):
            lengths[node] += abs(points[j] - points[i]) / 2
            loads[node] += load / 2
    for tag, load in enumerate(loads, 1):
        ops.load(tag, load.real, load.imag, 0.0)
    if modulus := request["subgrade_kn_m3"]:
        for tag, (point, normal, length) in enumerate(
            zip(points, normals, lengths, strict=True), 1
        ):
            ops.node(_GROUND + tag, point.real, point.imag)
            ops.fix(_GROUND + tag, 1, 1, 1)
            ops.uniaxialMaterial("ENT", tag, modulus * length)
            axes = (normal.real, normal.imag, 0.0, -normal.imag, normal.real, 0.0)
            spring = ("-mat", tag, "-dir", 1, "-orient", *axes)
            ops.element("zeroLength", _GROUND + tag, tag, _GROUND + tag, *spring)
    _support(request, points, closed)

    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandSPD")
    ops.test("NormUnbalance", 1e-7 * sum(map(abs, loads)), 1_000_000 if patient else 100)
    ops.algorithm(*(("ModifiedNewton", "-initial") if patient else ("Newton",)))
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise ArithmeticError("OpenSees did not converge")


def members(points: Sequence[complex], closed: bool) -> list[tuple[int, int]]:
    return [(i, (i + 1) % len(points)) for i in range(len(points) - (not closed))]


def element_loads(request: Request, points: Sequence[complex], closed: bool) -> list[complex]:
    left, right = min(p.real for p in points), max(p.real for p in points)
    top, side = request["vertical_kpa"], request["horizontal_kpa"]
    slope = (request.get("vertical_right_kpa", top) - top) / (right - left)
    right_side, floor = request.get("horizontal_right_kpa", side), request.get("floor_kpa", 0)
    weight, loads = request.get("self_weight_kn_m", 0), []
    for i, j in members(points, closed):
        dx, dy = points[j].real - points[i].real, points[j].imag - points[i].imag
        roof = top + slope * (points[i].real + dx / 2 - left)
        across = side * dy if dy > 0 else -right_side * abs(dy)
        upward = -roof * dx if dx > 0 else floor * abs(dx)
        loads.append(complex(across, upward - weight * math.hypot(dx, dy)))
    return loads


def moment(node: int, elements: int) -> float:
    return -ops.eleForce(node + 1, 3) if node < elements else ops.eleForce(node, 6)


def end_forces(element: int) -> tuple[complex, complex]:
    """What the element's two nodes put on it."""
    forces = ops.eleForce(element + 1)
    return complex(*forces[:2]), complex(*forces[3:5])


def displacement(node: int) -> complex:
    return complex(*ops.nodeDisp(node + 1)[:2])


def reaction(node: int) -> float:
    return -ops.basicForce(_GROUND + node + 1)[0]


def _support(request: Request, points: Sequence[complex], closed: bool) -> None:
    feet = request.get("feet", "pinned")
    if request["shape"] == "ring":
        # OpenSees needs the spin stopped. Unless the load turns the ring, this takes no force.
        ops.fix(1 + min(range(len(points)), key=lambda node: points[node].imag), 1, 0, 0)
    for tag in () if closed else (1, len(points)):
        ops.fix(tag, 1, int(feet != "elastic"), int(feet == "fixed"))
        if feet == "elastic":
            modulus, width = request["foot_subgrade_kn_m3"], request["foot_width_m"]
            settling, turning = _FOOTING + 2 * tag, _FOOTING + 2 * tag + 1
            ops.uniaxialMaterial("Elastic", settling, modulus * width)
            ops.uniaxialMaterial("Elastic", turning, modulus * width**3 / 12)
            ops.node(settling, points[tag - 1].real, points[tag - 1].imag)
            ops.fix(settling, 1, 1, 1)
            ops.element(
                "zeroLength", settling, settling, tag, "-mat", settling, turning, "-dir", 2, 3
            )
