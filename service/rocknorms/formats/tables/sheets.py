"""Which sheet of a workbook is the table, and what the sheets beside it hold."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import replace
from difflib import get_close_matches
from itertools import zip_longest

from rocknorms.calc import Calculator, Fault, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.cells import Notation
from rocknorms.formats.tables.grid import Grid
from rocknorms.formats.tables.header import recognise, top_rows
from rocknorms.formats.tables.headings import key
from rocknorms.formats.tables.layout import COMMON, layouts_of
from rocknorms.formats.tables.options import TableOptions, require_one_of
from rocknorms.formats.tables.strays import noted_fields
from rocknorms.formats.tables.table import Table, placed
from rocknorms.formats.tables.values import Values, read_items, read_rows
from rocknorms.formats.tables.xlsx_read import SheetEntry, Workbook
from rocknorms.studies.batch import TOO_MANY_ROWS

# Sheets so named are written by the service, and never read.
OWN_SHEETS = "rocknorms "
_LIKE_A_ROLE = 0.85

_WHICH_SHEET = Refusal(
    "ambiguous_sheet",
    Text(
        "Several sheets have columns of this calculator: {names}. State one, as sheet=NAME.",
        "Столбцы этого расчёта есть на нескольких листах: {names}. Укажите один: sheet=ИМЯ.",
    ),
)
_ONE_COMMON_ROW = Refusal(
    "invalid_length",
    Text(
        "The sheet “common” must have one value for each field, under its name or beside it.",
        "На листе «common» у каждого поля должно быть одно значение: под названием или справа.",
    ),
)
_UNREAD_VALUE = Refusal(
    "unread_sheet",
    Text(
        "{field} has a value on a sheet that is not read. Name the sheet “common” to use it, or "
        "state sheet={table} to do without.",
        "Значение поля {field} стоит на листе, который не читается. Назовите лист «common», чтобы "
        "учесть его, или задайте sheet={table}, чтобы не учитывать.",
    ),
)
_MISNAMED_SHEET = Refusal(
    "unread_sheet",
    Text(
        "The sheet “{sheet}” is not read, though its name is like “{field}”. Rename it or hide it.",
        "Лист «{sheet}» не читается, хотя его имя похоже на «{field}». Переименуйте или скройте "
        "его.",
    ),
)


def common_grid(calculator: Calculator, grid: Grid) -> Grid:
    """Names may run down a column, with their values beside them."""
    layout = layouts_of(calculator)[None]
    filled = top_rows(grid)
    counts = {n: count for n in filled if (count := layout.recognise(grid.rows[n]))}
    has_values_below = len(counts) == 1 and filled[-1] not in counts
    if set(counts.values()) != {1} or has_values_below:
        return grid
    rows = grid.rows[: max(n for n, row in enumerate(grid.rows) if row) + 1]
    limits.hold(max(len(rows), *map(len, rows)), limits.MAX_COLUMNS, limits.COLUMNS)
    return replace(grid, rows=list(zip_longest(*rows)), turned=True)


def read_beside(table: Table, notation: Notation) -> Values:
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


def sheet_roles(calculator: Calculator, workbook: Workbook) -> dict[SheetEntry, str]:
    names = _roles_by_name(calculator)
    return {sheet: names[key(sheet.name)] for sheet in workbook.sheets if key(sheet.name) in names}


def main_sheet(
    calculator: Calculator,
    workbook: Workbook,
    roles: Mapping[SheetEntry, str],
    options: TableOptions,
) -> SheetEntry:
    if options.sheet is not None:
        require_one_of("sheet", options.sheet, [sheet.name for sheet in workbook.sheets])
        return next(sheet for sheet in workbook.sheets if sheet.name == options.sheet)
    scores = {}
    for sheet in _with_no_role(workbook, roles):
        grid = workbook.grid(sheet)
        found = (recognise(calculator, options, grid.rows[n]) for n in top_rows(grid))
        scores[sheet] = max(found, default=0)
    required = {field.name for field in calculator.fields if field.required}
    # Beside a table, one field's name on a sheet of notes does not make a second one.
    tables = [sheet for sheet, score in scores.items() if score > 1]
    if not tables and required.isdisjoint(roles.values()):
        tables = [sheet for sheet, score in scores.items() if score]
    if len(tables) > 1:
        raise Refused(_WHICH_SHEET.at("sheet", names=", ".join(quote(s.name) for s in tables)))
    # With no table of cases, the table is the chosen or the required list, or else "common".
    by_need = sorted(
        roles,
        key=lambda s: (roles[s] != options.list, roles[s] not in required, roles[s] != COMMON),
    )
    return next(iter([*tables, *by_need, *scores, *workbook.sheets]))


def unread_sheets(
    calculator: Calculator,
    workbook: Workbook,
    main: SheetEntry,
    present: Container[str],
    options: TableOptions,
) -> Iterator[Fault]:
    """The sheets that seem meant as input, and would be passed over."""
    names, roles = _roles_by_name(calculator), sheet_roles(calculator, workbook)
    headings = layouts_of(calculator)[None].headings
    for sheet in _with_no_role(workbook, {*roles, main}):
        for name in get_close_matches(key(sheet.name), names, 1, _LIKE_A_ROLE):
            if names[name] not in {*roles.values()} and names[name] not in present:
                yield _MISNAMED_SHEET.at(names[name], sheet=quote(sheet.name))
        if options.sheet is None:
            grid = workbook.grid(sheet)
            for row, slot in noted_fields(grid, top_rows(grid), headings, present):
                yield placed(grid.place(row), _UNREAD_VALUE.at(slot.path, table=quote(main.name)))
                return


def _roles_by_name(calculator: Calculator) -> dict[str, str]:
    lists = [layout.list for layout in layouts_of(calculator).values() if layout.list]
    names = {key(way): f.name for f in lists for way in (f.name, f.title.en, f.title.ru)}
    return names | {COMMON: COMMON}


def _with_no_role(workbook: Workbook, others: Container[SheetEntry]) -> list[SheetEntry]:
    visible = (sheet for sheet in workbook.sheets if sheet.visible and sheet not in others)
    return [sheet for sheet in visible if not sheet.name.startswith(OWN_SHEETS)]
