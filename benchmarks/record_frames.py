"""Records what OpenSees finds for varied frames: the reference values of the solver's tests.

Needs benchmarks/requirements.txt. Run as `python -m benchmarks.record_frames`.
"""

import json
from pathlib import Path
from typing import Any

from benchmarks import opensees
from rocknorms.calc import Sheet
from rocknorms.calc.field import to_case
from rocknorms.mechanics import Axis
from rocknorms.norms.vsn_49_86.linings.frame import frame
from rocknorms.norms.vsn_49_86.linings.outline import read_outline

RECORD = Path(__file__).parent.parent / "tests" / "mechanics" / "opensees.jsonl"


def _points(*corners: tuple[float, float], hinges: tuple[int, ...] = ()) -> dict[str, Any]:
    points = [{"x_m": x, "y_m": y, "hinge": i in hinges} for i, (x, y) in enumerate(corners)]
    return {"shape": "polyline", "points": points}


_BASE = {
    "axial_stiffness_kn": 9e6,
    "bending_stiffness_knm2": 67_500,
    "subgrade_kn_m3": 2e5,
    "vertical_kpa": 100,
    "horizontal_kpa": 25,
    "self_weight_kn_m": 9,
    "elements": 48,
}
_STEEL = {"axial_stiffness_kn": 976_500, "bending_stiffness_knm2": 14_868}
_THIN = {"axial_stiffness_kn": 1.2e6, "bending_stiffness_knm2": 250}
_RING = {"shape": "ring", "radius_m": 3}
_ARCH = {"shape": "arch", "radius_m": 3, "wall_height_m": 2.5}
_ELASTIC = {"feet": "elastic", "foot_subgrade_kn_m3": 4e5, "foot_width_m": 0.8}
_TRAPEZOID = ((0, 0), (0.4, 2.8), (1.7, 4.4), (3.6, 4.4), (4.9, 2.8), (5.3, 0))

FRAMES: dict[str, dict[str, Any]] = {
    "ring": _RING,
    "ring, very soft ground": _RING | {"subgrade_kn_m3": 1e3},
    "ring, very stiff ground": _RING | {"subgrade_kn_m3": 3e7},
    "ring, thin": _RING | _THIN | {"subgrade_kn_m3": 2e6, "elements": 96},
    "ring, side pressure governs": _RING | {"vertical_kpa": 40, "horizontal_kpa": 120},
    "ring, own weight alone": _RING | {"vertical_kpa": 0, "horizontal_kpa": 0},
    "ring, heaving floor": _RING | {"floor_kpa": 160},
    "ring, uneven sides": _RING | {"horizontal_right_kpa": 70},
    "ring, uneven roof": _RING | {"vertical_right_kpa": 40, "invert_held": True},
    "ring, hinge at the crown": _RING | {"hinges_deg": [0]},
    "ring, four hinges": _RING | {"hinges_deg": [45, 135]},
    "ring, uneven segments": _RING | {"hinges_deg": [22, 77, 140, 180], "horizontal_right_kpa": 10},
    "ring of Appendix 5": dict(frame.example) | {"elements": 24},
    "ring of Appendix 5, fine": dict(frame.example) | {"elements": 192},
    "arch, pinned": _ARCH,
    "arch, fixed": _ARCH | {"feet": "fixed"},
    "arch, elastic feet": _ARCH | _ELASTIC,
    "arch, no ground": _ARCH | _STEEL | {"subgrade_kn_m3": 0},
    "arch, very soft ground": _ARCH | _STEEL | {"subgrade_kn_m3": 300},
    "arch, very stiff ground": _ARCH | _STEEL | {"subgrade_kn_m3": 5e7},
    "arch, three hinges": _ARCH | {"hinges_deg": [0]},
    "arch, five hinges": _ARCH | {"hinges_deg": [0, 70]},
    "arch, uneven load": _ARCH | _ELASTIC | {"vertical_right_kpa": 20, "horizontal_right_kpa": 0},
    "arch, segmental on walls": _ARCH | {"half_angle_deg": 55, "feet": "fixed"},
    "arch, horseshoe": {"shape": "arch", "radius_m": 4, "half_angle_deg": 125},
    "arch, flat invert": _ARCH | {"closed": True, "floor_kpa": 20, "horizontal_kpa": 5},
    "polygon": _points(*_TRAPEZOID) | _STEEL,
    "polygon, hinged": _points(*_TRAPEZOID, hinges=(1, 4)) | _STEEL | {"horizontal_kpa": 5},
    "portal, skew": _points((0, 0), (0, 3), (4, 4), (4.5, 0.5)) | {"feet": "fixed"},
    "box, uneven sides": _points((0, 0), (0, 3), (5, 3), (5, 0))
    | {"closed": True, "horizontal_right_kpa": 60},
}


def axis_of(request: dict[str, Any]) -> Axis:
    case = to_case(frame.fields, [frame.schema.load(request)])
    return read_outline(Sheet(1), case)(request["elements"])


def record(request: dict[str, Any]) -> dict[str, list[float | None]]:
    axis = axis_of(request)
    points, normals = axis.points.tolist(), axis.normals.tolist()
    try:
        opensees.analyse(request, points, normals, axis.closed, axis.hinges)
    except ArithmeticError:
        opensees.analyse(request, points, normals, axis.closed, axis.hinges, patient=True)
    loads = opensees.element_loads(request, points, axis.closed)
    nodes = range(len(points))
    reactions = [opensees.reaction(node) if request["subgrade_kn_m3"] else 0.0 for node in nodes]

    def section_force(node: int) -> complex | None:
        """Thrust + i·shear, where the axis is smooth."""
        if node in axis.corners or (not axis.closed and node in (0, len(points) - 1)):
            return None
        share = axis.lengths[node] / (axis.lengths[node - 1] + axis.lengths[node])
        force = opensees.end_forces(node)[0] - loads[node] / 2
        return (force + share * reactions[node] * normals[node]) / (-1j * normals[node])

    forces = [section_force(node) for node in nodes]
    columns: dict[str, list[Any]] = {
        "moment_knm": [opensees.moment(node, axis.elements) for node in nodes],
        "thrust_kn": [None if force is None else force.real for force in forces],
        "shear_kn": [None if force is None else force.imag for force in forces],
        "reaction_kn": reactions,
        # A ring's spin is arbitrary, and does not show in the normal displacement.
        "outward_mm": [1000 * (opensees.displacement(n) / normals[n]).real for n in nodes],
    }
    return {
        name: [None if x is None else float(f"{x + 0.0:.6g}") for x in column]
        for name, column in columns.items()
    }


def main() -> None:
    with RECORD.open("w") as file:
        for name, changes in FRAMES.items():
            request = _BASE | changes
            line = {"name": name, "request": request, "nodes": record(request)}
            print(json.dumps(line, separators=(",", ":")), file=file)
    print(f"Recorded {len(FRAMES)} frames in {RECORD.name}")


if __name__ == "__main__":
    main()
