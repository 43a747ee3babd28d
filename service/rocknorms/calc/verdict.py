"""What a filled sheet concludes for each row: refused and why, or pass, fail or nothing."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from rocknorms.calc.column import Mask, all_finite, rows_owned_by
from rocknorms.calc.fault import Fault
from rocknorms.calc.output import Output
from rocknorms.calc.sheet import Part, Sheet


def settle(sheet: Sheet, outputs: Sequence[Output]) -> None:
    """Refuse every row with a result that is missing or not a finite number."""
    if undeclared := sheet.results.keys() - {output.name for output in outputs}:
        raise TypeError(f"results that are not declared: {sorted(undeclared)}")
    for output in outputs:
        if output.name not in sheet.results:
            if not output.nullable:
                sheet.refuse_unsound(sheet.active, output.title)
            continue
        value, rows = sheet.results[output.name]
        if not output.nullable and rows is not sheet.active:
            sheet.refuse_unsound(sheet.active & ~rows, output.title)
        if isinstance(value, Part):
            settle(value, output.items)
        elif output.kind in ("number", "integer") and not all_finite(value):
            sheet.refuse_unsound(rows & ~np.isfinite(value), output.title)
        elif output.kind == "json":
            finite = [_is_finite(x) for x in (value if isinstance(value, np.ndarray) else [value])]
            sheet.refuse_unsound(rows & ~np.array(finite, dtype=bool), output.title)


def judge(sheet: Sheet) -> tuple[Mask, Mask]:
    """The rows that pass and those that fail. A refused or unchecked row does neither."""
    checked, failed, incomplete = _tally(sheet)
    return checked & ~(failed | incomplete | sheet.refused), failed & ~sheet.refused


def verdicts(sheet: Sheet) -> list[str | None]:
    if not sheet.checks and not sheet.parts:
        return [None] * sheet.size
    passed, failed = judge(sheet)
    pairs = zip(passed.tolist(), failed.tolist(), strict=True)
    return ["fail" if fails else "pass" if passes else None for passes, fails in pairs]


def faults_of(sheet: Sheet, row: int) -> list[Fault]:
    """Why a row was refused."""
    staged = list(_staged_faults(sheet, row))
    earliest = min((stage for stage, _ in staged), default=0)
    faults = {(f.field, f.code): f for stage, f in reversed(staged) if stage == earliest}
    return list(reversed(faults.values()))


def _staged_faults(sheet: Sheet, row: int) -> Iterator[tuple[float, Fault]]:
    yield from ((entry.stage, entry.fault(row)) for entry in sheet.faults if entry.rows[row])
    for part in sheet.parts:
        for inner in rows_owned_by(part.owner, row) if part.binding else ():
            if part.refused[inner]:
                yield from _staged_faults(part, inner)


def _tally(sheet: Sheet) -> tuple[Mask, Mask, Mask]:
    checked, failed = np.zeros(sheet.size, dtype=bool), np.zeros(sheet.size, dtype=bool)
    tally = checked, failed, sheet.incomplete.copy()
    for entry in sheet.checks:
        checked |= entry.rows
        failed |= entry.rows & ~entry.ok
    for part in sheet.parts:
        if part.binding:
            for mask, inner in zip(tally, _tally(part), strict=True):
                mask[part.owner[inner]] = True
    return tally


def _is_finite(value: Any) -> bool:
    if isinstance(value, dict):
        return all(map(_is_finite, value.values()))
    if isinstance(value, list | tuple):
        return all(map(_is_finite, value))
    return not isinstance(value, float) or math.isfinite(value)
