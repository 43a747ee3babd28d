"""Prometheus metrics. Every label comes from a closed set, never from the caller's text."""

import os
from functools import cache

from prometheus_client import REGISTRY, CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

_METHODS = frozenset({"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"})

_REQUESTS = Counter(
    "rocknorms_http_requests_total", "Requests answered.", ("method", "route", "status")
)
_DURATION = Histogram(
    "rocknorms_http_request_duration_seconds",
    "Time to answer a request.",
    ("route",),
    buckets=(0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 30),
)
_CASES = Counter(
    "rocknorms_cases_total",
    "Cases calculated, by outcome: pass, fail, unchecked or refused.",
    ("calculator", "outcome"),
)

# Finding a labelled child costs more than counting in it.
_requests, _duration, _cases = (
    cache(_REQUESTS.labels),
    cache(_DURATION.labels),
    cache(_CASES.labels),
)


def count_request(method: str, route: str, status: str, seconds: float) -> None:
    _requests(method if method in _METHODS else "other", route, status).inc()
    _duration(route).observe(seconds)


def count_cases(calculator: str, outcome: str | None, count: int = 1) -> None:
    _cases(calculator, outcome or "unchecked").inc(count)


def exposition() -> bytes:
    """The sum over all workers, past and present."""
    if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
        return generate_latest(REGISTRY)
    registry = CollectorRegistry()
    MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return generate_latest(registry)
