"""Probes and metrics."""

from functools import cache

from flask import Blueprint, Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from rocknorms.api.exchange import json_response
from rocknorms.api.metrics import exposition
from rocknorms.api.openapi.components import STRING, Description, record, responses
from rocknorms.norms import CALCULATORS
from rocknorms.version import __version__

blueprint = Blueprint("operations", __name__)


@blueprint.get("/healthz")
def health() -> Response:
    return json_response({"status": "ok", "version": __version__})


@blueprint.get("/readyz")
def readiness() -> Response:
    _prove_calculation()
    return json_response({"status": "ready", "version": __version__})


@blueprint.get("/metrics")
def metrics() -> Response:
    return Response(exposition(), content_type=CONTENT_TYPE_PLAIN_0_0_4)


@cache
def _prove_calculation() -> None:
    """Raises, and is tried again by the next probe, unless this worker can calculate."""
    calculator = CALCULATORS["shaft-instruction/section"]
    calculator.calculate(calculator.example, explain=True)


def describe() -> Description:
    status = record({"status": STRING, "version": STRING})
    operations = {
        "/healthz": ("health", "The process is alive", responses("Alive.", status)),
        "/readyz": ("readiness", "The worker can calculate", responses("Ready.", status)),
        "/metrics": (
            "metrics",
            "Prometheus metrics, summed over the workers",
            responses("The metrics.", STRING, media_type="text/plain"),
        ),
    }
    paths = {
        path: {"get": {"operationId": id, "tags": ["operations"], "summary": text, "responses": ok}}
        for path, (id, text, ok) in operations.items()
    }
    return Description(paths, {})
