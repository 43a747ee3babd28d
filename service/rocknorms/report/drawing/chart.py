"""What charts share: the frame, marked points, and a key below."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from rocknorms.calc import Language, Text
from rocknorms.report import notation
from rocknorms.report.drawing.axes import Plot, Scale, x_axis, y_axis
from rocknorms.report.drawing.labels import legend
from rocknorms.report.drawing.model import (
    AMBER,
    BLUE,
    GREEN,
    GRID,
    INK,
    LINE_HEIGHT,
    MAX_WIDTH,
    PAPER,
    RED,
    THIN,
    TYPE_SIZE,
    Anchor,
    Box,
    Drawing,
    Label,
    Point,
    Style,
)
from rocknorms.report.metrics import shorten, text_width, wrap

Key = list[tuple[Style, str]]

# Red is kept for what fails.
SERIES = tuple(
    Style(colour, 0.45, dashed=dashed)
    for dashed in (False, True)
    for colour in (BLUE, AMBER, GREEN, INK)
)

_FAILS = Text("The checks are NOT met.", "Условия проверок НЕ выполнены.")

_TOP, _RIGHT, _BELOW = 3.0, MAX_WIDTH - 8, 10.0
_SAMPLE_ROOM = 10.0
_ANCHORS: dict[int, Anchor] = {1: "start", 0: "middle", -1: "end"}
_DIRECTIONS = ((1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0))
_REACHES = (1.3, 4.0, 8.0, 13.0)


def frame(
    title: str,
    xs: Iterable[float],
    ys: Iterable[float],
    lang: Language,
    height: float = 75,
    above: float = 0,
) -> tuple[Drawing, Plot]:
    """An empty chart whose scales cover the values, with the room asked for `above` it."""
    y = Scale.around(ys, _TOP + above + height, _TOP + above)
    left = max(text_width(text, TYPE_SIZE) for _, text in y.ticks(lang)) + 11
    drawing = Drawing(title, MAX_WIDTH, y.start + _BELOW)
    return drawing, Plot(Scale.around(xs, left, _RIGHT), y)


def add_axes(drawing: Drawing, plot: Plot, x_title: str, y_title: str, lang: Language) -> None:
    """Call it after areas are filled, and before curves are drawn."""
    add_y_axis(drawing, plot, y_title, lang)
    x_axis(drawing, plot, shorten(x_title, TYPE_SIZE, plot.box.right - plot.box.left), lang)


def add_y_axis(drawing: Drawing, plot: Plot, title: str, lang: Language) -> None:
    """A long title takes two lines."""
    *first, last = lines(title, plot.box.bottom - plot.box.top, 2)
    y_axis(drawing, plot, last, lang)
    if first:
        beside = drawing.labels[-1]
        drawing.write(beside._replace(x=beside.x - LINE_HEIGHT, text=first[0]))


def lines(text: str, room: float, most: int) -> list[str]:
    """Wrapped text, cut short at the end of its last line."""
    wrapped = wrap(text, TYPE_SIZE, room)
    if len(wrapped) <= most:
        return wrapped
    return [*wrapped[: most - 1], shorten(" ".join(wrapped[most - 1 :]), TYPE_SIZE, room)]


def quantity(value: float, unit: str, lang: Language, digits: int = 3) -> str:
    return notation.with_unit(notation.number(value, lang, digits), unit, lang)


def dot(drawing: Drawing, point: Point, colour: str = INK, radius: float = 0.7) -> None:
    drawing.circle(point, radius, Style(PAPER, 0.15, colour))


def point_out(
    drawing: Drawing, point: Point, text: str, colour: str = INK, within: Box | None = None
) -> bool:
    """Label a point at the nearest place that is clear of labels and, if possible, of lines."""
    x, y = point
    choices = [
        Label(x + across * reach, y + down * (reach + 1.2), text, _ANCHORS[across], colour)
        for reach in _REACHES
        for across, down in _DIRECTIONS
    ]
    boxes = [label.box for label in choices]
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    inked = list(_ink(drawing, Box(min(lefts), min(tops), max(rights), max(bottoms))))
    crossed = [
        any(box.left < u < box.right and box.top < v < box.bottom for u, v in inked)
        for box in boxes
    ]
    order = sorted(range(len(choices)), key=crossed.__getitem__)
    label = drawing.place(*(choices[i] for i in order), within=within)
    if label and choices.index(label) >= len(_DIRECTIONS):
        box = label.box
        drawing.line(
            [point, (min(max(x, box.left), box.right), min(max(y, box.top), box.bottom))], THIN
        )
    return label is not None


def _ink(drawing: Drawing, near: Box) -> Iterator[Point]:
    """Points a millimetre apart along every line but the grid's."""
    for points, style, closed in drawing.paths:
        if style.stroke in (None, GRID):
            continue
        for (x, y), (u, v) in pairwise([*points, points[0]] if closed else points):
            if near.overlaps(Box(min(x, u), min(y, v), max(x, u), max(y, v))):
                steps = math.ceil(math.hypot(u - x, v - y)) or 1
                yield from (
                    (x + (u - x) * i / steps, y + (v - y) * i / steps) for i in range(steps)
                )


def add_key(drawing: Drawing, key: Sequence[tuple[Style, str]]) -> None:
    """Below all that is drawn so far."""
    room = drawing.width - _SAMPLE_ROOM
    if key:
        entries = [(style, shorten(text, TYPE_SIZE, room)) for style, text in key]
        legend(drawing, drawing.height + 1, entries)


def add_remark(drawing: Drawing, text: str, colour: str = INK) -> None:
    """Below all that is drawn so far."""
    for line in wrap(text, TYPE_SIZE, drawing.width - 2):
        drawing.write(Label(1, drawing.height + LINE_HEIGHT / 2, line, colour=colour))
        drawing.height += LINE_HEIGHT + 0.3


def add_failure(drawing: Drawing, verdict: str | None, lang: Language) -> None:
    """A drawing may travel without its note, so it says itself that the design fails."""
    if verdict == "fail":
        add_remark(drawing, _FAILS.say(lang), RED)
