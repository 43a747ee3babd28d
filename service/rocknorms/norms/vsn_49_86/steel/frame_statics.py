"""A hinged frame of two posts, two struts and a cap, held by the ground at its joints (4.12)."""

from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc import Case, Column, Sheet, Text, formula
from rocknorms.calc.maths import atan, cos, maximum, sin, sqrt
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.fields import Loaded
from rocknorms.norms.vsn_49_86.steel.spacing import find_line_loads

MEMBERS = {
    "cap": Text("Cap", "Верхняк"),
    "strut": Text("Strut", "Подкос"),
    "post": Text("Post", "Стойка"),
}
_AT_CAP = Text("At the cap's end", "У конца верхняка")
_AT_POST = Text("At the post's head", "У верха стойки")
_AT_FOOT = Text("At the foot", "В пяте")
_THRUST = Text("Axial force", "Продольная сила")
_REACTION = Text("Ground reaction along the bisector", "Отпор породы по биссектрисе узла")


class Outline(NamedTuple):
    """The lengths of the cap and a post; a strut's run, rise, length and slope."""

    cap: Column
    post: Column
    run: Column
    rise: Column
    strut: Column
    theta: Column


class Statics(NamedTuple):
    """`loaded` holds the middles of the cap, a strut and a post, with the shear at their ends.

    `along` is how much each member's thrust grows from its top to its bottom.
    """

    loaded: Loaded
    along: Column
    cap_reaction: Column
    post_reaction: Column
    foot_vertical: Column
    foot_horizontal: Column


@formula("l_2", Text("Length of a strut", "Длина подкоса"), clause="4.12", unit="m")
def strut_length(x: Column, z: Column) -> Column:
    return sqrt(x**2 + z**2)


@formula("θ", Text("Slope of a strut", "Угол наклона подкоса"), clause="4.12", unit="°")
def strut_slope(x: Column, z: Column) -> Column:
    return atan(z / x)


@formula(
    "P", Text("Vertical load on a joint", "Вертикальная сила в узле"), clause="4.12", unit="kN"
)
def joint_load(g_z: Column, x: Column, w: Column, l_0: Column) -> Column:
    """`x` is the plan, and `l_0` the length, of the two members that meet there."""
    return (g_z * x + w * l_0) / 2


@formula(
    "T", Text("Horizontal load on a joint", "Горизонтальная сила в узле"), clause="4.12", unit="kN"
)
def side_load(g_x: Column, z: Column) -> Column:
    return g_x * z / 2


@formula("N_2", _THRUST, clause="4.12", unit="kN", errata=(errata.FRAME_REACTION,))
def strut_thrust(P_1: Column, T_2: Column, theta: Column) -> Column:
    """The least for which the ground need not pull on either joint."""
    return maximum(P_1 / sin(theta), T_2 / cos(theta))


@formula("R_1", _REACTION, clause="4.12", unit="kN")
def cap_reaction(N_2: Column, P_1: Column, theta: Column) -> Column:
    return (N_2 * sin(theta) - P_1) / cos(theta / 2)


@formula("R_2", _REACTION, clause="4.12", unit="kN")
def post_reaction(N_2: Column, T_2: Column, theta: Column) -> Column:
    return (N_2 * cos(theta) - T_2) / cos(45 - theta / 2)


@formula("N_1", _THRUST, clause="4.12", unit="kN")
def cap_thrust(N_2: Column, T_1: Column, R_1: Column, theta: Column) -> Column:
    return N_2 * cos(theta) + T_1 + R_1 * sin(theta / 2)


@formula("N_3", _THRUST, clause="4.12", unit="kN", errata=(errata.FRAME_FIGURES,))
def post_thrust(N_2: Column, P_2: Column, R_2: Column, theta: Column) -> Column:
    return N_2 * sin(theta) + P_2 + R_2 * sin(45 - theta / 2)


@formula("M", Text("Moment at mid-length", "Момент в середине длины"), clause="4.12", unit="kN·m")
def span_moment(g_z: Column, g_x: Column, w: Column, x: Column, z: Column, l_0: Column) -> Column:
    return (g_z * x**2 + g_x * z**2 + w * l_0 * x) / 8


def describe_outline(sheet: Sheet, case: Case) -> Outline:
    span, height = case.span_m, case.height_m
    cap = np.where(case.given("cap_length_m"), case.cap_length_m, (np.sqrt(2) - 1) * span)
    run = (span - cap) / 2
    usual = np.maximum(height - run, height / 2)
    post = np.where(case.given("post_height_m"), case.post_height_m, usual)
    rise = height - post
    strut, theta = sheet.step(strut_length, x=run, z=rise), sheet.step(strut_slope, x=run, z=rise)
    return Outline(cap, post, run, rise, strut, theta)


def find_statics(sheet: Sheet, case: Case, outline: Outline, mass: float, a: float) -> Statics:
    cap, post, run, rise, strut, theta = outline
    g_z, g_x, w = find_line_loads(sheet, case, mass, a)
    P_1 = sheet.step(joint_load, g_z=g_z, x=cap + run, w=w, l_0=cap + strut, note=_AT_CAP)
    P_2 = sheet.step(joint_load, g_z=g_z, x=run, w=w, l_0=strut + post, note=_AT_POST)
    T_1 = sheet.step(side_load, g_x=g_x, z=rise, note=_AT_CAP)
    T_2 = sheet.step(side_load, g_x=g_x, z=rise + post, note=_AT_POST)
    T_3 = sheet.step(side_load, g_x=g_x, z=post, note=_AT_FOOT)

    N_2 = sheet.step(strut_thrust, P_1=P_1, T_2=T_2, theta=theta, note=MEMBERS["strut"])
    spreads = P_1 * cos(theta) >= T_2 * sin(theta)
    known: dict[str, Any] = {"N_2": N_2, "theta": theta}
    R_1 = sheet.step(cap_reaction, **known, P_1=P_1, where=~spreads, otherwise=0, note=_AT_CAP)
    R_2 = sheet.step(post_reaction, **known, T_2=T_2, where=spreads, otherwise=0, note=_AT_POST)
    N_1 = sheet.step(cap_thrust, **known, T_1=T_1, R_1=R_1, note=MEMBERS["cap"])
    N_3 = sheet.step(post_thrust, **known, P_2=P_2, R_2=R_2, note=MEMBERS["post"])

    shapes = ((cap, 0 * cap, cap), (run, rise, strut), (0 * post, post, post))
    M = np.concatenate(
        [
            sheet.step(span_moment, g_z=g_z, g_x=g_x, w=w, x=x, z=z, l_0=length, note=name)
            for name, (x, z, length) in zip(MEMBERS.values(), shapes, strict=True)
        ]
    )
    lengths = np.concatenate((cap, strut, post))
    loaded = Loaded(M, np.concatenate((N_1, N_2, N_3)), 4 * M / lengths, lengths)
    down_strut = (g_z * run + w * strut) * sin(theta) - g_x * rise * cos(theta)
    along = np.concatenate(([0], down_strut, w * post))
    return Statics(loaded, along, R_1, R_2, N_3 + w * post / 2, T_3)
