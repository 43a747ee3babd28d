"""The load of the compression wave on a lining in soft ground (clause Е.3)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Curve,
    Number,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Table,
    Text,
    calculator,
    formula,
)
from rocknorms.norms.sp_93.fields import FROM_SP_88, PROVIDED_CAPACITY
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock.fields import IMPEDANCE, WAVE_PRESSURE

_REFLECTION = Text("Reflection factor", "Коэффициент отражения на границе с крепью")
_RATIO = Text("Ground's impedance over the lining's", "Отношение акустических сопротивлений")
_LOAD = Text("Vertical equivalent static load", "Вертикальная эквивалентная статическая нагрузка")
_TOTAL = Text("Load with the static pressure", "Нагрузка вместе со статической")
_RATIOS = Curve("impedance_ratio", _RATIO, (0.1, 0.4, 0.6, 0.8, 1.0))

SOFT_GROUND_FIELDS = (
    WAVE_PRESSURE.but(optional=False, note=FROM_SP_88),
    Number(
        "soil_impedance_mpa_s_m",
        Text("Acoustic impedance of the ground", "Акустическое сопротивление грунта"),
        0.05,
        IMPEDANCE.high,
        symbol="A_гр",
    ),
    Number(
        "lining_impedance_mpa_s_m",
        Text("Acoustic impedance of the lining", "Акустическое сопротивление крепи"),
        0.5,
        60,
        symbol="A_кр",
    ),
    Number(
        "static_load_mpa",
        Text("Static vertical load", "Статическая вертикальная нагрузка"),
        0,
        10,
        optional=True,
        symbol="P_ст",
        note=Text("From SP 91.13330; needed for a check.", "По СП 91.13330; нужна для проверки."),
    ),
    PROVIDED_CAPACITY,
)
SOFT_GROUND_RESULTS = (
    Output("reflection_factor", _REFLECTION, symbol="K_0", clause="Е.3"),
    Output("equivalent_load_mpa", _LOAD, clause="Е.3"),
    Output(
        "total_load_mpa",
        _TOTAL,
        nullable=True,
        note=Text("Null without static_load_mpa.", "Null без static_load_mpa."),
    ),
)
REFLECTION_TABLE = Table(
    "sp-93/table-e3",
    Text("Table Е.3", "Табл. Е.3"),
    _REFLECTION,
    axes=(_RATIOS,),
    gives={"reflection_factor": Quantity("K_0", _REFLECTION, clause="Е.3")},
    cells=(1.8, 1.4, 1.25, 1.1, 1.0),
)

LINING_LOAD = Check("lining_load", _TOTAL, clause="Е.3", unit="MPa")
BEYOND_RATIOS = Refusal(
    "out_of_scope",
    Text(
        "{field} is {ratio} of the lining's impedance, but Table Е.3 runs from 0.1 to 1.",
        "{field}: отношение к сопротивлению крепи {ratio}, а табл. Е.3 охватывает от 0,1 до 1.",
    ),
    "Е.3",
)


@formula("a", _RATIO, clause="Е.3", symbols={"soil": "A_гр", "lining": "A_кр"})
def impedance_ratio(soil: Column, lining: Column) -> Column:
    return soil / lining


@formula("P_экв", _LOAD, clause="Е.3", number="Е.12", unit="MPa", symbols={"sigma": "σ_в"})
def wave_load(sigma: Column, K_0: Column) -> Column:
    return sigma * K_0


@formula("P", _TOTAL, clause="Е.3", unit="MPa", symbols={"wave": "P_экв", "static": "P_ст"})
def total_load(wave: Column, static: Column) -> Column:
    return wave + static


def review_soft_ground(review: Review) -> None:
    sheet, case = review.sheet, review.case
    impedances = {"soil": case.soil_impedance_mpa_s_m, "lining": case.lining_impedance_mpa_s_m}
    ratio = np.round(sheet.step(impedance_ratio, **impedances), 12)
    beyond = _RATIOS.beyond(ratio)
    sheet.refuse(BEYOND_RATIOS, "soil_impedance_mpa_s_m", beyond, ratio=ratio)
    K_0 = sheet.look_up(REFLECTION_TABLE, np.where(beyond, np.nan, ratio))
    load = sheet.step(wave_load, sigma=case.wave_pressure_mpa, K_0=K_0)
    known = case.given("static_load_mpa")
    total = sheet.step(total_load, wave=load, static=case.static_load_mpa, where=known)
    sheet.result(reflection_factor=K_0, equivalent_load_mpa=load)
    sheet.result(known, total_load_mpa=total)
    review.provide(LINING_LOAD, total, PROVIDED_CAPACITY.name, "static_load_mpa")


@calculator(
    "sp-93/soft-ground-load",
    Text("Load on a lining in soft ground", "Нагрузка на крепь в мягких грунтах"),
    Text(
        "The vertical equivalent static load of the compression wave.",
        "Вертикальная эквивалентная статическая нагрузка от волны сжатия.",
    ),
    clauses="Е.3",
    fields=SOFT_GROUND_FIELDS,
    outputs=SOFT_GROUND_RESULTS,
    example={
        "wave_pressure_mpa": 0.2,
        "soil_impedance_mpa_s_m": 2,
        "lining_impedance_mpa_s_m": 8,
        "static_load_mpa": 0.15,
        "provided_capacity_mpa": 0.6,
    },
)
def soft_ground_load(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_soft_ground, SOFT_GROUND_FIELDS)
