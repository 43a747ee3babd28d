"""The probability of failure in words."""

from collections.abc import Iterator

from rocknorms.calc import Text
from rocknorms.report.studies.subject import Subject

_PROBABILITY = Text("Probability of failure: {p}", "Вероятность отказа: {p}")
_NO_FAILURE = Text(
    "No failure in {samples} samples: its probability is at most {p}",
    "Отказов нет (испытаний: {samples}); вероятность отказа не более {p}",
)
_UNKNOWN = Text("The probability of failure is not determined", "Вероятность отказа не определена")
_INTERVAL = Text(
    "At {confidence} % confidence it lies from {low} to {high}.",
    "С доверительной вероятностью {confidence} % она лежит в пределах от {low} до {high}.",
)
_INDEX = Text(
    "Reliability index β = {beta} (from {low} to {high}).",
    "Индекс надёжности β = {beta} (от {low} до {high}).",
)
_INDEX_ABOVE = Text("Reliability index β ≥ {low}.", "Индекс надёжности β ≥ {low}.")
_INDEX_BELOW = Text("Reliability index β ≤ {high}.", "Индекс надёжности β ≤ {high}.")


def headline(subject: Subject) -> str:
    answer, lang = subject.answer, subject.lang
    if (probability := answer["failure_probability"]) is None:
        return _UNKNOWN.say(lang)
    if probability:
        return _PROBABILITY.say(lang, p=subject.number(probability))
    return _NO_FAILURE.say(lang, samples=answer["samples"], p=subject.number(answer["interval"][1]))


def intervals(subject: Subject) -> Iterator[str]:
    answer, lang = subject.answer, subject.lang
    if answer["failure_probability"] is None:
        return
    low, high = map(subject.number, answer["interval"])
    confidence = subject.number(100 * answer["confidence"])
    yield _INTERVAL.say(lang, confidence=confidence, low=low, high=high)
    beta, low, high = (
        subject.number(value, 3)
        for value in (answer["reliability_index"], *answer["reliability_index_interval"])
    )
    words = {0: _INDEX_ABOVE, 1: _INDEX_BELOW}.get(answer["failure_probability"], _INDEX)
    yield words.say(lang, beta=beta, low=low, high=high)
