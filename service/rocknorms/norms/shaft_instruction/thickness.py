"""The thickness of the lining under a known load (clauses 22 to 24)."""

from typing import Any

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Mask,
    Notice,
    Output,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.column import every_row
from rocknorms.calc.maths import maximum, sqrt
from rocknorms.norms.borehole.fields import JUNCTION_DISTANCE, OPENING
from rocknorms.norms.fields import DEPTH, DIAMETER, DIP, PROVIDED_THICKNESS
from rocknorms.norms.shaft_instruction.fields import COLLAR, LINING, MATERIAL_STRENGTH, MAX_LOAD
from rocknorms.norms.shaft_instruction.ring import (
    ADVISED_THICKNESS_M,
    DEEPEST_M,
    LEAST_THICKNESS_RESULT,
    REQUIRED_STRENGTH_RESULT,
    TOO_DEEP,
    Ring,
    advise_on_thickness,
    describe_ring,
    find_least_thickness,
    find_strength,
    strength_for,
    warn_of_unused_opening,
)

_CALCULATED = Text("Thickness by calculation", "Толщина крепи по расчёту")
_REQUIRED = Text("Thickness required", "Требуемая толщина крепи")
_GOVERNING = {
    "24": Text("calculation", "расчёт"),
    "22": Text("least thickness", "минимальная толщина"),
    "21": Text("stable rock", "стойкие породы"),
}
THICKNESS_RESULTS = (
    Output(
        "calculated_thickness_m",
        _CALCULATED,
        nullable=True,
        symbol="d_c",
        clause="24",
        note=Text(
            "Null in stable rock, and where no thickness carries the load.",
            "Null в стойких породах и если нагрузку не несёт никакая толщина.",
        ),
    ),
    LEAST_THICKNESS_RESULT,
    Output(
        "thickness_m",
        _REQUIRED,
        nullable=True,
        symbol="d",
        clause="21, 22, 24",
        note=Text(
            "Not rounded. Null where no thickness carries the load.",
            "Без округления. Null, если нагрузку не несёт никакая толщина.",
        ),
    ),
    Output(
        "governing_clause",
        Text("Governing clause", "Определяющий пункт"),
        "choice",
        options=_GOVERNING,
    ),
    REQUIRED_STRENGTH_RESULT.but(
        nullable=True,
        note=Text(
            "For provided_thickness_m. Without one, for 0.4 m where the load needs more than "
            "that; otherwise null.",
            "Для provided_thickness_m. Без неё — для 0,4 м, если по нагрузке нужно больше; "
            "иначе null.",
        ),
    ),
)

THICKNESS = Check(
    "thickness", Text("Thickness of the lining", "Толщина крепи"), clause="24", unit="m"
)
CARRIES_LOAD = Check(
    "material",
    Text("The material can carry the load", "Материал способен нести нагрузку"),
    clause="24",
    unit="kPa",
    strict=True,
)
NO_THICKNESS = Notice(
    "no_thickness_suffices",
    Text(
        "No thickness of this material carries the load. The strength must exceed {least} MPa; "
        "a lining of 0.4 m needs {strength} MPa.",
        "Из этого материала нагрузку не несёт никакая толщина. Сопротивление должно быть более "
        "{least} МПа; при толщине 0,4 м нужно {strength} МПа.",
    ),
    clause="24",
)
_FOR_THE_FLOOR = Text(
    "for a monolithic lining, to find clause 22's least thickness",
    "для монолитной крепи: по нему определяется минимальная толщина (п. 22)",
)


@formula("d_c", _CALCULATED, clause="24", number="13", unit="m")
def thickness_of_extended_part(
    m: Column, r_0: Column, m_b: Column, R: Column, p_max: Column
) -> Column:
    """Thick ring whose inner face just reaches the design strength."""
    return m * r_0 * (sqrt(1000 * m_b * R / (1000 * m_b * R - 2 * p_max)) - 1)


@formula("d_c", _CALCULATED, clause="24", number="14", unit="m")
def thickness_at_junction(
    m: Column, r_0: Column, m_b: Column, R: Column, rho: Column, p_max: Column
) -> Column:
    return m * r_0 * (sqrt(1000 * m_b * R / (1000 * m_b * R - 2 * rho * p_max)) - 1)


