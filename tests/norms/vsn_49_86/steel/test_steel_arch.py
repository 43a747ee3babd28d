"""Arches of I-beams: against closed forms and the calculators that they are made of."""

import math

import numpy as np
import pytest

from rocknorms import calculate
from tests.support.calling import answer, checks_by_id, client, refusal, result, warning_codes
from tests.support.steel import BEAMS, step

ARCH = "vsn-49-86/steel-arch"
TUNNEL = {
    "radius_m": 4.13,
    "wall_height_m": 2.4,
    "design_vertical_kpa": 62,
    "design_horizontal_kpa": 4.3,
    "specific_subgrade_n_cm3": 1000,
    "bearing_strength_mpa": 2,
}
DESIGN = TUNNEL | {"provided_profile": "I30", "provided_spacing_m": 0.8}
SEMICIRCLE = DESIGN | {"wall_height_m": 0, "specific_subgrade_n_cm3": 0, "self_weight_kpa": 0}
RING = DESIGN | {
    "shape": "ring",
    "radius_m": 2,
    "design_horizontal_kpa": 30,
    "self_weight_kpa": 0,
    "wall_height_m": None,
    "bearing_strength_mpa": None,
}


def verdict(**inputs):
    return calculate(ARCH, inputs)["verdict"]


def test_a_two_hinged_semicircle():
    found = result(ARCH, **SEMICIRCLE | {"design_horizontal_kpa": 0})
    q, r = 62 * 0.8, 4.13
    thrust = 4 * q * r / (3 * math.pi)
    assert found["foot_horizontal_kn"] == pytest.approx(thrust, rel=0.003)
    assert found["foot_vertical_kn"] == pytest.approx(q * r)
    # The closed form leaves out the shortening of the axis.
    assert found["max_moment_knm"] == pytest.approx(q * r**2 / 2 - thrust * r, rel=0.015)
    assert found["unbedded_max_moment_knm"] == found["max_moment_knm"]
    assert found["steel_kg_m"] == pytest.approx(36.5 * math.pi * r / 0.8)


def test_an_even_pressure_only_compresses_a_semicircle():
    found = result(ARCH, **SEMICIRCLE | {"design_horizontal_kpa": 62})
    thrusts = [node["thrust_kn"] for node in found["nodes"]]
    assert (min(thrusts), max(thrusts)) == pytest.approx((62 * 0.8 * 4.13,) * 2, rel=0.002)
    assert abs(found["max_moment_knm"]) < 1


def test_the_forces_are_those_of_the_frame_for_one_spacing():
    uneven = {"design_vertical_right_kpa": 30, "design_horizontal_right_kpa": 8}
    found = result(ARCH, **DESIGN, **uneven, backfill_factor=0.5, elements=60)
    per_metre = result(
        "vsn-49-86/frame",
        shape="arch",
        radius_m=4.13,
        wall_height_m=2.4,
        axial_stiffness_kn=2.1e8 * 46.5e-4 / 0.8,
        bending_stiffness_knm2=2.1e8 * 7080e-8 / 0.8,
        subgrade_kn_m3=1000e3 * 0.5 * (0.135 / 0.8) / (0.5 * 8.56),
        vertical_kpa=62,
        vertical_right_kpa=30,
        horizontal_kpa=4.3,
        horizontal_right_kpa=8,
        self_weight_kn_m=1.2 * 0.365 / 0.8,
        elements=60,
    )
    for name, width in (("moment_knm", 0.8), ("thrust_kn", 0.8), ("reaction_kpa", 1)):
        expected = [width * node[name] for node in per_metre["nodes"]]
        assert [node[name] for node in found["nodes"]] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("subgrade", [0, 1000])
def test_each_check_is_the_worst_of_all_nodes(subgrade):
    case = DESIGN | {"specific_subgrade_n_cm3": subgrade, "design_vertical_right_kpa": 40}
    answered = answer(ARCH, **case, provided_brace_spacing_m=1.2)
    forces = ("moment_knm", "thrust_kn", "shear_kn")
    batch = {
        "common": {
            "provided_profile": "I30",
            "effective_length_m": math.pi * 4.13 / math.sqrt(3),
            "unbraced_length_m": 1.2,
        },
        "rows": [{name: round(n[name], 8) for name in forces} for n in answered["result"]["nodes"]],
    }
    rows = client().post("/v1/batch/vsn-49-86/steel-member", json=batch).json["rows"]
    at_nodes = [check for check in answered["checks"] if "part" in check]
    assert len(at_nodes) == len({check["id"] for check in at_nodes}) == 5
    for check in at_nodes:
        shares = [c["utilisation"] for r in rows for c in r["checks"] if c["id"] == check["id"]]
        assert check["utilisation"] == pytest.approx(max(shares))


