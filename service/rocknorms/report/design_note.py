"""The calculation note for a whole design file."""

from collections import defaultdict
from collections.abc import Sequence

from rocknorms.calc import Calculator, Group, Language, Records, Text
from rocknorms.calc.answer import Json
from rocknorms.formats.check_words import ROW, reasons
from rocknorms.report import findings, notation
from rocknorms.report.cells import NO_VALUE
from rocknorms.report.document import Document, Paragraph, Phrase, Span, Tone, Verdict
from rocknorms.report.note import (
    DIGEST,
    NORM,
    PROGRAM,
    add_case,
    close_note,
    digest_of,
    open_note,
    source_of,
    verdict_of_case,
)
from rocknorms.report.outline import Outline
from rocknorms.report.records import NUMBER_SIGN, add_records, add_rows
from rocknorms.report.title_block import TitleBlock
from rocknorms.report.wide_table import Series
from rocknorms.studies.design import Design, DesignTable
from rocknorms.studies.measures import governing

MAX_CASES_IN_FULL = 100
MAX_TABLE_ROWS = 300

_DESIGN = Text("Check of a design", "Проверка проекта")
_SUMMARY = Text("Summary", "Сводка")
_CASES, _CASE = Text("Cases", "Расчётные случаи"), Text("Case", "Расчётный случай")
_OUTCOME, _REASON = Text("Outcome", "Итог"), Text("Governing check", "Определяющая проверка")
_WARNINGS = Text("Warnings", "Предупр.")
_OUTCOMES = Text("Outcome by row", "Итоги по строкам")
_INPUTS = Text("Inputs by row", "Исходные данные по строкам")
_RESULTS = Text("Results by row", "Результаты по строкам")
_WORST_ROW = Text("Governing row {row}, in full", "Определяющая строка {row}: полный расчёт")
_WORST_CASE = Text("Governing case: ", "Определяющий случай: ")
_STATUSES = {
    "pass": Text("met", "выполнено"),
    "fail": Text("NOT met", "НЕ выполнено"),
    "refused": Text("refused", "отклонено"),
    "unchecked": Text("unchecked", "не проверено"),
}
_REFUSED = Text("The input is refused: nothing is calculated", "Данные отклонены: расчёта нет")
_STRICT = Text("In strict mode, a warning fails.", "В строгом режиме предупреждения недопустимы.")
_COUNTS = Text(
    "Cases: {cases}. Met: {passed}; not met: {failed}; refused: {refused}; unchecked: "
    "{unchecked}. With warnings: {warned}.",
    "Расчётных случаев: {cases}. Выполнено: {passed}; не выполнено: {failed}; отклонено: "
    "{refused}; не проверено: {unchecked}. С предупреждениями: {warned}.",
)
_SOME_IN_FULL = Text(
    "{shown} of {all} cases follow in full: those that need attention, then the most utilised.",
    "Полностью приведено случаев: {shown} из {all} — требующие внимания и наиболее нагруженные.",
)
_SOME_ROWS = Text(
    "{shown} of {all} rows are printed: those that need attention, then the most utilised.",
    "Показано строк: {shown} из {all} — требующие внимания и наиболее нагруженные.",
)
_WARNED_ROWS = Text("Warning, rows {rows}: ", "Предупреждение, строки {rows}: ")


def design_note(design: Design, answer: Json, title: TitleBlock, lang: Language) -> Document:
    """`answer` needs no steps: those of the cases printed in full are found again."""
    out, name = Outline(lang), design.name or _DESIGN.say(lang)
    digest, program = digest_of(_as_given(design)), f"rocknorms {answer['version']}"
    open_note(out, name, title, (PROGRAM, program), (DIGEST, (Span(digest, "code"),)))
    rows = [
        row | {"name": f"{table['name']}, {out.say(ROW, row=row['row'])}"}
        for table in answer["tables"]
        for row in [max(table["rows"], key=_weight)]
    ]
    out.add(_verdict(answer, [*answer["cases"], *rows], lang))
    in_full = _weightiest(answer["cases"], MAX_CASES_IN_FULL)
    with out.section(out.say(_SUMMARY)):
        listed = [*answer["cases"], *rows]
        _add_outcomes(out, _CASES, listed, range(1, len(listed) + 1))
        for table in answer["tables"]:
            counts = out.say(_COUNTS, **table["summary"])
            out.add(Paragraph((Span(f"{table['name']}. ", "strong"), counts)))
        if len(in_full) < len(design.cases):
            out.add(Paragraph(out.say(_SOME_IN_FULL, shown=len(in_full), all=len(design.cases))))
    for position in in_full:
        case = design.cases[position]
        with out.section(case.name, new_page="errors" not in answer["cases"][position]):
            _add_in_full(out, case.calculator, case.inputs, answer["cases"][position])
    for table, checked in zip(design.tables, answer["tables"], strict=True):
        with out.section(table.name, new_page=True):
            _add_table(out, table, checked["rows"])
    return close_note(out, name, title, program, digest)


def _as_given(design: Design) -> list[object]:
    cases = [[case.calculator.id, case.inputs] for case in design.cases]
    return [*cases, *([t.calculator.id, t.cases.common, t.cases.rows] for t in design.tables)]


