"""Stresses in the ground before any opening: its weight and the ground shock (clause 6.12)."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc import (
    Column,
    Curve,
    Mask,
    Quantity,
    Refusal,
    Table,
    Text,
    formula,
)
from rocknorms.calc.entries import Words
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.sp_93.fields import FOR_A_SHELTER
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata
from rocknorms.norms.sp_93.rock.fields import COMPRESSIVE_STRENGTH, IMPEDANCE, ROCK

_NOT_HARDENING = ("saline", "rock-salt", "gypsum", "sawn-limestone")

ACOUSTIC_IMPEDANCE = Quantity("A", IMPEDANCE.title, clause="6.12", unit="MPa·s/m")
HARDENING = Quantity(
    "K_у",
    Text("Dynamic hardening factor", "Коэффициент динамического упрочнения"),
    clause="6.12",
    errata=(errata.HARDENING,),
)
_SOFT_ROCK = Text("Salt, gypsum or sawn limestone", "Соляные породы, гипсы, пильные известняки")
_TENSION = Text("Other rock, in tension", "Другие породы при растяжении")
_COMPRESSION = Text("Other rock, value for compression", "Другие породы, значение для сжатия")

NO_ROW = Refusal(
    "required",
    Text(
        "{field} is required: {table} has no row for this rock.",
        "Поле {field} обязательно: {table} не содержит строки для этой породы.",
    ),
)
BEYOND_ROW = Refusal(
    "out_of_scope",
    Text(
        "{field} is {value}, but for this rock {table} runs from {low} to {high}. Give {instead}.",
        "Поле {field} равно {value}, а для этой породы {table} охватывает от {low} до {high}. "
        "Задайте {instead}.",
    ),
    "6.12–6.20",
)


def _impedances(id: str, rocks: Text, by_strength: Mapping[float, float]) -> Table:
    return Table(
        f"sp-93/table-6.2-{id}",
        Text("Table 6.2", "Табл. 6.2"),
        Text("Acoustic impedance: {rocks}", "Акустическое сопротивление: {rocks}").fill(
            rocks=rocks
        ),
        axes=(Curve(COMPRESSIVE_STRENGTH.name, COMPRESSIVE_STRENGTH.title, tuple(by_strength)),),
        gives={IMPEDANCE.name: ACOUSTIC_IMPEDANCE},
        cells=tuple(by_strength.values()),
    )


IMPEDANCE_TABLES = {
    ("gypsum", "saline", "rock-salt"): _impedances(
        "salt", Text("gypsum and salt", "гипсы и соляные породы"), {10: 8, 40: 12}
    ),
    ("sawn-limestone",): _impedances(
        "limestone", ROCK.options["sawn-limestone"], {2: 3, 5: 5, 10: 7}
    ),
    ("sandstone", "siltstone", "argillite"): _impedances(
        "clastic",
        Text("sandstone, siltstone, argillite", "песчаники, алевролиты, аргиллиты"),
        {10: 6, 30: 8, 50: 10, 100: 14, 150: 16},
    ),
    ("igneous-metamorphic",): _impedances(
        "igneous", ROCK.options["igneous-metamorphic"], {20: 10, 50: 12, 100: 15, 200: 20}
    ),
}


class Wave(NamedTuple):
    """The ground shock's stresses, all zero in a row with none."""

    sigma_B: Column
    sigma_cz: Column
    sigma_cx: Column

    def at(self, rows: np.ndarray) -> dict[str, Any]:
        return {name: column[rows] for name, column in self._asdict().items()}


WAVE_SYMBOLS = {"sigma_B": "σ_в", "K_y": "K_у"}


@formula(
    "σ_cz",
    Text("Vertical seismic stress", "Вертикальное давление сейсмовзрывной волны"),
    clause="6.12",
    number="6.9",
    unit="MPa",
)
def vertical_seismic_stress(A: Column, U_cz: Column) -> Column:
    return A * U_cz


