"""The load of rock that a ground shock shakes down onto the support (clauses 6.15 and 6.16)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Flag,
    Number,
    Output,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import cos, sin
from rocknorms.norms.sp_93.fields import FROM_SP_88
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata
from rocknorms.norms.sp_93.rock.contour import (
    EXAMPLE_OPENING,
    OPENING_FIELDS,
    STABILITY_RESULTS,
    Contour,
    find_contour,
)
from rocknorms.norms.sp_93.rock.fields import ROOF_UNIT_WEIGHT

_ROOF_CAPACITY = Number(
    "provided_roof_capacity_kpa",
    Text("Load that the support carries in the roof", "Несущая способность крепи в кровле"),
    1,
    10_000,
    optional=True,
    note=Text(
        "What is left after the static rock pressure of SP 91.13330.",
        "За вычетом статического горного давления по СП 91.13330.",
    ),
)
BLASTED = Flag(
    "blasted", Text("Driven by blasting", "Пройдена буровзрывным способом"), clause="6.16"
)
ROCKFALL_FIELDS = (
    *OPENING_FIELDS,
    ROOF_UNIT_WEIGHT,
    BLASTED,
    Number(
        "support_weight_kpa",
        Text("Pressure of the support's own weight", "Давление от веса крепи"),
        0,
        100,
        symbol="q_к",
        clause="6.15",
    ),
    Number(
        "rise_time_s",
        Text("Rise time of the ground motion", "Время нарастания"),
        0.001,
        2,
        symbol="τ_н",
        clause="6.15",
        note=FROM_SP_88,
    ),
    _ROOF_CAPACITY,
    _ROOF_CAPACITY.but(
        name="provided_wall_capacity_kpa",
        title=Text("Load that the support carries in a wall", "Несущая способность крепи в стенах"),
    ),
)
FALL_HEIGHT = Output("fall_height_m", Text("Height of the fall", "Высота вывала"), clause="6.16")
FALL_PRESSURE = Output(
    "fall_pressure_kpa", Text("Weight of the fall", "Давление от веса вывала"), clause="6.15"
)
ROOF_LOAD = Output(
    "roof_load_kpa",
    Text("Equivalent static load on the roof", "Эквивалентная статическая нагрузка в кровле"),
    clause="6.15",
)
WALL_LOAD = Output(
    "wall_load_kpa",
    Text("Equivalent static load on a wall", "Эквивалентная статическая нагрузка в стенах"),
    clause="6.15",
)
ROCKFALL_RESULTS = (*STABILITY_RESULTS, FALL_HEIGHT, FALL_PRESSURE, ROOF_LOAD, WALL_LOAD)

ROOF_SUPPORT = Check("roof_support", ROOF_LOAD.title, clause="6.15", unit="kPa")
WALL_SUPPORT = Check("wall_support", WALL_LOAD.title, clause="6.15", unit="kPa")
_SYMBOLS = {"h": "h_выв", "q": "q_выв", "q_k": "q_к", "tau": "τ_н"}


@formula(
    "h_выв",
    FALL_HEIGHT.title,
    clause="6.16",
    number="6.19",
    unit="m",
    errata=(errata.ROCKFALL_RATIO,),
)
def fall_height(B: Column, R: Column, sigma_max: Column) -> Column:
    return 0.3 * B * (1 - R / sigma_max)


@formula(
    "h_выв",
    Text("Height of the fall after blasting", "Высота вывала при буровзрывной проходке"),
    clause="6.16",
    unit="m",
    errata=(errata.ROCKFALL_RATIO,),
    symbols=_SYMBOLS,
)
def fall_height_after_blasting(h: Column, B: Column) -> Column:
    return h + 0.2 * B


@formula("q_выв", FALL_PRESSURE.title, clause="6.15", number="6.16", unit="kPa", symbols=_SYMBOLS)
def fall_pressure(gamma: Column, h: Column) -> Column:
    return gamma * h


@formula(
    "η_кр",
    Text("Overload of the roof", "Коэффициент перегрузки со стороны кровли"),
    clause="6.15",
    number="6.17",
    symbols=_SYMBOLS,
)
def roof_overload(U_cz: Column, U_cx: Column, alpha: Column, tau: Column) -> Column:
    return (U_cz * cos(alpha) + U_cx * sin(alpha)) / (5.3 * tau)


@formula(
    "η_ст",
    Text("Overload of a wall", "Коэффициент перегрузки со стороны стенок"),
    clause="6.15",
    number="6.18",
    symbols=_SYMBOLS,
)
def wall_overload(U_cx: Column, tau: Column) -> Column:
    return U_cx / (5.3 * tau)


@formula(
    "P_кр",
    ROOF_LOAD.title,
    clause="6.15",
    number="6.14",
    unit="kPa",
    symbols={**_SYMBOLS, "eta": "η_кр"},
)
def roof_load(q: Column, q_k: Column, alpha: Column, eta: Column) -> Column:
    return 1.1 * (q + q_k) * (cos(alpha) + eta)


@formula(
    "P_ст",
    WALL_LOAD.title,
    clause="6.15",
    number="6.15",
    unit="kPa",
    symbols={**_SYMBOLS, "eta": "η_ст"},
)
def wall_load(q: Column, q_k: Column, eta: Column) -> Column:
    return 1.1 * (q + q_k) * eta


def _find_fall_height(sheet: Sheet, case: Case, contour: Contour) -> Column:
    (compression, tension), R_t = contour.worst, contour.tensile_strength
    torn = tension / R_t > compression / case.compressive_strength_mpa
    stress = np.where(torn, tension, compression)
    R, B = np.where(torn, R_t, case.compressive_strength_mpa), case.span_m
    h = sheet.step(fall_height, B=B, R=R, sigma_max=stress, where=stress > R, otherwise=0)
    return sheet.step(fall_height_after_blasting, h=h, B=B, where=case.blasted, otherwise=h)


def review_rockfall(review: Review) -> None:
    sheet, case = review.sheet, review.case
    h = _find_fall_height(sheet, case, find_contour(review, sheet.active))
    gamma = review.take_or(ROOF_UNIT_WEIGHT.name, case.unit_weight_kn_m3)
    weights = {"q": sheet.step(fall_pressure, gamma=gamma, h=h), "q_k": case.support_weight_kpa}
    motion, alpha = (
        {"U_cx": case.horizontal_velocity_m_s, "tau": case.rise_time_s},
        case.incline_deg,
    )

    eta = sheet.step(roof_overload, U_cz=case.vertical_velocity_m_s, alpha=alpha, **motion)
    on_roof = sheet.step(roof_load, **weights, alpha=alpha, eta=eta)
    on_wall = sheet.step(wall_load, **weights, eta=sheet.step(wall_overload, **motion))
    sheet.result(fall_height_m=h, fall_pressure_kpa=weights["q"])
    sheet.result(roof_load_kpa=on_roof, wall_load_kpa=on_wall)
    review.provide(ROOF_SUPPORT, on_roof, "provided_roof_capacity_kpa")
    review.provide(WALL_SUPPORT, on_wall, "provided_wall_capacity_kpa")


EXAMPLE_UNSTABLE = {**EXAMPLE_OPENING, "depth_m": 400, "compressive_strength_mpa": 25}


@calculator(
    "sp-93/rockfall",
    Text("Load from a rockfall", "Нагрузка от вывала породы"),
    Text(
        "The equivalent static load on the roof and walls of a shelter's support.",
        "Эквивалентная статическая нагрузка на крепь убежища в кровле и стенах.",
    ),
    clauses="6.12, 6.13, 6.15, 6.16",
    fields=ROCKFALL_FIELDS,
    outputs=ROCKFALL_RESULTS,
    example={
        **EXAMPLE_UNSTABLE,
        "blasted": True,
        "support_weight_kpa": 5,
        "rise_time_s": 0.05,
        "provided_roof_capacity_kpa": 100,
        "provided_wall_capacity_kpa": 50,
    },
)
def rockfall(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_rockfall, ROCKFALL_FIELDS)
