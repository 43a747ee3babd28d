"""The norm's formulas in kgf/cm², typed apart from their twins in MPa."""

import pytest

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, result

KGF_CM2 = 0.1


def step(calculator, number, **changes):
    steps = answer(calculator, **CALCULATORS[calculator].example | changes)["steps"]
    return next(step["value"] for step in steps if step["number"] == number)


@pytest.mark.parametrize("p", [0.1, 1, 3, 20])
def test_reflection_and_drag(p):
    shock = {"surface_pressure_mpa": p * KGF_CM2, "reference_pressure_mpa": 0.3, "stages": []}
    reflected = result("sp-93/blast-path", **shock)["reflected_pressure_mpa"]
    assert reflected == pytest.approx((2 * p + 6 * p**2 / (p + 7.2)) * KGF_CM2)

    drag = result(
        "sp-93/drag", front_pressure_mpa=p * KGF_CM2, drag_coefficient=1.4, frontal_area_m2=0.2
    )
    head = 2.5 * p**2 / (p + 7.2)
    assert drag["dynamic_pressure_mpa"] == pytest.approx(head * KGF_CM2)
    assert drag["force_kn"] == pytest.approx(1e4 * 1.4 * head * 0.2 / 100)


def test_weights_of_rock_and_soil():
    overburden = step("sp-93/contour", "6.12", unit_weight_kn_m3=26, depth_m=210)
    assert overburden == pytest.approx(1e-4 * 2600 * 210 * KGF_CM2)

    # The contour stands, so the fall is the 0.2 · 4.2 m of blasting.
    fall = step("sp-93/rockfall", "6.16", depth_m=50, roof_unit_weight_kn_m3=27)
    assert fall / 1000 == pytest.approx(1e-4 * 2700 * 0.84 * KGF_CM2)

    thin = {"roof_thickness_m": 12, "soil_thickness_m": 9, "soil_unit_weight_kn_m3": 18}
    assert step("sp-93/roof", "6.23", **thin) == pytest.approx(1e-4 * 1800 * 9 * KGF_CM2)
    assert step("sp-93/roof", "6.24", **thin) == pytest.approx(1e-4 * 2300 * 12 * KGF_CM2)
    layer = step("sp-93/roof", "6.28", crosscut_width_m=4, bearing_layer_unit_weight_kn_m3=24)
    assert layer == pytest.approx(1e-4 * 2400 * (8**2 + 4**2) / (2 * 1.5) * KGF_CM2)


@pytest.mark.parametrize(
    ("rock", "row"),
    [
        ("gypsum", {100: 0.8, 400: 1.2}),
        ("sawn-limestone", {20: 0.3, 50: 0.5, 100: 0.7}),
        ("sandstone", {100: 0.6, 300: 0.8, 500: 1.0, 1000: 1.4, 1500: 1.6}),
        ("igneous-metamorphic", {200: 1.0, 500: 1.2, 1000: 1.5, 2000: 2.0}),
    ],
)
def test_impedance_times_a_velocity_in_cm_s(rock, row):
    for strength, impedance in row.items():
        given = {"compressive_strength_mpa": strength / 10, "tensile_strength_mpa": 1}
        stress = step("sp-93/contour", "6.9", rock=rock, vertical_velocity_m_s=0.3, **given)
        assert stress == pytest.approx(impedance * 30 * KGF_CM2)
