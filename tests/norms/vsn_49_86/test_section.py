"""The section: it must say what the single calculators say, and never pass in silence."""

import math
from functools import cache, partial
from itertools import pairwise

import pytest

from rocknorms.norms.vsn_49_86.section.geometry import pattern_points
from tests.support import calling
from tests.support.calling import warning_codes
from tests.support.sections import BEDDED, BOLTED, BOLTS, ROCK, SHOTCRETE, WALLS, WEAK

answer, refusal = (partial(f, "vsn-49-86/section") for f in (calling.answer, calling.refusal))

SECTIONS = {
    "bolted": BOLTED,
    "high": BOLTED | {"height_m": 12, "wall_bolts": WALLS},
    "arch": BEDDED | {"precast": {"hinges_deg": [30, 90]}},
    "flat": BEDDED | {"wall_height_m": 3.5, "precast": {"hinges_deg": [0]}},
    "ring": BEDDED | {"height_m": 6, "section_form": "circular"},
    "lattice": BOLTED
    | {"f_mass": 3, "specific_subgrade_n_cm3": 1500, "lattice_arch": {"girder_depth_m": 0.2}},
}


@cache
def designed(name):
    return answer(**SECTIONS[name])


def options(answered):
    return {option["type"]: option for option in answered["result"]["options"]}


def statuses(answered):
    return {name: option["status"] for name, option in options(answered).items()}


def points(listed):
    return [complex(point["x_m"], point["y_m"]) for point in listed]


def test_bolts_and_shotcrete_by_separate_arithmetic():
    # Zone 1.2 m, 23.25 kPa. (7) gives 1.402, (9) 1.439, (10) 1.528 m; (11) gives 0.0617 m.
    assert statuses(designed("bolted")) == {"bolts": "pass", "bolts-shotcrete": "pass"}
    option = options(designed("bolted"))["bolts-shotcrete"]
    sizes = ("length_m", "spacing_m", "bar_diameter_mm", "thickness_m", "wall_thickness_m")
    assert [option[name] for name in sizes] == [1.7, 1.4, 16, 0.07, 0.04]
    assert option["bolts_per_row"] == math.ceil((3 * math.pi + 5) / 1.4) == 11
    assert option["steel_kg_m"] == pytest.approx(1.1 * 11 * 1.7 * 1.578 / 1.4, rel=1e-3)
    assert option["shotcrete_m3_m"] == pytest.approx(3 * math.pi * 0.07 + 5 * 0.04)
    assert option["excavation_m3_m"] == pytest.approx(15 + 4.5 * math.pi)
    assert designed("bolted")["verdict"] == "pass"


@pytest.mark.parametrize(
    ("name", "passing", "others"),
    [
        ("arch", {"steel-arches", "steel-frames", "precast", "monolithic"}, {"yielding"}),
        ("flat", {"steel-arches", "steel-frames", "precast", "monolithic"}, {"yielding"}),
        ("ring", {"steel-arches", "precast", "monolithic"}, {"steel-frames", "yielding"}),
        ("lattice", {"bolts-shotcrete", "lattice-girders"}, set()),
    ],
)
def test_each_type_that_fits_the_outline_is_designed(name, passing, others):
    expected = dict.fromkeys(passing, "pass") | dict.fromkeys(others, "not-calculated")
    assert statuses(designed(name)) == expected
    assert all(options(designed(name))[other]["reasons"] for other in others)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_requests_reproduce_each_option(name):
    found = designed(name)["result"]
    for option in (o for o in found["options"] if o["status"] == "pass"):
        assert all(check["ok"] for check in option["checks"])
        for request in option["requests"]:
            alone = calling.client().post(f"/v1/{request['calculator']}", json=request["inputs"])
            assert alone.json["verdict"] == "pass"
            if option["nodes"]:
                for load in ("design_vertical_kpa", "design_horizontal_kpa"):
                    assert request["inputs"][load] == found[load]
                for size in ("spacing_m", "thickness_m", "steel_kg_m", "concrete_m3_m", "profile"):
                    assert option[size] == alone.json["result"].get(size)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_points_agree_with_the_numbers(name):
    found, inputs = designed(name)["result"], SECTIONS[name]
    outline, zone = points(found["outline"]), points(found["zone_outline"])
    area = sum((a * b.conjugate()).imag for a, b in pairwise([*outline, outline[0]])) / 2
    assert area == pytest.approx(found["excavation_m3_m"], rel=2e-3)  # positive: clockwise
    top = inputs["height_m"] + found["zone_height_m"]
    assert max(point.imag for point in zone) == pytest.approx(top)
    for option in found["options"]:
        for node in points(option["nodes"]):
            assert abs(node.real) <= 3 + 1e-9
            assert -1e-9 <= node.imag <= inputs["height_m"] + 1e-9


