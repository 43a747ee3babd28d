"""The functions that a formula may call. Angles are in degrees, as the norms write them."""

from typing import Any

import numpy as np
from numpy import exp, maximum, minimum, pi, sqrt
from numpy import log as ln
from numpy import log10 as lg

from rocknorms.calc.column import Column, Terms

__all__ = [
    "acos",
    "asin",
    "atan",
    "atan2",
    "ceil",
    "cos",
    "cot",
    "exp",
    "floor",
    "largest",
    "lg",
    "ln",
    "maximum",
    "minimum",
    "pi",
    "sin",
    "sqrt",
    "square",
    "tan",
    "total",
]

# 0.1 * 3 / 0.1 must count as three pieces, not four.
_WHOLE_NUMBER_DECIMALS = 9


def square(value: Any) -> Any:
    """Unlike `** 2`, the same to the last bit on scalars and on columns."""
    return value * value


def sin(angle: Any) -> Any:
    return np.sin(np.radians(angle))


def cos(angle: Any) -> Any:
    return np.cos(np.radians(angle))


def tan(angle: Any) -> Any:
    return np.tan(np.radians(angle))


def cot(angle: Any) -> Any:
    return 1 / tan(angle)


def asin(ratio: Any) -> Any:
    return np.degrees(np.arcsin(ratio))


def acos(ratio: Any) -> Any:
    return np.degrees(np.arccos(ratio))


def atan(ratio: Any) -> Any:
    return np.degrees(np.arctan(ratio))


def atan2(y: Any, x: Any) -> Any:
    return np.degrees(np.arctan2(y, x))


def ceil(value: Any) -> Any:
    return np.ceil(np.round(value, _WHOLE_NUMBER_DECIMALS))


def floor(value: Any) -> Any:
    return np.floor(np.round(value, _WHOLE_NUMBER_DECIMALS))


def total(terms: Terms) -> Column:
    """Each row's sum, in the order of its terms; zero where it has none."""
    return np.bincount(terms.owner, terms.values, terms.size).astype(float)


def largest(terms: Terms) -> Column:
    """Each row's largest term; minus infinity, which no step accepts, where it has none."""
    peaks = np.full(terms.size, -np.inf)
    np.maximum.at(peaks, terms.owner, terms.values)
    return peaks
