"""gunicorn's threaded worker, with the deadlines and the error format that it lacks."""

import os
import socket
from contextlib import suppress
from http import HTTPStatus
from math import inf
from time import monotonic
from typing import Any

from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.gthread import ThreadWorker

from rocknorms.api.observed import record
from rocknorms.api.problems import PROBLEM, problem_document
from rocknorms.calc import Fault, Text
from rocknorms.formats.json_text import write_json

HEADERS_DEADLINE_S = 10
_LINGER_S = 2
_MOST_DRAINED = 64 * 1024

_NOT_HTTP = Text("The request is not valid HTTP.", "Запрос не соответствует протоколу HTTP.")
_TOO_LONG = {
    LimitRequestLine: (414, Text("The address is too long.", "Адрес слишком длинный.")),
    LimitRequestHeaders: (431, Text("The headers are too long.", "Заголовки слишком длинные.")),
}


class Worker(ThreadWorker):  # type: ignore[misc]
    """A slow client holds one thread of many, and only until its deadline."""

    alive: bool

    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        self._deadlines: dict[Any, float] = {}

    def handle(self, conn: Any) -> Any:
        self._deadlines[conn] = monotonic() + min(HEADERS_DEADLINE_S, self.cfg.timeout)
        try:
            keep = super().handle(conn)
            if not keep:
                _linger(conn.sock)
            return keep
        finally:
            del self._deadlines[conn]

    def handle_request(self, req: Any, conn: Any) -> Any:
        self._deadlines[conn] = monotonic() + self.cfg.timeout
        # Where a large body is refused unread, gunicorn promises keep-alive and then hangs up.
        if getattr(req.body.reader, "length", inf) > _MOST_DRAINED:
            req.force_close()
        return super().handle_request(req, conn)

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: Exception) -> None:
        """gunicorn would answer in HTML, and log the faulty header, which may hold a key."""
        if not isinstance(exc, ParseException):
            super().handle_error(req, client, addr, exc)
            return
        status, message = _TOO_LONG.get(type(exc), (400, _NOT_HTTP))
        request_id = os.urandom(16).hex()
        record(request_id, "", "", "unmatched", str(status), 0)
        faults = [Fault("", "bad_request", message)]
        body = write_json(problem_document(status, faults, "en", request_id))
        head = (
            f"HTTP/1.1 {status} {HTTPStatus(status).phrase}\r\nConnection: close\r\n"
            f"Content-Type: {PROBLEM}\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        with suppress(OSError):
            client.sendall(head.encode() + body)

    def set_accept_enabled(self, enabled: bool) -> None:
        """A stopping worker closes its port at once, so that a proxy tries elsewhere at once."""
        super().set_accept_enabled(enabled)
        if not (enabled or self.alive):
            for listener in self.sockets:
                listener.close()

    def murder_pending(self) -> None:
        """The main loop calls this at least once a second."""
        super().murder_pending()
        now = monotonic()
        for conn, deadline in self._deadlines.copy().items():
            if now > deadline:
                with suppress(OSError):
                    conn.sock.shutdown(socket.SHUT_RDWR)
            # A thread cannot be stopped, so one that never ends costs the whole worker.
            if now > deadline + self.cfg.timeout and self.alive:
                self.log.error("A request has overrun its time twice; restarting the worker")
                self.alive = False


def _linger(sock: socket.socket) -> None:
    """Wait here for the client to close: gunicorn would in its main loop, stalling all others."""
    until = monotonic() + _LINGER_S
    with suppress(OSError):
        sock.shutdown(socket.SHUT_WR)
        sock.settimeout(_LINGER_S)
        while sock.recv(65536) and monotonic() < until:
            pass
    with suppress(OSError):
        sock.shutdown(socket.SHUT_RD)
