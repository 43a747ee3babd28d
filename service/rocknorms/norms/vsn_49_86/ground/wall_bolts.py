"""Bolts that hold a wall higher than 6 m (clause 4.7; Appendix 2, IV)."""

from dataclasses import replace

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Mask,
    Notice,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import ceil, cos, floor, maximum, sin
from rocknorms.norms.vsn_49_86.fields import HIGH_WALL_M, ROCK_FROM_F
from rocknorms.norms.vsn_49_86.ground import bar, errata, pattern, sliding
from rocknorms.norms.vsn_49_86.ground.sliding import CLAUSE
from rocknorms.norms.vsn_49_86.ground.wall_fields import MOST_BOLTS, WALL_FIELDS
from rocknorms.norms.vsn_49_86.notices import warn_unused

_CALCULATED = Text("Bolts up one wall, by calculation", "Число анкеров по высоте стены по расчёту")
_COUNT = Text("Bolts up one wall", "Число анкеров по высоте стены")
_EMBEDMENT = Text("Embedment beyond the slip plane", "Заглубление за плоскость скольжения")
_LONGEST = Text("Length of the longest bolt", "Длина самого длинного анкера")
_PRISM_ONLY = Text("Null for a block.", "Null для блока.")
_IF_BOLTED = Text("Null if the wall needs none.", "Null, если расчётные анкеры не нужны.")

_RESULTS = (
    Output(
        "slip_plane",
        Text("Slip plane", "Плоскость скольжения"),
        "choice",
        options={"joints": Text("joints", "по трещинам"), "mass": Text("mass", "по массиву")},
    ),
    Output("slip_angle_deg", sliding.SLIP_ANGLE, symbol="θ"),
    Output("block_weight_kn_m", sliding.WEIGHT, symbol="G"),
    Output("surcharge_kn_m", sliding.SURCHARGE, nullable=True, symbol="P", note=_PRISM_ONLY),
    Output("cohesion_force_kn_m", sliding.COHESION_FORCE, symbol="C_0"),
    Output("roof_thrust_kn_m", sliding.THRUST, nullable=True, symbol="N_0", note=_PRISM_ONLY),
    Output("sliding_force_kn_m", sliding.SLIDING_FORCE, symbol="T"),
    Output("calculated_bolts_per_row", _CALCULATED, symbol="n_1"),
    Output(
        "bolts_per_row",
        _COUNT,
        "integer",
        note=Text(
            "Zero: the wall is bolted as the roof is.", "Ноль: стена крепится так же, как свод."
        ),
    ),
    *(result.but(note=_IF_BOLTED) for result in bar.BAR_RESULTS),
    Output("embedment_m", _EMBEDMENT, nullable=True, symbol="Δl_a", note=_IF_BOLTED),
    Output("length_m", _LONGEST, nullable=True, symbol="l_a", note=_IF_BOLTED),
    Output(
        "bolts",
        Text("Bolts of one row", "Анкеры одного ряда"),
        "list",
        note=Text(
            "Spread evenly up the block: as many as are provided, or else needed.",
            "Равномерно по высоте блока: принятое число, а без него — требуемое.",
        ),
        items=(
            Output("height_m", Text("Height above the floor", "Высота от подошвы"), symbol="y"),
            Output("length_m", pattern.LENGTH_TITLE, symbol="l_a"),
        ),
    ),
)

