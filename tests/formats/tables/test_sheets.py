"""No value on any sheet of a workbook is lost or misread in silence."""

import io
import re
import zipfile

import pytest

from rocknorms.formats.tables import limits
from tests.support.tables import ROCK, codes, rows, saved, send, single, workbook

CASES = [["depth_m", "dip_deg"], [500, 14]]
WET = {"depth_m": 500, "water_pressure_kpa": 150}


@pytest.mark.parametrize(
    "common",
    [
        [["water_pressure_kpa", 150]],
        [["Common values"], [], ["Field", "Value"], ["water_pressure_kpa", 150], ["grouted", "no"]],
        [["water_pressure_kpa", "note"], [150, "measured"]],
    ],
)
def test_common_values_stand_under_their_names_or_beside_them(common):
    data = saved(workbook(cases=CASES, common=common))
    assert rows(data, "xlsx", **ROCK) == [single(**ROCK, **WET)]


def test_a_fault_beside_a_name_has_its_cell():
    common = [["grouted", "no"], [], ["water_pressure_kpa", "much"]]
    response = send(saved(workbook(cases=CASES, common=common)), "xlsx", **ROCK)
    assert response.json["detail"].startswith("Row 3, cell B3 of sheet “common”")


@pytest.mark.parametrize("other", [[["water_pressure_kpa", 150]], [["Давление воды"], [150]]])
def test_a_value_on_a_sheet_that_is_not_read_is_an_error(other):
    data = saved(workbook(cases=CASES, other=other))
    assert codes(send(data, "xlsx", **ROCK)) == {"water_pressure_kpa": "unread_sheet"}
    assert rows(data, "xlsx", sheet="cases", **ROCK) == [single(**ROCK, depth_m=500)]


def test_a_legend_of_the_fields_is_no_input():
    legend = [["water_pressure_kpa", "from the survey"], ["grouted", "ask the site"]]
    data = saved(workbook(cases=CASES, legend=legend))
    assert rows(data, "xlsx", **ROCK) == [single(**ROCK, depth_m=500)]


def test_a_misspelt_sheet_of_a_list_is_an_error_and_its_own_columns_are_named():
    soil = [["radius_m", "depth_m", "friction_angle_deg", "unit_weight_kn_m3"], [3, 10, 20, 19]]
    names = ["weight_kn", "near_distance_m", "far_distance_m", "width_m", "bearing_deg", "owner"]
    buildings, collar = [names, [5000, 5, 15, 10, 0, "mine"]], "shaft-instruction/collar-load"
    misspelt = send(saved(workbook(cases=soil, bulding=buildings)), "xlsx", collar, sheet="cases")
    assert codes(misspelt) == {"buildings": "unread_sheet"}
    named = send(saved(workbook(cases=soil, buildings=buildings)), "xlsx", collar, format="json")
    assert named.json["kept_columns"] == ["buildings!owner"]


def test_a_unit_in_a_cell_format_is_the_unit_of_the_number():
    book = workbook(cases=[list(WET), [500, 150], [500, 0.15], [500, 150]])
    for cell, code in {"B2": '0" кПа"', "B3": '0.00" MPa"', "B4": '0" (measured)"'}.items():
        book.active[cell].number_format = code
    same, other, remark = rows(saved(book), "xlsx", **ROCK)
    assert same == remark == single(**ROCK, **WET)
    assert other["errors"][0]["code"] == "wrong_unit"


@pytest.mark.parametrize("stale", [True, False])
def test_the_zero_that_a_library_writes_for_a_formula_is_no_value(stale):
    book = workbook(cases=[list(WET), [500, "=A2-500"]])
    book.calculation.fullCalcOnLoad = stale
    source, rewritten = zipfile.ZipFile(io.BytesIO(saved(book))), io.BytesIO()
    with zipfile.ZipFile(rewritten, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", source.read(name)))
    (row,) = rows(rewritten.getvalue(), "xlsx", **ROCK)
    assert [error["code"] for error in row.get("errors", ())] == ["uncalculated_formula"] * stale


def test_only_rows_with_values_count_against_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILLED_ROWS", 3)
    book = workbook(cases=[*CASES, [600, 14]])
    for row in range(4, 9):
        book.active.cell(row, 1).number_format = "0.0"
    assert len(rows(saved(book), "xlsx", **ROCK)) == 2
    book.active["A9"] = 700
    assert codes(send(saved(book), "xlsx", **ROCK)) == {"": "too_large"}
