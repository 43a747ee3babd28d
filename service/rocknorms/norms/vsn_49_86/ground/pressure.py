"""Rock pressure on temporary support (clauses 3.3, 3.6 and 4.2)."""

from dataclasses import dataclass

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Mask,
    Notice,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import maximum, minimum, tan
from rocknorms.norms.vsn_49_86.fields import GRAVITY, HIGH_WALL_M, ROCK_FROM_F, ROCK_PRESSURE_FIELDS
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground.pressure_tables import LOAD_FACTOR_TABLE, LONG_SERVICE_MONTHS
from rocknorms.norms.vsn_49_86.ground.zone import ARCH_SPAN, find_zone
from rocknorms.norms.vsn_49_86.notices import warn_unused

# Note 2 to Table 2 starts above 1.5 m; 0.1 × 15 must not pass that by its last binary digit.
_DEEP_ZONE_M = 1.5 + 1e-9

_VERTICAL = Text("Normative vertical pressure", "Нормативное вертикальное горное давление")
_HORIZONTAL = Text("Normative horizontal pressure", "Нормативное горизонтальное горное давление")
_DESIGN_VERTICAL = Text("Design vertical pressure", "Расчётное вертикальное горное давление")
_DESIGN_HORIZONTAL = Text("Design horizontal pressure", "Расчётное горизонтальное горное давление")
_IN_ROCK = Text("from f_mass 4", "при f_mass от 4")
_IN_WEAK_GROUND = Text(
    "below f_mass 4, where the collapse arch sets the load",
    "при f_mass менее 4: нагрузку определяет свод обрушения",
)

ROCK_PRESSURE_RESULTS = (
    Output(
        "zone",
        Text("Kind of loosened zone", "Вид зоны обрушения"),
        "choice",
        clause="3.3",
        options={
            "arch": Text("collapse arch", "свод обрушения"),
            "disturbed": Text("disturbed zone", "нарушенная зона"),
        },
    ),
    Output(
        "zone_height_m",
        Text("Height of the loosened zone", "Высота свода обрушения или нарушенной зоны"),
        symbol="h_q",
        clause="3.3",
    ),
    Output(
        "zone_span_m",
        ARCH_SPAN,
        nullable=True,
        symbol="b_q",
        clause="3.3",
        note=Text("Null for a disturbed zone.", "Null для нарушенной зоны."),
    ),
    Output("vertical_kpa", _VERTICAL, symbol="g_qzn", clause="3.3"),
    Output("horizontal_kpa", _HORIZONTAL, symbol="g_qxn", clause="3.6"),
    Output("design_vertical_kpa", _DESIGN_VERTICAL, symbol="g_qz", clause="4.2"),
    Output("design_horizontal_kpa", _DESIGN_HORIZONTAL, symbol="g_qx", clause="4.2"),
)

NO_SIDE_PRESSURE = Quantity("g_qxn", _HORIZONTAL, clause="3.6", unit="kPa")
_NONE_IN_ROCK = Text("Not counted from f = 4", "При f ≥ 4 не учитывается")

WALLS_ABOVE_ROOF = Refusal(
    "inconsistent",
    Text(
        "{field} is {walls} m, above the excavation's height of {height} m.",
        "Поле {field} равно {walls} м — больше высоты выработки {height} м.",
    ),
)
HIGH_WALLS = Notice(
    "high_walls",
    Text(
        "Walls higher than 6 m are loaded by a sliding prism, which these pressures leave out: "
        "see vsn-49-86/wall-bolts. If the walls are lower, give wall_height_m.",
        "На стены выше 6 м давит сползающая призма, которая здесь не учтена: см. "
        "vsn-49-86/wall-bolts. Если стены ниже, задайте wall_height_m.",
    ),
    clause="3.6",
)
MASS_STRONGER_THAN_SAMPLE = Notice(
    "mass_stronger_than_sample",
    Text(
        "f_mass exceeds f_sample, yet a mass is no stronger than its sample. Are the two swapped?",
        "f_mass больше f_sample, хотя массив не прочнее образца. Не перепутаны ли значения?",
    ),
    clause="1.10",
)
LONG_SERVICE = Notice(
    "long_service",
    Text(
        "Beyond 2 months the norm refers loads and factors to SNiP 2.06.09-84. The loads here "
        "are found as in the norm's own examples.",
        "При сроке более 2 мес. нагрузки и коэффициенты определяются по СНиП 2.06.09-84. Здесь "
        "нагрузки найдены так же, как в примерах самих норм.",
    ),
    clause="4.2",
    errata=(errata.LONG_SERVICE,),
)
INFERRED_FACTOR = Notice(
    "load_factor_inferred",
    Text(
        "The norm prints no load factor for a disturbed zone beyond 2 months; 1.1 is inferred. "
        "Confirm it, or give vertical_load_factor.",
        "Коэффициента надёжности для нарушенной зоны при сроке более 2 мес. в нормах нет; 1,1 "
        "принят по аналогии. Подтвердите его или задайте vertical_load_factor.",
    ),
    clause="4.2",
    errata=(errata.LONG_SERVICE,),
)


