"""Clauses 3.3, 3.6 and 4.2. Expected values are printed, or found by separate arithmetic."""

from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import calling
from tests.support.calling import warning_codes

ID = "vsn-49-86/rock-pressure"
ROCK = {
    "span_m": 10,
    "height_m": 6,
    "density_t_m3": 2.5,
    "f_mass": 6,
    "jointing": "medium",
    "service_months": 1,
}
WEAK = {**ROCK, "f_mass": 1}
answer, result, refusal = (
    partial(f, ID) for f in (calling.answer, calling.result, calling.refusal)
)


@pytest.mark.parametrize(
    ("b", "h", "rho", "f", "phi", "months", "zone", "vertical", "horizontal"),
    [
        pytest.param(11, 7.8, 2.6, 3, 72, 5, 2.245, 58.37, 4.01, id="App. 2 II.2: 50.7 printed"),
        pytest.param(5.3, 4.45, 2.2, 1.5, 60, 5, 2.562, 39.45, 7.56, id="App. 4.1: 2.51 printed"),
        pytest.param(8.5, 6.6, 2.5, 3, 75, 1, 1.706, 42.66, 2.17, id="App. 4.2: 44 printed"),
        pytest.param(8.5, 6.6, 2.3, 2, 70, 1, 2.707, 62.26, 4.30, id="App. 4.2, second section"),
        pytest.param(4, 4, 2.2, 2, 63, 5, 1.480, 22.79, 4.41, id="App. 5"),
        pytest.param(6.1, 5.95, 2.45, 1.5, 57, 5, 3.208, 62.10, 13.29, id="App. 6: 13.7 printed"),
    ],
)
def test_worked_examples(b, h, rho, f, phi, months, zone, vertical, horizontal):
    found = result(
        span_m=b,
        height_m=h,
        density_t_m3=rho,
        f_mass=f,
        friction_angle_deg=phi,
        service_months=months,
    )
    factors = (1.5, 1.2) if months > 2 else (1, 1)
    assert found["zone_height_m"] == pytest.approx(zone, abs=1e-3)
    assert found["vertical_kpa"] == pytest.approx(vertical, abs=0.01)
    assert found["horizontal_kpa"] == pytest.approx(horizontal, abs=0.01)
    assert found["design_vertical_kpa"] == pytest.approx(factors[0] * vertical, abs=0.02)
    assert found["design_horizontal_kpa"] == pytest.approx(factors[1] * horizontal, abs=0.02)


def test_the_friction_angle_is_the_arctangent_of_f():
    # At f = 1 it is 45°, and tan 22.5° = √2 − 1.
    assert result(**WEAK)["zone_span_m"] == pytest.approx(10 + 12 * (2**0.5 - 1))


@pytest.mark.parametrize(
    ("f", "factors", "gap"),
    [
        (4, (0.2, 0.25, 0.3), False),
        (4.99, (0.2, 0.25, 0.3), True),
        (5, (0.1, 0.2, 0.25), False),
        (8, (0.1, 0.2, 0.25), False),
        (9.99, (0.1, 0.2, 0.25), True),
        (10, (0.05, 0.1, 0.15), False),
        (25, (0.05, 0.1, 0.15), False),
    ],
)
def test_table_2_is_entered_with_the_sample(f, factors, gap):
    for jointing, k_a in zip(("slight", "medium", "heavy"), factors, strict=True):
        answered = answer(**ROCK | {"f_mass": 4, "f_sample": f, "jointing": jointing})
        assert answered["result"]["zone_height_m"] == pytest.approx(10 * k_a)
        assert answered["result"]["design_horizontal_kpa"] == 0
        assert warning_codes(answered) == ({"table_2_gap"} if gap else set())


def test_the_mass_chooses_the_formula():
    assert result(**ROCK | {"f_mass": 3.99, "f_sample": 8})["zone"] == "arch"
    assert result(**ROCK | {"f_mass": 4})["zone"] == "disturbed"


@pytest.mark.parametrize(("b", "beta"), [(3, 0.7), (5.5, 0.7), (6.5, 0.85), (7.5, 1), (12, 1)])
def test_the_span_factor(b, beta):
    assert result(**ROCK | {"span_m": b})["vertical_kpa"] == pytest.approx(beta * 25 * 0.2 * b)


