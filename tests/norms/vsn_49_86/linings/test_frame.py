from functools import partial

import numpy as np
import pytest

from rocknorms.mechanics import Frame, ground_load, ring, solve
from rocknorms.norms.vsn_49_86.linings.frame import frame
from tests.support import calling
from tests.support.calling import warning_codes

LINING = {
    "axial_stiffness_kn": 9e6,
    "bending_stiffness_knm2": 67_500,
    "subgrade_kn_m3": 2e5,
    "vertical_kpa": 100,
    "horizontal_kpa": 25,
}
answer, result, refusal = (
    partial(call, "vsn-49-86/frame", **LINING)
    for call in (calling.answer, calling.result, calling.refusal)
)
RING, ARCH = {"shape": "ring", "radius_m": 3}, {"shape": "arch", "radius_m": 3}


def line(*corners, hinges=(), **more):
    points = [{"x_m": x, "y_m": y, "hinge": i in hinges} for i, (x, y) in enumerate(corners)]
    return {"shape": "polyline", "points": points, **more}


def column(found, name):
    return [node[name] for node in found["nodes"]]


# Appendix 5 gives each element's thrust, and half of the invert's reaction.
MOMENTS = [6.105, 4.537, 0, -5.004, -7.055, -3.304, 0, 1.203, 1.147, 0.571, 0, 0.196, 0.332]
THRUSTS = [46.03, 51.99, 62.23, 73.30, 81.76, 86.37, 90.42, 93.66, 97.56, 101.3, 104.0, 105.4]
REACTIONS = [18.53, 24.61, 24.88, 25.54, 26.76, 27.20, 30.13, 2 * 15.53]


def test_the_printout_of_appendix_5_with_the_loads_that_its_program_applied():
    """The two extra loads are what the printed M, N and R leave unbalanced."""
    axis = ring(1.9, 24, [30, 90, 150])
    extra = np.zeros(24, dtype=complex)
    extra[[6, 18]] = -1j * 34.2 * abs(axis.chords[6].real) / 2
    extra[0] = 1j * 6 * axis.lengths[0] / 2
    solved = solve(Frame(axis, 7e6, 23_345, 502_000), ground_load(axis, 34.2, 5.28, 6), extra)
    assert solved.moment[:13] == pytest.approx(MOMENTS, abs=0.025 * 7.055)
    assert solved.element_thrust[:12] == pytest.approx(THRUSTS, rel=0.006)
    assert solved.reaction[5:13] == pytest.approx(REACTIONS, rel=0.013)


def test_the_printout_of_appendix_5_with_the_stated_loads():
    found = result(**frame.example, elements=24)
    assert column(found, "moment_knm")[:6] == pytest.approx(MOMENTS[:6], rel=0.08, abs=1e-9)
    assert column(found, "moment_knm")[6:12] == pytest.approx(MOMENTS[6:12], rel=0.03, abs=1e-9)
    # The invert's small moment is 0.012 kN·m over the print.
    assert column(found, "moment_knm")[12] == pytest.approx(MOMENTS[12], rel=0.04)
    between = [(a + b) / 2 for a, b in zip([THRUSTS[0], *THRUSTS], THRUSTS, strict=False)]
    assert column(found, "thrust_kn")[:12] == pytest.approx(between, rel=0.03)
    assert column(found, "reaction_kn")[5:13] == pytest.approx(REACTIONS, rel=0.01)
    assert column(found, "contact")[:13] == [False] * 4 + [True] * 9
    assert [i for i, node in enumerate(found["nodes"]) if node["hinge"]] == [2, 6, 10, 14, 18, 22]


def test_the_portal_of_appendix_4():
    found = result(
        shape="arch",
        radius_m=4.13,
        wall_height_m=2.4,
        axial_stiffness_kn=976_500,
        bending_stiffness_knm2=14_868,
        subgrade_kn_m3=0,
        vertical_kpa=62,
        horizontal_kpa=4.3,
        self_weight_kn_m=2.4,
        elements=16,
    )
    printed = [151.54, 125.98, 56.38, -34.02, -113.58, -151.19, -124.89]
    assert column(found, "moment_knm")[8:15] == pytest.approx(printed, abs=0.01 * 151.54)


