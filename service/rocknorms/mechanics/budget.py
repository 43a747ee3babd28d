"""Bounds the work of a search that solves many frames. It counts steps, so it is repeatable."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# A step of Newton's method costs as much as this many nodes, whatever the mesh.
_OVERHEAD = 200

_left: ContextVar[int | None] = ContextVar("left", default=None)


class OverBudget(Exception):
    """Not a `NoSolution`: it says nothing of the frame, and must never pass for a mechanism."""


@contextmanager
def budget(node_steps: int) -> Iterator[None]:
    """Solving in the block raises `OverBudget` once the nodes of all its steps exceed this."""
    token = _left.set(node_steps)
    try:
        yield
    finally:
        _left.reset(token)


def charge_step(nodes: int) -> None:
    if (left := _left.get()) is not None:
        if left < 0:
            raise OverBudget
        _left.set(left - nodes - _OVERHEAD)
