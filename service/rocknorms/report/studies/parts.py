"""What the notes of both studies have: the head, counted findings, and the base case."""

from collections.abc import Sequence

from rocknorms.calc import Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.report import findings, listing, notation
from rocknorms.report.document import (
    TEXT_WIDTH_MM,
    Column,
    Document,
    Paragraph,
    Phrase,
    Span,
    Table,
    Verdict,
)
from rocknorms.report.note import (
    DIGEST,
    NORM,
    PROGRAM,
    WARNINGS,
    add_case,
    close_note,
    digest_of,
    open_note,
    source_of,
    verdict_of_case,
)
from rocknorms.report.outline import Outline
from rocknorms.report.records import NUMBER_SIGN, add_rows
from rocknorms.report.studies.subject import Subject
from rocknorms.report.title_block import TitleBlock
from rocknorms.report.wide_table import Series

INPUT = Text("Input", "Величина")
REFUSALS = Text("Why cases are refused", "Причины отклонения вариантов")
_ONE_OF_THEM = Text(
    "Each message is that of one of the cases counted.",
    "Каждое сообщение относится к одному из учтённых случаев.",
)
_MESSAGE, _CLAUSE = Text("Message", "Сообщение"), Text("Clause", "Пункт")
_BASE = Text("Base case", "Исходный вариант")
_ONE_CASE = Text(
    "This section concerns one case, not the study. A varied input that is given no value of its "
    "own has its middle value or median here.",
    "Раздел относится к одному варианту, а не ко всему исследованию. Изменяемая величина, значение "
    "которой не задано, принята здесь по середине ряда или по медиане.",
)
_BASE_REFUSED = Text("The base case is refused", "Исходный вариант отклонён")
_LEAST_WORDS_MM = 30
# Long tables of the study leave this much of the note to the base case.
_CELLS_OF_THE_BASE = 20_000


class StudyNote:
    """`settings` is all that decides the answer beside its inputs, in no language."""

    def __init__(
        self, subject: Subject, given: Json, kind: Text, title: TitleBlock, settings: Json
    ) -> None:
        answer, lang, calculator = subject.answer, subject.lang, subject.calculator
        self.subject, self.out, self._title = subject, Outline(lang), title
        self._name = f"{kind.say(lang)}. {calculator.title.say(lang)}"
        self._digest = digest_of({"inputs": answer["inputs"], **settings})
        self._program = f"rocknorms {answer['version']}"
        # A varied input that the caller left out is the study's own value, not a default.
        for entry in (*answer.get("axes", ()), *answer.get("variables", ())):
            variable = subject.variable(entry["field"])
            given = variable.placed_in(given, variable.value_in(answer["inputs"]))
        self._given = given
        try:
            self._base: Json | None = calculator.calculate(given, lang, explain=True)
        except Refused:
            self._base = None
        self.out.cells_left -= _CELLS_OF_THE_BASE
        open_note(
            self.out,
            self._name,
            title,
            (NORM, source_of(calculator, lang)),
            (PROGRAM, f"{self._program}, {calculator.id}"),
            (DIGEST, (Span(self._digest, "code"),)),
        )

    def add_table(
        self,
        title: str,
        headings: Sequence[str],
        rows: Sequence[Sequence[Phrase]],
        remark: str = "",
    ) -> None:
        """Its first column is words, and the others are short. Nothing, if it has no rows."""
        if not rows:
            return
        cells = list(zip(*rows, strict=True))
        short = [Series(*x, "center").column for x in zip(headings[1:], cells[1:], strict=True)]
        spare = max(TEXT_WIDTH_MM - sum(column.width for column in short), _LEAST_WORDS_MM)
        columns = [Column(headings[0], spare), *short]
        below = [Paragraph(remark, "remark")] if remark else []
        self.out.table(title, Table(columns, rows), *below)

    def add_counted(self, title: Text, entries: Sequence[Json], count: str, what: Text) -> None:
        """Refusals or warnings, each with the number of cases that have it."""
        out, marks = self.out, self._marks(entries)
        if not entries:
            return
        messages = [
            f"{entry['message']} {findings.see_errata(entry, marks, out.lang)}".rstrip()
            for entry in entries
        ]
        clauses = [notation.cited(entry.get("clause", ""), out.lang) for entry in entries]
        columns = [
            Series(out.say(what), [str(entry[count]) for entry in entries], "right"),
            Series(out.say(_CLAUSE), clauses, "center"),
            Series(out.say(_MESSAGE), messages, "left", prose=True),
        ]
        numbers = Series(out.say(NUMBER_SIGN), [str(i + 1) for i in range(len(entries))], "center")
        add_rows(out, out.say(title), [numbers], columns, out.say(_ONE_OF_THEM), in_place=True)

    def add_warnings(self, warnings: Sequence[Json], count: str, what: Text) -> None:
        """Those with no count concern the whole study."""
        if not warnings:
            return
        with self.out.section(self.out.say(WARNINGS)):
            findings.add_warnings(self.out, [w for w in warnings if count not in w], {})
            self.add_counted(WARNINGS, [w for w in warnings if count in w], count, what)
            printed = self._marks(())
            if marks := {k: mark for k, mark in self._marks(warnings).items() if k not in printed}:
                findings.add_errata(self.out, marks)

    def close(self) -> Document:
        out, calculator, answer = self.out, self.subject.calculator, self.subject.answer
        out.cells_left += _CELLS_OF_THE_BASE
        with out.section(out.say(_BASE), new_page=True):
            out.add(Paragraph(out.say(_ONE_CASE), "lead"))
            if self._base:
                verdict = verdict_of_case(self._base, out.lang)
                out.add(verdict._replace(headline=f"{out.say(_BASE)}. {verdict.headline}"))
                add_case(out, calculator, self._given, self._base)
            else:
                faults = [fault["message"] for fault in answer["base"]["errors"]]
                out.add(Verdict("open", out.say(_BASE_REFUSED), faults))
                listing.add_inputs(out, calculator.fields, answer["inputs"], self._given)
        return close_note(out, self._name, self._title, self._program, self._digest)

    def _marks(self, warnings: Sequence[Json]) -> dict[str, str]:
        """The base case's marks of errata, and further ones for those that only the study meets."""
        base = self._base or {"steps": [], "warnings": []}
        both = {"steps": base["steps"], "warnings": [*base["warnings"], *warnings]}
        return findings.errata_marks(both, self.out.lang)
