"""A cell as people type it, turned into the value that its field takes."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from rocknorms.calc import Choice, Field, Flag, Label, Number, Numbers, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.calc.field import Invalid
from rocknorms.calc.units import unit_text
from rocknorms.formats.json_text import read_json
from rocknorms.formats.tables.grid import cell_text, trim
from rocknorms.formats.tables.headings import Slot, is_unit, key

_NOT_A_NUMBER = Refusal(
    "invalid_type",
    Text(
        "{field} is “{value}”, which is not a number.",
        "В поле {field} «{value}», а это не число.",
    ),
)
_NOT_NUMBERS = Refusal(
    "invalid_type",
    Text(
        "{field} is “{value}”, but must be numbers with semicolons between them.",
        "В поле {field} «{value}», а нужны числа через точку с запятой.",
    ),
)
_OTHER_UNIT = Refusal(
    "wrong_unit",
    Text(
        "The unit is “{given}”, but {field} is in {unit}. Nothing is converted.",
        "Указана единица «{given}», а поле {field} задаётся в {unit}. Пересчёт не выполняется.",
    ),
)
_AMBIGUOUS = Refusal(
    "ambiguous_number",
    Text(
        "{field} is “{value}”, which may mean {small} or {large}. Write it without a thousands "
        "mark, or state decimal=point or decimal=comma.",
        "В поле {field} «{value}»: это может быть и {small}, и {large}. Уберите разделитель "
        "тысяч или задайте decimal=point либо decimal=comma.",
    ),
)
_FORMULA = Refusal(
    "uncalculated_formula",
    Text(
        "{field} is the formula “{value}” with no value. Open the file in a spreadsheet and save "
        "it, or type the value.",
        "В поле {field} формула «{value}» без значения. Откройте файл в табличном редакторе и "
        "сохраните его или введите значение.",
    ),
)
_NOT_A_FLAG = Refusal(
    "invalid_type",
    Text(
        "{field} is “{value}”, but must be yes or no.",
        "В поле {field} «{value}», а нужно «да» или «нет».",
    ),
)
_NOT_JSON = Refusal(
    "malformed_json",
    Text("{field} must hold a JSON list. {cause}", "Поле {field} — это список JSON. {cause}"),
)

_YES = ("true", "yes", "y", "t", "on", "1", "1.0", "+", "да", "д", "истина", "есть")
_NO = ("false", "no", "n", "f", "off", "0", "0.0", "-", "–", "—", "нет", "н", "ложь")
_FLAGS = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
_DASHES = ("-", "–", "—")
_MARKS = {"point": ".", "comma": ","}

_NUMBER = re.compile(
    r"""(?P<sign>[-+−–]?)
    (?P<whole>[1-9]\d{0,2}(?P<gap>[ \u00a0\u202f\u2009'’.,])\d{3}(?:(?P=gap)\d{3})*(?!\d)|\d*)
    (?:(?P<mark>[.,])(?P<fraction>\d*))?
    (?P<power>[eE][-+]?\d+)?
    (?P<unit>[^\d.,_].*)?""",
    re.VERBOSE | re.ASCII,
)
_LONGEST_NUMBER = 60
_LATIN_TWINS = str.maketrans("авекмнорстухё,", "abekmhopctyxe.")
_GAPS = re.compile(r"[\s_-]+")


class Uncalculated(str):
    """A workbook's formula that was saved without its value."""

    __slots__ = ()


class _Spelling(NamedTuple):
    """A number, and how it is written. `larger` is its value if `mark` parts thousands."""

    value: float
    mark: str
    larger: float | None
    unit: str


class Notation(NamedTuple):
    """What is known of a file's decimal mark: stated by the caller, or shown by its numbers."""

    stated: str = ""
    shown: frozenset[str] = frozenset()
    delimiter: str = ""

    @classmethod
    def of(cls, cells: Iterable[object], stated: str | None, delimiter: str) -> "Notation":
        spellings = (_spell(trim(cell)) for cell in cells if isinstance(cell, str))
        shown = {s.mark for s in spellings if s is not None and s.mark and s.larger is None}
        return cls(_MARKS.get(stated or "", ""), frozenset(shown), delimiter)

    @property
    def mark(self) -> str:
        """The mark in which to answer."""
        if self.stated or len(self.shown) == 1:
            return self.stated or next(iter(self.shown))
        return "," if self.delimiter == ";" else "."

    def is_decimal(self, mark: str, could_be_larger: bool) -> bool:
        """Whether the mark in `1,234` or `1.234` is certainly a decimal one."""
        if self.shown == {mark} or (mark == self.mark == "." and not self.shown):
            return True
        return not could_be_larger and not self.shown and self.delimiter == ";"


def cell_reader(slot: Slot, notation: Notation) -> Callable[[Any], Any]:
    """A function that gives a cell's value, or None for an empty cell. It raises `Invalid`."""
    convert = _converter(slot, notation)
    dash_is_empty = not isinstance(slot.field, Flag | Label)

    def read(cell: Any) -> Any:
        if isinstance(cell, Uncalculated):
            raise Invalid(_FORMULA, value=quote(cell))
        if isinstance(cell, str):
            cell = trim(cell)
            if not cell or (dash_is_empty and cell in _DASHES):
                return None
        return None if cell is None else convert(cell)

    return read


def is_number(cell: object) -> bool:
    """With a unit or without."""
    if not isinstance(cell, str):
        return type(cell) in (int, float)
    spelling = _spell(trim(cell))
    return spelling is not None and (not spelling.unit or is_unit(spelling.unit))


def other_unit(field: Field, given: str) -> Invalid:
    unit = unit_text(field.unit) if field.unit else "1"
    return Invalid(_OTHER_UNIT, given=quote(given.strip()), unit=unit)


def _converter(slot: Slot, notation: Notation) -> Callable[[Any], Any]:
    field, units = slot.field, slot.units
    if isinstance(field, Number):
        return lambda cell: _number(cell, field, units, notation)
    if isinstance(field, Numbers):
        return lambda cell: _numbers(cell, field.item, units, notation)
    if isinstance(field, Choice):
        return _chooser(field)
    if isinstance(field, Flag):
        return _flag
    return cell_text if isinstance(field, Label) else _json


def _spell(text: str) -> _Spelling | None:
    match = _NUMBER.fullmatch(text) if len(text) <= _LONGEST_NUMBER else None
    if match is None:
        return None
    sign, whole, gap, mark, fraction, power, unit = match.groups("")
    if not (whole or fraction) or (mark and mark == gap):
        return None
    sign = "-" if sign not in ("", "+") else ""
    digits = whole.replace(gap, "") if gap else whole
    value = float(f"{sign}{digits}.{fraction}{power}")
    if gap in (".", ",") and not mark:
        if whole.count(gap) > 1:
            return _Spelling(value, "." if gap == "," else ",", None, unit)
        smaller = float(sign + whole.replace(",", ".") + power)
        return _Spelling(smaller, gap, None if power else value, unit)
    return _Spelling(value, mark if fraction else "", None, unit)


def _number(cell: Any, field: Number, units: set[str], notation: Notation) -> Any:
    if not isinstance(cell, str):
        return cell
    # A spreadsheet marks a number that it must keep as text in either of these ways.
    text = cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell.removeprefix("'")
    spelling = _spell(text)
    if spelling is None or not math.isfinite(spelling.value):
        raise Invalid(_NOT_A_NUMBER, value=quote(cell))
    value, mark, larger, unit = spelling
    if unit and not (_is_only_a_unit(unit) and key(unit) in units - {""}):
        if _is_only_a_unit(unit) and is_unit(unit):
            raise other_unit(field, unit)
        raise Invalid(_NOT_A_NUMBER, value=quote(cell))
    if larger is not None and notation.stated:
        value = value if mark == notation.stated else larger
    elif larger is not None and not notation.is_decimal(mark, field.low <= larger <= field.high):
        raise Invalid(_AMBIGUOUS, value=quote(cell), small=value, large=larger)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def _is_only_a_unit(text: str) -> bool:
    """No sign hides before or after it, as in `5- m` or `5 m?`."""
    text = text.strip().removesuffix(".")
    return all(end.isalnum() or end in "°%" for end in text[:1] + text[-1:])


def _numbers(cell: Any, item: Number, units: set[str], notation: Notation) -> Any:
    if not isinstance(cell, str):
        return cell if isinstance(cell, list) else [cell]
    if cell.startswith("["):
        return _json(cell)
    try:
        return [_number(trim(piece), item, units, notation) for piece in cell.split(";")]
    except Invalid as invalid:
        if invalid.refusal is _NOT_A_NUMBER:
            raise Invalid(_NOT_NUMBERS, value=quote(cell)) from None
        raise


def _chooser(field: Choice) -> Callable[[Any], Any]:
    def plain(text: str) -> str:
        return _GAPS.sub(" ", unicodedata.normalize("NFKC", text).casefold()).translate(
            _LATIN_TWINS
        )

    claims: dict[str, set[str]] = {}
    for name, title in field.options.items():
        for way in (title.en, title.ru):
            claims.setdefault(plain(way), set()).add(name)
    by_name: dict[str, set[str]] = {}
    for name in field.options:
        by_name.setdefault(plain(name), set()).add(name)
    known = {way: min(names) for way, names in (claims | by_name).items() if len(names) == 1}

    def choose(cell: Any) -> str:
        text = cell_text(cell)
        return text if text in field.options else known.get(plain(text), text)

    return choose


def _flag(cell: Any) -> bool:
    text = cell_text(cell)
    if (flag := _FLAGS.get(text.casefold())) is None:
        raise Invalid(_NOT_A_FLAG, value=quote(text))
    return flag


def _json(cell: Any) -> Any:
    if not isinstance(cell, str):
        return cell
    try:
        return read_json(cell.encode(errors="replace"))
    except Refused as refused:
        raise Invalid(_NOT_JSON, cause=refused.faults[0].message) from None
