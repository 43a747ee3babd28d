"""Fits a table of any number of columns to the page."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from rocknorms.report.document import TABLE_TYPE_MM, TEXT_WIDTH_MM, Column, Phrase, Table, bare
from rocknorms.report.metrics import text_width

_PADDING_MM = 2.6
_WRAPS_BEYOND_MM = 38.0
_HEADING_LINES = 3


class Series(NamedTuple):
    """A column with its cells. `meaning` explains its heading, below the table.

    A column of `prose` takes the width that the others leave.
    """

    heading: Phrase
    cells: Sequence[Phrase]
    align: Literal["left", "center", "right"]
    meaning: Phrase = ""
    prose: bool = False

    @property
    def column(self) -> Column:
        heading = bare(self.heading)
        needs = [
            _width(heading) / _HEADING_LINES,
            *map(_width, heading.split(" ")),
            *map(_width, set(map(bare, self.cells))),
        ]
        return Column(self.heading, min(max(needs), _WRAPS_BEYOND_MM) + _PADDING_MM, self.align)


def fit(keys: Sequence[Series], others: Sequence[Series]) -> Iterator[tuple[Table, list[Phrase]]]:
    """As few tables as hold the columns, equally full. Each begins with the `keys`.

    With each come the meanings of its headings.
    """
    key_columns, columns = [key.column for key in keys], [series.column for series in others]
    room = TEXT_WIDTH_MM - sum(column.width for column in key_columns)
    widths = [column.width for column in columns]
    groups = _pack(widths, room)
    while room > 1 and len(tighter := _pack(widths, room := room - 1)) == len(groups) > 1:
        groups = tighter
    for group in groups:
        shown = [*keys, *(others[i] for i in group)]
        rows = list(zip(*(series.cells for series in shown), strict=True))
        meanings = [series.meaning for series in shown if series.meaning]
        fitted = [*key_columns, *(columns[i] for i in group)]
        if shown[-1].prose:
            spare = TEXT_WIDTH_MM - sum(column.width for column in fitted)
            fitted[-1] = fitted[-1]._replace(width=fitted[-1].width + max(spare, 0))
        yield Table(fitted, rows), meanings


def _pack(widths: Sequence[float], room: float) -> list[list[int]]:
    groups: list[list[int]] = [[]]
    for position, width in enumerate(widths):
        if groups[-1] and sum(widths[i] for i in groups[-1]) + width > room:
            groups.append([])
        groups[-1].append(position)
    return groups


def _width(text: str) -> float:
    return text_width(text, TABLE_TYPE_MM)
