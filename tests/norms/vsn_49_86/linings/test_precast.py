from functools import partial

import numpy as np
import pytest

from rocknorms.calc import Sheet
from rocknorms.norms.vsn_49_86.linings.precast import precast
from rocknorms.norms.vsn_49_86.linings.reinforcement import Slab, design_sections
from tests.support import calling
from tests.support.calling import checks_by_id, warning_codes

answer, result, refusal = (
    partial(call, precast.id, **precast.example)
    for call in (calling.answer, calling.result, calling.refusal)
)
SLAB = Slab(h_0=0.17, a=0.03, gamma_c=1.1, R_b=8.65, R_st=285, A_R=0.407)


def section(moment, thrust):
    A_0, A_s = design_sections(Sheet(1), SLAB, np.array([moment]), np.array([thrust]))
    return A_0[0], A_s[0]


def test_the_sections_of_appendix_5_from_its_printed_forces():
    """The print has 0.33 cm²/m, from a lever arm read as 0.97 where it is 0.983."""
    assert section(6.1, 46) == (pytest.approx(0.034, abs=5e-4), pytest.approx(0.31, abs=0.005))
    assert section(-7.0, 82) == (pytest.approx(0.047, abs=1e-3), 0)


@pytest.mark.parametrize(("moment", "thrust"), [(20, 0), (40, 150), (30, -60)])
def test_the_bars_found_balance_the_forces(moment, thrust):
    pull = section(moment, thrust)[1] / 10 * 1.1 * 285
    block = (thrust + pull) / (1.1 * 8650)
    assert (thrust + pull) * (0.1 - block / 2) + pull * 0.07 == pytest.approx(moment)


def test_a_section_in_tension_throughout_hangs_on_its_bars():
    assert section(2, -100)[1] == pytest.approx(10 * (50 + 2 / 0.14) / (1.1 * 285))


def test_the_ring_of_appendix_5():
    answered = answer(compressive_strength_mpa=8.65, modulus_mpa=35_000, elements=24)
    found = answered["result"]
    crown, haunch = found["sections"]
    assert (crown["angle_deg"], haunch["angle_deg"]) == (0, 60)
    assert (crown["moment_knm"], crown["thrust_kn"]) == pytest.approx((6.1, 46), rel=0.08)
    assert (haunch["moment_knm"], haunch["thrust_kn"]) == pytest.approx((-7.0, 82), rel=0.03)
    assert 0 < crown["required_reinforcement_cm2_m"] < 1.41
    assert haunch["required_reinforcement_cm2_m"] == 0
    assert answered["verdict"] == "pass"
    assert found["concrete_m3_m"] == pytest.approx(np.pi * (2**2 - 1.8**2))
    assert found["steel_kg_m"] == pytest.approx(10 * 0.222 * np.pi * 3.8, rel=0.005)


def test_too_few_bars_fail():
    answered = answer(provided_reinforcement_cm2_m=0.1)
    assert answered["verdict"] == "fail"
    assert not checks_by_id(answered)["reinforcement"]["ok"]


def test_bars_are_sized_with_a_floor_for_handling():
    assert result(provided_reinforcement_cm2_m=None)["reinforcement_cm2_m"] == 1.41
    heavy = result(
        provided_reinforcement_cm2_m=None,
        design_vertical_kpa=150,
        hinges_deg=[],
        specific_subgrade_n_cm3=100,
    )
    assert heavy["reinforcement_cm2_m"] == heavy["required_reinforcement_cm2_m"] > 1.41


def test_the_thickness_found_is_the_least_that_passes():
    heavy = {"design_vertical_kpa": 700, "design_horizontal_kpa": 150}
    heavy |= {"provided_reinforcement_cm2_m": None}
    sized = answer(**heavy, provided_thickness_m=None)
    thickness = sized["result"]["thickness_m"]
    assert (sized["verdict"], thickness > 0.2) == ("pass", True)
    assert answer(**heavy, provided_thickness_m=thickness - 0.05)["verdict"] == "fail"


