"""Clauses 2.4 to 2.8 and 4.5 to 4.7, and Appendix 2, I to III."""

import math
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import calling
from tests.support.calling import checks_by_id, warning_codes

answer, result, refusal = (
    partial(f, "vsn-49-86/bolts") for f in (calling.answer, calling.result, calling.refusal)
)
by_tests = partial(calling.answer, "vsn-49-86/tested-bolts")

LIMESTONE = {
    "span_m": 11,
    "height_m": 7.8,
    "wall_height_m": 2.3,
    "density_t_m3": 2.6,
    "f_mass": 5,
    "jointing": "medium",
    "service_months": 1,
    "section_form": "II",
}
SANDSTONE = LIMESTONE | {
    "f_mass": 3,
    "jointing": "heavy",
    "friction_angle_deg": 72,
    "service_months": 5,
    "bolt_capacity_kn": 70,
}
TESTED = LIMESTONE | {"stability_category": "III", "bolt_capacity_kn": 70}


def failed(answered):
    return {check["id"] for check in answered["checks"] if not check["ok"]}


def test_example_ii_1_sizes_the_pattern():
    answered = answer(**LIMESTONE)
    found = answered["result"]
    assert found["vertical_kpa"] == pytest.approx(57.2)
    assert found["length_m"] == pytest.approx(2.7)
    assert found["spacing_by_arch_m"] == found["spacing_m"] == pytest.approx(1.394, abs=1e-3)
    assert found["spacing_by_rock_m"] == pytest.approx(1.46, abs=5e-3)
    assert found["spacing_by_capacity_m"] is None
    assert answered["verdict"] is None
    assert warning_codes(answered) == {"capacity_not_checked"}


def test_example_ii_1_at_its_rounded_spacing():
    answered = answer(**LIMESTONE, provided_spacing_m=1.4)
    found = answered["result"]
    assert found["bolt_force_kn"] == pytest.approx(112, abs=0.2)
    assert found["calculated_bar_diameter_mm"] == pytest.approx(19.5, abs=0.02)
    assert found["bar_diameter_mm"] == 20
    assert found["steel_kg_m2"] == pytest.approx(3.75, abs=0.015)
    assert checks_by_id(answered)["spacing_by_arch"]["utilisation"] == pytest.approx(
        1.004, abs=1e-3
    )


@pytest.mark.parametrize("kind", ["grouted", "grouted-accelerated"])
def test_example_ii_1_exceeds_table_6(kind):
    answered = answer(**LIMESTONE, provided_spacing_m=1.39, bolt_type=kind, age_days=2)
    assert failed(answered) == {"spacing_by_capacity"}


def test_example_ii_2_fails_the_two_criteria_that_the_print_skips():
    answered = answer(**SANDSTONE)
    found = answered["result"]
    assert found["spacing_by_arch_m"] == pytest.approx(-0.60, abs=5e-3)
    assert found["spacing_by_rock_m"] == pytest.approx(0.93, abs=5e-3)
    # The print has 1.08 and 2.80 m, from an arch rounded to 2.3 m.
    assert found["spacing_by_capacity_m"] == pytest.approx(1.095, abs=1e-3)
    assert found["length_m"] == pytest.approx(2.745, abs=1e-3)
    assert found["spacing_m"] is found["steel_kg_m"] is None
    assert answered["verdict"] == "fail"
    assert failed(answered) == {"spacing_by_arch", "spacing_by_rock"}
    assert "ground_too_weak_for_bolts" in warning_codes(answered)


def test_example_ii_2_bar_and_steel():
    found = result(**SANDSTONE, provided_spacing_m=1.05, provided_length_m=2.8)
    assert found["calculated_bar_diameter_mm"] == pytest.approx(15.4, abs=0.02)
    assert found["bar_diameter_mm"] == 16
    assert found["steel_kg_m2"] == pytest.approx(
        2.8 * 1.58 * 1.1 / 1.05**2, rel=2e-3
    )  # printed 4.45


def test_example_iii_1():
    answered = by_tests(**TESTED)
    found = answered["result"]
    assert found["spacing_m"] == pytest.approx(1.1875, abs=1e-4)
    assert found["bolted_cohesion_kpa"] == pytest.approx(199.6, abs=0.05)
    assert found["length_m"] == pytest.approx(2.128, abs=1e-3)
    assert found["calculated_bar_diameter_mm"] == pytest.approx(15.4, abs=0.02)
    assert answered["verdict"] == "pass"
    assert warning_codes(answered) == {"bolt_ends_inside_zone", "zone_outweighs_bolt"}


