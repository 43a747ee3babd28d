"""A filled sheet as the JSON that callers get, one object for each row."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from rocknorms.calc.case import Options
from rocknorms.calc.citation import Check, Erratum
from rocknorms.calc.column import element, rows_owned_by
from rocknorms.calc.entries import StepEntry, words_for
from rocknorms.calc.latex import latex_number, latex_symbol
from rocknorms.calc.output import Output
from rocknorms.calc.sheet import Part, Sheet
from rocknorms.calc.text import Language, Text
from rocknorms.calc.verdict import faults_of, verdicts

Json = dict[str, Any]
_RowEntries = Iterator[tuple[int, Json]]


def answers(
    sheet: Sheet, outputs: Sequence[Output], lang: Language, explain: bool = False
) -> list[Json]:
    """Each row's result, verdict, checks and warnings, or its errors."""
    rows: list[Json] = [
        {"result": result, "verdict": verdict, "checks": [], "warnings": []}
        for result, verdict in zip(results(sheet, outputs, lang), verdicts(sheet), strict=True)
    ]
    for row, check in _gather(sheet, _checks, lang, binding_only=True):
        rows[row]["checks"].append(check)
    for row, warnings in warnings_by_row(sheet, lang).items():
        rows[row]["warnings"] = warnings
    for row in sheet.refused.nonzero()[0].tolist():
        rows[row] = {"errors": [fault.as_json(lang) for fault in faults_of(sheet, row)]}
    if explain:
        for row in (~sheet.refused).nonzero()[0].tolist():
            rows[row]["steps"] = list(_steps(sheet, row, lang))
    return rows


def results(sheet: Sheet, outputs: Sequence[Output], lang: Language) -> list[Json]:
    names = [output.name for output in outputs]
    columns = [result_column(sheet, output, lang) for output in outputs]
    return [dict(zip(names, values, strict=True)) for values in zip(*columns, strict=True)]


def result_column(sheet: Sheet, output: Output, lang: Language) -> list[Any]:
    """One result for every row, as plain values; None where it is null or the row refused."""
    if output.name not in sheet.results:
        return [None] * sheet.size
    value, rows = sheet.results[output.name]
    values: list[Any]
    if isinstance(value, Part):
        values = [[] for _ in range(sheet.size)]
        items = zip(value.owner.tolist(), results(value, output.items, lang), strict=True)
        for (owner, item), active in zip(items, value.active.tolist(), strict=True):
            if active:
                values[owner].append(item)
        if output.kind == "object":
            values = [items[0] if items else None for items in values]
    elif isinstance(value, Options) or (isinstance(value, np.ndarray) and value.ndim):
        values = value.tolist()
    else:
        values = [element(value, 0)] * sheet.size
    if sheet.faults or sheet.parts:
        rows = rows & ~sheet.refused
    if np.count_nonzero(rows) < sheet.size:
        values = [x if is_set else None for x, is_set in zip(values, rows.tolist(), strict=True)]
    if output.kind == "integer":
        return [x if x is None else round(float(x)) for x in values]
    if output.kind in ("text", "texts", "json"):
        return [localise(x, lang) for x in values]
    return values


def localise(value: Any, lang: Language) -> Any:
    """Plain data with every `Text` in one language."""
    if isinstance(value, Text):
        return value.say(lang)
    if isinstance(value, dict):
        return {name: localise(inner, lang) for name, inner in value.items()}
    if isinstance(value, list | tuple):
        return [localise(inner, lang) for inner in value]
    return value.item() if isinstance(value, np.generic) else value


def _gather(
    sheet: Sheet, own: Callable[[Sheet, Language], _RowEntries], lang: Language, binding_only: bool
) -> _RowEntries:
    """A sheet's own entries, then its parts' entries under the rows that own them."""
    yield from own(sheet, lang)
    for part in sheet.parts:
        if part.binding or not binding_only:
            inner = _gather(part, own, lang, binding_only)
            for row, entry in sorted(inner, key=lambda pair: pair[0]):
                if not part.refused[row]:
                    yield int(part.owner[row]), _labelled(entry, part, row, lang)


