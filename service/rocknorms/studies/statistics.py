"""From counts and sampled values to a probability, percentiles and a histogram."""

import math

import numpy as np

from rocknorms.calc import Column
from rocknorms.calc.answer import Json

PERCENTILES = (0.1, 1, 5, 10, 25, 50, 75, 90, 95, 99, 99.9)
# Values closer than this differ by rounding alone, and have no histogram to speak of.
_SAME = 1e-9


def exact_interval(count: int, samples: int, confidence: float) -> tuple[float, float]:
    """Clopper and Pearson's interval, which holds even where no sample fails."""
    from scipy.special import betaincinv

    tail = (1 - confidence) / 2
    low = betaincinv(count, samples - count + 1, tail) if count else 0
    high = betaincinv(count + 1, samples - count, 1 - tail) if count < samples else 1
    return float(low), float(high)


def reliability_index(probability: float) -> float | None:
    """β = −Φ⁻¹(p); None where it is infinite."""
    from scipy.special import ndtri

    return finite(0.0 - ndtri(probability))


def finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def summarise(values: Column, bins: int) -> Json:
    """Sorts `values` in place. NaN is a sample with no value; infinity ranks above all others."""
    values.sort()
    count, ranked = (int(values.searchsorted(np.inf, side)) for side in ("left", "right"))
    known = values[:count]
    # The least value that so many per cent of the samples do not exceed.
    ranks = [math.ceil(round(percent * ranked / 100, 6)) - 1 for percent in PERCENTILES]
    bounded = 0 < count == ranked
    return {
        "count": count,
        "unbounded": ranked - count,
        "missing": len(values) - ranked,
        "mean": finite(known.mean()) if bounded else None,
        "sd": finite(known.std(ddof=1)) if bounded and count > 1 else None,
        "min": float(known[0]) if count else None,
        "max": float(known[-1]) if bounded else None,
        "percentiles": [
            {"percent": percent, "value": finite(values[rank]) if ranked else None}
            for percent, rank in zip(PERCENTILES, ranks, strict=True)
        ],
        "histogram": _histogram(known, bins),
    }


def _histogram(ordered: Column, bins: int) -> Json:
    if not len(ordered):
        return {"edges": [], "counts": []}
    low, high = float(ordered[0]), float(ordered[-1])
    if math.isclose(low, high, rel_tol=_SAME):
        margin = abs(low) / 100 or 0.5
        return {"edges": [low - margin, high + margin], "counts": [len(ordered)]}
    edges = np.linspace(low, high, bins + 1)
    starts = ordered.searchsorted(edges[:-1])
    return {"edges": edges.tolist(), "counts": np.diff(starts, append=len(ordered)).tolist()}
