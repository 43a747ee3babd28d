"""A checked design as lines for a person to read."""

from collections.abc import Iterator

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.formats.check_words import (
    ROW,
    check_line,
    reasons,
    utilisation_text,
    warning_lines,
)
from rocknorms.studies.measures import governing

# Of a table's rows that need attention; JUnit and JSON have them all.
_ROWS_SHOWN = 20

_STATUSES = {
    "pass": Text("PASS", "ВЫПОЛНЕНО"),
    "fail": Text("FAIL", "НАРУШЕНО"),
    "refused": Text("REFUSED", "ОТКЛОНЕНО"),
    "unchecked": Text("UNCHECKED", "НЕ ПРОВЕР."),
}
_COUNTS = Text(
    "{passed} of {cases} pass; {failed} failed, {refused} refused, {unchecked} unchecked; "
    "{warned} with warnings",
    "выполнено {passed} из {cases}; нарушено {failed}, отклонено {refused}, не проверено "
    "{unchecked}; с предупреждениями {warned}",
)
_MORE = Text(
    "{count} more rows need attention; --junit or --json lists them all",
    "ещё строк, требующих внимания: {count}; все они есть в --junit и --json",
)
_HEADING = Text("Status     Util.  Case", "Итог       Исп.   Расчётный случай")
_MARGIN = " " * 18


def summary_lines(answer: Json, lang: Language) -> Iterator[str]:
    if answer["name"]:
        yield from (answer["name"], "")
    yield _HEADING.say(lang)
    for case in answer["cases"]:
        yield from _case_lines(f"{case['name']} [{case['calculator']}]", case, lang)
    for table in answer["tables"]:
        yield from _table_lines(table, lang)
    yield ""
    yield f"{_STATUSES[_overall(answer['summary'])].say(lang)}: {_counts(answer, lang)}"


def _case_lines(name: str, case: Json, lang: Language) -> Iterator[str]:
    yield _line(case["status"], case["utilisation"], name, lang)
    check = governing(case.get("checks", ()))
    lines = reasons(case, lang) or ([check_line(check, lang)] if check else [])
    yield from (_MARGIN + line for line in lines + warning_lines(case, lang))


def _table_lines(table: Json, lang: Language) -> Iterator[str]:
    """The rows that do not pass, then those with warnings; with neither, the fullest row."""
    rows = table["rows"]
    fullest = max(rows, key=_severity)
    name = f"{table['name']} [{table['calculator']}]: {_counts(table, lang)}"
    yield _line(_overall(table["summary"]), fullest["utilisation"], name, lang)
    notable = [row for row in rows if row["status"] != "pass" or row["warnings"]]
    notable.sort(key=lambda row: row["status"] == "pass")
    for row in notable[:_ROWS_SHOWN] or [fullest]:
        yield from _case_lines(f"{table['name']}, {ROW.say(lang, row=row['row'])}", row, lang)
    if len(notable) > _ROWS_SHOWN:
        yield _MARGIN + _MORE.say(lang, count=len(notable) - _ROWS_SHOWN)


def _severity(row: Json) -> tuple[bool, bool, float]:
    fails = row.get("verdict") == "fail"
    return fails, fails and row["utilisation"] is None, row["utilisation"] or 0


def _overall(summary: Json) -> str:
    counts = {"refused": "refused", "fail": "failed", "unchecked": "unchecked"}
    return next((status for status, name in counts.items() if summary[name]), "pass")


def _counts(counted: Json, lang: Language) -> str:
    return _COUNTS.say(lang, **counted["summary"])


def _line(status: str, utilisation: float | None, name: str, lang: Language) -> str:
    return f"{_STATUSES[status].say(lang):<10} {utilisation_text(utilisation, lang):<6} {name}"
