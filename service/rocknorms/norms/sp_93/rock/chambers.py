"""What roofs and pillars share: Table Ж.1, and the area of roof that a pillar carries."""

from typing import Any

import numpy as np

from rocknorms.calc import (
    Classes,
    Column,
    Mask,
    Notice,
    Number,
    Quantity,
    Refusal,
    Table,
    Text,
    formula,
)
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata
from rocknorms.norms.sp_93.rock.fields import JOINT_SPACING, PILLAR_LENGTH, PILLAR_WIDTH, ROCK
from rocknorms.norms.sp_93.rock.ground import NO_ROW

_CLOSEST_JOINTS_M, _SOUND_JOINTS_M = 0.5, 1
_FROM_TABLE = Text("Absent, from Table Ж.1.", "Если не задан — по табл. Ж.1.")
_COAL_MEASURES = ("coal", "argillite", "siltstone", "sandstone")
_OWN_ROWS = {
    "gypsum": (1.4, 2.3),
    "crystalline-limestone": (1.0, 1.4),
    "permafrost": (1.0, 1.0),
    "oil-shale": (1.8, 1.4),
    "saline": (1.4, 1.6),
    "rock-salt": (4.0, 3.0),
    "sawn-limestone": (1.0, 3.0),
}
_SHARED_ROWS = {
    "jointed": Text(
        "igneous or metamorphic, joints 0.5–1 m apart",
        "изверженные и метаморфические, трещины через 0,5–1 м",
    ),
    "sound": Text(
        "igneous or metamorphic, joints over 1 m apart",
        "изверженные и метаморфические, трещины реже 1 м",
    ),
    "coal-measures": Text("rocks of coal deposits", "породы угольных месторождений"),
}
_ROWS = {**_SHARED_ROWS, **{rock: ROCK.options[rock] for rock in _OWN_ROWS}}
_ROW_OF_ROCK = {
    **dict.fromkeys(ROCK.options, -1),
    **dict.fromkeys(_COAL_MEASURES, list(_ROWS).index("coal-measures")),
    **{rock: list(_ROWS).index(rock) for rock in _OWN_ROWS},
    "igneous-metamorphic": list(_ROWS).index("jointed"),
}

ROOF_FACTOR = Number(
    "roof_factor",
    Text("Bearing factor of the roof", "Коэффициент несущей способности потолочины"),
    0.5,
    10,
    optional=True,
    symbol="K_кр",
    clause="6.19",
    note=_FROM_TABLE,
)
PILLAR_FACTOR = ROOF_FACTOR.but(
    name="pillar_factor",
    title=Text("Bearing factor of the pillar", "Коэффициент несущей способности целика"),
    symbol="K_ц",
    clause="6.20",
)
BEARING_TABLE = Table(
    "sp-93/table-zh1",
    Text("Table Ж.1", "Табл. Ж.1"),
    Text("Bearing factors of roofs and pillars", "Коэффициенты несущей способности"),
    axes=(Classes(ROCK.name, ROCK.title, _ROWS),),
    gives={
        factor.name: Quantity(factor.symbol, factor.title, clause=factor.clause)
        for factor in (ROOF_FACTOR, PILLAR_FACTOR)
    },
    cells=((2.0, 2.1), (1.6, 2.3), (2.8, 1.8), *_OWN_ROWS.values()),
)

