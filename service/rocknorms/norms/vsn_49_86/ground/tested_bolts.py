"""A pattern of bolts whose capacity is known from tests (Appendix 2, I)."""

from dataclasses import replace

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Notice,
    Output,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import sqrt
from rocknorms.norms.vsn_49_86.fields import (
    GRAVITY,
    PROVIDED_SPACING,
    ROCK_PRESSURE_FIELDS,
    SECTION_FORM,
    STABILITY_CATEGORY,
)
from rocknorms.norms.vsn_49_86.ground import bolt_fields, errata, pattern
from rocknorms.norms.vsn_49_86.ground.bar import NO_PATTERN, check_detailing, count_steel, size_bar
from rocknorms.norms.vsn_49_86.ground.outline import find_outline, is_circle
from rocknorms.norms.vsn_49_86.ground.pressure import (
    ROCK_PRESSURE_RESULTS,
    RockPressure,
    find_rock_pressure,
)

_CLAUSE = "App. 2, I"
_CATEGORY_III_FROM_F = 5

_BOLTED_COHESION = Text("Cohesion of the bolted rock", "Сцепление заанкерованной породы")

LENGTH = replace(pattern.LENGTH, clause=_CLAUSE)
SPACING_BY_ROCK = replace(pattern.SPACING_BY_ROCK, clause=_CLAUSE)
ARCH_FORMS = Check(
    "arch_forms",
    Text("A bolted arch can form: δ < 1", "Породно-анкерный свод образуется: δ < 1"),
    clause=_CLAUSE,
    strict=True,
)
USE_THE_MAIN_TEXT = Refusal(
    "out_of_scope",
    Text(
        "{field}: Appendix 2, I covers categories I and II, and III from f_mass 5. "
        "Use vsn-49-86/bolts.",
        "{field}: прил. 2, I распространяется на категории I и II, а на III — при f_mass от 5. "
        "Используйте vsn-49-86/bolts.",
    ),
    _CLAUSE,
)
ENDS_INSIDE_ZONE = Notice(
    "bolt_ends_inside_zone",
    Text(
        "Bolts of {length} m end inside the loosened zone of {zone} m: they knit an arch, and "
        "do not hang it from sound rock.",
        "Анкеры длиной {length} м не выходят за нарушенную зону глубиной {zone} м: они образуют "
        "свод, но не подвешивают его к ненарушенному массиву.",
    ),
    clause=_CLAUSE,
)
WEIGHT_EXCEEDS_CAPACITY = Notice(
    "zone_outweighs_bolt",
    Text(
        "The zone puts {force} kN on a bolt of {capacity} kN. Appendix 2 relies on the arch and "
        "does not check this; formula (10) of the main text would fail.",
        "Вес зоны на один анкер {force} кН при несущей способности {capacity} кН. Прил. 2 "
        "рассчитывает на свод и этого не проверяет; условие (10) основного текста не выполнено.",
    ),
    clause=_CLAUSE,
)


@formula(
    "a", pattern.BY_ROCK_TITLE, clause=_CLAUSE, number="1", unit="m", errata=(errata.LEAST_SPACING,)
)
def spacing_by_zone(h_q1: Column, c: Column, g_qz: Column) -> Column:
    return h_q1 / 3 * sqrt(c / g_qz)


@formula("c_1", _BOLTED_COHESION, clause=_CLAUSE, number="4", unit="kPa")
def bolted_cohesion(c: Column, N_a: Column, a: Column) -> Column:
    return c + N_a / a**2


@formula(
    "δ", Text("Load over cohesion", "Отношение нагрузки к сцеплению"), clause=_CLAUSE, number="3"
)
def load_ratio(k_b: Column, g_qz: Column, c_1: Column) -> Column:
    return k_b * g_qz / c_1


@formula("l_a", pattern.LENGTH_TITLE, clause=_CLAUSE, number="2", unit="m")
def arch_length(a: Column, b: Column, delta: Column) -> Column:
    return (a + b * delta) / (1 - delta)


