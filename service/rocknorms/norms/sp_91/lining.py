"""The thickness of the lining (formula Г.1, Tables 7.4 and 7.5, clause 7.2.1.9)."""

from collections.abc import Callable

import numpy as np

from rocknorms.calc import Case, Check, Column, Mask, Notice, Output, Quantity, Sheet, Text, formula
from rocknorms.calc.maths import maximum, sqrt
from rocknorms.calc.roots import find_root, stepper
from rocknorms.norms.concrete import CONCRETE_CLASS, CONCRETE_TABLE
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.sp_91 import errata, tables
from rocknorms.norms.sp_91.load import add_water
from rocknorms.norms.sp_91.stability import JUNCTION_ZONE_M
from rocknorms.norms.sp_91.water import THICKEST_M, Water, find_water_pressure, trial_thickness

# The ground's design pressure beside a given water pressure; a sheet, if given, records it.
GroundLoad = Callable[[Column, Sheet | None], Column]

_SHELL_M = 0.05
_CLASSES = np.array([*CONCRETE_CLASS.options, None])
_CLASS_STRENGTHS = CONCRETE_TABLE.values[:, 0]

_CALCULATED = Text("Thickness by calculation", "Толщина крепи по расчёту")
_REQUIRED = Text("Thickness required", "Требуемая толщина крепи")
_STRENGTH = Text("Strength required", "Требуемое расчётное сопротивление")
CALCULATED_THICKNESS_RESULT = Output(
    "calculated_thickness_m",
    _CALCULATED,
    nullable=True,
    symbol="δ_c",
    clause="Г",
    note=Text(
        "Null where none is calculated, and where no thickness carries the load. The water is that "
        "held back by provided_thickness_m, or else by thickness_m.",
        "Null, если расчёт не нужен или нагрузку не несёт никакая толщина. Давление воды принято "
        "для provided_thickness_m, а без неё — для thickness_m.",
    ),
)
LINING_RESULTS = (
    CALCULATED_THICKNESS_RESULT,
    Output(
        "least_thickness_m",
        tables.LEAST_THICKNESS.title,
        nullable=True,
        symbol="δ_min",
        note=Text("Null for calculated tubbing.", "Null для тюбингов, подбираемых по расчёту."),
    ),
    Output(
        "thickness_m",
        _REQUIRED,
        nullable=True,
        symbol="δ",
        note=Text(
            "Not rounded. Without provided_thickness_m it stops at 0.5 m, which may then need "
            "required_strength_mpa. With one, it is null if no thickness carries the load.",
            "Без округления. Без provided_thickness_m — не более 0,5 м, и тогда может "
            "потребоваться required_strength_mpa. С ней — null, если не хватает никакой толщины.",
        ),
    ),
    Output(
        "governing_clause",
        Text("Governing clause", "Определяющий пункт"),
        "choice",
        options={
            "Г": Text("calculation", "расчёт"),
            "7.2.1": Text("least thickness", "минимальная толщина"),
            "7.2.1.9": Text("0.5 m of a stronger material", "0,5 м из более прочного материала"),
        },
    ),
    Output(
        "required_strength_mpa",
        _STRENGTH,
        nullable=True,
        symbol="R",
        note=Text(
            "For provided_thickness_m. Without one, for 0.5 m where the load needs more than that; "
            "otherwise null.",
            "Для provided_thickness_m. Без неё — для 0,5 м, если по нагрузке нужно больше; иначе "
            "null.",
        ),
    ),
    Output(
        "required_concrete_class",
        Text("Lowest class of that strength", "Наименьший класс бетона такой прочности"),
        "choice",
        nullable=True,
        options=CONCRETE_CLASS.options,
        note=Text(
            "By R_b of SP 63.13330, with no working factor. Null also beyond B100.",
            "По R_b из СП 63.13330, без коэффициентов условий работы. Null также выше В100.",
        ),
    ),
)

TRIAL = Quantity(
    "δ_1",
    Text("Thickness that the water seeps through", "Толщина крепи на пути фильтрации"),
    clause="Б",
    unit="m",
)
_ITERATED = Text("Iterated from 0.5 m", "Найдена приближениями от 0,5 м")
THICKNESS = Check(
    "thickness", Text("Thickness of the lining", "Толщина крепи"), clause="Г", unit="m"
)
STRENGTH = Check(
    "strength",
    Text("Strength for a lining of 0.5 m", "Прочность материала при толщине 0,5 м"),
    clause="7.2.1.9",
    unit="MPa",
)
RAISE_CLASS = Notice(
    "stronger_material_needed",
    Text(
        "This material needs over 0.5 m. The norm keeps 0.5 m and raises the class: see "
        "required_strength_mpa.",
        "Из этого материала нужно более 0,5 м. По своду правил толщину оставляют 0,5 м и повышают "
        "класс: см. required_strength_mpa.",
    ),
    clause="7.2.1.9",
)
AS_CONCRETE = Notice(
    "thickness_is_for_concrete",
    Text(
        "The norm gives no thickness for this lining here; that of monolithic concrete is used.",
        "Толщина такой крепи здесь не нормируется; она принята как для монолитного бетона.",
    ),
    clause="7.2.1",
    errata=(errata.OTHER_LININGS,),
)

_SYMBOLS = {"delta_s": "δ_пб"}


@formula("k_p", Text("Stress concentration", "Коэффициент концентрации напряжений"), clause="Г")
def concentration(z: Column) -> Column:
    return 2 - 0.05 * z


