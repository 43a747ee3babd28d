import numpy as np
import pytest

from rocknorms.calc.roots import find_root


def cube_roots(values):
    values = np.array(values, dtype=float)
    return find_root(lambda x: x * x * x - values, np.zeros(len(values)), np.full(len(values), 1e3))


def test_roots_of_any_size_are_found_to_the_last_bits():
    values = 10.0 ** np.arange(-290, 9)
    assert cube_roots(values) == pytest.approx(np.cbrt(values), rel=2e-15, abs=0)


def test_a_row_does_not_depend_on_the_others():
    values = [2, 1e-200, 0, 5e8, -1, 27]
    np.testing.assert_array_equal(cube_roots(values), [cube_roots([x])[0] for x in values])


def test_a_root_on_an_end_is_that_end():
    assert cube_roots([0, 1e9]).tolist() == [0, 1e3]


def test_no_bracket_gives_nan():
    assert np.isnan(cube_roots([-1, 2e9, np.nan])).all()


def test_nan_inside_the_bracket_gives_nan():
    def holed(x):
        return np.where(abs(x - 0.5) < 0.2, np.nan, x - 0.4)

    assert np.isnan(find_root(holed, np.zeros(1), np.ones(1)))


@pytest.mark.parametrize(
    "function", [lambda x: 1 / x - 4, lambda x: np.sign(x - 0.25), lambda x: (x - 0.25) ** 9]
)
def test_poles_steps_and_flat_roots(function):
    assert find_root(function, np.zeros(1), np.full(1, 0.9)) == pytest.approx(0.25, rel=2e-15)


def test_a_smooth_function_takes_few_calls():
    calls = []
    find_root(lambda x: calls.append(x) or np.cos(x) - x, np.zeros(1), np.ones(1))
    assert len(calls) <= 10
