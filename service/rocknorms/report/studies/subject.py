"""A study's answer, with the words for what it names."""

from dataclasses import dataclass
from typing import Any

from rocknorms.calc import Calculator, Field, Language, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.cells import NO_VALUE, in_a_sentence, value_in_words
from rocknorms.report.metrics import shorten
from rocknorms.studies.variable import Variable, find_variable

OUTCOMES = {
    "pass": Text("checks met", "проверки выполнены"),
    "fail": Text("checks NOT met", "проверки НЕ выполнены"),
    "refused": Text("refused", "отклонено"),
    "unchecked": Text("not checked", "не проверено"),
}
_ITEM_NAME_EM = 14


@dataclass(frozen=True)
class Subject:
    """`answer` is in `lang`."""

    calculator: Calculator
    answer: Json
    lang: Language

    def variable(self, path: str) -> Variable:
        return find_variable(self.calculator.fields, self.answer["inputs"], path)

    def name(self, path: str) -> str:
        """An input's title, after the list and the item that it is in. Items count from 1."""
        field: Any = self.calculator
        value, parts = self.answer["inputs"], list[str]()
        for step in self.variable(path).steps:
            if isinstance(step, int):
                field, value = field.item, value[step]
                name = value.get("name") if isinstance(value, dict) else None
                parts[-1] += f", {step + 1}"
                parts[-1] += f" ({shorten(name, 1, _ITEM_NAME_EM)})" if name else ""
            else:
                field = next(member for member in field.fields if member.name == step)
                value = (value or {}).get(step)
                title = field.title.say(self.lang)
                parts.append(in_a_sentence(title) if parts else title)
        return ": ".join(parts)

    def heading(self, entry: Json) -> str:
        """Of an input or a result, with its unit."""
        name = self.name(entry["field"]) if "field" in entry else entry["title"]
        return notation.titled(name, entry["unit"], self.lang)

    def words(self, axis: Json) -> list[str]:
        """The values of a swept input."""
        field: Field = self.variable(axis["field"]).field
        return [
            self.number(value, 6) if is_number(value) else value_in_words(field, value, self.lang)
            for value in axis["values"]
        ]

    def number(self, value: float | None, digits: int = notation.DIGITS) -> str:
        return NO_VALUE if value is None else notation.number(value, self.lang, digits)


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def outcome_of(point: Json) -> str:
    return "refused" if "errors" in point else point["verdict"] or "unchecked"
