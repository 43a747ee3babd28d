"""The roof of a chamber (clauses 6.18, 6.19, 6.21 and 6.22)."""

import numpy as np

from rocknorms.calc import Case, Notice, Output, Refusal, Sheet, Text, calculator
from rocknorms.norms.fields import POISSON
from rocknorms.norms.sp_93.fields import HEIGHT, PURPOSE, SPAN, TALLEST_BARE_CHAMBER_M
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import fields, ground
from rocknorms.norms.sp_93.rock.thick_roof import (
    THICK_ROOF_FIELDS,
    THICK_ROOF_RESULTS,
    check_thick_roof,
)
from rocknorms.norms.sp_93.rock.thin_roof import (
    THIN_ROOF_FIELDS,
    THIN_ROOF_RESULTS,
    check_thin_roof,
)

ROOF_FIELDS = (
    PURPOSE,
    SPAN.but(symbol="l"),
    HEIGHT.but(symbol="h_к"),
    fields.ROOF_THICKNESS,
    fields.CROSSCUT_WIDTH,
    fields.DEPTH,
    fields.DEPTH_FACTOR,
    fields.UNIT_WEIGHT,
    fields.ROOF_UNIT_WEIGHT,
    POISSON,
    fields.COMPRESSIVE_STRENGTH,
    fields.ROCK,
    fields.WEAKNESS,
    *fields.WAVE_FIELDS,
    *THIN_ROOF_FIELDS,
    *THICK_ROOF_FIELDS,
)
ROOF_RESULTS = (
    Output(
        "roof_type",
        Text("Kind of roof", "Тип потолочины"),
        "choice",
        options={
            "thin": Text("at most two spans thick", "не толще двух пролётов"),
            "thick": Text("over two spans thick", "толще двух пролётов"),
        },
    ),
    *THIN_ROOF_RESULTS,
    *THICK_ROOF_RESULTS,
)

ABOVE_THE_SURFACE = Refusal(
    "inconsistent",
    Text(
        "{field} is less than the roof and the soft ground together, {cover} m.",
        "Поле {field} меньше суммарной толщины потолочины и мягких грунтов, {cover} м.",
    ),
)
RISE_ABOVE_HEIGHT = Refusal(
    "inconsistent", Text("{field} exceeds height_m.", "Поле {field} больше height_m.")
)
COVER_LEFT_OUT = Notice(
    "cover_left_out",
    Text(
        "A thin roof is loaded by its own weight and the soft ground only: {rest} m of depth_m is "
        "neither, and adds no load.",
        "Тонкая потолочина нагружена только своим весом и мягкими грунтами: {rest} м из depth_m "
        "к ним не отнесены и в нагрузку не вошли.",
    ),
    clause="6.18",
)
TALL_CHAMBER = Notice(
    "chamber_over_6_m",
    Text(
        "A chamber over 6 m high may not be used with an unsupported roof.",
        "Камеру выше 6 м нельзя использовать с незакреплённой потолочиной.",
    ),
    clause="4.4",
)


def review_roof(review: Review) -> None:
    sheet, case = review.sheet, review.case
    cover = case.roof_thickness_m + case.soil_thickness_m
    rest = np.round(case.depth_m - cover, 9)
    sheet.refuse(ABOVE_THE_SURFACE, "depth_m", rest < 0, cover=cover)
    sheet.refuse(RISE_ABOVE_HEIGHT, "rise_m", case.rise_m > case.height_m)
    sheet.warn(TALL_CHAMBER, case.height_m > TALLEST_BARE_CHAMBER_M)

    shelter, thin = case.purpose.is_("shelter"), case.roof_thickness_m <= 2 * case.span_m
    xi = sheet.step(ground.lateral_pressure, nu=case.poisson, where=thin | shelter)
    wave = ground.find_wave(review, shelter)
    sheet.result(roof_type=np.where(thin, "thin", "thick"))
    # The depth may be measured to the floor.
    left_out = thin & (rest > case.height_m)
    sheet.warn(COVER_LEFT_OUT, left_out, rest=rest)
    for rows, check_roof in ((thin, check_thin_roof), (~thin, check_thick_roof)):
        with sheet.only(rows):
            if not sheet.idle:
                check_roof(review, shelter, wave, xi)


EXAMPLE_CHAMBER = {
    "purpose": "shelter",
    "span_m": 8,
    "height_m": 5,
    "depth_m": 80,
    "unit_weight_kn_m3": 23,
    "poisson": 0.25,
    "compressive_strength_mpa": 25,
    "rock": "gypsum",
    "wave_pressure_mpa": 0.2,
    "vertical_velocity_m_s": 0.1,
    "horizontal_velocity_m_s": 0.08,
    "pillar_type": "strip",
    "provided_pillar_width_m": 6,
}


@calculator(
    "sp-93/roof",
    Text("Stability of a chamber's roof", "Устойчивость потолочины камеры"),
    Text(
        "A thin roof in shear, tension and compression, or a thick one in bending.",
        "Тонкая потолочина на срез, растяжение и сжатие или толстая на изгиб.",
    ),
    clauses="6.18, 6.19, 6.21, 6.22",
    fields=ROOF_FIELDS,
    outputs=ROOF_RESULTS,
    example={
        **EXAMPLE_CHAMBER,
        "roof_thickness_m": 60,
        "bearing_layer_thickness_m": 1.5,
        "bedding": "slight",
        "ucs_mpa": 32,
    },
)
def roof(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_roof, ROOF_FIELDS)
