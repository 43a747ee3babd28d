"""A batch's rows as JSON text, written a column at a time.

The text is that of `answers`, without the dictionaries that cost more than the calculation.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import orjson

from rocknorms.calc import Calculator, Column, Indices, Language, Mask, Output, Sheet
from rocknorms.calc.answer import answers, check_json, result_column, warnings_by_row
from rocknorms.calc.entries import CheckEntry
from rocknorms.calc.verdict import judge
from rocknorms.studies.batch import Cases, Run, refused_row

# A stretch of a row's text: the same in every row, or each row's own.
Piece = str | list[str]

# Strings join several times faster than bytes, so they carry UTF-8, a byte to a character.
_CARRIER = "latin-1"
_VERDICTS = np.array(["null", '"pass"', '"fail"'], dtype=object)
_FLAGS = np.array(["false", "true", "null"], dtype=object)
_MEASURED = ("demand", "capacity", "utilisation")
_WORTH_COLUMNS = 20


def rows_text(
    calculator: Calculator, cases: Cases, run: Run, lang: Language, explain: bool
) -> bytes:
    """The rows of a run, each on a line that starts with a comma."""
    lines: list[bytes] = []
    for sheet in run.sheets:
        if explain or sheet.parts or sheet.size < _WORTH_COLUMNS:
            lines += map(_line, answers(sheet, calculator.outputs, lang, explain))
        else:
            text = _woven(_pieces(sheet, calculator.outputs, lang), sheet.size)
            lines.append(text.encode(_CARRIER))
    if not run.faults:
        return b"".join(lines)
    by_position = dict(zip(run.accepted, b"".join(lines).splitlines(keepends=True), strict=True))
    for row, faults in run.faults.items():
        by_position[row] = _line(refused_row(cases, row, faults, lang))
    return b"".join(by_position[row] for row in run.rows)


def _line(row: object) -> bytes:
    return b",%b\n" % orjson.dumps(row)


def _pieces(sheet: Sheet, outputs: Sequence[Output], lang: Language) -> list[Piece]:
    """What is written for a refused row is void."""
    passed, failed = judge(sheet)
    endings = ['],"warnings":[]}\n'] * sheet.size
    for row, found in warnings_by_row(sheet, lang).items():
        endings[row] = f'],"warnings":{_json(found)}}}\n'
    return [
        ',{"result":',
        *_object({output.name: _result(sheet, output, lang) for output in outputs}),
        ',"verdict":',
        _VERDICTS[passed + 2 * failed].tolist(),
        ',"checks":[',
        *_checks(sheet, lang),
        endings,
    ]


def _object(members: Mapping[str, Piece]) -> Iterator[Piece]:
    yield "{"
    for position, (name, value) in enumerate(members.items()):
        yield "," * bool(position) + f"{_json(name)}:"
        yield value
    yield "}"


def _woven(pieces: Iterable[Piece], count: int) -> str:
    """The text of `count` rows, one after another."""
    form: list[Any] = []
    for piece in pieces:
        if form and isinstance(piece, str) and isinstance(form[-1], str):
            form[-1] += piece
        else:
            form.append(piece)
    flat = form * count
    for position, piece in enumerate(form):
        if isinstance(piece, list):
            flat[position :: len(form)] = piece
    return "".join(flat)


def _result(sheet: Sheet, output: Output, lang: Language) -> list[str]:
    value: Any
    value, rows = sheet.results.get(output.name, (None, sheet.active))
    kind = value.dtype if isinstance(value, np.ndarray) and value.ndim else None
    if output.kind == "number" and kind == np.float64:
        return _numbers(np.where(rows, value, np.nan))
    if output.kind == "flag" and kind == np.bool_:
        return _FLAGS[np.where(rows, value, 2)].tolist()
    values = result_column(sheet, output, lang)
    if output.kind == "choice":
        written = {x: _json(x) for x in set(values)}
        return list(map(written.__getitem__, values))
    return list(map(_json, values))


def _checks(sheet: Sheet, lang: Language) -> Iterator[Piece]:
    """Every row's first check, then the second check of those that have one, and so on."""
    counts = np.cumsum([entry.rows for entry in sheet.checks], axis=0)
    for place in range(1, int(counts.max(initial=0)) + 1):
        rows = counts[-1] >= place
        whose = (counts[:, rows] >= place).argmax(axis=0)
        pieces = ["," * (place > 1), *_object(_check_members(sheet.checks, whose, rows, lang))]
        if rows.all():
            yield from pieces
        else:
            column = np.full(sheet.size, "", dtype=object)
            column[rows] = _woven([*pieces, "\n"], len(whose)).split("\n")[:-1]
            yield column.tolist()


def _check_members(
    entries: Sequence[CheckEntry], whose: Indices, rows: Mask, lang: Language
) -> dict[str, Piece]:
    """For each of the rows, the members of the entry that `whose` points to."""

    def measured(name: str) -> Any:
        return np.array([getattr(entry, name) for entry in entries])[whose, rows.nonzero()[0]]

    blanks = [check_json(e.check, e.check.title.say(lang), 0, 0, 0, ok=False) for e in entries]
    used = np.bincount(whose).nonzero()[0]
    members: dict[str, Piece] = {}
    for name in blanks[0]:
        texts = np.array([_json(blank[name]) for blank in blanks], dtype=object)
        members[name] = texts[used[0]] if len(set(texts[used])) == 1 else texts[whose].tolist()
    members |= {name: _numbers(measured(name)) for name in _MEASURED}
    return members | {"ok": _FLAGS[measured("ok").astype(np.intp)].tolist()}


def _numbers(column: Column) -> list[str]:
    """What is not finite becomes null."""
    text = orjson.dumps(column, option=orjson.OPT_SERIALIZE_NUMPY).decode()
    return text[1:-1].split(",") if len(column) else []


def _json(value: object) -> str:
    return orjson.dumps(value).decode(_CARRIER)
