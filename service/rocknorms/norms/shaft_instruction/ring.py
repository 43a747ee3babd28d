"""The lining as a thick ring: its coefficients, its least thickness, and the strength it needs."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Bands,
    Case,
    Column,
    Mask,
    Notice,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Table,
    Text,
    formula,
)
from rocknorms.calc.column import any_row
from rocknorms.calc.maths import square
from rocknorms.norms.alternatives import unused_input
from rocknorms.norms.fields import DEPTH, DIP
from rocknorms.norms.shaft_instruction import errata

ADVISED_THICKNESS_M = 0.4
DEEPEST_M = 1200
_WIDEST_M = 9

FLOOR_DEPTHS = Bands(DEPTH.name, DEPTH.title, (0, 500, DEEPEST_M), "up")
LEAST_THICKNESS = Quantity(
    "d_min",
    Text("Least thickness", "Минимальная толщина крепи"),
    clause="22",
    unit="m",
    errata=(errata.LEAST_THICKNESS, errata.FLOOR, errata.EDGES),
)
LEAST_THICKNESS_TABLE = Table(
    "shaft-instruction/clause-22",
    Text("Clause 22", "П. 22"),
    Text(
        "Least thickness of monolithic concrete in unstable rock, to a diameter of 9 m",
        "Минимальная толщина монолитного бетона в нестойких породах при диаметре до 9 м",
    ),
    axes=(FLOOR_DEPTHS, Bands(DIP.name, DIP.title, (0, 30, 90), "down")),
    gives={"least_thickness_m": LEAST_THICKNESS},
    cells=[[0.20, 0.25], [0.25, 0.30]],
)

LINING_FACTOR = Quantity(
    "m", Text("Working factor of the lining", "Коэффициент условий работы крепи"), clause="24"
)
CONCRETE_FACTOR = Quantity(
    "m_b", Text("Working factor of the concrete", "Коэффициент условий работы бетона"), clause="23"
)
CONCENTRATION = Quantity(
    "ρ",
    Text("Stress concentration at the opening", "Коэффициент концентрации напряжений в крепи"),
    clause="24",
)
REQUIRED_STRENGTH_RESULT = Output(
    "required_strength_mpa",
    Text("Strength required", "Требуемое расчётное сопротивление"),
    symbol="R",
    clause="23",
)
LEAST_THICKNESS_RESULT = Output(
    "least_thickness_m",
    LEAST_THICKNESS.title,
    nullable=True,
    symbol="d_min",
    clause="22",
    note=Text("Null where clause 22 does not apply.", "Null, если п. 22 не применяется."),
)

TOO_WIDE = Refusal(
    "out_of_scope",
    Text(
        "{field} is {diameter} m, but clause 22 covers monolithic linings up to 9 m.",
        "{field} равно {diameter} м, а п. 22 относится к монолитной крепи диаметром до 9 м.",
    ),
    "22",
)
TOO_DEEP = Notice(
    "below_1200_m",
    Text(
        "The instruction's tables end at 1200 m; it gives no evidence for greater depths.",
        "Таблицы инструкции заканчиваются на 1200 м; для больших глубин в ней нет данных.",
    ),
    clause="22",
    errata=(errata.FLOOR,),
)
THICK = Notice(
    "thicker_than_advised",
    Text(
        "Over 0.4 m of monolithic concrete: a stronger material is advised. A lining of 0.4 m "
        "needs {strength} MPa.",
        "Монолитная крепь толще 0,4 м: рекомендуется более прочный материал. При толщине 0,4 м "
        "нужно {strength} МПа.",
    ),
    clause="23",
)
OVERSTRESSED = Notice(
    "overstressed_by_fluid",
    Text(
        "With the water or grout, {thickness} m of lining carries {load} kPa and needs {strength} "
        "MPa, more than its material has. It cannot pass.",
        "С водой или раствором на крепь толщиной {thickness} м действует {load} кПа, и нужно "
        "сопротивление {strength} МПа — больше заданного. Положительного заключения нет.",
    ),
    clause="23",
    errata=(errata.WET_STABLE_ROCK,),
)
UNUSED_INPUT = unused_input("21")

_NOT_AT_OPENING = Text("unless junction_distance_m is 0", "при junction_distance_m, не равном 0")
_MONOLITHIC = Text("Monolithic lining", "Монолитная крепь")
_TUBBING = Text("Tubbing", "Тюбинговая крепь")
_JUNCTION_OR_COLLAR = Text("Junction or collar", "Сопряжение или устье")
_EXTENDED = Text("Extended part", "Протяжённый участок")
_CORNERED = Text("Corner of an opening", "Угловая точка проёма")
_ROUNDED = Text("Rounded opening", "Закруглённый проём")


class Ring(NamedTuple):
    """What formulas (11) to (14) have in common. Away from an opening ρ is 1."""

    r_0: Column
    p_max: Column
    m: Column
    m_b: Column
    rho: Column
    at_junction: Mask
    monolithic: Mask


@formula("r*", Text("Reduced outer radius", "Приведённый внешний радиус"), clause="23", unit="m")
def reduced_radius(r_0: Column, d: Column, m: Column) -> Column:
    return r_0 + d / m


@formula(
    "R", REQUIRED_STRENGTH_RESULT.title, clause="23", number="11", unit="MPa", symbols={"r": "r*"}
)
def strength_of_extended_part(p_max: Column, m_b: Column, r_0: Column, r: Column) -> Column:
    return 2 * p_max / (1000 * m_b * (1 - square(r_0 / r)))


@formula(
    "R", REQUIRED_STRENGTH_RESULT.title, clause="23", number="12", unit="MPa", symbols={"r": "r*"}
)
def strength_at_junction(rho: Column, p_max: Column, m_b: Column, r_0: Column, r: Column) -> Column:
    return 2 * rho * p_max / (1000 * m_b * (1 - square(r_0 / r)))


def describe_ring(sheet: Sheet, case: Case, p_max: Column, collar: Mask | bool) -> Ring:
    monolithic, at_junction = case.lining.is_("monolithic"), case.junction_distance_m == 0
    m = sheet.choose(LINING_FACTOR, (monolithic, 1.5, _MONOLITHIC), (True, 1.0, _TUBBING))
    m_b = sheet.choose(
        CONCRETE_FACTOR, (at_junction | collar, 0.77, _JUNCTION_OR_COLLAR), (True, 0.88, _EXTENDED)
    )
    with sheet.only(at_junction):
        cornered = case.opening.is_("cornered")
        rho = sheet.choose(CONCENTRATION, (cornered, 3, _CORNERED), (True, 2, _ROUNDED))
    rho = np.where(at_junction, rho, 1.0)
    return Ring(case.diameter_m / 2, p_max, m, m_b, rho, at_junction, monolithic)


def warn_of_unused_opening(sheet: Sheet, case: Case) -> None:
    if any_row(cornered := case.opening.is_("cornered")):
        away = cornered & (case.junction_distance_m != 0)
        sheet.warn(UNUSED_INPUT, away, field="opening", reason=_NOT_AT_OPENING)


def find_least_thickness(sheet: Sheet, case: Case) -> Column:
    """Clause 22's floor, for monolithic rows."""
    sheet.refuse(TOO_WIDE, "diameter_m", case.diameter_m > _WIDEST_M, diameter=case.diameter_m)
    # Only a load that the caller supplied gets below the table; dropping the floor would be worse.
    least = sheet.look_up(LEAST_THICKNESS_TABLE, np.minimum(case.depth_m, DEEPEST_M), case.dip_deg)
    sheet.result(least_thickness_m=least)
    return least


