"""The drawings that a study's answer has. Each is drawn only when it is asked for."""

from collections.abc import Callable
from functools import partial

from rocknorms.report.drawing.model import Drawing
from rocknorms.report.studies.curves import draw_curve
from rocknorms.report.studies.histogram import draw_histogram
from rocknorms.report.studies.subject import Subject, outcome_of
from rocknorms.report.studies.tornado import draw_ranking
from rocknorms.report.studies.verdict_map import draw_verdicts

Figures = dict[str, Callable[[], Drawing]]


def figures_of(subject: Subject) -> Figures:
    """By the names that `?drawing=` takes."""
    answer = subject.answer
    figures: Figures = {}
    for curve in answer.get("curves", ()):
        figures[f"curve.{curve['name']}"] = partial(draw_curve, subject, curve)
    is_judged = any(outcome_of(point) != "unchecked" for point in answer.get("points", ()))
    if is_judged and len(answer["axes"]) == 2:
        figures["verdicts"] = partial(draw_verdicts, subject)
    for ranked in answer.get("ranking", {}).get("outputs", ()):
        if ranked["inputs"]:
            figures[f"ranking.{ranked['name']}"] = partial(draw_ranking, subject, ranked)
    for statistics in answer.get("statistics", ()):
        if statistics["count"]:
            figures[f"histogram.{statistics['name']}"] = partial(
                draw_histogram, subject, statistics
            )
    return figures
