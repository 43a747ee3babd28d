"""The arrays that formulas work on: one element for each row (case) being calculated."""

import math
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from numpy.typing import NDArray

Column = NDArray[np.floating[Any]]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]


class Terms(NDArrayOperatorsMixin):
    """Any number of values for each row, such as the summands under a Σ.

    `owner` holds each value's row, in rising order. Arithmetic with a column
    pairs every value with its own row's element.
    """

    def __init__(self, values: Column, owner: Indices, size: int) -> None:
        self.values = values
        self.owner = owner
        self.size = size

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **_: Any) -> "Terms":
        spread = [
            x.values if isinstance(x, Terms) else x[self.owner] if np.ndim(x) else x
            for x in operands
        ]
        return Terms(getattr(ufunc, method)(*spread), self.owner, self.size)

    def of_row(self, row: int) -> list[float]:
        rows = rows_owned_by(self.owner, row)
        return list(self.values[rows.start : rows.stop].tolist())


def any_row(rows: Mask) -> bool:
    """As `rows.any()`, which costs ten times as much on the single row of most requests."""
    return 1 in rows.tobytes() if rows.ndim else bool(rows)


def every_row(rows: Mask) -> bool:
    return 0 not in rows.tobytes() if rows.ndim else bool(rows)


def is_given(numbers: Any) -> Mask:
    """The rows that are not NaN, which alone differs from itself."""
    return numbers == numbers


def all_finite(value: Any) -> bool:
    if isinstance(value, float):
        return math.isfinite(value)
    if type(value) is np.ndarray and value.size == 1:
        return math.isfinite(value.item())
    return every_row(np.isfinite(value))


def rows_owned_by(owner: Indices, row: int) -> range:
    return range(owner.searchsorted(row), owner.searchsorted(row, "right"))


def element(value: Any, row: int) -> Any:
    """One row's share of a column, as a plain Python value; a constant is every row's."""
    if isinstance(value, float):
        return float(value)
    if isinstance(value, Terms):
        return value.of_row(row)
    if isinstance(value, np.ndarray) and value.ndim:
        return value.item(row)
    return value.item() if isinstance(value, np.generic | np.ndarray) else value
