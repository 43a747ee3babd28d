"""Roofs and pillars."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, checks_by_id, refusal, result, warning_codes

ROOF, PILLAR = "sp-93/roof", "sp-93/pillar"
# σ_в = 0.5, σ_cz = 2 and σ_cx = 1 MPa.
WAVE = {
    "purpose": "shelter",
    "rock": "igneous-metamorphic",
    "impedance_mpa_s_m": 10,
    "wave_pressure_mpa": 0.5,
    "vertical_velocity_m_s": 0.2,
    "horizontal_velocity_m_s": 0.1,
}
CALM = WAVE | {"wave_pressure_mpa": 0, "vertical_velocity_m_s": 0, "horizontal_velocity_m_s": 0}
CHAMBER = {
    "purpose": "fallout",
    "span_m": 10,
    "height_m": 5,
    "unit_weight_kn_m3": 25,
    "compressive_strength_mpa": 30,
}
# σ_0м = 0.1 and σ_0п = 0.25 MPa; ξ = 0.25.
THIN = CHAMBER | {
    "poisson": 0.2,
    "roof_thickness_m": 10,
    "soil_thickness_m": 5,
    "soil_unit_weight_kn_m3": 20,
    "depth_m": 15,
    "rise_m": 2,
    "crosscut_width_m": 4,
    "tensile_strength_mpa": 1,
    "shear_strength_mpa": 3,
}
# σ_0 = 2.5 MPa, doubled on the pillars; P_п = 0.025 · 100 / 4 = 0.625 MPa.
THICK = CHAMBER | {
    "poisson": 0.2,
    "roof_thickness_m": 80,
    "depth_m": 100,
    "pillar_type": "strip",
    "provided_pillar_width_m": 10,
    "bearing_layer_thickness_m": 2,
    "bedding": "medium",
    "roof_factor": 2,
    "ucs_mpa": 60,
}
# σ_0 = 5 MPa, with every factor at 1.
STRIP = CHAMBER | {
    "pillar_type": "strip",
    "depth_m": 200,
    "jointing": "medium",
    "pillar_factor": 1,
    "provided_pillar_width_m": 5,
}
COLUMN = STRIP | {"pillar_type": "column", "pillar_length_m": 8, "crosscut_width_m": 4}
ROWS = {"poisson": 0.2, "pillar_count": 5}
SIZE_IT = {"provided_pillar_width_m": None}


def thin_stresses(**inputs):
    found = result(ROOF, **inputs)
    return found["shear_mpa"], found["tension_mpa"], found["compression_mpa"]


def test_a_thin_roof_under_its_weight():
    vertical, horizontal, plate = 0.35, 0.1625, 116 / 200
    expected = (
        0.5 * 0.1875,
        plate * (vertical - 1.25 * horizontal),
        plate * (vertical + 1.25 * horizontal),
    )
    assert thin_stresses(**THIN) == pytest.approx(expected)
    assert answer(ROOF, **THIN)["warnings"] == []


def test_with_no_lateral_pressure_a_thin_roof_is_a_clamped_beam():
    bare = {"poisson": 0, "soil_thickness_m": 0, "crosscut_width_m": 0}
    moment, section_modulus = 0.25 * 10**2 / 12, 10**2 / 6
    assert thin_stresses(**THIN | bare)[1:] == pytest.approx([moment / section_modulus] * 2)


def test_a_thin_roof_under_the_wave():
    def state(K_y):
        return (2.55 + 0.25) / K_y + 0.35, (0.25 * 2.55 + 1) / K_y + 0.1625

    (V, X), (V_t, X_t) = state(1.3), state(1.5)
    expected = 0.5 * (V - X), 0.58 * (V_t - 1.25 * X_t), 0.58 * (V + 1.25 * X)
    assert thin_stresses(**THIN | WAVE) == pytest.approx(expected)
    assert warning_codes(answer(ROOF, **THIN | WAVE)) == {"hardening_assumed"}


def test_a_wave_that_clamps_the_roof_earns_no_credit():
    sideways = THIN | CALM | {"horizontal_velocity_m_s": 0.3}
    assert thin_stresses(**sideways)[:2] == thin_stresses(**THIN)[:2]
    assert "static_state_governs" in warning_codes(answer(ROOF, **sideways))


@pytest.mark.parametrize(("wave", "beam"), [({}, "4.225"), (WAVE, "16.7567")])
def test_a_roof_that_only_the_printed_thrust_saves_warns(wave, beam):
    # A factor of 8 on σ_z = 0.7 and σ_x = 0.625 MPa, to which the wave adds 2.8 and 1.6375 / 1.5.
    buried = {"span_m": 16, "crosscut_width_m": 0, "roof_thickness_m": 4, "height_m": 9.6}
    inputs = THIN | wave | buried | {"soil_thickness_m": 30, "depth_m": 34}
    answered = answer(ROOF, **inputs | {"compressive_strength_mpa": 60})
    (message,) = (w["message"] for w in answered["warnings"] if "tension_doubt" in w["code"])
    assert (answered["result"]["tension_mpa"], answered["verdict"]) == (0, "pass")
    assert beam in message
    strong = answer(ROOF, **inputs | {"tensile_strength_mpa": 20})
    assert "roof_tension_doubtful" not in warning_codes(strong)


def test_a_mass_stronger_than_its_sample_warns():
    assert warning_codes(answer(ROOF, **THICK | {"ucs_mpa": 29})) == {"mass_stronger_than_sample"}


def test_shear_strength_from_the_table():
    answered = answer(ROOF, **THIN | {"shear_strength_mpa": None, "rock": "gypsum"})
    assert checks_by_id(answered)["roof_shear"]["capacity"] == pytest.approx(6)


def test_cover_that_is_neither_roof_nor_soil_warns():
    assert warning_codes(answer(ROOF, **THIN | {"depth_m": 60})) == {"cover_left_out"}


def test_exactly_two_spans_is_thin():
    both = THIN | THICK
    assert result(ROOF, **both | {"roof_thickness_m": 20})["roof_type"] == "thin"
    assert result(ROOF, **both | {"roof_thickness_m": 20.01})["roof_type"] == "thick"


@pytest.mark.parametrize(
    ("ucs", "bending", "verdict"),
    [
        (50.1, 2 * 1.35 * 0.625, "pass"),
        (50, 2 * 1.35 * 0.625 / 0.9, "pass"),
        (6.3, 2 * 1.35 * 0.625 / (1 - 5 / 6.3), "pass"),
        (6.25, None, "fail"),
    ],
)
def test_a_thick_roof_by_its_clamping_load(ucs, bending, verdict):
    answered = answer(ROOF, **THICK | {"ucs_mpa": ucs})
    assert answered["result"]["clamping_load_mpa"] == pytest.approx(5)
    assert (answered["result"]["bending_mpa"], answered["verdict"]) == (
        pytest.approx(bending),
        verdict,
    )


def test_a_thick_roof_under_the_wave():
    check = checks_by_id(answer(ROOF, **THICK | WAVE))["roof_bending"]
    assert (check["demand"], check["capacity"]) == pytest.approx((1.6875 + 2.8 / 1.3, 9))
    measured = checks_by_id(answer(ROOF, **THICK | WAVE, bending_strength_mpa=3))["roof_bending"]
    assert not measured["ok"]


@given(st.floats(5, 30), st.floats(3, 12), st.floats(0.1, 0.35))
def test_with_no_wave_a_shelters_formulas_are_a_fallout_shelters(thickness, width, poisson):
    shared = {"span_m": 8, "provided_pillar_width_m": width, "poisson": poisson}
    roof = THIN | THICK | shared | {"roof_thickness_m": thickness}
    for id, inputs in (
        (ROOF, roof),
        (PILLAR, STRIP | ROWS | shared),
        (PILLAR, COLUMN | ROWS | shared | {"pillar_length_m": 12}),
    ):
        calm, fallout = (CALCULATORS[id].calculate(inputs | x)["result"] for x in (CALM, {}))
        assert calm == pytest.approx(fallout)


def test_a_pillar_carries_its_tributary_area():
    assert result(PILLAR, **STRIP)["stress_mpa"] * 5 == pytest.approx(5 * (5 + 10))
    assert result(PILLAR, **COLUMN)["stress_mpa"] * 5 * 8 == pytest.approx(5 * (5 + 10) * (8 + 4))
    square = COLUMN | {"pillar_length_m": None}
    assert result(PILLAR, **square)["stress_mpa"] * 5 * 5 == pytest.approx(5 * (5 + 10) * (5 + 4))


@pytest.mark.parametrize(
    ("jointing", "width", "roof", "factor"),
    [
        ("medium", 1.5, None, 0.72),
        ("heavy", 20, None, 4),
        ("slight", 11.25, None, 1.5),
        ("shale", 10, 50, 0.73),
        ("shale", 2.5, 4, 0.85),
    ],
)
def test_shape_factor(jointing, width, roof, factor):
    pillar = {"jointing": jointing, "provided_pillar_width_m": width, "roof_thickness_m": roof}
    answered = answer(PILLAR, **STRIP | pillar)
    assert answered["result"]["stress_mpa"] == pytest.approx(5 * (width + 10) / width / factor)
    assert ("shape_factor_doubtful" in warning_codes(answered)) == (jointing == "shale")


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"mined_width_m": 200, "weak_interlayers": True}, 1),
        ({"mined_width_m": 199}, 0.7),
        ({"mined_width_m": 199, "weak_interlayers": True}, 0.5),
        ({"mined_width_m": 250, "depth_factor": 1.5}, 1.5),
        ({"pillar_factor": None, "rock": "rock-salt"}, 3),
        ({"pillar_factor": None, "rock": "coal"}, 1.8),
        ({"pillar_factor": None, "rock": "igneous-metamorphic", "joint_spacing_m": 1}, 2.1),
        ({"pillar_factor": None, "rock": "igneous-metamorphic", "joint_spacing_m": 1.1}, 2.3),
    ],
)
def test_factors_on_the_static_stress(changes, factor):
    assert result(PILLAR, **STRIP | changes)["stress_mpa"] == pytest.approx(15 * factor)


@pytest.mark.parametrize(
    ("inputs", "stress", "code"),
    [
        (STRIP, (2.9 * 2.5 + 0.7 * 0.25 * 2) / 1.3, "pillar_wave_term_doubtful"),
        (
            STRIP | {"horizontal_velocity_m_s": 0.4},
            (2.9 * 2.5 + 0.7 * 0.25 * 4) / 1.3,
            "pillar_wave_term_doubtful",
        ),
        (
            STRIP | {"span_m": 2, "pillar_count": 40},
            (2.9 * 2.5 + 0.4 * 0.25 * 2) / 1.3,
            "pillar_wave_term_doubtful",
        ),
        (COLUMN, 0.85 * 2.9 * 2.5 / 1.3, "pillar_wave_term_omitted"),
        (COLUMN | {"poisson": 0.4}, 0.85 * 2.9 * 2.5 / 1.3, "pillar_wave_term_omitted"),
    ],
)
def test_the_waves_stress_in_a_pillar(inputs, stress, code):
    answered = answer(PILLAR, **WAVE | ROWS | inputs | {"purpose": "shelter"})
    found = answered["result"]
    assert found["stress_mpa"] - found["static_stress_mpa"] == pytest.approx(stress)
    assert warning_codes(answered) == {code}


def test_the_least_width_solves_the_quadratic():
    # 5 · (b + 10) / b · 5 / b = 7.5
    answered = answer(PILLAR, **STRIP | SIZE_IT | {"compressive_strength_mpa": 7.5})
    root = (25 + (25**2 + 4 * 7.5 * 250) ** 0.5) / 15
    assert (answered["result"]["least_width_m"], answered["verdict"]) == (pytest.approx(root), None)


@given(st.sampled_from([STRIP, COLUMN]), st.sampled_from(["slight", "heavy"]), st.floats(18, 45))
def test_the_least_width_passes_and_a_narrower_one_fails(pillar, jointing, strength):
    inputs = pillar | {"jointing": jointing, "compressive_strength_mpa": strength}
    calculate = CALCULATORS[PILLAR].calculate
    least = calculate(inputs | SIZE_IT)["result"]["least_width_m"]
    verdicts = [
        calculate(inputs | {"provided_pillar_width_m": b})["verdict"] for b in (least, least - 1e-6)
    ]
    assert verdicts == ["pass", "fail"]


def test_where_no_width_passes_the_answer_is_the_strength_needed():
    answered = answer(PILLAR, **STRIP | SIZE_IT | {"compressive_strength_mpa": 1.5})
    found = answered["result"]
    assert (answered["verdict"], found["least_width_m"], found["width_m"]) == ("fail", None, 20)
    assert found["stress_mpa"] == pytest.approx(5 * 1.5 / 4)
    assert warning_codes(answered) == {"no_width_suffices"}


@pytest.mark.parametrize(
    ("id", "inputs", "faults"),
    [
        (ROOF, THIN | {"depth_m": 14}, {"depth_m": "inconsistent"}),
        (ROOF, THIN | {"rise_m": 6}, {"rise_m": "inconsistent"}),
        (ROOF, THIN | {"soil_unit_weight_kn_m3": None}, {"soil_unit_weight_kn_m3": "required"}),
        (
            ROOF,
            THICK | {"bedding": None, "ucs_mpa": None},
            {"bedding": "required", "ucs_mpa": "required"},
        ),
        (
            ROOF,
            THICK | {"bearing_layer_thickness_m": 81},
            {"bearing_layer_thickness_m": "inconsistent"},
        ),
        (ROOF, THICK | {"roof_factor": None, "rock": "anhydrite"}, {"roof_factor": "required"}),
        (
            ROOF,
            THICK | WAVE | {"roof_factor": None, "joint_spacing_m": 0.4},
            {"joint_spacing_m": "out_of_scope"},
        ),
        (ROOF, THICK | {"bending_strength_mpa": 31}, {"bending_strength_mpa": "inconsistent"}),
        (PILLAR, STRIP | {"pillar_factor": None}, {"pillar_factor": "required"}),
        (
            PILLAR,
            STRIP | {"provided_pillar_width_m": 21},
            {"provided_pillar_width_m": "out_of_scope"},
        ),
        (PILLAR, STRIP | {"jointing": "shale"}, {"roof_thickness_m": "required"}),
        (PILLAR, COLUMN | {"crosscut_width_m": 0}, {"crosscut_width_m": "required"}),
        (PILLAR, COLUMN | {"pillar_length_m": 4}, {"provided_pillar_width_m": "inconsistent"}),
        (PILLAR, STRIP | WAVE | ROWS | {"span_m": 20}, {"height_m": "out_of_scope"}),
        (PILLAR, STRIP | WAVE | ROWS | {"pillar_count": 1}, {"pillar_count": "out_of_scope"}),
        (PILLAR, STRIP | WAVE | ROWS | {"poisson": 0.4}, {"poisson": "out_of_scope"}),
    ],
)
def test_refusals(id, inputs, faults):
    assert refusal(id, **inputs) == faults
