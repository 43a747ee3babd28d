"""A case over a range of one or two inputs, and the ranking of all its inputs."""

import math
from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np

from rocknorms.calc import (
    Calculator,
    Group,
    Integer,
    Language,
    Number,
    Output,
    Refusal,
    Refused,
    Text,
)
from rocknorms.calc.answer import Json, answers
from rocknorms.calc.fault import MISSING, quote
from rocknorms.calc.schema import Schema
from rocknorms.calc.verdict import faults_of
from rocknorms.studies.measures import (
    UTILISATION,
    find_measure,
    governing,
    heading,
    measure,
    measures_of,
)
from rocknorms.studies.ranking import rank, tidy
from rocknorms.studies.request import INPUTS, Faults, Names, Open, Progress, no_progress, within
from rocknorms.studies.trials import Trials
from rocknorms.studies.variable import Variable, find_variable, paths_in
from rocknorms.version import __version__

MAX_POINTS = 20_000
MAX_RANKED = 200
_DEFAULT_COUNT = 21
_LARGEST = 1e15
_SINGLE_VALUES = ("number", "integer", "flag", "choice")

RANGE = (
    Number("from", Text("First value", "Первое значение"), -_LARGEST, _LARGEST),
    Number("to", Text("Last value", "Последнее значение"), -_LARGEST, _LARGEST),
    Integer("count", Text("Values", "Число значений"), 2, MAX_POINTS, default=_DEFAULT_COUNT),
)
LISTED = (Open("values", Text("Values", "Значения"), kind=list, least=1, most=MAX_POINTS),)
RANKING = Group(
    "ranking",
    Text("Ranking of the inputs", "Ранжирование исходных данных"),
    (
        Number(
            "change_percent",
            Text("Change of each input, down and up", "Изменение каждой величины в обе стороны"),
            0.001,
            90,
            default=10,
        ),
        Names(
            "fields",
            Text("Inputs to rank; by default every number", "Ранжируемые поля"),
            max_items=MAX_RANKED,
            optional=True,
        ),
    ),
    default={},
)
REQUEST = (
    INPUTS,
    Open("vary", Text("Inputs to sweep", "Изменяемые поля"), most=2, optional=True),
    Names(
        "outputs",
        Text("Results to follow; by default every number", "Отслеживаемые результаты"),
        min_items=1,
        max_items=100,
        optional=True,
    ),
    RANKING,
)
_SCHEMA, _RANGE, _LISTED = Schema(REQUEST), Schema(RANGE), Schema(LISTED)

_NOT_A_NUMBER = Refusal(
    "invalid_type",
    Text(
        "This field is not a number, so it has no range. List its values.",
        "Это поле не числовое, диапазон для него не задаётся. Перечислите значения в values.",
    ),
)
_NOT_RANKABLE = Refusal(
    "invalid_type",
    Text(
        "Only a continuous number that is in inputs can be ranked.",
        "Ранжируются только непрерывные величины, заданные в inputs.",
    ),
)
_TOO_MANY = Refusal(
    "too_many_points",
    Text(
        "{field} needs {count} cases; this study takes at most {most}.",
        "Для {field} нужно расчётов: {count}; допустимо не более {most}.",
    ),
)
_TOO_MANY_TO_RANK = Text(
    "Nothing is ranked: there are too many inputs. Name up to {most} in ranking.fields.",
    "Ранжирование не выполнено: слишком много полей. Перечислите до {most} в ranking.fields.",
)
_NO_BASE = Text(
    "Nothing is ranked: the base case is refused.",
    "Ранжирование не выполнено: исходный вариант отклонён.",
)

_Axis = tuple[Variable, list[Any]]


