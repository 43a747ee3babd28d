"""The passport as a document."""

from collections.abc import Sequence

from rocknorms.calc import Field, Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86 import NORM as VSN
from rocknorms.norms.vsn_49_86.ground.pressure import ROCK_PRESSURE_RESULTS
from rocknorms.norms.vsn_49_86.section.groups import (
    CALLED,
    GROUPS,
    OPTION_TYPES,
    OWN_FIELDS,
    SUPPORT_TYPE,
)
from rocknorms.report import findings, listing, note, title_block
from rocknorms.report.document import Column, Document, Heading, Paragraph, Span, Table, Verdict
from rocknorms.report.drawings import drawings_of
from rocknorms.report.outline import Outline
from rocknorms.report.passport.quantities import add_quantities
from rocknorms.report.passport.request import (
    CHAINAGE,
    CONTRACTOR,
    DESCRIPTIONS,
    GEOLOGIST,
    SECTION,
    Passport,
)
from rocknorms.report.tunnel.layout import plan_of, stamp_of
from rocknorms.report.tunnel.paper import to_paper
from rocknorms.report.tunnel.support import is_sized

_PASSPORT = Text("Passport of support", "Паспорт крепления выработки")
_SOURCE = Text("{norm}, cl. 1.11 and App. 7", "{norm}, п. 1.11 и прил. 7")
_DESIGN = Text("The support", "Конструкция временной крепи")
_QUANTITIES = Text("Main quantities", "Основные объёмы работ")
_GROUND = Text("Ground conditions", "Инженерно-геологические условия")
_LOADS = Text("Loads", "Нагрузки")
_MATERIALS = Text(
    "Materials and conditions of the design", "Материалы и условия, принятые в расчёте"
)
_SIGNATURES = Text("Signatures", "Подписи")
_NOT_TO_SIGN = Text(
    "There are no lines for signatures: this support has not passed its checks.",
    "Строк для подписей нет: крепь не прошла проверку.",
)
_WARNED = Text("Warnings: {count}. See the passport.", "Предупреждений: {count}. См. паспорт.")
_SEE_THE_NOTE = Text(
    "The steps and errata are in the calculation note of {id} with the same SHA-256.",
    "Ход расчёта и уточнения к нормам приведены в расчётной записке {id} с той же суммой SHA-256.",
)


def passport_pages(passport: Passport) -> Document:
    given, answer, details, lang = passport
    out, option = Outline(lang), passport.option
    program, digest = f"rocknorms {answer['version']}", note.digest_of(answer["inputs"])
    kind = out.say(OPTION_TYPES[option["type"]])
    name = f"{out.say(_PASSPORT)}: {kind}"
    particulars = title_block.particulars(
        details,
        lang,
        *((field.title, details.get(field.name, "")) for field in (CHAINAGE, CONTRACTOR)),
        (note.NORM, out.say(_SOURCE, norm=VSN.title)),
        (note.PROGRAM, f"{program}, {SECTION.id}"),
        (note.DIGEST, (Span(digest, "code"),)),
    )
    out.add(Heading(0, name), particulars, _verdict(passport))
    with out.section(out.say(_DESIGN)):
        out.figure(to_paper(plan_of(answer, option, lang)))
    if is_sized(option):
        with out.section(out.say(_QUANTITIES)):
            add_quantities(out, passport)
    with out.section(out.say(_GROUND)):
        _add_ground(out, given, answer, details)
    with out.section(out.say(_LOADS)):
        found = tuple(o for o in ROCK_PRESSURE_RESULTS if answer["result"][o.name] is not None)
        listing.add_results(out, found, answer["result"])
        if forces := drawings_of(answer, lang).get(f"forces-{option['type']}"):
            out.figure(forces)
    with out.section(out.say(_MATERIALS)):
        for request in option["requests"]:
            _add_assumptions(out, request, given)
    with out.section(out.say(note.CHECKS)):
        if answer["checks"]:
            findings.add_checks(out, answer["checks"])
        out.remark(out.say(_SEE_THE_NOTE, id=SECTION.id))
    if answer["warnings"]:
        with out.section(out.say(note.WARNINGS)):
            findings.add_warnings(out, answer["warnings"], {})
    if passport.passes:
        with out.section(out.say(_SIGNATURES)):
            out.add(title_block.signatures(details, lang, GEOLOGIST))
        return note.close_note(out, name, details, program, digest)
    out.add(Paragraph((Span(out.say(_NOT_TO_SIGN), "fail"),)))
    stamp = _verdict(passport).headline
    return note.close_note(out, f"{stamp}. {name}", details, f"{stamp} · {program}", digest)


def drawing_captions(passport: Passport) -> list[str]:
    """What ties the section to its passport when it travels alone."""
    answer, lang = passport.answer, passport.lang
    captions = title_block.captions(passport.details, lang, CHAINAGE, CONTRACTOR)
    if answer["warnings"]:
        captions.insert(0, _WARNED.say(lang, count=len(answer["warnings"])))
    return [
        *captions,
        note.footer(f"rocknorms {answer['version']}", note.digest_of(answer["inputs"])),
    ]


def _verdict(passport: Passport) -> Verdict:
    option, lang = passport.option, passport.lang
    verdict = findings.verdict_of(passport.answer, lang)
    if not (stamp := stamp_of(option, lang)):
        return verdict
    if passport.passes:
        return Verdict(stamp.tone, stamp.text, [f"{verdict.headline}.", *verdict.details])
    return Verdict(stamp.tone, stamp.text, [*option["reasons"], *verdict.details])


def _add_ground(out: Outline, given: Json, answer: Json, details: Json) -> None:
    rows = [
        ((Span(out.say(field.title), "strong"),), details.get(field.name, ""))
        for field in DESCRIPTIONS
    ]
    out.add(Table([Column("", 50), Column("", 125)], rows, form=True))
    fields = [field for field in OWN_FIELDS if field is not SUPPORT_TYPE]
    listing.add_inputs(out, _present(fields, answer["inputs"]), answer["inputs"], given)


def _add_assumptions(out: Outline, request: Json, given: Json) -> None:
    """What the builder must keep to, defaults included."""
    group, called = next(pair for pair in CALLED.items() if pair[1].id == request["calculator"])
    used = called.schema.load(request["inputs"])
    fields = _present(GROUPS[group].fields, used)
    found = {field.name: used[field.name] for field in fields if field.default is None}
    out.add(Paragraph(out.say(called.title), "caption"))
    listing.add_inputs(out, fields, used, found | (given.get(group) or {}))


def _present(fields: Sequence[Field], used: Json) -> list[Field]:
    return [field for field in fields if used.get(field.name) not in (None, [])]
