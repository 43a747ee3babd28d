"""The solver against closed forms, and the conditions that make a solution the only one."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.mechanics import (
    FIXED,
    PINNED,
    Frame,
    IllConditioned,
    Mechanism,
    Support,
    Unsettled,
    arch,
    contact,
    difference,
    ground_load,
    polyline,
    refine,
    ring,
    solve,
)
from rocknorms.mechanics.system import System

EA, EI = 9e6, 6e4


def feet(support):
    return {0: support, -1: support}


def bedded_ring(elements, bedding=2e5, hinges=()):
    axis = ring(3, elements, hinges)
    return solve(Frame(axis, EA, EI, bedding), ground_load(axis, 100, 25, 9))


def test_a_free_ring_under_two_pressures():
    axis = ring(2, 96)
    solution = solve(Frame(axis, EA, EI), ground_load(axis, 100, 40, floor=100))
    angle = np.arctan2(axis.x, axis.y)
    assert solution.moment == pytest.approx(60 * 2**2 / 4 * np.cos(2 * angle), abs=1e-6)
    assert solution.thrust == pytest.approx(
        2 * (40 * np.cos(angle) ** 2 + 100 * np.sin(angle) ** 2)
    )
    assert solution.shear == pytest.approx(-60 * np.sin(2 * angle), abs=1e-6)
    bending, shortening = 60 * 2**4 / (12 * EI), 70 * 2**2 / EA
    assert solution.displacement[0] == pytest.approx(-1j * (bending + shortening), rel=5e-3)


def test_a_ring_that_swells_shares_the_pressure_with_the_ground():
    axis = ring(2, 200)
    solution = solve(Frame(axis, EA, EI, 1e6), ground_load(axis, -100, -100, floor=-100))
    assert solution.pressure == pytest.approx(100 * 1e6 / (1e6 + EA / 2**2), rel=1e-3)


def test_a_ring_that_shrinks_leaves_the_ground():
    axis = ring(2, 48)
    solution = solve(Frame(axis, EA, EI, 1e6), ground_load(axis, 100, 100, floor=100))
    assert not solution.contact.any()
    assert solution.thrust == pytest.approx(200)


def test_a_two_hinged_semicircle():
    axis = arch(4, 0, 200)
    solution = solve(Frame(axis, 1e10, EI, supports=feet(PINNED)), ground_load(axis, 50))
    spread = 4 * 50 * 4 / (3 * math.pi)
    assert solution.support_forces[0] == pytest.approx([spread, 200, 0], rel=1e-4, abs=1e-6)
    assert solution.moment[100] == pytest.approx(50 * 4**2 / 2 - spread * 4, rel=1e-3)


def test_a_three_hinged_arch_is_determinate():
    axis = arch(4, 2, 40, hinges_deg=[0])
    solution = solve(Frame(axis, EA, EI, supports=feet(PINNED)), ground_load(axis, 50))
    spread = 50 * 8**2 / (8 * 6)
    assert solution.moment == pytest.approx(50 * (16 - axis.x**2) / 2 - spread * axis.y, abs=1e-6)


def test_a_portal_has_the_greater_force_of_each_side_at_its_corners():
    axis = polyline([(0, 0), (0, 3), (6, 3), (6, 0)], 240)
    solution = solve(Frame(axis, 1e10, EI, supports=feet(PINNED)), ground_load(axis, 10))
    knee, corner = 10 * 6**2 / (4 * (2 * 3 / 6 + 3)), axis.corners[0]
    assert solution.moment[corner] == pytest.approx(-knee, rel=1e-3)
    assert solution.thrust[corner] == pytest.approx(30)
    assert solution.least_thrust[corner] == pytest.approx(knee / 3, rel=1e-3)
    assert solution.shear[corner] == pytest.approx(30)


@pytest.mark.parametrize("turning", [0, 3e4, math.inf])
def test_a_beam_between_elastic_ends(turning):
    axis = polyline([(0, 0), (4, 0)], 100)
    supports = feet(Support(math.inf, 1e3, turning))
    solution = solve(Frame(axis, EA, EI, supports=supports), ground_load(axis, 12))
    fixity = 1 / (1 + 2 * EI / (4 * turning)) if turning else 0
    assert solution.moment[0] == pytest.approx(-fixity * 12 * 4**2 / 12, rel=1e-3, abs=1e-6)
    assert solution.displacement[0].imag == pytest.approx(-24 / 1e3)


def test_a_hinge_holds_its_moment():
    axis = polyline([(0, 0), (4, 0)], 8)
    solution = solve(Frame(axis, EA, EI, 0, feet(FIXED), {4: 5.0}), ground_load(axis, 10))
    assert solution.moment == pytest.approx(5 - 10 * (axis.x - 2) ** 2 / 2, abs=1e-9)


def test_a_long_beam_keeps_contact_over_a_length_of_pi_over_beta():
    """Weitsman's weightless beam on a foundation that takes no tension."""
    axis, beta = polyline([(10, 0), (-10, 0)], 1000), (1e5 / (4 * EI)) ** 0.25
    load = np.zeros(1000, dtype=complex)
    load[499:501] = -50j
    solution = solve(Frame(axis, EA, EI, 1e5), load)
    assert axis.node_lengths[solution.contact].sum() == pytest.approx(math.pi / beta, rel=0.01)
    assert solution.pressure.max() == pytest.approx(
        100 * beta / 2 / math.tanh(math.pi / 2), rel=1e-3
    )


