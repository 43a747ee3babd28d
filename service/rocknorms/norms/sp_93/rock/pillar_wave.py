"""The stress that the ground shock adds in a pillar (clause 6.20, Tables 6.3 and 6.4)."""

from typing import Any

import numpy as np

from rocknorms.calc import (
    Column,
    Curve,
    Integer,
    Mask,
    Notice,
    Quantity,
    Refusal,
    Table,
    Text,
    formula,
)
from rocknorms.calc.maths import maximum
from rocknorms.norms.fields import POISSON
from rocknorms.norms.sp_93.fields import FOR_A_SHELTER
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata, ground

_COLUMN_SHARE = 0.85
_PROPORTION = Text("Pillar's height over the span", "Отношение высоты целика к пролёту камеры")
_HEIGHTS = Curve("height_to_span", _PROPORTION, (0.3, 0.5, 0.7, 1.0, 2.0), and_more=True)
_VERTICAL = Text("Interaction with the vertical wave", "Коэффициент взаимодействия с волной сжатия")
_SIDE = Text(
    "Interaction with the seismic wave", "Коэффициент взаимодействия с сейсмической волной"
)
WAVE_STRESS = Text("Stress from the wave", "Напряжение от волны")

PILLAR_COUNT = Integer(
    "pillar_count",
    Text("Number of strip pillars, or of rows of columns", "Число ленточных целиков или рядов"),
    1,
    1000,
    optional=True,
    clause="6.20",
    note=Text("For a shelter.", "Для убежища."),
)
VERTICAL_WAVE_TABLE = Table(
    "sp-93/table-6.3",
    Text("Table 6.3", "Табл. 6.3"),
    _VERTICAL,
    axes=(_HEIGHTS, Curve(PILLAR_COUNT.name, PILLAR_COUNT.title, (2, 5, 10, 15), and_more=True)),
    gives={"factor": Quantity("K_σp", _VERTICAL, clause="6.20", errata=(errata.PILLAR_FACTORS,))},
    cells=(
        (2.7, 3.2, 3.7, 4.0),
        (2.4, 2.9, 3.4, 3.7),
        (2.2, 2.7, 3.1, 3.4),
        (2.1, 2.5, 2.9, 3.1),
        (2.0, 2.4, 2.7, 2.9),
    ),
)
SIDE_WAVE_TABLE = Table(
    "sp-93/table-6.4",
    Text("Table 6.4", "Табл. 6.4"),
    _SIDE,
    axes=(_HEIGHTS, Curve(POISSON.name, POISSON.title, (0.1, 0.15, 0.2, 0.25, 0.3, 0.35))),
    gives={"factor": Quantity("K_σq", _SIDE, clause="6.20", errata=(errata.PILLAR_FACTORS,))},
    cells=(
        (0.4, 0.6, 0.8, 1.0, 1.2, 1.4),
        (0.3, 0.5, 0.7, 0.9, 1.1, 1.3),
        (0.2, 0.4, 0.6, 0.8, 1.0, 1.2),
        (0.1, 0.3, 0.5, 0.7, 0.9, 1.1),
        (0.1, 0.2, 0.4, 0.6, 0.8, 1.0),
    ),
)

LOW_PILLAR = Refusal(
    "out_of_scope",
    Text(
        "{field} over span_m is {ratio}, but Tables 6.3 and 6.4 start at 0.3.",
        "Отношение {field} к span_m равно {ratio}, а табл. 6.3 и 6.4 начинаются с 0,3.",
    ),
    "6.20",
)
SIDE_WAVE_DOUBT = Notice(
    "pillar_wave_term_doubtful",
    Text(
        "The ξ term of (6.29) prints σ_cz where σ_cx would be expected; the greater is used.",
        "В слагаемом с ξ формулы (6.29) напечатано σ_cz вместо ожидаемого σ_cx; принято большее.",
    ),
    clause="6.20",
    errata=(errata.PILLAR_SIDE_WAVE,),
)
SIDE_WAVE_OMITTED = Notice(
    "pillar_wave_term_omitted",
    Text(
        "Formula (6.30) has no term with K_σq, though clause 6.20 gives that factor for columns. "
        "It would add {extra} MPa.",
        "В формуле (6.30) нет слагаемого с K_σq, хотя в п. 6.20 он дан и для столбчатых целиков. "
        "Оно добавило бы {extra} МПа.",
    ),
    clause="6.20",
    errata=(errata.COLUMN_SIDE_WAVE,),
)
_SYMBOLS = {**ground.WAVE_SYMBOLS, "K_p": "K_σp", "K_q": "K_σq"}


