import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.calling import answer, checks_by_id, refusal, result, warning_codes

WEDGE, SHELL = "borisov/wedge-bolt", "borisov/shell-bolt"
BOLT = {"setting_force_kn": 40, "wedge_angle_deg": 3.5}
FIT = {"hole_diameter_mm": 30, "bolt_diameter_mm": 25, "wedge_thickness_mm": 20}
HARD = {**BOLT, "ucs_mpa": 250, "friction_coefficient": 0.2}
SOFT = {**BOLT, "ucs_mpa": 80, "tensile_strength_mpa": 8, "shear_angle_deg": 45}


@pytest.mark.parametrize(("f", "printed_tf"), [(0.2, 3.3), (0.3, 4.9)])
def test_the_example_in_class_i(f, printed_tf):
    found = result(WEDGE, **HARD | {"friction_coefficient": f})
    assert found["rock_class"] == "I"
    assert found["allowable_load_kn"] == pytest.approx(10 * printed_tf, abs=0.5)


@pytest.mark.parametrize(("ratio", "printed_tf"), [(10, 3.4), (4, 8.5)])
def test_the_example_in_class_ii(ratio, printed_tf):
    found = result(WEDGE, **SOFT | {"tensile_strength_mpa": 80 / ratio})
    assert found["rock_class"] == "II"
    assert found["allowable_load_kn"] == pytest.approx(10 * printed_tf, abs=0.5)
    assert found["ultimate_load_kn"] == 4 * found["allowable_load_kn"]


def test_the_steel_divides_the_classes():
    assert result(WEDGE, **HARD | {"ucs_mpa": 220})["rock_class"] == "I"
    missing = {"tensile_strength_mpa": "required", "shear_angle_deg": "required"}
    assert refusal(WEDGE, **HARD | {"ucs_mpa": 219.9}) == missing
    assert refusal(WEDGE, **HARD, steel_strength_mpa=300) == missing
    assert warning_codes(answer(WEDGE, **HARD, **FIT, shear_angle_deg=45)) == {"unused_input"}


def test_the_wrench_rule():
    by_wrench = {name: value for name, value in HARD.items() if name != "setting_force_kn"}
    assert result(WEDGE, **by_wrench, wrench_force_kn=0.5) == result(
        WEDGE, **by_wrench, setting_force_kn=37.5
    )
    assert refusal(WEDGE, **by_wrench) == {"setting_force_kn": "required"}
    assert refusal(WEDGE, **HARD, wrench_force_kn=0.5) == {"setting_force_kn": "inconsistent"}


@pytest.mark.parametrize(
    ("area", "verdict", "warnings"),
    [
        ({"wedge_end_area_mm2": 501}, "pass", set()),
        ({"wedge_end_area_mm2": 500}, "fail", {"needs_bearing_plate"}),
        ({}, None, {"bearing_not_checked"}),
    ],
)
def test_the_bearing_check_is_strict_and_needed_to_pass(area, verdict, warnings):
    answered = answer(WEDGE, **SOFT, **FIT, **area, bolt_load_kn=30)
    assert answered["result"]["least_wedge_end_area_mm2"] == 500
    assert (answered["verdict"], warning_codes(answered)) == (verdict, warnings)


@pytest.mark.parametrize(
    ("hole", "wedge", "failed"),
    [(32, 14, []), (33, 20, ["clearance"]), (32, 13, ["wedge_thickness"])],
)
def test_the_fit_of_the_head(hole, wedge, failed):
    fit = {"hole_diameter_mm": hole, "bolt_diameter_mm": 25, "wedge_thickness_mm": wedge}
    checks = checks_by_id(answer(WEDGE, **HARD, **fit))
    assert [name for name, check in checks.items() if not check["ok"]] == failed


@pytest.mark.parametrize(
    ("inputs", "verdict", "warnings"),
    [
        (FIT | {"bolt_load_kn": 30}, "pass", set()),
        (FIT | {"bolt_load_kn": 30, "hole_diameter_mm": 31}, "pass", {"clearance_over_5_mm"}),
        ({"bolt_load_kn": 30}, None, {"fit_not_checked"}),
        (FIT, None, set()),
    ],
)
def test_a_wedge_passes_only_with_its_fit_and_its_load_checked(inputs, verdict, warnings):
    answered = answer(WEDGE, **HARD, **inputs)
    assert (answered["verdict"], warning_codes(answered)) == (verdict, warnings)


@given(st.sampled_from([HARD, SOFT]), st.floats(1, 20))
def test_a_sharper_wedge_holds_more(rock, angle):
    sharp, blunt = (result(WEDGE, **rock | {"wedge_angle_deg": a}) for a in (angle, angle + 1))
    assert sharp["allowable_load_kn"] > blunt["allowable_load_kn"]


def test_a_shell_in_class_i_holds_by_friction():
    answered = answer(SHELL, **HARD, bolt_load_kn=33)
    assert answered["result"]["allowable_load_kn"] == pytest.approx(0.2 * 40 * 16.35 / 4, rel=1e-4)
    assert answered["verdict"] == "fail"


def test_a_shell_in_class_ii_shears_a_frustum():
    rock = {"ucs_mpa": 120, "tensile_strength_mpa": 20, "shear_angle_deg": 30}
    found = result(SHELL, **rock, hole_diameter_mm=42, indentation_mm=6)
    frustum_mm2 = math.pi * (21 + 27) * 12
    assert found["ultimate_load_kn"] == pytest.approx(20 * frustum_mm2 / 1000)


@pytest.mark.parametrize(("angle", "base", "slant"), [(45, 0.3, 0.18**0.5), (30, 0.27**0.5, 0.6)])
def test_the_cone_tears_over_its_whole_side(angle, base, slant):
    answered = answer(
        "borisov/cone", embedment_m=0.3, tensile_strength_mpa=0.5, cone_angle_deg=angle
    )
    found = answered["result"]
    assert found["ultimate_load_kn"] == pytest.approx(500 * math.pi * base * slant)
    printed = math.pi / 4 * 0.09 * 500 * math.cos(math.radians(angle))
    assert found["printed_allowable_load_kn"] == pytest.approx(printed)
    assert warning_codes(answered) == {"cone_is_a_special_case"}


def test_the_rejected_method_says_so_and_gives_no_verdict():
    inputs = {
        "bolt_load_kn": 50,
        "force_angle_deg": 55,
        "steel_friction_angle_deg": 10,
        "shell_area_mm2": 400 * math.pi,
        "modulus_mpa": 10_000,
        "poisson": 0.2,
    }
    answered = answer("borisov/indentation", **inputs)
    assert answered["result"] == pytest.approx(
        {"normal_force_kn": 25, "punch_radius_mm": 20, "indentation_mm": 0.12}
    )
    assert (answered["verdict"], warning_codes(answered)) == (None, {"rejected_method"})
    locked = refusal("borisov/indentation", **inputs | {"force_angle_deg": 7})
    assert locked == {"force_angle_deg": "inconsistent"}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"tensile_strength_mpa": 80}, "tensile_strength_mpa"),
        (
            {"hole_diameter_mm": 25, "bolt_diameter_mm": 25, "wedge_thickness_mm": 9},
            "bolt_diameter_mm",
        ),
    ],
)
def test_contradictions_are_refused(changes, field):
    assert refusal(WEDGE, **SOFT | changes) == {field: "inconsistent"}
