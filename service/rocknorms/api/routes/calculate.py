"""One case: a route for each calculator."""

import re
from functools import partial

from flask import Blueprint, Response

from rocknorms.api.exchange import json_body, json_response, language, wants_steps
from rocknorms.api.metrics import count_cases
from rocknorms.api.openapi.components import (
    BODY_PROBLEMS,
    OBJECT,
    STEPS,
    STRING,
    Description,
    answer_properties,
    json_request,
    parameters,
    record,
    ref,
    responses,
)
from rocknorms.api.openapi.declared import fields_schema, outputs_schema
from rocknorms.calc import Calculator, Refused
from rocknorms.norms import CALCULATORS

blueprint = Blueprint("calculate", __name__)


def calculate(calculator: Calculator) -> Response:
    lang, explain, inputs = language(), wants_steps(), json_body()
    try:
        answer = calculator.calculate(inputs, lang, explain)
    except Refused:
        count_cases(calculator.id, "refused")
        raise
    count_cases(calculator.id, answer["verdict"])
    return json_response(answer, lang)


for _id, _calculator in CALCULATORS.items():
    blueprint.add_url_rule(f"/v1/{_id}", _id, partial(calculate, _calculator), methods=["POST"])


def describe() -> Description:
    paths, schemas = {}, {}
    for calculator in CALCULATORS.values():
        words = re.split("[-/]", calculator.id)
        name = "".join(word.capitalize() for word in words)
        schemas[f"{name}Input"] = fields_schema(calculator.fields)
        schemas[f"{name}Result"] = outputs_schema(calculator.outputs)
        inputs = OBJECT | {"description": "As used, with defaults filled in."}
        heading = {"calculator": STRING, "version": STRING, "inputs": inputs}
        schemas[f"{name}Answer"] = record(heading | answer_properties(ref(f"{name}Result")), STEPS)
        operation = {
            "operationId": "_".join(words),
            "tags": [calculator.id.partition("/")[0]],
            "summary": calculator.title.en,
            "description": f"{calculator.summary.en} Clauses: {calculator.clauses}.",
            "parameters": parameters("lang", "explain"),
            "requestBody": json_request(ref(f"{name}Input"), calculator.example),
            "responses": responses("The answer.", ref(f"{name}Answer"), *BODY_PROBLEMS),
        }
        paths[f"/v1/{calculator.id}"] = {"post": operation}
    return Description(paths, schemas)
