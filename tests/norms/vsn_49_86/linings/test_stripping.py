from functools import partial

import pytest

from rocknorms.norms.vsn_49_86.linings import stripping
from rocknorms.norms.vsn_49_86.linings.monolithic import tensile_stress
from tests.support import calling
from tests.support.calling import warning_codes

answer, result, refusal = (
    partial(call, "vsn-49-86/stripping-age", **stripping.stripping_age.example)
    for call in (calling.answer, calling.result, calling.refusal)
)


def curve(*points):
    return [{"age_hours": age, "strength_percent": share} for age, share in points]


@pytest.mark.parametrize(("k_c", "percent"), [(1, 11.3), (2, 22.6)])
def test_appendix_6_from_its_printed_forces(k_c, percent):
    """The print leaves out the k_c = 2 of its own rule."""
    stress = tensile_stress(9.54, 38.9, 0.5)
    assert (stress, tensile_stress(9, 35, 0.5)) == pytest.approx((0.1512, 0.146), rel=1e-3)
    strength = stripping.strength_to_strip(k_c, stress)
    assert stripping.share_of_strength(strength, 0.765) == pytest.approx(percent, abs=0.05)


def test_appendix_6_from_its_data_with_an_even_modulus():
    found = result(tensile_strength_mpa=0.765, springing_modulus_ratio=1)
    assert found["half_angle_deg"] == pytest.approx(36 + 9 / 60 + 48 / 3600, abs=1e-3)
    forces = found["springing_moment_knm"], found["springing_thrust_kn"]
    assert forces == pytest.approx((-9.54, 38.9), rel=0.05)
    share = found["required_strength_percent"]
    assert share == pytest.approx(22.6, rel=0.06)
    assert found["stripping_age_hours"] == pytest.approx(16 + (share - 20) / 2)
    assert found["bolting_age_hours"] == 18


def test_stripping_at_the_printed_eight_hours_fails():
    assert answer()["verdict"] == "pass"
    assert answer(provided_age_hours=8)["verdict"] == "fail"


def test_the_default_moduli_need_more_strength_than_an_even_one():
    even, default = result(springing_modulus_ratio=1), result()
    assert default["springing_moment_knm"] < even["springing_moment_knm"] < 0
    assert default["tensile_stress_mpa"] > even["tensile_stress_mpa"] > 0.1512


def test_the_curve_is_never_extended():
    assert result(hardening=curve((12, 40), (24, 60)))["stripping_age_hours"] == 12
    short = answer(hardening=curve((4, 6), (8, 12)))
    assert (short["verdict"], short["result"]["stripping_age_hours"]) == ("fail", None)
    assert warning_codes(short) == {"strength_not_reached"}


def test_without_a_curve_the_strength_alone_is_given():
    answered = answer(hardening=None, provided_age_hours=None)
    assert (answered["verdict"], answered["result"]["stripping_age_hours"]) == (None, None)
    assert answered["result"]["required_strength_percent"] == result()["required_strength_percent"]


def test_a_roof_with_no_tension_is_not_passed():
    answered = answer(inner_radius_m=10, thickness_m=0.1)
    assert (answered["verdict"], warning_codes(answered)) == (None, {"no_tension"})


def test_refusals():
    assert refusal(hardening=None) == {"hardening": "required"}
    assert refusal(hardening=curve((4, 6), (8, 5))) == {"hardening[1]": "inconsistent"}
    assert refusal(hardening=curve((4, 6), (4, 9))) == {"hardening[1]": "inconsistent"}
