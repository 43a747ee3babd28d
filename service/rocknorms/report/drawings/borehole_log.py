"""The log at the left of a shaft's drawings, and the plots by depth that stand beside it."""

from collections.abc import Sequence
from itertools import cycle

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.drawing.axes import Plot, Scale, x_axis, y_axis, y_grid
from rocknorms.report.drawing.labels import callouts, heading
from rocknorms.report.drawing.model import (
    AMBER,
    BLUE,
    GREY,
    INK,
    MAX_WIDTH,
    OUTLINE,
    Box,
    Drawing,
    Style,
)

TOP, BOTTOM = 15.0, 165.0
LOG_RIGHT = 72.0

_COLUMN_LEFT, _COLUMN_RIGHT = 15.0, 27.0
_TINTS = ("#eadfc4", "#cfd6c4", "#dcc9b6", "#d3d3dc", "#f0e9d8", "#c4cfd1", "#e0d0d0")
_WATER, _OPENING = Style(BLUE, 0.2, BLUE), Style(AMBER, 0.2, AMBER)
# A seam far thinner than a line must still be seen.
_THINNEST = 0.35

_DEPTH = Text("Depth", "Глубина")
_LOG = Text("Borehole log", "Геологическая колонка")
_LAYER = Text("Layer {number}", "Слой {number}")
_AQUIFER = Text("aquifer", "водоносный горизонт")
_JUNCTION = Text("junction or opening", "сопряжение или проём")
_UNNAMED = Text("thin layers left unnamed: {count}", "тонких слоёв и проёмов без подписи: {count}")


def draw_log(
    drawing: Drawing, inputs: Json, lang: Language
) -> tuple[Scale, list[tuple[Style, str]]]:
    """Returns the scale of depth, and the log's entries for the legend."""
    layers, junctions = inputs["layers"], inputs.get("junctions", ())
    depth = Scale(0, max(layer["bottom_m"] for layer in layers), TOP, BOTTOM)
    column = Plot(Scale(0, 1, _COLUMN_LEFT, _COLUMN_RIGHT), depth)
    y_axis(drawing, column, notation.titled(_DEPTH.say(lang), "m", lang), lang)
    heading(drawing, _LOG.say(lang), _COLUMN_LEFT, LOG_RIGHT, TOP - 4.8)
    names = [
        layer.get("name") or _LAYER.say(lang, number=count) for count, layer in enumerate(layers, 1)
    ]
    tints = dict(zip(dict.fromkeys(names), cycle(_TINTS)))
    for layer, name in zip(layers, names, strict=True):
        box = band(depth, layer, _COLUMN_LEFT, _COLUMN_RIGHT)
        drawing.rectangle(box, Style(GREY, 0.1, tints[name]))

    key = []
    marks = (inputs.get("aquifers"), _WATER, _AQUIFER, 0.0), (junctions, _OPENING, _JUNCTION, 9.5)
    for spans, style, words, offset in marks:
        for span in spans or ():
            left = _COLUMN_LEFT + offset
            drawing.rectangle(band(depth, span, left, left + 2.5), style)
        key += [(style, words.say(lang))] if spans else []
    drawing.rectangle(column.box, OUTLINE)

    by_thickness = sorted(zip(layers, names, strict=True), key=lambda x: _thinness(x[0]))
    entries = [(middle(depth, layer), name, INK) for layer, name in by_thickness]
    named = [(middle(depth, span), span["name"], AMBER) for span in junctions if span.get("name")]
    room = Box(_COLUMN_RIGHT, TOP - 2, LOG_RIGHT, BOTTOM + 2)
    if unnamed := callouts(drawing, _COLUMN_RIGHT, room, entries + named):
        key.append((Style(GREY, 0.1, _TINTS[0]), _UNNAMED.say(lang, count=unnamed)))
    return depth, key


def plots_beside(
    drawing: Drawing, depth: Scale, lang: Language, *plotted: tuple[str, Sequence[float]]
) -> list[Plot]:
    """A plot from zero for each (title, values), sharing the rest of the width."""
    pitch, plots = (MAX_WIDTH - LOG_RIGHT) / len(plotted), []
    for position, (title, values) in enumerate(plotted):
        left = LOG_RIGHT + position * pitch + 2
        # The bars stop short of the edge, to leave room for their numbers.
        ends = 0, 1.25 * max(values, default=0)
        plot = Plot(Scale.around(ends, left, left + pitch - 7), depth)
        y_grid(drawing, plot)
        x_axis(drawing, plot, title, lang, above=True)
        drawing.rectangle(plot.box, Style(GREY, 0.15))
        plots.append(plot)
    return plots


def band(depth: Scale, span: Json, left: float, right: float) -> Box:
    top, bottom = (min(max(depth(span[edge]), TOP), BOTTOM) for edge in ("top_m", "bottom_m"))
    return Box(left, top, right, max(bottom, top + _THINNEST))


def middle(depth: Scale, span: Json) -> float:
    box = band(depth, span, 0, 0)
    return (box.top + box.bottom) / 2


def _thinness(span: Json) -> float:
    return float(span["top_m"] - span["bottom_m"])
