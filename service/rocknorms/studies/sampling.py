"""Seeded samples of several inputs, correlated by a Gaussian copula."""

from collections.abc import Sequence

import numpy as np

from rocknorms.calc import Column, Indices, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote, suggestion
from rocknorms.studies.distributions import Distribution
from rocknorms.studies.request import Faults

_ROUNDING = 1e-10

_NOT_VARIED = Refusal(
    "unknown_field",
    Text("{field}: {name} is not in vary.{hint}", "{field}: поля {name} нет в vary.{hint}"),
)
_REPEATED_PAIR = Refusal(
    "duplicate_field",
    Text(
        "{field} must name two different inputs, and each pair may appear once.",
        "В {field} нужны два разных поля, и каждая пара задаётся один раз.",
    ),
)
_CONTRADICTORY = Refusal(
    "invalid_correlation",
    Text(
        "No inputs can have all of these correlations at once (the matrix is not positive "
        "semi-definite). A pair that is not listed has a coefficient of 0.",
        "Такие коэффициенты корреляции несовместимы (матрица не является неотрицательно "
        "определённой). Для неуказанных пар коэффициент равен 0.",
    ),
)


def mixing_matrix(names: Sequence[str], pairs: Sequence[Json]) -> Column | None:
    """The square root of the correlation matrix; None for independent inputs."""
    matrix, seen, faults = np.eye(len(names)), set(), Faults()
    for position, pair in enumerate(pairs):
        place, between = f"correlation[{position}].between", frozenset(pair["between"])
        unknown = sorted(between - set(names))
        for name in unknown:
            faults.add(_NOT_VARIED.at(place, name=quote(name), hint=suggestion(name, names)))
        if len(between) < 2 or between in seen:
            faults.add(_REPEATED_PAIR.at(place))
        elif not unknown:
            i, j = map(names.index, between)
            matrix[i, j] = matrix[j, i] = pair["coefficient"]
        seen.add(between)
    faults.refuse_if_any()
    if np.count_nonzero(matrix) == len(names):
        return None
    # Unlike Cholesky's factor, the symmetric root exists for a coefficient of ±1 too.
    values, vectors = np.linalg.eigh(matrix)
    if values[0] < -_ROUNDING:
        raise Refused(_CONTRADICTORY.at("correlation"))
    return (vectors * np.sqrt(np.where(values > _ROUNDING, values, 0))) @ vectors.T


class MonteCarlo:
    """Each input has its own stream, so the scores do not depend on how many are drawn at once."""

    def __init__(self, inputs: int, samples: int, seed: int, mixing: Column | None) -> None:
        streams = np.random.SeedSequence(seed).spawn(inputs)
        self._generators = [np.random.Generator(np.random.PCG64(s)) for s in streams]
        self._samples = samples
        self._mixing = mixing

    def draw(self, laws: Sequence[Distribution], rows: range) -> list[Column]:
        """A column of values for each input."""
        scores = [generator.standard_normal(len(rows)) for generator in self._generators]
        mixed = scores if self._mixing is None else self._mixing @ scores
        return [law.at(column) for law, column in zip(laws, mixed, strict=True)]


class LatinHypercube(MonteCarlo):
    """Each input takes one value in each of as many equally likely strata as there are samples."""

    def __init__(self, inputs: int, samples: int, seed: int, mixing: Column | None) -> None:
        super().__init__(inputs, samples, seed, mixing)
        self._strata = np.empty((inputs, samples), dtype=np.int32)
        mixing = np.eye(inputs) if mixing is None else mixing
        (linked,) = (mixing.diagonal() < 1 - _ROUNDING).nonzero()
        for free in sorted({*range(inputs)} - {*linked}):
            self._strata[free] = self._generators[free].permutation(samples)
        # Stein's method: the strata take the ranks of a correlated sample.
        scores = np.empty((len(linked), samples))
        for position, row in zip(linked, scores, strict=True):
            self._generators[position].standard_normal(out=row)
        for position in linked:
            self._strata[position, _order(mixing[position, linked] @ scores)] = np.arange(samples)

    def draw(self, laws: Sequence[Distribution], rows: range) -> list[Column]:
        chosen = self._strata[:, rows.start : rows.stop]
        return [
            law.quantile((strata + generator.random(len(rows))) / self._samples)
            for law, generator, strata in zip(laws, self._generators, chosen, strict=True)
        ]


def _order(scores: Column) -> Indices:
    """As `argsort`, several times faster: each score is sorted with its place for last digits."""
    bits, low = scores.view(np.int64), (1 << len(scores).bit_length()) - 1
    bits &= ~low
    bits |= np.arange(len(scores))
    scores.sort()
    return bits & low


METHODS = {"monte-carlo": MonteCarlo, "latin-hypercube": LatinHypercube}
