import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, checks_by_id, refusal, result, warning_codes

WATER, SECTION = "sp-91/water-pressure", "sp-91/section"
HEAD = {"diameter_m": 6, "water_pressure_kpa": 1000, "influence_radius_m": 350}
ROCK = {"ucs_mpa": 20, "weakening_factor": 0.5, "long_term_factor": 1, "dip_deg": 0}
# C = 9, so P_н = 0.2 MPa and P_п = 1.404·0.8·2·0.2 = 0.44928 MPa.
UNSTABLE = {**ROCK, "diameter_m": 6, "sinking": "sequential", "depth_m": 79.36 * 9}
STABLE = UNSTABLE | {"ucs_mpa": 200, "depth_m": 300}


def pressure(**changes):
    return result(WATER, **HEAD | changes)["lining_water_pressure_kpa"]


def share_of_head(*rings):
    """Steady flow through rings in series, each (outer radius, permeability), from r = 3."""
    radii = [3, *(radius for radius, _ in rings)]
    drops = [math.log(outer / inner) / k for inner, (outer, k) in zip(radii, rings, strict=False)]
    return drops[0] / sum(drops)


def test_the_lining_takes_its_share_of_the_head():
    expected = 1100 * share_of_head((3.5, 0.00158), (350, 0.03))
    assert pressure(permeability_m_day=0.03) == pytest.approx(expected)


def test_grouted_rock_is_a_third_ring():
    curtain = {"grout_radius_m": 8, "grout_permeability_m_day": 0.002, "provided_thickness_m": 0.3}
    answered = answer(WATER, **HEAD, **curtain, permeability_m_day=0.5)
    expected = 1100 * share_of_head((3.3, 0.00158), (8, 0.002), (350, 0.5))
    assert answered["result"]["lining_water_pressure_kpa"] == pytest.approx(expected)
    assert warning_codes(answered) == {"relies_on_grouted_rock", "water_pressure_below_print"}


def test_the_radius_of_the_drawdown():
    inputs = {"diameter_m": 6, "water_pressure_kpa": 1000, "permeability_m_day": 0.03}
    by_time = result(WATER, **inputs, diffusivity_m2_day=400, drainage_days=100)
    assert by_time == result(WATER, **inputs, influence_radius_m=300)


def test_the_limits_of_the_ratio_of_permeabilities():
    def at(ratio):
        return pressure(permeability_m_day=ratio * 0.00158)

    assert (at(3.99), at(100.01)) == (0, 1000)
    assert 0 < at(4) < at(100) < 1000


@pytest.mark.parametrize("changes", [{}, {"watertight": True, "permeability_m_day": 0.001}])
def test_the_whole_head_where_nothing_is_known_to_leak(changes):
    answered = answer(WATER, **HEAD, **changes)
    assert answered["result"]["lining_water_pressure_kpa"] == 1000
    assert warning_codes(answered) == {"unused_input"}


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"influence_radius_m": 3.5}, "influence_radius_m", "inconsistent"),
        ({"grout_radius_m": 3.2, "grout_permeability_m_day": 1}, "grout_radius_m", "inconsistent"),
        ({"grout_radius_m": 8}, "grout_permeability_m_day", "required"),
        ({"lining": "tubbing"}, "lining_permeability_m_day", "required"),
    ],
)
def test_refusals_of_seepage(changes, field, code):
    assert refusal(WATER, **HEAD | changes, permeability_m_day=0.03) == {field: code}


def hoop_stress(load, thickness):
    """Lamé, on the ring that (Г.1) thickens by a quarter."""
    outer = 3 + thickness / 1.25
    return 2 * load * outer**2 / (outer**2 - 9)


def test_the_calculated_ring_just_reaches_its_strength():
    found = result(SECTION, **UNSTABLE)
    assert found["max_load_kpa"] == pytest.approx(449.28)
    assert hoop_stress(0.44928, found["thickness_m"]) == pytest.approx(7)
    assert found["governing_clause"] == "Г"


def test_shotcrete_counts_a_shell_of_rock():
    found = result(SECTION, **UNSTABLE, lining="shotcrete")
    assert hoop_stress(0.2808, found["calculated_thickness_m"] + 0.05) == pytest.approx(7)
    assert (found["thickness_m"], found["governing_clause"]) == (0.2, "7.2.1")


@pytest.mark.parametrize(("z", "k_p"), [(0, 2), (10, 1.5), (20, 1)])
def test_a_junction_concentrates_the_stress(z, k_p):
    found = result(SECTION, **UNSTABLE | {"depth_m": 200}, junction_distance_m=z)
    load = k_p * found["max_load_kpa"] / 1000
    assert hoop_stress(load, found["calculated_thickness_m"]) == pytest.approx(7)


