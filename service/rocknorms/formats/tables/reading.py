"""A caller's file as the cases of a calculator."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from rocknorms.calc import Calculator, Fault, Numbers, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.formats.json_text import read_json
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.cells import Notation
from rocknorms.formats.tables.csv_text import Dialect, read_csv
from rocknorms.formats.tables.geojson import Layer, features_of, is_layer, layer_grid
from rocknorms.formats.tables.grid import Grid, Row, cell_text
from rocknorms.formats.tables.headings import key
from rocknorms.formats.tables.layout import COMMON, Layout, layouts_of
from rocknorms.formats.tables.options import (
    DECIMALS,
    NEEDLESS_OPTION,
    Format,
    TableOptions,
    require_one_of,
)
from rocknorms.formats.tables.table import Table, as_mapped, find_table, top_rows
from rocknorms.formats.tables.values import Values, merged, notation_of, read_items, read_rows
from rocknorms.formats.tables.xlsx_read import (
    OLD_OFFICE_SIGNATURE,
    ZIP_SIGNATURE,
    SheetEntry,
    Workbook,
)
from rocknorms.studies.batch import TOO_MANY_ROWS, Cases, unpack

# Sheets so named are written by the service, and never read.
OWN_SHEETS = "rocknorms "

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
_WHICH_SHEET = Refusal(
    "ambiguous_sheet",
    Text(
        "Several sheets have columns of this calculator: {names}. State one, as sheet=NAME.",
        "Столбцы этого расчёта есть на нескольких листах: {names}. Укажите один: sheet=ИМЯ.",
    ),
)
_NOT_OF_THE_LIST = Refusal(
    "unknown_field",
    Text(
        "The table of {list} has a column {field}, which belongs to the whole case.",
        "В таблице {list} есть столбец {field}, который относится ко всему расчёту.",
    ),
)
_ONE_COMMON_ROW = Refusal(
    "invalid_length",
    Text(
        "The sheet “common” must have one row of values under its header.",
        "На листе «common» под шапкой должна быть одна строка значений.",
    ),
)


@dataclass(frozen=True)
class Reading:
    """A file's cases, and what it takes to answer in kind. A JSON batch has no `table`."""

    format: Format
    cases: Cases
    table: Table | None = None
    notation: Notation = Notation()  # noqa: RUF009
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
) -> list[Any]:
    """The items of one list field, from a table that holds nothing else."""
    options = replace(options or TableOptions(), list=name)
    cases = read_table(calculator, data, None, options)
    (case,) = cases.rows
    if others := sorted({*case, *cases.common} - {name}):
        raise Refused(*(_NOT_OF_THE_LIST.at(other, list=name) for other in others))
    return case[name]


def read_file(
    calculator: Calculator,
    data: bytes,
    format: Format,
    common: Mapping[str, Any],
    options: TableOptions,
) -> Reading:
    if format in ("json", "geojson"):
        limits.hold_json(data)
        return read_document(calculator, read_json(data), format, common, options)
    _check_options(calculator, format, options)
    if format == "xlsx":
        return _read_workbook(calculator, Workbook(data), common, options)
    grid, dialect = read_csv(data, options.encoding, partial(_recognise, calculator, options))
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
        return Reading("json", cases, notation=Notation.of((), options.decimal, ""))
    features_of(document)
    reading = _read_grid(calculator, layer_grid(document), common, options, {})
    return replace(reading, format="geojson", source=document)


def _check_options(calculator: Calculator, format: Format, options: TableOptions) -> None:
    for name, value in vars(options).items():
        if value and name not in _OPTIONS_OF[format]:
            raise Refused(NEEDLESS_OPTION.at(name, format=format.upper()))
    require_one_of("decimal", options.decimal, DECIMALS)
    require_one_of("list", options.list, [name for name in layouts_of(calculator) if name])


def _recognise(calculator: Calculator, options: TableOptions, row: Row) -> int:
    mapped = as_mapped(row, options)
    return max(layout.recognise(mapped) for layout in layouts_of(calculator).values())


def _read_grid(
    calculator: Calculator,
    grid: Grid,
    common: Mapping[str, Any],
    options: TableOptions,
    lists: Mapping[str, Table],
) -> Reading:
    """`lists` are the tables from which the lists in `common` came."""
    layout = _layout_of(calculator, grid, options)
    table = find_table(calculator, grid, layout, options, () if layout.list else common)
    most = layout.list.max_items if layout.list else calculator.max_rows
    if len(table.data) > most:
        raise Refused(TOO_MANY_ROWS.at("rows", count=len(table.data), most=most))
    notation = notation_of(table, options.decimal)
    if layout.list:
        case = read_items(table, notation)
        merged(common, case)
        locate = partial(_locate, None, {**lists, layout.list.name: table})
        return Reading("csv", Cases([case], common, locate=locate), table, notation)
    rows, unreadable, _ = read_rows(table, layout.row_slots, notation)
    numbers = [grid.number(row) for row in table.data]
    cases = Cases(rows, common, numbers, unreadable, partial(_locate, table, lists))
    return Reading("csv", cases, table, notation)


