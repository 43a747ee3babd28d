"""Chooses a standard scale, and sets out the cross-section with the long section beside it."""

import math
from collections.abc import Iterator
from itertools import pairwise

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.section.groups import OPTION_TYPES
from rocknorms.report import notation
from rocknorms.report.drawing.model import MAX_WIDTH
from rocknorms.report.drawing.plane import bounds, distinct, points_of
from rocknorms.report.tunnel.ground import Ground
from rocknorms.report.tunnel.plan import Dimension, Plan, Shape, Stamp
from rocknorms.report.tunnel.support import Support, support_of

_SCALES = (10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000, 2000, 5000, 10_000)
# Millimetres of paper.
_TALLEST = 112
_LINE_GAP = 7
_LONG_SECTION = 34
_LEAST_ROWS, _MOST_ROWS = 3, 40

_TITLE = Text("Section of the tunnel", "Сечение выработки")
_ACROSS = Text("Cross-section", "Поперечный разрез")
_ALONG = Text("Long section", "Продольный разрез")
_EXCAVATION = Text("Outline of the excavation", "Контур выработки")
_ARCH, _BAND = Text("Collapse arch", "Свод обрушения"), Text("Disturbed zone", "Нарушенная зона")
_ZONE = Text(
    "{zone}, sketched. Design pressure: {vertical} kPa vertical, {horizontal} kPa horizontal",
    "{zone} (схематично). Расчётное давление: вертикальное {vertical} кПа, горизонтальное "
    "{horizontal} кПа",
)
_REMARK = Text("Scale 1:{scale}. Dimensions in millimetres.", "М 1:{scale}. Размеры в миллиметрах.")
_ON_THE_AXIS = Text(
    " The frame's axis lies on the outline, as calculated.",
    " Ось рамы принята по контуру, как в расчёте.",
)
_FAILS = Text("NOT FOR USE: the checks are not met", "НЕ ДЛЯ ПРИМЕНЕНИЯ: проверки не выполнены")
_UNCHECKED = Text("NOT FOR USE: not fully checked", "НЕ ДЛЯ ПРИМЕНЕНИЯ: проверено не всё")
_ON_TRIALS = Text(
    "Allowed only if trials justify it (Table 1)",
    "Допускается только при экспериментальном обосновании (табл. 1)",
)


def stamp_of(option: Json, lang: Language) -> Stamp | None:
    if option["status"] == "fail":
        return Stamp("fail", _FAILS.say(lang))
    if option["status"] != "pass":
        return Stamp("fail", _UNCHECKED.say(lang))
    return Stamp("open", _ON_TRIALS.say(lang)) if option.get("needs_trials") else None


def plan_of(answer: Json, option: Json | None, lang: Language) -> Plan:
    """`option` is one of vsn-49-86/section, or has the same names. Without it, the ground alone."""
    ground = Ground.of(answer)
    support = support_of(option, ground, lang) if option else Support()
    edge, title = ground.edge, _TITLE.say(lang)
    if option:
        title += f": {OPTION_TYPES[option['type']].say(lang)}"
        if option["type"] == "steel-frames" and support.shapes:
            edge = distinct(points_of(option["nodes"]))
    low, high = bounds([*edge, *ground.zone, *(p for s in support.shapes for p in s.points)])
    spacing = support.spacing
    scale = next((s for s in _SCALES if _fits(high - low, spacing, s)), _SCALES[-1])
    gap = _LINE_GAP * scale / 1000

    corners = low - complex(2.8, 1.4) * gap, high + complex(0.3, 2.2) * gap
    plan = Plan(title, scale, corners, stamp_of(option, lang) if option else None)
    is_band_on_circle = ground.is_circle and not ground.result["zone_span_m"]
    plan.shaded.append([*ground.zone, 0.5j * ground.height * is_band_on_circle])
    plan.shapes += [Shape("zone", ground.zone), Shape("excavation", edge, True), *support.shapes]
    plan.shapes.append(Shape("axis", (1j * (low.imag - gap / 4), 1j * (high.imag + gap / 4))))
    plan.dimensions += _dimensions(ground, edge is ground.edge, low, high, gap)
    plan.headings.append((1j * (high.imag + 1.8 * gap), _ACROSS.say(lang)))
    plan.key = {"excavation": _EXCAVATION.say(lang), "zone": _zone(ground, lang), **support.key}
    plan.remark = _REMARK.say(lang, scale=scale) + _ON_THE_AXIS.say(lang) * ("frames" in plan.key)
    if spacing:
        rows, room = _rows(spacing, scale)
        middle = high.real + gap + room / 2
        places = [middle + (row - (rows - 1) / 2) * spacing for row in range(rows)]
        _add_long_section(plan, ground, support, places, spacing)
        plan.dimensions.append(Dimension(places[0], places[1], low.imag - gap))
        plan.headings.append((complex(middle, high.imag + 1.8 * gap), _ALONG.say(lang)))
        plan.corners = corners[0], corners[1] + gap + room
    return plan