def _weight(case: Json) -> tuple[int, float, bool]:
    """A failure with no utilisation is one that nothing would cure."""
    rank = ("pass", "unchecked", "refused", "fail").index(case["status"])
    unmeasured = float("inf") if case["status"] == "fail" else 0.0
    utilisation = unmeasured if case["utilisation"] is None else case["utilisation"]
    return rank, utilisation, bool(case.get("warnings"))


def _weightiest(cases: Sequence[Json], most: int) -> list[int]:
    """Their positions, in order. A warning weighs more than any utilisation that passes."""
    weights = [(rank, warned, use) for rank, use, warned in map(_weight, cases)]
    return sorted(sorted(range(len(cases)), key=weights.__getitem__, reverse=True)[:most])


def _verdict(answer: Json, cases: Sequence[Json], lang: Language) -> Verdict:
    details: list[Phrase] = []
    worst = max(cases, key=_weight)
    if reason := _reason(worst, lang):
        details.append((Span(_WORST_CASE.say(lang), "strong"), f"{worst['name']}. {reason}"))
    details.append(_COUNTS.say(lang, **answer["summary"]))
    if answer["strict"]:
        details.append(_STRICT.say(lang))
    tone: Tone = answer["verdict"] or "open"
    return Verdict(tone, findings.HEADLINES[tone].say(lang), details)


def _reason(case: Json, lang: Language) -> str:
    if case["status"] == case.get("verdict") and (check := governing(case["checks"])):
        return findings.check_in_words(check, lang)
    first, *others = reasons(case, lang)
    return f"{first} …" if others else first


def _add_outcomes(out: Outline, title: Text, cases: Sequence[Json], numbers: Sequence[int]) -> None:
    def outcome(status: str) -> Phrase:
        return (Span(out.say(_STATUSES[status]), "pass" if status == "pass" else "fail"),)

    def utilisation(case: Json) -> str:
        check = governing(case.get("checks", ()))
        return findings.utilisation_of(check, out.lang) if check else NO_VALUE

    names = (
        [Series(out.say(_CASE), [c["name"] for c in cases], "left")] if "name" in cases[0] else []
    )
    columns = [
        Series(out.say(_OUTCOME), [outcome(case["status"]) for case in cases], "center"),
        Series(out.say(findings.UTILISATION), [utilisation(case) for case in cases], "center"),
        Series(out.say(_WARNINGS), [str(len(c.get("warnings", ()))) for c in cases], "center"),
        Series(out.say(_REASON), [_reason(case, out.lang) for case in cases], "left", prose=True),
    ]
    keys = [Series(out.say(NUMBER_SIGN), list(map(str, numbers)), "center"), *names]
    add_rows(out, out.say(title), keys, columns, in_place=title is _CASES)


def _add_in_full(out: Outline, calculator: Calculator, given: Json, checked: Json) -> None:
    source = f"{out.say(NORM)}: {source_of(calculator, out.lang)}"
    name = Span(out.say(calculator.title), "strong")
    out.add(Paragraph((name, f" ({calculator.id}). {source}."), "lead"))
    if "errors" in checked:
        out.add(Verdict("fail", out.say(_REFUSED), reasons(checked, out.lang)))
        return
    answer = calculator.calculate(given, out.lang, explain=True)
    out.add(verdict_of_case(answer, out.lang))
    if checked["status"] == "fail" and answer["verdict"] == "pass":
        out.add(Paragraph((Span(out.say(_STRICT), "fail"),)))
    out.remark((f"{out.say(DIGEST)}: ", Span(digest_of(answer["inputs"]), "code")))
    add_case(out, calculator, given, answer)


def _add_table(out: Outline, table: DesignTable, rows: Sequence[Json]) -> None:
    def given(position: int) -> Json:
        own = {name: x for name, x in table.cases.rows[position].items() if x is not None}
        return {**table.cases.common, **own}

    calculator, shown = table.calculator, _weightiest(rows, MAX_TABLE_ROWS)
    if len(shown) < len(rows):
        out.add(Paragraph(out.say(_SOME_ROWS, shown=len(shown), all=len(rows))))
    _add_outcomes(out, _OUTCOMES, [rows[i] for i in shown], [rows[i]["row"] for i in shown])
    if not (answered := [i for i in shown if "errors" not in rows[i]]):
        return
    numbers, originals = [rows[i]["row"] for i in answered], [given(i) for i in answered]
    fields = [field for field in calculator.fields if not isinstance(field, Group | Records)]
    inputs = [calculator.schema.load(original) for original in originals]
    add_records(out, out.say(_INPUTS), fields, inputs, originals, numbers=numbers)
    outputs = [o for o in calculator.outputs if o.kind not in ("list", "object", "json")]
    results = [rows[i]["result"] for i in answered]
    add_records(out, out.say(_RESULTS), outputs, results, results, numbers=numbers)
    _add_row_warnings(out, [rows[i] for i in answered])
    worst = max(answered, key=lambda position: _weight(rows[position]))
    with out.section(out.say(_WORST_ROW, row=rows[worst]["row"])):
        _add_in_full(out, calculator, given(worst), rows[worst])


def _add_row_warnings(out: Outline, rows: Sequence[Json]) -> None:
    warned = defaultdict(list)
    for row in rows:
        for warning in row["warnings"]:
            clause = notation.clause(warning["clause"], out.lang)
            warned[f"{warning['message']} ({clause})"].append(str(row["row"]))
    for message, numbers in warned.items():
        out.remark((Span(out.say(_WARNED_ROWS, rows=", ".join(numbers)), "strong"), message))
