"""The checks of a cage of four chord bars, laced on all four faces (Appendix 3)."""

from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc import Check, Column, Sheet, Text, formula
from rocknorms.calc.maths import atan, maximum, pi, sin, sqrt
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.beam import IN_THE_PLANE, slenderness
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
from rocknorms.norms.vsn_49_86.steel.eccentric_tables import LARGEST_ECCENTRICITY, LATTICE_TABLE
from rocknorms.norms.vsn_49_86.steel.fields import KG_M_PER_CM2, Loaded, Steel
from rocknorms.norms.vsn_49_86.steel.out_of_plane import SIDEWAYS
from rocknorms.norms.vsn_49_86.steel.strength import check_strength

_CLAUSE = "Appendix 3"
_PLASTIC_FACTOR = 1.26  # clause 4.11, for bars
_LEAST_PLASTIC_THRUST = 0.1  # of A·R_y: below it clause 4.11 does not apply (15)

CHORD = Check(
    "chord",
    Text("Stability of a chord between nodes", "Устойчивость пояса между узлами"),
    clause="4.11",
    unit="MPa",
)
CHORD_SIDEWAYS = Check(
    "chord_out_of_plane",
    Text("Stability of a chord out of the plane", "Устойчивость пояса из плоскости"),
    clause="4.11",
    unit="MPa",
)
CHORD_TENSION = Check(
    "chord_tension",
    Text("Strength of the chord in tension", "Прочность растянутого пояса"),
    clause="4.10",
    unit="MPa",
)
DIAGONAL = Check(
    "diagonal", Text("Stability of a diagonal", "Устойчивость раскоса"), clause="4.11", unit="MPa"
)
CHORD_FORCE = Text("Force in the compressed chord", "Усилие в сжатом поясе")
DIAGONAL_FORCE = Text("Force in a diagonal", "Усилие в раскосе")
_OF_CHORD = Text("A chord between nodes", "Пояс между узлами")
_OF_DIAGONAL = Text("A diagonal", "Раскос")
_OF_CAGE = Text("The cage as one bar", "Каркас как единый стержень")


class Cage(NamedTuple):
    """Bar diameters in mm; the rest in m, between the bars' axes."""

    d: Column
    d_p: Column
    h_0: Column
    b_0: Column
    panel: Column
    run: Column
    mu: Column
    chord_gamma_c: Column

    @property
    def area(self) -> Column:
        return 2 * pair_area(self.d)

    @property
    def inertia(self) -> Column:
        return cage_inertia(self.area, self.d, self.h_0)

    @property
    def mass(self) -> Column:
        return cage_mass(self.d, self.d_p, self.h_0, self.b_0, self.run)


@formula("A_2", Text("Area of two bars", "Площадь двух стержней"), clause=_CLAUSE, unit="cm²")
def pair_area(d: Column) -> Column:
    return pi * d**2 / 200


@formula("I", Text("Moment of inertia", "Момент инерции"), clause=_CLAUSE, unit="cm⁴")
def cage_inertia(A: Column, d: Column, h_0: Column) -> Column:
    return A * ((d / 40) ** 2 + (50 * h_0) ** 2)


@formula("W_x", Text("Section modulus", "Момент сопротивления"), clause=_CLAUSE, unit="cm³")
def cage_modulus(I_x: Column, d: Column, h_0: Column) -> Column:
    return I_x / (50 * h_0 + d / 20)


@formula("m", Text("Mass of the cage", "Масса каркаса"), clause=_CLAUSE, unit="kg/m")
def cage_mass(d: Column, d_p: Column, h_0: Column, b_0: Column, s: Column) -> Column:
    return (
        KG_M_PER_CM2
        * pi
        / 200
        * (2 * d**2 + d_p**2 * (sqrt(h_0**2 + s**2) + sqrt(b_0**2 + s**2)) / s)
    )


@formula("N_c", CHORD_FORCE, clause="4.10", number="12", unit="kN", errata=(errata.CAGE_SPACING,))
def chord_force(N: Column, M: Column, h_0: Column) -> Column:
    return N / 2 + M / h_0


@formula(
    "σ",
    Text("Stress in the chord in tension", "Напряжение в растянутом поясе"),
    clause="4.10",
    number="12",
    unit="MPa",
)
def tension_stress(N: Column, M: Column, h_0: Column, A_2: Column) -> Column:
    return 10 * (M / h_0 - N / 2) / A_2


@formula("α", Text("Slope of the diagonals", "Угол наклона раскосов"), clause="4.10", unit="°")
def diagonal_angle(h_0: Column, s: Column) -> Column:
    return atan(h_0 / s)


@formula(
    "λ",
    Text("Slenderness of a round bar", "Гибкость круглого стержня"),
    clause=_CLAUSE,
    errata=(errata.CAGE_FIGURES,),
)
def bar_slenderness(mu: Column, l_0: Column, d: Column) -> Column:
    return 4000 * mu * l_0 / d


@formula(
    "k",
    Text("Lacing factor", "Коэффициент решётки"),
    clause=_CLAUSE,
    errata=(errata.REDUCED_SLENDERNESS,),
)
def lacing_factor(h_0: Column, s: Column) -> Column:
    return 10 * (h_0**2 + s**2) ** 1.5 / (h_0**2 * s)


@formula(
    "λ_ef",
    Text("Reduced slenderness", "Приведённая гибкость"),
    clause=_CLAUSE,
    errata=(errata.REDUCED_SLENDERNESS,),
)
def reduced_slenderness(
    lambda_x: Column, lambda_y: Column, A: Column, A_p: Column, k_1: Column, k_2: Column
) -> Column:
    return sqrt(maximum(lambda_x, lambda_y) ** 2 + A * (k_1 / A_p + k_2 / A_p))