@formula("m", _PROPORTION, clause="6.20", symbols={"h": "h_ц", "span": "l"})
def height_to_span(h: Column, span: Column) -> Column:
    return h / span


@formula(
    "σ_д",
    WAVE_STRESS,
    clause="6.20",
    number="6.29",
    unit="MPa",
    errata=(errata.PILLAR_SIDE_WAVE,),
    symbols=_SYMBOLS,
)
def strip_wave_stress(
    K_p: Column,
    K_q: Column,
    sigma_B: Column,
    sigma_cz: Column,
    sigma_cx: Column,
    xi: Column,
    K_y: Column,
) -> Column:
    return (K_p * (sigma_B + sigma_cz) + K_q * xi * maximum(sigma_cz, sigma_cx)) / K_y


@formula(
    "σ_д",
    WAVE_STRESS,
    clause="6.20",
    number="6.30",
    unit="MPa",
    errata=(errata.COLUMN_SIDE_WAVE,),
    symbols=_SYMBOLS,
)
def column_wave_stress(K_p: Column, sigma_B: Column, sigma_cz: Column, K_y: Column) -> Column:
    return _COLUMN_SHARE * K_p * (sigma_B + sigma_cz) / K_y


def find_wave_stress(review: Review, shelter: Mask, column: Mask) -> Column:
    """Zero for a fallout shelter."""
    sheet, case = review.sheet, review.case
    wave = ground.find_wave(review, shelter)
    with sheet.only(shelter):
        if sheet.idle:
            return np.zeros(sheet.size)
        ratio = np.round(sheet.step(height_to_span, h=case.height_m, span=case.span_m), 12)
        low = _HEIGHTS.beyond(ratio)
        sheet.refuse(LOW_PILLAR, "height_m", low, ratio=ratio)
        ratio = np.where(low, np.nan, ratio)
        nu, count = (review.need(name, FOR_A_SHELTER) for name in ("poisson", PILLAR_COUNT.name))
        K_p = sheet.look_up(VERTICAL_WAVE_TABLE, ratio, count)
        K_y = sheet.state(ground.HARDENING, *ground.hardening(ground.hardens(review), False))
        with sheet.only(~column):
            xi = sheet.step(ground.lateral_pressure, nu=nu)
            K_q = sheet.look_up(SIDE_WAVE_TABLE, ratio, nu)
            strip = sheet.step(
                strip_wave_stress, K_p=K_p, K_q=K_q, **wave._asdict(), xi=xi, K_y=K_y
            )
            sheet.warn(SIDE_WAVE_DOUBT, wave.sigma_cz != wave.sigma_cx)
        shaken: dict[str, Any] = {"sigma_B": wave.sigma_B, "sigma_cz": wave.sigma_cz, "K_y": K_y}
        stress = sheet.step(column_wave_stress, K_p=K_p, **shaken, where=column, otherwise=strip)
        _warn_of_omitted_term(review, column, wave, ratio, K_y)
    return np.where(shelter, stress, 0)


def _warn_of_omitted_term(
    review: Review, column: Mask, wave: ground.Wave, ratio: Column, K_y: Column
) -> None:
    nu = review.case.poisson
    K_q = SIDE_WAVE_TABLE.read("factor", (ratio, nu))
    extra = _COLUMN_SHARE * strip_wave_stress(0, K_q, *wave, ground.lateral_pressure(nu), K_y)
    review.sheet.warn(SIDE_WAVE_OMITTED, column & (extra > 0), extra=extra)
    unknown = Text("an unknown number of", "неизвестное число")
    review.sheet.warn(SIDE_WAVE_OMITTED, column & np.isnan(extra), extra=unknown)
