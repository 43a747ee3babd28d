"""The sheet on which a calculator works: it computes columns and records how."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Any

import numpy as np

from rocknorms.calc.case import Case, Items, Options
from rocknorms.calc.citation import Check, Notice, Quantity
from rocknorms.calc.column import (
    Column,
    Indices,
    Mask,
    Terms,
    all_finite,
    any_row,
    element,
    every_row,
    is_given,
)
from rocknorms.calc.entries import (
    CheckEntry,
    FaultEntry,
    ResultEntry,
    StepEntry,
    WarningEntry,
    Words,
)
from rocknorms.calc.fault import MISSING_HERE, NOT_COMPUTABLE, Fault, Refusal
from rocknorms.calc.formula import Formula
from rocknorms.calc.table import Scale, Table
from rocknorms.calc.text import Text, join

Branch = tuple[Mask | bool, Column | float, Text]
Blame = Callable[[str, int], str]

SUPPLIED = Text("Supplied by the caller", "Задано пользователем")
_BEYOND_TABLE = Text(
    "{field}: {value} is outside {table} (clause {clause}), which runs {range}.",
    "{field}: {value} вне пределов, которые охватывает {table} (п. {clause}): {range}.",
)
_EMPTY_CELL = Text(
    "{field}: {table} (clause {clause}) has no value for this case.",
    "{field}: {table} (п. {clause}) не содержит значения для этого случая.",
)
_NO_ROW = np.zeros(1, dtype=bool)
_NO_ROW.flags.writeable = False


class AllRefused(Exception):
    """Ends a procedure early: no row is left to calculate."""


class Sheet:
    """Works on all rows at once. `where` limits an entry to some rows, `only` a whole block.

    A step, check or result that is not a finite number refuses its row, so NaN can
    never leave as a number or a pass.
    """

    def __init__(self, size: int) -> None:
        self.size = size
        self.active: Mask = ~np.zeros(size, dtype=bool)
        self.refused: Mask = np.zeros(size, dtype=bool)
        self.incomplete: Mask = np.zeros(size, dtype=bool)
        self.steps: list[StepEntry | Part] = []
        self.checks: list[CheckEntry] = []
        self.warnings: list[WarningEntry] = []
        self.faults: list[FaultEntry] = []
        self.results: dict[str, ResultEntry] = {}
        self.parts: list[Part] = []
        self._stage = 0

    def only(self, rows: Mask) -> AbstractContextManager[None]:
        """Within the block, record nothing for other rows; what it computes for them is void."""
        return _Narrowed(self, self._rows(rows))

    @property
    def idle(self) -> bool:
        """No row is in play, so a procedure may skip its work."""
        return not any_row(self.active)

    def part(
        self,
        of: Items | Indices | None = None,
        label: Words | None = None,
        *,
        binding: bool = True,
        blame: Blame | None = None,
    ) -> "Part":
        """A sheet for the items of a list, or for any rows that each belong to a row here.

        `of` is a list field, or each new row's owner in rising order; by default there
        is one new row for each row here. Where the part is not `binding`, its checks
        and refusals stay in it. `blame` turns a field and row of the part into the
        caller's field that a refusal must name.
        """
        part = Part(self, np.arange(self.size) if of is None else of, label, binding, blame)
        self.parts.append(part)
        return part

    def step(
        self,
        formula: Formula,
        /,
        *,
        where: Mask | None = None,
        otherwise: Column | float = math.nan,
        note: Words | None = None,
        **arguments: Column | Terms | float,
    ) -> Column:
        """Compute a formula. Rows outside `where` take `otherwise`."""
        rows = self._rows(where)
        if rows is _NO_ROW or not any_row(rows):
            return self._column(otherwise)
        value = self._column(formula.function(**arguments))
        self._record(StepEntry(formula.quantity, value, rows, note, formula, arguments))
        return value if where is None or every_row(rows) else np.where(where, value, otherwise)

    def state(
        self, quantity: Quantity, value: Column | float, note: Words, where: Mask | None = None
    ) -> Column:
        """Record a value that no formula prints, such as a solver's; `note` says whence it is."""
        column = self._column(value)
        self._record(StepEntry(quantity, column, self._rows(where), note))
        return column

    def choose(self, quantity: Quantity, *branches: Branch) -> Column:
        """The value of the first (condition, value, reason) that holds; True is "otherwise"."""
        value: Any = math.nan
        for condition, candidate, _ in reversed(branches):
            if isinstance(condition, np.ndarray):
                value = np.where(condition, candidate, value)
            elif condition:
                value = candidate

        def reason(row: int) -> Text:
            return next(words for condition, _, words in branches if element(condition, row))

        return self.state(quantity, value, reason)

    def look_up(
        self,
        table: Table,
        *keys: Any,
        gives: str | None = None,
        supplied: Column | None = None,
        blame: Mapping[str, str] | None = None,
    ) -> Column:
        """Read a table, one key for each axis, and refuse the rows that it does not cover.

        `supplied` replaces the table wherever it is not NaN. `blame` maps an axis
        to the field that a refusal names, where that is not the axis's own name.
        """
        name = gives or next(iter(table.gives))
        quantity, rows = table.gives[name], self.active
        value = table.read(name, keys)
        if supplied is not None and any_row(given := is_given(supplied)):
            self.state(quantity, supplied, SUPPLIED, given)
            value, rows = np.where(given, supplied, value), rows & ~given
        if not all_finite(value) and any_row(uncovered := rows & np.isnan(value)):
            self._refuse_beyond(table, quantity, keys, uncovered, blame or {})

        def cell(row: int) -> Text:
            entries = [axis.describe(key, row) for axis, key in zip(table.axes, keys, strict=True)]
            return join(". ", [table.label, join("; ", entries)])

        self._append_step(StepEntry(quantity, value, rows, cell))
        return value

    def check(
        self,
        check: Check,
        demand: Column | float,
        capacity: Column | float,
        where: Mask | None = None,
    ) -> None:
        """Hold a demand against a capacity. An infinite demand is one that cannot be met."""
        rows = self._rows(where)
        if any_row(rows):
            entry = CheckEntry(check, self._column(demand), self._column(capacity), rows)
            if not (all_finite(entry.demand) and all_finite(entry.capacity)):
                sound = (entry.demand > -math.inf) & np.isfinite(entry.capacity)
                self.refuse_unsound(rows & ~sound, check.title)
            self.checks.append(entry)

    def withhold_pass(self, where: Mask | None = None) -> None:
        """Something went unchecked: these rows may still fail, but cannot pass."""
        self.incomplete = self.incomplete | self._rows(where)

    def warn(self, notice: Notice, where: Mask | None = None, /, **values: Any) -> None:
        if any_row(rows := self._rows(where)):
            self.warnings.append(WarningEntry(notice, values, rows))

    def refuse(
        self, refusal: Refusal, field: str | Callable[[int], str], where: Mask, /, **values: Any
    ) -> None:
        """Refuse rows for one field. The procedure goes on, to find their other faults too."""

        def fault(row: int) -> Fault:
            path = self.path(field if isinstance(field, str) else field(row), row)
            return refusal.at(path, **{name: element(x, row) for name, x in values.items()})

        self._add_fault(self.judge._stage, fault, self._rows(where))

    def require(self, case: Case, field: str, reason: Text, where: Mask | None = None) -> None:
        """Refuse the rows that lack an optional field which they need: "for a shelter"."""
        self.refuse(MISSING_HERE, field, self._rows(where) & ~case.given(field), reason=reason)

    def gate(self) -> None:
        """Rows refused so far collect no further faults; if that is all rows, stop here."""
        judge = self.judge
        judge._stage += 1
        if every_row(judge.refused):
            raise AllRefused

    def result(self, where: Mask | None = None, /, **values: Any) -> None:
        """Set results. They stay null in rows for which no call sets them."""
        rows = self._rows(where)
        for name, value in values.items():
            earlier = self.results.get(name)
            if earlier is None:
                self.results[name] = ResultEntry(value, rows)
            else:
                merged = _merge(rows, value, earlier.value)
                self.results[name] = ResultEntry(merged, rows | earlier.rows)

    def value(self, name: str) -> Column:
        """A numeric result as set so far, NaN where it is null."""
        value, rows = self.results.get(name, (math.nan, self.active))
        return np.where(rows, value, math.nan)

    def refuse_unsound(self, rows: Mask, what: Text) -> None:
        """Refuse rows whose arithmetic broke down, unless a clearer fault explains why."""
        self._add_fault(math.inf, lambda _: NOT_COMPUTABLE.at("", what=what), rows)

    @property
    def judge(self) -> "Sheet":
        """The sheet whose rows are refused when a row here is."""
        return self

    def path(self, field: str, row: int) -> str:
        return field

    def _rows(self, where: Mask | None) -> Mask:
        if where is None:
            return self.active
        # One row needs no arithmetic, and most requests bring one.
        if self.size == 1:
            return self.active if where else _NO_ROW
        return self.active & where

    def _column(self, value: Any) -> Column:
        if type(value) is np.ndarray and value.shape == (self.size,):
            return value
        column = np.empty(self.size)
        column[:] = value
        return column

    def _record(self, entry: StepEntry) -> None:
        if not all_finite(entry.value):
            self.refuse_unsound(entry.rows & ~np.isfinite(entry.value), entry.quantity.title)
        self._append_step(entry)

    def _append_step(self, entry: "StepEntry | Part") -> None:
        self.steps.append(entry)

    def _add_fault(self, stage: float, fault: Callable[[int], Fault], rows: Mask) -> None:
        if any_row(rows):
            self.faults.append(FaultEntry(stage, fault, rows))
            self._mark_refused(rows)

    def _mark_refused(self, rows: Mask | Indices) -> None:
        self.refused[rows] = True

    def _refuse_beyond(
        self,
        table: Table,
        quantity: Quantity,
        keys: Sequence[Any],
        rows: Mask,
        blame: Mapping[str, str],
    ) -> None:
        cited = {"table": table.label, "clause": quantity.clause}
        beyond_table = Refusal("out_of_scope", _BEYOND_TABLE, quantity.clause)
        self.refuse_unsound(rows, quantity.title)
        for axis, key in zip(table.axes, keys, strict=True):
            if isinstance(axis, Scale):
                field, beyond = blame.get(axis.name, axis.name), rows & axis.beyond(key)
                self.refuse(beyond_table, field, beyond, value=key, range=axis.range, **cited)
                rows = rows & ~beyond & ~np.isnan(key)
            elif isinstance(key, Options):
                rows = rows & (key.codes >= 0)
        first = table.axes[0].name
        empty_cell = Refusal("out_of_scope", _EMPTY_CELL, quantity.clause)
        self.refuse(empty_cell, blame.get(first, first), rows, **cited)


