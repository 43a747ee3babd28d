"""Which field a column's heading names, and which it only resembles."""

import re
import unicodedata
from collections.abc import Container, Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from rocknorms.calc import Field, Flag, Group, Label, Number, Text
from rocknorms.calc.text import join
from rocknorms.calc.units import BY_ENDING, unit_text

_LONGEST_HEADING = 300
# Of two names, the share of letters in common that makes one a slip for the other.
_LIKE_AN_ABSENT_FIELD = 0.8
_LIKE_A_PRESENT_FIELD = 0.9
_SHORTEST_CUT = 5
_SHORTEST_TELLING_WORD = 8

_SIGNS = str.maketrans({"%": " percent ", "‰": " permille ", "°": " deg ", "ё": "е"})
_WORD = re.compile(r"[^\W_]+")
_SPELT_OUT = {"°": ("град", "градусы", "degrees"), "m": ("metres", "meters", "метры")}
_FOREIGN_UNITS = (
    *("ft", "km", "bar", "psi", "atm", "gpa", "t", "tf", "kgf"),
    *("км", "атм", "бар", "гпа", "т", "тс", "кгс"),
)
# What surveys and GIS layers call their rows by. These share words with fields only by chance.
_USUAL_LABELS = (
    *(
        "from",
        "to",
        "position",
        "reference",
        "sample id",
        "shape leng",
        "shape length",
        "shape area",
    ),
    *("от", "до", "выработка", "горизонт"),
)
_UNITS_OF_LOAD = ("kPa", "kN")


class Slot(NamedTuple):
    """A field that one column can fill. A group's field has a dotted `path`."""

    path: str
    field: Field
    title: Text
    required: bool

    @property
    def stem(self) -> str:
        """The path without its unit."""
        endings = [e for e, unit in BY_ENDING.items() if unit.en == self.field.unit]
        return next((self.path[: -len(e) - 1] for e in endings if self.path.endswith(e)), self.path)

    @property
    def units(self) -> set[str]:
        """The keys of the ways to write its unit."""
        unit = self.field.unit
        ending, text = self.path.removeprefix(self.stem), unit_text(unit)
        return {key(way) for way in (ending, text.en, text.ru, *_SPELT_OUT.get(unit, ()))}


def slots_of(fields: Sequence[Field]) -> Iterator[Slot]:
    for field in fields:
        if not isinstance(field, Group):
            yield Slot(field.name, field, field.title, field.required)
            continue
        for inner in slots_of(field.fields):
            title = join(": ", [field.title, inner.title])
            required = field.required and inner.required
            yield Slot(f"{field.name}.{inner.path}", inner.field, title, required)


