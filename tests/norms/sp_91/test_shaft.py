from itertools import accumulate, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, refusal, result, warning_codes

SHAFT = "sp-91/shaft"
OPTIONS = {"diameter_m": 6, "sinking": "combined", "collar_depth_m": 0}
ROCK = {"unit_weight_kn_m3": 25, "weakening_factor": 0.5, "long_term_factor": 1, "dip_deg": 0}


def layer(top, bottom, ucs=20):
    """At 20 MPa the stability index is the depth over 79.36 m."""
    return {"top_m": top, "bottom_m": bottom, "ucs_mpa": ucs, **ROCK}


def column(found, name):
    return [interval[name] for interval in found["intervals"]]


def test_one_layer_splits_at_each_category_and_at_500_m():
    answered = answer(SHAFT, **OPTIONS, layers=[layer(0, 900)], provided_thickness_m=0.45)
    found = answered["result"]
    assert column(found, "top_m") == pytest.approx([0, 238.08, 476.16, 500, 793.6])
    assert column(found, "state") == ["I", "II", "III", "III", "IV"]
    assert column(found, "normative_load_kpa")[1:4:2] == pytest.approx([130, 260])
    assert column(found, "thickness_m")[-1] is None
    assert (found["concrete_volume_m3"], answered["verdict"]) == (None, None)
    assert "category_iv" in warning_codes(answered)


def test_old_workings_reach_six_thicknesses():
    seam = {"top_m": 100, "bottom_m": 102}
    found = result(SHAFT, **OPTIONS, layers=[layer(0, 200)], old_workings=[seam])
    assert column(found, "top_m") == [0, 88, 114]
    normative = 0.66 * 10 * (2 * 114 / 79.36 + 1) + 100
    assert column(found, "normative_load_kpa") == [None, pytest.approx(normative), None]


@pytest.mark.parametrize(
    ("head", "effective"),
    [
        ({"water_level_m": 50}, 2500 - 500 + 100 * 13.6),
        ({"water_level_m": 150}, 3750 + 50 * 13.6),
        ({"water_pressure_kpa": 700}, 2500 - 700 + 100 * 13.6),
        ({"water_pressure_kpa": 0}, 5000),
    ],
)
def test_an_aquifer_buoys_the_rock_below_its_level(head, effective):
    aquifer = {"top_m": 100, "bottom_m": 200, "void_ratio": 0.25, "particle_unit_weight_kn_m3": 27}
    found = result(SHAFT, **OPTIONS, layers=[layer(0, 200)], aquifers=[aquifer | head])
    assert column(found, "stability_index")[-1] == pytest.approx(effective / 25 / 79.36)


def test_rock_above_a_water_level_is_dry_however_the_level_rounds():
    aquifer = {"top_m": 20, "bottom_m": 100, "water_level_m": 200 / 3}
    found = result(SHAFT, **OPTIONS, lining="tubbing", layers=[layer(0, 100)], aquifers=[aquifer])
    assert column(found, "water_pressure_kpa")[:2] == [0, 0]
    assert column(found, "thickness_m")[:2] == [0.2, 0.2]


def test_a_surcharge_below_the_printed_one_is_pointed_out():
    example = CALCULATORS["sp-91/collar-load"].example
    assert warning_codes(answer("sp-91/collar-load", **example)) == {"surcharge_below_print"}
    assert not answer("sp-91/collar-load", **example | {"buildings": []})["warnings"]


def test_the_collar_takes_soil_and_water():
    soil = {"top_m": 0, "bottom_m": 20, "unit_weight_kn_m3": 20, "friction_angle_deg": 25}
    aquifer = {"top_m": 0, "bottom_m": 20, "water_level_m": 0}
    found = result(SHAFT, **OPTIONS | {"collar_depth_m": 20}, layers=[soil], aquifers=[aquifer])
    dry = result(
        "sp-91/collar-load", radius_m=3, depth_m=20, friction_angle_deg=25, unit_weight_kn_m3=20
    )
    assert column(found, "max_load_kpa") == [pytest.approx(dry["max_load_kpa"] + 200)]


