import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.calc import Text, formula
from rocknorms.calc.latex import latex_number, latex_symbol
from rocknorms.calc.maths import ceil, sqrt, square, tan, total
from tests.support.latex import evaluate

declare = formula("y", Text("y", "y"), clause="1")


@declare
def brackets(a, b, c):
    return a - (b - c) * -a / (b + c) ** 2 - square(a / b)


@declare
def wedge(gamma, phi):
    return sqrt(gamma) * tan(45 - phi / 2) ** 2


@declare
def difference(a, b):
    return a - b


@declare
def weighted(h, k):
    return k * total(h * k)


def test_the_printed_form_follows_the_expression():
    assert wedge.latex == (
        r"\sqrt{\gamma} \cdot \left(\tan\left(45^{\circ} - \frac{\varphi}{2}\right)\right)^{2}"
    )


@given(*[st.floats(-1e7, 1e7).filter(lambda x: abs(x) > 1e-7)] * 3)
def test_a_substitution_reads_back_whatever_the_signs(a, b, c):
    if b + c:
        value = a + (b - c) * a / (b + c) ** 2 - (a / b) ** 2
        printed = brackets.substituted({"a": a, "b": b, "c": c}, value)
        assert evaluate(printed) == pytest.approx(value, rel=2e-4, abs=1e-6)


def test_digits_are_added_only_where_the_result_needs_them():
    assert difference.substituted({"a": 2 / 3, "b": 0.25}, 2 / 3 - 0.25) == "0.66667 - 0.25"
    assert difference.substituted({"a": 1.0000012, "b": 1}, 1.2e-6) == "1.0000012 - 1"


def test_a_sum_is_written_out():
    assert evaluate(weighted.substituted({"h": [1.0, 2.0], "k": 3.0}, 27)) == 27


def test_a_formula_of_several_statements_cannot_be_printed():
    @declare
    def hidden(a):
        a = a * 2
        return a + 1

    with pytest.raises(TypeError, match="single return"):
        _ = hidden.latex


@pytest.mark.parametrize(
    ("name", "latex"), [("sigma_c", r"\sigma_{c}"), ("K_ф", r"K_{\text{ф}}"), ("r*", "r^{*}")]
)
def test_symbols(name, latex):
    assert latex_symbol(name) == latex


def test_small_numbers_take_a_power_of_ten():
    assert latex_number(3.5e-5) == r"3.5 \cdot 10^{-5}"


def test_a_whole_count_is_not_rounded_up_by_binary_noise():
    assert ceil(np.array([0.1 * 3 / 0.1, 3.001])).tolist() == [3, 4]
