"""Layout, ventilation and supplies."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, client, refusal, result, warning_codes

LAYOUT, AIR, STORES = "sp-93/layout", "sp-93/ventilation", "sp-93/supplies"
PEOPLE = {"purpose": "shelter", "occupants": 301, "air_temperature_deg_c": 18}
BASE = {
    LAYOUT: PEOPLE | {"span_m": 4, "height_m": 3},
    AIR: PEOPLE | {"pressurised_locks": 1},
    STORES: {"occupants": 301, "stay_days": 2},
}
FALLOUT = {"purpose": "fallout"}
TOXIC = {"toxic_hazard": True, "inflow_workings": 3, "outflow_workings": 2}
LADDERS = {"ladder_occupants": 100}


def failed(id, inputs):
    checks = CALCULATORS[id].calculate(BASE[id] | inputs)["checks"]
    return [check["clause"] for check in checks if not check["ok"]]


@pytest.mark.parametrize(
    ("id", "inputs", "name", "amount"),
    [
        (LAYOUT, {"vulnerable_occupants": 51}, "floor_area_m2", 201),
        (LAYOUT, {}, "berths", 91),
        (LAYOUT, {"occupants": 10}, "berths", 3),
        (LAYOUT, {"air_temperature_deg_c": 21}, "surface_area_m2", 451.5),
        (LAYOUT, {"air_temperature_deg_c": 25}, "surface_area_m2", 602),
        (LAYOUT, {"air_temperature_deg_c": 27}, "surface_area_m2", 752.5),
        (LAYOUT, TOXIC, "volume_m3", 1505),
        (LAYOUT, TOXIC, "outflow_volume_m3", 1200),
        (LAYOUT, {"mechanical_ventilation": True}, "exits", 2),
        (LAYOUT, FALLOUT, "exits", 2),
        (LAYOUT, FALLOUT | {"mechanical_ventilation": True}, "exits", 1),
        (
            LAYOUT,
            {"passage_incline_deg": 7, "passage_time_minutes": 2},
            "passage_width_m",
            301 / 160,
        ),
        (
            LAYOUT,
            {"passage_incline_deg": 15, "passage_time_minutes": 2},
            "passage_width_m",
            301 / 120,
        ),
        (
            LAYOUT,
            {"passage_incline_deg": 30, "passage_time_minutes": 2},
            "passage_width_m",
            301 / 80,
        ),
        (LAYOUT, LADDERS, "collector_area_m2", 15),
        (LAYOUT, {"portal_span_m": 3.5}, "portal_cover_m", 7),
        (LAYOUT, FALLOUT | {"entrance_area_m2": 16}, "entrance_distance_m", 40),
        (LAYOUT, {"contaminated_entrants": 150}, "lock_area_m2", 6),
        (LAYOUT, {"door_width_m": 1.2}, "lock_width_m", 1.8),
        (LAYOUT, {"bulkhead_jointing": "slight"}, "grouting_depth_m", 2),
        (LAYOUT, {"bulkhead_jointing": "medium"}, "grouting_depth_m", 4),
        (AIR, {"air_temperature_deg_c": 10}, "clean_air_m3_h", 602),
        (AIR, {"air_temperature_deg_c": 15}, "clean_air_m3_h", 903),
        (AIR, {"air_temperature_deg_c": 20}, "clean_air_m3_h", 1505),
        (AIR, {"air_temperature_deg_c": 23}, "clean_air_m3_h", 2107),
        (AIR, {"air_temperature_deg_c": 27}, "clean_air_m3_h", 3010),
        (AIR, FALLOUT | {"public": True}, "clean_air_m3_h", 1806),
        (AIR, {}, "filtered_air_m3_h", 301),
        (AIR, {"pressurised_locks": 2, "ventilated_lock_volume_m3": 12}, "filtered_air_m3_h", 700),
        (AIR, {"natural_draught_pa": 140}, "lock_air_m3_h", 800),
        (STORES, {}, "water_litres", 1204),
        (STORES, {}, "sewage_litres", 1204),
        (STORES, {}, "waste_litres", 602),
        (STORES, {}, "taps", 2),
        (STORES, {"occupants": 300}, "taps", 1),
        (STORES, {}, "lamps", 31),
        (STORES, {}, "illuminance_lx", 2),
        (STORES, {"battery_lighting": True}, "illuminance_lx", 0.3),
    ],
)
def test_each_amount_is_found_and_checked(id, inputs, name, amount):
    assert result(id, **BASE[id] | inputs)[name] == pytest.approx(amount)
    short = amount - 1 if name in ("berths", "exits", "taps", "lamps") else amount * 0.999
    assert failed(id, inputs | {f"provided_{name}": amount}) == []
    assert len(failed(id, inputs | {f"provided_{name}": short})) == 1


@pytest.mark.parametrize(
    ("id", "inputs", "name", "limit", "beyond", "clause"),
    [
        (LAYOUT, {}, "height_m", 1.8, 1.79, "4.4"),
        (LAYOUT, {}, "span_m", 2, 1.99, "4.4"),
        (LAYOUT, {}, "incline_deg", 18, 18.1, "4.4"),
        (LAYOUT, {"working": "chamber"}, "height_m", 6, 6.1, "4.4"),
        (LAYOUT, {}, "air_temperature_deg_c", 27, 27.1, "4.5"),
        (LAYOUT, LADDERS, "descent_length_m", 100, 101, "4.10"),
        (LAYOUT, {"permafrost": True}, "wall_clearance_m", 0.7, 0.69, "5.2"),
        (LAYOUT, {"provided_walkway": "plain"}, "passage_incline_deg", 6.9, 7, "5.4"),
        (LAYOUT, {"provided_walkway": "handrails"}, "passage_incline_deg", 15, 15.1, "5.4"),
        (LAYOUT, {}, "control_room_area_m2", 30, 31, "5.8"),
        (LAYOUT, LADDERS, "gallery_length_m", 2, 1.9, "5.11"),
        (LAYOUT, LADDERS, "gallery_length_m", 3, 3.1, "5.11"),
        (LAYOUT, LADDERS, "gallery_width_m", 1.2, 1.1, "5.11"),
        (LAYOUT, LADDERS, "gallery_height_m", 2, 1.9, "5.11"),
        (LAYOUT, LADDERS, "descent_area_m2", 7, 7.1, "5.11"),
        (LAYOUT, LADDERS, "descent_diameter_m", 1.2, 1.1, "5.11"),
        (LAYOUT, {}, "shutter_size_m", 0.7, 0.6, "5.16"),
        (LAYOUT, {}, "door_width_m", 0.8, 0.79, "5.18"),
        (LAYOUT, {}, "leakage_pressure_mpa", 0.01, 0.011, "5.20"),
        (LAYOUT, {}, "bulkhead_resistance_dapa_s2_m6", 1000, 999, "5.24"),
        (LAYOUT, {}, "lining_gap_m", 0.5, 0.4, "5.27"),
        (AIR, {"provided_dust_filter": False}, "intake_distance_m", 50.1, 50, "7.5"),
        (AIR, FALLOUT, "intake_height_m", 1, 0.9, "7.19"),
        (AIR, {"provided_diesel": False}, "occupants", 1200, 1201, "7.26"),
        (AIR, {"provided_diesel": False}, "provided_filtered_air_m3_h", 1200, 1201, "7.26"),
        (STORES, {}, "toilet_fixtures", 1, 0, "5.6"),
        (STORES, {}, "first_aid_posts", 1, 0, "5.7"),
        (STORES, {}, "sewage_car_headroom_m", 1.3, 1.2, "7.23"),
        (STORES, {}, "fireproof_length_m", 5, 4.9, "7.30"),
        (STORES, {}, "fuel_wall_thickness_mm", 200, 199, "7.30"),
        (STORES, {}, "fuel_wall_rating_minutes", 45, 30, "7.30"),
        (STORES, {}, "plant_illuminance_lx", 5, 4, "7.32"),
        (STORES, {}, "medical_illuminance_lx", 50, 49, "7.32"),
        (STORES, {}, "first_aid_illuminance_lx", 30, 29, "7.32"),
        (STORES, {}, "control_illuminance_lx", 20, 19, "7.32"),
    ],
)
def test_each_limit_holds_at_its_edge_and_fails_beyond(id, inputs, name, limit, beyond, clause):
    assert failed(id, inputs | {name: limit}) == []
    assert failed(id, inputs | {name: beyond}) == [clause]


@pytest.mark.parametrize(
    ("id", "inputs", "name", "value"),
    [
        (LAYOUT, FALLOUT, "surface_area_m2", None),
        (LAYOUT, {"air_temperature_deg_c": 28}, "surface_area_m2", None),
        (LAYOUT, {}, "volume_m3", None),
        (
            LAYOUT,
            {"passage_incline_deg": 10, "provided_passage_width_m": 1.5},
            "passage_flow_per_minute",
            90,
        ),
        *(
            (LAYOUT, {"passage_incline_deg": incline}, "walkway", walkway)
            for incline, walkway in (
                (6.9, "plain"),
                (7, "handrails"),
                (15, "handrails"),
                (30, "steps"),
                (45, "ladders"),
                (46, "ladderway"),
            )
        ),
        (AIR, FALLOUT, "filtered_air_m3_h", None),
        (AIR, {"occupants": 2000, "industrial_batteries": True}, "diesel", False),
        (STORES, {"portable_tanks": True}, "taps", None),
        (STORES, {"fixed_lighting": False}, "lamps", None),
    ],
)
def test_what_applies(id, inputs, name, value):
    assert result(id, **BASE[id] | inputs)[name] == value


def test_a_supported_chamber_may_be_tall():
    assert failed(LAYOUT, {"working": "chamber", "support": "unbonded", "height_m": 8}) == []


@given(st.floats(20, 900), st.integers(10, 400), st.floats(50, 3000), st.floats(100, 6000))
def test_the_capacity_is_the_most_occupants_that_pass(area, berths, surface, volume):
    sizes = {
        "toxic_hazard": True,
        "provided_floor_area_m2": area,
        "provided_berths": berths,
        "provided_surface_area_m2": surface,
        "provided_volume_m3": volume,
    }
    capacity = CALCULATORS[LAYOUT].calculate(BASE[LAYOUT] | sizes)["result"]["capacity"]
    assert not failed(LAYOUT, sizes | {"occupants": capacity})
    assert failed(LAYOUT, sizes | {"occupants": capacity + 1})


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"passage_incline_deg": 10}, "passage_time_minutes"),
        ({"passage_incline_deg": 31, "passage_time_minutes": 5}, "passage_incline_deg"),
    ],
)
def test_a_provided_size_that_cannot_be_checked_withholds_the_pass(inputs, field):
    answered = answer(LAYOUT, **BASE[LAYOUT], **inputs, provided_passage_width_m=9)
    gaps = {(gap["id"], gap["field"]) for gap in answered["result"]["unchecked"]}
    assert ("passage_width", field) in gaps
    assert answered["verdict"] is None
    assert "not_checked" in warning_codes(answered)


def test_a_size_that_no_rule_asks_for_warns():
    (warning,) = answer(LAYOUT, **CALCULATORS[LAYOUT].example, provided_volume_m3=10)["warnings"]
    assert warning["message"].startswith("provided_volume_m3 has no bearing")


@pytest.mark.parametrize(
    ("id", "inputs", "verdict", "codes"),
    [
        (LAYOUT, {"occupants": 90_000}, "pass", {"partly_checked"}),
        (LAYOUT, {"height_m": 1.5}, "fail", set()),
        (STORES, {}, None, set()),
        (STORES, {"provided_taps": 2}, "pass", {"partly_checked"}),
        (AIR, CALCULATORS[AIR].example, "pass", set()),
        (
            AIR,
            {"occupants": 1201, "industrial_batteries": True},
            None,
            {"batteries_replace_diesel"},
        ),
    ],
)
def test_an_answer_says_what_it_rests_on(id, inputs, verdict, codes):
    answered = answer(id, **BASE[id] | inputs)
    assert (answered["verdict"], warning_codes(answered)) == (verdict, codes)


def test_each_row_of_a_batch_lists_its_own_gaps():
    complete = CALCULATORS[STORES].example
    rows = [complete | {"provided_taps": None}, complete, complete | {"provided_lamps": None}]
    batch = client().post(f"/v1/batch/{STORES}", json={"rows": rows}).json["rows"]
    gaps = [[gap["field"] for gap in row["result"]["unchecked"]] for row in batch]
    assert gaps == [["provided_taps"], [], ["provided_lamps"]]


@pytest.mark.parametrize(
    ("id", "inputs", "faults"),
    [
        (LAYOUT, {"vulnerable_occupants": 302}, {"vulnerable_occupants": "inconsistent"}),
        (AIR, {"air_temperature_deg_c": 27.1}, {"air_temperature_deg_c": "out_of_scope"}),
        (AIR, {"pressurised_locks": None}, {"pressurised_locks": "required"}),
    ],
)
def test_refusals(id, inputs, faults):
    assert refusal(id, **BASE[id] | inputs) == faults
