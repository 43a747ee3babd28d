"""Who may call: bearer keys, and the origins that a browser may call from."""

import hashlib
import hmac
import re
from collections.abc import Sequence
from wsgiref.types import WSGIEnvironment

from flask import Flask, request

from rocknorms.api.exchange import Rejected
from rocknorms.calc import Refusal, Text

# Listing what is open, not what is guarded, leaves no spelling of a path unguarded.
_OPEN_BLUEPRINTS = ("docs", "operations")
_EXPOSED_HEADERS = [
    "Content-Disposition",
    "Retry-After",
    "X-Request-ID",
    "X-Rows",
    "X-Rows-Failed",
    "X-Rows-Refused",
    "X-Kept-Columns",
]
_PREFLIGHT_CACHE_S = 600

_NO_KEY = Refusal(
    "unauthorized",
    Text(
        "Send a valid key in the header “Authorization: Bearer KEY”.",
        "Передайте действующий ключ в заголовке «Authorization: Bearer КЛЮЧ».",
    ),
)


class Keys:
    """With no keys, everyone is admitted."""

    def __init__(self, keys: Sequence[str]) -> None:
        self._digests = [_digest(key) for key in keys]

    def admit(self, environ: WSGIEnvironment) -> bool:
        if not self._digests:
            return True
        scheme, _, key = environ.get("HTTP_AUTHORIZATION", "").partition(" ")
        offered = _digest(key.strip())
        # Digests of one length, and no early exit: the time taken tells nothing of any key.
        matches = sum(hmac.compare_digest(offered, digest) for digest in self._digests)
        return matches > 0 and scheme.lower() == "bearer"


def install(app: Flask, keys: Keys, origins: Sequence[str]) -> None:
    @app.before_request
    def require_key() -> None:
        # A browser sends its preflight without the key.
        is_open = request.blueprint in _OPEN_BLUEPRINTS or request.method == "OPTIONS"
        if not is_open and not keys.admit(request.environ):
            raise Rejected(401, _NO_KEY.at(""), headers={"WWW-Authenticate": "Bearer"})

    if origins:
        _allow_origins(app, origins)


def _allow_origins(app: Flask, origins: Sequence[str]) -> None:
    from flask_cors import CORS

    CORS(
        app,
        origins=[re.compile(rf"{re.escape(origin)}\Z", re.IGNORECASE) for origin in origins],
        methods=["GET", "HEAD", "POST"],
        expose_headers=_EXPOSED_HEADERS,
        max_age=_PREFLIGHT_CACHE_S,
        always_send=False,
    )


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode()).digest()
