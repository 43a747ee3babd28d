"""The loads on a bonded lining and the forces in it, formulas (Е.1) to (Е.6) and (Е.11)."""

from rocknorms.calc import Column, Text, formula
from rocknorms.calc.maths import atan2, cos, sin
from rocknorms.norms.sp_93.rock import errata

LOAD = Text("Equivalent static load", "Эквивалентная статическая нагрузка")
CONCENTRATION = Text("Total stress concentration", "Суммарный коэффициент концентрации")
MOMENT = Text("Bending moment", "Изгибающий момент")
AXIAL_FORCE = Text("Axial force in the vault", "Продольная сила в своде")
REGROUPED = Text(
    "Axial force with the bracket placed as in (Е.1)", "Продольная сила при скобке как в (Е.1)"
)
PRINTED = Text("Axial force by (Е.11) as printed", "Продольная сила по (Е.11) как напечатано")
WALL_FORCE = Text("Axial force in a wall", "Продольная сила в стенке")

_SYMBOLS = {"Z": "σ_z", "X": "σ_cx", "beta": "β′", "P": "P_экв", "K_r": "K_ро", "K": "K_к"}


@formula(
    "P_экв",
    LOAD,
    clause="Е.1",
    number="Е.2",
    unit="MPa",
    errata=(errata.REFERENCES,),
    symbols=_SYMBOLS,
)
def load_along(Z: Column, X: Column, xi: Column, alpha: Column) -> Column:
    return (
        Z * (cos(alpha) ** 2 + xi * sin(alpha) ** 2)
        + X * (sin(alpha) ** 2 + xi * cos(alpha) ** 2)
        + xi * (Z + X)
    )


@formula("P_экв", LOAD, clause="Е.1", number="Е.3", unit="MPa", symbols=_SYMBOLS)
def load_across(Z: Column, X: Column, xi: Column, alpha: Column) -> Column:
    return Z * (cos(alpha) ** 2 + xi * sin(alpha) ** 2) + X * (1 + xi) + xi * Z


@formula(
    "β′",
    Text("Direction of the load", "Угол действия нагрузок"),
    clause="Е.1",
    number="Е.6",
    unit="°",
    symbols=_SYMBOLS,
)
def load_angle(X: Column, Z: Column) -> Column:
    return atan2(X, Z)


@formula("K_к", CONCENTRATION, clause="Е.1", number="Е.4", symbols=_SYMBOLS)
def concentration_along(K_p: Column, K_q: Column, xi: Column, beta: Column) -> Column:
    return K_p * (cos(beta) ** 2 + xi * sin(beta) ** 2) + xi * K_q


@formula("K_к", CONCENTRATION, clause="Е.1", number="Е.5", symbols=_SYMBOLS)
def concentration_across(
    K_p: Column, K_q: Column, K_pq: Column, xi: Column, beta: Column
) -> Column:
    return (
        K_p * (cos(beta) ** 2 + xi * sin(beta) ** 2)
        + K_q * (sin(beta) ** 2 + xi * cos(beta) ** 2)
        + K_pq * (1 - xi) * cos(beta) * sin(beta)
    )


@formula(
    "k",
    Text("Uneven part of the concentration", "Неравномерная часть концентрации"),
    clause="Е.1",
    symbols=_SYMBOLS,
)
def unevenness(K: Column, xi: Column) -> Column:
    return K - 1 - xi


@formula("M", MOMENT, clause="Е.1", number="Е.1", unit="kN·m", symbols=_SYMBOLS)
def moment(
    P: Column, r_0: Column, K_r: Column, mu_1: Column, mu_2: Column, nu: Column, k: Column
) -> Column:
    return -(1000 * P * r_0**2 / (K_r * mu_1) * (mu_2 / (12 * (1 + mu_2)) + (1 - nu) / 4 * k))


@formula(
    "N",
    AXIAL_FORCE,
    clause="Е.2",
    number="Е.11",
    unit="kN",
    errata=(errata.AXIAL_FORCE,),
    symbols=_SYMBOLS,
)
def axial_force(
    P: Column, r_0: Column, K_r: Column, mu_1: Column, mu_2: Column, nu: Column, k: Column
) -> Column:
    return -(1000 * P * r_0 / K_r * (1 / (1 + mu_2) + (1 - nu) / (4 * mu_1)) * k)


@formula("N", PRINTED, clause="Е.2", unit="kN", errata=(errata.AXIAL_FORCE,), symbols=_SYMBOLS)
def printed_axial_force(
    P: Column, r_0: Column, K_r: Column, mu_1: Column, mu_2: Column, nu: Column, k: Column
) -> Column:
    return -(1000 * P * r_0 / K_r * (1 / (1 - mu_2) + (1 - nu) / (4 * mu_1)) * k)


@formula("N", REGROUPED, clause="Е.2", unit="kN", errata=(errata.AXIAL_FORCE,), symbols=_SYMBOLS)
def regrouped_axial_force(
    P: Column, r_0: Column, K_r: Column, mu_1: Column, mu_2: Column, nu: Column, k: Column
) -> Column:
    return -(1000 * P * r_0 / K_r * (1 / (1 + mu_2) + (1 - nu) / (4 * mu_1) * k))


@formula("N_ст", WALL_FORCE, clause="Е.2", unit="kN", symbols={"phi": "φ_п"})
def wall_force(N: Column, phi: Column) -> Column:
    return N * sin(phi)
