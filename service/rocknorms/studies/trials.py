"""One case, calculated many times with some of its inputs changed."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from rocknorms.calc import Calculator, Language, Number, Refusal, Sheet, Text
from rocknorms.calc.answer import Json, answers
from rocknorms.calc.field import to_case
from rocknorms.studies.request import Faults
from rocknorms.studies.variable import Variable

Columns = Mapping[str, tuple[Variable, Any]]

MAX_TRIALS = 2_000_000
# A trial is neither parsed nor written out, which is most of the cost of a row in a batch.
_TRIALS_PER_ROW = 20
_ROWS_PER_SHEET = 16_000

_OUT_OF_RANGE = Refusal(
    "out_of_range",
    Text(
        "{field} is {value}, but must be {range}.",
        "Поле {field} равно {value}, а допустимо {range}.",
    ),
)


class Trials:
    """`fallbacks` gives each variable the value that it has in the base case, if none is given."""

    def __init__(
        self, calculator: Calculator, inputs: Json, fallbacks: Columns, served: bool
    ) -> None:
        faults = Faults()
        with faults.at("inputs"):
            for variable, value in fallbacks.values():
                if not _is_given(variable, inputs):
                    inputs = variable.placed_in(inputs, value)
            self.inputs = calculator.schema.load(inputs)
        faults.refuse_if_any()
        self.calculator = calculator
        self._base = to_case(calculator.fields, [self.inputs])
        items = max(count_items(self.inputs), 1)
        if calculator.row_by_row:
            self.stride, affordable = 1, calculator.max_rows
        else:
            self.stride = max(min(_ROWS_PER_SHEET // items, calculator.max_rows), 1)
            affordable = max(_TRIALS_PER_ROW * calculator.max_rows // items, 1)
        self.most = min(affordable, MAX_TRIALS) if served else MAX_TRIALS

    def base(self, lang: Language) -> tuple[Sheet, Json]:
        """The case with nothing changed: its sheet, and its answer or its errors."""
        sheet = self.calculator.run(self._base)
        return sheet, answers(sheet, self.calculator.outputs, lang)[0]

    def run(self, columns: Columns, size: int) -> Iterator[Sheet]:
        """Sheets that follow on from one another, with a row for each element of the columns."""
        for start in range(0, size, self.stride):
            rows = slice(start, min(start + self.stride, size))
            sheet = Sheet(rows.stop - start)
            case = self._base[np.zeros(sheet.size, dtype=np.intp)]
            for variable, values in columns.values():
                variable.write(case, self._in_range(sheet, variable, values[rows]))
            yield sheet if sheet.refused.all() else self.calculator.run(case, sheet)

    def _in_range(self, sheet: Sheet, variable: Variable, values: Any) -> Any:
        """Refuse what the schema would; a procedure never sees such values."""
        field = variable.field
        if not isinstance(field, Number):
            return values
        above = values > field.low if field.above_low else values >= field.low
        inside = above & (values <= field.high)
        if inside.all():
            return values
        sheet.refuse(_OUT_OF_RANGE, variable.path, ~inside, value=values, range=field.range)
        return np.where(inside, values, variable.value_in(self.inputs))


def _is_given(variable: Variable, inputs: Json) -> bool:
    try:
        return variable.value_in(inputs) is not None
    except AttributeError:  # something other than an object on the way: the schema refuses it
        return True


def count_items(value: object) -> int:
    if isinstance(value, dict):
        return sum(map(count_items, value.values()))
    return len(value) + sum(map(count_items, value)) if isinstance(value, list) else 0