@pytest.mark.parametrize(
    ("depth", "dip", "concrete", "shotcrete"),
    [(500, 35, 0.2, 0.08), (500, 36, 0.25, 0.12), (501, 35, 0.25, 0.1), (501, 36, 0.3, 0.15)],
)
def test_category_i_is_lined_without_calculation(depth, dip, concrete, shotcrete):
    place = STABLE | {"depth_m": depth, "dip_deg": dip}
    found = result(SECTION, **place)
    assert (found["thickness_m"], found["max_load_kpa"]) == (concrete, None)
    assert result(SECTION, **place, lining="shotcrete")["thickness_m"] == shotcrete
    for other in ({"lining": "tubbing"}, {"lining": "shotcrete", "junction_distance_m": 5}):
        answered = answer(SECTION, **place, **other)
        assert answered["result"]["thickness_m"] == concrete
        assert warning_codes(answered) == {"thickness_is_for_concrete"}


def test_water_loads_the_lining_in_category_i_too():
    found = result(SECTION, **STABLE | {"depth_m": 100}, water_pressure_kpa=600)
    assert found["max_load_kpa"] == 600
    assert hoop_stress(0.6, found["thickness_m"]) == pytest.approx(7)


@pytest.mark.parametrize("strength", [3, 1])
def test_over_half_a_metre_the_class_is_raised(strength):
    weak = UNSTABLE | {"material_strength_mpa": strength, "water_pressure_kpa": 300}
    answered = answer(SECTION, **weak)
    found = answered["result"]
    needed = hoop_stress(found["max_load_kpa"] / 1000, 0.5)
    assert (answered["verdict"], found["thickness_m"]) == ("fail", 0.5)
    assert (found["calculated_thickness_m"] is None) == (strength == 1)
    assert found["required_strength_mpa"] == pytest.approx(needed)
    assert 4.5 < needed < 6
    assert found["required_concrete_class"] == "B10"
    raised = answer(SECTION, **weak | {"material_strength_mpa": found["required_strength_mpa"]})
    assert (raised["verdict"], raised["result"]["thickness_m"]) == (None, pytest.approx(0.5))


@pytest.mark.parametrize(("provided", "verdict"), [(0.26, "fail"), (0.27, "pass")])
def test_a_provided_thickness_is_checked(provided, verdict):
    answered = answer(SECTION, **UNSTABLE, provided_thickness_m=provided)
    assert answered["verdict"] == verdict
    assert answered["result"]["required_strength_mpa"] == pytest.approx(
        hoop_stress(0.44928, provided)
    )


def test_a_load_that_no_provided_thickness_carries():
    answered = answer(SECTION, **UNSTABLE, water_pressure_kpa=4000, provided_thickness_m=3)
    assert (answered["verdict"], answered["result"]["thickness_m"]) == ("fail", None)
    assert checks_by_id(answered)["thickness"]["demand"] is None


@given(st.floats(0.01, 0.15), st.floats(100, 3000), st.sampled_from(["monolithic", "shotcrete"]))
def test_the_thickness_under_seepage_is_the_limit_of_the_norms_trials(permeability, head, lining):
    wet = UNSTABLE | HEAD | {"permeability_m_day": permeability, "water_pressure_kpa": head}
    wet |= {"lining": lining, "material_strength_mpa": 11.5}
    section, trial = CALCULATORS[SECTION], 0.5
    for _ in range(30):
        needed = section.calculate(wet | {"provided_thickness_m": trial})["result"]["thickness_m"]
        trial, last = min(needed or 0.5, 0.5), trial
        if abs(trial - last) < 1e-6:
            break
    assert result(SECTION, **wet)["thickness_m"] == pytest.approx(trial, abs=1e-3)


@pytest.mark.parametrize(("z", "factor", "nu"), [(20, 2.9, 3.4), (21, 1.7, 2)])
def test_the_collar_is_the_instructions_with_other_factors(z, factor, nu):
    collar = {**CALCULATORS["sp-91/collar-load"].example, "junction_distance_m": z}
    answered, older = (
        answer("sp-91/collar-load", **collar),
        result("shaft-instruction/collar-load", **collar),
    )
    assert answered["result"]["surcharge_kpa"] == pytest.approx(older["surcharge_kpa"])
    assert answered["result"]["max_load_kpa"] == pytest.approx(
        older["max_load_kpa"] * 1.404 * factor / (1.1 * nu)
    )
    assert {step["clause"] for step in answered["steps"]} == {"А"}
