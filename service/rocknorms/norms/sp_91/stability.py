"""The stability index of the wall, and its category (formulas Б.1, Б.2 and В.1)."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Indices,
    Mask,
    Notice,
    Number,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import sin
from rocknorms.norms.alternatives import all_or_none
from rocknorms.norms.borehole import properties
from rocknorms.norms.borehole.fields import JUNCTION_DISTANCE, WATER_PRESSURE
from rocknorms.norms.borehole.log import WATER_UNIT_WEIGHT_KN_M3
from rocknorms.norms.fields import DEPTH, DIP, MAX_DEPTH_M, UNIT_WEIGHT
from rocknorms.norms.sp_91 import errata
from rocknorms.norms.sp_91.rock_strength import (
    EXAMPLE_ROCK,
    STRENGTH_FIELDS,
    STRENGTH_RESULTS,
    find_mass_strength,
)

JUNCTION_ZONE_M = 20
CATEGORY_LIMITS = (3, 6, 10)
_CATEGORY_IV_STRENGTH_MPA = 2
# A strength of exactly 2 MPa is category IV, however its product rounds.
_JUST_OVER_ONE = 1 + 1e-12

CATEGORIES = {
    "I": Text("I, stable", "I, устойчивые"),
    "II": Text("II, moderately stable", "II, среднеустойчивые"),
    "III": Text("III, unstable", "III, неустойчивые"),
    "IV": Text("IV, very unstable", "IV, очень неустойчивые"),
}
_NAMES = np.array(list(CATEGORIES))

_AQUIFER_FIELDS = (
    Number(
        "aquifer_top_m",
        Text("Depth of the confining bed's base", "Глубина почвы водоупора"),
        0,
        MAX_DEPTH_M,
        optional=True,
        symbol="h_1",
        note=Text(
            "With the next four fields, credits buoyancy by (Б.2).",
            "Вместе с четырьмя следующими полями — для учёта взвешивания по (Б.2).",
        ),
    ),
    Number(
        "aquifer_pressure_kpa",
        Text("Water pressure at that depth", "Давление воды на этой глубине"),
        0,
        WATER_PRESSURE.high,
        optional=True,
        symbol="P_в",
    ),
    UNIT_WEIGHT.but(
        optional=True,
        note=Text("Weighted mean of the ground above.", "Средневзвешенный для вышележащих пород."),
    ),
    properties.VOID_RATIO,
    properties.PARTICLE_UNIT_WEIGHT,
)
STABILITY_FIELDS = (
    DEPTH,
    DIP,
    *STRENGTH_FIELDS,
    JUNCTION_DISTANCE,
    properties.DEPTH_FACTOR,
    properties.STOPING_FACTOR,
    *_AQUIFER_FIELDS,
)
_INDEX = Text("Stability index", "Критерий устойчивости пород")
STABILITY_RESULTS = (
    *STRENGTH_RESULTS,
    Output("stability_index", _INDEX, symbol="C", clause="Б"),
    Output(
        "category",
        Text("Category of stability", "Категория устойчивости"),
        "choice",
        clause="Б",
        options=CATEGORIES,
        note=Text(
            "I to C = 3, II to 6, III to 10; IV above, or in a mass of 2 MPa or less.",
            "I до C = 3, II до 6, III до 10; IV — выше или при прочности массива до 2 МПа.",
        ),
    ),
)

BUOYANCY = Quantity(
    "k_г", Text("Factor for buoyancy", "Коэффициент взвешивающего действия воды"), clause="Б"
)
JUNCTION_FACTOR = Quantity(
    "k_сб",
    Text("Factor for other workings", "Коэффициент воздействия других выработок"),
    clause="Б",
    errata=(errata.JUNCTION_ZONE,),
)
NEAR_JUNCTION = Text("Within 20 m of a junction", "Не далее 20 м от сопряжения")
EXTENDED = Text("Extended part", "Протяжённый участок")
_NO_BUOYANCY = Text("No aquifer, or no void ratio for it", "Нет горизонта или его пористости")

ABOVE_AQUIFER = Refusal(
    "inconsistent",
    Text(
        "{field} must not lie below depth_m, {depth} m.",
        "{field} не должно быть глубже depth_m, {depth} м.",
    ),
)
UPLIFT = Refusal(
    "out_of_scope",
    Text(
        "{field}: {pressure} kPa at the aquifer's roof exceeds the weight above it, {weight} kPa.",
        "{field}: {pressure} кПа у кровли горизонта больше веса вышележащих пород, {weight} кПа.",
    ),
    "Б",
)
SIGN_MATTERS = Notice(
    "category_in_doubt",
    Text(
        "With the minus that SNiP II-94-80 may have had in (Б.1), the category would be {other}.",
        "Со знаком минус, который мог стоять в (Б.1) в СНиП II-94-80, категория была бы {other}.",
    ),
    clause="Б",
    errata=(errata.SIGN,),
)


@formula("H_p", Text("Design depth", "Расчётная глубина"), clause="В", number="В.1", unit="m")
def design_depth(H: Column, k: Column) -> Column:
    return H * k


@formula("k_α", Text("Factor for the dip", "Коэффициент влияния угла падения"), clause="Б")
def dip_factor(alpha: Column) -> Column:
    return 1 / (1 + 0.5 * sin(alpha))


@formula(
    "k_г",
    BUOYANCY.title,
    clause="Б",
    number="Б.2",
    errata=(errata.AQUIFER,),
    symbols={"P_w": "P_в", "gamma_s": "γ_п"},
)
def buoyancy_factor(
    gamma_1: Column,
    h_1: Column,
    P_w: Column,
    gamma_s: Column,
    epsilon: Column,
    gamma: Column,
    H: Column,
) -> Column:
    """γ₁ is the mean unit weight down to h₁, and γ down to H."""
    return (
        gamma_1 * h_1 - P_w + (gamma_s - WATER_UNIT_WEIGHT_KN_M3) * (H - h_1) / (1 + epsilon)
    ) / (gamma * H)


@formula(
    "C",
    _INDEX,
    clause="Б",
    number="Б.1",
    errata=(errata.SIGN,),
    symbols={"k_w": "k_г", "k_j": "k_сб", "k_s": "k_ц"},
)
def stability_index(
    k_w: Column, k_j: Column, k_s: Column, H_p: Column, k_alpha: Column, R_c: Column
) -> Column:
    return k_w * k_j * k_s * H_p / (26.3 + k_alpha * R_c * (5.25 + 0.0056 * k_alpha * R_c))


class Stability(NamedTuple):
    """`category` counts from 0."""

    C: Column
    category: Indices
    near_junction: Mask

    @property
    def stable(self) -> Mask:
        return self.category == 0

    @property
    def beyond_method(self) -> Mask:
        return self.category == len(CATEGORY_LIMITS)

    @property
    def names(self) -> np.ndarray:
        return _NAMES[self.category]


def with_uniform_overburden(sheet: Sheet, case: Case) -> Case:
    """A single section's case: one unit weight serves above the aquifer and in it."""
    all_or_none(sheet, case, *(field.name for field in _AQUIFER_FIELDS))
    depth = case.depth_m
    sheet.refuse(ABOVE_AQUIFER, "aquifer_top_m", case.aquifer_top_m > depth, depth=depth)
    return case.with_(roof_unit_weight_kn_m3=case.unit_weight_kn_m3)


