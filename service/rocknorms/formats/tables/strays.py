"""Inputs that lie where nothing is read, above a header or on another sheet, and would be lost."""

import re
from collections.abc import Container, Iterable, Iterator
from itertools import islice

from rocknorms.calc import Label, Number
from rocknorms.calc.field import Invalid
from rocknorms.formats.tables.cells import Notation, cell_reader, is_number
from rocknorms.formats.tables.grid import Grid, Row, is_blank
from rocknorms.formats.tables.headings import Headings, Slot

# Telling what a phrase resembles is slow.
_MOST_NOTES = 200
_NOTE = re.compile(r"([^:=]+)[:=]([^:=]+)")
_EITHER_MARK = Notation(stated=".")


def noted_fields(
    grid: Grid, rows: Iterable[int], headings: Headings, present: Container[str]
) -> Iterator[tuple[int, Slot]]:
    """The rows that give a value to a field which is not `present`, each with that field."""
    notes = ((n, *note) for n in rows for note in _notes(grid, n))
    for row, name, value in islice(notes, _MOST_NOTES):
        slot = headings.named(name)
        if slot is None and is_number(value):
            slot = headings.resembled(name, present)
        if slot is not None and slot.path not in present and _is_value_of(slot, value):
            yield row, slot


def looks_like_data(row: Row, numeric_columns: list[int]) -> bool:
    numbers = sum(is_number(row[column]) for column in numeric_columns if column < len(row))
    return numbers > max(len(numeric_columns) / 2, 1) and not counts_columns(row)


def counts_columns(row: Row) -> bool:
    """The row of 1, 2, 3, 4… that drawings put under a table's header."""
    filled = [str(cell).strip() for cell in row if not is_blank(cell)]
    return len(filled) > 3 and filled == [str(n + 1) for n in range(len(filled))]


def _notes(grid: Grid, number: int) -> Iterator[tuple[str, object]]:
    """Each text of a row with what may be its value: in the same cell, beside it or below it."""
    row, below = grid.rows[number], grid.rows[number + 1 : number + 2]
    filled = [(column, cell) for column, cell in enumerate(row) if not is_blank(cell)]
    for position, (column, cell) in enumerate(filled):
        if isinstance(cell, str) and not is_number(cell):
            if note := _NOTE.fullmatch(cell):
                yield note[1], note[2]
            yield from ((cell, beside) for _, beside in filled[position + 1 : position + 2])
            yield from ((cell, under[column]) for under in below if column < len(under))


def _is_value_of(slot: Slot, cell: object) -> bool:
    if isinstance(slot.field, Number):
        return is_number(cell)
    try:
        slot.field.accept(cell_reader(slot, _EITHER_MARK)(cell))
    except Invalid:
        return False
    return not isinstance(slot.field, Label)
