import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.report import notation
from rocknorms.report.equation import symbol_parts
from tests.support.latex import evaluate


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (0.24341649, "0,2434"),
        (0.1 + 0.2, "0,3"),
        (1234.25, "1234,25"),
        (123456.789, "123457"),
        (-99.99996, "−100"),
        (-0.0, "0"),
        (2.345678e-7, "2,346·10⁻⁷"),
        (3e10, "3·10¹⁰"),
    ],
)
def test_numbers(value, printed):
    assert notation.number(value, "ru") == printed


@given(st.floats(-1e30, 1e30), st.sampled_from(["en", "ru"]))
def test_a_printed_number_reads_back_to_four_digits(value, lang):
    read = evaluate(notation.as_latex(notation.number(value, lang)))
    assert read == pytest.approx(value, rel=5.1e-4, abs=1e-300)


@pytest.mark.parametrize(
    ("place", "english", "russian"),
    [
        ("4.6", "cl. 4.6", "п. 4.6"),
        ("7–24", "cl. 7–24", "пп. 7–24"),
        ("Б", "App. Б", "прил. Б"),
        ("7, А–Г", "cl. 7, App. А–Г", "п. 7, прил. А–Г"),
        ("Е.1", "cl. Е.1", "п. Е.1"),
        ("Appendix 2, Table 1", "Appendix 2, Table 1", "прил. 2, табл. 1"),
    ],
)
def test_clauses(place, english, russian):
    printed = [notation.clause(place, lang).replace("\u00a0", " ") for lang in ("en", "ru")]
    assert printed == [english, russian]


def test_symbols_outside_equations():
    names = ("sigma_cx", "lambda_", "K_ф", "R_b_ser", "r*")
    parts = [("σ", "cx"), ("λ", ""), ("K", "ф"), ("R", "b,ser"), ("r*", "")]
    assert list(map(symbol_parts, names)) == parts
