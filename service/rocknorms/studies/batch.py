"""Many cases of one calculator. Rows keep their order, and a bad row never sinks the others."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc import Calculator, Fault, Field, Group, Language, Refusal, Refused, Sheet, Text
from rocknorms.calc.answer import Json, answers
from rocknorms.calc.fault import MISSING, quote, suggestion
from rocknorms.calc.field import ListField
from rocknorms.calc.schema import MAX_FAULTS, NOT_AN_OBJECT, UNKNOWN_FIELD
from rocknorms.calc.verdict import faults_of, judge
from rocknorms.studies.columns import ColumnLoader, Faults
from rocknorms.version import __version__

MAX_EXPLAINED_ROWS = 2_000
MAX_REPEATED_ITEMS = 1_000_000

# Rows are answered a run at a time, so that memory does not grow with their number.
_PLAIN_RUN = 4_000
_RUN_WITH_LISTS = 100

_MEMBERS = ("common", "rows")
_NOT_AN_OBJECT = Refusal(
    "invalid_type", Text("{field} must be an object.", "Поле {field} должно содержать объект.")
)
_NOT_A_LIST = Refusal(
    "invalid_type", Text("{field} must be a list.", "Поле {field} должно содержать список.")
)
TOO_MANY_ROWS = Refusal(
    "too_many_rows",
    Text(
        "There are {count} rows; this calculator takes {most} at a time.",
        "Передано строк: {count}; этот расчёт принимает не более {most} за раз.",
    ),
)
_TOO_MANY_TO_EXPLAIN = Refusal(
    "too_many_rows",
    Text(
        "There are {count} rows; steps are given for {most} at a time.",
        "Передано строк: {count}; ход расчёта выдаётся не более чем для {most} за раз.",
    ),
)
_TOO_MANY_ITEMS = Refusal(
    "too_many_rows",
    Text(
        "The common lists, repeated for every row, make {count} items; the limit is {most}.",
        "Общие списки, повторённые для каждой строки, дают {count} элементов; предел — {most}.",
    ),
)


@dataclass(frozen=True)
class Cases:
    """The inputs of a batch. `common` holds values for the rows that lack them.

    Cases from a file also have each row's number in it, the faults of the cells that could not
    be read, by position in `rows`, a way to `locate` any fault of a row in the file, and the
    columns that were not read.
    """

    rows: Sequence[Any]
    common: Mapping[str, Any] = field(default_factory=dict)
    numbers: Sequence[int] | None = None
    unreadable: Mapping[int, Sequence[Fault]] = field(default_factory=dict)
    locate: Callable[[int, Fault], Fault] = lambda _, fault: fault
    kept_columns: Sequence[str] = ()


class Run(NamedTuple):
    """Rows that follow one another: sheets for those `accepted`, and faults for all refused."""

    rows: range
    accepted: list[int]
    sheets: list[Sheet]
    faults: Faults

    @property
    def outcomes(self) -> Counter[str | None]:
        """How many rows "pass", "fail", are "refused", or have no verdict (None)."""
        counts: Counter[str | None] = Counter({"refused": len(self.faults)})
        for passed, failed in map(judge, self.sheets):
            counts["pass"] += int(np.count_nonzero(passed))
            counts["fail"] += int(np.count_nonzero(failed))
        counts[None] = len(self.rows) - counts.total()
        return +counts


def run_batch(
    calculator: Calculator, request: object, lang: Language = "en", explain: bool = False
) -> Json:
    """Answer `{"common": {…}, "rows": […]}`. Raises `Refused` only for the request as a whole."""
    rows = list(answer_cases(calculator, unpack(request), lang, explain))
    outcomes = Counter(row.get("verdict", "refused") for row in rows)
    return heading(calculator, outcomes) | {"rows": rows}


def answer_cases(
    calculator: Calculator, cases: Cases, lang: Language = "en", explain: bool = False
) -> Iterator[Json]:
    """Each row's answer, or `{"errors": […]}`, in order."""
    for run in runs(calculator, cases, explain):
        yield from answer_run(calculator, cases, run, lang, explain)


