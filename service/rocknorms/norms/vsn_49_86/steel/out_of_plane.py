"""The stability of an I-beam out of the plane of bending: formula (16)."""

from typing import Any

import numpy as np

from rocknorms.calc import Check, Column, Mask, Quantity, Refusal, Sheet, Text, formula
from rocknorms.calc.maths import maximum, minimum, sqrt
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.buckling import (
    LEAST_THRUST_KN,
    find_phi,
    hold,
    phi_middling,
)
from rocknorms.norms.vsn_49_86.steel.fields import Loaded, Steel
from rocknorms.norms.vsn_49_86.steel.profiles import IBeam

_CRITICAL_SLENDERNESS = 3.14
_LARGEST_ALPHA = 400

OUT_OF_PLANE = Check(
    "out_of_plane",
    Text("Stability out of the plane of bending, (16)", "Устойчивость из плоскости изгиба, (16)"),
    clause="4.11",
    unit="MPa",
)
SIDEWAYS = Text("Out of the plane of bending", "Из плоскости изгиба")
_BEYOND_TABLE_77 = Refusal(
    "out_of_scope",
    Text(
        "{field} gives α = {alpha}; Table 77 of SNiP II-23-81 ends at 400. Add braces.",
        "Для {field} α = {alpha}; табл. 77 СНиП II-23-81 кончается на 400. Добавьте связи.",
    ),
    "4.11",
)
_TORSION = Quantity(
    "I_t", Text("Torsion constant", "Момент инерции при кручении"), clause="4.11", unit="cm⁴"
)
_C = Text("Effect of the moment on stability", "Коэффициент влияния момента на устойчивость")
_PSI = Text("Factor of Table 77 of SNiP II-23-81", "Коэффициент по табл. 77 СНиП II-23-81")
_PHI_B = Text("Stability factor in bending", "Коэффициент устойчивости при изгибе")
_BETA = Text("Factor of Table 10 of SNiP II-23-81", "Коэффициент по табл. 10 СНиП II-23-81")
_STRESS = Text(
    "Stress for stability out of the plane", "Напряжение при проверке устойчивости из плоскости"
)


@formula("I_t", _TORSION.title, clause="4.11", unit="cm⁴")
def torsion_constant(b_f: Column, t_f: Column, h: Column, t_w: Column) -> Column:
    return 1.3 * (2 * b_f * t_f**3 + (h - 2 * t_f) * t_w**3) / (3 * 10**4)


@formula("α", Text("Torsion parameter", "Параметр кручения"), clause="4.11")
def torsion_parameter(I_t: Column, I_y: Column, l_y: Column, h: Column) -> Column:
    return 1.54 * I_t / I_y * (1000 * l_y / h) ** 2


@formula("ψ", _PSI, clause="4.11")
def psi_to_40(alpha: Column) -> Column:
    return 2.25 + 0.07 * alpha


@formula("ψ", _PSI, clause="4.11")
def psi_beyond_40(alpha: Column) -> Column:
    return 3.6 + 0.04 * alpha - 3.5e-5 * alpha**2


@formula(
    "φ_1",
    Text("Elastic stability factor in bending", "Коэффициент устойчивости при упругом изгибе"),
    clause="4.11",
)
def elastic_phi_b(
    psi: Column, I_y: Column, I_x: Column, h: Column, l_y: Column, E: Column, R_y: Column
) -> Column:
    return psi * I_y / I_x * (h / (1000 * l_y)) ** 2 * E / R_y


@formula("φ_b", _PHI_B, clause="4.11", errata=(errata.BRACES,))
def capped_phi_b(phi_1: Column) -> Column:
    return minimum(1, 0.68 + 0.21 * phi_1)


@formula("β", _BETA, clause="4.11")
def slender_beta(phi_c: Column, phi_y: Column) -> Column:
    return sqrt(phi_c / phi_y)


@formula("c", _C, clause="4.11", number="16")
def c_to_5(beta: Column, m_x: Column) -> Column:
    return beta / (1 + maximum(0.7, 0.65 + 0.05 * m_x) * m_x)


@formula("c", _C, clause="4.11")
def c_from_10(m_x: Column, phi_y: Column, phi_b: Column) -> Column:
    return 1 / (1 + m_x * phi_y / phi_b)


@formula("c", _C, clause="4.11")
def c_between(beta: Column, m_x: Column, phi_y: Column, phi_b: Column) -> Column:
    return beta * (2 - 0.2 * m_x) / (1 + 0.9 * 5) + (0.2 * m_x - 1) / (1 + 10 * phi_y / phi_b)


@formula("μ", Text("Torsional stiffness factor", "Параметр крутильной жёсткости"), clause="4.11")
def twisting_factor(I_t: Column, A: Column, h_f: Column, lambda_y: Column) -> Column:
    return 2 + 0.156 * I_t * lambda_y**2 / (A * h_f**2)


@formula("δ", Text("Ratio of the critical forces", "Отношение критических сил"), clause="4.11")
def critical_ratio(I_x: Column, I_y: Column, A: Column, h_f: Column, mu: Column) -> Column:
    return 4 * (I_x + I_y) / (A * h_f**2 * mu)


