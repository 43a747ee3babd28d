"""Where a design meets the checks, over the plane of two swept inputs."""

from collections.abc import Sequence
from itertools import groupby, pairwise, product

from rocknorms.calc import Text
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.axes import Plot, Scale
from rocknorms.report.drawing.model import (
    GREY,
    INK,
    PALE_GREY,
    PAPER,
    RED,
    TYPE_SIZE,
    Box,
    Drawing,
    Label,
    Style,
)
from rocknorms.report.metrics import shorten, text_width
from rocknorms.report.studies.grid import Axis, add_foot, axes_of
from rocknorms.report.studies.subject import OUTCOMES, Subject, outcome_of

_TITLE = Text(
    "Outcome of the checks over both inputs", "Итог проверок по двум изменяемым величинам"
)
_CELLS = Text(
    "Each cell shows one calculated point; a boundary lies anywhere between two of them.",
    "Каждая ячейка — одна рассчитанная точка; граница может лежать в любом месте между соседними.",
)
# They differ in darkness too, for a print in grey.
_FILLS = {"pass": "#cde8d2", "fail": RED, "refused": "#aeb2b9", "unchecked": PAPER}
_EDGE = Style(PALE_GREY, 0.15)
_POINT = Style(None, fill=INK)
_NAME_MM, _MOST_POINTS = 45, 1000


def _edges(axis: Axis) -> list[float]:
    places = axis.places
    if len(places) == 1:
        half = abs(places[0]) / 20 or 0.5
        return [places[0] - half, places[0] + half]
    middles = [(a + b) / 2 for a, b in pairwise(places)]
    # A number's first and last cells reach no further than what was calculated.
    reach = 0 if axis.is_numeric else 0.5
    return [places[0] - reach, *middles, places[-1] + reach]


def _name_rows(drawing: Drawing, plot: Plot, names: Sequence[str], title: str) -> None:
    box = plot.box
    for place, name in enumerate(names):
        drawing.place(Label(box.left - 1.6, plot.y(place), name, "end"))
    short = shorten(title, TYPE_SIZE, box.bottom - box.top)
    drawing.write(Label(2.5, (box.top + box.bottom) / 2, short, "middle", upright=True))


def draw_verdicts(subject: Subject) -> Drawing:
    lang, (foot, side) = subject.lang, axes_of(subject)
    xs, ys = _edges(foot), _edges(side)
    drawing, whole = chart.frame(_TITLE.say(lang), [], ys, lang, 70)
    names = [] if side.is_numeric else [shorten(w, TYPE_SIZE, _NAME_MM) for w in side.words]
    left = max([whole.x.start + 2, *(text_width(name, TYPE_SIZE) + 8 for name in names)])
    plot = Plot(
        Scale(xs[0], xs[-1], left, whole.x.end), Scale(ys[0], ys[-1], whole.y.start, whole.y.end)
    )
    outcomes = [outcome_of(point) for point in subject.answer["points"]]
    for row, (bottom, top) in zip(side.offsets, pairwise(map(plot.y, ys)), strict=True):
        cells = [outcomes[row + offset] for offset in foot.offsets]
        for outcome, group in groupby(range(len(cells)), cells.__getitem__):
            run = list(group)
            box = Box(plot.x(xs[run[0]]), top, plot.x(xs[run[-1] + 1]), bottom)
            drawing.rectangle(box, Style(_FILLS[outcome], 0.1, _FILLS[outcome]))
    if side.is_numeric:
        chart.add_y_axis(drawing, plot, subject.heading(side.entry), lang)
    else:
        _name_rows(drawing, plot, names, subject.heading(side.entry))
        for y in ys:
            drawing.line([plot(xs[0], y), plot(xs[-1], y)], _EDGE)
    add_foot(drawing, plot, foot, subject)
    if len(outcomes) <= _MOST_POINTS:
        for x, y in product(map(plot.x, foot.places), map(plot.y, side.places)):
            drawing.rectangle(Box(x - 0.25, y - 0.25, x + 0.25, y + 0.25), _POINT)
    seen = [outcome for outcome in OUTCOMES if outcome in outcomes]
    chart.add_key(drawing, [(Style(GREY, 0.15, _FILLS[o]), OUTCOMES[o].say(lang)) for o in seen])
    chart.add_remark(drawing, _CELLS.say(lang))
    return drawing
