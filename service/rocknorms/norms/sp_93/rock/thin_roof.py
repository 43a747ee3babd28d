"""A roof no thicker than two spans, as a plate clamped by the rock around it (6.18 and 6.21)."""

from typing import Any

import numpy as np

from rocknorms.calc import (
    Check,
    Column,
    Formula,
    Mask,
    Notice,
    Number,
    Output,
    Sheet,
    Text,
    formula,
)
from rocknorms.norms.fields import UNIT_WEIGHT
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata, ground
from rocknorms.norms.sp_93.rock.contour import WAVE_RELIEVES
from rocknorms.norms.sp_93.rock.fields import ROOF_UNIT_WEIGHT, SHEAR_STRENGTH, TENSILE_STRENGTH
from rocknorms.norms.sp_93.rock.strength import find_shear_strength, find_tensile_strength

_THIN_ONLY = Text("Null for a thick roof.", "Null для толстой потолочины.")
_SHEAR = Text("Shear in the roof", "Срез в потолочине")
_TENSION = Text("Tension in the roof", "Растяжение в потолочине")
_COMPRESSION = Text("Compression in the roof", "Сжатие в потолочине")

SOIL_THICKNESS = Number(
    "soil_thickness_m",
    Text("Soft ground above the roof", "Толщина слоя мягких грунтов"),
    0,
    500,
    default=0,
    symbol="h_м",
    clause="6.18",
)
THIN_ROOF_FIELDS = (
    Number(
        "rise_m", Text("Rise of the vault", "Стрела подъёма свода"), 0, 30, default=0, symbol="f"
    ),
    SOIL_THICKNESS,
    UNIT_WEIGHT.but(
        name="soil_unit_weight_kn_m3",
        title=Text("Unit weight of the soft ground", "Удельный вес мягких грунтов"),
        optional=True,
        symbol="γ_м",
    ),
    TENSILE_STRENGTH,
    SHEAR_STRENGTH,
)
THIN_ROOF_RESULTS = tuple(
    Output(name, title, nullable=True, clause="6.18, 6.21", note=_THIN_ONLY)
    for name, title in (
        ("shear_mpa", _SHEAR),
        ("tension_mpa", _TENSION),
        ("compression_mpa", _COMPRESSION),
    )
)

SHEAR = Check("roof_shear", _SHEAR, clause="6.18, 6.21", unit="MPa")
TENSION = Check("roof_tension", _TENSION, clause="6.18, 6.21", unit="MPa")
COMPRESSION = Check("roof_compression", _COMPRESSION, clause="6.18, 6.21", unit="MPa")
HARDENING_ASSUMED = Notice(
    "hardening_assumed",
    Text(
        "The norm gives K_у for compression and tension only; shear and bending take the "
        "lesser, 1.3.",
        "K_у дан только для сжатия и растяжения; для среза и изгиба принято меньшее значение 1,3.",
    ),
    clause="6.18, 6.19",
    errata=(errata.ROOF_HARDENING,),
)
THRUST_DOUBT = Notice(
    "roof_tension_doubtful",
    Text(
        "The roof passes in tension only because the printed formula multiplies the horizontal "
        "stress by its slenderness. As a clamped beam it has {stress} MPa against {strength} MPa.",
        "Потолочина проходит по растяжению лишь потому, что в формуле горизонтальное напряжение "
        "умножено на (l² + l_пр²)/2h_п². В защемлённой балке было бы {stress} МПа при "
        "сопротивлении {strength} МПа.",
    ),
    clause="6.18, 6.21",
    errata=(errata.ROOF_THRUST,),
)

ROOF_SYMBOLS = {
    **ground.WAVE_SYMBOLS,
    "span": "l",
    "crosscut": "l_пр",
    "h": "h_п",
    "h_k": "h_к",
    "soil": "σ_0м",
    "rock": "σ_0п",
    "V": "σ_z",
    "X": "σ_x",
}


