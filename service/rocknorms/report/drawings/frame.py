"""A frame with its moments, thrusts, contact with the ground and displaced shape."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.section.groups import OPTION_TYPES
from rocknorms.report import notation
from rocknorms.report.drawing.chart import Key, add_failure, add_key, add_remark
from rocknorms.report.drawing.frame_panel import (
    AXIS,
    MINUS,
    NOISE,
    PLUS,
    Panel,
    bisector,
    is_corner,
    on_paper,
)
from rocknorms.report.drawing.model import (
    GREY,
    INK,
    MAX_WIDTH,
    PALE_RED,
    RED,
    Drawing,
    Style,
)
from rocknorms.report.drawings import Offer

_TITLE = Text("Forces in the frame and its contact with the ground", "Эпюры усилий и зона отпора")
_MOMENT = Text("Bending moment M", "Изгибающий момент M")
_THRUST = Text("Thrust N", "Нормальная сила N")
_REACTION = Text("Ground reaction", "Отпор породы")
_NO_REACTION = Text("No ground reaction", "Отпора породы нет")
_DISPLACEMENT = Text(
    "Displacement, {unit} (drawn × {times})", "Смещения, {unit} (масштаб × {times})"
)
_POSITIVE = Text(
    "M: inner face in tension; N: compression", "M: растянута внутренняя грань; N: сжатие"
)
_NEGATIVE = Text(
    "M: outer face in tension; N: tension", "M: растянута наружная грань; N: растяжение"
)
_CONTACT = Text("contact zone", "зона отпора")
_PER_METRE = Text("Forces are per metre of tunnel.", "Усилия даны на 1 м выработки.")
_PER_FRAME = Text("Forces are those in one frame.", "Усилия даны на одну раму.")
_SIDE = Text("M is drawn on the side in tension.", "Эпюра M построена на растянутом волокне.")
_HINGES = Text("Circles are hinges.", "Кружки — шарниры.")
_AT_CORNERS = Text(
    "At a corner, N is the greater of the two sides.",
    "В угловом узле N — наибольшее из значений по двум сторонам.",
)

_PRESSED, _PRESSURE = Style(RED, 1.1), Style(RED, 0.3, PALE_RED)
_DRAWN_DISPLACEMENT_MM = 5
_LININGS = ("precast", "monolithic")
_STEEL_CALCULATORS = ("steel-frame", "steel-arch", "lattice-arch")
_STEEL_TYPES = ("steel-frames", "steel-arches", "lattice-girders")


def _draw_contact(panel: Panel, lang: Language) -> None:
    panel.head(notation.titled(_REACTION.say(lang), "kPa", lang))
    panel.diagram("reaction_kpa", 1, _PRESSURE, lang)
    chain = list(zip(panel.nodes, panel.axis, strict=True))
    for pressed, run in groupby(chain + chain[:1] * panel.closed, lambda x: x[0]["contact"]):
        if pressed:
            panel.drawing.line(on_paper([point for _, point in run]), _PRESSED)


def _draw_wedges(panel: Panel, lang: Language) -> None:
    """A frame that is wedged at its joints has forces there, and no pressure between them."""
    panel.head(notation.titled(_REACTION.say(lang), "kN", lang))
    panel.trace(panel.axis, AXIS)
    for node, point, sides in zip(panel.nodes, panel.axis, panel.normals, strict=True):
        if node["contact"]:
            out = bisector(*sides)
            barbs = [point + out * (3 + 0.7j), point + out * 0.8, point + out * (3 - 0.7j)]
            panel.drawing.line(on_paper([point + out * 2, point + out * 8]), Style(RED, 0.4))
            panel.drawing.polygon(on_paper(barbs), Style(None, fill=RED))
            panel.number(point + out * 8, node["reaction_kn"], RED, lang)


def _draw_displaced(panel: Panel, moves: Sequence[complex], lang: Language) -> None:
    greatest = max(moves, key=abs)
    per_mm = (panel.plot.x(1) - panel.plot.x(0)) / 1000
    times = float(f"{_DRAWN_DISPLACEMENT_MM / (abs(greatest) * per_mm):.1g}")
    shape = [
        p + move.conjugate() * per_mm * times for p, move in zip(panel.axis, moves, strict=True)
    ]
    words = {"unit": notation.unit("mm", lang), "times": notation.number(times, lang)}
    panel.head(_DISPLACEMENT.say(lang, **words))
    panel.trace(panel.axis, Style(GREY, 0.2, dashed=True))
    panel.trace(shape, AXIS)
    panel.number(shape[moves.index(greatest)], abs(greatest), INK, lang)


def _draw_frame(solved: Json, title: str, per_frame: bool, lang: Language) -> Drawing:
    nodes, closed = solved["nodes"], solved["closed"]
    drawing = Drawing(title, MAX_WIDTH, 0)
    moments, thrusts, contact = (Panel(drawing, nodes, closed, place) for place in range(3))
    moments.head(notation.titled(_MOMENT.say(lang), "kN·m", lang))
    moments.diagram("moment_knm", -1, PLUS, lang)
    thrusts.head(notation.titled(_THRUST.say(lang), "kN", lang))
    thrusts.diagram("thrust_kn", 1, PLUS, lang)
    key: Key = [(PLUS, _POSITIVE.say(lang)), (MINUS, _NEGATIVE.say(lang))]
    if not any(node["contact"] for node in nodes):
        contact.head(_NO_REACTION.say(lang))
        contact.trace(contact.axis, AXIS)
    elif nodes[0].get("reaction_kpa") is None:
        _draw_wedges(contact, lang)
    else:
        _draw_contact(contact, lang)
        key.append((_PRESSED, _CONTACT.say(lang)))
    contact.draw_hinges()
    moves = [complex(*(n.get(f"displacement_{way}_mm") or 0 for way in "xy")) for n in nodes]
    if max(map(abs, moves)) > NOISE:
        _draw_displaced(Panel(drawing, nodes, closed, 3), moves, lang)
    add_key(drawing, key)
    remarks = [_PER_FRAME if per_frame else _PER_METRE, _SIDE]
    remarks += [_HINGES] * any(node["hinge"] for node in nodes)
    remarks += [_AT_CORNERS] * any(is_corner(*sides) for sides in moments.normals)
    add_remark(drawing, " ".join(remark.say(lang) for remark in remarks))
    return drawing


def _draw_result(per_frame: bool, answer: Json, lang: Language) -> Drawing | None:
    if not answer["result"]["nodes"]:
        return None
    drawing = _draw_frame(answer["result"], _TITLE.say(lang), per_frame, lang)
    add_failure(drawing, answer["verdict"], lang)
    return drawing


def _draw_option(type: str, answer: Json, lang: Language) -> Drawing | None:
    option = next((o for o in answer["result"]["options"] if o["type"] == type), None)
    if not option or not option["nodes"]:
        return None
    title = f"{_TITLE.say(lang)}: {OPTION_TYPES[type].say(lang)}"
    drawing = _draw_frame(option, title, type in _STEEL_TYPES, lang)
    add_failure(drawing, option["status"], lang)
    return drawing


def _ids(*names: str) -> tuple[str, ...]:
    return tuple(f"vsn-49-86/{name}" for name in names)


DRAWINGS = (
    Offer("forces", _ids("frame", *_LININGS), partial(_draw_result, False)),
    Offer("forces", _ids(*_STEEL_CALCULATORS), partial(_draw_result, True)),
    *(
        Offer(f"forces-{type}", _ids("section"), partial(_draw_option, type), secondary=True)
        for type in (*_STEEL_TYPES, *_LININGS)
    ),
)
