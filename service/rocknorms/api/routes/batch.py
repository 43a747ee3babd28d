"""Many cases of any calculator, as JSON, a table or a layer; and a template to fill in."""

from collections.abc import Sequence
from urllib.parse import quote as percent_encode

from flask import Blueprint, Response, request

from rocknorms.api.exchange import (
    BOOLEAN,
    Rejected,
    calculator_at,
    language,
    read_query,
    unsupported_media_type,
)
from rocknorms.api.metrics import count_cases
from rocknorms.api.openapi.batch import describe_batch
from rocknorms.api.openapi.components import Description
from rocknorms.calc import Calculator, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.calc.text import LANGUAGES
from rocknorms.formats.tables.answering import MEDIA_TYPES, Wanted, answer_file
from rocknorms.formats.tables.options import (
    DECIMALS,
    FORMATS,
    Format,
    TableOptions,
    read_map,
    require_one_of,
)
from rocknorms.formats.tables.reading import detect_format, read_file
from rocknorms.formats.tables.template import TEMPLATE_FORMATS, template
from rocknorms.formats.tables.values import read_common

blueprint = Blueprint("batch", __name__)

_LONGEST_HEADER = 2_000
_REPEATABLE = ("map", "keep")
_SINGLE = ("lang", "explain", "format", "sheet", "list", "result", "decimal", "encoding")
PARAMETERS = (*_REPEATABLE, *_SINGLE)

_CHOICES = {"lang": LANGUAGES, "explain": BOOLEAN, "format": FORMATS, "decimal": DECIMALS}
_SENT_AS: dict[str, Format] = {media_type: name for name, media_type in MEDIA_TYPES.items()} | {
    "application/csv": "csv",
    "text/tab-separated-values": "csv",
    "application/vnd.geo+json": "geojson",
}
# Windows gives this type to a CSV file too.
_ANY_SPREADSHEET = "application/vnd.ms-excel"

_GIVEN_TWICE = Refusal(
    "duplicate_field",
    Text("The query parameter {field} is given twice.", "Параметр запроса {field} задан дважды."),
)
_NOT_ACCEPTABLE = Refusal(
    "not_acceptable",
    Text(
        "Accept is “{given}”, but this request can be answered as: {offered}.",
        "Accept равен «{given}», а ответ на этот запрос возможен в форматах: {offered}.",
    ),
)


@blueprint.post("/v1/batch/<norm>/<calculator>")
def batch(norm: str, calculator: str) -> Response:
    chosen, lang, query = calculator_at(norm, calculator), language(), request.args
    if request.mimetype not in (*_SENT_AS, _ANY_SPREADSHEET):
        raise unsupported_media_type(*MEDIA_TYPES.values())
    _check_parameters()
    fields = [(name, text) for name, text in query.items(multi=True) if name not in PARAMETERS]
    common = read_common(chosen, fields, query.get("decimal"), PARAMETERS)
    data = request.get_data(cache=False)
    sent = _SENT_AS.get(request.mimetype, "csv")
    sent = "xlsx" if sent == "csv" and detect_format(data) == "xlsx" else sent
    reading = read_file(chosen, data, sent, common, _options(sent))
    del data
    offered = [name for name in FORMATS if name != "geojson"]
    format = _format_of_answer([reading.format, *offered])
    wanted = Wanted(format, lang, query.get("explain") == "true", query.get("result"))
    pieces, media_type, outcomes = answer_file(chosen, reading, wanted)
    for outcome, count in outcomes.items():
        count_cases(chosen.id, outcome, count)
    response = _file_response(chosen, pieces, media_type, format)
    response.headers["X-Rows"] = outcomes.total()
    response.headers["X-Rows-Failed"] = outcomes["fail"]
    response.headers["X-Rows-Refused"] = outcomes["refused"]
    if kept := reading.cases.kept_columns:
        response.headers["X-Kept-Columns"] = _listed(kept)
    return response


@blueprint.get("/v1/template/<norm>/<calculator>")
def get_template(norm: str, calculator: str) -> Response:
    chosen, list_name = calculator_at(norm, calculator), request.args.get("list")
    read_query(format=TEMPLATE_FORMATS, list=(list_name or "",))
    format = _format_of_answer(["csv", "xlsx"])
    media_type = MEDIA_TYPES[format] + ("; charset=utf-8" if format == "csv" else "")
    content = template(chosen, format, language(), list_name)
    return _file_response(chosen, [content], media_type, format)


def describe() -> Description:
    return describe_batch()


def _listed(names: Sequence[str]) -> str:
    """Percent-encoded, and cut short: a proxy refuses an answer with long headers."""
    text = ",".join(percent_encode(quote(name), safe="") for name in names)
    if len(text) <= _LONGEST_HEADER:
        return text
    return text[: text.rfind(",", 0, _LONGEST_HEADER) + 1] + "..."


def _check_parameters() -> None:
    for name in _SINGLE:
        if len(request.args.getlist(name)) > 1:
            raise Refused(_GIVEN_TWICE.at(name))
    for name, choices in _CHOICES.items():
        require_one_of(name, request.args.get(name), choices)


def _options(sent: Format) -> TableOptions:
    query = request.args
    charset = request.mimetype_params.get("charset") if sent == "csv" else None
    return TableOptions(
        map=read_map(query.getlist("map")),
        keep=query.getlist("keep"),
        sheet=query.get("sheet"),
        list=query.get("list"),
        decimal=query.get("decimal"),
        encoding=query.get("encoding", charset),
    )


def _format_of_answer(offered: list[Format]) -> Format:
    """`?format=` decides, then Accept; where that is indifferent, the first offered."""
    for format in FORMATS:
        if request.args.get("format") == format:
            return format
    if not request.accept_mimetypes:
        return offered[0]
    # A parameter of an accepted type, such as its charset, does not make it another type.
    accepted = [(value.partition(";")[0], quality) for value, quality in request.accept_mimetypes]
    types = {MEDIA_TYPES[format]: format for format in offered}
    best = type(request.accept_mimetypes)(accepted).best_match(list(types))
    if best is None:
        given = quote(request.headers["Accept"])
        raise Rejected(406, _NOT_ACCEPTABLE.at("", given=given, offered=", ".join(types)))
    return types[best]


def _file_response(
    calculator: Calculator, pieces: list[bytes], media_type: str, format: Format
) -> Response:
    headers = {
        "Content-Language": language(),
        "Content-Length": str(sum(map(len, pieces))),
        "Vary": "Accept, Accept-Language",
    }
    if format in TEMPLATE_FORMATS:
        name = calculator.id.replace("/", "-")
        headers["Content-Disposition"] = f'attachment; filename="{name}.{format}"'
    return Response(pieces, headers=headers, content_type=media_type)
