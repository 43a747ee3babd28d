"""The lining, and the load at which it and the ground move together."""

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Notice,
    Number,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    formula,
)
from rocknorms.calc.maths import exp
from rocknorms.calc.roots import find_root, stepper
from rocknorms.norms.alternatives import unused_input, warn_unused
from rocknorms.norms.protosenya import errata
from rocknorms.norms.protosenya.ground import Ground

INNER_RADIUS = Number(
    "inner_radius_m",
    Text("Inner radius of the lining", "Внутренний радиус крепи"),
    0.25,
    20,
    symbol="R_0",
)
OUTER_RADIUS = Number(
    "outer_radius_m",
    Text("Outer radius of the lining", "Внешний радиус крепи"),
    0.3,
    23,
    symbol="R_1",
)
LOAD_RESULT = Output("load_mpa", Text("Load on the lining", "Нагрузка на крепь"), symbol="P")
LINING_STRESS_RESULT = Output(
    "lining_stress_mpa",
    Text("Hoop stress on the lining's inner face", "Напряжение на внутреннем контуре крепи"),
    symbol="σ_1",
)

_LOAD_WITH_YIELD = Quantity("P", LOAD_RESULT.title, clause="2", number="19", unit="MPa")
_LOAD_BEFORE_YIELD = Quantity(
    "P", LOAD_RESULT.title, clause="3", number="21", unit="MPa", errata=(errata.FACE_FACTOR,)
)
_ROOT = Text("The root of u = c·k_l·P", "Корень уравнения u = c·k_l·P")
_COMPLIANCE = Text("Compliance of the lining, U/P", "Податливость крепи U/P")
_BEHIND_THE_FACE = Text("where face_distance_m is not 0", "при face_distance_m, не равном 0")
_AT_THE_FACE = Text("where face_distance_m is 0", "при face_distance_m, равном 0")

LINING_STRESS = Check(
    "lining_stress", Text("Stress in the lining", "Напряжение в крепи"), clause="2", unit="MPa"
)
NO_THICKNESS = Refusal(
    "inconsistent",
    Text(
        "{field} must exceed inner_radius_m, {inner} m.",
        "{field} должно быть больше inner_radius_m, {inner} м.",
    ),
)
UNUSED_INPUT = unused_input("1")
PRINTED_RING = Notice(
    "printed_ring_formula",
    Text(
        "Formula (18) is used as printed, with + ν₁. Lamé's ring is stiffer and takes more load: "
        "set ring_formula to plane-strain for it.",
        "Формула (18) принята как напечатана, с + ν₁. Кольцо Ламе жёстче, и нагрузка на него "
        "больше: для него задайте ring_formula = plane-strain.",
    ),
    clause="2",
    errata=(errata.RING,),
)


@formula("c", _COMPLIANCE, clause="2", number="18", errata=(errata.RING,))
def printed_compliance(R_0: Column, R_1: Column, E_1: Column, nu_1: Column) -> Column:
    return ((R_1**2 + R_0**2) / (R_1**2 - R_0**2) + nu_1) / E_1


@formula("c", _COMPLIANCE, clause="2", errata=(errata.RING,))
def plane_strain_compliance(R_0: Column, R_1: Column, E_1: Column, nu_1: Column) -> Column:
    return (1 + nu_1) * ((1 - 2 * nu_1) * R_1**2 + R_0**2) / (E_1 * (R_1**2 - R_0**2))


@formula(
    "k_l",
    Text("Factor for the distance to the face", "Коэффициент влияния отставания крепи"),
    clause="1",
    number="3",
    symbols={"l_": "l"},
)
def face_factor(beta: Column, l_: Column) -> Column:
    return exp(beta * l_)


@formula("σ_1", LINING_STRESS_RESULT.title, clause="2", unit="MPa")
def lining_stress(P: Column, R_0: Column, R_1: Column) -> Column:
    return 2 * P * R_1**2 / (R_1**2 - R_0**2)


def find_face_factor(sheet: Sheet, case: Case) -> Column:
    l_, beta = case.face_distance_m, case.face_decay_per_m
    behind = l_ > 0
    sheet.require(case, "face_decay_per_m", _BEHIND_THE_FACE, behind)
    warn_unused(sheet, UNUSED_INPUT, case, ["face_decay_per_m"], _AT_THE_FACE, ~behind)
    return sheet.step(face_factor, beta=beta, l_=l_, where=behind, otherwise=1)


def find_compliance(case: Case, R_1: Column, sheet: Sheet | None = None) -> Column:
    step, lame = stepper(sheet), case.ring_formula.is_("plane-strain")
    ring = {"R_0": case.inner_radius_m, "E_1": case.lining_modulus_mpa, "nu_1": case.lining_poisson}
    c = step(printed_compliance, **ring, R_1=R_1, where=~lame, otherwise=R_1)
    return step(plane_strain_compliance, **ring, R_1=R_1, where=lame, otherwise=c)


def find_load(sheet: Sheet, case: Case, ground: Ground, k_l: Column) -> Column:
    """Solve (19) and (21) as one: the ground's curve is continuous where they meet."""
    R_0, R_1 = case.inner_radius_m, case.outer_radius_m
    sheet.refuse(NO_THICKNESS, "outer_radius_m", R_1 <= R_0, inner=R_0)
    c = find_compliance(case, R_1, sheet)
    printed = ~case.ring_formula.is_("plane-strain")
    sheet.warn(PRINTED_RING, printed & (case.lining_poisson > 0))

    yielding = c * k_l
    P = find_root(
        lambda P: ground.displacement(P) - yielding * P, np.zeros(sheet.size), ground.sigma_0
    )
    sheet.state(_LOAD_WITH_YIELD, P, _ROOT, ground.P_cr > P)
    sheet.state(_LOAD_BEFORE_YIELD, P, _ROOT, ~(ground.P_cr > P))
    sheet.result(load_mpa=P)
    return P


def find_lining_stress(sheet: Sheet, case: Case, P: Column) -> Column:
    stress = sheet.step(lining_stress, P=P, R_0=case.inner_radius_m, R_1=case.outer_radius_m)
    sheet.result(lining_stress_mpa=stress)
    return stress
