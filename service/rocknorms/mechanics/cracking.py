"""Follows a frame of plain concrete hinge by hinge, as one part of its load grows.

A hinge forms where the elastic tension reaches the cracking stress. It then holds its
moment, but never more than its thrust can hold with no tension. Every state on the way is
in equilibrium and within the strength of every section.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from rocknorms.mechanics.model import Frame, NoSolution
from rocknorms.mechanics.shapes import Floats, Vectors
from rocknorms.mechanics.solver import Solution, solve

MAX_HINGES = 24
_PRECISION = 1e-6
_SEARCH_STEPS = 80
_RELAXATIONS = 30
# A hinge is set just inside its limit, so that lowering its moment ends in a few rounds.
_INSIDE = 0.99
_CRACK, _CRUSH = 0, 1

Cause = Literal["hinge", "mechanism", "crushing", "hinge-limit"]


@dataclass(frozen=True)
class PlainSection:
    """A rectangle 1 m wide. Stresses are in kPa."""

    thickness: float
    cracking_stress: float
    crushing_stress: float

    def cracking_moment(self, thrust: Floats) -> Floats:
        return (self.cracking_stress * self.thickness + thrust) * self.thickness / 6

    def cracked_moment(self, thrust: Floats) -> Floats:
        """What the thrust holds from a block of crushing stress at one face."""
        return np.maximum(thrust * (self.thickness - thrust / self.crushing_stress) / 2, 0)

    def utilisations(self, state: Solution, hinges: list[int]) -> Floats:
        """In cracking and in crushing, by node."""
        h = self.thickness
        bending = 6 * np.abs(state.moment) / h**2
        cracking = (bending - state.least_thrust / h) / self.cracking_stress
        crushing = (bending + state.thrust / h) / self.crushing_stress
        block = state.thrust[hinges] / self.crushing_stress
        eccentricity = np.abs(state.moment[hinges]) / state.least_thrust[hinges]
        cracking[hinges], crushing[hinges] = 0, (block + 2 * eccentricity) / h
        return np.array([cracking, crushing])


class Event(NamedTuple):
    """What happens at `load`, the factor on the growing part; `state` is that just before.

    `nodes` are the hinges that form, or the sections that crush. `frame` has all the
    hinges that held up to this load.
    """

    load: float
    cause: Cause
    nodes: list[int]
    frame: Frame
    state: Solution


class _Trial(NamedTuple):
    load: float
    state: Solution
    utilisations: Floats


def hinge_by_hinge(
    frame: Frame, constant: Vectors, growing: Vectors, section: PlainSection
) -> Iterator[Event]:
    """Each hinge in turn, and last the end. The feet must carry no moment."""

    def attempt(load: float) -> _Trial:
        state = solve(frame, constant + load * growing)
        if np.count_nonzero(state.least_thrust[frame.hinges] <= 0):
            raise NoSolution
        return _Trial(load, state, section.utilisations(state, frame.hinges))

    trial = attempt(0)
    while True:
        trial = _next_limit(attempt, trial)
        cause, nodes = _reached(trial.utilisations)
        if cause == "hinge" and len(frame.hinges) + len(nodes) > MAX_HINGES:
            cause = "hinge-limit"
        event = Event(trial.load, cause, nodes, frame, trial.state)
        yield event
        if cause != "hinge":
            return
        thrust, moment = trial.state.least_thrust[nodes], trial.state.moment[nodes]
        held = np.copysign(np.maximum(section.cracking_moment(thrust), 0), moment)
        frame = _holding(frame, nodes, held)
        try:
            frame = _relax(frame, constant + trial.load * growing, section)
            trial = attempt(trial.load)
        except NoSolution:
            yield event._replace(cause="mechanism", nodes=[])
            return


def _holding(frame: Frame, nodes: list[int], moments: Floats) -> Frame:
    added = dict(zip(nodes, moments.tolist(), strict=True))
    return replace(frame, hinge_moments={**frame.hinge_moments, **added})


def _relax(frame: Frame, load: Vectors, section: PlainSection) -> Frame:
    """Lower each hinge's moment to what its thrust can hold."""
    nodes = list(frame.hinge_moments)
    for _ in range(_RELAXATIONS):
        held = np.array([frame.hinge_moments[node] for node in nodes])
        most = section.cracked_moment(solve(frame, load).least_thrust[nodes])
        if np.all(np.abs(held) <= most):
            return frame
        frame = _holding(frame, nodes, np.clip(held, -_INSIDE * most, _INSIDE * most))
    raise NoSolution


def _reached(utilisations: Floats) -> tuple[Cause, list[int]]:
    causes: tuple[tuple[int, Cause], ...] = ((_CRACK, "hinge"), (_CRUSH, "crushing"))
    for row, cause in causes:
        if (worst := utilisations[row].max()) >= 1 - 10 * _PRECISION:
            return cause, np.flatnonzero(utilisations[row] >= worst * (1 - _PRECISION)).tolist()
    return "mechanism", []


def _next_limit(attempt: Callable[[float], _Trial], low: _Trial) -> _Trial:
    """The greatest load above `low` that the frame bears with its present hinges."""
    high: _Trial | None = None
    ceiling = np.inf
    for step in range(_SEARCH_STEPS):
        if low.utilisations.max() >= 1 - _PRECISION or ceiling - low.load < _PRECISION * low.load:
            break
        if ceiling == np.inf:
            load = max(2 * low.load, 1.0)
        elif high is None or step % 4 == 3:
            load = (low.load + ceiling) / 2
        else:
            # Each utilisation is linear in the load for as long as the contact stays the same.
            over = high.utilisations > 1
            start, end = low.utilisations[over], high.utilisations[over]
            share = ((1 - _PRECISION / 2 - start) / (end - start)).min()
            load = low.load + float(share) * (ceiling - low.load)
        try:
            trial = attempt(load)
        except NoSolution:
            high, ceiling = None, load
            continue
        if trial.utilisations.max() > 1:
            high, ceiling = trial, load
        else:
            low = trial
    return low
