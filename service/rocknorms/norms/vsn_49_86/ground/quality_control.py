"""The tests and tolerances by which temporary support is accepted (section 5)."""

from dataclasses import replace

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Integer,
    Number,
    Output,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.formula import Formula
from rocknorms.calc.maths import ceil
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.vsn_49_86.fields import STABILITY_CATEGORY, WALL_HEIGHT
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.notices import warn_unused


def _amount(name: str, en: str, ru: str) -> Number:
    return Number(name, Text(en, ru), 0, 10_000_000, above_low=True, optional=True)


SHOTCRETE_AREA = _amount("shotcrete_area_m2", "Area of shotcrete", "Площадь набрызгбетона")
CONCRETE_VOLUME = _amount("concrete_volume_m3", "Volume of concrete", "Объём бетона")
CONCRETE_AREA = _amount("concrete_area_m2", "Area of concrete support", "Площадь бетонной крепи")
BOLT_COUNT = Integer("bolt_count", Text("Bolts", "Число анкеров"), 1, 10_000_000, optional=True)
GROUND_ZONES = Integer(
    "ground_zones",
    Text("Distinct zones of ground under shotcrete", "Число характерных участков с набрызгбетоном"),
    1,
    10_000,
    optional=True,
    clause="5.7",
    note=Text("Absent, one.", "Если не задано — один."),
)
MEASURED_THICKNESS = Number(
    "measured_thickness_m",
    Text("Least measured thickness of shotcrete", "Наименьшая замеренная толщина набрызгбетона"),
    0,
    3,
    optional=True,
    clause="5.3",
)
_AMOUNTS = (SHOTCRETE_AREA, CONCRETE_VOLUME, CONCRETE_AREA, BOLT_COUNT, GROUND_ZONES)


@formula("n", Text("Tests", "Число испытаний"), clause="5.7", errata=(errata.PART_LOTS,))
def tests_for(k: float, Q: Column, Q_0: float) -> Column:
    """`k` tests for each lot of `Q_0`, or part of one."""
    return k * ceil(Q / Q_0)


def _count(name: str, title: Text, clause: str, amount: Number, tests: int, lot: int) -> "_Count":
    quantity = replace(tests_for.quantity, title=title, clause=clause)
    result = Output(name, title, "integer", nullable=True, clause=clause, note=_without(amount))
    return result, Formula(tests_for.function, quantity, {}), amount.name, tests, lot


def _without(field: Number) -> Text:
    return Text(f"Null without {field.name}.", f"Null без {field.name}.")


# The result, its formula, the field that it counts from, and so many tests for each lot.
_Count = tuple[Output, Formula, str, int, int]
# fmt: off
_COUNTS = (
    _count("thickness_probes", Text("Probes of thickness", "Замеры толщины набрызгбетона"),
           "5.3", SHOTCRETE_AREA, 3, 100),
    _count("shotcrete_cubes", Text("Cubes of shotcrete", "Образцы-кубы набрызгбетона"),
           "5.7", SHOTCRETE_AREA, 3, 200),
    _count("adhesion_tests", Text("Tests of adhesion", "Испытания на сцепление с породой"),
           "5.7", GROUND_ZONES, 3, 1),
    _count("concrete_cubes", Text("Cubes of concrete", "Образцы-кубы бетона"),
           "5.7", CONCRETE_VOLUME, 3, 100),
    _count("nondestructive_tests",
           Text("Non-destructive tests, in place of cubes", "Неразрушающие испытания вместо кубов"),
           "5.7", CONCRETE_AREA, 30, 200),
    _count("mortar_cubes", Text("Cubes of mortar, at 7 days", "Образцы-кубы раствора, 7 сут"),
           "5.8", BOLT_COUNT, 3, 100),
    _count("pull_tests_at_7_days", Text("Pull tests at 7 days", "Выдёргивание анкеров, 7 сут"),
           "5.8", BOLT_COUNT, 3, 100),
    _count("pull_tests_at_design_age",
           Text("Pull tests at the design age", "Выдёргивание анкеров в расчётном возрасте"),
           "5.8", BOLT_COUNT, 3, 100),
)
# What is measured, the ending of its unit, the clause and the tolerance.
_TOLERANCES = (
    ("hole_depth", Text("depth of holes", "глубина шпуров"), "m", "5.4", 0.1),
    ("hole_direction", Text("direction of holes", "направление шпуров"), "deg", "5.4", 10),
    ("hole_spacing", Text("spacing of holes", "расстояние между шпурами"), "m", "5.4", 0.1),
    ("bolt_tension", Text("tension of mechanical bolts", "натяжение анкеров"), "kn", "5.4", 10),
    ("arch_spacing", Text("spacing of arches", "расстояние между арками"), "m", "5.5", 0.1),
)
# fmt: on
_DEVIATION = Text("Greatest deviation: {what}", "Наибольшее отклонение: {what}")
_TOLERANCE = Text("Tolerance: {what}", "Допуск: {what}")
_DEVIATIONS = tuple(
    Number(
        f"{name}_deviation_{unit}",
        _DEVIATION.fill(what=what),
        -18 * tolerance,
        18 * tolerance,
        optional=True,
        clause=clause,
    )
    for name, what, unit, clause, tolerance in _TOLERANCES
)
_TOLERANCE_RESULTS = tuple(
    Output(f"{name}_tolerance_{unit}", _TOLERANCE.fill(what=what), clause=clause)
    for name, what, unit, clause, _ in _TOLERANCES
)
HOLE_DEPTH, HOLE_DIRECTION, HOLE_SPACING, BOLT_TENSION, ARCH_SPACING = _CHECKS = tuple(
    Check(name, field.title, clause=field.clause, unit=field.unit)
    for (name, *_), field in zip(_TOLERANCES, _DEVIATIONS, strict=True)
)

