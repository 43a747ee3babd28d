"""The design strength of the rock mass (formula 7.1)."""

import numpy as np

from rocknorms.calc import Case, Column, Mask, Notice, Output, Sheet, Text, calculator, formula
from rocknorms.calc.maths import minimum
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.alternatives import unused_input, warn_unused
from rocknorms.norms.borehole import properties
from rocknorms.norms.fields import UCS
from rocknorms.norms.sp_91 import errata, tables

WEAK_ROCK_MPA = 30

STRENGTH_FIELDS = (
    UCS.but(symbol="R"),
    properties.JOINT_SPACING,
    properties.FAULTING,
    properties.WEAKENING_FACTOR,
    properties.WEAKENING.but(
        optional=True,
        note=Text(
            "The shaft instruction's class: a fallback for the three fields above, with a warning.",
            "Класс по инструкции; заменяет три предыдущих поля, с предупреждением.",
        ),
    ),
    properties.LONG_TERM_FACTOR,
)
MASS_STRENGTH_RESULT = Output(
    "mass_strength_mpa",
    Text("Design strength of the rock mass", "Расчётное сопротивление пород в массиве сжатию"),
    symbol="R_c",
    clause="7",
)
STRENGTH_RESULTS = (
    Output("weakening_factor", tables.WEAKENING_FACTOR.title, symbol="k_c", clause="7"),
    MASS_STRENGTH_RESULT,
)

UNUSED_INPUT = unused_input("7")
FROM_CLASS = Notice(
    "weakening_from_class",
    Text(
        "With no joint_spacing_m, k_c is estimated from the shaft instruction's weakening class. "
        "SP 91 has no such rule: give the spacing.",
        "Поле joint_spacing_m не задано, и k_c оценён по классу ослабления из инструкции. В СП 91 "
        "такого правила нет: задайте расстояние между трещинами.",
    ),
    clause="7",
    errata=(errata.WEAKENING_CLASS,),
)
NO_FAULTING = Notice(
    "faulting_not_given",
    Text(
        "Rock under 30 MPa is classed by faults and folds, but faulting is absent: k_c rests on "
        "the joints alone.",
        "Породы слабее 30 МПа оцениваются по тектонической нарушенности, а faulting не задано: "
        "k_c принят только по трещиноватости.",
    ),
    clause="7",
)
NO_LONG_TERM_FACTOR = Notice(
    "long_term_factor_not_given",
    Text(
        "long_term_factor is absent, so the rock is taken to keep its full strength with time.",
        "Поле long_term_factor не задано: снижение прочности пород со временем не учтено.",
    ),
    clause="7",
)
_NO_OTHER_SOURCE = Text(
    "unless weakening_factor, weakening or (under 30 MPa) faulting is given",
    "если не задано weakening_factor, weakening или (при прочности менее 30 МПа) faulting",
)
_IN_STRONG_ROCK = Text("from 30 MPa", "при прочности от 30 МПа")
_REPLACED = Text("where k_c has a better source", "если для k_c есть более точные данные")


@formula("k_c", tables.WEAKENING_FACTOR.title, clause="7", errata=(errata.WEAKENING,))
def lesser_factor(k_1: Column, k_2: Column) -> Column:
    return minimum(k_1, k_2)


@formula(
    "R_c", MASS_STRENGTH_RESULT.title, clause="7", number="7.1", unit="MPa", symbols={"k_d": "k_д"}
)
def mass_strength(R: Column, k_c: Column, k_d: Column) -> Column:
    return R * k_c * k_d


def needs_class(case: Case) -> Mask:
    """The rows with nothing but the instruction's class to find k_c from."""
    by_faults = (case.ucs_mpa < WEAK_ROCK_MPA) & case.given("faulting")
    return ~(case.given("weakening_factor") | case.given("joint_spacing_m") | by_faults)


def _find_weakening(sheet: Sheet, case: Case) -> Column:
    supplied, weak = case.given("weakening_factor"), case.ucs_mpa < WEAK_ROCK_MPA
    joints = ~supplied & case.given("joint_spacing_m")
    faults = ~supplied & weak & case.given("faulting")
    neither = needs_class(case)
    by_class = neither & case.given("weakening")
    sheet.require(case, "joint_spacing_m", _NO_OTHER_SOURCE, neither & ~by_class)

    k_c = sheet.state(tables.WEAKENING_FACTOR, case.weakening_factor, SUPPLIED, supplied)
    earlier = k_c
    for rows, table, key in (
        (by_class, tables.BY_CLASS, case.weakening),
        (joints, tables.BY_JOINTS, case.joint_spacing_m),
        (faults, tables.BY_FAULTS, case.faulting),
    ):
        with sheet.only(rows):
            earlier, k_c = k_c, np.where(rows, sheet.look_up(table, key), k_c)
    k_c = sheet.step(lesser_factor, k_1=earlier, k_2=k_c, where=joints & faults, otherwise=k_c)

    sheet.warn(FROM_CLASS, by_class)
    sheet.warn(NO_FAULTING, weak & joints & ~faults)
    warn_unused(sheet, UNUSED_INPUT, case, ["faulting"], _IN_STRONG_ROCK, ~weak & ~supplied)
    warn_unused(sheet, UNUSED_INPUT, case, ["joint_spacing_m", "faulting"], _REPLACED, supplied)
    warn_unused(sheet, UNUSED_INPUT, case, ["weakening"], _REPLACED, ~neither)
    return k_c


def find_mass_strength(sheet: Sheet, case: Case) -> Column:
    k_c = _find_weakening(sheet, case)
    sheet.warn(NO_LONG_TERM_FACTOR, ~case.given("long_term_factor"))
    k_d = np.nan_to_num(case.long_term_factor, nan=1)
    R_c = sheet.step(mass_strength, R=case.ucs_mpa, k_c=k_c, k_d=k_d)
    sheet.result(weakening_factor=k_c, mass_strength_mpa=R_c)
    return R_c


EXAMPLE_ROCK = {"ucs_mpa": 45, "joint_spacing_m": 0.4, "long_term_factor": 0.9}


@calculator(
    "sp-91/rock-strength",
    Text("Strength of the rock mass", "Расчётное сопротивление пород"),
    Text(
        "From a sample's strength to that of the mass, weakened by joints, faults and time.",
        "От прочности образца к прочности массива с учётом трещин, нарушений и времени.",
    ),
    clauses="7",
    fields=STRENGTH_FIELDS,
    outputs=STRENGTH_RESULTS,
    example=EXAMPLE_ROCK,
)
def rock_strength(sheet: Sheet, case: Case) -> None:
    find_mass_strength(sheet, case)
