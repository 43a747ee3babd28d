"""Lets a norm run another's procedure and cite its own clauses."""

from copy import copy
from dataclasses import replace
from typing import Any, Protocol, TypeVar

from rocknorms.calc import Formula, Notice, Quantity

Declared = TypeVar("Declared", Formula, Quantity, Notice)


class Cite(Protocol):
    def __call__(self, declared: Declared) -> Declared: ...


def as_declared(declared: Declared) -> Declared:
    return declared


class Citations:
    """One norm's counterparts of shared declarations. Asking for one that it lacks raises."""

    def __init__(self) -> None:
        self._own: dict[int, Any] = {}

    def add(self, declared: Declared, **changes: Any) -> Declared:
        own: Any = copy(declared)
        if isinstance(own, Formula):
            own.quantity = replace(replace(own.quantity, number=None), **changes)
        else:
            own = replace(own, **changes)
        self._own[id(declared)] = own
        return own

    def __call__(self, declared: Declared) -> Declared:
        return self._own[id(declared)]
