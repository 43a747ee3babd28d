from math import atan, cos, exp, pi, sin, sqrt

import pytest

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, client, refusal, warning_codes

SHELTER = "sp-93/shelter"
calculate = CALCULATORS[SHELTER].calculate
EXAMPLE = CALCULATORS[SHELTER].example
STRUCTURE = ("contour", "roof", "pillar", "rockfall", "lining_forces", "soft_ground_load")
REQUIRED = ("purpose", "working", "support", "span_m", "height_m")
SOUND = {"depth_m": 100, "blasted": False, "bedding": "slight"}
CHAMBER = {
    **CALCULATORS["sp-93/roof"].example,
    **CALCULATORS["sp-93/pillar"].example,
    "working": "chamber",
    "support": "none",
    "blasted": False,
    "crosscut_width_m": 0,
    "roof_unit_weight_kn_m3": 23,
}
SOFT = {"working": "soft-ground", **CALCULATORS["sp-93/soft-ground-load"].example}
FALLOUT = {
    "purpose": "fallout",
    "public": False,
    "entrance_area_m2": 12,
    "provided_entrance_distance_m": 300,
}


def gaps(answered):
    return {gap["field"] for gap in answered["result"]["unchecked"]}


def line(x, x_1, y_1, x_2, y_2):
    assert x_1 <= x <= x_2
    return y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)


def equivalent(pressure):
    return 1.8 * (2 * pressure + 6 * pressure**2 / (pressure + 0.72))


def test_the_example_by_separate_arithmetic():
    """Every check of the example, worked from the norm's text and tables with no project code."""
    # Siltstone of 25 MPa at 400 m: A = 7.5; the wall at B/h = 1.2 has K_p = 2.6, K_q = −0.8.
    xi, Z, X = 1 / 3, 1.1 * 0.2 + 7.5 * 0.3, 7.5 * 0.2
    wall = ((Z + xi * X) * 2.6 - xi * (Z + X) * 0.8) / 1.3 + 10 * (2.6 - 0.8 * xi)
    weight = 1.1 * (25 * (0.3 * 4.2 * (1 - 25 / wall) + 0.2 * 4.2) + 6)

    # The wave across governs the lining, at the wall, where K_pq = 1.7.
    P, beta, r_0 = Z + X * (1 + xi) + xi * Z, atan(X / Z), 0.16 * 14
    c, s, K_ro = cos(beta), sin(beta), line(18 / 27, 0.5, 1.6, 1, 1.3)
    k = 2.6 * (c**2 + xi * s**2) - 0.8 * (s**2 + xi * c**2) + 1.7 * (1 - xi) * c * s - 1 - xi
    mu_2 = 18 * r_0**2 / (line(P / 1.8, 1, 0.9, 3, 0.8) * 27 * 0.25 * sqrt(13.4 / pi) * 1.25)
    mu_1 = mu_2 * (r_0 / 0.25) ** 2
    moment = 1000 * P * r_0**2 / (K_ro * mu_1) * (mu_2 / (12 * (1 + mu_2)) + 0.75 / 4 * k)
    thrust = 1000 * P * r_0 / K_ro * (1 / (1 + mu_2) + 0.75 / (4 * mu_1) * k)

    incline = 0.2 * line(0.2 / 0.3, 0.33, 0.84, 0.67, 0.78) / 1.2 * exp(-0.002 * 240 * 14 / 12)
    incline *= line(incline / 0.3, 0.17, 0.56, 0.33, 0.54) / 1.1 * exp(-0.002 * 120 * 14 / 12)
    incline *= line(incline / 0.3, 0.03, 0.99, 0.17, 0.95)
    shaft = 0.2 * line(0.2 / 0.3, 0.33, 0.67, 0.67, 0.55) / 1.4 * exp(-0.003 * 400 * 15.7 / 19.6)
    shaft *= line(shaft / 0.3, 0.03, 0.55, 0.17, 0.41)
    doors = [("protective_doors", 1), ("blast_valves", 1), ("closure", 3)]

    expected = [
        ("roof_support", weight * (1 + 0.3 / (5.3 * 0.05))),
        ("wall_support", weight * 0.2 / (5.3 * 0.05)),
        ("lining_moment", moment),
        ("lining_thrust", thrust),
        ("barrier_load", equivalent(incline)),
        *doors,
        ("barrier_load", equivalent(shaft)),
        *doors,
        ("drag_force", 2 * 2500 * 0.11**2 / 0.83 * 0.15),
        ("least_height", 1.8),
        ("least_span", 2),
        ("most_incline", 0),
        ("most_air_temperature", 18),
        ("floor_area", 192),
        ("berths", 96),
        ("surface_area", 480),
        ("exits", 2),
        ("walkway", 2),
        ("passage_width", 320 / 60 / 5),
        ("portal_cover", 8),
        ("lock_width", 1.4),
        ("least_door_width", 0.8),
        ("least_bulkhead_resistance", 1000),
        ("grouting_depth", 2),
        ("clean_air", 1600),
        ("filtered_air", 400),
        ("lock_air", 650),
        ("water", 1280),
        ("sewage", 1280),
        ("waste", 640),
        ("taps", 2),
        ("least_toilet_fixtures", 1),
        ("least_first_aid_posts", 1),
        ("lamps", 32),
        ("illuminance", 2),
        ("least_plant_illuminance", 5),
        ("least_first_aid_illuminance", 30),
    ]
    answered = answer(SHELTER, **EXAMPLE)
    assert [(c["id"], c["demand"]) for c in answered["checks"]] == [
        (id, pytest.approx(x)) for id, x in expected
    ]
    assert answered["result"]["contour"]["max_compression_mpa"] == pytest.approx(wall)
    assert (answered["verdict"], gaps(answered)) == ("pass", set())
    assert "unused_input" not in warning_codes(answered)


