"""The batch and template routes in OpenAPI."""

from rocknorms.api.openapi.components import (
    BODY_PROBLEMS,
    INTEGER,
    OBJECT,
    STEPS,
    STRING,
    Description,
    answer_properties,
    array,
    parameters,
    record,
    ref,
)
from rocknorms.api.problems import PROBLEM
from rocknorms.calc.answer import Json
from rocknorms.formats.tables.answering import MEDIA_TYPES
from rocknorms.formats.tables.csv_text import ENCODINGS
from rocknorms.formats.tables.options import DECIMALS, FORMATS
from rocknorms.formats.tables.template import TEMPLATE_FORMATS, template
from rocknorms.norms import CALCULATORS

_FILE = {"type": "string", "format": "binary"}
_COUNTS = {
    "X-Rows": "How many cases there were.",
    "X-Rows-Failed": "How many have the verdict `fail`.",
    "X-Rows-Refused": "How many were refused.",
}
_KEPT = "A file's columns that were not read, percent-encoded, with commas between them."
_BATCH = (
    "Takes JSON, CSV, XLSX or a GeoJSON FeatureCollection, and answers in the format and dialect "
    "sent unless `format` or Accept asks otherwise. A table comes back with the results and the "
    "columns `verdict`, `governing_check`, `utilisation`, `warnings` and `errors`. Any other query "
    "parameter is a field of the calculator, for the rows that lack it: `?diameter_m=6`. A table "
    "of a list's items, such as the `layers` of a borehole log, is one case."
)


def describe_batch() -> Description:
    paths = {
        "/v1/batch/{norm}/{calculator}": {"post": _batch()},
        "/v1/template/{norm}/{calculator}": {"get": _template()},
    }
    return Description(paths, _schemas())


def _batch() -> Json:
    section = CALCULATORS["shaft-instruction/section"]
    rows = [{"depth_m": 200}, {"depth_m": 900, "junction_distance_m": 10}]
    point = {"type": "Point", "coordinates": [5120.5, 8340.0]}
    feature = {"type": "Feature", "id": 1, "geometry": point, "properties": section.example}
    examples = {
        "json": {"common": section.example, "rows": rows},
        "csv": template(section, "csv").decode(),
        "geojson": {"type": "FeatureCollection", "features": [feature]},
    }
    sent = _content(FORMATS, ref("BatchRequest"))
    for name in FORMATS:
        sent[MEDIA_TYPES[name]] |= {"example": examples[name]} if name in examples else {}
    answered = {
        "description": "The rows, in order. A bad row is refused alone, in its place.",
        "headers": {n: {"description": text, "schema": INTEGER} for n, text in _COUNTS.items()}
        | {"X-Kept-Columns": {"description": _KEPT, "schema": STRING}},
        "content": _content(FORMATS, ref("BatchAnswer")),
    }
    return {
        "operationId": "batch",
        "tags": ["studies"],
        "summary": "Many cases of one calculator",
        "description": _BATCH,
        "parameters": [*parameters("norm", "calculator", "lang", "explain"), *_options()],
        "requestBody": {"required": True, "content": sent},
        "responses": {"200": answered} | _problems(404, *BODY_PROBLEMS),
    }


def _template() -> Json:
    answered = {
        "description": "The calculator's columns, with its worked example filled in.",
        "content": _content(TEMPLATE_FORMATS, {}),
    }
    return {
        "operationId": "template",
        "tags": ["studies"],
        "summary": "A calculator's table to fill in",
        "description": "With `lang=ru` a CSV has semicolons and decimal commas. A workbook also "
        "has a sheet for each list, and a sheet that describes every column.",
        "parameters": [
            *parameters("norm", "calculator", "lang"),
            _query("format", "Overrides Accept; CSV by default.", _one_of(TEMPLATE_FORMATS)),
            _query("list", "Make the rows the items of this list field."),
        ],
        "responses": {"200": answered} | _problems(404, 422),
    }


def _options() -> list[Json]:
    values = {"type": "object", "additionalProperties": STRING}
    common = _query(
        "common", "Fields for the rows that lack them, each as its own parameter.", values
    )
    return [
        _query("format", "The format of the answer; overrides Accept.", _one_of(FORMATS)),
        _query("map", "`COLUMN:FIELD` reads a column or property as that field.", array(STRING)),
        _query("keep", "A column of your own, however like a field it looks.", array(STRING)),
        _query("sheet", "The workbook's sheet with the table, where several could be it."),
        _query("list", "The rows are the items of this list field, in one case."),
        _query("result", "A list result: a CSV or XLSX answer gets a row for each of its items."),
        _query("decimal", "The decimal mark, where `1,234` is unclear.", _one_of(DECIMALS)),
        _query("encoding", "Of a CSV with no byte-order mark.", _one_of(ENCODINGS)),
        common | {"style": "form", "explode": True, "example": {}},
    ]


def _schemas() -> Json:
    request = record(
        {"rows": array({}) | {"description": "Cases. A bad one is refused alone, in its place."}},
        {"common": {"type": ["object", "null"], "description": "Values for rows that lack them."}},
    )
    summary = record({"rows": INTEGER, "failed": INTEGER, "refused": INTEGER})
    row = {"oneOf": [ref("AnsweredRow"), ref("RefusedRow")]}
    kept = array(STRING) | {"description": "A file's columns that are no fields, if it has any."}
    number = INTEGER | {"description": "From a file: the number of the row or the feature."}
    feature = record(
        {"type": _one_of(("Feature",))},
        {"properties": {"type": ["object", "null"]}, "geometry": {}, "id": {}},
    )
    layer = record({"type": _one_of(("FeatureCollection",)), "features": array(feature)})
    return {
        "BatchRequest": request | {"additionalProperties": False},
        "BatchAnswer": record(
            {"calculator": STRING, "version": STRING, "summary": summary, "rows": array(row)},
            {"kept_columns": kept},
        ),
        "AnsweredRow": record(answer_properties(OBJECT), STEPS),
        "RefusedRow": record({"errors": array(ref("Fault"))}, {"row": number}),
        "FeatureCollection": layer | {"description": "Only `properties` are read or added to."},
    }


def _content(formats: tuple[str, ...], json: Json) -> Json:
    schemas = {"json": json, "csv": STRING, "xlsx": _FILE, "geojson": ref("FeatureCollection")}
    return {MEDIA_TYPES[name]: {"schema": schemas[name]} for name in FORMATS if name in formats}


def _query(name: str, description: str, schema: Json = STRING) -> Json:
    return {"name": name, "in": "query", "description": description, "schema": schema}


def _one_of(names: tuple[str, ...]) -> Json:
    return STRING | {"enum": list(names)}


def _problems(*statuses: int) -> Json:
    unacceptable = {
        "description": "Accept names no format that can be given",
        "content": {PROBLEM: {"schema": ref("Problem")}},
    }
    listed = {str(status): ref(f"Problem{status}", "responses") for status in statuses}
    return listed | {"406": unacceptable}