@formula(
    "m_x",
    Text("Relative eccentricity", "Относительный эксцентриситет"),
    clause=_CLAUSE,
    errata=(errata.LATTICE_TABLE,),
)
def cage_eccentricity(M: Column, N: Column, A: Column, h_0: Column, I_x: Column) -> Column:
    return 100 * M / N * A * 50 * h_0 / I_x


@formula(
    "Q_fic",
    Text("Least shear for the lacing", "Условная поперечная сила"),
    clause="4.3",
    unit="kN",
    errata=(errata.BEYOND_THE_EXAMPLES,),
)
def least_shear(N: Column, phi: Column, E: Column, R_y: Column) -> Column:
    return 7.15e-6 * (2330 - E / R_y) * N / phi


@formula("N_p", DIAGONAL_FORCE, clause="4.10", number="13", unit="kN")
def diagonal_force(Q: Column, Q_fic: Column, alpha: Column) -> Column:
    """The two side faces share the shear."""
    return maximum(Q, Q_fic) / (2 * sin(alpha))


def check_cage(
    sheet: Sheet, cage: Cage, loaded: Loaded, steel: Steel, l_y: Column
) -> tuple[Column, Column]:
    """Gives back the forces in the compressed chord and in a diagonal."""
    M, N, d, h_0 = np.abs(loaded.M), loaded.N, cage.d, cage.h_0
    A_c = sheet.step(pair_area, d=d, note=Text("A chord", "Пояс"))
    A_p = sheet.step(pair_area, d=cage.d_p, note=Text("Diagonals", "Раскосы"))
    A = 2 * A_c
    I_x = sheet.step(cage_inertia, A=A, d=d, h_0=h_0, note=IN_THE_PLANE)
    I_y = sheet.step(cage_inertia, A=A, d=d, h_0=cage.b_0, note=SIDEWAYS)
    W_x = sheet.step(cage_modulus, I_x=I_x, d=d, h_0=h_0)
    plastic = 10 * N / (A * steel.R_y) > _LEAST_PLASTIC_THRUST
    check_strength(sheet, loaded, A, W_x, np.full(sheet.size, _PLASTIC_FACTOR), steel, plastic)
    N_c = sheet.step(chord_force, N=N, M=M, h_0=h_0)
    with sheet.only(M / h_0 > N / 2):
        tension = sheet.step(tension_stress, N=N, M=M, h_0=h_0, A_2=A_c)
        sheet.check(CHORD_TENSION, tension, steel.allowed)

    alpha = sheet.step(diagonal_angle, h_0=h_0, s=cage.run)
    lambda_c = sheet.step(bar_slenderness, mu=cage.mu, l_0=cage.panel, d=d, note=_OF_CHORD)
    length = np.hypot(h_0, cage.run)
    lambda_p = sheet.step(bar_slenderness, mu=0.8, l_0=length, d=cage.d_p, note=_OF_DIAGONAL)
    whole: dict[str, Any] = {
        "lambda_x": sheet.step(slenderness, l_ef=loaded.l_ef, J=I_x, A=A, note=IN_THE_PLANE),
        "lambda_y": sheet.step(slenderness, l_ef=l_y, J=I_y, A=A, note=SIDEWAYS),
        "k_1": sheet.step(lacing_factor, h_0=h_0, s=cage.run, note=IN_THE_PLANE),
        "k_2": sheet.step(lacing_factor, h_0=cage.b_0, s=cage.run, note=SIDEWAYS),
    }
    lambda_ef = sheet.step(reduced_slenderness, **whole, A=A, A_p=A_p)
    largest = np.max([lambda_c, lambda_p, lambda_ef], axis=0)

    reach = within_reach(sheet, largest)
    with sheet.only(reach & (N_c > 0)):
        chords = steel._replace(gamma_c=cage.chord_gamma_c)
        stresses = [
            _check_bar(sheet, CHORD, N_c, A_c, lambda_c, chords, _OF_CHORD),
            _check_bar(sheet, CHORD_SIDEWAYS, N_c, A_c, whole["lambda_y"], chords, SIDEWAYS),
        ]
    compressed = reach & (N > LEAST_THRUST_KN)
    with sheet.only(compressed):
        L, phi = find_phi(sheet, lambda_ef, steel, _OF_CAGE)
        m_x = sheet.step(cage_eccentricity, M=M, N=N, A=A, h_0=h_0, I_x=I_x)
        with sheet.only(m_x <= LARGEST_ECCENTRICITY):
            phi_e = look_up_phi_e(sheet, LATTICE_TABLE, L, m_x)
            stress = sheet.step(eccentric_stress, N=N, phi_e=phi_e, phi=phi, A=A)
            stresses.append(hold(sheet, IN_PLANE, stress, steel.allowed))
    Q_fic = sheet.step(
        least_shear, N=N, phi=phi, E=steel.E, R_y=steel.R_y, where=compressed, otherwise=0
    )
    N_p = sheet.step(diagonal_force, Q=np.abs(loaded.Q), Q_fic=Q_fic, alpha=alpha)
    with sheet.only(reach):
        stresses.append(_check_bar(sheet, DIAGONAL, N_p, A_p / 2, lambda_p, steel, _OF_DIAGONAL))
    check_slenderness(sheet, largest, np.max(stresses, axis=0), steel)
    return N_c, N_p


def _check_bar(
    sheet: Sheet, check: Check, N: Column, A: Column, lambda_: Column, steel: Steel, of: Text
) -> Column:
    _, phi = find_phi(sheet, lambda_, steel, of)
    stress = sheet.step(central_stress, N=N, phi=phi, A=A, note=of)
    return hold(sheet, check, stress, steel.allowed)
