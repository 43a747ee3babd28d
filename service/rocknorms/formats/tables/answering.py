"""Calculates a file's cases, and answers in the caller's own table or as JSON."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from rocknorms.calc import Calculator, Language, Number, Refusal, Refused, Text
from rocknorms.calc.field import Invalid
from rocknorms.formats.json_text import write_json
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.cells import cell_reader
from rocknorms.formats.tables.csv_text import Dialect, write_csv
from rocknorms.formats.tables.geojson import write_layer
from rocknorms.formats.tables.grid import Row, cell_text, keyed_grid, overlay
from rocknorms.formats.tables.headings import key
from rocknorms.formats.tables.json_rows import rows_text
from rocknorms.formats.tables.layout import STATUS_COLUMNS, layouts_of
from rocknorms.formats.tables.options import NEEDLESS_OPTION, Format, require_one_of
from rocknorms.formats.tables.reading import Reading
from rocknorms.formats.tables.results import Results, list_results
from rocknorms.formats.tables.sheets import OWN_SHEETS
from rocknorms.formats.tables.table import RESULT_PREFIX, Table
from rocknorms.formats.tables.xlsx_write import Added, new_workbook, write_workbook
from rocknorms.studies.batch import Run, heading, runs
from rocknorms.studies.request import Progress, no_progress

MEDIA_TYPES: dict[Format, str] = {
    "json": "application/json",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "geojson": "application/geo+json",
}

# An answer that is heading this far over its limit is refused without being finished.
_HOPELESS = 2
_TELLING_SHARE = 0.05

_NO_GEOMETRY = Refusal(
    "not_acceptable",
    Text(
        "Only a GeoJSON layer can be answered as GeoJSON.",
        "Ответ в GeoJSON возможен только на слой GeoJSON.",
    ),
)


class Wanted(NamedTuple):
    """`result` names a list result, whose items become the rows of the answer."""

    format: Format
    lang: Language = "en"
    explain: bool = False
    result: str | None = None


class Answered(NamedTuple):
    pieces: list[bytes]
    media_type: str
    outcomes: Counter[str | None]


def answer_file(
    calculator: Calculator, reading: Reading, wanted: Wanted, progress: Progress = no_progress
) -> Answered:
    _check(calculator, reading, wanted)
    calculated = _runs(calculator, reading, wanted.explain, progress)
    if wanted.format == "json":
        return _as_json(calculator, reading, wanted, calculated)
    results = Results(calculator, reading.cases, wanted.lang, _details(calculator, reading, wanted))
    for run in calculated:
        results.add(run)
    table, media_type = reading.table or _table_of(calculator, reading), MEDIA_TYPES[wanted.format]
    columns, names = _place(table, results.names)
    # The items of one case all show that case's answer.
    rows = results.rows * len(table.data) if table.layout.list else results.rows
    added = {table.header_at: names, **dict(zip(table.data, rows, strict=True))}
    if isinstance(reading.source, dict) and wanted.format == "geojson":
        pieces = write_layer(reading.source, names, rows)
    elif wanted.format == "csv":
        dialect = _dialect(reading)
        whole = _overlaid(table.grid.rows, columns, added)
        pieces = write_csv(next(iter(results.details.values()), whole), dialect)
        media_type += f"; charset={dialect.charset}"
    else:
        pieces = [
            _as_workbook(reading, table, results, columns, {} if table.layout.list else added)
        ]
    return Answered(pieces, media_type, results.outcomes)


def _check(calculator: Calculator, reading: Reading, wanted: Wanted) -> None:
    if wanted.format == "geojson" != reading.format:
        raise Refused(_NO_GEOMETRY.at("format"))
    if wanted.explain and wanted.format != "json":
        raise Refused(NEEDLESS_OPTION.at("explain", format=wanted.format.upper()))
    if wanted.result is not None and wanted.format not in ("csv", "xlsx"):
        raise Refused(NEEDLESS_OPTION.at("result", format=wanted.format.upper()))
    require_one_of("result", wanted.result, list(list_results(calculator)))


def _runs(
    calculator: Calculator, reading: Reading, explain: bool, progress: Progress
) -> Iterator[Run]:
    cases = reading.cases
    for run in runs(calculator, cases, explain):
        if run.faults and reading.table and reading.table.layout.list:
            raise Refused(*(cases.locate(0, fault) for fault in run.faults[0]))
        yield run
        progress(run.rows.stop, len(cases.rows))


def _as_json(
    calculator: Calculator, reading: Reading, wanted: Wanted, calculated: Iterable[Run]
) -> Answered:
    chunks, outcomes = limits.Chunks(), Counter[str | None]()
    for run in calculated:
        outcomes += run.outcomes
        text = rows_text(calculator, reading.cases, run, wanted.lang, wanted.explain)
        chunks.add(text if run.rows.start else text.removeprefix(b","))
        if (size_mb := chunks.size / 2**20) > _TELLING_SHARE * limits.MAX_ANSWER_MB:
            foreseen_mb = size_mb * len(reading.cases.rows) / run.rows.stop
            limits.hold(foreseen_mb / _HOPELESS, limits.MAX_ANSWER_MB, limits.ANSWER_MB)
    envelope = heading(calculator, outcomes)
    if reading.cases.kept_columns:
        envelope["kept_columns"] = reading.cases.kept_columns
    opening = write_json(envelope)[:-1] + b',"rows":['
    return Answered([opening, *chunks.pieces(), b"]}"], MEDIA_TYPES["json"], outcomes)


def _details(calculator: Calculator, reading: Reading, wanted: Wanted) -> list[str]:
    """A log is answered by its intervals: the lists that the calculator gives, or the first."""
    if wanted.result is not None:
        return [wanted.result]
    is_one_case = reading.table is not None and reading.table.layout.list is not None
    lists = list(list_results(calculator)) if is_one_case else []
    return {"xlsx": lists, "csv": lists[:1]}.get(wanted.format, [])


def _table_of(calculator: Calculator, reading: Reading) -> Table:
    grid = keyed_grid([row if isinstance(row, dict) else {} for row in reading.cases.rows])
    return Table(grid, layouts_of(calculator)[None], 0, {}, range(1, len(grid.rows)))


def _place(table: Table, names: Sequence[str]) -> tuple[list[int], list[str]]:
    """The column and heading of each result. Only those of an earlier answer are overwritten."""
    header, headings = [cell_text(cell) for cell in table.header], table.layout.headings
    own = {key(text): n for n, text in enumerate(header) if n not in table.columns.values()}
    # A result must not pass for a field when the answer is sent again.
    names = [RESULT_PREFIX + name if headings.named(name) else name for name in names]
    earlier = [_earlier_column(name, names, own) for name in names]
    count = len(names) - len(STATUS_COLUMNS)
    if None in earlier[count:]:
        earlier = [None] * len(names)
    elif 2 * earlier[:count].count(None) >= count:
        earlier[:count] = [None] * count
    taken, free = set(map(key, header)), max(map(len, table.grid.rows))
    columns, placed = [], []
    for name, column in zip(names, earlier, strict=True):
        if column is None or column in columns:
            while key(name) in taken:
                name = RESULT_PREFIX + name
            taken.add(key(name))
            column, free = free, free + 1
        columns.append(column)
        placed.append(header[column] if column < len(header) else name)
    return columns, placed


def _earlier_column(name: str, names: Sequence[str], own: Mapping[str, int]) -> int | None:
    """Each prefix was added because the heading without it was the caller's."""
    renamed = (RESULT_PREFIX * times + name for times in (2, 1))
    ways = (*(way for way in renamed if way not in names), name)
    return next((own[key(way)] for way in ways if key(way) in own), None)


