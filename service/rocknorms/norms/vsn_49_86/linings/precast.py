"""A hinged ring or arch of precast reinforced concrete (clauses 4.16, 4.17, Appendix 5)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Notice,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.mechanics import Frame, ground_load
from rocknorms.mechanics.shapes import Vectors
from rocknorms.norms.vsn_49_86.fields import REACTION_FROM_F
from rocknorms.norms.vsn_49_86.linings.concrete_lining import (
    LINING_RESULTS,
    LOAD_FIELDS,
    MATERIAL_FIELDS,
    choose_thickness,
    concrete_property,
    concrete_volume,
    self_weight,
)
from rocknorms.norms.vsn_49_86.linings.precast_frame import (
    RADIUS_TITLE,
    SHAPE_FIELDS,
    check_shape,
    describe_segments,
)
from rocknorms.norms.vsn_49_86.linings.reinforcement import (
    REINFORCEMENT_FIELDS,
    REINFORCEMENT_RESULTS,
    reinforce,
)
from rocknorms.norms.vsn_49_86.linings.results import (
    ELEMENTS,
    SOLUTION_RESULTS,
    report_solution,
    solve_to_accuracy,
    solving,
)
from rocknorms.norms.vsn_49_86.linings.subgrade import FOOT_SUBGRADE_RESULT, SUBGRADE_RESULT

_HANDLING_BARS_CM2_M = 1.41  # five bars of 6 mm at each face, as in Appendix 5
_STEEL_KG_PER_CM2_M = 0.785

_BARS = Text("Bars at each face", "Арматура у каждой грани")
_STEEL = Text("Hoop bars per metre of tunnel", "Масса кольцевой арматуры на 1 м туннеля")
_FOR_HANDLING = Text("5 bars of 6 mm, for handling", "5 Ø6 по условиям производства работ")
_AS_REQUIRED = Text("As calculated", "По расчёту")
_NULL_IF_FAILING = Text(
    "Null where the concrete fails and no bars are provided.",
    "Null, если бетон не проходит, а арматура не задана.",
)
BARS = Quantity("A_s", _BARS, clause="App. 5", unit="cm²/m")

NO_REACTION = Refusal(
    "out_of_scope",
    Text(
        "{field} is {f}. Below 1 the ground's reaction is not counted, and a hinged lining cannot "
        "stand without it.",
        "Поле {field} равно {f}. При значении менее 1 отпор породы не учитывается, а без него "
        "шарнирная крепь работать не может.",
    ),
    "4.4",
)
DEEP_COVER = Refusal(
    "inconsistent",
    Text(
        "{field} is {cover} m, half or more of the thickness of {thickness} m.",
        "Поле {field} равно {cover} м — не меньше половины толщины {thickness} м.",
    ),
)
OPEN_JOINT = Notice(
    "joint_in_tension",
    Text(
        "A joint is pulled apart with {force} kN. These forces hold only if it is tied.",
        "Стык растянут силой {force} кН. Усилия верны только при наличии связей в стыке.",
    ),
    clause="4.16",
)


@formula("G", _STEEL, clause="App. 5", unit="kg/m")
def hoop_steel(A_s: Column, s: Column) -> Column:
    return 2 * _STEEL_KG_PER_CM2_M * A_s * s


def _design(sheet: Sheet, case: Case, h_k: Column) -> None:
    sheet.refuse(DEEP_COVER, "cover_m", 2 * case.cover_m >= h_k, cover=case.cover_m, thickness=h_k)
    segments = describe_segments(sheet, case, h_k)
    K, s = segments.subgrade, segments.length
    g = sheet.step(self_weight, h_k=h_k, rho=case.concrete_density_t_m3)
    axial = 1000 * concrete_property(sheet, case, "modulus_mpa")[0] * h_k[0]

    def model(elements: int) -> tuple[Frame, Vectors]:
        axis = segments.outline(elements)
        load = ground_load(axis, case.design_vertical_kpa[0], case.design_horizontal_kpa[0], g[0])
        return Frame(axis, axial, axial * h_k[0] ** 2 / 12, K[0], segments.feet), load

    with solving(sheet, "hinges_deg" if K[0] else "specific_subgrade_n_cm3"):
        solution = solve_to_accuracy(sheet, case, model)
    report_solution(sheet, solution, "4.16")
    if (pull := -solution.thrust[list(solution.axis.hinges)].min(initial=0)) > 0:
        sheet.warn(OPEN_JOINT, force=float(f"{pull:.3g}"))
        sheet.withhold_pass()

    required = reinforce(sheet, case, h_k, solution, segments.centre)
    sheet.result(subgrade_kn_m3=K)
    sheet.result(concrete_m3_m=sheet.step(concrete_volume, s=s, h_k=h_k))
    provided = case.given("provided_reinforcement_cm2_m")
    with sheet.only(provided | (required < np.inf)):
        A_s = sheet.choose(
            BARS,
            (provided, case.provided_reinforcement_cm2_m, SUPPLIED),
            (sheet.active & (required > _HANDLING_BARS_CM2_M), required, _AS_REQUIRED),
            (True, _HANDLING_BARS_CM2_M, _FOR_HANDLING),
        )
        sheet.result(reinforcement_cm2_m=A_s, steel_kg_m=sheet.step(hoop_steel, A_s=A_s, s=s))


@calculator(
    "vsn-49-86/precast",
    Text("Precast support", "Сборная железобетонная крепь"),
    Text(
        "A hinged ring, or a hinged arch on walls, bedded in the ground, and the bars that it "
        "needs. Checks a provided thickness and bars, or finds the least thickness that passes. "
        "Shear, the bearing of joints and feet, erection loads and buckling are not checked.",
        "Шарнирное кольцо или шарнирный свод на стенах в упругой среде и их армирование. Проверяет "
        "принятые толщину и арматуру или подбирает наименьшую толщину. Поперечная сила, смятие "
        "стыков и основания пят, монтажные нагрузки и устойчивость формы не проверяются.",
    ),
    clauses="4.16, 4.17, 4.22, Appendix 5",
    fields=(
        *SHAPE_FIELDS,
        *LOAD_FIELDS,
        *MATERIAL_FIELDS,
        *REINFORCEMENT_FIELDS,
        ELEMENTS,
    ),
    outputs=(
        *LINING_RESULTS,
        Output("reinforcement_cm2_m", _BARS, nullable=True, symbol="A_s", note=_NULL_IF_FAILING),
        Output("steel_kg_m", _STEEL, nullable=True, symbol="G", note=_NULL_IF_FAILING),
        *REINFORCEMENT_RESULTS,
        Output("radius_m", RADIUS_TITLE, symbol="r"),
        SUBGRADE_RESULT,
        FOOT_SUBGRADE_RESULT,
        *SOLUTION_RESULTS,
    ),
    example={
        "span_m": 4,
        "design_vertical_kpa": 34.2,
        "design_horizontal_kpa": 5.28,
        "specific_subgrade_n_cm3": 1000,
        "provided_thickness_m": 0.2,
        "provided_reinforcement_cm2_m": 1.41,
    },
    row_by_row=True,
    max_rows=25,
)
def precast(sheet: Sheet, case: Case) -> None:
    sheet.refuse(NO_REACTION, "f_mass", case.f_mass < REACTION_FROM_F, f=case.f_mass)
    check_shape(sheet, case)
    _design(sheet, case, choose_thickness(sheet, case, _design))
