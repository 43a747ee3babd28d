"""How stiff a bonded lining is beside the rock around it (clause Е.1)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Curve,
    Notice,
    Number,
    Quantity,
    Refusal,
    Sheet,
    Table,
    Text,
    formula,
)
from rocknorms.calc.maths import pi, sqrt
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.sp_93.fields import AREA, PERIMETER, check_outline
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata

_M2_PER_CM2 = 0.0001
# Of the enclosing rectangle's area and perimeter a circle has π/4, and a vault more.
_LEAST_FILL, _MOST_FILL = 0.75, 1.02
_REACTION = Text("Factor of the lining's reaction", "Коэффициент реактивного отпора крепи")
_NONLINEARITY = Text("Factor of the concrete's nonlinearity", "Коэффициент нелинейности бетона")
_MODULUS_RATIO = Text("Rock's modulus over the concrete's", "Отношение модулей породы и бетона")
_STRAIN = Text("Load over 10⁻⁴ of the rock's modulus", "Отношение нагрузки к 10⁻⁴ модуля породы")
_FOR_BARS = Text("for a reinforced lining", "для железобетонной крепи")

STIFFNESS_FIELDS = (
    AREA,
    PERIMETER,
    PROVIDED_THICKNESS.but(optional=False, symbol="d_к"),
    Number(
        "modulus_mpa",
        Text("Modulus of the rock", "Модуль упругости породы"),
        200,
        150_000,
        symbol="E_п",
    ),
    Number(
        "lining_modulus_mpa",
        Text("Modulus of the concrete", "Модуль упругости бетона"),
        2000,
        60_000,
        symbol="E_б",
    ),
    Number(
        "reinforcement_cm2_m",
        Text("Reinforcement at each face", "Площадь арматуры у каждой грани"),
        0,
        300,
        default=0,
        symbol="F_а",
    ),
    Number(
        "reinforcement_offset_m",
        Text("From the neutral axis to the bars", "Расстояние от нейтральной оси до арматуры"),
        0,
        1.5,
        optional=True,
        symbol="l_0",
    ),
    Number(
        "steel_modulus_mpa",
        Text("Modulus of the bars", "Модуль упругости арматуры"),
        20_000,
        250_000,
        default=200_000,
        symbol="E_а",
    ),
    Number(
        "reaction_factor",
        _REACTION,
        1,
        10,
        optional=True,
        symbol="K_ро",
        note=Text("Replaces Table Е.1.", "Заменяет значение из табл. Е.1."),
    ),
    Number(
        "nonlinearity_factor",
        _NONLINEARITY,
        0.1,
        1,
        optional=True,
        symbol="K_дф",
        note=Text("Replaces Table Е.2.", "Заменяет значение из табл. Е.2."),
    ),
)
REACTION_TABLE = Table(
    "sp-93/table-e1",
    Text("Table Е.1", "Табл. Е.1"),
    _REACTION,
    axes=(Curve("modulus_ratio", _MODULUS_RATIO, (0.5, 1.0, 1.5, 2.0), and_more=True),),
    gives={
        "reaction_factor": Quantity("K_ро", _REACTION, clause="Е.1", errata=(errata.REFERENCES,))
    },
    cells=(1.6, 1.3, 1.2, 1.0),
)
NONLINEARITY_TABLE = Table(
    "sp-93/table-e2",
    Text("Table Е.2", "Табл. Е.2"),
    _NONLINEARITY,
    axes=(Curve("relative_load", _STRAIN, (1, 3, 5, 7), and_more=True),),
    gives={"nonlinearity_factor": Quantity("K_дф", _NONLINEARITY, clause="Е.1")},
    cells=(0.9, 0.8, 0.7, 0.5),
)

BELOW_TABLE = Refusal(
    "out_of_scope",
    Text(
        "{field}: “{ratio}” is {value}, but {table} starts at {low}. Give {instead}.",
        "{field}: «{ratio}» равно {value}, а {table} начинается с {low}. Задайте {instead}.",
    ),
    "Е.1",
)
BARS_OUTSIDE = Refusal(
    "inconsistent",
    Text(
        "{field} must be less than half of provided_thickness_m.",
        "Поле {field} должно быть меньше половины provided_thickness_m.",
    ),
)
ODD_OUTLINE = Notice(
    "outline_mismatch",
    Text(
        "area_m2 and perimeter_m do not fit a section of this span_m and height_m. The forces "
        "rest on all four: check that they describe one outline.",
        "Поля area_m2 и perimeter_m не соответствуют сечению с такими span_m и height_m. Усилия "
        "зависят от всех четырёх: проверьте, что они относятся к одному контуру.",
    ),
    clause="Е.1",
)
_SYMBOLS = {"E": "E_п", "E_b": "E_б", "E_a": "E_а", "F": "F_а", "d": "d_к", "K": "K_дф", "r": "r_в"}


@formula("r_0", Text("Reduced radius", "Приведённый радиус выработки"), clause="Е.1", unit="m")
def reduced_radius(U: Column) -> Column:
    return 0.16 * U


@formula("r_в", Text("Radius of equal area", "Радиус равновеликого круга"), clause="Е.1", unit="m")
def radius_of_equal_area(S: Column) -> Column:
    return sqrt(S / pi)


@formula("e", _MODULUS_RATIO, clause="Е.1", symbols=_SYMBOLS)
def modulus_ratio(E: Column, E_b: Column) -> Column:
    return E / E_b


@formula("p", _STRAIN, clause="Е.1", symbols={**_SYMBOLS, "P": "P_экв"})
def relative_load(P: Column, E: Column) -> Column:
    return 10000 * P / E


@formula(
    "η_1",
    Text("Bars' effect in bending", "Влияние арматуры при изгибе"),
    clause="Е.1",
    number="Е.9",
    symbols=_SYMBOLS,
)
def bars_in_bending(
    E_a: Column, l_0: Column, F: Column, K: Column, E_b: Column, d: Column
) -> Column:
    return 1 + 24 * E_a * l_0**2 * F / (K * E_b * d**3)


@formula(
    "η_2",
    Text("Bars' effect in compression", "Влияние арматуры при сжатии"),
    clause="Е.1",
    number="Е.10",
    symbols=_SYMBOLS,
)
def bars_in_compression(E_a: Column, F: Column, E_b: Column, d: Column) -> Column:
    return 1 + E_a * 2 * F / (E_b * d)


@formula(
    "μ_1",
    Text("Flexibility in bending", "Коэффициент жёсткости при изгибе"),
    clause="Е.1",
    number="Е.7",
    symbols=_SYMBOLS,
)
def bending_flexibility(
    E: Column, r_0: Column, K: Column, E_b: Column, d: Column, r: Column, eta_1: Column, nu: Column
) -> Column:
    return E * r_0**4 / (K * E_b * d**3 * r * eta_1 * (1 + nu))


@formula(
    "μ_2",
    Text("Flexibility in compression", "Коэффициент жёсткости при сжатии"),
    clause="Е.1",
    number="Е.8",
    symbols=_SYMBOLS,
)
def hoop_flexibility(
    E: Column, r_0: Column, K: Column, E_b: Column, d: Column, r: Column, eta_2: Column, nu: Column
) -> Column:
    return E * r_0**2 / (K * E_b * d * r * eta_2 * (1 + nu))


def find_ring(review: Review) -> Case:
    """The case, with the ring's radii `r_0` and `r` and its reaction factor `K_r`."""
    sheet, case = review.sheet, review.case
    check_outline(sheet, case.area_m2, case.perimeter_m)
    B, h = case.span_m, case.height_m
    fills = case.area_m2 / (B * h), case.perimeter_m / (2 * (B + h))
    sheet.warn(ODD_OUTLINE, (np.minimum(*fills) < _LEAST_FILL) | (np.maximum(*fills) > _MOST_FILL))
    reinforced = review.take("reinforcement_cm2_m") > 0
    offset = review.need("reinforcement_offset_m", _FOR_BARS, reinforced)
    outside = reinforced & (2 * offset >= case.provided_thickness_m)
    sheet.refuse(BARS_OUTSIDE, "reinforcement_offset_m", outside)
    review.take("steel_modulus_mpa", reinforced)
    review.take("reaction_factor")
    review.take("nonlinearity_factor")
    ratio = sheet.step(modulus_ratio, E=case.modulus_mpa, E_b=case.lining_modulus_mpa)
    return case.with_(
        K_r=_read(sheet, case, REACTION_TABLE, ratio),
        r_0=sheet.step(reduced_radius, U=case.perimeter_m),
        r=sheet.step(radius_of_equal_area, S=case.area_m2),
    )


