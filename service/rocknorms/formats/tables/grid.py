"""The cells of one table as its file holds them, whatever the format."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import orjson

from rocknorms.calc import Text
from rocknorms.calc.fault import quote
from rocknorms.formats.tables import limits

# Rows that are kept are tuples: the garbage collector would walk over lists again and again.
Row = Sequence[Any]

_ROW = Text("Row {number}", "Строка {number}")
_CELL = Text("Row {number}, cell {cell}", "Строка {number}, ячейка {cell}")
_FEATURE = Text("Feature {number}", "Объект {number}")
_PROPERTY = Text("Feature {number}, property “{name}”", "Объект {number}, свойство «{name}»")
_PROPERTIES = Text("Property “{name}”", "Свойство «{name}»")
_ON_SHEET = Text("{place} of sheet “{name}”", "{place} листа «{name}»")


@dataclass
class Grid:
    """Rows may differ in length. In a `keyed` grid the first row holds the keys of records.

    The rows of a `turned` grid are the columns of its sheet.
    """

    rows: list[Row]
    sheet: str = ""
    delimiter: str = ""
    keyed: bool = False
    turned: bool = False

    def number(self, row: int) -> int:
        """As a spreadsheet numbers the row, or the record's place, from 1."""
        return row if self.keyed else row + 1

    def place(self, row: int, column: int | None = None) -> Text:
        if self.turned:
            row, column = column or 0, row
        number = self.number(row)
        if column is None:
            place = (_FEATURE if self.keyed else _ROW).fill(number=number)
        elif self.keyed:
            words = _PROPERTY if row else _PROPERTIES
            place = words.fill(number=number, name=quote(self.rows[0][column]))
        else:
            place = _CELL.fill(number=number, cell=f"{column_letters(column)}{number}")
        return _ON_SHEET.fill(place=place, name=quote(self.sheet)) if self.sheet else place


def keyed_grid(records: Sequence[dict[str, Any]]) -> Grid:
    keys = list(dict.fromkeys(chain.from_iterable(records)))
    limits.hold(len(keys), limits.MAX_COLUMNS, limits.COLUMNS)
    limits.hold(len(keys) * len(records), limits.MAX_CELLS, limits.CELLS)
    return Grid([tuple(keys), *(tuple(map(record.get, keys)) for record in records)], keyed=True)


def column_letters(column: int) -> str:
    """0 is A, 26 is AA."""
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not trim(cell))


def trim(text: str) -> str:
    """Without the spaces around it, those of no width too."""
    return text.strip().strip("\ufeff\u200b\u200e\u200f\x1a").strip()


def cell_text(cell: object, decimal: str = ".") -> str:
    """A number keeps every digit; a list or an object becomes JSON."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0").replace(".", decimal)
    return "" if cell is None else orjson.dumps(cell).decode()


def overlay(row: Row, columns: Sequence[int], values: Row) -> list[Any]:
    """The row with `values` written in the given columns."""
    cells = [*row, *[None] * (max(columns) + 1 - len(row))]
    for column, value in zip(columns, values, strict=True):
        cells[column] = value
    return cells