@pytest.mark.parametrize("subgrade", [0, 1000])
def test_every_option_passes_and_none_could_stand_wider(subgrade):
    case = TUNNEL | {"specific_subgrade_n_cm3": subgrade}
    chosen = result(ARCH, **case)
    assert chosen["steel_kg_m"] == min(option["steel_kg_m"] for option in chosen["options"])
    for option in chosen["options"]:
        design = case | {"provided_profile": option["profile"]}
        assert verdict(**design, provided_spacing_m=option["spacing_m"]) == "pass"
        assert verdict(**design, provided_spacing_m=option["spacing_m"] + 0.05) == "fail"
    lighter = list(BEAMS)[list(BEAMS).index(chosen["options"][0]["profile"]) - 1]
    assert verdict(**case, provided_profile=lighter, provided_spacing_m=0.5) == "fail"


def test_an_arch_that_needs_the_ground_says_what_would_not():
    answered = answer(ARCH, **DESIGN, backfill_factor=1)
    found = answered["result"]
    assert answered["verdict"] == "pass"
    assert warning_codes(answered) == {"fails_without_ground_reaction"}
    assert found["unbedded_utilisation"] > 1 > found["utilisation"]

    closer = DESIGN | {
        "provided_spacing_m": found["unbedded_spacing_m"],
        "provided_brace_spacing_m": found["brace_spacing_m"],
    }
    assert not warning_codes(answer(ARCH, **closer, backfill_factor=1))
    closer["specific_subgrade_n_cm3"] = 0
    assert verdict(**closer) == "pass"
    assert verdict(**closer | {"provided_spacing_m": found["unbedded_spacing_m"] + 0.05}) == "fail"


def test_stiffer_ground_lowers_the_moment():
    moments = [
        calculate(ARCH, DESIGN | {"specific_subgrade_n_cm3": k})["result"]["max_moment_knm"]
        for k in (0, 1, 30, 1000, 50_000)
    ]
    assert moments == sorted(moments, reverse=True)


def test_weak_ground_gives_no_reaction():
    answered = answer(ARCH, **DESIGN, f_mass=0.9, backfill_factor=1)
    assert not any(node["contact"] for node in answered["result"]["nodes"])
    assert warning_codes(answered) == {
        "no_ground_reaction",
        "effective_length_ignores_sway",
        "unused_input",
    }
    assert any(node["contact"] for node in result(ARCH, **DESIGN, f_mass=1)["nodes"])


def test_the_lagging_takes_the_greatest_pressure():
    found = result(ARCH, **DESIGN, design_vertical_right_kpa=110)
    assert 11_000 * found["lagging_thickness_m"] ** 2 / 6 == pytest.approx(110 * 0.8**2 / 8)


def test_a_one_sided_push_lifts_a_foot():
    pushed = {"design_vertical_kpa": 1, "design_horizontal_kpa": 30, "specific_subgrade_n_cm3": 0}
    answered = answer(ARCH, **DESIGN | pushed, design_horizontal_right_kpa=0)
    assert {"foot_in_tension", "feet_slide"} <= warning_codes(answered)
    assert checks_by_id(answered)["foot_sliding"]["capacity"] == 0


def test_a_load_that_nothing_carries_is_an_answer():
    answered = answer(ARCH, **TUNNEL | {"design_vertical_kpa": 3000}, backfill_factor=1)
    assert answered["verdict"] == "fail"
    assert answered["result"]["profile"] is answered["result"]["spacing_m"] is None
    assert warning_codes(answered) == {"no_size_suffices"}


def test_an_impossible_shape_is_refused():
    faults = refusal(ARCH, **DESIGN | {"wall_height_m": 0.01}, span_m=6)
    assert faults == {"wall_height_m": "out_of_range", "span_m": "inconsistent"}


def test_unknown_backfill_gives_more_steel_than_concrete_and_less_than_no_ground():
    concreted, unknown, free = (
        answer(ARCH, **TUNNEL, **more)
        for more in ({"backfill_factor": 1}, {}, {"count_ground_reaction": False})
    )
    steel = [answered["result"]["steel_kg_m"] for answered in (concreted, unknown, free)]
    assert steel[0] < steel[1] < steel[2]
    assert "backfill_unknown" in warning_codes(unknown)
    assert step(unknown, "K_кр") == pytest.approx(0.02 * 1e6 / 4.3, rel=0.01)
    assert free["result"] == result(ARCH, **TUNNEL | {"specific_subgrade_n_cm3": 0})


