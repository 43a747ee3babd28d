"""The load of bedrock on the lining (formulas Б.3 to Б.8 and Б.11)."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Flag,
    Notice,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import maximum
from rocknorms.calc.roots import stepper
from rocknorms.norms.borehole.choices import LINING
from rocknorms.norms.borehole.fields import SINKING
from rocknorms.norms.fields import DIAMETER
from rocknorms.norms.sp_91 import errata, tables, water
from rocknorms.norms.sp_91.stability import (
    EXAMPLE_WALL,
    STABILITY_FIELDS,
    STABILITY_RESULTS,
    Stability,
    find_stability,
    with_uniform_overburden,
)

LOAD_FIELDS = (
    DIAMETER,
    SINKING,
    LINING,
    *STABILITY_FIELDS,
    Flag(
        "near_old_workings",
        Text(
            "Within six thicknesses of a worked-out seam", "Ближе шести мощностей к старым работам"
        ),
        default=False,
    ),
    water.NATURAL_PRESSURE,
    *water.WATER_FIELDS,
)
_NORMATIVE = Text("Normative rock pressure", "Нормативное давление пород")
_UNEVENNESS = tables.UNEVENNESS.gives["unevenness_factor"].title
ROCK_LOAD_RESULT = Output(
    "rock_load_kpa", Text("Design rock pressure", "Расчётное давление пород"), symbol="P_п"
)
MAX_LOAD_RESULT = Output(
    "max_load_kpa",
    Text("Design peak load", "Расчётная максимальная нагрузка"),
    symbol="P",
    clause="Г",
)
LOAD_RESULTS = (
    Output("normative_load_kpa", _NORMATIVE, symbol="P_н", clause="Б"),
    Output("unevenness_factor", _UNEVENNESS, symbol="n", clause="Б"),
    ROCK_LOAD_RESULT,
    water.PRESSURE_RESULT,
    MAX_LOAD_RESULT,
)

SINKING_TERM = Quantity(
    "Δ", Text("Term for the method of sinking", "Параметр технологии проходки"), clause="Б"
)
_UNLOADED = Text("Sequential or parallel sinking", "Последовательная или параллельная проходка")
_COMBINED_TO_6 = Text("Combined sinking, C to 6", "Совмещённая проходка, C до 6")
_COMBINED_OVER_6 = Text("Combined sinking, C over 6", "Совмещённая проходка, C более 6")

CATEGORY_IV = Refusal(
    "out_of_scope",
    Text(
        "{field}: the rock is of category IV (C = {index}, R_c = {strength} MPa), for which SP 91 "
        "gives no load. Its method ends at C = 10 and needs over 2 MPa.",
        "{field}: породы IV категории (C = {index}, R_c = {strength} МПа), нагрузку для них СП 91 "
        "не даёт. Метод применим при C до 10 и прочности более 2 МПа.",
    ),
    "Б",
)
DRILLED = Refusal(
    "out_of_scope",
    Text(
        "{field} is drilled, but (Б.3) covers only sequential, parallel and combined sinking.",
        "{field} — бурение, а (Б.3) дана только для последовательной, параллельной и совмещённой "
        "проходки.",
    ),
    "Б",
)
BUOYED_BUT_DRY = Refusal(
    "inconsistent",
    Text(
        "{field} is {pressure} kPa, but the section lies in an aquifer with {roof} kPa at its "
        "roof. Water that buoys the rock also presses on the lining: give its natural pressure.",
        "{field} равно {pressure} кПа, а сечение лежит в горизонте с давлением {roof} кПа у "
        "кровли. Вода, взвешивающая породы, давит и на крепь: задайте её естественное давление.",
    ),
    "Б",
)
WATER_LOWERS_LOAD = Notice(
    "water_lowers_load",
    Text(
        "Through (Б.11) this water lowers the peak load. Drained, the rock alone gives {load} kPa.",
        "По (Б.11) эта вода снижает максимальную нагрузку. После осушения одни породы дадут "
        "{load} кПа.",
    ),
    clause="Б",
)
LOAD_IN_CATEGORY_I = Notice(
    "load_in_category_i",
    Text(
        "The norm calculates no lining in category I; this load carries (Б.4) on below C = 3.",
        "В породах I категории свод правил не требует расчёта; нагрузка найдена по (Б.4) при C "
        "менее 3.",
    ),
    clause="Б",
    errata=(errata.CATEGORY_I,),
)

SYMBOLS = {"P_n": "P_н", "P_g": "P_г", "P_r": "P_п"}


@formula("P_н", _NORMATIVE, clause="Б", number="Б.4", unit="MPa")
def pressure_to_6(C: Column, Delta: Column) -> Column:
    return 0.01 * maximum(2 * C - 1 + Delta, 0)


@formula("P_н", _NORMATIVE, clause="Б", number="Б.5", unit="MPa")
def pressure_over_6(C: Column, Delta: Column) -> Column:
    return 0.01 * (3 * C - 7 + Delta)


@formula("n", _UNEVENNESS, clause="Б", number="Б.6")
def unevenness_near_junction(n: Column, z: Column, x: Column) -> Column:
    return n + (20 - z) * x


@formula(
    "P_н",
    Text("Normative pressure near a junction", "Нормативное давление у сопряжения"),
    clause="Б",
    number="Б.7",
    unit="MPa",
    errata=(errata.JUNCTION_LOAD,),
    symbols=SYMBOLS,
)
def pressure_near_junction(P_n: Column, z: Column) -> Column:
    return P_n * (1.5 - 0.025 * z)


@formula(
    "P_н",
    Text("Normative pressure near old workings", "Нормативное давление у старых работ"),
    clause="Б",
    number="Б.8",
    unit="MPa",
    errata=(errata.ORDER,),
    symbols=SYMBOLS,
)
def pressure_near_old_workings(P_n: Column) -> Column:
    return 0.66 * P_n + 0.1


@formula("s", Text("Factor for the radius", "Поправка на радиус ствола"), clause="Б")
def radius_factor(r_0: Column) -> Column:
    return 1 + 0.1 * (r_0 - 3)


@formula("n", _UNEVENNESS, clause="Б", number="Б.11", symbols=SYMBOLS)
def unevenness_with_water(n: Column, s: Column, P_n: Column, P_g: Column) -> Column:
    """Multiplied through by P_н, which may be zero."""
    return 1 + s * (n - 1) * P_n / (s * P_n + P_g)


@formula("P_п", ROCK_LOAD_RESULT.title, clause="Б", number="Б.3", unit="MPa", symbols=SYMBOLS)
def design_pressure(gamma_d: Column, n: Column, P_n: Column, s: Column) -> Column:
    return 1.17 * 1.2 * gamma_d * n * P_n * s


@formula("P", MAX_LOAD_RESULT.title, clause="Г", unit="MPa", symbols=SYMBOLS)
def total_pressure(P_r: Column, P_g: Column) -> Column:
    return P_r + P_g


class RockLoad(NamedTuple):
    P_n: Column
    n: Column
    s: Column
    gamma_d: Column

    def design(self, P_g: Column, sheet: Sheet | None = None) -> Column:
        """The design pressure beside this much water. A sheet, if given, records it."""
        step, P_n, s, gamma_d = stepper(sheet), self.P_n, self.s, self.gamma_d
        n = step(
            unevenness_with_water, n=self.n, s=s, P_n=P_n, P_g=P_g, where=P_g > 0, otherwise=self.n
        )
        if sheet is None:
            return design_pressure(gamma_d, n, P_n, s)
        P_r = sheet.step(design_pressure, gamma_d=gamma_d, n=n, P_n=P_n, s=s)
        sheet.result(unevenness_factor=n)
        dry = design_pressure(gamma_d, self.n, P_n, s)
        sheet.warn(WATER_LOWERS_LOAD, dry > P_r + P_g, load=1000 * dry)
        return P_r


def refuse_category_iv(sheet: Sheet, wall: Stability) -> None:
    strength = sheet.value("mass_strength_mpa")
    beyond = wall.beyond_method & ~np.isnan(wall.C)
    sheet.refuse(CATEGORY_IV, "ucs_mpa", beyond, index=wall.C, strength=strength)


def find_wall(sheet: Sheet, case: Case) -> Stability:
    """The stability of a single section, which the method must cover."""
    q, roof = case.water_pressure_kpa, case.aquifer_pressure_kpa
    dry = (q < roof) | ((q == 0) & (case.depth_m > case.aquifer_top_m))
    sheet.refuse(BUOYED_BUT_DRY, "water_pressure_kpa", dry, pressure=q, roof=np.nan_to_num(roof))
    wall = find_stability(sheet, with_uniform_overburden(sheet, case))
    refuse_category_iv(sheet, wall)
    return wall


def describe_rock_load(sheet: Sheet, case: Case, wall: Stability) -> RockLoad:
    sheet.refuse(DRILLED, "sinking", case.sinking.is_("drilled"))
    sheet.warn(LOAD_IN_CATEGORY_I, wall.stable)
    combined, over_6 = case.sinking.is_("combined"), wall.C > 6
    Delta = sheet.choose(
        SINKING_TERM,
        (~combined, 0, _UNLOADED),
        (over_6, 3, _COMBINED_OVER_6),
        (True, 2, _COMBINED_TO_6),
    )
    P_n = sheet.step(pressure_to_6, C=wall.C, Delta=Delta, where=~over_6)
    P_n = sheet.step(pressure_over_6, C=wall.C, Delta=Delta, where=over_6, otherwise=P_n)
    old = case.near_old_workings
    P_n = sheet.step(pressure_near_old_workings, P_n=P_n, where=old, otherwise=P_n)

    near, z = wall.near_junction, case.junction_distance_m
    P_n = sheet.step(pressure_near_junction, P_n=P_n, z=z, where=near, otherwise=P_n)
    n = sheet.look_up(tables.UNEVENNESS, case.dip_deg, combined)
    with sheet.only(near):
        x = sheet.look_up(tables.UNEVENNESS, case.dip_deg, combined, gives="junction_increment")
    n = sheet.step(unevenness_near_junction, n=n, z=z, x=x, where=near, otherwise=n)
    sheet.result(normative_load_kpa=1000 * P_n)
    s = sheet.step(radius_factor, r_0=case.diameter_m / 2)
    return RockLoad(P_n, n, s, sheet.look_up(tables.LINING_FACTOR, case.lining))


def add_water(sheet: Sheet, P_r: Column, P_g: Column) -> Column:
    P = sheet.step(total_pressure, P_r=P_r, P_g=P_g, where=P_g > 0, otherwise=P_r)
    sheet.result(rock_load_kpa=1000 * P_r, max_load_kpa=1000 * P)
    return P


EXAMPLE_SECTION = {"diameter_m": 7, "sinking": "combined", **EXAMPLE_WALL}


@calculator(
    "sp-91/load",
    Text("Load in bedrock", "Нагрузка в коренных породах"),
    Text(
        "The design pressure of rock and water, corrected for junctions and old workings.",
        "Расчётное давление пород и воды с поправками на сопряжения и старые работы.",
    ),
    clauses="7, Б, В",
    fields=(*LOAD_FIELDS, water.TRIAL_THICKNESS),
    outputs=(*STABILITY_RESULTS, *LOAD_RESULTS),
    example=EXAMPLE_SECTION,
)
def load(sheet: Sheet, case: Case) -> None:
    rock = describe_rock_load(sheet, case, find_wall(sheet, case))
    P_g = water.find_water_pressure(
        sheet, water.describe_water(sheet, case), water.trial_thickness(case)
    )
    add_water(sheet, rock.design(P_g, sheet), P_g)
