"""The hinged frame: its statics, its choice of sizes, its lagging and its feet."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms import calculate
from rocknorms.mechanics import PINNED, Frame, Support, ground_load, polyline, solve
from tests.support.calling import answer, checks_by_id, refusal, result, warning_codes
from tests.support.steel import BEAMS

FRAME = "vsn-49-86/steel-frame"
TUNNEL = {
    "span_m": 5.3,
    "height_m": 4.45,
    "design_vertical_kpa": 58.2,
    "design_horizontal_kpa": 9,
    "bearing_strength_mpa": 0.5,
}
DESIGN = TUNNEL | {"provided_profile": "I22", "provided_spacing_m": 0.75}


def verdict(**inputs):
    return calculate(FRAME, inputs)["verdict"]


@settings(max_examples=25)
@given(cap=st.floats(1, 4), post=st.floats(1, 3.8), horizontal=st.floats(0, 120))
def test_the_statics_agree_with_the_frame_solver(cap, post, horizontal):
    shape = {"cap_length_m": cap, "post_height_m": post, "design_horizontal_kpa": horizontal}
    found = calculate(FRAME, DESIGN | shape | {"self_weight_kpa": 2})["result"]
    # The left half, cut at the crown, with springs at its two joints.
    axis = polyline([(-2.65, 0), (-2.65, post), (-cap / 2, 4.45), (0, 4.45)], 0, hinges=(1, 2))
    load = ground_load(axis, 0.75 * 58.2, 0.75 * horizontal, 0.75 * 2.4)
    supports = {0: PINNED, -1: Support(np.inf, 0, np.inf)}
    solved = solve(Frame(axis, 1e9, 1e5, np.array([0, 1e5, 1e5, 0]), supports), load)
    thrusts = [member["thrust_kn"] for member in found["members"]]
    assert thrusts == pytest.approx(solved.element_thrust[[2, 1, 0]], rel=1e-3)
    joints = [node for node in found["nodes"] if node["hinge"]]
    assert [node["reaction_kn"] for node in joints[1:3]] == pytest.approx(
        solved.reaction[1:3], abs=0.01
    )
    feet = found["foot_horizontal_kn"], found["foot_vertical_kn"]
    assert feet == pytest.approx(np.abs(solved.support_forces[0, :2]), rel=1e-3, abs=1e-3)


def test_the_nodes_draw_the_members():
    found = result(FRAME, **DESIGN, cap_length_m=1.96, self_weight_kpa=2)
    nodes = found["nodes"]
    points = np.array([(node["x_m"], node["y_m"]) for node in nodes])
    assert points[[0, 8, 20, -1]].ravel() == pytest.approx(
        [-2.65, 0, -2.65, 2.78, 0, 4.45, 2.65, 0]
    )
    assert np.hypot(*np.diff(points, axis=0).T).sum() == pytest.approx(found["axis_length_m"])
    assert all(node["moment_knm"] == 0 for node in nodes if node["hinge"])
    for middle, member in zip((20, 12, 4), found["members"], strict=True):
        for node in (nodes[middle], nodes[-1 - middle]):
            assert node["moment_knm"] == pytest.approx(member["moment_knm"])
            assert node["thrust_kn"] == pytest.approx(member["thrust_kn"])
    assert (
        nodes[0]["thrust_kn"] == nodes[-1]["thrust_kn"] == pytest.approx(found["foot_vertical_kn"])
    )
    # A strut of 45°: the rock and its own weight, resolved across it.
    across = (0.75 * (58.2 + 9) / 2 + 1.8 / 2**0.5) * 2 * 1.67**2 / 8
    assert found["members"][1]["moment_knm"] == pytest.approx(across)
    slope = (nodes[19]["moment_knm"] - nodes[17]["moment_knm"]) / (1.96 / 4)
    assert nodes[18]["shear_kn"] == pytest.approx(slope)


def test_the_frame_carries_its_own_weight_unless_told_not_to():
    weighed, bare = result(FRAME, **DESIGN), result(FRAME, **DESIGN, self_weight_kpa=0)
    extra = weighed["members"][0]["moment_knm"] - bare["members"][0]["moment_knm"]
    assert extra == pytest.approx(1.2 * 0.24 * weighed["cap_length_m"] ** 2 / 8)
    assert weighed["steel_kg_m"] == pytest.approx(24 * weighed["axis_length_m"] / 0.75)


@pytest.mark.parametrize("vertical", [15, 58.2, 400])
def test_no_lighter_design_passes(vertical):
    case = TUNNEL | {"design_vertical_kpa": vertical}
    chosen = result(FRAME, **case)
    design = case | {
        "provided_profile": chosen["profile"],
        "provided_spacing_m": chosen["spacing_m"],
    }
    braces = chosen["brace_spacing_m"]
    assert verdict(**design, provided_brace_spacing_m=braces) == "pass"
    assert verdict(**design, provided_brace_spacing_m=braces + 0.05) == "fail"
    assert chosen["steel_kg_m"] == min(option["steel_kg_m"] for option in chosen["options"])
    for name, (*_, mass) in BEAMS.items():
        # The closest spacing on the grid at which this profile would save steel.
        lighter = np.floor(20 * mass * chosen["spacing_m"] / chosen["mass_kg_m"] + 1e-9) + 1
        spacing = np.clip(lighter / 20, 0.5, 1.55)
        assert verdict(**case, provided_profile=name, provided_spacing_m=spacing) == "fail"


def test_a_given_spacing_gets_the_lightest_profile():
    chosen = result(FRAME, **TUNNEL, provided_spacing_m=1)["profile"]
    lighter = list(BEAMS)[list(BEAMS).index(chosen) - 1]
    assert verdict(**TUNNEL, provided_spacing_m=1, provided_profile=chosen) == "pass"
    assert verdict(**TUNNEL, provided_spacing_m=1, provided_profile=lighter) == "fail"


def test_a_load_that_nothing_carries_is_an_answer():
    answered = answer(FRAME, **TUNNEL | {"design_vertical_kpa": 4000})
    found = answered["result"]
    assert answered["verdict"] == "fail"
    assert found["profile"] is found["spacing_m"] is found["steel_kg_m"] is None
    assert found["options"] == []
    assert "no_size_suffices" in warning_codes(answered)


def test_a_light_profile_needs_leave_to_stand_closer():
    light = TUNNEL | {"provided_profile": "I12"}
    refused = result(FRAME, **light)
    assert (refused["profile"], refused["spacing_m"]) == ("I12", None)
    assert 0.2 <= result(FRAME, **light, min_spacing_m=0.2)["spacing_m"] < 0.5


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"provided_spacing_m": 1.55}, "spacing"),
        ({"provided_brace_spacing_m": 1.55}, "brace_spacing"),
        ({"provided_lagging_thickness_m": 0.045}, "lagging"),
        ({"lagging_moment_knm": 4}, "lagging"),
        ({"provided_foot_plate_area_cm2": 2000}, "foot_plate"),
        ({"foot_friction": 0.05}, "foot_sliding"),
    ],
)
def test_each_detail_can_fail_the_design(changes, check):
    answered = answer(FRAME, **DESIGN | {"provided_profile": "I40"} | changes)
    assert [c["id"] for c in answered["checks"] if not c["ok"]] == [check]


def test_the_lagging_found_just_spans_the_frames():
    thickness = result(FRAME, **DESIGN)["lagging_thickness_m"]
    answered = answer(FRAME, **DESIGN, provided_lagging_thickness_m=thickness)
    assert checks_by_id(answered)["lagging"]["utilisation"] == pytest.approx(1)
    rated = result(FRAME, **TUNNEL, provided_profile="I40", lagging_moment_knm=58.2 / 8)
    assert (rated["spacing_m"], rated["lagging_thickness_m"]) == (1, None)


def test_sliding_feet_must_be_held():
    pushed = TUNNEL | {"design_vertical_kpa": 20, "design_horizontal_kpa": 60, "foot_friction": 0.3}
    answered = answer(FRAME, **pushed)
    assert (answered["verdict"], warning_codes(answered)) == ("fail", {"feet_slide"})
    assert verdict(**pushed, feet_held=True) == "pass"


def test_what_is_not_calculated_or_not_used_is_said():
    bare = {name: value for name, value in DESIGN.items() if name != "bearing_strength_mpa"}
    assert warning_codes(answer(FRAME, **bare)) == {"foot_plate_not_sized"}
    plate = {"provided_foot_plate_area_cm2": 3000}
    assert refusal(FRAME, **bare, **plate) == {"bearing_strength_mpa": "required"}
    both = {"lagging_moment_knm": 9, "provided_lagging_thickness_m": 0.05}
    for unused in ({"min_spacing_m": 0.6}, both):
        assert warning_codes(answer(FRAME, **DESIGN, **unused)) == {"unused_input"}


def test_a_frame_that_cannot_stand_is_refused():
    faults = refusal(FRAME, **DESIGN, cap_length_m=5.3, post_height_m=4.45, f_mass=0.8)
    assert faults == {
        "cap_length_m": "inconsistent",
        "post_height_m": "inconsistent",
        "f_mass": "out_of_scope",
    }
