"""The whole design of one section in bedrock (clause 21)."""

from dataclasses import replace

import numpy as np

from rocknorms.calc import Case, Notice, Quantity, Sheet, Text, calculator
from rocknorms.calc.column import any_row
from rocknorms.norms.borehole.fields import OPENING
from rocknorms.norms.fields import PROVIDED_THICKNESS, UCS
from rocknorms.norms.shaft_instruction import errata
from rocknorms.norms.shaft_instruction.fields import (
    MATERIAL_STRENGTH,
    OVERBURDEN_UNIT_WEIGHT,
    WEAKENING,
)
from rocknorms.norms.shaft_instruction.load import LOAD_FIELDS, LOAD_RESULTS, find_rock_load
from rocknorms.norms.shaft_instruction.ring import (
    DEEPEST_M,
    TOO_DEEP,
    UNUSED_INPUT,
    describe_ring,
    hold_against_fluid,
    warn_of_unused_opening,
)
from rocknorms.norms.shaft_instruction.stability import (
    CRITICAL_DEPTH_RESULT,
    STABLE_RESULT,
    find_critical_depth,
    is_stable,
)
from rocknorms.norms.shaft_instruction.thickness import (
    THICKNESS,
    THICKNESS_RESULTS,
    size_lining,
)

_STABLE_THICKNESS_M = 0.2
_M150_STRENGTH_MPA = 7

STABLE_THICKNESS = Quantity(
    "d", Text("Thickness in stable rock", "Толщина крепи в стойких породах"), clause="21", unit="m"
)
THICKNESS_IN_STABLE_ROCK = replace(THICKNESS, clause="21")
_ABOVE_CRITICAL_DEPTH = Text(
    "Above the critical depth the lining is not calculated",
    "Выше предельной глубины крепь не рассчитывается",
)
_IN_STABLE_ROCK = Text("in stable rock", "в стойких породах")
_NULL_IF_STABLE = Text("Null in stable rock.", "Null в стойких породах.")

WATER_IN_STABLE_ROCK = Notice(
    "water_in_stable_rock",
    Text(
        "The instruction calculates nothing in stable rock, yet {pressure} kPa of water loads the "
        "lining. Check it for that pressure, or drain it.",
        "В стойких породах инструкция не требует расчёта, но на крепь действует напор воды "
        "{pressure} кПа. Проверьте крепь на это давление или снимите напор.",
    ),
    clause="21",
    errata=(errata.WET_STABLE_ROCK,),
)
GROUT_IN_STABLE_ROCK = Notice(
    "grout_in_stable_rock",
    Text(
        "The instruction calculates nothing in stable rock, yet the lining must carry "
        "{pressure} kPa of grout. Check it for that pressure.",
        "В стойких породах инструкция не требует расчёта, но крепь должна выдержать давление "
        "раствора {pressure} кПа. Проверьте её на это давление.",
    ),
    clause="13",
    errata=(errata.WET_STABLE_ROCK,),
)
CLAY_IN_STABLE_ROCK = Notice(
    "wet_clay_or_coal_in_stable_rock",
    Text(
        "The rock counts as stable, so there is no load for clause 14 to double. Make sure that "
        "its strength and weakening describe it when wet.",
        "Породы отнесены к стойким, поэтому удваивать по п. 14 нечего. Убедитесь, что прочность и "
        "степень ослабления заданы для обводнённого состояния.",
    ),
    clause="14",
)
OTHER_LINING_IN_STABLE_ROCK = Notice(
    "thickness_is_for_m150",
    Text(
        "The 0.20 m for stable rock is that of monolithic concrete M150 (7 MPa); the instruction "
        "gives none for tubbing or a weaker material.",
        "Толщина 0,20 м в стойких породах дана для монолитного бетона М150 (7 МПа); для тюбингов "
        "и менее прочных материалов её в инструкции нет.",
    ),
    clause="21",
)


def design_section(sheet: Sheet, case: Case) -> None:
    stable = is_stable(case.depth_m, find_critical_depth(sheet, case))
    sheet.result(stable=stable)
    sheet.warn(TOO_DEEP, case.depth_m > DEEPEST_M)
    with sheet.only(stable):
        if not sheet.idle:
            _line_stable_rock(sheet, case)
    with sheet.only(~stable):
        if not sheet.idle:
            size_lining(sheet, case, find_rock_load(sheet, case), collar=False)


def _line_stable_rock(sheet: Sheet, case: Case) -> None:
    d = sheet.state(STABLE_THICKNESS, _STABLE_THICKNESS_M, _ABOVE_CRITICAL_DEPTH)
    sheet.result(thickness_m=d, governing_clause="21")
    provided = case.given("provided_thickness_m")
    sheet.check(THICKNESS_IN_STABLE_ROCK, d, case.provided_thickness_m, provided)

    water, grout = case.water_pressure_kpa, case.grout_pressure_kpa
    if any_row(pressed := (water > 0) | (grout > 0)):
        sheet.warn(WATER_IN_STABLE_ROCK, water > 0, pressure=water)
        sheet.warn(GROUT_IN_STABLE_ROCK, grout > 0, pressure=grout)
        with sheet.only(pressed):
            ring = describe_ring(sheet, case, np.fmax(water, grout), collar=False)
            hold_against_fluid(sheet, case, ring, d)
    measured = case.given("base_load_kpa")
    sheet.warn(UNUSED_INPUT, measured, field="base_load_kpa", reason=_IN_STABLE_ROCK)
    sheet.warn(CLAY_IN_STABLE_ROCK, case.wet_clay_or_coal)
    weak = case.material_strength_mpa < _M150_STRENGTH_MPA
    sheet.warn(OTHER_LINING_IN_STABLE_ROCK, case.lining.is_("tubbing") | weak)


SECTION_LOAD_RESULTS = tuple(r.but(nullable=True, note=_NULL_IF_STABLE) for r in LOAD_RESULTS)


@calculator(
    "shaft-instruction/section",
    Text("Lining of one section", "Крепь участка ствола"),
    Text(
        "From the rock to the lining at one depth: stability, load and thickness. Checks a "
        "provided thickness.",
        "От свойств пород до крепи на заданной глубине: стойкость, нагрузка и толщина. Проверяет "
        "принятую толщину.",
    ),
    clauses="7–15, 21–24",
    fields=(
        *LOAD_FIELDS[:2],
        UCS,
        OVERBURDEN_UNIT_WEIGHT,
        WEAKENING,
        *LOAD_FIELDS[2:],
        OPENING,
        MATERIAL_STRENGTH,
        PROVIDED_THICKNESS,
    ),
    outputs=(CRITICAL_DEPTH_RESULT, STABLE_RESULT, *SECTION_LOAD_RESULTS, *THICKNESS_RESULTS),
    example={
        "diameter_m": 6,
        "depth_m": 500,
        "ucs_mpa": 65,
        "unit_weight_kn_m3": 25,
        "weakening": "significant",
        "dip_deg": 14,
        "sinking": "combined",
        "provided_thickness_m": 0.3,
    },
    takes_scalars=True,
)
def section(sheet: Sheet, case: Case) -> None:
    design_section(sheet, case)
    warn_of_unused_opening(sheet, case)
