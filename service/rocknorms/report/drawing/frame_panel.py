"""The axis of a frame on paper, with a diagram of one quantity along it."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from rocknorms.calc import Language
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.drawing import plane
from rocknorms.report.drawing.axes import Plot
from rocknorms.report.drawing.chart import dot, point_out
from rocknorms.report.drawing.model import (
    AMBER,
    BLUE,
    INK,
    MAX_WIDTH,
    PALE_AMBER,
    PALE_BLUE,
    PAPER,
    Box,
    Drawing,
    Label,
    Point,
    Style,
)

PLUS, MINUS = Style(BLUE, 0.3, PALE_BLUE), Style(AMBER, 0.3, PALE_AMBER)
AXIS = Style(INK, 0.45)
_PANEL_WIDTH, _HEADING, _MARGIN = MAX_WIDTH / 2, 6.0, 16.0
_GREATEST_ORDINATE, _HATCH_SPACING = 8.0, 2.2
_CORNER = math.radians(10)
# Beside the greatest value of a diagram, a peak lower than this share is not worth a number.
_MINOR = 0.08
_MOST_NUMBERS, _NUMBERS_APART_MM = 9, 11
# Smaller forces are the rounding of the solver, in a ring under even pressure for one.
NOISE = 1e-6


class _Station(NamedTuple):
    """On the paper: a point of the axis, and the end of its ordinate."""

    base: complex
    tip: complex
    value: float


class Panel:
    """One view of a frame. Panels go two to a row, and `place` counts them from 0."""

    def __init__(self, drawing: Drawing, nodes: Sequence[Json], closed: bool, place: int) -> None:
        self.drawing, self.nodes, self.closed = drawing, nodes, closed
        points = plane.points_of(nodes)
        low, high = plane.bounds(points)
        wide, size = _PANEL_WIDTH - 2 * _MARGIN, high - low
        tall = min(max(wide * size.imag / (size.real or 1e-9), 12), wide)
        height = _HEADING + tall + 2 * _MARGIN - 4
        left, top = place % 2 * _PANEL_WIDTH, place // 2 * height
        self.box = Box(left, top, left + _PANEL_WIDTH, top + height)
        start = top + _HEADING + _MARGIN - 2
        room = Box(left + _MARGIN, start, left + _MARGIN + wide, start + tall)
        self.plot = Plot.to_scale(map(plane.pair, points), room)
        self.axis = [complex(*self.plot(*plane.pair(point))) for point in points]
        # The paper's y runs down.
        self.normals = [(a.conjugate(), b.conjugate()) for a, b in plane.normals(points, closed)]
        drawing.height = max(drawing.height, self.box.bottom)

    def head(self, text: str) -> None:
        self.drawing.write(
            Label(self.box.left + _PANEL_WIDTH / 2, self.box.top + 3, text, "middle")
        )

    def trace(self, points: Sequence[complex], style: Style) -> None:
        (self.drawing.polygon if self.closed else self.drawing.line)(on_paper(points), style)

    def draw_hinges(self) -> None:
        for node, point in zip(self.nodes, self.axis, strict=True):
            if node["hinge"]:
                self.drawing.circle(plane.pair(point), 0.8, Style(INK, 0.3, PAPER))

    def number(self, point: complex, value: float, colour: str, lang: Language) -> None:
        dot(self.drawing, plane.pair(point), colour, 0.45)
        point_out(
            self.drawing, plane.pair(point), notation.number(value, lang, 3), colour, self.box
        )

    def diagram(self, name: str, outward: int, plus: Style, lang: Language) -> None:
        """Ordinates square to the axis; a positive one points outward if `outward` is 1."""
        values = [node[name] if abs(node[name]) > NOISE else 0 for node in self.nodes]
        reach = outward * _GREATEST_ORDINATE / (max(map(abs, values)) or 1)
        stations = list(self._stations(values, reach))
        for sign, run in _runs(stations + stations[:1] if self.closed else stations):
            self._shade(run, plus if sign > 0 else MINUS)
        self.trace(self.axis, AXIS)
        self.draw_hinges()
        for i in _peaks(values, self.axis, self.closed) or [0]:
            tip = self.axis[i] + bisector(*self.normals[i]) * reach * values[i]
            tip = min(
                (s.tip for s in stations if s.base == self.axis[i]), key=lambda t: abs(t - tip)
            )
            self.number(tip, values[i], (plus if values[i] >= 0 else MINUS).stroke or INK, lang)

    def _stations(self, values: Sequence[float], reach: float) -> Iterator[_Station]:
        for point, sides, value in zip(self.axis, self.normals, values, strict=True):
            for normal in sides if is_corner(*sides) else (bisector(*sides),):
                yield _Station(point, point + normal * reach * value, value)

    def _shade(self, run: Sequence[_Station], style: Style) -> None:
        bases, tips = [s.base for s in run], [s.tip for s in run]
        self.drawing.polygon(on_paper(bases + tips[::-1]), Style(None, fill=style.fill))
        along = plane.distances(bases)
        for (a, b), (start, end) in zip(pairwise(run), pairwise(along), strict=True):
            for step in range(math.ceil(start / _HATCH_SPACING), math.ceil(end / _HATCH_SPACING)):
                share = (step * _HATCH_SPACING - start) / (end - start)
                ordinate = a.base + (b.base - a.base) * share, a.tip + (b.tip - a.tip) * share
                self.drawing.line(on_paper(ordinate), style._replace(width=0.08))
        ends = [] if self.closed and bases[0] == bases[-1] else [bases[0], bases[-1]]
        self.drawing.line(on_paper([*ends[:1], *tips, *ends[1:]]), style)


def on_paper(points: Sequence[complex]) -> list[Point]:
    return [plane.pair(point) for point in points]


def is_corner(before: complex, after: complex) -> bool:
    return abs(cmath.phase(after / before)) > _CORNER


def bisector(before: complex, after: complex) -> complex:
    return cmath.rect(1, cmath.phase(before + after))


def _runs(stations: Sequence[_Station]) -> Iterator[tuple[float, list[_Station]]]:
    """Stretches of one sign, each carried on to where the diagram crosses the axis."""
    pieces = []
    for a, b in pairwise(stations):
        if a.value * b.value < 0:
            at = a.base + (b.base - a.base) * a.value / (a.value - b.value)
            pieces += [(a, _Station(at, at, 0)), (_Station(at, at, 0), b)]
        else:
            pieces.append((a, b))
    for sign, group in groupby(pieces, lambda piece: _sign(piece[0].value + piece[1].value)):
        run = list(group)
        if sign:
            yield sign, [run[0][0], *(end for _, end in run)]


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)


def _peaks(values: Sequence[float], axis: Sequence[complex], closed: bool) -> list[int]:
    """The nodes to number: the two extremes, then other peaks that are not near one of them."""
    greatest = max(map(abs, values)) or 1
    shares = [round(value / greatest, 6) for value in values]
    # A level stretch counts once, at its middle.
    stretches = [list(run) for _, run in groupby(range(len(shares)), shares.__getitem__)]
    nodes = [run[len(run) // 2] for run in stretches]
    ends = (nodes[-1], nodes[0]) if closed else (nodes[0], nodes[-1])
    around = zip([ends[0], *nodes[:-1]], nodes, [*nodes[1:], ends[1]], strict=True)
    turning = [i for a, i, b in around if (shares[i] - shares[a]) * (shares[i] - shares[b]) >= 0]
    extremes = (pick(nodes, key=shares.__getitem__) for pick in (max, min))
    kept = list(dict.fromkeys(i for i in extremes if abs(shares[i]) > 1e-3))
    for i in sorted(turning, key=lambda i: -abs(shares[i])):
        is_apart = all(abs(axis[i] - axis[k]) > _NUMBERS_APART_MM for k in kept)
        if is_apart and abs(shares[i]) > _MINOR and len(kept) < _MOST_NUMBERS:
            kept.append(i)
    return kept
