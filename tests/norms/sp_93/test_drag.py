import pytest

from tests.support.calling import answer, warning_codes

DRAG = "sp-93/drag"
# 2.5 · 0.08² / 0.8 = 0.02 MPa, and 2 · 20 kPa · 0.3 m² = 12 kN.
LADDER = {"front_pressure_mpa": 0.08, "drag_coefficient": 2, "frontal_area_m2": 0.3}


@pytest.mark.parametrize(("capacity", "verdict"), [(12, "pass"), (11.9, "fail"), (None, None)])
def test_the_force_is_held_against_a_capacity(capacity, verdict):
    answered = answer(DRAG, **LADDER, provided_capacity_kn=capacity)
    assert (answered["result"]["force_kn"], answered["verdict"]) == (pytest.approx(12), verdict)


@pytest.mark.parametrize(("distance", "needed"), [(5, True), (5.1, False)])
def test_a_ladder_near_a_building_needs_cover(distance, needed):
    answered = answer(DRAG, **LADDER, building_distance_m=distance, provided_debris_cover=False)
    assert answered["result"]["debris_cover"] is needed
    assert (answered["verdict"] == "fail") is needed


def test_a_coefficient_that_the_table_lacks_warns():
    answered = answer(DRAG, **LADDER | {"drag_coefficient": 0.5})
    assert warning_codes(answered) == {"drag_coefficient_not_in_table"}
