"""Section 5."""

from functools import partial

import pytest

from tests.support import calling

answer, result, refusal = (
    partial(f, "vsn-49-86/quality-control")
    for f in (calling.answer, calling.result, calling.refusal)
)


@pytest.mark.parametrize(
    ("amount", "hundreds", "two_hundreds"), [(1, 1, 1), (200, 2, 1), (201, 3, 2)]
)
def test_counts(amount, hundreds, two_hundreds):
    found = result(
        shotcrete_area_m2=amount,
        concrete_volume_m3=amount,
        concrete_area_m2=amount,
        bolt_count=amount,
    )
    for name in ("thickness_probes", "concrete_cubes", "mortar_cubes", "pull_tests_at_7_days"):
        assert found[name] == 3 * hundreds
    assert found["pull_tests_at_design_age"] == 3 * hundreds
    assert found["shotcrete_cubes"] == 3 * two_hundreds
    assert found["nondestructive_tests"] == 30 * two_hundreds
    assert found["adhesion_tests"] == 3


def test_adhesion_is_tested_in_each_zone_and_nothing_else_is_guessed():
    found = result(ground_zones=4)
    assert (found["adhesion_tests"], found["mortar_cubes"], found["monitoring"]) == (12, None, None)


@pytest.mark.parametrize(
    ("what", "unit", "tolerance"),
    [
        ("hole_depth", "m", 0.1),
        ("hole_direction", "deg", 10),
        ("hole_spacing", "m", 0.1),
        ("bolt_tension", "kn", 10),
        ("arch_spacing", "m", 0.1),
    ],
)
def test_tolerances_hold_both_ways(what, unit, tolerance):
    assert result()[f"{what}_tolerance_{unit}"] == tolerance
    for factor, verdict in ((1, "pass"), (-1, "pass"), (1.01, "fail"), (-1.01, "fail")):
        assert answer(**{f"{what}_deviation_{unit}": factor * tolerance})["verdict"] == verdict


def test_shotcrete_may_be_30_percent_thinner_locally():
    assert answer(provided_thickness_m=0.1, measured_thickness_m=0.07)["verdict"] == "pass"
    assert answer(provided_thickness_m=0.1, measured_thickness_m=0.069)["verdict"] == "fail"
    assert refusal(measured_thickness_m=0.07) == {"provided_thickness_m": "required"}


@pytest.mark.parametrize(
    ("category", "monitoring", "height"),
    [
        ("II", "daily-inspection", None),
        ("III", "deformations", 4),
        ("IV", "special-instruction", None),
    ],
)
def test_monitoring(category, monitoring, height):
    found = result(stability_category=category, wall_height_m=6)
    assert (found["monitoring"], found["gauge_height_m"]) == (monitoring, height)
