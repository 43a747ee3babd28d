"""A shock dying away along a straight run (clause 6.8)."""

import numpy as np

from rocknorms.calc import (
    Bands,
    Column,
    Notice,
    Number,
    Quantity,
    Table,
    Text,
    formula,
)
from rocknorms.calc.maths import exp
from rocknorms.norms.sp_93.air import errata
from rocknorms.norms.sp_93.fields import AREA, PERIMETER, check_outline
from rocknorms.norms.sp_93.review import Review

_LEAST_DIAMETERS = 10
_WIDEST_M = 8
_FOR_A_RUN = Text("for a straight run", "для прямолинейного участка")
_DECAY = Text("Decay factor", "Коэффициент затухания")

FRICTION = Number(
    "airway_friction_dapa_s2_m2",
    Text("Airway friction factor", "Коэффициент аэродинамического сопротивления выработки"),
    0.00001,
    0.05,
    optional=True,
    symbol="δ",
    clause="6.8",
    note=Text(
        "The same number as in kgf·s²/m⁴, and a tenth of that in N·s²/m⁴.",
        "Численно равен значению в кгс·с²/м⁴ и в десять раз меньше значения в Н·с²/м⁴.",
    ),
)
RUN_FIELDS = (
    Number("length_m", Text("Length", "Длина участка"), 0.1, 20_000, optional=True, symbol="x"),
    AREA.but(optional=True),
    PERIMETER.but(optional=True),
    FRICTION,
    Number(
        "expansion_factor",
        Text("Factor of the shock's expansion", "Коэффициент одномерного расширения волны"),
        1,
        100,
        optional=True,
        symbol="φ_x",
        clause="6.8",
        note=Text(
            "Taken from SP 88.13330. Absent, no expansion is credited.",
            "Принимается по СП 88.13330. Если не задан, расширение волны не учитывается.",
        ),
    ),
)
DECAY_TABLE = Table(
    "sp-93/table-6.1",
    Text("Table 6.1", "Табл. 6.1"),
    _DECAY,
    axes=(Bands(FRICTION.name, FRICTION.title, (1e-4, 4e-4, 8e-4, 20e-4, 35e-4, 50e-4), "down"),),
    gives={"decay_factor": Quantity("K_з", _DECAY, clause="6.8")},
    cells=(0.0005, 0.001, 0.002, 0.003, 0.004),
)

NO_DECAY = Notice(
    "no_decay_credited",
    Text(
        "Formula (6.2) is for runs at least 10 diameters long and at most 8 m across. Along this "
        "one the pressure is taken not to fall, whatever its friction and expansion.",
        "Формула (6.2) дана для участков длиной от 10 диаметров и диаметром до 8 м. На этом "
        "участке давление принято неизменным, трение и расширение волны не учтены.",
    ),
    clause="6.8",
    errata=(errata.SHORT_RUN,),
)
NO_EXPANSION = Notice(
    "no_expansion_credited",
    Text(
        "expansion_factor is absent, so φ_x = 1: the pressure is on the high side.",
        "Поле expansion_factor не задано, принято φ_x = 1: давление получено с запасом.",
    ),
    clause="6.8",
)


@formula("R_г", Text("Hydraulic radius", "Гидравлический радиус"), clause="6.8", unit="m")
def hydraulic_radius(S: Column, U: Column) -> Column:
    return S / U


@formula("d", Text("Equivalent diameter", "Эквивалентный диаметр"), clause="6.8", unit="m")
def equivalent_diameter(S: Column, U: Column) -> Column:
    return 4 * S / U


@formula(
    "ΔP_пр",
    Text("Pressure at the end of the run", "Давление в конце прямолинейного участка"),
    clause="6.8",
    number="6.2",
    unit="MPa",
    symbols={"P": "ΔP_зат", "K": "K_з", "R": "R_г"},
)
def pressure_after_run(P: Column, phi_x: Column, K: Column, x: Column, R: Column) -> Column:
    return P / phi_x * exp(-K * x / R)


def pass_run(review: Review, P: Column) -> Column:
    """The pressure at the far end of each run that a shock of pressure `P` enters."""
    sheet = review.sheet
    x, S, U = (review.need(name, _FOR_A_RUN) for name in ("length_m", "area_m2", "perimeter_m"))
    check_outline(sheet, S, U)
    d = sheet.step(equivalent_diameter, S=S, U=U)
    outside = (np.round(x / d, 9) < _LEAST_DIAMETERS) | (np.round(d, 9) > _WIDEST_M)
    sheet.warn(NO_DECAY, outside)
    friction, phi_x = review.take(FRICTION.name), review.take_or("expansion_factor", 1)
    with sheet.only(~outside):
        sheet.require(review.case, FRICTION.name, _FOR_A_RUN)
        sheet.warn(NO_EXPANSION, ~review.case.given("expansion_factor"))
        R = sheet.step(hydraulic_radius, S=S, U=U)
        K = sheet.look_up(DECAY_TABLE, friction)
        decayed = sheet.step(pressure_after_run, P=P, phi_x=phi_x, K=K, x=x, R=R)
    return np.where(outside, P, decayed)
