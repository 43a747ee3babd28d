"""Rectangular sections of reinforced concrete, 1 m wide, as Appendix 5 designs them.

The product γ_n·γ_lc is taken as 1 (clause 4.2).
"""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import Case, Check, Column, Number, Output, Sheet, Text, formula
from rocknorms.calc.maths import maximum, sqrt
from rocknorms.mechanics import Solution
from rocknorms.norms.vsn_49_86.linings import errata
from rocknorms.norms.vsn_49_86.linings.concrete_lining import concrete_property, condition_factor
from rocknorms.norms.vsn_49_86.linings.results import MOMENT, THRUST, X, Y, state_forces

_CLAUSE = "4.17, App. 5"
_DEPTH_RATIO = Text("Relative moment", "Относительный момент")
_REQUIRED = Text("Bars required at the face in tension", "Требуемая арматура у растянутой грани")
_SECTION = Text("Section at {angle}°", "Сечение {angle}°")

REINFORCEMENT_FIELDS = (
    Number(
        "steel_strength_mpa",
        Text("Design yield strength of the bars", "Расчётное сопротивление арматуры"),
        150,
        550,
        default=285,
        symbol="R_st",
        note=Text("285 is class A-II in Appendix 5.", "285 — класс А-II по прил. 5."),
    ),
    Number(
        "cover_m",
        Text("From each face to the axis of its bars", "Расстояние от грани до оси арматуры"),
        0.01,
        0.1,
        default=0.03,
        symbol="a",
    ),
    Number(
        "provided_reinforcement_cm2_m",
        Text("Bars in the design, at each face", "Принятая арматура у каждой грани"),
        0.1,
        200,
        optional=True,
        symbol="A_s",
    ),
)
_REQUIRED_RESULT = Output(
    "required_reinforcement_cm2_m",
    _REQUIRED,
    nullable=True,
    symbol="A_s",
    clause=_CLAUSE,
    note=Text("Null where the concrete fails.", "Null, если не проходит бетон."),
)
REINFORCEMENT_RESULTS = (
    _REQUIRED_RESULT,
    Output(
        "sections",
        Text("Governing sections", "Расчётные сечения"),
        "list",
        items=(
            Output("angle_deg", Text("Angle from the crown", "Угол от замка"), symbol="θ"),
            X,
            Y,
            MOMENT,
            THRUST,
            Output("relative_moment", _DEPTH_RATIO, symbol="A_0"),
            _REQUIRED_RESULT,
        ),
    ),
)

COMPRESSION_ZONE = Check(
    "compression_zone", Text("Compression zone", "Сжатая зона бетона"), clause=_CLAUSE
)
THRUST_CHECK = Check(
    "thrust", Text("Thrust on the concrete", "Сжатие бетона"), clause=_CLAUSE, unit="kN"
)
REINFORCEMENT = Check(
    "reinforcement", Text("Reinforcement", "Площадь арматуры"), clause=_CLAUSE, unit="cm²/m"
)


@formula("h_0", Text("Effective depth", "Рабочая высота сечения"), clause=_CLAUSE, unit="m")
def effective_depth(h_k: Column, a: Column) -> Column:
    return h_k - a


@formula(
    "M_a",
    Text("Moment about the bars", "Момент относительно арматуры"),
    clause=_CLAUSE,
    unit="kN·m",
)
def moment_about_bars(M: Column, N: Column, h_0: Column, a: Column) -> Column:
    return abs(M) + N * (h_0 - a) / 2


@formula("A_0", _DEPTH_RATIO, clause=_CLAUSE)
def relative_moment(M_a: Column, gamma_c: Column, h_0: Column, R_b: Column) -> Column:
    return M_a / (1000 * gamma_c * h_0**2 * R_b)


@formula(
    "z",
    Text("Lever arm", "Плечо внутренней пары"),
    clause=_CLAUSE,
    unit="m",
    errata=(errata.LEVER_ARM,),
)
def lever_arm(A_0: Column, h_0: Column) -> Column:
    return (1 + sqrt(1 - 2 * A_0)) / 2 * h_0


@formula(
    "z", Text("Distance between the bars", "Расстояние между арматурой"), clause=_CLAUSE, unit="m"
)
def arm_between_bars(h_0: Column, a: Column) -> Column:
    """The lever arm of a section that is in tension throughout."""
    return h_0 - a


@formula("A_s", _REQUIRED, clause=_CLAUSE, unit="cm²/m")
def bar_area(M_a: Column, z: Column, N: Column, gamma_c: Column, R_st: Column) -> Column:
    return maximum(10 * (M_a / z - N) / (gamma_c * R_st), 0)


