"""Finds a grid's header, and refuses a table of which any part would be misread or lost."""

from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import islice, zip_longest

from rocknorms.calc import Calculator, Fault, Label, Number, Refusal, Refused, Text
from rocknorms.calc.fault import quote, suggestion
from rocknorms.calc.schema import MAX_FAULTS
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.cells import other_unit
from rocknorms.formats.tables.grid import Grid, Row, cell_text, is_blank, trim
from rocknorms.formats.tables.headings import Slot, is_unit, key
from rocknorms.formats.tables.layout import STATUS_COLUMNS, Layout, cell_outputs, layouts_of
from rocknorms.formats.tables.options import TableOptions
from rocknorms.formats.tables.strays import counts_columns, looks_like_data, noted_fields
from rocknorms.formats.tables.table import RESULT_PREFIX, Table, placed

_MOST_HEADERS = 1_000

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
_DATA_ABOVE_HEADER = Refusal(
    "second_table",
    Text(
        "These values stand above the header in row {header}, where nothing is read. Keep one "
        "table to a file or a sheet, with its header first.",
        "Эти значения стоят выше шапки (строка {header}), где данные не читаются. Оставьте в "
        "файле или на листе одну таблицу, с шапкой вверху.",
    ),
)
_SECOND_HEADER = Refusal(
    "second_table",
    Text(
        "This header differs from that in row {header}. Keep one table to a file or a sheet.",
        "Эта шапка отличается от шапки в строке {header}. Оставьте в файле или на листе одну "
        "таблицу.",
    ),
)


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
    faults += header.strays({n: paths for n, paths in named.items() if n < header_at}, supplied)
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
        slots = layout.headings.slots
        self._numeric = sorted(
            column for path, column in self.columns.items() if isinstance(slots[path].field, Number)
        )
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

    def strays(self, above: Mapping[int, set[str]], supplied: Container[str]) -> Iterator[Fault]:
        """What stands among the title rows would otherwise be dropped in silence."""
        grid, headings = self._grid, self._layout.headings
        present = {*self.columns, *(path for path in headings.slots if path in supplied)}
        noted = {slot.path: row for row, slot in noted_fields(grid, above, headings, present)}
        for row, paths in above.items():
            for path in sorted(paths - self.columns.keys()):
                is_label = isinstance(headings.slots[path].field, Label)
                if not is_label and _filled(grid.rows[row]) > 1:
                    noted[path] = row
        for path, row in noted.items():
            yield placed(grid.place(row), _ABOVE_HEADER.at(path))
        for row in [n for n in above if looks_like_data(grid.rows[n], self._numeric)][:1]:
            yield placed(grid.place(row), _DATA_ABOVE_HEADER.at("", header=self._at + 1))
        if self._at:
            yield from self._wrong_units(self._at - 1)

    def data_rows(self, faults: list[Fault]) -> Sequence[int]:
        """All but empty rows, comments, repeats of the header, and its units and column numbers."""
        rows = self._grid.rows
        if self._grid.keyed:
            return range(1, len(rows))
        data = [n for n in range(self._at + 1, len(rows)) if self._has_data(rows[n])]
        if headers := self._headers_among(data):
            data = [n for n in data if n not in headers]
            for row in [n for n, is_same in headers.items() if not is_same][:1]:
                fault = _SECOND_HEADER.at("", header=self._at + 1)
                faults.append(placed(self._grid.place(row), fault))
        for _ in range(2):
            if data and (self._units_in(rows[data[0]]) or counts_columns(rows[data[0]])):
                faults += self._wrong_units(data.pop(0))
        return data

    def _headers_among(self, data: Sequence[int]) -> dict[int, bool]:
        """Rows that name a field in place of a number, and whether each matches the header."""
        rows, named = self._grid.rows, self._layout.headings.named
        headers = {}
        for column in self._numeric[:1]:
            cells = {n: rows[n][column] for n in data if column < len(rows[n])}
            words = (x for x in cells.values() if isinstance(x, str) and x.lstrip()[:1].isalpha())
            names = set(filter(named, set(words)))
            for row in islice((n for n, x in cells.items() if x in names), _MOST_HEADERS):
                slots = map(named, as_mapped(rows[row], self._options))
                headers[row] = all(a == b for a, b in zip_longest(slots, self._slots))
        return headers

    def _wrong_units(self, row: int) -> Iterator[Fault]:
        for column, slot, given in self._units_in(self._grid.rows[row]):
            if key(given) not in slot.units:
                fault = other_unit(slot.field, given).at(slot.path)
                yield placed(self._grid.place(row, column), fault)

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
            if slot and column in self._numeric and key(text) and text != self._typed[column]
        ]
        return said if all(is_unit(text) for _, _, text in said) else []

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
