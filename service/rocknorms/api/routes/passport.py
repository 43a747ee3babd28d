"""The passport of support."""

from flask import Blueprint, Response

from rocknorms.api.exchange import json_body, language
from rocknorms.api.metrics import count_cases
from rocknorms.api.openapi.components import Description, json_request, ref
from rocknorms.api.openapi.declared import fields_schema
from rocknorms.api.openapi.reporting import file_parameters, file_responses
from rocknorms.api.reporting import file_response, negotiate, read_file_query, title_in
from rocknorms.calc import Refused
from rocknorms.report.passport.files import PASSPORT_FORMATS, passport_file
from rocknorms.report.passport.request import EXAMPLE, FIELDS, SECTION, read_passport

blueprint = Blueprint("passport", __name__)


@blueprint.post("/v1/passport")
def passport() -> Response:
    lang, query = language(), read_file_query(PASSPORT_FORMATS)
    format, body = query.get("format") or negotiate(PASSPORT_FORMATS), json_body()
    try:
        made = read_passport(body, title_in(query), lang)
    except Refused:
        count_cases(SECTION.id, "refused")
        raise
    count_cases(SECTION.id, made.answer["verdict"])
    name = f"passport-{made.option['type']}{'' if made.passes else '-not-for-use'}"
    return file_response(passport_file(made, format), name, format, lang, PASSPORT_FORMATS)


def describe() -> Description:
    section, wrapped = ref("Vsn4986SectionInput"), fields_schema(FIELDS)
    wrapped["properties"]["inputs"] = section
    responses = file_responses(PASSPORT_FORMATS)
    responses["200"]["description"] = (
        "The passport; as SVG or DXF, its section. Support that fails or is not fully checked is "
        "marked NOT FOR USE, and has no lines for signatures."
    )
    operation = {
        "operationId": "passport",
        "tags": ["reports"],
        "summary": "The passport of support of VSN 49-86, Appendix 7",
        "description": f"The body is a request of `{SECTION.id}` that has `support_type`, alone "
        "or under `inputs` with the passport's own fields beside it.",
        "parameters": file_parameters(PASSPORT_FORMATS),
        "requestBody": json_request({"anyOf": [ref("PassportRequest"), section]}, EXAMPLE),
        "responses": responses,
    }
    schemas = {"PassportRequest": wrapped | {"required": ["inputs"]}}
    return Description({"/v1/passport": {"post": operation}}, schemas)
