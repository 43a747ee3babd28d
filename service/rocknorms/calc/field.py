"""Input fields: what each accepts, and the column that it becomes."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from numbers import Real
from typing import Any, Self

import numpy as np

from rocknorms.calc.case import ABSENT, Case, Items, Options
from rocknorms.calc.column import Indices, Terms
from rocknorms.calc.fault import Fault, Refusal, quote, suggestion
from rocknorms.calc.text import Text
from rocknorms.calc.units import unit_of, unit_suffix

_WRONG_TYPE = Refusal(
    "invalid_type", Text("{field} must be {kind}.", "Поле {field} должно содержать {kind}.")
)
_DECIMAL_COMMA = Refusal(
    "decimal_comma",
    Text(
        "{field} is the string “{value}” with a decimal comma. "
        "Send a JSON number, with a point and no quotes.",
        "В поле {field} строка «{value}» с десятичной запятой. "
        "Передайте число JSON: с точкой и без кавычек.",
    ),
)
_OUT_OF_RANGE = Refusal(
    "out_of_range",
    Text(
        "{field} is {value}, but must be {range}. Check the value and its unit.",
        "Поле {field} равно {value}, а допустимо {range}. Проверьте значение и единицу измерения.",
    ),
)
_NO_SUCH_CHOICE = Refusal(
    "invalid_choice",
    Text(
        "{field} is “{value}”, but must be one of: {options}.{hint}",
        "В поле {field} «{value}», а допустимо одно из: {options}.{hint}",
    ),
)
_WRONG_LENGTH = Refusal(
    "invalid_length",
    Text(
        "{field} has length {length}, but must have {least} to {most}.",
        "Длина поля {field} равна {length}, а допустимо от {least} до {most}.",
    ),
)
_NAN = np.float64(np.nan)
_COMMA_NUMBER = re.compile(r"\s*[-+−]?[\d\s]*,\d+([eE][-+]?\d+)?\s*")


class Invalid(Exception):
    """A value that a field does not accept. The schema supplies the path to it."""

    def __init__(self, refusal: Refusal, **values: object) -> None:
        self.refusal = refusal
        self.values = values

    def at(self, path: str) -> Fault:
        return self.refusal.at(path, **self.values)


@dataclass(frozen=True)
class Field:
    """An input. It is required unless it has a `default` or is `optional`."""

    name: str
    title: Text
    _: KW_ONLY
    default: Any = None
    optional: bool = False
    symbol: str = ""
    clause: str = ""
    note: Text | None = None
    unitless: bool = False  # for a name such as power_m, whose ending is no unit

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    @property
    def unit(self) -> str:
        return "" if self.unitless else unit_of(self.name)

    def but(self, **changes: Any) -> Self:
        return replace(self, **changes)

    def accept(self, value: object) -> Any:
        """The value as it is used. Raises `Invalid`; converts nothing that could be misread."""
        raise NotImplementedError

    def column(self, values: Sequence[Any]) -> Any:
        """Accepted values, None where absent, as the column that a `Case` holds."""
        raise NotImplementedError

    def scalar(self, value: Any) -> Any:
        """One accepted value, as the only element of its column would be."""
        raise NotImplementedError


@dataclass(frozen=True)
class Number(Field):
    """A number from `low` to `high`: its physical range, which is wider than a norm's scope."""

    low: float
    high: float
    _: KW_ONLY
    above_low: bool = False

    @property
    def range(self) -> Text:
        words = (
            Text("above {low} and at most {high}{unit}", "более {low} и не более {high}{unit}")
            if self.above_low
            else Text("from {low} to {high}{unit}", "от {low} до {high}{unit}")
        )
        return words.fill(low=float(self.low), high=float(self.high), unit=unit_suffix(self.unit))

    def accept(self, value: Any) -> float:
        kind = type(value)
        if kind is not float and kind is not int and (kind is bool or not isinstance(value, Real)):
            if kind is str and _COMMA_NUMBER.fullmatch(quote(value)):
                raise Invalid(_DECIMAL_COMMA, value=quote(value))
            raise Invalid(_WRONG_TYPE, kind=Text("a number, without quotes", "число без кавычек"))
        if not self.low <= value <= self.high or (self.above_low and value == self.low):
            raise Invalid(_OUT_OF_RANGE, value=quote(str(value)), range=self.range)
        return float(value)

    def column(self, values: Sequence[Any]) -> Any:
        return np.array(values, float)

    def scalar(self, value: Any) -> Any:
        return _NAN if value is None else np.float64(value)


