"""The loosened ground above the roof: a collapse arch, or a disturbed zone (clause 3.3)."""

import numpy as np

from rocknorms.calc import Case, Column, Mask, Notice, Quantity, Sheet, Text, formula
from rocknorms.calc.maths import atan, maximum, tan
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.vsn_49_86.fields import FRICTION_ANGLE, ROCK_FROM_F
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground.pressure_tables import ZONE_TABLE

# The examples round arctan f to a whole degree.
_ROUNDING_DEG = 1

ARCH_SPAN = Text("Span of the collapse arch", "Пролёт свода обрушения")
_DISTURBED_ZONE = Text("Depth of the disturbed zone", "Глубина нарушенной зоны")
_FOR_TABLE_2 = Text("from f_mass 4, to enter Table 2", "при f_mass от 4: оно нужно для табл. 2")

MEASURED_ZONE = Quantity("h_q1", _DISTURBED_ZONE, clause="3.3", unit="m")

TABLE_2_GAP = Notice(
    "table_2_gap",
    Text(
        "Table 2 has no row for f = {f}; the row of the weaker rock is used.",
        "В табл. 2 нет строки для f = {f}; принята строка более слабых пород.",
    ),
    clause="3.3",
    errata=(errata.GAPS,),
)
HIGH_FRICTION = Notice(
    "friction_above_arctan_f",
    Text(
        "The angle of {phi}° exceeds the norm's arctan f_mass, {norm}°, and so lowers the "
        "pressures. It must be the angle of the mass, not of a sample.",
        "Угол {phi}° больше принимаемого по нормам arctg f_mass = {norm}° и снижает давление. Он "
        "должен относиться к массиву, а не к образцу.",
    ),
    clause="3.3",
    errata=(errata.FRICTION,),
)
LOW_ARCH = Notice(
    "arch_lower_than_disturbed_zone",
    Text(
        "The collapse arch is {arch} m high, yet stronger rock of this jointing, at f_mass 4, "
        "would loosen to {depth} m by Table 2. Check the support at f_mass 4 too.",
        "Высота свода обрушения {arch} м, тогда как в более крепких породах той же трещиноватости "
        "при f_mass 4 нарушенная зона по табл. 2 равна {depth} м. Проверьте крепь и при f_mass 4.",
    ),
    clause="3.3",
    errata=(errata.ZONES_DO_NOT_MEET,),
)


@formula("φ", FRICTION_ANGLE.title, clause="3.3", unit="°")
def apparent_friction(f_m: Column) -> Column:
    return atan(f_m)


@formula("b_q", ARCH_SPAN, clause="3.3", number="2", unit="m")
def arch_span(b: Column, h: Column, phi: Column) -> Column:
    return b + 2 * h * tan(45 - phi / 2)


@formula(
    "h_q",
    Text("Height of the collapse arch", "Высота свода обрушения"),
    clause="3.3",
    unit="m",
    errata=(errata.WHICH_STRENGTH,),
)
def arch_height(b_q: Column, f_m: Column) -> Column:
    return b_q / (2 * f_m)


@formula("h_q1", _DISTURBED_ZONE, clause="3.3", number="4", unit="m")
def disturbed_depth(k_a: Column, b: Column) -> Column:
    return k_a * b


@formula(
    "h_q",
    Text("Loosened zone, no less than the thaw", "Нарушенная зона, не менее зоны оттаивания"),
    clause="3.3",
    unit="m",
    errata=(errata.TABLE_2_NOTES,),
)
def zone_in_permafrost(h_q: Column, h_t: Column) -> Column:
    return maximum(h_q, h_t)


def _find_friction_angle(sheet: Sheet, case: Case) -> Column:
    given = case.given("friction_angle_deg")
    phi = sheet.state(apparent_friction.quantity, case.friction_angle_deg, SUPPLIED, given)
    norm = apparent_friction(case.f_mass)
    sheet.warn(HIGH_FRICTION, phi > norm + _ROUNDING_DEG, phi=phi, norm=norm.round(1))
    return sheet.step(apparent_friction, f_m=case.f_mass, where=~given, otherwise=phi)


def find_zone_factor(sheet: Sheet, case: Case) -> Column:
    """k_a of Table 2."""
    sheet.require(case, "jointing", _FOR_TABLE_2)
    f = np.where(case.given("f_sample"), case.f_sample, case.f_mass)
    sheet.warn(TABLE_2_GAP, ((f > 4) & (f < 5)) | ((f > 8) & (f < 10)), f=f)
    return sheet.look_up(ZONE_TABLE, f, case.jointing)


def _compare_with_rock(sheet: Sheet, case: Case, arch: Column) -> None:
    k_a = ZONE_TABLE.read("zone_factor", [np.fmax(case.f_sample, ROCK_FROM_F), case.jointing])
    depth = disturbed_depth(k_a, case.span_m)
    sheet.warn(LOW_ARCH, arch < depth, arch=arch.round(2), depth=depth.round(2))


def find_zone(sheet: Sheet, case: Case, arching: Mask) -> tuple[Column, Column, Column]:
    """The zone's height and, in the rows that arch, its span and the angle of friction."""
    with sheet.only(arching):
        phi = _find_friction_angle(sheet, case)
        span = sheet.step(arch_span, b=case.span_m, h=case.height_m, phi=phi)
        arch = sheet.step(arch_height, b_q=span, f_m=case.f_mass)
        _compare_with_rock(sheet, case, arch)
    measured = case.given("disturbed_zone_m")
    depth = sheet.state(MEASURED_ZONE, case.disturbed_zone_m, SUPPLIED, ~arching & measured)
    with sheet.only(~arching & ~measured):
        if not sheet.idle:
            k_a = find_zone_factor(sheet, case)
            depth = sheet.step(
                disturbed_depth, k_a=k_a, b=case.span_m, where=~measured, otherwise=depth
            )
    height = np.where(arching, arch, depth)
    frozen = case.given("thaw_depth_m")
    height = sheet.step(
        zone_in_permafrost, h_q=height, h_t=case.thaw_depth_m, where=frozen, otherwise=height
    )
    return height, span, phi
