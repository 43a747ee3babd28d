"""Validates many rows a column at a time. It accepts and refuses just what `Schema` does."""

import struct
from collections import defaultdict
from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from functools import reduce
from itertools import compress, repeat
from operator import iadd, itemgetter
from types import NoneType
from typing import Any, NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Choice,
    Column,
    Fault,
    Field,
    Group,
    Indices,
    Integer,
    Mask,
    Number,
    Options,
    Refused,
    Text,
)
from rocknorms.calc.fault import MISSING, quote, suggestion
from rocknorms.calc.field import Invalid, ListField, to_case
from rocknorms.calc.schema import MAX_FAULTS, NOT_AN_OBJECT, UNKNOWN_FIELD, Schema

Faults = dict[int, list[Fault]]

_PLAIN_NUMBERS = {int, float, NoneType}


class Loaded(NamedTuple):
    """The accepted rows as a `case`, the position of each, and the faults of the others."""

    case: Case
    accepted: Indices
    faults: Faults


class _Judged(NamedTuple):
    value: Any
    faults: tuple[Fault, ...] = ()


class ColumnLoader:
    """Loads any number of lists of rows. `common` holds values for the rows that lack them."""

    def __init__(self, fields: Sequence[Field], common: Mapping[str, Any] | None = None) -> None:
        self._common = common = common or {}
        self._fields = {field.name: field for field in fields}
        self._nested = {f.name: Schema([f]) for f in fields if isinstance(f, Group | ListField)}
        self._absent = {field.name: self._judge(field, common.get(field.name)) for field in fields}
        self._unknown_in_common = set(sorted(common.keys() - self._fields, key=str)[:MAX_FAULTS])
        self._hinted: dict[str, Fault] = {}

    def load(self, rows: Sequence[object]) -> Loaded:
        faults: Faults = defaultdict(list)
        records: Sequence[Any] = rows
        if set(map(type, rows)) != {dict}:
            records = [row if isinstance(row, dict) else {} for row in rows]
        names, varying = _transpose(records, self._fields)
        for name, field in self._fields.items():
            if name in varying:
                varying[name] = self._column(field, varying[name], faults)
            elif self._absent[name].faults:
                for row in range(len(rows)):
                    faults[row] += self._absent[name].faults
        if self._unknown_in_common or not names <= self._fields.keys():
            self._refuse_unknown(records, faults)
        if records is not rows:
            whole = NOT_AN_OBJECT.at("")
            faults |= {n: [whole] for n, row in enumerate(rows) if not isinstance(row, dict)}
        sound = np.ones(len(rows), dtype=bool)
        sound[list(faults)] = False
        first_faults = {row: found[:MAX_FAULTS] for row, found in faults.items()}
        return Loaded(self._case(varying, sound), sound.nonzero()[0], first_faults)

    def _judge(self, field: Field, value: object) -> _Judged:
        try:
            if field.name in self._nested:
                return _Judged(self._nested[field.name].load({field.name: value}).get(field.name))
            if value is None and field.required:
                raise Invalid(MISSING)
            value = field.default if value is None else value
            return _Judged(None if value is None else field.accept(value))
        except Invalid as invalid:
            return _Judged(None, (invalid.at(field.name),))
        except Refused as refused:
            return _Judged(None, refused.faults)

    def _column(self, field: Field, values: list[Any], faults: Faults) -> Any:
        """The values as used. Only those that a whole-column test doubts are judged singly."""
        if (column := _plain_column(field, values)) is not None:
            return column
        kinds, absent = set(map(type, values)), self._absent[field.name]
        column = values
        doubted: Sequence[int] = range(len(values))
        if isinstance(field, Number) and kinds <= _PLAIN_NUMBERS:
            column, doubted = _screen_numbers(field, values, NoneType in kinds, absent)
        elif kinds - {NoneType} in ({str}, {bool}):
            judged = {x: absent if x is None else self._judge(field, x) for x in set(values)}
            if NoneType in kinds:
                column = [absent.value if x is None else x for x in values]
            wrong = {x for x, outcome in judged.items() if outcome.faults}
            doubted = [row for row, x in enumerate(values) if x in wrong] if wrong else ()
        elif isinstance(field, Group) and field.name in self._common:
            values = [_with_common(field, value, self._common[field.name]) for value in values]
        for row in doubted:
            outcome = absent if values[row] is None else self._judge(field, values[row])
            column[row] = outcome.value
            if outcome.faults:
                faults[row] += outcome.faults
        return column

    def _refuse_unknown(self, records: Sequence[dict[Any, Any]], faults: Faults) -> None:
        for row, record in enumerate(records):
            unknown = record.keys() - self._fields.keys() | self._unknown_in_common
            for name in sorted(quote(str(key)) for key in unknown)[:MAX_FAULTS]:
                faults[row].append(self._unknown(name))

    def _unknown(self, name: str) -> Fault:
        # Suggesting a name is slow, so only the first misspellings get a suggestion.
        if name not in self._hinted and len(self._hinted) < MAX_FAULTS:
            self._hinted[name] = UNKNOWN_FIELD.at(name, hint=suggestion(name, self._fields))
        return self._hinted.get(name) or UNKNOWN_FIELD.at(name, hint=Text("", ""))

    def _case(self, varying: dict[str, Any], sound: Any) -> Case:
        size = int(np.count_nonzero(sound))
        alike = [field for name, field in self._fields.items() if name not in varying]
        one_row = to_case(alike, [{name: absent.value for name, absent in self._absent.items()}])
        repeated = one_row[np.zeros(size, dtype=np.intp)]
        columns = {field.name: getattr(repeated, field.name) for field in alike}
        given = {field.name: repeated.given(field.name) for field in alike}
        for name, values in varying.items():
            field = self._fields[name]
            if isinstance(values, np.ndarray | Options):
                columns[name] = values[sound]
                continue
            kept = values if size == len(values) else list(compress(values, sound.tolist()))
            columns[name] = field.column(kept)
            if field.optional:
                given[name] = np.array([value is not None for value in kept], dtype=bool)
        # As in `to_case`: numbers and choices show their own absence.
        shown = {name for name, f in self._fields.items() if isinstance(f, Number | Choice)}
        masks = {
            n: mask for n, mask in given.items() if self._fields[n].optional and n not in shown
        }
        return Case(size, columns, masks)


