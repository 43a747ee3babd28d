"""Keeps account of a calculation: which inputs it used, and which checks it lacked data for."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Choice,
    Column,
    Field,
    Items,
    Mask,
    Notice,
    Output,
    Part,
    Sheet,
    Text,
)
from rocknorms.calc.entries import Words
from rocknorms.calc.verdict import judge

NOT_GIVEN = Text("{field} is not given.", "Не задано поле {field}.")

UNUSED_INPUT = Notice(
    "unused_input",
    Text(
        "{field} has no bearing on this case and is not used.",
        "Поле {field} к этому случаю не относится и не учтено.",
    ),
    clause="1",
)
NOT_CHECKED = Notice(
    "not_checked",
    Text(
        "“{check}” (clause {clause}) is not checked, so the case cannot pass. {reason}",
        "Проверка «{check}» (п. {clause}) не выполнена, положительный вывод невозможен. {reason}",
    ),
    clause="1",
)
PARTLY_CHECKED = Notice(
    "partly_checked",
    Text(
        "The pass covers only what was given. The list “unchecked” has the rules that lacked data.",
        "Положительный вывод относится только к заданному. Правила, для которых не хватило "
        "данных, перечислены в «unchecked».",
    ),
    clause="1",
)

UNCHECKED_RESULT = Output(
    "unchecked",
    Text("What could not be checked", "Что не удалось проверить"),
    "list",
    items=(
        Output("id", Text("Check", "Проверка"), "text"),
        Output("title", Text("Title", "Наименование"), "text"),
        Output("clause", Text("Clause", "Пункт"), "text"),
        Output("field", Text("Field to supply or amend", "Поле, которое нужно задать"), "text"),
        Output("reason", Text("Reason", "Причина"), "text"),
    ),
)


class Gap(NamedTuple):
    """A check that applies to some rows and was not made."""

    check: Check
    field: str
    reason: Text
    rows: Mask


class Review:
    """Optional inputs are read through it, so that one left unread draws a warning."""

    def __init__(self, sheet: Sheet, case: Case) -> None:
        self.sheet = sheet
        self.case = case
        self.used: dict[str, Mask] = {}
        self.gaps: list[Gap] = []
        self.absent_features: list[Gap] = []

    def run(self, procedure: Callable[["Review"], object], fields: Sequence[Field]) -> None:
        procedure(self)
        self.warn_unused(fields)

    def run_listing_gaps(
        self, procedure: Callable[["Review"], object], fields: Sequence[Field]
    ) -> None:
        """As `run`, and sets `UNCHECKED_RESULT`."""
        self.run(procedure, fields)
        unchecked = list_gaps(self.sheet, self.gaps)
        lacking = np.bincount(unchecked.owner, minlength=self.sheet.size) > 0
        self.sheet.warn(PARTLY_CHECKED, lacking & judge(self.sheet)[0])
        self.sheet.result(unchecked=unchecked)

    def take(self, name: str, where: Mask | None = None) -> Any:
        """An optional field's column, which the rows in play thereby use."""
        rows = self._rows(where)
        self.used[name] = self.used[name] | rows if name in self.used else rows
        return getattr(self.case, name)

    def need(self, name: str, reason: Text, where: Mask | None = None) -> Any:
        """As `take`, refusing the rows that lack the field."""
        self.sheet.require(self.case, name, reason, where)
        return self.take(name, where)

    def take_or(self, name: str, fallback: Column | float) -> Column:
        return np.where(self.case.given(name), self.take(name), fallback)

    def having(self, *names: str) -> Mask:
        """The rows in play that give all of these fields."""
        return np.logical_and.reduce([self.sheet.active, *map(self.case.given, names)])

    def hold(
        self,
        check: Check,
        demand: Column | float,
        capacity: Column | float,
        *names: str,
        where: Mask | None = None,
        if_any: bool = False,
    ) -> None:
        """Check the rows that have all the named fields, and note a gap for the others.

        The first name is what the design provides: a row that gives it and lacks the rest
        cannot pass. An `if_any` rule is for a feature that a row with none of them lacks.
        """
        rows = self._rows(where)
        if not np.count_nonzero(rows):
            return
        given = [self.case.given(name) for name in names]
        if if_any:
            present = np.logical_or.reduce(given)
            self.absent_features.append(Gap(check, names[0], Text("", ""), rows & ~present))
            rows = rows & present
        self.sheet.check(check, demand, capacity, rows & self.having(*names))
        for name, has in zip(names, given, strict=True):
            self.take(name, rows)
            if np.count_nonzero(lacking := rows & ~has):
                self.skip(check, name, NOT_GIVEN.fill(field=name), lacking, asked=given[0])

    def provide(
        self, check: Check, demand: Column | float, name: str, *needs: str, **options: Any
    ) -> None:
        """The named field must be at least `demand`."""
        self.hold(check, demand, getattr(self.case, name), name, *needs, **options)

    def limit(self, check: Check, name: str, most: float, **options: Any) -> None:
        self.hold(check, getattr(self.case, name), most, name, **options)

    def fit(self, check: Check, needed: Mask, name: str, *deciding: str) -> None:
        """The named flag must be set where it is `needed`, which the `deciding` fields tell."""
        fitted = self.take(name)
        self.hold(check, 1.0, fitted * 1.0, name, where=needed)
        for field in deciding:
            if np.count_nonzero(unknown := ~self.case.given(field) & ~fitted):
                self.skip(check, field, NOT_GIVEN.fill(field=field), unknown, self.case.given(name))

    def skip(self, check: Check, field: str, reason: Text, where: Mask, asked: Mask) -> None:
        """Note a gap. The rows that `asked` for this check cannot pass without it."""
        self.gaps.append(Gap(check, field, reason, self._rows(where)))
        self.sheet.withhold_pass(where & asked)
        cited = {"check": check.title, "clause": check.clause, "reason": reason}
        self.sheet.warn(NOT_CHECKED, where & asked, **cited)

    def warn_unused(self, fields: Sequence[Field]) -> None:
        for field in fields:
            if not field.required:
                stated, used = self._stated(field), self.used.get(field.name)
                unused = stated if used is None else stated & ~used
                self.sheet.warn(UNUSED_INPUT, unused, field=field.name)

    def _stated(self, field: Field) -> Mask:
        if field.default is None:
            return self.case.given(field.name)
        column = getattr(self.case, field.name)
        return ~column.is_(field.default) if isinstance(field, Choice) else column != field.default

    def _rows(self, where: Mask | None) -> Mask:
        return self.sheet.active if where is None else self.sheet.active & where


def list_gaps(sheet: Sheet, gaps: Sequence[Gap]) -> Part:
    """The gaps as a part, for `UNCHECKED_RESULT`."""
    owner, which = np.array([gap.rows for gap in gaps]).reshape(-1, sheet.size).T.nonzero()
    columns = {
        "id": [gap.check.id for gap in gaps],
        "title": [gap.check.title for gap in gaps],
        "clause": [gap.check.clause for gap in gaps],
        "field": [gap.field for gap in gaps],
        "reason": [gap.reason for gap in gaps],
    }
    part = sheet.part(owner)
    part.result(**{name: np.array(x, dtype=object)[which] for name, x in columns.items()})
    return part


def numbered(items: Items, noun: Text) -> Words:
    """Labels for the items of a list: "Stage 2", then the caller's own name, if any."""

    def label(item: int) -> Text:
        name = items.name[item]
        ending = f" {items.position[item] + 1}" + (f": {name}" if name else "")
        return Text(noun.en + ending, noun.ru + ending)

    return label
