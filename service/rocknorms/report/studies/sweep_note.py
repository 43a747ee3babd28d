"""The note of a sweep and its ranking."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import product

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.report import findings, notation
from rocknorms.report.cells import NO_VALUE, in_a_sentence
from rocknorms.report.document import Document, Paragraph, Phrase, Span, Tone, Verdict
from rocknorms.report.records import NUMBER_SIGN, add_rows
from rocknorms.report.studies.figures import Figures, figures_of
from rocknorms.report.studies.parts import INPUT, REFUSALS, StudyNote
from rocknorms.report.studies.subject import OUTCOMES, Subject, is_number, outcome_of
from rocknorms.report.studies.tornado import effective, side_in_words
from rocknorms.report.title_block import TitleBlock
from rocknorms.report.wide_table import Series
from rocknorms.studies.measures import UTILISATION

_KIND = Text("Sensitivity study", "Анализ чувствительности")
_HEADLINES: dict[Tone, Text] = {
    "pass": Text("The checks are met at every point", "Проверки выполнены во всех точках"),
    "fail": Text(
        "The checks are NOT met at {failed} of {all} points",
        "Проверки НЕ выполнены в точках: {failed} из {all}",
    ),
    "open": Text(
        "Not every point is checked: there is no verdict", "Проверены не все точки: заключения нет"
    ),
}
_NO_CHECKS = Text("No design was checked", "Проверки не проводились")
_COUNTED = Text("Points: {all}; {outcomes}.", "Точек: {all}; {outcomes}.")
_WARNED = Text(
    "Kinds of warning: {count}. Read them before signing.",
    "Видов предупреждений: {count}. Ознакомьтесь с ними перед подписанием.",
)
_SWEEP, _VARIED = Text("Sweep", "Перебор значений"), Text("Varied inputs", "Изменяемые величины")
_VALUES, _COUNT = Text("Values", "Значения"), Text("Number", "Число")
_POINTS, _OF_POINTS = Text("Calculated points", "Рассчитанные точки"), Text("Points", "Точек")
_OUTCOME, _GOVERNING = Text("Outcome", "Итог"), Text("Governing check", "Определяющая проверка")
_CONSTANT = Text("The same at every point: {results}.", "Одинаковы во всех точках: {results}.")
_NOT_DRAWN = Text(
    "Not shown: {results}. Name them in outputs to see them.",
    "Не показаны: {results}. Чтобы увидеть их, перечислите их в outputs.",
)
_RANKING = Text("Ranking of the inputs", "Ранжирование исходных данных")
_HOW_RANKED = Text(
    "Each input in turn is moved {percent} % down and up from the base case. Norms go in steps, so "
    "no effect means only that no step lies within this change.",
    "Каждая величина по очереди уменьшена и увеличена на {percent} % от исходного варианта. Нормы "
    "ступенчаты, и отсутствие влияния означает лишь, что в эти пределы не попал ни один скачок.",
)
_EFFECT = Text("{result}: {base} in the base case", "{result}: в исходном варианте {base}")
_EFFECT_COLUMNS = (
    INPUT,
    Text("Lowered to", "Уменьшена до"),
    Text("Result", "Результат"),
    Text("Raised to", "Увеличена до"),
    Text("Result", "Результат"),
    Text("Swing", "Размах"),
)
_NO_EFFECT_OF = Text("No effect: {inputs}.", "Не влияют: {inputs}.")
_UNMOVED = Text(
    "No input moves: {results}.", "Ни одна величина не влияет на результаты: {results}."
)
_NOT_RANKED = Text("Not ranked. {input}: {why}", "Не ранжируется. {input}: {why}")

_MOST_FIGURES = 12
_MOST_LISTED = 12


def sweep_note(subject: Subject, given: Json, title: TitleBlock) -> Document:
    answer, ranking = subject.answer, subject.answer["ranking"]
    settings = {
        "vary": {axis["field"]: axis["values"] for axis in answer["axes"]},
        "change_percent": ranking["change_percent"],
    }
    note, figures = StudyNote(subject, given, _KIND, title, settings), figures_of(subject)
    out, points = note.out, answer["points"]
    warnings = [*answer["warnings"], *_counted(point.get("warnings", ()) for point in points)]
    if points:
        out.add(_verdict(subject, len(warnings)))
        with out.section(out.say(_SWEEP)):
            _add_sweep(note, figures)
    if ranking["not_ranked"] or any(ranked["inputs"] for ranked in ranking["outputs"]):
        with out.section(out.say(_RANKING)):
            _add_ranking(note, figures)
    note.add_warnings(warnings, "points", _OF_POINTS)
    return note.close()


def _counted(by_point: Iterable[Sequence[Json]]) -> list[Json]:
    """One of each kind of warning or fault, with the number of points that have it."""
    kinds: dict[tuple[str, ...], Json] = {}
    for entries in by_point:
        here = {(e["code"], e.get("clause", ""), e.get("field", "")): e for e in entries}
        for kind, entry in here.items():
            kinds.setdefault(kind, entry | {"points": 0})["points"] += 1
    return sorted(kinds.values(), key=lambda entry: -entry["points"])


def _verdict(subject: Subject, warnings: int) -> Verdict:
    lang, counts = subject.lang, Counter(map(outcome_of, subject.answer["points"]))
    tone: Tone = "fail" if counts["fail"] else "pass" if set(counts) == {"pass"} else "open"
    outcomes = "; ".join(f"{w.say(lang)}: {counts[o]}" for o, w in OUTCOMES.items() if counts[o])
    details = [_COUNTED.say(lang, all=counts.total(), outcomes=outcomes)]
    details += [_WARNED.say(lang, count=warnings)] * bool(warnings)
    has_checks = any(point.get("governing_check") for point in subject.answer["points"])
    headline = _HEADLINES[tone] if has_checks else _NO_CHECKS
    return Verdict(tone, headline.say(lang, failed=counts["fail"], all=counts.total()), details)


def _titles(entries: Sequence[Json]) -> str:
    return "; ".join(in_a_sentence(entry["title"]) for entry in entries)


def _listed(axis: Json, words: Sequence[str]) -> str:
    if len(words) <= _MOST_LISTED:
        return "; ".join(words)
    return "; ".join(
        (*words[: 2 if is_number(axis["values"][0]) else _MOST_LISTED], "…", words[-1])
    )


def _add_sweep(note: StudyNote, figures: Figures) -> None:
    out, subject, answer = note.out, note.subject, note.subject.answer
    words = [subject.words(axis) for axis in answer["axes"]]
    rows = [
        (subject.heading(axis), _listed(axis, values), str(len(values)))
        for axis, values in zip(answer["axes"], words, strict=True)
    ]
    note.add_table(out.say(_VARIED), [out.say(x) for x in (INPUT, _VALUES, _COUNT)], rows)

    changing = [curve for curve in answer["curves"] if len(set(curve["values"])) > 1]
    if "verdicts" in figures and len(set(map(outcome_of, answer["points"]))) > 1:
        out.figure(figures["verdicts"]())
    for curve in changing[:_MOST_FIGURES]:
        out.figure(figures[f"curve.{curve['name']}"]())
    if changing[_MOST_FIGURES:]:
        out.remark(out.say(_NOT_DRAWN, results=_titles(changing[_MOST_FIGURES:])))
    constants = [
        f"{in_a_sentence(subject.heading(curve))} — {subject.number(curve['values'][0])}"
        for curve in answer["curves"]
        if curve not in changing
    ]
    if constants:
        out.add(Paragraph(out.say(_CONSTANT, results="; ".join(constants))))
    _add_points(note, words, changing)
    refusals = _counted(point.get("errors", ()) for point in answer["points"])
    note.add_counted(REFUSALS, refusals, "points", _OF_POINTS)


def _add_points(note: StudyNote, words: Sequence[Sequence[str]], curves: Sequence[Json]) -> None:
    out, subject, points = note.out, note.subject, note.subject.answer["points"]
    keys = [Series(out.say(NUMBER_SIGN), [str(i + 1) for i in range(len(points))], "center")]
    for axis, cells in zip(subject.answer["axes"], zip(*product(*words), strict=True), strict=True):
        keys.append(Series(subject.heading(axis), cells, "center"))
    # No more rows than these can be printed.
    shown = points[: out.cells_left // (len(keys) + len(curves) + 1) + 1]
    checks = [point.get("governing_check") for point in shown]
    others = [Series(out.say(_OUTCOME), [_outcome(point, subject) for point in shown], "center")]
    if len({check["title"] for check in checks if check}) > 1:
        titles = [findings.check_title(check) if check else NO_VALUE for check in checks]
        others.append(Series(out.say(_GOVERNING), titles, "left"))
    for curve in curves:
        if curve["name"] == UTILISATION.name:
            values = [findings.utilisation_of(c, out.lang) if c else NO_VALUE for c in checks]
        else:
            values = [subject.number(value) for value in curve["values"][: len(shown)]]
        others.append(Series(subject.heading(curve), values, "right"))
    add_rows(out, out.say(_POINTS), keys, others)


def _outcome(point: Json, subject: Subject) -> Phrase:
    outcome = outcome_of(point)
    words = OUTCOMES[outcome].say(subject.lang)
    return (Span(words, "fail"),) if outcome == "fail" else words


def _add_ranking(note: StudyNote, figures: Figures) -> None:
    out, subject, ranking = note.out, note.subject, note.subject.answer["ranking"]
    out.add(Paragraph(out.say(_HOW_RANKED, percent=subject.number(ranking["change_percent"]))))
    moved = [ranked for ranked in ranking["outputs"] if effective(ranked)]
    for ranked in moved[:_MOST_FIGURES]:
        out.figure(figures[f"ranking.{ranked['name']}"]())
        _add_effects(note, ranked)
    if moved[_MOST_FIGURES:]:
        out.remark(out.say(_NOT_DRAWN, results=_titles(moved[_MOST_FIGURES:])))
    if unmoved := [r for r in ranking["outputs"] if r["inputs"] and r not in moved]:
        out.add(Paragraph(out.say(_UNMOVED, results=_titles(unmoved))))
    for entry in ranking["not_ranked"]:
        out.remark(out.say(_NOT_RANKED, input=subject.name(entry["field"]), why=entry["message"]))


def _add_effects(note: StudyNote, ranked: Json) -> None:
    out, subject, moving = note.out, note.subject, effective(ranked)
    rows = [
        (
            subject.heading(entry),
            *(subject.number(entry["low"]), side_in_words(entry, "low", subject)),
            *(subject.number(entry["high"]), side_in_words(entry, "high", subject)),
            subject.number(entry["swing"]),
        )
        for entry in moving
    ]
    idle = [in_a_sentence(subject.name(e["field"])) for e in ranked["inputs"] if e not in moving]
    base = notation.with_unit(subject.number(ranked["base"]), ranked["unit"], out.lang)
    note.add_table(
        out.say(_EFFECT, result=ranked["title"], base=base),
        [out.say(heading) for heading in _EFFECT_COLUMNS],
        rows,
        out.say(_NO_EFFECT_OF, inputs="; ".join(idle)) if 0 < len(idle) <= _MOST_LISTED else "",
    )
