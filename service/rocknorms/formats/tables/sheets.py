"""Which sheet of a workbook is the table, and what the sheets beside it hold."""

from collections.abc import Mapping

from rocknorms.calc import Calculator, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.formats.tables.cells import Notation
from rocknorms.formats.tables.headings import key
from rocknorms.formats.tables.layout import COMMON, layouts_of
from rocknorms.formats.tables.options import TableOptions, require_one_of
from rocknorms.formats.tables.table import Table, recognise, top_rows
from rocknorms.formats.tables.values import Values, read_items, read_rows
from rocknorms.formats.tables.xlsx_read import SheetEntry, Workbook
from rocknorms.studies.batch import TOO_MANY_ROWS

# Sheets so named are written by the service, and never read.
OWN_SHEETS = "rocknorms "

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
        "The sheet “common” must have one row of values under its header.",
        "На листе «common» под шапкой должна быть одна строка значений.",
    ),
)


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
    lists = [layout.list for layout in layouts_of(calculator).values() if layout.list]
    names = {key(way): f.name for f in lists for way in (f.name, f.title.en, f.title.ru)}
    names[COMMON] = COMMON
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
    for sheet in workbook.sheets:
        if sheet.visible and sheet not in roles and not sheet.name.startswith(OWN_SHEETS):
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
