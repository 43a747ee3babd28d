"""A sweep's points as rows along one of its inputs, and that input as the foot of a chart."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rocknorms.calc.answer import Json
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.axes import Plot, Scale, x_axis
from rocknorms.report.drawing.model import LINE_HEIGHT, TYPE_SIZE, Drawing, Label
from rocknorms.report.metrics import shorten, text_width
from rocknorms.report.studies.subject import Subject, is_number

_MOST_LINES = 3
_LEAST_ROOM_MM = 22


class Axis(NamedTuple):
    """Numbers are in rising order. Other values keep theirs, and stand at 0, 1, 2…"""

    entry: Json
    is_numeric: bool
    places: Sequence[float]
    words: Sequence[str]
    offsets: Sequence[int]  # of each value's points in the answer's list


def axes_of(subject: Subject) -> list[Axis]:
    """The first runs along the foot: numbers before choices, then the one with more values."""
    axes, stride = [], 1
    for entry in reversed(subject.answer["axes"]):
        values, words = entry["values"], subject.words(entry)
        is_numeric = is_number(values[0])
        order = list({value: i for i, value in enumerate(values)}.values())
        if is_numeric:
            order.sort(key=values.__getitem__)
        places = [values[i] for i in order] if is_numeric else range(len(order))
        offsets = [i * stride for i in order]
        axes.append(Axis(entry, is_numeric, places, [words[i] for i in order], offsets))
        stride *= len(values)
    return sorted(axes, key=lambda axis: (not axis.is_numeric, -len(axis.places)))


def scale_of(axis: Axis, start: float, end: float) -> Scale:
    if axis.is_numeric:
        return Scale.around(axis.places, start, end)
    return Scale(-0.5, len(axis.places) - 0.5, start, end)


def add_foot(drawing: Drawing, plot: Plot, axis: Axis, subject: Subject) -> None:
    box = plot.box
    title = shorten(subject.heading(axis.entry), TYPE_SIZE, box.right - box.left)
    if axis.is_numeric:
        x_axis(drawing, plot, title, subject.lang)
        return
    drawing.line([(box.left, box.bottom), (box.right, box.bottom)])
    pitch = plot.x(1) - plot.x(0)
    needed = min(max(text_width(words, TYPE_SIZE) for words in axis.words) + 2, _LEAST_ROOM_MM)
    every, depth = math.ceil(needed / pitch), 1
    for place, words in list(enumerate(axis.words))[every // 2 :: every]:
        x = plot.x(place)
        drawing.line([(x, box.bottom), (x, box.bottom + 1)])
        lines = chart.lines(words, min(every * pitch - 1, 2 * (drawing.width - x)), _MOST_LINES)
        for row, line in enumerate(lines):
            drawing.write(Label(x, box.bottom + 3 + row * LINE_HEIGHT, line, "middle"))
        depth = max(depth, len(lines))
    drawing.height += (depth - 1) * LINE_HEIGHT
    drawing.write(Label((box.left + box.right) / 2, drawing.height - 3, title, "middle"))
