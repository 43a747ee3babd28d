"""Bracketed root finding on columns."""

from collections.abc import Callable

import numpy as np

from rocknorms.calc.column import Column, Mask
from rocknorms.calc.formula import Formula
from rocknorms.calc.sheet import Sheet

_TOLERANCE = 2 * np.finfo(float).eps
# After the fast rounds, halving the count of floats in a bracket closes any within 64 more.
_FAST_ROUNDS = 24
_ROUNDS = _FAST_ROUNDS + 64


def find_root(function: Callable[[Column], Column], low: Column, high: Column) -> Column:
    """Each row's root between `low` and `high`, neither negative, to the last few bits.

    NaN where the ends do not bracket a root or the function gives NaN; infinite values
    are fine. A row stops once its own bracket has closed, so its root does not depend
    on the other rows. The method is Chandrupatla's: inverse quadratic interpolation
    where that is safe, else bisection.
    """
    with np.errstate(all="ignore"):
        # a is the newest point, b the bracket's other end, c the end last dropped.
        a, b = low + 0.0, high + 0.0
        f_a, f_b = function(a), function(b)
        bracketed = np.sign(f_a) * np.sign(f_b) <= 0
        root = np.where(bracketed & (f_a == 0), a, np.where(bracketed & (f_b == 0), b, np.nan))
        searching = bracketed & np.isnan(root)
        x: Column = (a + b) / 2
        for done in range(1, _ROUNDS + 1):
            if not np.count_nonzero(searching):
                break
            f_x = function(x)
            same_side = (f_x > 0) == (f_a > 0)
            c, f_c = np.where(same_side, a, b), np.where(same_side, f_a, f_b)
            b, f_b = np.where(same_side, b, a), np.where(same_side, f_b, f_a)
            a, f_a = x, f_x

            least_share = (_TOLERANCE * a + 5e-324) / np.abs(b - a)
            searching &= ~np.isnan(f_a)
            closed = searching & ((least_share >= 0.5) | (f_a == 0))
            root = np.where(closed, a, root)
            searching &= ~closed
            if done < _FAST_ROUNDS:
                share = _interpolate(a, b, c, f_a, f_b, f_c)
                x = a + np.minimum(np.maximum(share, least_share), 1 - least_share) * (b - a)
            else:
                x = _middle_float(a, b)
    return root


def stepper(sheet: Sheet | None) -> Callable[..., Column]:
    """The sheet's `step`, or with no sheet one that only computes.

    The search for a root and the record of it can then run the same code.
    """
    return _unrecorded if sheet is None else sheet.step


def _unrecorded(formula: Formula, /, *, where: Mask, otherwise: Column, **known: Column) -> Column:
    return np.where(where, formula(**known), otherwise) if np.count_nonzero(where) else otherwise


def _interpolate(a: Column, b: Column, c: Column, f_a: Column, f_b: Column, f_c: Column) -> Column:
    """How far from a to b the inverse parabola puts the root; a half where it is not monotone."""
    f_ab, f_cb = f_a - f_b, f_c - f_b
    xi, phi = (a - b) / (c - b), f_ab / f_cb
    safe = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
    share = f_a / f_cb * (f_c / f_ab + (c - a) / (b - a) * f_b / (f_c - f_a))
    return np.where(safe & np.isfinite(share), share, 0.5)


def _middle_float(a: Column, b: Column) -> Column:
    first, last = a.view(np.int64), b.view(np.int64)
    return (first + (last - first) // 2).view(float)