def find_flexibility(sheet: Sheet, ring: Case, P: Column) -> tuple[Column, Column]:
    """μ₁ and μ₂ under the load `P`."""
    K = _read(sheet, ring, NONLINEARITY_TABLE, sheet.step(relative_load, P=P, E=ring.modulus_mpa))
    wall = {"E_b": ring.lining_modulus_mpa, "d": ring.provided_thickness_m}
    bars = {"E_a": ring.steel_modulus_mpa, "F": ring.reinforcement_cm2_m * _M2_PER_CM2, **wall}
    where, l_0 = ring.reinforcement_cm2_m > 0, ring.reinforcement_offset_m
    eta_1 = sheet.step(bars_in_bending, **bars, l_0=l_0, K=K, where=where, otherwise=1)
    eta_2 = sheet.step(bars_in_compression, **bars, where=where, otherwise=1)
    at = {"E": ring.modulus_mpa, "r_0": ring.r_0, "r": ring.r, "nu": ring.poisson, "K": K, **wall}
    return (
        sheet.step(bending_flexibility, **at, eta_1=eta_1),
        sheet.step(hoop_flexibility, **at, eta_2=eta_2),
    )


def _read(sheet: Sheet, case: Case, table: Table, key: Column) -> Column:
    (axis,), (name,), key = table.axes, table.gives, np.round(key, 12)
    low = float(axis.labels()[0])
    below = (key < low) & ~case.given(name)
    cited = {"ratio": axis.title, "table": table.label, "low": low, "instead": name}
    sheet.refuse(BELOW_TABLE, "modulus_mpa", below, value=key, **cited)
    with sheet.only(~below):
        return sheet.look_up(table, key, supplied=getattr(case, name))