def find_strength(sheet: Sheet, ring: Ring, d: Column) -> Column:
    r = sheet.step(reduced_radius, r_0=ring.r_0, d=d, m=ring.m)
    R = sheet.step(
        strength_of_extended_part,
        p_max=ring.p_max,
        m_b=ring.m_b,
        r_0=ring.r_0,
        r=r,
        where=~ring.at_junction,
    )
    R = sheet.step(
        strength_at_junction,
        rho=ring.rho,
        p_max=ring.p_max,
        m_b=ring.m_b,
        r_0=ring.r_0,
        r=r,
        where=ring.at_junction,
        otherwise=R,
    )
    sheet.result(required_strength_mpa=R)
    return R


def strength_for(ring: Ring, d: Column | float) -> Column:
    """As `find_strength`, for a warning: nothing is recorded."""
    r = reduced_radius(ring.r_0, d, ring.m)
    return np.asarray(strength_at_junction(ring.rho, ring.p_max, ring.m_b, ring.r_0, r))


def hold_against_fluid(sheet: Sheet, case: Case, ring: Ring, required: Column) -> None:
    """The instruction leaves this load out, so it fails nothing; but a crushed ring is no pass."""
    d = np.where(case.given("provided_thickness_m"), case.provided_thickness_m, required)
    strength = strength_for(ring, d)
    with sheet.only(strength > case.material_strength_mpa * (1 + 1e-12)):
        sheet.warn(OVERSTRESSED, thickness=d, load=ring.p_max, strength=strength)
        sheet.withhold_pass()


def advise_on_thickness(sheet: Sheet, ring: Ring, d: Column, collar: Mask | bool) -> None:
    if any_row(thick := ring.monolithic & (d > ADVISED_THICKNESS_M)):
        strength = strength_for(ring, ADVISED_THICKNESS_M)
        sheet.warn(THICK, thick & np.logical_not(collar), strength=strength)
