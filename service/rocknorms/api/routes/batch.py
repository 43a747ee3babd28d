"""Many cases of any calculator."""

from collections import Counter

from flask import Blueprint, Response

from rocknorms.api.exchange import calculator_at, json_body, json_response, language, wants_steps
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
    json_request,
    parameters,
    record,
    ref,
    responses,
)
from rocknorms.norms import CALCULATORS
from rocknorms.studies.batch import run_batch

blueprint = Blueprint("batch", __name__)


@blueprint.post("/v1/batch/<norm>/<calculator>")
def batch(norm: str, calculator: str) -> Response:
    chosen, lang, explain = calculator_at(norm, calculator), language(), wants_steps()
    answer = run_batch(chosen, json_body(), lang, explain)
    for outcome, count in Counter(row.get("verdict", "refused") for row in answer["rows"]).items():
        count_cases(chosen.id, outcome, count)
    return json_response(answer, lang)


def describe() -> Description:
    example = {
        "common": CALCULATORS["shaft-instruction/section"].example,
        "rows": [{"depth_m": 200}, {"depth_m": 900, "junction_distance_m": 10}],
    }
    request = record(
        {"rows": array({}) | {"description": "Cases. A bad one is refused alone, in its place."}},
        {"common": {"type": ["object", "null"], "description": "Values for rows that lack them."}},
    )
    summary = record({"rows": INTEGER, "failed": INTEGER, "refused": INTEGER})
    row = {"oneOf": [ref("AnsweredRow"), ref("RefusedRow")]}
    operation = {
        "operationId": "batch",
        "tags": ["studies"],
        "summary": "Many cases of one calculator",
        "parameters": parameters("norm", "calculator", "lang", "explain"),
        "requestBody": json_request(ref("BatchRequest"), example),
        "responses": responses("The rows, in order.", ref("BatchAnswer"), 404, *BODY_PROBLEMS),
    }
    return Description(
        {"/v1/batch/{norm}/{calculator}": {"post": operation}},
        {
            "BatchRequest": request | {"additionalProperties": False},
            "BatchAnswer": record(
                {"calculator": STRING, "version": STRING, "summary": summary, "rows": array(row)}
            ),
            "AnsweredRow": record(answer_properties(OBJECT), STEPS),
            "RefusedRow": record({"errors": array(ref("Fault"))}),
        },
    )
