"""Finds which springs are pressed, by Newton's method on the frame's convex energy.

Every spring is judged afresh at every step, so one that was released can engage again.
"""

from typing import NamedTuple

import numpy as np

from rocknorms.mechanics.budget import charge_step
from rocknorms.mechanics.model import Mechanism, Unsettled
from rocknorms.mechanics.shapes import Floats
from rocknorms.mechanics.system import System

MAX_ITERATIONS = 300
# Whole steps nearly always settle by then, but can cycle; steps cut to the least energy cannot.
_WHOLE_STEPS = 10
# A force below this share of the load counts as none.
_NEGLIGIBLE = 1e-9
_NO_TURN = 1e-6


class Settled(NamedTuple):
    """In the order of the system's places."""

    strained: Floats
    sizes: Floats
    reactions: Floats
    iterations: int


class _State(NamedTuple):
    """`assumed` are the spring forces that would hold the frame in this position."""

    presses: Floats
    assumed: Floats
    along_modes: Floats


def settle(system: System, total_load: float) -> Settled:
    springs, negligible = system.springs, _NEGLIGIBLE * total_load
    contact = springs > 0
    state = _State(np.zeros(len(springs)), np.zeros(len(springs)), np.zeros(len(system.modes)))
    for iteration in range(1, MAX_ITERATIONS + 1):
        charge_step(len(springs))
        restraint = system.restraint(contact)
        loose = restraint.loose
        drive = system.mode_loads @ loose
        if drive @ drive * len(springs) > negligible**2:
            if iteration == 1:
                raise Mechanism
            state = _slide(system, state, loose @ drive)
        else:
            strained, sizes = system.solve(contact, restraint)
            # A loose mode that carries no load stays where it was.
            along = system.along_modes(strained, sizes)
            drift = loose @ ((along - state.along_modes) @ loose)
            sizes -= drift
            presses = system.presses(strained, sizes)
            forces = springs * presses
            wrong = forces[(forces > 0) != contact]
            if wrong @ wrong <= negligible**2:
                pressed = forces > negligible if total_load else springs > 0
                _refuse_linkages(system, system.restraint(pressed).loose)
                return Settled(strained, sizes, np.where(forces > negligible, forces, 0), iteration)
            target = _State(presses, forces * contact, along - drift)
            state = target if iteration <= _WHOLE_STEPS else _approach(springs, state, target)
        contact = state.presses > 0
    raise Unsettled


def _refuse_linkages(system: System, loose: Floats) -> None:
    """An unloaded motion of the whole is harmless. One that turns a hinge is a mechanism."""
    turns = loose.T @ system.modes[:, :, 2]
    if np.count_nonzero(np.abs(turns - turns[:, :1]) > _NO_TURN):
        raise Mechanism


def _slide(system: System, state: _State, mix: Floats) -> _State:
    """Follow a loaded mode that nothing holds, until the ground stops it."""
    mix = mix / np.linalg.norm(mix)
    presses = mix @ system.mode_presses
    presses[(state.presses > 0) & (system.springs > 0) | (np.abs(presses) < _NEGLIGIBLE)] = 0
    if not np.count_nonzero(system.springs * presses > 0):
        raise Mechanism
    step = _State(presses, np.zeros(len(presses)), mix)
    return _advance(state, step, _least_energy(system.springs, state, step))


def _approach(springs: Floats, state: _State, target: _State) -> _State:
    step = _State(*(new - old for new, old in zip(target, state, strict=True)))
    return _advance(state, step, min(_least_energy(springs, state, step), 1.0))


def _advance(state: _State, step: _State, share: float) -> _State:
    return _State(*(old + share * change for old, change in zip(state, step, strict=True)))


def _least_energy(springs: Floats, state: _State, step: _State) -> float:
    """The share of a step at which the energy's slope, rising and piecewise linear, is zero."""
    now, change = state.presses, step.presses
    pressed = now > 0
    crossing = np.flatnonzero(np.where(pressed, change < 0, change > 0))
    shares = -now[crossing] / change[crossing]
    order = shares.argsort()
    crossing, shares = crossing[order], shares[order]
    gained = (springs * np.abs(change))[crossing]
    # On each piece the slope is `start` + `rate` × share.
    start = np.append(change @ (springs * now * pressed - state.assumed), gained * now[crossing])
    rate = np.append(
        change @ (springs * change * pressed - step.assumed), gained * change[crossing]
    )
    start, rate = start.cumsum(), rate.cumsum()
    piece = np.append(start[:-1] + rate[:-1] * shares >= 0, True).argmax()
    return max(float(-start[piece] / rate[piece]), 0.0) if rate[piece] > 0 else 1.0
