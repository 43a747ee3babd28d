"""The calculation note for one case."""

import hashlib
import json

from rocknorms.calc import Calculator, Language, Norm, Text
from rocknorms.calc.answer import Json
from rocknorms.norms import NORMS
from rocknorms.report import findings, listing, notation, options
from rocknorms.report.document import Document, Heading, Paragraph, Phrase, Span, Verdict
from rocknorms.report.drawings import drawings_of
from rocknorms.report.outline import Outline
from rocknorms.report.title_block import TitleBlock, particulars, signatures
from rocknorms.report.working import add_working

NOTE = Text("Calculation note", "Расчётная записка")
NORM = Text("Norm", "Норматив")
PROGRAM = Text("Program", "Программа")
DIGEST = Text("SHA-256 of inputs", "SHA-256 данных")
_BASIS = Text("Basis", "Основание расчёта")
_INPUTS = Text("Inputs", "Исходные данные")
_RESULTS = Text("Results", "Результаты")
CHECKS = Text("Checks", "Проверки")
WARNINGS = Text("Warnings", "Предупреждения")
_WORKING = Text("Calculation", "Расчёт")
_ERRATA = Text("Errata that bear on this result", "Уточнения к тексту норматива")
_ROUNDING = Text(
    "Numbers are rounded for print only; the calculation keeps every digit.",
    "Числа округлены только для печати; расчёт выполнен без округлений.",
)
_DIGEST_IN_FOOTER = 16


def case_note(
    calculator: Calculator, given: Json, answer: Json, title: TitleBlock, lang: Language
) -> Document:
    """`answer` is that for the inputs `given`, in `lang` and with its steps."""
    out, name = Outline(lang), calculator.title.say(lang)
    digest, program = digest_of(answer["inputs"]), f"rocknorms {answer['version']}"
    open_note(
        out,
        name,
        title,
        (NORM, source_of(calculator, lang)),
        (PROGRAM, f"{program}, {calculator.id}"),
        (DIGEST, (Span(digest, "code"),)),
    )
    out.add(verdict_of_case(answer, lang))
    add_case(out, calculator, given, answer)
    return close_note(out, name, title, program, digest)


def open_note(out: Outline, name: str, title: TitleBlock, *entries: tuple[Text, Phrase]) -> None:
    out.add(Paragraph(out.say(NOTE).upper(), "lead"), Heading(0, name))
    out.add(particulars(title, out.lang, *entries), signatures(title, out.lang))


def close_note(out: Outline, name: str, title: TitleBlock, program: str, digest: str) -> Document:
    full_name = ". ".join(filter(None, (name, title.get("object"), title.get("working"))))
    author = title.get("author", "")
    return Document(full_name, out.lang, out.blocks, footer(program, digest), author)


def footer(program: str, digest: str) -> str:
    return f"{program} · SHA-256 {digest[:_DIGEST_IN_FOOTER]}…"


def add_case(out: Outline, calculator: Calculator, given: Json, answer: Json) -> None:
    marks = findings.errata_marks(answer, out.lang)
    with out.section(out.say(_BASIS)):
        out.add(Paragraph(out.say(calculator.summary)))
        out.remark(f"{out.say(_norm_of(calculator).about)} {out.say(_ROUNDING)}")
    with out.section(out.say(_INPUTS)):
        listing.add_inputs(out, calculator.fields, answer["inputs"], given)
    with out.section(out.say(_RESULTS)):
        _add_results(out, calculator, answer)
    if answer["checks"]:
        with out.section(out.say(CHECKS)):
            findings.add_checks(out, answer["checks"])
    if answer["warnings"]:
        with out.section(out.say(WARNINGS)):
            findings.add_warnings(out, answer["warnings"], marks)
    if answer["steps"]:
        with out.section(out.say(_WORKING)):
            add_working(out, answer["steps"], marks)
    if marks:
        with out.section(out.say(_ERRATA)):
            findings.add_errata(out, marks)


def verdict_of_case(answer: Json, lang: Language) -> Verdict:
    verdict = findings.verdict_of(answer, lang)
    if answer["calculator"] != options.SECTION_ID:
        return verdict
    return options.qualified(verdict, answer["result"]["options"], lang)


def _add_results(out: Outline, calculator: Calculator, answer: Json) -> None:
    result, drawings = answer["result"], drawings_of(answer, out.lang)
    listing.add_results(out, calculator.outputs, result)
    if calculator.id == options.SECTION_ID:
        options.add_options(out, calculator.outputs, result["options"], drawings)
        return
    for drawing in drawings.values():
        out.figure(drawing)
    listing.add_result_lists(out, calculator.outputs, result)


def source_of(calculator: Calculator, lang: Language) -> str:
    return f"{_norm_of(calculator).title.say(lang)}, {notation.clause(calculator.clauses, lang)}"


def digest_of(inputs: object) -> str:
    """The same for the same inputs as used, in whatever order, language or format."""
    canonical = json.dumps(inputs, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(canonical.encode()).hexdigest()


def _norm_of(calculator: Calculator) -> Norm:
    return next(norm for norm in NORMS if calculator in norm.calculators)
