import json
import math
from itertools import accumulate, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.calling import answer, client, refusal, result, warning_codes
from tests.support.server import ROOT

SHAFT = "shaft-instruction/shaft"
OPTIONS = {"diameter_m": 6, "sinking": "combined", "collar_depth_m": 0}


def layer(top, bottom, ucs=30, weight=25, weakening="moderate", dip=14):
    properties = {"ucs_mpa": ucs, "weakening": weakening, "dip_deg": dip}
    return {"top_m": top, "bottom_m": bottom, "unit_weight_kn_m3": weight} | properties


def intervals(*layers, **others):
    return result(SHAFT, **OPTIONS | others, layers=layers)["intervals"]


def tops(found):
    return [interval["top_m"] for interval in found]


def test_one_layer_splits_at_the_critical_depth_and_at_each_table_step():
    found = intervals(layer(0, 900))
    assert tops(found) == pytest.approx([0, 280, 400, 500, 800])
    assert [i["state"] for i in found] == ["stable", *["unstable"] * 4]
    assert [i["mean_load_kpa"] for i in found] == [None, 70, 110, 110, 130]
    assert [i["governing_clause"] for i in found] == ["21", "22", "24", "22", "24"]


def test_the_critical_depth_follows_the_weight_of_the_overburden():
    # 7000 kPa of overburden fails this rock: 100 m at 10 kN/m³, then 200 m at 30.
    assert tops(intervals(layer(0, 100, weight=10), layer(100, 390, weight=30))) == pytest.approx(
        [0, 100, 300]
    )


def test_rock_near_a_junction_fails_sooner():
    found = intervals(layer(0, 260), junctions=[{"top_m": 200, "bottom_m": 205}])
    # The roots of 25·H·(6 − 0.15·z) = 21000, above and below the opening.
    above = (24 + math.sqrt(24**2 + 4 * 0.15 * 840)) / 0.3
    below = (36.75 + math.sqrt(36.75**2 - 4 * 0.15 * 840)) / 0.3
    assert tops(found) == pytest.approx([0, 180, above, 200, 205, below, 225])
    assert [i["stable"] for i in found] == [True, True, False, False, False, True, True]


def test_water_is_taken_at_the_foot_of_its_interval():
    aquifer = {"top_m": 300, "bottom_m": 350, "water_level_m": 320}
    found = intervals(layer(0, 390), aquifers=[aquifer])
    assert tops(found) == pytest.approx([0, 280, 300, 320, 350])
    assert [i["water_pressure_kpa"] for i in found] == pytest.approx([0, 0, 0, 300, 0])


def test_rock_around_old_workings_is_unstable_at_any_depth():
    found = intervals(layer(0, 200), old_workings=[{"top_m": 100, "bottom_m": 102}])
    assert tops(found) == [0, 90, 106]
    assert [i["mean_load_kpa"] for i in found] == [None, 70, None]


def test_stable_rock_below_a_junction_is_reported_under_its_greatest_water():
    found = intervals(
        layer(0, 125, ucs=100),
        junctions=[{"top_m": 100, "bottom_m": 105}],
        aquifers=[{"top_m": 105, "bottom_m": 125, "water_level_m": 105}],
    )
    assert (found[-1]["state"], found[-1]["water_pressure_kpa"]) == ("stable", 200)


@pytest.mark.parametrize(("head", "verdict"), [(0, "pass"), (400, None)])
def test_a_collar_that_its_water_would_crush_cannot_pass(head, verdict):
    soil = {"top_m": 0, "bottom_m": 10, "unit_weight_kn_m3": 20, "friction_angle_deg": 30}
    aquifer = {"top_m": 0, "bottom_m": 10, "water_level_m": -head}
    log = OPTIONS | {"collar_depth_m": 10, "layers": [soil], "aquifers": [aquifer]}
    assert answer(SHAFT, **log, provided_thickness_m=0.3)["verdict"] == verdict


