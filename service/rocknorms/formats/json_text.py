"""Strict JSON in, valid JSON out."""

import json
from collections import Counter
from itertools import chain
from typing import Any

import orjson

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.fault import quote

# Three bytes of JSON can become eighty in memory, so the size alone bounds too little.
MAX_VALUES = 4_000_000
MAX_MEMBERS = 10_000
MAX_DEPTH = 64
_KEY_ENDINGS = ('":', " :", "\t:", "\n:", "\r:")

_TOO_MANY = Refusal(
    "too_large",
    Text(
        "The JSON holds more than {limit} values. Send it in parts.",
        "В JSON более {limit} значений. Передайте данные по частям.",
    ),
)
_SYNTAX = Refusal(
    "malformed_json",
    Text(
        "This is not valid JSON: {cause}, at line {line}, column {column}.{hint}",
        "Это не корректный JSON: {cause}, строка {line}, позиция {column}.{hint}",
    ),
)
_COMMA_HINT = Text(
    " If this is a decimal comma, write a point.",
    " Если это десятичная запятая, замените её точкой.",
)
_ENCODING = Refusal(
    "malformed_json",
    Text(
        "The text is not valid {encoding}, at byte {offset}. Save it as UTF-8.",
        "Текст не в кодировке {encoding}, байт {offset}. Сохраните его в UTF-8.",
    ),
)
_TOO_DEEP = Refusal(
    "too_complex",
    Text(
        "The JSON is nested deeper than {limit} levels.", "Вложенность JSON глубже {limit} уровней."
    ),
)
_TOO_WIDE = Refusal(
    "too_large",
    Text(
        "An object in the JSON has more than {limit} members.",
        "В одном из объектов JSON более {limit} полей.",
    ),
)
_REPEATED = Refusal(
    "duplicate_field",
    Text(
        "{field} is given twice in one object; one of the values would be lost.",
        "Поле {field} задано в объекте дважды; одно из значений было бы потеряно.",
    ),
)


class Unreadable(Refused):
    """The bytes are not a document of their format at all."""


def read_json(data: bytes) -> Any:
    """Parse UTF-8, -16 or -32. NaN, Infinity and repeated keys are refused."""
    brackets = data.count(b"[") + data.count(b"{")
    if len(data) > MAX_VALUES and brackets + data.count(b",") > MAX_VALUES:
        raise Refused(_TOO_MANY.at("", limit=MAX_VALUES))
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding)
        document = orjson.loads(text)
    except UnicodeDecodeError as error:
        raise Unreadable(_ENCODING.at("", encoding=encoding.upper(), offset=error.start)) from None
    except orjson.JSONDecodeError as error:
        if "depth" in error.msg:
            raise Refused(_TOO_DEEP.at("", limit=MAX_DEPTH)) from None
        near = text[max(error.pos - 2, 0) : error.pos + 1]
        is_comma = len(near) == 3 and near[1] == "," and near[::2].isdigit()
        where = {"line": error.lineno, "column": error.colno}
        hint = _COMMA_HINT if is_comma else ""
        raise Unreadable(_SYNTAX.at("", cause=error.msg, hint=hint, **where)) from None
    # The fast parser keeps the last of two equal keys. A lost key leaves its colon over.
    members = _count_members(document, brackets)
    if members != text.count(":") and members != sum(map(text.count, _KEY_ENDINGS)):
        _refuse_repeated_keys(text)
    return document


def write_json(document: object, indent: bool = False) -> bytes:
    return orjson.dumps(document, option=orjson.OPT_INDENT_2 if indent else 0)


def _count_members(document: Any, brackets: int) -> int:
    """Refuses what is too deep or too wide. Once every bracket is met, the rest are scalars."""
    level, members = [document], 0
    for _ in range(MAX_DEPTH):
        objects = [value for value in level if type(value) is dict]
        lists = [value for value in level if type(value) is list]
        sizes = list(map(len, objects))
        if max(sizes, default=0) > MAX_MEMBERS:
            raise Refused(_TOO_WIDE.at("", limit=MAX_MEMBERS))
        members += sum(sizes)
        brackets -= len(objects) + len(lists)
        if not (brackets and (objects or lists)):
            return members
        level = list(chain(*lists, *map(dict.values, objects)))
    raise Refused(_TOO_DEEP.at("", limit=MAX_DEPTH))


def _refuse_repeated_keys(text: str) -> None:
    def inspect(pairs: list[tuple[str, Any]]) -> None:
        for name, count in Counter(name for name, _ in pairs).items():
            if count > 1:
                raise Unreadable(_REPEATED.at(quote(name)))

    try:
        json.loads(text, object_pairs_hook=inspect)
    except RecursionError:  # under a key that was lost
        raise Refused(_TOO_DEEP.at("", limit=MAX_DEPTH)) from None
