"""The frame that stands for a monolithic lining in a given excavation."""

import math
from functools import partial
from typing import NamedTuple

from rocknorms.calc import Case, Column, Notice, Number, Quantity, Refusal, Sheet, Text, formula
from rocknorms.mechanics import PINNED, Frame, Support, arch, ground_load, ring
from rocknorms.mechanics.shapes import Vectors
from rocknorms.norms.fields import POISSON
from rocknorms.norms.vsn_49_86.fields import HEIGHT, REACTION_FROM_F, SPAN, WALL_HEIGHT
from rocknorms.norms.vsn_49_86.linings import errata
from rocknorms.norms.vsn_49_86.linings.concrete_lining import (
    concrete_property,
    self_weight,
)
from rocknorms.norms.vsn_49_86.linings.outline import ARCH_OR_RING, SHORTEST_SIDE_M, Outline
from rocknorms.norms.vsn_49_86.linings.subgrade import (
    SUBGRADE,
    find_backfill_factor,
    foot_subgrade,
    non_circular_subgrade,
)
from rocknorms.norms.vsn_49_86.notices import warn_unused

CLAUSE = "App. 6"
_THINNEST_M = 0.05
_FLATTEST_RISE = 0.1
_LEVEL_M = 1e-3
_FOR_A_RING = Text("for a ring", "для кольца")
_NOT_BELOW_ONE = Text("below f_mass 1", "при f_mass менее 1")
_NOT_COUNTED = Text("Not counted below f_mass 1", "При f_mass менее 1 не учитывается")

SECTION_FIELDS = (
    SPAN,
    HEIGHT,
    ARCH_OR_RING,
    WALL_HEIGHT.but(
        clause="",
        note=Text(
            "From the floor to the springing of a circular roof. Absent, the roof is a "
            "semicircle, or as much of one as the height allows.",
            "От подошвы до пяты кругового свода. Если не задана, свод полуциркульный, насколько "
            "позволяет высота.",
        ),
    ),
)
FOOT_POISSON = POISSON.but(
    title=Text("Poisson's ratio of the ground under the feet", "Коэффициент Пуассона под пятами"),
    default=0.25,
    clause="4.22",
)
SCHEME_FIELDS = (
    Number(
        "thickness_allowance_m",
        Text("Thickness not counted as working", "Часть толщины, не учитываемая в работе"),
        0,
        0.3,
        default=0.1,
        symbol="h_c",
        clause=CLAUSE,
        note=Text(
            "It still weighs. The example of Appendix 6 counts 0.4 m of 0.5 m.",
            "Её вес учитывается. В примере прил. 6 работают 0,4 м из 0,5 м.",
        ),
    ),
    FOOT_POISSON,
)
NO_SUBGRADE = Quantity("K", SUBGRADE, clause="4.4", unit="kN/m³")

NOT_ROUND = Refusal(
    "inconsistent",
    Text("{field} must equal span_m for a ring.", "Для кольца {field} должно быть равно span_m."),
)
BAD_RISE = Refusal(
    "inconsistent",
    Text(
        "{field} leaves the roof a rise of {rise} m, but a circular roof of this span rises "
        "{least} to {most} m.",
        "При таком {field} подъём свода равен {rise} м, а для кругового свода этого пролёта "
        "допустимо от {least} до {most} м.",
    ),
)
NOTHING_LEFT = Refusal(
    "inconsistent",
    Text(
        "{field} leaves under 0.05 m of the thickness of {thickness} m.",
        "За вычетом {field} от толщины {thickness} м остаётся менее 0,05 м.",
    ),
)
FILLS_SECTION = Refusal(
    "inconsistent",
    Text(
        "{field} is too small for a lining {thickness} m thick.",
        "Значение {field} слишком мало для крепи толщиной {thickness} м.",
    ),
)
INFERRED_SCHEME = Notice(
    "scheme_inferred",
    Text(
        "The norm's figure of the frame is missing. The feet are taken as hinged and settling; "
        "this gives greater moments than the norm's example prints.",
        "Расчётной схемы в копии норм нет. Пяты приняты шарнирными и оседающими; моменты при этом "
        "больше напечатанных в примере норм.",
    ),
    clause=CLAUSE,
    errata=(errata.MONOLITHIC_SCHEME,),
)


@formula(
    "h",
    Text("Working thickness", "Рабочая толщина"),
    clause=CLAUSE,
    unit="m",
    errata=(errata.MONOLITHIC_SCHEME,),
)
def working_thickness(h_k: Column, h_c: Column) -> Column:
    return h_k - h_c


@formula("E_k", Text("Modulus of the lining", "Модуль упругости крепи"), clause=CLAUSE, unit="MPa")
def lining_modulus(E_b: Column) -> Column:
    return 0.7 * E_b


