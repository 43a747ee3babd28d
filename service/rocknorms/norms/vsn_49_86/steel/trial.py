"""Trying sizes: the checks that judge a design also choose it, on sheets that nobody sees."""

from collections.abc import Callable

import numpy as np

from rocknorms.calc import Column, Indices, Mask, Notice, Output, Sheet, Text
from rocknorms.calc.verdict import judge

_ROWS_PER_TRIAL = 20_000

UTILISATION_RESULT = Output(
    "utilisation",
    Text("Largest utilisation of the steel", "Наибольший коэффициент использования стали"),
)
NO_SIZE = Notice(
    "no_size_suffices",
    Text(
        "No standard size passes. The checks show the largest one.",
        "Не проходит ни один стандартный размер. Проверки приведены для наибольшего.",
    ),
    clause="4.11",
)


def utilisation(sheet: Sheet) -> Column:
    """Each row's largest, over the checks made so far."""
    shares = [np.where(entry.rows, entry.utilisation, 0) for entry in sheet.checks]
    return np.max(shares, axis=0, initial=0) + np.zeros(sheet.size)


def passes(sheet: Sheet) -> Mask:
    """A row that a table does not cover is no pass."""
    return judge(sheet)[0]


def choose_lightest(
    sheet: Sheet, open_rows: Mask, count: int, weigh: Callable[[Sheet, Indices, Indices], Column]
) -> tuple[Indices, Mask]:
    """For each open row, the lightest of `count` sizes that passes, and whether any does.

    `weigh` checks the given rows at the given sizes and returns their masses. A row
    for which none passes gets the last size.
    """
    chosen, found = np.full(sheet.size, count - 1), ~open_rows
    rows, stride = np.flatnonzero(open_rows & sheet.active), _ROWS_PER_TRIAL // count
    for start in range(0, len(rows), stride):
        some = rows[start : start + stride]
        trial = Sheet(len(some) * count)
        mass = weigh(trial, np.repeat(some, count), np.tile(np.arange(count), len(some)))
        mass = np.where(passes(trial), mass, np.inf).reshape(len(some), count)
        found[some] = np.isfinite(mass.min(axis=1))
        chosen[some] = np.where(found[some], mass.argmin(axis=1), count - 1)
    sheet.warn(NO_SIZE, ~found)
    return chosen, found
