"""The declaration of a result."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Literal, Self

from rocknorms.calc.text import Text
from rocknorms.calc.units import unit_of

Kind = Literal["number", "integer", "flag", "choice", "text", "texts", "list", "object", "json"]


@dataclass(frozen=True)
class Output:
    """A result. Only a `nullable` one may be left unset; its `note` says what null means.

    A "choice" has `options`. A "list" or an "object" has `items` and is set from a
    part of the sheet. "text", "texts" and "json" are set from a constant or an
    object array, and any `Text` in them is given in the caller's language.
    """

    name: str
    title: Text
    kind: Kind = "number"
    _: KW_ONLY
    nullable: bool = False
    symbol: str = ""
    clause: str = ""
    note: Text | None = None
    options: Mapping[str, Text] | None = None
    items: tuple["Output", ...] = ()
    unitless: bool = False

    @property
    def unit(self) -> str:
        return "" if self.unitless else unit_of(self.name)

    def but(self, **changes: Any) -> Self:
        return replace(self, **changes)
