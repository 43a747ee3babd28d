"""A table to fill in for any calculator, with its worked example as the first entry."""

import io
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from rocknorms.calc import Calculator, Choice, Flag, Language, Number, Numbers, Records, Text
from rocknorms.calc.text import join
from rocknorms.calc.units import unit_text
from rocknorms.formats.tables.csv_text import Dialect, write_csv
from rocknorms.formats.tables.grid import Row, cell_text, column_letters
from rocknorms.formats.tables.headings import Slot
from rocknorms.formats.tables.layout import COMMON, Layout, layouts_of
from rocknorms.formats.tables.options import require_one_of
from rocknorms.formats.tables.sheets import OWN_SHEETS

TEMPLATE_FORMATS = ("csv", "xlsx")

_GUIDED_ROWS = 2_000
_LONGEST_MENU = 255
_GUIDE_WIDTHS = (14, 32, 60, 10, 14, 50, 14, 80)
_GUIDE_HEADER = (
    Text("Sheet", "Лист"),
    Text("Column", "Столбец"),
    Text("Meaning", "Содержание"),
    Text("Unit", "Единица"),
    Text("Required", "Обязательно"),
    Text("Values", "Допустимые значения"),
    Text("Default", "По умолчанию"),
    Text("Note", "Примечание"),
)
_YES, _NO = Text("yes", "да"), Text("no", "нет")
_NOTHING = Text("", "")
_EACH = Text("each {range}", "каждое {range}")
_JSON_LIST = Text("a JSON list", "список JSON")


class _Sheet(NamedTuple):
    slots: Sequence[Slot]
    rows: list[Row]


def template(
    calculator: Calculator, format: str, lang: Language = "en", list_name: str | None = None
) -> bytes:
    """The rows are cases, unless `list_name` or a list that every case needs makes them items."""
    layouts = layouts_of(calculator)
    require_one_of("list", list_name, [name for name in layouts if name])
    needed = (name for name, layout in layouts.items() if layout.list and layout.list.required)
    layout = layouts[list_name or next(needed, None)]
    if format == "xlsx":
        return _workbook(_sheets(calculator, layout, lang), lang)
    # Optional lists would be repeated in every row; they are better given in the query.
    whole = [s for s in layout.case_slots if s.required or not isinstance(s.field, Records)]
    slots, rows = _sheet(calculator, layout, layout.row_slots, lang)
    (shared,) = _sheet(calculator, layouts[None], whole, lang).rows
    header = [slot.path for slot in (*slots, *whole)]
    dialect = template_dialect(lang)
    return b"".join(write_csv([header, *([*row, *shared] for row in rows)], dialect))


def template_dialect(lang: Language) -> Dialect:
    """What a spreadsheet set to that language opens with no questions."""
    return Dialect(bom=True, delimiter=";", decimal=",") if lang == "ru" else Dialect()


def _sheets(calculator: Calculator, main: Layout, lang: Language) -> dict[str, _Sheet]:
    layouts = layouts_of(calculator)
    lists = {
        name: layout
        for name, layout in layouts.items()
        if name and (isinstance(layout.list, Records) or layout is main)
    }
    sheets = {name: _sheet(calculator, x, x.row_slots, lang) for name, x in lists.items()}
    plain = [slot for slot in layouts[None].row_slots if slot.path not in lists]
    cases = _sheet(calculator, layouts[None], plain, lang)
    if main.list is None:
        return {"cases": cases, **sheets}
    return {main.list.name: sheets[main.list.name], **({COMMON: cases} if plain else {}), **sheets}


def _sheet(calculator: Calculator, layout: Layout, slots: Sequence[Slot], lang: Language) -> _Sheet:
    records: Sequence[Mapping[str, Any]] = [calculator.example]
    if layout.list:
        items, name = calculator.example.get(layout.list.name) or (), layout.list.name
        records = [item if isinstance(item, Mapping) else {name: item} for item in items]
    return _Sheet(slots, [[_example(record, slot, lang) for slot in slots] for record in records])


def _example(record: Mapping[str, Any], slot: Slot, lang: Language) -> Any:
    value: Any = record
    for name in slot.path.removeprefix(f"{COMMON}.").split("."):
        value = None if value is None else value.get(name)
    if isinstance(value, bool):
        return (_YES if value else _NO).say(lang)
    return cell_text(value) if isinstance(value, list | tuple) else value


def _workbook(sheets: Mapping[str, _Sheet], lang: Language) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    workbook, saved = Workbook(), io.BytesIO()
    workbook.remove(workbook.worksheets[0])
    guide = [[title.say(lang) for title in _GUIDE_HEADER]]
    for name, (slots, rows) in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in ([slot.path for slot in slots], *rows):
            sheet.append(row)
        sheet.freeze_panes = "A2"
        for column, slot in enumerate(slots):
            _guide_column(sheet, column_letters(column), slot, lang)
            sheet.cell(1, column + 1).font = Font(bold=slot.required)
            guide.append([name, slot.path, *(words.say(lang) for words in _described(slot))])
    sheet = workbook.create_sheet(f"{OWN_SHEETS}fields")
    for row in guide:
        sheet.append(row)
    for column, width in enumerate(_GUIDE_WIDTHS):
        sheet.column_dimensions[column_letters(column)].width = width
        sheet.cell(1, column + 1).font = Font(bold=True)
    workbook.save(saved)
    return saved.getvalue()


def _guide_column(sheet: Any, letters: str, slot: Slot, lang: Language) -> None:
    """A hint on every cell, and a menu where the values are few."""
    from openpyxl.worksheet.datavalidation import DataValidation

    field = slot.field
    hint = f"{slot.title.say(lang)}: {_allowed(slot).say(lang)}".removesuffix(": ")
    rule = DataValidation(allow_blank=True, showInputMessage=True, prompt=hint[:_LONGEST_MENU])
    choices = [_YES.say(lang), _NO.say(lang)] if isinstance(field, Flag) else []
    menu = ",".join(field.options if isinstance(field, Choice) else choices)
    if 0 < len(menu) <= _LONGEST_MENU:
        rule.type, rule.formula1 = "list", f'"{menu}"'
    rule.add(f"{letters}2:{letters}{_GUIDED_ROWS}")
    sheet.add_data_validation(rule)
    sheet.column_dimensions[letters].width = max(len(slot.path) + 4, 14)


def _described(slot: Slot) -> tuple[Text, ...]:
    field, default = slot.field, slot.field.default
    if isinstance(default, bool):
        default = _YES if default else _NO
    shown = _NOTHING if default in (None, ()) else Text("{x}", "{x}").fill(x=default)
    required = _YES if slot.required else _NO
    return (
        slot.title,
        unit_text(field.unit),
        required,
        _allowed(slot),
        shown,
        field.note or _NOTHING,
    )


def _allowed(slot: Slot) -> Text:
    match slot.field:
        case Number() as number:
            return number.range
        case Numbers() as numbers:
            return _EACH.fill(range=numbers.item.range)
        case Choice(options=options):
            named = Text("{name} ({title})", "{name} ({title})")
            return join(", ", [named.fill(name=n, title=title) for n, title in options.items()])
        case Flag():
            return join(", ", [_YES, _NO])
    return _JSON_LIST if isinstance(slot.field, Records) else _NOTHING
