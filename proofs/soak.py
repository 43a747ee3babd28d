"""A mixed load, 5 minutes by default: no error, flat memory, and every request counted."""

import statistics
import sys
import time
from collections import Counter

from benchmarks.serving import serving
from proofs.findings import conclude
from proofs.traffic import PROBE, SINGLE, jobs, load, requests_counted, single_calls

_MOST_GROWTH = 1.1


def main(seconds: int) -> None:
    singles, memory = single_calls(), []
    with serving("--workers", "2") as server:
        workers, before = server.workers(), requests_counted(server.url)
        with load(
            server.url, [PROBE], [SINGLE], [SINGLE], singles, singles, jobs(), jobs()
        ) as sent:
            for _ in range(seconds):
                time.sleep(1)
                memory.append(server.worker_mb())
        counted, peak = requests_counted(server.url) - before, server.worker_mb("VmHWM")
        same_workers = server.workers() == workers

    # The first fifth loads the libraries that are imported on first use.
    fifth = seconds // 5
    early, late = statistics.median(memory[fifth : 2 * fifth]), statistics.median(memory[-fifth:])
    wrong = Counter((o.call.path, o.status) for o in sent if not o.as_expected)
    kinds = Counter(outcome.call.kind for outcome in sent)
    slowest_probe = max(outcome.seconds for outcome in sent if outcome.call is PROBE)
    conclude(
        [
            ("Requests sent", f"{len(sent)}, {kinds['job']} of them jobs", kinds["job"] > 0),
            ("Requests in the metrics", counted, counted == len(sent)),
            ("5xx, lost or unexpected answers", dict(wrong) or 0, not wrong),
            ("Workers replaced", "none" if same_workers else "some", same_workers),
            (
                "Largest worker, MB: second fifth, last fifth, peak",
                f"{early:.0f}, {late:.0f}, {peak:.0f}",
                late <= _MOST_GROWTH * early,
            ),
            ("Slowest probe, s", f"{slowest_probe:.2f}", slowest_probe < 5),
        ]
    )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 300)
