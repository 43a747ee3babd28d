"""Which inputs matter most: each in turn is moved down and up by a share of its value."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from rocknorms.calc import Column, Language, Mask, Output, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.verdict import faults_of
from rocknorms.studies.measures import heading, measure
from rocknorms.studies.statistics import finite
from rocknorms.studies.trials import Trials
from rocknorms.studies.variable import Variable

_ZERO = Text(
    "The value is 0, so a share of it changes nothing.",
    "Значение равно 0, изменить его на долю нельзя.",
)


def rank(
    trials: Trials,
    variables: Sequence[Variable],
    base: Sequence[tuple[Output, float]],
    change_percent: float,
    lang: Language,
    advance: Callable[[int], None],
) -> Json:
    """`base` pairs each result to rank by with its value in the base case."""
    zero = [v for v in variables if not v.value_in(trials.inputs)]
    moved = [v for v in variables if v.value_in(trials.inputs)]
    size, factors = 2 * len(moved), 1 + np.array([-1, 1]) * change_percent / 100
    columns, sides = {}, [slice(row, row + 2) for row in range(0, size, 2)]
    for variable, side in zip(moved, sides, strict=True):
        column = np.full(size, variable.value_in(trials.inputs))
        column[side] = sorted(tidy(x) for x in column[side] * factors)
        columns[variable.path] = variable, column

    results, done = np.empty((len(base), size)), 0
    errors: list[list[Json]] = []
    for sheet in trials.run(columns, size):
        for row, (output, _) in zip(results, base, strict=True):
            row[done : done + sheet.size] = measure(sheet, output)
        errors += [[f.as_json(lang) for f in faults_of(sheet, i)] for i in range(sheet.size)]
        done += sheet.size
        advance(sheet.size)

    refused = np.array([bool(faults) for faults in errors], dtype=bool)
    ranked: list[tuple[Json, slice]] = []
    left_out = [{"field": v.path, "message": _ZERO.say(lang)} for v in zero]
    for variable, side in zip(moved, sides, strict=True):
        low, high = columns[variable.path][1][side].tolist()
        faults = [fault for faults in errors[side] for fault in faults]
        if refused[side].all():
            left_out.append({"field": variable.path, "message": faults[0]["message"]})
        else:
            entry = variable.heading(lang) | {"low": low, "high": high, "errors": faults}
            ranked.append((entry, side))
    rankings = []
    for row, (output, value) in zip(results, base, strict=True):
        entries = [entry | _effect(value, row[side], refused[side]) for entry, side in ranked]
        entries.sort(key=lambda entry: -math.inf if entry["swing"] is None else -entry["swing"])
        rankings.append(heading(output, lang) | {"base": value, "inputs": entries})
    return {"change_percent": change_percent, "outputs": rankings, "not_ranked": left_out}


def tidy(value: float) -> float:
    """Without the last digits' noise, which could put 0.1 + 0.2 beyond a table's edge at 0.3."""
    return float(f"{value:.13g}")


def _effect(base: float, results: Column, refused: Mask) -> Json:
    """A result that ceases to exist has no swing: it has changed in kind, and ranks first."""
    swing = np.ptp([base, *results[~refused]])
    return {"at_low": finite(results[0]), "at_high": finite(results[1]), "swing": finite(swing)}
