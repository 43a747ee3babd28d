"""What the main text's and Appendix 2's designs of a pattern of bolts have in common."""

from math import inf

import numpy as np

from rocknorms.calc import (
    Bands,
    Case,
    Check,
    Classes,
    Column,
    Output,
    Quantity,
    Sheet,
    Table,
    Text,
    formula,
)
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.vsn_49_86.fields import F_MASS, SECTION_FORM
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground.bar import (
    BAR_RESULTS,
    DETAILING_RESULTS,
    NO_PATTERN,
    QUANTITY_RESULTS,
)
from rocknorms.norms.vsn_49_86.ground.bolt_fields import COHESION
from rocknorms.norms.vsn_49_86.ground.outline import OUTLINE_RESULTS

LEAST_SPACING_M = 1.0

LENGTH_TITLE = Text("Length of the bolts", "Длина анкеров")
SPACING_TITLE = Text("Greatest spacing of the bolts", "Наибольший шаг анкеров")
BY_ROCK_TITLE = Text(
    "Spacing at which the rock between bolts stands", "Шаг по устойчивости грунта между анкерами"
)
_FORCE = Text("Weight of the zone on one bolt", "Вес нарушенной зоны на один анкер")

SPACING_BY_ROCK_RESULT = Output("spacing_by_rock_m", BY_ROCK_TITLE, symbol="a", clause="4.5")
SPACING_RESULT = Output(
    "spacing_m",
    SPACING_TITLE,
    nullable=True,
    symbol="a",
    clause="4.5",
    note=Text(
        "Along and across the tunnel; not rounded. Null where it would be under 1 m.",
        "Вдоль и поперёк туннеля, без округления. Null, если получается менее 1 м.",
    ),
)
PATTERN_RESULTS = (
    Output(COHESION.name, COHESION.title, symbol="c", clause="4.5"),
    Output(
        "adopted_spacing_m",
        Text("Spacing behind the force and the quantities", "Шаг, принятый для усилия и объёмов"),
        nullable=True,
        note=Text("As provided, or spacing_m.", "Принятый в проекте или spacing_m."),
    ),
    Output(
        "adopted_length_m",
        Text("Length behind the quantities", "Длина, принятая для объёмов"),
        nullable=True,
        note=Text("As provided, or length_m.", "Принятая в проекте или length_m."),
    ),
    Output("bolt_force_kn", _FORCE, nullable=True, symbol="N", clause="4.5", note=NO_PATTERN),
    *BAR_RESULTS,
    *DETAILING_RESULTS,
    *QUANTITY_RESULTS,
    *OUTLINE_RESULTS,
)

FORM_TABLE = Table(
    "vsn-49-86/table-5",
    Text("Table 5", "Табл. 5"),
    Text("Factor of the section's form", "Коэффициент формы сечения"),
    axes=(
        Bands(F_MASS.name, F_MASS.title, (-inf, 5, inf), "down"),
        Classes(
            SECTION_FORM.name,
            SECTION_FORM.title,
            {"I": Text("I", "I"), "other": Text("II to IV, circular", "II–IV и круговая")},
        ),
    ),
    gives={
        "form_factor": Quantity(
            "k_b", Text("Factor of the section's form", "Коэффициент формы сечения"), clause="4.5"
        )
    },
    cells=((0.2, 0.25), (0.25, 0.3)),
)

LENGTH = Check("length", LENGTH_TITLE, clause="4.5", unit="m")
SPACING_BY_ROCK = Check("spacing_by_rock", BY_ROCK_TITLE, clause="4.5", unit="m")
LEAST_SPACING = Check(
    "least_spacing", Text("Spacing of at least 1 m", "Шаг не менее 1 м"), clause="4.5", unit="m"
)


@formula("c", COHESION.title, clause="4.5", unit="kPa", errata=(errata.WHICH_STRENGTH,))
def estimated_cohesion(f_m: Column) -> Column:
    return 30 * f_m


@formula("N", _FORCE, clause="4.5", number="10", unit="kN")
def force_on_bolt(rho: Column, g: float, h_q1: Column, a: Column) -> Column:
    return rho * g * h_q1 * a**2


def find_cohesion(sheet: Sheet, case: Case) -> Column:
    measured = case.given(COHESION.name)
    c = sheet.state(estimated_cohesion.quantity, case.cohesion_kpa, SUPPLIED, measured)
    c = sheet.step(estimated_cohesion, f_m=case.f_mass, where=~measured, otherwise=c)
    sheet.result(cohesion_kpa=c)
    return c


def find_form_factor(sheet: Sheet, case: Case) -> Column:
    return sheet.look_up(FORM_TABLE, case.f_mass, ~case.section_form.is_("I"))


def spacing_to_check(case: Case) -> Column:
    """What each criterion must allow: the design's spacing, or else the least of clause 4.5."""
    return np.where(case.given("provided_spacing_m"), case.provided_spacing_m, LEAST_SPACING_M)


def adopt_spacing(sheet: Sheet, case: Case, greatest: Column) -> Column:
    """The provided spacing, or else the greatest; NaN where neither exists."""
    provided = case.given("provided_spacing_m")
    possible = greatest >= LEAST_SPACING_M * (1 - 1e-12)
    sheet.check(LEAST_SPACING, LEAST_SPACING_M, case.provided_spacing_m, provided)
    adopted = np.where(provided, case.provided_spacing_m, np.where(possible, greatest, np.nan))
    sheet.result(possible, spacing_m=greatest)
    sheet.result(provided | possible, adopted_spacing_m=adopted)
    return adopted
