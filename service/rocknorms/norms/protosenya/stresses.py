"""Stresses and displacement along a radius (formulas 11, 12, 14 and 20)."""

from typing import Any

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Indices,
    Number,
    Numbers,
    Output,
    Part,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import cot, ln, sin
from rocknorms.norms.alternatives import either, warn_unused
from rocknorms.norms.interaction_fields import LINING_MODULUS, LINING_POISSON, RING_FORMULA
from rocknorms.norms.protosenya import errata, lining
from rocknorms.norms.protosenya.ground import (
    GROUND_FIELDS,
    WALL_RESULTS,
    Ground,
    describe_ground,
    find_wall_state,
)
from rocknorms.norms.protosenya.lining_load import EXAMPLE, FACE_FIELDS

_POINTS = 25
_POINTS_IN_ZONE = 8
_REACH_IN_PLASTIC_RADII = 5

_RADIAL = Text("Radial stress", "Радиальное напряжение")
_HOOP = Text("Hoop stress", "Тангенциальное напряжение")
_DISPLACEMENT = Text("Displacement towards the shaft", "Смещение к стволу")
_LOAD_IS_GIVEN = Text("with load_mpa", "при заданном load_mpa")
_LINING_FIELDS = tuple(
    field.but(optional=True) for field in (lining.INNER_RADIUS, LINING_MODULUS, LINING_POISSON)
)

OVER_FAR_STRESS = Refusal(
    "out_of_scope",
    Text(
        "{field} must not exceed the horizontal stress in the ground, {stress} MPa.",
        "{field} не должно превышать горизонтальное напряжение в массиве, {stress} МПа.",
    ),
    "1",
)


@formula("σ_r", _RADIAL, clause="2", number="12", unit="MPa")
def radial_in_zone(P: Column, K: Column, rho: Column, r: Column, alpha: Column) -> Column:
    return (P + K * cot(rho)) * r**alpha - K * cot(rho)


@formula("σ_θ", _HOOP, clause="2", number="12", unit="MPa")
def hoop_in_zone(P: Column, K: Column, rho: Column, r: Column, alpha: Column) -> Column:
    return (P + K * cot(rho)) * (1 + sin(rho)) / (1 - sin(rho)) * r**alpha - K * cot(rho)


@formula("σ_r", _RADIAL, clause="2", number="12", unit="MPa", errata=(errata.NO_FRICTION,))
def radial_without_friction(P: Column, K: Column, r: Column) -> Column:
    return P + 2 * K * ln(r)


@formula("σ_θ", _HOOP, clause="2", number="12", unit="MPa", errata=(errata.NO_FRICTION,))
def hoop_without_friction(P: Column, K: Column, r: Column) -> Column:
    return P + 2 * K * (1 + ln(r))


@formula("σ_r", _RADIAL, clause="2", number="11", unit="MPa", errata=(errata.FORMULA_11,))
def radial_outside(sigma_0: Column, m: Column, tau_0: Column, r_0: Column, r: Column) -> Column:
    return sigma_0 - (1 + m) * tau_0 * (r_0 / r) ** (2 / (1 + m))


@formula("σ_θ", _HOOP, clause="2", number="11", unit="MPa", errata=(errata.FORMULA_11,))
def hoop_outside(sigma_0: Column, m: Column, tau_0: Column, r_0: Column, r: Column) -> Column:
    return sigma_0 + (1 - m) * tau_0 * (r_0 / r) ** (2 / (1 + m))


@formula("σ_r", _RADIAL, clause="3", number="20", unit="MPa")
def radial_before_yield(sigma_0: Column, P: Column, m: Column, r: Column) -> Column:
    return sigma_0 - (sigma_0 - P) * r ** (-2 / (1 + m))


@formula("σ_θ", _HOOP, clause="3", number="20", unit="MPa", errata=(errata.FORMULA_20,))
def hoop_before_yield(sigma_0: Column, P: Column, m: Column, r: Column) -> Column:
    return sigma_0 + (1 - m) / (1 + m) * (sigma_0 - P) * r ** (-2 / (1 + m))


@formula("u_r", _DISPLACEMENT, clause="2", number="14", unit="mm")
def displacement_at(u: Column, R_1: Column, r: Column) -> Column:
    return 1000 * u * R_1 / r


def _radii(case: Case, r_0: Column) -> tuple[Column, Indices]:
    """Each point's radius and row: the caller's radii, or else some that include r₀."""
    asked = case.radius_ratios
    free = np.flatnonzero(~case.given("radius_ratios"))
    row, position = np.repeat(free, _POINTS), np.tile(np.arange(_POINTS), len(free))
    edge = r_0[row]
    in_zone = np.where(edge > 1, _POINTS_IN_ZONE, 0)
    beyond = edge * _REACH_IN_PLASTIC_RADII ** ((position - in_zone) / (_POINTS - 1 - in_zone))
    chosen = np.where(position < in_zone, 1 + (edge - 1) * position / _POINTS_IN_ZONE, beyond)
    rows = np.append(asked.owner, row)
    order = np.argsort(rows, kind="stable")
    return np.append(asked.values, chosen)[order], rows[order]


