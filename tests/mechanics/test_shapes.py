import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.mechanics import arch, ground_load, polyline, ring


@given(st.integers(12, 200), st.sets(st.integers(0, 180), max_size=5))
def test_a_ring_has_its_hinges_where_asked_and_an_even_count(elements, hinges):
    axis = ring(2, elements, hinges)
    assert axis.elements == elements + elements % 2
    assert np.abs(axis.points) == pytest.approx(2)
    angles = np.degrees(np.arctan2(axis.x, axis.y))[list(axis.hinges)]
    assert set(np.abs(angles).round(6)) == hinges
    assert len(angles) == 2 * len(hinges) - len(hinges & {0, 180})


@pytest.mark.parametrize("closed", [False, True])
@pytest.mark.parametrize("angle", [50, 90, 120])
def test_an_arch_has_its_span_height_and_length(angle, closed):
    axis = arch(3, 2, 400, half_angle_deg=angle, closed=closed)
    half_span, rise = 3 * math.sin(math.radians(angle)), 3 * (1 - math.cos(math.radians(angle)))
    assert (axis.points[0], axis.y.max()) == pytest.approx((-half_span, 2 + rise))
    length = 6 * math.radians(angle) + 4 + 2 * half_span * closed
    assert axis.lengths.sum() == pytest.approx(length, rel=1e-4)
    assert len(axis.corners) == 2 * (angle != 90) + 2 * closed
    assert ((axis.points - 2j) / axis.normals).real.min() > 0


def test_a_polyline_keeps_its_points_and_bisects_its_corners():
    axis = polyline([(0, 0), (0, 1), (0, 2), (4, 2)], 12, hinges=[1])
    assert axis.lengths == pytest.approx(0.5)
    assert (axis.hinges, axis.corners) == ((2,), (4,))
    assert axis.normals[[0, 4, -1]] == pytest.approx([-1, (-1 + 1j) / math.sqrt(2), 1j])


def test_loads_add_up_to_pressure_times_projection():
    axis = ring(2, 30, [17])
    load = ground_load(axis, 100, 30, vertical_right=60, horizontal_right=10, floor=5)
    assert load.sum() == pytest.approx((30 - 10) * 4 - 1j * (80 - 5) * 4)
