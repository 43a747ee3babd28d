"""The axis of a frame, cut into straight elements.

Nodes run clockwise, x to the right and y up, so the ground lies to the left of the way.
Points and directions in the plane are complex numbers, x + iy.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Vectors = NDArray[np.complex128]

MAX_ELEMENTS = 1000
_STRAIGHT = 1e-9


@dataclass(frozen=True, eq=False)
class Axis:
    """Element i joins node i to the next. `normals` are unit vectors into the ground.

    `hinges` and `corners` are node numbers. At a corner the true axis has a kink; at any
    other node it is smooth, and the elements only approximate it.
    """

    points: Vectors
    normals: Vectors
    closed: bool
    hinges: tuple[int, ...] = ()
    corners: tuple[int, ...] = ()

    @property
    def x(self) -> Floats:
        return self.points.real

    @property
    def y(self) -> Floats:
        return self.points.imag

    @property
    def elements(self) -> int:
        return len(self.points) - (not self.closed)

    @cached_property
    def chords(self) -> Vectors:
        """Each element, from its start to its end."""
        return self.at_ends(self.points) - self.points[: self.elements]

    @cached_property
    def lengths(self) -> Floats:
        return np.abs(self.chords)

    @cached_property
    def node_lengths(self) -> Floats:
        """The length of axis that each node stands for."""
        half = self.lengths / 2
        return self.gather(half, half)

    def at_ends(self, by_node: NDArray[Any]) -> NDArray[Any]:
        """The value at each element's end node."""
        return np.concatenate((by_node[1:], by_node[: self.closed]))

    def gather(self, at_starts: NDArray[Any], at_ends: NDArray[Any]) -> NDArray[Any]:
        """For each node, the sum of what the elements that meet there bring to it."""
        if self.closed:
            return at_starts + np.concatenate((at_ends[-1:], at_ends[:-1]))
        return np.concatenate((at_starts[:1], at_starts[1:] + at_ends[:-1], at_ends[-1:]))


def ring(radius: float, elements: int, hinges_deg: Iterable[float] = ()) -> Axis:
    """A circle about the origin, starting at the crown. Hinges are mirrored about the crown."""
    hinges = set(hinges_deg)
    angles, node_at = _arc(180, hinges, _half(elements))
    count = 2 * (len(angles) - 1)
    right = _radial(angles)
    normals = np.concatenate((right, -right[-2:0:-1].conj()))
    nodes = {side * node_at[angle] % count for angle in hinges for side in (1, -1)}
    return Axis(radius * normals, normals, True, tuple(sorted(nodes)))


def arch(
    radius: float,
    wall_height: float,
    elements: int,
    *,
    half_angle_deg: float = 90,
    hinges_deg: Iterable[float] = (),
    closed: bool = False,
) -> Axis:
    """A circular arch on vertical walls, from the left foot; the feet stand at y = 0.

    A closed one has a flat invert. Hinges are mirrored about the crown.
    """
    hinges = set(hinges_deg)
    half_span = radius * math.sin(math.radians(half_angle_deg))
    lengths = (radius * math.radians(half_angle_deg), wall_height, half_span * closed)
    least = len(hinges | {0, half_angle_deg}) - 1
    on_arc, on_wall, on_invert = _apportion(lengths, _half(elements), (least, 1, 1))
    angles, node_at = _arc(half_angle_deg, hinges, on_arc)
    radial = _radial(angles)
    arc = radius * radial + 1j * (wall_height - radius * radial[-1].imag)
    foot = complex(half_span, 0)
    right = np.concatenate(
        (arc, np.linspace(arc[-1], foot, on_wall + 1)[1:], np.linspace(foot, 0, on_invert + 1)[1:])
    )
    normals = np.concatenate((radial, np.ones(on_wall), np.full(on_invert, -1j)))

    springing, crown = len(arc) - 1, len(arc) - 1 + on_wall
    kinks = {springing: 1} if on_wall and half_angle_deg != 90 else {}
    for node, onward in (kinks | ({crown: -1j} if closed else {})).items():
        normals[node] = _unit(normals[node] + onward)
    corners = [*kinks, *[crown] * closed]

    def whole(half: NDArray[Any]) -> Vectors:
        left = -half.conj()
        return np.concatenate((left[crown:0:-1], half, left[-2:crown:-1]))

    def mirrored(nodes: Iterable[int]) -> tuple[int, ...]:
        return tuple(sorted({crown + side * node for node in nodes for side in (1, -1)}))

    hinged = mirrored(node_at[angle] for angle in hinges)
    return Axis(whole(right), whole(normals), closed, hinged, mirrored(corners))


