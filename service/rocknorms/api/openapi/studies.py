"""What the descriptions of the studies share."""

from collections.abc import Sequence

from rocknorms.api.exchange import JSON
from rocknorms.api.openapi.components import (
    OBJECT,
    STRING,
    array,
    json_request,
    parameters,
    ref,
)
from rocknorms.api.openapi.declared import fields_schema
from rocknorms.api.openapi.reporting import file_parameters, file_responses, in_query
from rocknorms.api.studies import STUDY_FORMATS
from rocknorms.calc import Field
from rocknorms.calc.answer import Json
from rocknorms.studies.request import Open

NULLABLE_NUMBER: Json = {"type": ["number", "null"]}
INPUT_HEADING = {"field": STRING, "title": STRING, "unit": STRING}
RESULT_HEADING = {"name": STRING, "title": STRING, "unit": STRING}


def described(schema: Json, description: str) -> Json:
    return schema | {"description": description}


def request_schema(fields: Sequence[Field], **refined: Json) -> Json:
    """The declared members; `refined` says more of some of them than a declaration can."""
    properties = {}
    for field in fields:
        if field.name in refined or isinstance(field, Open):
            schema = _open_schema(field) if isinstance(field, Open) else {}
            schema = described(schema | refined.get(field.name, {}), f"{field.title.en}.")
            nullable = {} if field.required else {"type": [schema["type"], "null"]}
            properties[field.name] = schema | nullable
        else:
            properties |= fields_schema([field])["properties"]
    schema = OBJECT | {"properties": properties, "additionalProperties": False}
    required = [field.name for field in fields if field.required]
    return schema | {"required": required} if required else schema


def study_path(name: str, summary: str, example: Json, drawings: str) -> Json:
    """The path of a study over any calculator, whose schemas are NameRequest and NameAnswer."""
    answers = file_responses(STUDY_FORMATS, 404)
    answers["200"]["description"] = "The study; or its note, or one of its drawings."
    answers["200"]["content"][JSON] = {"schema": ref(f"{name.title()}Answer")}
    drawing = f"Which drawing to give as SVG: {drawings}. By default the first."
    operation = {
        "operationId": name,
        "tags": ["studies"],
        "summary": summary,
        "parameters": [
            *parameters("norm", "calculator"),
            *file_parameters(STUDY_FORMATS),
            in_query("drawing", STRING, drawing),
        ],
        "requestBody": json_request(ref(f"{name.title()}Request"), example),
        "responses": answers,
    }
    return {f"/v1/{name}/{{norm}}/{{calculator}}": {"post": operation}}


def base_case() -> Json:
    return {
        "inputs": described(OBJECT, "The base case as used, with defaults filled in."),
        "base": {"oneOf": [ref("AnsweredRow"), ref("RefusedRow")]},
    }


def _open_schema(field: Open) -> Json:
    schema, counted = (OBJECT, "Properties") if field.kind is dict else (array({}), "Items")
    if field.most is None:
        return schema
    return schema | {f"min{counted}": field.least, f"max{counted}": field.most}
