"""What the section returns: enough for a drawing and for the passport of Appendix 7."""

from collections.abc import Sequence

import numpy as np

from rocknorms.calc import Output, Sheet, Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.ground.bolt_fields import BOLT_TYPE
from rocknorms.norms.vsn_49_86.ground.outline import OUTLINE_RESULTS
from rocknorms.norms.vsn_49_86.ground.pressure import ROCK_PRESSURE_RESULTS
from rocknorms.norms.vsn_49_86.ground.support_type import TYPE_RESULTS
from rocknorms.norms.vsn_49_86.linings.results import CLOSED_RESULT, NODES_RESULT
from rocknorms.norms.vsn_49_86.section.groups import CALLED, OPTION_TYPES
from rocknorms.norms.vsn_49_86.section.option import STATUSES

SHOTCRETE_VOLUME = Text("Shotcrete per metre", "Объём набрызгбетона на 1 м")
_UTILISATION = Text("Utilisation", "Коэффициент использования")


def _borrowed(group: str, *names: str) -> tuple[Output, ...]:
    outputs = {output.name: output for output in CALLED[group].outputs}
    return tuple(outputs[name].but(nullable=True, note=None) for name in names)


def _size(name: str, en: str, ru: str, symbol: str = "") -> Output:
    return Output(name, Text(en, ru), nullable=True, symbol=symbol)


_POINT = (
    Output("x_m", Text("From the axis", "От оси"), symbol="x"),
    Output("y_m", Text("Above the floor", "От подошвы"), symbol="y"),
)
_SHARED_SIZES = (
    _size("spacing_m", "Spacing of the bolts or frames", "Шаг анкеров или рам", "a"),
    _size(
        "thickness_m",
        "Thickness of the lining, or of shotcrete in the roof",
        "Толщина крепи или набрызгбетона в своде",
        "h_k",
    ),
    _size(
        "steel_kg_m",
        "Bolts, frames or hoop bars per metre",
        "Масса анкеров, рам или арматуры на 1 м",
    ),
)
_BOLT_SIZES = (
    Output(BOLT_TYPE.name, BOLT_TYPE.title, "choice", nullable=True, options=BOLT_TYPE.options),
    *_borrowed(
        "bolts", "length_m", "bar_diameter_mm", "bolts_per_row", "bolts_per_m", "needs_straps"
    ),
    _borrowed("wall_bolts", "bolts_per_row")[0].but(name="wall_bolts_per_row"),
    _size("wall_bar_diameter_mm", "Bar of the bolts in high walls", "Диаметр анкеров высоких стен"),
    *_borrowed("shotcrete", "wall_thickness_m"),
    _size("mesh_m2_m", "Mesh per metre", "Площадь сетки на 1 м"),
    _size("shotcrete_m2_m", "Area of shotcrete per metre", "Площадь набрызгбетона на 1 м"),
    Output(
        "shotcrete_m3_m",
        SHOTCRETE_VOLUME,
        nullable=True,
        note=Text("With no rebound or overbreak.", "Без отскока и переборов."),
    ),
)
_FRAME_SIZES = (
    *_borrowed("steel_arch", "profile", "profile_height_mm", "brace_spacing_m", "braces"),
    *_borrowed("steel_arch", "lagging_thickness_m", "foot_plate_area_cm2"),
    *_borrowed("lattice_arch", "chord_diameter_mm", "diagonal_diameter_mm"),
    *_borrowed("precast", "reinforcement_cm2_m", "concrete_m3_m"),
    CLOSED_RESULT.but(nullable=True),
)
# What the frames' calculators return under the same names.
FRAME_VALUES = tuple(output.name for output in (*_SHARED_SIZES, *_FRAME_SIZES))

