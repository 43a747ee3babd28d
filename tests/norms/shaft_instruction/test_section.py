import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.calling import answer, checks_by_id, client, refusal, result, warning_codes

SECTION = "shaft-instruction/section"
UNSTABLE = {
    "diameter_m": 6,
    "depth_m": 300,
    "ucs_mpa": 20,
    "unit_weight_kn_m3": 25,
    "weakening": "severe",
    "dip_deg": 5,
    "sinking": "sequential",
}
STABLE = UNSTABLE | {"ucs_mpa": 200, "weakening": "none"}

sections = st.fixed_dictionaries(
    {
        "diameter_m": st.floats(3, 8),
        "depth_m": st.floats(1, 1100),
        "ucs_mpa": st.floats(5, 120),
        "unit_weight_kn_m3": st.floats(18, 30),
        "weakening": st.sampled_from(["none", "moderate", "significant", "severe"]),
        "dip_deg": st.floats(0, 70),
        "sinking": st.sampled_from(["sequential", "parallel", "combined", "drilled"]),
        "material_strength_mpa": st.floats(15, 40),
        "junction_distance_m": st.just(0) | st.floats(0, 60),
        "water_pressure_kpa": st.floats(0, 400),
    }
)


def section(**changes):
    return result(SECTION, **UNSTABLE | changes)


@pytest.mark.parametrize(
    ("depth", "loads"),
    [
        (0, (50, 60, 70, 90)),
        (399.99, (50, 60, 70, 90)),
        (400, (70, 90, 110, 130)),
        (799.99, (70, 90, 110, 130)),
        (800, (80, 100, 130, 150)),
        (1200, (80, 100, 130, 150)),
    ],
)
def test_table_2_at_each_edge(depth, loads):
    columns = [(sinking, dip) for sinking in ("parallel", "combined") for dip in (30, 30.01)]
    found = [section(depth_m=depth, sinking=s, dip_deg=dip)["mean_load_kpa"] for s, dip in columns]
    assert found == pytest.approx(loads)


@pytest.mark.parametrize(
    ("dip", "far", "near"),
    [
        (0, 0.4, 0.8),
        (10, 0.4, 0.8),
        (10.01, 0.6, 0.8),
        (30, 0.6, 0.8),
        (30.01, 0.7, 0.9),
        (90, 0.7, 0.9),
    ],
)
def test_table_3_at_each_edge(dip, far, near):
    assert section(dip_deg=dip, junction_distance_m=20.01)["unevenness"] == far
    assert section(dip_deg=dip, junction_distance_m=20)["unevenness"] == near


@pytest.mark.parametrize(
    ("depth", "dip", "least"),
    [(499.99, 30, 0.2), (499.99, 30.01, 0.25), (500, 30, 0.25), (500, 30.01, 0.3)],
)
def test_clause_22_at_each_edge(depth, dip, least):
    found = section(depth_m=depth, dip_deg=dip, material_strength_mpa=40)
    assert (found["thickness_m"], found["governing_clause"]) == (least, "22")


def test_tubbing_has_no_floor():
    found = section(lining="tubbing")
    assert found["least_thickness_m"] is None
    assert found["thickness_m"] == pytest.approx(3 * (math.sqrt(6160 / (6160 - 220)) - 1))


def test_rock_is_unstable_from_the_critical_depth_itself():
    rock = {"ucs_mpa": 30, "weakening": "moderate"}
    assert section(**rock, depth_m=279.99)["stable"] is True
    assert section(**rock, depth_m=280)["stable"] is False


def test_drilling_eases_the_extended_part_only():
    drilled = {"ucs_mpa": 30, "weakening": "none", "sinking": "drilled"}
    assert section(**drilled)["critical_depth_m"] == pytest.approx(30_000 / (2 * 25))
    at_junction = section(**drilled, junction_distance_m=0)
    assert at_junction["critical_depth_m"] == pytest.approx(30_000 / (6 * 25))


def test_corrections_apply_in_order():
    wet = {"diameter_m": 8, "junction_distance_m": 5, "water_pressure_kpa": 100}
    assert section(**wet)["mean_load_kpa"] == pytest.approx(50 * 1.1 * 1.5 + 100)
    assert section(**wet, wet_clay_or_coal=True)["mean_load_kpa"] == pytest.approx(365)
    assert section(**wet, grout_pressure_kpa=150)["mean_load_kpa"] == pytest.approx(182.5)
    assert section(**wet, grout_pressure_kpa=400)["mean_load_kpa"] == pytest.approx(400)


def test_a_cornered_opening_takes_a_concentration_of_3():
    found = section(junction_distance_m=0, opening="cornered")
    assert found["thickness_m"] == pytest.approx(4.5 * (math.sqrt(5390 / (5390 - 6 * 255)) - 1))


@pytest.mark.parametrize(
    ("provided", "verdict"), [(None, None), (0.2, "pass"), (0.199, "fail"), (0.5, "pass")]
)
@pytest.mark.parametrize("ground", [STABLE, UNSTABLE], ids=["stable", "unstable"])
def test_a_provided_thickness_is_checked(ground, provided, verdict):
    assert answer(SECTION, **ground, provided_thickness_m=provided)["verdict"] == verdict


@pytest.mark.parametrize("fluid", ["water_pressure_kpa", "grout_pressure_kpa"])
@pytest.mark.parametrize(("pressure", "verdict"), [(372, "pass"), (374, None)])
def test_stable_rock_passes_no_ring_that_a_fluid_would_crush(fluid, pressure, verdict):
    # By (11), 0.3 m of M150 carries 0.88 · 7000 · (1 − (3/3.2)²)/2 = 373 kPa.
    answered = answer(SECTION, **STABLE, **{fluid: pressure}, provided_thickness_m=0.3)
    assert (answered["verdict"], answered["result"]["thickness_m"]) == (verdict, 0.2)
    assert ("overstressed_by_fluid" in warning_codes(answered)) == (verdict is None)
    assert client().post(f"/v1/{SECTION}", json=answered["inputs"]).json | {"steps": []} == (
        answered | {"steps": []}
    )


