"""Calculation notes and drawings."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from flask import Blueprint, Response, request

from rocknorms.api.exchange import BOOLEAN, Rejected, calculator_at, json_body, language, read_query
from rocknorms.api.metrics import count_cases
from rocknorms.api.openapi.components import (
    BODY_PROBLEMS,
    OBJECT,
    STRING,
    Description,
    json_request,
    parameters,
    ref,
    responses,
)
from rocknorms.api.problems import PROBLEM
from rocknorms.api.routes import check
from rocknorms.calc import Language, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote
from rocknorms.norms import CALCULATORS
from rocknorms.report import title_block
from rocknorms.report.files import (
    CASE_FORMATS,
    CONTENT_POLICY,
    NOTE_FORMATS,
    case_file,
    design_file,
)
from rocknorms.report.title_block import TitleBlock, read_title_block
from rocknorms.studies.check import check_design, every_case

blueprint = Blueprint("report", __name__)

_TITLE_NAMES = tuple(field.name for field in title_block.FIELDS)
_NOT_ACCEPTABLE = Refusal(
    "not_acceptable",
    Text(
        "Accept is “{given}”, but this route gives: {offered}.",
        "Accept равен «{given}», а этот адрес выдаёт: {offered}.",
    ),
)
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
    query = _read_query(CASE_FORMATS, "drawing")
    format = query.get("format") or _negotiate(CASE_FORMATS)
    given, title = _unwrap(json_body(), query)
    try:
        answer = chosen.calculate(given, lang, explain=True)
    except Refused:
        count_cases(chosen.id, "refused")
        raise
    count_cases(chosen.id, answer["verdict"])
    content = case_file(chosen, given, answer, format, title, lang, query.get("drawing"))
    return _file_response(content, chosen.id.replace("/", "-"), format, lang)


@blueprint.post("/v1/report/check")
def design_report() -> Response:
    lang, query = language(), _read_query(NOTE_FORMATS, strict=BOOLEAN)
    format = query.get("format") or _negotiate(NOTE_FORMATS)
    design, title = check.design_body(), read_title_block(_title_in(query))
    answer = check_design(design, lang, strict=query.get("strict") == "true")
    outcomes = Counter((id, case.get("verdict", "refused")) for id, case in every_case(answer))
    for (id, outcome), count in outcomes.items():
        count_cases(id, outcome, count)
    return _file_response(design_file(design, answer, format, title, lang), "design", format, lang)


def _read_query(
    formats: Mapping[str, str], *more: str, **choices: tuple[str, ...]
) -> Mapping[str, str]:
    # Free text may be anything, but like every parameter it is given once.
    texts = {name: (request.args.get(name, ""),) for name in (*_TITLE_NAMES, *more)}
    return read_query(format=tuple(formats), **texts, **choices)


def _negotiate(formats: Mapping[str, str]) -> str:
    names = {media_type: name for name, media_type in formats.items()}
    if not request.accept_mimetypes:
        return "html"
    if best := request.accept_mimetypes.best_match(list(names)):
        return names[best]
    given = quote(request.headers["Accept"])
    raise Rejected(406, _NOT_ACCEPTABLE.at("", given=given, offered=", ".join(names)))


def _title_in(query: Mapping[str, str]) -> dict[str, str]:
    return {name: query[name] for name in _TITLE_NAMES if name in query}


def _unwrap(body: Any, query: Mapping[str, str]) -> tuple[Any, TitleBlock]:
    """The body is a case, or a case under `inputs` with the title block beside it."""
    title = _title_in(query)
    if not isinstance(body, dict) or "inputs" not in body:
        return body, read_title_block(title)
    beside = {name: value for name, value in body.items() if name != "inputs"}
    if twice := sorted(title.keys() & beside.keys()):
        raise Refused(*map(_GIVEN_TWICE.at, twice))
    return body["inputs"], read_title_block(title | beside)


def _file_response(content: bytes, name: str, format: str, lang: Language) -> Response:
    disposition = "attachment" if format == "docx" else "inline"
    headers = {
        "Content-Disposition": f'{disposition}; filename="{name}.{format}"',
        "Content-Language": lang,
        "Content-Security-Policy": CONTENT_POLICY,
        "Vary": "Accept, Accept-Language",
        "X-Content-Type-Options": "nosniff",
    }
    return Response(content, headers=headers, mimetype=CASE_FORMATS[format])


def describe() -> Description:
    drawing = "Which drawing to give as SVG, where a calculator has several. By default the first."
    case = {
        "operationId": "report",
        "tags": ["reports"],
        "summary": "The calculation note for one case, or its drawing",
        "parameters": [
            *parameters("norm", "calculator"),
            *_parameters(CASE_FORMATS),
            _in_query("drawing", STRING, drawing),
        ],
        "requestBody": json_request(
            ref("ReportRequest"), CALCULATORS["shaft-instruction/section"].example
        ),
        "responses": _responses(CASE_FORMATS, 404),
    }
    checking = check.describe().paths["/v1/check"]["post"]
    strict = [entry for entry in checking["parameters"] if entry.get("name") == "strict"]
    design = {
        "operationId": "report_check",
        "tags": ["reports"],
        "summary": "The calculation note for a whole design file",
        "description": f"The body may also be YAML, as `{check.YAML}`.",
        "parameters": [*_parameters(NOTE_FORMATS), *strict],
        "requestBody": checking["requestBody"],
        "responses": _responses(NOTE_FORMATS),
    }
    request_schema = OBJECT | {
        "description": "The calculator's own request. Or that request under `inputs`, with any "
        f"of {', '.join(f'`{name}`' for name in _TITLE_NAMES)} beside it.",
        "additionalProperties": True,
    }
    return Description(
        {"/v1/report/{norm}/{calculator}": {"post": case}, "/v1/report/check": {"post": design}},
        {"ReportRequest": request_schema},
    )


def _in_query(name: str, schema: Json, description: str) -> Json:
    return {"name": name, "in": "query", "description": description, "schema": schema}


def _parameters(formats: Mapping[str, str]) -> list[Json]:
    return [
        *parameters("lang"),
        _in_query("format", STRING | {"enum": list(formats)}, "Without it, Accept decides."),
        *(
            _in_query(f.name, STRING | {"maxLength": f.max_length}, f"Title block: {f.title.en}.")
            for f in title_block.FIELDS
        ),
    ]


def _responses(formats: Mapping[str, str], *problems: int) -> Json:
    described = responses(
        "The note. A design that fails has one too.", {}, *problems, *BODY_PROBLEMS
    )
    described["200"]["content"] = {
        media_type: {"schema": STRING | {"format": "binary"} if name == "docx" else STRING}
        for name, media_type in formats.items()
    }
    unacceptable = {PROBLEM: {"schema": ref("Problem")}}
    return described | {"406": {"description": "Not acceptable", "content": unacceptable}}
