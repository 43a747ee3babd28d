"""Reading the request of a study, with every fault named by its path in the request."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from rocknorms.calc import Fault, Field, Label, Refusal, Refused, Text
from rocknorms.calc.field import Invalid, ListField
from rocknorms.calc.schema import MAX_FAULTS

# Told how many cases are done, and of how many.
Progress = Callable[[int, int], None]

_NOT_AN_OBJECT = Refusal(
    "invalid_type", Text("{field} must be an object.", "Поле {field} должно содержать объект.")
)
_NOT_A_LIST = Refusal(
    "invalid_type", Text("{field} must be a list.", "Поле {field} должно содержать список.")
)
_WRONG_LENGTH = Refusal(
    "invalid_length",
    Text(
        "{field} has {count} entries, but must have {least} to {most}.",
        "Число элементов в поле {field} равно {count}, а допустимо от {least} до {most}.",
    ),
)
_WITHIN = Text("{place}: {message}", "{place}: {message}")


@dataclass(frozen=True, kw_only=True)
class Open(Field):
    """An object or a list whose contents are judged later, once the calculator is known."""

    kind: type = dict
    least: int = 0
    most: int | None = None

    def accept(self, value: Any) -> Any:
        if not isinstance(value, self.kind):
            raise Invalid(_NOT_AN_OBJECT if self.kind is dict else _NOT_A_LIST)
        entries: Any = value
        if self.most is not None and not self.least <= len(entries) <= self.most:
            raise Invalid(_WRONG_LENGTH, count=len(entries), least=self.least, most=self.most)
        return value


@dataclass(frozen=True)
class Names(ListField):
    """A list of the names of fields or results."""

    @property
    def item(self) -> Label:
        return Label(self.name, self.title)


INPUTS = Open("inputs", Text("The case", "Исходные данные"))


class Faults:
    """Collects the faults of several members, so that the caller hears of all at once."""

    def __init__(self) -> None:
        self._found: list[Fault] = []

    @contextmanager
    def at(self, place: str = "") -> Iterator[None]:
        try:
            yield
        except Refused as refused:
            self._found += [within(place, fault) for fault in refused.faults]

    def add(self, fault: Fault) -> None:
        self._found.append(fault)

    def refuse_if_any(self) -> None:
        if self._found:
            raise Refused(*self._found[:MAX_FAULTS])


def within(place: str, fault: Fault) -> Fault:
    """The fault of a member, as one of the whole request."""
    if not place:
        return fault
    message = _WITHIN.fill(place=place, message=fault.message)
    return replace(fault, field=f"{place}.{fault.field}".rstrip("."), message=message)


def no_progress(done: int, total: int) -> None:
    pass