@formula(
    "c",
    Text("The same, within its elastic limit", "То же, не более c_max"),
    clause="4.11",
    errata=(errata.BEYOND_THE_EXAMPLES,),
)
def c_within_limit(
    c: Column, delta: Column, mu: Column, M: Column, N: Column, h_f: Column
) -> Column:
    return minimum(
        c, 2 / (1 + delta + sqrt((1 - delta) ** 2 + 16 / mu * (100 * M / (N * h_f)) ** 2))
    )


@formula("σ", _STRESS, clause="4.11", number="16", unit="MPa")
def sideways_stress(N: Column, c: Column, phi_y: Column, A: Column) -> Column:
    return 10 * N / (c * phi_y * A)


@formula("σ", _STRESS, clause="4.11", unit="MPa")
def beam_stress(M: Column, phi_b: Column, W_x: Column) -> Column:
    """What (16) tends to as the thrust vanishes."""
    return 1000 * M / (phi_b * W_x)


def check_out_of_plane(
    sheet: Sheet,
    beam: IBeam,
    loaded: Loaded,
    steel: Steel,
    l_y: Column,
    lambda_y: Column,
    m_x: Column,
) -> Column:
    """Gives back the stress; zero in the rows that are not in play."""
    M, N = np.abs(loaded.M), loaded.N
    compressed = N > LEAST_THRUST_KN
    with sheet.only(compressed):
        L, phi_y = find_phi(sheet, lambda_y, steel, SIDEWAYS)
    bent = ~compressed | (m_x > 5)
    slender = compressed & (L > _CRITICAL_SLENDERNESS)
    with sheet.only(bent | slender):
        I_t = _find_torsion_constant(sheet, beam)
    with sheet.only(bent):
        phi_b = _find_phi_b(sheet, beam, steel, l_y, I_t)

    with sheet.only(compressed):
        c = _find_c(sheet, steel, m_x, phi_y, phi_b, slender)
    with sheet.only(slender):
        h_f = (beam.h - beam.t_f) / 10
        mu = sheet.step(twisting_factor, I_t=I_t, A=beam.A, h_f=h_f, lambda_y=lambda_y)
        delta = sheet.step(critical_ratio, I_x=beam.I_x, I_y=beam.I_y, A=beam.A, h_f=h_f, mu=mu)
    known: dict[str, Any] = {"c": c, "delta": delta, "mu": mu, "M": M, "N": N, "h_f": h_f}
    c = sheet.step(c_within_limit, **known, where=slender, otherwise=c)

    stress = sheet.step(sideways_stress, N=N, c=c, phi_y=phi_y, A=beam.A, where=compressed)
    stress = sheet.step(
        beam_stress, M=M, phi_b=phi_b, W_x=beam.W_x, where=~compressed, otherwise=stress
    )
    return hold(sheet, OUT_OF_PLANE, stress, steel.allowed)


def _find_torsion_constant(sheet: Sheet, beam: IBeam) -> Column:
    supplied = ~np.isnan(beam.I_t)
    sheet.state(_TORSION, beam.I_t, Text("From provided_section", "По provided_section"), supplied)
    plates: dict[str, Any] = {"b_f": beam.b_f, "t_f": beam.t_f, "h": beam.h, "t_w": beam.t_w}
    return sheet.step(torsion_constant, **plates, where=~supplied, otherwise=beam.I_t)


def _find_phi_b(sheet: Sheet, beam: IBeam, steel: Steel, l_y: Column, I_t: Column) -> Column:
    sideways: dict[str, Any] = {"I_y": beam.I_y, "l_y": l_y, "h": beam.h}
    alpha = sheet.step(torsion_parameter, I_t=I_t, **sideways)
    sheet.refuse(_BEYOND_TABLE_77, "provided_section", alpha > _LARGEST_ALPHA, alpha=alpha)
    psi = sheet.step(psi_to_40, alpha=alpha, where=alpha <= 40)
    psi = sheet.step(psi_beyond_40, alpha=alpha, where=alpha > 40, otherwise=psi)
    phi_1 = sheet.step(elastic_phi_b, psi=psi, **sideways, I_x=beam.I_x, E=steel.E, R_y=steel.R_y)
    return sheet.step(capped_phi_b, phi_1=phi_1, where=phi_1 > 0.85, otherwise=phi_1)


def _find_c(
    sheet: Sheet, steel: Steel, m_x: Column, phi_y: Column, phi_b: Column, slender: Mask
) -> Column:
    phi_c = phi_middling(_CRITICAL_SLENDERNESS, steel.R_y, steel.E)
    beta = sheet.step(
        slender_beta, phi_c=phi_c, phi_y=phi_y, where=slender & (m_x < 10), otherwise=1
    )
    bent: dict[str, Any] = {"m_x": m_x, "phi_y": phi_y, "phi_b": phi_b}
    c = sheet.step(c_to_5, beta=beta, m_x=m_x, where=m_x <= 5)
    c = sheet.step(c_between, beta=beta, **bent, where=(m_x > 5) & (m_x < 10), otherwise=c)
    return sheet.step(c_from_10, **bent, where=m_x >= 10, otherwise=c)
