"""How likely a design is to fail, given the scatter of its inputs."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Calculator,
    Choice,
    Integer,
    Language,
    Number,
    Output,
    Records,
    Refusal,
    Refused,
    Sheet,
    Text,
)
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote
from rocknorms.calc.schema import Schema
from rocknorms.studies.distributions import BOUNDS, EMPTY_RANGE, Distribution, read_distribution
from rocknorms.studies.measures import UTILISATION, find_measure, heading, measure, measures_of
from rocknorms.studies.request import INPUTS, Faults, Names, Open, Progress, no_progress, within
from rocknorms.studies.sampling import METHODS, mixing_matrix
from rocknorms.studies.statistics import exact_interval, reliability_index, summarise
from rocknorms.studies.tally import Limit, Tally
from rocknorms.studies.trials import MAX_TRIALS, Trials
from rocknorms.studies.variable import Variable, find_variable
from rocknorms.version import __version__

MAX_VARIABLES = 50
# These two bound the memory of a study.
MAX_DRAWS = 10_000_000
MAX_OUTPUTS = 8
_DEFAULT_SAMPLES = 10_000

REQUEST = (
    INPUTS,
    Open("vary", Text("Uncertain inputs", "Случайные величины"), least=1, most=MAX_VARIABLES),
    Records(
        "correlation",
        Text("Correlated pairs", "Коррелированные пары"),
        (
            Names("between", Text("Two varied inputs", "Две величины"), min_items=2, max_items=2),
            Number("coefficient", Text("Of their normal scores", "Коэффициент корреляции"), -1, 1),
        ),
        max_items=MAX_VARIABLES * (MAX_VARIABLES - 1) // 2,
        optional=True,
    ),
    Open("limits", Text("Limits on results", "Ограничения"), most=MAX_OUTPUTS, optional=True),
    Integer("samples", Text("Samples", "Число испытаний"), 1, MAX_TRIALS, optional=True),
    Integer("seed", Text("Seed", "Начальное число генератора"), 0, 2**53 - 1, default=1),
    Choice(
        "method",
        Text("Sampling", "Метод выборки"),
        {
            "monte-carlo": Text("Monte Carlo", "Монте-Карло"),
            "latin-hypercube": Text("Latin hypercube", "латинский гиперкуб"),
        },
        default="monte-carlo",
    ),
    Number(
        "confidence", Text("Confidence", "Доверительная вероятность"), 0.5, 0.9999, default=0.95
    ),
    Names(
        "outputs",
        Text("Results to summarise", "Результаты для статистики"),
        min_items=1,
        max_items=MAX_OUTPUTS,
        optional=True,
    ),
    Integer(
        "bins", Text("Bins of a histogram", "Число интервалов гистограммы"), 1, 200, default=40
    ),
)
_SCHEMA = Schema(REQUEST)
_LIMIT_SCHEMA = Schema(BOUNDS)

_NOT_CONTINUOUS = Refusal(
    "invalid_type",
    Text(
        "Only a continuous number can have a distribution. Use a sweep for this field.",
        "Распределение задаётся только для непрерывной величины. Для этого поля используйте sweep.",
    ),
)
_NO_BOUND = Refusal("required", Text("Give min, max or both.", "Задайте min, max или оба."))
_TOO_MANY = Refusal(
    "too_many_samples",
    Text(
        "{count} samples are asked for; this study takes at most {most}.",
        "Запрошено испытаний: {count}; для этого расчёта допустимо не более {most}.",
    ),
)
_REMARKS = {
    "no_probability": Text(
        "No sample could be shown to pass, so there is no failure probability. Unless they are "
        "refused, give what the design provides (the provided_… fields), or limits on results.",
        "Ни в одном испытании не подтверждено выполнение проверок, поэтому вероятность отказа не "
        "определена. Если испытания не отклонены, задайте принятые размеры (поля provided_…) или "
        "ограничения limits.",
    ),
    "undecided_samples": Text(
        "Of {samples} samples, {refused} are refused and {unchecked} unchecked. They count as "
        "failures; if all were safe, the probability would be {least}.",
        "Из {samples} испытаний отклонено {refused}, не проверено {unchecked}. Они учтены как "
        "отказы; если все они безопасны, вероятность равна {least}.",
    ),
    "few_failures": Text(
        "Fewer than 10 samples fail, so the estimate is rough. Rely on the upper end of the "
        "interval, or take more samples.",
        "Отказов меньше 10, поэтому оценка груба. Используйте верхнюю границу интервала или "
        "увеличьте число испытаний.",
    ),
    "partial_statistics": Text(
        "The statistics of {names} leave out the samples that have no value, which may be the "
        "worst ones.",
        "В статистику {names} не вошли испытания без значения; они могут быть наихудшими.",
    ),
}
_FEW_FAILURES = 10


class _Uncertain(NamedTuple):
    variable: Variable
    parameters: Json
    distribution: Distribution
    median: float


def run_reliability(
    calculator: Calculator,
    request: object,
    lang: Language = "en",
    *,
    served: bool = True,
    progress: Progress = no_progress,
) -> Json:
    """Answer as `POST /v1/reliability/…` does. Unless `served`, cost sets no limit on samples."""
    asked = _SCHEMA.load(request)
    uncertain, limits, outputs = _read_members(calculator, asked)
    mixing = mixing_matrix([u.variable.path for u in uncertain], asked.get("correlation", ()))
    medians = {u.variable.path: (u.variable, u.median) for u in uncertain}
    trials = Trials(calculator, asked["inputs"], medians, served)
    most = min(trials.most, MAX_DRAWS // len(uncertain))
    samples = asked.get("samples", min(_DEFAULT_SAMPLES, most))
    if samples > most:
        raise Refused(_TOO_MANY.at("samples", count=samples, most=most))

    _, base = trials.base(lang)
    outputs = outputs or _default_outputs(calculator, base, limits)
    sampler = METHODS[asked["method"]](len(uncertain), samples, asked["seed"], mixing)

    def sheets() -> Iterator[Sheet]:
        block = max(trials.stride, 1000)
        for start in range(0, samples, block):
            rows = range(start, min(start + block, samples))
            drawn = sampler.draw([u.distribution for u in uncertain], rows)
            columns = {
                u.variable.path: (u.variable, x) for u, x in zip(uncertain, drawn, strict=True)
            }
            yield from trials.run(columns, len(rows))

    tally, values, done = Tally(limits, lang), np.empty((len(outputs), samples)), 0
    for sheet in sheets():
        tally.add(sheet)
        for row, output in zip(values, outputs, strict=True):
            row[done : done + sheet.size] = measure(sheet, output)
        done += sheet.size
        progress(done, samples)
    if tally.refused == samples and not any(field in medians for field, _ in tally.faults):
        raise Refused(*(within("inputs", fault) for fault in tally.faults.values()))

    statistics = [
        heading(output, lang) | summarise(row, asked["bins"])
        for row, output in zip(values, outputs, strict=True)
    ]
    if "outputs" not in asked:
        statistics = [entry for entry in statistics if entry["missing"] < samples]
    estimate = _estimate(tally, samples, asked["confidence"])
    return {
        "calculator": calculator.id,
        "version": __version__,
        **estimate,
        "samples": samples,
        "passed": tally.passed,
        "failed": tally.failed,
        "refused": tally.refused,
        "unchecked": tally.unchecked,
        "failures": tally.failures(),
        "refusals": tally.refusals(),
        "warnings": [*_remarks(tally, samples, estimate, statistics, lang), *tally.warnings()],
        **{name: asked[name] for name in ("method", "seed", "confidence")},
        "variables": [u.variable.heading(lang) | u.parameters for u in uncertain],
        "correlation": asked.get("correlation", []),
        "limits": asked.get("limits", {}),
        "statistics": statistics,
        "inputs": trials.inputs,
        "base": base,
    }


def _read_members(
    calculator: Calculator, asked: Json
) -> tuple[list[_Uncertain], list[Limit], list[Output]]:
    uncertain, limits, outputs, faults = [], [], [], Faults()
    # Sorted, so that the order of an object's members cannot change the samples.
    for path in sorted(asked["vary"]):
        with faults.at(f"vary.{quote(path)}"):
            variable = find_variable(calculator.fields, asked["inputs"], path)
            if not variable.continuous:
                raise Refused(_NOT_CONTINUOUS.at(""))
            parameters, distribution = read_distribution(asked["vary"][path])
            median = variable.accept(distribution.at(np.zeros(1)).item())
            uncertain.append(_Uncertain(variable, parameters, distribution, median))
    for name, bounds in asked.get("limits", {}).items():
        with faults.at(f"limits.{quote(name)}"):
            limits.append(_read_limit(find_measure(calculator, name), bounds))
    for position, name in enumerate(asked.get("outputs", ())):
        with faults.at(f"outputs[{position}]"):
            outputs.append(find_measure(calculator, name))
    faults.refuse_if_any()
    return uncertain, limits, outputs


def _read_limit(output: Output, data: object) -> Limit:
    bounds = _LIMIT_SCHEMA.load(data)
    limit = Limit(output, bounds.get("min", -math.inf), bounds.get("max", math.inf))
    if not bounds:
        raise Refused(_NO_BOUND.at(""))
    if not limit.low < limit.high:
        raise Refused(EMPTY_RANGE.at("max"))
    return limit


def _default_outputs(calculator: Calculator, base: Json, limits: list[Limit]) -> list[Output]:
    """What decides failure; where nothing does, the first numeric results."""
    deciding = {limit.output.name: limit.output for limit in limits}
    if base.get("checks"):
        deciding[UTILISATION.name] = UTILISATION
    results = list(measures_of(calculator).values())
    if "result" in base:
        results.sort(key=lambda output: base["result"].get(output.name) is None)
    return (list(deciding.values()) or results)[:MAX_OUTPUTS]


def _estimate(tally: Tally, samples: int, confidence: float) -> Json:
    """Whatever is not shown to pass counts as a failure."""
    names = ("failure_probability", "interval", "reliability_index", "reliability_index_interval")
    if not tally.passed and (tally.unchecked or not tally.failed):
        return dict.fromkeys(names)
    count = samples - tally.passed
    probability, (low, high) = count / samples, exact_interval(count, samples, confidence)
    indices = [reliability_index(high), reliability_index(low)]
    values = probability, [low, high], reliability_index(probability), indices
    return dict(zip(names, values, strict=True))


def _remarks(
    tally: Tally, samples: int, estimate: Json, statistics: list[Json], lang: Language
) -> list[Json]:
    estimated = estimate["failure_probability"] is not None
    partial = [entry["name"] for entry in statistics if entry["missing"] and entry["count"]]
    applies = {
        "no_probability": not estimated,
        "undecided_samples": estimated and tally.refused + tally.unchecked,
        "few_failures": estimated and samples - tally.passed < _FEW_FAILURES,
        "partial_statistics": partial,
    }
    values = {
        "samples": samples,
        "refused": tally.refused,
        "unchecked": tally.unchecked,
        "least": tally.failed / samples,
        "names": ", ".join(partial),
    }
    return [
        {"code": code, "clause": "", "message": message.say(lang, **values)}
        for code, message in _REMARKS.items()
        if applies[code]
    ]
