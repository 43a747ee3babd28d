from functools import partial

import pytest

from tests.support import calling
from tests.support.calling import warning_codes

answer, result, refusal = (
    partial(call, "vsn-49-86/subgrade", specific_subgrade_n_cm3=2000)
    for call in (calling.answer, calling.result, calling.refusal)
)
FRAMES = {"span_m": 8.5, "flange_width_mm": 135, "lagging_thickness_m": 0.05, "spacing_m": 1}


def test_the_frames_of_appendix_4():
    """Printed: 0.235, 114 N/cm³ (a slip for 110.6), and about K₀ under a foot 1 m wide."""
    found = result(**FRAMES, backfill_factor=1, foot_width_m=1, poisson=0.25)
    assert found["contact_share"] == pytest.approx(0.235)
    assert found["frame_subgrade_kn_m3"] == pytest.approx(110_600, rel=1e-3)
    assert found["foot_subgrade_kn_m3"] == pytest.approx(2e6, rel=0.01)
    assert found["low_frame_subgrade_kn_m3"] == pytest.approx(0.02 * 2000 * 100 / 425 * 1000)
    assert found["high_frame_subgrade_kn_m3"] == pytest.approx(0.04 * 2000 * 100 / 425 * 1000)


def test_the_ring_of_appendix_5():
    found = result(specific_subgrade_n_cm3=1000, radius_m=2)
    assert found["subgrade_kn_m3"] == pytest.approx(502_000, rel=0.005)


def test_backfill_softens_the_sides_and_is_asked_for():
    unknown = answer(**FRAMES)
    assert warning_codes(unknown) == {"backfill_unknown"}
    assert unknown["result"]["frame_subgrade_kn_m3"] == pytest.approx(0.02 * 2e6 / 4.25)
    softer = result(**FRAMES, backfill_factor=0.5)
    assert softer["frame_subgrade_kn_m3"] == pytest.approx(55_300, rel=1e-3)


def test_unknown_backfill_is_never_stiffer_than_concrete():
    narrow = FRAMES | {"flange_width_mm": 20, "lagging_thickness_m": 0, "spacing_m": 1.5}
    assert result(**narrow) == result(**narrow, backfill_factor=1)


def test_frames_cannot_touch_more_than_all_of_the_ground():
    assert result(**FRAMES | {"spacing_m": 0.2})["contact_share"] == 1


def test_an_input_that_changes_nothing_is_named():
    assert warning_codes(answer(span_m=5, spacing_m=1)) == {"unused_input"}


@pytest.mark.parametrize(
    ("inputs", "faults"),
    [
        ({}, {"span_m": "required"}),
        ({"span_m": 4, "radius_m": 2}, {"radius_m": "inconsistent"}),
        ({"span_m": 4, "foot_width_m": 1}, {"poisson": "required"}),
        (FRAMES | {"spacing_m": None}, {"spacing_m": "required"}),
    ],
)
def test_refusals(inputs, faults):
    assert refusal(**inputs) == faults