@pytest.mark.parametrize(("floor", "governing"), [(None, 62), (90, 90)])
def test_a_free_ring_has_the_closed_form(floor, governing):
    answered = answer(ARCH, **RING, count_ground_reaction=False, design_floor_kpa=floor)
    found = answered["result"]
    moment = 0.8 * (governing - 30) * 2**2 / 4
    assert (found["max_moment_knm"], -found["min_moment_knm"]) == pytest.approx(
        (moment, moment), rel=0.002
    )
    assert found["max_thrust_kn"] == pytest.approx(0.8 * governing * 2, rel=0.002)
    assert step(answered, "l_ef") == pytest.approx(math.pi * 2 / math.sqrt(3))
    assert found["steel_kg_m"] == pytest.approx(36.5 * 4 * math.pi / 0.8)
    assert (found["closed"], found["foot_vertical_kn"], found["braces"]) == (True, None, 9)
    assert warning_codes(answered) == {"ring_balanced_by_floor"}


def test_a_bedded_ring_is_the_frame_for_one_spacing():
    ring = RING | {"self_weight_kpa": 2, "design_floor_kpa": 20, "elements": 48}
    found = result(ARCH, **ring, backfill_factor=1, span_m=4.4)
    per_metre = result(
        "vsn-49-86/frame",
        shape="ring",
        radius_m=2,
        axial_stiffness_kn=2.1e8 * 46.5e-4 / 0.8,
        bending_stiffness_knm2=2.1e8 * 7080e-8 / 0.8,
        subgrade_kn_m3=1000e3 * (0.135 / 0.8) / 2.2,
        vertical_kpa=62,
        horizontal_kpa=30,
        floor_kpa=20,
        self_weight_kn_m=2.4,
        elements=48,
    )
    expected = [0.8 * node["moment_knm"] for node in per_metre["nodes"]]
    assert [node["moment_knm"] for node in found["nodes"]] == pytest.approx(expected, abs=1e-4)
    assert not any(node["hinge"] for node in found["nodes"])


def test_a_flat_arch_has_the_thrust_of_virtual_work():
    answered = answer(ARCH, **SEMICIRCLE | {"design_horizontal_kpa": 0}, half_angle_deg=60)
    q, r, angle = 62 * 0.8, 4.13, np.radians(np.linspace(-60, 60, 2001))
    half_span = r * math.sin(math.radians(60))
    x, y = r * np.sin(angle), r * (np.cos(angle) - 0.5)
    gyration_squared = 7080 / 46.5 / 1e4
    spread = q * (half_span**2 - x**2) / 2 * y - gyration_squared * q * x * np.sin(2 * angle) / 2
    stiffness = y**2 + gyration_squared * np.cos(angle) ** 2
    thrust = np.trapezoid(spread) / np.trapezoid(stiffness)
    assert answered["result"]["foot_horizontal_kn"] == pytest.approx(thrust, rel=0.001)
    assert step(answered, "l_ef") == pytest.approx(math.pi * half_span / math.sqrt(3))
    assert answered["result"]["axis_length_m"] == pytest.approx(2 * math.pi * r / 3)
    assert not checks_by_id(answered)["foot_sliding"]["ok"]


@pytest.mark.parametrize(
    ("inputs", "faults"),
    [
        (DESIGN | {"wall_height_m": None}, {"wall_height_m": "required"}),
        (DESIGN | {"design_floor_kpa": 10}, {"design_floor_kpa": "out_of_scope"}),
        (RING | {"design_vertical_right_kpa": 9}, {"design_vertical_right_kpa": "out_of_scope"}),
    ],
)
def test_a_load_or_size_that_does_not_suit_the_shape_is_refused(inputs, faults):
    assert refusal(ARCH, **inputs) == faults


def test_tall_walls_with_no_ground_to_hold_them_buckle_over_twice_their_height():
    tall = DESIGN | {"radius_m": 2, "wall_height_m": 5, "provided_brace_spacing_m": 1}
    held, free = answer(ARCH, **tall), answer(ARCH, **tall, count_ground_reaction=False)
    assert (step(held, "l_ef"), step(free, "l_ef")) == (5, 10)
    assert held["result"]["unbedded_utilisation"] == free["result"]["utilisation"]