def test_water_that_lowers_the_peak_under_grout_says_so():
    (warning,) = answer(
        "shaft-instruction/load",
        **{name: UNSTABLE[name] for name in ("diameter_m", "depth_m", "dip_deg", "sinking")},
        grout_pressure_kpa=400,
        water_pressure_kpa=200,
    )["warnings"]
    assert warning["code"] == "water_lowers_load"
    assert f"{400 * (1 + 3 * 0.4):.0f} kPa" in warning["message"]


@pytest.mark.parametrize("provided", [None, 3])
def test_a_load_that_no_thickness_carries_is_a_failing_answer(provided):
    answered = answer(SECTION, **UNSTABLE, water_pressure_kpa=4000, provided_thickness_m=provided)
    assert answered["verdict"] == "fail"
    assert answered["result"]["thickness_m"] is None
    assert answered["result"]["required_strength_mpa"] > 7
    assert checks_by_id(answered)["material"]["demand"] == pytest.approx(2 * (4050 + 3 * 0.4 * 50))
    assert "no_thickness_suffices" in warning_codes(answered)


@pytest.mark.parametrize(
    ("changes", "field"), [({"depth_m": 1200.01}, "depth_m"), ({"diameter_m": 9.01}, "diameter_m")]
)
def test_beyond_the_instruction_is_refused(changes, field):
    assert refusal(SECTION, **UNSTABLE | changes) == {field: "out_of_scope"}


def test_a_supplied_base_load_replaces_table_2_and_says_so():
    answered = answer(SECTION, **UNSTABLE | {"depth_m": 1500, "base_load_kpa": 200})
    assert answered["result"]["mean_load_kpa"] == 200
    assert "Supplied" in next(s["note"] for s in answered["steps"] if s["symbol"] == "p_0")
    assert "below_1200_m" in warning_codes(answered)


@pytest.mark.parametrize(
    ("inputs", "codes"),
    [
        (UNSTABLE, set()),
        (UNSTABLE | {"opening": "cornered"}, {"unused_input"}),
        (STABLE | {"base_load_kpa": 100}, {"unused_input"}),
        (STABLE, set()),
        (STABLE | {"water_pressure_kpa": 100}, {"water_in_stable_rock"}),
        (STABLE | {"grout_pressure_kpa": 100}, {"grout_in_stable_rock"}),
        (STABLE | {"lining": "tubbing"}, {"thickness_is_for_m150"}),
        (UNSTABLE | {"sinking": "drilled"}, {"drilled_shaft_load"}),
        (UNSTABLE | {"grouted": True}, {"grouting_not_credited", "grout_pressure_not_given"}),
    ],
)
def test_warnings(inputs, codes):
    assert warning_codes(answer(SECTION, **inputs)) == codes


@given(
    sections,
    st.sampled_from(
        ["depth_m", "diameter_m", "dip_deg", "water_pressure_kpa", "unit_weight_kn_m3"]
    ),
    st.floats(1, 1.09),
)
def test_worse_ground_or_a_wider_shaft_never_needs_less(inputs, field, factor):
    worse = inputs | {field: inputs[field] * factor}
    assert (
        result(SECTION, **worse)["thickness_m"] >= result(SECTION, **inputs)["thickness_m"] - 1e-12
    )


@given(
    sections,
    st.sampled_from(["ucs_mpa", "material_strength_mpa", "junction_distance_m"]),
    st.floats(0, 40),
)
def test_stronger_rock_or_concrete_or_a_farther_junction_never_needs_more(inputs, field, gain):
    better = inputs | {field: inputs[field] + gain}
    assert result(SECTION, **better)["thickness_m"] <= result(SECTION, **inputs)["thickness_m"]


@given(st.floats(2, 9), st.floats(20, 900), st.floats(10, 60))
def test_tubbing_of_the_calculated_thickness_is_lames_ring_at_its_strength(
    diameter, load, strength
):
    ring = {"diameter_m": diameter, "max_load_kpa": load, "material_strength_mpa": strength}
    d = result("shaft-instruction/thickness", **ring, lining="tubbing")["thickness_m"]
    inner, outer = diameter / 2, diameter / 2 + d
    assert 2 * load * outer**2 / (outer**2 - inner**2) == pytest.approx(880 * strength)


@given(st.floats(0.05, 1), st.sampled_from([None, 0]), st.booleans())
def test_thickness_and_required_strength_are_inverse(thickness, junction, collar):
    ring = {"diameter_m": 6, "max_load_kpa": 500, "depth_m": 100, "dip_deg": 0}
    ring |= {"junction_distance_m": junction, "collar": collar}
    needed = result("shaft-instruction/required-strength", **ring, provided_thickness_m=thickness)
    back = result(
        "shaft-instruction/thickness", **ring, material_strength_mpa=needed["required_strength_mpa"]
    )
    assert back["calculated_thickness_m"] == pytest.approx(thickness)


def test_required_strength_cannot_pass_with_the_floor_unchecked():
    ring = {"diameter_m": 6, "max_load_kpa": 50, "provided_thickness_m": 0.2}
    ring["material_strength_mpa"] = 20
    calculator = "shaft-instruction/required-strength"
    assert answer(calculator, **ring)["verdict"] is None
    assert answer(calculator, **ring, depth_m=100, dip_deg=0)["verdict"] == "pass"
    assert answer(calculator, **ring, depth_m=600, dip_deg=0)["verdict"] == "fail"
