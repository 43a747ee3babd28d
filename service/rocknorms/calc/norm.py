"""A document, and all that the service offers from it."""

from dataclasses import KW_ONLY, dataclass

from rocknorms.calc.calculator import Calculator
from rocknorms.calc.citation import Erratum
from rocknorms.calc.table import Catalogue, Table
from rocknorms.calc.text import Text


@dataclass(frozen=True)
class Coverage:
    """Where a clause, formula or table of the document went, or why it went nowhere."""

    place: str
    subject: str
    calculators: tuple[Calculator, ...] = ()
    remark: str = ""


@dataclass(frozen=True)
class Norm:
    """`id` is the first step of its calculators' routes; `about` gives its standing and limits."""

    id: str
    title: Text
    about: Text
    _: KW_ONLY
    calculators: tuple[Calculator, ...]
    coverage: tuple[Coverage, ...]
    tables: tuple[Table | Catalogue, ...] = ()
    errata: tuple[Erratum, ...] = ()
