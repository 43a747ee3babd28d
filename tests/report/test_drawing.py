import struct
from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from rocknorms.report.drawing.axes import Plot, Scale, x_axis, y_axis
from rocknorms.report.drawing.chart import point_out
from rocknorms.report.drawing.emf import to_emf
from rocknorms.report.drawing.labels import spread
from rocknorms.report.drawing.model import GREEN, PALE_BLUE, PALE_RED, Box, Drawing
from rocknorms.report.drawings import drawings_of

SHAFT = CALCULATORS["shaft-instruction/shaft"]


def overlaps(drawing):
    return [(a, b) for a, b in combinations(drawing.labels, 2) if a.box.overlaps(b.box)]


def column(**changes):
    return drawings_of(SHAFT.calculate(SHAFT.example | changes), "en")["column"]


@given(st.lists(st.floats(-1e12, 1e12), max_size=4))
def test_axes_cover_any_values_with_numbers_that_keep_apart(values):
    drawing = Drawing("", 175, 100)
    plot = Plot(Scale.around(values, 50, 150), Scale.around(values, 80, 10))
    x_axis(drawing, plot, "x", "ru")
    y_axis(drawing, plot, "y", "ru")
    assert all(49.99 <= plot.x(value) <= 150.01 for value in values if abs(value) > 1e-9)
    assert 2 <= len(plot.x.ticks("en")) <= 13
    assert overlaps(drawing) == []


def test_a_plot_to_scale_keeps_a_square_square():
    plot = Plot.to_scale([(0, 0), (8, 4)], Box(10, 10, 90, 110))
    assert (plot(0, 0), plot(8, 4)) == (pytest.approx((10, 80)), pytest.approx((90, 40)))


@given(st.lists(st.floats(0, 100), max_size=25).map(sorted))
def test_spread_labels_keep_their_gap_and_their_limits(wanted):
    placed = spread(wanted, 0, 100, 4)
    assert all(b - a > 3.999 for a, b in pairwise(placed))
    assert all(1.999 < at < 98.001 for at in placed)


def test_spread_moves_only_what_is_crowded():
    assert spread([10, 50, 50, 90], 0, 100, 4) == [10, 48, 52, 90]


def test_labels_of_one_point_go_round_it_until_there_is_no_room():
    drawing = Drawing("", 60, 40)
    placed = [point_out(drawing, (30, 20), "152.2") for _ in range(40)]
    assert 8 <= sum(placed) == len(drawing.labels) < 40
    assert overlaps(drawing) == []


def test_a_bar_reads_right_against_the_axes():
    drawing = column()
    ticks = [label for label in drawing.labels if label.anchor != "start"]
    zero, tick = (next(t for t in ticks if t.text == x and t.x > 70) for x in ("0", "500"))
    surface, deep = (next(t for t in ticks if t.text == x and t.x < 20) for x in ("0", "800"))
    read = [
        (800 * (top - surface.y) / (deep.y - surface.y), 500 * (right - zero.x) / (tick.x - zero.x))
        for _, (right, top), *_ in (p.points for p in drawing.paths if p.style.fill == PALE_BLUE)
    ]
    # In the aquifer: 70 × 1.05 × (1 + 3 × 0.6) + 300.
    assert pytest.approx((262, 505.8)) in read


def test_the_column_shows_what_is_provided_and_what_cannot_work():
    drawing = column(material_strength_mpa=1.5, provided_thickness_m=0.5)
    assert {"no thickness suffices", "thickness provided"} <= {x.text for x in drawing.labels}
    assert sum(path.style.fill == PALE_RED for path in drawing.paths) > 1
    assert sum(path.style.stroke == GREEN for path in drawing.paths) == 2


@settings(max_examples=8)
@given(st.lists(st.sampled_from([0.05, 0.5, 12]), min_size=1, max_size=70), st.text(max_size=200))
def test_labels_of_any_log_keep_apart(thicknesses, name):
    rock = {"unit_weight_kn_m3": 25, "ucs_mpa": 9, "weakening": "significant", "dip_deg": 10}
    edges = [round(sum(thicknesses[:i]), 2) for i in range(len(thicknesses) + 1)]
    layers = [rock | {"name": name, "top_m": a, "bottom_m": b} for a, b in pairwise(edges)]
    nothing = {key: [] for key in ("aquifers", "junctions", "buildings", "linings")}
    drawing = column(layers=layers, collar_depth_m=0, **nothing)
    assert overlaps(drawing) == []
    assert all(Box(0, 0, drawing.width, drawing.height).holds(x.box) for x in drawing.labels)


def test_a_metafile_is_as_long_as_its_header_says_and_holds_the_labels():
    data, at, kinds = to_emf(column()), 0, []
    while at < len(data):
        kind, size = struct.unpack_from("<2I", data, at)
        assert size >= 8
        assert size % 4 == 0
        kinds.append(kind)
        at += size
    assert struct.unpack_from("<4sIII", data, 40) == (b" EMF", 0x10000, at, len(kinds))
    assert (kinds[0], kinds[-1]) == (1, 14)
    assert "Coal seam".encode("utf-16-le") in data