def test_example_iii_1_as_rounded_in_the_print():
    answered = by_tests(**TESTED, provided_spacing_m=1.2, provided_length_m=2.1)
    assert answered["result"]["steel_kg_m2"] == pytest.approx(2.54, abs=0.01)
    assert failed(answered) == {"spacing_by_rock", "length"}


@pytest.mark.parametrize("change", [{"f_mass": 4.9}, {"stability_category": "IV"}])
def test_appendix_2_leaves_weaker_ground_to_the_main_text(change):
    refused = calling.refusal("vsn-49-86/tested-bolts", **TESTED | change)
    assert refused == {"stability_category": "out_of_scope"}


def test_tested_bolts_that_form_no_arch_have_no_length():
    answered = by_tests(**TESTED | {"bolt_capacity_kn": 5}, cohesion_kpa=5, provided_spacing_m=1)
    assert "arch_forms" in failed(answered)
    assert answered["result"]["length_m"] is None
    assert by_tests(**TESTED, cohesion_kpa=50)["result"]["spacing_m"] is None


@pytest.mark.parametrize(
    ("f", "form", "k_b"),
    [(5, "I", 0.2), (5, "IV", 0.25), (5.01, "I", 0.25), (5.01, "circular", 0.3)],
)
def test_table_5(f, form, k_b):
    found = result(**LIMESTONE | {"f_mass": f, "section_form": form}, cohesion_kpa=200)
    assert found["spacing_by_arch_m"] == pytest.approx(2.7 - k_b * 57.2 * 13.7 / 200)


@pytest.mark.parametrize(
    ("kind", "key", "lower", "upper"),
    [
        ("grouted", {"age_days": 1}, 30, 50),
        ("grouted", {"age_days": 5}, 80, 100),
        ("grouted", {"age_days": 28}, 90, 110),
        ("grouted-accelerated", {"age_days": 2}, 70, 80),
        ("resin", {"age_days": 3}, 120, 140),
        ("resin", {"age_days": 3, "wet_or_low_adhesion": True}, 80, 93.333),
        ("wedge", {"f_mass": 5.9}, 30, 40),
        ("wedge", {"f_mass": 6}, 50, 70),
        ("wedge", {"f_mass": 10}, 50, 70),
        ("wedge", {"f_mass": 10.1}, 30, 40),
        ("expansion", {"f_mass": 3}, 40, 60),
        ("expansion", {"f_mass": 11, "wet_or_low_adhesion": True}, 70, 90),
    ],
)
def test_table_6(kind, key, lower, upper):
    for jointing, capacity in (("heavy", lower), ("medium", lower), ("slight", upper)):
        answered = answer(**LIMESTONE | key | {"jointing": jointing}, bolt_type=kind)
        assert answered["result"]["bolt_capacity_kn"] == pytest.approx(capacity, abs=1e-3)
        assert ("table_6_lower_end" in warning_codes(answered)) == (jointing == "medium")


def test_clause_4_6_names_the_capacity_that_would_do():
    answered = answer(**LIMESTONE, bolt_capacity_kn=50)
    assert answered["verdict"] == "fail"
    assert answered["result"]["spacing_m"] is None
    assert "57.2 kN" in answered["warnings"][0]["message"]
    assert result(**LIMESTONE, bolt_capacity_kn=57.2)["spacing_m"] == pytest.approx(1)


def test_a_provided_spacing_under_a_metre_fails():
    assert failed(answer(**LIMESTONE, provided_spacing_m=0.9)) == {"least_spacing"}


@given(f=st.floats(4, 20), b=st.floats(2, 14), c=st.floats(60, 400))
def test_the_advised_length_gives_exactly_a_metre(f, b, c):
    ground = LIMESTONE | {"f_mass": f, "span_m": b, "cohesion_kpa": c, "bolt_capacity_kn": 300}
    length = result(**ground)["length_for_least_spacing_m"]
    if length is not None and length <= 30:
        lengthened = answer(**ground, provided_length_m=length)
        assert lengthened["result"]["spacing_m"] == pytest.approx(1)
        assert lengthened["verdict"] == "pass"


def test_length_beyond_the_norms_counts_in_formula_7_only():
    answered = answer(**LIMESTONE, provided_length_m=4)
    assert answered["result"]["spacing_by_arch_m"] == pytest.approx(4 - 0.25 * 57.2 * 15 / 150)
    assert answered["result"]["spacing_by_rock_m"] == pytest.approx(2.9 / 3 * (150 / 57.2) ** 0.5)
    assert "long_bolts" in warning_codes(answered)


