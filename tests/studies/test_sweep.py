import pytest

from rocknorms.calc import Refused
from rocknorms.norms import CALCULATORS
from rocknorms.studies.sweep import run_sweep

SECTION = CALCULATORS["shaft-instruction/section"]
STABILITY = CALCULATORS["shaft-instruction/stability"]
SHAFT = CALCULATORS["shaft-instruction/shaft"]
COLLAR = CALCULATORS["shaft-instruction/collar-load"]


def sweep(calculator=SECTION, inputs=None, **members):
    return run_sweep(calculator, {"inputs": {**calculator.example, **(inputs or {})}, **members})


def refusal(*arguments, **members):
    with pytest.raises(Refused) as caught:
        sweep(*arguments, **members)
    return {fault.field: fault.code for fault in caught.value.faults}


def test_two_axes_give_the_closed_form():
    """H_cr = 1000·k·σ/(3·25)."""
    vary = {
        "weakening": {"values": ["none", "moderate"]},
        "ucs_mpa": {"from": 30, "to": 90, "count": 3},
    }
    answer = sweep(STABILITY, vary=vary)
    assert [(axis["field"], axis["unit"], axis["values"]) for axis in answer["axes"]] == [
        ("weakening", "", ["none", "moderate"]),
        ("ucs_mpa", "MPa", [30, 60, 90]),
    ]
    (curve,) = answer["curves"]
    assert curve["values"] == pytest.approx([400, 800, 1200, 280, 560, 840])
    assert answer["points"][3]["inputs"] == {"weakening": "moderate", "ucs_mpa": 30}


def test_every_point_is_the_single_answer_or_its_refusal():
    vary = {
        "depth_m": {"from": 100, "to": 1400, "count": 14},
        "wet_clay_or_coal": {"values": [False, True]},
    }
    answer = sweep(vary=vary)
    assert answer["summary"]["refused"] == 4
    for point, utilisation in zip(answer["points"], answer["curves"][0]["values"], strict=True):
        if point["inputs"]["depth_m"] > 1200:
            assert (point["errors"][0]["code"], utilisation) == ("out_of_scope", None)
            continue
        single = SECTION.calculate({**SECTION.example, **point["inputs"]})
        assert all(point[name] == single[name] for name in ("result", "verdict", "warnings"))
        assert utilisation == single["checks"][0]["utilisation"]


def test_a_range_lands_on_the_edges_of_tables():
    answer = sweep(vary={"provided_thickness_m": {"from": 0.1, "to": 0.4, "count": 7}})
    assert answer["axes"][0]["values"] == [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4]
    assert [point["verdict"] for point in answer["points"]] == ["fail"] * 3 + ["pass"] * 4


def test_a_swept_field_may_be_absent_from_the_inputs():
    answer = sweep(inputs={"depth_m": None}, vary={"depth_m": {"from": 100, "to": 900}})
    assert (answer["inputs"]["depth_m"], len(answer["points"])) == (500, 21)


def test_an_item_of_a_list_changes_alone():
    building = {"near_distance_m": 12, "far_distance_m": 15, "width_m": 2.6, "bearing_deg": 0}
    inputs = {"buildings": [building | {"weight_kn": 500}, building | {"weight_kn": 700}]}
    answer = sweep(COLLAR, inputs, vary={"buildings[1].weight_kn": {"values": [100, 900, 4000]}})
    for point, weight in zip(answer["points"], (100, 900, 4000), strict=True):
        buildings = [inputs["buildings"][0], building | {"weight_kn": weight}]
        single = COLLAR.calculate({**COLLAR.example, "buildings": buildings})
        assert point["result"]["surcharge_kpa"] == single["result"]["surcharge_kpa"]
    assert inputs["buildings"][1]["weight_kn"] == 700


def test_the_ranking_follows_the_closed_form():
    """160 m is proportional to σ, inverse to γ, and has nothing to do with the depth."""
    (ranked,) = sweep(STABILITY, ranking={"change_percent": 20})["ranking"]["outputs"]
    assert (ranked["name"], ranked["base"]) == ("critical_depth_m", pytest.approx(160))
    assert [(e["field"], e["at_low"], e["at_high"], e["swing"]) for e in ranked["inputs"]] == [
        pytest.approx(("unit_weight_kn_m3", 200, 160 / 1.2, 200 - 160 / 1.2)),
        pytest.approx(("ucs_mpa", 128, 192, 64)),
        pytest.approx(("depth_m", 160, 160, 0)),
    ]


