"""A study over HTTP: its answer as JSON, or its note or drawing."""

from collections.abc import Callable

from flask import Response

from rocknorms.api.exchange import JSON, calculator_at, json_body, json_response, language
from rocknorms.api.reporting import file_response, negotiate, read_file_query, title_in
from rocknorms.calc import Calculator, Language, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.report.files import CASE_FORMATS, check_drawing_option, study_file
from rocknorms.report.title_block import read_title_block

STUDY_FORMATS = {"json": JSON} | CASE_FORMATS

_NOT_FOR_JSON = Refusal(
    "not_applicable",
    Text(
        "{field} has no effect on a JSON answer. Ask for HTML, DOCX or SVG, or leave it out.",
        "Параметр {field} не влияет на ответ в JSON. Запросите HTML, DOCX, SVG или уберите его.",
    ),
)


def answer_study(
    name: str, run: Callable[[Calculator, object, Language], Json], norm: str, calculator: str
) -> Response:
    """The query is checked first, since a study can be long."""
    chosen, lang = calculator_at(norm, calculator), language()
    query = read_file_query(STUDY_FORMATS, "drawing")
    format, drawing = query.get("format") or negotiate(STUDY_FORMATS), query.get("drawing")
    if format == "json":
        if idle := [parameter for parameter in query if parameter not in ("lang", "format")]:
            raise Refused(*map(_NOT_FOR_JSON.at, idle))
        response = json_response(run(chosen, json_body(), lang), lang)
        response.vary.add("Accept")
        return response
    check_drawing_option(format, drawing)
    title, request = read_title_block(title_in(query)), json_body()
    content = study_file(chosen, request, run(chosen, request, lang), format, title, lang, drawing)
    return file_response(content, f"{name}-{norm}-{calculator}", format, lang)