def test_a_released_spring_engages_again(monkeypatch):
    tried, original = [], System.solve

    def spy(system, pressed, restraint):
        tried.append(pressed.copy())
        return original(system, pressed, restraint)

    monkeypatch.setattr(System, "solve", spy)
    bedded_ring(96, 4e6)
    assert (~np.array(tried[:-1]) & tried[-1]).any()


@pytest.mark.parametrize("bedding", [1e3, 2e5, 3e7])
@pytest.mark.parametrize("hinges", [(), (30, 90, 150)])
def test_refinement_converges_and_stops_within_one_percent(bedding, hinges):
    finest = bedded_ring(960, bedding, hinges)
    coarse, fine = (difference(bedded_ring(n, bedding, hinges), finest) for n in (24, 96))
    assert fine < coarse / 4
    refined, _ = refine(lambda n: bedded_ring(n, bedding, hinges))
    assert difference(refined, finest) < 0.01


def test_a_stiff_ring_in_very_soft_ground_presses_it_as_a_rigid_body():
    axis = ring(1, 400)
    solution = solve(Frame(axis, 1e9, 1e7, 10), ground_load(axis, 100))
    assert solution.pressure == pytest.approx(np.maximum(-axis.y, 0) * 400 / math.pi, abs=0.05)


@pytest.mark.parametrize(
    ("axis", "bedding", "supports", "loads"),
    [
        (ring(3, 48), 0, {}, {}),
        (ring(3, 48), 2e5, {}, {"vertical_right": 0}),
        (ring(3, 48, [10, 20]), 2e5, {}, {}),
        (ring(3, 48, [45, 135]), 0, {}, {"floor": 100}),
        (arch(3, 2, 48, hinges_deg=[45]), 0, feet(PINNED), {}),
        (polyline([(0, 0), (2, 0), (4, 0)], 8, hinges=[1]), 0, feet(PINNED), {}),
    ],
    ids=["falls", "spins", "caves in", "folds", "sways unloaded", "three hinges in line"],
)
def test_a_mechanism_gets_no_numbers(axis, bedding, supports, loads):
    with pytest.raises(Mechanism):
        solve(Frame(axis, EA, EI, bedding, supports), ground_load(axis, 100, **loads))


def test_contact_that_has_not_settled_gets_no_numbers(monkeypatch):
    monkeypatch.setattr(contact, "MAX_ITERATIONS", 2)
    with pytest.raises(Unsettled):
        bedded_ring(96)


def test_a_solution_spoilt_by_rounding_gets_no_numbers():
    axis = arch(0.5, 0, 1000)
    frame = Frame(axis, 1e3, 1e8, supports=feet(Support(math.inf, 1)))
    with pytest.raises(IllConditioned):
        solve(frame, ground_load(axis, 100))


def test_no_load_gives_no_force():
    axis = ring(3, 24, [30, 90, 150])
    solution = solve(Frame(axis, EA, EI, 2e5), ground_load(axis))
    assert not solution.moment.any()
    assert not solution.displacement.any()


def test_steps_cut_to_the_least_energy_reach_the_same_solution(monkeypatch):
    whole = bedded_ring(96, 3e7, (30, 90, 150))
    monkeypatch.setattr(contact, "_WHOLE_STEPS", 1)
    assert bedded_ring(96, 3e7, (30, 90, 150)).moment == pytest.approx(whole.moment, abs=1e-6)


@settings(max_examples=60)
@given(
    walls=st.none() | st.floats(0.5, 4),
    hinges=st.sampled_from([(), (0,), (40,)]),
    thickness=st.floats(0.05, 1),
    bedding=st.floats(3, 7.5).map(lambda power: 10**power),
    sides=st.tuples(st.floats(0, 60), st.floats(0, 60)),
)
def test_equilibrium_contact_and_scaling(walls, hinges, thickness, bedding, sides):
    axis = ring(3, 60, hinges) if walls is None else arch(3, walls, 60, hinges_deg=hinges)
    supports = {} if walls is None else feet(FIXED)
    frame = Frame(axis, 3e7 * thickness, 3e7 * thickness**3 / 12, bedding, supports)
    load = ground_load(axis, 100, sides[0], 5, horizontal_right=sides[1])
    solution = solve(frame, load)

    outward = (solution.displacement / axis.normals).real
    assert solution.pressure == pytest.approx(bedding * np.maximum(outward, 0), abs=1e-3)
    horizontal, vertical, couples = solution.support_forces.T
    held = horizontal + 1j * vertical - solution.reaction * axis.normals
    middles = axis.points[: axis.elements] + axis.chords / 2
    turning = (axis.points.conj() * held).imag.sum() + (middles.conj() * load).imag.sum()
    assert (held.sum() + load.sum(), turning + couples.sum()) == pytest.approx((0, 0), abs=1e-3)
    assert solution.moment[list(axis.hinges)] == pytest.approx(0)
    assert solve(frame, 3 * load).moment == pytest.approx(3 * solution.moment, abs=1e-4)
