"""Trends that physics demands of the tables, which a slip of the scan or the typing breaks."""

import re

import numpy as np
import pytest

from rocknorms.calc import Formula, Table
from rocknorms.norms import TABLES
from rocknorms.norms.sp_93 import NORM
from scripts.reference import declared_in

RISES, FALLS, FREE = 1, -1, 0
# For each axis in turn. A stronger shock always loses a greater share at a resistance.
TRENDS = {
    "clause-4.12": (FALLS,),
    "table-5.1": (RISES,),
    "table-6.1": (RISES,),
    **{f"table-6.2-{rock}": (RISES,) for rock in ("salt", "limestone", "clastic", "igneous")},
    "table-6.3": (FALLS, RISES),
    "table-6.4": (FALLS, RISES),
    "table-7.1": (RISES,),
    "table-v1-1": (RISES, FALLS),
    **{f"table-v1-{position}": (FALLS, FALLS) for position in (2, 3, 4, 6, 7, 8, 9, 10)},
    "table-v1-5": (FALLS,),
    "table-v1-10-psi": (FALLS,),
    "table-v1-11": (RISES, FALLS),
    "table-v1-11-reflection": (FALLS, RISES),
    "table-e1": (FALLS,),
    "table-e2": (FALLS,),
    "table-e3": (FALLS,),
}
SHAPES = ("circle", "rectangle", "three-centred", "one-centred")
CELLS = {t.id.removeprefix("sp-93/"): t.values for t in NORM.tables if isinstance(t, Table)}


@pytest.mark.parametrize("id", TRENDS)
def test_monotony(id):
    for axis, trend in enumerate(TRENDS[id]):
        steps = trend * np.diff(CELLS[id], axis=axis)
        assert steps.min() >= 0
        assert steps.max() > 0


def test_only_tables_of_classes_are_spared():
    assert CELLS.keys() - TRENDS.keys() == {"table-zh1", *(f"table-g1-{shape}" for shape in SHAPES)}


def test_positions_that_describe_the_same_case_agree():
    square_on = CELLS["table-v1-2"][2]
    assert (CELLS["table-v1-1"][-1] == square_on).all()
    assert (CELLS["table-v1-3"][-1] == square_on).all()
    unchanged = CELLS["table-v1-7"][-1], CELLS["table-v1-8"][0], CELLS["table-v1-11"][-1]
    assert (np.array([*unchanged, CELLS["table-v1-11-reflection"][-1]]) == 1).all()


def test_the_circles_factors_are_kirschs():
    double = np.radians([0, 60, 120, 180])
    kirsch = np.column_stack([1 - 2 * np.cos(double), 1 + 2 * np.cos(double), 4 * np.sin(double)])
    assert CELLS["table-g1-circle"] == pytest.approx(kirsch, abs=0.05)


@pytest.mark.parametrize("shape", SHAPES[1:])
def test_concentration_shifts_from_crown_to_wall_and_grows_with_the_span(shape):
    vertical, horizontal, _ = np.moveaxis(CELLS[f"table-g1-{shape}"], -1, 0)
    assert (np.diff(vertical, axis=0) > 0).all()
    assert (np.diff(horizontal, axis=0) < 0).all()
    assert (np.diff(vertical[-1]) > 0).all()
    assert (np.diff(horizontal[0]) < 0).all()


def test_tension_and_shear_rise_with_compression_and_stay_below_it():
    ranges = np.array([row[1:] for row in TABLES["sp-93/table-d1"].rows]).reshape(-1, 3, 2)
    assert (np.diff(ranges) >= 0).all()
    assert (ranges[:, 1:] <= 0.6 * ranges[:, :1]).all()


FORMULAS = {
    "5.1",
    *(f"6.{n}" for n in range(1, 38)),
    "7.1",
    "7.2",
    *(f"Е.{n}" for n in range(1, 13)),
}


def test_every_numbered_formula_is_computed():
    numbers = [formula.quantity.number for formula in declared_in(NORM, Formula)]
    assert {n for listed in numbers if listed for n in listed.split(", ")} == FORMULAS


def test_the_coverage_table_accounts_for_every_formula_table_and_clause():
    places = "; ".join(entry.place for entry in NORM.coverage)
    twins = {f"6.{n}а" for n in (3, 5, 6, 12, 16, 23, 24, 28)}
    assert set(re.findall(r"\((.+?)\)", places)) == FORMULAS | twins
    tables = "5.1 6.1 6.2 6.3 6.4 7.1 7.2 В.1 Г.1 Д.1 Е.1 Е.2 Е.3 Ж.1 К.1"
    assert set(re.findall(r"Table ([^;]+)", places)) == set(tables.split())

    clauses = re.sub(r"\(.+?\)|Table [^;]+", "", places)
    covered = {
        (int(section), n)
        for section, first, last in re.findall(r"(\d)\.(\d+)(?:–\d\.(\d+))?", clauses)
        for n in range(int(first), int(last or first) + 1)
    }
    lengths = {4: 13, 5: 28, 6: 23, 7: 39}
    assert covered == {(s, n) for s, last in lengths.items() for n in range(1, last + 1)}