@formula(
    "σ_0м",
    Text("Pressure of the soft ground", "Давление слоя мягких грунтов"),
    clause="6.18",
    number="6.23",
    unit="MPa",
    symbols={"gamma": "γ_м", "h": "h_м"},
)
def soil_pressure(gamma: Column, h: Column) -> Column:
    return gamma * h / 1000


@formula(
    "σ_0п",
    Text("Pressure of the roof's rock", "Давление пород потолочины"),
    clause="6.18",
    number="6.24",
    unit="MPa",
    symbols={"gamma": "γ_п", "h": "h_п"},
)
def roof_pressure(gamma: Column, h: Column) -> Column:
    return gamma * h / 1000


@formula(
    "σ_z",
    Text("Vertical stress under the wave", "Вертикальное напряжение при действии волны"),
    clause="6.18",
    unit="MPa",
    symbols=ROOF_SYMBOLS,
)
def vertical_stress(
    sigma_B: Column,
    sigma_cz: Column,
    sigma_cx: Column,
    xi: Column,
    K_y: Column,
    soil: Column,
    rock: Column,
) -> Column:
    return (1.1 * sigma_B + sigma_cz + xi * sigma_cx) / K_y + soil + rock


@formula(
    "σ_x",
    Text("Horizontal stress under the wave", "Горизонтальное напряжение при действии волны"),
    clause="6.18",
    unit="MPa",
    symbols=ROOF_SYMBOLS,
)
def horizontal_stress(
    sigma_B: Column,
    sigma_cz: Column,
    sigma_cx: Column,
    xi: Column,
    K_y: Column,
    soil: Column,
    rock: Column,
) -> Column:
    return (xi * (1.1 * sigma_B + sigma_cz) + sigma_cx) / K_y + soil + xi * rock


@formula(
    "τ",
    _SHEAR,
    clause="6.18",
    number="6.20",
    unit="MPa",
    errata=(errata.ROOF_RISE,),
    symbols=ROOF_SYMBOLS,
)
def shear(span: Column, h: Column, f: Column, V: Column, X: Column) -> Column:
    return 0.6 * span / (h + f) * (V - X)


@formula("σ_р", _TENSION, clause="6.18", number="6.21", unit="MPa", symbols=ROOF_SYMBOLS)
def tension(span: Column, crosscut: Column, h: Column, h_k: Column, V: Column, X: Column) -> Column:
    return (span**2 + crosscut**2) / (2 * h**2) * (V - (1 + h_k / (2 * h)) * X)


@formula(
    "σ_с",
    _COMPRESSION,
    clause="6.18",
    number="6.22",
    unit="MPa",
    errata=(errata.ROOF_SIGN,),
    symbols=ROOF_SYMBOLS,
)
def compression(
    span: Column, crosscut: Column, h: Column, h_k: Column, V: Column, X: Column
) -> Column:
    return (span**2 + crosscut**2) / (2 * h**2) * (V + (1 + h_k / (2 * h)) * X)


@formula("τ", _SHEAR, clause="6.21", number="6.31", unit="MPa", symbols=ROOF_SYMBOLS)
def static_shear(
    span: Column, h: Column, f: Column, soil: Column, rock: Column, xi: Column
) -> Column:
    return 0.6 * span / (h + f) * (soil + rock - (soil + xi * rock))


@formula("σ_р", _TENSION, clause="6.21", number="6.32", unit="MPa", symbols=ROOF_SYMBOLS)
def static_tension(
    span: Column, crosscut: Column, h: Column, h_k: Column, soil: Column, rock: Column, xi: Column
) -> Column:
    return (
        (span**2 + crosscut**2)
        / (2 * h**2)
        * (soil + rock - (1 + h_k / (2 * h)) * (soil + xi * rock))
    )


