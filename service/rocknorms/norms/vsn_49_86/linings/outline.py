"""The outline that a caller describes for a frame, checked and turned into an axis."""

from collections.abc import Callable
from functools import partial

import numpy as np

from rocknorms.calc import Case, Choice, Flag, Number, Numbers, Records, Refusal, Sheet, Text
from rocknorms.mechanics import Axis, arch, polyline, ring
from rocknorms.mechanics.shapes import Vectors
from rocknorms.norms.fields import RADIUS
from rocknorms.norms.vsn_49_86.fields import WALL_HEIGHT
from rocknorms.norms.vsn_49_86.notices import warn_unused

Outline = Callable[[int], Axis]

MAX_POINTS = 200
MAX_HINGES = 24
SHORTEST_SIDE_M = 0.01
_CLOSEST_HINGES_DEG = 1
_FARTHEST_M = 200
_FOR_THIS_SHAPE = Text("for this shape", "для этой формы")

SHAPE = Choice(
    "shape",
    Text("Shape", "Очертание"),
    {
        "ring": Text("ring", "кольцо"),
        "arch": Text("circular arch on walls", "круговой свод на стенах"),
        "polyline": Text("polyline", "ломаная"),
    },
)
ARCH_OR_RING = SHAPE.but(
    options={name: SHAPE.options[name] for name in ("arch", "ring")}, default="arch"
)
HALF_ANGLE = Number(
    "half_angle_deg",
    Text("Half of the arch's central angle", "Половина центрального угла свода"),
    10,
    150,
    optional=True,
    note=Text("Absent, 90: a semicircle.", "Если не задана — 90: полуокружность."),
)
HINGES = Numbers(
    "hinges_deg",
    Text("Hinges, from the crown", "Шарниры, угол от замка"),
    0,
    180,
    optional=True,
    max_items=MAX_HINGES // 2,
    note=Text("Each is mirrored on the other side.", "Каждый повторяется симметрично."),
)
OUTLINE_FIELDS = (
    SHAPE,
    RADIUS.but(
        title=Text("Radius of the axis", "Радиус оси"),
        optional=True,
        note=Text("Needed for a ring or an arch.", "Нужен для кольца и свода."),
    ),
    WALL_HEIGHT.but(
        clause="", note=Text("For an arch. Absent, none.", "Для свода. Если не задана — стен нет.")
    ),
    HALF_ANGLE,
    HINGES,
    Records(
        "points",
        Text("Points of a polyline", "Вершины ломаной"),
        (
            Number("x_m", Text("Across", "Абсцисса"), -_FARTHEST_M, _FARTHEST_M),
            Number("y_m", Text("Upward", "Ордината, вверх"), -_FARTHEST_M, _FARTHEST_M),
            Flag("hinge", Text("Hinge", "Шарнир"), default=False),
        ),
        optional=True,
        min_items=2,
        max_items=MAX_POINTS,
        note=Text(
            "Along the axis, either way round. The ground lies outside the figure; for a "
            "straight line, to the left of the way.",
            "Вдоль оси, в любом направлении. Порода лежит снаружи фигуры, а для прямой — слева "
            "по ходу.",
        ),
    ),
    Flag(
        "closed",
        Text("Closed by an invert", "Замкнутая крепь"),
        optional=True,
        note=Text(
            "A straight member joins the ends of an arch or a polyline.",
            "Концы свода или ломаной соединяет прямой элемент.",
        ),
    ),
)
_UNUSED = {
    "ring": ("wall_height_m", "half_angle_deg", "points"),
    "arch": ("points",),
    "polyline": ("radius_m", "wall_height_m", "half_angle_deg", "hinges_deg"),
}


def _refusal(english: str, russian: str) -> Refusal:
    return Refusal("invalid_geometry", Text(english, russian))


HINGE_OFF_ARC = _refusal(
    "{field} has a hinge at {angle}°, at a foot or beyond the arch's {end}°.",
    "В {field} шарнир при {angle}° лежит в пяте или за пределами свода ({end}°).",
)
HINGES_TOO_CLOSE = _refusal(
    "{field}: hinges must be 1° or more from each other and from the ends of the arc, or on them.",
    "{field}: шарниры должны отстоять не менее чем на 1° друг от друга и от концов дуги или "
    "совпадать с ними.",
)
LOW_WALLS = _refusal(
    "{field} must be 0, or 0.01 m or more.", "Поле {field} должно быть равно 0 или не менее 0,01 м."
)
OPEN_RING = _refusal(
    "{field} is false, but a ring is closed: use an arch.",
    "Поле {field} равно false, но кольцо замкнуто: выберите свод.",
)
SHORT_SIDE = _refusal(
    "{field} is under 0.01 m from the point before it.",
    "Точка {field} ближе 0,01 м к предыдущей.",
)
CROSSING = _refusal(
    "The side that starts at {field} meets another side. To join the ends, set closed.",
    "Сторона, начинающаяся в {field}, пересекает другую. Чтобы соединить концы, задайте closed.",
)
HINGE_AT_FOOT = _refusal(
    "{field} is a foot: describe it with feet.", "{field} — это пята: её задаёт поле feet."
)
TOO_MANY_HINGES = _refusal(
    "{field} has more than {most} hinges.", "В {field} больше {most} шарниров."
)


