import math
from functools import partial

import pytest

from rocknorms.norms.vsn_49_86.linings.frame import frame
from rocknorms.norms.vsn_49_86.linings.monolithic import hinge_stress, monolithic, tensile_stress
from tests.support import calling
from tests.support.calling import checks_by_id, warning_codes

answer, result, refusal = (
    partial(call, monolithic.id, **monolithic.example)
    for call in (calling.answer, calling.result, calling.refusal)
)
APPENDIX_6 = {"specific_subgrade_n_cm3": 100, "normative_tensile_strength_mpa": 1.17}


def test_the_first_hinge_of_appendix_6_from_its_printed_forces():
    """The print reaches 105.9 kPa by a slip; its own rounded stresses give 107.6."""
    base, per_ten = tensile_stress(60, 136.6, 0.4), tensile_stress(5.4, 12.6, 0.4)
    assert (base, per_ten, hinge_stress(1.17)) == pytest.approx((1.91, 0.171, 2.04), rel=0.004)
    assert 100 + 10 * (hinge_stress(1.17) - base) / per_ten == pytest.approx(107.6, rel=0.006)


def test_the_frame_of_appendix_6_is_on_the_safe_side_of_the_print():
    """Its scheme is lost. The frame calculator builds the stated one from separate arithmetic."""
    answered = answer(**APPENDIX_6, design_vertical_kpa=100, design_horizontal_kpa=19)
    found = answered["result"]
    apart = calling.result(
        "vsn-49-86/frame",
        shape="arch",
        radius_m=2.8,
        wall_height_m=2.9,
        axial_stiffness_kn=1.68e7 * 0.4,
        bending_stiffness_knm2=1.68e7 * 0.4**3 / 12,
        subgrade_kn_m3=1e5 / 3.05,
        vertical_kpa=100,
        horizontal_kpa=19,
        self_weight_kn_m=15,
        feet="elastic",
        foot_subgrade_kn_m3=1e5 / (1.34 * 0.75 * 0.5) * 0.5 / 0.05,
        foot_width_m=0.05,
    )
    assert found["max_moment_knm"] == pytest.approx(apart["max_moment_knm"], rel=1e-3)
    assert found["max_moment_knm"] > 60
    assert found["first_hinge_kpa"] < 107.6
    assert (found["hinges"][0]["x_m"], found["hinges"][0]["y_m"]) == pytest.approx((0, 5.7))
    assert "scheme_inferred" in warning_codes(answered)


@pytest.mark.parametrize("radius", [2.8, 3.05])
def test_the_printed_crown_forces_of_appendix_6_would_crack_the_haunch_first(radius):
    """Statics of the roof from the crown to 60°. A ground reaction there would add to it."""
    angle = math.radians(60)
    across, down = radius * math.sin(angle), radius * (1 - math.cos(angle))
    weight_moment = 15 * radius * (angle * across - down)
    moment = 60 + 136.6 * down - 100 * across**2 / 2 - 19 * down**2 / 2 - weight_moment
    vertical = 100 * across + 15 * radius * angle
    thrust = (136.6 - 19 * down) * math.cos(angle) + vertical * math.sin(angle)
    assert moment < -100
    assert tensile_stress(moment, thrust, 0.4) > 1.5 * hinge_stress(1.17)


@pytest.mark.parametrize("shape", [{}, {"shape": "ring", "height_m": 6.1}])
def test_at_the_first_hinge_load_the_greatest_tension_is_the_limit(shape):
    load = result(**shape)["first_hinge_kpa"]
    pressures = {"design_vertical_kpa": load, "design_horizontal_kpa": load * 16.5 / 93}
    nodes = result(**shape, **pressures, vertical_kpa=None)["nodes"]
    stress = max(6 * abs(n["moment_knm"]) / 0.4**2 - n["thrust_kn"] / 0.4 for n in nodes)
    assert stress == pytest.approx(1.75 * 1100, rel=1e-3)


def test_a_corner_cracks_on_its_side_of_lesser_thrust():
    hinge = result(wall_height_m=4.2)["hinges"][0]
    load = hinge["load_kpa"]
    pressures = {"design_vertical_kpa": load, "design_horizontal_kpa": load * 16.5 / 93}
    corner = min(result(wall_height_m=4.2, **pressures)["nodes"], key=lambda n: n["moment_knm"])
    assert corner["moment_knm"] == pytest.approx(hinge["moment_knm"], rel=1e-3)
    assert corner["thrust_kn"] > hinge["thrust_kn"]


