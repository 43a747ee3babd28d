"""Answers the plainest single calls ahead of Flask, whose request context costs a fifth of them."""

from collections.abc import Iterable
from io import BytesIO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from rocknorms.api.access import Keys
from rocknorms.api.exchange import JSON, language_headers
from rocknorms.api.metrics import count_cases
from rocknorms.api.observed import ROUTE
from rocknorms.calc import Language
from rocknorms.formats.json_text import read_json, write_json
from rocknorms.norms import CALCULATORS

_CALCULATOR_AT = {f"/v1/{id}": calculator for id, calculator in CALCULATORS.items()}
_LANGUAGE_BY_QUERY: dict[str, Language] = {"": "en", "lang=en": "en", "lang=ru": "ru"}
_MAX_LENGTH_DIGITS = 4


class Shortcut:
    """Any other request, and any that fails here, goes on to the application unchanged."""

    def __init__(self, application: WSGIApplication, keys: Keys) -> None:
        self._application = application
        self._keys = keys

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        calculator = _CALCULATOR_AT.get(environ.get("PATH_INFO", ""))
        lang = _language_if_plain(environ)
        if calculator is None or lang is None or not self._keys.admit(environ):
            return self._application(environ, start_response)
        body = b""
        try:
            body = environ["wsgi.input"].read(int(environ["CONTENT_LENGTH"]))
            answer = calculator.calculate(read_json(body), lang)
            content = write_json(answer)
        except Exception:  # The application meets the same error, and reports it.
            environ["wsgi.input"] = BytesIO(body)
            return self._application(environ, start_response)
        count_cases(calculator.id, answer["verdict"])
        environ[ROUTE] = environ["PATH_INFO"]
        headers = [("Content-Type", JSON), ("Content-Length", str(len(content)))]
        start_response("200 OK", headers + language_headers(lang))
        return [content]


def _language_if_plain(environ: WSGIEnvironment) -> Language | None:
    query, length = environ.get("QUERY_STRING", ""), environ.get("CONTENT_LENGTH", "")
    plain = (
        environ["REQUEST_METHOD"] == "POST"
        and environ.get("CONTENT_TYPE") == JSON
        and "HTTP_ORIGIN" not in environ
        and length.isdecimal()
        and len(length) <= _MAX_LENGTH_DIGITS
        and (query or "HTTP_ACCEPT_LANGUAGE" not in environ)
    )
    return _LANGUAGE_BY_QUERY.get(query) if plain else None