@pytest.mark.parametrize(
    "field",
    [f for f in EXAMPLE if f not in (*REQUIRED, "no_other_features")],
)
def test_without_any_one_field_the_example_cannot_pass(field):
    answered = calculate(EXAMPLE | {field: None})
    also = {"tensile_strength_mpa"} if field == "rock" else set()
    assert (answered["verdict"], gaps(answered)) == (None, {field, *also})
    assert "incomplete" in warning_codes(answered)


@pytest.mark.parametrize(
    ("list", "field"),
    [
        ("entrances", "airflow"),
        ("entrances", "used_when_contaminated"),
        ("entrances", "provided_capacity_mpa"),
        ("entrances", "provided_closure"),
        ("entrances", "provided_protective_doors"),
        ("entrances", "provided_blast_valves"),
        ("ladders", "provided_capacity_kn"),
        ("ladders", "building_distance_m"),
    ],
)
def test_nor_without_a_field_of_an_entrance_or_a_ladder(list, field):
    *others, last = EXAMPLE[list]
    answered = calculate(EXAMPLE | {list: [*others, last | {field: None}]})
    assert answered["verdict"] is None
    assert f"{list}[{len(others)}].{field}" in gaps(answered)


@pytest.mark.parametrize(
    ("changes", "calculated", "verdict"),
    [
        ({"support": "none"}, ["contour"], "fail"),
        ({"support": "none"} | SOUND, ["contour"], "pass"),
        ({"support": "none"} | SOUND | {"blasted": True}, ["contour"], "fail"),
        ({"support": "none"} | SOUND | {"bedding": "distinct"}, ["contour"], "fail"),
        ({"support": "none"} | SOUND | {"bedding": None}, ["contour"], None),
        ({"support": "unbonded"}, ["contour", "rockfall"], "pass"),
        ({"support": "unbonded", "blasted": False}, ["contour", "rockfall"], "pass"),
        (
            {"support": "unbonded", "provided_roof_capacity_kpa": 70},
            ["contour", "rockfall"],
            "fail",
        ),
        ({"support": "unbonded"} | SOUND, ["contour"], "pass"),
        ({"support": "unbonded"} | SOUND | {"blasted": True}, ["contour", "rockfall"], "pass"),
        (SOUND, ["contour", "lining_forces"], "pass"),
        (CHAMBER, ["roof", "pillar"], "pass"),
        (CHAMBER | {"bearing_layer_thickness_m": 0.1}, ["roof", "pillar"], "fail"),
        (
            CHAMBER | {"bearing_layer_thickness_m": 0.1, "support": "unbonded"},
            ["roof", "pillar"],
            None,
        ),
        (
            CHAMBER | {"provided_pillar_width_m": 2, "support": "unbonded"},
            ["roof", "pillar"],
            "fail",
        ),
        (CHAMBER | {"provided_pillar_width_m": None}, ["pillar"], None),
        (CHAMBER | {"roof_unit_weight_kn_m3": None}, ["roof", "pillar"], None),
        (SOFT, ["soft_ground_load"], "pass"),
        (SOFT | {"support": "none"}, [], None),
        (FALLOUT | {"support": "none"}, ["contour"], "pass"),
        (FALLOUT, [], None),
        (FALLOUT | {"support_intact": True}, [], "pass"),
        (FALLOUT | {"support_intact": False}, [], "fail"),
        (CHAMBER | FALLOUT | {"support": "bonded", "support_intact": True}, ["pillar"], "pass"),
        ({"ladders": []}, ["contour", "rockfall", "lining_forces"], "pass"),
    ],
)
def test_the_checks_follow_clause_6_4(changes, calculated, verdict):
    answered = calculate(EXAMPLE | changes)
    assert [name for name in STRUCTURE if answered["result"][name]] == calculated
    assert answered["verdict"] == verdict
    assert verdict == "fail" or bool(gaps(answered)) == (verdict is None)