def test_buildings_times_intervals_of_the_collar_are_limited():
    soil = [layer(top, top + 1) | {"friction_angle_deg": 30} for top in range(101)]
    sizes = {"near_distance_m": 1, "far_distance_m": 5, "width_m": 5}
    buildings = [{"weight_kn": 100, "bearing_deg": 0, **sizes}] * 100
    log = OPTIONS | {"collar_depth_m": 101, "layers": soil, "buildings": buildings}
    assert refusal(SHAFT, **log) == {"buildings": "too_large"}


def test_a_long_log_is_designed_at_the_foot_of_each_wet_layer():
    aquifer = {"top_m": 0, "bottom_m": 450, "water_level_m": 0}
    log = OPTIONS | {"layers": [layer(top, top + 1) for top in range(450)], "aquifers": [aquifer]}
    found = client().post(f"/v1/{SHAFT}", json=log).json["result"]["intervals"]
    assert [i["water_pressure_kpa"] for i in found] == pytest.approx(range(10, 4510, 10))


def test_the_volume_is_that_of_the_rings():
    found = result(SHAFT, **OPTIONS, layers=[layer(0, 200)])
    assert found["concrete_volume_m3"] == pytest.approx(math.pi * (3.2**2 - 3**2) * 200)


def test_example_23_as_a_whole_collar():
    soil = {"top_m": 0, "bottom_m": 20, "unit_weight_kn_m3": 25, "friction_angle_deg": 16}
    names = ("weight_kn", "far_distance_m", "width_m", "bearing_deg")
    sizes = [(1050, 15, 2.6, 0), (7400, 38.4, 18, 15), (1050, 15, 2.6, 30)]
    found = intervals(
        soil,
        diameter_m=5,
        collar_depth_m=20,
        junctions=[{"top_m": 4.99, "bottom_m": 5}],
        buildings=[dict(zip(names, size, strict=True), near_distance_m=12) for size in sizes],
    )
    assert [i["max_load_kpa"] for i in found[1:]] == pytest.approx([295.1, 489.6], abs=0.05)
    assert [i["thickness_m"] for i in found[1:]] == pytest.approx([0.493, 0.395], abs=5e-4)


@st.composite
def logs(draw):
    edges = [0, *accumulate(draw(st.lists(st.integers(20, 280), min_size=1, max_size=4)))]
    classes = st.sampled_from(["none", "moderate", "significant"])
    properties = st.tuples(st.integers(10, 90), st.integers(14, 30), classes, st.integers(0, 60))
    top = draw(st.integers(0, edges[-1] - 10))
    wet = draw(st.integers(0, edges[-1] - 10))
    return OPTIONS | {
        "material_strength_mpa": 30,
        "layers": [layer(*span, *draw(properties)) for span in pairwise(edges)],
        "junctions": [{"top_m": top, "bottom_m": top + 5}],
        "aquifers": [{"top_m": wet, "bottom_m": wet + 60, "water_level_m": wet - 10}],
    }


def section_at(log, depth):
    (own,) = (x for x in log["layers"] if x["top_m"] <= depth < x["bottom_m"])
    (junction,), (aquifer,) = log["junctions"], log["aquifers"]
    overburden = sum(
        x["unit_weight_kn_m3"] * max(min(depth, x["bottom_m"]) - x["top_m"], 0)
        for x in log["layers"]
    )
    wet = aquifer["top_m"] <= depth < aquifer["bottom_m"]
    return {
        **{name: log[name] for name in ("diameter_m", "sinking", "material_strength_mpa")},
        **{name: own[name] for name in ("ucs_mpa", "weakening", "dip_deg")},
        "depth_m": depth,
        "unit_weight_kn_m3": overburden / depth,
        "junction_distance_m": max(junction["top_m"] - depth, depth - junction["bottom_m"], 0),
        "water_pressure_kpa": 10 * (depth - aquifer["water_level_m"]) if wet else 0,
    }


