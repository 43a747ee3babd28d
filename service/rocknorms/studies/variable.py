"""An input that a study varies, found by its path: `ucs_mpa`, `layers[2].ucs_mpa`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rocknorms.calc import (
    Case,
    Field,
    Group,
    Integer,
    Language,
    Number,
    Options,
    Refusal,
    Refused,
    Terms,
    Text,
)
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote, suggestion
from rocknorms.calc.field import Invalid, ListField

Step = str | int

_SEGMENT = re.compile(r"(\w+)(?:\[(0|[1-9][0-9]{0,5})\])?")
_NO_SUCH_FIELD = Refusal(
    "unknown_field",
    Text("The calculator has no field {name}.{hint}", "В расчёте нет поля {name}.{hint}"),
)
_NO_SUCH_ITEM = Refusal(
    "unknown_field",
    Text(
        "inputs has no {name}; items count from 0.", "В inputs нет {name}; нумерация идёт с нуля."
    ),
)
_NOT_ONE_VALUE = Refusal(
    "invalid_type",
    Text(
        "{name} holds several values. Name one by its path, in the manner of layers[0].ucs_mpa.",
        "Поле {name} содержит несколько значений. Укажите путь к одному, по образцу "
        "layers[0].ucs_mpa.",
    ),
)


@dataclass(frozen=True)
class Variable:
    path: str
    steps: tuple[Step, ...]
    field: Field

    @property
    def continuous(self) -> bool:
        return isinstance(self.field, Number) and not isinstance(self.field, Integer)

    def accept(self, value: object) -> Any:
        try:
            return self.field.accept(value)
        except Invalid as invalid:
            raise Refused(replace(invalid.at(self.path), field="")) from None

    def heading(self, lang: Language) -> Json:
        return {"field": self.path, "title": self.field.title.say(lang), "unit": self.field.unit}

    def value_in(self, inputs: Any) -> Any:
        for step in self.steps:
            if inputs is not None:
                inputs = inputs[step] if isinstance(step, int) else inputs.get(step)
        return inputs

    def placed_in(self, inputs: Json, value: object) -> Json:
        """A copy of the inputs with this value."""
        return _placed(inputs, self.steps, value)

    def write(self, case: Case, values: Any) -> None:
        """Give each row of the case its own value."""
        column: Any = case
        rows: Any = slice(None)
        for step in self.steps:
            if isinstance(step, str):
                column = getattr(column, step)
            else:
                rows = column.owner.searchsorted(np.arange(column.owner[-1] + 1))[rows] + step
        if isinstance(column, Options):
            column.codes[rows] = self.field.column(values).codes
        else:
            (column.values if isinstance(column, Terms) else column)[rows] = values


def find_variable(fields: Sequence[Field], inputs: Json, path: str) -> Variable:
    """A single field may be absent from the inputs; an item of a list must be there."""
    field: Field = Group("", Text("", ""), tuple(fields))
    value: Any = inputs
    steps: list[Step] = []
    for segment in path.split("."):
        known = {member.name: member for member in getattr(field, "fields", ())}
        match = _SEGMENT.fullmatch(segment)
        if isinstance(field, ListField):
            raise Refused(_NOT_ONE_VALUE.at("", name=field.name))
        if match is None or match[1] not in known:
            hint = suggestion(segment, known)
            raise Refused(_NO_SUCH_FIELD.at("", name=quote(segment), hint=hint))
        field = known[match[1]]
        value = value.get(field.name) if isinstance(value, dict) else None
        steps.append(field.name)
        if match[2] is not None:
            position = int(match[2])
            if not (isinstance(field, ListField) and _has_item(value, position)):
                raise Refused(_NO_SUCH_ITEM.at("", name=segment))
            field, value = field.item, value[position]
            steps.append(position)
    if isinstance(field, Group | ListField):
        raise Refused(_NOT_ONE_VALUE.at("", name=field.name))
    return Variable(path, tuple(steps), field)


def paths_in(inputs: object, prefix: str = "") -> Iterator[str]:
    """The path of every single value in validated inputs."""
    if isinstance(inputs, Mapping):
        for name, inner in inputs.items():
            yield from paths_in(inner, f"{prefix}.{name}" if prefix else name)
    elif isinstance(inputs, list):
        for position, inner in enumerate(inputs):
            yield from paths_in(inner, f"{prefix}[{position}]")
    else:
        yield prefix


def _has_item(items: object, position: int) -> bool:
    return isinstance(items, list) and position < len(items)


def _placed(holder: Any, steps: Sequence[Step], value: object) -> Any:
    if not steps:
        return value
    step, *rest = steps
    if isinstance(step, int):
        return [*holder[:step], _placed(holder[step], rest, value), *holder[step + 1 :]]
    if not isinstance(holder, dict | None):
        return holder  # left as it is, for the schema to refuse
    holder = holder or {}
    return holder | {step: _placed(holder.get(step), rest, value)}
