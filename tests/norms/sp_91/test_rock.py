"""The norm has no worked example: expected values are separate arithmetic."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.calling import answer, refusal, result, warning_codes

STRENGTH, STABILITY, LOAD = "sp-91/rock-strength", "sp-91/stability", "sp-91/load"
# Flat rock of 10 MPa: (Б.1) has 26.3 + 10·(5.25 + 0.056) = 79.36 below the line.
WALL = {"ucs_mpa": 20, "weakening_factor": 0.5, "long_term_factor": 1, "dip_deg": 0}
SHAFT = {**WALL, "diameter_m": 8, "sinking": "sequential"}


def at_index(C):
    return {"depth_m": 79.36 * C}


@pytest.mark.parametrize(
    ("spacing", "factor"),
    [(0.09, 0.2), (0.1, 0.4), (0.5, 0.4), (0.51, 0.6), (1, 0.6), (1.01, 0.8), (1.5, 0.8), (2, 0.9)],
)
def test_every_edge_of_the_table_by_joints(spacing, factor):
    answered = answer(STRENGTH, ucs_mpa=50, joint_spacing_m=spacing, long_term_factor=0.8)
    assert answered["result"]["mass_strength_mpa"] == pytest.approx(40 * factor)
    assert not answered["warnings"]


@pytest.mark.parametrize(
    ("rock", "factor", "warnings"),
    [
        ({"faulting": "none"}, 0.9, set()),
        ({"faulting": "near"}, 0.6, set()),
        ({"faulting": "within", "joint_spacing_m": 2}, 0.3, set()),
        ({"faulting": "none", "joint_spacing_m": 0.3}, 0.4, set()),
        ({"joint_spacing_m": 2}, 0.9, {"faulting_not_given"}),
        ({"faulting": "within", "joint_spacing_m": 2, "ucs_mpa": 30}, 0.9, {"unused_input"}),
        ({"weakening_factor": 0.55, "joint_spacing_m": 2}, 0.55, {"unused_input"}),
        ({"weakening": "moderate"}, 0.6, {"weakening_from_class"}),
        ({"weakening": "severe", "faulting": "none"}, 0.9, {"unused_input"}),
    ],
)
def test_the_sources_of_the_weakening_factor(rock, factor, warnings):
    answered = answer(STRENGTH, **{"ucs_mpa": 25, "long_term_factor": 1} | rock)
    assert (answered["result"]["weakening_factor"], warning_codes(answered)) == (factor, warnings)


def test_missing_data_are_named():
    assert refusal(STRENGTH, ucs_mpa=50, faulting="none") == {"joint_spacing_m": "required"}
    answered = answer(STRENGTH, ucs_mpa=50, joint_spacing_m=2)
    assert warning_codes(answered) == {"long_term_factor_not_given"}


@pytest.mark.parametrize(
    ("C", "category"),
    [
        (0, "I"),
        (2.999, "I"),
        (3.001, "II"),
        (5.999, "II"),
        (6.001, "III"),
        (9.999, "III"),
        (10.001, "IV"),
    ],
)
def test_the_categories(C, category):
    found = result(STABILITY, **WALL, **at_index(C))
    assert (found["stability_index"], found["category"]) == (pytest.approx(C), category)


def test_a_mass_of_2_mpa_is_category_iv_at_any_depth():
    assert result(STABILITY, **WALL | {"ucs_mpa": 4}, depth_m=1)["category"] == "IV"
    assert refusal(LOAD, **SHAFT | {"ucs_mpa": 4}, depth_m=1) == {"ucs_mpa": "out_of_scope"}


@pytest.mark.parametrize(
    ("changes", "C"),
    [
        ({"junction_distance_m": 20}, 3),
        ({"junction_distance_m": 20.1}, 2),
        ({"depth_factor": 1.5, "stoping_factor": 1.2}, 3.6),
        ({"dip_deg": 30, "ucs_mpa": 25}, 2),
    ],
)
def test_the_factors_of_the_index(changes, C):
    assert result(STABILITY, **WALL | changes, **at_index(2))["stability_index"] == pytest.approx(C)


def test_the_doubtful_sign_is_flagged_only_where_it_matters():
    assert warning_codes(answer(STABILITY, **WALL, **at_index(2.99))) == {"category_in_doubt"}
    assert not answer(STABILITY, **WALL, **at_index(2.9))["warnings"]


AQUIFER = {
    "depth_m": 400,
    "aquifer_top_m": 300,
    "aquifer_pressure_kpa": 2000,
    "unit_weight_kn_m3": 25,
    "void_ratio": 0.25,
    "particle_unit_weight_kn_m3": 27,
}


@pytest.mark.parametrize("calculator", [LOAD, "sp-91/section"])
@pytest.mark.parametrize("water", [{}, {"water_pressure_kpa": 1999}, {"aquifer_pressure_kpa": 0}])
def test_buoyancy_is_not_credited_without_the_water_on_the_lining(calculator, water):
    assert refusal(calculator, **SHAFT | AQUIFER | water) == {"water_pressure_kpa": "inconsistent"}


def test_an_aquifer_leaves_the_effective_stress():
    effective = 7500 - 2000 + 100 * 13.6
    found = result(STABILITY, **WALL, **AQUIFER)
    assert found["stability_index"] == pytest.approx(effective / 25 / 79.36)


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"aquifer_pressure_kpa": 7501}, "aquifer_pressure_kpa", "out_of_scope"),
        ({"aquifer_top_m": 401}, "aquifer_top_m", "inconsistent"),
        ({"void_ratio": None}, "void_ratio", "required"),
    ],
)
def test_an_impossible_aquifer_is_refused(changes, field, code):
    inputs = {name: x for name, x in (WALL | AQUIFER | changes).items() if x is not None}
    assert refusal(STABILITY, **inputs) == {field: code}


@pytest.mark.parametrize(
    ("C", "changes", "normative", "n", "working"),
    [
        (4, {}, 70, 2, 0.8),
        (4, {"sinking": "combined", "lining": "tubbing"}, 90, 1.75, 0.75),
        (8, {"sinking": "parallel", "lining": "shotcrete"}, 170, 2, 0.5),
        (8, {"sinking": "combined"}, 200, 1.75, 0.8),
        (4, {"near_old_workings": True}, 146.2, 2, 0.8),
        (4, {"junction_distance_m": 20}, 110, 2, 0.8),
        (4, {"junction_distance_m": 0}, 165, 3, 0.8),
        (4, {"junction_distance_m": 10, "sinking": "combined"}, 162.5, 2.12, 0.8),
        (4, {"junction_distance_m": 0, "near_old_workings": True}, 258.9, 3, 0.8),
        (0.2, {}, 0, 2, 0.8),
    ],
)
def test_the_rock_load(C, changes, normative, n, working):
    found = result(LOAD, **SHAFT | changes, **at_index(C * (1 - 1e-12)))
    assert found["normative_load_kpa"] == pytest.approx(normative)
    assert found["unevenness_factor"] == pytest.approx(n)
    assert found["max_load_kpa"] == pytest.approx(1.404 * working * n * normative * 1.1)


@pytest.mark.parametrize(
    ("dip", "sequential", "combined", "growth"),
    [(10, 2, 1.75, 1), (10.1, 2.5, 2, 0.5), (35, 2.5, 2, 0.5), (35.1, 2.75, 2.25, 0.5)],
)
def test_every_edge_of_the_unevenness(dip, sequential, combined, growth):
    def n(**changes):
        return result(LOAD, **SHAFT | {"dip_deg": dip} | changes, depth_m=300)["unevenness_factor"]

    assert (n(), n(sinking="combined")) == (sequential, combined)
    assert n(junction_distance_m=0) == pytest.approx(sequential + growth)


def test_water_evens_the_load():
    found = result(LOAD, **SHAFT, **at_index(4), water_pressure_kpa=350)
    n = 1 + 1.1 / (1.1 + 350 / 70)
    assert found["max_load_kpa"] == pytest.approx(1.404 * 0.8 * n * 70 * 1.1 + 350)


def test_a_little_water_lowers_the_load_and_says_so():
    steep = SHAFT | {"dip_deg": 40, "depth_m": 400}
    wet = answer(LOAD, **steep, water_pressure_kpa=20)
    assert wet["result"]["max_load_kpa"] < result(LOAD, **steep)["max_load_kpa"]
    assert "water_lowers_load" in warning_codes(wet)


@given(st.floats(0, 9), st.floats(0, 0.9), st.sampled_from(["sequential", "combined"]))
def test_the_load_never_falls_with_depth(C, more, sinking):
    upper, lower = (
        result(LOAD, **SHAFT | {"sinking": sinking}, **at_index(x))["max_load_kpa"]
        for x in (C, C + more)
    )
    assert upper <= lower


def test_a_drilled_shaft_has_no_load():
    assert refusal(LOAD, **SHAFT | {"sinking": "drilled"}, depth_m=300) == {
        "sinking": "out_of_scope"
    }