def _transpose(
    records: Sequence[dict[Any, Any]], wanted: Container[str]
) -> tuple[set[Any], dict[str, Any]]:
    """All names, and the values of the wanted ones. Rows that are alike need only one pass."""
    if len(set(map(len, records))) == 1 and len(first := list(records[0])) > 1:
        with suppress(KeyError):
            flat: list[Any] = reduce(iadd, map(itemgetter(*first), records), [])
            step = len(first)
            return set(first), {
                name: flat[n::step] for n, name in enumerate(first) if name in wanted
            }
    names = set().union(*records)
    return names, {n: list(map(dict.get, records, repeat(n))) for n in names if n in wanted}


def _plain_column(field: Field, values: list[Any]) -> Any:
    """The column, if every row has a value and all are plainly sound; otherwise None."""
    if isinstance(field, Choice):
        codes = {name: code for code, name in enumerate(field.options)}
        with suppress(KeyError, TypeError):
            chosen = np.fromiter(map(codes.__getitem__, values), np.intp, len(values))
            return Options(chosen, tuple(codes))
    elif isinstance(field, Number):
        with suppress(struct.error, OverflowError):
            column = np.frombuffer(struct.pack(f"{len(values)}d", *values))
            # A flag is packed as 0 or 1.
            no_flags = not ((column == 0) | (column == 1)).any()
            if _within(field, column).all() and (
                no_flags or {*map(type, values)} <= _PLAIN_NUMBERS
            ):
                return column
    return None


def _within(field: Number, column: Column) -> Mask:
    above = column > field.low if field.above_low else column >= field.low
    inside = above & (column <= field.high)
    return inside & (column == np.floor(column)) if isinstance(field, Integer) else inside


def _with_common(field: Field, own: object, common: object) -> object:
    """A row's group takes from the common one the fields that it lacks."""
    if not (isinstance(field, Group) and isinstance(own, dict) and isinstance(common, dict)):
        return common if own is None else own
    inner = {f.name: _with_common(f, own.get(f.name), common.get(f.name)) for f in field.fields}
    return common | own | inner


def _screen_numbers(
    field: Number, values: list[Any], has_gaps: bool, absent: _Judged
) -> tuple[Any, Sequence[int]]:
    """The column, and the rows in it that are not plainly within the field's range."""
    try:
        column = np.fromiter(values, dtype=float, count=len(values))
    except OverflowError:
        return values, range(len(values))
    sound = _within(field, column)
    if has_gaps and not absent.faults:
        gaps = np.array([value is None for value in values])
        column[gaps] = absent.value
        sound |= gaps
    return column, (~sound).nonzero()[0].tolist()