def polyline(
    points: Sequence[tuple[float, float]],
    elements: int,
    *,
    hinges: Iterable[int] = (),
    closed: bool = False,
) -> Axis:
    """Straight sides through `points`, given clockwise. `hinges` are positions in `points`.

    Every side gets at least one element, so `elements` = 0 leaves the sides whole.
    """
    vertices = [complex(x, y) for x, y in points]
    sides = list(pairwise(vertices + vertices[:closed]))
    counts = _apportion([abs(end - start) for start, end in sides], elements)
    first_node = [0, *accumulate(counts)]
    outward = [1j * _unit(end - start) for start, end in sides]
    nodes = [np.linspace(*side, n, endpoint=False) for side, n in zip(sides, counts, strict=True)]
    normals = np.repeat(outward, counts)
    if not closed:
        nodes, normals = [*nodes, np.array(vertices[-1:])], np.append(normals, outward[-1])
    turning = [
        i for i in range(not closed, len(sides)) if abs(outward[i] - outward[i - 1]) > _STRAIGHT
    ]
    for i in turning:
        normals[first_node[i]] = _unit(outward[i] + outward[i - 1])
    hinged = tuple(sorted({first_node[i] for i in hinges}))
    corners = tuple(first_node[i] for i in turning)
    return Axis(np.concatenate(nodes), normals, closed, hinged, corners)


def _arc(end: float, hinges: set[float], elements: int) -> tuple[Floats, dict[float, int]]:
    """Angles of nodes from the crown to `end`, and the node at each hinge."""
    if not all(0 <= angle <= end for angle in hinges):
        raise ValueError(f"a hinge lies outside the arc of {end}°")
    stops = {0, end} | hinges
    # The roof's load ends at the widest point, which gets a node unless that makes a sliver.
    if end > 90 and len(stops) <= elements and min(abs(s - 90) for s in stops) > end / elements / 4:
        stops.add(90)
    ordered = sorted(stops)
    counts = _apportion([b - a for a, b in pairwise(ordered)], elements)
    nodes = [0, *accumulate(counts)]
    angles = np.interp(np.arange(nodes[-1] + 1), nodes, ordered)
    return angles, dict(zip(ordered, nodes, strict=True))


def _apportion(lengths: Sequence[float], total: int, least: Sequence[int] = ()) -> list[int]:
    """Share elements out so that they come out as even as can be; no length gets none."""
    size = sum(lengths) / max(total, 1)
    floors = least or [1] * len(lengths)
    counts = [max(int(s / size), n) if s else 0 for s, n in zip(lengths, floors, strict=True)]
    stretches = [i for i, length in enumerate(lengths) if length]
    while sum(counts) < total:
        counts[max(stretches, key=lambda i: lengths[i] / (counts[i] + 0.5))] += 1
    while sum(counts) > total and (spare := [i for i in stretches if counts[i] > floors[i]]):
        counts[min(spare, key=lambda i: lengths[i] / (counts[i] - 0.5))] -= 1
    return counts


def _half(elements: int) -> int:
    return (elements + 1) // 2


def _radial(angles_deg: Floats) -> Vectors:
    # Rounding puts the crown, the sides and the invert exactly on the axes.
    return (1j * np.exp(angles_deg * (-1j * math.pi / 180))).round(15)


def _unit(vector: complex) -> complex:
    return vector / abs(vector)