@pytest.mark.parametrize(
    ("months", "arch", "zone", "side"),
    [(1, 1, 1, 1), (1.01, 1.25, 1.05, 1.1), (2, 1.25, 1.05, 1.1), (2.01, 1.5, 1.1, 1.2)],
)
def test_table_3(months, arch, zone, side):
    weak, rock = (
        result(**WEAK | {"service_months": months}),
        answer(**ROCK | {"service_months": months}),
    )
    assert weak["design_vertical_kpa"] == pytest.approx(arch * weak["vertical_kpa"])
    assert weak["design_horizontal_kpa"] == pytest.approx(side * weak["horizontal_kpa"])
    assert rock["result"]["design_vertical_kpa"] == pytest.approx(zone * 50)
    assert ("load_factor_inferred" in warning_codes(rock)) == (months > 2)


def test_a_supplied_factor_replaces_the_inferred_one():
    answered = answer(**ROCK | {"service_months": 6, "vertical_load_factor": 1.3})
    assert answered["result"]["design_vertical_kpa"] == pytest.approx(65)
    assert warning_codes(answered) == {"long_service"}


def test_note_1_the_zone_is_no_less_than_the_thaw():
    assert result(**ROCK, thaw_depth_m=1)["zone_height_m"] == pytest.approx(2)
    assert result(**ROCK | {"f_mass": 12}, thaw_depth_m=1.4)["vertical_kpa"] == pytest.approx(35)


def test_note_2_cuts_a_zone_deeper_than_one_and_a_half_metres():
    slight = ROCK | {"jointing": "slight"}
    assert result(**slight | {"span_m": 15})["vertical_kpa"] == pytest.approx(37.5)
    assert result(**slight | {"span_m": 16})["vertical_kpa"] == pytest.approx(0.8 * 40)


def test_note_3_cuts_the_vertical_pressure_only():
    blasted, cut = result(**WEAK), result(**WEAK, machine_excavation=True)
    assert cut["vertical_kpa"] == pytest.approx(0.7 * blasted["vertical_kpa"])
    assert cut["horizontal_kpa"] == blasted["horizontal_kpa"]


def test_a_measured_zone_needs_no_jointing():
    assert result(**ROCK | {"jointing": None}, disturbed_zone_m=3)["vertical_kpa"] == pytest.approx(
        75
    )


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        (WEAK | {"disturbed_zone_m": 1}, "unused_input"),
        (ROCK | {"friction_angle_deg": 70}, "unused_input"),
        (ROCK | {"horizontal_load_factor": 1.2}, "unused_input"),
        (WEAK | {"friction_angle_deg": 46.1}, "friction_above_arctan_f"),
        (WEAK | {"friction_angle_deg": 45.9}, None),
        # The arch is (10 + 12 · 0.162) / 6 = 1.99 m, and Table 2 gives 2.5 m, or 1 m.
        (ROCK | {"f_mass": 3}, "arch_lower_than_disturbed_zone"),
        (ROCK | {"f_mass": 3, "f_sample": 10}, None),
        (ROCK | {"f_sample": 5}, "mass_stronger_than_sample"),
        (ROCK | {"height_m": 9}, "high_walls"),
        (ROCK | {"height_m": 9, "wall_height_m": 6.1}, "high_walls"),
        (ROCK | {"height_m": 9, "wall_height_m": 6}, None),
    ],
)
def test_warnings(inputs, code):
    assert warning_codes(answer(**inputs)) == {code} - {None}


def test_refusals():
    assert refusal(**ROCK | {"jointing": None}) == {"jointing": "required"}
    assert refusal(**ROCK, f_sample=3) == {"f_sample": "out_of_scope"}
    assert refusal(**ROCK, wall_height_m=7) == {"wall_height_m": "inconsistent"}
    assert refusal(**ROCK | {"density_t_m3": 25}) == {"density_t_m3": "out_of_range"}


@given(f=st.floats(0.3, 3.5), b=st.floats(2, 20))
def test_an_arch_presses_more_when_wider_or_weaker(f, b):
    base, wider, stronger = (
        result(**ROCK | {"f_mass": f + df, "span_m": b + db})
        for df, db in ((0, 0), (0, 0.3), (0.3, 0))
    )
    for name in ("vertical_kpa", "horizontal_kpa"):
        assert stronger[name] < base[name] < wider[name]
