"""What precast and monolithic linings share: material, loads, and the search for a thickness."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from rocknorms.calc import (
    Case,
    Classes,
    Column,
    Notice,
    Number,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Table,
    Text,
    formula,
)
from rocknorms.calc.sheet import SUPPLIED, AllRefused
from rocknorms.calc.verdict import judge
from rocknorms.norms import concrete
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.vsn_49_86.fields import F_MASS, GRAVITY, SELF_WEIGHT_FACTOR, SPECIFIC_SUBGRADE
from rocknorms.norms.vsn_49_86.linings.frame import MAX_PRESSURE_KPA
from rocknorms.norms.vsn_49_86.linings.subgrade import BACKFILL_FACTOR

Design = Callable[[Sheet, Case, Column], None]

_THICKEST_TRIED_M = 1.0
_STEPS_PER_M = 20
# A thicker lining is no longer a bar.
_MOST_OF_SPAN = 0.25

_THICKNESS = Text("Thickness of the lining", "Толщина крепи")
_CONCRETE = Text("Concrete per metre of tunnel", "Объём бетона на 1 м туннеля")
_LEAST_PASSING = Text(
    "The least that passes, in steps of 0.05 m", "Наименьшая достаточная, кратно 0,05 м"
)
_THICKEST_TRIED = Text("The thickest tried", "Наибольшая из рассмотренных")

CONCRETE_CLASS = concrete.CONCRETE_CLASS.but(
    options={
        name: title
        for name, title in concrete.CONCRETE_CLASS.options.items()
        if float(name[1:]) <= 60
    },
    default="B15",
)
CONCRETE_DENSITY = Number(
    "concrete_density_t_m3", Text("Density of concrete", "Плотность бетона"), 1.5, 3, default=2.5
)


def supplied_property(name: str, low: float, high: float) -> Number:
    quantity = concrete.CONCRETE_TABLE.gives[name]
    note = Text("Replaces the value of the class.", "Заменяет значение по классу бетона.")
    return Number(name, quantity.title, low, high, optional=True, symbol=quantity.symbol, note=note)


LOAD_FIELDS = (
    Number(
        "design_vertical_kpa",
        Text("Design vertical pressure", "Расчётное вертикальное горное давление"),
        0.1,
        MAX_PRESSURE_KPA,
        symbol="g_qz",
        clause="4.2",
    ),
    Number(
        "design_horizontal_kpa",
        Text("Design horizontal pressure", "Расчётное горизонтальное горное давление"),
        0,
        MAX_PRESSURE_KPA,
        symbol="g_qx",
        clause="4.2",
    ),
    SPECIFIC_SUBGRADE,
    F_MASS.but(
        optional=True,
        clause="4.4",
        note=Text(
            "Below 1 the ground's reaction is not counted. Absent, it is counted.",
            "При значении менее 1 отпор породы не учитывается. Если не задан — учитывается.",
        ),
    ),
    BACKFILL_FACTOR,
)
MATERIAL_FIELDS = (
    PROVIDED_THICKNESS.but(
        low=0.08,
        symbol="h_k",
        note=Text(
            "Absent, the least that passes is found.",
            "Если не задана, подбирается наименьшая достаточная.",
        ),
    ),
    Number(
        "min_thickness_m",
        Text("Thinnest lining to consider", "Наименьшая толщина при подборе"),
        0.08,
        _THICKEST_TRIED_M,
        default=0.2,
        note=Text(
            "Only without provided_thickness_m. The norm sets none; the default is the thinnest "
            "in its examples.",
            "Только без provided_thickness_m. Нормы её не ограничивают; по умолчанию — "
            "наименьшая из встречающихся в их примерах.",
        ),
    ),
    CONCRETE_CLASS,
    supplied_property("compressive_strength_mpa", 1, 35),
    supplied_property("modulus_mpa", 1000, 60_000),
    CONCRETE_DENSITY,
)
LINING_RESULTS = (
    Output(
        "thickness_m",
        _THICKNESS,
        nullable=True,
        symbol="h_k",
        clause="4.20",
        note=Text(
            "Null where none passes; the other results are then for the thickest tried.",
            "Null, если не проходит никакая; остальные результаты — для наибольшей рассмотренной.",
        ),
    ),
    Output("concrete_m3_m", _CONCRETE, symbol="V"),
)
THICKNESS = Quantity("h_k", _THICKNESS, clause="4.20", unit="m")

STRUCTURES = Classes(
    "structure",
    Text("Structure", "Конструкция"),
    {
        "concrete": Text("plain concrete", "бетонные"),
        "precast": Text("precast reinforced concrete", "железобетонные сборные"),
        "steel": Text("steel", "стальные"),
    },
)
CONDITION_FACTOR_TABLE = Table(
    "vsn-49-86/table-4",
    Text("Table 4", "Табл. 4"),
    Text("Working condition factor", "Коэффициент условий работы"),
    axes=(STRUCTURES,),
    gives={
        "condition_factor": Quantity(
            "γ_c", Text("Working condition factor", "Коэффициент условий работы"), clause="4.2"
        )
    },
    cells=[1.0, 1.1, 1.0],
)

TOO_THICK = Refusal(
    "out_of_scope",
    Text(
        "{field} is {thickness} m, over a quarter of the span: such a lining is not a frame.",
        "Поле {field} равно {thickness} м — больше четверти пролёта: крепь уже не стержень.",
    ),
    "4.16",
)
NO_THICKNESS = Notice(
    "no_thickness_passes",
    Text(
        "No thickness up to {thickness} m passes; the results are for that thickness. Take a "
        "stronger concrete, a rounder section or another kind of support.",
        "Никакая толщина до {thickness} м не проходит; результаты даны для этой толщины. Нужен "
        "более прочный бетон, более округлое сечение или другой тип крепи.",
    ),
    clause="4.20",
)
AT_THE_MINIMUM = Notice(
    "thinnest_tried",
    Text(
        "min_thickness_m, {thickness} m, sets the thickness. The norm has no such limit: choose "
        "it for casting and erection.",
        "Толщину определяет min_thickness_m, {thickness} м. В нормах такого ограничения нет: "
        "назначьте его по условиям изготовления и монтажа.",
    ),
    clause="4.20",
)


@formula("g", Text("Design self weight", "Расчётный собственный вес"), clause="4.2", unit="kN/m")
def self_weight(h_k: Column, rho: Column) -> Column:
    return SELF_WEIGHT_FACTOR * h_k * rho * GRAVITY


@formula("V", _CONCRETE, clause="4.20", unit="m³/m")
def concrete_volume(s: Column | float, h_k: Column) -> Column:
    return s * h_k


def concrete_property(sheet: Sheet, case: Case, name: str) -> Column:
    supplied = getattr(case, name)
    return sheet.look_up(
        concrete.CONCRETE_TABLE, case.concrete_class, gives=name, supplied=supplied
    )


def condition_factor(sheet: Sheet, structure: str) -> Column:
    row = list(STRUCTURES.options).index(structure)
    return sheet.look_up(CONDITION_FACTOR_TABLE, np.full(sheet.size, row))


def choose_thickness(sheet: Sheet, case: Case, design: Design) -> Column:
    """The provided thickness, or else the least at which `design` passes. For one row."""
    provided, thickest = case.provided_thickness_m, _MOST_OF_SPAN * float(case.span_m[0])
    sheet.refuse(TOO_THICK, "provided_thickness_m", provided > thickest, thickness=provided)
    sheet.gate()
    if case.given("provided_thickness_m")[0]:
        sheet.result(thickness_m=provided)
        return sheet.state(THICKNESS, provided, SUPPLIED)

    thinnest = float(case.min_thickness_m[0])
    sheet.refuse(TOO_THICK, "min_thickness_m", case.min_thickness_m > thickest, thickness=thinnest)
    sheet.gate()
    steps = np.arange(1, _THICKEST_TRIED_M * _STEPS_PER_M + 1) / _STEPS_PER_M
    tried = [thinnest, *steps[(steps > thinnest) & (steps <= thickest)].tolist()]
    found = _least_passing(case, design, tried)
    if found is None:
        sheet.warn(NO_THICKNESS, thickness=tried[-1])
        return sheet.state(THICKNESS, tried[-1], _THICKEST_TRIED)
    if found == thinnest:
        sheet.warn(AT_THE_MINIMUM, thickness=found)
    sheet.result(thickness_m=found)
    return sheet.state(THICKNESS, found, _LEAST_PASSING)


def _least_passing(case: Case, design: Design, thicknesses: list[float]) -> float | None:
    """Failing that, the least that fails no check. A thicker lining is not always a better one."""
    undecided = []
    for thickness in thicknesses:
        trial = Sheet(1)
        with suppress(AllRefused):
            design(trial, case, np.array([thickness]))
        passed, failed = judge(trial)
        if passed[0]:
            return thickness
        if not (failed[0] or trial.refused[0]):
            undecided.append(thickness)
    return min(undecided, default=None)
