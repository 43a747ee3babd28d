"""Pillars between chambers (clauses 6.20 and 6.23)."""

from collections.abc import Callable
from typing import Any

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Flag,
    Mask,
    Notice,
    Number,
    Output,
    Quantity,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.norms.fields import POISSON
from rocknorms.norms.sp_93.fields import HEIGHT, PURPOSE, SPAN
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import chambers, errata, fields, ground, pillar_shape
from rocknorms.norms.sp_93.rock.pillar_shape import JOINTING, SLENDEREST, SQUATTEST, Shape
from rocknorms.norms.sp_93.rock.pillar_wave import PILLAR_COUNT, WAVE_STRESS, find_wave_stress
from rocknorms.norms.sp_93.rock.roof import EXAMPLE_CHAMBER

# Narrows 200 m to under a nanometre.
_HALVINGS = 40
_STATIC = Text("Stress from the rock's weight", "Напряжение от веса пород")
_STRESS = Text("Design stress in the pillar", "Расчётное напряжение в целике")

PILLAR_FIELDS = (
    PURPOSE,
    fields.PILLAR_TYPE,
    SPAN.but(symbol="l"),
    HEIGHT.but(title=Text("Height of the pillar", "Высота целика"), symbol="h_ц"),
    fields.PILLAR_WIDTH,
    fields.PILLAR_LENGTH,
    fields.CROSSCUT_WIDTH,
    fields.DEPTH,
    fields.DEPTH_FACTOR,
    fields.UNIT_WEIGHT,
    fields.COMPRESSIVE_STRENGTH,
    JOINTING,
    fields.ROOF_THICKNESS.but(optional=True, note=Text("Needed in shale.", "Нужна для сланцев.")),
    Number(
        "mined_width_m",
        Text("Width of the worked-out area", "Ширина отработанного пространства"),
        1,
        50_000,
        optional=True,
        symbol="L",
        clause="6.20",
        note=Text("Absent, at least the depth.", "Если не задана — не менее глубины."),
    ),
    Flag(
        "weak_interlayers",
        Text("The pillar has weak interlayers", "В целике есть прослойки слабых пород"),
        default=False,
        clause="6.20",
    ),
    fields.ROCK,
    fields.JOINT_SPACING,
    chambers.PILLAR_FACTOR,
    POISSON.but(optional=True, note=PILLAR_COUNT.note),
    PILLAR_COUNT,
    *fields.WAVE_FIELDS,
)
LEAST_WIDTH = Output(
    "least_width_m",
    Text("Least width that passes", "Наименьшая достаточная ширина"),
    nullable=True,
    note=Text(
        "Sought from 0.3 heights up to a column's length, to 4 heights in jointed rock, and to "
        "200 m. Null where none passes.",
        "Ищется от 0,3 высоты до длины столбчатого целика, до 4 высот в трещиноватых породах и "
        "до 200 м. Null, если такой ширины нет.",
    ),
)
PILLAR_RESULTS = (
    LEAST_WIDTH,
    Output(
        "width_m",
        Text("Width that the stresses are for", "Ширина, для которой даны напряжения"),
        note=Text(
            "The provided one; else the least; else the greatest sought.",
            "Принятая, иначе наименьшая достаточная, иначе наибольшая из рассмотренных.",
        ),
    ),
    Output("shape_factor", pillar_shape.SHAPE_FACTOR, symbol="K_ф", clause="6.20"),
    Output("static_stress_mpa", _STATIC, clause="6.23"),
    Output("wave_stress_mpa", WAVE_STRESS, clause="6.20"),
    Output(
        "stress_mpa",
        _STRESS,
        note=Text("The strength that this pillar needs.", "Необходимое сопротивление сжатию."),
    ),
)

LOAD_SHARE = Quantity("K_н", Text("Share of the overburden", "Коэффициент нагрузки"), clause="6.20")
WIDTH_FOUND = Quantity("b_min", LEAST_WIDTH.title, clause="6.20", unit="m")
PILLAR_STRENGTH = Check("pillar_strength", _STRESS, clause="6.20, 6.23", unit="MPa")
NO_WIDTH = Notice(
    "no_width_suffices",
    Text(
        "No pillar up to {width} m wide passes: at that width the rock needs {strength} MPa.",
        "Недостаточна и ширина {width} м: при ней нужно сопротивление {strength} МПа.",
    ),
    clause="6.20",
)
_WIDE_AREA = Text("L ≥ H, or L not given", "L ≥ H или L не задана")
_INTERLAYERS = Text("L < H, weak interlayers", "L < H, целик с прослойками слабых пород")
_UNIFORM = Text("L < H, uniform pillar", "L < H, однородный целик")
_SOUGHT = Text("The narrowest in the range sought", "Наименьшая в рассмотренных пределах")


