"""The contour of an extended working, and the rock that falls from it."""

from math import cos, radians, sin

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, refusal, result, warning_codes

CONTOUR, ROCKFALL = "sp-93/contour", "sp-93/rockfall"
# σ_0 = 5 MPa and ξ = 0.25.
GROUND = {
    "shape": "circle",
    "span_m": 4,
    "height_m": 4,
    "depth_m": 200,
    "unit_weight_kn_m3": 25,
    "poisson": 0.2,
    "compressive_strength_mpa": 30,
    "tensile_strength_mpa": 2,
}
FALLOUT = {"purpose": "fallout", **GROUND}
# 1.1σ_в + σ_cz = 3.1 MPa and σ_cx = 1 MPa.
WAVE = {
    "rock": "saline",
    "impedance_mpa_s_m": 10,
    "wave_pressure_mpa": 1,
    "vertical_velocity_m_s": 0.2,
    "horizontal_velocity_m_s": 0.1,
}
SHELTER = {"purpose": "shelter", **GROUND, **WAVE}
CALM = {"wave_pressure_mpa": 0, "vertical_velocity_m_s": 0, "horizontal_velocity_m_s": 0}


def kirsch(vertical, horizontal):
    """Hoop stress at 0°, 30°, 60° and 90° from the crown of a round hole."""
    angles = (0, 30, 60, 90)
    return [
        vertical + horizontal - 2 * (vertical - horizontal) * cos(radians(2 * a)) for a in angles
    ]


def in_section(vertical, along, across, incline):
    """The stresses in the plane of an inclined section, by turning the tensor."""
    normal = np.array([cos(radians(incline)), sin(radians(incline))])
    return normal @ np.diag([vertical, along]) @ normal, across


def stresses(name, **inputs):
    return [point[f"{name}_stress_mpa"] for point in result(CONTOUR, **inputs)["points"]]


def test_the_weight_of_the_rock_gives_kirschs_stresses():
    answered = answer(CONTOUR, **FALLOUT)
    found = answered["result"]
    assert [p["static_stress_mpa"] for p in found["points"]] == pytest.approx(kirsch(5, 1.25))
    assert (found["max_compression_mpa"], found["max_tension_mpa"]) == pytest.approx((13.75, 1.25))
    assert (answered["verdict"], answered["warnings"]) == ("pass", [])


@pytest.mark.parametrize("incline", [0, 18, 90])
def test_both_waves_add_to_it_as_laterally_confined_plane_waves(incline):
    down = 5 + 3.1
    vertical, driven, confined = down + 0.25 * 1, 0.25 * down + 1, 0.25 * (down + 1)
    along = kirsch(*in_section(vertical, driven, confined, incline))
    across = kirsch(*in_section(vertical, confined, driven, incline))
    assert stresses("along", **SHELTER, incline_deg=incline) == pytest.approx(along)
    assert stresses("across", **SHELTER, incline_deg=incline) == pytest.approx(across)


def test_hard_rock_divides_the_waves_share_by_the_factor_for_its_sign():
    crown, *_, wall = stresses("along", **SHELTER | {"rock": "other"})
    wave = kirsch(3.1 + 0.25, 0.25 * 4.1)
    assert (crown, wall) == pytest.approx((-1.25 + wave[0] / 1.5, 13.75 + wave[3] / 1.3))


@given(
    st.sampled_from(["rectangle", "three-centred", "one-centred"]),
    st.floats(4, 5.6),
    st.floats(0, 90),
    st.floats(0, 0.5),
)
def test_a_shelter_with_no_wave_is_a_fallout_shelter(shape, span, incline, poisson):
    varied = {"shape": shape, "span_m": span, "incline_deg": incline, "poisson": poisson}
    calculate = CALCULATORS[CONTOUR].calculate
    calm = calculate(SHELTER | CALM | varied | {"rock": "other"})
    assert calm["checks"] == calculate(FALLOUT | varied)["checks"]
    assert calm["warnings"] == []


def test_a_wave_cannot_rescue_a_contour_that_fails_under_its_own_weight():
    sideways = CALM | {"horizontal_velocity_m_s": 0.5, "tensile_strength_mpa": 1}
    answered = answer(CONTOUR, **SHELTER | sideways)
    crown = answered["result"]["points"][0]
    assert min(crown["along_stress_mpa"], crown["across_stress_mpa"]) > 0
    assert (answered["verdict"], warning_codes(answered)) == ("fail", {"static_state_governs"})


@pytest.mark.parametrize(
    ("shape", "span", "factors"),
    [
        ("rectangle", 3, [(-0.9, 1.7), (1.7, -0.9)]),
        ("rectangle", 7.5, [(-0.9, 1.35), (2.25, -0.9)]),
        ("three-centred", 4.2, [(-1, 2.5), (-0.3, 2.0), (2.7, -0.9)]),
        ("one-centred", 3.6, [(-0.9, 2.95), (0.9, 1.15), (2.4, -0.95)]),
    ],
)
def test_other_shapes(shape, span, factors):
    found = stresses("static", **FALLOUT | {"shape": shape, "span_m": span, "height_m": 3})
    assert found == pytest.approx([5 * K_p + 1.25 * K_q for K_p, K_q in factors])


