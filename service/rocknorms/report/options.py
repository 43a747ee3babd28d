"""The types of support for a section of VSN 49-86: side by side, then each on its own."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from rocknorms.calc import Language, Output, Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.section.groups import OPTION_TYPES
from rocknorms.norms.vsn_49_86.section.option import STATUSES
from rocknorms.report import findings, listing
from rocknorms.report.cells import NO_VALUE
from rocknorms.report.document import Column, Paragraph, Phrase, Span, Table, Verdict
from rocknorms.report.drawing.model import Drawing
from rocknorms.report.outline import Outline
from rocknorms.studies.measures import governing

SECTION_ID = "vsn-49-86/section"

# Said in the comparison or in the table of checks, or of use only to a program.
_NOT_LISTED = (
    *("type", "status", "needs", "reasons", "needs_trials", "governing_check", "utilisation"),
    *("checks", "requests"),
)
_COMPARED = Text("Types of support that Table 1 allows", "Типы крепи, допускаемые табл. 1")
_OUTCOME = Text("Outcome", "Итог")
_COLUMNS = {
    Text("Type of support", "Тип крепи"): 40,
    _OUTCOME: 37,
    findings.UTILISATION: 21,
    Text("Governing check, or the reason", "Определяющая проверка или причина"): 77,
}
_ON_TRIALS = Text(" (only if trials justify it)", " (при экспериментальном обосновании)")
_SOME_PASS = Text("Some of the types of support pass", "Проходит часть вариантов крепи")
_CHECKS = Text("Checks, each where it is worst", "Проверки, каждая в наихудшем месте")
_SIZES = Text("Sizes and quantities", "Размеры и объёмы")


def qualified(verdict: Verdict, options: Sequence[Json], lang: Language) -> Verdict:
    """A section may pass while some of its types do not."""
    outcomes = [(f"{_name(option, lang)}: ", _status(option, lang)) for option in options]
    is_mixed = verdict.tone == "pass" and any(option["status"] != "pass" for option in options)
    headline = _SOME_PASS.say(lang) if is_mixed else verdict.headline
    return Verdict(verdict.tone, headline, [*outcomes, *verdict.details])


def add_options(
    out: Outline,
    outputs: Sequence[Output],
    options: Sequence[Json],
    drawings: Mapping[str, Drawing],
) -> None:
    """The name of a type's drawing is its kind and the type: `section-bolts`."""
    declared = next(output.items for output in outputs if output.name == "options")
    by_type = defaultdict(list)
    for name, drawing in drawings.items():
        by_type[name.partition("-")[2]].append(drawing)
    if options:
        _add_comparison(out, options)
    for drawing in by_type[""]:
        out.figure(drawing)
    for option in options:
        if option["checks"]:
            _add_option(out, declared, option, by_type[option["type"]])


def _add_comparison(out: Outline, options: Sequence[Json]) -> None:
    rows: list[Sequence[Phrase]] = []
    for option in options:
        check = governing(option["checks"])
        why = [findings.check_in_words(check, out.lang)] if check else []
        rows.append(
            (
                _name(option, out.lang),
                (_status(option, out.lang),),
                findings.utilisation_of(check, out.lang) if check else NO_VALUE,
                " ".join([*option["reasons"], *why]),
            )
        )
    columns = [Column(out.say(words), width) for words, width in _COLUMNS.items()]
    out.table(out.say(_COMPARED), Table(columns, rows))


def _add_option(
    out: Outline, declared: Sequence[Output], option: Json, drawings: Sequence[Drawing]
) -> None:
    listed = [o for o in declared if o.name not in _NOT_LISTED and option[o.name] is not None]
    with out.section(_name(option, out.lang)):
        outcome = f"{out.say(_OUTCOME)}: ", _status(option, out.lang), ". "
        out.add(Paragraph((*outcome, " ".join(option["reasons"])), "lead"))
        listing.add_results(out, listed, option, out.say(_SIZES))
        out.add(Paragraph(out.say(_CHECKS), "caption"))
        findings.add_checks(out, option["checks"])
        for drawing in drawings:
            out.figure(drawing)
        listing.add_result_lists(out, listed, option, _name(option, out.lang))


def _name(option: Json, lang: Language) -> str:
    name = OPTION_TYPES[option["type"]].say(lang).capitalize()
    return name + _ON_TRIALS.say(lang) * option["needs_trials"]


def _status(option: Json, lang: Language) -> Span:
    words = STATUSES[option["status"]].say(lang)
    if option["status"] == "not-calculated":
        return Span(words, "quiet")
    return Span(words, "pass" if option["status"] == "pass" else "fail")
