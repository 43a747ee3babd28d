"""The outline of the excavation: a circle, or a circular roof on upright walls.

The norm draws none, so it shapes frames, quantities and drawings, and enters no rock pressure.
"""

from dataclasses import dataclass

import numpy as np

from rocknorms.calc import Case, Column, Mask, Notice, Output, Quantity, Sheet, Text, formula
from rocknorms.calc.maths import atan, maximum, pi, sin
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.vsn_49_86.fields import WALL_HEIGHT

_CLAUSE = "App. 7"
# A roof that rises less is flat, and a circle's height and span may differ by as much.
_NEGLIGIBLE_M = 0.005

_ROOF_RADIUS = Text("Radius of the roof", "Радиус свода")
_ROOF_LENGTH = Text("Length of the roof's outline", "Длина контура свода")
_WALLS_LENGTH = Text("Length of both walls' outline", "Длина контура обеих стен")
_EXCAVATION = Text("Excavation per metre", "Разработка породы на 1 м")

OUTLINE_RESULTS = (
    Output(
        "outline_shape",
        Text("Outline for quantities and drawings", "Контур для объёмов и чертежей"),
        "choice",
        options={
            "circle": Text("circle", "круг"),
            "arch": Text("circular roof on upright walls", "круговой свод на вертикальных стенах"),
        },
    ),
    Output(
        WALL_HEIGHT.name,
        WALL_HEIGHT.title,
        note=Text(
            "Unless given, the roof is a semicircle, or lower where the height is less. "
            "For a circle, its radius.",
            "Если не задана, свод полуциркульный, а при недостатке высоты — более пологий. "
            "Для круга — радиус.",
        ),
    ),
    Output(
        "roof_radius_m",
        _ROOF_RADIUS,
        nullable=True,
        note=Text("Null for a flat roof.", "Null для плоской кровли."),
    ),
    Output("roof_length_m", _ROOF_LENGTH),
    Output(
        "walls_length_m",
        _WALLS_LENGTH,
        note=Text(
            "A circle's walls reach 45° below its horizontal diameter.",
            "Стены круга доходят до 45° ниже горизонтального диаметра.",
        ),
    ),
    Output("excavation_m3_m", _EXCAVATION, note=Text("With no overbreak.", "Без переборов.")),
)

FLAT_ROOF = Quantity("L_r", _ROOF_LENGTH, clause=_CLAUSE, unit="m")
_FLAT = Text("A flat roof: the span", "Плоская кровля: равна пролёту")

OUTLINE_ADJUSTED = Notice(
    "outline_adjusted",
    Text(
        "The dimensions fit neither a circle nor a roof within a semicircle. The outline is "
        "taken as a circular roof on walls {walls} m high; the rock pressure is not affected.",
        "Размеры не отвечают ни кругу, ни своду не выше полуциркульного. За контур принят "
        "круговой свод на стенах высотой {walls} м; на горное давление это не влияет.",
    ),
    clause=_CLAUSE,
)


@dataclass(frozen=True)
class Outline:
    """Metres. Points have x from the axis and y up from the floor."""

    circle: Mask
    span: Column
    height: Column
    wall_height: Column
    roof_radius: Column
    roof_length: Column
    walls_length: Column

    @property
    def supported_length(self) -> Column:
        return self.roof_length + self.walls_length

    def at(self, along: Column) -> tuple[Column, Column, Column]:
        """x, y and the outward normal's angle from the vertical, `along` from the crown."""
        beyond_roof = np.where(self.circle, 0, np.maximum(np.abs(along) - self.roof_length / 2, 0))
        on_roof = along - np.sign(along) * beyond_roof
        flat = np.isnan(self.roof_radius)
        radius = np.where(flat, 1, self.roof_radius)
        angle = np.where(flat, 0, on_roof / radius)
        x = np.where(flat, on_roof, radius * np.sin(angle))
        y = self.height - radius * (1 - np.cos(angle)) - beyond_roof
        return x, y, np.where(beyond_roof > 0, 90 * np.sign(along), np.degrees(angle))


@formula("h_w", WALL_HEIGHT.title, clause=_CLAUSE, unit="m")
def walls_under_semicircle(h: Column, b: Column) -> Column:
    return maximum(h - b / 2, 0)


@formula("R", _ROOF_RADIUS, clause=_CLAUSE, unit="m")
def roof_radius(b: Column, h: Column, h_w: Column) -> Column:
    return b**2 / (8 * (h - h_w)) + (h - h_w) / 2


@formula(
    "α",
    Text("Half the roof's central angle", "Половина центрального угла свода"),
    clause=_CLAUSE,
    unit="°",
)
def roof_angle(b: Column, h: Column, h_w: Column) -> Column:
    return 2 * atan(2 * (h - h_w) / b)


@formula("L_r", _ROOF_LENGTH, clause=_CLAUSE, unit="m")
def roof_length(R: Column, alpha: Column) -> Column:
    return pi * R * alpha / 90


@formula("A", _EXCAVATION, clause=_CLAUSE, unit="m³/m")
def arch_area(b: Column, h_w: Column, R: Column, alpha: Column) -> Column:
    return b * h_w + R**2 * (pi * alpha / 180 - sin(2 * alpha) / 2)


@formula("A", _EXCAVATION, clause=_CLAUSE, unit="m³/m")
def circle_area(b: Column) -> Column:
    return pi * b**2 / 4


@formula("A", _EXCAVATION, clause=_CLAUSE, unit="m³/m")
def rectangle_area(b: Column, h: Column) -> Column:
    return b * h


def is_circle(case: Case) -> Mask:
    round_enough = np.abs(case.height_m - case.span_m) <= _NEGLIGIBLE_M
    return case.section_form.is_("circular") & round_enough


def find_outline(sheet: Sheet, case: Case) -> Outline:
    """Reads span_m, height_m, wall_height_m and section_form, and sets `OUTLINE_RESULTS`."""
    b, h, circle = case.span_m, case.height_m, is_circle(case)
    fits = ~circle & (case.wall_height_m >= h - b / 2 - _NEGLIGIBLE_M)
    h_w = sheet.state(walls_under_semicircle.quantity, case.wall_height_m, SUPPLIED, fits)
    h_w = sheet.step(walls_under_semicircle, h=h, b=b, where=~fits, otherwise=h_w)
    misfit = case.given("wall_height_m") & ~fits | case.section_form.is_("circular")
    sheet.warn(OUTLINE_ADJUSTED, misfit & ~circle, walls=h_w)

    flat = h - h_w < _NEGLIGIBLE_M
    R = sheet.step(roof_radius, b=b, h=h, h_w=h_w, where=~flat)
    alpha = sheet.step(roof_angle, b=b, h=h, h_w=h_w, where=~flat)
    roof = sheet.state(FLAT_ROOF, b, _FLAT, flat)
    roof = sheet.step(roof_length, R=R, alpha=alpha, where=~flat, otherwise=roof)
    area = sheet.step(arch_area, b=b, h_w=h_w, R=R, alpha=alpha, where=~flat & ~circle)
    area = sheet.step(circle_area, b=b, where=circle, otherwise=area)
    area = sheet.step(rectangle_area, b=b, h=h, where=flat, otherwise=area)
    walls = np.where(circle, roof / 2, 2 * h_w)

    sheet.result(~flat, roof_radius_m=R)
    sheet.result(
        outline_shape=np.where(circle, "circle", "arch"),
        wall_height_m=h_w,
        roof_length_m=roof,
        walls_length_m=walls,
        excavation_m3_m=area,
    )
    return Outline(circle, b, h, h_w, R, roof, walls)
