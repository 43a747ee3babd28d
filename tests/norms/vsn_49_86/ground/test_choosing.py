"""Table 1 and Appendix 1."""

from functools import partial

import numpy as np
import pytest

from rocknorms.norms.vsn_49_86.ground.rock_tables import MASS_TABLE, ROCK_TABLE
from tests.support import calling
from tests.support.calling import warning_codes

choose = partial(calling.answer, "vsn-49-86/support-type")
suggest = partial(calling.answer, "vsn-49-86/rock-properties")


def types(answered):
    return {t["type"] + "*" * t["needs_trials"] for t in answered["result"]["types"]}


@pytest.mark.parametrize(
    ("category", "f", "expected"),
    [
        ("I", 8.01, "none"),
        ("I", 8, "spot-bolts"),
        ("I", 3, "none bolts bolts-shotcrete"),
        ("II", 12, "spot-bolts"),
        ("II", 5, "spot-bolts"),
        ("II", 4.99, "bolts bolts-shotcrete"),
        ("II", 1, "bolts-shotcrete* steel-arches"),
        ("III", 9, "bolts"),
        ("III", 8, "bolts bolts-shotcrete"),
        ("III", 4, "bolts-shotcrete lattice-girders"),
        ("III", 2.99, "steel-arches monolithic"),
        ("IV", 6, "lattice-girders precast steel-arches bolts-shotcrete*"),
        ("IV", 3, "bolts-shotcrete* precast steel-arches yielding monolithic"),
        ("IV", 2, "precast steel-arches yielding monolithic"),
        ("V", 3, "precast"),
        ("V", 1, ""),
    ],
)
def test_table_1(category, f, expected):
    answered = choose(stability_category=category, f_sample=f)
    codes = warning_codes(answered)
    assert types(answered) == set(expected.split())
    assert ("table_1_gap" in codes) == (f in (2.99, 4.99))
    assert ("special_methods" in codes) == (category == "V")
    assert ("table_1_doubt" in codes) == (category in ("IV", "V") and f >= 3)


@pytest.mark.parametrize(
    ("category", "f", "field"),
    [
        ("I", 2, "stability_category"),
        ("IV", 9, "stability_category"),
        ("V", 5, "stability_category"),
        ("IV", 0.9, "f_sample"),
    ],
)
def test_a_dash_in_table_1_is_refused(category, f, field):
    refused = calling.refusal("vsn-49-86/support-type", stability_category=category, f_sample=f)
    assert refused == {field: "out_of_scope"}


def test_monolithic_support_spans_8_m():
    ground = {"stability_category": "IV", "f_sample": 2}
    assert not choose(**ground, span_m=8)["warnings"]
    assert warning_codes(choose(**ground, span_m=8.1)) == {"too_wide_for_monolithic"}


@pytest.mark.parametrize(
    ("category", "clauses"), [("II", ["2.34", "2.37"]), ("IV", ["2.35", "2.37"])]
)
def test_advice_follows_the_category(category, clauses):
    advice = choose(
        stability_category=category, f_sample=2, machine="boom", heavy_pressure=True, heaving=True
    )["result"]["advice"]
    assert all(clause in text for clause, text in zip(clauses, advice, strict=True))


def test_suggestions_take_the_cautious_end():
    found = suggest(rock="mudstone-strong", mass="heavily-jointed")["result"]
    assert (found["min_density_t_m3"], found["density_t_m3"]) == (2.5, 2.8)
    assert (found["f_sample"], found["max_f_sample"]) == (5, 7)
    assert (found["f_mass"], found["modulus_mpa"]) == (3, 2000)
    assert (found["specific_subgrade_n_cm3"], found["excavation_category"]) == (1500, "VII")


def test_a_strong_sample_lends_its_friction_to_no_weak_mass():
    found = suggest(rock="igneous-strong", mass="crushed")["result"]
    assert (found["friction_angle_deg"], found["min_friction_angle_deg"]) == (45, 85)
    assert suggest(rock="clay-plastic", mass="crushed")["result"]["friction_angle_deg"] == 40


def test_what_the_appendix_lacks_is_null():
    found = suggest(mass="crushed-wet")["result"]
    assert (found["f_mass"], found["modulus_mpa"], found["density_t_m3"]) == (0.5, None, None)
    assert suggest(mass="slightly-jointed")["result"]["max_f_mass"] is None
    assert suggest(rock="flint")["result"]["mass"] is None


@pytest.mark.parametrize(
    ("speed", "f"), [(1500, 1.5), (2500, 1.5), (2501, 3), (3500, 3), (4200, 5), (4201, 8)]
)
def test_the_wave_speed_picks_the_mass(speed, f):
    answered = suggest(wave_speed_m_s=speed)
    assert answered["result"]["f_mass"] == f
    assert ("wave_speed_fits_two_masses" in warning_codes(answered)) == (speed == 2500)


def test_descriptions_that_disagree():
    answered = suggest(rock="clay-hard", mass="moderately-jointed", wave_speed_m_s=1000)
    assert warning_codes(answered) >= {"wave_speed_disagrees", "mass_stronger_than_rock"}
    refusal = partial(calling.refusal, "vsn-49-86/rock-properties")
    assert refusal(wave_speed_m_s=1499) == {"wave_speed_m_s": "out_of_scope"}
    assert refusal() == {"rock": "required"}


def test_the_appendix_runs_from_strong_to_weak():
    for table in (ROCK_TABLE, MASS_TABLE):
        assert not (table.values[:, 0::2] > table.values[:, 1::2]).any()
    assert (np.diff(ROCK_TABLE.values[:, 2:6], axis=0) <= 0).all()
    assert not (np.diff(MASS_TABLE.values, axis=0) > 0).any()
