"""A lining of plain concrete, loaded hinge by hinge (clause 4.18, Appendix 6)."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Flag,
    Notice,
    Number,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.mechanics import Frame, solve
from rocknorms.mechanics.budget import OverBudget, budget
from rocknorms.mechanics.cracking import Event, PlainSection, hinge_by_hinge
from rocknorms.mechanics.shapes import Vectors
from rocknorms.norms.vsn_49_86.fields import REACTION_FROM_F
from rocknorms.norms.vsn_49_86.linings import errata
from rocknorms.norms.vsn_49_86.linings.concrete_lining import (
    LINING_RESULTS,
    LOAD_FIELDS,
    MATERIAL_FIELDS,
    choose_thickness,
    concrete_property,
    concrete_volume,
    supplied_property,
)
from rocknorms.norms.vsn_49_86.linings.frame import MAX_PRESSURE_KPA
from rocknorms.norms.vsn_49_86.linings.monolithic_frame import (
    CLAUSE,
    SCHEME_FIELDS,
    SECTION_FIELDS,
    check_section,
    describe_lining,
)
from rocknorms.norms.vsn_49_86.linings.results import (
    ELEMENTS,
    MOMENT,
    SOLUTION_RESULTS,
    THRUST,
    X,
    Y,
    report_solution,
    solve_to_accuracy,
    solving,
    state_forces,
)
from rocknorms.norms.vsn_49_86.linings.subgrade import FOOT_SUBGRADE_RESULT, SUBGRADE_RESULT

_WIDEST_M = 8
_MOST_NODE_STEPS = 4_000_000

_FIRST_HINGE = Text("Load at the first plastic hinge", "Нагрузка при первом пластическом шарнире")
_LIMIT = Text("Limit load", "Предельная нагрузка")
_AT_FIRST_HINGE = Text(
    "At the first hinge, as it forms", "В сечении первого шарнира при его образовании"
)
_LOAD_RAISED = Text(
    "Both pressures are raised together, with the self weight constant",
    "Оба давления растут пропорционально при постоянном собственном весе",
)
_FOR_CRACKING = Text(
    "with count_hinges, to check cracking", "при count_hinges — для проверки трещиностойкости"
)
_ENDS = {
    "mechanism": Text("the lining becomes a mechanism", "крепь становится механизмом"),
    "crushing": Text("the concrete is crushed", "раздавливается бетон"),
    "hinge-limit": Text("no more hinges are followed", "исчерпано число учитываемых шарниров"),
}

FIRST_HINGE_LOAD = Quantity(
    "g_qzm", _FIRST_HINGE, clause=CLAUSE, unit="kPa", errata=(errata.FIRST_HINGE,)
)
LIMIT_LOAD = Quantity("g_u", _LIMIT, clause="4.18", unit="kPa", errata=(errata.PLASTIC_HINGES,))
STRENGTH = Check("strength", Text("Strength", "Прочность"), clause="4.18, App. 6", unit="kPa")
CRACKING = Check(
    "cracking", Text("Resistance to cracking", "Трещиностойкость"), clause=CLAUSE, unit="kPa"
)

ABOVE_DESIGN = Refusal(
    "inconsistent",
    Text(
        "{field} is the normative pressure, and cannot exceed design_vertical_kpa.",
        "{field} — нормативное давление; оно не может превышать design_vertical_kpa.",
    ),
)
TOO_COSTLY = Refusal(
    "too_costly",
    Text(
        "Following this lining's hinges takes more work than one case is allowed. Give "
        "provided_thickness_m, a greater min_thickness_m, or fewer {field}.",
        "Расчёт шарниров этой крепи требует больше вычислений, чем отведено на один случай. "
        "Задайте provided_thickness_m, увеличьте min_thickness_m или уменьшите {field}.",
    ),
)
WIDE_SPAN = Notice(
    "span_over_8_m",
    Text(
        "Monolithic support is as a rule for spans up to 8 m.",
        "Пролёт выработки с монолитной крепью, как правило, не должен превышать 8 м.",
    ),
    clause="2.33",
)
RESTS_ON_HINGES = Notice(
    "rests_on_plastic_hinges",
    Text(
        "The lining cracks at {first} kPa, below the design load. Its strength rests on what a "
        "plastic hinge holds, which the norm does not state.",
        "Трещины образуются при {first} кПа, ниже расчётной нагрузки. Прочность зависит от момента "
        "в пластическом шарнире, который в нормах не задан.",
    ),
    clause="4.18",
    errata=(errata.PLASTIC_HINGES,),
)
RESERVE_IN_HINGES = Notice(
    "reserve_in_plastic_hinges",
    Text(
        "With plastic hinges the lining bears {limit} kPa, more than the design load. To rely "
        "on that, set count_hinges.",
        "С пластическими шарнирами крепь несёт {limit} кПа — больше расчётной нагрузки. Чтобы "
        "учесть это, задайте count_hinges.",
    ),
    clause="4.18",
    errata=(errata.PLASTIC_HINGES,),
)

_HINGES_RESULT = Output(
    "hinges",
    Text("Plastic hinges, in order", "Пластические шарниры по порядку образования"),
    "list",
    clause="4.18",
    items=(
        Output("load_kpa", Text("Vertical pressure", "Вертикальное давление"), symbol="g_qz"),
        X,
        Y,
        MOMENT,
        THRUST,
    ),
)


@formula(
    "σ_u",
    Text("Stress at which a hinge forms", "Напряжение образования шарнира"),
    clause=CLAUSE,
    unit="MPa",
)
def hinge_stress(R_btn: Column) -> Column:
    return 1.75 * R_btn


@formula("σ", Text("Tensile stress", "Растягивающее напряжение"), clause=CLAUSE, unit="MPa")
def tensile_stress(M: Column, N: Column, h: Column | float) -> Column:
    return (6 * abs(M) / h**2 - N / h) / 1000


def _design(sheet: Sheet, case: Case, h_k: Column, to_the_end: bool = True) -> None:
    lining, design = describe_lining(sheet, case, h_k), float(case.design_vertical_kpa[0])
    R_btn = concrete_property(sheet, case, "normative_tensile_strength_mpa")
    cracking = 1000 * sheet.step(hinge_stress, R_btn=R_btn)[0]
    crushing = 1000 * concrete_property(sheet, case, "compressive_strength_mpa")[0]
    section = PlainSection(lining.thickness, cracking, crushing)

    def model(elements: int) -> tuple[Frame, Vectors]:
        frame = lining.frame(elements)
        weight, ground = lining.loads(frame)
        return frame, weight + design * ground

    with solving(
        sheet, "f_mass" if case.f_mass[0] < REACTION_FROM_F else "specific_subgrade_n_cm3"
    ):
        solution = solve_to_accuracy(sheet, case, model)
        frame, load = model(solution.axis.elements)
        events = hinge_by_hinge(frame, *lining.loads(frame), section)
        stages = list(events if to_the_end else _until_decided(case, events))
        if case.count_hinges[0]:
            frame = next((stage.frame for stage in stages if stage.load >= design), frame)
            solution = solve(frame, load)
    report_solution(sheet, solution, "4.18", frame.hinge_moments)
    _report_stages(sheet, stages, lining.thickness)
    _check(sheet, case, stages[0].load, stages[-1].load)
    length = float(solution.axis.lengths.sum())
    sheet.result(concrete_m3_m=sheet.step(concrete_volume, s=length, h_k=h_k))


def _until_decided(case: Case, events: Iterator[Event]) -> Iterator[Event]:
    """The search for a thickness needs the verdict alone."""
    for event in events:
        yield event
        cracks = event.load < case.vertical_kpa[0]
        if cracks or not case.count_hinges[0] or event.load >= case.design_vertical_kpa[0]:
            return


def _report_stages(sheet: Sheet, stages: list[Event], thickness: float) -> None:
    first, last = stages[0], stages[-1]
    if first.cause == "hinge":
        node = first.nodes[0]
        forces = first.state.moment[node], first.state.least_thrust[node]
        M, N = state_forces(sheet, *forces, CLAUSE, _AT_FIRST_HINGE)
        sheet.step(tensile_stress, M=M, N=N, h=thickness)
        sheet.result(first_hinge_kpa=sheet.state(FIRST_HINGE_LOAD, first.load, _LOAD_RAISED))
    sheet.result(limit_kpa=sheet.state(LIMIT_LOAD, last.load, _LOAD_RAISED), limited_by=last.cause)

    formed = [
        (load, state.axis.x[i], state.axis.y[i], state.moment[i], state.least_thrust[i])
        for load, cause, nodes, _, state in stages
        for i in nodes
        if cause == "hinge"
    ]
    hinges = sheet.part(np.zeros(len(formed), dtype=np.intp))
    columns = np.reshape(formed, (-1, len(_HINGES_RESULT.items))).T + 0.0
    hinges.result(**{item.name: x for item, x in zip(_HINGES_RESULT.items, columns, strict=True)})
    sheet.result(hinges=hinges)


def _check(sheet: Sheet, case: Case, first: float, limit: float) -> None:
    """`first` is the load at the first hinge, or at crushing if that comes sooner."""
    design, counted = case.design_vertical_kpa, case.count_hinges
    sheet.check(STRENGTH, design, np.where(counted, limit, first))
    sheet.check(CRACKING, case.vertical_kpa, first, case.given("vertical_kpa"))
    cracked = (first < design) & (design <= limit)
    sheet.warn(RESTS_ON_HINGES, cracked & counted, first=round(first, 1))
    sheet.warn(RESERVE_IN_HINGES, cracked & ~counted, limit=round(limit, 1))


@calculator(
    "vsn-49-86/monolithic",
    Text("Monolithic concrete lining", "Монолитная бетонная крепь"),
    Text(
        "An arch on walls or a ring of plain concrete, bedded in the ground: the load at its "
        "first plastic hinge, then hinge by hinge to its limit. Checks a provided thickness, or "
        "finds the least that passes. Buckling and the ground's bearing under the feet are not "
        "checked.",
        "Бетонный свод на стенах или кольцо в упругой среде: нагрузка при первом пластическом "
        "шарнире и далее, шарнир за шарниром, до предельной. Проверяет принятую толщину или "
        "подбирает её. Устойчивость формы и прочность основания пят не проверяются.",
    ),
    clauses="2.33, 4.4, 4.18, 4.22, Appendix 6",
    fields=(
        *SECTION_FIELDS,
        *LOAD_FIELDS,
        Number(
            "vertical_kpa",
            Text("Normative vertical pressure", "Нормативное вертикальное горное давление"),
            0,
            MAX_PRESSURE_KPA,
            optional=True,
            symbol="g_qzn",
            note=Text("For the check of cracking.", "Для проверки трещиностойкости."),
        ),
        Flag(
            "count_hinges",
            Text(
                "Count the strength beyond the first hinge",
                "Учитывать работу после первого шарнира",
            ),
            default=False,
            clause="4.18",
            note=Text(
                "Otherwise the design load is held against the first hinge, as in Appendix 6, "
                "and the nodes show the uncracked frame.",
                "Иначе расчётная нагрузка сравнивается с нагрузкой первого шарнира, как в прил. 6, "
                "а усилия в узлах даны без трещин.",
            ),
        ),
        *MATERIAL_FIELDS,
        supplied_property("normative_tensile_strength_mpa", 0.1, 5),
        *SCHEME_FIELDS,
        ELEMENTS,
    ),
    outputs=(
        *LINING_RESULTS,
        Output(
            "first_hinge_kpa",
            _FIRST_HINGE,
            nullable=True,
            symbol="g_qzm",
            clause=CLAUSE,
            note=Text(
                "Null where crushing comes first.", "Null, если раньше раздавливается бетон."
            ),
        ),
        Output(
            "limit_kpa",
            _LIMIT,
            symbol="g_u",
            clause="4.18",
            note=Text(
                "On the undeformed shape. Hinges form at nodes, so the mesh moves it by a few "
                "percent.",
                "По недеформированной схеме. Шарниры образуются в узлах, поэтому сетка меняет её "
                "на несколько процентов.",
            ),
        ),
        Output(
            "limited_by",
            Text("What ends the loading", "Предельное состояние"),
            "choice",
            options=_ENDS,
        ),
        _HINGES_RESULT,
        Output("working_thickness_m", Text("Working thickness", "Рабочая толщина"), symbol="h"),
        SUBGRADE_RESULT,
        FOOT_SUBGRADE_RESULT.but(
            note=Text(
                "Null for a ring, and for rigid feet at K₀ = 0.",
                "Null для кольца и для жёстких пят при K₀ = 0.",
            )
        ),
        *SOLUTION_RESULTS,
    ),
    example={
        "span_m": 6.1,
        "height_m": 5.95,
        "design_vertical_kpa": 93,
        "design_horizontal_kpa": 16.5,
        "vertical_kpa": 62,
        "specific_subgrade_n_cm3": 750,
        "provided_thickness_m": 0.5,
    },
    row_by_row=True,
    max_rows=15,
)
def monolithic(sheet: Sheet, case: Case) -> None:
    check_section(sheet, case)
    sheet.require(case, "vertical_kpa", _FOR_CRACKING, case.count_hinges)
    sheet.refuse(ABOVE_DESIGN, "vertical_kpa", case.vertical_kpa > case.design_vertical_kpa)
    sheet.warn(WIDE_SPAN, case.span_m > _WIDEST_M)
    trial = partial(_design, to_the_end=False)
    try:
        with budget(_MOST_NODE_STEPS):
            _design(sheet, case, choose_thickness(sheet, case, trial))
    except OverBudget:
        sheet.refuse(TOO_COSTLY, "elements", sheet.active)