@dataclass(frozen=True)
class RockPressure:
    """In m and kPa."""

    arching: Mask
    zone_height: Column
    vertical: Column
    horizontal: Column
    design_vertical: Column
    design_horizontal: Column


@formula("β", Text("Factor of the span", "Коэффициент, учитывающий пролёт"), clause="3.3")
def span_factor(b: Column) -> Column:
    return minimum(maximum(0.7 + 0.3 * (b - 5.5) / 2, 0.7), 1)


@formula("g_qzn", _VERTICAL, clause="3.3", number="1", unit="kPa")
def arch_pressure(beta: Column, rho: Column, g: float, h_q: Column) -> Column:
    return beta * rho * g * h_q


@formula("g_qzn", _VERTICAL, clause="3.3", number="3", unit="kPa")
def disturbed_zone_pressure(beta: Column, rho: Column, g: float, h_q1: Column) -> Column:
    return beta * rho * g * h_q1


@formula(
    "g_qzn",
    Text(
        "Less 20 % for a deep zone in slightly jointed rock (Table 2, note 2)",
        "Снижение на 20 % при глубокой зоне в слаботрещиноватых грунтах (табл. 2, прим. 2)",
    ),
    clause="3.3",
    unit="kPa",
    errata=(errata.TABLE_2_NOTES,),
)
def cut_for_slight_jointing(g_qzn: Column) -> Column:
    return 0.8 * g_qzn


@formula(
    "g_qzn",
    Text(
        "Less 30 % for machine excavation (Table 2, note 3)",
        "Снижение на 30 % при проходке комбайном (табл. 2, прим. 3)",
    ),
    clause="3.3",
    unit="kPa",
    errata=(errata.TABLE_2_NOTES,),
)
def cut_for_machine(g_qzn: Column) -> Column:
    return 0.7 * g_qzn


@formula("g_qxn", _HORIZONTAL, clause="3.6", number="6", unit="kPa", errata=(errata.HORIZONTAL,))
def side_pressure(rho: Column, g: float, h_q: Column, h: Column, phi: Column) -> Column:
    return rho * g * (h_q + 0.5 * h) * tan(45 - phi / 2) ** 2


@formula("g_qz", _DESIGN_VERTICAL, clause="4.2", unit="kPa")
def design_vertical(gamma_f: Column, g_qzn: Column) -> Column:
    return gamma_f * g_qzn


@formula("g_qx", _DESIGN_HORIZONTAL, clause="4.2", unit="kPa")
def design_horizontal(gamma_fx: Column, g_qxn: Column) -> Column:
    return gamma_fx * g_qxn