@pytest.mark.parametrize("walls", [2.5, 4.5, 5.5])
def test_bolts_start_on_the_outline_and_point_into_the_rock(walls):
    answered = answer(**BOLTED, wall_height_m=walls)
    option, radius = options(answered)["bolts"], answered["result"]["roof_radius_m"]
    for bolt, start in zip(option["bolts"], points(option["bolts"]), strict=True):
        if start.imag < walls:
            normal = start.real / 3
        else:
            normal = (start - 1j * (5.5 - radius)) / radius if radius else 1j
        assert abs(normal) == pytest.approx(1)
        assert complex(bolt["end_x_m"], bolt["end_y_m"]) == pytest.approx(start + 1.7 * normal)
    zone = points(answered["result"]["zone_outline"])
    assert (zone[0], zone[1]) == pytest.approx((-4.2, -4.2 + 1j * walls))


@pytest.mark.parametrize("name", ["bolted", "lattice"])
def test_the_answer_of_bolts_alone_gives_the_same_drawing(name):
    found, option = designed(name)["result"], options(designed(name))["bolts-shotcrete"]
    alone = calling.answer("vsn-49-86/bolts", **option["requests"][0]["inputs"])
    assert pattern_points(alone) == {
        "outline": found["outline"],
        "zone_outline": found["zone_outline"],
        "bolts": option["bolts"],
    }


def test_an_option_names_the_fields_that_it_needs():
    answered = answer(**ROCK)
    assert answered["verdict"] is None
    assert {name: set(option["needs"]) for name, option in options(answered).items()} == {
        "bolts": {"bolts.bolt_capacity_kn"},
        "bolts-shotcrete": {"bolts.bolt_capacity_kn", "shotcrete.age_days"},
    }
    lattice = options(answer(**ROCK | {"f_mass": 3}))["lattice-girders"]
    assert lattice["status"] == "needs-input"
    assert set(lattice["needs"]) == {"specific_subgrade_n_cm3", "lattice_arch.girder_depth_m"}


def test_one_refused_option_does_not_sink_the_others():
    answered = answer(**BOLTED | {"shotcrete": {"age_days": 9}})
    assert statuses(answered) == {"bolts": "pass", "bolts-shotcrete": "refused"}
    assert "shotcrete.age_days" in options(answered)["bolts-shotcrete"]["reasons"][0]


def test_a_provided_size_that_fails_is_not_hidden_by_another_type():
    answered = answer(**BOLTED | {"shotcrete": SHOTCRETE | {"provided_thickness_m": 0.05}})
    assert statuses(answered) == {"bolts": "pass", "bolts-shotcrete": "fail"}
    assert answered["verdict"] == "fail"


@pytest.mark.parametrize(
    "group",
    [{"shotcrete": {"provided_thickness_m": 0.1}}, {"precast": {"provided_thickness_m": 0.2}}],
)
def test_a_provided_size_that_goes_unchecked_withholds_the_pass(group):
    answered = answer(**BOLTED | group)
    assert answered["verdict"] is None
    assert warning_codes(answered) & {"type_not_checked", "unused_input"}


def test_a_chosen_type_stands_alone():
    answered = answer(**BOLTED, support_type="bolts-shotcrete")
    assert statuses(answered) == {"bolts-shotcrete": "pass"}
    assert {"spacing_by_arch", "thickness"} <= {check["id"] for check in answered["checks"]}
    assert answer(**ROCK, support_type="bolts")["verdict"] is None
    assert answer(**WEAK, support_type="yielding")["verdict"] is None
    assert refusal(**BEDDED, support_type="precast") == {"precast.hinges_deg": "required"}
    assert refusal(**ROCK, support_type="precast") == {"support_type": "out_of_scope"}
    assert refusal(**WEAK, support_type="monolithic") == {"specific_subgrade_n_cm3": "required"}


def test_the_section_fails_when_every_type_does():
    answered = answer(**BOLTED | {"bolts": {"bolt_capacity_kn": 20}})
    assert answered["verdict"] == "fail"
    assert options(answered)["bolts"]["governing_check"] == "spacing_by_capacity"


