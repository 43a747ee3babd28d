"""Appendix Е: a bonded lining in rock, and a lining in soft ground."""

from math import pi

import pytest

from tests.support.calling import answer, refusal, result, warning_codes

LINING, SOFT = "sp-93/lining-forces", "sp-93/soft-ground-load"
# r_0 = r_в = 2 m; σ_cz = 4 and σ_cx = 3 MPa, so β′ has a cosine of 0.8; ξ = 0.25.
RING = {
    "shape": "circle",
    "span_m": 4,
    "height_m": 4,
    "area_m2": 4 * pi,
    "perimeter_m": 12.5,
    "depth_m": 40,
    "unit_weight_kn_m3": 25,
    "poisson": 0.2,
    "compressive_strength_mpa": 60,
    "tensile_strength_mpa": 5,
    "rock": "saline",
    "impedance_mpa_s_m": 10,
    "wave_pressure_mpa": 0,
    "vertical_velocity_m_s": 0.4,
    "horizontal_velocity_m_s": 0.3,
    "provided_thickness_m": 0.3,
    "modulus_mpa": 25_000,
    "lining_modulus_mpa": 25_000,
}


def directions(**inputs):
    return {found["direction"]: found for found in result(LINING, **inputs)["directions"]}


def test_a_reinforced_ring_in_the_norms_own_centimetres_and_kilograms():
    bars = {"reinforcement_cm2_m": 10, "reinforcement_offset_m": 0.11, "springing_angle_deg": 30}
    across = directions(**RING, **bars)["across"]
    P, E, r, d, F = 40 + 30 * 1.25 + 10, 250_000, 200, 30, 0.1
    K_df = 0.8 - 0.1 * (3.5 - 3) / 2
    eta_1, eta_2 = 1 + 24 * 2e6 * 11**2 * F / (K_df * E * d**3), 1 + 2e6 * 2 * F / (E * d)
    mu_1, mu_2 = r**3 / (K_df * d**3 * eta_1 * 1.2), r / (K_df * d * eta_2 * 1.2)
    K_k = 2 * (0.64 + 0.25 * 0.36) + 3.5 * 0.75 * 0.48
    k, hoop, ovalling = K_k - 1.25, -P * r / 1.3, 0.8 / (4 * mu_1)
    M = -P * r**2 / (1.3 * mu_1) * (mu_2 / (12 * (1 + mu_2)) + 0.2 * k)
    N = hoop * (1 / (1 + mu_2) + ovalling) * k
    # 1 kgf·cm/cm is 0.01 kN·m/m, and 1 kgf/cm is 1 kN/m.
    assert across["equivalent_load_mpa"] == pytest.approx(P / 10)
    assert across["points"][2] == pytest.approx(
        {
            "point": 3,
            "concentration": K_k,
            "moment_knm": M / 100,
            "axial_force_kn": N,
            "printed_axial_force_kn": hoop * (1 / (1 - mu_2) + ovalling) * k,
            "regrouped_axial_force_kn": hoop * (1 / (1 + mu_2) + ovalling * k),
            "wall_axial_force_kn": N / 2,
        }
    )


def test_the_wave_along_the_working():
    along = directions(**RING)["along"]
    assert along["equivalent_load_mpa"] == pytest.approx(4 + 0.75 + 0.25 * 7)
    expected = [0.73 * K_p + 0.25 * K_q for K_p, K_q in ((-1, 3), (0, 2), (2, 0), (3, -1))]
    assert [point["concentration"] for point in along["points"]] == pytest.approx(expected)


def test_under_even_pressure_only_the_regrouped_force_is_that_of_a_ring():
    even = RING | {"poisson": 0.5, "nonlinearity_factor": 1, "reaction_factor": 1}
    along = directions(**even)["along"]
    # The ring and the rock share the pressure as two springs side by side.
    ring, rock = 25_000 * 0.3 / 2**2, 25_000 / (1.5 * 2)
    thrust = 1000 * along["equivalent_load_mpa"] * ring / (ring + rock) * 2
    for point in along["points"]:
        assert point["regrouped_axial_force_kn"] == pytest.approx(-thrust)
        assert point["moment_knm"] == pytest.approx(-thrust * 0.3**2 / (12 * 2))
        assert point["axial_force_kn"] == pytest.approx(0, abs=1e-9)
    assert result(LINING, **even)["max_thrust_kn"] >= thrust