def words(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", text[:_LONGEST_HEADING]).casefold()
    return _WORD.findall(plain.translate(_SIGNS))


def key(text: str) -> str:
    """What is left of a heading without its letter case, spaces and punctuation."""
    return "".join(words(text))


_UNIT_WORDS = {
    word for end, unit in BY_ENDING.items() for word in words(f"{end} {unit.en} {unit.ru}")
} | {*_FOREIGN_UNITS, *_SPELT_OUT["°"]}


def is_unit(text: str) -> bool:
    found = words(text)
    return bool(found) and set(found) <= _UNIT_WORDS and not found[0].isdigit()


class Headings:
    """A field answers to its name, and to its title in either language, with or without unit."""

    def __init__(self, slots: Sequence[Slot], others: Sequence[Slot] = ()) -> None:
        """A title that one of `slots` shares with one of `others` means the former."""
        self.slots = {slot.path: slot for slot in (*slots, *others)}
        names = {key(path): [slot] for path, slot in self.slots.items()}
        self._alike = _by_title(others) | _by_title(slots) | names

    def named(self, heading: object) -> Slot | None:
        if not isinstance(heading, str):
            return None
        found = self._alike.get(key(heading), [])
        return self.slots.get(heading) or (found[0] if len(found) == 1 else None)

    def resembled(self, heading: str, present: Container[str]) -> Slot | None:
        """The field that this heading may be meant for. `present` fields have their column."""
        typed = key(heading)
        for match in get_close_matches(typed, self._alike, 3, _LIKE_AN_ABSENT_FIELD):
            is_slip = bool(get_close_matches(typed, [match], 1, _LIKE_A_PRESENT_FIELD))
            for slot in self._alike[match]:
                if not isinstance(slot.field, Label) and (is_slip or slot.path not in present):
                    return slot
        if " ".join(word for word in words(heading) if word not in _UNIT_WORDS) in _USUAL_LABELS:
            return None
        for slot in self.slots.values():
            wanted = slot.path not in present and not isinstance(slot.field, Label)
            if wanted and _is_reworded(heading, slot):
                return slot
        return self._hinted_at(heading, present)

    def _hinted_at(self, heading: str, present: Container[str]) -> Slot | None:
        """An optional input, whose loss nothing else would show, is suspected on less."""
        said = [word for word in words(heading) if word not in _UNIT_WORDS and word.isalpha()]
        if len(said) == 1 and any(
            _shares_a_word(said, slot) for path, slot in self.slots.items() if path in present
        ):
            return None
        for slot in self.slots.values():
            optional = not slot.required and isinstance(slot.field, Number | Flag)
            if optional and slot.path not in present and _hints_at(heading, said, slot):
                return slot
        return None


def _by_title(slots: Sequence[Slot]) -> dict[str, list[Slot]]:
    claims: dict[str, list[Slot]] = {}
    for slot in slots:
        stem, titles = key(slot.stem), {key(slot.title.en), key(slot.title.ru)}
        with_unit = {phrase + unit for phrase in (stem, *titles) for unit in slot.units}
        # `water_pressure` is a name that lost its unit, even where it is the English title too.
        for heading in with_unit | (titles - {stem}):
            claims.setdefault(heading, []).append(slot)
    return claims


def _is_reworded(heading: str, slot: Slot) -> bool:
    """Cut short, in another unit, or with words left out or added."""
    typed, all_words = key(heading), words(heading)
    if len(typed) >= _SHORTEST_CUT and key(slot.path).startswith(typed):
        return True
    said = [word for word in all_words if word not in _UNIT_WORDS]
    # One bare word of a title ("Shaft", "Участок") is too common to mean the field.
    is_specific = len(all_words) > 1 and any(len(word) > 2 for word in said)
    for phrase in (slot.stem, slot.title.en, slot.title.ru):
        own = words(phrase)
        if set(own) <= set(all_words):
            return True
        if is_specific and all(any(_is_akin(a, b) for b in own) for a in said):
            return True
    return False


def _hints_at(heading: str, said: list[str], slot: Slot) -> bool:
    """The name abbreviated, one long word of it, or one of its words with a unit."""
    name, units = words(slot.stem), {word for word in words(heading) if is_unit(word)}
    if len(said) == len(name) > 1 and all(map(_abbreviates, said, name)):
        return True
    if len(said) == 1 and len(said[0]) >= _SHORTEST_TELLING_WORD and _shares_a_word(said, slot):
        return True
    if units & slot.units and slot.field.unit in _UNITS_OF_LOAD:
        return _shares_a_word(said, slot)
    return bool(units) and slot.field.unit in _UNITS_OF_LOAD and said[:1] == name[:1]


def _abbreviates(short: str, word: str) -> bool:
    letters = iter(word)
    return len(short) > 1 and short[0] == word[0] and all(letter in letters for letter in short)


def _shares_a_word(said: list[str], slot: Slot) -> bool:
    """But for an ending of up to three letters."""
    own = words(f"{slot.stem} {slot.title.ru}")
    roots = (word[: max(len(word) - 3, _SHORTEST_CUT)] for word in said)
    return any(len(root) >= _SHORTEST_CUT and x.startswith(root) for root in roots for x in own)


def _is_akin(one: str, other: str) -> bool:
    """The same word, but for its ending."""
    shorter, longer = sorted((one, other), key=len)
    root = shorter[:-1] if len(shorter) > _SHORTEST_CUT else shorter
    return one == other or (len(root) > 2 and longer.startswith(root))
