import json

import pytest

from rocknorms.api.routes.batch import PARAMETERS
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.answering import MEDIA_TYPES
from rocknorms.norms import CALCULATORS
from rocknorms.studies import batch
from tests.support.tables import (
    ROCK,
    SECTION,
    codes,
    opened,
    records,
    rows,
    send,
    sheet_records,
    single,
)

CSV = "depth_m\n500\n"


def body(rows, **common):
    return json.dumps({"common": common, "rows": rows})


def test_rows_keep_their_order_across_runs_and_refusals(monkeypatch):
    monkeypatch.setattr(batch, "_PLAIN_RUN", 40)
    cases = [{"depth_m": 10 + 10 * n, "provided_thickness_m": 0.26} for n in range(100)]
    cases[0], cases[39], cases[40] = "text", {"depth_m": -1}, {"depth_m": 4000}
    answer = send(body(cases, **ROCK), "json").json
    refused = {
        n: row["errors"][0]["code"] for n, row in enumerate(answer["rows"]) if "errors" in row
    }
    assert refused == {0: "invalid_type", 39: "out_of_range", 40: "out_of_scope"}
    alone = {n: single(**ROCK, **case) for n, case in enumerate(cases) if n not in refused}
    assert all(answer["rows"][n] == row for n, row in alone.items())
    failed = sum(row["verdict"] == "fail" for row in alone.values())
    assert failed
    assert answer["summary"] == {"rows": 100, "failed": failed, "refused": 3}


QUICK = {id: c for id, c in CALCULATORS.items() if not c.row_by_row and c.max_rows >= 1000}


@pytest.mark.parametrize("calculator", QUICK.values(), ids=QUICK)
def test_text_written_by_column_is_that_of_the_rows_one_by_one(calculator):
    example = dict(calculator.example)
    floats = [name for name, value in example.items() if type(value) in (int, float)]
    cases = [example | {n: example[n] * k} for n in floats for k in (0.3, 0.8, 2, 3)]
    request = {"rows": [*cases, *[example] * 20]}
    expected = batch.run_batch(calculator, request, "ru")
    answer = send(json.dumps(request), "json", calculator.id, lang="ru").json
    assert json.dumps(answer) == json.dumps(expected)


def test_an_empty_batch_has_an_empty_answer():
    assert rows(body([]), "json") == []


def test_the_query_gives_values_to_the_rows_that_lack_them():
    cases = [{"depth_m": 500}, {"depth_m": 500, "diameter_m": 8}]
    expected = [single(**ROCK | case) for case in cases]
    assert rows(body(cases), "json", **ROCK) == expected
    assert rows("depth_m,diameter_m\n500,\n500,8\n", **ROCK) == expected


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({"water_presure_kpa": 1}, {"water_presure_kpa": "unknown_parameter"}),
        ({"water_pressure_kpa": "1,500"}, {"water_pressure_kpa": "ambiguous_number"}),
        ({"water_pressure_kpa": ""}, {"water_pressure_kpa": "required"}),
        ({"water_pressure_kpa": -1}, {"water_pressure_kpa": "out_of_range"}),
        ({"water_pressure_kpa": [1, 2]}, {"water_pressure_kpa": "duplicate_field"}),
        ({"lang": ["en", "ru"]}, {"lang": "duplicate_field"}),
        ({"format": "pdf"}, {"format": "invalid_choice"}),
        ({"format": "geojson"}, {"format": "not_acceptable"}),
        ({"explain": "true"}, {"explain": "unused_parameter"}),
        ({"sheet": "one"}, {"sheet": "unused_parameter"}),
        ({"list": "layers"}, {"list": "invalid_choice"}),
        ({"result": "nodes"}, {"result": "invalid_choice"}),
        ({"map": "depth"}, {"map": "invalid_map"}),
        ({"map": "depth:depth_m"}, {"map": "invalid_map"}),
        ({"encoding": "rot13"}, {"encoding": "invalid_choice"}),
    ],
)
def test_no_parameter_is_ignored(query, expected):
    assert codes(send(CSV, **ROCK, **query)) == expected


def test_the_query_and_common_must_not_contradict_each_other():
    response = send(body([{}], **ROCK), "json", diameter_m=7)
    assert codes(response) == {"diameter_m": "duplicate_field"}


def test_no_field_is_hidden_by_a_parameter():
    assert not {field.name for c in CALCULATORS.values() for field in c.fields} & set(PARAMETERS)


@pytest.mark.parametrize(
    "text",
    [
        '{"rows": [{"depth_m": 1, "depth_m": 2}]}',
        '{"rows": [{"depth_m": 1}], "common": {"dip_deg": 1, "dip_deg": 2}}',
        '{"rows": 1, "rows": [{"depth_m": 1}]}',
    ],
)
def test_a_repeated_key_is_refused(text):
    assert list(codes(send(text, "json"), 400).values()) == ["duplicate_field"]


@pytest.mark.parametrize(
    ("accept", "format"),
    [
        ("*/*", "csv"),
        ("text/*", "csv"),
        ("application/json; charset=utf-8", "json"),
        ("application/json;q=0.5, text/csv", "csv"),
        (MEDIA_TYPES["xlsx"], "xlsx"),
    ],
)
def test_accept_chooses_the_format(accept, format):
    assert send(CSV, headers={"Accept": accept}, **ROCK).mimetype == MEDIA_TYPES[format]


def test_formats_that_cannot_be_read_or_given_are_refused():
    assert codes(send(CSV, "image/png"), 415) == {"": "unsupported_media_type"}
    response = send(CSV, headers={"Accept": MEDIA_TYPES["geojson"]}, **ROCK)
    assert codes(response, 406) == {"": "not_acceptable"}


def test_a_json_batch_can_be_answered_as_a_table():
    request = body([{"depth_m": 500}, {"depth_m": "500"}], **ROCK)
    first, second = records(send(request, "json", format="csv"))
    assert (first["depth_m"], first["max_load_kpa"], second["verdict"]) == ("500", "308", "refused")
    assert sheet_records(opened(send(request, "json", format="xlsx")).active)[0]["stable"] is False


def test_headers_count_the_rows_of_a_table():
    response = send("depth_m\n100\n900\n-1\n-2\n", provided_thickness_m=0.2, **ROCK)
    counts = [response.headers[f"X-Rows{part}"] for part in ("", "-Failed", "-Refused")]
    assert counts == ["4", "1", "2"]


def test_limits_on_rows():
    most = CALCULATORS[SECTION].max_rows
    assert codes(send(body([{}] * (most + 1)), "json")) == {"rows": "too_many_rows"}
    assert codes(send("depth_m\n" + "5\n" * (most + 1), **ROCK)) == {"rows": "too_many_rows"}
    explained = body([{}] * (batch.MAX_EXPLAINED_ROWS + 1))
    assert codes(send(explained, "json", explain="true")) == {"rows": "too_many_rows"}
    repeated = body([{}] * 2000, buildings=[{}] * 1000)
    response = send(repeated, "json", "shaft-instruction/collar-load")
    assert codes(response) == {"common": "too_many_rows"}


@pytest.mark.parametrize("text", ["," * (limits.MAX_CELLS + 1), "depth_m" + "," * 1000], ids=len)
def test_limits_on_cells_and_columns(text):
    assert codes(send(text)) == {"": "too_large"}


@pytest.mark.parametrize("format", ["json", "csv"])
def test_an_answer_has_a_limit(monkeypatch, format):
    monkeypatch.setattr(limits, "MAX_ANSWER_MB", 0.2)
    assert codes(send("depth_m\n" + "500\n" * 6000, format=format, **ROCK)) == {"": "too_large"}
