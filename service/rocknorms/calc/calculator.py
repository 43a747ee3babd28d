"""A calculator: the one declaration from which every interface derives."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from rocknorms.calc.answer import Json, answers
from rocknorms.calc.case import Case
from rocknorms.calc.fault import Refused
from rocknorms.calc.field import Field, to_case
from rocknorms.calc.output import Output
from rocknorms.calc.scalars import ScalarSheet, scalar_case
from rocknorms.calc.schema import Schema
from rocknorms.calc.sheet import AllRefused, Sheet
from rocknorms.calc.text import Language, Text
from rocknorms.calc.verdict import faults_of, settle
from rocknorms.version import __version__

Procedure = Callable[[Sheet, Case], None]

MAX_ROWS = 100_000
# Columns of this length stay in the processor's cache, and bound the memory of a large run.
_ROWS_PER_SHEET = 10_000
_UNLESS_ALL_REFUSED = suppress(AllRefused)


@dataclass(frozen=True, eq=False)
class Calculator:
    id: str
    title: Text
    summary: Text
    clauses: str
    fields: tuple[Field, ...]
    outputs: tuple[Output, ...]
    example: Mapping[str, Any]
    procedure: Procedure
    row_by_row: bool
    max_rows: int
    takes_scalars: bool

    @cached_property
    def schema(self) -> Schema:
        return Schema(self.fields)

    def calculate(self, data: object, lang: Language = "en", explain: bool = False) -> Json:
        """Answer one case. Raises `Refused` with all that is wrong with it."""
        inputs = self.schema.load(data)
        answer = self._answer_on_scalars(inputs, lang) if not explain else None
        if answer is None:
            sheet = self.run(to_case(self.fields, [inputs]))
            if sheet.refused[0]:
                raise Refused(*faults_of(sheet, 0))
            (answer,) = answers(sheet, self.outputs, lang, explain)
        return {"calculator": self.id, "version": __version__, "inputs": inputs, **answer}

    def run(self, case: Case, sheet: Sheet | None = None) -> Sheet:
        """Fill one sheet: a new one, or a part of the sheet of a calculator that uses this one."""
        sheet = sheet or Sheet(len(case))
        # Overflow and 0/0 are expected in rows that a mask leaves out; the sheet guards the rest.
        with np.errstate(all="ignore"), _UNLESS_ALL_REFUSED:
            self.procedure(sheet, case)
            settle(sheet, self.outputs)
        return sheet

    def run_all(self, case: Case) -> Iterator[Sheet]:
        """Fill sheets for any number of rows, which follow on from one sheet to the next."""
        stride = 1 if self.row_by_row else _ROWS_PER_SHEET
        for start in range(0, len(case), stride):
            yield self.run(case[np.arange(start, min(start + stride, len(case)))])

    def _answer_on_scalars(self, inputs: Mapping[str, Any], lang: Language) -> Json | None:
        if not self.takes_scalars:
            return None
        self.run(scalar_case(self.fields, inputs), sheet := ScalarSheet())
        return None if sheet.faults else sheet.answer(self.outputs, lang)


def calculator(
    id: str,
    title: Text,
    summary: Text,
    *,
    clauses: str,
    fields: Sequence[Field],
    outputs: Sequence[Output],
    example: Mapping[str, Any],
    row_by_row: bool = False,
    max_rows: int = MAX_ROWS,
    takes_scalars: bool = False,
) -> Callable[[Procedure], Calculator]:
    """Declare a calculator on its procedure.

    A `row_by_row` procedure gets sheets of one row, which suits a solver or a log.
    `max_rows` is how many cases one request may bring: lower it to fit their cost.
    `takes_scalars` speeds up single cases. It suits a procedure with no lists, parts,
    optional flags or `**` (use `square`), and with results that are numbers, flags or choices.
    """
    return lambda procedure: Calculator(
        id=id,
        title=title,
        summary=summary,
        clauses=clauses,
        fields=tuple(fields),
        outputs=tuple(outputs),
        example=example,
        procedure=procedure,
        row_by_row=row_by_row,
        max_rows=max_rows,
        takes_scalars=takes_scalars,
    )