def test_a_feature_left_out_is_unchecked_until_the_caller_says_there_is_none():
    silent, stated = calculate(EXAMPLE | {"no_other_features": None}), calculate(EXAMPLE)
    assert (silent["verdict"], silent["result"]["taken_as_absent"]) == (None, [])
    assert gaps(silent) >= {"control_room_area_m2", "leakage_pressure_mpa", "sewage_car_headroom_m"}
    titles = [gap["title"] for gap in silent["result"]["unchecked"]]
    assert titles == stated["result"]["taken_as_absent"]


def with_last_entrance(**changes):
    first, last = EXAMPLE["entrances"]
    return {"entrances": [first, last | changes]}


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        (
            {"provided_filtered_air_m3_h": 1500, "provided_diesel": True},
            {
                "fireproof_length_m": 5,
                "fuel_wall_thickness_mm": 250,
                "fuel_wall_rating_minutes": 45,
            },
        ),
        ({"permafrost": True, "wall_clearance_m": 1}, {"tensile_strength_mpa": 2}),
        (
            with_last_entrance(used_when_contaminated=True, provided_closure="double-airlock")
            | {"provided_lock_area_m2": 4},
            {"contaminated_entrants": 100},
        ),
    ],
)
def test_what_one_part_implies_another_must_give(changes, missing):
    answered = calculate(EXAMPLE | changes)
    assert (answered["verdict"], gaps(answered)) == (None, missing.keys())
    assert calculate(EXAMPLE | changes | missing)["verdict"] == "pass"


def test_a_closure_cannot_pass_on_the_factor_of_an_unsealed_bulkhead():
    answered = calculate(EXAMPLE | with_last_entrance(element="protective-bulkhead"))
    assert (answered["verdict"], gaps(answered)) == (None, {"entrances[1].element"})


@pytest.mark.parametrize(
    ("source", "verdict"),
    [({}, "pass"), ({"provided_diesel": True}, "fail"), ({"industrial_batteries": True}, "fail")],
)
def test_a_power_source_calls_for_fixed_lighting(source, verdict):
    assert calculate(EXAMPLE | source | {"fixed_lighting": False})["verdict"] == verdict


