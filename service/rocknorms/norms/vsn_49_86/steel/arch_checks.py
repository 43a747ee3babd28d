"""Checks an arch at every node, with the ground's reaction and then without it."""

from collections.abc import Callable

import numpy as np

from rocknorms.calc import Case, Indices, Notice, Output, Quantity, Refusal, Sheet, Text
from rocknorms.mechanics import Solution
from rocknorms.norms.vsn_49_86.fields import REACTION_FROM_F
from rocknorms.norms.vsn_49_86.linings.results import (
    CLOSED_RESULT,
    MOMENT,
    NODES_RESULT,
    SOLUTION_RESULTS,
    THRUST,
    report_nodes,
    solve_to_accuracy,
)
from rocknorms.norms.vsn_49_86.notices import warn_unused
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.arch_model import (
    Rib,
    at_nodes,
    build_model,
    is_bedded,
    solve_quietly,
)
from rocknorms.norms.vsn_49_86.steel.arch_shape import (
    FOR_A_RING,
    check_shape,
    find_free_length,
    shape_of,
)
from rocknorms.norms.vsn_49_86.steel.fields import RIGHT_LOAD_FIELDS, Loaded, take
from rocknorms.norms.vsn_49_86.steel.fittings import check_feet, warn_of_rated_lagging
from rocknorms.norms.vsn_49_86.steel.spacing import Candidate, SectionCheck, grid, widest_spacing
from rocknorms.norms.vsn_49_86.steel.trial import passes, utilisation

_LEVEL_M = 1e-3
_CLOSEST_UNBEDDED_M = 0.1
_SHOWN = {"max_moment_knm", "min_moment_knm", "max_thrust_kn", "max_displacement_mm", "elements"}
ARCH_RESULTS = (
    *(output for output in SOLUTION_RESULTS if output.name in _SHOWN),
    MOMENT.but(
        name="unbedded_max_moment_knm",
        symbol="M_0_max",
        title=Text("Greatest moment with no ground reaction", "Наибольший момент без отпора"),
    ),
    MOMENT.but(
        name="unbedded_min_moment_knm",
        symbol="M_0_min",
        title=Text("Least moment with no ground reaction", "Наименьший момент без отпора"),
    ),
    Output(
        "unbedded_utilisation",
        Text("Utilisation with no ground reaction", "Коэффициент использования без отпора"),
        nullable=True,
        note=Text("Null where the tables do not reach.", "Null, если случай вне таблиц."),
    ),
    Output(
        "unbedded_spacing_m",
        Text("Spacing that passes with no ground reaction", "Шаг, допустимый без отпора"),
        nullable=True,
        note=Text(
            "For the same size and braces, and no wider than the design's. Null below 0.1 m.",
            "При том же сечении и связях, не более принятого шага. Null, если менее 0,1 м.",
        ),
    ),
    CLOSED_RESULT,
    NODES_RESULT,
)

