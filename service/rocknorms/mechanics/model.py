"""A frame, its loads, and the ways in which it can have no solution."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from rocknorms.mechanics.shapes import Axis, Floats, Vectors


class NoSolution(ArithmeticError):
    """The frame has no state of equilibrium that can be trusted."""


class Mechanism(NoSolution):
    """The frame can move without straining itself or the ground."""


class Unsettled(NoSolution):
    """The zone of contact was still changing at the limit of iterations."""


class IllConditioned(NoSolution):
    """The stiffnesses lie so far apart that rounding spoils the equilibrium."""


class Support(NamedTuple):
    """Stiffness in kN/m and kN·m/rad, in both senses. Zero is free and infinity rigid."""

    horizontal: float
    vertical: float
    rotational: float = 0.0


PINNED = Support(math.inf, math.inf)
FIXED = Support(math.inf, math.inf, math.inf)


@dataclass(frozen=True, eq=False)
class Frame:
    """Stiffnesses EA (kN) and EI (kN·m²) are one number, or one for each element.

    `bedding` (kN/m²) is the subgrade modulus times the width in contact: one number, or
    one for each node. `supports` go by node, and -1 is the last. `hinge_moments` go by
    node too: each is a further hinge, which turns under that constant moment.
    """

    axis: Axis
    axial_stiffness: float | Floats
    bending_stiffness: float | Floats
    bedding: float | Floats = 0.0
    supports: Mapping[int, Support] = field(default_factory=dict)
    hinge_moments: Mapping[int, float] = field(default_factory=dict)

    @property
    def hinges(self) -> list[int]:
        hinges = sorted({*self.axis.hinges, *self.hinge_moments})
        if hinges and not (not self.axis.closed) <= hinges[0] <= hinges[-1] < self.axis.elements:
            raise ValueError("a hinge must lie between two elements")
        return hinges


def ground_load(
    axis: Axis,
    vertical: float = 0.0,
    horizontal: float = 0.0,
    weight: float = 0.0,
    *,
    vertical_right: float | None = None,
    horizontal_right: float | None = None,
    floor: float = 0.0,
) -> Vectors:
    """The force on each element, from loads in kN/m. Loads add and scale as arrays.

    `vertical` acts down on the plan of all that faces up, `floor` up on all that faces
    down, `horizontal` inward on the height of both sides, and `weight` along the axis.
    With `vertical_right` the roof's load runs linearly from the left edge to the right;
    `horizontal_right` replaces `horizontal` on the right side.
    """
    run, rise = axis.chords.real, axis.chords.imag
    roof: float | Floats = vertical
    side: float | Floats = horizontal
    if vertical_right is not None and (span := np.ptp(axis.x)):
        across = (axis.x[: axis.elements] + run / 2 - axis.x.min()) / span
        roof = vertical + (vertical_right - vertical) * across
    if horizontal_right is not None:
        side = np.where(rise > 0, horizontal, horizontal_right)
    return side * rise - 1j * (np.where(run > 0, roof, floor) * run + weight * axis.lengths)
