import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from rocknorms.norms.protosenya.lining_load import EXAMPLE as EXAMPLE_2
from tests.support.calling import answer, refusal, result, warning_codes

LOAD = "protosenya/lining-load"
EXAMPLE_1 = {k: v for k, v in EXAMPLE_2.items() if "power" not in k} | {"modulus_mpa": 20_000}
FAR = 25 * 500 / 3000
COMPLIANCE = ((3.4**2 + 9) / (3.4**2 - 9) + 0.25) / 20_000


def printed_equations(P, B, m, K=1.0, rho=30.0, face=1.0):
    """r₀ by (13), and the left side less the right of (19), or of (21) where r₀ < 1."""
    s, shift = math.sin(math.radians(rho)), K / math.tan(math.radians(rho))
    alpha = 2 * s / (1 - s)
    r_0 = ((1 - s) * (FAR + shift) / ((1 + m * s) * (P + shift))) ** (1 / alpha)
    ground = B * r_0**2 * (alpha / 2 * (P + shift) * r_0**alpha) ** (m + 1)
    if r_0 < 1:
        ground = B * ((FAR - P) / (1 + m)) ** (1 + m)
    return r_0, ground - P * COMPLIANCE * face


@pytest.mark.parametrize(
    ("inputs", "law", "regime", "load", "ratio", "printed_load"),
    [
        (EXAMPLE_1, (1.25 / 20_000, 0), "elastic-plastic", 0.570, 1.132, 0.28),
        (EXAMPLE_2, (7e-5, 0.32), "nonlinear-plastic", 0.625, 1.039, 0.11),
    ],
)
def test_the_examples_follow_the_equations_and_not_the_print(
    inputs, law, regime, load, ratio, printed_load
):
    found = result(LOAD, **inputs)
    assert found["regime"] == regime
    assert found["load_mpa"] == pytest.approx(load, abs=5e-4)
    assert found["plastic_radius_ratio"] == pytest.approx(ratio, abs=5e-4)
    # At the printed load the ground moves over twice as far as the lining.
    assert printed_equations(printed_load, *law)[1] > printed_load * COMPLIANCE


@given(st.floats(0, 2), st.floats(0.01, 3), st.floats(10, 50), st.floats(0, 5))
def test_the_load_is_the_root_of_the_printed_equations(m, K, rho, distance):
    changes = {"power_m": m, "cohesion_mpa": K, "friction_angle_deg": rho}
    found = result(LOAD, **EXAMPLE_2 | changes, face_distance_m=distance, face_decay_per_m=0.4)
    known = 7e-5, m, K, rho, math.exp(0.4 * distance)
    P = brentq(lambda P: printed_equations(P, *known)[1], 0, FAR, xtol=1e-14)
    assert found["load_mpa"] == pytest.approx(P, rel=1e-9)
    assert found["plastic_radius_ratio"] == pytest.approx(max(1, printed_equations(P, *known)[0]))


def test_elastic_ground_shares_the_stress_with_the_lining_as_two_springs():
    found = result(LOAD, **EXAMPLE_1 | {"cohesion_mpa": 20})
    assert (found["regime"], found["plastic_radius_ratio"]) == ("elastic", 1)
    assert found["load_mpa"] == pytest.approx(FAR / (1 + COMPLIANCE * 20_000 / 1.25))


@pytest.mark.parametrize(
    ("inputs", "m", "kind"), [(EXAMPLE_1, 0, "elastic"), (EXAMPLE_2, 0.32, "nonlinear")]
)
def test_the_regimes_meet_where_the_plastic_zone_is_born(inputs, m, kind):
    P = result(LOAD, **inputs | {"cohesion_mpa": 20})["load_mpa"]
    K = ((1 + m / 2) * P - FAR / 2) / (0.5 - (1 + m / 2)) * math.tan(math.radians(30))
    weaker, stronger = (result(LOAD, **inputs | {"cohesion_mpa": K + d}) for d in (-1e-9, 1e-9))
    assert (weaker["regime"], stronger["regime"]) == (f"{kind}-plastic", kind)
    assert weaker["load_mpa"] == pytest.approx(stronger["load_mpa"], rel=1e-8)
    assert weaker["plastic_radius_ratio"] == pytest.approx(1)


@pytest.mark.parametrize(("phi", "c"), [(30, 1), (0, 4), (35, 0)])
def test_linear_incompressible_ground_is_the_classical_solution(phi, c):
    ground = {"poisson": 0.5, "modulus_mpa": 9000, "friction_angle_deg": phi, "cohesion_mpa": c}
    ring = {"lining_modulus_mpa": 20_000, "lining_poisson": 0.25, "material_strength_mpa": 400}
    found = answer(LOAD, **EXAMPLE_1 | ground | ring, ring_formula="plane-strain")
    classical = result(
        "convergence/support",
        **ground | ring,
        radius_m=3.4,
        in_situ_stress_mpa=12.5,
        provided_thickness_m=0.4,
        initial_displacement_mm=0,
    )
    assert not found["warnings"]
    assert found["result"]["load_mpa"] == pytest.approx(classical["support_pressure_mpa"])
    for name in ("plastic_radius_m", "displacement_mm"):
        assert found["result"][name] == pytest.approx(classical[name])


def test_the_printed_ring_is_flagged_and_takes_less_load():
    printed = answer(LOAD, **EXAMPLE_1)
    assert warning_codes(printed) == {"printed_ring_formula"}
    lame = result(LOAD, **EXAMPLE_1, ring_formula="plane-strain")
    assert printed["result"]["load_mpa"] < lame["load_mpa"]


def test_the_lining_is_checked_against_its_strength():
    answered = answer(LOAD, **EXAMPLE_1, material_strength_mpa=5)
    assert answered["result"]["lining_stress_mpa"] == pytest.approx(0.570 * 23.12 / 2.56, rel=1e-3)
    assert answered["verdict"] == "fail"


@pytest.mark.parametrize("changes", [{"depth_m": 0}, {"poisson": 0}])
def test_no_horizontal_stress_gives_no_load(changes):
    assert result(LOAD, **EXAMPLE_1 | changes)["load_mpa"] == 0


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"power_m": 0.3, "power_b": 1e-4}, "modulus_mpa", "inconsistent"),
        ({"modulus_mpa": None}, "modulus_mpa", "required"),
        ({"modulus_mpa": None, "power_m": 0.3}, "power_b", "required"),
        ({"face_distance_m": 2}, "face_decay_per_m", "required"),
        ({"outer_radius_m": 3}, "outer_radius_m", "inconsistent"),
        ({"cohesion_mpa": 0, "friction_angle_deg": 0}, "cohesion_mpa", "out_of_scope"),
        (
            {"cohesion_mpa": 0, "face_distance_m": 200, "face_decay_per_m": 3},
            "face_distance_m",
            "out_of_scope",
        ),
    ],
)
def test_refusals(changes, field, code):
    inputs = {name: x for name, x in (EXAMPLE_1 | changes).items() if x is not None}
    assert refusal(LOAD, **inputs) == {field: code}
