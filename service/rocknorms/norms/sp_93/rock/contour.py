"""Stresses on the contour of an extended working (clauses 6.12 to 6.14)."""

from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Formula,
    Mask,
    Notice,
    Output,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import cos, largest, sin
from rocknorms.norms.fields import POISSON
from rocknorms.norms.sp_93.fields import HEIGHT, INCLINE, PURPOSE, SPAN
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata, fields, ground
from rocknorms.norms.sp_93.rock.shapes import POINT_NUMBER, SHAPE, Points, find_proportion
from rocknorms.norms.sp_93.rock.strength import find_tensile_strength

_ALONG = Text("Stress with the wave along the working", "Напряжение при волне вдоль выработки")
_ACROSS = Text("Stress with the wave across the working", "Напряжение при волне поперёк выработки")
_STATIC = Text("Stress from the rock's weight", "Напряжение от веса пород")
_SHELTER_ONLY = Text("Null for a fallout shelter.", "Null для противорадиационного укрытия.")

OPENING_FIELDS = (
    SHAPE,
    SPAN,
    HEIGHT,
    INCLINE,
    fields.DEPTH,
    fields.DEPTH_FACTOR,
    fields.UNIT_WEIGHT,
    POISSON,
    fields.COMPRESSIVE_STRENGTH,
    fields.TENSILE_STRENGTH,
    fields.ROCK,
    fields.WEAKNESS,
    *fields.WAVE_FIELDS,
)
CONTOUR_FIELDS = (PURPOSE, *OPENING_FIELDS)
MAX_COMPRESSION = Output("max_compression_mpa", Text("Greatest compression", "Наибольшее сжатие"))
MAX_TENSION = Output("max_tension_mpa", Text("Greatest tension", "Наибольшее растяжение"))
STABILITY_RESULTS = (
    MAX_COMPRESSION,
    MAX_TENSION,
    Output(fields.TENSILE_STRENGTH.name, fields.TENSILE_STRENGTH.title, clause="6.13"),
    Output("stable", Text("The contour is stable", "Породы на контуре устойчивы"), "flag"),
)
CONTOUR_RESULTS = (
    *STABILITY_RESULTS,
    Output(
        "points",
        Text("Points of the contour", "Точки контура"),
        "list",
        note=Text("Compression is positive.", "Сжатие положительно."),
        items=(
            Output("point", POINT_NUMBER, "integer"),
            Output("static_stress_mpa", _STATIC, clause="6.14"),
            Output("along_stress_mpa", _ALONG, nullable=True, clause="6.12", note=_SHELTER_ONLY),
            Output("across_stress_mpa", _ACROSS, nullable=True, clause="6.12", note=_SHELTER_ONLY),
        ),
    ),
)

COMPRESSION = Check(
    "contour_compression",
    Text("Compression on the contour", "Сжатие на контуре"),
    clause="6.12, 6.14",
    unit="MPa",
)
TENSION = Check(
    "contour_tension",
    Text("Tension on the contour", "Растяжение на контуре"),
    clause="6.12, 6.14",
    unit="MPa",
)
WAVE_RELIEVES = Notice(
    "static_state_governs",
    Text(
        "The wave relieves a stress that the rock's weight causes, so the stress with no wave "
        "is checked.",
        "Волна снижает напряжение от веса пород, поэтому проверено напряжение без волны.",
    ),
    clause="5.22",
    errata=(errata.BEFORE_THE_WAVE,),
)


@formula("σ_ст", _STATIC, clause="6.14", number="6.13", unit="MPa")
def static_stress(sigma_0: Column, K_p: Column, K_q: Column, xi: Column, alpha: Column) -> Column:
    return sigma_0 * (K_p * (cos(alpha) ** 2 + xi * sin(alpha) ** 2) + xi * K_q)


@formula(
    "σ_z",
    Text("Vertical stress of both waves", "Вертикальное давление обеих волн"),
    clause="6.12",
    unit="MPa",
    symbols=ground.WAVE_SYMBOLS,
)
def vertical_wave_stress(sigma_B: Column, sigma_cz: Column) -> Column:
    return 1.1 * sigma_B + sigma_cz


_SYMBOLS = {"Z": "σ_z", "X": "σ_cx", "static": "σ_ст", **ground.WAVE_SYMBOLS}


@formula("σ", _ALONG, clause="6.12", number="6.7", unit="MPa", symbols=_SYMBOLS)
def stress_along(
    Z: Column,
    X: Column,
    xi: Column,
    alpha: Column,
    K_p: Column,
    K_q: Column,
    K_y: Column,
    static: Column,
) -> Column:
    return (
        (
            Z * (cos(alpha) ** 2 + xi * sin(alpha) ** 2)
            + X * (sin(alpha) ** 2 + xi * cos(alpha) ** 2)
        )
        * K_p
        + xi * (Z + X) * K_q
    ) / K_y + static


