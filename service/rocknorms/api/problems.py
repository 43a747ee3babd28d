"""Every error as a problem document (RFC 9457)."""

import logging
from collections.abc import Sequence
from http import HTTPStatus

from flask import Flask, Response, current_app, request
from werkzeug.exceptions import HTTPException, InternalServerError, MethodNotAllowed

from rocknorms.api.exchange import Rejected, json_response, language
from rocknorms.api.observed import REQUEST_ID
from rocknorms.calc import Fault, Language, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote, suggestion
from rocknorms.formats.json_text import Unreadable

PROBLEM = "application/problem+json"

# By status: the last part of the problem's type, and its title.
KINDS = {
    400: ("malformed-request", Text("The request cannot be read", "Запрос не удаётся прочитать")),
    401: ("unauthorized", Text("A valid key is needed", "Нужен действующий ключ")),
    404: ("not-found", Text("Not found", "Не найдено")),
    405: ("method-not-allowed", Text("Method not allowed", "Метод не поддерживается")),
    413: ("too-large", Text("The request is too large", "Запрос слишком велик")),
    415: ("unsupported-media-type", Text("Unsupported media type", "Формат не поддерживается")),
    422: ("input-refused", Text("The input is refused", "Исходные данные отклонены")),
    429: ("busy", Text("The service is busy", "Сервис занят")),
    500: ("internal-error", Text("Internal error", "Внутренняя ошибка")),
}
_FAULTS_IN_DETAIL = 3

_NO_ROUTE = Refusal("not_found", Text("There is no {path}.{hint}", "Адреса {path} нет.{hint}"))
_WRONG_METHOD = Refusal(
    "method_not_allowed", Text("This route takes {allowed}.", "Этот адрес принимает {allowed}.")
)
_TOO_LARGE = Refusal(
    "too_large",
    Text("The body may have up to {limit} bytes.", "Тело запроса — не более {limit} байт."),
)
_INTERNAL = Refusal(
    "internal_error",
    Text(
        "The service failed and calculated nothing. Its log has the cause, under request {id}.",
        "Сбой сервиса, расчёт не выполнен. Причина записана в журнале под номером запроса {id}.",
    ),
)
_log = logging.getLogger("rocknorms")


def install(app: Flask) -> None:
    app.register_error_handler(Unreadable, lambda error: problem(400, error.faults))
    app.register_error_handler(Refused, lambda error: problem(422, error.faults))
    app.register_error_handler(HTTPException, _from_http)
    app.register_error_handler(Exception, _from_crash)


def problem(status: int, faults: Sequence[Fault]) -> Response:
    lang = language()
    document = problem_document(status, faults, lang, request.environ[REQUEST_ID])
    return json_response(document, lang, status, PROBLEM)


def problem_document(status: int, faults: Sequence[Fault], lang: Language, request_id: str) -> Json:
    phrase = HTTPStatus(status).phrase
    kind, title = KINDS.get(status, (f"http-{status}", Text(phrase, phrase)))
    errors = [fault.as_json(lang) for fault in faults]
    messages = [error["message"] for error in errors[:_FAULTS_IN_DETAIL]]
    return {
        "type": f"urn:rocknorms:problem:{kind}",
        "title": title.say(lang),
        "status": status,
        "detail": " ".join(messages) + (" …" if len(errors) > len(messages) else ""),
        "request_id": request_id,
        "errors": errors,
    }


def _from_http(error: HTTPException) -> Response:
    status = error.code or 500
    if isinstance(error, Rejected):
        response = problem(status, error.faults)
        response.headers.update(error.headers)
        return response
    if isinstance(error, InternalServerError):
        return _from_crash(error.original_exception or error)
    if isinstance(error, MethodNotAllowed):
        allowed = ", ".join(sorted(error.valid_methods or ()))
        response = problem(status, [_WRONG_METHOD.at("", allowed=allowed)])
        response.headers["Allow"] = allowed
        return response
    if status == 404:
        routes = [rule.rule for rule in current_app.url_map.iter_rules() if not rule.arguments]
        fault = _NO_ROUTE.at("", path=quote(request.path), hint=suggestion(request.path, routes))
    elif status == 413:
        fault = _TOO_LARGE.at("", limit=request.max_content_length)
    else:
        fault = Fault("", "bad_request", Text(str(error.description), str(error.description)))
    return problem(status, [fault])


def _from_crash(error: BaseException) -> Response:
    request_id = request.environ[REQUEST_ID]
    _log.error("unhandled error", exc_info=error, extra={"fields": {"request_id": request_id}})
    return problem(500, [_INTERNAL.at("", id=request_id)])