_LEAST_LOCAL = Text(
    "Least local thickness of shotcrete", "Наименьшая местная толщина набрызгбетона"
)
_GAUGE_HEIGHT = Text("Height of the gauges on the walls", "Высота замерных точек на стенах")
LOCAL_THICKNESS = Check("local_thickness", _LEAST_LOCAL, clause="5.3", unit="m")
_MONITORING = {
    "daily-inspection": Text("daily visual inspection", "ежедневный визуальный осмотр"),
    "deformations": Text(
        "deformations measured at fault zones, on the walls and at the crown",
        "замеры деформаций в тектонических зонах, на стенах и в шелыге свода",
    ),
    "special-instruction": Text("by a special instruction", "по специальной инструкции"),
}
# Clause 5.6 stops at category IV; V can need no less.
_MONITORING_BY_CATEGORY = np.array(list(_MONITORING))[[0, 0, 1, 2, 2]]


@formula("h_min", _LEAST_LOCAL, clause="5.3", unit="m")
def least_local_thickness(h_k: Column) -> Column:
    return 0.7 * h_k


@formula("y", _GAUGE_HEIGHT, clause="5.6", unit="m")
def gauge_height(h_w: Column) -> Column:
    return 2 * h_w / 3


@calculator(
    "vsn-49-86/quality-control",
    Text("Quality control", "Контроль качества крепи"),
    Text(
        "The least numbers of samples and tests for given quantities, and the tolerances; checks "
        "measured deviations.",
        "Наименьшее число образцов и испытаний для заданных объёмов и допуски; проверка замеренных "
        "отклонений.",
    ),
    clauses="5.3–5.8",
    fields=(
        *_AMOUNTS,
        PROVIDED_THICKNESS.but(
            title=Text("Thickness of shotcrete in the design", "Проектная толщина набрызгбетона")
        ),
        MEASURED_THICKNESS,
        STABILITY_CATEGORY.but(optional=True),
        WALL_HEIGHT,
        *_DEVIATIONS,
    ),
    outputs=(
        *(count[0] for count in _COUNTS),
        Output(
            "least_local_thickness_m",
            _LEAST_LOCAL,
            nullable=True,
            clause="5.3",
            note=_without(PROVIDED_THICKNESS),
        ),
        *_TOLERANCE_RESULTS,
        Output(
            "monitoring",
            Text("Monitoring of the support", "Контроль состояния крепи"),
            "choice",
            nullable=True,
            clause="5.6",
            options=_MONITORING,
        ),
        Output(
            "gauge_height_m",
            _GAUGE_HEIGHT,
            nullable=True,
            clause="5.6",
            note=Text("In category III; otherwise null.", "Для III категории; иначе null."),
        ),
    ),
    example={
        "shotcrete_area_m2": 1250,
        "bolt_count": 740,
        "provided_thickness_m": 0.06,
        "measured_thickness_m": 0.045,
        "stability_category": "III",
        "wall_height_m": 4,
        "hole_depth_deviation_m": -0.05,
    },
)
def quality_control(sheet: Sheet, case: Case) -> None:
    one_zone = case.given(SHOTCRETE_AREA.name) & ~case.given(GROUND_ZONES.name)
    case = case.with_(ground_zones=np.where(one_zone, 1, case.ground_zones))
    for result, counted, field, tests, lot in _COUNTS:
        with sheet.only(case.given(field)):
            count = sheet.step(counted, k=tests, Q=getattr(case, field), Q_0=lot)
            sheet.result(None, **{result.name: count})

    measured = case.given(MEASURED_THICKNESS.name)
    reason = Text("to check the measured thickness", "для проверки замеренной толщины")
    sheet.require(case, PROVIDED_THICKNESS.name, reason, measured)
    with sheet.only(case.given(PROVIDED_THICKNESS.name)):
        least = sheet.step(least_local_thickness, h_k=case.provided_thickness_m)
        sheet.result(least_local_thickness_m=least)
        sheet.check(LOCAL_THICKNESS, least, case.measured_thickness_m, measured)

    rows = zip(_TOLERANCES, _DEVIATIONS, _TOLERANCE_RESULTS, _CHECKS, strict=True)
    for (*_, tolerance), deviation, result, check in rows:
        sheet.result(None, **{result.name: float(tolerance)})
        found = np.abs(getattr(case, deviation.name))
        sheet.check(check, found, tolerance, case.given(deviation.name))

    category = case.stability_category
    sheet.result(category.codes >= 0, monitoring=_MONITORING_BY_CATEGORY[category.codes])
    with sheet.only(category.is_("III") & case.given(WALL_HEIGHT.name)):
        sheet.result(gauge_height_m=sheet.step(gauge_height, h_w=case.wall_height_m))
    elsewhere = Text("outside category III", "вне III категории")
    warn_unused(sheet, case, WALL_HEIGHT.name, elsewhere, ~category.is_("III"))
