"""Bounds what requests may hold in memory: their size, and how many large ones run at once."""

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from tempfile import SpooledTemporaryFile
from threading import BoundedSemaphore
from typing import IO

from flask import Flask, Response, g, request
from gunicorn.http.errors import ParseException
from werkzeug.exceptions import ClientDisconnected
from werkzeug.wsgi import wrap_file

from rocknorms.api.exchange import Rejected
from rocknorms.api.settings import Settings
from rocknorms.calc import Refusal, Text

MAX_CASE_BYTES = 2**20
_MAX_IN_MEMORY = 2**20
_RETRY_AFTER_S = 5

_BUSY = Refusal(
    "busy",
    Text(
        "Too many batches, studies and reports are waiting. Send this one again in a moment.",
        "В очереди слишком много пакетов, исследований и отчётов. Повторите запрос чуть позже.",
    ),
)
_CUT_SHORT = Refusal(
    "incomplete_body",
    Text(
        "The body ended before all of it had arrived; nothing was calculated.",
        "Тело запроса получено не полностью; расчёт не выполнялся.",
    ),
)


class Admission:
    """A job is any POST but a single case. Jobs take turns; single cases and probes never wait.

    A job has its turn only while it calculates. Its body arrives before, and its answer
    leaves after, through temporary files, so a slow client holds up nobody.
    """

    def __init__(self, settings: Settings) -> None:
        self._places = BoundedSemaphore(settings.max_jobs + settings.max_waiting_jobs)
        self._turns = BoundedSemaphore(settings.max_jobs)
        # Half of a request's time is left for its calculation.
        self._patience_s = settings.timeout_s / 2

    def install(self, app: Flask) -> None:
        app.before_request(self._enter)
        app.after_request(_put_aside)
        app.teardown_request(_leave)

    def _enter(self) -> None:
        if request.method != "POST" or request.url_rule is None:
            return
        held = g.held = ExitStack()
        g.is_job = request.blueprint != "calculate"
        if g.is_job:
            held.enter_context(_holding(self._places, 0))
        else:
            request.max_content_length = MAX_CASE_BYTES
        request.stream = held.enter_context(_whole_body())
        if g.is_job:
            held.enter_context(_holding(self._turns, self._patience_s))


@contextmanager
def _holding(semaphore: BoundedSemaphore, patience_s: float) -> Iterator[None]:
    if not semaphore.acquire(timeout=patience_s):
        raise Rejected(429, _BUSY.at(""), headers={"Retry-After": str(_RETRY_AFTER_S)})
    try:
        yield
    finally:
        semaphore.release()


@contextmanager
def _whole_body() -> Iterator[IO[bytes]]:
    """Werkzeug alone would hand over a body that was cut short, or cut at the limit."""
    with SpooledTemporaryFile(_MAX_IN_MEMORY) as body:
        try:
            shutil.copyfileobj(request.stream, body)
        except (ClientDisconnected, ParseException):
            raise Rejected(400, _CUT_SHORT.at("")) from None
        if body.tell() < (request.content_length or 0):
            raise Rejected(400, _CUT_SHORT.at(""))
        body.seek(0)
        yield body


def _put_aside(response: Response) -> Response:
    if g.get("is_job") and (
        response.is_streamed or (response.content_length or 0) > _MAX_IN_MEMORY
    ):
        answer = SpooledTemporaryFile(_MAX_IN_MEMORY)  # noqa: SIM115 - the response closes it
        for piece in response.iter_encoded():
            answer.write(piece)
        response.content_length = answer.tell()
        answer.seek(0)
        response.response = wrap_file(request.environ, answer)
        response.direct_passthrough = True
    return response


def _leave(_: BaseException | None) -> None:
    if held := g.pop("held", None):
        held.close()