def _overlaid(rows: Iterable[Row], columns: Sequence[int], added: dict[int, Any]) -> Iterator[Row]:
    for number, row in enumerate(rows):
        yield overlay(row, columns, added[number]) if number in added else row


def _dialect(reading: Reading) -> Dialect:
    if isinstance(reading.source, Dialect):
        return reading.source
    # With no byte-order mark, Excel would read UTF-8 as a local code page.
    dialect = Dialect(bom=reading.format == "xlsx")
    is_comma = reading.notation.stated == ","
    return replace(dialect, delimiter=";", decimal=",") if is_comma else dialect


def _as_workbook(
    reading: Reading, table: Table, results: Results, columns: Sequence[int], added: dict[int, Any]
) -> bytes:
    sheets: dict[str, Iterable[Row]] = {}
    if table.layout.list:
        sheets[f"{OWN_SHEETS}result"] = zip(results.names, results.rows[0], strict=True)
    sheets |= {OWN_SHEETS + name: rows for name, rows in results.details.items()}
    if isinstance(reading.source, tuple):
        workbook, sheet = reading.source
        return write_workbook(workbook, Added(sheet, columns, added) if added else None, sheets)
    name = table.layout.list.name if table.layout.list else "cases"
    return new_workbook({name: _overlaid(_with_numbers(reading, table), columns, added), **sheets})


def _with_numbers(reading: Reading, table: Table) -> Iterator[Row]:
    """The rows, with the text in numeric fields turned into the numbers that were read."""
    slots, data = table.layout.headings.slots, set(table.data)
    readers = {
        column: cell_reader(slots[path], reading.notation)
        for path, column in table.columns.items()
        if isinstance(slots[path].field, Number)
    }
    for number, row in enumerate(table.grid.rows):
        cells = list(row)
        for column, read in readers.items() if number in data else ():
            with suppress(Invalid, IndexError):
                cells[column] = read(cells[column])
        yield cells
