"""A shock passing a local resistance: an entrance, a bend, a branch, an obstruction (6.7)."""

import numpy as np

from rocknorms.calc import (
    Column,
    Curve,
    Integer,
    Notice,
    Number,
    Quantity,
    Refusal,
    Table,
    Text,
    formula,
)
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.sp_93.air import errata
from rocknorms.norms.sp_93.air import inflow_tables as tables
from rocknorms.norms.sp_93.review import Review

_BEHIND = Text("Pressure behind the resistance", "Давление за местным сопротивлением")
_HERE = Text("at this position of Table В.1", "для этой позиции табл. В.1")
_UNLESS_SUPPLIED = Text(
    "for a resistance with no inflow_factor", "для местного сопротивления без inflow_factor"
)

RESISTANCE_FIELDS = (
    Integer(
        "table_position",
        Text("Position in Table В.1", "Номер позиции табл. В.1"),
        1,
        11,
        optional=True,
        clause="6.7",
        note=Text(
            "Match the resistance to the sketches of the official print.",
            "Выбирается по эскизам официального издания.",
        ),
    ),
    Number(
        "free_area_ratio",
        tables.FREE_AREA,
        0.01,
        1,
        optional=True,
        symbol="W",
        note=Text("Positions 1 and 11.", "Позиции 1 и 11."),
    ),
    Number(
        "angle_deg",
        tables.ANGLE,
        0,
        180,
        optional=True,
        symbol="α",
        note=Text(
            "α at positions 2 and 10; at position 3, β between the shock's travel and the adit.",
            "α для позиций 2 и 10; для позиции 3 — угол β между ходом волны и осью штольни.",
        ),
    ),
    Number(
        "area_ratio",
        tables.AREA_RATIO,
        0,
        20,
        optional=True,
        symbol="ε",
        note=Text(
            "Positions 4 to 9: the section entered over the section left. Position 10: ε′.",
            "Позиции 4–9: сечение, в которое волна затекает, к сечению, из которого она "
            "затекает. Позиция 10: ε′.",
        ),
    ),
    Integer(
        "outlet",
        Text("Outlet that the path follows", "Направление, по которому идёт путь"),
        1,
        2,
        optional=True,
        note=Text("Position 10: ΔP_зат1 or ΔP_зат2.", "Позиция 10: ΔP_зат1 или ΔP_зат2."),
    ),
    Number(
        "inflow_factor",
        tables.INFLOW,
        0.01,
        3,
        optional=True,
        symbol="K_зат",
        note=Text("Replaces Table В.1.", "Заменяет значение из табл. В.1."),
    ),
)

SUPPLIED_INFLOW = Quantity("K_зат", tables.INFLOW, clause="6.7")
BEYOND_COLUMNS = Refusal(
    "out_of_scope",
    Text(
        "{field}: the shock arrives at {ratio} of reference_pressure_mpa, and {table} runs from "
        "{low} to {high}. Give this stage an inflow_factor.",
        "{field}: давление перед сопротивлением равно {ratio} от reference_pressure_mpa, а "
        "{table} охватывает от {low} до {high}. Задайте для этого участка inflow_factor.",
    ),
    "6.7",
)
WIDE_BRANCH = Refusal(
    "out_of_scope",
    Text(
        "{field} is {value}, but position 10 of Table В.1 takes ε′ from 0 to 1.",
        "Поле {field} равно {value}, а для поз. 10 табл. В.1 допустимо ε′ от 0 до 1.",
    ),
    "6.7",
)
BETWEEN_TWO_ROWS = Notice(
    "adit_angle_interpolated",
    Text(
        "Position 3 has rows for 0° and 90° only. The straight line between them may understate "
        "the pressure; 0° is the safe bound.",
        "В поз. 3 есть строки только для 0° и 90°. Линейная интерполяция может занижать "
        "давление; оценка в запас — при 0°.",
    ),
    clause="6.7",
    errata=(errata.POSITION_3,),
)
DOUBTFUL_CELL = Notice(
    "doubtful_table_cell",
    Text(
        "The result rests on the printed {printed} of position 11, where the rows around it "
        "suggest {likely}.",
        "Результат опирается на значение {printed} в поз. 11, тогда как по соседним строкам "
        "ожидается {likely}.",
    ),
    clause="6.7",
    errata=(errata.POSITION_11,),
)


@formula("p", tables.PRESSURE_RATIO, clause="6.7", symbols={"P": "ΔP_пр", "P_0": "ΔP_0"})
def pressure_ratio(P: Column, P_0: Column) -> Column:
    return P / P_0


@formula(
    "ΔP_зат", _BEHIND, clause="6.7", number="6.1", unit="MPa", symbols={"K": "K_зат", "P": "ΔP_пр"}
)
def inflow_pressure(K: Column, P: Column) -> Column:
    return K * P


