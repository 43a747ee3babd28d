"""A caller's file as the cases of a calculator."""

import gc
import json
import re
from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from rocknorms.calc import Calculator, Fault, Label, Numbers, Refusal, Refused, Text
from rocknorms.formats.json_text import read_json
from rocknorms.formats.tables.cells import Notation
from rocknorms.formats.tables.csv_text import Dialect, read_csv
from rocknorms.formats.tables.flat_batch import split_batch
from rocknorms.formats.tables.geojson import Layer, is_layer, layer_grid
from rocknorms.formats.tables.grid import Grid, Row, cell_text
from rocknorms.formats.tables.header import as_mapped, find_table, recognise, top_rows
from rocknorms.formats.tables.layout import COMMON, Layout, layouts_of
from rocknorms.formats.tables.options import (
    DECIMALS,
    NEEDLESS_OPTION,
    Format,
    TableOptions,
    require_one_of,
)
from rocknorms.formats.tables.sheets import (
    common_grid,
    main_sheet,
    read_beside,
    sheet_roles,
    unread_sheets,
)
from rocknorms.formats.tables.table import Table
from rocknorms.formats.tables.values import merged, notation_of, read_items, read_rows
from rocknorms.formats.tables.xlsx_read import (
    OLD_OFFICE_SIGNATURE,
    ZIP_SIGNATURE,
    SheetEntry,
    Workbook,
)
from rocknorms.studies.batch import TOO_MANY_ROWS, Cases, unpack
from rocknorms.studies.variable import paths_in

_ITEM_PATH = re.compile(r"(\w+)\[(\d+)\]\.?(.*)")
_OPTIONS_OF = {
    "json": ("decimal",),
    "csv": ("map", "keep", "list", "decimal", "encoding"),
    "xlsx": ("map", "keep", "list", "decimal", "sheet"),
    "geojson": ("map", "keep", "list", "decimal"),
}

_WHICH_LIST = Refusal(
    "ambiguous_list",
    Text(
        "The rows could be any of: {names}. State which, as list=NAME.",
        "Строки подходят к нескольким спискам: {names}. Укажите нужный: list=ИМЯ.",
    ),
)
_NOT_OF_THE_LIST = Refusal(
    "unknown_field",
    Text(
        "The table of {list} has a column {field}, which belongs to the whole case.",
        "В таблице {list} есть столбец {field}, который относится ко всему расчёту.",
    ),
)


@dataclass(frozen=True)
class Reading:
    """A file's cases, and what it takes to answer in kind. A JSON batch has no `table`."""

    format: Format
    cases: Cases
    notation: Notation
    table: Table | None = None
    source: Dialect | Layer | tuple[Workbook, SheetEntry] | None = None


def detect_format(data: bytes) -> Format:
    """By content. GeoJSON counts as JSON until it is parsed."""
    if data.startswith((ZIP_SIGNATURE, OLD_OFFICE_SIGNATURE)):
        return "xlsx"
    start = data[:4096].decode(json.detect_encoding(data), "ignore")
    return "json" if re.match(r"\s*(\{|\[\s*[{\]])", start) else "csv"


def read_table(
    calculator: Calculator,
    data: bytes,
    common: Mapping[str, Any] | None = None,
    options: TableOptions | None = None,
) -> Cases:
    """The cases in a CSV, XLSX, GeoJSON or JSON batch file. Raises `Refused` for the whole."""
    format = detect_format(data)
    return read_file(calculator, data, format, common or {}, options or TableOptions()).cases


def read_list(
    calculator: Calculator, name: str, data: bytes, options: TableOptions | None = None
) -> tuple[list[Any], Sequence[str]]:
    """The items of one list field, from a table with no other field; and the columns not read."""
    options = replace(options or TableOptions(), list=name)
    cases = read_table(calculator, data, None, options)
    (case,) = cases.rows
    if others := sorted({*case, *cases.common} - {name}):
        raise Refused(*(_NOT_OF_THE_LIST.at(other, list=name) for other in others))
    return case[name], cases.kept_columns


def read_file(
    calculator: Calculator,
    data: bytes,
    format: Format,
    common: Mapping[str, Any],
    options: TableOptions,
) -> Reading:
    if format == "json" and (split := split_batch(data)):
        reading = read_document(calculator, split[0], format, common, options)
        return replace(reading, cases=replace(reading.cases, rows=split[1]))
    if format in ("json", "geojson"):
        with _uncollected():
            return read_document(calculator, read_json(data), format, common, options)
    _check_options(calculator, format, options)
    if format == "xlsx":
        return _read_workbook(calculator, Workbook(data), common, options)
    grid, dialect = read_csv(data, options.encoding, partial(recognise, calculator, options))
    reading = _read_grid(calculator, grid, common, options, {})
    dialect = replace(dialect, decimal=reading.notation.mark)
    return replace(reading, format="csv", source=dialect)


def read_document(
    calculator: Calculator,
    document: Any,
    format: Format,
    common: Mapping[str, Any],
    options: TableOptions,
) -> Reading:
    """Parsed JSON: a batch, or a GeoJSON layer."""
    format = "geojson" if is_layer(document) else format
    _check_options(calculator, format, options)
    if format == "json":
        cases = unpack(document)
        cases = replace(cases, common=merged(cases.common, common))
        return Reading("json", cases, Notation.of((), options.decimal, ""))
    reading = _read_grid(calculator, layer_grid(document), common, options, {})
    return replace(reading, format="geojson", source=document)


