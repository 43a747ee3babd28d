"""Any plane frame on springs that take no tension: the norm's mainframe programs (4.16, 4.18)."""

import math
from collections.abc import Mapping

import numpy as np

from rocknorms.calc import (
    Case,
    Choice,
    Flag,
    Notice,
    Number,
    Output,
    Refusal,
    Sheet,
    Text,
    calculator,
)
from rocknorms.mechanics import FIXED, PINNED, Frame, Solution, Support, ground_load
from rocknorms.mechanics.shapes import Vectors
from rocknorms.norms.vsn_49_86.linings.outline import OUTLINE_FIELDS, read_outline
from rocknorms.norms.vsn_49_86.linings.results import (
    ELEMENTS,
    SKETCH_ELEMENTS,
    SOLUTION_RESULTS,
    X,
    Y,
    report_solution,
    solve_to_accuracy,
    solving,
)
from rocknorms.norms.vsn_49_86.linings.subgrade import FOOT_SUBGRADE, FOOT_WIDTH, SUBGRADE
from rocknorms.norms.vsn_49_86.notices import UNUSED_INPUT, warn_unused

MAX_PRESSURE_KPA = 5000
_STIFFEST_GROUND_KN_M3 = 1e8
_NO_FORCE_KN = 1e-6
_FOR_ELASTIC_FEET = Text("for elastic feet", "для упругих пят")
_UNLESS_ELASTIC = Text("unless the feet are elastic", "если пяты не упругие")
_WHEN_CLOSED = Text("for a closed frame", "для замкнутой крепи")
_UNLESS_RING = Text("except for a ring", "для форм, отличных от кольца")
_NO_FLOOR = Text("where nothing faces down", "если нет элементов, обращённых вниз")


def _pressure(name: str, title: Text, note: Text, optional: bool = True) -> Number:
    return Number(name, title, 0, MAX_PRESSURE_KPA, optional=optional, note=note)