_OPTION = (
    TYPE_RESULTS[0].but(options=OPTION_TYPES),
    Output("status", Text("Status", "Итог"), "choice", options=STATUSES),
    TYPE_RESULTS[1],
    Output("needs", Text("Fields that it still needs", "Недостающие поля"), "texts"),
    Output("reasons", Text("Why it is not fully checked", "Почему проверен не полностью"), "texts"),
    Output(
        "governing_check", Text("Governing check", "Определяющая проверка"), "text", nullable=True
    ),
    Output("utilisation", _UTILISATION, nullable=True),
    *_SHARED_SIZES,
    *_BOLT_SIZES,
    *_FRAME_SIZES,
    _size("girder_depth_m", "Depth of the girder", "Высота сечения каркаса"),
    _size("frames_per_m", "Frames per metre", "Число рам на 1 м"),
    _size("lagging_m2_m", "Lagging per metre", "Площадь затяжки на 1 м"),
    OUTLINE_RESULTS[-1].but(
        note=Text(
            "Within the outline; for steel frames, within their polygon.",
            "В пределах контура; для металлических рам — в пределах их многоугольника.",
        )
    ),
    Output(
        "checks",
        Text("Checks, each where it is worst", "Проверки, каждая в наихудшем месте"),
        "list",
        items=(
            Output("id", Text("Code", "Код"), "text"),
            Output("title", Text("Check", "Проверка"), "text"),
            Output("clause", Text("Clause", "Пункт"), "text"),
            Output("demand", Text("Demand", "Требуется"), nullable=True),
            Output("capacity", Text("Capacity", "Обеспечено")),
            Output("unit", Text("Unit", "Единица"), "text"),
            Output("utilisation", _UTILISATION, nullable=True),
            Output("ok", Text("Holds", "Выполнена"), "flag"),
        ),
    ),
    Output(
        "bolts",
        Text("Bolts of one row", "Анкеры одного ряда"),
        "list",
        items=(
            *_POINT,
            Output("end_x_m", Text("Far end, from the axis", "Конец, от оси"), symbol="x_1"),
            Output("end_y_m", Text("Far end, above the floor", "Конец, от подошвы"), symbol="y_1"),
        ),
    ),
    NODES_RESULT.but(
        items=tuple(item.but(nullable=True) for item in NODES_RESULT.items),
        note=Text(
            "The axis of the frame, placed in the outline. A steel axis lies on the outline, and "
            "its forces are those in one frame.",
            "Ось крепи в координатах контура. Ось стальной крепи принята по контуру; усилия в ней "
            "даны на одну раму.",
        ),
    ),
    Output(
        "requests",
        Text("Requests that give the full answers", "Запросы, дающие полные ответы"),
        "json",
        note=Text("Each has a calculator and its inputs.", "В каждом — расчёт и исходные данные."),
    ),
)
DRAWN_RESULTS = (
    Output(
        "options",
        Text("Types of support", "Варианты крепи"),
        "list",
        items=_OPTION,
        note=Text(
            "Sizes that a type lacks are null. Bolts are rounded to 0.1 m, their spacing to "
            "0.05 m and shotcrete to 0.01 m, on the safe side.",
            "Размеры, которых у типа нет, равны null. Длина анкеров округлена в запас до 0,1 м, "
            "шаг — до 0,05 м, толщина набрызгбетона — до 0,01 м.",
        ),
    ),
    Output(
        "outline",
        Text("Outline of the excavation", "Контур выработки"),
        "list",
        items=_POINT,
        note=Text("Clockwise; the last point joins the first.", "По часовой стрелке, замкнутый."),
    ),
    Output(
        "zone_outline",
        Text("Edge of the loosened zone", "Граница зоны обрушения"),
        "list",
        items=_POINT,
        note=Text(
            "From left to right; a sketch, since the norm fixes only its height and span.",
            "Слева направо; схематично: нормы задают только высоту и пролёт.",
        ),
    ),
)
RESULTS = (*ROCK_PRESSURE_RESULTS, *OUTLINE_RESULTS, *DRAWN_RESULTS)


def set_records(sheet: Sheet, outputs: Sequence[Output], records: Sequence[Json]) -> None:
    """Set results from one plain object for each row; what it lacks is null or empty."""
    for output in outputs:
        values = [record.get(output.name) for record in records]
        if output.kind == "list":
            lists = [items or [] for items in values]
            part = sheet.part(np.repeat(np.arange(len(lists)), [len(items) for items in lists]))
            set_records(part, output.items, [item for items in lists for item in items])
            sheet.result(None, **{output.name: part})
        else:
            dtype = float if output.kind in ("number", "integer") else object
            column = np.fromiter((np.nan if x is None else x for x in values), dtype, len(values))
            present = np.array([x is not None for x in values], dtype=bool)
            sheet.result(present, **{output.name: column})
