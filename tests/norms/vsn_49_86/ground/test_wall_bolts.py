"""Appendix 2, IV has no example: these are separate arithmetic and statics."""

import cmath
import math
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import calling
from tests.support.calling import warning_codes

answer, result, refusal = (
    partial(f, "vsn-49-86/wall-bolts") for f in (calling.answer, calling.result, calling.refusal)
)
WALL = {
    "span_m": 12,
    "wall_height_m": 10,
    "density_t_m3": 2.5,
    "f_mass": 6,
    "jointing": "medium",
    "joint_dip_deg": 45,
    "joint_friction_angle_deg": 30,
    "cohesion_kpa": 100,
    "spacing_m": 1.5,
    "bolt_capacity_kn": 200,
    "bar_bond_mpa": 2,
    "rock_bond_mpa": 1,
}
BLOCK = WALL | {"scheme": "block", "cohesion_kpa": 10}
ROOF = {"roof_rise_m": 3, "roof_weight_kpa": 10, "design_vertical_kpa": 60}


def test_a_prism_on_joints():
    # k_2 = 0.70711 (1.3 − 0.57735) = 0.51099; P = 0.2 · 32² · 25 / 2.
    found = result(**WALL)
    assert found["block_weight_kn_m"] == pytest.approx(1250)
    assert found["surcharge_kn_m"] == pytest.approx(2560)
    assert found["cohesion_force_kn_m"] == pytest.approx(989.95, abs=0.01)
    assert found["sliding_force_kn_m"] == pytest.approx(956.9, abs=0.1)
    assert found["calculated_bolts_per_row"] == pytest.approx(
        956.9 * 1.5 / (200 * 1.6 * 0.70711), 1e-4
    )
    # 200 kN needs 26.1 mm, so a bar of 28 mm in a hole of 43 mm, which governs.
    assert found["embedment_m"] == pytest.approx(80 / 43)
    heights = [(i + 0.5) * 10 / 7 for i in range(7)]
    assert [bolt["height_m"] for bolt in found["bolts"]] == pytest.approx(heights)
    assert [bolt["length_m"] for bolt in found["bolts"]] == pytest.approx(
        [y + 80 / 43 for y in heights]
    )
    assert found["length_m"] == found["bolts"][-1]["length_m"]


def test_a_concrete_roof_pushes_the_prism_back():
    # N_0 = 70 · 144 / 24; k_3 = 0.70711 · 1.57735.
    found = result(**WALL, **ROOF)
    assert found["roof_thrust_kn_m"] == pytest.approx(420)
    assert found["sliding_force_kn_m"] == pytest.approx(956.9 - 420 * 1.11536, abs=0.1)


@pytest.mark.parametrize("joints", [(None, None), (30, 30)])
def test_without_steep_joints_the_slip_runs_through_the_mass(joints):
    change = dict(zip(("joint_dip_deg", "joint_friction_angle_deg"), joints, strict=True))
    answered = answer(**WALL | change, friction_angle_deg=30)
    found, root = answered["result"], 3**0.5
    assert (found["slip_plane"], found["slip_angle_deg"]) == ("mass", 60)
    load = 1250 / root + 2.5 * (12 + 20 / root) ** 2
    assert found["sliding_force_kn_m"] == pytest.approx(
        load * (0.65 * root - 0.5 / root) - 1400 / root
    )
    assert ("joints_do_not_slide" in warning_codes(answered)) == (joints[0] is not None)


@pytest.mark.parametrize("field", ["disturbed_zone_m", "thaw_depth_m"])
def test_a_zone_deeper_than_table_2_weighs_on_the_prism(field):
    # Table 2 gives 0.2 · 12 = 2.4 m.
    assert result(**WALL | {field: 3.6})["surcharge_kn_m"] == pytest.approx(1.5 * 2560)
    assert result(**WALL | {field: 1})["surcharge_kn_m"] == pytest.approx(2560)


