"""Validated input, held as columns."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from rocknorms.calc.column import Column, Indices, Mask, Terms, is_given

ABSENT = -1


@dataclass(frozen=True, slots=True)
class Options:
    """A column of choices, as positions in `names`. Asking about an unknown name raises."""

    codes: Indices
    names: tuple[str, ...]

    def is_(self, name: str, *others: str) -> Mask:
        chosen: Mask = _choosing(self.names.index(name), len(self.names))[self.codes]
        return chosen | self.is_(*others) if others else chosen

    def pick(self, values: Mapping[str, float]) -> Column:
        """The value of each row's choice; NaN where none was made."""
        return np.array([*(values[name] for name in self.names), np.nan])[self.codes]

    def tolist(self) -> list[str | None]:
        names = (*self.names, None)
        return [names[code] for code in self.codes.tolist()]

    def __getitem__(self, rows: Indices) -> "Options":
        return Options(self.codes[rows], self.names)


class Case:
    """Rows of input. Each field is an attribute; an absent number is NaN.

    Numbers are float columns, flags masks, choices `Options`, labels object
    arrays, lists of numbers `Terms`, lists of records `Items`, groups a `Case`.
    """

    def __init__(
        self, size: int, columns: Mapping[str, Any], given: Mapping[str, Mask] | None = None
    ) -> None:
        self.__dict__.update(columns)
        self._size = size
        self._columns = columns
        self._given = given or {}

    def __len__(self) -> int:
        return self._size

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"the case has no field {name}")

    def given(self, name: str) -> Mask:
        """The rows that have a value for this field."""
        if name in self._given:
            return self._given[name]
        column = getattr(self, name)
        if isinstance(column, Options):
            return column.codes != ABSENT
        if isinstance(column, float) or (isinstance(column, np.ndarray) and column.dtype == float):
            return is_given(column)
        return np.ones(self._size, dtype=bool)

    def with_(self, **columns: Any) -> "Case":
        """The same rows with columns added or replaced."""
        given = {name: mask for name, mask in self._given.items() if name not in columns}
        return Case(self._size, {**self._columns, **columns}, given)

    def __getitem__(self, rows: Indices) -> "Case":
        """The given rows, in that order; a row may repeat."""
        columns = {name: _take(column, rows) for name, column in self._columns.items()}
        return Case(len(rows), columns, {name: mask[rows] for name, mask in self._given.items()})


class Items(Case):
    """The records of a list field, those of all rows end to end; `owner` is each one's row."""

    def __init__(self, field: str, records: Case, owner: Indices) -> None:
        super().__init__(len(records), records._columns, records._given)
        self.field = field
        self.owner = owner
        self.position = np.arange(len(owner)) - owner.searchsorted(owner)

    def repeated(self, rows: Indices) -> "Items":
        """All of these records, as the list of each of the given rows."""
        records = self[np.tile(np.arange(len(self)), len(rows))]
        return Items(self.field, records, np.repeat(rows, len(self)))

    def path(self, field: str, item: int) -> str:
        return f"{self.field}[{self.position[item]}].{field}".rstrip(".")


@cache
def _choosing(code: int, count: int) -> Mask:
    """True at one of `count` codes, and false for `ABSENT`. Indexing is quicker than comparing."""
    return np.arange(count + 1) == code


def _take(column: Any, rows: Indices) -> Any:
    owner = getattr(column, "owner", None)
    if owner is None:
        return column[rows]
    first = owner.searchsorted(rows)
    counts = owner.searchsorted(rows, "right") - first
    new_owner = np.repeat(np.arange(len(rows)), counts)
    taken = first[new_owner] + np.arange(len(new_owner)) - new_owner.searchsorted(new_owner)
    if isinstance(column, Items):
        return Items(column.field, column[taken], new_owner)
    return Terms(column.values[taken], new_owner, len(rows))
