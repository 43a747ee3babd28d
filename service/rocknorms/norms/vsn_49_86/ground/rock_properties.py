"""Suggested properties of the ground for early design (clause 1.10; Appendix 1)."""

from math import inf

import numpy as np

from rocknorms.calc import (
    Bands,
    Case,
    Choice,
    Column,
    Notice,
    Number,
    Options,
    Output,
    Refusal,
    Sheet,
    Table,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import atan, minimum
from rocknorms.norms.vsn_49_86.fields import FRICTION_ANGLE
from rocknorms.norms.vsn_49_86.ground import errata, rock_tables
from rocknorms.norms.vsn_49_86.ground.rock_tables import (
    CLAUSE,
    MASS_PROPERTIES,
    MASS_TABLE,
    MASSES,
    ROCK_PROPERTIES,
    ROCK_TABLE,
    ROCKS,
)

# Every other property gives more support at the lower end of its range.
_CAUTIOUS_AT_MAX = ("density_t_m3",)
_OVERLAP_FROM_M_S, _OVERLAP_TO_M_S = 2000, 2500

WAVE_SPEED = Number(
    "wave_speed_m_s",
    MASS_PROPERTIES["wave_speed_m_s"][1],
    100,
    9000,
    optional=True,
    symbol="v_p",
    note=Text(
        "Picks the mass where it is not named; otherwise it is compared with that mass's range.",
        "Определяет тип массива, если он не задан; иначе сравнивается с его диапазоном.",
    ),
)
_SPEEDS = Bands(WAVE_SPEED.name, WAVE_SPEED.title, (1500, _OVERLAP_TO_M_S, 3500, 4200, inf), "down")
_MASS_BY_SPEED = np.array([-1, 3, 2, 1, 0])
_SUGGESTED = {
    name: described
    for name, described in (ROCK_PROPERTIES | MASS_PROPERTIES).items()
    if name != WAVE_SPEED.name
}
_CAUTIOUS = Text(
    "The end of its range that gives more support; null where the appendix has none.",
    "Граница диапазона, дающая более мощную крепь; null, если в приложении значения нет.",
)

TOO_SLOW = Refusal(
    "out_of_scope",
    Text(
        "{field} is {value} m/s, but Appendix 1, Table 2 starts at 1500 m/s. Name the mass.",
        "Поле {field} равно {value} м/с, а табл. 2 прил. 1 начинается с 1500 м/с. Задайте mass.",
    ),
    CLAUSE,
)
PRELIMINARY = Notice(
    "typical_values",
    Text(
        "These typical values are for feasibility studies that lack site data. A design rests "
        "on site investigation.",
        "Эти справочные значения допускаются на стадиях ТЭР и ТЭО при отсутствии данных. Проект "
        "выполняется по результатам изысканий.",
    ),
    clause="1.10",
)
OVERLAP = Notice(
    "wave_speed_fits_two_masses",
    Text(
        "From 2000 to 2500 m/s the speed fits two rows; the weaker mass is taken.",
        "Скорость от 2000 до 2500 м/с подходит к двум строкам; принят более слабый массив.",
    ),
    clause=CLAUSE,
    errata=(errata.RANGES,),
)
SPEED_DISAGREES = Notice(
    "wave_speed_disagrees",
    Text(
        "The speed of {value} m/s is not among those that the table gives for the named mass.",
        "Скорость {value} м/с не входит в табличный диапазон для заданного массива.",
    ),
    clause=CLAUSE,
)
MASS_TOO_STRONG = Notice(
    "mass_stronger_than_rock",
    Text(
        "The mass's f exceeds the whole range of this rock's samples: the two do not go together.",
        "Коэффициент крепости массива выше всего диапазона для образцов этой породы: порода и "
        "массив не соответствуют друг другу.",
    ),
    clause=CLAUSE,
)


@formula("φ", FRICTION_ANGLE.title, clause="3.3", unit="°", errata=(errata.FRICTION,))
def friction_of_mass(phi_min: Column, f_m: Column) -> Column:
    """The table's angle is a sample's, and the load needs the mass's."""
    return minimum(phi_min, atan(f_m))


def _suggest(sheet: Sheet, table: Table, key: Options, names: list[str]) -> None:
    for name in names:
        for end in ("min", "max"):
            value = table.read(f"{end}_{name}", [key])
            sheet.result(~np.isnan(value), **{f"{end}_{name}": value})
        cautious = f"{'max' if name in _CAUTIOUS_AT_MAX else 'min'}_{name}"
        with sheet.only(~np.isnan(table.read(cautious, [key]))):
            sheet.result(None, **{name: sheet.look_up(table, key, gives=cautious)})


def _find_mass(sheet: Sheet, case: Case) -> Options:
    speed, named, measured = case.wave_speed_m_s, case.given("mass"), case.given(WAVE_SPEED.name)
    sheet.refuse(TOO_SLOW, WAVE_SPEED.name, ~named & _SPEEDS.beyond(speed), value=speed)
    sheet.warn(OVERLAP, ~named & (speed >= _OVERLAP_FROM_M_S) & (speed <= _OVERLAP_TO_M_S))
    least, most = (
        MASS_TABLE.read(f"{end}_{WAVE_SPEED.name}", [case.mass]) for end in ("min", "max")
    )
    sheet.warn(
        SPEED_DISAGREES, named & measured & (~(speed >= least) | (speed > most)), value=speed
    )
    by_speed = _MASS_BY_SPEED[_SPEEDS.positions(np.nan_to_num(speed))]
    return Options(np.where(named, case.mass.codes, by_speed), case.mass.names)


@calculator(
    "vsn-49-86/rock-properties",
    Text("Typical properties of the ground", "Справочные характеристики пород"),
    Text(
        "Suggested inputs for the other calculators, and their ranges, from the kind of rock and "
        "the state of the mass.",
        "Предлагаемые исходные данные для других расчётов и их диапазоны по типу породы и "
        "состоянию массива.",
    ),
    clauses="1.10, App. 1",
    fields=(
        Choice(ROCKS.name, ROCKS.title, ROCKS.options, optional=True, clause=CLAUSE),
        Choice(MASSES.name, MASSES.title, MASSES.options, optional=True, clause=CLAUSE),
        WAVE_SPEED,
    ),
    outputs=(
        *(
            Output(name, title, nullable=True, symbol=symbol, note=_CAUTIOUS)
            for name, (symbol, title, _) in _SUGGESTED.items()
        ),
        Output("excavation_category", rock_tables.EXCAVATION_CATEGORY, "text", nullable=True),
        Output(MASSES.name, MASSES.title, "choice", nullable=True, options=MASSES.options),
        *(
            Output(name, quantity.title, nullable=True, symbol=quantity.symbol)
            for name, quantity in {**ROCK_TABLE.gives, **MASS_TABLE.gives}.items()
            if name.partition("_")[2] in _SUGGESTED
        ),
    ),
    example={"rock": "mudstone-strong", "wave_speed_m_s": 3000},
)
def rock_properties(sheet: Sheet, case: Case) -> None:
    unknown = ~case.given("mass") & ~case.given(WAVE_SPEED.name)
    reason = Text("without mass or wave_speed_m_s", "без mass и wave_speed_m_s")
    sheet.require(case, "rock", reason, unknown)
    mass = _find_mass(sheet, case)
    _suggest(sheet, ROCK_TABLE, case.rock, list(ROCK_PROPERTIES))
    _suggest(sheet, MASS_TABLE, mass, [name for name in MASS_PROPERTIES if name in _SUGGESTED])
    with sheet.only(case.given("rock") & (mass.codes >= 0)):
        of_sample, f_m = sheet.value(FRICTION_ANGLE.name), sheet.value("f_mass")
        sheet.result(friction_angle_deg=sheet.step(friction_of_mass, phi_min=of_sample, f_m=f_m))
    categories = np.array(rock_tables.EXCAVATION_CATEGORIES, dtype=object)
    sheet.result(case.given("rock"), excavation_category=categories[case.rock.codes])
    sheet.result(mass.codes >= 0, mass=mass)
    sheet.warn(PRELIMINARY)
    sheet.warn(MASS_TOO_STRONG, sheet.value("f_mass") > sheet.value("max_f_sample"))
