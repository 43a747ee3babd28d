from math import exp, pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.calling import answer, checks_by_id, client, refusal, result, warning_codes

PATH = "sp-93/blast-path"
RUN = {
    "kind": "run",
    "length_m": 200,
    "area_m2": 16,
    "perimeter_m": 16,
    "airway_friction_dapa_s2_m2": 0.001,
    "expansion_factor": 1.25,
}


def path(pressure, *stages, **others):
    """With a reference of 1 MPa, a pressure is its own column of Table В.1."""
    return {
        "surface_pressure_mpa": pressure,
        "reference_pressure_mpa": 1,
        "stages": stages,
        **others,
    }


def at(position, **keys):
    return {"kind": "resistance", "table_position": position, **keys}


def front(pressure, *stages):
    return result(PATH, **path(pressure, *stages))["front_pressure_mpa"]


@pytest.mark.parametrize(
    ("stage", "ratio", "factor"),
    [
        (at(1, free_area_ratio=0.6), 0.67, 0.45),
        (at(2, angle_deg=135), 0.17, 0.70),
        (at(3, angle_deg=0), 1.0, 1.47),
        (at(4, area_ratio=0.2), 1.67, 0.37),
        (at(5, area_ratio=0.8), 3.0, 0.68),
        (at(6, area_ratio=5), 0.03, 0.24),
        (at(7, area_ratio=0.4), 0.33, 1.30),
        (at(8, area_ratio=1.67), 0.17, 0.79),
        (at(9, area_ratio=1), 1.0, 0.80),
        (at(10, angle_deg=90, area_ratio=0.5, outlet=1), 0.33, 0.68 - (0.68 - 0.40) * 0.5),
        (at(10, angle_deg=90, area_ratio=0, outlet=1), 0.33, 0.68),
        (at(10, angle_deg=45, area_ratio=1, outlet=1), 1.67, 0.35),
        (at(10, angle_deg=135, area_ratio=0.5, outlet=2), 0.33, 1 - 0.3 * 0.55 * 0.5),
        (at(11, free_area_ratio=0.2), 0.17, 0.53),
        (at(2, angle_deg=67.5), 0.5, (0.78 + 0.84 + 0.57 + 0.68) / 4),
        ({"kind": "resistance", "inflow_factor": 0.9}, 0.01, 0.9),
    ],
)
def test_each_position_of_the_table(stage, ratio, factor):
    assert front(ratio, stage) == pytest.approx(ratio * factor)


def test_an_obstruction_reports_the_pressure_reflected_from_it():
    (stage,) = result(PATH, **path(0.33, at(11, free_area_ratio=0.4)))["stages"]
    assert stage["obstruction_pressure_mpa"] == pytest.approx(0.66)


def test_each_stage_starts_where_the_last_one_ended():
    stages = result(PATH, **path(1, at(2, angle_deg=90), RUN, at(5, area_ratio=1), RUN))["stages"]
    decay = exp(-0.002 * 200 / 1) / 1.25
    ends = [0.49, 0.49 * decay, 0.49 * decay * 0.6, 0.49 * decay * 0.6 * decay]
    assert [s["end_pressure_mpa"] for s in stages] == pytest.approx(ends)
    assert [s["start_pressure_mpa"] for s in stages] == pytest.approx([1, *ends[:-1]])
    assert [(s["start_m"], s["end_m"]) for s in stages] == [
        (0, 0),
        (0, 200),
        (200, 200),
        (200, 400),
    ]


@pytest.mark.parametrize(
    ("friction", "K"), [(1e-4, 5e-4), (4e-4, 5e-4), (4.1e-4, 1e-3), (20e-4, 2e-3), (50e-4, 4e-3)]
)
def test_an_edge_of_table_6_1_belongs_to_the_smoother_airway(friction, K):
    run = RUN | {"airway_friction_dapa_s2_m2": friction}
    assert front(1, run) == pytest.approx(exp(-K * 200) / 1.25)


@pytest.mark.parametrize("outside", [{"length_m": 39.9}, {"area_m2": 81, "perimeter_m": 36}])
def test_a_short_or_wide_run_earns_no_decay(outside):
    answered = answer(PATH, **path(0.3, RUN | outside))
    assert answered["result"]["front_pressure_mpa"] == 0.3
    assert warning_codes(answered) == {"no_decay_credited"}


def test_ten_diameters_are_enough():
    assert front(1, RUN | {"length_m": 40}) == pytest.approx(exp(-0.08) / 1.25)


def test_a_weak_shock_doubles_like_sound_and_a_strong_one_tends_to_eight_times():
    def gain(pressure):
        return result(PATH, **path(pressure))["reflected_pressure_mpa"] / pressure

    assert gain(0.001) == pytest.approx(2, abs=0.01)
    assert 7.2 < gain(5) < 8


@pytest.mark.parametrize("p", [0.005, 0.1, 2])
def test_reflection_and_dynamic_pressure_follow_the_shock_relations_of_air(p):
    gamma, ambient = 1.4, 0.72 / 7
    squeeze = ((gamma + 1) * (p + ambient) + (gamma - 1) * ambient) / (
        (gamma - 1) * (p + ambient) + (gamma + 1) * ambient
    )
    # ρu²/2 behind the front, from the conservation of mass and momentum.
    dynamic = p * (squeeze - 1) / 2
    reflected = result(PATH, **path(p))["reflected_pressure_mpa"]
    assert reflected == pytest.approx(2 * p + (gamma + 1) * dynamic)
    drag = result("sp-93/drag", front_pressure_mpa=p, drag_coefficient=2, frontal_area_m2=1)
    assert drag["dynamic_pressure_mpa"] == pytest.approx(dynamic)


