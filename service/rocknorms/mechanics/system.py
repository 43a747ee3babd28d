"""The linear equations of a frame, for any chosen set of springs in contact.

A displacement is a strain-causing part, held at a few anchors, plus strainless modes. The
first has a banded matrix that is never singular; the second has a few unknowns, where a
mechanism shows exactly and soft ground is not lost in the rounding of a stiff frame.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rocknorms.mechanics.elements import Elements
from rocknorms.mechanics.model import Frame, IllConditioned
from rocknorms.mechanics.modes import anchors, strainless_modes
from rocknorms.mechanics.shapes import Floats

Contact = NDArray[np.bool_]

_ROWS, _COLUMNS = np.triu_indices(6)
_FREEDOMS = np.arange(3)
# A mode's stiffness, as a share of all the springs', below which nothing holds it.
_LOOSE = 1e-13


class Restraint(NamedTuple):
    """Mixes of modes, a column each: those that the springs hold, and those left loose."""

    held: Floats
    stiffness: Floats
    loose: Floats


class System:
    """Its arrays go by place in the band; `place` holds each node's."""

    def __init__(self, frame: Frame, elements: Elements, supports: Floats, loads: Floats) -> None:
        axis = frame.axis
        count = len(axis.points)
        self.place = node_at = np.arange(count)
        if axis.closed:
            # Numbering both sides in turn keeps a closed frame's band narrow.
            self.place = np.minimum(2 * node_at, 2 * (count - node_at) - 1)
            node_at = self.place.argsort()
        width = 9 if axis.closed else 6

        modes = strainless_modes(frame, supports)
        free = np.isfinite(supports)
        free[anchors(modes)] = False
        moving = elements.by_element(free)
        numbers = elements.by_element(3 * self.place[:, None] + _FREEDOMS)
        rows, columns = numbers.take(_ROWS, 1), numbers.take(_COLUMNS, 1)
        cells = np.minimum(rows, columns) * width + np.abs(rows - columns)
        terms = elements.matrices() * moving[:, :, None] * moving[:, None, :]
        values = terms.reshape(-1, 36).take(6 * _ROWS + _COLUMNS, 1)
        band = np.bincount(cells.ravel(), values.ravel(), 3 * count * width)
        band[::width] += np.where(free, supports, 1.0).take(node_at, 0).ravel()
        self._band = band.reshape(count, 3, width)

        normals = np.zeros((count, 3))
        normals[:, 0], normals[:, 1] = axis.normals.real, axis.normals.imag
        normals, free, loads = (x.take(node_at, 0) for x in (normals, free, loads))
        self.modes = modes.take(node_at, 1)
        self.springs: Floats = (frame.bedding * axis.node_lengths).take(node_at)
        self.mode_loads = self.modes.reshape(len(modes), 3 * count) @ loads.ravel()
        self.mode_presses = np.einsum("mnf,nf->mn", self.modes, normals)
        self._normals = normals * free
        self._loads = loads * free
        self._least_stiffness = _LOOSE * self.springs.sum() / count
        self._spring_band = np.zeros_like(self._band)
        self._spring_band[:, :2, 0] = self._normals[:, :2] ** 2
        self._spring_band[:, 0, 1] = self._normals[:, 0] * self._normals[:, 1]
        self._coupling = self.mode_presses[:, :, None] * self._normals

    def restraint(self, contact: Contact) -> Restraint:
        from scipy.linalg import lapack

        presses = self.mode_presses
        if not len(presses):
            return Restraint(np.empty((0, 0)), np.empty(0), np.empty((0, 0)))
        stiffness, mixes, _ = lapack.dsyev((presses * (self.springs * contact)) @ presses.T)
        loose = stiffness.searchsorted(self._least_stiffness, "right")
        return Restraint(mixes[:, loose:], stiffness[loose:], mixes[:, :loose])

    def solve(self, contact: Contact, restraint: Restraint) -> tuple[Floats, Floats]:
        """The strain-causing part and the size of each mode; loose modes are left at zero."""
        from scipy.linalg import lapack

        springs = (self.springs * contact)[:, None]
        band = self._spring_band * springs[:, None] + self._band
        factor, failed = lapack.dpbtrf(band.reshape(-1, band.shape[2]).T, lower=1, overwrite_ab=1)
        if failed:
            raise IllConditioned
        sides = np.concatenate((self._coupling * springs, self._loads[None]))
        reduced = lapack.dtbtrs(factor, sides.reshape(len(sides), -1).T, "L", overwrite_b=1)[0]
        rest, sizes = reduced[:, -1], np.zeros(len(self.modes))
        if len(restraint.stiffness):
            coupling = reduced[:, :-1] @ restraint.held
            condensed = np.diag(restraint.stiffness) - coupling.T @ coupling
            unbalanced = self.mode_loads @ restraint.held - rest @ coupling
            _, held_sizes, failed = lapack.dposv(condensed, unbalanced)
            if failed:
                raise IllConditioned
            rest, sizes = rest - coupling @ held_sizes, restraint.held @ held_sizes
        return lapack.dtbtrs(factor, rest, "L", "T")[0].reshape(-1, 3), sizes

    def along_modes(self, strained: Floats, sizes: Floats) -> Floats:
        """How much of each mode the whole displacement contains."""
        return self.modes.reshape(len(sizes), strained.size) @ strained.ravel() + sizes

    def presses(self, strained: Floats, sizes: Floats) -> Floats:
        """How far each node moves into the ground."""
        return np.vecdot(strained, self._normals) + sizes @ self.mode_presses
