"""Answers as rows of cells: one row for each case, or for each item of a list result."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from rocknorms.calc import Calculator, Language, Output, Part, Sheet
from rocknorms.calc.answer import Json, answers
from rocknorms.calc.column import rows_owned_by
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.grid import Row
from rocknorms.formats.tables.layout import STATUS_COLUMNS, cell_outputs, flat_outputs
from rocknorms.formats.tables.table import RESULT_PREFIX
from rocknorms.studies.batch import Cases, Run, answer_run
from rocknorms.studies.measures import governing

_CASE_PREFIX = "case_"
_BETWEEN = " | "


def list_results(calculator: Calculator) -> dict[str, Output]:
    return {path: out for path, out in flat_outputs(calculator.outputs) if out.kind == "list"}


class Results:
    """`rows` has a row for each case; `details` has a table, header first, for each list named."""

    def __init__(
        self, calculator: Calculator, cases: Cases, lang: Language, details: Sequence[str] = ()
    ) -> None:
        self._calculator, self._cases, self._lang = calculator, cases, lang
        self._paths = cell_outputs(calculator.outputs)
        self._lists = {name: list_results(calculator)[name] for name in details}
        self._cells = self._characters = 0
        # Most rows repeat the same few warnings.
        self._shared = lru_cache(1024)(str)
        self.names = _column_names(self._paths)
        self.outcomes: Counter[str | None] = Counter()
        self.rows: list[Row] = []
        of_case = [_CASE_PREFIX + name for name in self.names]
        self.details: dict[str, list[Row]] = {
            name: [["row", *_column_names(cell_outputs(output.items), "row"), *of_case]]
            for name, output in self._lists.items()
        }

    def add(self, run: Run) -> None:
        answered = answer_run(self._calculator, self._cases, run, self._lang)
        self.outcomes += run.outcomes
        self.rows += (self._row(answer, self._paths) for answer in answered)
        for name, output in self._lists.items():
            items = (found for sheet in run.sheets for found in self._items(sheet, name, output))
            by_case = dict(zip(run.accepted, items, strict=True))
            for row in run.rows:
                self._add_detail(name, row, [] if row in run.faults else by_case[row])
        limits.hold(self._cells, limits.MAX_CELLS, limits.CELLS)
        limits.hold(self._characters / 2**20, limits.MAX_ANSWER_MB, limits.ANSWER_MB)

    def _add_detail(self, name: str, case: int, items: list[Row]) -> None:
        table, own = self.details[name], self.rows[case]
        number = case + 1 if self._cases.numbers is None else self._cases.numbers[case]
        # A case's warnings and errors are long, so they stand in its first row alone.
        brief = [*own[:-2], None, None]
        blank = [None] * (len(table[0]) - 1 - len(own))
        for position, item in enumerate(items or [blank]):
            table.append((number, *item, *(brief if position else own)))
            self._cells += len(own)

    def _items(self, sheet: Sheet, path: str, output: Output) -> Iterator[list[Row]]:
        """For each row of the sheet, its items, each with its own verdict and warnings."""
        name, _, rest = path.partition(".")
        part, is_set = sheet.results.get(name, (None, None))
        if not isinstance(part, Part) or is_set is None:
            yield from ([] for _ in range(sheet.size))
            return
        if rest:
            inner = list(self._items(part, rest, output))
        else:
            paths = cell_outputs(output.items)
            inner = [[self._row(item, paths)] for item in answers(part, output.items, self._lang)]
        for row in range(sheet.size):
            owned = rows_owned_by(part.owner, row) if is_set[row] else ()
            yield [item for n in owned if part.active[n] for item in inner[n]]

    def _row(self, answer: Json, paths: Sequence[str]) -> Row:
        self._cells += len(paths) + len(STATUS_COLUMNS)
        if "errors" in answer:
            return (*[None] * len(paths), "refused", None, None, None, self._said(answer["errors"]))
        result, check = answer["result"], governing(answer["checks"])
        return (
            *[_value_at(result, path) for path in paths],
            answer["verdict"],
            check and self._shared(check["id"] + _part_of(check)),
            check and check["utilisation"],
            self._said(answer["warnings"]),
            None,
        )

    def _said(self, entries: Sequence[Json]) -> str | None:
        if not entries:
            return None
        text = _BETWEEN.join(f"{x['code']}{_part_of(x)}: {x['message']}" for x in entries)
        self._characters += len(text) if text.isascii() else 2 * len(text)
        return self._shared(text)


def _column_names(paths: Sequence[str], *reserved: str) -> list[str]:
    taken = {*STATUS_COLUMNS, *reserved}
    return [*(RESULT_PREFIX + path if path in taken else path for path in paths), *STATUS_COLUMNS]


def _part_of(entry: Json) -> str:
    return f" ({entry['part']})" if "part" in entry else ""


def _value_at(result: Json, path: str) -> Any:
    value: Any = result.get(path)
    if value is None and "." in path:
        name, _, rest = path.partition(".")
        return result[name] and _value_at(result[name], rest)
    return _BETWEEN.join(value) or None if isinstance(value, list) else value
