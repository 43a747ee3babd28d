"""How long probes and single calls wait beside slow clients and large batches, by worker model."""

import socket
import statistics
import time
from contextlib import ExitStack
from urllib.parse import urlsplit

from benchmarks.serving import serving
from proofs.traffic import PROBE, SINGLE, batch_of, load

_SECONDS = 10
_PATIENCE_S = 5
_STALLED = (
    f"POST {SINGLE.path} HTTP/1.1\r\nHost: x\r\n"
    "Content-Type: application/json\r\nContent-Length: 99\r\n\r\n"
).encode()


def waits(url: str, stalled: int, batches: int) -> str:
    with ExitStack() as stack:
        for _ in range(stalled):
            client = socket.create_connection(("127.0.0.1", urlsplit(url).port or 0))
            stack.enter_context(client).sendall(_STALLED)
        if batches:
            stack.enter_context(load(url, *[[batch_of(100_000)]] * batches))
        with load(url, [PROBE], [SINGLE], timeout_s=_PATIENCE_S) as sent:
            time.sleep(_SECONDS)
    if not any(outcome.status for outcome in sent):
        return f"no answer in {_PATIENCE_S} s"
    times = [1000 * outcome.seconds for outcome in sent]
    return f"{statistics.median(times):.1f}; {max(times):.0f}"


def main() -> None:
    print("| Median; longest wait, ms | Alone | 100 stalled clients | 4 batches of 100,000 rows |")
    print("|---|---|---|---|")
    for name, module in (("Sync workers", "benchmarks.sync_workers"), ("Threads", "rocknorms")):
        with serving("--workers", "2", module=module) as server:
            cells = [waits(server.url, *company) for company in ((0, 0), (100, 0), (0, 4))]
        print(f"| {name} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
