"""A pattern of bolts by the main text (clauses 4.5 to 4.7)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Number,
    Output,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import maximum, minimum, sqrt
from rocknorms.norms.vsn_49_86.fields import (
    GRAVITY,
    PROVIDED_SPACING,
    ROCK_PRESSURE_FIELDS,
    SECTION_FORM,
)
from rocknorms.norms.vsn_49_86.ground import bolt_fields, errata, pattern
from rocknorms.norms.vsn_49_86.ground.bar import check_detailing, count_steel, size_bar
from rocknorms.norms.vsn_49_86.ground.bolt_capacity import CAPACITY, find_capacity
from rocknorms.norms.vsn_49_86.ground.bolt_notices import (
    BOLTS_TOO_SHORT,
    CAPACITY_NOT_CHECKED,
    GROUND_TOO_WEAK,
    LONG_BOLTS,
    RESIN_IN_WATER,
    STRONGER_BOLT_NEEDED,
)
from rocknorms.norms.vsn_49_86.ground.outline import Outline, find_outline, is_circle
from rocknorms.norms.vsn_49_86.ground.pattern import LEAST_SPACING_M
from rocknorms.norms.vsn_49_86.ground.pressure import (
    ROCK_PRESSURE_RESULTS,
    RockPressure,
    find_rock_pressure,
)

_LEAST_EMBEDMENT_M, _MOST_EMBEDMENT_M = 0.5, 0.7

_BY_ARCH = Text("Spacing at which a rock arch forms", "Шаг по образованию грунтового свода")
_BY_CAPACITY = Text("Spacing that a bolt can carry", "Шаг по несущей способности анкера")
_LENGTH_NEEDED = Text("Length that allows a spacing of 1 m", "Длина, допускающая шаг 1 м")
_NO_CAPACITY = Text(
    "Null without bolt_capacity_kn or bolt_type.", "Null без bolt_capacity_kn и bolt_type."
)

EMBEDMENT = Number(
    "embedment_m",
    Text("Embedment beyond the loosened zone", "Глубина заделки за пределы нарушенной зоны"),
    0.1,
    5,
    default=_LEAST_EMBEDMENT_M,
    symbol="l_q1",
    clause="4.5",
    note=Text("The norm takes 0.5 to 0.7 m.", "По нормам 0,5–0,7 м."),
)
BOLT_FIELDS = (
    EMBEDMENT,
    bolt_fields.COHESION,
    bolt_fields.BOLT_CAPACITY.but(
        optional=True, note=Text("Replaces Table 6.", "Заменяет табл. 6.")
    ),
    bolt_fields.BOLT_TYPE,
    bolt_fields.AGE,
    bolt_fields.WET_OR_LOW_ADHESION,
    bolt_fields.STEEL_STRENGTH,
    PROVIDED_SPACING,
    bolt_fields.PROVIDED_LENGTH,
    bolt_fields.PROVIDED_BAR_DIAMETER,
    *bolt_fields.DETAILING_FIELDS,
)
BOLT_RESULTS = (
    Output("length_m", pattern.LENGTH_TITLE, symbol="l_a", clause="4.5"),
    Output(
        "spacing_by_arch_m",
        _BY_ARCH,
        symbol="a",
        clause="4.5",
        note=Text("Zero or less: no arch forms.", "Ноль или меньше: свод не образуется."),
    ),
    pattern.SPACING_BY_ROCK_RESULT,
    Output("spacing_by_capacity_m", _BY_CAPACITY, nullable=True, clause="4.5", note=_NO_CAPACITY),
    pattern.SPACING_RESULT,
    Output(
        "length_for_least_spacing_m",
        _LENGTH_NEEDED,
        nullable=True,
        clause="4.5",
        note=Text(
            "Null unless the bolts are too short for 1 m and longer ones would do.",
            "Только если для шага 1 м анкеры коротки, а более длинные проходят; иначе null.",
        ),
    ),
    Output("bolt_capacity_kn", CAPACITY.title, nullable=True, clause="4.5", note=_NO_CAPACITY),
)

SPACING_BY_ARCH = Check("spacing_by_arch", _BY_ARCH, clause="4.5", unit="m")
SPACING_BY_CAPACITY = Check("spacing_by_capacity", _BY_CAPACITY, clause="4.5", unit="m")
EMBEDMENT_OUT_OF_SCOPE = Refusal(
    "out_of_scope",
    Text(
        "{field} is {value} m, but clause 4.5 takes 0.5 to 0.7 m. "
        "Give longer bolts as provided_length_m.",
        "Поле {field} равно {value} м, а по п. 4.5 принимается 0,5–0,7 м. "
        "Более длинные анкеры задайте в provided_length_m.",
    ),
    "4.5",
)


@formula(
    "l_a", pattern.LENGTH_TITLE, clause="4.5", number="8", unit="m", errata=(errata.BOLT_ZONE,)
)
def bolt_length(h_q1: Column, l_q1: Column) -> Column:
    return h_q1 + l_q1


@formula("a_1", _BY_ARCH, clause="4.5", number="7", unit="m")
def spacing_by_arch(l_a: Column, k_b: Column, g_qz: Column, c: Column, b: Column) -> Column:
    return l_a - k_b * g_qz / c * (l_a + b)


@formula("a_2", pattern.BY_ROCK_TITLE, clause="4.5", number="9", unit="m")
def spacing_by_rock(l_a: Column, c: Column, g_qz: Column) -> Column:
    return l_a / 3 * sqrt(c / g_qz)


@formula("a_3", _BY_CAPACITY, clause="4.5", number="10", unit="m")
def spacing_by_capacity(N_a: Column, rho: Column, g: float, h_q1: Column) -> Column:
    return sqrt(N_a / (rho * g * h_q1))


@formula("a", pattern.SPACING_TITLE, clause="4.5", unit="m", errata=(errata.LEAST_SPACING,))
def least_of_three(a_1: Column, a_2: Column, a_3: Column) -> Column:
    return minimum(minimum(a_1, a_2), a_3)


@formula("a", pattern.SPACING_TITLE, clause="4.5", unit="m", errata=(errata.LEAST_SPACING,))
def least_of_two(a_1: Column, a_2: Column) -> Column:
    return minimum(a_1, a_2)


@formula("l_1", _LENGTH_NEEDED, clause="4.5", unit="m")
def length_for_least_spacing(k_b: Column, g_qz: Column, c: Column, b: Column) -> Column:
    """Formulas (7) and (9), solved for the length."""
    return maximum((c + k_b * g_qz * b) / (c - k_b * g_qz), 3 * sqrt(g_qz / c))


def design_bolts(sheet: Sheet, case: Case, pressure: RockPressure, outline: Outline) -> None:
    zone, rho, embedment = pressure.zone_height, case.density_t_m3, case.embedment_m
    beyond = (embedment < _LEAST_EMBEDMENT_M) | (embedment > _MOST_EMBEDMENT_M)
    sheet.refuse(EMBEDMENT_OUT_OF_SCOPE, EMBEDMENT.name, beyond, value=embedment)

    needed = sheet.step(bolt_length, h_q1=zone, l_q1=embedment)
    provided = case.given("provided_length_m")
    length = np.where(provided, case.provided_length_m, needed)
    sheet.check(pattern.LENGTH, needed, length, provided)
    sheet.result(length_m=needed, adopted_length_m=length)

    a_1, a_2 = _spacings_by_ground(sheet, case, pressure, length)
    capacity, known = find_capacity(sheet, case)
    a_3 = sheet.step(spacing_by_capacity, N_a=capacity, rho=rho, g=GRAVITY, h_q1=zone, where=known)
    sheet.result(known, spacing_by_capacity_m=a_3, bolt_capacity_kn=capacity)
    sheet.check(SPACING_BY_CAPACITY, pattern.spacing_to_check(case), a_3, known)
    least_force = pattern.force_on_bolt(rho, GRAVITY, zone, LEAST_SPACING_M)
    sheet.warn(STRONGER_BOLT_NEEDED, a_3 < LEAST_SPACING_M, force=least_force, capacity=capacity)
    sheet.warn(RESIN_IN_WATER, case.bolt_type.is_("resin") & case.wet_or_low_adhesion)
    sheet.withhold_pass(~known)

    greatest = sheet.step(least_of_three, a_1=a_1, a_2=a_2, a_3=a_3, where=known)
    greatest = sheet.step(least_of_two, a_1=a_1, a_2=a_2, where=~known, otherwise=greatest)
    a = pattern.adopt_spacing(sheet, case, greatest)
    with sheet.only(spaced := ~np.isnan(a)):
        force = sheet.step(pattern.force_on_bolt, rho=rho, g=GRAVITY, h_q1=zone, a=a)
        sheet.result(bolt_force_kn=force)
        sheet.warn(CAPACITY_NOT_CHECKED, ~known, force=force)
        bar = size_bar(sheet, case, np.fmax(capacity, force))
        count_steel(sheet, outline, bar, length, a)
    check_detailing(sheet, case, np.where(spaced, bar, case.provided_bar_diameter_mm))


def _spacings_by_ground(
    sheet: Sheet, case: Case, pressure: RockPressure, length: Column
) -> tuple[Column, Column]:
    g_qz, b = pressure.design_vertical, case.span_m
    c, k_b = pattern.find_cohesion(sheet, case), pattern.find_form_factor(sheet, case)
    longest = pressure.zone_height + _MOST_EMBEDMENT_M
    sheet.warn(LONG_BOLTS, length > longest + 1e-9, longest=longest)
    a_1 = sheet.step(spacing_by_arch, l_a=length, k_b=k_b, g_qz=g_qz, c=c, b=b)
    a_2 = sheet.step(spacing_by_rock, l_a=np.minimum(length, longest), c=c, g_qz=g_qz)
    sheet.result(spacing_by_arch_m=a_1, spacing_by_rock_m=a_2)
    asked = pattern.spacing_to_check(case)
    sheet.check(SPACING_BY_ARCH, asked, a_1)
    sheet.check(pattern.SPACING_BY_ROCK, asked, a_2)

    too_close = np.minimum(a_1, a_2) < LEAST_SPACING_M * (1 - 1e-12)
    # Formula (9) reaches 1 m only from c = 9·g_qz/l².
    least_cohesion = 9 * g_qz / longest**2
    curable = (c >= least_cohesion) & (c > k_b * g_qz)
    with sheet.only(too_close & curable):
        enough = sheet.step(length_for_least_spacing, k_b=k_b, g_qz=g_qz, c=c, b=b)
        sheet.result(length_for_least_spacing_m=enough)
        sheet.warn(BOLTS_TOO_SHORT, length=enough)
    sheet.warn(GROUND_TOO_WEAK, too_close & ~curable, least=np.maximum(least_cohesion, k_b * g_qz))
    return a_1, a_2


@calculator(
    "vsn-49-86/bolts",
    Text("Rock bolts", "Анкерная крепь"),
    Text(
        "Length, spacing by each of the three criteria, bar and steel; checks a provided pattern "
        "and its details.",
        "Длина, шаг по каждому из трёх условий, стержень и расход металла; проверка принятых "
        "параметров и конструктивных требований.",
    ),
    clauses="2.4–2.8, 3.3, 4.5–4.7",
    fields=(*ROCK_PRESSURE_FIELDS, SECTION_FORM, *BOLT_FIELDS),
    outputs=(*BOLT_RESULTS, *ROCK_PRESSURE_RESULTS, *pattern.PATTERN_RESULTS),
    example={
        "span_m": 11,
        "height_m": 7.8,
        "wall_height_m": 4,
        "density_t_m3": 2.6,
        "f_mass": 5,
        "jointing": "medium",
        "service_months": 1,
        "section_form": "II",
        "bolt_capacity_kn": 100,
        "provided_spacing_m": 1.3,
    },
)
def bolts(sheet: Sheet, case: Case) -> None:
    pressure = find_rock_pressure(sheet, case, warn_of_walls=~is_circle(case))
    design_bolts(sheet, case, pressure, find_outline(sheet, case))
