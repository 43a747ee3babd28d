"""Calls to other calculators, whose refusals stay inside one option."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rocknorms.calc import Calculator, Fault, Part, Refused, Sheet
from rocknorms.calc.answer import Json, results
from rocknorms.calc.fault import MISSING
from rocknorms.calc.field import to_case
from rocknorms.calc.verdict import faults_of
from rocknorms.norms.vsn_49_86.section.groups import CALLED, GROUPS

_SOURCES = {"radius_m": "span_m"}


@dataclass
class Attempt:
    """One call: its `result` and `part`, or else its `faults`."""

    group: str
    inputs: Json
    result: Json = field(default_factory=dict)
    part: Part | None = None
    faults: list[Fault] = field(default_factory=list)

    @property
    def request(self) -> Json:
        return {"calculator": CALLED[self.group].id, "inputs": self.inputs}


class Caller:
    """Builds each request from the section's values and the caller's group."""

    def __init__(
        self, sheet: Sheet, request: Mapping[str, Any], derived: Mapping[str, Any]
    ) -> None:
        self.sheet = sheet
        self.request = request
        self._values = {**request, **derived}

    def given(self, group: str) -> Mapping[str, Any]:
        return self.request.get(group, {})

    def attempt(self, group: str, using: Calculator | None = None, **defaults: Any) -> Attempt:
        """Call on a part of the sheet. `defaults` yield to the caller's group; None is absent."""
        return self._call(self.sheet, group, using or CALLED[group], defaults)

    def trial(self, group: str, **defaults: Any) -> Attempt:
        """A call that leaves no trace on the sheet."""
        return self._call(Sheet(1), group, CALLED[group], defaults)

    def _call(self, sheet: Sheet, group: str, called: Calculator, defaults: Json) -> Attempt:
        own = {member.name for member in GROUPS[group].fields}
        shared = {f.name: self._values.get(f.name) for f in called.fields if f.name not in own}
        merged = {**shared, **defaults, **self.given(group)}
        attempt = Attempt(group, {name: x for name, x in merged.items() if x is not None})

        def blame(name: str, _: int = 0) -> str:
            is_own = name.partition(".")[0].partition("[")[0] in own
            return f"{group}.{name}" if is_own else _SOURCES.get(name, name)

        try:
            case = to_case(called.fields, [called.schema.load(attempt.inputs)])
        except Refused as refused:
            attempt.faults = [_moved(fault, blame(fault.field)) for fault in refused.faults]
            return attempt
        part = sheet.part(label=called.title, binding=False, blame=blame)
        called.run(case, part)
        if part.refused[0]:
            attempt.faults = faults_of(part, 0)
        else:
            attempt.part, attempt.result = part, results(part, called.outputs, "en")[0]
        return attempt


def worst_checks(sheet: Sheet) -> list[Json]:
    """Each check of a sheet and its parts once, where it is worst."""
    worst: dict[str, Json] = {}
    for check in _checks(sheet):
        if check["id"] not in worst or severity(check) > severity(worst[check["id"]]):
            worst[check["id"]] = check
    return list(worst.values())


def severity(check: Json) -> tuple[bool, float]:
    """A check with no utilisation is the worst of those that fail, and the best of the rest."""
    if check["utilisation"] is None:
        return not check["ok"], -np.inf if check["ok"] else np.inf
    return not check["ok"], check["utilisation"]


def _checks(sheet: Sheet) -> Iterator[Json]:
    for entry in sheet.checks:
        for row in entry.rows.nonzero()[0]:
            yield {
                "id": entry.check.id,
                "title": entry.check.title,
                "clause": entry.check.clause,
                "demand": _finite(entry.demand[row]),
                "capacity": float(entry.capacity[row]),
                "unit": entry.check.unit,
                "utilisation": _finite(entry.utilisation[row]),
                "ok": bool(entry.ok[row]),
            }
    for part in sheet.parts:
        if part.binding:
            yield from _checks(part)


def _finite(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None


def _moved(fault: Fault, path: str) -> Fault:
    if fault.code == MISSING.code:
        return MISSING.at(path)
    return Fault(path, fault.code, fault.message, fault.clause)
