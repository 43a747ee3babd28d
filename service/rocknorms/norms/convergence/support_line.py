"""The support's stiffness and capacity: a concrete ring, a given support, or both (clause 4)."""

import numpy as np

from rocknorms.calc import Case, Column, Mask, Number, Output, Refusal, Sheet, Text, formula
from rocknorms.calc.maths import minimum
from rocknorms.norms.alternatives import all_or_none, any_given, either
from rocknorms.norms.convergence import errata
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.interaction_fields import LINING_MODULUS, LINING_POISSON, RING_STRENGTH

RING_FIELDS = (
    PROVIDED_THICKNESS.but(
        note=Text(
            "Of a closed concrete ring inside radius_m. It needs the next three fields.",
            "Замкнутое бетонное кольцо внутри radius_m. Нужны и три следующих поля.",
        )
    ),
    LINING_MODULUS.but(optional=True),
    LINING_POISSON.but(optional=True),
    RING_STRENGTH.but(symbol="σ_1"),
)
GIVEN_SUPPORT_FIELDS = (
    Number(
        "support_capacity_mpa",
        Text("Capacity of a given support", "Несущая способность заданной крепи"),
        0.001,
        100,
        optional=True,
        symbol="p_2",
        note=Text(
            "Bolts, steel sets or any other support, alone or with the ring.",
            "Анкеры, рамы или иная крепь, отдельно или вместе с кольцом.",
        ),
    ),
    Number(
        "support_stiffness_mpa_m",
        Text("Its stiffness", "Её жёсткость"),
        0.01,
        1e5,
        optional=True,
        symbol="K_2",
        note=Text("Pressure per metre of displacement.", "Отпор на метр смещения контура."),
    ),
    Number(
        "support_strain_percent",
        Text("Its convergence at full capacity", "Её конвергенция при предельном отпоре"),
        0.005,
        50,
        optional=True,
        symbol="ε_2",
        note=Text("In place of support_stiffness_mpa_m.", "Вместо support_stiffness_mpa_m."),
    ),
)
STIFFNESS_RESULT = Output(
    "stiffness_mpa_m", Text("Stiffness of all support", "Жёсткость крепи"), symbol="K_s", clause="4"
)
CAPACITY_RESULT = Output(
    "capacity_mpa",
    Text("Capacity of all support", "Несущая способность крепи"),
    symbol="p_s",
    clause="4",
)

NO_ROOM = Refusal(
    "inconsistent",
    Text(
        "{field} must be less than radius_m, {radius} m.",
        "{field} должно быть меньше radius_m, {radius} м.",
    ),
)
_NO_RING = Text(
    "unless provided_thickness_m gives a ring", "если не задано кольцо (provided_thickness_m)"
)
_WITH_STIFFNESS = Text("for a support given by stiffness", "для крепи, заданной жёсткостью")


@formula("K_1", Text("Stiffness of the ring", "Жёсткость кольца"), clause="4", unit="MPa/m")
def ring_stiffness(E_1: Column, nu_1: Column, R: Column, d: Column) -> Column:
    """Lamé's thick ring in plane strain."""
    return E_1 * (R**2 - (R - d) ** 2) / ((1 + nu_1) * R * ((1 - 2 * nu_1) * R**2 + (R - d) ** 2))


@formula("p_1", Text("Capacity of the ring", "Несущая способность кольца"), clause="4", unit="MPa")
def ring_capacity(sigma_1: Column, R: Column, d: Column) -> Column:
    return sigma_1 / 2 * (1 - (R - d) ** 2 / R**2)


@formula(
    "K_2", Text("Stiffness of the support", "Жёсткость заданной крепи"), clause="4", unit="MPa/m"
)
def stiffness_from_strain(p_2: Column, epsilon_2: Column, R: Column) -> Column:
    return 100 * p_2 / (epsilon_2 * R)


@formula("K_s", STIFFNESS_RESULT.title, clause="4", unit="MPa/m", errata=(errata.COMBINED,))
def combined_stiffness(K_1: Column, K_2: Column) -> Column:
    return K_1 + K_2


@formula("p_s", CAPACITY_RESULT.title, clause="4", unit="MPa", errata=(errata.COMBINED,))
def combined_capacity(K_s: Column, p_1: Column, K_1: Column, p_2: Column, K_2: Column) -> Column:
    return K_s * minimum(p_1 / K_1, p_2 / K_2)


def describe_support(sheet: Sheet, case: Case) -> tuple[Column, Column]:
    """The stiffness and the capacity."""
    ring, given = _check_fields(sheet, case)
    R, d, p_2 = case.radius_m, case.provided_thickness_m, case.support_capacity_mpa
    E_1, nu_1 = case.lining_modulus_mpa, case.lining_poisson
    K_1 = sheet.step(ring_stiffness, E_1=E_1, nu_1=nu_1, R=R, d=d, where=ring)
    p_1 = sheet.step(ring_capacity, sigma_1=case.material_strength_mpa, R=R, d=d, where=ring)
    K_2 = sheet.step(
        stiffness_from_strain,
        p_2=p_2,
        epsilon_2=case.support_strain_percent,
        R=R,
        where=case.given("support_strain_percent"),
        otherwise=case.support_stiffness_mpa_m,
    )
    both = ring & given
    K_s = sheet.step(
        combined_stiffness, K_1=K_1, K_2=K_2, where=both, otherwise=np.where(ring, K_1, K_2)
    )
    alone = np.where(ring, p_1, p_2)
    p_s = sheet.step(
        combined_capacity, K_1=K_1, K_2=K_2, K_s=K_s, p_1=p_1, p_2=p_2, where=both, otherwise=alone
    )
    sheet.result(stiffness_mpa_m=K_s, capacity_mpa=p_s)
    return K_s, p_s


def _check_fields(sheet: Sheet, case: Case) -> tuple[Mask, Mask]:
    ring = all_or_none(sheet, case, *(field.name for field in RING_FIELDS))
    given = any_given(case, [field.name for field in GIVEN_SUPPORT_FIELDS])
    sheet.require(case, "support_capacity_mpa", _NO_RING, ~ring & ~given)
    with sheet.only(given):
        sheet.require(case, "support_capacity_mpa", _WITH_STIFFNESS)
        either(sheet, case, "support_stiffness_mpa_m", "support_strain_percent")
    R = case.radius_m
    sheet.refuse(NO_ROOM, "provided_thickness_m", case.provided_thickness_m >= R, radius=R)
    return ring, given
