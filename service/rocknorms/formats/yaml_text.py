"""YAML as plain JSON data. What different YAML readers take differently is refused, not guessed.

The values are built here from the parser's events: PyYAML's own loader reads 010 as 8, 1:30 as
90, `no` as false and 1e3 as text, and keeps the last of two equal keys.
"""

import json
import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.formats.json_text import Unreadable

MAX_BYTES = 2**20
MAX_DEPTH = 32
MAX_ALIASES = 10_000
# With every alias written out; a long string counts as several.
MAX_VALUES = 200_000
_CHARACTERS_PER_VALUE = 32
_LONGEST_INTEGER = 18

_MERGE = "<<"
_WORDS = {
    spelt: value
    for word, value in {"true": True, "false": False, "null": None, "~": None}.items()
    for spelt in (word, word.capitalize(), word.upper())
}
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]*)")
_NUMBER = re.compile(r"[-+]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_DOUBTFUL_NUMBER = re.compile(
    r"[-+]?([0-9][0-9_:]*(\.[0-9_]*)?([eE][-+]?[0-9]+)?|0[xob][0-9a-f_]+|\.inf|\.nan)", re.I
)

_AT = Refusal(
    "malformed_yaml",
    Text(
        "YAML, line {line}, column {column}: {cause}",
        "YAML, строка {line}, позиция {column}: {cause}",
    ),
)
_REPEATED = Refusal("duplicate_field", _AT.message)
_TOO_COMPLEX = Refusal("too_complex", _AT.message)
_TOO_LARGE = Refusal(
    "too_large",
    Text(
        "YAML may have up to {most} bytes. Use JSON, or move the rows to a table.",
        "Размер YAML — не более {most} байт. Используйте JSON или вынесите строки в таблицу.",
    ),
)
_NOT_TEXT = Refusal(
    "malformed_yaml",
    Text(
        "The text is not valid {encoding}, or holds a control character, at position {offset}. "
        "Save it as UTF-8.",
        "Текст не в кодировке {encoding} или содержит управляющий символ, позиция {offset}. "
        "Сохраните его в UTF-8.",
    ),
)
_CAUSES = {
    "doubtful": Text(
        "“{text}” is not a plain decimal number, and YAML readers differ on it. Write a number in "
        "the manner of 10, 1.5 or 1e3, or put text in quotes.",
        "«{text}» — не обычное десятичное число, и программы читают его по-разному. Запишите число "
        "по образцу 10, 1.5 или 1e3, а текст возьмите в кавычки.",
    ),
    "comma": Text(
        "a comma between digits. For a fraction write a point; between values add a space.",
        "запятая между цифрами. В дроби поставьте точку, а между значениями добавьте пробел.",
    ),
    "blank": Text(
        "a value is missing. Give it, or write null to leave it out.",
        "пропущено значение. Задайте его или напишите null.",
    ),
    "repeated": Text(
        "{text} is given twice in one object; one of the values would be lost.",
        "поле {text} задано в объекте дважды; одно из значений было бы потеряно.",
    ),
    "key": Text("a key must be a plain name.", "ключ должен быть простым именем."),
    "tag": Text("tags such as {text} are not read.", "теги, такие как {text}, не читаются."),
    "anchor": Text(
        "no anchor &{text} is complete before this alias.",
        "перед этой ссылкой нет завершённого якоря &{text}.",
    ),
    "merge": Text(
        "<< takes an object, or a list of objects.", "после << нужен объект или список объектов."
    ),
    "documents": Text(
        "a second document begins; a file holds one.", "начат второй документ; в файле он один."
    ),
    "depth": Text("nesting is deeper than {text} levels.", "вложенность глубже {text} уровней."),
    "aliases": Text("there are over {text} aliases.", "ссылок больше {text}."),
    "values": Text(
        "with its aliases written out, the file has over {text} values.",
        "с раскрытыми ссылками в файле больше {text} значений.",
    ),
}


class _Node(NamedTuple):
    value: Any
    height: int = 0


def read_yaml(data: bytes) -> Any:
    """One document in UTF-8, -16 or -32. Aliases of one anchor share their value."""
    if len(data) > MAX_BYTES:
        raise Refused(_TOO_LARGE.at("", most=MAX_BYTES))
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding)
        loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
        return _Builder(_without_decimal_commas(yaml.parse(text, loader))).document()
    except UnicodeError as error:
        offset = getattr(error, "start", 0)
        raise Unreadable(_NOT_TEXT.at("", encoding=encoding.upper(), offset=offset)) from None
    except yaml.reader.ReaderError as error:
        fault = _NOT_TEXT.at("", encoding=encoding.upper(), offset=error.position)
        raise Unreadable(fault) from None
    except yaml.MarkedYAMLError as error:
        cause = " ".join(filter(None, (error.problem, error.context)))
        refusal = _TOO_COMPLEX if "nesting depth" in cause else _AT
        raise _at(error.problem_mark, refusal, f"{cause}.") from None


