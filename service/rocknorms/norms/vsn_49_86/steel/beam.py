"""All the checks of an I-beam under thrust and bending (clauses 4.11 and 4.14)."""

import numpy as np

from rocknorms.calc import Classes, Column, Curve, Quantity, Sheet, Table, Text, formula
from rocknorms.calc.maths import sqrt
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.buckling import (
    IN_PLANE,
    LEAST_THRUST_KN,
    central_stress,
    check_slenderness,
    eccentric_stress,
    find_phi,
    hold,
    look_up_phi_e,
    within_reach,
)
from rocknorms.norms.vsn_49_86.steel.eccentric_tables import LARGEST_ECCENTRICITY, SOLID_TABLE
from rocknorms.norms.vsn_49_86.steel.fields import Loaded, Steel
from rocknorms.norms.vsn_49_86.steel.out_of_plane import SIDEWAYS, check_out_of_plane
from rocknorms.norms.vsn_49_86.steel.profiles import IBeam
from rocknorms.norms.vsn_49_86.steel.strength import FLANGE_RATIO, check_beam_strength

IN_THE_PLANE = Text("In the plane of bending", "В плоскости изгиба")
SHAPE_TABLE = Table(
    "vsn-49-86/shape-factor",
    Text("Table 73 of SNiP II-23-81", "Табл. 73 СНиП II-23-81"),
    Text(
        "Shape factor of an I-beam, η = k₁ − k₂m − (k₃ − k₄m)λ̄",
        "Коэффициент влияния формы двутавра, η = k₁ − k₂m − (k₃ − k₄m)λ̄",
    ),
    axes=(
        Curve("flange_ratio", FLANGE_RATIO, (0.25, 0.5, 1), and_more=True),
        Classes(
            "range",
            Text("Range", "Область"),
            {
                "small": Text("λ̄ ≤ 5, m ≤ 5", "λ̄ ≤ 5, m ≤ 5"),
                "eccentric": Text("λ̄ ≤ 5, m > 5", "λ̄ ≤ 5, m > 5"),
                "slender": Text("λ̄ > 5", "λ̄ > 5"),
            },
        ),
    ),
    gives={
        f"k_{i}": Quantity(f"k_{i}", Text(f"Coefficient {i}", f"Коэффициент {i}"), clause="4.11")
        for i in (1, 2, 3, 4)
    },
    cells=(
        ((1.45, 0.05, 0.05, 0.01), (1.2, 0, 0, 0), (1.2, 0, 0, 0)),
        ((1.75, 0.1, 0.1, 0.02), (1.25, 0, 0, 0), (1.25, 0, 0, 0)),
        ((1.9, 0.1, 0.12, 0.02), (1.4, 0, 0.02, 0), (1.3, 0, 0, 0)),
    ),
)


@formula("λ", Text("Slenderness", "Гибкость"), clause="4.11", symbols={"J": "I"})
def slenderness(l_ef: Column, J: Column, A: Column) -> Column:
    return 100 * l_ef / sqrt(J / A)


@formula("m_x", Text("Relative eccentricity", "Относительный эксцентриситет"), clause="4.11")
def relative_eccentricity(M: Column, N: Column, A: Column, W_x: Column) -> Column:
    return 100 * M * A / (N * W_x)


@formula(
    "η",
    Text("Shape factor", "Коэффициент влияния формы сечения"),
    clause="4.11",
    errata=(errata.TABLE_READINGS,),
    symbols={"L": "λ_усл"},
)
def shape_factor(
    k_1: Column, k_2: Column, k_3: Column, k_4: Column, m_x: Column, L: Column
) -> Column:
    return k_1 - k_2 * m_x - (k_3 - k_4 * m_x) * L


@formula(
    "m_ef",
    Text("Reduced eccentricity", "Приведённый относительный эксцентриситет"),
    clause="4.11",
)
def reduced_eccentricity(eta: Column, m_x: Column) -> Column:
    return eta * m_x


def check_beam(sheet: Sheet, beam: IBeam, loaded: Loaded, steel: Steel, l_y: Column) -> None:
    """Strength, stability in both planes and slenderness; `l_y` is the length between braces."""
    ratio = check_beam_strength(sheet, beam, loaded, steel)
    lambda_x = sheet.step(slenderness, l_ef=loaded.l_ef, J=beam.I_x, A=beam.A, note=IN_THE_PLANE)
    lambda_y = sheet.step(slenderness, l_ef=l_y, J=beam.I_y, A=beam.A, note=SIDEWAYS)
    largest = np.maximum(lambda_x, lambda_y)
    with sheet.only(within_reach(sheet, largest)):
        with sheet.only(loaded.N > LEAST_THRUST_KN):
            m_x = sheet.step(
                relative_eccentricity, M=np.abs(loaded.M), N=loaded.N, A=beam.A, W_x=beam.W_x
            )
            in_plane = _check_in_plane(sheet, beam, loaded, steel, ratio, lambda_x, m_x)
        sideways = check_out_of_plane(sheet, beam, loaded, steel, l_y, lambda_y, m_x)
    check_slenderness(sheet, largest, np.maximum(in_plane, sideways), steel)


def _check_in_plane(
    sheet: Sheet,
    beam: IBeam,
    loaded: Loaded,
    steel: Steel,
    ratio: Column,
    lambda_x: Column,
    m_x: Column,
) -> Column:
    L, phi = find_phi(sheet, lambda_x, steel, IN_THE_PLANE)
    eccentric = m_x > 0
    with sheet.only(eccentric):
        keys = ratio, np.where(L > 5, 2, m_x > 5)
        k_1, k_2, k_3, k_4 = (SHAPE_TABLE.read(name, keys) for name in SHAPE_TABLE.gives)
        eta = sheet.step(
            shape_factor, k_1=k_1, k_2=k_2, k_3=k_3, k_4=k_4, m_x=m_x, L=L, note=SHAPE_TABLE.label
        )
        m_ef = sheet.step(reduced_eccentricity, eta=eta, m_x=m_x)
    with sheet.only(~eccentric | (m_ef <= LARGEST_ECCENTRICITY)):
        with sheet.only(eccentric):
            phi_e = look_up_phi_e(sheet, SOLID_TABLE, L, m_ef)
            stress = sheet.step(eccentric_stress, N=loaded.N, phi_e=phi_e, phi=phi, A=beam.A)
        stress = sheet.step(
            central_stress, N=loaded.N, phi=phi, A=beam.A, where=~eccentric, otherwise=stress
        )
        return hold(sheet, IN_PLANE, stress, steel.allowed)
