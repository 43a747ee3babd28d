"""The load of soil and weathered rock on a collar (clause 16)."""

import numpy as np

from rocknorms.calc import Case, Column, Output, Quantity, Sheet, Text, calculator, formula
from rocknorms.calc.maths import ln, tan
from rocknorms.norms.borehole.citations import Cite, as_declared
from rocknorms.norms.borehole.fields import BUILDINGS, COLLAR_DEPTH, JUNCTION_DISTANCE
from rocknorms.norms.fields import DEPTH, FRICTION_ANGLE, RADIUS
from rocknorms.norms.shaft_instruction import errata
from rocknorms.norms.shaft_instruction.fields import (
    JUNCTION_ZONE_M,
    MAX_LOAD_RESULT,
    OVERBURDEN_UNIT_WEIGHT,
)
from rocknorms.norms.shaft_instruction.surcharge import (
    BUILDINGS_RESULT,
    SURCHARGE_RESULT,
    check_buildings,
    find_surcharge,
)

# Nearer to 1 than this, rounding in the general form outweighs the error of its limit.
_LAMBDA_IS_ONE = 1e-8

SOIL_LOAD_RESULT = Output(
    "soil_load_kpa", Text("Pressure of the soil", "Давление грунта"), symbol="p_s", clause="16"
)
COLLAR_UNEVENNESS = Quantity(
    "ν",
    Text("Unevenness factor of the collar", "Коэффициент неравномерности для устья"),
    clause="16",
    errata=(errata.EDGES,),
)
_NEAR = Text("Within 20 m of an opening", "Не далее 20 м от проёма")
_FAR = Text("Over 20 m from any opening", "Далее 20 м от проёмов")


@formula("T", Text("Slope of the slip cone", "Тангенс угла сползания"), clause="16")
def slip_tangent(phi: Column) -> Column:
    return tan(45 - phi / 2)


@formula("λ", Text("Arching exponent", "Безразмерный параметр"), clause="16")
def arching_exponent(phi: Column, T: Column) -> Column:
    return 2 * tan(phi) / T


@formula(
    "p_s",
    SOIL_LOAD_RESULT.title,
    clause="16",
    number="6",
    unit="kPa",
    errata=(errata.COLLAR_RADIUS,),
)
def soil_pressure(gamma: Column, r: Column, H: Column, T: Column, lambda_: Column) -> Column:
    return gamma * r * T / (lambda_ - 1) * (1 - (r / (r + H * T)) ** (lambda_ - 1))


@formula(
    "p_s",
    SOIL_LOAD_RESULT.title,
    clause="16",
    number="6",
    unit="kPa",
    errata=(errata.COLLAR_RADIUS, errata.COLLAR_LIMIT),
)
def soil_pressure_at_limit(gamma: Column, r: Column, H: Column, T: Column) -> Column:
    return gamma * r * T * ln(1 + H * T / r)


@formula("p_max", MAX_LOAD_RESULT.title, clause="16", number="6", unit="kPa")
def collar_peak_load(nu: Column, p_s: Column, q_max: Column) -> Column:
    return 1.1 * nu * (p_s + q_max)


def find_soil_load(sheet: Sheet, case: Case, cite: Cite) -> tuple[Column, Column, Sheet]:
    """The soil's pressure, the largest surcharge, and the part that holds each building's share."""
    T = sheet.step(cite(slip_tangent), phi=case.friction_angle_deg)
    lambda_ = sheet.step(cite(arching_exponent), phi=case.friction_angle_deg, T=T)
    ground = {"gamma": case.unit_weight_kn_m3, "r": case.radius_m, "H": case.depth_m, "T": T}
    at_limit = np.abs(lambda_ - 1) < _LAMBDA_IS_ONE
    p_s = sheet.step(cite(soil_pressure), **ground, lambda_=lambda_, where=~at_limit)
    p_s = sheet.step(cite(soil_pressure_at_limit), **ground, where=at_limit, otherwise=p_s)
    q_max, buildings = find_surcharge(sheet, case, T, lambda_, cite)
    sheet.result(soil_load_kpa=p_s, surcharge_kpa=q_max)
    return p_s, q_max, buildings


def find_collar_load(sheet: Sheet, case: Case) -> tuple[Column, Sheet]:
    """The peak load, and the part that holds each building's share."""
    p_s, q_max, buildings = find_soil_load(sheet, case, as_declared)
    near = case.junction_distance_m <= JUNCTION_ZONE_M
    nu = sheet.choose(COLLAR_UNEVENNESS, (near, 3.4, _NEAR), (True, 2.0, _FAR))
    peak = sheet.step(collar_peak_load, nu=nu, p_s=p_s, q_max=q_max)
    sheet.result(max_load_kpa=peak)
    return peak, buildings


EXAMPLE_BUILDINGS = [
    {
        "name": name,
        "weight_kn": weight,
        "near_distance_m": near,
        "far_distance_m": far,
        "width_m": width,
        "bearing_deg": bearing,
    }
    for name, weight, near, far, width, bearing in (
        ("Backstay, left", 1050, 12, 15, 2.6, 0),
        ("Winder house", 7400, 18, 38.4, 18, 15),
        ("Backstay, right", 1050, 12, 15, 2.6, 30),
    )
]


@calculator(
    "shaft-instruction/collar-load",
    Text("Load on the collar", "Нагрузка на крепь устья"),
    Text(
        "Peak load at one depth in soil or weathered rock, with buildings on the surface.",
        "Максимальная нагрузка на заданной глубине в наносах или выветрелых породах с учётом "
        "зданий на поверхности.",
    ),
    clauses="16–19",
    fields=(
        RADIUS.but(
            note=Text(
                "The instruction defines it as the outer radius; its examples take the clear one.",
                "По инструкции — внешний радиус крепи; в её примерах принят радиус в свету.",
            )
        ),
        DEPTH.but(high=COLLAR_DEPTH.high),
        FRICTION_ANGLE.but(note=Text("The least in the collar.", "Наименьший в пределах устья.")),
        OVERBURDEN_UNIT_WEIGHT,
        JUNCTION_DISTANCE,
        BUILDINGS,
    ),
    outputs=(
        SOIL_LOAD_RESULT,
        SURCHARGE_RESULT,
        MAX_LOAD_RESULT.but(clause="16"),
        BUILDINGS_RESULT,
    ),
    example={
        "radius_m": 4,
        "depth_m": 10,
        "friction_angle_deg": 16,
        "unit_weight_kn_m3": 25,
        "buildings": EXAMPLE_BUILDINGS,
    },
)
def collar_load(sheet: Sheet, case: Case) -> None:
    check_buildings(sheet, case.buildings)
    _, buildings = find_collar_load(sheet, case)
    sheet.result(buildings=buildings)