def test_the_printed_force_is_null_at_its_pole():
    pole = RING | {"modulus_mpa": 4500, "nonlinearity_factor": 1, "reaction_factor": 2}
    assert directions(**pole)["along"]["points"][0]["printed_axial_force_kn"] is None


def test_weaker_rock_never_gives_smaller_forces():
    # The wall carries 2.75 + 12.5 MPa under the wave along, and 2.75 + 10.25 across.
    sound, mixed, weak = (
        answer(LINING, **RING | {"compressive_strength_mpa": strength}) for strength in (60, 14, 12)
    )
    assert [found["stable"] for found in mixed["result"]["directions"]] == [False, True]
    for name in ("min_moment_knm", "max_moment_knm", "max_thrust_kn", "min_thrust_kn"):
        assert sound["result"][name] == mixed["result"][name] == weak["result"][name]
    assert warning_codes(weak) >= {"axial_force_doubtful", "lining_in_tension"}
    assert warning_codes(mixed) - warning_codes(weak) == {"contour_is_stable"}


@pytest.mark.parametrize(
    ("changes", "warns"), [({}, False), ({"area_m2": 1.26}, True), ({"perimeter_m": 25}, True)]
)
def test_an_outline_that_is_not_the_sections_warns(changes, warns):
    assert ("outline_mismatch" in warning_codes(answer(LINING, **RING | changes))) == warns


def test_the_extremes_and_the_checks_cover_every_point():
    found = result(LINING, **RING)
    points = [point for direction in found["directions"] for point in direction["points"]]
    moments = [point["moment_knm"] for point in points]
    forces = [
        point[name] for point in points for name in ("axial_force_kn", "regrouped_axial_force_kn")
    ]
    assert (found["min_moment_knm"], found["max_moment_knm"]) == (min(moments), max(moments))
    assert (found["min_thrust_kn"], found["max_thrust_kn"]) == (-max(forces), -min(forces))
    weak = {
        "provided_moment_capacity_knm": 0.99 * max(map(abs, moments)),
        "provided_axial_capacity_kn": -0.99 * min(forces),
    }
    assert [check["ok"] for check in answer(LINING, **RING, **weak)["checks"]] == [False, False]


@pytest.mark.parametrize(
    ("changes", "faults"),
    [
        ({"shape": "rectangle"}, {"shape": "out_of_scope"}),
        ({"modulus_mpa": 12_000}, {"modulus_mpa": "out_of_scope"}),
        ({"modulus_mpa": 100_000}, {"modulus_mpa": "out_of_scope"}),
        ({"reinforcement_cm2_m": 5}, {"reinforcement_offset_m": "required"}),
        (
            {"reinforcement_cm2_m": 5, "reinforcement_offset_m": 0.15},
            {"reinforcement_offset_m": "inconsistent"},
        ),
        ({"perimeter_m": 8}, {"perimeter_m": "inconsistent"}),
    ],
)
def test_refusals(changes, faults):
    assert refusal(LINING, **RING | changes) == faults


def soft(ratio, **others):
    return {
        "wave_pressure_mpa": 0.2,
        "soil_impedance_mpa_s_m": 7 * ratio,
        "lining_impedance_mpa_s_m": 7,
        **others,
    }


@pytest.mark.parametrize("ratio", [0.1, 0.4, 0.6, 0.8, 1])
def test_soft_ground_follows_the_acoustic_transmission_of_stress(ratio):
    assert result(SOFT, **soft(ratio))["equivalent_load_mpa"] == pytest.approx(
        0.2 * 2 / (1 + ratio), rel=0.021
    )


@pytest.mark.parametrize(("static", "verdict"), [(0.1, "pass"), (0.11, "fail"), (None, None)])
def test_soft_ground_is_checked_only_with_its_static_load(static, verdict):
    inputs = soft(0.6, static_load_mpa=static, provided_capacity_mpa=0.35)
    assert answer(SOFT, **inputs)["verdict"] == verdict


def test_a_capacity_typed_in_kilopascals_is_refused():
    inputs = soft(0.6, static_load_mpa=0.1, provided_capacity_mpa=50)
    assert refusal(SOFT, **inputs) == {"provided_capacity_mpa": "out_of_range"}


@pytest.mark.parametrize("ratio", [0.09, 1.01])
def test_soft_ground_beyond_the_table_is_refused(ratio):
    assert refusal(SOFT, **soft(ratio)) == {"soil_impedance_mpa_s_m": "out_of_scope"}
