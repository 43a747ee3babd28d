import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from tests.support.calling import refusal, result

COLLAR = "shaft-instruction/collar-load"
SOIL = {"radius_m": 4, "depth_m": 10, "friction_angle_deg": 16, "unit_weight_kn_m3": 20}
LAMBDA_IS_ONE_DEG = math.degrees(math.asin(1 / 3))


def building(bearing=0, weight=1000, near=10):
    sizes = {"near_distance_m": near, "far_distance_m": 30, "width_m": 10}
    return {"weight_kn": weight, "bearing_deg": bearing} | sizes


def surcharge(*buildings):
    return result(COLLAR, **SOIL, buildings=buildings)["surcharge_kpa"]


@given(st.floats(0, 45) | st.just(LAMBDA_IS_ONE_DEG), st.floats(0.1, 80))
def test_the_soil_load_is_the_weight_of_the_slip_cone_summed_by_depth(friction, depth):
    T = math.tan(math.radians(45 - friction / 2))
    arching = 2 * math.tan(math.radians(friction)) / T
    # Each further metre of soil acts as a surcharge on the cone below it.
    summed = solve_ivp(
        lambda h, _: [20 * T**2 * (4 / (4 + h * T)) ** arching], (0, depth), [0], rtol=1e-9
    )
    found = result(COLLAR, **SOIL | {"friction_angle_deg": friction, "depth_m": depth})
    assert found["soil_load_kpa"] == pytest.approx(summed.y[0, -1], rel=1e-5)


@pytest.mark.parametrize("offset", [1e-12, 1e-9, 1e-7, -1e-7, 1e-5])
def test_the_load_is_continuous_where_lambda_is_one(offset):
    at, near = (
        result(COLLAR, **SOIL | {"friction_angle_deg": LAMBDA_IS_ONE_DEG + x})["max_load_kpa"]
        for x in (0, offset)
    )
    assert near == pytest.approx(at, rel=1e-6)


@pytest.mark.parametrize(("distance", "factor"), [(None, 2), (20.01, 2), (20, 3.4), (0, 3.4)])
def test_an_opening_within_20_m_raises_the_load(distance, factor):
    found = result(COLLAR, **SOIL, junction_distance_m=distance)
    assert found["max_load_kpa"] == pytest.approx(1.1 * factor * found["soil_load_kpa"])


def test_a_building_counts_when_its_near_point_is_within_five_radii():
    assert surcharge(building(near=20)) == surcharge(building(near=1)) > 0
    assert surcharge(building(near=20.01)) == 0


def test_buildings_on_perpendicular_axes_give_the_largest_single_share():
    assert surcharge(building(0), building(90, 3000)) == pytest.approx(3 * surcharge(building()))


@given(
    st.lists(st.tuples(st.integers(0, 44), st.integers(100, 9000)), min_size=1, max_size=6),
    st.integers(-180, 180),
)
def test_the_surcharge_is_the_maximum_round_the_ring(placed, turn):
    shares = [(4 * step + turn, weight) for step, weight in placed]
    scanned = max(
        sum(weight * math.cos(math.radians(tenth / 10 - at)) ** 2 for at, weight in shares)
        for tenth in range(1800)
    )
    found = surcharge(*(building(*share) for share in shares))
    assert found == pytest.approx(scanned * surcharge(building(weight=1)), rel=1e-5)


def test_a_building_that_ends_before_it_begins_is_refused():
    errors = refusal(COLLAR, **SOIL, buildings=[building(), building(near=31)])
    assert errors == {"buildings[1].far_distance_m": "inconsistent"}
