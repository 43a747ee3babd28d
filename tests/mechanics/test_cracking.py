import math

import numpy as np
import pytest

from rocknorms.mechanics import PINNED, Frame, Support, arch, cracking, ground_load, polyline, ring
from rocknorms.mechanics.cracking import PlainSection, hinge_by_hinge

SECTION = PlainSection(thickness=0.4, cracking_stress=2000, crushing_stress=8500)
EA, EI, W = 6.7e6, 9e4, 0.4**2 / 6
ROLLER = Support(0, math.inf)


def events_of(frame, constant, growing):
    return list(hinge_by_hinge(frame, constant, growing, SECTION))


def test_a_beam_with_no_thrust_falls_at_its_first_crack():
    axis = polyline([(0, 0), (4, 0)], 20)
    frame = Frame(axis, EA, EI, supports={0: PINNED, -1: ROLLER})
    first, last = events_of(frame, ground_load(axis, weight=10), ground_load(axis, 1))
    assert (first.cause, first.nodes, last.cause) == ("hinge", [10], "mechanism")
    assert last.load == first.load == pytest.approx(8 * 2000 * W / 4**2 - 10, rel=1e-5)


def test_a_ring_under_even_pressure_is_crushed():
    axis = ring(2, 48)
    (end,) = events_of(Frame(axis, EA, EI), ground_load(axis), ground_load(axis, 1, 1, floor=1))
    assert (end.cause, end.load) == ("crushing", pytest.approx(8500 * 0.4 / 2, rel=1e-5))


def test_a_prestressed_beam_goes_from_the_elastic_load_to_the_plastic_one():
    """Two spans of 4 m under a thrust of 1000 kN, which holds the whole cracking moment."""
    axis = polyline([(0, 0), (8, 0)], 200)
    frame = Frame(axis, EA, EI, supports={0: PINNED, 100: ROLLER, -1: ROLLER})
    thrust = np.zeros(200, dtype=complex)
    thrust[-1] = -2000
    thrust[-2] = 1000
    events = events_of(frame, thrust, ground_load(axis, 1))
    moment = (2000 + 1000 / 0.4) * W
    assert [event.cause for event in events] == ["hinge", "hinge", "mechanism"]
    assert events[0].load == pytest.approx(8 * moment / 4**2, rel=1e-3)
    assert events[-1].load == pytest.approx((6 + 4 * math.sqrt(2)) * moment / 4**2, rel=1e-3)


def bedded_arch(bedding):
    axis = arch(2.8, 2.9, 96)
    frame = Frame(axis, EA, EI, bedding, {0: PINNED, -1: PINNED})
    return events_of(frame, ground_load(axis, weight=15), ground_load(axis, 1, 0.19))


@pytest.mark.parametrize("bedding", [3e4, 3e5, 3e6])
def test_the_last_state_is_within_the_strength_of_every_section(bedding):
    events = bedded_arch(bedding)
    assert [e.load for e in events] == sorted(e.load for e in events)
    last = events[-1]
    M, N, hinged = np.abs(last.state.moment), last.state.thrust, last.frame.hinges
    assert hinged
    assert np.all(M[hinged] <= N[hinged] * (0.2 - N[hinged] / (2 * 8500)) * (1 + 1e-9))
    M, N = np.delete(M, hinged), np.delete(N, hinged)
    assert (M / W - N / 0.4).max() <= 2000
    assert (M / W + N / 0.4).max() <= 8500


def test_the_number_of_hinges_is_bounded(monkeypatch):
    monkeypatch.setattr(cracking, "MAX_HINGES", 1)
    assert [event.cause for event in bedded_arch(3e4)] == ["hinge", "hinge-limit"]