def runs(calculator: Calculator, cases: Cases, explain: bool = False) -> Iterator[Run]:
    _check_size(calculator, cases, explain)
    loader = ColumnLoader(calculator.fields, cases.common)
    stride = _stride(calculator, explain)
    for start in range(0, len(cases.rows), stride):
        rows = range(start, min(start + stride, len(cases.rows)))
        case, accepted, refused = loader.load(cases.rows[start : rows.stop])
        faults = {start + row: found for row, found in refused.items()}
        accepted = accepted + start
        if cases.unreadable:
            _add_unreadable(cases, rows, faults)
            readable = (~np.isin(accepted, list(faults))).nonzero()[0]
            case, accepted = case[readable], accepted[readable]
        sheets, positions, first = list(calculator.run_all(case)), accepted.tolist(), 0
        for sheet in sheets:
            for row in sheet.refused.nonzero()[0].tolist():
                faults[positions[first + row]] = faults_of(sheet, row)
            first += sheet.size
        yield Run(rows, positions, sheets, faults)


def answer_run(
    calculator: Calculator, cases: Cases, run: Run, lang: Language, explain: bool = False
) -> list[Json]:
    outputs = calculator.outputs
    answered = [row for sheet in run.sheets for row in answers(sheet, outputs, lang, explain)]
    if not run.faults:
        return answered
    by_position = dict(zip(run.accepted, answered, strict=True))
    by_position |= {row: refused_row(cases, row, found, lang) for row, found in run.faults.items()}
    return [by_position[row] for row in run.rows]


def refused_row(cases: Cases, row: int, faults: Sequence[Fault], lang: Language) -> Json:
    refused = {"errors": [cases.locate(row, fault).as_json(lang) for fault in faults]}
    return refused if cases.numbers is None else {"row": cases.numbers[row], **refused}


def heading(calculator: Calculator, outcomes: Counter[str | None]) -> Json:
    summary = {"rows": outcomes.total(), "failed": outcomes["fail"], "refused": outcomes["refused"]}
    return {"calculator": calculator.id, "version": __version__, "summary": summary}


def unpack(request: object) -> Cases:
    if not isinstance(request, dict):
        raise Refused(NOT_AN_OBJECT.at(""))
    unknown = [name for name in request if name not in _MEMBERS][:MAX_FAULTS]
    faults: list[Fault] = [
        UNKNOWN_FIELD.at(quote(n), hint=suggestion(n, _MEMBERS)) for n in unknown
    ]
    common, rows = request.get("common"), request.get("rows")
    if not isinstance(common, dict | None):
        faults.append(_NOT_AN_OBJECT.at("common"))
    if not isinstance(rows, list):
        raise Refused(*faults, (MISSING if rows is None else _NOT_A_LIST).at("rows"))
    if faults:
        raise Refused(*faults)
    return Cases(rows, common or {})


def _check_size(calculator: Calculator, cases: Cases, explain: bool) -> None:
    count = len(cases.rows)
    if count > calculator.max_rows:
        raise Refused(TOO_MANY_ROWS.at("rows", count=count, most=calculator.max_rows))
    if explain and count > MAX_EXPLAINED_ROWS:
        raise Refused(_TOO_MANY_TO_EXPLAIN.at("rows", count=count, most=MAX_EXPLAINED_ROWS))
    items = count * _items_in(calculator.fields, cases.common)
    if items > MAX_REPEATED_ITEMS:
        raise Refused(_TOO_MANY_ITEMS.at("common", count=items, most=MAX_REPEATED_ITEMS))


def _items_in(fields: Sequence[Field], values: object) -> int:
    if not isinstance(values, Mapping):
        return 0
    count = 0
    for declared in fields:
        value = values.get(declared.name)
        if isinstance(declared, Group):
            count += _items_in(declared.fields, value)
        elif isinstance(declared, ListField) and isinstance(value, list):
            count += len(value)
    return count


def _stride(calculator: Calculator, explain: bool) -> int:
    if calculator.row_by_row:
        return 1
    lists_in = any(isinstance(declared, ListField) for declared in calculator.fields)
    lists_out = any(output.kind in ("list", "json") for output in calculator.outputs)
    return _RUN_WITH_LISTS if explain or lists_in or lists_out else _PLAIN_RUN


def _add_unreadable(cases: Cases, rows: range, faults: Faults) -> None:
    """A cell that could not be read is left out of its row, but it is not missing."""
    for row in rows:
        if unreadable := cases.unreadable.get(row):
            named = {fault.field for fault in unreadable}
            others = [] if "" in named else faults.get(row, [])
            faults[row] = [*unreadable, *(fault for fault in others if fault.field not in named)]
