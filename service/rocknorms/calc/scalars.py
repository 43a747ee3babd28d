"""One case on numpy scalars: the same procedure and arithmetic, at a tenth of an array's cost."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rocknorms.calc.answer import Json, check_json, warnings_of_only_row
from rocknorms.calc.case import Case
from rocknorms.calc.entries import CheckEntry
from rocknorms.calc.field import Field
from rocknorms.calc.output import Output
from rocknorms.calc.sheet import Sheet
from rocknorms.calc.text import Language

_PLAIN = {"number": float, "flag": bool, "choice": str}


class ScalarSheet(Sheet):
    """Gives results, checks and warnings. Steps and faults are read from a plain sheet."""

    def __init__(self) -> None:
        super().__init__(1)

    def answer(self, outputs: Sequence[Output], lang: Language) -> Json:
        result = {}
        for output in outputs:
            value, is_set = self.results.get(output.name, (None, False))
            result[output.name] = _PLAIN[output.kind](value) if is_set else None
        checks = [_check(entry, lang) for entry in self.checks]
        unless_failed = "pass" if checks and not self.incomplete else None
        return {
            "result": result,
            "verdict": unless_failed if all(check["ok"] for check in checks) else "fail",
            "checks": checks,
            "warnings": warnings_of_only_row(self, lang) if self.warnings else [],
        }

    def _column(self, value: Any) -> Any:
        return value if type(value) is np.float64 else np.float64(value)


def scalar_case(fields: Sequence[Field], inputs: Mapping[str, Any]) -> Case:
    return Case(1, {field.name: field.scalar(inputs.get(field.name)) for field in fields})


def _check(entry: CheckEntry, lang: Language) -> Json:
    demand, capacity = float(entry.demand), float(entry.capacity)
    utilisation = demand / capacity if capacity > 0 else math.nan
    title = entry.check.title.say(lang)
    return check_json(entry.check, title, demand, capacity, utilisation, bool(entry.ok))
