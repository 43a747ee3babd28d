"""A server on loopback for the length of a benchmark, and the memory of its workers."""

import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

_START_S = 60


class Server(NamedTuple):
    url: str
    pid: int

    def workers(self) -> list[int]:
        children = Path(f"/proc/{self.pid}/task/{self.pid}/children").read_text()
        return [int(pid) for pid in children.split()]

    def worker_mb(self, measure: str = "VmRSS") -> float:
        """The largest worker's resident memory; "VmHWM" gives its peak."""
        sizes = [
            int(line.split()[1]) / 1024
            for pid in self.workers()
            for line in Path(f"/proc/{pid}/status").read_text().splitlines()
            if line.startswith(measure)
        ]
        return max(sizes)


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextmanager
def serving(
    *options: str, module: str = "rocknorms", port: int = 0, **environment: str
) -> Iterator[Server]:
    """`python -m MODULE serve`, with its log written to a file as in production."""
    port = port or free_port()
    command = [sys.executable, "-m", module, "serve", "--port", str(port), *options]
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(command, stdout=log, env=os.environ | environment)
        try:
            server = Server(f"http://127.0.0.1:{port}", process.pid)
            wait_for(server.url, process)
            yield server
        finally:
            process.terminate()
            process.wait(_START_S)


def wait_for(url: str, process: "subprocess.Popen[bytes]") -> None:
    deadline = time.monotonic() + _START_S
    while process.poll() is None and time.monotonic() < deadline:
        try:
            urllib.request.urlopen(f"{url}/readyz", timeout=_START_S).close()
        except OSError:
            time.sleep(0.1)
        else:
            return
    raise RuntimeError("the server did not start")
