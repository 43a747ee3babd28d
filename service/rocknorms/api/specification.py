"""The OpenAPI 3.1 document, gathered from the routes."""

from rocknorms.api.openapi import components
from rocknorms.api.routes import ROUTES
from rocknorms.calc.answer import Json
from rocknorms.norms import NORMS
from rocknorms.version import __version__

_DESCRIPTION = (
    "Norms for supporting shafts, tunnels and mine workings. Every field ends in its unit, and "
    "every number cites its clause. Input outside a norm's scope is refused, never clamped. A "
    "design that cannot work is an answer, with the verdict `fail`. Read the `warnings` of each "
    "answer before you sign it."
)


def specification() -> Json:
    paths: Json = {}
    schemas = dict(components.SCHEMAS)
    for module in ROUTES:
        description = module.describe()
        paths |= description.paths
        schemas |= description.schemas
    return {
        "openapi": "3.1.0",
        "info": {"title": "rocknorms", "version": __version__, "description": _DESCRIPTION},
        "tags": [{"name": norm.id, "description": norm.about.en} for norm in NORMS],
        "paths": paths,
        "components": {
            "schemas": schemas,
            "parameters": components.PARAMETERS,
            "responses": components.PROBLEMS,
        },
    }