class Part(Sheet):
    """Rows that belong to the rows of another sheet: layers, buildings, points of a contour.

    Its steps, checks and warnings appear under the owning row, each with the row's
    label. Set as a result, it becomes a list with one object for each of its rows.
    """

    def __init__(
        self,
        parent: Sheet,
        of: Items | Indices,
        label: Words | None,
        binding: bool,
        blame: Blame | None,
    ) -> None:
        self.owner = of.owner if isinstance(of, Items) else of
        super().__init__(len(self.owner))
        self.active = parent.active[self.owner]
        self.parent = parent
        self.label = label
        self.binding = binding
        self._blame = blame or (of.path if isinstance(of, Items) else None)

    def terms(self, values: Column) -> Terms:
        """A column here, as the terms of a `total` or `largest` on the parent."""
        return Terms(values, self.owner, self.parent.size)

    @property
    def judge(self) -> Sheet:
        return self.parent.judge if self.binding else self

    def path(self, field: str, row: int) -> str:
        return self.parent.path(self._blame(field, row) if self._blame else field, self.owner[row])

    def _append_step(self, entry: "StepEntry | Part") -> None:
        # The part takes its place among the parent's steps when it first has one.
        if not self.steps:
            self.parent._append_step(self)
        self.steps.append(entry)

    def _mark_refused(self, rows: Mask | Indices) -> None:
        self.refused[rows] = True
        if self.binding:
            self.parent._mark_refused(self.owner[rows])


class _Narrowed:
    def __init__(self, sheet: Sheet, rows: Mask) -> None:
        self._sheet, self._rows, self._outer = sheet, rows, sheet.active

    def __enter__(self) -> None:
        self._sheet.active = self._rows

    def __exit__(self, *_: object) -> None:
        self._sheet.active = self._outer


def _merge(rows: Mask, value: Any, earlier: Any) -> Any:
    if isinstance(value, Part):
        raise TypeError("a list result is set once")
    pair = [np.array(x.tolist(), object) if isinstance(x, Options) else x for x in (value, earlier)]
    return np.where(rows, *pair)
