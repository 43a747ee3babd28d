"""What a norm declares so that every number, check and warning can cite its clause."""

from dataclasses import KW_ONLY, dataclass

from rocknorms.calc.text import Text


@dataclass(frozen=True)
class Erratum:
    """A place where the service departs from the print, or settles what the print leaves open."""

    id: str
    kind: str  # "misprint", "inferred" or "doubt"
    _: KW_ONLY
    place: Text
    printed: Text
    used: Text
    why: Text


@dataclass(frozen=True)
class Quantity:
    """The heading of a step. `number` is that of the norm's formula, where it has one."""

    symbol: str
    title: Text
    _: KW_ONLY
    clause: str
    unit: str = ""
    number: str | None = None
    errata: tuple[Erratum, ...] = ()


@dataclass(frozen=True)
class Check:
    """A demand held against a capacity. A `strict` check fails when the two are equal."""

    id: str
    title: Text
    _: KW_ONLY
    clause: str
    unit: str = ""
    strict: bool = False


@dataclass(frozen=True)
class Notice:
    """A warning: the answer stands, but the engineer must know this before signing."""

    code: str
    message: Text
    _: KW_ONLY
    clause: str
    errata: tuple[Erratum, ...] = ()