class _Builder:
    def __init__(self, events: Iterator[Any]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[_Node, int]] = {}
        self._aliases = self._values = 0

    def document(self) -> Any:
        next(self._events)
        if isinstance(next(self._events), yaml.StreamEndEvent):
            return None
        value = self._node(next(self._events), 0).value
        next(self._events)
        if not isinstance(event := next(self._events), yaml.StreamEndEvent):
            raise _fault(event, "documents")
        return value

    def _node(self, event: Any, depth: int) -> _Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag is not None:
            raise _fault(event, "tag", event.tag)
        self._anchors.pop(event.anchor, None)
        before = self._values
        self._count(event, 1 + len(getattr(event, "value", "")) // _CHARACTERS_PER_VALUE)
        if isinstance(event, yaml.ScalarEvent):
            node = _Node(event.value if event.style else self._plain(event))
        elif depth >= MAX_DEPTH:
            raise _fault(event, "depth", MAX_DEPTH, _TOO_COMPLEX)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = [self._node(inner, depth + 1) for inner in self._until(yaml.SequenceEndEvent)]
            node = _Node([item.value for item in items], _height(items))
        else:
            node = self._mapping(depth + 1)
        if event.anchor is not None:
            self._anchors[event.anchor] = node, self._values - before
        return node

    def _mapping(self, depth: int) -> _Node:
        members: dict[str, _Node] = {}
        merged: dict[str, Any] = {}
        for key in self._until(yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent) or key.tag or key.anchor:
                raise _fault(key, "key")
            if key.value in members:
                raise _fault(key, "repeated", key.value, _REPEATED)
            self._count(key, len(key.value) // _CHARACTERS_PER_VALUE)
            value = (node := self._node(next(self._events), depth)).value
            members[key.value] = node
            if key.value == _MERGE:
                # The first of several merged objects wins, as YAML has it.
                for source in reversed(value) if isinstance(value, list) else [value]:
                    if not isinstance(source, dict):
                        raise _fault(key, "merge")
                    merged |= source
        own = {name: node.value for name, node in members.items() if name != _MERGE}
        return _Node(merged | own, _height(list(members.values())))

    def _alias(self, event: Any, depth: int) -> _Node:
        if event.anchor not in self._anchors:
            raise _fault(event, "anchor", event.anchor)
        node, size = self._anchors[event.anchor]
        self._aliases += 1
        if self._aliases > MAX_ALIASES:
            raise _fault(event, "aliases", MAX_ALIASES, _TOO_COMPLEX)
        if depth + node.height > MAX_DEPTH:
            raise _fault(event, "depth", MAX_DEPTH, _TOO_COMPLEX)
        self._count(event, size)
        return node

    def _plain(self, event: Any) -> Any:
        text = event.value
        if not text:
            raise _fault(event, "blank")
        if _NUMBER.fullmatch(text) and math.isfinite(float(text)):
            whole = len(text) <= _LONGEST_INTEGER and _INTEGER.fullmatch(text)
            return int(text) if whole else float(text)
        if _DOUBTFUL_NUMBER.fullmatch(text) or _NUMBER.fullmatch(text):
            raise _fault(event, "doubtful", text)
        return _WORDS.get(text, text)

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self._events), end):
            yield event

    def _count(self, event: Any, values: int) -> None:
        self._values += values
        if self._values > MAX_VALUES:
            raise _fault(event, "values", MAX_VALUES, _TOO_COMPLEX)


def _without_decimal_commas(events: Iterator[Any]) -> Iterator[Any]:
    """Inside brackets 1,5 would be two values: numbers with one character between them."""
    after_comma = None
    for event in events:
        text = event.value if isinstance(event, yaml.ScalarEvent) and not event.style else ""
        if text[:1].isdigit() and (event.start_mark.line, event.start_mark.column) == after_comma:
            raise _fault(event, "comma")
        if _INTEGER.fullmatch(text):
            after_comma = event.end_mark.line, event.end_mark.column + 1
        yield event


def _height(inner: list[_Node]) -> int:
    return 1 + max((node.height for node in inner), default=0)


def _fault(event: Any, cause: str, text: object = "", refusal: Refusal = _AT) -> Refused:
    return _at(event.start_mark, refusal, _CAUSES[cause].fill(text=quote(text)))


def _at(mark: Any, refusal: Refusal, cause: Text | str) -> Refused:
    kind = Refused if refusal is _TOO_COMPLEX else Unreadable
    return kind(refusal.at("", line=mark.line + 1, column=mark.column + 1, cause=cause))
