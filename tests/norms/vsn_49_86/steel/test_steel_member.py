"""An I-beam: against separate arithmetic, mechanics, and the edges of its tables."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms import calculate
from rocknorms.norms.vsn_49_86.steel.eccentric_tables import LATTICE_TABLE, SOLID_TABLE
from tests.support.calling import answer, checks_by_id, client, refusal, warning_codes
from tests.support.steel import BEAMS, demands, phi, step

MEMBER = "vsn-49-86/steel-member"
POST = {"moment_knm": 10, "thrust_kn": 140, "effective_length_m": 2.78, "unbraced_length_m": 1.4}
NO_18 = {
    "height_mm": 180,
    "flange_width_mm": 90,
    "web_thickness_mm": 5.1,
    "flange_thickness_mm": 8.1,
    "area_cm2": 23.4,
    "inertia_x_cm4": 1290,
    "inertia_y_cm4": 82.6,
}


def checks(**inputs):
    return checks_by_id(answer(MEMBER, **POST | {"provided_profile": "I18"} | inputs))


@settings(max_examples=200)
@given(
    profile=st.sampled_from(list(BEAMS)),
    m=st.floats(0.01, 2) | st.floats(2, 30),
    in_plane=st.floats(5, 149),
    sideways=st.floats(15, 160),
    strength=st.sampled_from([210, 250, 275]),
)
def test_every_demand_agrees_with_separate_arithmetic(profile, m, in_plane, sideways, strength):
    *_, area, strong, weak, modulus, _ = BEAMS[profile]
    moment = m * modulus / area
    lengths = in_plane * math.sqrt(strong / area) / 100, sideways * math.sqrt(weak / area) / 100
    inputs = dict(zip(POST, (moment, 100, *lengths), strict=True))
    found = calculate(
        MEMBER, inputs | {"provided_profile": profile, "steel_strength_mpa": strength}
    )
    expected = demands(profile, moment, 100, *lengths, strength)
    assert {c["id"]: c["demand"] for c in found["checks"]} == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("table", [SOLID_TABLE, LATTICE_TABLE], ids=lambda table: table.id)
def test_stability_falls_with_slenderness_and_eccentricity(table):
    for axis in (0, 1):
        assert np.nanmax(np.diff(table.values[..., 0], axis=axis)) <= 0


def test_a_stocky_lattice_bar_fails_when_a_chord_yields():
    eccentricities = np.array(LATTICE_TABLE.axes[1].points)
    assert LATTICE_TABLE.values[0, :, 0] == pytest.approx(1 / (1 + eccentricities), abs=0.003)


@pytest.mark.parametrize("profile", BEAMS)
def test_the_catalogue_agrees_with_its_own_dimensions(profile):
    h, b, web, flange, area, strong, weak, modulus, mass = BEAMS[profile]
    assert area == pytest.approx((2 * b * flange + (h - 2 * flange) * web) / 100, rel=0.03)
    assert strong == pytest.approx((b * h**3 - (b - web) * (h - 2 * flange) ** 3) / 12e4, rel=0.03)
    assert 0.75 < weak / (flange * b**3 / 6e4) < 0.92  # the flanges taper
    assert modulus == pytest.approx(20 * strong / h, rel=1e-3)
    assert mass == pytest.approx(0.785 * area, rel=0.005)


def test_a_central_thrust_takes_phi_and_stays_below_euler():
    for length in (0.5, 2, 2.7):
        found = checks(moment_knm=0, unbraced_length_m=length)
        slenderness = 100 * length / math.sqrt(82.6 / 23.4)
        assert found["in_plane"]["demand"] == pytest.approx(
            1400 / 23.4 / phi(37.442, 210), rel=1e-4
        )
        assert found["out_of_plane"]["demand"] == pytest.approx(1400 / 23.4 / phi(slenderness, 210))
        assert phi(slenderness, 210) * 210 < math.pi**2 * 210_000 / slenderness**2


@pytest.mark.parametrize("m", [1, 5, 10])
@pytest.mark.parametrize("unbraced", [1, 2.5])
def test_out_of_plane_is_continuous_in_the_eccentricity(m, unbraced):
    moment = m * 140 * 143.33 / 2340
    below, above = (
        checks(moment_knm=moment * k, unbraced_length_m=unbraced)["out_of_plane"]["demand"]
        for k in (0.9999, 1.0001)
    )
    assert below == pytest.approx(above, rel=1e-3)


def test_a_vanishing_thrust_leaves_a_beam():
    beam = checks(thrust_kn=0)
    assert "in_plane" not in beam
    assert beam["out_of_plane"]["demand"] == pytest.approx(10_000 / 143.33)
    for thrust in (1e-300, 1e-3):
        assert checks(thrust_kn=thrust)["out_of_plane"]["demand"] == pytest.approx(69.77, abs=0.01)


def test_the_signs_of_moment_and_shear_do_not_matter():
    assert checks(moment_knm=-10, shear_kn=-20) == checks(shear_kn=20)


def test_tension_is_said_aloud():
    answered = answer(MEMBER, **POST | {"thrust_kn": -140}, provided_profile="I18")
    assert warning_codes(answered) == {"in_tension"}
    assert checks_by_id(answered)["strength"] == checks()["strength"]


def test_heavy_shear_ends_the_plastic_reserve():
    # GOST 8239 gives No. 18 a half-section moment of 81.4 cm³.
    assert checks(shear_kn=40)["shear"]["demand"] == pytest.approx(
        400 * 81.4 / (1290 * 0.51), rel=0.025
    )
    assert checks(shear_kn=40)["strength"] == checks()["strength"]
    elastic = (1400 / 23.4 + 10_000 / 143.33) / 199.5
    assert checks(shear_kn=60)["strength"]["demand"] == pytest.approx(elastic)
    assert not checks(shear_kn=100)["shear"]["ok"]


def test_a_very_slender_member_fails_at_any_load():
    slender = {"moment_knm": 0, "thrust_kn": 1, "effective_length_m": 3}
    answered = answer(MEMBER, **slender, provided_profile="I18")
    assert answered["verdict"] == "fail"
    assert warning_codes(answered) == {"too_slender"}
    assert checks_by_id(answered)["slenderness"]["capacity"] == 150


def test_the_table_starts_at_its_first_cell_and_refuses_an_empty_one():
    stocky = {"moment_knm": 0.01, "effective_length_m": 0.3}
    assert step(answer(MEMBER, **POST | stocky, provided_profile="I18"), "φ_e") == 0.967
    beyond = {"moment_knm": 60, "effective_length_m": 10.5, "steel_strength_mpa": 400}
    faults = refusal(MEMBER, **POST | beyond, provided_profile="I18")
    assert faults == {"effective_length_m": "out_of_scope"}


@settings(max_examples=15)
@given(moment=st.floats(0, 700), thrust=st.floats(0, 1500), length=st.floats(1, 8))
def test_the_chosen_profile_is_the_lightest_that_passes(moment, thrust, length):
    case = dict(zip(POST, (moment, thrust, length, 1.2), strict=True))
    rows = [{}, *({"provided_profile": name} for name in BEAMS)]
    batch = client().post(f"/v1/batch/{MEMBER}", json={"common": case, "rows": rows})
    chosen, *each = batch.json["rows"]
    passing = [name for name, row in zip(BEAMS, each, strict=True) if row["verdict"] == "pass"]
    assert chosen["result"]["profile"] == next(iter(passing), None)
    assert chosen["verdict"] == ("pass" if passing else "fail")


def test_no_profile_is_an_answer():
    answered = answer(MEMBER, **POST | {"moment_knm": 2000})
    assert answered["verdict"] == "fail"
    assert answered["result"]["profile"] is answered["result"]["mass_kg_m"] is None
    assert warning_codes(answered) == {"no_size_suffices"}


def test_a_supplied_section_answers_as_the_catalogue_does():
    answered = answer(MEMBER, **POST, provided_section=NO_18)
    assert answered["result"]["profile"] is None
    assert answered["result"]["mass_kg_m"] == pytest.approx(18.4, abs=0.05)
    listed = [check["demand"] for check in checks().values()]
    assert [check["demand"] for check in answered["checks"]] == pytest.approx(listed, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"inertia_x_cm4": 12_900}, "provided_section.inertia_x_cm4", "inconsistent"),
        ({"area_cm2": 234}, "provided_section.area_cm2", "inconsistent"),
        ({"torsion_constant_cm4": 56}, "provided_section.torsion_constant_cm4", "inconsistent"),
        ({"flange_thickness_mm": 80, "height_mm": 100}, "provided_section", "out_of_scope"),
    ],
)
def test_a_section_that_cannot_be_is_refused(changes, field, code):
    assert refusal(MEMBER, **POST, provided_section=NO_18 | changes) == {field: code}


def test_two_sections_are_refused():
    faults = refusal(MEMBER, **POST, provided_section=NO_18, provided_profile="I18")
    assert faults == {"provided_section": "conflict"}
