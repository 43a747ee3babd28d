"""A plane frame bedded in ground that takes no tension. Knows no norm; works in kN and metres."""

from rocknorms.mechanics.model import (
    FIXED,
    PINNED,
    Frame,
    IllConditioned,
    Mechanism,
    NoSolution,
    Support,
    Unsettled,
    ground_load,
)
from rocknorms.mechanics.refinement import difference, refine
from rocknorms.mechanics.shapes import MAX_ELEMENTS, Axis, arch, polyline, ring
from rocknorms.mechanics.solver import Solution, solve

__all__ = [
    "FIXED",
    "MAX_ELEMENTS",
    "PINNED",
    "Axis",
    "Frame",
    "IllConditioned",
    "Mechanism",
    "NoSolution",
    "Solution",
    "Support",
    "Unsettled",
    "arch",
    "difference",
    "ground_load",
    "polyline",
    "refine",
    "ring",
    "solve",
]
