"""The numbers that a study follows: a calculator's numeric results, and the utilisation."""

from collections.abc import Iterator, Sequence

import numpy as np

from rocknorms.calc import (
    Calculator,
    Column,
    Indices,
    Language,
    Output,
    Refusal,
    Refused,
    Sheet,
    Text,
)
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote, suggestion

UTILISATION = Output(
    "utilisation", Text("Highest utilisation", "Наибольший коэффициент использования")
)

_NO_SUCH_RESULT = Refusal(
    "unknown_result",
    Text(
        "The calculator has no numeric result {name}.{hint}",
        "У расчёта нет числового результата {name}.{hint}",
    ),
)


def measures_of(calculator: Calculator) -> dict[str, Output]:
    """A result named utilisation gives way to the highest of all the checks."""
    numeric = [o for o in calculator.outputs if o.kind in ("number", "integer")]
    return {o.name: o for o in numeric} | {UTILISATION.name: UTILISATION}


def find_measure(calculator: Calculator, name: str) -> Output:
    known = measures_of(calculator)
    if name not in known:
        raise Refused(_NO_SUCH_RESULT.at("", name=quote(name), hint=suggestion(name, known)))
    return known[name]


def heading(output: Output, lang: Language) -> Json:
    return {"name": output.name, "title": output.title.say(lang), "unit": output.unit}


def measure(sheet: Sheet, output: Output) -> Column:
    """NaN where the value is null or the row refused; infinite for a demand that nothing meets."""
    values = _utilisation(sheet) if output is UTILISATION else sheet.value(output.name)
    return np.where(sheet.refused, np.nan, values) if sheet.refused.any() else values


def sheets_in(
    sheet: Sheet, binding_only: bool = True, owner: Indices | None = None
) -> Iterator[tuple[Sheet, Indices | None]]:
    """A sheet and its parts, each with the rows of the first that its own rows belong to."""
    yield sheet, owner
    for part in sheet.parts:
        if part.binding or not binding_only:
            inner = part.owner if owner is None else owner[part.owner]
            yield from sheets_in(part, binding_only, inner)


def governing(checks: Sequence[Json]) -> Json | None:
    """Of an answer's checks, the failing one that is furthest over, or else the fullest."""

    def severity(check: Json) -> tuple[bool, float]:
        unmeasured = -np.inf if check["ok"] else np.inf
        return not check["ok"], unmeasured if check["utilisation"] is None else check["utilisation"]

    return max(checks, key=severity, default=None)


def _utilisation(sheet: Sheet) -> Column:
    highest = np.full(sheet.size, np.nan)
    for part, owner in sheets_in(sheet):
        for entry in part.checks:
            ratio = entry.utilisation
            if (no_capacity := ~(entry.capacity > 0)).any():
                ratio = np.where(no_capacity & ~entry.ok, np.inf, ratio)
            if owner is None:
                np.fmax(highest, ratio, out=highest, where=entry.rows)
            else:
                np.fmax.at(highest, owner[entry.rows], ratio[entry.rows])
    return highest
