"""A declared field or result, and its value, in words."""

import re
from typing import Any, TypeAlias

from rocknorms.calc import Field, Language, Output, Text
from rocknorms.report import notation
from rocknorms.report.document import Span
from rocknorms.report.equation import symbol_parts

Declared: TypeAlias = Field | Output

NO_VALUE = "—"
_YES, _NO = Text("yes", "да"), Text("no", "нет")
_NULL = re.compile(r"\bnull\b", re.IGNORECASE)
_NULL_IN_WORDS = Text("no value", "нет значения")
_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-ZА-Я])")
# Beside the greatest value of its column, less than this share is the arithmetic's own noise.
_NOISE = 1e-7


def symbol(name: str) -> tuple[str | Span, ...]:
    if not name:
        return ()
    base, index = symbol_parts(name)
    return (Span(base, "variable"), Span(index, "index")) if index else (Span(base, "variable"),)


def value_in_words(declared: Declared, value: Any, lang: Language, greatest: float = 0) -> str:
    """An input is shown in full, a result rounded."""
    if value is None:
        return NO_VALUE
    if isinstance(value, bool):
        return (_YES if value else _NO).say(lang)
    if isinstance(value, int | float):
        if isinstance(declared, Field):
            return notation.number(value, lang, notation.ALL_DIGITS)
        return notation.number(value if abs(value) >= _NOISE * greatest else 0, lang)
    if isinstance(value, list | tuple):
        return "; ".join(value_in_words(declared, item, lang) for item in value) or NO_VALUE
    options = getattr(declared, "options", None) or {}
    words = options[value].say(lang) if value in options else str(value)
    if not declared.name.endswith("clause"):
        return words
    return notation.cited(value, lang) + (f": {words}" if value in options else "")


def in_a_sentence(title: str) -> str:
    """With no capital, unless it begins with an abbreviation, a symbol or someone's name."""
    is_word = title[1:2].islower() or title[:2] in ("A ", "В ", "С ")
    is_name = title.partition(" ")[0].endswith("'s")
    return title[0].lower() + title[1:] if is_word and not is_name else title


def explanation(declared: Declared, lang: Language, has_null: bool) -> str:
    """A result's note. What null means is said only where there is one."""
    if not isinstance(declared, Output) or declared.note is None:
        return ""
    sentences = _SENTENCE_END.split(declared.note.say(lang))
    kept = " ".join(sentence for sentence in sentences if has_null or not _NULL.search(sentence))
    words = _NULL_IN_WORDS.say(lang)
    return _NULL.sub(lambda null: words.capitalize() if null[0] == "Null" else words, kept)
