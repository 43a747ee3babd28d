"""How a result scatters over the samples of a reliability study."""

from itertools import groupby, pairwise

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.report.cells import in_a_sentence
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.axes import Plot
from rocknorms.report.drawing.labels import spread
from rocknorms.report.drawing.model import (
    BLUE,
    INK,
    PALE_BLUE,
    PALE_RED,
    RED,
    THIN,
    TYPE_SIZE,
    Box,
    Drawing,
    Label,
    Style,
)
from rocknorms.report.metrics import text_width
from rocknorms.report.studies.estimate import headline, intervals
from rocknorms.report.studies.subject import Subject
from rocknorms.studies.measures import UTILISATION

_TITLE = Text("Histogram: {result}", "Гистограмма: {result}")
_SHARE = Text("Share of all {count} samples, %", "Доля от всех испытаний ({count}), %")
_FAILING = {
    "min": Text("failure: below {value}", "отказ: менее {value}"),
    "max": Text("failure: above {value}", "отказ: более {value}"),
}
_OFF_THE_CHART = Text("{limit} (off the chart)", "{limit} (вне графика)")
_PERCENTILES = Text("percentiles", "процентили")
_LEFT_OUT = {
    "unbounded": Text(
        "Not drawn: {count} samples that fail with no finite value.",
        "Не показаны испытания с отказом и бесконечным значением: {count}.",
    ),
    "missing": Text(
        "Not drawn: {count} samples that are refused or have no value.",
        "Не показаны испытания, отклонённые или без значения: {count}.",
    ),
}

_BAR, _ZONE = Style(BLUE, 0.2, PALE_BLUE), Style(None, fill=PALE_RED)
_PERCENTILE_LINE = Style(INK, 0.2, dashed=True)
_MARKED = (5, 50, 95)
# A limit further off than so many widths of the histogram would squeeze it to a line.
_NEAR = 4


def _limits(subject: Subject, name: str) -> dict[str, float]:
    limits = {k: v for k, v in subject.answer["limits"].get(name, {}).items() if v is not None}
    if name == UTILISATION.name:
        limits["max"] = min(limits.get("max", 1), 1)
    return limits


def _shade(drawing: Drawing, plot: Plot, side: str, limit: float) -> None:
    box = plot.box
    edge = min(max(plot.x(limit), box.left), box.right)
    zone = box._replace(right=edge) if side == "min" else box._replace(left=edge)
    if zone.right > zone.left:
        drawing.rectangle(zone, _ZONE)


def _mark_percentiles(drawing: Drawing, plot: Plot, statistics: Json, subject: Subject) -> None:
    marked = [
        p for p in statistics["percentiles"] if p["percent"] in _MARKED and p["value"] is not None
    ]
    lines = [
        (plot.x(value), ", ".join(f"{p['percent']} %" for p in same) + f": {subject.number(value)}")
        for value, same in groupby(marked, lambda percentile: percentile["value"])
    ]
    gap = max((text_width(words, TYPE_SIZE) for _, words in lines), default=0) + 1
    places, top = spread([x for x, _ in lines], 0, drawing.width, gap), plot.box.top
    for (x, words), at in zip(lines, places, strict=True):
        drawing.line([(x, plot.box.bottom), (x, top)], _PERCENTILE_LINE)
        drawing.line([(x, top), (at, top - 2.8)], THIN)
        drawing.write(Label(at, top - 4.6, words, "middle"))


def draw_histogram(subject: Subject, statistics: Json) -> Drawing:
    lang, samples = subject.lang, subject.answer["samples"]
    edges, counts = statistics["histogram"]["edges"], statistics["histogram"]["counts"]
    shares, limits = (
        [100 * count / samples for count in counts],
        _limits(subject, statistics["name"]),
    )
    reach = _NEAR * (edges[-1] - edges[0])
    near = [at for at in limits.values() if edges[0] - reach <= at <= edges[-1] + reach]
    xs = [*edges, *(at + way * reach / 100 for at in near for way in (-1, 1))]
    title = _TITLE.say(lang, result=in_a_sentence(statistics["title"]))
    drawing, plot = chart.frame(title, xs, [0, max(shares)], lang, 65, above=5)
    key: chart.Key = []
    for side, limit in limits.items():
        _shade(drawing, plot, side, limit)
        words = _FAILING[side].say(lang, value=chart.quantity(limit, statistics["unit"], lang, 6))
        is_seen = plot.x.low <= limit <= plot.x.high
        key.append((_ZONE, words if is_seen else _OFF_THE_CHART.say(lang, limit=words)))
    chart.add_axes(
        drawing, plot, subject.heading(statistics), _SHARE.say(lang, count=samples), lang
    )
    for (left, right), share in zip(pairwise(map(plot.x, edges)), shares, strict=True):
        if share:
            drawing.rectangle(Box(left, plot.y(share), right, plot.box.bottom), _BAR)
    for limit in limits.values():
        if plot.x.low <= limit <= plot.x.high:
            drawing.line([plot(limit, 0), plot(limit, plot.y.high)], Style(RED, 0.4))
    _mark_percentiles(drawing, plot, statistics, subject)

    chart.add_key(drawing, [*key, (_PERCENTILE_LINE, _PERCENTILES.say(lang))])
    for name, remark in _LEFT_OUT.items():
        if statistics[name]:
            chart.add_remark(drawing, remark.say(lang, count=statistics[name]), RED)
    chart.add_remark(drawing, " ".join((f"{headline(subject)}.", *intervals(subject))))
    return drawing