def find_rock_pressure(
    sheet: Sheet, case: Case, *, warn_of_walls: Mask | bool = True
) -> RockPressure:
    """Reads `ROCK_PRESSURE_FIELDS` and sets `ROCK_PRESSURE_RESULTS`."""
    arching = case.f_mass < ROCK_FROM_F
    _review(sheet, case, arching, warn_of_walls)
    height, span, phi = find_zone(sheet, case, arching)
    vertical = _vertical(sheet, case, arching, height)
    sheet.state(NO_SIDE_PRESSURE, 0, _NONE_IN_ROCK, ~arching)
    horizontal = sheet.step(
        side_pressure,
        rho=case.density_t_m3,
        g=GRAVITY,
        h_q=height,
        h=case.height_m,
        phi=phi,
        where=arching,
        otherwise=0,
    )
    gamma_f, gamma_fx = _load_factors(sheet, case, arching)
    g_qz = sheet.step(design_vertical, gamma_f=gamma_f, g_qzn=vertical)
    g_qx = sheet.step(
        design_horizontal, gamma_fx=gamma_fx, g_qxn=horizontal, where=arching, otherwise=0
    )
    sheet.result(arching, zone_span_m=span)
    sheet.result(
        zone=np.where(arching, "arch", "disturbed"),
        zone_height_m=height,
        vertical_kpa=vertical,
        horizontal_kpa=horizontal,
        design_vertical_kpa=g_qz,
        design_horizontal_kpa=g_qx,
    )
    return RockPressure(arching, height, vertical, horizontal, g_qz, g_qx)


def _review(sheet: Sheet, case: Case, arching: Mask, warn_of_walls: Mask | bool) -> None:
    walls, height = case.wall_height_m, case.height_m
    sheet.refuse(WALLS_ABOVE_ROOF, "wall_height_m", walls > height, walls=walls, height=height)
    sheet.warn(HIGH_WALLS, warn_of_walls & (np.fmin(walls, height) > HIGH_WALL_M))
    sheet.warn(MASS_STRONGER_THAN_SAMPLE, case.f_mass > case.f_sample)
    warn_unused(sheet, case, "disturbed_zone_m", _IN_WEAK_GROUND, arching)
    for field in ("friction_angle_deg", "horizontal_load_factor"):
        warn_unused(sheet, case, field, _IN_ROCK, ~arching)


def _vertical(sheet: Sheet, case: Case, arching: Mask, height: Column) -> Column:
    beta, rho = sheet.step(span_factor, b=case.span_m), case.density_t_m3
    load = sheet.step(arch_pressure, beta=beta, rho=rho, g=GRAVITY, h_q=height, where=arching)
    load = sheet.step(
        disturbed_zone_pressure,
        beta=beta,
        rho=rho,
        g=GRAVITY,
        h_q1=height,
        where=~arching,
        otherwise=load,
    )
    deep = ~arching & case.jointing.is_("slight") & (height > _DEEP_ZONE_M)
    load = sheet.step(cut_for_slight_jointing, g_qzn=load, where=deep, otherwise=load)
    return sheet.step(cut_for_machine, g_qzn=load, where=case.machine_excavation, otherwise=load)


def _load_factors(sheet: Sheet, case: Case, arching: Mask) -> tuple[Column, Column]:
    def factor(name: str, rows: Mask, supplied: Column) -> Column:
        with sheet.only(rows):
            return sheet.look_up(
                LOAD_FACTOR_TABLE, case.service_months, gives=name, supplied=supplied
            )

    vertical = np.where(
        arching,
        factor("arch", arching, case.vertical_load_factor),
        factor("disturbed_zone", ~arching, case.vertical_load_factor),
    )
    long = case.service_months > LONG_SERVICE_MONTHS
    sheet.warn(LONG_SERVICE, long)
    sheet.warn(INFERRED_FACTOR, long & ~arching & ~case.given("vertical_load_factor"))
    return vertical, factor("horizontal", arching, case.horizontal_load_factor)


@calculator(
    "vsn-49-86/rock-pressure",
    Text("Rock pressure", "Горное давление"),
    Text(
        "The loosened zone, and the normative and design pressures on temporary support.",
        "Свод обрушения или нарушенная зона, нормативное и расчётное давление на временную крепь.",
    ),
    clauses="3.3, 3.6, 4.2",
    fields=ROCK_PRESSURE_FIELDS,
    outputs=ROCK_PRESSURE_RESULTS,
    example={
        "span_m": 6.1,
        "height_m": 5.95,
        "density_t_m3": 2.45,
        "f_mass": 1.5,
        "service_months": 2,
    },
)
def rock_pressure(sheet: Sheet, case: Case) -> None:
    find_rock_pressure(sheet, case)