_STIFFNESS_FIELDS = (
    Number(
        "axial_stiffness_kn",
        Text("Axial stiffness per metre of tunnel", "Жёсткость на сжатие на 1 м туннеля"),
        1e3,
        1e10,
        symbol="EA",
    ),
    Number(
        "bending_stiffness_knm2",
        Text("Bending stiffness per metre of tunnel", "Жёсткость на изгиб на 1 м туннеля"),
        1,
        1e8,
        symbol="EI",
    ),
    Number(
        "subgrade_kn_m3",
        SUBGRADE,
        0,
        _STIFFEST_GROUND_KN_M3,
        symbol="K",
        clause="4.22",
        note=Text("0 for no ground reaction.", "0 — без отпора породы."),
    ),
)
_LOAD_FIELDS = (
    _pressure(
        "vertical_kpa",
        Text("Vertical pressure", "Вертикальное давление"),
        Text(
            "On the plan of the roof. No load factor is applied to any load.",
            "На горизонтальную проекцию кровли. Коэффициенты надёжности к нагрузкам не вводятся.",
        ),
        optional=False,
    ),
    _pressure(
        "horizontal_kpa",
        Text("Horizontal pressure", "Горизонтальное давление"),
        Text("On both sides, over the full height.", "С обеих сторон, на всю высоту."),
        optional=False,
    ),
    Number(
        "self_weight_kn_m",
        Text("Self weight per metre of axis", "Собственный вес на 1 м оси"),
        0,
        200,
        default=0,
    ),
    _pressure(
        "vertical_right_kpa",
        Text("Vertical pressure at the right edge", "Вертикальное давление у правого края"),
        Text(
            "The pressure then runs linearly from vertical_kpa at the left edge (3.8).",
            "Давление меняется линейно от vertical_kpa у левого края (п. 3.8).",
        ),
    ),
    _pressure(
        "horizontal_right_kpa",
        Text("Horizontal pressure on the right", "Горизонтальное давление справа"),
        Text("horizontal_kpa then acts on the left (3.8).", "Слева — horizontal_kpa (п. 3.8)."),
    ),
    _pressure(
        "floor_kpa",
        Text("Pressure from the floor", "Давление со стороны подошвы"),
        Text("Upward, on the plan of the invert.", "Вверх, на горизонтальную проекцию лотка."),
    ),
)
_SUPPORT_FIELDS = (
    Choice(
        "feet",
        Text("Feet of an open frame", "Пяты разомкнутой крепи"),
        {
            "pinned": Text("pinned", "шарнирные"),
            "fixed": Text("fixed", "защемлённые"),
            "elastic": Text("elastic", "упругие"),
        },
        optional=True,
        note=Text(
            "Absent, pinned. An elastic foot settles and turns on its width, but does not slide.",
            "Если не заданы — шарнирные. Упругая пята оседает и поворачивается, но не скользит.",
        ),
    ),
    Number(
        "foot_subgrade_kn_m3",
        FOOT_SUBGRADE,
        100,
        10 * _STIFFEST_GROUND_KN_M3,
        optional=True,
        symbol="K_п",
        clause="4.22",
    ),
    FOOT_WIDTH,
    Flag(
        "invert_held",
        Text("The ring's lowest point cannot slide", "Нижняя точка кольца не скользит"),
        optional=True,
        note=Text(
            "Radial springs cannot stop a ring that an uneven vertical pressure turns.",
            "Радиальный отпор не мешает кольцу повернуться при неравномерном давлении сверху.",
        ),
    ),
)
SUPPORTS_RESULT = Output(
    "supports",
    Text("Forces from the supports on the frame", "Реакции опор"),
    "list",
    items=(
        X,
        Y,
        Output("horizontal_kn", Text("To the right", "Горизонтальная, вправо"), symbol="H"),
        Output("vertical_kn", Text("Upward", "Вертикальная, вверх"), symbol="V"),
        Output(
            "couple_knm", Text("Anticlockwise couple", "Момент против часовой стрелки"), symbol="M"
        ),
    ),
)

RING_TURNS = Refusal(
    "mechanism",
    Text(
        "{field} makes the load turn the ring, and radial springs cannot stop that. If friction "
        "or a key holds the ring, set invert_held.",
        "При таком {field} нагрузка поворачивает кольцо, чему радиальный отпор не препятствует. "
        "Если кольцо удерживается трением или упором, задайте invert_held.",
    ),
    "3.8",
)
FOOT_LIFTS = Notice(
    "foot_in_tension",
    Text(
        "A foot is pulled down with {force} kN. These forces hold only if it is anchored.",
        "Пяту удерживает от отрыва сила {force} кН. Усилия верны, только если она заанкерена.",
    ),
    clause="4.4",
)


def _read_supports(sheet: Sheet, case: Case, closed: bool) -> Support | None:
    """What holds each foot, or a ring's lowest point."""
    is_ring, elastic = case.shape.is_("ring"), case.feet.is_("elastic") & (not closed)
    warn_unused(sheet, case, "invert_held", _UNLESS_RING, ~is_ring)
    warn_unused(sheet, case, "feet", _WHEN_CLOSED, sheet.active & closed)
    for field in ("foot_subgrade_kn_m3", "foot_width_m"):
        sheet.require(case, field, _FOR_ELASTIC_FEET, elastic)
        warn_unused(sheet, case, field, _UNLESS_ELASTIC, ~elastic)
    uneven = case.given("vertical_right_kpa") & (case.vertical_right_kpa != case.vertical_kpa)
    sheet.refuse(RING_TURNS, "vertical_right_kpa", is_ring & uneven & ~case.invert_held)
    sheet.gate()
    if closed:
        return Support(math.inf, 0) if is_ring[0] and case.invert_held[0] else None
    if elastic[0]:
        modulus, width = case.foot_subgrade_kn_m3[0], case.foot_width_m[0]
        return Support(math.inf, modulus * width, modulus * width**3 / 12)
    return FIXED if case.feet.is_("fixed")[0] else PINNED


