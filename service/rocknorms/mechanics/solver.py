"""Solves a frame, and proves the answer by the equilibrium of every node."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rocknorms.mechanics.contact import settle
from rocknorms.mechanics.elements import Elements
from rocknorms.mechanics.model import Frame, IllConditioned
from rocknorms.mechanics.shapes import Axis, Floats, Vectors
from rocknorms.mechanics.system import System

MAX_RESIDUAL = 1e-4


@dataclass(frozen=True, eq=False)
class Solution:
    """Values by node, in kN and metres.

    `moment` is positive with the inner face in tension, `thrust` in compression, and
    `shear` is the moment's rate of change clockwise. At a corner, thrust and shear are
    each the greater of the two sides, and `least_thrust` is the lesser thrust.
    `element_thrust` goes by element. `reaction` is the force in the node's spring, and
    `support_forces` are the x and y forces and anticlockwise couple that a support puts
    on the frame. `residual` is the sum of all unbalanced forces over the sum of the loads.
    """

    axis: Axis
    moment: Floats
    thrust: Floats
    least_thrust: Floats
    shear: Floats
    element_thrust: Floats
    displacement: Vectors
    reaction: Floats
    support_forces: Floats
    residual: float
    iterations: int

    @property
    def contact(self) -> NDArray[np.bool_]:
        return self.reaction > 0

    @property
    def pressure(self) -> Floats:
        """The ground's reaction per metre of axis."""
        return self.reaction / self.axis.node_lengths


def solve(frame: Frame, load: Vectors, at_nodes: Vectors | None = None) -> Solution:
    """`load` is the force on each element, which its two nodes share. Raises `NoSolution`.

    `at_nodes` adds a point force at each node.
    """
    axis, elements = frame.axis, Elements(frame)
    supports = np.zeros((len(axis.points), 3))
    for node, support in frame.supports.items():
        supports[node] = support
    half = load / 2
    applied, size = axis.gather(half, half), float(np.abs(load).sum())
    if at_nodes is not None:
        applied, size = applied + at_nodes, size + float(np.abs(at_nodes).sum())
    loads = _freedoms(applied)
    driving = loads - elements.resistance(elements.locked_in) if frame.hinge_moments else loads
    arm = float(axis.lengths.sum())
    total_load = size + sum(map(abs, frame.hinge_moments.values())) / arm

    system = System(frame, elements, supports, driving)
    settled = settle(system, total_load)
    strained, reaction = (
        settled.strained.take(system.place, 0),
        settled.reactions.take(system.place),
    )
    moved = strained + (system.modes.T @ settled.sizes).T.take(system.place, 0)

    forces = elements.forces(strained)
    unbalanced = elements.resistance(forces) - loads + _freedoms(reaction * axis.normals)
    rigid = np.isinf(supports)
    support_forces = np.where(rigid, unbalanced, -np.where(rigid, 0, supports) * strained)
    left_over = np.abs(unbalanced - support_forces).sum(axis=0) @ (1, 1, 1 / arm)
    residual = float(left_over / total_load if total_load else left_over)
    if not residual <= MAX_RESIDUAL:
        raise IllConditioned

    moment = -forces[:, 1] if axis.closed else np.append(-forces[:, 1], forces[-1, 2])
    before, after = _section_forces(axis, forces, half, reaction)
    return Solution(
        axis,
        moment=moment,
        thrust=np.maximum(before.real, after.real),
        least_thrust=np.minimum(before.real, after.real),
        shear=np.where(np.abs(before.imag) > np.abs(after.imag), before.imag, after.imag),
        element_thrust=-forces[:, 0],
        displacement=moved[:, 0] + 1j * moved[:, 1],
        reaction=reaction,
        support_forces=support_forces,
        residual=residual,
        iterations=settled.iterations,
    )


def _freedoms(forces: Vectors) -> Floats:
    by_freedom = np.zeros((len(forces), 3))
    by_freedom[:, 0], by_freedom[:, 1] = forces.real, forces.imag
    return by_freedom


def _section_forces(
    axis: Axis, forces: Floats, half_load: Vectors, reaction: Floats
) -> tuple[Vectors, Vectors]:
    """Thrust + i·shear just before and just after each node, on the true axis.

    An element's forces hold at its middle. Its share of the load and of the ground's
    reaction carries them to its ends.
    """
    along = axis.chords / axis.lengths
    middle = along * (1j * (forces[:, 1] + forces[:, 2]) / axis.lengths - forces[:, 0])
    ground = -reaction / axis.node_lengths * axis.normals
    at_start = middle - half_load - ground[: axis.elements] * axis.lengths / 2
    at_end = middle + half_load + axis.at_ends(ground) * axis.lengths / 2
    before = np.concatenate((at_end[-1:], at_end[:-1]) if axis.closed else (at_start[:1], at_end))
    after = at_start if axis.closed else np.append(at_start, at_end[-1])
    way_in = -1j * axis.normals
    way_out = way_in.copy()
    if corners := list(axis.corners):
        way_in[corners], way_out[corners] = along[np.subtract(corners, 1)], along[corners]
    return before / way_in, after / way_out
