import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.calc import Refused
from rocknorms.norms import CALCULATORS
from rocknorms.report.drawing.model import BLUE, PALE_BLUE, PAPER
from rocknorms.report.drawings import drawings_of
from tests.support.drawings import assert_legible, texts
from tests.support.sections import BOLTED, ROCK, SECTION, SECTIONS, designed

BOLTS, PRESSURE = (CALCULATORS[f"vsn-49-86/{name}"] for name in ("bolts", "rock-pressure"))


def drawn(calculator, inputs):
    return drawings_of(calculator.calculate(inputs), "en")


def test_a_ruler_on_the_paper_reads_the_sizes():
    # Appendix 2's first example: 11 by 7.8 m, with a zone of 2.2 m and bolts of 2.7 m.
    drawing = drawn(BOLTS, BOLTS.example)["section"]
    assert {"Scale 1:200. Dimensions in millimetres.", "11000", "7800", "2200"} <= {*texts(drawing)}
    xs, ys = zip(*next(p.points for p in drawing.paths if p.style.fill == PAPER), strict=True)
    assert (max(xs) - min(xs), max(ys) - min(ys)) == pytest.approx((55, 39))
    lengths = [math.dist(*path.points) for path in drawing.paths if path.style.stroke == BLUE]
    assert lengths[:18] == pytest.approx([13.5] * 18)


def test_the_collapse_arch_has_its_span_and_height():
    # 6.1 + 2 × 5.95 × tan(45° − ½ arctan 1.5) = 9.703 m, and a third of that.
    assert {"9703", "3234"} <= {*texts(drawn(PRESSURE, PRESSURE.example)["section"])}


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("type", SECTIONS)
def test_each_type_is_drawn_first_and_tidily(type, lang):
    name, drawing = next(iter(drawings_of(designed(type), lang).items()))
    assert name == f"section-{type}"
    assert_legible(drawing)
    assert not any("NOT" in text or "НЕ " in text for text in texts(drawing))


def test_a_steel_ring_shows_inside_its_lagging():
    ring = SECTIONS["steel-arches"] | {"height_m": 6, "section_form": "circular", "steel_arch": {}}
    fills = [path.style.fill for path in drawn(SECTION, ring)["section-steel-arches"].paths]
    frame = fills.index(PALE_BLUE)
    assert PAPER not in fills[frame : frame + 6]


def test_support_that_does_not_pass_is_stamped():
    wide = drawn(BOLTS, BOLTS.example | {"provided_spacing_m": 2})["section"]
    assert "NOT FOR USE: the checks are not met" in texts(wide)
    untested = drawn(SECTION, BOLTED | {"bolts": {}})["section-bolts"]
    assert "NOT FOR USE: not fully checked" in texts(untested)


def test_a_section_with_no_support_shows_its_ground():
    assert list(drawn(SECTION, ROCK | {"stability_category": "I"})) == ["section"]


@settings(max_examples=40)
@given(
    st.sampled_from([1, 2.5, 6, 40]),
    st.sampled_from([1, 2.5, 6, 70]),
    st.sampled_from([0.3, 1.5, 3.9, 5, 20]),
    st.sampled_from([None, 0, 0.01, 0.5, 1]),
    st.sampled_from([{}, {"section_form": "I"}, {"section_form": "circular"}]),
    st.sampled_from([None, 0.1, 10]),
)
def test_any_section_fits_its_paper(span, height, f, walls, form, spacing):
    inputs = PRESSURE.example | {"span_m": span, "height_m": height, "f_mass": f}
    inputs |= {"jointing": "slight", "wall_height_m": walls and walls * height}
    try:
        bolted = inputs | form | {"provided_spacing_m": spacing}
        drawings = drawn(BOLTS, bolted) if form else drawn(PRESSURE, inputs)
    except Refused:
        return
    assert_legible(drawings["section"])
