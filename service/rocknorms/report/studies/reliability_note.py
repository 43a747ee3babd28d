"""The note of a reliability study."""

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.cells import NO_VALUE, value_in_words
from rocknorms.report.document import Document, Paragraph, Verdict
from rocknorms.report.listing import add_inputs
from rocknorms.report.records import add_rows
from rocknorms.report.studies.estimate import headline, intervals
from rocknorms.report.studies.figures import figures_of
from rocknorms.report.studies.parts import INPUT, REFUSALS, StudyNote
from rocknorms.report.studies.subject import OUTCOMES, Subject
from rocknorms.report.title_block import TitleBlock
from rocknorms.report.wide_table import Series
from rocknorms.studies.distributions import KIND
from rocknorms.studies.measures import find_measure, heading
from rocknorms.studies.reliability import REQUEST
from rocknorms.studies.statistics import PERCENTILES

_KIND = Text("Reliability study", "Оценка надёжности")
_COUNTED = Text("Samples: {all}; {outcomes}.", "Испытаний: {all}; {outcomes}.")
_COUNTS = {"pass": "passed", "fail": "failed", "refused": "refused", "unchecked": "unchecked"}
_MEANING = Text(
    "A failure is a sample that is not shown to meet the norm's checks, with all their safety "
    "factors, and the limits given. Its probability is not that of a collapse, and the index is "
    "not comparable with a code's target for an ultimate limit state.",
    "Отказом считается испытание, в котором не подтверждено выполнение проверок норматива со всеми "
    "коэффициентами запаса и заданных ограничений. Это не вероятность обрушения, и индекс нельзя "
    "сравнивать с нормируемым для предельного состояния по несущей способности.",
)
_MODEL, _RESULTS = Text("Model", "Вероятностная модель"), Text("Results", "Результаты испытаний")
_UNCERTAIN = Text("Uncertain inputs", "Случайные величины")
_MEAN, _SD = Text("Mean", "Среднее"), Text("Standard deviation", "Станд. отклонение")
_MIN, _MAX = Text("Least", "Минимум"), Text("Greatest", "Максимум")
_PARAMETERS = {"mean": _MEAN, "sd": _SD, "min": _MIN, "mode": Text("Mode", "Мода"), "max": _MAX}
_BEFORE_TRUNCATION = Text(
    "The mean and deviation are those of the input itself, before any truncation.",
    "Среднее и отклонение относятся к самой величине, до усечения.",
)
_CORRELATION = Text("Correlation of normal scores", "Корреляция нормализованных величин")
_PAIR, _COEFFICIENT = Text("Inputs", "Величины"), Text("Coefficient", "Коэффициент")
_LIMITS, _RESULT = Text("Limits on results", "Ограничения результатов"), Text("Result", "Результат")
_FAILURES = Text("Checks that fail", "Невыполненные проверки")
_SAMPLES = Text("Samples", "Испытаний")
_FAILURE_COLUMNS = (Text("Check", "Проверка"), Text("Clause", "Пункт"), _SAMPLES)
_SEVERAL = Text("A sample may fail several.", "В одном испытании их может быть несколько.")
_STATISTICS, _STATISTIC = Text("Statistics", "Статистика"), Text("Statistic", "Показатель")
_SUMMARY = {
    "count": Text("Samples with a value", "Испытаний со значением"),
    "unbounded": Text("With an infinite one", "С бесконечным значением"),
    "missing": Text("With none", "Без значения"),
    **{"mean": _MEAN, "sd": _SD, "min": _MIN, "max": _MAX},
}
_PERCENTILE = Text("Percentile {percent} %", "Процентиль {percent} %")
_SETTINGS = ("samples", "seed", "method", "confidence")


def reliability_note(subject: Subject, given: Json, title: TitleBlock) -> Document:
    answer = subject.answer
    settings = {name: answer[name] for name in (*_SETTINGS, "correlation", "limits")}
    settings["vary"] = [variable | {"title": ""} for variable in answer["variables"]]
    note = StudyNote(subject, given, _KIND, title, settings)
    out = note.out
    outcomes = "; ".join(
        f"{out.say(OUTCOMES[o])}: {answer[name]}" for o, name in _COUNTS.items() if answer[name]
    )
    counted = out.say(_COUNTED, all=answer["samples"], outcomes=outcomes)
    remarks = [warning["message"] for warning in answer["warnings"] if "samples" not in warning]
    # What probability is acceptable is the engineer's to say, so there is no pass or fail.
    out.add(Verdict("open", headline(subject), [*intervals(subject), counted, *remarks]))
    out.add(Paragraph(out.say(_MEANING)))
    with out.section(out.say(_MODEL)):
        add_inputs(out, [field for field in REQUEST if field.name in _SETTINGS], answer, answer)
        _add_model(note)
    with out.section(out.say(_RESULTS)):
        _add_results(note)
    note.add_warnings([w for w in answer["warnings"] if "samples" in w], "samples", _SAMPLES)
    return note.close()


def _add_model(note: StudyNote) -> None:
    out, subject, answer = note.out, note.subject, note.subject.answer

    def exact(value: float | None) -> str:
        return subject.number(value, notation.ALL_DIGITS)

    variables = answer["variables"]
    used = [name for name in _PARAMETERS if any(name in variable for variable in variables)]
    rows = [
        (
            subject.heading(variable),
            value_in_words(KIND, variable["distribution"], out.lang),
            *(exact(variable.get(name)) for name in used),
        )
        for variable in variables
    ]
    headings = [out.say(x) for x in (INPUT, KIND.title, *(_PARAMETERS[name] for name in used))]
    remark = out.say(_BEFORE_TRUNCATION) if "mean" in used else ""
    note.add_table(out.say(_UNCERTAIN), headings, rows, remark)

    pairs = [
        (" — ".join(map(subject.name, pair["between"])), exact(pair["coefficient"]))
        for pair in answer["correlation"]
    ]
    note.add_table(out.say(_CORRELATION), [out.say(_PAIR), out.say(_COEFFICIENT)], pairs)
    limits = [
        (
            subject.heading(heading(find_measure(subject.calculator, name), out.lang)),
            *(exact(bounds.get(side)) for side in ("min", "max")),
        )
        for name, bounds in answer["limits"].items()
    ]
    note.add_table(out.say(_LIMITS), [out.say(x) for x in (_RESULT, _MIN, _MAX)], limits)


def _add_results(note: StudyNote) -> None:
    out, subject, answer = note.out, note.subject, note.subject.answer
    failures = [
        (
            check["title"],
            notation.cited(check["clause"], out.lang) or NO_VALUE,
            str(check["samples"]),
        )
        for check in answer["failures"]
    ]
    remark = out.say(_SEVERAL) if len(failures) > 1 else ""
    note.add_table(out.say(_FAILURES), [out.say(x) for x in _FAILURE_COLUMNS], failures, remark)
    note.add_counted(REFUSALS, answer["refusals"], "samples", _SAMPLES)
    for draw in figures_of(subject).values():
        out.figure(draw())
    if not answer["statistics"]:
        return
    names = [out.say(words) for words in _SUMMARY.values()]
    names += [out.say(_PERCENTILE, percent=subject.number(percent)) for percent in PERCENTILES]
    columns = []
    for entry in answer["statistics"]:
        values = [*map(entry.get, _SUMMARY), *(p["value"] for p in entry["percentiles"])]
        columns.append(Series(subject.heading(entry), list(map(subject.number, values)), "center"))
    add_rows(out, out.say(_STATISTICS), [Series(out.say(_STATISTIC), names, "left")], columns)
