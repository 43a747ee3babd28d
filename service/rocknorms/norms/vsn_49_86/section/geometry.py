"""Points for a drawing of one section: x from the axis, y up from the floor, clockwise."""

import numpy as np

from rocknorms.calc import Column
from rocknorms.calc.answer import Json
from rocknorms.calc.maths import cos, sin
from rocknorms.norms.vsn_49_86.ground.outline import Outline

_ROOF_PIECES = 36


def pattern_points(answer: Json) -> Json:
    """The outline, zone and bolts of an answer of `bolts` or `tested-bolts`."""
    inputs, found = answer["inputs"], answer["result"]
    sizes = (
        inputs["span_m"],
        inputs["height_m"],
        *(
            found[f"{name}_m"]
            for name in ("wall_height", "roof_radius", "roof_length", "walls_length")
        ),
    )
    circle = np.array([found["outline_shape"] == "circle"])
    outline = Outline(circle, *(np.array([size], dtype=float) for size in sizes))
    count = found["bolts_per_row"]
    return {
        "outline": outline_points(outline),
        "zone_outline": zone_points(
            outline, found["zone_height_m"], found["zone_span_m"] or np.nan
        ),
        "bolts": pattern_bolts(outline, count, found["adopted_length_m"]) if count else [],
    }


def outline_points(outline: Outline) -> list[Json]:
    """From the left foot to the right, or round a circle from its lowest point."""
    along = _stations(outline)
    if outline.circle[0]:
        along = np.linspace(-1, 1, 2 * _ROOF_PIECES, endpoint=False) * outline.roof_length
    return _points(*outline.at(along)[:2])


def zone_points(outline: Outline, depth: float, arch_span: float) -> list[Json]:
    """A parabola between the slip planes of formula (2); with a span of NaN, an even band."""
    if not np.isnan(arch_span):
        b = outline.span[0]
        t = np.linspace(-1, 1, _ROOF_PIECES + 1)
        across, up = t * arch_span / 2, outline.height + depth * (1 - t**2)
        return _points(np.r_[-b / 2, across, b / 2], np.r_[0, up, 0])
    along = _stations(outline)
    if outline.circle[0]:
        along = np.linspace(-0.5, 0.5, 2 * _ROOF_PIECES + 1) * outline.supported_length
    x, y, angle = outline.at(along)
    x, y = x + depth * sin(angle), y + depth * cos(angle)
    if not outline.circle[0] and np.abs(x[1]) < np.abs(x[0]) - 1e-9:
        # A flat arch meets its walls at an angle, which the band turns too.
        corner = outline.wall_height[0]
        x, y = np.insert(x, [1, -1], x[[0, -1]]), np.insert(y, [1, -1], corner)
    return _points(x, y)


def pattern_bolts(outline: Outline, count: int, length: float) -> list[Json]:
    along = ((np.arange(count) + 0.5) / count - 0.5) * outline.supported_length
    x, y, angle = outline.at(along)
    return _bolts(x, y, angle, np.full(count, length))


def wall_bolts(outline: Outline, heights: Column, lengths: Column, rise_deg: float) -> list[Json]:
    """The same bolts in the left wall and in the right."""
    side = np.repeat([-1, 1], len(heights))
    x, angle = side * outline.span / 2, side * (90 - rise_deg)
    return _bolts(x, np.tile(heights, 2), angle, np.tile(lengths, 2))


def enclosed_area(points: list[Json]) -> float:
    x, y = (np.array([point[name] for point in points]) for name in ("x_m", "y_m"))
    return float(abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2)


def _stations(outline: Outline) -> Column:
    roof = np.linspace(-0.5, 0.5, _ROOF_PIECES + 1) * outline.roof_length
    foot = outline.supported_length / 2
    return np.r_[-foot, roof, foot] if outline.walls_length[0] else roof


def _points(x: Column, y: Column) -> list[Json]:
    return [{"x_m": px, "y_m": py} for px, py in zip(x.tolist(), y.tolist(), strict=True)]


def _bolts(x: Column, y: Column, angle: Column, length: Column) -> list[Json]:
    ends = _points(x + length * sin(angle), y + length * cos(angle))
    return [
        {**start, "end_x_m": end["x_m"], "end_y_m": end["y_m"]}
        for start, end in zip(_points(x, y), ends, strict=True)
    ]
