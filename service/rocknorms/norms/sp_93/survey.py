"""Runs calculators on one description of a working, and notes all that they could not check."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Calculator,
    Case,
    Check,
    Fault,
    Field,
    Items,
    Output,
    Sheet,
    Text,
)
from rocknorms.calc.entries import words_for
from rocknorms.calc.verdict import faults_of, judge, settle
from rocknorms.norms.sp_93.review import (
    NOT_GIVEN,
    UNCHECKED_RESULT,
    Gap,
    Review,
    list_gaps,
    numbered,
)

# These leave a calculation unmade. Any other fault is bad input, and refuses the request.
_EXCUSED = {"required", "out_of_scope"}
_ONE_ROW = np.ones(1, dtype=bool)
_IF_ANY = Text(
    "{field} is not given. Give it, or set no_other_features if there is no such thing.",
    "Не задано поле {field}. Задайте его, а если такого элемента нет — no_other_features.",
)

SURVEY_GAPS = UNCHECKED_RESULT.but(
    items=(Output("part", Text("Part", "Раздел"), "text", nullable=True), *UNCHECKED_RESULT.items)
)


class Topic(NamedTuple):
    """A calculator as a part of the survey; `result` names the part in the answer."""

    result: str
    calculator: Calculator
    procedure: Callable[[Review], None]

    @property
    def outputs(self) -> tuple[Output, ...]:
        return tuple(x for x in self.calculator.outputs if x is not UNCHECKED_RESULT)

    @property
    def check(self) -> Check:
        return Check(self.result, self.calculator.title, clause=self.calculator.clauses)


class Survey:
    """Works on a sheet of one row. `review` makes the checks that belong to no calculator."""

    def __init__(self, sheet: Sheet, case: Case) -> None:
        self.sheet = sheet
        self.case = case
        self.review = Review(sheet, case)
        self._gaps: list[tuple[Text | None, Gap]] = []
        self._absent: list[tuple[Text | None, Gap]] = []
        # The fields of features that must exist, by the rest of the description.
        self.implied: set[str] = set()
        # The fields of calculations left unmade: not used, yet not beside the point.
        self._waiting: set[str] = set()

    def calculate(self, topic: Topic, may_fail: bool = False) -> bool:
        """Whether the topic was calculated and failed no check.

        Where it `may_fail`, a failure is reported but does not decide the verdict.
        """
        title, fields = topic.calculator.title, topic.calculator.fields
        if self.lacks(topic.check, (field.name for field in fields if field.required)):
            self._waiting.update(field.name for field in fields)
            return False
        self._use(field.name for field in fields if field.required)
        trial = _try(topic, self.case)
        faults = faults_of(trial, 0) if trial.refused[0] else []
        if self._excuse(topic, faults, title):
            self._waiting.update(field.name for field in fields)
            return False
        failed = bool(judge(trial)[1][0])
        part = self.sheet.part(label=title, binding=not (may_fail and failed))
        review = Review(part, self.case)
        topic.procedure(review)
        self._use(name for name, rows in review.used.items() if rows[0])
        self._collect(review, lambda _: title)
        self.sheet.result(**{topic.result: part})
        return not failed and not faults

    def calculate_each(
        self, topic: Topic, items: Items, case: Case, fields: Sequence[Field], noun: Text
    ) -> None:
        """Calculate the topic for each item of a list; `case` is the items with what they share."""
        label, trial = numbered(items, noun), _try(topic, case)

        def excused(item: int) -> bool:
            faults = faults_of(trial, item) if trial.refused[item] else []
            return self._excuse(topic, faults, words_for(label, item), items.path("", item) + ".")

        kept = np.flatnonzero([not excused(item) for item in range(len(items))])
        if not len(kept):
            return

        def named(row: int) -> Text:
            return words_for(label, kept.item(row))

        part = self.sheet.part(
            items.owner[kept], named, blame=lambda field, row: items.path(field, kept.item(row))
        )
        review = Review(part, case[kept])
        part.result(name=review.take("name"))
        review.run(topic.procedure, fields)
        self._collect(review, named)
        self.sheet.result(**{topic.result: part})

    def lacks(self, check: Check, names: Iterable[str]) -> bool:
        """Whether any of the fields is absent, each of which is then noted as a gap."""
        absent = [name for name in names if not self.case.given(name)[0]]
        for name in absent:
            self.skip(check, name, NOT_GIVEN.fill(field=name))
        return bool(absent)

    def skip(self, check: Check, field: str, reason: Text, part: Text | None = None) -> None:
        self._gaps.append((part, Gap(check, field, reason, _ONE_ROW)))

    def uses(self, name: str) -> bool:
        return bool(self.review.used.get(name, ~_ONE_ROW)[0])

    def warn_unused(self, stated: Case, fields: Sequence[Field]) -> None:
        """`stated` is the description as the caller gave it, with no assumption filled in."""
        review = Review(self.sheet, stated)
        review.used = self.review.used
        review.warn_unused([field for field in fields if field.name not in self._waiting])

    def settle_features(self, none_left_out: bool) -> list[Text]:
        """The rules for features that the caller says do not exist. Any others become gaps."""
        absent = []
        for part, gap in self._absent:
            if gap.field in self.implied:
                self.skip(gap.check, gap.field, NOT_GIVEN.fill(field=gap.field), part)
            elif none_left_out:
                absent.append(gap.check.title)
            else:
                self.skip(gap.check, gap.field, _IF_ANY.fill(field=gap.field), part)
        return absent

    def list_gaps(self) -> Sheet:
        """The gaps as a part, for `SURVEY_GAPS`. With any, the working cannot pass."""
        self._collect(self.review, lambda _: None)
        part = list_gaps(self.sheet, [gap for _, gap in self._gaps])
        part.result(part=np.array([label for label, _ in self._gaps], dtype=object))
        self.sheet.withhold_pass(np.array([bool(self._gaps)]))
        return part

    def _excuse(self, topic: Topic, faults: list[Fault], part: Text, prefix: str = "") -> bool:
        if not faults or any(fault.code not in _EXCUSED for fault in faults):
            return False
        for fault in faults:
            self.skip(topic.check, prefix + fault.field, fault.message, part)
        return True

    def _collect(self, review: Review, label: Callable[[int], Text | None]) -> None:
        for gap in review.gaps:
            for row in np.flatnonzero(gap.rows).tolist():
                self.skip(gap.check, review.sheet.path(gap.field, row), gap.reason, label(row))
        self._absent += [(label(0), gap) for gap in review.absent_features if gap.rows[0]]

    def _use(self, names: Iterable[str]) -> None:
        for name in names:
            self.review.take(name)


def _try(topic: Topic, case: Case) -> Sheet:
    """The topic on a sheet of its own, whose refusals bind nothing."""
    trial = Sheet(len(case))
    topic.procedure(Review(trial, case))
    settle(trial, topic.outputs)
    return trial
