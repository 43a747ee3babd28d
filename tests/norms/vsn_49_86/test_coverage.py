"""The coverage table accounts for the whole document."""

import re

from rocknorms.norms.vsn_49_86 import NORM

PLACES = [entry.place for entry in NORM.coverage]
MAIN_TEXT = "; ".join(place.partition("Appendix")[0] for place in PLACES)


def numbers(pattern, text):
    """All that the pattern's first and, in a range, last number span."""
    found = re.findall(pattern, text)
    return {n for first, last in found for n in range(int(first), int(last or first) + 1)}


def test_every_clause():
    for section, count in enumerate((14, 37, 8, 23, 9), 1):
        listed = numbers(rf"\b{section}\.(\d+)(?:–{section}\.(\d+))?", MAIN_TEXT)
        assert listed == set(range(1, count + 1)), section


def test_every_formula_table_and_appendix():
    assert numbers(r"\((\d+)\)(?:–\((\d+)\))?", MAIN_TEXT) == set(range(1, 17))
    assert numbers(r"Tables? (\d)(?:, (\d))?", MAIN_TEXT) == set(range(1, 8))
    assert numbers(r"Appendix (\d)()", "; ".join(PLACES)) == set(range(1, 9))


def test_every_calculator():
    listed = {calculator for entry in NORM.coverage for calculator in entry.calculators}
    assert listed == set(NORM.calculators)
