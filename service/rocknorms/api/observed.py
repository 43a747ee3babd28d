"""Gives every request an id, a log line and a count."""

import os
import re
from collections.abc import Iterable
from time import perf_counter
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from rocknorms.api.logs import log_request
from rocknorms.api.metrics import count_request

REQUEST_ID = "rocknorms.request_id"
ROUTE = "rocknorms.route"

_SAFE_ID = re.compile(r"[A-Za-z0-9._:-]{1,128}")
_LOGGED_LENGTH = 200


class Observed:
    """Wraps the whole application, so that no answer goes uncounted."""

    def __init__(self, application: WSGIApplication) -> None:
        self._application = application

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = perf_counter()
        method, path = environ["REQUEST_METHOD"], environ.get("PATH_INFO", "")
        offered = environ.get("HTTP_X_REQUEST_ID", "")
        request_id = offered if _SAFE_ID.fullmatch(offered) else os.urandom(16).hex()
        environ[REQUEST_ID] = request_id

        def respond(status: str, headers: list[tuple[str, str]], *exc_info: Any) -> Any:
            headers += [("X-Request-ID", request_id), ("X-Content-Type-Options", "nosniff")]
            route = environ.get(ROUTE) or _matched_route(environ)
            record(request_id, method, path, route, status[:3], perf_counter() - started)
            return start_response(status, headers, *exc_info)

        return self._application(environ, respond)


def record(
    request_id: str, method: str, path: str, route: str, status: str, seconds: float
) -> None:
    count_request(method, route, status, seconds)
    log_request(
        {
            "request_id": request_id,
            "method": method[:_LOGGED_LENGTH],
            "path": path[:_LOGGED_LENGTH],
            "status": int(status),
            "duration_ms": round(seconds * 1000, 3),
        }
    )


def _matched_route(environ: WSGIEnvironment) -> str:
    rule = getattr(environ.get("werkzeug.request"), "url_rule", None)
    return "unmatched" if rule is None else rule.rule