@pytest.mark.parametrize(
    ("options", "load"),
    [
        ({}, 1.8 * 0.208),
        ({"element": "door"}, 1.8 * 0.208),
        ({"element": "protective-bulkhead"}, 1.3 * 0.208),
        ({"orientation": "parallel"}, 1.8 * 0.08),
    ],
)
def test_equivalent_load(options, load):
    assert result(PATH, **path(0.08, **options))["equivalent_load_mpa"] == pytest.approx(load)
    assert (
        answer(PATH, **path(0.08, provided_capacity_mpa=load * 0.99, **options))["verdict"]
        == "fail"
    )


@pytest.mark.parametrize(
    ("pressure", "options", "closure"),
    [
        (0.01, {"airflow": "outgoing"}, "bulkhead"),
        (0.0101, {"airflow": "outgoing"}, "airlock"),
        (0.005, {"airflow": "incoming", "used_when_contaminated": False}, "airlock"),
        (0.005, {"airflow": "incoming", "used_when_contaminated": True}, "double-airlock"),
        (0.1, {"airflow": "incoming", "approach": False}, "vestibule"),
        (0.1, {"airflow": "outgoing", "approach": False}, "bulkhead"),
        (0.1, {}, None),
    ],
)
def test_doors_and_valves(pressure, options, closure):
    found = result(PATH, **path(pressure, **options))
    assert found["closure"] == closure
    assert found["protective_doors"] == found["blast_valves"] == (pressure > 0.01)


def test_too_slight_a_closure_or_a_missing_valve_fails():
    fitted = {"provided_closure": "bulkhead", "provided_blast_valves": False}
    checks = checks_by_id(answer(PATH, **path(0.05, airflow="outgoing", **fitted)))
    assert not checks["closure"]["ok"]
    assert not checks["blast_valves"]["ok"]


def test_a_closure_cannot_pass_without_the_airflow():
    answered = answer(PATH, **path(0.05, provided_closure="airlock", provided_capacity_mpa=1))
    assert (answered["verdict"], warning_codes(answered)) == (None, {"not_checked"})


@pytest.mark.parametrize(
    ("pressure", "stage", "codes"),
    [
        (1.2, at(11, free_area_ratio=0.7), {"doubtful_table_cell"}),
        (0.8, at(11, free_area_ratio=0.3), {"doubtful_table_cell"}),
        (1.0, at(11, free_area_ratio=0.6), set()),
        (0.5, at(3, angle_deg=45), {"adit_angle_interpolated"}),
        (0.5, at(3, angle_deg=90), set()),
        (0.5, at(2, angle_deg=90, free_area_ratio=0.5), {"unused_input"}),
        (0.5, at(2, angle_deg=90, length_m=50), {"unused_input"}),
        (0.5, RUN | {"expansion_factor": None}, {"no_expansion_credited"}),
    ],
)
def test_warnings(pressure, stage, codes):
    assert warning_codes(answer(PATH, **path(pressure, stage))) == codes


@pytest.mark.parametrize(
    ("pressure", "stage", "faults"),
    [
        (1.2, at(2, angle_deg=90), {"table_position": "out_of_scope"}),
        (0.02, at(6, area_ratio=1), {"table_position": "out_of_scope"}),
        (0.5, at(7, area_ratio=2), {"area_ratio": "out_of_scope"}),
        (0.5, at(10, angle_deg=90, area_ratio=2, outlet=2), {"area_ratio": "out_of_scope"}),
        (0.5, at(10, angle_deg=90, area_ratio=0.5), {"outlet": "required"}),
        (0.5, at(1), {"free_area_ratio": "required"}),
        (0.5, {"kind": "resistance"}, {"table_position": "required"}),
        (0.5, RUN | {"length_m": None}, {"length_m": "required"}),
        (0.5, RUN | {"perimeter_m": 10}, {"perimeter_m": "inconsistent"}),
        (
            0.5,
            RUN | {"airway_friction_dapa_s2_m2": 0.01},
            {"airway_friction_dapa_s2_m2": "out_of_scope"},
        ),
    ],
)
def test_a_refusal_names_the_stage_at_fault_and_no_later_one(pressure, stage, faults):
    stages = {"kind": "resistance", "inflow_factor": 1}, stage, RUN, at(6, area_ratio=1)
    refused = refusal(PATH, **path(pressure, *stages))
    assert refused == {f"stages[1].{field}": code for field, code in faults.items()}


def test_a_round_shaft_with_rounded_sizes_is_accepted():
    assert front(1, RUN | {"area_m2": round(pi * 2.5**2), "perimeter_m": 15.7}) < 1


def test_paths_of_different_lengths_share_a_batch():
    rows = [path(0.5, RUN, at(6, area_ratio=1)), path(0.2), path(0.2, at(1)), path(1, *[RUN] * 3)]
    batch = client().post(f"/v1/batch/{PATH}", json={"rows": rows}).json["rows"]
    assert "errors" in batch[2]
    assert [batch[i]["result"] for i in (0, 1, 3)] == [result(PATH, **rows[i]) for i in (0, 1, 3)]


@given(st.floats(0.2, 0.9), st.floats(40, 400))
def test_a_longer_run_and_a_weaker_shock_never_raise_the_load(pressure, length):
    def load(pressure, length):
        stages = at(2, angle_deg=45), RUN | {"length_m": length}, at(9, area_ratio=0.8)
        return (
            client()
            .post(f"/v1/{PATH}", json=path(pressure, *stages))
            .json["result"]["equivalent_load_mpa"]
        )

    assert load(pressure, length * 1.1) < load(pressure, length) < load(pressure * 1.1, length)
