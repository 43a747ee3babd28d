"""What an answer concludes: the verdict, the checks, the warnings and the errata."""

from collections.abc import Mapping, Sequence

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.norms import NORMS
from rocknorms.report import notation
from rocknorms.report.cells import NO_VALUE
from rocknorms.report.document import Column, Paragraph, Phrase, Span, Table, Tone, Verdict
from rocknorms.report.listing import UNIT
from rocknorms.report.outline import Outline
from rocknorms.report.records import NUMBER_SIGN
from rocknorms.studies.measures import governing

HEADLINES: dict[Tone, Text] = {
    "pass": Text("All checks are met", "Условия всех проверок выполнены"),
    "fail": Text("The checks are NOT met", "Условия проверок НЕ выполнены"),
    "open": Text("Not fully checked: there is no verdict", "Проверено не всё: заключения нет"),
}
UTILISATION = Text("Utilisation", "Коэф. использ.")
_UNCHECKED = Text("Calculated; no design was checked", "Расчёт выполнен; проверки не проводились")
_GOVERNING = Text("Governing check: ", "Определяющая проверка: ")
_NEXT = Text("Closest of those with a margin: ", "Наименьший ненулевой запас: ")
_RATIO = Text(", utilisation {value}", ", коэффициент использования {value}")
_CANNOT_BE_MET = Text("no value suffices", "не выполняется ни при каком значении")
_COUNTED = Text("Checks: {all}; not met: {failed}.", "Проверок: {all}; не выполнено: {failed}.")
_WARNED = Text(
    "Warnings: {count}. Read them before signing.",
    "Предупреждений: {count}. Ознакомьтесь с ними перед подписанием.",
)
_MET, _NOT_MET = Text("met", "выполнено"), Text("NOT met", "НЕ выполнено")
_CHECK_COLUMNS = {
    Text("Check", "Проверка"): 50,
    Text("Clause", "Пункт"): 17,
    Text("Demand", "Требуется"): 21,
    Text("Capacity", "Обеспечено"): 22,
    UNIT: 16,
    UTILISATION: 21,
    Text("Outcome", "Условие"): 28,
}

_ERRATA = {erratum.id: erratum for norm in NORMS for erratum in norm.errata}
_ERRATUM_MARK = Text("E{number}", "У{number}")
_SEE = Text("See {marks}.", "См. {marks}.")
_KINDS = {
    "misprint": Text("misprint", "опечатка"),
    "inferred": Text("inferred", "толкование"),
    "doubt": Text("doubt", "сомнение"),
}
_ERRATA_ABOUT = Text(
    "Places where this calculation departs from the printed norm, or settles what it leaves open.",
    "Места, где расчёт отступает от печатного текста норматива или восполняет его.",
)
_ERRATA_COLUMNS = {
    NUMBER_SIGN: 11,
    Text("Place", "Место"): 36,
    Text("Printed", "Напечатано"): 40,
    Text("Used", "Принято"): 40,
    Text("Why", "Основание"): 48,
}


def verdict_of(answer: Json, lang: Language) -> Verdict:
    checks, details = answer["checks"], list[Phrase]()
    if worst := governing(checks):
        details.append((Span(_GOVERNING.say(lang), "strong"), check_in_words(worst, lang)))
        # A detailing limit or a yes-or-no rule is met exactly, and says nothing of strength.
        spare = [check for check in checks if check["demand"] != check["capacity"]]
        if worst["ok"] and worst not in spare and (closest := governing(spare)):
            details.append((Span(_NEXT.say(lang), "strong"), check_in_words(closest, lang)))
    if len(checks) > 1:
        failed = sum(not check["ok"] for check in checks)
        details.append(_COUNTED.say(lang, all=len(checks), failed=failed))
    if answer["warnings"]:
        details.append(_WARNED.say(lang, count=len(answer["warnings"])))
    tone: Tone = answer["verdict"] or "open"
    return Verdict(tone, (HEADLINES[tone] if checks else _UNCHECKED).say(lang), details)


