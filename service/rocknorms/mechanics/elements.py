"""Straight Euler-Bernoulli elements. A node has three freedoms: x, y and its turn."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from rocknorms.mechanics.model import Frame
from rocknorms.mechanics.shapes import Floats

# Stretch and the two end turns against the chord, from the six freedoms of an element:
# the terms that go with cos, sin, cos/L, sin/L and 1.
_STRAIN = np.zeros((5, 3, 6))
_STRAIN[0, 0, [0, 3]] = _STRAIN[1, 0, [1, 4]] = -1, 1
_STRAIN[2, 1:, 1], _STRAIN[2, 1:, 4] = 1, -1
_STRAIN[3, 1:, 0], _STRAIN[3, 1:, 3] = -1, 1
_STRAIN[4, [1, 2], [2, 5]] = 1

_RIGID_ENDS = np.array([[0.0, 0, 0], [0, 4, 2], [0, 2, 4]])
_HINGED_START = np.array([[0.0, 0, 0], [0, 0, 0], [0, 0, 3]])
_CARRY_OVER = np.array([0, 1, 0.5])


class Elements:
    """An element's forces are its tension and the anticlockwise couples on its two ends.

    A hinge releases the start of the element after it.
    """

    def __init__(self, frame: Frame) -> None:
        self.axis = axis = frame.axis
        terms = np.ones((axis.elements, 5))
        along = axis.chords / axis.lengths
        terms[:, :2] = along.view(float).reshape(-1, 2)
        terms[:, 2:4] = terms[:, :2] / axis.lengths[:, None]
        self.strain = (terms @ _STRAIN.reshape(5, -1)).reshape(-1, 3, 6)

        bending = (frame.bending_stiffness / axis.lengths)[:, None, None]
        rigidity = bending * _RIGID_ENDS
        if hinges := frame.hinges:
            rigidity[hinges] = bending[hinges] * _HINGED_START
        rigidity[:, 0, 0] = frame.axial_stiffness / axis.lengths
        self._response = rigidity @ self.strain

        self.locked_in = np.zeros((axis.elements, 3))
        for node, moment in frame.hinge_moments.items():
            self.locked_in[node] = -moment * _CARRY_OVER

    def matrices(self) -> Floats:
        return self.strain.transpose(0, 2, 1) @ self._response

    def by_element(self, by_node: NDArray[Any]) -> NDArray[Any]:
        """The six values at each element's freedoms."""
        return np.concatenate((by_node[: self.axis.elements], self.axis.at_ends(by_node)), axis=1)

    def forces(self, displacements: Floats) -> Floats:
        return self.locked_in + (self._response @ self.by_element(displacements)[..., None])[..., 0]

    def resistance(self, forces: Floats) -> Floats:
        """The loads at each node that these forces of the elements balance."""
        ends = (forces[:, None, :] @ self.strain)[:, 0]
        return self.axis.gather(ends[:, :3], ends[:, 3:])
