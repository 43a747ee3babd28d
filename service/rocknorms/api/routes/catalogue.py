"""What the service holds: its calculators, the norms' tables, and the errata."""

from flask import Blueprint, Response

from rocknorms.api.exchange import Rejected, json_response, language, read_query
from rocknorms.api.openapi.components import (
    INTEGER,
    OBJECT,
    STRING,
    Description,
    array,
    parameters,
    path_parameter,
    record,
    ref,
    responses,
)
from rocknorms.calc import Calculator, Catalogue, Choice, Field, Number, Output, Refusal, Text
from rocknorms.calc.answer import Json, localise
from rocknorms.calc.fault import quote, suggestion
from rocknorms.calc.field import Group, ListField
from rocknorms.calc.units import unit_of
from rocknorms.norms import CALCULATORS, NORMS, TABLES

blueprint = Blueprint("catalogue", __name__)

_NO_TABLE = Refusal(
    "unknown_table", Text("There is no table {id}.{hint}", "Таблицы {id} не существует.{hint}")
)


@blueprint.get("/v1/calculators")
def calculators() -> Response:
    return _in_language(
        {
            "norms": [{"id": norm.id, "title": norm.title, "about": norm.about} for norm in NORMS],
            "calculators": [_calculator(calculator) for calculator in CALCULATORS.values()],
        }
    )


@blueprint.get("/v1/tables")
def tables() -> Response:
    return _in_language({"tables": [_heading(table) for table in TABLES.values()]})


@blueprint.get("/v1/tables/<norm>/<table>")
def table(norm: str, table: str) -> Response:
    id = f"{norm}/{table}"
    if id not in TABLES:
        raise Rejected(404, _NO_TABLE.at("table", id=quote(id), hint=suggestion(id, TABLES)))
    found = TABLES[id]
    columns = [
        {"name": n, "title": title, "unit": unit_of(n)} for n, title in found.columns.items()
    ]
    rows = [dict(zip(found.columns, row, strict=True)) for row in found.rows]
    return _in_language(_heading(found) | {"columns": columns, "rows": rows, "notes": found.notes})


@blueprint.get("/v1/errata")
def errata() -> Response:
    return _in_language({"errata": [vars(erratum) for norm in NORMS for erratum in norm.errata]})


def _in_language(document: Json) -> Response:
    read_query()
    lang = language()
    return json_response(localise(document, lang), lang)


def _heading(table: Catalogue) -> Json:
    return {"id": table.id, "title": table.title, "clause": table.clause}


def _calculator(calculator: Calculator) -> Json:
    return {
        "id": calculator.id,
        "title": calculator.title,
        "summary": calculator.summary,
        "clauses": calculator.clauses,
        "max_rows": calculator.max_rows,
        "fields": [_field(field) for field in calculator.fields],
        "results": [_result(output) for output in calculator.outputs],
        "example": calculator.example,
    }


def _named(declared: Field | Output) -> Json:
    notes = {"symbol": declared.symbol, "clause": declared.clause, "note": declared.note}
    named = {"name": declared.name, "title": declared.title, "unit": declared.unit}
    return named | {key: value for key, value in notes.items() if value}


def _field(field: Field) -> Json:
    entry = _named(field) | {"kind": type(field).__name__.lower(), "required": field.required}
    if field.default is not None:
        entry["default"] = field.default
    value = field.item if isinstance(field, ListField) else field
    if isinstance(value, Number):
        entry |= {"minimum": value.low, "maximum": value.high}
    elif isinstance(value, Choice):
        entry["options"] = dict(value.options)
    elif isinstance(value, Group):
        entry["fields"] = [_field(member) for member in value.fields]
    return entry


def _result(output: Output) -> Json:
    entry = _named(output) | {"kind": output.kind, "nullable": output.nullable}
    if output.options:
        entry["options"] = dict(output.options)
    if output.items:
        entry["results"] = [_result(item) for item in output.items]
    return entry


def describe() -> Description:
    def get(id: str, summary: str, schema: Json, *in_path: Json) -> Json:
        problems = (404, 422) if in_path else (422,)
        operation = {
            "operationId": id,
            "tags": ["catalogue"],
            "summary": summary,
            "parameters": [*in_path, *parameters("lang")],
            "responses": responses(f"{summary}.", schema, *problems),
        }
        return {"get": operation}

    def strings(*names: str) -> Json:
        return dict.fromkeys(names, STRING)

    heading = strings("id", "title", "clause")
    listed = {"fields": array(OBJECT), "results": array(OBJECT), "example": OBJECT}
    columns = array(record(strings("name", "title", "unit")))
    schemas = {
        "NormEntry": record(strings("id", "title", "about")),
        "CalculatorEntry": record(
            strings("id", "title", "summary", "clauses") | {"max_rows": INTEGER} | listed
        ),
        "TableEntry": record(heading),
        "Table": record(
            heading | {"columns": columns, "rows": array(OBJECT), "notes": array(STRING)}
        ),
        "Erratum": record(strings("id", "kind", "place", "printed", "used", "why")),
    }
    paths = {
        "/v1/calculators": get(
            "list_calculators",
            "Every calculator, with its fields and an example",
            record(
                {"norms": array(ref("NormEntry")), "calculators": array(ref("CalculatorEntry"))}
            ),
        ),
        "/v1/tables": get(
            "list_tables", "The norms' tables", record({"tables": array(ref("TableEntry"))})
        ),
        "/v1/tables/{norm}/{table}": get(
            "get_table",
            "One table as data",
            ref("Table"),
            *parameters("norm"),
            path_parameter("table", "table-2"),
        ),
        "/v1/errata": get(
            "list_errata",
            "Where the service departs from the print",
            record({"errata": array(ref("Erratum"))}),
        ),
    }
    return Description(paths, schemas)
