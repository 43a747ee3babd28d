"""The pressure at the front of the air wave, along the way into a shelter."""

from collections.abc import Iterator, Sequence

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.norms.sp_93.air.doors import HARMLESS_MPA
from rocknorms.report import notation
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.axes import Plot
from rocknorms.report.drawing.model import GREY, INK, TYPE_SIZE, Drawing, Point, Style
from rocknorms.report.drawings import Offer
from rocknorms.report.metrics import shorten

_TITLE = Text(
    "Pressure of the air wave along the entry path", "Давление воздушной волны на пути входа"
)
_DISTANCE = Text("Distance from the entrance", "Расстояние от входа")
_PRESSURE = Text("Pressure at the front", "Давление во фронте")
_DOORS = Text(
    "{pressure}: threshold for protective doors", "{pressure} — порог для защитных дверей"
)
_AT_THE_END = Text(
    "at the end: front {front}, reflected {reflected}",
    "в конце пути: во фронте {front}, при отражении {reflected}",
)
_SKETCHED = Text(
    "Dots are calculated; the curve between them is a sketch. A drop is a local resistance.",
    "Точки рассчитаны, кривая между ними условна. Скачки — местные сопротивления.",
)
_LEFT_OUT = Text(
    "Entrances with a lower pressure that are not drawn: {count}.",
    "Не показано входов с меньшим давлением: {count}.",
)

_THRESHOLD = Style(GREY, 0.3, dashed=True)
_PIECES = 12
_MOST_NAMED, _MOST_NUMBERED = 8, 16
_NAME_MM, _NAME_IN_KEY_MM = 40, 55


def _course(stages: Sequence[Json]) -> Iterator[Point]:
    for stage in stages:
        x, length = stage["start_m"], stage["end_m"] - stage["start_m"]
        p, q = stage["start_pressure_mpa"], stage["end_pressure_mpa"]
        for i in range(_PIECES + 1) if length else (0, _PIECES):
            yield x + length * i / _PIECES, p ** (1 - i / _PIECES) * q ** (i / _PIECES)


def _name_stages(drawing: Drawing, plot: Plot, stages: Sequence[Json]) -> None:
    """Where there are many, only the numbers of those that change the pressure most."""
    numbered = sorted(
        enumerate(stages, 1),
        key=lambda entry: -abs(entry[1]["start_pressure_mpa"] - entry[1]["end_pressure_mpa"]),
    )
    for count, stage in numbered[:_MOST_NUMBERED]:
        x = (stage["start_m"] + stage["end_m"]) / 2
        p = (stage["start_pressure_mpa"] * stage["end_pressure_mpa"]) ** 0.5
        is_named = stage["name"] and len(stages) <= _MOST_NAMED
        name = f"{count}. {stage['name']}" if is_named else str(count)
        chart.point_out(drawing, plot(x, p), shorten(name, TYPE_SIZE, _NAME_MM), INK, plot.box)


def draw(answer: Json, lang: Language) -> Drawing | None:
    result = answer["result"]
    entrances = enumerate(result.get("entrances", [result]) or (), 1)
    paths = [(count, path) for count, path in entrances if path["stages"]]
    if not paths:
        return None
    paths.sort(key=lambda entry: -entry[1]["front_pressure_mpa"])
    shown = paths[: len(chart.SERIES)]
    courses = [list(_course(path["stages"])) for _, path in shown]
    xs, ps = zip(*(point for course in courses for point in course), strict=True)
    drawing, plot = chart.frame(_TITLE.say(lang), xs, [0, HARMLESS_MPA, 1.08 * max(ps)], lang)
    x_title = notation.titled(_DISTANCE.say(lang), "m", lang)
    chart.add_axes(drawing, plot, x_title, notation.titled(_PRESSURE.say(lang), "MPa", lang), lang)
    drawing.line([plot(plot.x.low, HARMLESS_MPA), plot(plot.x.high, HARMLESS_MPA)], _THRESHOLD)

    key: chart.Key = []
    for (count, path), course, style in zip(shown, courses, chart.SERIES, strict=False):
        drawing.line([plot(*point) for point in course], style)
        for point in (course[0], *((s["end_m"], s["end_pressure_mpa"]) for s in path["stages"])):
            chart.dot(drawing, plot(*point), style.stroke or INK)
        front, reflected = (
            chart.quantity(path[f"{name}_pressure_mpa"], "MPa", lang)
            for name in ("front", "reflected")
        )
        name = f"{count}. {path.get('name') or ''}".strip()
        ending = _AT_THE_END.say(lang, front=front, reflected=reflected)
        named = "" if path is result else f"{shorten(name, TYPE_SIZE, _NAME_IN_KEY_MM)} — "
        key.append((style, named + ending))
    for course, style in zip(courses, chart.SERIES, strict=False):
        text = chart.quantity(course[-1][1], "MPa", lang)
        chart.point_out(drawing, plot(*course[-1]), text, style.stroke or INK, plot.box)
    if len(shown) == 1:
        _name_stages(drawing, plot, shown[0][1]["stages"])
    key.append((_THRESHOLD, _DOORS.say(lang, pressure=chart.quantity(HARMLESS_MPA, "MPa", lang))))
    chart.add_key(drawing, key)
    chart.add_remark(drawing, _SKETCHED.say(lang))
    if len(paths) > len(shown):
        chart.add_remark(drawing, _LEFT_OUT.say(lang, count=len(paths) - len(shown)))
    chart.add_failure(drawing, answer["verdict"], lang)
    return drawing


DRAWINGS = (Offer("pressure", ("sp-93/blast-path", "sp-93/shelter"), draw),)