@formula("d", _REQUIRED, clause="22", unit="m")
def thickness_with_floor(d_c: Column, d_min: Column) -> Column:
    return maximum(d_c, d_min)


def size_lining(sheet: Sheet, case: Case, p_max: Column, collar: Mask | bool) -> Ring:
    ring = describe_ring(sheet, case, p_max, collar)
    calculated, possible = _calculate(sheet, ring, case.material_strength_mpa)
    with sheet.only(ring.monolithic):
        least = find_least_thickness(sheet, case)
    floored = ring.monolithic & possible
    required = sheet.step(
        thickness_with_floor, d_c=calculated, d_min=least, where=floored, otherwise=calculated
    )
    sheet.result(possible, calculated_thickness_m=calculated, thickness_m=required)
    sheet.result(governing_clause=np.where(required > calculated, "22", "24"))

    provided, is_provided = case.provided_thickness_m, case.given("provided_thickness_m")
    sheet.check(THICKNESS, required, provided, is_provided)
    with sheet.only(is_provided | (calculated > ADVISED_THICKNESS_M)):
        if not sheet.idle:
            find_strength(sheet, ring, np.where(is_provided, provided, ADVISED_THICKNESS_M))
            with sheet.only(possible):
                advise_on_thickness(sheet, ring, calculated, collar)
    return ring


def _calculate(sheet: Sheet, ring: Ring, R: Column) -> tuple[Column, Mask]:
    """The thickness by (13) or (14), infinite in the rows where none is possible."""
    demand, capacity = 2 * ring.rho * ring.p_max, 1000 * ring.m_b * R
    possible = demand < capacity
    if not every_row(possible):
        impossible = ~possible
        sheet.check(CARRIES_LOAD, demand, capacity, impossible)
        least, advised = R * demand / capacity, strength_for(ring, ADVISED_THICKNESS_M)
        sheet.warn(NO_THICKNESS, impossible, least=least, strength=advised)

    known: dict[str, Any] = {
        "m": ring.m,
        "r_0": ring.r_0,
        "m_b": ring.m_b,
        "R": R,
        "p_max": ring.p_max,
    }
    extended, junction = possible & ~ring.at_junction, possible & ring.at_junction
    d = sheet.step(thickness_of_extended_part, **known, where=extended, otherwise=np.inf)
    d = sheet.step(thickness_at_junction, **known, rho=ring.rho, where=junction, otherwise=d)
    return d, possible


_NEEDED_IF_MONOLITHIC = Text("Needed for a monolithic lining.", "Нужно для монолитной крепи.")


@calculator(
    "shaft-instruction/thickness",
    Text("Thickness for a given load", "Толщина крепи по заданной нагрузке"),
    Text(
        "The thickness of an extended part, a junction or a collar, not less than clause 22's.",
        "Толщина крепи протяжённого участка, сопряжения или устья, не менее минимальной по п. 22.",
    ),
    clauses="22–24",
    fields=(
        DIAMETER,
        MAX_LOAD,
        DEPTH.but(optional=True, note=_NEEDED_IF_MONOLITHIC),
        DIP.but(optional=True, note=_NEEDED_IF_MONOLITHIC),
        LINING,
        MATERIAL_STRENGTH,
        JUNCTION_DISTANCE,
        OPENING,
        COLLAR,
        PROVIDED_THICKNESS,
    ),
    outputs=THICKNESS_RESULTS,
    example={"diameter_m": 8, "max_load_kpa": 220, "depth_m": 900, "dip_deg": 20},
)
def thickness(sheet: Sheet, case: Case) -> None:
    for field in (DEPTH, DIP):
        sheet.require(case, field.name, _FOR_THE_FLOOR, case.lining.is_("monolithic"))
    size_lining(sheet, case, case.max_load_kpa, case.collar)
    warn_of_unused_opening(sheet, case)
    sheet.warn(TOO_DEEP, case.depth_m > DEEPEST_M)
