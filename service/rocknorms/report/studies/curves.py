"""A result against a swept input, with a curve for each value of the other."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.cells import in_a_sentence
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.axes import Plot
from rocknorms.report.drawing.model import INK, PAPER, RED, Drawing, Point, Style
from rocknorms.report.studies.grid import Axis, add_foot, axes_of, scale_of
from rocknorms.report.studies.subject import Subject, outcome_of
from rocknorms.studies.measures import UTILISATION

_TITLE = Text("{result} against {input}", "{result}. Изменяемая величина: {input}")
_KEY = Text("The key shows: {input}.", "В легенде: {input}.")
_SOME = Text("Drawn are {shown} of its {all} values.", "Показано значений: {shown} из {all}.")
_LIMIT = Text("limit of the checks", "предел по проверкам")
_MARKS = {
    "fail": Text("Red: the checks are NOT met.", "Красным: проверки НЕ выполнены."),
    "refused": Text(
        "A cross above the chart: the case is refused.",
        "Крестик над графиком: вариант отклонён.",
    ),
    "empty": Text(
        "A ring above the chart: the result has no value.",
        "Кружок над графиком: результат не имеет значения.",
    ),
}
_UNCHECKED = Text(
    "Points that are not fully checked, and have no verdict: {count}.",
    "Точек, где проверено не всё и заключения нет: {count}.",
)
_STRAIGHT = Text(
    "Lines join the calculated points; a step of the norm may lie anywhere between two.",
    "Линии соединяют рассчитанные точки; скачок по нормативу может лежать между ними.",
)

_LIMIT_LINE = Style(RED, 0.3, dashed=True)
_ROW_MM, _MARKS_APART_MM, _FINEST_MM = 2.2, 1.7, 0.2
_MOST_DOTS = 60


def _rows(other: Axis | None, subject: Subject) -> list[tuple[int, str]]:
    """The offset and name of each curve: all of them, or as many as can be told apart."""
    if other is None:
        return [(0, "")]
    count, most = len(other.offsets), len(chart.SERIES)
    chosen = sorted({round(i * (count - 1) / (most - 1)) for i in range(most)})
    unit = other.entry["unit"]
    return [
        (other.offsets[i], notation.with_unit(other.words[i], unit, subject.lang)) for i in chosen
    ]


def _thinned(points: Sequence[Point]) -> Iterator[Point]:
    """Of points too close to tell apart, the first, last, highest and lowest."""
    for _, close in groupby(points, lambda point: point[0] // _FINEST_MM):
        run = list(close)
        extremes = (pick(run, key=lambda point: point[1]) for pick in (min, max))
        yield from sorted({run[0], *extremes, run[-1]})


def _spaced(points: Sequence[Point]) -> Iterator[Point]:
    last = None
    for point in points:
        if last is None or abs(complex(*point) - complex(*last)) >= _MARKS_APART_MM:
            yield (last := point)


def _draw_line(
    drawing: Drawing, points: Sequence[Point | None], style: Style, joined: bool
) -> None:
    for is_known, group in groupby(points, bool):
        run = [point for point in group if point]
        if is_known and joined:
            drawing.line(_thinned(run), style)
        if is_known and (len(points) <= _MOST_DOTS or len(run) == 1 or not joined):
            for point in _spaced(run):
                chart.dot(drawing, point, style.stroke or INK, 0.65 if joined else 1.2)


def _draw_gaps(drawing: Drawing, gaps: Sequence[tuple[Point, str]], colour: str) -> None:
    for outcome, group in groupby(gaps, lambda gap: gap[1]):
        for x, y in _spaced([point for point, _ in group]):
            if outcome == "refused":
                for tilt in (0.65, -0.65):
                    drawing.line([(x - 0.65, y - tilt), (x + 0.65, y + tilt)], Style(colour, 0.3))
            else:
                drawing.circle((x, y), 0.7, Style(colour, 0.3, RED if outcome == "fail" else PAPER))


def draw_curve(subject: Subject, curve: Json) -> Drawing:
    lang, values, points = subject.lang, curve["values"], subject.answer["points"]
    foot, *others = axes_of(subject)
    other = others[0] if others else None
    rows = _rows(other, subject)
    drawn = [row + offset for row, _ in rows for offset in foot.offsets]
    limit = [1.0] * (curve["name"] == UTILISATION.name)
    known = [0, *limit, *(values[i] for i in drawn if values[i] is not None)]
    name = subject.name(foot.entry["field"])
    title = _TITLE.say(lang, result=curve["title"], input=in_a_sentence(name))

    gapped = [row for row, _ in rows if any(values[row + i] is None for i in foot.offsets)]
    strip = _ROW_MM * len(gapped) + bool(gapped)
    drawing, whole = chart.frame(title, [], known, lang, 70, strip)
    plot = Plot(scale_of(foot, whole.x.start, whole.x.end), whole.y)
    chart.add_y_axis(drawing, plot, subject.heading(curve), lang)
    add_foot(drawing, plot, foot, subject)
    key: chart.Key = []
    failing: list[Point] = []
    for count, ((row, words), style) in enumerate(zip(rows, chart.SERIES, strict=False)):
        # Marks for choices stand side by side, as they would otherwise hide each other.
        aside = 0 if foot.is_numeric else 0.5 * (count - (len(rows) - 1) / 2) / len(rows)
        along = [
            (plot.x(place + aside), values[row + offset], outcome_of(points[row + offset]))
            for place, offset in zip(foot.places, foot.offsets, strict=True)
        ]
        line = [None if value is None else (x, plot.y(value)) for x, value, _ in along]
        _draw_line(drawing, line, style, foot.is_numeric)
        fails = (at for at, (*_, outcome) in zip(line, along, strict=True) if outcome == "fail")
        failing += _spaced([at for at in fails if at])
        if row in gapped:
            y = plot.box.top - strip + _ROW_MM * (gapped.index(row) + 0.3)
            gaps = [((x, y), outcome) for x, value, outcome in along if value is None]
            _draw_gaps(drawing, gaps, style.stroke or INK)
        key += [(style, words)] * (other is not None)
    for point in failing:
        chart.dot(drawing, point, RED, 0.8)
    for level in limit:
        drawing.line([(plot.x.start, plot.y(level)), (plot.x.end, plot.y(level))], _LIMIT_LINE)
        key.append((_LIMIT_LINE, _LIMIT.say(lang)))

    if other:
        about = _KEY.say(lang, input=in_a_sentence(subject.name(other.entry["field"])))
        some = _SOME.say(lang, shown=len(rows), all=len(other.offsets))
        chart.add_remark(drawing, f"{about} {some}" if len(rows) < len(other.offsets) else about)
    chart.add_key(drawing, key)
    seen = Counter(outcome_of(points[i]) for i in drawn)
    seen["empty"] = sum(values[i] is None and "errors" not in points[i] for i in drawn)
    remarks = [words for mark, words in _MARKS.items() if seen[mark]]
    # Below the limit, or beside points that are judged, they would be taken for passes.
    if seen["unchecked"] and (limit or seen["pass"] or seen["fail"]):
        remarks.append(_UNCHECKED.fill(count=seen["unchecked"]))
    if remarks := remarks + [_STRAIGHT] * foot.is_numeric:
        chart.add_remark(drawing, " ".join(words.say(lang) for words in remarks))
    return drawing