@formula(
    "ΔP_зат1",
    _BEHIND,
    clause="6.7",
    unit="MPa",
    errata=(errata.POSITION_10,),
    symbols={"P_0": "ΔP_зат_0", "P_1": "ΔP_зат_1", "e": "ε′"},
)
def first_outlet_pressure(P_0: Column, P_1: Column, e: Column) -> Column:
    return P_0 - (P_0 - P_1) * e


@formula(
    "ΔP_зат2",
    _BEHIND,
    clause="6.7",
    unit="MPa",
    errata=(errata.POSITION_10,),
    symbols={"P": "ΔP_пр", "e": "ε′"},
)
def second_outlet_pressure(P: Column, psi: Column, e: Column) -> Column:
    return P * (1 - 0.3 * psi * e)


@formula(
    "ΔP_отр",
    Text("Pressure reflected from the obstruction", "Давление отражения от препятствия"),
    clause="6.7",
    unit="MPa",
    symbols={"K": "K_отр", "P": "ΔP_пр"},
)
def obstruction_pressure(K: Column, P: Column) -> Column:
    return K * P


def pass_resistance(review: Review, P: Column, P_0: Column) -> Column:
    """The pressure behind each resistance that a shock of pressure `P` meets."""
    sheet, supplied = review.sheet, review.case.given("inflow_factor")
    K = sheet.state(SUPPLIED_INFLOW, review.take("inflow_factor"), SUPPLIED, supplied)
    behind = sheet.step(inflow_pressure, K=K, P=P, where=supplied)
    with sheet.only(~supplied):
        position = review.need("table_position", _UNLESS_SUPPLIED)
        # 0.501 / 0.3 must land on the table's last column, not just past it.
        ratio = np.round(sheet.step(pressure_ratio, P=P, P_0=P_0), 12)
        for number in np.unique(position[sheet.active & ~np.isnan(position)]).tolist():
            with sheet.only(position == number):
                found = _pass_position(review, int(number), P, ratio)
                behind = np.where(sheet.active, found, behind)
    return behind


def _pass_position(review: Review, position: int, P: Column, ratio: Column) -> Column:
    sheet, case = review.sheet, review.case
    if position == 10:
        return _pass_branch(review, P, ratio)
    behind = sheet.step(inflow_pressure, K=_read(review, tables.BY_POSITION[position], ratio), P=P)
    if position == 3:
        sheet.warn(BETWEEN_TWO_ROWS, (case.angle_deg > 0) & (case.angle_deg < 90))
    if position == 11:
        K, W = _read(review, tables.POSITION_11_REFLECTION, ratio), case.free_area_ratio
        sheet.result(obstruction_pressure_mpa=sheet.step(obstruction_pressure, K=K, P=P))
        sheet.warn(DOUBTFUL_CELL, (W > 0.4) & (W < 0.8) & (ratio > 1), printed=0.69, likely=0.79)
        near = (W > 0.2) & (W < 0.6) & (ratio > 0.67) & (ratio < 1.67)
        sheet.warn(DOUBTFUL_CELL, near, printed=2.5, likely=2.8)
    return behind


def _pass_branch(review: Review, P: Column, ratio: Column) -> Column:
    sheet = review.sheet
    e, first = review.need("area_ratio", _HERE), review.need("outlet", _HERE) == 1
    sheet.refuse(WIDE_BRANCH, "area_ratio", e > 1, value=e)
    with sheet.only(first):
        P_1 = sheet.step(inflow_pressure, K=_read(review, tables.POSITION_10, ratio), P=P)
        # At ε′ = 1 position 2 drops out, and with it the limit of its shorter row.
        with sheet.only(e < 1):
            P_0 = sheet.step(inflow_pressure, K=_read(review, tables.POSITION_2, ratio), P=P)
            blended = sheet.step(first_outlet_pressure, P_0=P_0, P_1=P_1, e=e)
    with sheet.only(~first):
        psi = _read(review, tables.POSITION_10_PSI, ratio)
        second = sheet.step(second_outlet_pressure, P=P, psi=psi, e=e)
    return np.where(first, np.where(e < 1, blended, P_1), second)


def _read(review: Review, table: Table, ratio: Column) -> Column:
    sheet = review.sheet
    key, columns = review.need(table.axes[0].name, _HERE), table.axes[-1]
    if len(table.axes) == 1 or not isinstance(columns, Curve):
        return sheet.look_up(table, key)
    beyond, (low, high) = columns.beyond(ratio), columns.span
    limits = {"table": table.label, "low": low, "high": high}
    sheet.refuse(BEYOND_COLUMNS, "table_position", beyond, ratio=ratio, **limits)
    with sheet.only(~beyond):
        return sheet.look_up(table, key, ratio)
