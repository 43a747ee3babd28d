import datetime
import io
import re
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

from rocknorms.formats.tables import limits
from tests.support.tables import (
    ROCK,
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

SHEET = "xl/worksheets/sheet1.xml"
TABLE = [["id", "depth_m"], ["a", 500], ["b", 900]]
PLAIN = saved(workbook(cases=TABLE))
EXPECTED = [single(**ROCK, depth_m=depth) for depth in (500, 900)]


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def edited(data, change, part=SHEET):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts(data).items():
            archive.writestr(name, change(content) if name == part else content)
    return file.getvalue()


def with_cell(xml):
    """The plain workbook with other XML for its first depth."""
    return edited(PLAIN, lambda sheet: re.sub(rb'<c r="B2".*?</c>', xml, sheet))


def test_numbers_text_and_flags_are_read_under_a_title():
    header = [None, " Depth_M ", "grouted", "Вид крепи"]
    content = [["Ствол"], [], header, [None, "1 100,5", True, "тюбинговая"], [], [None, 500, 0]]
    assert rows(saved(workbook(one=content)), "xlsx", **ROCK) == [
        single(**ROCK, depth_m=1100.5, grouted=True, lining="tubbing"),
        EXPECTED[0],
    ]


def test_the_workbook_comes_back_whole_with_results_added():
    book = workbook(notes=[["Read me"]], cases=[*TABLE, [], [None, None, None]])
    sheet, chart = book["cases"], BarChart()
    sheet["C1"], sheet["C2"], sheet["C3"] = "when", datetime.date(2024, 5, 1), "=B3*2"
    sheet["A1"].font = sheet["E2"].font = sheet["AZ2"].font = Font(bold=True)
    chart.add_data(Reference(sheet, 2, 1, 2, 3))
    sheet.add_chart(chart)
    data = saved(book)
    response = send(data, "xlsx", **ROCK)
    before, after = parts(data), parts(response.data)
    assert [name for name in before if after[name] != before[name]] == ["xl/worksheets/sheet2.xml"]
    for options in ({}, {"read_only": True}):
        first, second = sheet_records(opened(response, **options)["cases"])[:2]
        assert (first["when"], second["when"]) == (datetime.datetime(2024, 5, 1), "=B3*2")
        for row, expected in zip((first, second), EXPECTED, strict=True):
            assert {name: row[name] for name in expected["result"]} == expected["result"]
    assert opened(response)["cases"]["D1"].font.bold


def test_an_answer_sent_again_is_refreshed_in_place():
    book = opened(send(PLAIN, "xlsx", provided_thickness_m=1, **ROCK))
    header = [cell.value for cell in book.active[1]]
    book.active["B2"] = -5
    first, second = sheet_records(opened(send(saved(book), "xlsx", **ROCK)).active)
    assert list(first) == header
    assert (first["thickness_m"], first["verdict"], second["verdict"]) == (None, "refused", None)


def test_text_stays_text():
    text = "=1+1 <&> \x07 _x0041_"
    book = opened(send(f"note,depth_m\n{text},500\n", format="xlsx", **ROCK))
    cell = book.active["A2"]
    assert (cell.data_type, cell.value[:9], book.active["B2"].value) == ("s", "=1+1 <&> ", 500)
    response = send(f"note,depth_m\n{text},500\n", format="xlsx", **ROCK)
    assert records(send(response.data, "xlsx", format="csv", **ROCK))[0]["note"] == f"'{text}"


@pytest.mark.parametrize(
    "xml",
    [
        b'<c r="B2"><f>250*2</f><v>500</v></c>',
        b'<c r="B2" t="inlineStr"><is><r><t>5</t></r><r><t>00</t></r><rPh><t>9</t></rPh></is></c>',
        b"<c><v>5E2</v></c>",
    ],
)
def test_each_way_to_store_a_value(xml):
    assert rows(with_cell(xml), "xlsx", **ROCK) == EXPECTED


def test_elements_may_have_a_prefix():
    def prefixed(xml):
        return re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x=")

    answer = opened(send(edited(PLAIN, prefixed), "xlsx", **ROCK))
    assert sheet_records(answer.active)[0]["max_load_kpa"] == 308


@pytest.mark.parametrize(
    ("value", "number_format", "code"),
    [
        ("=50*2", "General", "uncalculated_formula"),
        ("#DIV/0!", "General", "invalid_type"),
        (datetime.date(1900, 5, 1), "d-mmm", "invalid_type"),
        (0.5, "0%", "wrong_unit"),
        (True, "General", "invalid_type"),
    ],
)
def test_a_cell_that_is_no_plain_number_never_becomes_one_or_a_default(value, number_format, code):
    book = workbook(cases=[["depth_m", "water_pressure_kpa"], [500, value]])
    book.active["B2"].number_format = number_format
    ((error,),) = (row["errors"] for row in rows(saved(book), "xlsx", **ROCK))
    assert (error["code"], error["message"][:14]) == (code, "Row 2, cell B2")


def test_a_unit_in_the_number_format_is_no_date():
    book = workbook(cases=TABLE)
    book.active["B2"].number_format = '[Red]0.0" m"'
    assert rows(saved(book), "xlsx", **ROCK) == EXPECTED


def test_a_merged_cell_serves_all_its_rows():
    book = workbook(cases=[["depth_m", "water_pressure_kpa"], [500, 100], [900], [700]])
    book.active.merge_cells("B2:B3")
    pairs = ((500, 100), (900, 100), (700, 0))
    expected = [single(**ROCK, depth_m=depth, water_pressure_kpa=q) for depth, q in pairs]
    assert rows(saved(book), "xlsx", **ROCK) == expected


def test_of_two_tables_the_caller_chooses():
    data = saved(workbook(a=[["depth_m"], [1]], b=TABLE))
    assert codes(send(data, "xlsx", **ROCK)) == {"sheet": "ambiguous_sheet"}
    assert codes(send(data, "xlsx", sheet="c", **ROCK)) == {"sheet": "invalid_choice"}
    assert rows(data, "xlsx", sheet="b", **ROCK) == EXPECTED


def test_a_sheet_of_common_values():
    data = saved(workbook(cases=TABLE, common=[list(ROCK), list(ROCK.values())]))
    assert rows(data, "xlsx") == EXPECTED
    assert codes(send(data, "xlsx", diameter_m=7)) == {"diameter_m": "duplicate_field"}


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"\xd0\xcf\x11\xe0 an old or a locked workbook",
        PLAIN[:-200],
        edited(PLAIN, lambda xml: xml[:-30]),
        edited(PLAIN, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml),
        with_cell(b'<c r="B2" t="s"><v>999</v></c>'),
        with_cell(b'<c r="A2"><v>1</v></c>'),
        with_cell(b"<a>" * 100 + b"</a>" * 100),
    ],
    ids=range(8),
)
def test_a_damaged_workbook_is_refused(data):
    assert codes(send(data, "xlsx", **ROCK), 400) == {"": "malformed_xlsx"}


def test_limits(monkeypatch):
    far = edited(PLAIN, lambda xml: xml.replace(b'<row r="3"', b'<row r="999999999"'))
    assert codes(send(far, "xlsx", **ROCK)) == {"": "too_large"}
    monkeypatch.setattr(limits, "MAX_UNPACKED_MB", 1)
    assert codes(send(with_cell(b" " * 2**20), "xlsx", **ROCK)) == {"": "too_large"}


@settings(max_examples=80)
@given(st.sampled_from(sorted(parts(PLAIN))), st.data())
def test_any_damage_is_answered_or_refused(part, data):
    tokens = re.findall(rb"\w+|\W", parts(PLAIN)[part])
    at = data.draw(st.integers(0, len(tokens) - 1))
    tokens[at] = data.draw(st.sampled_from([b"", b"0", b"-1", b"x", b"ZZZ9", b"1e999"]))
    damaged = edited(PLAIN, lambda _: b"".join(tokens), part)
    assert send(damaged, "xlsx", **ROCK).status_code in (200, 400, 422)