def _labelled(entry: Json, part: Part, row: int, lang: Language) -> Json:
    if part.label is not None:
        label = words_for(part.label, row).say(lang)
        entry["part"] = f"{label} / {entry['part']}" if "part" in entry else label
    return entry


def _checks(sheet: Sheet, lang: Language) -> _RowEntries:
    for entry in sheet.checks:
        check, rows = entry.check, entry.rows.nonzero()[0]
        title = check.title.say(lang)
        columns = (entry.demand, entry.capacity, entry.utilisation, entry.ok)
        for row, *values in zip(
            rows.tolist(), *(column[rows].tolist() for column in columns), strict=True
        ):
            yield row, check_json(check, title, *values)


def check_json(
    check: Check, title: str, demand: float, capacity: float, utilisation: float, ok: bool
) -> Json:
    return {
        "id": check.id,
        "title": title,
        "clause": check.clause,
        "demand": demand if math.isfinite(demand) else None,
        "capacity": capacity,
        "unit": check.unit,
        "utilisation": utilisation if math.isfinite(utilisation) else None,
        "ok": ok,
    }


def warnings_of_only_row(sheet: Sheet, lang: Language) -> list[Json]:
    warnings: list[Json] = []
    for _, warning in _warnings(sheet, lang):
        _add_warning(warnings, warning)
    return warnings


def warnings_by_row(sheet: Sheet, lang: Language) -> dict[int, list[Json]]:
    """The warnings of the rows that have any, with those of their parts."""
    by_row: dict[int, list[Json]] = {}
    for row, warning in _gather(sheet, _warnings, lang, binding_only=False):
        _add_warning(by_row.setdefault(row, []), warning)
    return by_row


def _warnings(sheet: Sheet, lang: Language) -> _RowEntries:
    for notice, values, rows in sheet.warnings:
        for row in rows.nonzero()[0].tolist():
            message = notice.message.say(lang, **{k: element(x, row) for k, x in values.items()})
            body = {"code": notice.code, "clause": notice.clause, "message": message}
            yield row, _citing(body, notice.errata)


def _add_warning(warnings: list[Json], new: Json) -> None:
    """Say a thing once, listing all the parts that it concerns."""
    for old in warnings:
        if old["message"] == new["message"] and ("part" in old) == ("part" in new):
            if old.get("part") != new.get("part"):
                old["part"] += f"; {new['part']}"
            return
    warnings.append(new)


def _steps(sheet: Sheet, row: int, lang: Language) -> Iterator[Json]:
    for entry in sheet.steps:
        if isinstance(entry, Part):
            for inner in rows_owned_by(entry.owner, row):
                if not entry.refused[inner]:
                    for step in _steps(entry, inner, lang):
                        yield _labelled(step, entry, inner, lang)
        elif entry.rows[row]:
            yield _step(entry, row, lang)


def _step(entry: StepEntry, row: int, lang: Language) -> Json:
    quantity, value = entry.quantity, float(entry.value[row])
    if entry.formula is None:
        latex, substituted = latex_symbol(quantity.symbol), latex_number(float(f"{value:.6g}"))
    else:
        arguments = {name: element(x, row) for name, x in entry.arguments.items()}
        latex, substituted = entry.formula.latex, entry.formula.substituted(arguments, value)
    step = {
        "symbol": quantity.symbol,
        "title": quantity.title.say(lang),
        "clause": quantity.clause,
        "number": quantity.number,
        "latex": latex,
        "substituted": substituted,
        "value": value,
        "unit": quantity.unit,
    }
    if entry.note is not None:
        step["note"] = words_for(entry.note, row).say(lang)
    return _citing(step, quantity.errata)


def _citing(body: Json, errata: tuple[Erratum, ...]) -> Json:
    if errata:
        body["errata"] = [erratum.id for erratum in errata]
    return body