def test_the_ranking_shows_what_it_could_not_move():
    ranking = sweep(inputs={"depth_m": 1150}, outputs=["thickness_m"])["ranking"]
    assert [entry["field"] for entry in ranking["not_ranked"]] == ["water_pressure_kpa"]
    (depth,) = [e for e in ranking["outputs"][0]["inputs"] if e["field"] == "depth_m"]
    assert (depth["at_high"], depth["errors"][0]["code"]) == (None, "out_of_scope")
    fields = ["layers[2].top_m", "diameter_m"]
    ranking = sweep(SHAFT, ranking={"fields": fields})["ranking"]
    assert [entry["field"] for entry in ranking["not_ranked"]] == fields[:1]


def test_an_input_that_changes_the_state_ranks_first():
    """At 270 m the rock is just unstable; a tenth stronger, it has no load at all."""
    ranking = {"fields": ["diameter_m", "ucs_mpa"]}
    answer = sweep(inputs={"depth_m": 270}, outputs=["max_load_kpa"], ranking=ranking)
    first, second = answer["ranking"]["outputs"][0]["inputs"]
    assert (first["field"], first["swing"], second["swing"] > 0) == ("ucs_mpa", None, True)


def test_a_refused_base_case_still_lets_the_range_run():
    answer = sweep(inputs={"depth_m": 1500}, vary={"depth_m": {"values": [500]}})
    assert (answer["points"][0]["verdict"], answer["warnings"][0]["code"]) == ("pass", "not_ranked")
    assert refusal(inputs={"depth_m": 1500}) == {"inputs.depth_m": "out_of_scope"}


RANGE = {"from": 10, "to": 20}


@pytest.mark.parametrize(
    ("vary", "expected"),
    [
        (dict.fromkeys(("depth_m", "ucs_mpa", "dip_deg"), RANGE), {"vary": "invalid_length"}),
        (
            dict.fromkeys(("depth_m", "ucs_mpa"), RANGE | {"count": 200}),
            {"vary": "too_many_points"},
        ),
        ({"depth_m": {"from": 10}}, {"vary.depth_m.to": "required"}),
        ({"depth_m": {"from": 10, "to": 1e6}}, {"vary.depth_m": "out_of_range"}),
        ({"depth_m": {"values": [5], "to": 9}}, {"vary.depth_m.to": "unknown_field"}),
        ({"depth_m": {"values": ["1,5"]}}, {"vary.depth_m": "decimal_comma"}),
        ({"depth_m": {"values": []}}, {"vary.depth_m.values": "invalid_length"}),
        ({"depth_m[0]": RANGE}, {"vary.depth_m[0]": "unknown_field"}),
        ({"weakening": RANGE}, {"vary.weakening": "invalid_type"}),
        ({"weakening": {"values": ["soft"]}}, {"vary.weakening": "invalid_choice"}),
    ],
)
def test_bad_axes_are_refused_by_name(vary, expected):
    assert refusal(vary=vary) == expected


@pytest.mark.parametrize(
    ("path", "code"),
    [
        ("layers", "invalid_type"),
        ("layers.ucs_mpa", "invalid_type"),
        ("layers[2]", "invalid_type"),
        ("layers[99].ucs_mpa", "unknown_field"),
        ("layers[-1].ucs_mpa", "unknown_field"),
        ("layers[2].ucs", "unknown_field"),
    ],
)
def test_a_path_must_lead_to_one_value(path, code):
    assert refusal(SHAFT, vary={path: RANGE}) == {f"vary.{path}": code}


def test_a_costly_calculator_takes_fewer_points():
    vary = {"diameter_m": {"from": 5, "to": 8, "count": SHAFT.max_rows + 1}}
    assert refusal(SHAFT, vary=vary) == {"vary": "too_many_points"}