def read_outline(sheet: Sheet, case: Case) -> Outline:
    """The axis for any number of elements, for a sheet of one row."""
    (shape,) = case.shape.tolist()
    sheet.require(case, "points" if shape == "polyline" else "radius_m", _FOR_THIS_SHAPE)
    sheet.gate()
    for field in _UNUSED[shape]:
        warn_unused(sheet, case, field, _FOR_THIS_SHAPE, sheet.active)
    radius, closed = float(case.radius_m[0]), bool(case.closed[0])
    if shape == "polyline":
        return _read_polyline(sheet, case, closed)
    if shape == "ring":
        sheet.refuse(OPEN_RING, "closed", case.given("closed") & ~case.closed)
        return partial(ring, radius, hinges_deg=read_hinges(sheet, case))
    walls = float(np.nan_to_num(case.wall_height_m[0]))
    end = float(np.nan_to_num(case.half_angle_deg[0], nan=90))
    sheet.refuse(LOW_WALLS, "wall_height_m", sheet.active & (0 < walls < SHORTEST_SIDE_M))
    hinges = read_hinges(sheet, case, end, ends_at_foot=not (walls or closed))
    return partial(arch, radius, walls, half_angle_deg=end, hinges_deg=hinges, closed=closed)


def read_hinges(
    sheet: Sheet, case: Case, end: float = 180, ends_at_foot: bool = False
) -> list[float]:
    angles: list[float] = case.hinges_deg.of_row(0)
    last = max(angles, default=0)
    if last > end or (ends_at_foot and last == end):
        sheet.refuse(HINGE_OFF_ARC, "hinges_deg", sheet.active, angle=last, end=end)
    elif np.diff(sorted({0, end, *angles})).min() < _CLOSEST_HINGES_DEG:
        sheet.refuse(HINGES_TOO_CLOSE, "hinges_deg", sheet.active)
    sheet.gate()
    return angles


def _read_polyline(sheet: Sheet, case: Case, closed: bool) -> Outline:
    def refuse(refusal: Refusal, positions: list[int]) -> None:
        for position in positions[:1]:
            sheet.refuse(refusal, f"points[{position}]", sheet.active)
        sheet.gate()

    points, hinged = case.points.x_m + 1j * case.points.y_m, case.points.hinge.copy()
    if closed and len(points) > 2 and points[0] == points[-1]:
        hinged[0] |= hinged[-1]
        points, hinged = points[:-1], hinged[:-1]
    path = np.concatenate((points, points[:closed]))
    short = np.flatnonzero(np.abs(np.diff(path)) < SHORTEST_SIDE_M)
    refuse(SHORT_SIDE, ((short + 1) % len(points)).tolist())
    refuse(CROSSING, _crossing_sides(path, closed))
    if np.count_nonzero(hinged) > MAX_HINGES:
        sheet.refuse(TOO_MANY_HINGES, "points", sheet.active, most=MAX_HINGES)
    refuse(HINGE_AT_FOOT, [end for end in (0, len(points) - 1) if hinged[end] and not closed])

    from_first = points - points[0]
    twice_area = (from_first[:-1].conj() * from_first[1:]).imag.sum()
    if twice_area > SHORTEST_SIDE_M**2:
        points, hinged = points[::-1], hinged[::-1]
    corners = [(point.real, point.imag) for point in points.tolist()]
    return partial(polyline, corners, hinges=np.flatnonzero(hinged).tolist(), closed=closed)


def _crossing_sides(path: Vectors, closed: bool) -> list[int]:
    """Sides that cross, touch or double back along another."""
    starts, sides = path[:-1], np.diff(path)
    # Every side's ends in the terms of every other side, which then runs from 0 to 1.
    first, last = ((ends - starts[:, None]) / sides[:, None] for ends in (starts, path[1:]))
    first, last = first.round(9), last.round(9)
    in_line = (first.imag == 0) & (last.imag == 0)
    overlaps = (np.minimum(first.real, last.real) <= 1) & (np.maximum(first.real, last.real) >= 0)
    straddles = first.imag * last.imag <= 0
    meets = np.where(in_line, overlaps, straddles & straddles.T)
    apart = np.abs(np.subtract.outer(*[np.arange(len(sides))] * 2))
    neighbours = (apart <= 1) | (closed & (apart == len(sides) - 1))
    doubles_back = in_line & ((last - first).real < 0)
    return np.flatnonzero(np.where(neighbours, doubles_back, meets).any(axis=1)).tolist()
