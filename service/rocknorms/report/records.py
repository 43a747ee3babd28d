"""A list of records as a table: layers, intervals, a frame's nodes."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.cells import (
    NO_VALUE,
    Declared,
    explanation,
    in_a_sentence,
    symbol,
    value_in_words,
)
from rocknorms.report.document import Block, Paragraph, Phrase, Span, bare, spans
from rocknorms.report.outline import Outline
from rocknorms.report.wide_table import Series, fit

_LONG_ROWS = 40
_FEW_ROWS = 3
_FEW_COLUMNS = 6
# Longer text would make a narrow column a page tall, so it goes below the table.
_LONG_CELL = 100
_MOST_NOTES = 100
KEYS = ("name", "top_m", "bottom_m")

NUMBER_SIGN = Text("No.", "№")
_STARRED = Text("* Not given: the default is used.", "* Не задано: принято по умолчанию.")
_IN_EVERY_ROW = Text("In every row: ", "Во всех строках: ")
_IN_ROWS = Text("{title}, No. {rows}: ", "{title}, № {rows}: ")
_CONTINUED = Text("Further columns", "Продолжение таблицы")
_CUT_SHORT = Text(
    "Only {shown} of {all} rows are printed: the note is at its limit. The JSON answer has all.",
    "Показано строк: {shown} из {all}, достигнут предельный объём записки. Все есть в ответе JSON.",
)


def add_records(
    out: Outline,
    title: str,
    members: Sequence[Declared],
    records: Sequence[Json],
    originals: Sequence[Json],
    remark: str = "",
    numbers: Sequence[int] = (),
) -> None:
    """Empty columns are left out, and one that never changes is said once, below the table.

    A value that its record in `originals` lacks is marked as a default.
    """
    present = [m for m in members if any(r.get(m.name) not in (None, []) for r in records)]
    symbols = Counter(member.symbol for member in present)
    counted = [str(count) for count in numbers or range(1, len(records) + 1)]
    keys, others = [Series(out.say(NUMBER_SIGN), counted, "center")], list[Series]()
    constants, starred, notes = [], False, list[Phrase]()
    for member in present:
        values = [record.get(member.name) for record in records]
        defaults = [
            value is not None and original.get(member.name) is None
            for value, original in zip(values, originals, strict=True)
        ]
        starred |= any(defaults)
        by_symbol = len(present) > _FEW_COLUMNS and symbols[member.symbol] == 1
        series = _series(member, values, defaults, by_symbol, out.lang)
        if member.name in KEYS and not others:
            keys.append(series)
        elif len(values) > _FEW_ROWS and len(set(series.cells)) == 1:
            shown = notation.with_unit(str(series.cells[0]), member.unit, out.lang)
            constants.append(f"{in_a_sentence(out.say(member.title))} — {shown}")
        elif said := _as_notes(series, counted, out.lang):
            notes += said
        else:
            others.append(series)
    same = (out.say(_IN_EVERY_ROW), *_sentence(constants)) if constants else ""
    add_rows(out, title, keys, others, *notes, same, out.say(_STARRED) if starred else "", remark)


def add_rows(
    out: Outline,
    title: str,
    keys: Sequence[Series],
    others: Sequence[Series],
    *remarks: Phrase,
    in_place: bool = False,
) -> None:
    """A table of any size, within what the note may still print.

    A long one goes to the appendix, unless it must stay `in_place`.
    """
    count, across = len(keys[0].cells), len(keys) + len(others)
    shown = min(count, max(out.cells_left // across, _FEW_ROWS))
    out.cells_left -= shown * across
    blocks: list[Block] = []
    if shown < count:
        blocks.append(Paragraph((Span(out.say(_CUT_SHORT, shown=shown, all=count), "fail"),)))
    kept = ([s._replace(cells=s.cells[:shown]) for s in group] for group in (keys, others))
    for position, (table, meanings) in enumerate(fit(*kept)):
        blocks += [Paragraph(out.say(_CONTINUED), "caption"), table] if position else [table]
        blocks += [Paragraph(tuple(_sentence(meanings)), "remark")] if meanings else []
    blocks += [Paragraph(remark, "remark") for remark in remarks if remark]
    out.table(title, *blocks, long=count > _LONG_ROWS and not in_place)


def _series(
    member: Declared, values: list[Any], defaults: list[bool], by_symbol: bool, lang: Language
) -> Series:
    greatest = max((abs(x) for x in values if type(x) in (int, float)), default=None)
    cells = [
        value_in_words(member, value, lang, greatest or 0) + "*" * is_default
        for value, is_default in zip(values, defaults, strict=True)
    ]
    name, note = member.title.say(lang), explanation(member, lang, None in values)
    aside = f" ({in_a_sentence(note).removesuffix('.')})" if note else ""
    heading: Phrase = notation.titled(name, member.unit, lang)
    meaning: Phrase = name + aside if note else ""
    if by_symbol and member.symbol:
        heading = (*symbol(member.symbol), notation.titled("", member.unit, lang))
        meaning = (*symbol(member.symbol), f" — {in_a_sentence(name)}{aside}")
    return Series(heading, cells, "left" if greatest is None else "right", meaning)


def _as_notes(series: Series, numbers: Sequence[str], lang: Language) -> list[Phrase]:
    """Each text of a column of long ones, with the rows that have it; else nothing."""
    rows = defaultdict(list)
    for number, cell in zip(numbers, map(bare, series.cells), strict=True):
        rows[cell].append(number)
    rows.pop(NO_VALUE, None)
    if len(rows) > _MOST_NOTES or all(len(text) <= _LONG_CELL for text in rows):
        return []
    title = bare(series.heading)
    return [
        (Span(_IN_ROWS.say(lang, title=title, rows=", ".join(listed)), "strong"), text)
        for text, listed in rows.items()
    ]


def _sentence(parts: Sequence[Phrase]) -> Iterator[str | Span]:
    for count, part in enumerate(parts, 1):
        yield from spans(part)
        yield "; " if count < len(parts) else "."