def test_a_light_load_says_that_strength_does_not_govern():
    for least, expected in ((None, 0.2), (0.12, 0.12), (0.33, 0.33)):
        sized = answer(provided_thickness_m=None, min_thickness_m=least)
        assert sized["result"]["thickness_m"] == expected
        assert "thinnest_tried" in warning_codes(sized)


def test_a_load_that_no_thickness_bears_fails():
    answered = answer(design_vertical_kpa=4000, concrete_class="B3.5", provided_thickness_m=None)
    assert (answered["verdict"], answered["result"]["thickness_m"]) == ("fail", None)
    assert answered["result"]["required_reinforcement_cm2_m"] is None
    assert "no_thickness_passes" in warning_codes(answered)


def test_a_ring_that_moves_too_far_cannot_pass():
    answered = answer(specific_subgrade_n_cm3=2, provided_reinforcement_cm2_m=None)
    assert (answered["verdict"], warning_codes(answered)) == (None, {"large_displacement"})


@pytest.mark.parametrize(
    ("inputs", "field", "code"),
    [
        ({"f_mass": 0.9}, "f_mass", "out_of_scope"),
        ({"specific_subgrade_n_cm3": 0}, "specific_subgrade_n_cm3", "mechanism"),
        ({"hinges_deg": [10, 20]}, "hinges_deg", "mechanism"),
        (
            {"provided_thickness_m": None, "span_m": 2, "min_thickness_m": 0.6},
            "min_thickness_m",
            "out_of_scope",
        ),
        ({"cover_m": 0.1}, "cover_m", "inconsistent"),
        ({"provided_thickness_m": 1.1}, "provided_thickness_m", "out_of_scope"),
    ],
)
def test_refusals(inputs, field, code):
    assert refusal(**inputs) == {field: code}


ARCH = {"shape": "arch", "height_m": 4.5, "provided_reinforcement_cm2_m": None}


def test_a_three_hinged_arch_with_no_ground_follows_statics():
    # The axis has a radius of 1.9 m on walls of 2.5 m, and weighs 6 kN/m.
    found = result(**ARCH, hinges_deg=[0], specific_subgrade_n_cm3=0)
    r, walls, rise = 1.9, 2.5, 4.4
    about_foot = 34.2 * r**2 / 2 + 6 * r**2 * (np.pi / 2 - 1) + 5.28 * rise**2 / 2
    crown = found["nodes"][len(found["nodes"]) // 2]
    assert (crown["y_m"], crown["hinge"]) == (pytest.approx(rise), True)
    assert crown["thrust_kn"] == pytest.approx(about_foot / rise, rel=0.01)
    springing = next(node for node in found["nodes"] if node["y_m"] == pytest.approx(walls))
    at_foot = about_foot / rise - 5.28 * rise
    assert springing["moment_knm"] == pytest.approx(
        -at_foot * walls - 5.28 * walls**2 / 2, rel=0.01
    )
    assert found["concrete_m3_m"] == pytest.approx(0.2 * (np.pi * r + 2 * walls))
    assert min(s["moment_knm"] for s in found["sections"]) == pytest.approx(found["min_moment_knm"])


def test_an_arch_is_bedded_as_a_non_circular_lining_on_feet():
    found = result(**ARCH, hinges_deg=[30, 90])
    assert found["subgrade_kn_m3"] == pytest.approx(1000 * 100 * 1000 / 200)
    assert found["foot_subgrade_kn_m3"] == pytest.approx(1000 * 100 * 1000 / (1.34 * 0.75 * 20))


def test_a_joint_beyond_a_flat_roof_lies_at_its_springing():
    nodes = result(**ARCH, wall_height_m=3.3, hinges_deg=[90])["nodes"]
    assert [node["x_m"] for node in nodes if node["hinge"]] == pytest.approx([-1.9, 1.9], abs=1e-5)


def test_an_arch_needs_its_height_and_its_own_joints():
    assert refusal(shape="arch") == {"height_m": "required", "hinges_deg": "required"}
    assert refusal(**ARCH, hinges_deg=[30, 120]) == {"hinges_deg": "invalid_geometry"}
    assert refusal(height_m=5) == {"height_m": "inconsistent"}
