"""What the descriptions of the studies share."""

from collections.abc import Sequence

from rocknorms.api.openapi.components import (
    BODY_PROBLEMS,
    OBJECT,
    STRING,
    array,
    json_request,
    parameters,
    ref,
    responses,
)
from rocknorms.api.openapi.declared import fields_schema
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


def study_path(name: str, summary: str, example: Json) -> Json:
    """The path of a study over any calculator, whose schemas are NameRequest and NameAnswer."""
    operation = {
        "operationId": name,
        "tags": ["studies"],
        "summary": summary,
        "parameters": parameters("norm", "calculator", "lang"),
        "requestBody": json_request(ref(f"{name.title()}Request"), example),
        "responses": responses("The study.", ref(f"{name.title()}Answer"), 404, *BODY_PROBLEMS),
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
