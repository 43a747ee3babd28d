"""The schemas, parameters and responses that several routes share."""

from typing import NamedTuple

from rocknorms.api.exchange import JSON
from rocknorms.api.problems import KINDS, PROBLEM
from rocknorms.calc.answer import Json
from rocknorms.calc.text import LANGUAGES

STRING: Json = {"type": "string"}
NUMBER: Json = {"type": "number"}
INTEGER: Json = {"type": "integer"}
OBJECT: Json = {"type": "object"}
BODY_PROBLEMS = (400, 413, 415, 422)


class Description(NamedTuple):
    """What one module of routes adds to the document."""

    paths: Json
    schemas: Json


def ref(name: str, section: str = "schemas") -> Json:
    return {"$ref": f"#/components/{section}/{name}"}


def array(items: Json) -> Json:
    return {"type": "array", "items": items}


def record(required: Json, optional: Json | None = None) -> Json:
    return {"type": "object", "properties": required | (optional or {}), "required": list(required)}


def parameters(*names: str) -> list[Json]:
    return [ref(name, "parameters") for name in names]


def path_parameter(name: str, example: str) -> Json:
    return {"name": name, "in": "path", "required": True, "schema": STRING, "example": example}


def json_request(schema: Json, example: object) -> Json:
    return {"required": True, "content": {JSON: {"schema": schema, "example": example}}}


def responses(description: str, schema: Json, *problems: int, media_type: str = JSON) -> Json:
    success = {"200": {"description": description, "content": {media_type: {"schema": schema}}}}
    return success | {str(status): ref(f"Problem{status}", "responses") for status in problems}


def answer_properties(result: Json) -> Json:
    """What a single answer and a row of a batch have in common."""
    return {
        "result": result,
        "verdict": ref("Verdict"),
        "checks": array(ref("Check")),
        "warnings": array(ref("Warning")),
    }


def _described(schema: Json, description: str) -> Json:
    return schema | {"description": description}


_NULLABLE_NUMBER = {"type": ["number", "null"]}
_PART = {"part": _described(STRING, "The interval, building or other part that this concerns.")}
_ERRATA = {"errata": _described(array(STRING), "Ids of the errata that bear on this.")}
STEPS = {"steps": _described(array(ref("Step")), "Present with `explain=true`.")}

SCHEMAS: Json = {
    "Verdict": {
        "type": ["string", "null"],
        "enum": ["pass", "fail", None],
        "description": "Null where nothing was checked, or too little to pass.",
    },
    "Check": record(
        {
            "id": STRING,
            "title": STRING,
            "clause": STRING,
            "demand": _described(_NULLABLE_NUMBER, "Null where no value would suffice."),
            "capacity": NUMBER,
            "unit": STRING,
            "utilisation": _described(_NULLABLE_NUMBER, "Demand over capacity, where finite."),
            "ok": {"type": "boolean"},
        },
        _PART,
    ),
    "Warning": record({"code": STRING, "clause": STRING, "message": STRING}, _PART | _ERRATA),
    "Step": record(
        {
            "symbol": STRING,
            "title": STRING,
            "clause": STRING,
            "number": _described({"type": ["string", "null"]}, "The formula's number in the norm."),
            "latex": _described(STRING, "The right-hand side in symbols."),
            "substituted": _described(STRING, "The right-hand side in numbers, as LaTeX."),
            "value": NUMBER,
            "unit": STRING,
        },
        {"note": _described(STRING, "The table cell or branch used.")} | _PART | _ERRATA,
    ),
    "Fault": record(
        {
            "field": _described(STRING, "A path such as `layers[2].top_m`; empty for the whole."),
            "code": _described(STRING, "The same in every language."),
            "message": STRING,
        },
        {"clause": STRING},
    ),
    "Problem": record(
        {
            "type": STRING,
            "title": STRING,
            "status": INTEGER,
            "detail": STRING,
            "request_id": STRING,
            "errors": array(ref("Fault")),
        }
    ),
}


PARAMETERS: Json = {
    "lang": {
        "name": "lang",
        "in": "query",
        "description": "The language of titles and messages. Without it, Accept-Language decides.",
        "schema": {"type": "string", "enum": list(LANGUAGES)},
    },
    "explain": {
        "name": "explain",
        "in": "query",
        "description": "Add every step: formula, substitution, value and clause.",
        "schema": {"type": "boolean", "default": False},
    },
    "norm": path_parameter("norm", "shaft-instruction"),
    "calculator": path_parameter("calculator", "section"),
}

PROBLEMS: Json = {
    f"Problem{status}": {"description": title.en, "content": {PROBLEM: {"schema": ref("Problem")}}}
    for status, (_, title) in KINDS.items()
    if status not in (405, 500)
}
