"""Norms for supporting shafts, tunnels and mine workings, as a service and a library."""

from typing import Any

from rocknorms.calc import Fault, Language, Refused
from rocknorms.norms import find_calculator
from rocknorms.version import __version__

__all__ = ["Fault", "Refused", "__version__", "calculate"]


def calculate(
    calculator: str, inputs: dict[str, Any], *, lang: Language = "en", explain: bool = False
) -> dict[str, Any]:
    """Answer one case as `POST /v1/{calculator}` does. Raises `Refused` for bad input."""
    return find_calculator(calculator).calculate(inputs, lang, explain)