BOLT_ANGLE = Quantity(
    "ρ_a",
    Text("Angle of the bolts to the slip plane", "Угол наклона анкеров к плоскости скольжения"),
    clause=CLAUSE,
    unit="°",
)
COUNT = Check("bolts_per_row", _COUNT, clause=CLAUSE)
LENGTH = replace(pattern.LENGTH, clause=CLAUSE)
TOO_LOW = Refusal(
    "out_of_scope",
    Text(
        "{field} is {value} m. Walls up to 6 m are bolted as the roof is: use vsn-49-86/bolts.",
        "Поле {field} равно {value} м. Стены до 6 м крепятся так же, как свод: используйте "
        "vsn-49-86/bolts.",
    ),
    "4.7",
)
TOO_WEAK = Refusal(
    "out_of_scope",
    Text(
        "{field} is {value}, but the method is for f_mass above 4.",
        "Поле {field} равно {value}, а методика дана для f_mass более 4.",
    ),
    CLAUSE,
)
BLOCK_ABOVE_WALL = Refusal(
    "inconsistent",
    Text("{field} exceeds wall_height_m.", "Поле {field} больше, чем wall_height_m."),
)
CROWDED = Notice(
    "bolts_closer_than_1_m",
    Text(
        "The bolts stand {gap} m apart, closer than the 1 m of clause 4.5, so the wall cannot "
        "pass. Take fewer and stronger bolts (clause 4.6).",
        "Шаг анкеров {gap} м меньше допускаемого п. 4.5 (1 м), поэтому крепь стены не может быть "
        "принята. Поставьте меньше анкеров большей несущей способности (п. 4.6).",
    ),
    clause="4.6",
    errata=(errata.LEAST_SPACING,),
)
_WHERE_SLIDING = Text("where the wall slides", "при положительной сдвигающей силе")


@formula("n_1", _CALCULATED, clause=CLAUSE, number="10")
def bolts_needed(T: Column, a: Column, N_a: Column, rho_a: Column) -> Column:
    return maximum(T, 0) * a / (N_a * (cos(rho_a) + 0.6 * sin(rho_a)))


@formula("Δl_a", _EMBEDMENT, clause=CLAUSE, number="11", unit="m")
def embedment(N_a: Column, d_a: Column, R_ps: Column, d_c: Column, R_nc: Column) -> Column:
    """kN over mm·MPa comes out in metres."""
    return maximum(maximum(0.4 * N_a / (d_a * R_ps), 0.4 * N_a / (d_c * R_nc)), 0.5)


@formula(
    "l_a",
    _LONGEST,
    clause=CLAUSE,
    unit="m",
    errata=(errata.WALL_SCHEMES,),
    symbols={"beyond": "Δl_a"},
)
def length_at(y: Column, theta: Column, rho_a: Column, beyond: Column) -> Column:
    """By the law of sines, for a bolt `y` above the plane's outcrop."""
    return y * cos(theta) / sin(rho_a) + beyond


def _check_scope(sheet: Sheet, case: Case, block: Mask) -> None:
    walls, f = case.wall_height_m, case.f_mass
    sheet.refuse(TOO_LOW, "wall_height_m", walls <= HIGH_WALL_M, value=walls)
    sheet.refuse(TOO_WEAK, "f_mass", f <= ROCK_FROM_F, value=f)
    sheet.refuse(BLOCK_ABOVE_WALL, "block_height_m", case.block_height_m > walls)
    for field in ("block_height_m", "block_weight_kn_m"):
        warn_unused(sheet, case, field, Text("for a prism", "в схеме prism"), ~block)
    for field in (*sliding.ROOF_FIELDS, "disturbed_zone_m", "thaw_depth_m"):
        warn_unused(sheet, case, field, Text("for a block", "в схеме block"), block)


def _review_spacing(sheet: Sheet, case: Case, h: Column, count: Column) -> None:
    """Clause 4.6 is written for the roof, so a closer pattern is not failed; nor is it passed."""
    gap = np.minimum(case.spacing_m, np.where(count > 1, h / count, np.inf))
    sheet.warn(CROWDED, gap < pattern.LEAST_SPACING_M, gap=floor(100 * gap) / 100)
    sheet.withhold_pass(gap < pattern.LEAST_SPACING_M)