@formula("σ_с", _COMPRESSION, clause="6.21", number="6.33", unit="MPa", symbols=ROOF_SYMBOLS)
def static_compression(
    span: Column, crosscut: Column, h: Column, h_k: Column, soil: Column, rock: Column, xi: Column
) -> Column:
    return (
        (span**2 + crosscut**2)
        / (2 * h**2)
        * (soil + rock + (1 + h_k / (2 * h)) * (soil + xi * rock))
    )


def _beam_tension(
    span: Column, crosscut: Column, h: Column, h_k: Column, V: Column, X: Column
) -> Column:
    """Formula (6.21) with the thrust outside the factor of bending."""
    return (span**2 + crosscut**2) / (2 * h**2) * V - (1 + h_k / (2 * h)) * X


def check_thin_roof(review: Review, shelter: Mask, wave: ground.Wave, xi: Column) -> None:
    sheet, case = review.sheet, review.case
    R_shear, R_t = find_shear_strength(review), find_tensile_strength(review)
    loads: dict[str, Any] = {"xi": xi, **_find_weights(review)}
    slab = {"span": case.span_m, "h": case.roof_thickness_m}
    sheared = slab | {"f": review.take("rise_m")}
    bent = slab | {"crosscut": review.take("crosscut_width_m"), "h_k": case.height_m}
    tau, pull, push = (
        sheet.step(static_shear, **sheared, **loads),
        np.maximum(sheet.step(static_tension, **bent, **loads), 0),
        sheet.step(static_compression, **bent, **loads),
    )
    soil, rock = loads["soil"], loads["rock"]
    as_beam = _beam_tension(**bent, V=soil + rock, X=soil + xi * rock)
    with sheet.only(shelter):
        if not sheet.idle:
            hard = ground.hardens(review)
            sheet.warn(HARDENING_ASSUMED, hard)
            squeezed = _under_wave(sheet, hard, False, wave, loads)
            tau = _worse(sheet, tau, shear, sheared | squeezed)
            push = _worse(sheet, push, compression, bent | squeezed)
            torn = bent | _under_wave(sheet, hard, True, wave, loads)
            pull = _worse(sheet, pull, tension, torn)
            as_beam = np.where(shelter, np.maximum(as_beam, _beam_tension(**torn)), as_beam)
    sheet.warn(THRUST_DOUBT, (pull <= R_t) & (as_beam > R_t), stress=as_beam, strength=R_t)
    sheet.result(shear_mpa=tau, tension_mpa=pull, compression_mpa=push)
    sheet.check(SHEAR, tau, R_shear)
    sheet.check(TENSION, pull, R_t)
    sheet.check(COMPRESSION, push, case.compressive_strength_mpa)


def _find_weights(review: Review) -> dict[str, Any]:
    sheet, case = review.sheet, review.case
    h = review.take(SOIL_THICKNESS.name)
    gamma = review.need("soil_unit_weight_kn_m3", Text("with soft ground", "при наносах"), h > 0)
    soil = sheet.step(soil_pressure, gamma=gamma, h=h, where=h > 0, otherwise=0)
    gamma = review.take_or(ROOF_UNIT_WEIGHT.name, case.unit_weight_kn_m3)
    return {"soil": soil, "rock": sheet.step(roof_pressure, gamma=gamma, h=case.roof_thickness_m)}


def _under_wave(
    sheet: Sheet, hard: Mask, in_tension: bool, wave: ground.Wave, loads: dict[str, Any]
) -> dict[str, Any]:
    K_y = sheet.state(ground.HARDENING, *ground.hardening(hard, in_tension))
    arguments = {**wave._asdict(), **loads, "K_y": K_y}
    return {
        "V": sheet.step(vertical_stress, **arguments),
        "X": sheet.step(horizontal_stress, **arguments),
    }


def _worse(sheet: Sheet, static: Column, stress: Formula, arguments: dict[str, Any]) -> Column:
    stirred = sheet.step(stress, **arguments)
    sheet.warn(WAVE_RELIEVES, (static > 0) & (stirred < static) & ~np.isclose(stirred, static))
    return np.where(sheet.active, np.maximum(static, stirred), static)