def run_sweep(
    calculator: Calculator,
    request: object,
    lang: Language = "en",
    *,
    served: bool = True,
    progress: Progress = no_progress,
) -> Json:
    """Answer as `POST /v1/sweep/…` does. Unless `served`, cost sets no limit on points."""
    asked = _SCHEMA.load(request)
    axes, named = _read_members(calculator, asked)
    middles = {v.path: (v, values[len(values) // 2]) for v, values in axes}
    trials = Trials(calculator, asked["inputs"], middles, served)
    most = min(trials.most, MAX_POINTS, calculator.max_rows if served else MAX_POINTS)
    size = math.prod(len(values) for _, values in axes) if axes else 0
    if size > most:
        raise Refused(_TOO_MANY.at("vary", count=size, most=most))
    ranked, remark = _to_rank(trials, asked["ranking"].get("fields"), most)

    sheet, base = trials.base(lang)
    if "errors" in base:
        if not axes:
            raise Refused(*(within("inputs", fault) for fault in faults_of(sheet, 0)))
        ranked, remark = [], _NO_BASE
    total, done = size + 2 * sum(bool(v.value_in(trials.inputs)) for v in ranked), 0

    def advance(cases: int) -> None:
        nonlocal done
        done += cases
        progress(done, total)

    points = _points(trials, axes, lang, advance) if axes else []
    outputs = named or _with_values(calculator, [base, *points])
    at_base = [(output, measure(sheet, output).item()) for output in outputs]
    rankable = [(output, value) for output, value in at_base if math.isfinite(value)]
    warnings = [{"code": "not_ranked", "clause": "", "message": remark.say(lang)}] if remark else []
    return {
        "calculator": calculator.id,
        "version": __version__,
        "summary": {
            "points": size,
            "failed": sum(point.get("verdict") == "fail" for point in points),
            "refused": sum("errors" in point for point in points),
        },
        "warnings": warnings,
        "axes": [variable.heading(lang) | {"values": values} for variable, values in axes],
        "curves": [
            heading(output, lang) | {"values": [_value(point, output) for point in points]}
            for output in outputs
            if points
        ],
        "ranking": rank(
            trials, ranked, rankable, asked["ranking"]["change_percent"], lang, advance
        ),
        "points": points,
        "inputs": trials.inputs,
        "base": base,
    }


def _read_members(calculator: Calculator, asked: Json) -> tuple[list[_Axis], list[Output]]:
    axes, outputs, faults = [], [], Faults()
    for path, spread in asked.get("vary", {}).items():
        with faults.at(f"vary.{quote(path)}"):
            variable = find_variable(calculator.fields, asked["inputs"], path)
            axes.append((variable, _read_values(variable, spread)))
    for position, name in enumerate(dict.fromkeys(asked.get("outputs", ()))):
        with faults.at(f"outputs[{position}]"):
            outputs.append(find_measure(calculator, name))
    faults.refuse_if_any()
    return axes, outputs


def _read_values(variable: Variable, spread: object) -> list[Any]:
    if isinstance(spread, dict) and "values" in spread:
        values = _LISTED.load(spread)["values"]
        if None in values:
            raise Refused(MISSING.at(f"values[{values.index(None)}]"))
        return [variable.accept(value) for value in values]
    given = _RANGE.load(spread)
    if not isinstance(variable.field, Number):
        raise Refused(_NOT_A_NUMBER.at(""))
    first, last = variable.accept(given["from"]), variable.accept(given["to"])
    inner = np.linspace(first, last, given["count"])[1:-1].tolist()
    if variable.continuous:
        return [first, *map(tidy, inner), last]
    return list(dict.fromkeys([first, *map(round, inner), last]))


def _to_rank(
    trials: Trials, named: list[str] | None, cases: int
) -> tuple[list[Variable], Text | None]:
    fields, inputs, most = trials.calculator.fields, trials.inputs, min(MAX_RANKED, cases // 2)
    if named is None:
        every = (find_variable(fields, inputs, path) for path in paths_in(inputs))
        numbers = [variable for variable in every if variable.continuous]
        return (numbers, None) if len(numbers) <= most else ([], _TOO_MANY_TO_RANK.fill(most=most))
    if len(named) > most:
        raise Refused(_TOO_MANY.at("ranking.fields", count=2 * len(named), most=cases))
    variables, faults = {}, Faults()
    for position, path in enumerate(named):
        with faults.at(f"ranking.fields[{position}]"):
            variable = variables[path] = find_variable(fields, inputs, path)
            if not variable.continuous or variable.value_in(inputs) is None:
                raise Refused(_NOT_RANKABLE.at(""))
    faults.refuse_if_any()
    return list(variables.values()), None


def _points(
    trials: Trials, axes: list[_Axis], lang: Language, advance: Callable[[int], None]
) -> list[Json]:
    """Every combination, the last axis changing fastest."""
    grid = list(product(*(values for _, values in axes)))
    columns = {
        variable.path: (variable, np.array(values, float if _is_number(variable) else object))
        for (variable, _), values in zip(axes, zip(*grid, strict=True), strict=True)
    }
    # A calculator with lists for all its results still needs one column to make rows of.
    single = [o for o in trials.calculator.outputs if o.kind in _SINGLE_VALUES]
    points: list[Json] = []
    for sheet in trials.run(columns, len(grid)):
        for answer in answers(sheet, single or trials.calculator.outputs[:1], lang):
            point: Json = {"inputs": dict(zip(columns, grid[len(points)], strict=True))} | answer
            if "checks" in point:
                point["governing_check"] = governing(point.pop("checks"))
            points.append(point)
        advance(sheet.size)
    return points


def _is_number(variable: Variable) -> bool:
    return isinstance(variable.field, Number)


def _value(point: Json, output: Output) -> float | None:
    if output is not UTILISATION:
        return point.get("result", {}).get(output.name)
    check = point.get("governing_check") or governing(point.get("checks", ()))
    return check["utilisation"] if check else None


def _with_values(calculator: Calculator, points: list[Json]) -> list[Output]:
    """The utilisation, then the results in their order; none that is null throughout."""
    outputs = sorted(measures_of(calculator).values(), key=lambda o: o is not UTILISATION)
    return [o for o in outputs if any(_value(point, o) is not None for point in points)]
