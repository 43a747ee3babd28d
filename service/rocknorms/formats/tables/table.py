"""A grid with its header found: which column holds which field, and which rows hold data."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from rocknorms.calc import Fault, Text
from rocknorms.calc.text import join
from rocknorms.formats.tables.grid import Grid, Row, cell_text, column_letters, is_blank
from rocknorms.formats.tables.layout import Layout

RESULT_PREFIX = "result_"


@dataclass(frozen=True)
class Table:
    grid: Grid
    layout: Layout
    header_at: int
    columns: dict[str, int]  # by the path of the field
    data: Sequence[int]

    @property
    def header(self) -> Row:
        return self.grid.rows[self.header_at]

    @property
    def own_columns(self) -> list[str]:
        """Their headings. One with values but no heading goes by its letters."""
        read, rows = set(self.columns.values()), [self.grid.rows[n] for n in self.data]
        width = max(map(len, [self.header, *rows]))
        names = []
        for column, heading in enumerate([*self.header, *[None] * (width - len(self.header))]):
            if column not in read and not is_blank(heading):
                names.append(cell_text(heading))
            elif column not in read and not all(
                is_blank(r[column]) for r in rows if column < len(r)
            ):
                names.append(f"({column_letters(column)})")
        return names

    def cells(self, path: str) -> Iterator[Any]:
        column, rows = self.columns[path], map(self.grid.rows.__getitem__, self.data)
        return (row[column] if column < len(row) else None for row in rows)

    def locate(self, row: int, path: str, fault: Fault) -> Fault:
        """The fault, saying which cell of a data row it concerns."""
        return placed(self.grid.place(self.data[row], self.columns.get(path)), fault)


def placed(place: Text, fault: Fault) -> Fault:
    return Fault(fault.field, fault.code, join(": ", [place, fault.message]), fault.clause)