@formula(
    "σ_cx",
    Text("Horizontal seismic stress", "Горизонтальное давление сейсмовзрывной волны"),
    clause="6.12",
    number="6.10",
    unit="MPa",
)
def horizontal_seismic_stress(A: Column, U_cx: Column) -> Column:
    return A * U_cx


@formula(
    "ξ",
    Text("Lateral pressure factor", "Коэффициент бокового давления"),
    clause="6.12",
    number="6.11",
)
def lateral_pressure(nu: Column) -> Column:
    return nu / (1 - nu)


@formula("H_р", Text("Design depth", "Расчётная глубина"), clause="6.12", unit="m")
def design_depth(k: Column, H: Column) -> Column:
    return k * H


@formula(
    "σ_0",
    Text("Overburden pressure", "Вертикальное давление толщи пород"),
    clause="6.12",
    number="6.12",
    unit="MPa",
    symbols={"H": "H_р"},
)
def overburden_pressure(gamma: Column, H: Column) -> Column:
    return gamma * H / 1000


def find_overburden(review: Review) -> Column:
    sheet, case = review.sheet, review.case
    k, H = review.take("depth_factor"), case.depth_m
    H = sheet.step(design_depth, k=k, H=H, where=k != 1, otherwise=H)
    return sheet.step(overburden_pressure, gamma=case.unit_weight_kn_m3, H=H)


def find_wave(review: Review, shelter: Mask) -> Wave:
    sheet, none = review.sheet, np.zeros(review.sheet.size)
    with sheet.only(shelter):
        if sheet.idle:
            return Wave(none, none, none)
        sigma_B = review.need("wave_pressure_mpa", FOR_A_SHELTER)
        U_cz = review.need("vertical_velocity_m_s", FOR_A_SHELTER)
        U_cx = review.need("horizontal_velocity_m_s", FOR_A_SHELTER)
        A = _find_impedance(review)
        sigma_cz = sheet.step(vertical_seismic_stress, A=A, U_cz=U_cz)
        sigma_cx = sheet.step(horizontal_seismic_stress, A=A, U_cx=U_cx)
    return Wave(*(np.where(shelter, stress, none) for stress in (sigma_B, sigma_cz, sigma_cx)))


def _find_impedance(review: Review) -> Column:
    sheet, case = review.sheet, review.case
    rock, R_c = review.need("rock", FOR_A_SHELTER), case.compressive_strength_mpa
    supplied = case.given(IMPEDANCE.name)
    A = sheet.state(ACOUSTIC_IMPEDANCE, review.take(IMPEDANCE.name), SUPPLIED, supplied)
    unlisted = ~supplied & case.given("rock")
    for rocks, table in IMPEDANCE_TABLES.items():
        rows = unlisted & rock.is_(*rocks)
        if not np.count_nonzero(rows):
            continue
        unlisted, strengths = unlisted & ~rows, table.axes[0].labels()
        low, high = float(strengths[0]), float(strengths[-1])
        beyond = rows & ((R_c < low) | (R_c > high))
        cited = {"table": table.label, "low": low, "high": high, "instead": IMPEDANCE.name}
        sheet.refuse(BEYOND_ROW, COMPRESSIVE_STRENGTH.name, beyond, value=R_c, **cited)
        with sheet.only(rows & ~beyond):
            A = np.where(rows, sheet.look_up(table, R_c), A)
    sheet.refuse(NO_ROW, IMPEDANCE.name, unlisted, table=Text("Table 6.2", "табл. 6.2"))
    return A


def hardens(review: Review) -> Mask:
    """The rows whose rock is stronger under a sudden load."""
    return ~review.case.rock.is_(*_NOT_HARDENING)


def hardening(hard: Mask, tension: Mask | bool) -> tuple[Column, Words]:
    """K_у, and the reason for it."""
    K_y = np.where(hard, np.where(tension, 1.5, 1.3), 1.0)
    return K_y, lambda row: {1.0: _SOFT_ROCK, 1.3: _COMPRESSION, 1.5: _TENSION}[K_y.item(row)]
