"""One section of a reinforcement cage under known forces (clauses 4.10 and 4.11)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Indices,
    Mask,
    Number,
    Output,
    Refusal,
    Sheet,
    Text,
    calculator,
)
from rocknorms.norms.vsn_49_86.steel.cage import (
    CHORD_FORCE,
    DIAGONAL_FORCE,
    Cage,
    cage_mass,
    check_cage,
)
from rocknorms.norms.vsn_49_86.steel.fields import (
    BAR_STEEL_FIELDS,
    CONDITION_FACTOR,
    EFFECTIVE_LENGTH,
    FORCE_FIELDS,
    SHEAR_FORCE,
    UNBRACED_LENGTH,
    loaded_of,
    steel_of,
    take,
)
from rocknorms.norms.vsn_49_86.steel.member import IN_TENSION, unbraced_length
from rocknorms.norms.vsn_49_86.steel.trial import UTILISATION_RESULT, choose_lightest, utilisation

# GOST 5781, class A-III.
CHORD_BARS_MM = np.array([12.0, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40])
DIAGONAL_BARS_MM = np.array([8.0, 10, 12, 14, 16, 18, 20, 22, 25])

_CHORD = Text("Diameter of the four chord bars", "Диаметр четырёх стержней поясов")
_DIAGONAL = Text("Diameter of the diagonals", "Диаметр раскосов")
_CHOSEN = Text("Absent, the calculator chooses it.", "Если не задан, подбирается.")
_AS_DEPTH = Text("Absent, girder_depth_m.", "Если не задано — girder_depth_m.")
CAGE_FIELDS = (
    Number(
        "girder_depth_m",
        Text("Depth between the chords' axes", "Расстояние между осями поясов"),
        0.1,
        2,
        symbol="h_0",
        clause="4.10",
    ),
    Number(
        "girder_width_m",
        Text("Width between the two trusses' axes", "Расстояние между осями армоферм"),
        0.1,
        2,
        optional=True,
        symbol="b_0",
        note=_AS_DEPTH,
    ),
    Number(
        "panel_length_m",
        Text("Length of a chord between nodes", "Длина пояса между узлами"),
        0.05,
        3,
        optional=True,
        symbol="l_0",
        note=Text(
            "Absent, girder_depth_m, or twice diagonal_run_m if that is more.",
            "Если не задана — girder_depth_m, но не менее удвоенного diagonal_run_m.",
        ),
    ),
    Number(
        "diagonal_run_m",
        Text("Projection of a diagonal on the chord", "Проекция раскоса на пояс"),
        0.025,
        3,
        optional=True,
        symbol="s",
        note=Text("Absent, half a panel: a zigzag.", "Если не задана — половина панели (змейка)."),
    ),
    Number("provided_chord_diameter_mm", _CHORD, 8, 50, optional=True, symbol="d", note=_CHOSEN),
    Number(
        "provided_diagonal_diameter_mm", _DIAGONAL, 5, 40, optional=True, symbol="d_p", note=_CHOSEN
    ),
    Number(
        "chord_length_factor",
        Text("Effective-length factor of a chord", "Коэффициент расчётной длины пояса"),
        0.7,
        2,
        default=1.14,
        symbol="μ",
        clause="Appendix 3",
    ),
    CONDITION_FACTOR.but(
        name="chord_condition_factor",
        title=Text(
            "Factor of working conditions of a compressed chord",
            "Коэффициент условий работы сжатого пояса",
        ),
        default=0.9,
        clause="Appendix 3",
    ),
    *BAR_STEEL_FIELDS,
)
_NONE_PASSES = Text("Null where no bars pass.", "Null, если не проходят никакие стержни.")
CHORD_RESULT = Output("chord_diameter_mm", _CHORD, nullable=True, symbol="d", note=_NONE_PASSES)
BAR_RESULTS = (
    CHORD_RESULT,
    Output("diagonal_diameter_mm", _DIAGONAL, nullable=True, symbol="d_p", note=_NONE_PASSES),
    Output("mass_kg_m", cage_mass.quantity.title, nullable=True, note=_NONE_PASSES),
    *(
        Output(field.name, field.title, symbol=field.symbol)
        for field in CAGE_FIELDS
        if field.name in ("girder_width_m", "panel_length_m", "diagonal_run_m")
    ),
)
_RUN_BEYOND_PANEL = Refusal(
    "inconsistent",
    Text(
        "{field} is {run} m, more than the panel of {panel} m.",
        "Поле {field} равно {run} м, что больше длины панели {panel} м.",
    ),
)


def _or(value: Column, fallback: Column) -> Column:
    return np.where(np.isnan(value), fallback, value)


def describe_cage(sheet: Sheet, case: Case) -> Cage:
    """The cage as given: a bar that is still to be chosen is NaN."""
    h_0 = case.girder_depth_m
    panel = _or(case.panel_length_m, np.fmax(h_0, 2 * case.diagonal_run_m))
    run = _or(case.diagonal_run_m, panel / 2)
    sheet.refuse(_RUN_BEYOND_PANEL, "diagonal_run_m", run > panel, run=run, panel=panel)
    return Cage(
        d=case.provided_chord_diameter_mm,
        d_p=case.provided_diagonal_diameter_mm,
        h_0=h_0,
        b_0=_or(case.girder_width_m, h_0),
        panel=panel,
        run=run,
        mu=case.chord_length_factor,
        chord_gamma_c=case.chord_condition_factor,
    )


def with_bars(cage: Cage, chord: Column, diagonal: Column) -> Cage:
    """These bars wherever the caller named none."""
    return cage._replace(d=_or(cage.d, chord), d_p=_or(cage.d_p, diagonal))


def show_bars(sheet: Sheet, cage: Cage, found: Mask) -> None:
    mass = sheet.step(cage_mass, d=cage.d, d_p=cage.d_p, h_0=cage.h_0, b_0=cage.b_0, s=cage.run)
    sheet.result(found, chord_diameter_mm=cage.d, diagonal_diameter_mm=cage.d_p, mass_kg_m=mass)
    sheet.result(girder_width_m=cage.b_0, panel_length_m=cage.panel, diagonal_run_m=cage.run)


def _sized(cage: Cage, pairs: Indices) -> Cage:
    chord, diagonal = np.divmod(pairs, len(DIAGONAL_BARS_MM))
    return with_bars(cage, CHORD_BARS_MM[chord], DIAGONAL_BARS_MM[diagonal])


@calculator(
    "vsn-49-86/lattice-girder",
    Text("Lattice girder", "Армокаркас"),
    Text(
        "Chords, diagonals and whole-bar stability of a four-bar cage, laced on all faces, under "
        "the forces on one cage. Given no bars, it finds the lightest that pass.",
        "Пояса, раскосы и общая устойчивость каркаса из четырёх стержней с решёткой по всем "
        "граням при усилиях на один каркас. Если стержни не заданы, подбираются самые лёгкие.",
    ),
    clauses="4.10, 4.11, Appendix 3",
    fields=(*FORCE_FIELDS, SHEAR_FORCE, EFFECTIVE_LENGTH, UNBRACED_LENGTH, *CAGE_FIELDS),
    outputs=(
        *BAR_RESULTS,
        Output("chord_force_kn", CHORD_FORCE, symbol="N_c", clause="4.10"),
        Output("diagonal_force_kn", DIAGONAL_FORCE, symbol="N_p", clause="4.10"),
        UTILISATION_RESULT,
    ),
    example={
        "moment_knm": -40.9,
        "thrust_kn": 171.56,
        "shear_kn": 49.3,
        "effective_length_m": 5.06,
        "girder_depth_m": 0.275,
        "panel_length_m": 0.3,
        "diagonal_run_m": 0.115,
        "provided_chord_diameter_mm": 25,
        "provided_diagonal_diameter_mm": 14,
    },
    max_rows=20_000,
)
def lattice_girder(sheet: Sheet, case: Case) -> None:
    given = describe_cage(sheet, case)
    sheet.gate()
    loaded, steel, l_y = loaded_of(case), steel_of(case), unbraced_length(case)
    sheet.warn(IN_TENSION, loaded.N < 0)

    def weigh(trial: Sheet, rows: Indices, pairs: Indices) -> Column:
        cage = _sized(take(given, rows), pairs)
        check_cage(trial, cage, take(loaded, rows), take(steel, rows), l_y[rows])
        return cage.mass

    count = len(CHORD_BARS_MM) * len(DIAGONAL_BARS_MM)
    pairs, found = choose_lightest(sheet, np.isnan(given.d + given.d_p), count, weigh)
    cage = _sized(given, pairs)
    chord, diagonal = check_cage(sheet, cage, loaded, steel, l_y)
    show_bars(sheet, cage, found)
    sheet.result(chord_force_kn=chord, diagonal_force_kn=diagonal, utilisation=utilisation(sheet))
