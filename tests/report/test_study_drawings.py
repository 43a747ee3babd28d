"""The critical depth of these cases is 1000·k·σ/(η·γ) = 100·σ/γ metres."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from rocknorms.report.drawing.model import AMBER, BLUE, PALE_AMBER, PALE_BLUE, PALE_RED, RED
from rocknorms.report.studies.figures import figures_of
from rocknorms.report.studies.subject import Subject
from rocknorms.studies.reliability import run_reliability
from rocknorms.studies.sweep import run_sweep
from tests.support.drawings import assert_legible, centre, painted, read, read_x, texts, words

SECTION = CALCULATORS["shaft-instruction/section"]
CASE = {"diameter_m": 6, "sinking": "combined", "depth_m": 500, "ucs_mpa": 65, "dip_deg": 14}
CASE |= {"unit_weight_kn_m3": 25, "weakening": "significant", "provided_thickness_m": 0.3}


def figures(run, calculator=SECTION, lang="en", **request):
    answer = run(calculator, {"inputs": CASE} | request, lang)
    return answer, figures_of(Subject(calculator, answer, lang))


def drawn(name, **request):
    run = run_reliability if name.startswith("histogram") else run_sweep
    answer, every = figures(run, **request)
    drawing = every[name]()
    assert_legible(drawing)
    return answer, drawing


def values(*listed):
    return {"values": list(listed)}


def uniform(low, high):
    return {"distribution": "uniform", "min": low, "max": high}


@pytest.mark.parametrize("order", [1, -1])
def test_each_curve_reads_right_whatever_the_order_of_fields_and_values(order):
    vary = [("ucs_mpa", values(80, 20, 50)), ("unit_weight_kn_m3", values(25, 20))]
    _, drawing = drawn("curve.critical_depth_m", vary=dict(vary[::order]))
    for colour, weight in ((BLUE, 20), (AMBER, 25)):
        line, sample = painted(drawing, stroke=colour)
        expected = np.array([(ucs, 100 * ucs / weight) for ucs in (20, 50, 80)])
        assert np.array([read(drawing, point) for point in line]) == pytest.approx(expected)
        named = min(drawing.labels, key=lambda x: np.hypot(*np.subtract((x.x, x.y), sample[1])))
        assert named.text.startswith(str(weight))


def test_a_curve_marks_what_fails_and_stops_at_what_is_refused():
    # 0.25 m is required here, and the table of loads ends at 1200 m.
    _, drawing = drawn("curve.utilisation", vary={"provided_thickness_m": values(0.2, 0.25, 0.5)})
    failing = [read(drawing, centre(dot)) for dot in painted(drawing, fill=RED)]
    assert failing == [pytest.approx((0.2, 1.25))]
    _, drawing = drawn("curve.thickness_m", vary={"depth_m": values(500, 700, 1500)})
    assert read(drawing, painted(drawing, stroke=BLUE, width=0.45)[0][-1])[0] == pytest.approx(700)
    cross = painted(drawing, stroke=BLUE, width=0.3)
    assert [read(drawing, centre(stroke))[0] for stroke in cross] == pytest.approx([1500] * 2)
    assert "the case is refused" in words(drawing)


def test_a_point_with_no_verdict_is_not_left_to_look_like_a_pass():
    answer, every = figures(run_sweep, vary={"depth_m": values(500, 700)})
    assert "no verdict" not in words(every["curve.utilisation"]())
    answer["points"][0]["verdict"] = None
    assert "have no verdict: 1" in words(every["curve.utilisation"]())


def test_a_fine_sweep_is_thinned_and_keeps_its_extremes():
    vary = {"depth_m": {"from": 10, "to": 1200, "count": 5000}}
    answer, drawing = drawn("curve.thickness_m", vary=vary, outputs=["thickness_m"])
    (line,) = painted(drawing, stroke=BLUE)
    assert len(line) < 2000
    assert read(drawing, line[-1]) == pytest.approx((1200, max(answer["curves"][0]["values"])))


def test_the_map_puts_each_failing_point_in_a_red_cell_and_no_other():
    vary = {"provided_thickness_m": values(0.3, 0.21, 0.26), "depth_m": values(100, 600, 900, 1500)}
    answer, drawing = drawn("verdicts", vary=vary)
    cells = [np.array([read(drawing, p) for p in box]) for box in painted(drawing, stroke=RED)]
    assert 0 < answer["summary"]["failed"] < 9
    for point in answer["points"]:
        at = point["inputs"]["depth_m"], point["inputs"]["provided_thickness_m"]
        is_red = any(((c.min(0) - 1e-9 <= at) & (at <= c.max(0) + 1e-9)).all() for c in cells)
        assert is_red == (point.get("verdict") == "fail")


def test_the_bars_of_a_ranking_run_from_the_base_to_each_side_s_result():
    _, drawing = drawn("ranking.critical_depth_m")
    expected = {
        PALE_AMBER: [(260, 260 / 0.9), (260 * 0.9, 260)],
        PALE_BLUE: [(260 / 1.1, 260), (260, 260 * 1.1)],
    }
    for fill, spans in expected.items():
        bars = [
            [read_x(drawing, x) for x, _ in bar[:2]] for bar in painted(drawing, fill=fill)[:-1]
        ]
        assert np.array(bars) == pytest.approx(np.array(spans))
    assert texts(drawing).index("Unit weight") < texts(drawing).index("234")
    assert "no effect: 5" in words(drawing)


def test_a_ranking_names_a_side_that_is_refused_and_the_layer_of_an_input():
    assert "refused" in texts(drawn("ranking.thickness_m", inputs=CASE | {"depth_m": 1150})[1])
    shaft = CALCULATORS["shaft-instruction/shaft"]
    request = {"inputs": shaft.example, "ranking": {"fields": ["layers[2].ucs_mpa"]}}
    _, drawing = drawn("ranking.concrete_volume_m3", calculator=shaft, **request)
    assert f", 3 ({shaft.example['layers'][2]['name']})" in words(drawing)


def test_a_histogram_of_a_uniform_result_is_level_and_shades_what_is_beyond_the_limit():
    _, drawing = drawn(
        "histogram.critical_depth_m",
        vary={"ucs_mpa": uniform(50, 100)},
        limits={"critical_depth_m": {"min": 250}},
        method="latin-hypercube",
        bins=4,
    )
    corners = np.array([read(drawing, bar[0]) for bar in painted(drawing, fill=PALE_BLUE)])
    assert corners == pytest.approx(np.array([(x, 25) for x in (200, 250, 300, 350)]), abs=0.1)
    left, right, *_ = (read(drawing, point)[0] for point in painted(drawing, fill=PALE_RED)[0])
    assert (left, right) == pytest.approx((200, 250))
    assert "50 %: 300" in texts(drawing)
    assert "Probability of failure: 0.25." in words(drawing)


def test_no_failure_is_given_as_a_bound_and_never_as_zero():
    _, drawing = drawn("histogram.utilisation", vary={"ucs_mpa": uniform(60, 70)}, samples=1000)
    assert f"at most {1 - 0.025 ** (1 / 1000):.4g}." in words(drawing)
    assert "off the chart" in words(drawing)


def test_a_histogram_counts_the_samples_that_it_cannot_show():
    vary = {"depth_m": uniform(1000, 1400)}
    _, drawing = drawn("histogram.utilisation", vary=vary, samples=100, method="latin-hypercube")
    assert "Not drawn: 50 samples" in words(drawing)
    heights = [read(drawing, bar[0])[1] for bar in painted(drawing, fill=PALE_BLUE)]
    assert sum(heights) == pytest.approx(50)


_SPREADS = {
    "depth_m": st.lists(st.floats(1, 1900), min_size=1, max_size=12),
    "material_strength_mpa": st.lists(st.floats(1, 30), min_size=1, max_size=12),
    "sinking": st.lists(st.sampled_from(["sequential", "parallel", "drilled"]), min_size=1),
    "wet_clay_or_coal": st.lists(st.booleans(), min_size=1, max_size=2),
}
_AXES = st.one_of(st.tuples(st.just(name), spread) for name, spread in _SPREADS.items())


@settings(max_examples=25)
@given(st.lists(_AXES, min_size=1, max_size=2), st.sampled_from(["en", "ru"]))
def test_any_sweep_is_legible(axes, lang):
    vary = {name: values(*listed) for name, listed in axes}
    _, every = figures(run_sweep, lang=lang, vary=vary, outputs=["utilisation", "thickness_m"])
    for draw in every.values():
        assert_legible(draw())