class Lining(NamedTuple):
    """`side_share` is the horizontal pressure over the vertical, which grow together."""

    outline: Outline
    thickness: float
    modulus: float
    subgrade: float
    foot: Support | None
    weight: float
    side_share: float

    def frame(self, elements: int) -> Frame:
        axial = 1000 * self.modulus * self.thickness
        feet = {0: self.foot, -1: self.foot} if self.foot else {}
        return Frame(
            self.outline(elements), axial, axial * self.thickness**2 / 12, self.subgrade, feet
        )

    def loads(self, frame: Frame) -> tuple[Vectors, Vectors]:
        """The self weight, and the ground's load for 1 kPa of vertical pressure."""
        return ground_load(frame.axis, weight=self.weight), ground_load(
            frame.axis, 1, self.side_share
        )


def check_section(sheet: Sheet, case: Case) -> None:
    is_ring, span = case.shape.is_("ring"), case.span_m
    warn_unused(sheet, case, "wall_height_m", _FOR_A_RING, is_ring)
    sheet.refuse(NOT_ROUND, "height_m", is_ring & (abs(case.height_m - span) > _LEVEL_M))
    rise, least, most = _rise(case), _FLATTEST_RISE * span, span / 2
    field = "wall_height_m" if case.given("wall_height_m")[0] else "height_m"
    misfit = ~is_ring & ((rise < least - _LEVEL_M) | (rise > most + _LEVEL_M))
    sheet.refuse(BAD_RISE, field, misfit, rise=rise, least=least, most=most)


def describe_lining(sheet: Sheet, case: Case, h_k: Column) -> Lining:
    h = sheet.step(working_thickness, h_k=h_k, h_c=case.thickness_allowance_m)
    sheet.refuse(NOTHING_LEFT, "thickness_allowance_m", h < _THINNEST_M - 1e-9, thickness=h_k)
    sheet.refuse(FILLS_SECTION, "height_m", case.height_m < 2 * h_k, thickness=h_k)
    sheet.gate()
    E_k = sheet.step(lining_modulus, E_b=concrete_property(sheet, case, "modulus_mpa"))
    g = sheet.step(self_weight, h_k=h_k, rho=case.concrete_density_t_m3)
    K_0 = case.specific_subgrade_n_cm3
    if case.f_mass[0] < REACTION_FROM_F:
        warn_unused(sheet, case, "backfill_factor", _NOT_BELOW_ONE, sheet.active)
        K = sheet.state(NO_SUBGRADE, 0, _NOT_COUNTED)
    else:
        beta = find_backfill_factor(sheet, case)
        K = sheet.step(non_circular_subgrade, K_0=K_0, beta=beta, b=case.span_m)
    sheet.result(working_thickness_m=h, subgrade_kn_m3=K)

    outline: Outline = partial(ring, (case.span_m[0] - h_k[0]) / 2)
    foot = None
    if case.shape.is_("arch")[0]:
        sheet.warn(INFERRED_SCHEME)
        radius, walls, angle = arch_axis(case, h_k[0])
        outline = partial(arch, radius, walls, half_angle_deg=angle)
        foot = find_foot(sheet, case, h_k)
    side_share = case.design_horizontal_kpa[0] / case.design_vertical_kpa[0]
    return Lining(outline, h[0], E_k[0], K[0], foot, g[0], side_share)


def find_foot(sheet: Sheet, case: Case, h_k: Column) -> Support:
    """A hinge that settles by clause 4.22; at K₀ = 0, a rigid one."""
    K_0 = case.specific_subgrade_n_cm3
    if not K_0[0]:
        return PINNED
    K_foot = sheet.step(foot_subgrade, K_0=K_0, nu=case.poisson, b_op=h_k)
    sheet.result(foot_subgrade_kn_m3=K_foot)
    return Support(math.inf, K_foot[0] * h_k[0])


def _rise(case: Case) -> float:
    height, walls = float(case.height_m[0]), float(case.wall_height_m[0])
    return min(height, case.span_m[0] / 2) if math.isnan(walls) else height - walls


def arch_axis(case: Case, thickness: float) -> tuple[float, float, float]:
    """Radius, walls and half angle of an axis half the thickness inside the excavation."""
    half_span, height = case.span_m[0] / 2, case.height_m[0]
    rise = min(_rise(case), half_span)
    outer = (half_span**2 + rise**2) / (2 * rise)
    radius, centre = outer - thickness / 2, height - outer
    angle = math.asin(min((half_span - thickness / 2) / radius, 1))
    walls = centre + radius * math.cos(angle)
    if walls < SHORTEST_SIDE_M:
        walls, angle = 0, math.acos(-centre / radius)
    return radius, walls, round(math.degrees(angle), 4)
