"""One client on one kept connection, which is the fastest way to make single calls."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from http.client import HTTPConnection

from benchmarks.serving import Server, serving


class Client:
    def __init__(self, server: Server, connection: HTTPConnection) -> None:
        self.server = server
        self._connection = connection

    def post(self, route: str, body: bytes, media_type: str = "application/json") -> None:
        """A refusal is an error here, since it would flatter the figure."""
        self._connection.request("POST", route, body, {"Content-Type": media_type})
        response = self._connection.getresponse()
        answer = response.read()
        if response.status != 200 or response.headers.get("X-Rows-Refused", "0") != "0":
            raise RuntimeError(answer[:1000])

    def post_each(
        self, route: str, bodies: list[bytes], media_type: str = "application/json"
    ) -> None:
        for body in bodies:
            self.post(route, body, media_type)


@contextmanager
def client_of_one_worker() -> Iterator[Client]:
    with (
        serving("--workers", "1") as server,
        closing(HTTPConnection(server.url.removeprefix("http://"))) as connection,
    ):
        yield Client(server, connection)


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started