def check_in_words(check: Json, lang: Language) -> str:
    demand, capacity = _sides(check, lang)
    if check["demand"] is None:
        comparison = _CANNOT_BE_MET.say(lang)
    else:
        sign = "≤" if check["ok"] else "≥" if demand == capacity else ">"
        comparison = notation.with_unit(f"{demand} {sign} {capacity}", check["unit"], lang)
    if check["utilisation"] is not None:
        comparison += _RATIO.say(lang, value=utilisation_of(check, lang))
    return f"{check_title(check)} ({notation.clause(check['clause'], lang)}): {comparison}."


def check_title(check: Json) -> str:
    return f"{check['title']}, {check['part']}" if "part" in check else check["title"]


def utilisation_of(check: Json, lang: Language) -> str:
    value = check["utilisation"]
    return NO_VALUE if value is None else notation.utilisation(value, check["ok"], lang)


def add_checks(out: Outline, checks: Sequence[Json]) -> None:
    worst, lang, rows = governing(checks), out.lang, []
    for check in checks:
        title = check_title(check)
        outcome = Span(out.say(_MET), "pass") if check["ok"] else Span(out.say(_NOT_MET), "fail")
        rows.append(
            (
                (Span(title, "strong") if check is worst else title,),
                notation.cited(check["clause"], lang),
                *_sides(check, lang),
                notation.unit(check["unit"], lang),
                utilisation_of(check, lang),
                (outcome,),
            )
        )
    columns = [
        Column(out.say(words), width, "center" if position else "left")
        for position, (words, width) in enumerate(_CHECK_COLUMNS.items())
    ]
    out.add(Table(columns, rows))


def _sides(check: Json, lang: Language) -> tuple[str, str]:
    demand, capacity = check["demand"], check["capacity"]
    if demand is None:
        return NO_VALUE, notation.number(capacity, lang)
    if check["ok"]:
        return notation.number(demand, lang), notation.number(capacity, lang)
    return notation.apart(demand, capacity, lang)


def errata_marks(answer: Json, lang: Language) -> dict[str, str]:
    """The errata that touched an answer, each with the mark by which the note cites it."""
    citing = (*answer["steps"], *answer["warnings"])
    ids = dict.fromkeys(id for entry in citing for id in entry.get("errata", ()))
    return {id: _ERRATUM_MARK.say(lang, number=count) for count, id in enumerate(ids, 1)}


def see_errata(entry: Json, marks: Mapping[str, str], lang: Language) -> str:
    cited = [mark for id, mark in marks.items() if id in entry.get("errata", ())]
    return _SEE.say(lang, marks=", ".join(cited)) if cited else ""


def add_warnings(out: Outline, warnings: Sequence[Json], marks: Mapping[str, str]) -> None:
    for count, warning in enumerate(warnings, 1):
        source = [notation.clause(warning["clause"], out.lang), warning.get("part", "")]
        where = "; ".join(filter(None, source))
        aside = f" ({where})" * bool(where) + f" {see_errata(warning, marks, out.lang)}".rstrip()
        out.add(Paragraph((Span(f"{count}. ", "strong"), warning["message"], Span(aside, "quiet"))))


def add_errata(out: Outline, marks: Mapping[str, str]) -> None:
    rows: list[Sequence[Phrase]] = []
    for id, mark in marks.items():
        erratum = _ERRATA[id]
        place = (out.say(erratum.place), Span(f" ({out.say(_KINDS[erratum.kind])})", "quiet"))
        rows.append((mark, place, *map(out.say, (erratum.printed, erratum.used, erratum.why))))
    columns = [Column(out.say(words), width) for words, width in _ERRATA_COLUMNS.items()]
    out.add(Paragraph(out.say(_ERRATA_ABOUT), "lead"), Table(columns, rows))
