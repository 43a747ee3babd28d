"""Requests as users send them, and clients that keep sending them to a server on loopback."""

import http.client
import json
import random
import time
import urllib.request
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path
from threading import Event
from typing import NamedTuple
from urllib.parse import urlsplit

from prometheus_client.parser import text_string_to_metric_families

from rocknorms.formats.tables.answering import MEDIA_TYPES
from rocknorms.norms import CALCULATORS

ROOT = Path(__file__).resolve().parent.parent
SECTION = CALCULATORS["shaft-instruction/section"]
JSON = "application/json"
XLSX = MEDIA_TYPES["xlsx"]
UNCERTAIN = {"ucs_mpa": {"distribution": "normal", "mean": 65, "sd": 9}}
_TIMEOUT_S = 130


class Call(NamedTuple):
    kind: str
    path: str
    body: bytes | None = None
    content_type: str = JSON
    status: int = 200


class Outcome(NamedTuple):
    call: Call
    started: float
    seconds: float
    status: int  # 0 where no whole answer came
    was_accepted: bool  # the server had answered on this connection before, or began to now
    body: bytes = b""

    @property
    def as_expected(self) -> bool:
        return self.status == self.call.status


def posting(kind: str, path: str, document: object, status: int = 200) -> Call:
    return Call(kind, path, json.dumps(document).encode(), status=status)


def batch_of(rows: int) -> Call:
    cases = [{**SECTION.example, "depth_m": 100 + row % 1000} for row in range(rows)]
    return posting("job", f"/v1/batch/{SECTION.id}", {"rows": cases})


PROBE = Call("probe", "/readyz")
SINGLE = posting("single", f"/v1/{SECTION.id}", SECTION.example)


def single_calls() -> list[Call]:
    """Every calculator, plain and explained, and some mistakes."""
    return [
        *(posting("single", f"/v1/{id}", c.example) for id, c in CALCULATORS.items()),
        *(
            posting("single", f"/v1/{id}?explain=true&lang=ru", c.example)
            for id, c in CALCULATORS.items()
        ),
        posting("single", SINGLE.path, {**SECTION.example, "depth_m": "1,5"}, 422),
        Call("single", SINGLE.path, b"{", status=400),
        Call("single", "/v1/nothing", status=404),
        Call("single", "/v1/tables"),
    ]


def jobs() -> list[Call]:
    sampled = {"inputs": SECTION.example, "vary": UNCERTAIN, "samples": 200_000}
    swept = {"inputs": SECTION.example, "vary": {"depth_m": {"from": 100, "to": 1100}}}
    design = {"cases": [{"calculator": id, "inputs": c.example} for id, c in CALCULATORS.items()]}
    tables, shaft = ROOT / "examples/tables", CALCULATORS["shaft-instruction/shaft"]
    return [
        batch_of(20_000),
        Call("job", f"/v1/batch/{SECTION.id}", (tables / "sections.csv").read_bytes(), "text/csv"),
        posting("job", f"/v1/reliability/{SECTION.id}", sampled),
        posting("job", f"/v1/sweep/{SECTION.id}", swept),
        posting("job", "/v1/check", design),
        posting("job", f"/v1/report/{shaft.id}", shaft.example),
        posting("job", f"/v1/report/{SECTION.id}?format=docx", SECTION.example),
    ]


class Client:
    """One connection, kept alive. It never sends a request twice."""

    def __init__(self, url: str, timeout_s: float = _TIMEOUT_S) -> None:
        address = urlsplit(url)
        self._prefix = address.path
        self._connection = http.client.HTTPConnection(address.netloc, timeout=timeout_s)

    def send(self, call: Call, headers: Mapping[str, str] | None = None) -> Outcome:
        started, accepted = time.monotonic(), self._connection.sock is not None
        method = "GET" if call.body is None else "POST"
        headers = {"Content-Type": call.content_type, **(headers or {})}
        try:
            self._connection.request(method, self._prefix + call.path, call.body, headers)
            response = self._connection.getresponse()
            accepted = True
            status, body = response.status, response.read()
        except (OSError, http.client.HTTPException):
            self.close()
            status, body = 0, b""
        return Outcome(call, started, time.monotonic() - started, status, accepted, body)

    def close(self) -> None:
        self._connection.close()


@contextmanager
def load(
    url: str, *clients: Sequence[Call], timeout_s: float = _TIMEOUT_S
) -> Iterator[list[Outcome]]:
    """While the block lasts, each client sends calls drawn from its list, one after another."""
    outcomes: list[Outcome] = []
    stop = Event()

    def keep_sending(seed: int, calls: Sequence[Call]) -> None:
        draw = random.Random(seed)
        with closing(Client(url, timeout_s)) as client:
            while not stop.is_set():
                outcome = client.send(draw.choice(calls))._replace(body=b"")
                outcomes.append(outcome)
                if outcome.call is PROBE or not outcome.status:
                    stop.wait(0.05)

    with ThreadPoolExecutor(len(clients)) as pool:
        sending = [pool.submit(keep_sending, *client) for client in enumerate(clients)]
        try:
            yield outcomes
        finally:
            stop.set()
    for client in sending:
        client.result()


def requests_counted(url: str) -> int:
    """By the service's own metrics, which do not count here their own scrapes."""
    with urllib.request.urlopen(f"{url}/metrics") as response:
        families = text_string_to_metric_families(response.read().decode())
    return sum(
        int(sample.value)
        for family in families
        for sample in family.samples
        if sample.name == "rocknorms_http_requests_total" and sample.labels["route"] != "/metrics"
    )