@formula("δ_c", _CALCULATED, clause="Г", number="Г.1", unit="m", symbols=_SYMBOLS)
def ring_thickness(r_0: Column, R: Column, k_p: Column, P: Column, delta_s: Column) -> Column:
    """δ_пб is the shell of rock that shotcrete binds."""
    return maximum(1.25 * r_0 * (sqrt(R / (R - 2 * k_p * P)) - 1) - delta_s, 0)


@formula("R", _STRENGTH, clause="Г", number="Г.1", unit="MPa", symbols=_SYMBOLS)
def ring_strength(r_0: Column, delta: Column, k_p: Column, P: Column, delta_s: Column) -> Column:
    return 2 * k_p * P / (1 - (r_0 / (r_0 + (delta + delta_s) / 1.25)) ** 2)


@formula("δ", _REQUIRED, clause="7.2.1", unit="m")
def thickness_with_floor(delta_c: Column, delta_min: Column) -> Column:
    return maximum(delta_c, delta_min)


def line_without_calculation(sheet: Sheet, case: Case, near_junction: Mask) -> None:
    shotcrete = case.lining.is_("shotcrete") & ~near_junction
    with sheet.only(shotcrete):
        thin = sheet.look_up(tables.SHOTCRETE_FLOOR, case.depth_m, case.dip_deg)
    with sheet.only(~shotcrete):
        thick = sheet.look_up(tables.CONCRETE_FLOOR, case.depth_m, case.dip_deg)
        sheet.warn(AS_CONCRETE, ~case.lining.is_("monolithic"))
    least = np.where(shotcrete, thin, thick)
    sheet.result(least_thickness_m=least, thickness_m=least, governing_clause="7.2.1")
    sheet.check(THICKNESS, least, case.provided_thickness_m, case.given("provided_thickness_m"))


def size_lining(sheet: Sheet, case: Case, ground: GroundLoad, water: Water, collar: bool) -> None:
    sprayed = case.lining.is_("shotcrete")
    shotcrete = sprayed & (not collar)
    sheet.warn(AS_CONCRETE, sprayed & collar)
    least = _find_floor(sheet, case, shotcrete)
    z, R, provided = case.junction_distance_m, case.material_strength_mpa, case.provided_thickness_m
    k_p = sheet.step(concentration, z=z, where=z <= JUNCTION_ZONE_M, otherwise=1)
    r_0, shell = case.diameter_m / 2, np.where(shotcrete, _SHELL_M, 0)

    def calculate(P: Column, record: Sheet | None) -> Column:
        ring = {"r_0": r_0, "R": R, "k_p": k_p, "P": P, "delta_s": shell}
        none = np.full(len(P), np.inf)
        return stepper(record)(ring_thickness, **ring, where=2 * k_p * P < R, otherwise=none)

    def needed_behind(trial: Column) -> Column:
        P_g = water.pressure(trial)
        return calculate(ground(P_g, None) + P_g, None)

    is_provided, trial = case.given("provided_thickness_m"), trial_thickness(case)
    with sheet.only(water.seeping & ~is_provided):
        if not sheet.idle:
            settled = sheet.state(TRIAL, _settle(needed_behind, least), _ITERATED)
            trial = np.where(sheet.active, settled, trial)
    P_g = find_water_pressure(sheet, water, trial)
    P = add_water(sheet, ground(P_g, sheet), P_g)

    calculated = calculate(P, sheet)
    possible = calculated < np.inf
    floored = possible & ~np.isnan(least)
    needed = sheet.step(
        thickness_with_floor,
        delta_c=calculated,
        delta_min=least,
        where=floored,
        otherwise=calculated,
    )
    sheet.check(THICKNESS, needed, provided, is_provided)
    too_thick = needed > THICKEST_M * (1 + 1e-12)
    capped = too_thick & ~is_provided
    sheet.warn(RAISE_CLASS, too_thick)
    sheet.result(possible, calculated_thickness_m=calculated)
    sheet.result(possible | capped, thickness_m=np.where(capped, THICKEST_M, needed))
    clause = np.where(capped, "7.2.1.9", np.where(needed > calculated, "7.2.1", "Г"))
    sheet.result(governing_clause=clause)

    with sheet.only(is_provided | capped):
        strength = sheet.step(
            ring_strength, r_0=r_0, delta=trial_thickness(case), k_p=k_p, P=P, delta_s=shell
        )
        sheet.check(STRENGTH, strength, R, capped)
        lowest = _CLASS_STRENGTHS.searchsorted(strength)
        sheet.result(required_strength_mpa=strength)
        sheet.result(lowest < len(_CLASS_STRENGTHS), required_concrete_class=_CLASSES[lowest])


def _find_floor(sheet: Sheet, case: Case, shotcrete: Mask) -> Column:
    """NaN for tubbing, which has none."""
    concrete = ~shotcrete & ~case.lining.is_("tubbing")
    with sheet.only(concrete):
        thick = sheet.look_up(tables.CONCRETE_FLOOR, case.depth_m, case.dip_deg)
    with sheet.only(shotcrete):
        thin = sheet.look_up(tables.CALCULATED_SHOTCRETE_FLOOR, case.depth_m)
    least = np.where(concrete, thick, np.where(shotcrete, thin, np.nan))
    sheet.result(concrete | shotcrete, least_thickness_m=least)
    return least


def _settle(needed_behind: Callable[[Column], Column], least: Column) -> Column:
    """The thickness that just carries the water which it holds back: the limit of the trials."""
    low, high = np.fmax(least, PROVIDED_THICKNESS.low), np.full(len(least), THICKEST_M)

    def shortfall(trial: Column) -> Column:
        return np.clip(needed_behind(trial), low, high) - trial

    return np.where(shortfall(high) == 0, high, find_root(shortfall, low, high))
