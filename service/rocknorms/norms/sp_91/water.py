"""The pressure of water on a lining that may leak (formulas Б.9 and Б.10)."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Mask,
    Notice,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import lg, sqrt
from rocknorms.calc.roots import stepper
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.alternatives import all_or_none, either, unused_input, warn_unused
from rocknorms.norms.borehole import choices, properties
from rocknorms.norms.borehole.fields import WATER_PRESSURE
from rocknorms.norms.fields import DIAMETER, PROVIDED_THICKNESS
from rocknorms.norms.sp_91 import errata

THICKEST_M = 0.5
_CONCRETE_PERMEABILITY_M_DAY = 0.00158
_DRAINED_BELOW, _WHOLE_HEAD_ABOVE = 4, 100
# A ratio of exactly 4 or 100 stays so, however the division rounds.
_RATIO_DECIMALS = 9

NATURAL_PRESSURE = WATER_PRESSURE.but(
    note=Text(
        "That of the undisturbed head at this depth, H_e·γ_в.",
        "Естественное давление на этой глубине, H_e·γ_в.",
    )
)
WATER_FIELDS = (
    choices.WATERTIGHT,
    choices.LINING_PERMEABILITY,
    properties.PERMEABILITY,
    *properties.DRAINAGE_FIELDS,
    *properties.CURTAIN_FIELDS,
)
TRIAL_THICKNESS = PROVIDED_THICKNESS.but(
    note=Text(
        "Sets the path of seepage. Absent, 0.5 m, the norm's first trial.",
        "Задаёт путь фильтрации. Если не задана — 0,5 м, первое приближение по своду правил.",
    )
)
_DRAINAGE = [field.name for field in properties.DRAINAGE_FIELDS]
_CURTAIN = [field.name for field in properties.CURTAIN_FIELDS]

PRESSURE = Quantity(
    "P_г",
    Text("Water pressure on the lining", "Давление подземных вод на крепь"),
    clause="Б",
    unit="MPa",
)
PRESSURE_RESULT = Output("lining_water_pressure_kpa", PRESSURE.title, symbol="P_г", clause="Б")
LINING_PERMEABILITY = Quantity("k_кр", choices.LINING_PERMEABILITY.title, clause="Б", unit="m/day")

_CONCRETE = Text("Concrete", "Бетон")
_WATERTIGHT = Text("Watertight lining: the whole head", "Водонепроницаемая крепь: полный напор")
_UNKNOWN = Text("No permeability given: the whole head", "Фильтрация не задана: полный напор")
_SEALED = Text("k_п/k_кр over 100: the whole head", "k_п/k_кр более 100: полный напор")
_DRAINED = Text("k_п/k_кр under 4: the lining drains the rock", "k_п/k_кр менее 4: напор снят")
_FOR_TUBBING = Text("for tubbing that is not watertight", "для водопроницаемых тюбингов")
_NO_SEEPAGE = Text(
    "with no water, a watertight lining, or no permeability_m_day",
    "без воды, при водонепроницаемой крепи или без permeability_m_day",
)

INSIDE = Refusal(
    "inconsistent",
    Text(
        "{field} gives a radius of {radius} m, but it must exceed {inner} m: the lining, the "
        "grouted rock and the drawdown are rings one outside another.",
        "По {field} радиус равен {radius} м, а должен быть больше {inner} м: крепь, зона тампонажа "
        "и зона дренажа — вложенные кольца.",
    ),
    "Б",
)
UNUSED_INPUT = unused_input("Б")
RELIES_ON_CURTAIN = Notice(
    "relies_on_grouted_rock",
    Text(
        "The rock is over 100 times as permeable as the lining, where ungrouted rock gives the "
        "whole head. Formula (Б.10) is applied all the same.",
        "Порода более чем в 100 раз проницаемее крепи, и без тампонажа принимается полный напор. "
        "Формула (Б.10) применена без этого ограничения.",
    ),
    clause="Б",
    errata=(errata.CURTAIN_LIMITS,),
)
CURTAIN_CORRECTED = Notice(
    "water_pressure_below_print",
    Text(
        "Formula (Б.10) is corrected for a misprint. As printed, it gives a greater pressure.",
        "В формуле (Б.10) исправлена опечатка. Напечатанная формула даёт большее давление.",
    ),
    clause="Б",
    errata=(errata.CURTAIN,),
)

_SYMBOLS = {"k_l": "k_кр", "k_r": "k_п", "k_g": "k_т", "r_g": "r_т"}


@formula("R", properties.DRAINAGE_FIELDS[0].title, clause="Б", unit="m")
def influence_radius(a: Column, t: Column) -> Column:
    return 1.5 * sqrt(a * t)


@formula("P_г", PRESSURE.title, clause="Б", number="Б.9", unit="MPa", symbols=_SYMBOLS)
def seepage_pressure(
    q: Column, k_l: Column, k_r: Column, R: Column, r_1: Column, r_0: Column
) -> Column:
    return 1.1 * q / (1 + k_l * lg(R / r_1) / (k_r * lg(r_1 / r_0)))


@formula(
    "P_г",
    PRESSURE.title,
    clause="Б",
    number="Б.10",
    unit="MPa",
    errata=(errata.CURTAIN,),
    symbols=_SYMBOLS,
)
def pressure_behind_curtain(
    q: Column,
    k_l: Column,
    k_r: Column,
    k_g: Column,
    R: Column,
    r_g: Column,
    r_1: Column,
    r_0: Column,
) -> Column:
    return (1.1 * q) / (
        1
        + (k_l * lg(r_g / r_1) / (k_g * lg(r_1 / r_0)))
        * (k_g * lg(R / r_g) / (k_r * lg(r_g / r_1)) + 1)
    )


class Water(NamedTuple):
    """In MPa. `fixed` is the pressure in the rows where the thickness does not matter."""

    fixed: Column
    seeping: Mask
    grouted: Mask
    flow: dict[str, Column]
    curtain: dict[str, Column]

    @property
    def presses(self) -> Mask:
        return self.seeping | (self.fixed > 0)

    def pressure(self, thickness: Column, sheet: Sheet | None = None) -> Column:
        step, flow = stepper(sheet), {**self.flow, "r_1": self.flow["r_0"] + thickness}
        P = step(seepage_pressure, **flow, where=self.seeping & ~self.grouted, otherwise=self.fixed)
        return step(
            pressure_behind_curtain, **flow, **self.curtain, where=self.grouted, otherwise=P
        )


def trial_thickness(case: Case) -> Column:
    return np.where(case.given("provided_thickness_m"), case.provided_thickness_m, THICKEST_M)


def describe_water(sheet: Sheet, case: Case) -> Water:
    q, k_r = case.water_pressure_kpa / 1000, case.permeability_m_day
    wet, known = q > 0, case.given("permeability_m_day")
    leaks = wet & known & ~case.watertight
    warn_unused(sheet, UNUSED_INPUT, case, [*_DRAINAGE, *_CURTAIN], _NO_SEEPAGE, ~leaks)
    warn_unused(sheet, UNUSED_INPUT, case, ["permeability_m_day"], _NO_SEEPAGE, ~leaks)
    warn_unused(sheet, UNUSED_INPUT, case, ["lining_permeability_m_day"], _NO_SEEPAGE, wet & ~leaks)

    with sheet.only(leaks):
        sheet.require(case, "lining_permeability_m_day", _FOR_TUBBING, case.lining.is_("tubbing"))
        k_l = sheet.choose(
            LINING_PERMEABILITY,
            (case.given("lining_permeability_m_day"), case.lining_permeability_m_day, SUPPLIED),
            (True, _CONCRETE_PERMEABILITY_M_DAY, _CONCRETE),
        )
        grouted = leaks & all_or_none(sheet, case, *_CURTAIN)
    ratio = np.round(k_r / k_l, _RATIO_DECIMALS)
    drained, sealed = ratio < _DRAINED_BELOW, ratio > _WHOLE_HEAD_ABOVE
    seeping = grouted | (leaks & ~drained & ~sealed)
    sheet.warn(RELIES_ON_CURTAIN, grouted & sealed)
    sheet.warn(CURTAIN_CORRECTED, grouted & (case.grout_permeability_m_day < k_r))

    with sheet.only(wet & ~seeping):
        fixed = sheet.choose(
            PRESSURE,
            (case.watertight, q, _WATERTIGHT),
            (~known, q, _UNKNOWN),
            (drained, 0, _DRAINED),
            (True, q, _SEALED),
        )
    with sheet.only(seeping):
        R = _find_influence_radius(sheet, case, grouted)
    flow = {"q": q, "k_l": k_l, "k_r": k_r, "R": R, "r_0": case.diameter_m / 2}
    curtain = {"k_g": case.grout_permeability_m_day, "r_g": case.grout_radius_m}
    return Water(fixed, seeping, grouted, flow, curtain)


def _find_influence_radius(sheet: Sheet, case: Case, grouted: Mask) -> Column:
    given = either(sheet, case, *_DRAINAGE)
    R = sheet.step(
        influence_radius,
        a=case.diffusivity_m2_day,
        t=case.drainage_days,
        where=~given,
        otherwise=case.influence_radius_m,
    )
    r_1, r_g = case.diameter_m / 2 + trial_thickness(case), case.grout_radius_m
    sheet.refuse(INSIDE, "grout_radius_m", r_g <= r_1, radius=r_g, inner=r_1)
    inner = np.where(grouted, r_g, r_1)
    for field, rows in (("influence_radius_m", given), ("drainage_days", ~given)):
        sheet.refuse(INSIDE, field, rows & (inner >= R), radius=R, inner=inner)
    return R


def find_water_pressure(sheet: Sheet, water: Water, thickness: Column) -> Column:
    P_g = water.pressure(thickness, sheet)
    sheet.result(lining_water_pressure_kpa=1000 * P_g)
    return P_g


@calculator(
    "sp-91/water-pressure",
    Text("Water pressure on the lining", "Давление подземных вод на крепь"),
    Text(
        "The share of the head that a leaking lining takes, with or without grouted rock.",
        "Доля напора, которую воспринимает фильтрующая крепь, с тампонажем пород или без него.",
    ),
    clauses="Б",
    fields=(
        DIAMETER,
        NATURAL_PRESSURE.but(default=None, above_low=True),
        choices.LINING,
        TRIAL_THICKNESS,
        *WATER_FIELDS,
    ),
    outputs=(PRESSURE_RESULT,),
    example={
        "diameter_m": 7,
        "water_pressure_kpa": 1500,
        "permeability_m_day": 0.02,
        "diffusivity_m2_day": 10_000,
        "drainage_days": 100,
    },
)
def water_pressure(sheet: Sheet, case: Case) -> None:
    find_water_pressure(sheet, describe_water(sheet, case), trial_thickness(case))