def test_every_step_cites_this_norm():
    steps = answer(SHAFT, **CALCULATORS[SHAFT].example)["steps"]
    assert {step["clause"] for step in steps} == {"7", "7.2.1", "А", "Б", "В", "Г"}


WET = {"top_m": 100, "bottom_m": 200, "water_level_m": 0}


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"sinking": "drilled"}, {"sinking": "out_of_scope"}),
        (
            {"layers": [{k: v for k, v in layer(0, 300).items() if k != "weakening_factor"}]},
            {"layers[0].joint_spacing_m": "required"},
        ),
        (
            {"aquifers": [WET | {"permeability_m_day": 0.02}]},
            {"aquifers[0].influence_radius_m": "required"},
        ),
        (
            {"aquifers": [WET | {"void_ratio": 0.2}]},
            {"aquifers[0].particle_unit_weight_kn_m3": "required"},
        ),
        (
            {
                "aquifers": [
                    WET | {"water_level_m": -200, "void_ratio": 0, "particle_unit_weight_kn_m3": 27}
                ]
            },
            {"aquifers[0].water_level_m": "out_of_scope"},
        ),
        (
            {"old_workings": [{"top_m": 50, "bottom_m": 40}]},
            {"old_workings[0].bottom_m": "inconsistent"},
        ),
    ],
)
def test_refusals_name_the_entry_of_the_log(changes, errors):
    assert refusal(SHAFT, **OPTIONS | {"layers": [layer(0, 300)]} | changes) == errors


@st.composite
def logs(draw):
    edges = [0, *accumulate(draw(st.lists(st.integers(30, 200), min_size=1, max_size=3)))]
    top, wet = (draw(st.integers(0, edges[-1] - 10)) for _ in range(2))
    seepage = {"permeability_m_day": draw(st.floats(0.001, 0.3)), "influence_radius_m": 300}
    return OPTIONS | {
        "material_strength_mpa": draw(st.integers(5, 20)),
        "layers": [layer(*span, draw(st.integers(25, 60))) for span in pairwise(edges)],
        "junctions": [{"top_m": top, "bottom_m": top + 5}],
        "aquifers": [{"top_m": wet, "bottom_m": wet + 90, "water_level_m": wet - 10, **seepage}],
    }


def section_at(log, depth):
    (own,) = (x for x in log["layers"] if x["top_m"] <= depth < x["bottom_m"])
    (junction,), (aquifer,) = log["junctions"], log["aquifers"]
    wet = aquifer["top_m"] <= depth < aquifer["bottom_m"]
    inputs = {
        **{name: log[name] for name in ("diameter_m", "sinking", "material_strength_mpa")},
        **{name: own[name] for name in ("ucs_mpa", "weakening_factor", "dip_deg")},
        **{name: aquifer[name] for name in ("permeability_m_day", "influence_radius_m")},
        "depth_m": depth,
        "junction_distance_m": max(junction["top_m"] - depth, depth - junction["bottom_m"], 0),
        "water_pressure_kpa": 10 * (depth - aquifer["water_level_m"]) if wet else 0,
    }
    return CALCULATORS["sp-91/section"].calculate(inputs)["result"]


@given(logs())
@settings(max_examples=20)
def test_each_interval_has_one_category_and_the_thickness_of_its_worst_section(log):
    for interval in CALCULATORS[SHAFT].calculate(log)["result"]["intervals"]:
        top, bottom = interval["top_m"], interval["bottom_m"]
        depths = [top + share * (bottom - top) for share in (1e-5, 0.3, 0.6, 1 - 1e-5)]
        sections = [section_at(log, depth) for depth in depths]
        assert {section["category"] for section in sections} == {interval["category"]}
        thickest = max(section["thickness_m"] for section in sections)
        assert thickest - 1e-9 <= interval["thickness_m"] <= thickest + 2e-3
