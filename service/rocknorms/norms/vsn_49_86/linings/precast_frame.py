"""The hinged frame that stands for precast support: a ring, or an arch on walls (4.16, 4.22)."""

from functools import partial
from typing import NamedTuple

from rocknorms.calc import Case, Column, Quantity, Sheet, Text, formula
from rocknorms.calc.fault import MISSING_HERE
from rocknorms.calc.maths import pi
from rocknorms.mechanics import Support, arch, ring
from rocknorms.norms.vsn_49_86.fields import HEIGHT, SPAN
from rocknorms.norms.vsn_49_86.linings.monolithic_frame import (
    FILLS_SECTION,
    FOOT_POISSON,
    SECTION_FIELDS,
    arch_axis,
    check_section,
    find_foot,
)
from rocknorms.norms.vsn_49_86.linings.outline import ARCH_OR_RING, HINGES, Outline, read_hinges
from rocknorms.norms.vsn_49_86.linings.subgrade import (
    circular_subgrade,
    find_backfill_factor,
    non_circular_subgrade,
)

_CLAUSE = "App. 5"
_JOINTS_OF_A_RING = [30, 90, 150]
_SPRINGING_DEG = 90
_AT_THE_SPRINGING_DEG = 1

RADIUS_TITLE = Text("Radius of the axis", "Радиус оси")
_LENGTH = Text("Length of the axis", "Длина оси")
_FOR_AN_ARCH = Text("for an arch", "для свода")
_NO_EXAMPLE = Text(
    "for an arch: its joints are those of the segments chosen",
    "для свода: положение стыков зависит от выбранных блоков",
)
_INSIDE = Text("Half the thickness inside the outline", "На половину толщины внутрь от контура")

SHAPE_FIELDS = (
    SPAN.but(title=Text("Span or diameter of the excavation", "Пролёт или диаметр выработки")),
    ARCH_OR_RING.but(default="ring"),
    HEIGHT.but(optional=True, note=Text("Needed for an arch.", "Нужна для свода.")),
    SECTION_FIELDS[-1],
    HINGES.but(
        title=Text("Joints, from the crown", "Стыки, угол от замка"),
        optional=False,
        default=_JOINTS_OF_A_RING,
        note=Text(
            "Each is mirrored. The default is the ring of Appendix 5. An arch needs its own, up "
            "to 90°; any beyond the end of its roof lies at the springing. Its feet are hinged.",
            "Каждый повторяется симметрично. По умолчанию — кольцо из прил. 5. Для свода задаются "
            "свои, до 90°; стык за концом дуги считается лежащим в пяте свода. Опоры шарнирные.",
        ),
    ),
    FOOT_POISSON,
)
_ROOF_RADIUS = Quantity("r", RADIUS_TITLE, clause="4.16", unit="m")


class Segments(NamedTuple):
    """Metres and kN/m³. `centre` is the height of the centre of the ring or the roof."""

    outline: Outline
    feet: dict[int, Support]
    subgrade: Column
    centre: float
    length: Column


@formula("r", RADIUS_TITLE, clause=_CLAUSE, unit="m")
def axis_radius(b: Column, h_k: Column) -> Column:
    return (b - h_k) / 2


@formula("s", _LENGTH, clause=_CLAUSE, unit="m")
def circumference(r: Column) -> Column:
    return 2 * pi * r


@formula("s", _LENGTH, clause="4.16", unit="m")
def arch_length(r: Column, alpha: float, h_w: float) -> Column:
    return pi * r * alpha / 90 + 2 * h_w


def check_shape(sheet: Sheet, case: Case) -> None:
    is_arch = case.shape.is_("arch")
    sheet.require(case, "height_m", _FOR_AN_ARCH, is_arch)
    by_default = case.hinges_deg.of_row(0) == _JOINTS_OF_A_RING
    sheet.refuse(MISSING_HERE, "hinges_deg", is_arch & by_default, reason=_NO_EXAMPLE)
    check_section(sheet, case)


def describe_segments(sheet: Sheet, case: Case, h_k: Column) -> Segments:
    return (_arch if case.shape.is_("arch")[0] else _ring)(sheet, case, h_k)


def _ring(sheet: Sheet, case: Case, h_k: Column) -> Segments:
    hinges = read_hinges(sheet, case)
    r = sheet.step(axis_radius, b=case.span_m, h_k=h_k)
    K_0, beta = case.specific_subgrade_n_cm3, find_backfill_factor(sheet, case)
    K = sheet.step(circular_subgrade, K_0=K_0, beta=beta, r_e=case.span_m / 2)
    sheet.result(radius_m=r)
    outline = partial(ring, r[0], hinges_deg=hinges)
    return Segments(outline, {}, K, 0, sheet.step(circumference, r=r))


def _arch(sheet: Sheet, case: Case, h_k: Column) -> Segments:
    sheet.refuse(FILLS_SECTION, "height_m", case.height_m < 2 * h_k, thickness=h_k)
    asked = read_hinges(sheet, case, _SPRINGING_DEG)
    radius, walls, end = arch_axis(case, h_k[0])
    # The springing's angle moves with the thickness, so the caller cannot name it exactly.
    hinges = [angle for angle in asked if angle <= end - _AT_THE_SPRINGING_DEG]
    if walls and len(hinges) < len(asked):
        hinges.append(end)
    r = sheet.state(_ROOF_RADIUS, radius, _INSIDE)
    K_0, beta = case.specific_subgrade_n_cm3, find_backfill_factor(sheet, case)
    K = sheet.step(non_circular_subgrade, K_0=K_0, beta=beta, b=case.span_m)
    foot = find_foot(sheet, case, h_k)
    sheet.result(radius_m=r)
    outline = partial(arch, radius, walls, half_angle_deg=end, hinges_deg=hinges)
    centre = case.height_m[0] - h_k[0] / 2 - radius
    length = sheet.step(arch_length, r=r, alpha=end, h_w=walls)
    return Segments(outline, {0: foot, -1: foot}, K, centre, length)
