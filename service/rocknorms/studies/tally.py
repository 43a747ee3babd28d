"""What became of the samples of a reliability study, counted sheet by sheet."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rocknorms.calc import Fault, Indices, Language, Mask, Output, Sheet, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.column import element
from rocknorms.calc.verdict import judge
from rocknorms.studies.measures import measure, sheets_in

_LIMIT = Text("Limit on: {title}", "Ограничение: {title}")


class Limit(NamedTuple):
    """The caller's own criterion: a result must stay from `low` to `high`."""

    output: Output
    low: float
    high: float


class Tally:
    """A sample passes, fails, is refused or goes unchecked: exactly one of the four."""

    def __init__(self, limits: Sequence[Limit], lang: Language) -> None:
        self.passed = self.failed = self.refused = self.unchecked = 0
        self.faults: dict[tuple[str, str], Fault] = {}
        self._limits = limits
        self._lang = lang
        self._refusals: Counter[tuple[str, str]] = Counter()
        self._checks: dict[tuple[str, str], Json] = {}
        self._warnings: dict[tuple[str, str], Json] = {}

    def add(self, sheet: Sheet) -> None:
        passed, failed = judge(sheet)
        if failed.any():
            self._count_checks(sheet)
        if self._limits:
            passed, failed = self._hold_to_limits(sheet, failed)
        passes, fails, refusals = (
            int(np.count_nonzero(m)) for m in (passed, failed, sheet.refused)
        )
        self.passed += passes
        self.failed += fails
        self.refused += refusals
        self.unchecked += sheet.size - passes - fails - refusals
        if refusals:
            self._count_refusals(sheet)
        self._count_warnings(sheet)

    def failures(self) -> list[Json]:
        """The checks that failed, the commonest first. A sample may fail several."""
        return _commonest_first([entry for entry in self._checks.values() if entry["samples"]])

    def refusals(self) -> list[Json]:
        """Each refused sample under its first fault; the message is that of one of them."""
        counted = self._refusals.most_common()
        return [self.faults[key].as_json(self._lang) | {"samples": n} for key, n in counted]

    def warnings(self) -> list[Json]:
        return _commonest_first(list(self._warnings.values()))

    def _hold_to_limits(self, sheet: Sheet, failed: Mask) -> tuple[Mask, Mask]:
        undecided = sheet.refused.copy()
        for part, owner in sheets_in(sheet):
            undecided |= _lifted(part.incomplete, owner, sheet.size)
        for output, low, high in self._limits:
            values = measure(sheet, output)
            beyond = (values < low) | (values > high)
            self._count_check(f"limits.{output.name}", _LIMIT.fill(title=output.title), "", beyond)
            failed, undecided = failed | beyond, undecided | np.isnan(values)
        return ~(failed | undecided), failed

    def _count_checks(self, sheet: Sheet) -> None:
        failing: dict[tuple[str, str], tuple[Text, Mask]] = {}
        for part, owner in sheets_in(sheet):
            for entry in part.checks:
                key = entry.check.id, entry.check.clause
                rows = _lifted(entry.rows & ~entry.ok, owner, sheet.size)
                failing[key] = entry.check.title, rows | failing[key][1] if key in failing else rows
        for (id, clause), (title, rows) in failing.items():
            self._count_check(id, title, clause, rows & ~sheet.refused)

    def _count_check(self, id: str, title: Text, clause: str, rows: Mask) -> None:
        new = {"id": id, "title": title.say(self._lang), "clause": clause, "samples": 0}
        self._checks.setdefault((id, clause), new)["samples"] += int(np.count_nonzero(rows))

    def _count_refusals(self, sheet: Sheet) -> None:
        entries = [(entry, owner) for part, owner in sheets_in(sheet) for entry in part.faults]
        left = sheet.refused.copy()
        for entry, owner in sorted(entries, key=lambda pair: pair[0].stage):
            rows = entry.rows & (left if owner is None else left[owner])
            if rows.any():
                fault = entry.fault(int(rows.argmax()))
                key, samples = (fault.field, fault.code), _lifted(rows, owner, sheet.size)
                self.faults.setdefault(key, fault)
                self._refusals[key] += int(np.count_nonzero(samples))
                left &= ~samples

    def _count_warnings(self, sheet: Sheet) -> None:
        warned: dict[tuple[str, str], Mask] = {}
        for part, owner in sheets_in(sheet, binding_only=False):
            for notice, values, concerned in part.warnings:
                rows = concerned & ~part.refused
                if owner is not None:
                    rows &= ~sheet.refused[owner]
                if not rows.any():
                    continue
                key, samples = (notice.code, notice.clause), _lifted(rows, owner, sheet.size)
                warned[key] = warned[key] | samples if key in warned else samples
                if key not in self._warnings:
                    shown = {name: element(x, int(rows.argmax())) for name, x in values.items()}
                    self._warnings[key] = {
                        "code": notice.code,
                        "clause": notice.clause,
                        "message": notice.message.say(self._lang, **shown),
                        "samples": 0,
                    } | ({"errata": [e.id for e in notice.errata]} if notice.errata else {})
        for key, samples in warned.items():
            self._warnings[key]["samples"] += int(np.count_nonzero(samples))


def _lifted(rows: Mask, owner: Indices | None, size: int) -> Mask:
    """The samples that own any of these rows of a part."""
    if owner is None:
        return rows
    samples = np.zeros(size, dtype=bool)
    samples[owner[rows]] = True
    return samples


def _commonest_first(entries: list[Json]) -> list[Json]:
    return sorted(entries, key=lambda entry: -entry["samples"])
