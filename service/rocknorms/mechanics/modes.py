"""The ways in which a frame could move without strain, were there no ground around it."""

import numpy as np

from rocknorms.mechanics.model import Frame
from rocknorms.mechanics.shapes import Floats

_RANK_TOLERANCE = 1e-9


def strainless_modes(frame: Frame, supports: Floats) -> Floats:
    """Orthonormal rigid-body motions and linkages, by mode, node and freedom."""
    from scipy.linalg import lapack

    axis, hinges = frame.axis, frame.hinges
    count = len(axis.points)
    # A closed frame is cut open at its first node, which comes again as the last.
    points = np.concatenate((axis.points, axis.points[: axis.closed]))
    modes = np.zeros((3 + len(hinges), len(points), 3))
    modes[0, :, 0] = modes[1, :, 1] = 1
    for mode, first, pivot in zip(
        modes[2:], (0, *(h + 1 for h in hinges)), (0, *hinges), strict=True
    ):
        swing = 1j * (points[first:] - points[pivot])
        mode[first:, 0], mode[first:, 1], mode[first:, 2] = swing.real, swing.imag, 1

    gap = [modes[:, -1] - modes[:, 0]] if axis.closed and hinges else []
    held = [modes[:, :count][:, supports > 0]] if frame.supports else []
    flat = modes[:, :count].reshape(len(modes), -1)
    if gap or held:
        mixes, sizes, _ = np.linalg.svd(np.concatenate(gap + held, axis=1))
        flat = mixes[:, np.count_nonzero(sizes > _RANK_TOLERANCE) :].T @ flat
    if len(flat):
        flat = lapack.dorgqr(*lapack.dgeqrf(flat.T)[:2])[0].T
    return flat.reshape(-1, count, 3)


def anchors(modes: Floats) -> tuple[list[int], list[int]]:
    """As many nodes and directions as there are modes, which if held would stop them all."""
    from scipy.linalg import lapack

    if not len(modes):
        return [], []
    pivots = lapack.dgeqp3(modes[:, :, :2].reshape(len(modes), -1))[1][: len(modes)].tolist()
    return [(p - 1) // 2 for p in pivots], [(p - 1) % 2 for p in pivots]
