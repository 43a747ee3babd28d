"""The rock mass's strength in tension and shear, where it was not measured (Table Д.1)."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Catalogue,
    Column,
    Formula,
    Notice,
    Number,
    Quantity,
    Refusal,
    Text,
    formula,
)
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.calc.text import join
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata
from rocknorms.norms.sp_93.rock.fields import (
    COMPRESSIVE_STRENGTH,
    ROCK,
    SHEAR_STRENGTH,
    TENSILE_STRENGTH,
    WEAKNESS,
)
from rocknorms.norms.sp_93.rock.ground import BEYOND_ROW, NO_ROW

Range = tuple[float, float]


class _Row(NamedTuple):
    rock: str
    weaknesses: tuple[str, ...]
    compression: Range
    tension: Range
    shear: Range

    @property
    def label(self) -> Text:
        return join(
            ", ", [ROCK.options[self.rock], *(WEAKNESS.options[w] for w in self.weaknesses)]
        )


_DOUBTFUL_ROW = _Row("sandstone", ("coal-partings",), (80, 200), (2.4, 20.0), (2.4, 16.0))
_ROWS = (
    _Row("igneous-metamorphic", (), (20, 200), (0.8, 8.0), (4.0, 40.0)),
    _Row("argillite", ("slickensides",), (10, 30), (0.5, 1.0), (0.6, 3.6)),
    _Row("argillite", ("coal-partings",), (10, 30), (1.4, 3.0), (1.8, 10.8)),
    _Row("siltstone", ("slickensides", "coal-partings"), (15, 50), (0.3, 1.0), (1.0, 6.0)),
    _Row("siltstone", ("plant-remains",), (20, 50), (2.0, 3.5), (3.5, 17.0)),
    _Row("siltstone", ("plant-detritus",), (20, 50), (4.0, 6.0), (5.5, 27.0)),
    _Row("sandstone", ("coal-partings",), (40, 100), (1.8, 3.0), (1.6, 10.0)),
    _DOUBTFUL_ROW,
    _Row("sandstone", ("plant-remains",), (50, 120), (4.0, 4.0), (4.0, 20.0)),
    _Row("sandstone", ("plant-remains",), (100, 200), (4.0, 4.0), (6.0, 30.0)),
    _Row("sandstone", ("plant-detritus",), (50, 120), (6.0, 7.2), (5.0, 32.4)),
    _Row("sandstone", ("plant-detritus",), (100, 200), (6.0, 6.0), (10.0, 50.0)),
    _Row("gypsum", (), (10, 40), (1.5, 4.0), (2.0, 8.0)),
    _Row("anhydrite", (), (30, 60), (1.8, 3.6), (4.0, 15.5)),
    _Row("saline", (), (10, 40), (0.8, 3.2), (1.5, 12.0)),
    _Row("rock-salt", (), (20, 40), (0.8, 1.6), (3.0, 12.0)),
    _Row("sawn-limestone", (), (2, 8), (0.3, 1.2), (0.5, 4.0)),
)
_BEDDED = ("argillite", "siltstone", "sandstone")
# Which rows serve each rock and weakness; the last place on either axis is "not given".
_SERVES = np.array(
    [
        [
            [row.rock == rock and weakness in (row.weaknesses or (weakness,)) for row in _ROWS]
            for weakness in (*WEAKNESS.options, None)
        ]
        for rock in (*ROCK.options, None)
    ]
)
_LOW, _HIGH = np.array([row.compression for row in _ROWS], dtype=float).T
_LABEL = Text("Table Д.1", "Табл. Д.1")

STRENGTH_TABLE = Catalogue(
    "sp-93/table-d1",
    Text(
        "Table Д.1. Strength in tension and shear, by strength in compression",
        "Табл. Д.1. Сопротивление растяжению и срезу в зависимости от сопротивления сжатию",
    ),
    clause="6.13",
    columns={
        "rock": ROCK.title,
        **{
            f"{kind}_{end}_mpa": join(", ", [field.title, word])
            for kind, field in (
                ("compression", COMPRESSIVE_STRENGTH),
                ("tension", TENSILE_STRENGTH),
                ("shear", SHEAR_STRENGTH),
            )
            for end, word in (("from", Text("from", "от")), ("to", Text("to", "до")))
        },
    },
    rows=[(row.label, *row.compression, *row.tension, *row.shear) for row in _ROWS],
    notes=(Text("Linear between the ends of a row.", "Внутри строки — линейная интерполяция."),),
)

ABOVE_COMPRESSIVE = Refusal(
    "inconsistent",
    Text(
        "{field} is {value} MPa, above compressive_strength_mpa. Check the two.",
        "Поле {field} равно {value} МПа — больше, чем compressive_strength_mpa. Проверьте оба.",
    ),
)
TWO_ROWS = Notice(
    "two_table_rows",
    Text(
        "Two rows of Table Д.1 fit this sandstone; the lesser strength is used.",
        "Этому песчанику отвечают две строки табл. Д.1; принято меньшее сопротивление.",
    ),
    clause="6.13",
    errata=(errata.SANDSTONE_ROWS,),
)
DOUBTFUL_TENSION = Notice(
    "doubtful_tensile_strength",
    Text(
        "The tensile strength of {value} MPa rests on a printed 20.0 in Table Д.1 that looks far "
        "too high. Give a measured tensile_strength_mpa.",
        "Сопротивление растяжению {value} МПа опирается на значение 20,0 в табл. Д.1, которое "
        "выглядит сильно завышенным. Задайте измеренное tensile_strength_mpa.",
    ),
    clause="6.13",
    errata=(errata.SANDSTONE_TENSION,),
)


def _interpolation(field: Number) -> Formula:
    symbols = {"R": "R_с", "C_1": "R_с1", "C_2": "R_с2"}

    @formula(field.symbol, field.title, clause=field.clause, unit="MPa", symbols=symbols)
    def between(R_1: Column, R_2: Column, R: Column, C_1: Column, C_2: Column) -> Column:
        return R_1 + (R_2 - R_1) * (R - C_1) / (C_2 - C_1)

    return between


tensile_strength = _interpolation(TENSILE_STRENGTH)
shear_strength = _interpolation(SHEAR_STRENGTH)
_TENSION = np.array([row.tension for row in _ROWS]).T
_SHEAR = np.array([row.shear for row in _ROWS]).T


def find_tensile_strength(review: Review) -> Column:
    return _find(review, TENSILE_STRENGTH.name, tensile_strength, _TENSION)


def find_shear_strength(review: Review) -> Column:
    return _find(review, SHEAR_STRENGTH.name, shear_strength, _SHEAR)


def _find(review: Review, name: str, between: Formula, ends: Column) -> Column:
    sheet, case = review.sheet, review.case
    supplied, measured = case.given(name), review.take(name)
    heading: Quantity = between.quantity
    sheet.state(heading, measured, SUPPLIED, supplied)
    sheet.refuse(ABOVE_COMPRESSIVE, name, measured > case.compressive_strength_mpa, value=measured)
    with sheet.only(~supplied):
        return (
            measured
            if sheet.idle
            else np.where(supplied, measured, _read(review, name, between, ends))
        )


def _read(review: Review, name: str, between: Formula, ends: Column) -> Column:
    sheet, case = review.sheet, review.case
    rock, R = review.take("rock"), case.compressive_strength_mpa
    without_rock = Text("unless rock is given", "если не задано rock")
    sheet.require(case, name, without_rock, ~case.given("rock"))
    bedded = rock.is_(*_BEDDED)
    for_table = Text("to read Table Д.1 for this rock", "для этой породы в табл. Д.1")
    weakness = review.need("weakness", for_table, bedded)
    named = case.given("rock") & (~bedded | case.given("weakness"))

    serving = _SERVES[rock.codes, weakness.codes]
    fitting = serving & (R[:, None] >= _LOW) & (R[:, None] <= _HIGH)
    listed, fits = serving.any(axis=1), fitting.sum(axis=1)
    sheet.refuse(NO_ROW, name, named & ~listed, table=_LABEL)
    low = np.where(serving, _LOW, np.inf).min(axis=1)
    high = np.where(serving, _HIGH, 0).max(axis=1)
    cited = {"table": _LABEL, "low": low, "high": high, "instead": name}
    sheet.refuse(BEYOND_ROW, COMPRESSIVE_STRENGTH.name, listed & (fits == 0), value=R, **cited)

    row = np.where(fitting, between(*ends, R[:, None], _LOW, _HIGH), np.inf).argmin(axis=1)
    value = sheet.step(
        between,
        note=lambda i: join(": ", [_LABEL, _ROWS[row[i]].label]),
        R_1=ends[0][row],
        R_2=ends[1][row],
        R=R,
        C_1=_LOW[row],
        C_2=_HIGH[row],
        where=fits > 0,
    )
    sheet.warn(TWO_ROWS, fits > 1)
    if between is tensile_strength:
        sheet.warn(DOUBTFUL_TENSION, (row == _ROWS.index(_DOUBTFUL_ROW)) & (R > 80), value=value)
    return value
