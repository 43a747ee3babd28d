"""Each module has a `blueprint`, and a `describe()` that gives its share of the OpenAPI file."""

from importlib import import_module
from pkgutil import iter_modules

ROUTES = tuple(import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__))