NEEDS_THE_GROUND = Notice(
    "fails_without_ground_reaction",
    Text(
        "The arch relies on the ground's reaction. Without it the moment is {free} kN·m, not "
        "{bedded}, and the arch fails; the norm's own example prints moments close to those with "
        "none. Ensure tight contact at the sides, or set count_ground_reaction to false.",
        "Несущая способность арки зависит от отпора породы. Без отпора момент равен {free} кН·м "
        "вместо {bedded}, и арка не проходит; в примере самих норм моменты близки к моментам без "
        "отпора. Обеспечьте плотный контакт по бокам или задайте count_ground_reaction = false.",
    ),
    clause="4.23",
    errata=(errata.ARCH_SPRINGS,),
)
NO_REACTION = Notice(
    "no_ground_reaction",
    Text(
        "Below f_mass 1 the ground's reaction is not counted.",
        "При f_mass менее 1 отпор породы не учитывается.",
    ),
    clause="4.4",
)
MAY_SWAY = Notice(
    "effective_length_ignores_sway",
    Text(
        "The effective length is that of the roof or of the walls alone. With no ground to hold "
        "them they sway together, sooner: brace the arch sideways or give effective_length_m.",
        "Расчётная длина принята для свода или стоек по отдельности. Без отпора они теряют "
        "устойчивость совместно и раньше: раскрепите арку или задайте effective_length_m.",
    ),
    clause="Appendix 4",
)
BALANCED_RING = Notice(
    "ring_balanced_by_floor",
    Text(
        "With no ground reaction the ring is held by an even pressure from the floor that "
        "balances the roof's load and the weight. The norm gives no scheme for this.",
        "Без отпора кольцо удерживается равномерным давлением со стороны подошвы, которое "
        "уравновешивает нагрузку на кровлю и вес. Схемы для этого случая в нормах нет.",
    ),
    clause="2.18",
    errata=(errata.OTHER_SHAPES,),
)
_UNEVEN_ON_A_RING = Refusal(
    "out_of_scope",
    Text(
        "{field}: a ring is designed for a symmetrical load. Find the forces with "
        "vsn-49-86/frame, and check them with steel-member or lattice-girder.",
        "{field}: кольцо подбирается на симметричную нагрузку. Найдите усилия расчётом "
        "vsn-49-86/frame и проверьте их в steel-member или lattice-girder.",
    ),
    "3.8",
)
_OPEN_BELOW = Refusal(
    "out_of_scope",
    Text(
        "{field} needs a closed support: set shape to ring.",
        "При {field} крепь должна быть замкнутой: задайте shape = ring.",
    ),
    "2.18",
)
_NARROWER = Refusal(
    "inconsistent",
    Text(
        "{field} is less than the width of the arch's axis, {width} m.",
        "Поле {field} меньше ширины арки по оси, {width} м.",
    ),
)
_NODE = Text("Node at x = {x} m, y = {y} m", "Узел x = {x} м, y = {y} м")
_SOLVED = Text("From the frame's solution", "По статическому расчёту")
_FORCES = tuple(
    Quantity(symbol, title, clause="4.12", unit=unit)
    for symbol, title, unit in (
        ("M", MOMENT.title, "kN·m"),
        ("N", THRUST.title, "kN"),
        ("Q", Text("Shear", "Поперечная сила"), "kN"),
    )
)
_UNBEDDED = Text("with no ground reaction", "без отпора породы")


def check_arch_input(sheet: Sheet, case: Case) -> None:
    check_shape(sheet, case)
    shape, is_ring = shape_of(case), case.shape.is_("ring")
    sheet.refuse(_NARROWER, "span_m", case.span_m < shape.width - _LEVEL_M, width=shape.width)
    sheet.refuse(_OPEN_BELOW, "design_floor_kpa", ~is_ring & (case.design_floor_kpa > 0))
    for right in RIGHT_LOAD_FIELDS:
        sheet.refuse(_UNEVEN_ON_A_RING, right.name, is_ring & case.given(right.name))
    for field in ("bearing_strength_mpa", "provided_foot_plate_area_cm2"):
        warn_unused(sheet, case, field, FOR_A_RING, is_ring)
    expected = case.count_ground_reaction & (case.specific_subgrade_n_cm3 > 0)
    sheet.warn(NO_REACTION, expected & (case.f_mass < REACTION_FROM_F))
    if not is_bedded(case):
        sheet.warn(BALANCED_RING, is_ring)
        sheet.warn(MAY_SWAY, ~case.given("effective_length_m") & (shape.walls > 0))
        for field in ("backfill_factor", "span_m"):
            warn_unused(sheet, case, field, _UNBEDDED, sheet.active)
        warn_of_rated_lagging(sheet, case)


def forces_of(case: Case, rib: Rib, l_ef: float, bedded: bool) -> Callable[[float], Loaded]:
    return lambda spacing: at_nodes(solve_quietly(case, rib, spacing, bedded), l_ef)