@pytest.mark.parametrize(("height", "walls"), [(5.95, None), (5.95, 4.2), (2, None), (2, 0)])
def test_the_axis_lies_half_the_thickness_inside_the_excavation(height, walls):
    nodes = result(height_m=height, wall_height_m=walls)["nodes"]
    rise = min(height, 3.05) if walls is None else height - walls
    outer = (3.05**2 + rise**2) / (2 * rise)
    assert max(node["y_m"] for node in nodes) == pytest.approx(height - 0.25)
    assert nodes[0]["y_m"] == pytest.approx(0)
    for node in nodes:
        from_roof = outer - math.hypot(node["x_m"], node["y_m"] - height + outer)
        assert from_roof == pytest.approx(0.25, abs=1e-4) or abs(node["x_m"]) == pytest.approx(2.8)


def test_plastic_hinges_count_only_when_asked():
    plain, hinged = answer(**APPENDIX_6), answer(**APPENDIX_6, count_hinges=True)
    assert (plain["verdict"], hinged["verdict"]) == ("fail", "pass")
    assert "reserve_in_plastic_hinges" in warning_codes(plain)
    assert "rests_on_plastic_hinges" in warning_codes(hinged)
    assert not any(node["hinge"] for node in plain["result"]["nodes"])
    formed = [hinge for hinge in hinged["result"]["hinges"] if hinge["load_kpa"] < 93]
    cracked = [node for node in hinged["result"]["nodes"] if node["hinge"]]
    assert len(cracked) == len(formed) > 0
    assert all(abs(node["moment_knm"]) < 0.2 * node["thrust_kn"] for node in cracked)


def test_cracking_under_the_normative_load_fails_whatever_the_reserve():
    checks = checks_by_id(answer(**APPENDIX_6, count_hinges=True, vertical_kpa=90))
    assert (checks["strength"]["ok"], checks["cracking"]["ok"]) == (True, False)


def test_stiffer_ground_delays_the_first_hinge():
    loads = [result(specific_subgrade_n_cm3=k)["first_hinge_kpa"] for k in (50, 200, 1000, 4000)]
    assert loads == sorted(loads)


def test_weak_ground_gives_no_reaction_and_a_mechanism():
    found = result(f_mass=0.8)
    assert (found["max_reaction_kpa"], found["limited_by"]) == (0, "mechanism")
    assert result(f_mass=1) == result()


def test_a_flat_arch_is_crushed_before_it_cracks():
    answered = answer(height_m=2)
    found = answered["result"]
    assert (found["first_hinge_kpa"], found["hinges"], found["limited_by"]) == (
        None,
        [],
        "crushing",
    )
    assert checks_by_id(answered)["strength"]["capacity"] == found["limit_kpa"]


def test_a_lining_that_cracks_under_its_own_weight_fails():
    answered = answer(span_m=12, height_m=12, f_mass=0.5, provided_thickness_m=0.2)
    assert (answered["verdict"], answered["result"]["first_hinge_kpa"]) == ("fail", 0)
    assert "span_over_8_m" in warning_codes(answered)


@pytest.mark.parametrize("count_hinges", [False, True])
def test_the_thickness_found_is_the_least_that_passes(count_hinges):
    inputs = APPENDIX_6 | {"count_hinges": count_hinges}
    sized = answer(**inputs, provided_thickness_m=None)
    assert sized["verdict"] == "pass"
    thinner = sized["result"]["thickness_m"] - 0.05
    assert answer(**inputs, provided_thickness_m=thinner)["verdict"] == "fail"


@pytest.mark.parametrize(
    ("inputs", "field", "code"),
    [
        ({"shape": "ring"}, "height_m", "inconsistent"),
        ({"wall_height_m": 1}, "wall_height_m", "inconsistent"),
        ({"wall_height_m": 5.9}, "wall_height_m", "inconsistent"),
        ({"height_m": 1, "provided_thickness_m": 0.8}, "height_m", "inconsistent"),
        ({"provided_thickness_m": 0.12}, "thickness_allowance_m", "inconsistent"),
        ({"vertical_kpa": 100}, "vertical_kpa", "inconsistent"),
        ({"count_hinges": True, "vertical_kpa": None}, "vertical_kpa", "required"),
        ({"shape": "ring", "height_m": 6.1, "f_mass": 0.5}, "f_mass", "mechanism"),
    ],
)
def test_refusals(inputs, field, code):
    assert refusal(**inputs) == {field: code}


def test_a_search_beyond_its_budget_is_refused_and_leaves_no_limit_behind(monkeypatch):
    monkeypatch.setitem(monolithic.procedure.__globals__, "_MOST_NODE_STEPS", 20_000)
    assert refusal(provided_thickness_m=None, count_hinges=True) == {"elements": "too_costly"}
    assert calling.result(frame.id, **frame.example)["max_moment_knm"] > 0