@formula(
    "σ_ст",
    _STATIC,
    clause="6.23",
    number="6.36, 6.37",
    unit="MPa",
    errata=(errata.PILLAR_SPAN,),
    symbols={"K": "K_ц", "K_n": "K_н", "K_f": "K_ф"},
)
def static_stress(K: Column, K_n: Column, sigma_0: Column, s: Column, K_f: Column) -> Column:
    return K * K_n * sigma_0 * s / K_f


@formula(
    "σ",
    _STRESS,
    clause="6.20",
    number="6.29, 6.30",
    unit="MPa",
    symbols={"static": "σ_ст", "wave": "σ_д"},
)
def total_stress(static: Column, wave: Column) -> Column:
    return static + wave


def _find_load(review: Review) -> dict[str, Any]:
    sheet = review.sheet
    narrow = review.take("mined_width_m") < review.case.depth_m
    weak = review.take("weak_interlayers", narrow)
    return {
        "K": chambers.find_bearing_factor(review, chambers.PILLAR_FACTOR),
        "K_n": sheet.choose(
            LOAD_SHARE, (~narrow, 1.0, _WIDE_AREA), (weak, 0.5, _INTERLAYERS), (True, 0.7, _UNIFORM)
        ),
        "sigma_0": ground.find_overburden(review),
    }


def _widths_sought(review: Review, shape: Shape, column: Mask) -> tuple[Column, Column]:
    """Refuses a pillar in jointed rock whose proportions the norm does not cover."""
    sheet, case = review.sheet, review.case
    length = np.where(column, case.pillar_length_m, np.nan)
    ratio, stub = shape.ratio(case.provided_pillar_width_m), shape.ratio(length)
    beyond = shape.jointed & ((ratio < SLENDEREST) | (ratio > SQUATTEST))
    refusal = pillar_shape.BEYOND_PROPORTIONS
    sheet.refuse(refusal, fields.PILLAR_WIDTH.name, beyond, ratio=ratio)
    sheet.refuse(
        refusal, fields.PILLAR_LENGTH.name, shape.jointed & (stub < SLENDEREST), ratio=stub
    )
    widest = np.where(shape.jointed, SQUATTEST * case.height_m, fields.PILLAR_WIDTH.high)
    widest = np.fmin(widest, length)
    return np.minimum(SLENDEREST * case.height_m, widest), widest


def _narrowest(passes: Callable[[Column], Mask], low: Column, high: Column) -> Column:
    """Bisects on the passing side; the stress only falls as a pillar widens."""
    high = np.where(passes(low), low, high)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        enough = passes(middle)
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return high


def review_pillar(review: Review) -> None:
    sheet, case = review.sheet, review.case
    shelter, column = case.purpose.is_("shelter"), chambers.check_columns(review)
    shape, load, R = Shape(review), _find_load(review), case.compressive_strength_mpa
    wave = find_wave_stress(review, shelter, column)

    def stress_at(b: Column) -> Column:
        columns = chambers.column_tributary(**chambers.column_plan(review, b))
        s = np.where(column, columns, chambers.strip_tributary(b, case.span_m))
        return static_stress(**load, s=s, K_f=shape.factor(b)) + wave

    narrowest, widest = _widths_sought(review, shape, column)
    least = _narrowest(lambda b: stress_at(b) <= R, narrowest, widest)
    at_widest = stress_at(widest)
    found = at_widest <= R
    sheet.result(found, least_width_m=sheet.state(WIDTH_FOUND, least, _SOUGHT, found))
    sheet.warn(NO_WIDTH, ~found, width=widest, strength=at_widest)

    b = review.take_or(fields.PILLAR_WIDTH.name, least)
    K_f = shape.record(b)
    static = sheet.step(
        static_stress, **load, s=chambers.find_tributary(review, column, b), K_f=K_f
    )
    stress = sheet.step(total_stress, static=static, wave=wave, where=shelter, otherwise=static)
    sheet.result(width_m=b, shape_factor=K_f, static_stress_mpa=static)
    sheet.result(wave_stress_mpa=wave, stress_mpa=stress)
    sheet.check(PILLAR_STRENGTH, stress, R, ~found)
    review.hold(PILLAR_STRENGTH, stress, R, fields.PILLAR_WIDTH.name, where=found)


@calculator(
    "sp-93/pillar",
    Text("Stability of pillars", "Устойчивость междукамерных целиков"),
    Text(
        "The least width of a strip or column pillar. Checks a provided width.",
        "Наименьшая ширина ленточного или столбчатого целика. Проверяет принятую ширину.",
    ),
    clauses="6.20, 6.23",
    fields=PILLAR_FIELDS,
    outputs=PILLAR_RESULTS,
    example={**EXAMPLE_CHAMBER, "jointing": "slight", "pillar_count": 5},
)
def pillar(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_pillar, PILLAR_FIELDS)
