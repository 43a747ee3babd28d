"""Table Г.1: how an opening of each shape concentrates stress at the points of its contour."""

from collections.abc import Mapping, Sequence

import numpy as np

from rocknorms.calc import (
    Case,
    Choice,
    Classes,
    Column,
    Curve,
    Indices,
    Part,
    Quantity,
    Refusal,
    Sheet,
    Table,
    Text,
    formula,
)
from rocknorms.norms.sp_93.rock import errata

# A span and a height that were measured apart.
_ROUND_ENOUGH = 0.01
_POINT = Text("Point", "Точка")
_PROPORTION = Text("Span over height", "Отношение пролёта к высоте")
_FACTORS = {
    "vertical_factor": (
        "K_p",
        Text("Concentration of the vertical load", "Концентрация от вертикальной нагрузки"),
    ),
    "horizontal_factor": (
        "K_q",
        Text("Concentration of the horizontal load", "Концентрация от горизонтальной нагрузки"),
    ),
    "shear_factor": ("K_pq", Text("Concentration of shear", "Концентрация сдвиговых напряжений")),
}

SHAPE = Choice(
    "shape",
    Text("Shape of the section", "Форма сечения"),
    {
        "circle": Text("circle", "круглая"),
        "rectangle": Text("rectangle", "прямоугольная"),
        "three-centred": Text("walls with a three-centred arch", "с трёхцентровым сводом"),
        "one-centred": Text("walls with a circular arch", "с одноцентровым сводом"),
    },
    clause="6.12",
    note=Text(
        "Table Г.1 covers span over height from 1 to 3 for a rectangle and to 1.4 for an arch.",
        "Табл. Г.1 охватывает B/h от 1 до 3 для прямоугольника и до 1,4 для свода.",
    ),
)
POINT_NUMBER = Text("Number of the point in Table Г.1", "Номер точки по табл. Г.1")


def _table(shape: str, points: Mapping[float, Sequence[tuple[float, float, float]]]) -> Table:
    """`points` holds, for each B/h, the three factors of each point."""
    by_point = list(zip(*points.values(), strict=True))
    names = {str(n): Text(str(n), str(n)) for n in range(1, len(by_point) + 1)}
    point_axis, single = Classes("point", _POINT, names), len(points) == 1
    cited = (errata.CIRCLE,) if single else ()
    return Table(
        f"sp-93/table-g1-{shape}",
        Text("Table Г.1", "Табл. Г.1"),
        Text("Stress concentration: {shape}", "Концентрация напряжений, форма: {shape}").fill(
            shape=SHAPE.options[shape]
        ),
        axes=(point_axis,)
        if single
        else (point_axis, Curve("span_to_height", _PROPORTION, tuple(points))),
        gives={
            name: Quantity(symbol, title, clause="6.12", errata=cited)
            for name, (symbol, title) in _FACTORS.items()
        },
        cells=points[1.0] if single else by_point,
    )


SHAPE_TABLES = {
    "circle": _table(
        "circle", {1.0: ((-1.0, 3.0, 0), (0, 2.0, 3.5), (2.0, 0, 3.5), (3.0, -1.0, 0))}
    ),
    "rectangle": _table(
        "rectangle",
        {
            1.0: ((-0.9, 1.7, 0), (1.7, -0.9, 0)),
            2.0: ((-0.9, 1.4, 0), (2.1, -0.9, 0)),
            3.0: ((-0.9, 1.3, 0), (2.4, -0.9, 0)),
        },
    ),
    "three-centred": _table(
        "three-centred",
        {
            1.0: ((-1.0, 2.8, 0), (-0.3, 2.2, 2.8), (2.5, -0.7, 2.0)),
            1.4: ((-1.0, 2.5, 0), (-0.3, 2.0, 2.7), (2.7, -0.9, 1.4)),
        },
    ),
    "one-centred": _table(
        "one-centred",
        {
            1.0: ((-0.9, 3.1, 0), (1.0, 1.1, 4.3), (2.2, -0.9, 1.0)),
            1.4: ((-0.9, 2.8, 0), (0.8, 1.2, 4.0), (2.6, -1.0, 0.4)),
        },
    ),
}
_POINT_COUNTS = {shape: len(table.cells) for shape, table in SHAPE_TABLES.items()}
_WIDEST = {"circle": 1.0, "rectangle": 3.0, "three-centred": 1.4, "one-centred": 1.4}

NOT_ROUND = Refusal(
    "inconsistent",
    Text(
        "{field} must equal height_m for a circle.",
        "Для круглого сечения поле {field} должно равняться height_m.",
    ),
)
BEYOND_PROPORTIONS = Refusal(
    "out_of_scope",
    Text(
        "{field} over height_m is {ratio}, but for this shape Table Г.1 runs from 1 to {most}.",
        "Отношение {field} к height_m равно {ratio}, а для этой формы табл. Г.1 охватывает от 1 "
        "до {most}.",
    ),
    "6.12",
)


@formula("b", _PROPORTION, clause="6.12", symbols={"h": "h_в"})
def span_to_height(B: Column, h: Column) -> Column:
    return B / h


def find_proportion(sheet: Sheet, case: Case) -> Column:
    """B/h; NaN in a row that Table Г.1 does not cover, which is refused."""
    # 4.2 / 3 must land on the table's 1.4.
    ratio = np.round(sheet.step(span_to_height, B=case.span_m, h=case.height_m), 12)
    circle, most = case.shape.is_("circle"), case.shape.pick(_WIDEST)
    sheet.refuse(NOT_ROUND, "span_m", circle & (np.abs(ratio - 1) > _ROUND_ENOUGH))
    beyond = ~circle & ((ratio < 1) | (ratio > most))
    sheet.refuse(BEYOND_PROPORTIONS, "span_m", beyond, ratio=ratio, most=most)
    return np.where(beyond, np.nan, ratio)


class Points:
    """The points of each row's contour, as a part of its sheet."""

    def __init__(self, sheet: Sheet, case: Case, ratio: Column) -> None:
        counts = case.shape.pick(_POINT_COUNTS).astype(np.intp)
        self.owner: Indices = np.repeat(np.arange(sheet.size), counts)
        self._place = np.arange(len(self.owner)) - self.owner.searchsorted(self.owner)
        self._shape, self._ratio = case.shape[self.owner], ratio[self.owner]
        self.part: Part = sheet.part(self.owner, self._label)
        self.part.result(point=self._place + 1)

    def factor(self, name: str) -> Column:
        value = np.full(self.part.size, np.nan)
        for shape, table in SHAPE_TABLES.items():
            with self.part.only(self._shape.is_(shape)):
                if not self.part.idle:
                    keys = (np.where(self.part.active, self._place, 0), self._ratio)
                    read = self.part.look_up(table, *keys[: len(table.axes)], gives=name)
                    value = np.where(self.part.active, read, value)
        return value

    def _label(self, point: int) -> Text:
        number = self._place[point] + 1
        return Text(f"{_POINT.en} {number}", f"{_POINT.ru} {number}")
