"""Reading a request and writing a response, the same way on every route."""

from collections.abc import Mapping
from typing import Any

from flask import Response, request
from werkzeug.exceptions import HTTPException

from rocknorms.calc import Calculator, Fault, Language, Refusal, Refused, Text
from rocknorms.calc.fault import quote, suggestion
from rocknorms.calc.text import LANGUAGES
from rocknorms.formats.json_text import read_json, write_json
from rocknorms.norms import find_calculator

JSON = "application/json"
BOOLEAN = ("true", "false")

_UNSUPPORTED = Refusal(
    "unsupported_media_type",
    Text(
        "Content-Type is “{given}”, but must be {expected}.",
        "Content-Type равен «{given}», а должен быть {expected}.",
    ),
)
_UNKNOWN_PARAMETER = Refusal(
    "unknown_parameter",
    Text("There is no query parameter {field}.{hint}", "Параметра запроса {field} нет.{hint}"),
)
_WRONG_PARAMETER = Refusal(
    "invalid_choice",
    Text(
        "The query parameter {field} must be given once, as one of: {options}.",
        "Параметр запроса {field} задаётся один раз, одним из значений: {options}.",
    ),
)


class Rejected(HTTPException):
    """A refusal with a status other than 422."""

    def __init__(
        self, status: int, *faults: Fault, headers: Mapping[str, str] | None = None
    ) -> None:
        super().__init__()
        self.code = status
        self.faults = faults
        self.headers = headers or {}


def language() -> Language:
    """From `?lang=`, or else Accept-Language; English unless Russian is preferred."""
    environ = request.environ
    asked = request.args.get("lang", "") if environ.get("QUERY_STRING") else None
    if asked not in LANGUAGES and "HTTP_ACCEPT_LANGUAGE" in environ:
        tags = (tag[:2].lower() for tag, quality in _by_quality() if quality > 0)
        asked = next((tag for tag in tags if tag in LANGUAGES), None)
    return "ru" if asked == "ru" else "en"


def read_query(**choices: tuple[str, ...]) -> Mapping[str, str]:
    """The query, which may hold `lang` and the given parameters. A misspelt one is refused."""
    if not request.environ.get("QUERY_STRING"):
        return {}
    choices["lang"] = LANGUAGES
    faults = []
    for name, values in request.args.lists():
        if name not in choices:
            faults.append(_UNKNOWN_PARAMETER.at(quote(name), hint=suggestion(name, choices)))
        elif len(values) > 1 or values[0] not in choices[name]:
            faults.append(_WRONG_PARAMETER.at(name, options=", ".join(choices[name])))
    if faults:
        raise Refused(*faults)
    return request.args


def wants_steps() -> bool:
    return read_query(explain=BOOLEAN).get("explain") == "true"


def json_body() -> Any:
    if request.environ.get("CONTENT_TYPE") != JSON and request.mimetype != JSON:
        raise unsupported_media_type(JSON)
    return read_json(request.get_data(cache=False))


def unsupported_media_type(*expected: str) -> Rejected:
    given = quote(request.mimetype)
    return Rejected(415, _UNSUPPORTED.at("", given=given, expected=", ".join(expected)))


def calculator_at(norm: str, calculator: str) -> Calculator:
    try:
        return find_calculator(f"{norm}/{calculator}")
    except Refused as refused:
        raise Rejected(404, *refused.faults) from None


def json_response(
    document: object, lang: Language | None = None, status: int = 200, content_type: str = JSON
) -> Response:
    headers = language_headers(lang) if lang else None
    return Response(write_json(document), status, headers, content_type=content_type)


def language_headers(lang: Language) -> list[tuple[str, str]]:
    return [("Content-Language", lang), ("Vary", "Accept-Language")]


def _by_quality() -> list[tuple[str, float]]:
    return sorted(request.accept_languages, key=lambda entry: -entry[1])
