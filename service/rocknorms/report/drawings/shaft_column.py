"""A shaft's layers, with the load and the lining's thickness by depth."""

import math
from collections.abc import Sequence
from itertools import groupby

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.drawing.axes import Plot
from rocknorms.report.drawing.labels import legend
from rocknorms.report.drawing.model import (
    BLUE,
    GREEN,
    INK,
    LINE_HEIGHT,
    MAX_WIDTH,
    PALE_BLUE,
    PALE_GREY,
    PALE_RED,
    RED,
    Drawing,
    Label,
    Style,
)
from rocknorms.report.drawings import Offer
from rocknorms.report.drawings.borehole_log import BOTTOM, band, draw_log, plots_beside

_IMPOSSIBLE = Style(RED, 0.2, PALE_RED)
_NO_THICKNESS = Text("no thickness suffices", "не хватает никакой толщины")
LOAD = Text("Design load", "Расчётная нагрузка")
THICKNESS = Text("Required thickness", "Требуемая толщина")

_LOAD_BAR, _THICKNESS_BAR = Style(BLUE, 0.2, PALE_BLUE), Style(INK, 0.2, PALE_GREY)
_PROVIDED_LINE = Style(GREEN, 0.45, dashed=True)
_PROVIDED = Text("thickness provided", "принятая толщина")
_MOST_LABELS = 200
_TITLE = Text(
    "Layers, load and lining thickness by depth", "Слои, нагрузка и толщина крепи по глубине"
)


def draw(answer: Json, lang: Language) -> Drawing:
    drawing, intervals = (
        Drawing(_TITLE.say(lang), MAX_WIDTH, BOTTOM + 3),
        answer["result"]["intervals"],
    )
    depth, key = draw_log(drawing, answer["inputs"], lang)
    loads, thicknesses = (merged(intervals, name) for name in ("max_load_kpa", "thickness_m"))
    provided = _provided(answer["inputs"], intervals)
    load_plot, thickness_plot = plots_beside(
        drawing,
        depth,
        lang,
        (notation.titled(LOAD.say(lang), "kPa", lang), values_of(loads)),
        (notation.titled(THICKNESS.say(lang), "m", lang), values_of(thicknesses, provided)),
    )
    bars(drawing, load_plot, loads, _LOAD_BAR, 0, lang)
    bars(drawing, thickness_plot, thicknesses, _THICKNESS_BAR, 3, lang)
    impossible = [span for span in thicknesses if span["value"] is None]
    key += mark_impossible(drawing, thickness_plot, impossible, lang)
    if values_of(provided):
        profile(drawing, thickness_plot, provided, _PROVIDED_LINE)
        key.append((_PROVIDED_LINE, _PROVIDED.say(lang)))
    legend(drawing, BOTTOM + 4, key)
    return drawing


def merged(intervals: Sequence[Json], name: str) -> list[Json]:
    """Spans of one `value`: neighbouring intervals that agree are joined."""
    runs = [list(run) for _, run in groupby(intervals, lambda interval: interval[name])]
    return [
        {"top_m": run[0]["top_m"], "bottom_m": run[-1]["bottom_m"], "value": run[0][name]}
        for run in runs
    ]


def values_of(*lists: Sequence[Json]) -> list[float]:
    return [span["value"] for spans in lists for span in spans if span["value"] is not None]


def mark_impossible(
    drawing: Drawing, plot: Plot, spans: Sequence[Json], lang: Language
) -> list[tuple[Style, str]]:
    """Returns its entry for the legend, if it drew anything."""
    for span in spans:
        drawing.rectangle(band(plot.y, span, plot.box.left, plot.box.right), _IMPOSSIBLE)
    return [(_IMPOSSIBLE, _NO_THICKNESS.say(lang))] if spans else []


def profile(drawing: Drawing, plot: Plot, spans: Sequence[Json], style: Style) -> None:
    """A stepped line, broken where there is no value."""
    for is_known, run in groupby(spans, lambda span: span["value"] is not None):
        if is_known:
            edges = ((span["value"], span[edge]) for span in run for edge in ("top_m", "bottom_m"))
            drawing.line((plot(*corner) for corner in edges), style)


def _provided(inputs: Json, intervals: Sequence[Json]) -> list[Json]:
    name = "provided_thickness_m"
    own = [lining for lining in inputs.get("linings", ()) if name in lining]

    def at(interval: Json) -> Json:
        depth = (interval["top_m"] + interval["bottom_m"]) / 2
        covering = (lining for lining in own if lining["top_m"] < depth < lining["bottom_m"])
        return interval | {name: next(covering, inputs).get(name)}

    return merged([at(interval) for interval in intervals], name)


def _rounded_up(value: float, decimals: int, lang: Language) -> str:
    """A figure read off a drawing must not be less than what is required."""
    return notation.fixed(math.ceil(round(value * 10**decimals, 6)) / 10**decimals, lang, decimals)


def bars(
    drawing: Drawing, plot: Plot, spans: Sequence[Json], style: Style, decimals: int, lang: Language
) -> None:
    """The greatest values are labelled first, and the others where there is room."""
    known = sorted((span for span in spans if span["value"]), key=lambda span: -span["value"])
    boxes = [band(plot.y, span, plot.x(0), plot.x(span["value"])) for span in known]
    for box in reversed(boxes):
        drawing.rectangle(box, style)
    for span, box in zip(known[:_MOST_LABELS], boxes, strict=False):
        y = max((box.top + box.bottom) / 2, plot.box.top + LINE_HEIGHT / 2)
        label = Label(box.right + 0.8, y, _rounded_up(span["value"], decimals, lang))
        if not any(map(label.box.overlaps, boxes)):
            drawing.place(label)


DRAWINGS = (Offer("column", ("shaft-instruction/shaft", "sp-91/shaft"), draw),)
