"""Chooses the number of elements, by halving them until the forces stop changing."""

import math
from collections.abc import Callable

import numpy as np

from rocknorms.mechanics.model import Frame
from rocknorms.mechanics.shapes import MAX_ELEMENTS
from rocknorms.mechanics.solver import Solution

ACCURACY = 0.01
_COARSEST = 96
# A moment is measured against no less than the thrust at this eccentricity, in metres.
_LEAST_ECCENTRICITY = 1e-4


def refine(solve_with: Callable[[int], Solution], least: int = 0) -> tuple[Solution, float]:
    """A solution on enough elements for 1 %, and its difference from one on half as many.

    That difference is above `ACCURACY` only if the limit of elements came first.
    """
    elements = min(_COARSEST * max(math.ceil(least / _COARSEST), 1), MAX_ELEMENTS // 2)
    fine = solve_with(elements)
    while True:
        elements = min(2 * elements, MAX_ELEMENTS)
        coarse, fine = fine, solve_with(elements)
        change = difference(coarse, fine)
        if change <= ACCURACY / 2 or elements == MAX_ELEMENTS:
            return fine, change


def least_elements(frame: Frame) -> int:
    """Below this, two meshes could agree only because both miss the same thing.

    `frame` is on a coarse mesh: each of those elements is halved, and none is longer
    than the length over which the ground damps a moment.
    """
    damping = (np.max(frame.bedding) / (4 * np.min(frame.bending_stiffness))) ** 0.25
    return max(2 * frame.axis.elements, math.ceil(frame.axis.lengths.sum() * damping))


def difference(one: Solution, reference: Solution) -> float:
    """The largest relative difference in the extreme moments and the greatest thrust."""
    force = float(max(np.abs(reference.thrust).max(), np.abs(reference.shear).max()))
    if not force:
        return 0.0
    moment = max(np.abs(reference.moment).max(), force * _LEAST_ECCENTRICITY)
    return float(
        max(
            abs(one.moment.max() - reference.moment.max()) / moment,
            abs(one.moment.min() - reference.moment.min()) / moment,
            abs(one.thrust.max() - reference.thrust.max()) / force,
        )
    )
