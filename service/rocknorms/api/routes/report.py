"""Calculation notes and drawings."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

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
from rocknorms.calc import Refusal, Refused, Text
from rocknorms.norms import CALCULATORS
from rocknorms.report.files import (
    CASE_FORMATS,
    NOTE_FORMATS,
    case_file,
    design_file,
)
from rocknorms.report.title_block import TitleBlock, read_title_block
from rocknorms.studies.check import check_design, every_case

blueprint = Blueprint("report", __name__)

_GIVEN_TWICE = Refusal(
    "duplicate_field",
    Text(
        "{field} is given both in the query and in the body; one of the values would be lost.",
        "Поле {field} задано и в адресе, и в теле запроса; одно из значений было бы потеряно.",
    ),
)


@blueprint.post("/v1/report/<norm>/<calculator>")
def case_report(norm: str, calculator: str) -> Response:
    chosen, lang = calculator_at(norm, calculator), language()
    query = read_file_query(CASE_FORMATS, "drawing")
    format = query.get("format") or negotiate(CASE_FORMATS)
    given, title = _unwrap(json_body(), query)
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


def _unwrap(body: Any, query: Mapping[str, str]) -> tuple[Any, TitleBlock]:
    """The body is a case, or a case under `inputs` with the title block beside it."""
    title = title_in(query)
    if not isinstance(body, dict) or "inputs" not in body:
        return body, read_title_block(title)
    beside = {name: value for name, value in body.items() if name != "inputs"}
    if twice := sorted(title.keys() & beside.keys()):
        raise Refused(*map(_GIVEN_TWICE.at, twice))
    return body["inputs"], read_title_block(title | beside)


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