@formula(
    "ξ_R",
    Text("Limit of the compression zone", "Граничная относительная высота сжатой зоны"),
    clause=_CLAUSE,
    errata=(errata.COMPRESSION_ZONE,),
)
def limiting_zone(R_st: Column) -> Column:
    return 0.8 / (1 + R_st / 700)


@formula(
    "A_R", Text("Limit of the relative moment", "Граничный относительный момент"), clause=_CLAUSE
)
def limiting_moment(xi_R: Column) -> Column:
    return xi_R * (1 - xi_R / 2)


@formula(
    "N_u",
    Text("Thrust that the concrete bears", "Предельное сжатие бетона"),
    clause=_CLAUSE,
    unit="kN",
)
def squash_load(gamma_c: Column, R_b: Column, h_k: Column) -> Column:
    return 1000 * gamma_c * R_b * h_k


class Slab(NamedTuple):
    h_0: Column
    a: Column
    gamma_c: Column
    R_b: Column
    R_st: Column
    A_R: Column


def design_sections(sheet: Sheet, slab: Slab, M: Column, N: Column) -> tuple[Column, Column]:
    """The relative moment and the area of bars, which is infinite where the concrete fails."""
    h_0, a, gamma_c, R_b, R_st, A_R = (np.broadcast_to(x, sheet.size) for x in slab)
    M_a = sheet.step(moment_about_bars, M=M, N=N, h_0=h_0, a=a)
    A_0 = sheet.step(relative_moment, M_a=M_a, gamma_c=gamma_c, h_0=h_0, R_b=R_b)
    holds = A_0 <= A_R
    with sheet.only(holds):
        z = sheet.step(lever_arm, A_0=A_0, h_0=h_0, where=M_a >= 0)
        z = sheet.step(arm_between_bars, h_0=h_0, a=a, where=M_a < 0, otherwise=z)
        A_s = sheet.step(bar_area, M_a=M_a, z=z, N=N, gamma_c=gamma_c, R_st=R_st)
        sheet.result(required_reinforcement_cm2_m=A_s)
    return A_0, np.where(holds, A_s, np.inf)


def reinforce(sheet: Sheet, case: Case, h_k: Column, solution: Solution, centre: float) -> float:
    """Checks every node of a symmetrical frame, and shows those that govern. Returns A_s.

    Their angles are seen from the point of the axis of symmetry at the height `centre`.
    """
    gamma_c, R_st, a = condition_factor(sheet, "precast"), case.steel_strength_mpa, case.cover_m
    R_b = concrete_property(sheet, case, "compressive_strength_mpa")
    A_R = sheet.step(limiting_moment, xi_R=sheet.step(limiting_zone, R_st=R_st))
    slab = Slab(sheet.step(effective_depth, h_k=h_k, a=a), a, gamma_c, R_b, R_st, A_R)
    N_u = sheet.step(squash_load, gamma_c=gamma_c, R_b=R_b, h_k=h_k)

    half = solution.axis.elements // 2 + 1
    M, N = solution.moment[:half], solution.thrust[:half]
    A_0, A_s = design_sections(Sheet(half), slab, M, N)
    required = float(A_s.max())
    governing = [M.argmax(), M.argmin(), A_0.argmax(), *[A_s.argmax()] * (0 < required < np.inf)]
    nodes = np.unique(governing)
    x, y = solution.axis.x[nodes], solution.axis.y[nodes]
    angles = np.degrees(np.arctan2(np.abs(x), y - centre)).round(9)
    sections = sheet.part(
        np.zeros(len(nodes), dtype=np.intp),
        lambda row: _SECTION.fill(angle=round(float(angles[row]), 1)),
    )
    design_sections(sections, slab, *state_forces(sections, M[nodes], N[nodes], _CLAUSE))
    sections.result(angle_deg=angles, x_m=x + 0.0, y_m=y, relative_moment=A_0[nodes])
    sections.result(moment_knm=M[nodes] + 0.0, thrust_kn=N[nodes])

    sheet.check(COMPRESSION_ZONE, A_0.max(), A_R)
    sheet.check(THRUST_CHECK, N.max(), N_u)
    provided = case.provided_reinforcement_cm2_m
    sheet.check(REINFORCEMENT, required, provided, case.given("provided_reinforcement_cm2_m"))
    sheet.result(sections=sections)
    sheet.result(sheet.active & (required < np.inf), required_reinforcement_cm2_m=required)
    return required
