"""SIGTERM under load finishes what was accepted. A killed worker is replaced and stays counted."""

import os
import signal
import time
from collections.abc import Iterator

from benchmarks.serving import serving
from proofs.findings import conclude
from proofs.traffic import SINGLE, batch_of, load, requests_counted

_STOPS = 5
_CLIENTS = 8


def stopping() -> Iterator[tuple[str, object, bool]]:
    finished = lost = 0
    batch = batch_of(50_000)
    for _ in range(_STOPS):
        with (
            serving("--workers", "2") as server,
            load(server.url, *[[SINGLE]] * _CLIENTS, [batch], [batch]) as sent,
        ):
            time.sleep(4)
            stopped = time.monotonic()
            os.kill(server.pid, signal.SIGTERM)
            time.sleep(3)
        under_way = [o for o in sent if o.started < stopped < o.started + o.seconds]
        finished += sum(outcome.as_expected for outcome in under_way)
        lost += sum(not o.as_expected and (o.was_accepted or o in under_way) for o in sent)
    yield f"Requests under way at {_STOPS} SIGTERMs, and finished", finished, finished > 0
    yield "Accepted requests lost", lost, lost == 0


def killing() -> Iterator[tuple[str, object, bool]]:
    with serving("--workers", "2") as server:
        before = requests_counted(server.url)
        with load(server.url, *[[SINGLE]] * _CLIENTS) as sent:
            time.sleep(3)
            victim, killed = server.workers()[0], time.monotonic()
            os.kill(victim, signal.SIGKILL)
            while len(set(server.workers()) - {victim}) < 2 and time.monotonic() < killed + 30:
                time.sleep(0.01)
            replaced_s = time.monotonic() - killed
            time.sleep(3)
        counted = requests_counted(server.url) - before
    answered = sum(outcome.as_expected for outcome in sent)
    lost = len(sent) - answered
    yield "Killed worker replaced after, s", f"{replaced_s:.2f}", replaced_s < 30
    yield f"Requests lost with it, of {_CLIENTS} clients", lost, lost <= _CLIENTS
    # A request is counted just before its answer leaves, so a lost one may be counted.
    yield "Answered; in the metrics", f"{answered}; {counted}", answered <= counted <= len(sent)


if __name__ == "__main__":
    conclude([*stopping(), *killing()])
