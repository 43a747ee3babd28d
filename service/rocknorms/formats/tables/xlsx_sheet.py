"""One worksheet's XML: its cells, and where each lies, so that an answer can be written in.

openpyxl shows a cell's formula or its value, never both, so it cannot tell a formula that was
never calculated from an empty cell; and in saving it drops values, charts and pictures.
"""

import re
from array import array
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any
from xml.parsers import expat

from rocknorms.formats.tables import limits
from rocknorms.formats.tables.cells import Uncalculated
from rocknorms.formats.tables.grid import Row, overlay

Shown = Callable[[float], str]

_FEED = 2**20
_DEEPEST = 64
# Copying a row, to put a merged value in it, is this much cheaper than reading it.
_COPIES_TO_A_CELL = 100
_LAST_COLUMN = 16_384
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_ADDRESS = re.compile(r"([A-Z]{1,3})([1-9]\d{0,6})")


class Budget:
    """The cells that a workbook may still hold, over all its sheets."""

    def __init__(self) -> None:
        self._cells = 0

    def spend(self, cells: int) -> None:
        self._cells += cells
        limits.hold(self._cells, limits.MAX_CELLS, limits.CELLS)


class XmlReader:
    """Calls `open` and `close` with each element's local name, in bounded memory."""

    def __init__(self) -> None:
        self.parser = expat.ParserCreate()
        self.text: list[str] = []
        self.prefix = ""
        self._depth = 0

    def read(self, xml: bytes) -> None:
        parser = self.parser
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self.text.append
        for start in range(0, len(xml), _FEED):
            parser.Parse(xml[start : start + _FEED])
            if start - parser.CurrentByteIndex > _FEED:
                raise ValueError("a tag is too long")
        parser.Parse(b"", True)
        # The handlers hold this reader, and with it every cell, in a cycle.
        del self.parser

    def open(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def close(self, name: str) -> None:
        """`text` holds what the element contained, if it had no element inside."""

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise ValueError("elements are nested too deeply")
        if self._depth == 1:
            self.prefix = name[: name.find(":") + 1]
        self.text.clear()
        self.open(name.removeprefix(self.prefix), attributes)

    def _end(self, name: str) -> None:
        self._depth -= 1
        self.close(name.removeprefix(self.prefix))


class Strings(XmlReader):
    """Text, which may come in runs. Phonetic hints are no part of it."""

    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self.strings: list[str] = []
        self._budget = budget
        self._runs: list[str] = []
        self._in_hint = False

    def open(self, name: str, attributes: dict[str, str]) -> None:
        self._in_hint |= name == "rPh"

    def close(self, name: str) -> None:
        if name == "t" and not self._in_hint:
            self._runs += self.text
            limits.hold(len(self._runs), limits.MAX_CELL_LENGTH, limits.CHARACTERS)
        elif name == "rPh":
            self._in_hint = False
        elif name == "si":
            self._budget.spend(1)
            self.strings.append(self._take_runs())

    def _take_runs(self) -> str:
        text = _unescape("".join(self._runs))
        self._runs.clear()
        return text


class Worksheet(Strings):
    """`shown` gives, by style, the text of the numbers displayed as dates or with a unit.

    In a `stale` workbook a formula's 0 is what its writer put in place of calculating it.
    """

    def __init__(
        self, strings: Sequence[str], shown: Mapping[str, Shown], budget: Budget, stale: bool
    ) -> None:
        super().__init__(budget)
        self.rows: list[Row] = []
        # By row: its cells, as a stretch of `columns` and `starts`, and the byte they end at.
        self.spans: dict[int, tuple[int, int, int]] = {}
        self.columns, self.starts = array("H"), array("I")
        self._shared, self._shown, self._stale = strings, shown, stale
        self._row: list[Any] = []
        self._first_cell, self._column = 0, -1
        self._cell: dict[str, str] = {}
        self._value: str | None = None
        self._formula: str | None = None

    def open(self, name: str, attributes: dict[str, str]) -> None:
        if name == "c":
            address = attributes.get("r")
            column = _column(address.rstrip("0123456789")) if address else self._column + 1
            if not self._column < column < _LAST_COLUMN:
                raise ValueError("cells are out of order")
            self._column, self._cell, self._value, self._formula = column, attributes, None, None
            self.columns.append(column)
            self.starts.append(self.parser.CurrentByteIndex)
        elif name == "row":
            self._open_row(int(attributes.get("r", len(self.rows) + 1)))
        elif name == "mergeCell":
            self._fill_down(attributes["ref"])
        elif name == "rPh":
            self._in_hint = True

    def close(self, name: str) -> None:
        if name == "v":
            self._value = "".join(self.text)
        elif name == "c":
            if (value := self._cell_value()) is not None:
                if self._column != len(self._row):
                    self._row += [None] * (self._column - len(self._row))
                self._row.append(value)
        elif name == "f":
            self._formula = "".join(self.text)
        elif name == "row":
            self._budget.spend(len(self._row))
            if self._row:
                span = self._first_cell, len(self.columns), self.parser.CurrentByteIndex
                self.spans[len(self.rows)] = span
            self.rows.append(tuple(self._row))
        else:
            super().close(name)

    def _open_row(self, number: int) -> None:
        limits.hold(number, limits.MAX_LINES, limits.LINES)
        if number <= len(self.rows):
            raise ValueError("rows are out of order")
        self.rows += [()] * (number - 1 - len(self.rows))
        self._row, self._first_cell, self._column = [], len(self.columns), -1

    def _cell_value(self) -> Any:
        kind, value = self._cell.get("t", "n"), self._value
        if kind == "inlineStr":
            return self._take_runs() or value or None
        if not value:
            # A formula that gives empty text has been calculated, and says so by its type.
            is_empty = self._formula is None or (kind == "str" and value is not None)
            return None if is_empty else Uncalculated(f"={self._formula}")
        if self._stale and self._formula is not None and (kind, value) == ("n", "0"):
            return Uncalculated(f"={self._formula}")
        if kind == "s":
            return self._shared[abs(int(value))]
        if kind == "b":
            return value in ("1", "true")
        if kind != "n" or not isfinite(number := float(value)):
            return _unescape(value)
        show = self._shown.get(self._cell.get("s", "0"))
        if show is not None:
            return show(number)
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def _fill_down(self, merged: str) -> None:
        """A cell merged over several rows gives its value to each of them."""
        (letters, top), *rest = _ADDRESS.findall(merged)
        column, first = _column(letters), int(top) - 1
        source = self.rows[first] if rest and first < len(self.rows) else ()
        if column < len(source):
            below = self.rows[first + 1 : int(rest[0][1])]
            self._budget.spend(sum(max(column + 1 - len(row), 1) for row in below))
            self._budget.spend(sum(map(len, below)) // _COPIES_TO_A_CELL)
            for number, row in enumerate(below, first + 1):
                if row:
                    self.rows[number] = tuple(overlay(row, [column], [source[column]]))


@lru_cache(_LAST_COLUMN)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("a cell has no valid address")
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters[::-1])) - 1


def _unescape(text: str) -> str:
    limits.hold(len(text), limits.MAX_CELL_LENGTH, limits.CHARACTERS)
    if "_x" not in text:
        return text
    spelt = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return spelt.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a workbook has no document type declaration")
