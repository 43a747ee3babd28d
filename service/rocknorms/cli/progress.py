"""Progress of long work, on a terminal only: a log or a pipe gets nothing."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from rocknorms.studies.request import Progress, no_progress

_PAUSE_S = 0.2
_BAR = 30


@contextmanager
def terminal_progress() -> Iterator[Progress]:
    """One line on standard error, which short work never shows and which is wiped at the end."""
    if not sys.stderr.isatty():
        yield no_progress
        return
    due, width = time.monotonic() + _PAUSE_S, 0

    def show(done: int, total: int) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            line = f"[{'#' * (_BAR * done // total):<{_BAR}}] {100 * done // total}% {done}/{total}"
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
            due, width = time.monotonic() + _PAUSE_S, len(line)

    try:
        yield show
    finally:
        if width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)