def _trace(sheet: Sheet, case: Case, ground: Ground, P: Column, r_0: Column, u: Column) -> Part:
    r, row = _radii(case, r_0)
    points = sheet.part(row, lambda i: Text("r = {r}", "r = {r}").fill(r=round(float(r[i]), 4)))
    at, P, r_0, R_1 = ground.take(row), P[row], r_0[row], case.outer_radius_m[row]
    yielded = at.P_cr > P
    plastic = yielded & (r <= r_0)
    zone: dict[str, Any] = {"P": P, "K": at.K}
    far: dict[str, Any] = {"sigma_0": at.sigma_0, "m": at.m}
    for where, radial, hoop, known in (
        (
            plastic & ~at.frictionless,
            radial_in_zone,
            hoop_in_zone,
            zone | {"rho": at.rho, "alpha": at.alpha},
        ),
        (plastic & at.frictionless, radial_without_friction, hoop_without_friction, zone),
        (yielded & ~plastic, radial_outside, hoop_outside, far | {"tau_0": at.tau_0, "r_0": r_0}),
        (~yielded, radial_before_yield, hoop_before_yield, far | {"P": P}),
    ):
        with points.only(where):
            points.result(
                radial_stress_mpa=points.step(radial, **known, r=r),
                hoop_stress_mpa=points.step(hoop, **known, r=r),
            )
    moved = points.step(displacement_at, u=u[row], R_1=R_1, r=r)
    points.result(radius_ratio=r, radius_m=r * R_1, displacement_mm=moved, plastic=plastic)
    return points


@calculator(
    "protosenya/stresses",
    Text("Stresses around a shaft", "Напряжения вокруг ствола"),
    Text(
        "Radial and hoop stress and displacement along a radius, under a given load or under "
        "that of a given lining.",
        "Радиальные и тангенциальные напряжения и смещения вдоль радиуса при заданной нагрузке "
        "или при заданной крепи.",
    ),
    clauses="1–3",
    fields=(
        *GROUND_FIELDS,
        lining.OUTER_RADIUS,
        Number(
            "load_mpa",
            lining.LOAD_RESULT.title,
            0,
            300,
            optional=True,
            symbol="P",
            note=Text("In place of the next three fields.", "Вместо трёх следующих полей."),
        ),
        *_LINING_FIELDS,
        *FACE_FIELDS,
        RING_FORMULA,
        Numbers(
            "radius_ratios",
            Text("Radii of the points, over the wall's", "Безразмерные радиусы точек"),
            1,
            1000,
            optional=True,
            min_items=1,
            max_items=100,
            note=Text(
                "Absent, 25 points from the wall to five plastic radii.",
                "Если не заданы — 25 точек от контура до пяти радиусов предельной области.",
            ),
        ),
    ),
    outputs=(
        lining.LOAD_RESULT,
        *WALL_RESULTS,
        Output(
            "profile",
            Text("Points along the radius", "Точки вдоль радиуса"),
            "list",
            note=Text("Compression is positive.", "Сжатие положительно."),
            items=(
                Output("radius_m", Text("Radius", "Радиус")),
                Output(
                    "radius_ratio",
                    Text("Radius over the wall's", "Безразмерный радиус"),
                    symbol="r",
                ),
                Output("radial_stress_mpa", _RADIAL, symbol="σ_r"),
                Output("hoop_stress_mpa", _HOOP, symbol="σ_θ"),
                Output("displacement_mm", _DISPLACEMENT, symbol="u_r"),
                Output("plastic", Text("In the plastic zone", "В предельной области"), "flag"),
            ),
        ),
    ),
    example=EXAMPLE,
    max_rows=5000,
)
def stresses(sheet: Sheet, case: Case) -> None:
    ground, P = describe_ground(sheet, case), case.load_mpa
    given = either(sheet, case, "load_mpa", *(field.name for field in _LINING_FIELDS))
    sheet.refuse(OVER_FAR_STRESS, "load_mpa", ground.sigma_0 < P, stress=ground.sigma_0)
    with sheet.only(~given):
        if not sheet.idle:
            k_l = lining.find_face_factor(sheet, case)
            P = np.where(given, P, lining.find_load(sheet, case, ground, k_l))
    with sheet.only(given):
        _warn_of_lining_options(sheet, case)
    sheet.gate()
    r_0, u = find_wall_state(
        sheet,
        ground,
        P,
        case.outer_radius_m,
        lambda i: "load_mpa" if given[i] else "face_distance_m",
    )
    sheet.result(load_mpa=P, profile=_trace(sheet, case, ground, P, r_0, u))


def _warn_of_lining_options(sheet: Sheet, case: Case) -> None:
    for name, changed in (
        ("face_distance_m", case.face_distance_m > 0),
        ("face_decay_per_m", case.given("face_decay_per_m")),
        ("ring_formula", case.ring_formula.is_("plane-strain")),
    ):
        warn_unused(sheet, lining.UNUSED_INPUT, case, [name], _LOAD_IS_GIVEN, changed)