@dataclass(frozen=True)
class Integer(Number):
    """A count. Its column is float, like any number's."""

    def accept(self, value: Any) -> int:
        number = super().accept(value)
        if not number.is_integer():
            raise Invalid(_WRONG_TYPE, kind=Text("a whole number", "целое число"))
        return int(number)


@dataclass(frozen=True)
class Flag(Field):
    """True or false. An absent optional flag reads as false; `Case.given` tells them apart."""

    def accept(self, value: object) -> bool:
        if not isinstance(value, bool):
            raise Invalid(_WRONG_TYPE, kind=Text("true or false", "true или false"))
        return value

    def column(self, values: Sequence[Any]) -> Any:
        return np.array(values, dtype=bool)

    def scalar(self, value: Any) -> Any:
        return np.True_ if value else np.False_


@dataclass(frozen=True)
class Choice(Field):
    options: Mapping[str, Text]

    @cached_property
    def _codes(self) -> dict[str | None, int]:
        return {None: ABSENT, **{name: code for code, name in enumerate(self.options)}}

    @cached_property
    def _scalars(self) -> dict[str | None, Options]:
        codes: Any = np.array(list(self._codes.values()))
        return {name: Options(codes[i], tuple(self.options)) for i, name in enumerate(self._codes)}

    def accept(self, value: object) -> str:
        if isinstance(value, str) and value in self.options:
            return value
        typed = quote(value)
        hint = suggestion(typed, self.options)
        raise Invalid(_NO_SUCH_CHOICE, value=typed, options=", ".join(self.options), hint=hint)

    def column(self, values: Sequence[Any]) -> Options:
        codes = self._codes
        return Options(np.array([codes[v] for v in values], dtype=np.intp), tuple(self.options))

    def scalar(self, value: Any) -> Options:
        return self._scalars[value]


@dataclass(frozen=True)
class Label(Field):
    """The caller's own words, which are returned and never interpreted."""

    max_length: int = 200

    def accept(self, value: object) -> str:
        if not isinstance(value, str):
            raise Invalid(_WRONG_TYPE, kind=Text("a string", "строку"))
        if len(value) > self.max_length:
            raise Invalid(_WRONG_LENGTH, length=len(value), least=0, most=self.max_length)
        return value

    def column(self, values: Sequence[Any]) -> Any:
        return np.array(values, dtype=object)


@dataclass(frozen=True)
class Group(Field):
    """An object of further fields."""

    fields: tuple[Field, ...]

    def accept(self, value: object) -> object:
        if not isinstance(value, dict):
            raise Invalid(_WRONG_TYPE, kind=Text("an object", "объект"))
        return value

    def column(self, values: Sequence[Any]) -> Case:
        return to_case(self.fields, [value or {} for value in values])


@dataclass(frozen=True, kw_only=True)
class ListField(Field):
    max_items: int
    min_items: int = 0

    @property
    def item(self) -> Field:
        raise NotImplementedError

    def accept(self, value: object) -> object:
        if not isinstance(value, list | tuple):
            raise Invalid(_WRONG_TYPE, kind=Text("a list", "список"))
        if not self.min_items <= len(value) <= self.max_items:
            least, most = self.min_items, self.max_items
            raise Invalid(_WRONG_LENGTH, length=len(value), least=least, most=most)
        return value

    def _flatten(self, lists: Sequence[Any]) -> tuple[Any, Indices]:
        counts = np.array([len(items or ()) for items in lists], dtype=np.intp)
        owner = np.repeat(np.arange(len(lists)), counts)
        return self.item.column([item for items in lists for item in items or ()]), owner


@dataclass(frozen=True)
class Numbers(ListField):
    """A list of numbers, each from `low` to `high`."""

    low: float
    high: float

    @property
    def item(self) -> Number:
        return Number(self.name, self.title, self.low, self.high, unitless=self.unitless)

    def column(self, values: Sequence[Any]) -> Terms:
        return Terms(*self._flatten(values), len(values))


@dataclass(frozen=True)
class Records(ListField):
    """A list of objects with the same fields."""

    fields: tuple[Field, ...]

    @property
    def item(self) -> Group:
        return Group(self.name, self.title, self.fields)

    def column(self, values: Sequence[Any]) -> Items:
        return Items(self.name, *self._flatten(values))


def to_case(fields: Sequence[Field], rows: Sequence[Mapping[str, Any]]) -> Case:
    """Validated rows, turned into columns."""
    columns, given = {}, {}
    for field in fields:
        values = [row.get(field.name) for row in rows]
        columns[field.name] = field.column(values)
        # Numbers and choices show their own absence.
        if field.optional and not isinstance(field, Number | Choice):
            given[field.name] = np.array([value is not None for value in values], dtype=bool)
    return Case(len(rows), columns, given)
