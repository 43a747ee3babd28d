"""The ground's curve, the support's, and where they meet."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.axes import Plot
from rocknorms.report.drawing.model import BLUE, GREEN, GREY, INK, RED, Drawing, Point, Style
from rocknorms.report.drawings import Offer

_GROUND_TITLE = Text("Ground reaction curve", "Кривая равновесных состояний массива")
_SUPPORT_TITLE = Text("Ground and support curves", "Диаграмма взаимодействия крепи и массива")
_DISPLACEMENT = Text("Displacement of the wall u", "Смещение контура u")
_PRESSURE = Text("Support pressure p", "Отпор крепи p")
_GROUND, _SUPPORT = Text("ground", "массив"), Text("support", "крепь")
_EQUILIBRIUM = Text("equilibrium", "равновесие")
_AS_GIVEN = Text("at the pressure given", "при заданном отпоре")
_CAPACITY = Text("capacity {pressure}", "несущая способность {pressure}")
_YIELD = Text("ground yields at {pressure}", "начало пластичности: {pressure}")
_NEVER_MEET = Text(
    "The curves do not meet within the support's capacity.",
    "Кривые не пересекаются в пределах несущей способности крепи.",
)
_NOT_LOADED = Text(
    "The wall comes to rest before the support acts.",
    "Смещения заканчиваются до вступления крепи в работу.",
)
_RUNS_ON = Text(
    "The ground's curve runs on beyond the chart, to {displacement}.",
    "Кривая массива продолжается за пределами графика до {displacement}.",
)

_GROUND_LINE, _SUPPORT_LINE = Style(BLUE, 0.55), Style(GREEN, 0.55)
_GUIDE = Style(GREY, 0.2, dashed=True)
# In weak ground the curve's tail would squeeze all that matters against the axis.
_TAIL = 2.5


def _curve(records: Sequence[Json]) -> list[Point]:
    return [(point["displacement_mm"], point["support_pressure_mpa"]) for point in records]


def _cut(curve: Sequence[Point], end: float) -> Iterator[Point]:
    yield curve[0]
    for (u, p), (v, q) in pairwise(curve):
        if v > end:
            yield end, p + (q - p) * (end - u) / (v - u)
            return
        yield v, q


def _mark(drawing: Drawing, plot: Plot, point: Point, text: str, colour: str) -> None:
    chart.dot(drawing, plot(*point), colour, 0.9)
    chart.point_out(drawing, plot(*point), text, colour, plot.box)


def draw(answer: Json, lang: Language) -> Drawing | None:
    result = answer["result"]
    ground, support = _curve(result["curve"]), _curve(result.get("support_curve", ()))
    if not ground:
        return None
    p = result.get("support_pressure_mpa", answer["inputs"].get("support_pressure_mpa"))
    meeting = [] if None in (p, result["displacement_mm"]) else [(result["displacement_mm"], p)]
    # The point lies on the curve, which is only sampled.
    ground = sorted({*ground, *meeting}, key=lambda point: (-point[1], point[0]))
    critical = [point for point in ground if point[1] == result["critical_pressure_mpa"] > 0][:1]
    shown, last = [u for u, _ in (*support, *meeting, *critical)], ground[-1][0]
    reach = min(last, _TAIL * max(shown)) if any(u for u, _ in (*support, *meeting)) else last
    title = (_SUPPORT_TITLE if "support_curve" in result else _GROUND_TITLE).say(lang)
    pressures = [0, *(p for _, p in (*ground, *support))]
    drawing, plot = chart.frame(title, [0, reach, *shown], pressures, lang, 85)
    x_title = notation.titled(_DISPLACEMENT.say(lang), "mm", lang)
    chart.add_axes(drawing, plot, x_title, notation.titled(_PRESSURE.say(lang), "MPa", lang), lang)

    drawing.line([plot(*point) for point in _cut(ground, plot.x.high)], _GROUND_LINE)
    key = [(_GROUND_LINE, _GROUND.say(lang))]
    if support:
        drawing.line([plot(*point) for point in support], _SUPPORT_LINE)
        key.append((_SUPPORT_LINE, _SUPPORT.say(lang)))
    for u, p in meeting:
        drawing.line([plot(0, p), plot(u, p), plot(u, 0)], _GUIDE)
        chart.dot(drawing, plot(u, p), INK, 1.1)
        for symbol, value, unit, foot in (("p", p, "MPa", (0, p)), ("u", u, "mm", (u, 0))):
            text = f"{symbol} = {chart.quantity(value, unit, lang)}"
            chart.point_out(drawing, plot(*foot), text, INK, plot.box)
        key.append((_GUIDE, (_EQUILIBRIUM if support else _AS_GIVEN).say(lang)))
    for points, words, colour in ((support[-1:], _CAPACITY, GREEN), (critical, _YIELD, BLUE)):
        for point in points:
            pressure = chart.quantity(point[1], "MPa", lang)
            _mark(drawing, plot, point, words.say(lang, pressure=pressure), colour)

    chart.add_key(drawing, key)
    if last > plot.x.high:
        chart.add_remark(drawing, _RUNS_ON.say(lang, displacement=chart.quantity(last, "mm", lang)))
    if support and not meeting:
        chart.add_remark(drawing, _NEVER_MEET.say(lang), RED)
    elif support and not p:
        chart.add_remark(drawing, _NOT_LOADED.say(lang))
    chart.add_failure(drawing, answer["verdict"], lang)
    return drawing


DRAWINGS = (Offer("curves", ("convergence/ground-curve", "convergence/support"), draw),)