def _layout_of(calculator: Calculator, grid: Grid, options: TableOptions) -> Layout:
    """The layout whose fields the header names most. Cases win a tie, then a required list."""
    layouts = layouts_of(calculator)
    if options.list or len(layouts) == 1:
        return layouts[options.list]
    rows = [as_mapped(grid.rows[n], options) for n in top_rows(grid)]

    def merit(layout: Layout) -> tuple[int, int]:
        named = max((layout.recognise(row) for row in rows), default=0)
        if layout.list is None:
            return named, 2
        return named, 3 if _is_column_of(layout, grid, rows) else layout.list.required

    merits = {name: merit(layout) for name, layout in layouts.items()}
    best = [name for name, found in merits.items() if found == max(merits.values())]
    if len(best) > 1:
        raise Refused(_WHICH_LIST.at("list", names=", ".join(map(str, best))))
    return layouts[best[0]]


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
    roles = _sheet_roles(calculator, workbook)
    main = _main_sheet(calculator, workbook, roles, options)
    lists: dict[str, Table] = {}
    beside = TableOptions(keep=options.keep)
    for sheet, role in roles.items():
        grid = workbook.grid(sheet)
        if sheet is main or not top_rows(grid):
            continue
        layout = layouts_of(calculator)[None if role == COMMON else role]
        supplied = [field.name for field in calculator.fields] if role == COMMON else ()
        table = find_table(calculator, grid, layout, beside, supplied)
        if table.data:
            common = merged(common, _read_beside(table, notation_of(table, options.decimal)))
            lists[role] = table
    if roles.get(main, COMMON) != COMMON:
        options = replace(options, list=options.list or roles[main])
    reading = _read_grid(calculator, workbook.grid(main), common, options, lists)
    return replace(reading, format="xlsx", source=(workbook, main))


def _read_beside(table: Table, notation: Notation) -> Values:
    if table.layout.list:
        if len(table.data) > (most := table.layout.list.max_items):
            raise Refused(
                TOO_MANY_ROWS.at(table.layout.list.name, count=len(table.data), most=most)
            )
        return read_items(table, notation)
    if len(table.data) > 1:
        raise Refused(_ONE_COMMON_ROW.at(COMMON))
    (values,), unreadable, _ = read_rows(table, table.layout.row_slots, notation)
    if unreadable:
        raise Refused(*(table.locate(0, fault.field, fault) for fault in unreadable[0]))
    return values


def _sheet_roles(calculator: Calculator, workbook: Workbook) -> dict[SheetEntry, str]:
    lists = [layout.list for layout in layouts_of(calculator).values() if layout.list]
    names = {key(way): f.name for f in lists for way in (f.name, f.title.en, f.title.ru)}
    names[COMMON] = COMMON
    return {sheet: names[key(sheet.name)] for sheet in workbook.sheets if key(sheet.name) in names}


def _main_sheet(
    calculator: Calculator,
    workbook: Workbook,
    roles: Mapping[SheetEntry, str],
    options: TableOptions,
) -> SheetEntry:
    if options.sheet is not None:
        require_one_of("sheet", options.sheet, [sheet.name for sheet in workbook.sheets])
        return next(sheet for sheet in workbook.sheets if sheet.name == options.sheet)
    scores = {}
    for sheet in workbook.sheets:
        if sheet.visible and sheet not in roles and not sheet.name.startswith(OWN_SHEETS):
            grid = workbook.grid(sheet)
            found = (_recognise(calculator, options, grid.rows[n]) for n in top_rows(grid))
            scores[sheet] = max(found, default=0)
    # One field's name on a sheet of notes does not make it a table.
    tables = [sheet for sheet, score in scores.items() if score > 1]
    tables = tables or ([] if roles else [sheet for sheet, score in scores.items() if score])
    if len(tables) > 1:
        raise Refused(_WHICH_SHEET.at("sheet", names=", ".join(quote(s.name) for s in tables)))
    required = {field.name for field in calculator.fields if field.required}
    # With no table of cases, the table is the chosen or the required list, or else "common".
    by_need = sorted(
        roles,
        key=lambda s: (roles[s] != options.list, roles[s] not in required, roles[s] != COMMON),
    )
    return next(iter([*tables, *by_need, *scores, *workbook.sheets]))
