"""The steps of a calculation: formula, substitution and result."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from contextlib import nullcontext
from itertools import accumulate, groupby

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.latex import latex_symbol
from rocknorms.report import notation
from rocknorms.report.cells import symbol
from rocknorms.report.document import Paragraph, Span, Step
from rocknorms.report.equation import EQUALS, Row, Token, lines, parse
from rocknorms.report.findings import see_errata
from rocknorms.report.outline import Outline

# As many as a later substitution shows, so that a reader can find the number again.
_DIGITS = 5
_DEEPEST = 3
# A sum over a long list takes the room of many steps.
_LONG_LATEX = 200

_WHOLE = Text("General calculation", "Общий расчёт")
_CONTINUED = Text("{part}, continued", "{part}, продолжение")
_FORMULA = Text("formula\u00a0({number})", "формула\u00a0({number})")
_AS_BEFORE = Text("As found above: ", "Как найдено выше: ")
_AT_STEP = Text(" (step\u00a0{number})", " (шаг\u00a0{number})")
_CUT_SHORT = Text(
    "Steps not printed, as the note is at its limit: {count}. The JSON answer with explain=true "
    "has them all.",
    "Не показано шагов расчёта: {count}, достигнут предельный объём записки. Все они есть в "
    "ответе JSON при explain=true.",
)


def add_working(out: Outline, steps: Sequence[Json], marks: Mapping[str, str]) -> None:
    """A section for each part. A step that an earlier part has printed is only cited."""
    costs = list(accumulate(1 + len(step["substituted"]) // _LONG_LATEX for step in steps))
    shown = steps[: bisect_right(costs, out.steps_left)]
    out.steps_left = out.steps_left - costs[-1] if len(shown) == len(steps) else 0
    _add_parts(out, shown, 0, marks, {}, out.say(_WHOLE))
    if len(shown) < len(steps):
        out.add(Paragraph((Span(out.say(_CUT_SHORT, count=len(steps) - len(shown)), "fail"),)))


def _add_parts(
    out: Outline,
    steps: Iterable[Json],
    depth: int,
    marks: Mapping[str, str],
    printed: dict[str, int],
    closing: str,
) -> None:
    """`closing` heads the steps that follow a part and belong to none."""

    def name(step: Json) -> str | None:
        path = step["part"].split(" / ", _DEEPEST - 1) if "part" in step else []
        return path[depth] if depth < len(path) else None

    for position, (part, group) in enumerate(groupby(steps, name)):
        if part is not None:
            with out.section(part):
                _add_parts(out, group, depth + 1, marks, printed, out.say(_CONTINUED, part=part))
            continue
        with out.section(closing) if position else nullcontext():
            _add_steps(out, group, marks, printed)


def _add_steps(
    out: Outline, steps: Iterable[Json], marks: Mapping[str, str], printed: dict[str, int]
) -> None:
    keyed = ((repr({**step, "part": None}), step) for step in steps)
    for is_repeat, run in groupby(keyed, lambda pair: pair[0] in printed):
        if is_repeat:
            out.add(_cited([(printed[key], step) for key, step in run], out.lang))
            continue
        for key, step in run:
            printed[key] = len(printed) + 1
            out.add(_in_full(printed[key], step, marks, out.lang))


def equation_of(step: Json, lang: Language) -> list[Row]:
    """The lines of "symbol = formula = substitution = value"."""
    name, value = latex_symbol(step["symbol"]), notation.number(step["value"], lang, _DIGITS)
    sides = [parse(name, lang)]
    if step["latex"] != name:
        sides += [parse(step["latex"], lang), parse(step["substituted"], lang)]
    sides.append(parse(notation.as_latex(value), lang))
    row = tuple(node for side, _ in groupby(sides) for node in (EQUALS, *side))[1:]
    unit = notation.with_unit("", step["unit"], lang)
    return lines((*row, Token("unit", unit)) if unit else row, lang)


def _in_full(count: int, step: Json, marks: Mapping[str, str], lang: Language) -> Step:
    source = notation.clause(step["clause"], lang)
    if step["number"]:
        source += f", {_FORMULA.say(lang, number=step['number'])}"
    note = f"{step['note'].removesuffix('.')}." if step.get("note") else ""
    remark = f"{note} {see_errata(step, marks, lang)}".strip()
    title = (Span(f"{count}. ", "strong"), step["title"])
    return Step(title, source, equation_of(step, lang), remark)


def _cited(steps: Sequence[tuple[int, Json]], lang: Language) -> Paragraph:
    parts: list[str | Span] = [_AS_BEFORE.say(lang)]
    for count, step in steps:
        value = notation.with_unit(
            notation.number(step["value"], lang, _DIGITS), step["unit"], lang
        )
        source = Span(_AT_STEP.say(lang, number=count), "quiet")
        parts += [*symbol(step["symbol"]), f"\u00a0=\u00a0{value}", source, "; "]
    return Paragraph((*parts[:-1], "."), "cited")