def _report_supports(sheet: Sheet, solution: Solution, supports: Mapping[int, Support]) -> None:
    nodes = list(supports)
    horizontal, vertical, couple = solution.support_forces[nodes].T + 0.0
    part = sheet.part(np.zeros(len(nodes), dtype=np.intp))
    part.result(x_m=solution.axis.x[nodes] + 0.0, y_m=solution.axis.y[nodes])
    part.result(horizontal_kn=horizontal, vertical_kn=vertical, couple_knm=couple)
    sheet.result(supports=part)
    if (pull := -vertical.min(initial=0)) > _NO_FORCE_KN:
        sheet.warn(FOOT_LIFTS, force=float(f"{pull:.3g}"))


@calculator(
    "vsn-49-86/frame",
    Text("Frame bedded in the ground", "Рама в упругой среде"),
    Text(
        "Moments, thrusts, shears, displacements and ground reaction of a ring, an arch or any "
        "polyline on springs that take no tension, per metre of tunnel. First-order theory: it "
        "checks neither strength nor buckling.",
        "Моменты, нормальные и поперечные силы, смещения и отпор для кольца, свода или ломаной на "
        "односторонних упругих опорах, на 1 м туннеля. Расчёт по недеформированной схеме: "
        "прочность и устойчивость не проверяются.",
    ),
    clauses="3.8, 4.4, 4.16, 4.18",
    fields=(*OUTLINE_FIELDS, *_STIFFNESS_FIELDS, *_LOAD_FIELDS, *_SUPPORT_FIELDS, ELEMENTS),
    outputs=(*SOLUTION_RESULTS, SUPPORTS_RESULT),
    example={
        "shape": "ring",
        "radius_m": 1.9,
        "hinges_deg": [30, 90, 150],
        "axial_stiffness_kn": 7_000_000,
        "bending_stiffness_knm2": 23_345,
        "subgrade_kn_m3": 502_000,
        "vertical_kpa": 34.2,
        "horizontal_kpa": 5.28,
        "self_weight_kn_m": 6,
    },
    row_by_row=True,
    max_rows=100,
)
def frame(sheet: Sheet, case: Case) -> None:
    def given(name: str) -> float | None:
        return float(getattr(case, name)[0]) if case.given(name)[0] else None

    outline = read_outline(sheet, case)
    sketch = outline(SKETCH_ELEMENTS)
    support = _read_supports(sheet, case, sketch.closed)
    if given("floor_kpa") and sketch.chords.real.min() >= 0:
        sheet.warn(UNUSED_INPUT, field="floor_kpa", reason=_NO_FLOOR)

    def model(elements: int) -> tuple[Frame, Vectors]:
        axis = outline(elements)
        held = [int(axis.y.argmin())] if axis.closed else [0, -1]
        supports = dict.fromkeys(held, support) if support else {}
        load = ground_load(
            axis,
            case.vertical_kpa[0],
            case.horizontal_kpa[0],
            case.self_weight_kn_m[0],
            vertical_right=given("vertical_right_kpa"),
            horizontal_right=given("horizontal_right_kpa"),
            floor=given("floor_kpa") or 0,
        )
        axial, bending = case.axial_stiffness_kn[0], case.bending_stiffness_knm2[0]
        return Frame(axis, axial, bending, case.subgrade_kn_m3[0], supports), load

    hinges = "points" if case.shape.is_("polyline")[0] else "hinges_deg"
    with solving(sheet, hinges if sketch.hinges else "subgrade_kn_m3"):
        solution = solve_to_accuracy(sheet, case, model)
    report_solution(sheet, solution, "4.16")
    _report_supports(sheet, solution, model(solution.axis.elements)[0].supports)
