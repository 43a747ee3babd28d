"""Protosenya's method on the intervals of a shaft, with a ring sized for its own load."""

import numpy as np

from rocknorms.calc import Case, Check, Column, Indices, Notice, Quantity, Refusal, Sheet, Text
from rocknorms.calc.roots import find_root
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.borehole.points import points_at
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.protosenya import lining
from rocknorms.norms.protosenya.ground import Ground, describe_ground, find_wall_state
from rocknorms.norms.sp_91.stability import JUNCTION_ZONE_M

# From the least concrete that either norm allows.
_TRIALS_M = np.linspace(0.2, PROVIDED_THICKNESS.high, 141)
_NEEDED = (
    "poisson",
    "cohesion_mpa",
    "friction_angle_deg",
    "lining_modulus_mpa",
    "lining_poisson",
)
_RING_FIELDS = (
    "inner_radius_m",
    "lining_modulus_mpa",
    "lining_poisson",
    "ring_formula",
    "material_strength_mpa",
)
_FOR_THE_METHOD = Text("for Protosenya's method", "для метода Протосени")

THICKNESS = Quantity("d", Text("Thickness of the ring", "Толщина кольца"), clause="2", unit="m")
_THINNEST = Text(
    "The thinnest from 0.2 m that carries its own load",
    "Наименьшая от 0,2 м, при которой кольцо несёт свою нагрузку",
)
SOME_RING = Check(
    "material",
    Text("A ring of up to 3 m carries its load", "Кольцо толщиной до 3 м несёт свою нагрузку"),
    clause="2",
    unit="MPa",
)
NOT_A_PLAIN_RING = Refusal(
    "out_of_scope",
    Text(
        "Protosenya's load is for a closed, solid ring in bedrock: not for a collar, an "
        "opening or tubbing.",
        "Метод Протосени относится к замкнутому сплошному кольцу в коренных породах, а не к "
        "устью, проёму или тюбингам.",
    ),
    "2",
)
NO_RING = Notice(
    "no_thickness_suffices",
    Text(
        "No ring of 0.2 to 3 m of this material carries its own load. The load and the strength "
        "required are those of the thinnest.",
        "Ни одно кольцо толщиной 0,2–3 м из этого материала не несёт свою нагрузку. Нагрузка и "
        "требуемое сопротивление даны для самого тонкого.",
    ),
    clause="2",
)
LEFT_OUT = Notice(
    "not_in_uniform_load",
    Text(
        "Protosenya's load takes no account of the water or the junction here.",
        "В нагрузке по Протосене не учтены имеющиеся здесь вода или сопряжение.",
    ),
    clause="2",
)


def design_intervals(sheet: Sheet, log: Log, intervals: Intervals) -> None:
    """The load grows with the overburden, so each interval is designed at its bottom."""
    case = points_at(Sheet(len(intervals)), log, intervals, intervals.bottom)
    z, R = case.junction_distance_m, case.material_strength_mpa
    plain = ~(case.in_collar | (z == 0) | case.lining.is_("tubbing"))
    sheet.refuse(NOT_A_PLAIN_RING, "lining", ~plain)
    sheet.gate()
    for name in _NEEDED:
        sheet.require(case, name, _FOR_THE_METHOD)
    case = case.with_(
        inner_radius_m=case.diameter_m / 2,
        face_distance_m=np.nan_to_num(case.face_distance_m),
    )
    ground = describe_ground(sheet, case)
    k_l = lining.find_face_factor(sheet, case)
    sheet.gate()

    least = _thinnest_ring(case, ground, k_l)
    possible = ~np.isnan(least)
    sheet.state(THICKNESS, least, _THINNEST, possible)
    sheet.warn(NO_RING, ~possible)
    sheet.warn(LEFT_OUT, (case.water_pressure_kpa > 0) | (z <= JUNCTION_ZONE_M))
    P, stress = _load_ring(sheet, case, ground, k_l, np.fmax(least, _TRIALS_M[0]))
    sheet.check(SOME_RING, stress, R, ~possible)
    sheet.result(design_depth_m=intervals.bottom, max_load_kpa=1000 * P)
    sheet.result(possible, thickness_m=least)
    sheet.result(~possible, required_strength_mpa=stress)

    # A thicker ring draws more load, so the provided one is checked under its own.
    with sheet.only(case.given("provided_thickness_m")):
        if not sheet.idle:
            provided = sheet.part(label=Text("Provided ring", "Принятое кольцо"))
            _, stress = _load_ring(provided, case, ground, k_l, case.provided_thickness_m)
            sheet.check(lining.LINING_STRESS, stress, R)
            sheet.result(required_strength_mpa=stress)


def _load_ring(
    sheet: Sheet, case: Case, ground: Ground, k_l: Column, thickness: Column
) -> tuple[Column, Column]:
    case = case.with_(outer_radius_m=case.inner_radius_m + thickness)
    P = lining.find_load(sheet, case, ground, k_l)
    find_wall_state(sheet, ground, P, case.outer_radius_m, blame="face_distance_m")
    return P, lining.find_lining_stress(sheet, case, P)


def _thinnest_ring(case: Case, ground: Ground, k_l: Column) -> Column:
    """NaN where none will do. A ring holds if the ground rests before the ring is crushed."""
    rings = Case(len(case), {name: getattr(case, name) for name in _RING_FIELDS})

    def overrun(rows: Indices, thickness: Column) -> Column:
        ring, at = rings[rows], ground.take(rows)
        R_1 = ring.inner_radius_m + thickness
        crushing = ring.material_strength_mpa / lining.lining_stress(1, ring.inner_radius_m, R_1)
        allowed = crushing * lining.find_compliance(ring, R_1) * k_l[rows]
        return at.displacement(np.minimum(crushing, at.sigma_0)) - allowed

    rows, count = np.arange(len(case)), len(_TRIALS_M)
    holds = overrun(np.repeat(rows, count), np.tile(_TRIALS_M, len(rows))).reshape(-1, count) <= 0
    first = holds.argmax(axis=1)
    between = find_root(lambda d: overrun(rows, d), _TRIALS_M[first - 1], _TRIALS_M[first])
    return np.where(holds[:, 0], _TRIALS_M[0], np.where(first > 0, between, np.nan))
