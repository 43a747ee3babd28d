import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.calling import answer, refusal, result, warning_codes

MEASURED = "shaft-instruction/measured-loads"


@given(st.lists(st.integers(1, 2000), min_size=2, max_size=30))
def test_the_peak_is_three_standard_deviations_above_the_mean(readings):
    mean, deviation = statistics.mean(readings), statistics.stdev(readings)
    assert result(MEASURED, readings_kpa=readings) == pytest.approx(
        {
            "count": len(readings),
            "mean_load_kpa": mean,
            "unevenness": deviation / mean,
            "max_load_kpa": mean + 3 * deviation,
        }
    )


def test_a_reading_above_the_peak_is_pointed_out():
    assert warning_codes(answer(MEASURED, readings_kpa=[50] * 30 + [900])) == {"reading_above_peak"}


@pytest.mark.parametrize(
    ("readings", "errors"),
    [
        ([50], {"readings_kpa": "invalid_length"}),
        ([0, 0], {"readings_kpa": "out_of_scope"}),
        ([5, -1, None], {"readings_kpa[1]": "out_of_range", "readings_kpa[2]": "required"}),
    ],
)
def test_readings_that_give_no_statistics_are_refused(readings, errors):
    assert refusal(MEASURED, readings_kpa=readings) == errors
