"""Chooses the I-beam, spacing and braces of a frame or an arch (clauses 4.13 and 4.14)."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from rocknorms.calc import Case, Check, Column, Number, Output, Sheet, Text
from rocknorms.calc.maths import ceil
from rocknorms.norms.vsn_49_86.steel import profiles, spacing
from rocknorms.norms.vsn_49_86.steel.beam import check_beam
from rocknorms.norms.vsn_49_86.steel.fields import ROLLED_STEEL_FIELDS, Loaded, steel_of, take
from rocknorms.norms.vsn_49_86.steel.fittings import (
    FITTING_FIELDS,
    FITTING_RESULTS,
    check_lagging,
    find_lagging_span,
    require_for_fittings,
)
from rocknorms.norms.vsn_49_86.steel.profiles import IBeam
from rocknorms.norms.vsn_49_86.steel.trial import UTILISATION_RESULT, utilisation

_BRACES = Text("Spacing of the braces", "Шаг продольных связей")
ROLLED_FIELDS = (
    *profiles.PROFILE_FIELDS,
    *spacing.SPACING_FIELDS,
    Number(
        "provided_brace_spacing_m",
        Text("Spacing of the braces in the design", "Принятый шаг продольных связей"),
        0.2,
        10,
        optional=True,
        symbol="l_y",
        clause="2.19, 4.14",
        note=Text(
            "Round the frame. Absent, the widest from 0.5 m that the chosen frame allows.",
            "По периметру рамы. Если не задан — наибольший допустимый для этой рамы, от 0,5 м.",
        ),
    ),
    *ROLLED_STEEL_FIELDS,
    *FITTING_FIELDS,
)
ROLLED_RESULTS = (
    profiles.PROFILE_RESULT,
    profiles.MASS_RESULT,
    Output("profile_height_mm", Text("Height of the profile", "Высота профиля"), nullable=True),
    *spacing.SPACING_RESULTS,
    Output("brace_spacing_m", _BRACES, symbol="l_y", clause="4.14"),
    Output("braces", Text("Braces round one frame", "Число связей по периметру рамы"), "integer"),
    UTILISATION_RESULT,
    *FITTING_RESULTS,
    spacing.options_result(profiles.PROFILE_RESULT),
)
BRACE_SPACING = Check("brace_spacing", _BRACES, clause="2.19", unit="m")


class Rolled(NamedTuple):
    beam: IBeam
    spacing: float
    check: spacing.SectionCheck


def check_rolled_input(sheet: Sheet, case: Case) -> None:
    profiles.check_provided_section(sheet, case)
    require_for_fittings(sheet, case)


def design_rolled(
    sheet: Sheet,
    case: Case,
    forces: Callable[[IBeam, float], Loaded],
    sides: Sequence[float],
    closed: bool = False,
) -> Rolled:
    """Settle all that the caller left open. `sides` are the lengths between joints.

    The caller then records the forces, and checks them with the design's `check`.
    """
    provided, length = bool(profiles.is_provided(case)[0]), sum(sides)
    numbers = case.provided_profile.codes if provided else np.arange(len(profiles.NAMES))
    beams = [profiles.beam_of(case, np.array([number])) for number in numbers]
    braces = case.provided_brace_spacing_m
    if np.isnan(braces[0]):
        braces = spacing.grid(spacing.CLOSEST_M, spacing.WIDEST_M)
    candidates = [
        spacing.Candidate(
            float(beam.mass[0]), partial(forces, beam), partial(_check, case, beam, braces[0])
        )
        for beam in beams
    ]
    span = find_lagging_span(sheet, case)
    chosen = spacing.choose(candidates, spacing.spacings_to_try(sheet, case, span))

    sized = np.array([provided or chosen.found])
    beam = profiles.show_beam(sheet, case, numbers[[chosen.position]], sized)
    sheet.result(sized, profile_height_mm=beam.h)
    spacing.show_spacing(sheet, case, chosen, sized[0], float(beam.mass[0]), length)
    masses = np.array([candidate.mass for candidate in candidates])
    passing = {} if provided else chosen.passing
    spacing.show_options(sheet, passing, masses, length, profile=np.array(profiles.NAMES))
    check_lagging(sheet, case, chosen.spacing, span)

    l_y = _widest_braces(case, beam, forces(beam, chosen.spacing), braces)
    sheet.check(BRACE_SPACING, l_y, spacing.WIDEST_M)
    sheet.result(brace_spacing_m=l_y, braces=sum(ceil(side / l_y) for side in sides) + (not closed))
    return Rolled(beam, chosen.spacing, partial(_check, case, beam, l_y))


def _check(case: Case, beam: IBeam, l_y: Column | float, sheet: Sheet, loaded: Loaded) -> None:
    rows = np.zeros(sheet.size, dtype=np.intp)
    check_beam(sheet, take(beam, rows), loaded, take(steel_of(case), rows), l_y + rows)


def _widest_braces(case: Case, beam: IBeam, loaded: Loaded, braces: Column) -> float:
    """The widest that passes or, if none does, that makes the failure no worse."""
    sections = len(loaded.M)
    trial = Sheet(sections * len(braces))
    repeated = take(loaded, np.tile(np.arange(sections), len(braces)))
    _check(case, beam, np.repeat(braces, sections), trial, repeated)
    worst = np.where(trial.refused, np.inf, utilisation(trial)).reshape(-1, sections).max(axis=1)
    return float(braces[worst <= max(worst.min(), 1)][-1])
