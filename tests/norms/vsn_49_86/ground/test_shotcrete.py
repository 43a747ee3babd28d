"""Clauses 2.9 to 2.13, 3.4, 4.8 and 4.9."""

from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import calling
from tests.support.calling import checks_by_id, warning_codes

answer, result, refusal = (
    partial(f, "vsn-49-86/shotcrete") for f in (calling.answer, calling.result, calling.refusal)
)
BASE = {"spacing_m": 1.4, "density_t_m3": 2.6, "f_mass": 5, "age_days": 2}


@pytest.mark.parametrize(
    ("a", "f", "age", "load", "calculated", "roof"),
    [
        pytest.param(1.4, 5, {"age_factor": 0.375}, 7.28, 0.0563, 0.0563, id="II.1: 0.0585"),
        pytest.param(1.05, 3, {"age_days": 1, "accelerator": True}, 9.1, 0.0528, 0.0528, id="II.2"),
        pytest.param(1.2, 5, {"age_factor": 0.38}, 6.24, 0.0444, 0.05, id="III.1"),
    ],
)
def test_worked_examples(a, f, age, load, calculated, roof):
    found = result(spacing_m=a, density_t_m3=2.6, f_mass=f, **age)
    assert found["load_kpa"] == pytest.approx(load)
    assert found["calculated_thickness_m"] == pytest.approx(calculated, abs=1e-4)
    assert found["thickness_m"] == pytest.approx(roof, abs=1e-4)
    assert found["wall_thickness_m"] == 0.03


@pytest.mark.parametrize(
    ("accelerator", "days", "factor"),
    [(False, 1, 0.2), (False, 2.5, 0.3), (False, 3, 0.35), (True, 2, 0.3), (True, 3, 0.4)],
)
def test_table_7(accelerator, days, factor):
    found = result(**BASE | {"age_days": days}, accelerator=accelerator)
    assert found["calculated_thickness_m"] == pytest.approx(0.49 * (7.28 / (1470 * factor)) ** 0.5)


def test_walls_take_half_of_plain_shotcrete_and_all_of_reinforced():
    weak = BASE | {"f_mass": 1}
    plain, reinforced = result(**weak), result(**weak, reinforced=True)
    assert plain["wall_thickness_m"] == pytest.approx(plain["thickness_m"] / 2)
    assert reinforced["wall_thickness_m"] == pytest.approx(plain["thickness_m"] * 0.6**0.5)


def test_the_machine_cut():
    assert result(**BASE, machine_excavation=True)["load_kpa"] == pytest.approx(0.7 * 7.28)


@given(a=st.floats(0.5, 2))
def test_thickness_grows_as_the_spacing_to_the_power_one_and_a_half(a):
    near, far = (result(**BASE | {"spacing_m": x})["calculated_thickness_m"] for x in (a, 4 * a))
    assert far == pytest.approx(8 * near)


@pytest.mark.parametrize(
    ("check", "passing", "failing"),
    [
        ("thickness", {"provided_thickness_m": 0.07}, {"provided_thickness_m": 0.068}),
        (
            "wall_thickness",
            {"provided_wall_thickness_m": 0.035},
            {"provided_wall_thickness_m": 0.03},
        ),
        ("strength_1_day", {"strength_1_day_mpa": 0.7}, {"strength_1_day_mpa": 0.69}),
        ("strength_28_days", {"strength_28_days_mpa": 2.5}, {"strength_28_days_mpa": 2.4}),
        ("adhesion", {"adhesion_mpa": 0.4}, {"adhesion_mpa": 0.39}),
        (
            "adhesion",
            {"adhesion_mpa": 0.2, "ground_tensile_strength_mpa": 0.2},
            {"adhesion_mpa": 0.2, "ground_tensile_strength_mpa": 0.3},
        ),
    ],
)
def test_checks(check, passing, failing):
    assert checks_by_id(answer(**BASE, **passing))[check]["ok"]
    assert not checks_by_id(answer(**BASE, **failing))[check]["ok"]


def test_a_class_below_bt_2_4_fails():
    assert answer(**BASE, tensile_strength_mpa=2.4)["verdict"] is None
    assert answer(**BASE, tensile_strength_mpa=2.3)["verdict"] == "fail"


def test_warnings():
    assert not answer(**BASE)["warnings"]
    poor = answer(**BASE | {"f_mass": 1}, jointing="heavy", stability_category="III")
    assert warning_codes(poor) == {
        "shotcrete_over_10_cm",
        "shotcrete_needs_mesh",
        "shotcrete_needs_accelerator",
    }


def test_an_age_beyond_table_7_needs_a_tested_factor():
    assert refusal(**BASE | {"age_days": 4}) == {"age_days": "out_of_scope"}
    assert refusal(**BASE | {"age_days": None}) == {"age_days": "required"}
    assert result(**BASE | {"age_days": 28}, age_factor=1)["thickness_m"] == 0.05
    assert warning_codes(answer(**BASE, age_factor=1)) == {"unused_input"}


def test_heavily_jointed_rock_passes_only_with_mesh():
    design = BASE | {"jointing": "heavy", "provided_thickness_m": 0.1}
    assert answer(**design)["verdict"] is None
    assert answer(**design, reinforced=True)["verdict"] == "pass"