def check_arch(
    sheet: Sheet, case: Case, rib: Rib, spacing: float, l_ef: float, check: SectionCheck
) -> None:
    """Sets `ARCH_RESULTS`, the utilisation and the results of the feet."""
    model = build_model(sheet, case, rib, spacing, is_bedded(case))
    solution = solve_to_accuracy(sheet, case, model)
    holds = _check_worst_nodes(sheet, solution, at_nodes(solution, l_ef), check)
    feet = [] if solution.axis.closed else [0, -1]
    if feet:
        T, V, _ = solution.support_forces[feet].T
        check_feet(sheet, case, V, np.abs(T))
    sheet.result(
        max_moment_knm=solution.moment.max() + 0.0,
        min_moment_knm=solution.moment.min() + 0.0,
        max_thrust_kn=solution.thrust.max(),
        max_displacement_mm=1000 * np.abs(solution.displacement).max(),
        elements=solution.axis.elements,
        closed=solution.axis.closed,
    )
    report_nodes(sheet, solution, feet, spacing)
    swaying = find_free_length(Sheet(1), case, bedded=False)
    unbedded = Candidate(rib.mass, forces_of(case, rib, swaying, bedded=False), check)
    _report_unbedded(sheet, unbedded, spacing, solution if holds and is_bedded(case) else None)


def _tried(check: SectionCheck, loaded: Loaded) -> Sheet:
    trial = Sheet(len(loaded.M))
    check(trial, loaded)
    return trial


def _worst_nodes(trial: Sheet) -> Indices:
    """The node that governs each check, and one that a table does not cover."""
    nodes = set(np.flatnonzero(trial.refused)[:1])
    for entry in trial.checks:
        # Rounding makes mirror images tie, so that both checks name the same one.
        shares = np.where(entry.rows & ~trial.refused, entry.utilisation, -1)
        nodes.add(shares.round(9).argmax())
    return np.array(sorted(nodes), dtype=np.intp)


def _check_worst_nodes(
    sheet: Sheet, solution: Solution, loaded: Loaded, check: SectionCheck
) -> bool:
    """Reports each check once, at the node that governs it. True if all hold."""
    nodes = _worst_nodes(_tried(check, loaded))
    x, y = (values[nodes].round(2).tolist() for values in (solution.axis.x, solution.axis.y))
    part = sheet.part(np.zeros_like(nodes), lambda row: _NODE.fill(x=x[row], y=y[row]))
    worst = take(loaded, nodes)
    for quantity, values in zip(_FORCES, worst[:3], strict=True):
        part.state(quantity, values, _SOLVED)
    check(part, worst)
    sheet.result(utilisation=utilisation(part).max())
    holds = bool(passes(part).all())
    for position, entry in enumerate(part.checks):
        governing = np.where(entry.rows, entry.utilisation, -1).argmax()
        part.checks[position] = entry._replace(rows=np.arange(part.size) == governing)
    return holds


def _report_unbedded(
    sheet: Sheet, unbedded: Candidate, spacing: float, bedded: Solution | None
) -> None:
    """`bedded` is the solution with the ground's reaction, where the arch passes on it."""
    loaded = unbedded.forces(spacing)
    trial = _tried(unbedded.check, loaded)
    sheet.result(unbedded_max_moment_knm=loaded.M.max(), unbedded_min_moment_knm=loaded.M.min())
    if not trial.refused.any():
        sheet.result(unbedded_utilisation=utilisation(trial).max())
    if passes(trial).all():
        sheet.result(unbedded_spacing_m=spacing)
        return
    if (closer := widest_spacing(unbedded, grid(_CLOSEST_UNBEDDED_M, spacing))) is not None:
        sheet.result(unbedded_spacing_m=closer)
    if bedded is not None:
        free, held = (float(f"{np.abs(M).max():.3g}") for M in (loaded.M, bedded.moment))
        sheet.warn(NEEDS_THE_GROUND, free=free, bedded=held)
