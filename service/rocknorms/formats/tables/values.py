"""A table's cells, and the values given beside it, as the inputs of a calculator."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from rocknorms.calc import Calculator, Fault, Group, Number, Numbers, Refusal, Refused, Text
from rocknorms.calc.fault import quote, suggestion
from rocknorms.calc.field import Invalid
from rocknorms.calc.schema import MAX_FAULTS, Schema
from rocknorms.formats.tables.cells import Notation, cell_reader
from rocknorms.formats.tables.grid import is_blank
from rocknorms.formats.tables.headings import Slot, key
from rocknorms.formats.tables.layout import COMMON, layouts_of
from rocknorms.formats.tables.table import Table

Values = dict[str, Any]

_REMEMBERED_CELLS = 2_000
_TOTALS = ("total", "totals", "sum", "mean", "average", "итого", "всего", "сумма", "среднее")

_TOO_MANY_CELLS = Refusal(
    "too_many_cells",
    Text(
        "There are {count} cells under {width} headings, so values may have shifted. Look for a "
        "decimal comma or a “{delimiter}” that is not in quotation marks.",
        "Ячеек {count}, а заголовков {width}: значения могли сместиться. Проверьте, нет ли "
        "десятичной запятой или знака «{delimiter}» вне кавычек.",
    ),
)
_VARIES = Refusal(
    "varies_by_row",
    Text(
        "{field} belongs to the whole case, not to one of its {list}, so its column must hold one "
        "value in every row. If the column is your own, state keep={field}.",
        "Поле {field} относится ко всему расчёту, а не к элементу {list}, поэтому во всех строках "
        "столбца должно быть одно значение. Если столбец ваш, задайте keep={field}.",
    ),
)
_A_TOTAL = Refusal(
    "total_row",
    Text(
        "“{word}” looks like a row of totals, which would count as one more item. Delete the row, "
        "or reword it.",
        "«{word}» похоже на итоговую строку, а она была бы учтена как ещё один элемент. Удалите "
        "строку или назовите её иначе.",
    ),
)
_GIVEN_TWICE = Refusal(
    "duplicate_field",
    Text(
        "{field} is given twice; one of the values would be lost.",
        "Поле {field} задано дважды; одно из значений было бы потеряно.",
    ),
)
_NO_VALUE = Refusal(
    "required",
    Text(
        "{field} is named with no value. Give one, or leave it out.",
        "Поле {field} указано без значения. Задайте значение или уберите поле.",
    ),
)
_UNKNOWN = Refusal(
    "unknown_parameter",
    Text("There is no field or parameter {field}.{hint}", "Поля или параметра {field} нет.{hint}"),
)


class Rows(NamedTuple):
    values: list[Values]
    unreadable: dict[int, list[Fault]]
    notation: Notation


def notation_of(table: Table, stated: str | None) -> Notation:
    slots = table.layout.headings.slots
    numeric = [path for path in table.columns if isinstance(slots[path].field, Number | Numbers)]
    texts = ({cell for cell in table.cells(path) if isinstance(cell, str)} for path in numeric)
    return Notation.of(chain.from_iterable(texts), stated, table.grid.delimiter)


def read_rows(table: Table, slots: Sequence[Slot], notation: Notation) -> Rows:
    """An empty or unreadable cell is left out of its row."""
    rows: list[Values] = [{} for _ in table.data]
    unreadable: dict[int, list[Fault]] = defaultdict(list)
    for slot in (slot for slot in slots if slot.path in table.columns):
        read, path = cell_reader(slot, notation), slot.path
        known: dict[str, Any] = {}
        for position, cell in enumerate(table.cells(path)):
            try:
                if type(cell) is not str:
                    value = read(cell)
                elif (value := known.get(cell)) is None:
                    value = read(cell)
                    if len(known) < _REMEMBERED_CELLS:
                        known[cell] = value
            except Invalid as invalid:
                unreadable[position].append(invalid.at(path))
                continue
            if value is not None:
                put(rows[position], path, value)
    return Rows(rows, dict(unreadable) | _shifted_rows(table), notation)


def read_items(table: Table, notation: Notation) -> Values:
    """The one case that a table of a list's items describes. Raises `Refused` for any bad cell."""
    layout, field = table.layout, table.layout.list
    assert field is not None
    items, unreadable, _ = read_rows(table, layout.row_slots, notation)
    faults = [
        table.locate(row, fault.field, _within(f"{field.name}[{row}]", fault))
        for row in sorted(unreadable)[:MAX_FAULTS]
        for fault in unreadable[row]
    ]
    faults += _totals(table)
    case: Values = {}
    for slot in (slot for slot in layout.case_slots if slot.path in table.columns):
        values, unreadable, _ = read_rows(table, [slot], notation)
        differing = [row for row, value in enumerate(values) if value != values[0]]
        if unreadable:
            row = min(unreadable)
            faults += (table.locate(row, slot.path, f) for f in unreadable[row] if f.field)
        elif differing:
            varies = _VARIES.at(slot.path, list=field.name)
            faults.append(table.locate(differing[0], slot.path, varies))
        elif values:
            case = merged(case, values[0].get(COMMON, values[0]))
    if faults:
        raise Refused(*faults[:MAX_FAULTS])
    are_records = isinstance(field.item, Group)
    return case | {field.name: items if are_records else [x.get(field.name) for x in items]}


