"""Tables whose rows are the items of a list: a borehole log, buildings, readings."""

import json

import pytest

from rocknorms.norms import CALCULATORS
from tests.support.tables import (
    EXAMPLES,
    SHAFT,
    codes,
    opened,
    records,
    rows,
    saved,
    send,
    sheet_records,
    single,
    workbook,
)

COLLAR, READINGS = "shaft-instruction/collar-load", "shaft-instruction/measured-loads"
LOG = (EXAMPLES / "log.csv").read_text()
LAYERS = CALCULATORS[SHAFT].example["layers"]
WHOLE = {"diameter_m": 7, "sinking": "combined", "collar_depth_m": 18}
AQUIFER = {"top_m": 262, "bottom_m": 340, "water_pressure_kpa": 300}
SOIL = {"radius_m": 3, "depth_m": 10, "friction_angle_deg": 20, "unit_weight_kn_m3": 19}
BUILDING = {
    "weight_kn": 9000,
    "near_distance_m": 2,
    "far_distance_m": 12,
    "width_m": 10,
    "bearing_deg": 0,
}


def table(*records):
    return [list(records[0]), *(list(record.values()) for record in records)]


def as_csv(*records):
    return "".join(",".join(map(str, row)) + "\n" for row in table(*records))


def with_column(name, values):
    return "\n".join(f"{a},{b}" for a, b in zip(LOG.splitlines(), [name, *values], strict=True))


def test_a_log_is_one_case():
    expected = single(SHAFT, **WHOLE, layers=LAYERS, aquifers=[AQUIFER])
    assert rows(LOG, calculator=SHAFT, aquifers=json.dumps([AQUIFER]), **WHOLE) == [expected]


def test_a_log_is_answered_by_its_intervals_each_with_its_verdict():
    inputs = WHOLE | {"provided_thickness_m": 0.3}
    whole = single(SHAFT, **inputs, layers=LAYERS)["result"]
    answered = records(send(LOG, calculator=SHAFT, **inputs))
    needed = [interval["thickness_m"] for interval in whole["intervals"]]
    assert [float(row["thickness_m"]) for row in answered] == needed
    assert [row["verdict"] for row in answered] == ["fail" if d > 0.3 else "pass" for d in needed]
    assert {row["case_verdict"] for row in answered} == {"fail"}
    assert float(answered[-1]["case_concrete_volume_m3"]) == whole["concrete_volume_m3"]


def test_a_fault_in_the_log_names_its_cell():
    for wrong, code in (("x", "invalid_type"), ("9999", "out_of_range")):
        response = send("Title\n" + LOG.replace("24.5", wrong), calculator=SHAFT, **WHOLE)
        assert codes(response) == {"layers[2].unit_weight_kn_m3": code}
        assert response.json["detail"].startswith("Row 5, cell D5: ")
    gap = send(LOG.replace("Mudstone,135", "Mudstone,140"), calculator=SHAFT, **WHOLE)
    assert gap.json["detail"].startswith("Row 5, cell B5: ")


def test_a_column_of_the_whole_case_holds_one_value():
    expected = single(SHAFT, **WHOLE, layers=LAYERS, provided_thickness_m=0.4)
    same = with_column("provided_thickness_m", [0.4] * 9)
    assert rows(same, calculator=SHAFT, **WHOLE) == [expected]
    contradicted = send(same, calculator=SHAFT, provided_thickness_m=0.5, **WHOLE)
    assert codes(contradicted) == {"provided_thickness_m": "duplicate_field"}
    varying = send(with_column("provided_thickness_m", [0.4] + [""] * 8), "csv", SHAFT, **WHOLE)
    assert codes(varying) == {"provided_thickness_m": "varies_by_row"}


def test_a_workbook_holds_a_whole_shaft():
    log = [line.split(",") for line in LOG.splitlines()]
    data = saved(workbook(log=log, Aquifers=table(AQUIFER), common=table(WHOLE)))
    expected = single(SHAFT, **WHOLE, layers=LAYERS, aquifers=[AQUIFER])
    first = send(data, "xlsx", SHAFT)
    book = opened(send(first.data, "xlsx", SHAFT))
    assert book.sheetnames == [
        "log",
        "Aquifers",
        "common",
        "rocknorms result",
        "rocknorms intervals",
    ]
    assert dict(book["rocknorms result"].values)["depth_m"] == 860
    loads = [row["max_load_kpa"] for row in sheet_records(book["rocknorms intervals"])]
    assert loads == [interval["max_load_kpa"] for interval in expected["result"]["intervals"]]
    misnamed = saved(workbook(log=log, aquifer=table(AQUIFER), common=table(WHOLE)))
    assert codes(send(misnamed, "xlsx", SHAFT)) == {"sheet": "ambiguous_sheet"}
    wrong = saved(workbook(log=log, aquifers=table(AQUIFER | {"top_m": -1}), common=table(WHOLE)))
    assert (
        send(wrong, "xlsx", SHAFT).json["detail"].startswith("Row 2, cell A2 of sheet “aquifers”")
    )


def test_the_header_tells_cases_from_items():
    cases = as_csv({"name": "a", "width_m": 5} | SOIL, {"name": "b", "width_m": 5} | SOIL)
    assert rows(cases, calculator=COLLAR) == [single(COLLAR, **SOIL)] * 2
    expected = single(COLLAR, **SOIL, buildings=[BUILDING] * 2)
    assert rows(as_csv(BUILDING, BUILDING), calculator=COLLAR, **SOIL) == [expected]


def test_lists_with_the_same_columns_must_be_named():
    given = WHOLE | {"layers": json.dumps(LAYERS)}
    text = as_csv({"top_m": 820, "bottom_m": 826})
    assert codes(send(text, calculator=SHAFT, **given)) == {"list": "ambiguous_list"}
    expected = single(SHAFT, **WHOLE, layers=LAYERS, junctions=[{"top_m": 820, "bottom_m": 826}])
    assert rows(text, calculator=SHAFT, list="junctions", **given) == [expected]


def test_a_list_result_of_many_cases_is_a_long_table():
    buildings = json.dumps([BUILDING, BUILDING | {"bearing_deg": 90}])
    text = as_csv(SOIL, SOIL | {"depth_m": -1}, SOIL)
    answered = records(send(text, "csv", COLLAR, buildings=buildings, result="buildings"))
    assert [row["row"] for row in answered] == ["2", "2", "3", "4", "4"]
    assert answered[2]["case_verdict"] == "refused"


@pytest.mark.parametrize(
    "text",
    [
        "readings_kpa\n100\n120.5\n80\n",
        "gauge;readings_kpa\na;100\nb;120,5\nc;80\n",
        'readings_kpa\n"100; 120,5; 80"\n',
        'readings_kpa\n"[100, 120.5, 80]"\n',
    ],
)
def test_a_list_of_numbers_runs_down_a_column_or_fills_a_cell(text):
    assert rows(text, calculator=READINGS) == [single(READINGS, readings_kpa=[100, 120.5, 80])]


def test_a_row_of_totals_is_not_one_more_reading():
    response = send("gauge,readings_kpa\na,100\nb,120\nИтого:,220\n", calculator=READINGS)
    assert codes(response) == {"": "total_row"}