@given(dip=st.floats(31, 85), thrust=st.floats(0, 200))
def test_the_sliding_force_is_what_the_equilibrium_of_the_prism_lacks(dip, thrust):
    found = result(**WALL | ROOF | {"joint_dip_deg": dip, "design_vertical_kpa": thrust})
    up_the_plane = cmath.rect(1, math.radians(dip))
    top = 10 / up_the_plane.imag * up_the_plane
    weight = 25 * (10 * top.real / 2 + 0.2 * (12 + 2 * top.real) * (6 + top.real))
    down, side = -1j * weight / up_the_plane, (thrust + 10) * 6 / up_the_plane
    friction = -(down + side).imag * math.tan(math.radians(30))
    lacking = -1.3 * down.real - side.real - friction - 0.7 * 100 * abs(top)
    assert found["sliding_force_kn_m"] == pytest.approx(lacking, abs=1e-6)


def test_an_undercut_block():
    found = result(**BLOCK, block_height_m=4)
    assert found["sliding_force_kn_m"] == pytest.approx(200 * 0.51099 - 39.598, abs=0.01)
    assert found["surcharge_kn_m"] is None
    assert found["bolts"] == [{"height_m": 8, "length_m": pytest.approx(2 + 80 / 43)}]
    weighed = result(**BLOCK, block_height_m=4, block_weight_kn_m=300)
    assert weighed["sliding_force_kn_m"] == pytest.approx(300 * 0.51099 - 39.598, abs=0.01)


@given(dip=st.floats(20, 64))
def test_a_dry_block_slides_when_its_factor_of_safety_falls_below_1_3(dip):
    limit = math.degrees(math.atan(1.3 * math.tan(math.radians(dip))))
    block = BLOCK | {"cohesion_kpa": 0, "joint_dip_deg": dip}
    assert result(**block | {"joint_friction_angle_deg": limit})[
        "sliding_force_kn_m"
    ] == pytest.approx(0, abs=1e-9)


@given(dip=st.floats(35, 85), angle=st.floats(20, 90))
def test_every_bolt_crosses_the_slip_plane_by_the_embedment(dip, angle):
    found = result(**BLOCK | {"joint_dip_deg": dip, "cohesion_kpa": 0}, bolt_angle_deg=angle)
    rise = math.radians(dip - angle)
    assert found["bolts"]
    for bolt in found["bolts"]:
        free = bolt["length_m"] - found["embedment_m"]
        x, y = free * math.cos(rise), bolt["height_m"] + free * math.sin(rise)
        assert y == pytest.approx(x * math.tan(math.radians(dip)))


def test_the_embedment_is_the_greatest_of_three():
    assert result(**WALL | {"rock_bond_mpa": 5})["embedment_m"] == pytest.approx(80 / 56)
    assert result(**WALL | {"rock_bond_mpa": 9, "bar_bond_mpa": 9})["embedment_m"] == 0.5


def test_a_wall_that_stands_needs_no_bolts_and_no_bond():
    found = result(**WALL | {"cohesion_kpa": 200, "bar_bond_mpa": None})
    assert (found["bolts_per_row"], found["bolts"], found["length_m"]) == (0, [], None)


@pytest.mark.parametrize(
    ("design", "verdict"),
    [
        ({}, None),
        ({"provided_bolts_per_row": 7, "provided_length_m": 11.2}, "pass"),
        ({"provided_bolts_per_row": 10}, "pass"),
        ({"provided_bolts_per_row": 11}, None),
        ({"provided_bolts_per_row": 7, "spacing_m": 0.9}, None),
        ({"provided_bolts_per_row": 6}, "fail"),
        ({"provided_bolts_per_row": 0}, "fail"),
        ({"provided_length_m": 11.1}, "fail"),
        ({"hole_diameter_mm": 42}, "fail"),
        ({"bolt_capacity_kn": 5}, "fail"),
        ({"bolt_capacity_kn": 900}, "fail"),
    ],
)
def test_verdicts(design, verdict):
    assert answer(**WALL | design)["verdict"] == verdict


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"wall_height_m": 6}, {"wall_height_m": "out_of_scope"}),
        ({"f_mass": 4}, {"f_mass": "out_of_scope"}),
        ({"joint_dip_deg": 20}, {"friction_angle_deg": "required"}),
        ({"joint_friction_angle_deg": None}, {"joint_friction_angle_deg": "required"}),
        ({"bar_bond_mpa": None}, {"bar_bond_mpa": "required"}),
        (ROOF | {"roof_rise_m": None}, {"roof_rise_m": "required"}),
        ({"scheme": "block", "block_height_m": 11}, {"block_height_m": "inconsistent"}),
    ],
)
def test_refusals(change, expected):
    assert refusal(**WALL | change) == expected
