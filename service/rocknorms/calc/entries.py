"""What a sheet records. Each entry holds whole columns, and a mask of the rows it concerns."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc.citation import Check, Notice, Quantity
from rocknorms.calc.column import Column, Mask
from rocknorms.calc.fault import Fault
from rocknorms.calc.formula import Formula
from rocknorms.calc.text import Text

# Words for a row are made only when someone asks for them.
Words = Text | Callable[[int], Text]

# A size chosen to meet its limit exactly must not fail by the last binary digit.
_ROUNDING = 1e-12


class StepEntry(NamedTuple):
    quantity: Quantity
    value: Column
    rows: Mask
    note: Words | None = None
    formula: Formula | None = None
    arguments: Mapping[str, Any] = {}


class CheckEntry(NamedTuple):
    check: Check
    demand: Column
    capacity: Column
    rows: Mask

    @property
    def ok(self) -> Mask:
        if self.check.strict:
            return self.demand < self.capacity
        return self.demand <= self.capacity + _ROUNDING * abs(self.capacity)

    @property
    def utilisation(self) -> Column:
        """Demand over capacity; NaN where there is no capacity to divide by."""
        blank = np.full(len(self.rows), np.nan)
        with np.errstate(all="ignore"):
            return np.divide(self.demand, self.capacity, out=blank, where=self.capacity > 0)


class WarningEntry(NamedTuple):
    notice: Notice
    values: Mapping[str, Any]
    rows: Mask


class FaultEntry(NamedTuple):
    """A row shows only its faults of the earliest `stage`: later ones may be their echoes."""

    stage: float
    fault: Callable[[int], Fault]
    rows: Mask


class ResultEntry(NamedTuple):
    value: Any
    rows: Mask


def words_for(words: Words, row: int) -> Text:
    return words if isinstance(words, Text) else words(row)
