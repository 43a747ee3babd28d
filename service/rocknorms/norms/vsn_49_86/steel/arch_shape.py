"""The axis of a steel arch: a circular roof on walls, or a closed ring (2.17, 2.18)."""

import math
from typing import NamedTuple

import numpy as np

from rocknorms.calc import Case, Column, Refusal, Sheet, Text, formula
from rocknorms.calc.maths import maximum, pi, sqrt
from rocknorms.mechanics import Axis, arch, ring
from rocknorms.norms.fields import RADIUS
from rocknorms.norms.vsn_49_86.fields import WALL_HEIGHT
from rocknorms.norms.vsn_49_86.linings.outline import ARCH_OR_RING, HALF_ANGLE
from rocknorms.norms.vsn_49_86.notices import warn_unused
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.fields import EFFECTIVE_LENGTH

LEAST_WALL_M = 0.1
LEAST_HALF_ANGLE_DEG = 30
_FOR_AN_ARCH = Text("for an arch", "для свода")
FOR_A_RING = Text("for a ring", "для кольца")

SHAPE_FIELDS = (
    ARCH_OR_RING,
    RADIUS.but(title=Text("Radius of the axis", "Радиус оси свода или кольца")),
    WALL_HEIGHT.but(
        high=30,
        clause="",
        note=Text(
            "Needed for an arch. From the feet to the springing: 0, or from 0.1 m.",
            "Нужна для свода. От пят до начала свода: 0 или от 0,1 м.",
        ),
    ),
    HALF_ANGLE.but(low=LEAST_HALF_ANGLE_DEG, high=90),
)
FREE_LENGTH = EFFECTIVE_LENGTH.but(
    optional=True,
    note=Text(
        "Absent, πr/√3 as in Appendix 4, with half the axis's width for r, or the walls' height "
        "(twice it with no ground reaction) if that is more.",
        "Если не задана — πr/√3, как в прил. 4, где r — половина ширины по оси, но не менее "
        "высоты стен (без отпора — удвоенной).",
    ),
)

_SLIVER = Refusal(
    "out_of_range",
    Text("{field} must be 0, or at least 0.1 m.", "Поле {field} должно быть 0 или не менее 0,1 м."),
)


class Shape(NamedTuple):
    """A ring is `closed`, with no walls and a half angle of 180°."""

    radius: float
    walls: float
    half_angle_deg: float
    closed: bool

    @property
    def width(self) -> float:
        return 2 * self.radius * math.sin(math.radians(min(self.half_angle_deg, 90)))

    @property
    def length(self) -> float:
        return 2 * (self.radius * math.radians(self.half_angle_deg) + self.walls)

    def axis(self, elements: int) -> Axis:
        if self.closed:
            return ring(self.radius, elements)
        return arch(self.radius, self.walls, elements, half_angle_deg=self.half_angle_deg)


@formula(
    "l_ef", EFFECTIVE_LENGTH.title, clause="Appendix 4", unit="m", errata=(errata.OTHER_SHAPES,)
)
def free_length(r: float, mu: float, h_w: float) -> Column:
    """The strut that buckles under the same thrust as a semicircle or a ring; a wall is a post."""
    return maximum(pi * r / sqrt(3), mu * h_w)


def shape_of(case: Case) -> Shape:
    radius = float(case.radius_m[0])
    if case.shape.is_("ring")[0]:
        return Shape(radius, 0, 180, closed=True)
    half_angle = float(np.nan_to_num(case.half_angle_deg[0], nan=90))
    return Shape(radius, float(case.wall_height_m[0]), half_angle, closed=False)


def check_shape(sheet: Sheet, case: Case) -> None:
    is_ring, walls = case.shape.is_("ring"), case.wall_height_m
    sheet.require(case, "wall_height_m", _FOR_AN_ARCH, ~is_ring)
    sheet.refuse(_SLIVER, "wall_height_m", ~is_ring & (walls > 0) & (walls < LEAST_WALL_M))
    for field in ("wall_height_m", "half_angle_deg"):
        warn_unused(sheet, case, field, FOR_A_RING, is_ring)


def find_free_length(sheet: Sheet, case: Case, bedded: bool) -> float:
    """A pinned post that is free to sway buckles over twice its height, or more."""
    shape = shape_of(case)
    length = sheet.step(
        free_length,
        r=shape.width / 2,
        mu=1 if bedded else 2,
        h_w=shape.walls,
        where=~case.given("effective_length_m"),
        otherwise=case.effective_length_m,
    )
    return float(length[0])
