"""The inputs in the order of their effect on one result."""

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.report.cells import in_a_sentence
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.axes import Plot, Scale, x_axis
from rocknorms.report.drawing.model import (
    AMBER,
    BLUE,
    INK,
    LINE_HEIGHT,
    MAX_WIDTH,
    PALE_AMBER,
    PALE_BLUE,
    RED,
    TYPE_SIZE,
    Box,
    Drawing,
    Label,
    Style,
)
from rocknorms.report.metrics import shorten, text_width
from rocknorms.report.studies.subject import OUTCOMES, Subject
from rocknorms.studies.measures import UTILISATION

NO_VALUE_THERE = Text("no value", "нет значения")
_TITLE = Text("Effect of the inputs on: {result}", "Влияние исходных данных: {result}")
_SIDES = {
    "low": (Style(AMBER, 0.2, PALE_AMBER), Text("input − {percent} %", "величина − {percent} %")),
    "high": (Style(BLUE, 0.2, PALE_BLUE), Text("input + {percent} %", "величина + {percent} %")),
}
_BASE = Text("base case: {value}", "исходный вариант: {value}")
_LIMIT = Text("limit of the checks", "предел по проверкам")
_WEAKER = Text("Inputs with less effect: {count}.", "Величин с меньшим влиянием: {count}.")
_IDLE = Text("Inputs with no effect: {count}.", "Величин без влияния: {count}.")

_BASE_LINE, _LIMIT_LINE = Style(INK, 0.35), Style(RED, 0.3, dashed=True)
_MOST_ROWS = 15
_NAMES_MM, _ROW_MM, _BAR_MM, _TOP = 66.0, 8.0, 3.1, 2.0
# Beside the base value, a smaller swing is the rounding of the arithmetic.
_NOISE = 1e-9


def effective(ranked: Json) -> list[Json]:
    """The inputs that move the result, or that could not be tried on one side."""
    least = _NOISE * abs(ranked["base"])
    return [e for e in ranked["inputs"] if e["swing"] is None or e["swing"] > least or e["errors"]]


def side_in_words(entry: Json, side: str, subject: Subject) -> str:
    if (value := entry[f"at_{side}"]) is not None:
        return subject.number(value)
    # With both sides empty and one of them refused, the answer does not say which.
    is_refused = entry["errors"] and entry["swing"] is not None
    return (OUTCOMES["refused"] if is_refused else NO_VALUE_THERE).say(subject.lang)


def _scale(values: list[float], subject: Subject) -> Scale:
    """With room for a number beyond each end."""
    start, end = _NAMES_MM + 2, MAX_WIDTH - 5
    low, high = min(values), max(values)
    room = max(text_width(subject.number(value), TYPE_SIZE) for value in values) + 2
    spread = (high - low) or abs(high) / 5 or 1
    margin = spread * room / (end - start - 2 * room) if high > low else spread
    return Scale(low - margin, high + margin, start, end)


def draw_ranking(subject: Subject, ranked: Json) -> Drawing:
    lang, base, moving = subject.lang, ranked["base"], effective(ranked)
    shown = (moving or ranked["inputs"])[:_MOST_ROWS]
    ends = [v for entry in shown for side in _SIDES if (v := entry[f"at_{side}"]) is not None]
    bottom = _TOP + _ROW_MM * len(shown)
    title = _TITLE.say(lang, result=in_a_sentence(ranked["title"]))
    drawing = Drawing(title, MAX_WIDTH, bottom + 10)
    x = _scale([base, *ends] if moving else [base], subject)
    plot = Plot(x, Scale(0, len(shown), _TOP, bottom))
    x_axis(drawing, plot, shorten(subject.heading(ranked), TYPE_SIZE, x.end - x.start), lang)

    for row, entry in enumerate(shown):
        middle, lines = plot.y(row + 0.5), chart.lines(subject.name(entry["field"]), _NAMES_MM, 2)
        for count, line in enumerate(lines):
            y = middle + (count - (len(lines) - 1) / 2) * LINE_HEIGHT
            drawing.write(Label(_NAMES_MM, y, line, "end"))
        for top, (side, (style, _)) in zip((middle - _BAR_MM, middle), _SIDES.items(), strict=True):
            value = entry[f"at_{side}"]
            end = x(base if value is None else value)
            if value is not None:
                left, right = sorted((x(base), end))
                drawing.rectangle(Box(left, top, right, top + _BAR_MM), style)
            words, y = side_in_words(entry, side, subject), top + _BAR_MM / 2
            colour = style.stroke or INK
            beside = (
                Label(end + 1, y, words, "start", colour),
                Label(end - 1, y, words, "end", colour),
            )
            drawing.place(*(beside[::-1] if end < x(base) else beside), within=plot.box)

    percent = subject.number(subject.answer["ranking"]["change_percent"])
    key = [(style, words.say(lang, percent=percent)) for style, words in _SIDES.values()]
    levels = [
        (base, _BASE_LINE, _BASE.say(lang, value=chart.quantity(base, ranked["unit"], lang, 4)))
    ]
    if ranked["name"] == UTILISATION.name and x.low < 1 < x.high:
        levels.append((1, _LIMIT_LINE, _LIMIT.say(lang)))
    for level, style, words in levels:
        drawing.line([(x(level), _TOP), (x(level), bottom)], style)
        key.append((style, words))
    chart.add_key(drawing, key)
    left_out = {_WEAKER: len(moving[_MOST_ROWS:]), _IDLE: len(ranked["inputs"]) - len(moving)}
    if remarks := [words.say(lang, count=count) for words, count in left_out.items() if count]:
        chart.add_remark(drawing, " ".join(remarks))
    return drawing
