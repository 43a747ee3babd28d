"""The caller's own words at the head of a note."""

from collections.abc import Mapping, Sequence
from typing import Any

from rocknorms.calc import Label, Language, Refusal, Refused, Text
from rocknorms.calc.schema import Schema
from rocknorms.report.document import TEXT_WIDTH_MM, Column, Phrase, Span, Table

OBJECT = Label("object", Text("Object", "Объект"), optional=True)
WORKING = Label("working", Text("Working", "Выработка"), optional=True)
AUTHOR = Label("author", Text("Calculated by", "Рассчитал"), optional=True, max_length=100)
REVIEWER = Label("reviewer", Text("Checked by", "Проверил"), optional=True, max_length=100)
FIELDS = (OBJECT, WORKING, AUTHOR, REVIEWER)

_SCHEMA = Schema(FIELDS)
_LABEL_MM = 36
_SIGNATURE, _DATE = Text("signature", "подпись"), Text("date", "дата")
_GIVEN_TWICE = Refusal(
    "duplicate_field",
    Text(
        "{field} is given both beside inputs and as a parameter; one of the values would be lost.",
        "Поле {field} задано и рядом с inputs, и параметром; одно из значений было бы потеряно.",
    ),
)

TitleBlock = Mapping[str, str]


def unwrap(body: Any, parameters: Mapping[str, str]) -> tuple[Any, dict[str, Any]]:
    """A case, and what goes with it. The body is the case, or has it under `inputs`."""
    if not isinstance(body, dict) or "inputs" not in body:
        return body, dict(parameters)
    beside = {name: value for name, value in body.items() if name != "inputs"}
    if twice := sorted(parameters.keys() & beside.keys()):
        raise Refused(*map(_GIVEN_TWICE.at, twice))
    return body["inputs"], {**parameters, **beside}


def read_title_block(given: Mapping[str, object]) -> TitleBlock:
    """Raises `Refused`. What is absent is left blank, to be filled in by hand."""
    return _SCHEMA.load(dict(given))


def captions(title: TitleBlock, lang: Language, *more: Label) -> list[str]:
    """For a drawing on its own."""
    fields = (OBJECT, WORKING, *more, AUTHOR, REVIEWER)
    return [f"{f.title.say(lang)}: {title[f.name]}" for f in fields if title.get(f.name)]


def particulars(title: TitleBlock, lang: Language, *more: tuple[Text, Phrase]) -> Table:
    entries = [(field.title, title.get(field.name, "")) for field in (OBJECT, WORKING)]
    rows = [((Span(words.say(lang), "strong"),), text) for words, text in (*entries, *more)]
    return Table([Column("", _LABEL_MM), Column("", TEXT_WIDTH_MM - _LABEL_MM)], rows, form=True)


def signatures(title: TitleBlock, lang: Language, *more: Label) -> Table:
    blanks = [(Span(words.say(lang), "quiet"),) for words in (_SIGNATURE, _DATE)]
    rows: list[Sequence[Phrase]] = [
        ((Span(field.title.say(lang), "strong"),), title.get(field.name, ""), *blanks)
        for field in (AUTHOR, *more, REVIEWER)
    ]
    return Table([Column("", width) for width in (_LABEL_MM, 59, 48, 32)], rows, form=True)
