"""The caller's own words at the head of a note."""

from collections.abc import Mapping, Sequence

from rocknorms.calc import Label, Language, Text
from rocknorms.calc.schema import Schema
from rocknorms.report.document import TEXT_WIDTH_MM, Column, Phrase, Span, Table

OBJECT = Label("object", Text("Object", "Объект"), optional=True)
WORKING = Label("working", Text("Working", "Выработка"), optional=True)
AUTHOR = Label("author", Text("Calculated by", "Рассчитал"), optional=True, max_length=100)
REVIEWER = Label("reviewer", Text("Checked by", "Проверил"), optional=True, max_length=100)
FIELDS = (OBJECT, WORKING, AUTHOR, REVIEWER)

_SCHEMA = Schema(FIELDS)
_LABEL_MM = 34
_SIGNATURE, _DATE = Text("signature", "подпись"), Text("date", "дата")

TitleBlock = Mapping[str, str]


def read_title_block(given: Mapping[str, object]) -> TitleBlock:
    """Raises `Refused`. What is absent is left blank, to be filled in by hand."""
    return _SCHEMA.load(dict(given))


def captions(title: TitleBlock, lang: Language) -> list[str]:
    """For a drawing on its own."""
    return [f"{f.title.say(lang)}: {title[f.name]}" for f in FIELDS if title.get(f.name)]


def particulars(title: TitleBlock, lang: Language, *more: tuple[Text, Phrase]) -> Table:
    entries = [(field.title, title.get(field.name, "")) for field in (OBJECT, WORKING)]
    rows = [((Span(words.say(lang), "strong"),), text) for words, text in (*entries, *more)]
    return Table([Column("", _LABEL_MM), Column("", TEXT_WIDTH_MM - _LABEL_MM)], rows, form=True)


def signatures(title: TitleBlock, lang: Language) -> Table:
    blanks = [(Span(words.say(lang), "quiet"),) for words in (_SIGNATURE, _DATE)]
    rows: list[Sequence[Phrase]] = [
        ((Span(field.title.say(lang), "strong"),), title.get(field.name, ""), *blanks)
        for field in (AUTHOR, REVIEWER)
    ]
    return Table([Column("", width) for width in (_LABEL_MM, 61, 48, 32)], rows, form=True)
