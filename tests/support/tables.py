"""Tables and layers sent to the batch route."""

import csv
import io
from pathlib import Path

import openpyxl

from rocknorms.formats.tables.answering import MEDIA_TYPES
from tests.support.calling import client

EXAMPLES = Path(__file__).parents[2] / "examples" / "tables"
SECTION, SHAFT = "shaft-instruction/section", "shaft-instruction/shaft"

# A whole case of SECTION but for its depth, in rock that is unstable from 260 m.
ROCK = {
    "diameter_m": 6,
    "ucs_mpa": 65,
    "unit_weight_kn_m3": 25,
    "weakening": "significant",
    "dip_deg": 14,
    "sinking": "combined",
}


def send(data, sent="csv", calculator=SECTION, headers=None, **query):
    data = data.encode() if isinstance(data, str) else data
    return client().post(
        f"/v1/batch/{calculator}",
        data=data,
        content_type=MEDIA_TYPES.get(sent, sent),
        headers=headers,
        query_string=query,
    )


def rows(data, sent="csv", calculator=SECTION, **query):
    response = send(data, sent, calculator, {"Accept": "application/json"}, **query)
    assert response.status_code == 200, response.json
    return response.json["rows"]


def single(calculator=SECTION, **inputs):
    """What a row must equal: the same case, sent alone as JSON."""
    answer = client().post(f"/v1/{calculator}", json=inputs).json
    return {name: answer[name] for name in ("result", "verdict", "checks", "warnings")}


def codes(response, status=422):
    assert response.status_code == status, response.data[:300]
    return {error["field"]: error["code"] for error in response.json["errors"]}


def records(response, encoding="utf-8-sig", delimiter=","):
    assert response.status_code == 200, response.json
    text = io.StringIO(response.data.decode(encoding), newline="")
    return list(csv.DictReader(text, delimiter=delimiter))


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, content in sheets.items():
        sheet = book.create_sheet(name)
        for row in content:
            sheet.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def opened(response, **options):
    assert response.status_code == 200, response.json
    return openpyxl.load_workbook(io.BytesIO(response.data), **options)


def sheet_records(sheet):
    header, *body = sheet.values
    return [dict(zip(header, row, strict=True)) for row in body]