def _find_length(sheet: Sheet, case: Case, pressure: RockPressure, c: Column, a: Column) -> Column:
    """The provided length, or else that of formula (2); NaN where neither exists."""
    c_1 = sheet.step(bolted_cohesion, c=c, N_a=case.bolt_capacity_kn, a=a)
    k_b = pattern.find_form_factor(sheet, case)
    delta = sheet.step(load_ratio, k_b=k_b, g_qz=pressure.design_vertical, c_1=c_1)
    sheet.check(ARCH_FORMS, delta, 1, delta >= 1)
    needed = sheet.step(arch_length, a=a, b=case.span_m, delta=delta, where=delta < 1)
    sheet.result(bolted_cohesion_kpa=c_1)
    sheet.result(delta < 1, length_m=needed)

    provided = case.given("provided_length_m")
    sheet.check(LENGTH, np.where(delta < 1, needed, np.inf), case.provided_length_m, provided)
    length = np.where(provided, case.provided_length_m, needed)
    sheet.result(provided | (delta < 1), adopted_length_m=length)
    zone = pressure.zone_height
    sheet.warn(ENDS_INSIDE_ZONE, length <= zone, length=length, zone=zone)
    return length


@calculator(
    "vsn-49-86/tested-bolts",
    Text("Rock bolts of tested capacity", "Анкерная крепь по данным испытаний"),
    Text(
        "Spacing and length that form a bolted arch in stable rock, from pull tests.",
        "Шаг и длина анкеров, образующих породно-анкерный свод в устойчивых породах, по данным "
        "натурных испытаний.",
    ),
    clauses="2.4–2.8, 4.6, App. 2, I",
    fields=(
        *ROCK_PRESSURE_FIELDS,
        SECTION_FORM,
        STABILITY_CATEGORY,
        bolt_fields.BOLT_CAPACITY,
        bolt_fields.COHESION,
        bolt_fields.BOLT_TYPE,
        bolt_fields.STEEL_STRENGTH,
        PROVIDED_SPACING,
        bolt_fields.PROVIDED_LENGTH,
        bolt_fields.PROVIDED_BAR_DIAMETER,
        *bolt_fields.DETAILING_FIELDS,
    ),
    outputs=(
        Output("length_m", pattern.LENGTH_TITLE, nullable=True, clause=_CLAUSE, note=NO_PATTERN),
        pattern.SPACING_BY_ROCK_RESULT.but(clause=_CLAUSE),
        pattern.SPACING_RESULT.but(clause=_CLAUSE),
        Output(
            "bolted_cohesion_kpa", _BOLTED_COHESION, nullable=True, clause=_CLAUSE, note=NO_PATTERN
        ),
        *ROCK_PRESSURE_RESULTS,
        *pattern.PATTERN_RESULTS,
    ),
    example={
        "span_m": 11,
        "height_m": 7.8,
        "wall_height_m": 4,
        "density_t_m3": 2.6,
        "f_mass": 5,
        "jointing": "medium",
        "service_months": 1,
        "section_form": "II",
        "stability_category": "III",
        "bolt_capacity_kn": 70,
    },
)
def tested_bolts(sheet: Sheet, case: Case) -> None:
    category, capacity = case.stability_category, case.bolt_capacity_kn
    weak = category.is_("III") & (case.f_mass < _CATEGORY_III_FROM_F)
    sheet.refuse(USE_THE_MAIN_TEXT, STABILITY_CATEGORY.name, weak | category.is_("IV", "V"))

    pressure = find_rock_pressure(sheet, case, warn_of_walls=~is_circle(case))
    outline, zone = find_outline(sheet, case), pressure.zone_height
    c = pattern.find_cohesion(sheet, case)
    greatest = sheet.step(spacing_by_zone, h_q1=zone, c=c, g_qz=pressure.design_vertical)
    sheet.result(spacing_by_rock_m=greatest)
    sheet.check(SPACING_BY_ROCK, pattern.spacing_to_check(case), greatest)
    a = pattern.adopt_spacing(sheet, case, greatest)
    with sheet.only(spaced := ~np.isnan(a)):
        length = _find_length(sheet, case, pressure, c, a)
        force = sheet.step(pattern.force_on_bolt, rho=case.density_t_m3, g=GRAVITY, h_q1=zone, a=a)
        sheet.result(bolt_force_kn=force)
        sheet.warn(WEIGHT_EXCEEDS_CAPACITY, force > capacity, force=force, capacity=capacity)
        bar = size_bar(sheet, case, capacity)
        with sheet.only(~np.isnan(length)):
            count_steel(sheet, outline, bar, length, a)
    check_detailing(sheet, case, np.where(spaced, bar, case.provided_bar_diameter_mm))