def test_bolts_in_a_shallow_zone_are_lengthened_to_reach_a_metre():
    # (8) gives 0.8 m; (7) needs (360 + 0.3 · 5.8125 · 6) / (360 − 0.3 · 5.8125) = 1.034 m.
    option = options(answer(**BOLTED | {"f_mass": 12, "jointing": "slight"}))["bolts"]
    assert (option["status"], option["length_m"], option["spacing_m"]) == ("pass", 1.1, 1.05)


def test_high_walls_must_be_checked_before_anything_passes():
    assert set(statuses(answer(**BOLTED | {"height_m": 12})).values()) == {"needs-input"}
    option = options(designed("high"))["bolts"]
    assert option["status"] == "pass"
    assert len(option["bolts"]) == option["bolts_per_row"] + 2 * option["wall_bolts_per_row"]
    block = {"scheme": "block", "joint_dip_deg": 30, "joint_friction_angle_deg": 35}
    undercut = answer(**SECTIONS["high"] | {"wall_bolts": WALLS | block})
    assert set(statuses(undercut).values()) == {"unchecked"}
    frames = answer(**WEAK | {"height_m": 9.5}, support_type="steel-frames")
    assert (frames["verdict"], statuses(frames)) == (None, {"steel-frames": "unchecked"})


def test_ground_that_the_norm_does_not_calculate():
    assert statuses(answer(**ROCK | {"stability_category": "I"})) == {
        "spot-bolts": "not-calculated"
    }
    unstable = answer(**WEAK | {"stability_category": "V"})
    assert (unstable["verdict"], statuses(unstable)) == (None, {})
    assert "type_needs_trials" in warning_codes(answer(**WEAK | {"stability_category": "II"}))
    assert refusal(**ROCK | {"jointing": None}) == {"jointing": "required"}


def test_unstable_ground_is_sized_but_never_passed():
    unstable = SECTIONS["ring"] | {"f_sample": 3, "stability_category": "V"}
    answered = answer(**unstable)
    assert (answered["verdict"], statuses(answered)) == (None, {"precast": "unchecked"})
    assert options(answered)["precast"]["thickness_m"]


def test_heavily_jointed_rock_gets_shotcrete_on_mesh():
    heavy = BOLTED | {"jointing": "heavy", "support_type": "bolts-shotcrete"}
    option = options(answer(**heavy))["bolts-shotcrete"]
    assert (option["status"], option["wall_thickness_m"]) == ("pass", option["thickness_m"])
    plain = answer(**heavy | {"shotcrete": SHOTCRETE | {"reinforced": False}})
    assert (plain["verdict"], statuses(plain)) == (None, {"bolts-shotcrete": "unchecked"})
    assert options(plain)["bolts-shotcrete"]["reasons"]


def test_the_bolts_of_high_walls_are_of_the_roofs_steel():
    # 70 kN needs 15.4 mm at 375 MPa, and 20.6 mm at 210 MPa.
    assert options(designed("high"))["bolts"]["wall_bar_diameter_mm"] == 16
    mild = SECTIONS["high"] | {"bolts": BOLTS | {"steel_strength_mpa": 210}}
    assert options(answer(**mild))["bolts"]["wall_bar_diameter_mm"] == 22


def test_bolts_too_long_to_make_fail():
    cavern = {"span_m": 40, "height_m": 40, "section_form": "circular", "f_mass": 1}
    answered = answer(**BOLTED | cavern, f_sample=5, support_type="bolts")
    assert answered["verdict"] == "fail"


@pytest.mark.parametrize(
    ("name", "length"), [("flat", 7 + 6.5 * math.asin(12 / 13)), ("ring", 6 * math.pi)]
)
def test_steel_follows_the_outline(name, length):
    # A rise of 2 m on a span of 6 m has a radius of 3.25 m.
    option = options(designed(name))["steel-arches"]
    assert option["lagging_m2_m"] == pytest.approx(length)
    assert max(node["y_m"] for node in option["nodes"]) == pytest.approx(SECTIONS[name]["height_m"])
    assert option["closed"] == (name == "ring")
    assert ("frames_may_need_closing" in warning_codes(designed(name))) == (name == "flat")


def test_a_roof_too_flat_for_an_arch_says_what_it_must_rise():
    # 3 · tan 15° = 0.804 m.
    option = options(answer(**BEDDED, wall_height_m=4.7, support_type="steel-arches"))[
        "steel-arches"
    ]
    assert option["status"] == "not-calculated"
    assert "0.81 m" in option["reasons"][0]
