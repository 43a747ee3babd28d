import math

import numpy as np
import pytest
from scipy import integrate, stats

from rocknorms.calc import Refused
from rocknorms.norms import CALCULATORS
from rocknorms.studies import trials
from rocknorms.studies.reliability import run_reliability

SECTION = CALCULATORS["shaft-instruction/section"]
STABILITY = CALCULATORS["shaft-instruction/stability"]
SHAFT = CALCULATORS["shaft-instruction/shaft"]
METHODS = ("monte-carlo", "latin-hypercube")
# The example needs 0.25 m at every depth from 500 to 800 m.
THICKNESS = {"provided_thickness_m": {"distribution": "normal", "mean": 0.3, "sd": 0.025}}


def normal(mean, sd, **bounds):
    return {"distribution": "normal", "mean": mean, "sd": sd, **bounds}


def lognormal(mean, sd):
    return {"distribution": "lognormal", "mean": mean, "sd": sd}


def uniform(low, high):
    return {"distribution": "uniform", "min": low, "max": high}


def study(vary, calculator=SECTION, inputs=None, **members):
    inputs = {**calculator.example, **(inputs or {})}
    return run_reliability(calculator, {"inputs": inputs, "vary": vary, **members})


def refusal(*arguments, **members):
    with pytest.raises(Refused) as caught:
        study(*arguments, **members)
    return {fault.field: fault.code for fault in caught.value.faults}


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def assert_near(answer, exact):
    error = math.sqrt(exact * (1 - exact) / answer["samples"])
    assert answer["failure_probability"] == pytest.approx(exact, abs=4 * error)


@pytest.mark.parametrize("method", METHODS)
def test_a_normal_capacity_against_a_fixed_demand(method):
    answer = study(THICKNESS, samples=200_000, method=method)
    assert_near(answer, stats.norm.cdf(-2))
    assert answer["reliability_index"] == pytest.approx(2, abs=0.025)
    assert answer["failures"][0]["samples"] == answer["failed"] == 200_000 - answer["passed"]
    exact = stats.binomtest(answer["failed"], 200_000).proportion_ci()
    assert answer["interval"] == pytest.approx(exact)
    assert answer["reliability_index_interval"] == pytest.approx(stats.norm.isf(exact[::-1]))


def test_a_latin_hypercube_of_one_input_is_exact_to_one_sample():
    answer = study(THICKNESS, samples=10_000, method="latin-hypercube")
    assert abs(answer["failed"] - 10_000 * stats.norm.cdf(-2)) < 1


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("coefficient", [-0.6, 0, 0.8, 1])
def test_a_ratio_of_correlated_lognormals_is_lognormal(method, coefficient):
    """H_cr = 1000·0.3·σ/(3·γ) = 100·σ/γ."""
    answer = study(
        {"ucs_mpa": lognormal(40, 8), "unit_weight_kn_m3": lognormal(25, 2)},
        STABILITY,
        correlation=[{"between": ["ucs_mpa", "unit_weight_kn_m3"], "coefficient": coefficient}],
        limits={"critical_depth_m": {"min": 125}},
        samples=100_000,
        method=method,
    )
    a, b = math.log(1 + 0.2**2), math.log(1 + 0.08**2)
    spread = math.sqrt(a + b - 2 * coefficient * math.sqrt(a * b))
    depth = stats.lognorm(spread, scale=160 * math.exp((b - a) / 2))
    assert_near(answer, depth.cdf(125))
    (summary,) = answer["statistics"]
    assert (summary["name"], summary["unit"]) == ("critical_depth_m", "m")
    assert (summary["mean"], summary["sd"]) == pytest.approx((depth.mean(), depth.std()), rel=0.01)
    for point in summary["percentiles"][1:-1]:
        assert point["value"] == pytest.approx(depth.ppf(point["percent"] / 100), rel=0.015)
    edges, counts = summary["histogram"].values()
    assert sum(counts) == 100_000
    assert np.cumsum(counts) / 100_000 == pytest.approx(depth.cdf(edges[1:]), abs=0.006)


def test_load_against_strength_by_quadrature():
    """Formula (13) turned round: 0.3 m fails where p > 0.88·R·(1 − (3/3.2)²)/2."""
    answer = study(
        {"max_load_kpa": normal(300, 40), "material_strength_mpa": uniform(6, 9)},
        CALCULATORS["shaft-instruction/thickness"],
        {"diameter_m": 6, "provided_thickness_m": 0.3},
        samples=200_000,
    )
    carried = 880 * (1 - (3 / 3.2) ** 2) / 2
    assert_near(answer, integrate.quad(lambda R: stats.norm.sf(carried * R, 300, 40) / 3, 6, 9)[0])