def _find_buoyancy(sheet: Sheet, case: Case) -> Column:
    buoyed = case.given("void_ratio") & (case.depth_m > 0)
    gamma_1, h_1, P_w = case.roof_unit_weight_kn_m3, case.aquifer_top_m, case.aquifer_pressure_kpa
    lifted = buoyed & (P_w > gamma_1 * h_1)
    sheet.refuse(UPLIFT, "aquifer_pressure_kpa", lifted, pressure=P_w, weight=gamma_1 * h_1)
    return sheet.step(
        buoyancy_factor,
        gamma_1=gamma_1,
        h_1=h_1,
        P_w=P_w,
        gamma_s=case.particle_unit_weight_kn_m3,
        epsilon=case.void_ratio,
        gamma=case.unit_weight_kn_m3,
        H=case.depth_m,
        where=buoyed,
        otherwise=sheet.state(BUOYANCY, 1, _NO_BUOYANCY, ~buoyed),
    )


def _categorise(C: Column, R_c: Column) -> Indices:
    crushed = R_c <= _CATEGORY_IV_STRENGTH_MPA * _JUST_OVER_ONE
    return np.where(crushed, len(CATEGORY_LIMITS), np.searchsorted(CATEGORY_LIMITS, C))


def find_stability(sheet: Sheet, case: Case) -> Stability:
    R_c = find_mass_strength(sheet, case)
    H_p = sheet.step(design_depth, H=case.depth_m, k=np.nan_to_num(case.depth_factor, nan=1))
    k_alpha = sheet.step(dip_factor, alpha=case.dip_deg)
    k_w = _find_buoyancy(sheet, case)
    near = case.junction_distance_m <= JUNCTION_ZONE_M
    k_j = sheet.choose(JUNCTION_FACTOR, (near, 1.5, NEAR_JUNCTION), (True, 1, EXTENDED))
    k_s = np.nan_to_num(case.stoping_factor, nan=1)
    C = sheet.step(stability_index, k_w=k_w, k_j=k_j, k_s=k_s, H_p=H_p, k_alpha=k_alpha, R_c=R_c)
    found = Stability(C, _categorise(C, R_c), near)
    sheet.result(stability_index=C, category=found.names)

    with_minus = k_w * k_j * k_s * H_p / (26.3 + k_alpha * R_c * (5.25 - 0.0056 * k_alpha * R_c))
    other = _categorise(with_minus, R_c)
    sheet.warn(SIGN_MATTERS, other != found.category, other=_NAMES[other])
    return found


EXAMPLE_WALL = {"depth_m": 600, "dip_deg": 14, **EXAMPLE_ROCK}


@calculator(
    "sp-91/stability",
    Text("Stability of the rock wall", "Устойчивость пород в стволе"),
    Text(
        "The stability index and the category of the wall at one depth.",
        "Критерий и категория устойчивости пород на заданной глубине.",
    ),
    clauses="7, Б, В",
    fields=STABILITY_FIELDS,
    outputs=STABILITY_RESULTS,
    example=EXAMPLE_WALL,
)
def stability(sheet: Sheet, case: Case) -> None:
    find_stability(sheet, with_uniform_overburden(sheet, case))
