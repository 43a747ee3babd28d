"""A whole design file."""

from collections import Counter
from typing import Any

from flask import Blueprint, Response, request

from rocknorms.api.exchange import (
    BOOLEAN,
    JSON,
    json_response,
    language,
    read_query,
    unsupported_media_type,
)
from rocknorms.api.metrics import count_cases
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
    responses,
)
from rocknorms.api.openapi.studies import NULLABLE_NUMBER, described, request_schema
from rocknorms.formats.json_text import read_json
from rocknorms.formats.junit import write_junit
from rocknorms.norms import CALCULATORS
from rocknorms.studies.check import COUNTS, check_design, every_case
from rocknorms.studies.design import CASE, DESIGN, MAX_CASES, MAX_TABLES, TABLE

YAML = "application/yaml"
XML = "application/xml"
_YAML_TYPES = (YAML, "application/x-yaml", "text/yaml", "text/x-yaml")

blueprint = Blueprint("check", __name__)


@blueprint.post("/v1/check")
def check() -> Response:
    lang, query = language(), read_query(explain=BOOLEAN, strict=BOOLEAN)
    explain, strict = (query.get(name) == "true" for name in ("explain", "strict"))
    answer = check_design(design_body(), lang, explain, strict=strict)
    outcomes = Counter((id, case.get("verdict", "refused")) for id, case in every_case(answer))
    for (id, outcome), count in outcomes.items():
        count_cases(id, outcome, count)
    if request.accept_mimetypes.best_match((JSON, XML, "text/xml"), JSON) == JSON:
        response = json_response(answer, lang)
    else:
        response = Response(write_junit(answer, lang), 200, {"Content-Language": lang}, XML)
    response.headers["Vary"] = "Accept, Accept-Language"
    return response


def design_body() -> Any:
    """The request's body, which may be JSON or YAML."""
    if request.mimetype == JSON:
        return read_json(request.get_data(cache=False))
    if request.mimetype not in _YAML_TYPES:
        raise unsupported_media_type(JSON, YAML)
    from rocknorms.formats.yaml_text import read_yaml

    return read_yaml(request.get_data(cache=False))


def describe() -> Description:
    section = CALCULATORS["shaft-instruction/section"]
    example = {
        "format": 1,
        "name": "Skip shaft",
        "cases": [{"name": "At 500 m", "calculator": section.id, "inputs": section.example}],
    }
    strict = {
        "name": "strict",
        "in": "query",
        "description": "Fail a case that passes with warnings.",
        "schema": {"type": "boolean", "default": False},
    }
    answered = responses("Every case, in order.", ref("CheckAnswer"), *BODY_PROBLEMS)
    answered["200"]["content"][XML] = {"schema": described(STRING, "JUnit XML.")}
    operation = {
        "operationId": "check",
        "tags": ["studies"],
        "summary": "Check a whole design file",
        "description": f"The body may also be YAML, as `{YAML}`. `Accept: {XML}` gives JUnit XML.",
        "parameters": [*parameters("lang", "explain"), strict],
        "requestBody": {
            "required": True,
            "content": {JSON: {"schema": ref("Design"), "example": example}},
        },
        "responses": answered,
    }
    return Description({"/v1/check": {"post": operation}}, _design_schemas() | _answer_schemas())


def _design_schemas() -> dict[str, Any]:
    calculator = STRING | {"enum": list(CALCULATORS)}
    return {
        "Design": request_schema(
            DESIGN,
            cases=array(ref("DesignCase")) | {"maxItems": MAX_CASES},
            tables=array(ref("DesignTable")) | {"maxItems": MAX_TABLES},
        ),
        "DesignCase": request_schema(CASE, calculator=calculator),
        "DesignTable": request_schema(TABLE, calculator=calculator),
    }


def _answer_schemas() -> dict[str, Any]:
    graded = {
        "status": ref("CaseStatus"),
        "utilisation": described(NULLABLE_NUMBER, "Of the governing check, where it is finite."),
    }
    outcome = answer_properties(OBJECT) | STEPS | {"errors": array(ref("Fault"))}
    named = {"name": STRING, "calculator": STRING}
    return {
        "CheckAnswer": record(
            {
                "name": STRING,
                "version": STRING,
                "strict": {"type": "boolean"},
                "verdict": ref("Verdict"),
                "summary": ref("CheckSummary"),
                "cases": array(ref("CheckedCase")),
                "tables": array(ref("CheckedTable")),
            }
        ),
        "CaseStatus": STRING | {"enum": list(COUNTS)},
        "CheckSummary": record(dict.fromkeys(("cases", *COUNTS.values(), "warned"), INTEGER)),
        "CheckedCase": record(named | graded, outcome | {"version": STRING, "inputs": OBJECT}),
        "CheckedRow": record({"row": INTEGER} | graded, outcome),
        "CheckedTable": record(
            named | {"summary": ref("CheckSummary"), "rows": array(ref("CheckedRow"))}
        ),
    }