def test_the_interval_covers_the_true_value_as_often_as_it_says():
    intervals = [study(THICKNESS, samples=500, seed=seed)["interval"] for seed in range(100)]
    assert sum(low <= stats.norm.cdf(-2) <= high for low, high in intervals) >= 92


@pytest.mark.parametrize("method", METHODS)
def test_the_seed_alone_decides(method, monkeypatch):
    vary = THICKNESS | {"material_strength_mpa": lognormal(7, 1)}
    first = study(vary, samples=5000, seed=7, method=method)
    assert study(vary, samples=5000, seed=8, method=method)["statistics"] != first["statistics"]
    monkeypatch.setattr(trials, "_ROWS_PER_SHEET", 333)
    assert study(dict(reversed(vary.items())), samples=5000, seed=7, method=method) == first


def test_samples_beyond_the_norm_are_counted_and_never_pass():
    answer = study(
        {"depth_m": uniform(900, 1300)},
        inputs={"provided_thickness_m": 0.6},
        samples=1000,
        method="latin-hypercube",
    )
    assert [answer[name] for name in ("passed", "failed", "refused")] == [750, 0, 250]
    assert answer["failure_probability"] == 0.25
    (reason,) = answer["refusals"]
    assert (reason["field"], reason["code"], reason["samples"]) == ("depth_m", "out_of_scope", 250)
    assert {"undecided_samples", "partial_statistics"} <= codes(answer)
    assert answer["statistics"][0]["missing"] == 250


def test_impossible_values_are_refused_not_clamped():
    answer = study({"ucs_mpa": normal(20, 20)}, samples=10_000, method="latin-hypercube")
    assert abs(answer["refused"] - 10_000 * stats.norm.cdf(0.1, 20, 20)) < 1
    assert [(r["field"], r["code"]) for r in answer["refusals"]] == [("ucs_mpa", "out_of_range")]
    assert study({"ucs_mpa": normal(20, 20, min=1)})["refused"] == 0


def test_no_probability_where_nothing_is_checked_or_all_is_refused():
    unchecked = study(
        {"material_strength_mpa": uniform(6, 9)}, inputs={"provided_thickness_m": None}
    )
    refused = study({"depth_m": uniform(1300, 1400)})
    assert (unchecked["unchecked"], refused["refused"]) == (10_000, 10_000)
    assert "thickness_m" in [entry["name"] for entry in unchecked["statistics"]]
    for answer in (unchecked, refused):
        assert answer["failure_probability"] is answer["interval"] is None
        assert "no_probability" in codes(answer)


def test_no_failure_seen_is_not_a_proof_of_none():
    answer = study({"ucs_mpa": normal(60, 9)}, samples=1000)
    assert (answer["failure_probability"], answer["reliability_index"]) == (0, None)
    assert answer["interval"] == [0, pytest.approx(1 - 0.025 ** (1 / 1000))]
    assert "few_failures" in codes(answer)


def test_a_load_that_no_thickness_carries_fails_and_ranks_highest():
    """No thickness suffices from p = 0.88·7000/2 = 3080 kPa."""
    answer = study(
        {"max_load_kpa": uniform(80, 4080)},
        CALCULATORS["shaft-instruction/thickness"],
        {"provided_thickness_m": 0.3},
        samples=1000,
        method="latin-hypercube",
    )
    (summary,) = answer["statistics"]
    assert (summary["unbounded"], summary["mean"], summary["max"]) == (250, None, None)
    assert [p["value"] is None for p in summary["percentiles"]] == [False] * 7 + [True] * 4
    assert {f["id"]: f["samples"] for f in answer["failures"]}["material"] == 250


def test_a_null_result_does_not_meet_a_limit():
    """Above the critical depth, 260 m, there is no load to hold against the limit."""
    answer = study(
        {"depth_m": uniform(160, 360)},
        limits={"max_load_kpa": {"max": 1000}},
        samples=100,
        method="latin-hypercube",
    )
    assert (answer["passed"], answer["unchecked"], answer["failure_probability"]) == (50, 50, 0.5)