def read_common(
    calculator: Calculator,
    pairs: Iterable[tuple[str, str]],
    decimal: str | None = None,
    parameters: Sequence[str] = (),
) -> Values:
    """Values typed in a query or a command, checked at once. `parameters` are for suggestions."""
    slots, notation = layouts_of(calculator)[None].headings.slots, Notation.of((), decimal, ",")
    common: Values = {}
    faults: list[Fault] = []
    for name, text in pairs:
        if len(faults) >= MAX_FAULTS:
            break
        if name not in slots:
            faults.append(_UNKNOWN.at(quote(name), hint=suggestion(name, [*slots, *parameters])))
            continue
        try:
            # An empty value is more likely an unset variable than a wish.
            if (value := cell_reader(slots[name], notation)(text)) is None:
                raise Invalid(_NO_VALUE)
            Schema([slots[name].field]).load({slots[name].field.name: value})
            common = merged(common, put({}, name, value))
        except Invalid as invalid:
            faults.append(invalid.at(name))
        except Refused as refused:
            faults += refused.faults
    if faults:
        raise Refused(*faults[:MAX_FAULTS])
    return common


def put(values: Values, path: str, value: object) -> Values:
    name, dotted, rest = path.partition(".")
    values[name] = put(values.get(name, {}), rest, value) if dotted else value
    return values


def merged(one: Mapping[str, Any], other: Mapping[str, Any], prefix: str = "") -> Values:
    """Two sources of one case's values, which must not contradict each other."""
    both = dict(one)
    for name, value in other.items():
        if isinstance(value, dict) and isinstance(both.get(name), dict):
            both[name] = merged(both[name], value, f"{prefix}{name}.")
        elif both.get(name) is None:
            both[name] = value
        elif value is not None and value != both[name]:
            raise Refused(_GIVEN_TWICE.at(quote(prefix + name)))
    return both


def _within(item: str, fault: Fault) -> Fault:
    return Fault(f"{item}.{fault.field}".rstrip("."), fault.code, fault.message, fault.clause)


def _totals(table: Table) -> Iterator[Fault]:
    """A row of totals would pass for one more item, and change the answer for the whole."""
    for position, row in enumerate(table.data):
        for cell in table.grid.rows[row]:
            if isinstance(cell, str) and key(cell) in _TOTALS:
                yield table.locate(position, "", _A_TOTAL.at("", word=quote(cell)))


def _shifted_rows(table: Table) -> dict[int, list[Fault]]:
    """Rows of a CSV that run past the header, as one with a stray delimiter does."""
    delimiter, width = table.grid.delimiter, len(table.header)
    if not delimiter:
        return {}
    rows = [table.grid.rows[n] for n in table.data]
    # Empty cells at the end are harmless unless a comma has pushed them there.
    usual = max([width, *(length for length, _ in Counter(map(len, rows)).most_common(1))])
    return {
        position: [_TOO_MANY_CELLS.at("", count=len(row), width=width, delimiter=delimiter)]
        for position, row in enumerate(rows)
        if len(row) > width
        and (not all(map(is_blank, row[width:])) or (delimiter == "," and len(row) > usual))
    }