@contextmanager
def _uncollected() -> Iterator[None]:
    """Parsed JSON has no cycles, yet the collector would walk over it many times as it grows."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _check_options(calculator: Calculator, format: Format, options: TableOptions) -> None:
    for name, value in vars(options).items():
        if value and name not in _OPTIONS_OF[format]:
            raise Refused(NEEDLESS_OPTION.at(name, format=format.upper()))
    require_one_of("decimal", options.decimal, DECIMALS)
    require_one_of("list", options.list, [name for name in layouts_of(calculator) if name])


def _read_grid(
    calculator: Calculator,
    grid: Grid,
    common: Mapping[str, Any],
    options: TableOptions,
    lists: Mapping[str, Table],
) -> Reading:
    """`lists` are the tables from which the lists in `common` came."""
    layout = _layout_of(calculator, grid, options, common)
    table = find_table(calculator, grid, layout, options, () if layout.list else common)
    most = layout.list.max_items if layout.list else calculator.max_rows
    if len(table.data) > most:
        raise Refused(TOO_MANY_ROWS.at("rows", count=len(table.data), most=most))
    notation = notation_of(table, options.decimal)
    beside = (f"{t.grid.sheet}!{name}" for t in lists.values() for name in t.own_columns)
    kept = [*table.own_columns, *beside]
    if layout.list:
        case = read_items(table, notation)
        merged(common, case)  # refuses a value that both give
        locate = partial(_locate, None, {**lists, layout.list.name: table})
        return Reading(
            "csv", Cases([case], common, locate=locate, kept_columns=kept), notation, table
        )
    rows, unreadable, _ = read_rows(table, layout.row_slots, notation)
    numbers = [grid.number(row) for row in table.data]
    cases = Cases(rows, common, numbers, unreadable, partial(_locate, table, lists), kept)
    return Reading("csv", cases, notation, table)


def _layout_of(
    calculator: Calculator, grid: Grid, options: TableOptions, supplied: Container[str]
) -> Layout:
    """The layout whose fields the header names most. Cases win a tie, then a needed list."""
    layouts = layouts_of(calculator)
    if options.list or len(layouts) == 1:
        return layouts[options.list]
    rows = [as_mapped(grid.rows[n], options) for n in top_rows(grid)]

    def merit(layout: Layout) -> tuple[int, int]:
        named = max(map(layout.named, rows), key=len, default=set())
        if layout.list is None:
            return len(named), 2 if named else 0
        is_needed = layout.list.required and layout.list.name not in supplied
        if not is_needed and not _describes_items(layout, named):
            return -1, 0
        return len(named), 3 if _is_column_of(layout, grid, rows) else is_needed

    merits = {name: merit(layout) for name, layout in layouts.items()}
    best = [name for name, found in merits.items() if found == max(merits.values())]
    if len(best) > 1:
        raise Refused(_WHICH_LIST.at("list", names=", ".join(map(str, best))))
    return layouts[best[0]]


def _describes_items(layout: Layout, named: set[str]) -> bool:
    """A column `name` beside the fields of a case does not make the rows a list."""
    telling = {slot.path for slot in layout.row_slots if not isinstance(slot.field, Label)}
    required = {slot.path for slot in layout.row_slots if slot.required}
    return 2 * len(named & required) > len(required) if required else bool(named & telling)


def _is_column_of(layout: Layout, grid: Grid, headers: Sequence[Row]) -> bool:
    """A list of several numbers is written down its column, not within each cell."""
    field = layout.list
    if not isinstance(field, Numbers) or field.min_items < 2:
        return False
    columns = {
        column
        for row in headers
        for column, heading in enumerate(row)
        if layout.headings.named(heading) is layout.row_slots[0]
    }
    cells = (row[column] for column in columns for row in grid.rows if column < len(row))
    return bool(columns) and not any(re.search(r"^\s*\[|;", cell_text(cell)) for cell in cells)


def _locate(cases: Table | None, lists: Mapping[str, Table], row: int, fault: Fault) -> Fault:
    item = _ITEM_PATH.fullmatch(fault.field)
    if item and item[1] in lists and not (cases and item[1] in cases.columns):
        return lists[item[1]].locate(int(item[2]), item[3] or item[1], fault)
    return cases.locate(row, fault.field.partition("[")[0], fault) if cases else fault


def _read_workbook(
    calculator: Calculator, workbook: Workbook, common: Mapping[str, Any], options: TableOptions
) -> Reading:
    """One sheet is the table. A sheet named after a list, or "common", serves all its rows."""
    roles = sheet_roles(calculator, workbook)
    main = main_sheet(calculator, workbook, roles, options)
    lists: dict[str, Table] = {}
    beside = TableOptions(keep=options.keep)
    for sheet, role in roles.items():
        grid = workbook.grid(sheet)
        if sheet is main or not top_rows(grid):
            continue
        grid = common_grid(calculator, grid) if role == COMMON else grid
        layout = layouts_of(calculator)[None if role == COMMON else role]
        supplied = [field.name for field in calculator.fields] if role == COMMON else ()
        table = find_table(calculator, grid, layout, beside, supplied)
        if table.data:
            common = merged(common, read_beside(table, notation_of(table, options.decimal)))
            lists[role] = table
    if roles.get(main, COMMON) != COMMON:
        options = replace(options, list=options.list or roles[main])
    reading = _read_grid(calculator, workbook.grid(main), common, options, lists)
    assert reading.table is not None
    present = {*reading.table.columns, *common, *paths_in(common)}
    if reading.table.layout.list:
        present.add(reading.table.layout.list.name)
    if faults := list(unread_sheets(calculator, workbook, main, present, options)):
        raise Refused(*faults)
    return replace(reading, format="xlsx", source=(workbook, main))