def _find_embedment(sheet: Sheet, case: Case) -> Column:
    """NaN where no bar carries the bolt's capacity."""
    for field in ("bar_bond_mpa", "rock_bond_mpa"):
        sheet.require(case, field, _WHERE_SLIDING)
    d = bar.size_bar(sheet, case, case.bolt_capacity_kn)
    with sheet.only(found := ~np.isnan(d)):
        least = sheet.step(bar.least_hole, d=d, Delta=bar.CEMENT_CLEARANCE_MM)
        drilled = case.given("hole_diameter_mm")
        sheet.check(bar.HOLE, least, case.hole_diameter_mm, drilled)
        beyond = sheet.step(
            embedment,
            N_a=case.bolt_capacity_kn,
            d_a=d,
            R_ps=case.bar_bond_mpa,
            d_c=np.where(drilled, case.hole_diameter_mm, least),
            R_nc=case.rock_bond_mpa,
        )
        sheet.result(embedment_m=beyond)
    return np.where(found, beyond, np.nan)


@calculator(
    "vsn-49-86/wall-bolts",
    Text("Bolts in high walls", "Анкерная крепь высоких стен"),
    Text(
        "The force that slides a prism or an undercut block out of a wall higher than 6 m, and the "
        "number and lengths of the bolts that hold it.",
        "Сдвигающая сила для призмы или подсечённого блока в стене выше 6 м, число и длины "
        "удерживающих анкеров.",
    ),
    clauses="3.6, 4.7, App. 2, IV",
    fields=WALL_FIELDS,
    outputs=_RESULTS,
    example={
        "span_m": 12,
        "wall_height_m": 10,
        "density_t_m3": 2.6,
        "f_mass": 6,
        "jointing": "medium",
        "joint_dip_deg": 65,
        "joint_friction_angle_deg": 40,
        "cohesion_kpa": 80,
        "spacing_m": 1.5,
        "bolt_capacity_kn": 150,
        "bar_bond_mpa": 3,
        "rock_bond_mpa": 1.5,
        "provided_bolts_per_row": 7,
    },
    max_rows=5000,
)
def wall_bolts(sheet: Sheet, case: Case) -> None:
    block = case.scheme.is_("block")
    _check_scope(sheet, case, block)
    theta, phi_0 = sliding.find_slip_plane(sheet, case, block)
    sheet.gate()
    h = np.where(block & case.given("block_height_m"), case.block_height_m, case.wall_height_m)
    T = sliding.find_sliding_force(sheet, case, block, h, theta, phi_0)
    rho_a = sheet.choose(
        BOLT_ANGLE,
        (case.given("bolt_angle_deg"), case.bolt_angle_deg, Text("As given", "По заданию")),
        (True, theta, Text("Level bolts", "Анкеры горизонтальны")),
    )
    n_1 = sheet.step(bolts_needed, T=T, a=case.spacing_m, N_a=case.bolt_capacity_kn, rho_a=rho_a)
    needed, provided = ceil(n_1), case.given("provided_bolts_per_row")
    sheet.result(calculated_bolts_per_row=n_1, bolts_per_row=needed)
    most = np.where(provided, case.provided_bolts_per_row, MOST_BOLTS)
    sheet.check(COUNT, n_1, most, provided | (needed > MOST_BOLTS))
    warn_unused(sheet, case, "provided_length_m", Text("if T ≤ 0", "при T ≤ 0"), needed == 0)

    count = np.where(provided & (most > 0), most, needed)
    with sheet.only(needed > 0):
        _review_spacing(sheet, case, h, count)
        beyond = _find_embedment(sheet, case)
    with sheet.only(placed := (needed > 0) & ~np.isnan(beyond)):
        top = h * (1 - 0.5 / count)
        longest = sheet.step(length_at, y=top, theta=theta, rho_a=rho_a, beyond=beyond)
        sheet.result(length_m=longest)
        sheet.check(LENGTH, longest, case.provided_length_m, case.given("provided_length_m"))

    listed = np.where(placed & (count <= MOST_BOLTS), count, 0).astype(np.intp)
    owner = np.repeat(np.arange(sheet.size), listed)
    y = h[owner] * (np.arange(len(owner)) - owner.searchsorted(owner) + 0.5) / count[owner]
    row = sheet.part(owner)
    row.result(
        height_m=(case.wall_height_m - h)[owner] + y,
        length_m=length_at(y, theta[owner], rho_a[owner], beyond[owner]),
    )
    sheet.result(bolts=row)
