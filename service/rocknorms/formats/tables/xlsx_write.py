"""Writes an answer into the caller's workbook. Every other cell and part stays byte for byte."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from rocknorms.formats.tables import limits
from rocknorms.formats.tables.grid import Row, cell_text, column_letters
from rocknorms.formats.tables.xlsx_read import SheetEntry, Workbook, as_unreadable, links_part

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_TYPES_PART = "[Content_Types].xml"
_LONGEST_NAME = 31
_COLUMN_WIDTH = 20
_MAX_WRITTEN_MB = limits.MAX_UNPACKED_MB + limits.MAX_ANSWER_MB

_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_DIMENSION = re.compile(rb'(<(?:\w+:)?dimension ref=")[^"]*')
_STYLE = re.compile(rb'<[^>]*?( s="\d+")')
_CALC_CHAIN = re.compile(rb"<[^<>]*calcChain\.xml[^<>]*/>")


class Added(NamedTuple):
    """Values for some `columns` of a sheet, by row. The first row is the header."""

    sheet: SheetEntry
    columns: Sequence[int]
    rows: Mapping[int, Row]


def new_workbook(sheets: Mapping[str, Iterable[Row]]) -> bytes:
    from openpyxl import Workbook as Blank

    blank, saved = Blank(), io.BytesIO()
    blank.worksheets[0].title = next(iter(sheets))
    blank.save(saved)
    return write_workbook(Workbook(saved.getvalue()), None, sheets)


def write_workbook(
    workbook: Workbook, added: Added | None, sheets: Mapping[str, Iterable[Row]]
) -> bytes:
    """`sheets` are written whole, each in place of any sheet of its name."""
    with as_unreadable():
        listings = _Listings(workbook)
        rewritten = {listings.part_for(name): _new_sheet(rows) for name, rows in sheets.items()}
        if added is not None:
            rewritten[added.sheet.part] = _with_cells(workbook, added)
        rewritten |= {name: iter([xml]) for name, xml in listings.parts.items()}
        # It lists the cells with formulas, some of which may be overwritten; Excel rebuilds it.
        dropped = workbook.linked("calcChain")
        names = dict.fromkeys([*workbook.archive.namelist(), *rewritten])
        saved, size = io.BytesIO(), 0
        with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name in (name for name in names if name not in dropped):
                with archive.open(name, "w") as part, io.BufferedWriter(part, 2**18) as buffer:
                    for piece in rewritten.get(name) or [workbook.part(name)]:
                        size += buffer.write(piece)
                        limits.hold(size / 2**20, _MAX_WRITTEN_MB, limits.UNPACKED_MB)
    return saved.getvalue()


class _Listings:
    """The three parts that must each name a new sheet."""

    def __init__(self, workbook: Workbook) -> None:
        self._workbook = workbook
        self._number = max(sheet.number for sheet in workbook.sheets)
        names = (workbook.main, links_part(workbook.main), _TYPES_PART)
        self.parts = {name: _CALC_CHAIN.sub(b"", workbook.part(name)) for name in names}

    def part_for(self, name: str) -> str:
        name, main = name[:_LONGEST_NAME], self._workbook.main
        for sheet in self._workbook.sheets:
            if sheet.name.casefold() == name.casefold():
                return sheet.part
        self._number += 1
        link = f"rocknorms{self._number}"
        part = posixpath.join(posixpath.dirname(main), "worksheets", f"{link}.xml")
        entry = f'name={quoteattr(name)} sheetId="{self._number}" xmlns:r="{_LINKS}" r:id="{link}"'
        self._append(main, "sheets", f"sheet {entry}")
        target = f'Id="{link}" Type="{_LINKS}/worksheet" Target="worksheets/{link}.xml"'
        self._append(links_part(main), "Relationships", f"Relationship {target}")
        override = f'PartName={quoteattr(f"/{part}")} ContentType="{_SHEET_TYPE}"'
        self._append(_TYPES_PART, "Types", f"Override {override}")
        return part

    def _append(self, part: str, parent: str, element: str) -> None:
        xml = self.parts[part]
        end = re.search(rf"</(\w+:|){parent}\s*>".encode(), xml)
        if end is None:
            raise ValueError(f"no element {parent}")
        added = b"<%s%s/>" % (end[1], element.encode())
        self.parts[part] = xml[: end.start()] + added + xml[end.start() :]


def _new_sheet(rows: Iterable[Row]) -> Iterator[bytes]:
    yield (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{_MAIN}">'
        f'<sheetFormatPr defaultColWidth="{_COLUMN_WIDTH}" defaultRowHeight="15"/><sheetData>'
    ).encode()
    letters: list[str] = []
    for number, row in enumerate(rows, 1):
        letters += map(column_letters, range(len(letters), len(row)))
        cells = (_cell("", f"{at}{number}", value) for at, value in zip(letters, row, strict=False))
        yield f'<row r="{number}">{"".join(cells)}</row>'.encode()
    yield b"</sheetData></worksheet>"


def _with_cells(workbook: Workbook, added: Added) -> Iterator[bytes]:
    sheet, xml = workbook.worksheet(added.sheet), workbook.part(added.sheet.part)
    letters = [column_letters(column) for column in added.columns]
    header = next(iter(added.rows))
    header_cell = sheet.starts[sheet.spans[header][0]]
    header_style = found[1].decode() if (found := _STYLE.match(xml, header_cell)) else ""
    corner = f"A1:{column_letters(max(*added.columns, max(sheet.columns)))}{len(sheet.rows)}"
    done, leftmost = sheet.starts[0], min(added.columns)
    yield _DIMENSION.sub(rb"\g<1>" + corner.encode(), xml[:done], count=1)
    for row, values in added.rows.items():
        first, stop, end = sheet.spans[row]
        style = header_style if row == header else ""
        # The row's own cells are copied whole as far as the first column that is written.
        beyond = [cell for cell in range(first, stop) if sheet.columns[cell] >= leftmost]
        edges = [*(sheet.starts[cell] for cell in beyond), end]
        cells = {
            sheet.columns[c]: xml[a:b] for c, a, b in zip(beyond, edges, edges[1:], strict=False)
        }
        for column, at, value in zip(added.columns, letters, values, strict=True):
            written = _cell(sheet.prefix, f"{at}{row + 1}", value, style)
            # An empty cell holds the place of one that it replaces: the next may have no address.
            empty = f'<{sheet.prefix}c r="{at}{row + 1}"/>' if column in cells else ""
            cells[column] = (written or empty).encode()
        yield xml[done : edges[0]] + b"".join(cells[column] for column in sorted(cells))
        done = end
    yield xml[done:]


def _cell(ns: str, address: str, value: object, style: str = "") -> str:
    """Text is written as text, so that nothing in it can run as a formula."""
    if value is None or value == "":
        return ""
    if isinstance(value, bool):
        return f'<{ns}c r="{address}"{style} t="b"><{ns}v>{value:d}</{ns}v></{ns}c>'
    if isinstance(value, int | float):
        return f'<{ns}c r="{address}"{style}><{ns}v>{value}</{ns}v></{ns}c>'
    text = cell_text(value)
    if len(text) > limits.MAX_CELL_LENGTH:
        text = f"{text[: limits.MAX_CELL_LENGTH - 1]}…"
    text = escape(_NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text))
    space = ' xml:space="preserve"' if text != text.strip() else ""
    inline = f"<{ns}is><{ns}t{space}>{text}</{ns}t></{ns}is>"
    return f'<{ns}c r="{address}"{style} t="inlineStr">{inline}</{ns}c>'
