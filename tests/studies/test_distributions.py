import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rocknorms.calc import Refused
from rocknorms.studies.distributions import read_distribution
from rocknorms.studies.sampling import LatinHypercube, mixing_matrix
from rocknorms.studies.statistics import summarise

SCORES = np.linspace(-5, 5, 41)
LOGNORMAL = stats.lognorm(math.sqrt(math.log(1.25)), scale=60 / math.sqrt(1.25))


def truncated(law, low, high):
    return lambda shares: law.ppf(law.cdf(low) + shares * (law.cdf(high) - law.cdf(low)))


@pytest.mark.parametrize(
    ("kind", "parameters", "quantile"),
    [
        ("normal", {"mean": 60, "sd": 9}, stats.norm(60, 9).ppf),
        ("normal", {"mean": 60, "sd": 10, "min": 50}, stats.truncnorm(-1, np.inf, 60, 10).ppf),
        ("normal", {"mean": 0, "sd": 1, "min": 4, "max": 5}, stats.truncnorm(4, 5).ppf),
        ("lognormal", {"mean": 60, "sd": 30}, LOGNORMAL.ppf),
        ("lognormal", {"mean": 60, "sd": 30, "min": 0, "max": 80}, truncated(LOGNORMAL, 0, 80)),
        ("uniform", {"min": 2, "max": 5}, stats.uniform(2, 3).ppf),
        ("triangular", {"min": 2, "mode": 3, "max": 6}, stats.triang(0.25, 2, 4).ppf),
        ("triangular", {"min": 2, "mode": 2, "max": 6}, stats.triang(0, 2, 4).ppf),
        ("triangular", {"min": 2, "mode": 6, "max": 6}, stats.triang(1, 2, 4).ppf),
    ],
)
def test_quantiles_are_those_of_scipy(kind, parameters, quantile):
    _, distribution = read_distribution({"distribution": kind, **parameters})
    shares = stats.norm.cdf(SCORES)
    assert distribution.at(SCORES) == pytest.approx(quantile(shares), rel=1e-8)
    assert distribution.quantile(shares) == pytest.approx(quantile(shares), rel=1e-8)


def test_a_lognormal_is_given_by_its_own_mean_and_deviation():
    assert (LOGNORMAL.mean(), LOGNORMAL.std()) == pytest.approx((60, 30))


ANY = st.floats(-1e15, 1e15)


@given(st.sampled_from(["normal", "lognormal"]), ANY.map(abs), ANY.map(abs), ANY, ANY)
def test_any_accepted_bell_rises_and_keeps_its_bounds(kind, mean, sd, a, b):
    low, high = sorted((a, b))
    try:
        _, bell = read_distribution(
            {"distribution": kind, "mean": mean, "sd": sd, "min": low, "max": high}
        )
    except Refused:
        return
    values = bell.at(SCORES)
    assert (np.diff(values) >= 0).all()
    assert low <= values[0] <= values[-1] <= high


@pytest.mark.parametrize("coefficient", [0, -0.7, 1])
def test_a_latin_hypercube_keeps_its_strata_when_correlated(coefficient):
    mixing = mixing_matrix("abc", [{"between": ["a", "c"], "coefficient": coefficient}])
    _, normal = read_distribution({"distribution": "normal", "mean": 0, "sd": 1})
    scores = np.array(LatinHypercube(3, 20_000, 1, mixing).draw([normal] * 3, range(20_000)))
    assert (np.sort(stats.norm.cdf(scores) * 20_000).astype(int) == np.arange(20_000)).all()
    expected = np.array([[1, 0, coefficient], [0, 1, 0], [coefficient, 0, 1]])
    assert np.corrcoef(scores) == pytest.approx(expected, abs=0.025)


def test_statistics_are_those_of_numpy():
    values = np.random.default_rng(1).gamma(2, size=1234)
    summary = summarise(np.append(values, [np.nan] * 5), 17)
    counts, edges = np.histogram(values, 17)
    assert summary["histogram"] == {"edges": edges.tolist(), "counts": counts.tolist()}
    assert (summary["count"], summary["missing"]) == (1234, 5)
    for point in summary["percentiles"]:
        assert point["value"] == np.percentile(values, point["percent"], method="inverted_cdf")


def test_a_constant_has_one_bin_and_nothing_has_none():
    assert summarise(np.full(9, 2.0), 40)["histogram"] == {"edges": [1.98, 2.02], "counts": [9]}
    assert summarise(np.full(9, np.nan), 40)["histogram"] == {"edges": [], "counts": []}
