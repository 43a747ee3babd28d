"""What holds for the note of every calculator."""

import re
from contextlib import suppress
from itertools import combinations

import pytest

from rocknorms import Refused
from rocknorms.calc import Formula
from rocknorms.calc.latex import latex_symbol
from rocknorms.norms import CALCULATORS, NORMS
from rocknorms.report.drawing.model import MAX_HEIGHT, MAX_WIDTH, Box
from rocknorms.report.drawings import drawings_of, offers
from rocknorms.report.equation import parse
from rocknorms.report.mathml import to_mathml
from scripts.reference import declared_in
from tests.support.notes import FORMATS, note, sides, value_of

both_languages = pytest.mark.parametrize("lang", ["en", "ru"])
DRAWN = sorted({id for offer in offers() for id in offer.calculators} & set(CALCULATORS))


@both_languages
@pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)
def test_the_example_has_a_note_whose_equations_hold(calculator, lang):
    answer = calculator.calculate(calculator.example, lang, explain=True)
    page, word = (note(calculator.id, calculator.example, f, lang=lang) for f in FORMATS)
    assert page.rows == [row for row in word.rows if len(row) > 1]
    assert page.equations == word.equations
    assert page.drawings == word.drawings

    steps = list({repr(step | {"part": None}): step for step in answer["steps"]}.values())
    for step, lines in zip(steps, page.equations, strict=True):
        *others, result = sides(lines)
        assert not re.search(r"[\\{}]", "".join(lines))
        assert not re.search(r"\d\.\d" if lang == "ru" else r"\d,\d", result)
        assert value_of(result) == pytest.approx(step["value"], rel=1e-4)
        if len(others) == 3:
            assert value_of(others[2]) == pytest.approx(step["value"], rel=2e-4, abs=1e-9)

    for entry in (*answer["steps"], *answer["checks"], *answer["warnings"]):
        for words in filter(None, map(entry.get, ("title", "message", "note"))):
            assert " ".join(words.split()).removesuffix(".") in word.text


@pytest.mark.parametrize("norm", NORMS, ids=lambda norm: norm.id)
def test_formulas_that_no_example_reaches_can_be_set_too(norm):
    for formula in declared_in(norm, Formula):
        latex = f"{latex_symbol(formula.quantity.symbol)} = {formula.latex}"
        assert not re.search(r"[\\{}]", to_mathml(parse(latex, "ru")))


@both_languages
@pytest.mark.parametrize("id", DRAWN)
def test_labels_keep_apart_and_drawings_fit_a_page(id, lang):
    drawings = drawings_of(CALCULATORS[id].calculate(CALCULATORS[id].example, lang), lang)
    assert drawings
    for drawing in drawings.values():
        assert drawing.width <= MAX_WIDTH
        assert drawing.height <= MAX_HEIGHT
        paper = Box(0, 0, drawing.width, drawing.height)
        assert [label for label in drawing.labels if not paper.holds(label.box)] == []
        pairs = combinations(drawing.labels, 2)
        assert [(a.text, b.text) for a, b in pairs if a.box.overlaps(b.box)] == []


@pytest.mark.parametrize("id", DRAWN)
def test_drawings_survive_any_one_field_left_out(id):
    example, drawn = CALCULATORS[id].example, 0
    for left_out in (None, *example):
        with suppress(Refused):
            case = {name: value for name, value in example.items() if name != left_out}
            drawn += len(drawings_of(CALCULATORS[id].calculate(case), "en"))
    assert drawn
