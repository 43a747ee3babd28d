"""A grid with its header found: which column holds which field, and which rows hold data."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from rocknorms.calc import Calculator, Fault, Label, Number, Refusal, Refused, Text
from rocknorms.calc.fault import quote, suggestion
from rocknorms.calc.schema import MAX_FAULTS
from rocknorms.calc.text import join
from rocknorms.calc.units import unit_text
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.grid import Grid, Row, cell_text, is_blank, trim
from rocknorms.formats.tables.headings import Slot, is_unit, key
from rocknorms.formats.tables.layout import STATUS_COLUMNS, Layout, cell_outputs, layouts_of
from rocknorms.formats.tables.options import TableOptions

RESULT_PREFIX = "result_"

_NO_HEADER = Refusal(
    "no_header",
    Text(
        "None of the first {rows} rows names a field of {id}, such as {names}.",
        "Ни в одной из первых {rows} строк нет названий полей {id}, таких как {names}.",
    ),
)
_MISSPELT = Refusal(
    "unknown_field",
    Text(
        "The column “{field}” looks like the field {name} but is not it. If it is that field, in "
        "that unit, rename it or state map={field}:{name}. If it is your own, state keep={field}.",
        "Столбец «{field}» похож на поле {name}, но не совпадает с ним. Если это то же поле в тех "
        "же единицах, переименуйте столбец или задайте map={field}:{name}. Если столбец ваш, "
        "задайте keep={field}.",
    ),
)
_TWICE = Refusal(
    "duplicate_field",
    Text(
        "Two columns, “{first}” and “{second}”, both give {field}.",
        "Поле {field} задано в двух столбцах: «{first}» и «{second}».",
    ),
)
_NO_COLUMN = Refusal(
    "required",
    Text(
        "{field} is required: add a column for it, or give one value for all rows.",
        "Поле {field} обязательно: добавьте столбец или задайте одно значение для всех строк.",
    ),
)
_NO_SUCH_COLUMN = Refusal(
    "invalid_map",
    Text(
        "map names the column “{name}”, which the table lacks.",
        "В map указан столбец «{name}», которого нет в таблице.",
    ),
)
_NO_SUCH_FIELD = Refusal(
    "invalid_map",
    Text(
        "map names the field {name}, which does not exist.{hint}",
        "В map указано поле {name}, которого не существует.{hint}",
    ),
)
_ABOVE_HEADER = Refusal(
    "field_above_header",
    Text(
        "{field} stands above the header, where nothing is read. Give it a column.",
        "Поле {field} стоит выше шапки, где данные не читаются. Отведите ему столбец.",
    ),
)
_OTHER_UNIT = Refusal(
    "wrong_unit",
    Text(
        "The unit is “{given}”, but {field} is in {unit}. Nothing is converted.",
        "Указана единица «{given}», а поле {field} задаётся в {unit}. Пересчёт не выполняется.",
    ),
)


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
        read = set(self.columns.values())
        return [
            cell_text(x) for n, x in enumerate(self.header) if n not in read and not is_blank(x)
        ]

    def cells(self, path: str) -> Iterator[Any]:
        column, rows = self.columns[path], map(self.grid.rows.__getitem__, self.data)
        return (row[column] if column < len(row) else None for row in rows)

    def locate(self, row: int, path: str, fault: Fault) -> Fault:
        """The fault, saying which cell of a data row it concerns."""
        return placed(self.grid.place(self.data[row], self.columns.get(path)), fault)


def placed(place: Text, fault: Fault) -> Fault:
    return Fault(fault.field, fault.code, join(": ", [place, fault.message]), fault.clause)


def as_mapped(row: Row, options: TableOptions) -> Row:
    """A row of headings with the caller's `map` applied, and with no heading to `keep`."""
    if not options.map and not options.keep:
        return row
    exact: dict[str, str | None] = dict.fromkeys(options.keep) | dict(options.map)
    loose = {key(heading): name for heading, name in exact.items() if heading not in row}
    texts = map(cell_text, row[: limits.MAX_COLUMNS])
    return [exact.get(text, loose.get(key(text), text)) for text in texts]


def recognise(calculator: Calculator, options: TableOptions, row: Row) -> int:
    """How many fields a row of headings names, in the layout that suits it best."""
    mapped = as_mapped(row, options)
    return max(layout.recognise(mapped) for layout in layouts_of(calculator).values())


def top_rows(grid: Grid) -> list[int]:
    """The rows among which the header is sought."""
    filled = (n for n, row in enumerate(grid.rows) if grid.keyed or any(row))
    return list(islice(filled, 1 if grid.keyed else limits.HEADER_WITHIN))


def find_table(
    calculator: Calculator,
    grid: Grid,
    layout: Layout,
    options: TableOptions,
    supplied: Container[str],
) -> Table:
    """Raises `Refused` if any column is doubtful. `supplied` fields need no column."""
    width = max(map(len, grid.rows), default=0)
    limits.hold(width, limits.MAX_COLUMNS, limits.COLUMNS)
    named = {n: layout.named(as_mapped(grid.rows[n], options)) for n in top_rows(grid)}
    # With no field named at all, the widest row is searched for misspelt ones.
    header_at = max(named, key=lambda n: (len(named[n]), _filled(grid.rows[n])), default=None)
    faults = [*_unknown_targets(layout, options)]
    if header_at is None:
        raise Refused(*faults, _no_header(calculator, layout))
    header = _Header(grid, header_at, layout, options)
    faults += header.doubts(cell_outputs(calculator.outputs))
    if not header.columns and not grid.keyed:
        raise Refused(*faults[:MAX_FAULTS], _no_header(calculator, layout))
    data = header.data_rows(faults)
    limits.hold(len(data) * width, limits.MAX_CELLS, limits.CELLS)
    if data or not grid.keyed:
        faults += header.gaps(supplied)
    faults += header.strays({n: paths for n, paths in named.items() if n < header_at})
    if faults:
        raise Refused(*faults[:MAX_FAULTS])
    return Table(grid, layout, header_at, header.columns, data)