@pytest.mark.parametrize(
    ("details", "failing"),
    [
        ({"bolt_type": "grouted", "hole_diameter_mm": 35}, None),
        ({"bolt_type": "grouted", "hole_diameter_mm": 34}, "hole_diameter"),
        ({"bolt_type": "resin", "hole_diameter_mm": 30}, None),
        ({"bolt_type": "resin", "hole_diameter_mm": 29}, "hole_diameter"),
        ({"bolt_type": "wedge", "hole_diameter_mm": 44, "head_diameter_mm": 36}, None),
        ({"bolt_type": "wedge", "hole_diameter_mm": 45, "head_diameter_mm": 36}, "head_clearance"),
        ({"bolt_type": "wedge", "hole_diameter_mm": 35, "head_diameter_mm": 36}, "head_fits"),
        ({"plate_size_mm": 100, "plate_thickness_mm": 5}, None),
        ({"plate_size_mm": 99}, "plate_size"),
        ({"plate_thickness_mm": 4}, "plate_thickness"),
        ({"provided_bar_diameter_mm": 18}, "bar_diameter"),
        ({"provided_length_m": 2.69}, "length"),
        ({"bolt_capacity_kn": 600}, "bar_diameter"),
    ],
)
def test_detailing(details, failing):
    # 100 kN needs 18.4 mm, so the bar is 20 mm.
    assert failed(answer(**LIMESTONE | {"bolt_capacity_kn": 100} | details)) == {failing} - {None}


@pytest.mark.parametrize(
    ("jointing", "mesh", "straps"),
    [("slight", False, False), ("medium", True, False), ("heavy", True, True)],
)
def test_clause_2_4(jointing, mesh, straps):
    found = result(**LIMESTONE | {"jointing": jointing})
    assert (found["needs_mesh"], found["needs_straps"]) == (mesh, straps)


@pytest.mark.parametrize(
    ("change", "roof", "walls", "area"),
    [
        ({"wall_height_m": None}, 5.5 * math.pi, 4.6, 25.3 + 15.125 * math.pi),
        ({"wall_height_m": 7.8}, 11, 15.6, 85.8),
        # A quarter circle of radius √50 over a chord of 10.
        (
            {"span_m": 10, "wall_height_m": 7.8 - (50**0.5 - 5)},
            50**0.5 * math.pi / 2,
            2 * (12.8 - 50**0.5),
            10 * (12.8 - 50**0.5) + 12.5 * math.pi - 25,
        ),
        (
            {"height_m": 11, "wall_height_m": None, "section_form": "circular"},
            5.5 * math.pi,
            2.75 * math.pi,
            30.25 * math.pi,
        ),
    ],
)
def test_outline_and_quantities(change, roof, walls, area):
    found = result(**LIMESTONE | change, provided_spacing_m=1.25, provided_bar_diameter_mm=20)
    assert found["roof_length_m"] == pytest.approx(roof)
    assert found["walls_length_m"] == pytest.approx(walls)
    assert found["excavation_m3_m"] == pytest.approx(area)
    count = math.ceil((roof + walls) / 1.25)
    assert found["bolts_per_row"] == count
    assert found["steel_kg_m"] == pytest.approx(
        1.1 * count / 1.25 * found["length_m"] * 2.466, rel=1e-3
    )


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"section_form": "circular"}, "outline_adjusted"),
        ({"wall_height_m": 1}, "outline_adjusted"),
        ({"age_days": 2}, "unused_input"),
        ({"bolt_type": "wedge", "f_mass": 5.5}, "table_6_gap"),
        ({"bolt_type": "resin", "age_days": 1, "f_mass": 2}, "resin_in_weak_ground"),
        ({"bolt_type": "resin", "age_days": 1, "wet_or_low_adhesion": True}, "resin_needs_trials"),
        ({"bolt_type": "grouted", "age_days": 7, "thaw_depth_m": 1}, "cement_in_permafrost"),
    ],
)
def test_warnings(change, code):
    assert code in warning_codes(answer(**LIMESTONE | change))


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"embedment_m": 0.4}, {"embedment_m": "out_of_scope"}),
        ({"embedment_m": 0.8}, {"embedment_m": "out_of_scope"}),
        ({"bolt_type": "resin"}, {"age_days": "required"}),
        ({"bolt_type": "resin", "age_days": 0.5}, {"age_days": "out_of_scope"}),
        ({"bolt_type": "wedge", "f_mass": 2.9}, {"f_mass": "out_of_scope"}),
        ({"hole_diameter_mm": 40}, {"bolt_type": "required"}),
        ({"bolt_type": "wedge", "hole_diameter_mm": 40}, {"head_diameter_mm": "required"}),
    ],
)
def test_refusals(change, expected):
    assert refusal(**LIMESTONE | change) == expected
