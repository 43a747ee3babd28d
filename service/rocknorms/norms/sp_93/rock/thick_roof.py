"""A roof thicker than two spans, whose lowest layer bends (clauses 6.19 and 6.22)."""

from typing import Any

import numpy as np

from rocknorms.calc import (
    Check,
    Choice,
    Column,
    Mask,
    Notice,
    Number,
    Output,
    Quantity,
    Refusal,
    Text,
    formula,
)
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.fields import UCS, UNIT_WEIGHT
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import chambers, errata, fields, ground
from rocknorms.norms.sp_93.rock.strength import ABOVE_COMPRESSIVE
from rocknorms.norms.sp_93.rock.thin_roof import HARDENING_ASSUMED

_FOR_THICK = Text("for a roof thicker than two spans", "при потолочине толще двух пролётов")
_NEEDED = Text("Needed for a thick roof.", "Нужно для толстой потолочины.")
_BENDING = Text("Bending in the roof", "Изгиб потолочины")
_CLAMPING = Text("Clamping load", "Закрепляющая нагрузка")
_SURCHARGES = {"distinct": 0.5, "medium": 0.35, "slight": 0.2, "massive": 0.0}

BEDDING = Choice(
    "bedding",
    Text("Bedding", "Слоистость пород"),
    {
        "distinct": Text("distinctly bedded", "чётко выраженная слоистость"),
        "medium": Text("moderately bedded", "среднеслоистые"),
        "slight": Text("slightly bedded", "малослоистые"),
        "massive": Text("massive", "монолитные"),
    },
    optional=True,
    clause="6.19",
)
BENDING_STRENGTH = Number(
    "bending_strength_mpa",
    Text("Design strength of the rock mass in bending", "Расчётное сопротивление изгибу"),
    0.01,
    120,
    optional=True,
    symbol="R_и",
    clause="6.19",
    note=Text("Absent, 0.3 of that in compression.", "Если не задано — 0,3 сопротивления сжатию."),
)
THICK_ROOF_FIELDS = (
    Number(
        "bearing_layer_thickness_m",
        Text("Thickness of the lowest bearing layer", "Толщина нижнего несущего слоя"),
        0.02,
        100,
        optional=True,
        symbol="h_нс",
        note=_NEEDED,
    ),
    UNIT_WEIGHT.but(
        name="bearing_layer_unit_weight_kn_m3",
        title=Text("Unit weight of that layer", "Удельный вес нижнего несущего слоя"),
        optional=True,
        note=Text("Absent, that of the roof.", "Если не задан — как у пород кровли."),
    ),
    BEDDING,
    UCS.but(optional=True, note=_NEEDED),
    fields.PILLAR_TYPE.but(optional=True),
    fields.PILLAR_WIDTH,
    fields.PILLAR_LENGTH,
    chambers.ROOF_FACTOR,
    fields.JOINT_SPACING,
    BENDING_STRENGTH,
)
THICK_ROOF_RESULTS = (
    Output(
        "clamping_load_mpa",
        _CLAMPING,
        nullable=True,
        clause="6.19",
        note=Text("Null for a thin roof.", "Null для тонкой потолочины."),
    ),
    Output(
        "bending_mpa",
        _BENDING,
        nullable=True,
        clause="6.19, 6.22",
        note=Text(
            "Null for a thin roof, and where the clamping load alone makes it unstable.",
            "Null для тонкой потолочины и когда она неустойчива уже по закрепляющей нагрузке.",
        ),
    ),
)

SURCHARGE = Quantity("K_п", Text("Surcharge factor", "Коэффициент пригрузки"), clause="6.19")
CLAMPING = Check(
    "roof_clamping",
    Text("Clamping load, below 0.8 of a sample's strength", "Закрепляющая нагрузка, менее 0,8R_с"),
    clause="6.19, 6.22",
    unit="MPa",
    strict=True,
)
BENDING = Check("roof_bending", _BENDING, clause="6.19, 6.22", unit="MPa")
THICKER_THAN_ROOF = Refusal(
    "inconsistent",
    Text("{field} exceeds roof_thickness_m.", "Поле {field} больше roof_thickness_m."),
)
MASS_ABOVE_SAMPLE = Notice(
    "mass_stronger_than_sample",
    Text(
        "compressive_strength_mpa, of the rock mass, exceeds ucs_mpa, of a sample. Check that "
        "the two are not swapped.",
        "Сопротивление массива compressive_strength_mpa больше прочности образца ucs_mpa. "
        "Проверьте, не перепутаны ли они.",
    ),
    clause="6.19",
)
_SYMBOLS = {
    **ground.WAVE_SYMBOLS,
    "K": "K_кр",
    "K_n": "K_п",
    "P": "P_п",
    "q": "q_зак",
    "R": "R_с",
    "static": "σ_ст",
}


@formula("q_зак", _CLAMPING, clause="6.19", number="6.27", unit="MPa", errata=(errata.CLAMPING,))
def clamping_load(sigma_0: Column, s: Column) -> Column:
    return sigma_0 * s


