import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.norms.convergence.ground_curve import EXAMPLE_GROUND
from tests.support.calling import answer, checks_by_id, refusal, result, warning_codes

SUPPORT = "convergence/support"
GROUND = {**EXAMPLE_GROUND, "curve_points": 3}
BOLTS = {"support_capacity_mpa": 0.354, "support_strain_percent": 0.2}
TUTORIAL = {**GROUND, **BOLTS, "face_distance_m": 3}
RING = {
    "provided_thickness_m": 0.15,
    "lining_modulus_mpa": 30_000,
    "lining_poisson": 0.25,
    "material_strength_mpa": 100,
}


def test_the_rocsupport_tutorial():
    answered = answer(SUPPORT, **TUTORIAL)
    found = answered["result"]
    assert found["safety_factor"] == pytest.approx(1.84, abs=0.005)
    assert found["plastic_radius_m"] == pytest.approx(10.01, rel=1e-3)
    assert found["convergence_percent"] == pytest.approx(0.99, abs=0.005)
    assert answered["verdict"] == "pass"
    assert warning_codes(answered) == {"wide_plastic_zone"}


def test_harrison_and_hudsons_ring_in_elastic_ground():
    ground = {"radius_m": 1.85, "in_situ_stress_mpa": 20, "modulus_mpa": 5000, "poisson": 0.25}
    found = result(
        SUPPORT, **GROUND | ground | RING | {"cohesion_mpa": 50, "initial_displacement_mm": 1}
    )
    assert found["stiffness_mpa_m"] * 1.85 == pytest.approx(2780, abs=5)
    assert found["displacement_mm"] == pytest.approx(5.9, abs=0.05)
    assert found["support_pressure_mpa"] == pytest.approx(7.3, abs=0.05)
    assert found["capacity_mpa"] == pytest.approx(100 * (1.85**2 - 1.7**2) / (2 * 1.85**2))


@given(st.floats(0, 30), st.floats(1, 5000), st.floats(0.1, 2))
def test_the_meeting_point_lies_on_both_curves(distance, stiffness, cohesion):
    ground = GROUND | {"cohesion_mpa": cohesion}
    support = {"support_capacity_mpa": 2, "support_stiffness_mpa_m": stiffness}
    found = result(SUPPORT, **ground, **support, face_distance_m=distance)
    p, u = found["support_pressure_mpa"], found["displacement_mm"]
    start, end = (point["displacement_mm"] for point in found["support_curve"])
    assert u == pytest.approx(start + (end - start) * p / 2)
    assert (
        u == result("convergence/ground-curve", **ground, support_pressure_mpa=p)["displacement_mm"]
    )


def test_curves_that_never_meet_fail_and_say_what_would_work():
    weak = {"support_capacity_mpa": 0.05, "support_stiffness_mpa_m": 30, "face_distance_m": 3}
    answered = answer(SUPPORT, **GROUND, **weak)
    found = answered["result"]
    assert answered["verdict"] == "fail"
    assert "curves_do_not_meet" in warning_codes(answered)
    assert found["safety_factor"] < 1
    assert [found[name] for name in ("support_pressure_mpa", "displacement_mm")] == [None, None]
    enough = weak | {"support_capacity_mpa": found["required_capacity_mpa"]}
    assert answer(SUPPORT, **GROUND, **enough)["verdict"] == "pass"


def test_a_combined_support_adds_stiffness_and_fails_with_its_first_member():
    ring = RING | {"material_strength_mpa": 30}
    alone = result(SUPPORT, **GROUND, **ring, face_distance_m=3)
    both = result(SUPPORT, **TUTORIAL, **ring)
    crushing_m = alone["capacity_mpa"] / alone["stiffness_mpa_m"]
    assert crushing_m < 0.012
    assert both["stiffness_mpa_m"] == pytest.approx(alone["stiffness_mpa_m"] + 0.354 / 0.012)
    assert both["capacity_mpa"] == pytest.approx(alone["capacity_mpa"] + 29.5 * crushing_m)


def test_a_support_set_too_late_takes_no_load():
    answered = answer(SUPPORT, **GROUND, **BOLTS, initial_displacement_mm=500)
    assert answered["result"]["support_pressure_mpa"] == 0
    assert answered["result"]["safety_factor"] is None
    assert warning_codes(answered) == {"support_not_loaded"}


@pytest.mark.parametrize(
    ("limit", "check"),
    [
        ({"required_safety_factor": 2}, "capacity"),
        ({"allowed_convergence_percent": 0.9}, "convergence"),
    ],
)
def test_the_designers_limits_are_checked(limit, check):
    assert not checks_by_id(answer(SUPPORT, **TUTORIAL, **limit))[check]["ok"]


def test_ground_without_cohesion_needs_the_initial_displacement():
    sand = GROUND | BOLTS | {"cohesion_mpa": 0, "support_capacity_mpa": 1}
    assert refusal(SUPPORT, **sand, face_distance_m=3) == {"face_distance_m": "out_of_scope"}
    found = result(SUPPORT, **sand, initial_displacement_mm=50)
    assert found["displacement_mm"] == pytest.approx(50 + 12 * found["support_pressure_mpa"])
    assert found["unsupported_displacement_mm"] is None


@pytest.mark.parametrize(
    ("inputs", "errors"),
    [
        (GROUND, {"face_distance_m": "required", "support_capacity_mpa": "required"}),
        (TUTORIAL | {"initial_displacement_mm": 1}, {"face_distance_m": "inconsistent"}),
        (TUTORIAL | {"support_stiffness_mpa_m": 9}, {"support_stiffness_mpa_m": "inconsistent"}),
        (
            TUTORIAL | {"provided_thickness_m": 0.2, "lining_poisson": 0.2},
            {"lining_modulus_mpa": "required", "material_strength_mpa": "required"},
        ),
        (
            TUTORIAL | RING | {"provided_thickness_m": 2, "radius_m": 2},
            {"provided_thickness_m": "inconsistent"},
        ),
    ],
)
def test_refusals(inputs, errors):
    assert refusal(SUPPORT, **inputs) == errors
