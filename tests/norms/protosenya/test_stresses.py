import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.norms.protosenya.lining_load import EXAMPLE
from tests.support.calling import answer, refusal, result, warning_codes

STRESSES = "protosenya/stresses"
FAR = 25 * 500 / 3000
LINING = ("inner_radius_m", "lining_modulus_mpa", "lining_poisson")
GROUND = {name: value for name, value in EXAMPLE.items() if name not in LINING} | {"load_mpa": 0.2}
grounds = st.fixed_dictionaries(
    {
        "power_m": st.floats(0, 2),
        "cohesion_mpa": st.floats(0.6, 3),
        "friction_angle_deg": st.just(0) | st.floats(1, 50),
    }
)


def profile(radii, **changes):
    return result(STRESSES, **GROUND | changes, radius_ratios=radii)["profile"]


@given(grounds, st.floats(1.01, 6))
def test_every_point_is_in_equilibrium_and_obeys_its_law(ground, r):
    inner, point, outer = profile([r - 1e-6, r, r + 1e-6], **ground)
    radial, hoop = point["radial_stress_mpa"], point["hoop_stress_mpa"]
    slope = (outer["radial_stress_mpa"] - inner["radial_stress_mpa"]) / 2e-6
    assert slope == pytest.approx((hoop - radial) / r, rel=1e-5)

    rho, shear = math.radians(ground["friction_angle_deg"]), (hoop - radial) / 2
    strength = (hoop + radial) / 2 * math.sin(rho) + ground["cohesion_mpa"] * math.cos(rho)
    if point["plastic"]:
        assert shear == pytest.approx(strength)
    else:
        assert shear < strength
        strain = point["displacement_mm"] / (1000 * point["radius_m"])
        assert strain == pytest.approx(7e-5 * shear ** (ground["power_m"] + 1))


@pytest.mark.parametrize("rho", [0, 30])
def test_nothing_jumps_at_the_plastic_boundary(rho):
    r_0 = result(STRESSES, **GROUND | {"friction_angle_deg": rho})["plastic_radius_ratio"]
    inside, outside = profile([r_0 - 1e-9, r_0 + 1e-9], friction_angle_deg=rho)
    assert (inside.pop("plastic"), outside.pop("plastic")) == (True, False)
    assert inside == pytest.approx(outside)


def test_linear_ground_before_yield_is_kirschs():
    wall, further = profile([1, 2], power_m=0, cohesion_mpa=20, load_mpa=0)
    assert (wall["radial_stress_mpa"], wall["hoop_stress_mpa"]) == pytest.approx((0, 2 * FAR))
    assert further["hoop_stress_mpa"] == pytest.approx(1.25 * FAR)


def test_the_default_profile_starts_at_the_linings_load_and_holds_the_boundary():
    found = result(STRESSES, **EXAMPLE)
    radii = [point["radius_ratio"] for point in found["profile"]]
    assert radii == sorted(set(radii))
    assert found["plastic_radius_ratio"] in radii
    assert found["profile"][0]["radial_stress_mpa"] == pytest.approx(0.625, abs=5e-4)


def test_a_given_load_excludes_the_lining():
    assert refusal(STRESSES, **EXAMPLE, load_mpa=0.2) == {"load_mpa": "inconsistent"}
    assert warning_codes(answer(STRESSES, **GROUND, face_distance_m=2)) == {"unused_input"}


@pytest.mark.parametrize("changes", [{"load_mpa": 5}, {"load_mpa": 0, "cohesion_mpa": 0}])
def test_a_load_with_no_solution_is_refused(changes):
    assert refusal(STRESSES, **GROUND | changes) == {"load_mpa": "out_of_scope"}