@pytest.mark.parametrize(
    "shape", [RING, ARCH, ARCH | {"wall_height_m": 3, "closed": True}, dict(frame.example)]
)
def test_the_default_mesh_is_within_one_percent_of_the_finest(shape):
    usual, finest = answer(**shape), result(**shape, elements=1000)
    assert not usual["warnings"]
    assert usual["result"]["residual"] < 1e-6
    for name in ("max_moment_knm", "min_moment_knm", "max_thrust_kn"):
        assert usual["result"][name] == pytest.approx(finest[name], rel=0.01)


def test_a_polyline_may_run_either_way_and_repeat_its_first_point():
    corners = [(0, 0), (0, 3), (2, 4), (5, 3), (5, 0)]
    assert result(**line(*corners, hinges=[2])) == result(**line(*corners[::-1], hinges=[2]))
    repeated = result(**line(*corners, corners[0], closed=True))
    assert repeated == result(**line(*corners, closed=True))


def test_a_mirrored_load_gives_mirrored_moments():
    one = result(**ARCH, vertical_right_kpa=20, horizontal_right_kpa=5)
    swapped = {"vertical_kpa": 20, "horizontal_kpa": 5}
    other = result(**ARCH, **swapped, vertical_right_kpa=100, horizontal_right_kpa=25)
    assert column(one, "moment_knm") == pytest.approx(column(other, "moment_knm")[::-1], abs=1e-6)


def test_the_invert_takes_the_torque_of_an_uneven_roof_load():
    (support,) = result(**RING, vertical_right_kpa=40, invert_held=True)["supports"]
    assert support["horizontal_kn"] == pytest.approx(-60 * 6**2 / 12 / 3, rel=1e-3)


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        (RING | {"elements": 12}, "coarse_mesh"),
        (RING | {"subgrade_kn_m3": 200}, "large_displacement"),
        (
            ARCH | {"vertical_kpa": 0, "horizontal_right_kpa": 0, "subgrade_kn_m3": 0},
            "foot_in_tension",
        ),
        (RING | {"wall_height_m": 2}, "unused_input"),
        (RING | {"feet": "fixed"}, "unused_input"),
        (ARCH | {"foot_width_m": 1}, "unused_input"),
        (ARCH | {"floor_kpa": 10}, "unused_input"),
        (ARCH | {"invert_held": True}, "unused_input"),
    ],
)
def test_warnings(inputs, code):
    assert warning_codes(answer(**inputs)) == {code}


GEOMETRY = "invalid_geometry"


@pytest.mark.parametrize(
    ("inputs", "field", "code"),
    [
        ({"shape": "ring"}, "radius_m", "required"),
        ({"shape": "polyline"}, "points", "required"),
        (ARCH | {"feet": "elastic", "foot_width_m": 1}, "foot_subgrade_kn_m3", "required"),
        (RING | {"elements": 1001}, "elements", "out_of_range"),
        (RING | {"subgrade_kn_m3": 0}, "subgrade_kn_m3", "mechanism"),
        (RING | {"hinges_deg": [10, 20]}, "hinges_deg", "mechanism"),
        (RING | {"vertical_right_kpa": 50}, "vertical_right_kpa", "mechanism"),
        (line((0, 0), (2, 0), (4, 0), hinges=[1]), "points", "mechanism"),
        (RING | {"closed": False}, "closed", GEOMETRY),
        (RING | {"hinges_deg": [30, 30.5]}, "hinges_deg", GEOMETRY),
        (ARCH | {"hinges_deg": [90]}, "hinges_deg", GEOMETRY),
        (ARCH | {"hinges_deg": [100], "wall_height_m": 2}, "hinges_deg", GEOMETRY),
        (ARCH | {"wall_height_m": 0.001}, "wall_height_m", GEOMETRY),
        (line((0, 0), (0, 3), (0, 3), (4, 0)), "points[2]", GEOMETRY),
        (line((0, 0), (4, 3), (0, 3), (4, 0)), "points[0]", GEOMETRY),
        (line((0, 0), (0, 3), (0, 1)), "points[0]", GEOMETRY),
        (line((0, 0), (0, 3), closed=True), "points[0]", GEOMETRY),
        (line((0, 0), (0, 3), (3, 3), (0, 0)), "points[0]", GEOMETRY),
        (line((0, 0), (2, 3), (4, 0), hinges=[2]), "points[2]", GEOMETRY),
        (line(*((i, i % 2) for i in range(30)), hinges=range(1, 29)), "points", GEOMETRY),
    ],
)
def test_refusals(inputs, field, code):
    assert refusal(**inputs) == {field: code}