CLOSE_JOINTS = Refusal(
    "out_of_scope",
    Text(
        "{field} is {value} m, but Table Ж.1 starts at 0.5 m. Give {instead}.",
        "Поле {field} равно {value} м, а табл. Ж.1 начинается с 0,5 м. Задайте {instead}.",
    ),
    "6.19, 6.20",
)
NO_CROSSCUT = Refusal(
    "required",
    Text(
        "{field} must be above 0 for column pillars.",
        "Для столбчатых целиков поле {field} должно быть больше нуля.",
    ),
)
WIDER_THAN_LONG = Refusal(
    "inconsistent",
    Text(
        "{field} exceeds pillar_length_m. A pillar's width is its shorter side.",
        "Поле {field} больше pillar_length_m. Ширина целика — его меньшая сторона.",
    ),
)
COAL_MEASURES_ROW = Notice(
    "coal_deposit_row",
    Text(
        "Table Ж.1 is read for the rocks of coal deposits. If this is not one, give {field}.",
        "Табл. Ж.1 прочитана для пород угольных месторождений. Если это не так, задайте {field}.",
    ),
    clause="6.19, 6.20",
    errata=(errata.COAL_MEASURES,),
)

_TRIBUTARY = Text("Area of roof over area of pillar", "Отношение площади кровли к площади целика")
_SYMBOLS = {"b": "b_ц", "span": "l", "length": "l_ц", "crosscut": "l_пр"}


@formula("s", _TRIBUTARY, clause="6.20", errata=(errata.PILLAR_SPAN,), symbols=_SYMBOLS)
def strip_tributary(b: Column, span: Column) -> Column:
    return (b + span) / b


@formula("s", _TRIBUTARY, clause="6.20", errata=(errata.PILLAR_SPAN,), symbols=_SYMBOLS)
def column_tributary(b: Column, span: Column, length: Column, crosscut: Column) -> Column:
    return (b + span) * (length + crosscut) / (b * length)


def find_bearing_factor(review: Review, factor: Number) -> Column:
    sheet, case = review.sheet, review.case
    supplied, tabled = review.take(factor.name), ~case.given(factor.name)
    rock, named = review.take("rock", tabled), case.given("rock")
    sheet.require(case, factor.name, Text("unless rock is given", "если не задано rock"), ~named)
    igneous = tabled & rock.is_("igneous-metamorphic")
    for_table = Text("to read Table Ж.1 for this rock", "для этой породы в табл. Ж.1")
    spacing = review.need(JOINT_SPACING.name, for_table, igneous)
    close = igneous & (spacing < _CLOSEST_JOINTS_M)
    sheet.refuse(CLOSE_JOINTS, JOINT_SPACING.name, close, value=spacing, instead=factor.name)

    row = np.nan_to_num(rock.pick(_ROW_OF_ROCK), nan=-1).astype(np.intp)
    row += igneous & (spacing > _SOUND_JOINTS_M)
    sheet.refuse(NO_ROW, factor.name, tabled & named & (row < 0), table=BEARING_TABLE.label)
    sheet.warn(COAL_MEASURES_ROW, tabled & rock.is_(*_COAL_MEASURES), field=factor.name)
    with sheet.only(~tabled | (row >= 0)):
        return sheet.look_up(BEARING_TABLE, row, gives=factor.name, supplied=supplied)


def check_columns(review: Review) -> Mask:
    """The rows with column pillars, refusing those whose plan is impossible."""
    sheet, case = review.sheet, review.case
    column = case.pillar_type.is_("column")
    sheet.refuse(
        NO_CROSSCUT, "crosscut_width_m", column & (review.take("crosscut_width_m", column) == 0)
    )
    wide = case.provided_pillar_width_m > review.take(PILLAR_LENGTH.name, column)
    sheet.refuse(WIDER_THAN_LONG, PILLAR_WIDTH.name, column & wide)
    return column


def column_plan(review: Review, b: Column) -> dict[str, Any]:
    """The arguments of `column_tributary` for a pillar of width `b`."""
    case = review.case
    length = np.where(case.given(PILLAR_LENGTH.name), case.pillar_length_m, b)
    return {"b": b, "span": case.span_m, "length": length, "crosscut": case.crosscut_width_m}


def find_tributary(review: Review, column: Mask, b: Column) -> Column:
    sheet = review.sheet
    strip = sheet.step(strip_tributary, b=b, span=review.case.span_m, where=~column)
    return sheet.step(column_tributary, **column_plan(review, b), where=column, otherwise=strip)
