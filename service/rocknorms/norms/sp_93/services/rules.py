"""The two plain kinds of rule: a size that the norm fixes, and an amount that it calculates."""

from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from rocknorms.calc import Check, Column, Integer, Mask, Number, Output, Text
from rocknorms.calc.text import join
from rocknorms.calc.units import BY_ENDING, unit_of, unit_suffix
from rocknorms.norms.sp_93.review import Review

_AT_LEAST = Text("At least {value}{unit}.", "Не менее {value}{unit}.")
_AT_MOST = Text("At most {value}{unit}.", "Не более {value}{unit}.")
_IF_ANY = Text("Absent, there is none.", "Если не задано, такого элемента нет.")


def _check(name: str, title: Text, clause: str, prefix: str = "") -> Check:
    """A check named after its field, less the unit."""
    unit = unit_of(name)
    for ending, words in BY_ENDING.items():
        name = name.removesuffix(f"_{ending}") if words.en == unit else name
    return Check(prefix + name, title, clause=clause, unit=unit)


@dataclass(frozen=True)
class Limit:
    """A field held between fixed bounds. `high` ends its physical range."""

    name: str
    title: Text
    high: float
    _: KW_ONLY
    clause: str
    least: float | None = None
    most: float | None = None
    if_any: bool = False

    @cached_property
    def field(self) -> Number:
        unit = unit_suffix(unit_of(self.name))
        bounds = ((_AT_LEAST, self.least), (_AT_MOST, self.most))
        notes = [words.fill(value=float(x), unit=unit) for words, x in bounds if x is not None]
        note = join(" ", notes + [_IF_ANY] * self.if_any)
        kind = Number if unit.en else Integer
        return kind(
            self.name, self.title, 0, self.high, optional=True, clause=self.clause, note=note
        )

    @cached_property
    def _checks(self) -> tuple[Check, Check]:
        least, most = (_check(self.name, self.title, self.clause, p) for p in ("least_", "most_"))
        return least, most

    def apply(self, review: Review, where: Mask | None = None) -> None:
        least, most = self._checks
        if self.least is not None:
            review.provide(least, self.least, self.name, where=where, if_any=self.if_any)
        if self.most is not None:
            review.limit(most, self.name, self.most, where=where, if_any=self.if_any)


@dataclass(frozen=True)
class Amount:
    """A result, with the `provided_` field that must reach it. `null` says when there is none."""

    name: str
    title: Text
    high: float
    _: KW_ONLY
    clause: str
    null: Text | None = None

    @cached_property
    def field(self) -> Number:
        title = Text("{title}, in the design", "{title}, по проекту").fill(title=self.title)
        kind = Number if unit_of(self.name) else Integer
        return kind(f"provided_{self.name}", title, 0, self.high, optional=True, clause=self.clause)

    @cached_property
    def output(self) -> Output:
        return Output(
            self.name,
            self.title,
            "number" if unit_of(self.name) else "integer",
            clause=self.clause,
            nullable=self.null is not None,
            note=self.null,
        )

    @cached_property
    def check(self) -> Check:
        return _check(self.name, self.title, self.clause)

    def apply(self, review: Review, value: Column, *needs: str, if_any: bool = False) -> None:
        """`needs` are the optional fields that `value` comes from."""
        known = review.having(*needs)
        review.sheet.result(known, **{self.name: value})
        review.provide(self.check, value, self.field.name, *needs, if_any=if_any)