@formula(
    "σ",
    _ACROSS,
    clause="6.12",
    number="6.8",
    unit="MPa",
    errata=(errata.BRACKETS,),
    symbols=_SYMBOLS,
)
def stress_across(
    Z: Column,
    X: Column,
    xi: Column,
    alpha: Column,
    K_p: Column,
    K_q: Column,
    K_y: Column,
    static: Column,
) -> Column:
    return (
        (Z * (cos(alpha) ** 2 + xi * sin(alpha) ** 2) + xi * X) * K_p + (X + xi * Z) * K_q
    ) / K_y + static


class Peaks(NamedTuple):
    """The greatest compression and tension on a contour; neither is negative."""

    compression: Column
    tension: Column

    def exceed(self, R_c: Column, R_t: Column) -> Mask:
        return (self.compression > R_c) | (self.tension > R_t)


class Contour(NamedTuple):
    points: Points
    proportion: Column
    xi: Column
    vertical_wave: Column
    horizontal_wave: Column
    along: Peaks
    across: Peaks
    worst: Peaks
    tensile_strength: Column


def find_contour(review: Review, shelter: Mask) -> Contour:
    """Sets `STABILITY_RESULTS`, and checks nothing."""
    sheet, case = review.sheet, review.case
    proportion, R_t = find_proportion(sheet, case), find_tensile_strength(review)
    xi = sheet.step(ground.lateral_pressure, nu=case.poisson)
    sigma_0, wave = ground.find_overburden(review), ground.find_wave(review, shelter)
    Z = sheet.step(
        vertical_wave_stress, sigma_B=wave.sigma_B, sigma_cz=wave.sigma_cz, where=shelter
    )

    points = Points(sheet, case, proportion)
    part, owner = points.part, points.owner
    at: dict[str, Any] = {
        "K_p": points.factor("vertical_factor"),
        "K_q": points.factor("horizontal_factor"),
    }
    at |= {"xi": xi[owner], "alpha": review.take(INCLINE.name)[owner]}
    static = part.step(static_stress, sigma_0=sigma_0[owner], **at)
    part.result(static_stress_mpa=static)
    along = across = static
    with part.only(shelter[owner]):
        if not part.idle:
            at |= {"Z": Z[owner], "X": wave.sigma_cx[owner], "static": static}
            hard = ground.hardens(review)[owner]
            along, across = (_under_wave(part, f, hard, at) for f in (stress_along, stress_across))
            part.result(along_stress_mpa=along, across_stress_mpa=across)

    def peaks(*states: Column) -> Peaks:
        highest, lowest = np.maximum.reduce(states), np.minimum.reduce(states)
        return Peaks(*(np.maximum(largest(part.terms(x)), 0) + 0.0 for x in (highest, -lowest)))

    worst, stirred = peaks(along, across, static), peaks(along, across)
    sheet.warn(WAVE_RELIEVES, worst.exceed(*stirred))
    sheet.result(max_compression_mpa=worst.compression, max_tension_mpa=worst.tension)
    sheet.result(tensile_strength_mpa=R_t, stable=~worst.exceed(case.compressive_strength_mpa, R_t))
    return Contour(
        points, proportion, xi, Z, wave.sigma_cx, peaks(along), peaks(across), worst, R_t
    )


def _under_wave(part: Sheet, stress: Formula, hard: Mask, at: dict[str, Any]) -> Column:
    trials = [stress(**at, K_y=ground.hardening(hard, tension)[0]) for tension in (False, True)]
    K_y = part.state(ground.HARDENING, *ground.hardening(hard, np.minimum(*trials) < 0))
    return np.where(part.active, part.step(stress, **at, K_y=K_y), at["static"])


def review_contour(review: Review) -> None:
    sheet, case = review.sheet, review.case
    found = find_contour(review, case.purpose.is_("shelter"))
    sheet.result(points=found.points.part)
    sheet.check(COMPRESSION, found.worst.compression, case.compressive_strength_mpa)
    sheet.check(TENSION, found.worst.tension, found.tensile_strength)


EXAMPLE_OPENING = {
    "shape": "three-centred",
    "span_m": 4.2,
    "height_m": 3.5,
    "depth_m": 150,
    "unit_weight_kn_m3": 25,
    "poisson": 0.25,
    "compressive_strength_mpa": 40,
    "rock": "siltstone",
    "weakness": "plant-remains",
    "wave_pressure_mpa": 0.2,
    "vertical_velocity_m_s": 0.3,
    "horizontal_velocity_m_s": 0.2,
}


@calculator(
    "sp-93/contour",
    Text("Stability of the contour", "Устойчивость пород на контуре"),
    Text(
        "Stresses around an unsupported extended working, from the rock's weight and, for a "
        "shelter, the ground shock.",
        "Напряжения на контуре незакреплённой протяжённой выработки от веса пород, а для убежища "
        "— и от сейсмовзрывных волн.",
    ),
    clauses="6.12–6.14",
    fields=CONTOUR_FIELDS,
    outputs=CONTOUR_RESULTS,
    example={"purpose": "shelter", **EXAMPLE_OPENING},
)
def contour(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_contour, CONTOUR_FIELDS)
