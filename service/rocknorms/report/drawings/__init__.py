"""The drawings on offer. To add one, add a module that declares `DRAWINGS`."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import NamedTuple

from rocknorms.calc import Language
from rocknorms.calc.answer import Json
from rocknorms.report.drawing.model import Drawing


class Offer(NamedTuple):
    """`draw` gets the JSON answer, and returns None if that holds nothing to draw.

    `name` is what `?drawing=` takes. A `secondary` drawing comes after the others.
    """

    name: str
    calculators: tuple[str, ...]
    draw: Callable[[Json, Language], Drawing | None]
    secondary: bool = False


@cache
def offers() -> tuple[Offer, ...]:
    modules = [import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__)]
    declared = (offer for module in modules for offer in getattr(module, "DRAWINGS", ()))
    return tuple(sorted(declared, key=lambda offer: offer.secondary))


def drawings_of(answer: Json, lang: Language) -> dict[str, Drawing]:
    """Every drawing of an answer, by name."""
    suited = (offer for offer in offers() if answer["calculator"] in offer.calculators)
    return {offer.name: drawing for offer in suited if (drawing := offer.draw(answer, lang))}