@pytest.mark.parametrize(("locks", "warns"), [(0, True), (1, False)])
def test_incoming_air_with_no_overpressure_warns(locks, warns):
    answered = calculate(EXAMPLE | {"pressurised_locks": locks})
    assert ("few_pressurised_locks" in warning_codes(answered)) == warns


def test_frozen_rock_outside_permafrost_is_refused():
    assert refusal(SHELTER, **EXAMPLE | {"rock": "permafrost"}) == {"permafrost": "inconsistent"}


def test_each_part_is_what_its_own_calculator_gives():
    whole = calculate(EXAMPLE)["result"]
    for name in ("contour", "rockfall", "lining_forces", "layout", "ventilation", "supplies"):
        alone = CALCULATORS[f"sp-93/{name.replace('_', '-')}"]
        inputs = {field.name: EXAMPLE.get(field.name) for field in alone.fields}
        assert alone.calculate(inputs)["result"].items() >= whole[name].items()


def test_the_barest_description_lists_what_it_lacks():
    bare = {
        "purpose": "shelter",
        "working": "extended",
        "support": "none",
        "span_m": 4,
        "height_m": 3,
    }
    answered = answer(SHELTER, **bare)
    assert answered["verdict"] is None
    assert gaps(answered) >= {"shape", "blasted", "entrances", "ladders", "occupants", "stay_days"}


def test_a_case_beyond_a_table_is_unchecked_and_the_rest_goes_on():
    answered = calculate(EXAMPLE | {"height_m": 4.5})
    assert (answered["verdict"], gaps(answered)) == (None, {"span_m"})
    assert "Table Г.1" in answered["result"]["unchecked"][0]["reason"]
    assert answered["result"]["layout"]["berths"] == 96


def test_a_failure_outranks_a_gap():
    answered = calculate(EXAMPLE | {"air_temperature_deg_c": 29})
    assert (answered["verdict"], gaps(answered)) == ("fail", {"air_temperature_deg_c"})


def test_an_entrance_beyond_the_table_leaves_the_other_checked():
    first, second = EXAMPLE["entrances"]
    stage = {"kind": "resistance", "table_position": 2, "angle_deg": 5}
    answered = calculate(
        EXAMPLE | {"entrances": [first | {"stages": [stage], "name": "{a}"}, second]}
    )
    (gap,) = answered["result"]["unchecked"]
    assert (gap["part"], gap["field"]) == ("Entrance 1: {a}", "entrances[0].stages[0].angle_deg")
    assert [entrance["name"] for entrance in answered["result"]["entrances"]] == ["Air shaft"]
    assert "Entrance 2: Air shaft" in {check["part"] for check in answered["checks"]}


def test_input_that_contradicts_itself_is_refused_by_its_path():
    first, second = EXAMPLE["entrances"]
    pinched = second | {"stages": [second["stages"][1] | {"perimeter_m": 5}]}
    faults = refusal(
        SHELTER, **EXAMPLE | {"entrances": [first, pinched], "tensile_strength_mpa": 30}
    )
    assert faults == dict.fromkeys(
        ["entrances[1].stages[0].perimeter_m", "tensile_strength_mpa"], "inconsistent"
    )


def test_a_field_that_no_part_uses_warns():
    warnings = calculate(EXAMPLE | {"pillar_count": 4})["warnings"]
    unused = [w["message"].split()[0] for w in warnings if w["code"] == "unused_input"]
    assert unused == ["pillar_count"]


def test_the_lists_come_in_russian():
    found = (
        client().post(f"/v1/{SHELTER}?lang=ru", json=EXAMPLE | {"stay_days": None}).json["result"]
    )
    assert found["unchecked"][0]["reason"] == "Не задано поле stay_days."
    assert "Площадь рабочей комнаты и комнаты связи" in found["taken_as_absent"]
    assert found["out_of_scope"][0].startswith("Обследование")
