"""The marshmallow schema that a list of fields implies, and its errors as faults."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

import marshmallow

from rocknorms.calc.fault import MISSING, Fault, Refusal, Refused, quote, suggestion
from rocknorms.calc.field import Field, Group, Invalid, ListField
from rocknorms.calc.text import Text

# Suggesting a name is slow, and no person reads further than this.
MAX_FAULTS = 200

UNKNOWN_FIELD = Refusal(
    "unknown_field", Text("There is no field {field}.{hint}", "Поля {field} не существует.{hint}")
)
NOT_AN_OBJECT = Refusal(
    "invalid_type",
    Text(
        "The input must be an object of fields.", "Исходные данные должны быть объектом с полями."
    ),
)


class Schema:
    """Validates one case. A null counts as absent."""

    def __init__(self, fields: Sequence[Field]) -> None:
        self._root = Group("", Text("", ""), tuple(fields))
        self.marshmallow = _schema_of(fields)

    def load(self, data: object) -> dict[str, Any]:
        """The inputs as used, defaults filled in. Raises `Refused` with every fault."""
        if not isinstance(data, dict):
            raise Refused(NOT_AN_OBJECT.at(""))
        try:
            loaded: dict[str, Any] = self.marshmallow.load(_abridged(data, self._root))
        except marshmallow.ValidationError as error:
            raise Refused(*islice(_faults(self._root, error.messages, ""), MAX_FAULTS)) from None
        return loaded


class _Declared(marshmallow.fields.Field[Any]):
    """Lets the declaration judge the value: marshmallow's own fields read "1_5" as 15."""

    def __init__(self, declaration: Field) -> None:
        super().__init__()
        self._accept = declaration.accept
        self._required = declaration.required
        self._fallback = marshmallow.missing if declaration.default is None else declaration.default
        self._group = declaration if isinstance(declaration, Group) else None
        self._contents: marshmallow.fields.Field[Any] | None = None
        if isinstance(declaration, Group):
            self._contents = marshmallow.fields.Nested(_schema_of(declaration.fields))
        elif isinstance(declaration, ListField):
            self._contents = marshmallow.fields.List(_Declared(declaration.item))

    def deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        try:
            if value is None or value is marshmallow.missing:
                if self._required:
                    raise Invalid(MISSING)
                if self._fallback is marshmallow.missing:
                    return self._fallback
                value = self._fallback
            value = self._accept(value)
        except Invalid as invalid:
            raise marshmallow.ValidationError([invalid]) from None
        if self._contents is None:
            return value
        return self._contents.deserialize(_abridged(value, self._group) if self._group else value)


def _abridged(data: dict[str, Any], group: Group) -> dict[str, Any]:
    """Without the unknown fields that no message would reach."""
    if len(data) <= len(group.fields) + MAX_FAULTS:
        return data
    known = {field.name: data[field.name] for field in group.fields if field.name in data}
    return dict(islice(data.items(), len(known) + MAX_FAULTS)) | known


def _schema_of(fields: Sequence[Field]) -> marshmallow.Schema:
    return marshmallow.Schema.from_dict({field.name: _Declared(field) for field in fields})()


def _faults(field: Field, messages: Any, path: str) -> Iterator[Fault]:
    if not isinstance(messages, Mapping):
        yield from (invalid.at(path) for invalid in messages)
    elif isinstance(field, ListField):
        for position, inner in messages.items():
            yield from _faults(field.item, inner, f"{path}[{position}]")
    elif isinstance(field, Group):
        known = {member.name: member for member in field.fields}
        prefix = f"{path}." if path else ""
        for name, member in known.items():
            yield from _faults(member, messages.get(name, ()), prefix + name)
        for name in sorted(quote(str(key)) for key in messages if key not in known):
            yield UNKNOWN_FIELD.at(prefix + name, hint=suggestion(name, known))
