import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from tests.support.calling import answer, checks_by_id, refusal, result, warning_codes

CURVE = "convergence/ground-curve"
PHI = math.radians(25.64)
TUTORIAL = {
    "radius_m": 6,
    "in_situ_stress_mpa": 1.62,
    "modulus_mpa": 352.8,
    "poisson": 0.3,
    "cohesion_mpa": 0.4693 * (1 - math.sin(PHI)) / (2 * math.cos(PHI)),
    "friction_angle_deg": 25.64,
}


def wall(**changes):
    return result(CURVE, **TUTORIAL | {"curve_points": 3} | changes)


def test_the_rocsupport_tutorial_unsupported():
    found = wall()
    assert found["plastic_radius_m"] == pytest.approx(13.77, rel=1e-3)  # the inputs are rounded
    assert found["convergence_percent"] == pytest.approx(2.03, abs=0.005)


def test_strong_ground_moves_as_lame_says():
    found = wall(cohesion_mpa=5, support_pressure_mpa=0.2)
    assert found["critical_pressure_mpa"] < 0
    assert found["plastic_radius_m"] == 6
    assert found["displacement_mm"] == pytest.approx(6000 * 1.42 / (352.8 / 1.3))


@pytest.mark.parametrize(("phi", "psi"), [(25.64, 0), (25.64, 10), (35, 35), (0, 0)])
def test_salencon_against_integrating_equilibrium_and_the_flow_rule(phi, psi):
    R, p_0, E, nu, c, p_i = 6, 1.62, 352.8, 0.3, 0.3, 0.1
    k, K = (math.tan(math.radians(45 + angle / 2)) ** 2 for angle in (phi, psi))
    strength = 2 * c * math.sqrt(k)
    p_cr = (2 * p_0 - strength) / (1 + k)

    def slopes(sigma_r, state):
        # r is in plastic radii and falls with σ_r; u is inward, in the same unit.
        r, u = state
        sigma_t = k * sigma_r + strength
        e_r = (1 + nu) / E * ((1 - nu) * (sigma_r - p_0) - nu * (sigma_t - p_0))
        e_t = (1 + nu) / E * ((1 - nu) * (sigma_t - p_0) - nu * (sigma_r - p_0))
        dr = r / (sigma_t - sigma_r)
        return dr, dr * (e_r + K * e_t - K * u / r)

    start = [1, (1 + nu) * (p_0 - p_cr) / E]
    r, u = solve_ivp(slopes, (p_cr, p_i), start, rtol=1e-10, atol=1e-13).y[:, -1]
    found = wall(
        cohesion_mpa=c,
        friction_angle_deg=phi,
        dilation_deg=psi,
        solution="salencon",
        support_pressure_mpa=p_i,
    )
    assert found["plastic_radius_m"] == pytest.approx(R / r, rel=1e-7)
    assert found["displacement_mm"] == pytest.approx(1000 * R * u / r, rel=1e-7)


@given(st.floats(0, 50), st.floats(0.3, 2), st.floats(0, 0.5))
def test_the_solutions_agree_without_dilation(phi, c, nu):
    ground = {"friction_angle_deg": phi, "cohesion_mpa": c, "poisson": nu}
    assert wall(**ground, solution="salencon")["displacement_mm"] == pytest.approx(
        wall(**ground)["displacement_mm"], rel=1e-6
    )


@pytest.mark.parametrize("solution", [{}, {"solution": "salencon", "dilation_deg": 15}])
def test_the_curve_falls_without_a_jump_at_the_critical_pressure(solution):
    found = wall(**solution, curve_points=41)
    curve, p_cr = found["curve"], found["critical_pressure_mpa"]
    assert [curve[i]["support_pressure_mpa"] for i in (0, 1, 40)] == [1.62, p_cr, 0]
    assert curve[-1]["displacement_mm"] == found["displacement_mm"]
    assert all(a["displacement_mm"] < b["displacement_mm"] for a, b in pairwise(curve))
    below = wall(**solution, support_pressure_mpa=p_cr - 1e-9)
    assert below["displacement_mm"] == pytest.approx(curve[1]["displacement_mm"])


@pytest.mark.parametrize("phi", [0, 1e-12, 1e-7, 1e-6])
def test_zero_friction_is_trescas_solution(phi):
    found = wall(friction_angle_deg=phi, cohesion_mpa=0.6)
    assert found["plastic_radius_m"] == pytest.approx(6 * math.exp((1.62 - 0.6) / 1.2))


@pytest.mark.parametrize("solution", ["duncan-fama", "salencon"])
def test_zero_cohesion_needs_a_pressure_and_its_curve_ends_at_closure(solution):
    sand = {"cohesion_mpa": 0, "friction_angle_deg": 30, "solution": solution}
    found = wall(**sand, support_pressure_mpa=0.2025)
    assert found["plastic_radius_m"] == pytest.approx(12)
    assert found["curve"][-1]["displacement_mm"] == pytest.approx(6000)
    assert refusal(CURVE, **TUTORIAL | sand) == {"cohesion_mpa": "out_of_scope"}


def test_an_opening_that_closes_fails():
    answered = answer(CURVE, **TUTORIAL | {"cohesion_mpa": 0.005})
    assert answered["verdict"] == "fail"
    assert not checks_by_id(answered)["stays_open"]["ok"]
    assert warning_codes(answered) == {"large_convergence"}


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"cohesion_mpa": 0, "friction_angle_deg": 0}, "cohesion_mpa", "out_of_scope"),
        ({"dilation_deg": 5}, "dilation_deg", "inconsistent"),
        ({"dilation_deg": 30, "solution": "salencon"}, "dilation_deg", "inconsistent"),
        ({"support_pressure_mpa": 2}, "support_pressure_mpa", "inconsistent"),
    ],
)
def test_refusals(changes, field, code):
    assert refusal(CURVE, **TUTORIAL | changes) == {field: code}
