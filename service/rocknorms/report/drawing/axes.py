"""Scales from values to paper, and the axes that show them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from rocknorms.calc import Language
from rocknorms.report import notation
from rocknorms.report.drawing.labels import heading
from rocknorms.report.drawing.model import GRID, TYPE_SIZE, Box, Drawing, Label, Point, Style
from rocknorms.report.metrics import text_width

_GRID_LINE = Style(GRID, 0.15)
_TICK_SPACING = 13.0


@dataclass(frozen=True)
class Scale:
    """Puts `low` at `start` on the paper and `high` at `end`. Call it with a value."""

    low: float
    high: float
    start: float
    end: float

    @classmethod
    def around(cls, values: Iterable[float], start: float, end: float) -> "Scale":
        """From one round number to another. Add 0 to the values for a scale that shows it."""
        known = list(values) or [0.0]
        low, high = min(known), max(known)
        if math.isclose(low, high, abs_tol=1e-12):
            low, high = low - abs(low) / 10, high + (abs(high) / 10 if abs(high) > 1e-12 else 1)
        step = cls(low, high, start, end).step
        steps = math.floor(round(low / step, 9)), math.ceil(round(high / step, 9))
        return cls(steps[0] * step, steps[1] * step, start, end)

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    @property
    def step(self) -> float:
        rough = (self.high - self.low) / max(abs(self.end - self.start) / _TICK_SPACING, 2)
        power = 10.0 ** math.floor(math.log10(rough))
        return next(m * power for m in (1, 2, 5, 10) if m * power >= 0.7 * rough)

    def ticks(self, lang: Language) -> list[tuple[float, str]]:
        """Places on the paper, with their numbers."""
        step = self.step
        first, last = math.ceil(round(self.low / step, 6)), math.floor(round(self.high / step, 6))
        values = [count * step for count in range(first, last + 1)]
        return [(self(value), notation.number(value, lang, 12)) for value in values]


@dataclass(frozen=True)
class Plot:
    """Two scales. Call it with two values for a point on the paper."""

    x: Scale
    y: Scale

    @classmethod
    def to_scale(cls, points: Iterable[Point], room: Box) -> "Plot":
        """One scale both ways, y upward, with the points as large as fits in the middle."""
        xs, ys = zip(*points, strict=True)
        wide, tall = room.right - room.left, room.bottom - room.top
        per_mm = max((max(xs) - min(xs)) / wide, (max(ys) - min(ys)) / tall) or 1.0
        x, y = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
        return cls(
            Scale(x - per_mm * wide / 2, x + per_mm * wide / 2, room.left, room.right),
            Scale(y - per_mm * tall / 2, y + per_mm * tall / 2, room.bottom, room.top),
        )

    def __call__(self, x: float, y: float) -> Point:
        return self.x(x), self.y(y)

    @property
    def box(self) -> Box:
        (left, right), (top, bottom) = (sorted((s.start, s.end)) for s in (self.x, self.y))
        return Box(left, top, right, bottom)


def x_axis(drawing: Drawing, plot: Plot, title: str, lang: Language, above: bool = False) -> None:
    """Grid, numbers and title. It needs 10 mm outside the plot, more if the title wraps above."""
    box, ticks = plot.box, plot.x.ticks(lang)
    edge, outward = (box.top, -1) if above else (box.bottom, 1)
    widest = max(text_width(text, TYPE_SIZE) for _, text in ticks) + 1
    every = math.ceil(widest / min((abs(b[0] - a[0]) for a, b in pairwise(ticks)), default=widest))
    for count, (x, text) in enumerate(ticks):
        drawing.line([(x, box.top), (x, box.bottom)], _GRID_LINE)
        drawing.line([(x, edge), (x, edge + outward)])
        if count % every == 0:
            drawing.place(Label(x, edge + 3 * outward, text, "middle"))
    drawing.line([(box.left, edge), (box.right, edge)])
    if above:
        heading(drawing, title, box.left - 2, box.right + 2, edge - 4.8)
    else:
        drawing.write(Label((box.left + box.right) / 2, edge + 7, title, "middle"))


def y_axis(drawing: Drawing, plot: Plot, title: str, lang: Language) -> None:
    """Grid, numbers and an upright title. It needs about 18 mm left of the plot."""
    box, ticks = plot.box, plot.y.ticks(lang)
    y_grid(drawing, plot)
    for y, text in ticks:
        drawing.line([(box.left - 1, y), (box.left, y)])
        drawing.place(Label(box.left - 1.6, y, text, "end"))
    drawing.line([(box.left, box.top), (box.left, box.bottom)])
    x = box.left - max(text_width(text, TYPE_SIZE) for _, text in ticks) - 4.2
    drawing.write(Label(x, (box.top + box.bottom) / 2, title, "middle", upright=True))


def y_grid(drawing: Drawing, plot: Plot) -> None:
    """For a plot that shares its neighbour's y axis."""
    for y, _ in plot.y.ticks("en"):
        drawing.line([(plot.box.left, y), (plot.box.right, y)], _GRID_LINE)
