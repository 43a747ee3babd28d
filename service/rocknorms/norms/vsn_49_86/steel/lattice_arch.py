"""An arch made of a reinforcement cage (clauses 4.10 and 4.11; Appendix 3)."""

from functools import partial

import numpy as np

from rocknorms.calc import Case, Notice, Sheet, Text, calculator
from rocknorms.norms.vsn_49_86.linings.results import solving
from rocknorms.norms.vsn_49_86.steel import errata, fittings, spacing
from rocknorms.norms.vsn_49_86.steel.arch_checks import (
    ARCH_RESULTS,
    check_arch,
    check_arch_input,
    forces_of,
)
from rocknorms.norms.vsn_49_86.steel.arch_model import ARCH_FIELDS, Rib, is_bedded
from rocknorms.norms.vsn_49_86.steel.arch_shape import find_free_length, shape_of
from rocknorms.norms.vsn_49_86.steel.cage import Cage, check_cage
from rocknorms.norms.vsn_49_86.steel.fields import UNBRACED_LENGTH, Loaded, steel_of, take
from rocknorms.norms.vsn_49_86.steel.lattice_girder import (
    BAR_RESULTS,
    CAGE_FIELDS,
    CHORD_BARS_MM,
    CHORD_RESULT,
    DIAGONAL_BARS_MM,
    describe_cage,
    show_bars,
    with_bars,
)
from rocknorms.norms.vsn_49_86.steel.trial import UTILISATION_RESULT

_HALF_THE_CHORD = Text(
    "Absent, the first standard bar from half the chord's diameter.",
    "Если не задан — ближайший стандартный, не менее половины диаметра пояса.",
)
BARS_ON_THE_GROUND = Notice(
    "cage_contact",
    Text(
        "The norm gives no contact width for a cage. The ground is taken to bear on its two outer "
        "bars, widened through any provided lagging.",
        "Ширина контакта каркаса с породой в нормах не задана. Принято, что отпор передаётся на "
        "два наружных стержня с учётом заданной толщины затяжки.",
    ),
    clause="4.23",
    errata=(errata.CAGE_DETAILS,),
)


def _cages(given: Cage) -> list[Cage]:
    chords = CHORD_BARS_MM if np.isnan(given.d[0]) else given.d
    diagonals = DIAGONAL_BARS_MM[DIAGONAL_BARS_MM.searchsorted(chords / 2)]
    return [with_bars(given, d, d_p) for d, d_p in zip(chords, diagonals, strict=True)]


def _rib(cage: Cage) -> Rib:
    sizes = (cage.area, cage.inertia, cage.mass, 2 * cage.d, 1000 * cage.h_0 + cage.d)
    return Rib(*(float(size[0]) for size in sizes))


def _check(case: Case, cage: Cage, sheet: Sheet, loaded: Loaded) -> None:
    rows = np.zeros(sheet.size, dtype=np.intp)
    l_y = np.where(case.given("unbraced_length_m"), case.unbraced_length_m, loaded.l_ef)
    check_cage(sheet, take(cage, rows), loaded, take(steel_of(case), rows), l_y)


@calculator(
    "vsn-49-86/lattice-arch",
    Text("Arch of lattice girders", "Крепь из армокаркасов"),
    Text(
        "A four-bar cage bent to a circular arch on walls and pinned feet, or to a ring, bedded in "
        "the ground and checked at every node. It chooses whatever is not provided: the bars and "
        "spacing with the least steel, then the lagging and foot plates. Forces are those in one "
        "cage. Welds and joints are not checked.",
        "Каркас из четырёх стержней — круговой свод на стойках с шарнирными пятами или кольцо — с "
        "учётом отпора породы и проверкой в каждом узле. Всё, что не задано, подбирается: стержни "
        "и шаг с наименьшим расходом стали, затем затяжка и плиты. Усилия даны на один каркас. "
        "Сварные швы и стыки не проверяются.",
    ),
    clauses="4.10, 4.11, 4.23, Appendix 3",
    fields=(
        *ARCH_FIELDS,
        *(
            field.but(note=_HALF_THE_CHORD) if field.symbol == "d_p" else field
            for field in CAGE_FIELDS
        ),
        UNBRACED_LENGTH,
        *spacing.SPACING_FIELDS,
        *fittings.FITTING_FIELDS,
    ),
    outputs=(
        *BAR_RESULTS,
        *spacing.SPACING_RESULTS,
        UTILISATION_RESULT,
        *fittings.FITTING_RESULTS,
        spacing.options_result(CHORD_RESULT),
        *ARCH_RESULTS,
    ),
    example={
        "radius_m": 2.79,
        "wall_height_m": 2.8,
        "design_vertical_kpa": 55,
        "design_horizontal_kpa": 6,
        "specific_subgrade_n_cm3": 1000,
        "backfill_factor": 1,
        "girder_depth_m": 0.275,
        "provided_chord_diameter_mm": 25,
        "bearing_strength_mpa": 2,
    },
    row_by_row=True,
    max_rows=50,
)
def lattice_arch(sheet: Sheet, case: Case) -> None:
    if sheet.idle:
        return
    check_arch_input(sheet, case)
    fittings.require_for_fittings(sheet, case)
    cages = _cages(describe_cage(sheet, case))
    sheet.gate()
    length, bedded = shape_of(case).length, is_bedded(case)
    l_ef = find_free_length(sheet, case, bedded)
    sheet.warn(BARS_ON_THE_GROUND, sheet.active & bedded)
    ribs = [_rib(cage) for cage in cages]
    candidates = [
        spacing.Candidate(rib.mass, forces_of(case, rib, l_ef, bedded), partial(_check, case, cage))
        for cage, rib in zip(cages, ribs, strict=True)
    ]
    span = fittings.find_lagging_span(sheet, case)
    with solving(sheet, "specific_subgrade_n_cm3"):
        chosen = spacing.choose(candidates, spacing.spacings_to_try(sheet, case, span))
        rib, check = ribs[chosen.position], candidates[chosen.position].check
        provided = case.given("provided_chord_diameter_mm")
        sized = provided | chosen.found
        show_bars(sheet, cages[chosen.position], sized)
        spacing.show_spacing(sheet, case, chosen, sized[0], rib.mass, length)
        fittings.check_lagging(sheet, case, chosen.spacing, span)
        check_arch(sheet, case, rib, chosen.spacing, l_ef, check)
    masses, passing = np.array([rib.mass for rib in ribs]), {} if provided[0] else chosen.passing
    spacing.show_options(sheet, passing, masses, length, chord_diameter_mm=CHORD_BARS_MM)