def test_the_design_depth_may_exceed_the_true_one():
    assert stresses("static", **FALLOUT, depth_factor=1.5) == pytest.approx(kirsch(7.5, 1.875))


@pytest.mark.parametrize(
    ("rock", "weakness", "strength", "tension", "codes"),
    [
        ("igneous-metamorphic", None, 110, 4.4, set()),
        ("argillite", "coal-partings", 10, 1.4, set()),
        ("siltstone", "slickensides", 50, 1.0, set()),
        ("siltstone", "coal-partings", 50, 1.0, set()),
        ("sandstone", "coal-partings", 90, 2.8, {"two_table_rows"}),
        ("sandstone", "coal-partings", 140, 11.2, {"doubtful_tensile_strength"}),
        ("sandstone", "plant-detritus", 110, 6.0, {"two_table_rows"}),
        ("rock-salt", "slickensides", 30, 1.2, {"unused_input"}),
    ],
)
def test_tensile_strength_from_the_table(rock, weakness, strength, tension, codes):
    tabled = {"tensile_strength_mpa": None, "compressive_strength_mpa": strength}
    answered = answer(CONTOUR, **FALLOUT | tabled, rock=rock, weakness=weakness)
    assert answered["result"]["tensile_strength_mpa"] == pytest.approx(tension)
    assert warning_codes(answered) == codes


UNTESTED = {"tensile_strength_mpa": None}


@pytest.mark.parametrize(
    ("inputs", "faults"),
    [
        (FALLOUT | {"span_m": 5}, {"span_m": "inconsistent"}),
        (FALLOUT | {"shape": "one-centred", "span_m": 6}, {"span_m": "out_of_scope"}),
        (FALLOUT | {"shape": "rectangle", "span_m": 3}, {"span_m": "out_of_scope"}),
        (FALLOUT | {"tensile_strength_mpa": 31}, {"tensile_strength_mpa": "inconsistent"}),
        (FALLOUT | UNTESTED, {"tensile_strength_mpa": "required"}),
        (FALLOUT | UNTESTED | {"rock": "permafrost"}, {"tensile_strength_mpa": "required"}),
        (FALLOUT | UNTESTED | {"rock": "argillite"}, {"weakness": "required"}),
        (
            FALLOUT | UNTESTED | {"rock": "sawn-limestone"},
            {"compressive_strength_mpa": "out_of_scope"},
        ),
        (FALLOUT | {"purpose": "shelter"}, dict.fromkeys(["rock", *CALM], "required")),
        (SHELTER | {"rock": "coal", "impedance_mpa_s_m": None}, {"impedance_mpa_s_m": "required"}),
        (
            SHELTER | {"compressive_strength_mpa": 41, "impedance_mpa_s_m": None},
            {"compressive_strength_mpa": "out_of_scope"},
        ),
    ],
)
def test_refusals(inputs, faults):
    assert refusal(CONTOUR, **inputs) == faults


def test_a_wave_given_for_a_fallout_shelter_is_not_dropped_in_silence():
    assert warning_codes(answer(CONTOUR, **FALLOUT, wave_pressure_mpa=1)) == {"unused_input"}


# The wall carries 3 · 8.35 − 2.275 = 22.775 MPa, and the crown 1.525 MPa of tension.
SUPPORTED = {**GROUND, **WAVE, "blasted": False, "support_weight_kpa": 4, "rise_time_s": 0.1}


@pytest.mark.parametrize(
    ("changes", "height"),
    [
        ({}, 0),
        ({"blasted": True}, 0.8),
        ({"compressive_strength_mpa": 15}, 1.2 * (1 - 15 / 22.775)),
        ({"compressive_strength_mpa": 15, "tensile_strength_mpa": 0.5}, 1.2 * (1 - 0.5 / 1.525)),
        ({"compressive_strength_mpa": 15, "blasted": True}, 1.2 * (1 - 15 / 22.775) + 0.8),
    ],
)
def test_the_fall_follows_the_stress_that_is_worst_for_its_strength(changes, height):
    assert result(ROCKFALL, **SUPPORTED | changes)["fall_height_m"] == pytest.approx(height)


def test_loads_on_an_inclined_support():
    found = result(ROCKFALL, **SUPPORTED | {"blasted": True, "incline_deg": 15})
    c, s, weight = cos(radians(15)), sin(radians(15)), 1.1 * (25 * 0.8 + 4)
    assert found["roof_load_kpa"] == pytest.approx(weight * (c + (0.2 * c + 0.1 * s) / 0.53))
    assert found["wall_load_kpa"] == pytest.approx(weight * 0.1 / 0.53)


def test_with_no_ground_motion_the_roof_carries_only_weight():
    answered = answer(
        ROCKFALL, **SUPPORTED | CALM | {"blasted": True}, provided_roof_capacity_kpa=26
    )
    found = answered["result"]
    assert (found["roof_load_kpa"], found["wall_load_kpa"]) == pytest.approx((26.4, 0))
    assert answered["verdict"] == "fail"


@given(st.floats(2, 40))
def test_weaker_rock_falls_further_but_never_beyond_0_3_spans(strength):
    def height(strength):
        inputs = SUPPORTED | {"compressive_strength_mpa": strength}
        return CALCULATORS[ROCKFALL].calculate(inputs)["result"]["fall_height_m"]

    assert 0 <= height(strength * 1.1) <= height(strength) < 1.2