def test_a_layer_of_a_log_counts_each_shaft_once():
    request = {"inputs": {"provided_thickness_m": 2}, "samples": 20, "method": "latin-hypercube"}
    answer = study({"layers[4].dip_deg": uniform(-10, 30)}, SHAFT, **request)
    assert (answer["passed"], answer["refused"]) == (15, 5)
    assert answer["refusals"][0]["field"] == "layers[4].dip_deg"
    assert all(warning.get("samples", 0) <= 15 for warning in answer["warnings"])
    thin = study({"provided_thickness_m": uniform(0.05, 0.1)}, SHAFT, samples=5)
    assert thin["failed"] == max(failure["samples"] for failure in thin["failures"]) == 5


def test_progress_reaches_the_end():
    seen = []
    request = {"inputs": dict(SECTION.example), "vary": THICKNESS, "samples": 70_000}
    run_reliability(SECTION, request, progress=lambda *step: seen.append(step))
    assert len(seen) > 1
    assert seen == sorted(seen)
    assert seen[-1] == (70_000, 70_000)


@pytest.mark.parametrize(
    ("vary", "expected"),
    [
        ({}, {"vary": "invalid_length"}),
        ({"ucs": normal(60, 9)}, {"vary.ucs": "unknown_field"}),
        ({"weakening": normal(1, 1)}, {"vary.weakening": "invalid_type"}),
        ({"ucs_mpa": 5}, {"vary.ucs_mpa": "invalid_type"}),
        ({"ucs_mpa": {"distribution": "gauss"}}, {"vary.ucs_mpa.distribution": "invalid_choice"}),
        ({"ucs_mpa": normal(60, 0)}, {"vary.ucs_mpa.sd": "out_of_range"}),
        ({"ucs_mpa": normal(60e6, 9e6)}, {"vary.ucs_mpa": "out_of_range"}),
        ({"ucs_mpa": normal(60, 9, mode=60)}, {"vary.ucs_mpa.mode": "unknown_field"}),
        ({"ucs_mpa": normal(60, 1, min=70)}, {"vary.ucs_mpa": "invalid_range"}),
        ({"ucs_mpa": lognormal(-1, 1)}, {"vary.ucs_mpa.mean": "out_of_range"}),
        ({"ucs_mpa": uniform(70, 50)}, {"vary.ucs_mpa.max": "invalid_range"}),
        (
            {"ucs_mpa": {"distribution": "triangular", "min": 1, "mode": 9, "max": 5}},
            {"vary.ucs_mpa.mode": "invalid_range"},
        ),
    ],
)
def test_bad_distributions_are_refused_by_name(vary, expected):
    assert refusal(vary) == expected


def test_bad_members_are_refused_by_name():
    assert refusal(THICKNESS, inputs={"dip_deg": None}) == {"inputs.dip_deg": "required"}
    assert refusal(THICKNESS, inputs={"depth_m": 1500}) == {"inputs.depth_m": "out_of_scope"}
    assert refusal(THICKNESS, sample=5) == {"sample": "unknown_field"}
    assert refusal(THICKNESS, outputs=["stable"], limits={"thickness_m": {}}) == {
        "outputs[0]": "unknown_result",
        "limits.thickness_m": "required",
    }


def test_correlations_must_be_possible():
    vary = {"ucs_mpa": normal(60, 9), "depth_m": normal(500, 9), "dip_deg": normal(14, 1)}

    def pairs(*entries):
        return [{"between": [a, b], "coefficient": r} for a, b, r in entries]

    circular = pairs(("ucs_mpa", "depth_m", 0.9), ("depth_m", "dip_deg", 0.9))
    assert refusal(vary, correlation=circular) == {"correlation": "invalid_correlation"}
    wrong = pairs(("ucs_mpa", "dip", 0), ("ucs_mpa", "depth_m", 0), ("depth_m", "ucs_mpa", 0.5))
    assert refusal(vary, correlation=wrong) == {
        "correlation[0].between": "unknown_field",
        "correlation[2].between": "duplicate_field",
    }


def test_the_limit_on_samples_fits_the_cost():
    assert refusal(THICKNESS, samples=10**9) == {"samples": "out_of_range"}
    assert refusal(THICKNESS, SHAFT, samples=SHAFT.max_rows + 1) == {"samples": "too_many_samples"}
    loads, readings = CALCULATORS["shaft-instruction/measured-loads"], {"readings_kpa": [90] * 200}
    found = refusal({"readings_kpa[0]": normal(90, 5)}, loads, readings, samples=100_000)
    assert found == {"samples": "too_many_samples"}