@given(logs())
@settings(max_examples=25)
def test_each_interval_has_one_state_and_the_thickness_of_its_worst_section(log):
    found = result(SHAFT, **log)["intervals"]
    edges = [*tops(found), log["layers"][-1]["bottom_m"]]
    assert [i["bottom_m"] for i in found] == edges[1:]
    for interval, (top, bottom) in zip(found, pairwise(edges), strict=True):
        depths = [top + share * (bottom - top) for share in (1e-5, 0.3, 0.6, 1 - 1e-5)]
        rows = [section_at(log, depth) for depth in depths]
        batch = client().post("/v1/batch/shaft-instruction/section", json={"rows": rows})
        sections = [row["result"] for row in batch.json["rows"]]
        assert {section["stable"] for section in sections} == {interval["stable"]}
        worst = max(section["thickness_m"] for section in sections)
        assert worst - 1e-12 <= interval["thickness_m"] <= worst + 1e-4


def test_a_shaft_passes_only_if_every_interval_is_checked_and_holds():
    log = OPTIONS | {"layers": [layer(0, 600)]}
    upper = [{"top_m": 0, "bottom_m": 400, "provided_thickness_m": 0.2}]
    partly = answer(SHAFT, **log, linings=upper)
    assert (partly["verdict"], warning_codes(partly)) == (None, {"interval_not_checked"})
    assert answer(SHAFT, **log, linings=upper, provided_thickness_m=0.25)["verdict"] == "pass"
    thin = answer(SHAFT, **log, provided_thickness_m=0.245)
    assert [c["part"] for c in thin["checks"] if not c["ok"]] == ["500–600 m"]
    assert thin["verdict"] == "fail"


def test_an_interval_that_nothing_carries_fails_the_shaft_and_leaves_no_volume():
    aquifer = {"top_m": 300, "bottom_m": 310, "water_pressure_kpa": 5000}
    answered = answer(SHAFT, **OPTIONS, layers=[layer(0, 390)], aquifers=[aquifer])
    assert (answered["verdict"], answered["result"]["concrete_volume_m3"]) == ("fail", None)


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"layers": [layer(5, 100)]}, {"layers[0].top_m": "gap"}),
        (
            {"layers": [layer(0, 100), layer(101, 200), layer(190, 300)]},
            {"layers[1].top_m": "gap", "layers[2].top_m": "overlap"},
        ),
        ({"layers": [layer(0, 100), layer(100, 100)]}, {"layers[1].bottom_m": "inconsistent"}),
        ({"layers": [layer(0, 100), layer(100, 1300)]}, {"layers[1].bottom_m": "out_of_scope"}),
        ({"layers": [layer(0, 100, ucs=None)]}, {"layers[0].ucs_mpa": "required"}),
        ({"collar_radius_m": 2.9}, {"collar_radius_m": "inconsistent"}),
        ({"layers": []}, {"layers": "invalid_length"}),
        ({"collar_depth_m": 10}, {"layers[0].friction_angle_deg": "required"}),
        ({"junctions": [{"top_m": 150, "bottom_m": 155}]}, {"junctions[0].top_m": "inconsistent"}),
        (
            {"aquifers": [{"top_m": 5, "bottom_m": 9}]},
            {"aquifers[0].water_level_m": "inconsistent"},
        ),
    ],
)
def test_a_faulty_log_is_refused_by_entry(changes, errors):
    assert refusal(SHAFT, **OPTIONS | {"layers": [layer(0, 100)]} | changes) == errors


def test_the_readmes_log_is_designed_from_top_to_bottom():
    found = result(SHAFT, **json.loads((ROOT / "examples/shaft.json").read_text()))
    assert {i["state"] for i in found["intervals"]} == {"collar", "stable", "unstable"}
    assert sum(i["bottom_m"] - i["top_m"] for i in found["intervals"]) == pytest.approx(860)