class _Header:
    def __init__(self, grid: Grid, at: int, layout: Layout, options: TableOptions) -> None:
        self._grid, self._at, self._layout, self._options = grid, at, layout, options
        self._typed = [cell_text(cell) for cell in grid.rows[at]]
        self._mapped = as_mapped(self._typed, options)
        self._slots = [layout.headings.named(heading) for heading in self._mapped]
        found = reversed(list(enumerate(self._slots)))
        self.columns = {slot.path: column for column, slot in found if slot is not None}
        self._misspelt: set[str] = set()

    def doubts(self, results: Sequence[str]) -> Iterator[Fault]:
        answered = {
            key(p + name) for name in (*results, *STATUS_COLUMNS) for p in ("", RESULT_PREFIX)
        }
        for column, (typed, slot) in enumerate(zip(self._typed, self._slots, strict=True)):
            if slot is not None and (first := self.columns[slot.path]) != column:
                twice = _TWICE.at(slot.path, first=quote(self._typed[first]), second=quote(typed))
                yield self._placed(column, twice)
            elif slot is None and self._mapped[column] == typed and key(typed) not in answered:
                meant = self._layout.headings.resembled(typed, self.columns)
                if meant is not None:
                    self._misspelt.add(meant.path)
                    yield self._placed(column, _MISSPELT.at(quote(trim(typed)), name=meant.path))

    def gaps(self, supplied: Container[str]) -> Iterator[Fault]:
        present = set(map(key, self._typed))
        for heading in self._options.map:
            if key(heading) not in present:
                yield _NO_SUCH_COLUMN.at("map", name=quote(heading))
        for slot in self._layout.row_slots:
            absent = slot.path not in self.columns and slot.path not in self._misspelt
            if slot.required and absent and slot.path.partition(".")[0] not in supplied:
                yield _NO_COLUMN.at(slot.path)

    def strays(self, above: Mapping[int, set[str]]) -> Iterator[Fault]:
        """A value noted among the title rows would otherwise be dropped in silence."""
        for row, paths in above.items():
            for path in sorted(paths - self.columns.keys()):
                is_label = isinstance(self._layout.headings.slots[path].field, Label)
                if not is_label and _filled(self._grid.rows[row]) > 1:
                    yield placed(self._grid.place(row), _ABOVE_HEADER.at(path))

    def data_rows(self, faults: list[Fault]) -> Sequence[int]:
        """All but empty rows, comments, repeats of the header and a row of units under it."""
        rows = self._grid.rows
        if self._grid.keyed:
            return range(1, len(rows))
        data = [n for n in range(self._at + 1, len(rows)) if self._has_data(rows[n])]
        if data and (units := self._units_in(rows[data[0]])):
            for column, slot, given in units:
                if key(given) not in slot.units:
                    unit = unit_text(slot.field.unit) if slot.field.unit else "1"
                    fault = _OTHER_UNIT.at(slot.path, given=quote(given), unit=unit)
                    faults.append(placed(self._grid.place(data[0], column), fault))
            del data[0]
        return data

    def _has_data(self, row: Row) -> bool:
        if all(map(_says_nothing, row)) or row == self._grid.rows[self._at]:
            return False
        is_comment = isinstance(row[0], str) and row[0].startswith("# ")
        return not (is_comment and all(map(is_blank, row[1:])))

    def _units_in(self, row: Row) -> list[tuple[int, Slot, str]]:
        said = [
            (column, slot, text)
            for column, (slot, text) in enumerate(
                zip(self._slots, map(cell_text, row), strict=False)
            )
            if slot is not None and key(text) and text != self._typed[column]
        ]
        are_units = all(isinstance(slot.field, Number) and is_unit(text) for _, slot, text in said)
        return said if are_units else []

    def _placed(self, column: int, fault: Fault) -> Fault:
        return fault if self._grid.keyed else placed(self._grid.place(self._at, column), fault)


def _says_nothing(cell: object) -> bool:
    return is_blank(cell) or (isinstance(cell, str) and not cell.strip(" -–—"))


def _filled(row: Row) -> int:
    return sum(not is_blank(cell) for cell in row)


def _unknown_targets(layout: Layout, options: TableOptions) -> Iterator[Fault]:
    for name in options.map.values():
        if name not in layout.headings.slots:
            hint = suggestion(name, layout.headings.slots)
            yield _NO_SUCH_FIELD.at("map", name=quote(name), hint=hint)


def _no_header(calculator: Calculator, layout: Layout) -> Fault:
    names = ", ".join(slot.path for slot in layout.row_slots[:3])
    return _NO_HEADER.at("", rows=limits.HEADER_WITHIN, id=calculator.id, names=names)
