"""Sends a request to a running service."""

import os
import threading
import time
from concurrent.futures import Future
from typing import Any
from urllib.parse import urlsplit

from rocknorms.api.settings import CLIENT_KEY
from rocknorms.calc import Fault, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.formats.json_text import read_json, write_json

_BUSY = 429
_LEAST_PAUSE_S = 0.1
_MAX_ANSWER_BYTES = 2**30

_WRONG_URL = Refusal(
    "invalid_url",
    Text(
        "--url must be the service's address, in the manner of https://HOST/PREFIX, with no "
        "password or query.",
        "В --url нужен адрес сервиса по образцу https://HOST/PREFIX, без пароля и параметров.",
    ),
)
_WRONG_KEY = Refusal(
    "invalid_setting",
    Text(
        "{field} may hold only printable ASCII characters.",
        "В {field} допустимы только печатные символы ASCII.",
    ),
)
_NO_ANSWER = Refusal(
    "service_unavailable",
    Text("No answer from {url}: {cause}.", "Нет ответа от {url}: {cause}."),
)
_TIMED_OUT = Text("the timeout of {seconds} s ran out", "истекло время ожидания, {seconds} с")
_REDIRECTED = Refusal(
    "unexpected_answer",
    Text(
        "{url} redirects to {target}. Redirects are not followed; give the final address.",
        "{url} перенаправляет на {target}. Переходы не выполняются; укажите конечный адрес.",
    ),
)
UNEXPECTED = Refusal(
    "unexpected_answer",
    Text(
        "{url} answered with status {status}, but not as this service does.",
        "{url} ответил с кодом {status}, но это не ответ сервиса.",
    ),
)


def post(service: str, route: str, document: object, timeout_s: float) -> Any:
    """The answer's JSON. The service's own refusal, like any other trouble, raises `Refused`."""
    url = _address(service) + route
    outcome: Future[tuple[int, str, bytes]] = Future()
    exchange = (outcome, url, write_json(document), _headers(), timeout_s)
    # A socket's timeout starts anew with each byte; waiting on a thread bounds the whole exchange.
    threading.Thread(target=_exchange, args=exchange, daemon=True).start()
    try:
        status, location, body = outcome.result(timeout_s)
    except Exception as error:
        cause = getattr(error, "reason", error)
        words = _TIMED_OUT.fill(seconds=timeout_s) if isinstance(cause, TimeoutError) else cause
        raise Refused(_NO_ANSWER.at("", url=service, cause=words)) from None
    if location and 300 <= status < 400:
        raise Refused(_REDIRECTED.at("", url=service, target=quote(location)))
    try:
        answer = read_json(body)
        if status == 200:
            return answer
        faults = [_fault(error) for error in answer["errors"]]
    except (Refused, KeyError, TypeError):
        faults = []
    raise Refused(*faults or [UNEXPECTED.at("", url=service, status=status)])


def _address(service: str) -> str:
    try:
        parts = urlsplit(service)
    except ValueError:
        raise Refused(_WRONG_URL.at("--url")) from None
    plain = parts.hostname and not (set("?#") & set(service) or "@" in parts.netloc)
    if parts.scheme not in ("http", "https") or not plain:
        raise Refused(_WRONG_URL.at("--url"))
    return service.rstrip("/")


def _headers() -> dict[str, str]:
    headers = {"Content-Type": "application/json", "Accept": "application/json"}
    key = os.environ.get(CLIENT_KEY, "").strip()
    if not (key.isascii() and key.isprintable()):
        raise Refused(_WRONG_KEY.at(CLIENT_KEY))
    return headers | {"Authorization": f"Bearer {key}"} if key else headers


def _exchange(
    outcome: "Future[tuple[int, str, bytes]]",
    url: str,
    body: bytes,
    headers: dict[str, str],
    timeout_s: float,
) -> None:
    from urllib import request

    # With no handler for redirects, neither the key nor the design can be led to another host.
    opener = request.OpenerDirector()
    for handler in (request.ProxyHandler(), request.HTTPHandler(), request.HTTPSHandler()):
        opener.add_handler(handler)
    deadline = time.monotonic() + timeout_s
    try:
        while True:
            with opener.open(request.Request(url, body, headers), timeout=timeout_s) as response:
                answer = response.read(_MAX_ANSWER_BYTES)
            asked = response.headers.get("Retry-After", "")
            pause_s = max(int(asked), _LEAST_PAUSE_S) if asked.isdecimal() else timeout_s
            if response.status != _BUSY or time.monotonic() + pause_s >= deadline:
                break
            time.sleep(pause_s)
        outcome.set_result((response.status, response.headers.get("Location", ""), answer))
    except Exception as error:
        outcome.set_exception(error)


def _fault(error: Any) -> Fault:
    message = str(error["message"])
    return Fault(str(error["field"]), quote(error["code"]), Text(message, message))
