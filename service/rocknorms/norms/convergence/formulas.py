"""The closed forms for a circular opening in Mohr-Coulomb ground (clauses 1 and 2)."""

from rocknorms.calc import Column, Text, formula
from rocknorms.calc.maths import cos, exp, sin
from rocknorms.norms.convergence import errata

MASS_STRENGTH = Text("Strength of the rock mass", "Прочность массива на одноосное сжатие")
CRITICAL_PRESSURE = Text("Pressure below which the wall yields", "Критический отпор")
PLASTIC_RADIUS = Text("Radius of the plastic zone", "Радиус пластической зоны")
DISPLACEMENT = Text("Displacement of the wall", "Смещение контура")
CONVERGENCE = Text("Convergence, over the radius", "Относительная конвергенция")


@formula("k", Text("Slope of the yield line", "Коэффициент объёмной прочности"), clause="1")
def yield_slope(phi: Column) -> Column:
    return (1 + sin(phi)) / (1 - sin(phi))


@formula("K", Text("Dilation factor", "Коэффициент дилатансии"), clause="2")
def dilation_factor(psi: Column) -> Column:
    return (1 + sin(psi)) / (1 - sin(psi))


@formula("σ_cm", MASS_STRENGTH, clause="1", unit="MPa")
def mass_strength(c: Column, phi: Column) -> Column:
    return 2 * c * cos(phi) / (1 - sin(phi))


@formula("p_cr", CRITICAL_PRESSURE, clause="1", unit="MPa")
def critical_pressure(p_0: Column, sigma_cm: Column, k: Column) -> Column:
    return (2 * p_0 - sigma_cm) / (1 + k)


@formula("r_p", PLASTIC_RADIUS, clause="1", unit="m")
def plastic_radius(R: Column, p_0: Column, p_i: Column, sigma_cm: Column, k: Column) -> Column:
    return R * (2 * (p_0 * (k - 1) + sigma_cm) / ((1 + k) * ((k - 1) * p_i + sigma_cm))) ** (
        1 / (k - 1)
    )


@formula("r_p", PLASTIC_RADIUS, clause="1", unit="m", errata=(errata.NO_FRICTION,))
def plastic_radius_without_friction(
    R: Column, p_cr: Column, p_i: Column, sigma_cm: Column
) -> Column:
    return R * exp((p_cr - p_i) / sigma_cm)


@formula("u", DISPLACEMENT, clause="2", unit="mm")
def elastic_displacement(R: Column, nu: Column, E: Column, p_0: Column, p_i: Column) -> Column:
    return 1000 * R * (1 + nu) * (p_0 - p_i) / E


@formula("u", Text("Displacement by Duncan Fama", "Смещение по Данкан Фама"), clause="2", unit="mm")
def duncan_fama_displacement(
    R: Column, nu: Column, E: Column, p_0: Column, p_i: Column, p_cr: Column, r_p: Column
) -> Column:
    return (1000 * R * (1 + nu) / E) * (
        2 * (1 - nu) * (p_0 - p_cr) * (r_p / R) ** 2 - (1 - 2 * nu) * (p_0 - p_i)
    )


@formula(
    "u",
    Text("Displacement by Salençon", "Смещение по Салансону"),
    clause="2",
    unit="mm",
    errata=(errata.SALENCON,),
)
def salencon_displacement(
    R: Column,
    nu: Column,
    E: Column,
    p_0: Column,
    p_i: Column,
    sigma_cm: Column,
    k: Column,
    K: Column,
    r_p: Column,
) -> Column:
    return (1000 * R * (1 + nu) / E) * (
        (1 - nu) * ((k - 1) * p_i + sigma_cm) / (k + K) * ((k + 1) * (r_p / R) ** (k + K) + K - 1)
        - (1 - 2 * nu) * (p_0 - p_i)
    )


@formula("ε", CONVERGENCE, clause="2", unit="%")
def convergence(u: Column, R: Column) -> Column:
    return 100 * u / (1000 * R)
