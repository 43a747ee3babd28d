import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import RegularGridInterpolator

from rocknorms.calc import Bands, Curve, Quantity, Table, Text

WORDS = Text("words", "слова")


def read(axes, cells, *keys):
    gives = {"k": Quantity("k", WORDS, clause="1")}
    table = Table("t", WORDS, WORDS, axes=axes, gives=gives, cells=cells)
    return table.read("k", [np.array([key], dtype=float) for key in keys]).item()


@pytest.mark.parametrize(
    ("key", "up", "down"), [(0, 1, 1), (9.99, 1, 1), (10, 2, 1), (10.01, 2, 2), (20, 2, 2)]
)
def test_an_edge_goes_where_the_table_says(key, up, down):
    found = [read((Bands("x", WORDS, (0, 10, 20), side),), [1, 2], key) for side in ("up", "down")]
    assert found == [up, down]


@pytest.mark.parametrize("key", [-1e-9, 20.000001, math.nan])
@pytest.mark.parametrize("axis", [Bands("x", WORDS, (0, 10, 20), "up"), Curve("x", WORDS, (0, 20))])
def test_nothing_is_clamped_or_extrapolated(axis, key):
    assert math.isnan(read((axis,), [1, 2], key))


def test_and_more_holds_the_end_value_on_its_own_side_only():
    axes = (Curve("x", WORDS, (0, 20), and_more=True),)
    assert read(axes, [1, 2], 99) == 2
    assert math.isnan(read(axes, [1, 2], -1))


@given(st.floats(0, 5), st.floats(10, 40))
def test_two_curves_are_bilinear(x, y):
    xs, ys, cells = (0, 1, 5), (10, 15, 40), [[1, 7, 2], [4, 0, 9], [3, 8, 5]]
    expected = RegularGridInterpolator((xs, ys), cells)((x, y))
    axes = (Curve("x", WORDS, xs), Curve("y", WORDS, ys))
    assert read(axes, cells, x, y) == pytest.approx(expected, abs=1e-12)


def test_an_empty_cell_spoils_its_spans_but_not_the_points_beside_it():
    axes, cells = (Curve("x", WORDS, (0, 1, 2)),), [4, 6, None]
    assert (read(axes, cells, 0.5), read(axes, cells, 1)) == (5, 6)
    assert math.isnan(read(axes, cells, 1.01))


def test_cells_that_do_not_fit_the_axes_are_an_error():
    with pytest.raises(ValueError, match="the cells are"):
        read((Curve("x", WORDS, (0, 1, 2)),), [4, 6], 0)
