"""The distributions of an uncertain input. Each maps normal scores, or shares, to values."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from rocknorms.calc import Choice, Column, Field, Number, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.schema import Schema

_LARGEST = 1e15
# A narrower slice of a tail is more likely a slip than a model, and loses digits.
_LEAST_MASS = 1e-6

KIND = Choice(
    "distribution",
    Text("Distribution", "Закон распределения"),
    {
        "normal": Text("normal", "нормальный"),
        "lognormal": Text("lognormal", "логнормальный"),
        "uniform": Text("uniform", "равномерный"),
        "triangular": Text("triangular", "треугольный"),
    },
)
_OF_THE_INPUT = Text(
    "Of the input itself, in its unit, before any truncation.",
    "Самой величины, в её единицах, до усечения.",
)
_MEAN = Number("mean", Text("Mean", "Среднее"), -_LARGEST, _LARGEST, note=_OF_THE_INPUT)
_SD = Number(
    "sd",
    Text("Standard deviation", "Среднеквадратичное отклонение"),
    0,
    _LARGEST,
    above_low=True,
    note=_OF_THE_INPUT,
)
MIN = Number("min", Text("Least value", "Наименьшее значение"), -_LARGEST, _LARGEST)
MAX = Number("max", Text("Greatest value", "Наибольшее значение"), -_LARGEST, _LARGEST)
_MODE = Number("mode", Text("Most likely value", "Мода"), -_LARGEST, _LARGEST)
BOUNDS = (MIN.but(optional=True), MAX.but(optional=True))

PARAMETERS: dict[str, tuple[Field, ...]] = {
    "normal": (_MEAN, _SD, *BOUNDS),
    "lognormal": (_MEAN.but(low=1 / _LARGEST), _SD, *BOUNDS),
    "uniform": (MIN, MAX),
    "triangular": (MIN, _MODE, MAX),
}
_KIND_ALONE = Schema((KIND,))
_SCHEMAS = {kind: Schema((KIND, *fields)) for kind, fields in PARAMETERS.items()}

EMPTY_RANGE = Refusal(
    "invalid_range", Text("max must be greater than min.", "max должно быть больше min.")
)
_MODE_OUTSIDE = Refusal(
    "invalid_range", Text("mode must lie from min to max.", "mode должно лежать от min до max.")
)
_NOTHING_LEFT = Refusal(
    "invalid_range",
    Text(
        "min and max leave less than a millionth of this distribution. Check them and their unit.",
        "Между min и max остаётся менее миллионной доли распределения. Проверьте их значения и "
        "единицы.",
    ),
)


@dataclass(frozen=True)
class Bell:
    """A normal distribution of the value or of its logarithm, cut off at `low` and `high`."""

    centre: float
    spread: float
    logarithmic: bool
    low: float
    high: float

    def share_below(self, value: float) -> float:
        if self.logarithmic:
            value = math.log(value) if value > 0 else -math.inf
        return math.erfc((self.centre - value) / self.spread / math.sqrt(2)) / 2

    def at(self, scores: Column) -> Column:
        if math.isfinite(self.low) or math.isfinite(self.high):
            return self.quantile(_shares(scores))
        return self._uncut(scores)

    def quantile(self, shares: Column) -> Column:
        first, last = self.share_below(self.low), self.share_below(self.high)
        return self._uncut(_scores(first + (last - first) * shares)).clip(self.low, self.high)

    def _uncut(self, scores: Column) -> Column:
        values = self.centre + self.spread * scores
        return np.exp(values) if self.logarithmic else values


@dataclass(frozen=True)
class Span:
    """Uniform from `low` to `high`, or triangular where it has a `mode`."""

    low: float
    high: float
    mode: float | None

    def at(self, scores: Column) -> Column:
        return self.quantile(_shares(scores))

    def quantile(self, shares: Column) -> Column:
        width = self.high - self.low
        if self.mode is None:
            values = self.low + width * shares
        else:
            peak = (self.mode - self.low) / width
            rising = self.low + width * np.sqrt(shares * peak)
            falling = self.high - width * np.sqrt((1 - shares) * (1 - peak))
            values = np.where(shares < peak, rising, falling)
        return values.clip(self.low, self.high)


Distribution = Bell | Span


def read_distribution(data: Any) -> tuple[Json, Distribution]:
    """The parameters as used, and the distribution that they give."""
    named = {KIND.name: data.get(KIND.name)} if isinstance(data, dict) else data
    kind = _KIND_ALONE.load(named)[KIND.name]
    given = _SCHEMAS[kind].load(data)
    low, high = given.get("min", -math.inf), given.get("max", math.inf)
    if not low < high:
        raise Refused(EMPTY_RANGE.at("max"))
    if kind in ("uniform", "triangular"):
        if not low <= given.get("mode", low) <= high:
            raise Refused(_MODE_OUTSIDE.at("mode"))
        return given, Span(low, high, given.get("mode"))
    centre, spread = given["mean"], given["sd"]
    if kind == "lognormal":
        variance = math.log1p((spread / centre) ** 2)
        centre, spread = math.log(centre) - variance / 2, math.sqrt(variance) or spread
    bell = Bell(centre, spread, kind == "lognormal", low, high)
    if bell.share_below(high) - bell.share_below(low) < _LEAST_MASS:
        raise Refused(_NOTHING_LEFT.at(""))
    return given, bell


def _scores(shares: Column) -> Column:
    from scipy.special import ndtri

    # A share that rounds to 0 or 1 would give an infinite score.
    return ndtri(np.clip(shares, 1e-300, 1 - 2**-53))


def _shares(scores: Column) -> Column:
    from scipy.special import ndtr

    return ndtr(scores)
