"""Inputs and results as tables, whatever their declaration."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

from rocknorms.calc import Field, Group, Output, Records, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.cells import Declared, explanation, in_a_sentence, symbol, value_in_words
from rocknorms.report.document import Column, Paragraph, Phrase, Span, Table, bare, spans
from rocknorms.report.outline import Outline
from rocknorms.report.records import KEYS, add_records

UNIT = Text("Unit", "Ед. изм.")
_QUANTITY, _SYMBOL = Text("Quantity", "Величина"), Text("Symbol", "Обозн.")
_VALUE = Text("Value", "Значение")
_DEFAULT = Text(" (default)", " (по умолчанию)")
_NOT_GIVEN = Text("Not given: {titles}.", "Не задано: {titles}.")
_SHORT_VALUE, _LONG_VALUE = 60, 120


def add_inputs(out: Outline, fields: Sequence[Field], used: Json, given: Json) -> None:
    _add_values(out, "", fields, used, given)
    if absent := [field for field in fields if used.get(field.name) in (None, [])]:
        titles = "; ".join(in_a_sentence(out.say(field.title)) for field in absent)
        out.remark(out.say(_NOT_GIVEN, titles=titles))
    _add_nested(out, "", fields, used, given)


def add_results(out: Outline, outputs: Sequence[Output], result: Json, title: str = "") -> None:
    """The single values. Lists follow with `add_result_lists`."""
    _add_values(out, title, outputs, result, result)


def add_result_lists(out: Outline, outputs: Sequence[Output], result: Json, path: str = "") -> None:
    _add_nested(out, path, outputs, result, result)


def _is_nested(value: Any) -> bool:
    if isinstance(value, list):
        return any(isinstance(item, dict | list) for item in value)
    return isinstance(value, dict)


def _members(declared: Declared, records: Sequence[Json]) -> Sequence[Declared]:
    if isinstance(declared, Group | Records):
        return declared.fields
    if isinstance(declared, Output) and declared.items:
        return declared.items
    # Free-form JSON has only its names to go by.
    return [Output(name, Text(name, name)) for name in dict.fromkeys(chain(*records))]


def _add_values(
    out: Outline, title: str, members: Sequence[Declared], used: Json, given: Json
) -> None:
    rows: list[Sequence[Phrase]] = []
    prose: list[Paragraph] = []
    for member in members:
        value = used.get(member.name)
        if _is_nested(value) or value == [] or (value is None and isinstance(member, Field)):
            continue
        note = explanation(member, out.lang, has_null=value is None)
        name = out.say(member.title)
        words: Phrase = (name, Span(f". {note}", "quiet")) if note else name
        shown: Phrase = value_in_words(member, value, out.lang)
        if value is not None and given.get(member.name) is None:
            shown = (bare(shown), Span(out.say(_DEFAULT), "quiet"))
        if isinstance(value, list) and len(bare(shown)) > _LONG_VALUE:
            prose.append(
                Paragraph((Span(f"{name}: ", "strong"), *spans(shown), Span(f" {note}", "quiet")))
            )
            continue
        rows.append((words, symbol(member.symbol), shown, notation.unit(member.unit, out.lang)))
    if rows:
        value_width = 52 if all(len(bare(row[2])) <= _SHORT_VALUE for row in rows) else 80
        widths = {_QUANTITY: 142 - value_width, _SYMBOL: 15, _VALUE: value_width, UNIT: 18}
        columns = [
            Column(out.say(words), width, "left" if words is _QUANTITY else "center")
            for words, width in widths.items()
        ]
        if title:
            out.table(title, Table(columns, rows))
        else:
            out.add(Table(columns, rows))
    out.add(*prose)


def _add_nested(
    out: Outline, path: str, members: Sequence[Declared], used: Json, given: Json
) -> None:
    for member in members:
        value, as_given = used.get(member.name), given.get(member.name)
        if not _is_nested(value):
            continue
        title = f"{path}. {out.say(member.title)}" if path else out.say(member.title)
        if isinstance(value, dict):
            _add_object(out, title, _members(member, [value]), value, as_given or {})
            continue
        records = [_as_record(item) for item in value or ()]
        originals = [_as_record(item) for item in as_given] if as_given else [{}] * len(records)
        remark = explanation(member, out.lang, has_null=False)
        _add_list(out, title, _members(member, records), records, originals, remark)


def _add_list(
    out: Outline,
    title: str,
    members: Sequence[Declared],
    records: Sequence[Json],
    originals: Sequence[Json],
    remark: str = "",
) -> None:
    """One table, and one more for each object in the records. A record with lists stands alone."""
    nested = [m for m in members if any(_is_nested(record.get(m.name)) for record in records)]
    if any(isinstance(record.get(m.name), list) for m in nested for record in records):
        for count, pair in enumerate(zip(records, originals, strict=True), 1):
            _add_object(out, f"{title}, {count}", members, *pair)
        return
    add_records(out, title, [m for m in members if m not in nested], records, originals, remark)
    keys = [member for member in members if member.name in KEYS]
    for member in nested:
        inner, as_given = (
            [{key.name: r.get(key.name) for key in keys} | (r.get(member.name) or {}) for r in rows]
            for rows in (records, originals)
        )
        own = [m for m in _members(member, inner) if m.name not in {key.name for key in keys}]
        _add_list(out, f"{title}. {out.say(member.title)}", [*keys, *own], inner, as_given)


def _as_record(item: Any) -> Json:
    if isinstance(item, dict):
        return item
    return {str(i): x for i, x in enumerate(item if isinstance(item, list) else [item], 1)}


def _add_object(
    out: Outline, title: str, members: Sequence[Declared], used: Json, given: Json
) -> None:
    _add_values(out, title, members, used, given)
    _add_nested(out, title, members, used, given)
