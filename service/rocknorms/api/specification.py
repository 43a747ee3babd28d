"""The OpenAPI 3.1 document, gathered from the routes."""

from rocknorms.api.openapi import components
from rocknorms.api.routes import ROUTES
from rocknorms.calc.answer import Json
from rocknorms.norms import CALCULATORS, NORMS
from rocknorms.version import __version__

_DESCRIPTION = (
    "Norms for supporting shafts, tunnels and mine workings. Every field ends in its unit, and "
    "every number cites its clause. Input outside a norm's scope is refused, never clamped. A "
    "design that cannot work is an answer, with the verdict `fail`. Read the `warnings` of each "
    "answer before you sign it."
)
_KEY = {"type": "http", "scheme": "bearer", "description": "Needed where the operator set keys."}


def specification() -> Json:
    paths: Json = {}
    schemas = dict(components.SCHEMAS)
    for module in ROUTES:
        description = module.describe()
        paths |= description.paths
        schemas |= description.schemas
    for path, operations in paths.items():
        if path.startswith("/v1/"):
            paths[path] = {method: _guarded(path, method, o) for method, o in operations.items()}
    return {
        "openapi": "3.1.0",
        "info": {"title": "rocknorms", "version": __version__, "description": _DESCRIPTION},
        "tags": [{"name": norm.id, "description": norm.about.en} for norm in NORMS],
        "paths": paths,
        "components": {
            "schemas": schemas,
            "parameters": components.PARAMETERS,
            "responses": components.PROBLEMS,
            "securitySchemes": {"key": _KEY},
        },
    }


def _guarded(path: str, method: str, operation: Json) -> Json:
    """The operation with what keys and the queue of jobs add to it."""
    is_job = method == "post" and path.removeprefix("/v1/") not in CALCULATORS
    statuses = ("401", "429") if is_job else ("401",)
    problems = {status: components.ref(f"Problem{status}", "responses") for status in statuses}
    responses = dict(sorted((operation["responses"] | problems).items()))
    return operation | {"security": [{}, {"key": []}], "responses": responses}
