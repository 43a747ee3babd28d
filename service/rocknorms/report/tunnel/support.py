"""The support of one option of vsn-49-86/section: its shapes across the tunnel, and their key."""

import math
from dataclasses import dataclass, field

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.ground.bolt_fields import BOLT_TYPE
from rocknorms.report import notation
from rocknorms.report.drawing.plane import distinct, normals, offset, points_of
from rocknorms.report.tunnel.ground import Ground
from rocknorms.report.tunnel.plan import Layer, Shape

_BOLTS = Text(
    "Bolts{type}: {bar}{length} m long, {count} in a row, rows {spacing} m apart",
    "Анкеры{type}: {bar}длина {length} м, {count} шт. в ряду, шаг рядов {spacing} м",
)
_WALL_BOLTS = Text(
    "Bolts in high walls: {bar}{length} m long, {count} in each wall in every row",
    "Анкеры высоких стен: {bar}длина {length} м, по {count} шт. в каждой стене в каждом ряду",
)
_BAR = Text("Ø{diameter} mm, ", "Ø{diameter} мм, ")
_MESH = Text("Steel mesh", "Металлическая сетка")
_MESH_AND_STRAPS = Text(
    "Steel mesh, with straps between the bolts", "Металлическая сетка с подхватами между анкерами"
)
_SHOTCRETE = Text(
    "Shotcrete: {roof} mm in the roof, {walls} mm on the walls",
    "Набрызгбетон: в своде {roof} мм, на стенах {walls} мм",
)
_FRAMES = Text("Frames {spacing} m apart: {member}", "Рамы с шагом {spacing} м: {member}")
_I_BEAM = Text("I-beam No. {number}", "двутавр № {number}")
_OWN_SECTION = Text("a section {depth} mm deep", "профиль высотой {depth} мм")
_LATTICE = Text(
    "lattice girder {depth} mm deep, chords Ø{chord} mm, diagonals Ø{diagonal} mm",
    "армокаркас высотой {depth} мм, пояса Ø{chord} мм, раскосы Ø{diagonal} мм",
)
_BRACED = Text("; braces at most {spacing} m apart", "; распорки не реже чем через {spacing} м")
_LAGGING = Text("Lagging", "Затяжка")
_THICK = Text(", {thickness} mm thick", " толщиной {thickness} мм")
_AT_LEAST = Text(", at least {thickness} mm thick", " толщиной не менее {thickness} мм")
_CONCRETE = {
    "precast": Text("Precast reinforced concrete", "Сборный железобетон"),
    "monolithic": Text("Monolithic concrete", "Монолитный бетон"),
}
_BARS = Text(
    "; hoop bars of {area} cm²/m at each face", "; кольцевая арматура {area} см²/м у каждой грани"
)
_JOINTS = Text("Hinged joints: {count}", "Шарнирные стыки: {count} шт.")


@dataclass
class Support:
    """Bolts or frames stand in rows `spacing` apart."""

    spacing: float | None = None
    shapes: list[Shape] = field(default_factory=list)
    key: dict[Layer, str] = field(default_factory=dict)

    def add(self, layer: Layer, meaning: str, *shapes: Shape) -> None:
        self.shapes += shapes
        self.key[layer] = meaning


def is_sized(option: Json) -> bool:
    """Where no frame or lining passes, the nodes are only those of the last one tried."""
    has_frame = option.get("nodes") and (option["spacing_m"] or option["thickness_m"])
    return bool(option["bolts"] or has_frame)


def support_of(option: Json, ground: Ground, lang: Language) -> Support:
    if not is_sized(option):
        return Support()
    support = Support(option["spacing_m"])
    if option["bolts"]:
        _add_cover(support, option, ground, lang)
        _add_bolts(support, option, lang)
    elif support.spacing:
        _add_frames(support, option, lang)
    else:
        _add_lining(support, option, lang)
    return support


def provided(option: Json, name: str) -> float | None:
    """A size that the caller chose, where the result is only the least that would do."""
    return option["requests"][0]["inputs"].get(f"provided_{name}")


def _band(layer: Layer, line: list[complex], low: float, high: float, closed: bool) -> Shape:
    outer, inner = offset(line, high, closed), offset(line, low, closed)
    return Shape(layer, outer, True, inner) if closed else Shape(layer, outer + inner[::-1], True)


def _mm(metres: float, lang: Language) -> str:
    return notation.number(1000 * metres, lang)