def _rows(spacing: float, scale: int) -> tuple[int, float]:
    """How many rows the long section shows, and the metres that it takes with its heading."""
    least = _LONG_SECTION * scale / 1000
    rows = min(max(math.floor(least / spacing), _LEAST_ROWS), _MOST_ROWS)
    return rows, max(rows * spacing, least)


def _fits(size: complex, spacing: float | None, scale: int) -> bool:
    width = size.real + (_rows(spacing, scale)[1] if spacing else 0)
    margins = _LINE_GAP * (4.1 if spacing else 3.1)
    return 1000 * width / scale + margins <= MAX_WIDTH and 1000 * size.imag / scale <= _TALLEST


def _dimensions(
    ground: Ground, with_walls: bool, low: complex, high: complex, gap: float
) -> Iterator[Dimension]:
    half, crown, found = ground.span / 2, 1j * ground.height, ground.result
    springing = 1j * float(ground.outline.wall_height[0])
    widest, foot = (springing, 0) if ground.is_circle else (0, -half)
    yield Dimension(widest - half, widest + half, low.imag - gap)
    yield Dimension(crown, foot, low.real - 2 * gap, upright=True)
    yield Dimension(crown, crown + 1j * found["zone_height_m"], low.real - 2 * gap, upright=True)
    if with_walls and not ground.is_circle and 0.001 < springing.imag < ground.height - 0.001:
        yield Dimension(foot, springing - half, low.real - gap, upright=True)
    if arch := found["zone_span_m"]:
        yield Dimension(crown - arch / 2, crown + arch / 2, high.imag + 0.6 * gap)


def _zone(ground: Ground, lang: Language) -> str:
    vertical, horizontal = (
        notation.number(ground.result[f"design_{way}_kpa"], lang)
        for way in ("vertical", "horizontal")
    )
    zone = _ARCH if ground.result["zone_span_m"] else _BAND
    return _ZONE.say(lang, zone=zone, vertical=vertical, horizontal=horizontal)


def _add_long_section(
    plan: Plan, ground: Ground, support: Support, places: list[float], spacing: float
) -> None:
    """A cut along the axis, with the far wall's bolts seen end on."""
    left, right = places[0] - spacing / 2, places[-1] + spacing / 2
    crown, mark = ground.height, min(0.0005 * plan.scale, spacing / 4)
    top = crown + ground.result["zone_height_m"]

    def strip(bottom: float, top: float) -> list[complex]:
        return [complex(*p) for p in ((left, bottom), (left, top), (right, top), (right, bottom))]

    def top_of(shape: Shape) -> float:
        return max(point.imag for point in shape.points)

    plan.shaded.append(strip(crown, top))
    plan.shapes += [
        Shape("zone", strip(crown, top)[1:3]),
        Shape("excavation", strip(0, crown), True),
    ]
    highest = {shape.layer: shape for shape in sorted(support.shapes, key=top_of)}
    for layer in support.key:
        shape = highest[layer]
        if layer in ("shotcrete", "lagging", "mesh"):
            heights = _over_the_crown(shape)
            cut = strip(min(heights), max(heights))
            plan.shapes.append(Shape(layer, cut, True) if shape.closed else Shape(layer, cut[1:3]))
        elif layer == "frames":
            plan.shapes += [Shape(layer, (x, complex(x, top_of(shape)))) for x in places]
        elif layer == "bolts":
            reach = 1j * abs(shape.points[1] - shape.points[0])
            plan.shapes += [Shape(layer, (x + 1j * crown, x + 1j * crown + reach)) for x in places]
    heads = [s for s in support.shapes if s.layer.endswith("bolts") and s.points[0].real < -mark]
    for bolt in heads:
        level = 1j * bolt.points[0].imag
        plan.shapes += [Shape(bolt.layer, (x + level - mark, x + level + mark)) for x in places]


def _over_the_crown(shape: Shape) -> list[float]:
    """The heights at which the axis meets a shape: one for a line, two for an area."""
    loops = [[*loop, *loop[: shape.closed]] for loop in (shape.points, shape.hole)]
    heights = sorted(
        (a + (b - a) * a.real / (a.real - b.real)).imag
        for loop in loops
        for a, b in pairwise(loop)
        if (a.real < 0) != (b.real < 0)
    )
    return heights[-2:] if shape.closed else heights[-1:]
