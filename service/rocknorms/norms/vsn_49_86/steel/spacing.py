"""How far apart frames stand, and which size needs the least steel for a metre of tunnel."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from rocknorms.calc import Case, Check, Column, Notice, Number, Output, Sheet, Text, formula
from rocknorms.calc.maths import floor
from rocknorms.norms.vsn_49_86.fields import GRAVITY, PROVIDED_SPACING, SELF_WEIGHT_FACTOR
from rocknorms.norms.vsn_49_86.notices import warn_unused
from rocknorms.norms.vsn_49_86.steel.fields import Loaded, take
from rocknorms.norms.vsn_49_86.steel.trial import passes

SectionCheck = Callable[[Sheet, Loaded], object]

WIDEST_M = 1.5  # of frames and of their braces, clause 2.19
CLOSEST_M = 0.5
_STEPS_PER_M = 20

SPACING_FIELDS = (
    PROVIDED_SPACING.but(
        note=Text(
            "Absent, the widest that passes, in steps of 0.05 m.",
            "Если не задан — наибольший допустимый, кратный 0,05 м.",
        )
    ),
    Number(
        "min_spacing_m",
        Text("Closest spacing to consider", "Наименьший шаг при подборе"),
        0.2,
        WIDEST_M,
        optional=True,
        note=Text(
            "Absent, 0.5 m; the norm sets none.",
            "Если не задан — 0,5 м; нормы его не ограничивают.",
        ),
    ),
    Number(
        "self_weight_kpa",
        Text("Weight of the steel and lagging", "Собственный вес крепи с затяжкой"),
        0,
        20,
        optional=True,
        clause="3.1",
        note=Text(
            "Normative, on the lined surface. Absent, the frame's own weight without lagging. "
            "Clause 3.1 permits 0.",
            "Нормативный, на 1 м² закреплённой поверхности. Если не задан — вес самой рамы без "
            "затяжки. П. 3.1 допускает 0.",
        ),
    ),
)
_SPACING = Text("Spacing along the tunnel", "Шаг крепи")
_STEEL = Text("Steel for a metre of tunnel", "Расход стали на 1 м туннеля")
SPACING_RESULT = Output("spacing_m", _SPACING, symbol="a", clause="2.19, 4.13")
STEEL_RESULT = Output("steel_kg_m", _STEEL, symbol="G")
SPACING_RESULTS = (
    SPACING_RESULT.but(
        nullable=True, note=Text("Null where none passes.", "Null, если не проходит никакой.")
    ),
    STEEL_RESULT.but(
        nullable=True,
        note=Text(
            "Without braces, joints and plates. Null where nothing passes.",
            "Без распорок, стыков и плит. Null, если решение не найдено.",
        ),
    ),
    Output("axis_length_m", Text("Length of one frame", "Длина оси одной рамы"), symbol="L"),
)
SPACING = Check("spacing", _SPACING, clause="2.19", unit="m")
NO_DESIGN = Notice(
    "no_size_suffices",
    Text(
        "Nothing passes at a spacing of {spacing} m or more. The forces and checks are those of "
        "the largest size tried, at that spacing.",
        "При шаге {spacing} м и более решение не найдено. Усилия и проверки приведены для "
        "наибольшего из рассмотренных размеров при этом шаге.",
    ),
    clause="4.13",
)
_WEIGHT = Text("Design self weight on one frame", "Расчётный собственный вес на одну раму")


class Candidate(NamedTuple):
    """One size: its mass in kg/m, its forces at a spacing, and its checks on any sections."""

    mass: float
    forces: Callable[[float], Loaded]
    check: SectionCheck


class Chosen(NamedTuple):
    """Where nothing was `found`, the last candidate at the closest spacing."""

    position: int
    spacing: float
    found: bool
    passing: dict[int, float]


@formula("g_q", Text("Load on one frame", "Нагрузка на одну раму"), clause="4.12", unit="kN/m")
def line_load(g: Column, a: Column) -> Column:
    return g * a


@formula("w", _WEIGHT, clause="4.2", unit="kN/m")
def own_weight(m: Column) -> Column:
    return SELF_WEIGHT_FACTOR * m * GRAVITY / 1000


@formula("w", _WEIGHT, clause="4.2", unit="kN/m")
def given_weight(g: Column, a: Column) -> Column:
    return SELF_WEIGHT_FACTOR * g * a


@formula("G", _STEEL, clause="4.13", unit="kg/m")
def steel_per_metre(m: Column, L: Column, a: Column) -> Column:
    return m * L / a


def find_line_loads(sheet: Sheet, case: Case, mass: float, a: float) -> tuple[Column, ...]:
    """The vertical load, the horizontal load and the self weight, in kN/m."""
    down, inward = Text("Vertical", "Вертикальная"), Text("Horizontal", "Горизонтальная")
    given = case.given("self_weight_kpa")
    vertical = sheet.step(line_load, g=case.design_vertical_kpa, a=a, note=down)
    horizontal = sheet.step(line_load, g=case.design_horizontal_kpa, a=a, note=inward)
    weight = sheet.step(given_weight, g=case.self_weight_kpa, a=a, where=given)
    return vertical, horizontal, sheet.step(own_weight, m=mass, where=~given, otherwise=weight)


def grid(closest: float, widest: float) -> Column:
    """Rising distances to try: `closest`, then round figures up to `widest`."""
    first, last = floor(closest * _STEPS_PER_M) + 1, floor(widest * _STEPS_PER_M)
    return np.append(closest, np.arange(first, last + 1) / _STEPS_PER_M)


def spacings_to_try(sheet: Sheet, case: Case, lagging_span: float) -> Column:
    provided = case.given("provided_spacing_m")
    beside = Text("beside provided_spacing_m", "вместе с provided_spacing_m")
    warn_unused(sheet, case, "min_spacing_m", beside, provided)
    if provided[0]:
        return case.provided_spacing_m
    closest = case.min_spacing_m[0] if case.given("min_spacing_m")[0] else CLOSEST_M
    return grid(closest, min(lagging_span, WIDEST_M))


def widest_spacing(candidate: Candidate, spacings: Column) -> float | None:
    """Forces go almost as the spacing, so one solution points to the next worth solving for.

    A spacing is accepted, and the closest is rejected, only on its own solution.
    """
    while True:
        solved = float(spacings[-1])
        loaded = candidate.forces(solved)
        sections = len(loaded.M)
        M, N, Q, l_ef = take(loaded, np.tile(np.arange(sections), len(spacings)))
        scale = np.repeat(spacings / solved, sections)
        trial = Sheet(len(scale))
        candidate.check(trial, Loaded(M * scale, N * scale, Q * scale, l_ef))
        passing = np.flatnonzero(passes(trial).reshape(-1, sections).all(axis=1))
        if len(spacings) - 1 in passing:
            return solved
        if len(spacings) == 1:
            return None
        spacings = spacings[: passing.max(initial=0) + 1]


def choose(candidates: Sequence[Candidate], spacings: Column) -> Chosen:
    """The least steel for a metre of tunnel, among candidates in rising order of mass."""
    passing = {}
    for index, candidate in enumerate(candidates):
        if (spacing := widest_spacing(candidate, spacings)) is not None:
            passing[index] = spacing
        if spacing == spacings[-1]:
            break
    if not passing:
        return Chosen(len(candidates) - 1, float(spacings[0]), False, passing)
    best = min(passing, key=lambda index: candidates[index].mass / passing[index])
    return Chosen(best, passing[best], True, passing)


def show_spacing(
    sheet: Sheet, case: Case, chosen: Chosen, sized: bool, mass: float, length: float
) -> None:
    """`sized` says that the size is known: it was provided, or one was found."""
    spaced = case.given("provided_spacing_m") | chosen.found
    sheet.warn(NO_DESIGN, ~(spaced & sized), spacing=chosen.spacing)
    sheet.check(SPACING, chosen.spacing, WIDEST_M)
    with sheet.only(spaced & sized):
        sheet.result(steel_kg_m=sheet.step(steel_per_metre, m=mass, L=length, a=chosen.spacing))
    sheet.result(spaced, spacing_m=chosen.spacing)
    sheet.result(axis_length_m=length)


def options_result(size: Output) -> Output:
    return Output(
        "options",
        Text("Sizes that pass", "Допустимые варианты"),
        "list",
        items=(size.but(nullable=False, note=None), SPACING_RESULT, STEEL_RESULT),
        note=Text(
            "Each at its widest spacing, up to the first that reaches the limit. Empty if the "
            "size was provided.",
            "Каждый при наибольшем шаге, до первого, достигшего предела. Пуст, если размер задан.",
        ),
    )


def show_options(
    sheet: Sheet, passing: dict[int, float], masses: Column, length: float, **sizes: Column
) -> None:
    """`masses` and `sizes` go by candidate."""
    listed, spacings = np.array(list(passing), dtype=np.intp), np.array(list(passing.values()))
    options = sheet.part(np.zeros_like(listed))
    options.result(spacing_m=spacings, steel_kg_m=steel_per_metre(masses[listed], length, spacings))
    options.result(**{name: column[listed] for name, column in sizes.items()})
    sheet.result(options=options)
