"""How a proof reports."""

import sys
from collections.abc import Iterable


def conclude(findings: Iterable[tuple[str, object, bool]]) -> None:
    """Print each (what, figure, holds), and exit with 1 unless all hold."""
    print("| What | Figure | |\n|---|---|---|")
    all_hold = True
    for what, figure, holds in findings:
        print(f"| {what} | {figure} | {'ok' if holds else 'FAILED'} |", flush=True)
        all_hold &= holds
    sys.exit(0 if all_hold else 1)