def _add_cover(support: Support, option: Json, ground: Ground, lang: Language) -> None:
    if roof := option.get("thickness_m"):
        walls = option["wall_thickness_m"]
        pieces = [*((wall, walls) for wall in ground.walls), (ground.roof, roof)]
        meaning = _SHOTCRETE.say(lang, roof=_mm(roof, lang), walls=_mm(walls, lang))
        support.add("shotcrete", meaning, *(_band("shotcrete", p, -t, 0, False) for p, t in pieces))
    if option.get("mesh_m2_m"):
        meaning = (_MESH_AND_STRAPS if option["needs_straps"] else _MESH).say(lang)
        support.add("mesh", meaning, *(Shape("mesh", p) for p in (*ground.walls, ground.roof)))


def _add_bolts(support: Support, option: Json, lang: Language) -> None:
    def bar(diameter: float | None) -> str:
        return _BAR.say(lang, diameter=diameter) if diameter else ""

    tips = [complex(bolt["end_x_m"], bolt["end_y_m"]) for bolt in option["bolts"]]
    bolts, count = list(zip(points_of(option["bolts"]), tips, strict=True)), option["bolts_per_row"]
    kind = option["bolt_type"]
    meaning = _BOLTS.say(
        lang,
        type=f" ({BOLT_TYPE.options[kind].say(lang)})" if kind else "",
        bar=bar(option["bar_diameter_mm"]),
        length=notation.number(option["length_m"], lang),
        count=count,
        spacing=notation.number(option["spacing_m"], lang),
    )
    support.add("bolts", meaning, *(Shape("bolts", bolt) for bolt in bolts[:count]))
    if in_walls := bolts[count:]:
        lengths = [_up(abs(tip - head), 100) for head, tip in in_walls]
        limits = dict.fromkeys(notation.number(pick(lengths), lang) for pick in (min, max))
        meaning = _WALL_BOLTS.say(
            lang,
            bar=bar(option["wall_bar_diameter_mm"]),
            length="–".join(limits),
            count=len(in_walls) // 2,
        )
        support.add("wall_bolts", meaning, *(Shape("wall_bolts", bolt) for bolt in in_walls))


def _add_frames(support: Support, option: Json, lang: Language) -> None:
    axis, closed = distinct(points_of(option["nodes"])), option["closed"]
    if depth := option["girder_depth_m"]:
        chord, diagonal = option["chord_diameter_mm"], option["diagonal_diameter_mm"]
        member = _LATTICE.say(lang, depth=_mm(depth, lang), chord=chord, diagonal=diagonal)
    else:
        depth, number = option["profile_height_mm"] / 1000, option["profile"]
        member = _OWN_SECTION.say(lang, depth=_mm(depth, lang))
        if number:
            member = _I_BEAM.say(lang, number=number.removeprefix("I"))
    meaning = _FRAMES.say(lang, member=member, spacing=notation.number(option["spacing_m"], lang))
    if between := option["brace_spacing_m"]:
        meaning += _BRACED.say(lang, spacing=notation.number(between, lang))
    support.add("frames", meaning, _band("frames", axis, -depth / 2, depth / 2, closed))

    meaning, thickness = _LAGGING.say(lang), provided(option, "lagging_thickness_m")
    if thickness:
        meaning += _THICK.say(lang, thickness=_mm(thickness, lang))
    elif option["lagging_thickness_m"]:
        thickness = _up(option["lagging_thickness_m"], 1000)
        meaning += _AT_LEAST.say(lang, thickness=_mm(thickness, lang))
    back = offset(axis, depth / 2, closed)
    lagging = Shape("lagging", back + back[:closed])
    if thickness:
        lagging = _band("lagging", axis, depth / 2, depth / 2 + thickness, closed)
    support.add("lagging", meaning, lagging)


def _add_lining(support: Support, option: Json, lang: Language) -> None:
    axis, closed, half = points_of(option["nodes"]), option["closed"], option["thickness_m"] / 2
    meaning = _CONCRETE[option["type"]].say(lang) + _THICK.say(lang, thickness=_mm(2 * half, lang))
    if area := option["reinforcement_cm2_m"]:
        meaning += _BARS.say(lang, area=notation.number(_up(area, 100), lang))
    support.add("concrete", meaning, _band("concrete", distinct(axis), -half, half, closed))
    if option["type"] == "precast":
        across = [half * (a + b) / abs(a + b) for a, b in normals(axis, closed)]
        joints = [
            Shape("joints", (point - reach, point + reach))
            for point, reach, node in zip(axis, across, option["nodes"], strict=True)
            if node["hinge"]
        ]
        if joints:
            support.add("joints", _JOINTS.say(lang, count=len(joints)), *joints)


def _up(least: float, steps: int) -> float:
    return math.ceil(round(least * steps, 6)) / steps
