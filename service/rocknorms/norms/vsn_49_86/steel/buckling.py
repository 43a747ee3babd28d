"""What every compressed bar needs: φ, formula (14), and the limit on slenderness."""

from typing import Any

import numpy as np

from rocknorms.calc import Check, Column, Mask, Notice, Sheet, Table, Text, formula
from rocknorms.calc.maths import maximum, minimum, sqrt
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.fields import Steel

# A smaller thrust is none: the eccentricity M/N would overflow.
LEAST_THRUST_KN = 1e-6
# The limit for the least loaded bar. A more slender one fails whatever its stress.
MOST_SLENDER = 150

IN_PLANE = Check(
    "in_plane",
    Text("Stability in the plane of bending, (14)", "Устойчивость в плоскости изгиба, (14)"),
    clause="4.11",
    unit="MPa",
)
SLENDERNESS = Check(
    "slenderness",
    Text("Slenderness, Table 19 of SNiP II-23-81", "Гибкость, табл. 19 СНиП II-23-81"),
    clause="4.3",
)
TOO_SLENDER = Notice(
    "too_slender",
    Text(
        "A slenderness above 150 fails at any load, so stability is not calculated.",
        "Гибкость более 150 недопустима при любой нагрузке, поэтому устойчивость не рассчитана.",
    ),
    clause="4.3",
    errata=(errata.BEYOND_THE_EXAMPLES,),
)
_PHI = Text(
    "Buckling factor, Table 72 of SNiP II-23-81",
    "Коэффициент продольного изгиба, табл. 72 СНиП II-23-81",
)
_SYMBOLS = {"L": "λ_усл"}


@formula("λ_усл", Text("Conventional slenderness", "Условная гибкость"), clause="4.11")
def conventional_slenderness(lambda_: Column, R_y: Column, E: Column) -> Column:
    return lambda_ * sqrt(R_y / E)


@formula("φ", _PHI, clause="4.11", symbols=_SYMBOLS)
def phi_stocky(L: Column, R_y: Column, E: Column) -> Column:
    return 1 - (0.073 - 5.53 * R_y / E) * L**1.5


@formula("φ", _PHI, clause="4.11", symbols=_SYMBOLS)
def phi_middling(L: Column, R_y: Column, E: Column) -> Column:
    return 1.47 - 13 * R_y / E - (0.371 - 27.3 * R_y / E) * L + (0.0275 - 5.53 * R_y / E) * L**2


@formula("φ", _PHI, clause="4.11", symbols=_SYMBOLS)
def phi_slender(L: Column) -> Column:
    return 332 / (L**2 * (51 - L))


@formula(
    "σ",
    Text("Stress for stability in the plane", "Напряжение при проверке устойчивости в плоскости"),
    clause="4.11",
    number="14",
    unit="MPa",
    errata=(errata.TABLE_READINGS,),
)
def eccentric_stress(N: Column, phi_e: Column, phi: Column, A: Column) -> Column:
    return 10 * N / (minimum(phi_e, phi) * A)


@formula(
    "σ",
    Text("Stress under a central thrust", "Напряжение при центральном сжатии"),
    clause="4.11",
    number="14",
    unit="MPa",
)
def central_stress(N: Column, phi: Column, A: Column) -> Column:
    return 10 * N / (phi * A)


@formula(
    "λ_u",
    Text("Limit of slenderness", "Предельная гибкость"),
    clause="4.3",
    errata=(errata.BEYOND_THE_EXAMPLES,),
)
def slenderness_limit(sigma: Column, R_y: Column, gamma_c: Column) -> Column:
    return 180 - 60 * minimum(maximum(sigma / (R_y * gamma_c), 0.5), 1)


def find_phi(sheet: Sheet, lambda_: Column, steel: Steel, of: Text) -> tuple[Column, Column]:
    """The conventional slenderness and φ; `of` says which bar and plane they belong to."""
    elastic: dict[str, Any] = {"R_y": steel.R_y, "E": steel.E, "note": of}
    L = sheet.step(conventional_slenderness, lambda_=lambda_, **elastic)
    phi = sheet.step(phi_stocky, L=L, **elastic, where=L <= 2.5)
    phi = sheet.step(phi_middling, L=L, **elastic, where=(L > 2.5) & (L <= 4.5), otherwise=phi)
    return L, sheet.step(phi_slender, L=L, note=of, where=L > 4.5, otherwise=phi)


def look_up_phi_e(sheet: Sheet, table: Table, L: Column, m: Column) -> Column:
    blame = {axis.name: "effective_length_m" for axis in table.axes}
    return sheet.look_up(table, L, m, blame=blame)


def hold(sheet: Sheet, check: Check, stress: Column, allowed: Column) -> Column:
    """Check a stress, and give it back with zero in the rows that are not in play."""
    sheet.check(check, stress, allowed)
    return np.where(sheet.active, stress, 0)


def within_reach(sheet: Sheet, lambda_: Column) -> Mask:
    """The rows whose stability is worth calculating."""
    sheet.warn(TOO_SLENDER, lambda_ > MOST_SLENDER)
    return lambda_ <= MOST_SLENDER


def check_slenderness(sheet: Sheet, lambda_: Column, stress: Column, steel: Steel) -> None:
    """`stress` is the largest that the checks of stability found."""
    limit = sheet.step(slenderness_limit, sigma=stress, R_y=steel.R_y, gamma_c=steel.gamma_c)
    sheet.check(SLENDERNESS, lambda_, limit)