@formula(
    "P_п",
    Text("Reduced pressure of the bearing layer", "Приведённое давление несущего слоя"),
    clause="6.19",
    number="6.28",
    unit="MPa",
    symbols={"gamma": "γ_нс", "span": "l", "crosscut": "l_пр", "h": "h_нс"},
)
def layer_pressure(gamma: Column, span: Column, crosscut: Column, h: Column) -> Column:
    return gamma / 1000 * (span**2 + crosscut**2) / (2 * h)


@formula("σ_ст", _BENDING, clause="6.22", number="6.34", unit="MPa", symbols=_SYMBOLS)
def free_bending(K: Column, K_n: Column, P: Column) -> Column:
    return K * (1 + K_n) * P


@formula("σ_ст", _BENDING, clause="6.22", number="6.35", unit="MPa", symbols=_SYMBOLS)
def clamped_bending(K: Column, K_n: Column, P: Column, q: Column, R: Column) -> Column:
    return K * (1 + K_n) * P / (1 - q / R)


@formula(
    "σ_и",
    Text("Bending under the wave", "Изгиб при действии волны"),
    clause="6.19",
    number="6.25, 6.26",
    unit="MPa",
    symbols=_SYMBOLS,
)
def bending_under_wave(
    static: Column, sigma_B: Column, sigma_cz: Column, sigma_cx: Column, xi: Column, K_y: Column
) -> Column:
    return static + (1.1 * sigma_B + sigma_cz + xi * sigma_cx) / K_y


@formula("R_и", BENDING_STRENGTH.title, clause="6.19", unit="MPa", symbols=_SYMBOLS)
def bending_strength(R: Column) -> Column:
    return 0.3 * R


def check_thick_roof(review: Review, shelter: Mask, wave: ground.Wave, xi: Column) -> None:
    sheet, case = review.sheet, review.case
    R, R_c = review.need("ucs_mpa", _FOR_THICK), case.compressive_strength_mpa
    sheet.warn(MASS_ABOVE_SAMPLE, R_c > R)
    review.need("pillar_type", _FOR_THICK)
    b = review.need(fields.PILLAR_WIDTH.name, _FOR_THICK)
    s = chambers.find_tributary(review, chambers.check_columns(review), b)
    q = sheet.step(clamping_load, sigma_0=ground.find_overburden(review), s=s)
    # Rounded so that a load of exactly 0.1 or 0.8 of the strength falls on the severe side.
    share, limit = np.round(q / R, 12), 0.8 * R
    sheet.check(CLAMPING, np.where(share == 0.8, limit, q), limit)
    sheet.result(clamping_load_mpa=q)

    layer = _find_layer(review)
    strength = review.take(BENDING_STRENGTH.name)
    sheet.refuse(ABOVE_COMPRESSIVE, BENDING_STRENGTH.name, strength > R_c, value=strength)
    with sheet.only(share < 0.8):
        stress = sheet.step(free_bending, **layer, where=share < 0.1)
        stress = sheet.step(
            clamped_bending, **layer, q=q, R=R, where=share >= 0.1, otherwise=stress
        )
        hard = ground.hardens(review)
        sheet.warn(HARDENING_ASSUMED, shelter & hard)
        K_y = sheet.state(ground.HARDENING, *ground.hardening(hard, False), shelter)
        shaken = {**wave._asdict(), "xi": xi, "K_y": K_y, "static": stress}
        stress = sheet.step(bending_under_wave, **shaken, where=shelter, otherwise=stress)

        supplied = case.given(BENDING_STRENGTH.name)
        sheet.state(bending_strength.quantity, strength, SUPPLIED, supplied)
        strength = sheet.step(bending_strength, R=R_c, where=~supplied, otherwise=strength)
        sheet.check(BENDING, stress, strength)
        sheet.result(bending_mpa=stress)


def _find_layer(review: Review) -> dict[str, Any]:
    sheet, case = review.sheet, review.case
    h = review.need("bearing_layer_thickness_m", _FOR_THICK)
    sheet.refuse(THICKER_THAN_ROOF, "bearing_layer_thickness_m", h > case.roof_thickness_m)
    own = "bearing_layer_unit_weight_kn_m3"
    with sheet.only(~case.given(own)):
        of_roof = review.take_or(fields.ROOF_UNIT_WEIGHT.name, case.unit_weight_kn_m3)
    plan = {"span": case.span_m, "crosscut": review.take("crosscut_width_m")}
    P = sheet.step(layer_pressure, gamma=review.take_or(own, of_roof), **plan, h=h)
    bedding, words = review.need(BEDDING.name, _FOR_THICK), list(BEDDING.options.values())
    K_n = sheet.state(SURCHARGE, bedding.pick(_SURCHARGES), lambda row: words[bedding.codes[row]])
    return {"K": chambers.find_bearing_factor(review, chambers.ROOF_FACTOR), "K_n": K_n, "P": P}
