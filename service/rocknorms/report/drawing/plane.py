"""Plane geometry. A point is a complex number, y is up, and outlines run clockwise."""

import cmath
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

from rocknorms.calc.answer import Json
from rocknorms.report.drawing.model import Point

_SAME_POINT = 1e-9


def points_of(records: Iterable[Json]) -> list[complex]:
    return [complex(record["x_m"], record["y_m"]) for record in records]


def pair(point: complex) -> Point:
    return point.real, point.imag


def normals(points: Sequence[complex], closed: bool) -> list[tuple[complex, complex]]:
    """At each point, the outward unit normals of the piece before it and of the piece after."""
    chain = [*points, points[0]] if closed else points
    outward = [cmath.rect(1, cmath.phase((b - a) * 1j)) for a, b in pairwise(chain)]
    return list(
        pairwise([outward[-1], *outward] if closed else [outward[0], *outward, outward[-1]])
    )


def offset(points: Sequence[complex], distance: float, closed: bool = False) -> list[complex]:
    """A parallel line with mitred corners; outside for a positive distance."""
    return [
        point + distance * (before + after) / (1 + (before * after.conjugate()).real)
        for point, (before, after) in zip(points, normals(points, closed), strict=True)
    ]


def distinct(points: Sequence[complex]) -> list[complex]:
    return [*points[:1], *(b for a, b in pairwise(points) if abs(b - a) > _SAME_POINT)]


def distances(points: Sequence[complex]) -> list[float]:
    """From the first point to each, along the line."""
    return list(accumulate((abs(b - a) for a, b in pairwise(points)), initial=0.0))


def bounds(points: Iterable[complex]) -> tuple[complex, complex]:
    """The lower left and upper right corners."""
    xs, ys = zip(*map(pair, points), strict=True)
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
