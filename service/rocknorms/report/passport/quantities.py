"""The main works for a metre of tunnel, and for one round."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.cells import NO_VALUE
from rocknorms.report.document import Column, Phrase, Span, Table
from rocknorms.report.listing import UNIT
from rocknorms.report.outline import Outline
from rocknorms.report.passport.request import ADVANCE, OTHER_WORKS, Passport
from rocknorms.report.records import NUMBER_SIGN
from rocknorms.report.tunnel.support import provided

_PIECES, _KG = Text("pcs", "шт."), Text("kg", "кг")
_M2, _M3 = Text("m²", "м²"), Text("m³", "м³")


class _Work(NamedTuple):
    name: Text
    unit: Text


_EXCAVATION = _Work(Text("Excavation", "Разработка породы"), _M3)
_BOLTS = _Work(Text("Setting bolts", "Установка анкеров"), _PIECES)
_BOLT_STEEL = _Work(Text("Steel in the bolts", "Масса анкеров"), _KG)
_MESH = _Work(Text("Fixing steel mesh", "Установка металлической сетки"), _M2)
_STRAPS = _Work(Text("Straps between bolts (not sized)", "Подхваты (не рассчитаны)"), _KG)
_SPRAYING = _Work(Text("Spraying shotcrete", "Нанесение набрызгбетона"), _M2)
_SHOTCRETE = _Work(Text("Shotcrete in place", "Набрызгбетон в конструкции"), _M3)
_FRAMES = _Work(Text("Erecting frames", "Установка рам"), _PIECES)
_FRAME_STEEL = _Work(
    Text(
        "Steel in the frames, without braces, joints or plates",
        "Масса рам без распорок, стыков и плит",
    ),
    _KG,
)
_BRACES = _Work(Text("Fitting braces between frames", "Установка распорок между рамами"), _PIECES)
_FOOT_PLATES = Text(
    "Foot plates of at least {area} cm²", "Опорные плиты площадью не менее {area} см²"
)
_GIVEN_PLATES = Text("Foot plates of {area} cm²", "Опорные плиты площадью {area} см²")
_LAGGING = _Work(Text("Lagging", "Устройство затяжки"), _M2)
_PRECAST = _Work(Text("Erecting precast units", "Монтаж сборных элементов"), _M3)
_HOOP_BARS = _Work(Text("Hoop bars in the units", "Кольцевая арматура элементов"), _KG)
_GROUTING = _Work(
    Text("Grouting behind the units (cl. 2.26)", "Заполнительная цементация (п. 2.26)"), _M2
)
_CONCRETE = _Work(Text("Placing concrete", "Укладка бетона"), _M3)

_NAME = Text("Work", "Наименование работ")
_PER_METRE = Text("Per metre", "На 1 м")
_PER_ROUND = Text("Per round of {advance} m", "На заходку {advance} м")
_AS_GIVEN = Text(" (as given)", " (по заданию)")
_NET = Text(
    "To the design outline, with no overbreak, rebound or laps. Counts are averages by length.",
    "По проектному контуру, без переборов, отскока и нахлёстов. Число штук — среднее по длине.",
)


def add_quantities(out: Outline, passport: Passport) -> None:
    lang, advance = out.lang, passport.details.get(ADVANCE.name)
    works: list[tuple[Phrase, str, float | None]] = [
        (out.say(work.name), out.say(work.unit), quantity)
        for work, quantity in _works(passport.option, passport.answer)
    ]
    works += [
        ((work["name"], Span(out.say(_AS_GIVEN), "quiet")), work["unit"], work["quantity"])
        for work in passport.details.get(OTHER_WORKS.name, ())
    ]
    columns = [
        Column(out.say(NUMBER_SIGN), 10, "center"),
        Column(out.say(_NAME), 90),
        Column(out.say(UNIT), 20, "center"),
        Column(out.say(_PER_METRE), 22, "right"),
    ]
    lengths = [1.0]
    if advance:
        columns.append(Column(out.say(_PER_ROUND, advance=advance), 33, "right"))
        lengths.append(advance)
    rows = [
        (
            str(count),
            name,
            unit,
            *(NO_VALUE if each is None else notation.number(each * x, lang) for x in lengths),
        )
        for count, (name, unit, each) in enumerate(works, 1)
    ]
    out.add(Table(columns, rows))
    out.remark(out.say(_NET))


def _works(option: Json, answer: Json) -> Iterator[tuple[_Work, float | None]]:
    if option["bolts"]:
        works = {
            _BOLTS: option["bolts_per_m"],
            _BOLT_STEEL: option["steel_kg_m"],
            _MESH: option["mesh_m2_m"],
            _SPRAYING: option["shotcrete_m2_m"],
            _SHOTCRETE: option["shotcrete_m3_m"],
        }
    elif option["frames_per_m"]:
        works = _frame_works(option)
    elif option["type"] == "precast":
        found = answer["result"]
        is_circle, diameter = found["outline_shape"] == "circle", answer["inputs"]["span_m"]
        behind = (
            math.pi * diameter if is_circle else found["roof_length_m"] + found["walls_length_m"]
        )
        works = {
            _PRECAST: option["concrete_m3_m"],
            _HOOP_BARS: option["steel_kg_m"],
            _GROUTING: behind,
        }
    else:
        works = {_CONCRETE: option["concrete_m3_m"]}
    yield _EXCAVATION, option["excavation_m3_m"]
    yield from ((work, quantity) for work, quantity in works.items() if quantity)
    if option["needs_straps"]:
        yield _STRAPS, None


def _frame_works(option: Json) -> dict[_Work, float | None]:
    frames = option["frames_per_m"]
    works = {
        _FRAMES: frames,
        _FRAME_STEEL: option["steel_kg_m"],
        _BRACES: (option["braces"] or 0) * frames,
        _LAGGING: option["lagging_m2_m"],
    }
    if area := provided(option, "foot_plate_area_cm2"):
        works[_Work(_GIVEN_PLATES.fill(area=area), _PIECES)] = 2 * frames
    elif area := option["foot_plate_area_cm2"]:
        works[_Work(_FOOT_PLATES.fill(area=math.ceil(area)), _PIECES)] = 2 * frames
    return works
