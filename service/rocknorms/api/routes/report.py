"""Calculation notes and drawings."""

from collections import Counter

from flask import Blueprint, Response

from rocknorms.api.exchange import BOOLEAN, calculator_at, json_body, language
from rocknorms.api.metrics import count_cases
from rocknorms.api.openapi.components import (
    OBJECT,
    STRING,
    Description,
    json_request,
    parameters,
    ref,
)
from rocknorms.api.openapi.reporting import file_parameters, file_responses, in_query
from rocknorms.api.reporting import TITLE_NAMES, file_response, negotiate, read_file_query, title_in
from rocknorms.api.routes import check
from rocknorms.calc import Refused
from rocknorms.norms import CALCULATORS
from rocknorms.report.files import (
    CASE_FORMATS,
    NOTE_FORMATS,
    case_file,
    design_file,
)
from rocknorms.report.title_block import read_title_block, unwrap
from rocknorms.studies.check import check_design, every_case

blueprint = Blueprint("report", __name__)


@blueprint.post("/v1/report/<norm>/<calculator>")
def case_report(norm: str, calculator: str) -> Response:
    chosen, lang = calculator_at(norm, calculator), language()
    query = read_file_query(CASE_FORMATS, "drawing")
    format = query.get("format") or negotiate(CASE_FORMATS)
    given, beside = unwrap(json_body(), title_in(query))
    title = read_title_block(beside)
    try:
        answer = chosen.calculate(given, lang, explain=True)
    except Refused:
        count_cases(chosen.id, "refused")
        raise
    count_cases(chosen.id, answer["verdict"])
    content = case_file(chosen, given, answer, format, title, lang, query.get("drawing"))
    return file_response(content, chosen.id.replace("/", "-"), format, lang)


@blueprint.post("/v1/report/check")
def design_report() -> Response:
    lang, query = language(), read_file_query(NOTE_FORMATS, strict=BOOLEAN)
    format = query.get("format") or negotiate(NOTE_FORMATS)
    design, title = check.design_body(), read_title_block(title_in(query))
    answer = check_design(design, lang, strict=query.get("strict") == "true")
    outcomes = Counter((id, case.get("verdict", "refused")) for id, case in every_case(answer))
    for (id, outcome), count in outcomes.items():
        count_cases(id, outcome, count)
    return file_response(design_file(design, answer, format, title, lang), "design", format, lang)


def describe() -> Description:
    drawing = "Which drawing to give as SVG, where a calculator has several. By default the first."
    case = {
        "operationId": "report",
        "tags": ["reports"],
        "summary": "The calculation note for one case, or its drawing",
        "parameters": [
            *parameters("norm", "calculator"),
            *file_parameters(CASE_FORMATS),
            in_query("drawing", STRING, drawing),
        ],
        "requestBody": json_request(
            ref("ReportRequest"), CALCULATORS["shaft-instruction/section"].example
        ),
        "responses": file_responses(CASE_FORMATS, 404),
    }
    checking = check.describe().paths["/v1/check"]["post"]
    strict = [entry for entry in checking["parameters"] if entry.get("name") == "strict"]
    design = {
        "operationId": "report_check",
        "tags": ["reports"],
        "summary": "The calculation note for a whole design file",
        "description": f"The body may also be YAML, as `{check.YAML}`.",
        "parameters": [*file_parameters(NOTE_FORMATS), *strict],
        "requestBody": checking["requestBody"],
        "responses": file_responses(NOTE_FORMATS),
    }
    request_schema = OBJECT | {
        "description": "The calculator's own request. Or that request under `inputs`, with any "
        f"of {', '.join(f'`{name}`' for name in TITLE_NAMES)} beside it.",
        "additionalProperties": True,
    }
    return Description(
        {"/v1/report/{norm}/{calculator}": {"post": case}, "/v1/report/check": {"post": design}},
        {"ReportRequest": request_schema},
    )
