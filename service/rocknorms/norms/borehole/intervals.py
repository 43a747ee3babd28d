"""Depth intervals of a shaft, and the search for the worst point of each."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rocknorms.calc import Column, Indices, Mask, Text
from rocknorms.norms.borehole.validation import SAME_DEPTH_M

# Three rounds place the worst point within 1/8000 of the interval's length.
_POINTS_PER_ROUND = 33
_ROUNDS = 3
# Bounds the memory that a long log's search takes.
_SEARCHED_AT_ONCE = 400
_NANOMETRES = 9
_SHORTEST_M = 4 * SAME_DEPTH_M

Severity = Callable[["Intervals", Column], Column]


@dataclass(frozen=True)
class Intervals:
    top: Column
    bottom: Column
    shaft_bottom: float

    @classmethod
    def between(cls, edges: Column, shaft_bottom: float) -> "Intervals":
        """Split the shaft at every edge that lies within it."""
        edges = np.unique(np.round(edges, _NANOMETRES))
        edges = np.append(0.0, edges[(edges > 0) & (edges < shaft_bottom - _SHORTEST_M)])
        tops = edges[np.diff(edges, prepend=-np.inf) > _SHORTEST_M]
        return cls(tops, np.append(tops[1:], shaft_bottom), shaft_bottom)

    def __len__(self) -> int:
        return len(self.top)

    def __getitem__(self, rows: Indices) -> "Intervals":
        return Intervals(self.top[rows], self.bottom[rows], self.shaft_bottom)

    @property
    def middle(self) -> Column:
        return (self.top + self.bottom) / 2

    def inside(self, depth: Column) -> Column:
        """The depth moved just off an inner edge, so that it is classed with its own interval."""
        last = self.bottom == self.shaft_bottom
        lowest = np.where(last, self.bottom, self.bottom - SAME_DEPTH_M)
        return np.clip(depth, self.top + SAME_DEPTH_M, lowest)

    def label(self, row: int) -> Text:
        top, bottom = float(self.top[row]), float(self.bottom[row])
        return Text("{top}–{bottom} m", "{top}–{bottom} м").fill(top=top, bottom=bottom)

    def within(self, tops: Column, bottoms: Column) -> Mask:
        """The intervals that lie in any of some zones, at whose ends the shaft is split."""
        middle = self.middle[:, None]
        return np.asarray(((tops < middle) & (middle < bottoms)).any(axis=1))

    def worst_depths(self, severity: Severity) -> Column:
        """Where in each interval `severity` peaks, ends included; of equal points, the deepest.

        It is called with one row for each point tried, and must be smooth in an interval.
        """
        batches = np.array_split(np.arange(len(self)), math.ceil(len(self) / _SEARCHED_AT_ONCE))
        return np.concatenate([self[rows]._search(severity) for rows in batches])

    def _search(self, severity: Severity) -> Column:
        rows = np.arange(len(self))
        tried = self[np.repeat(rows, _POINTS_PER_ROUND)]
        low, high = self.top, self.bottom
        for _ in range(_ROUNDS):
            depths = np.linspace(high, low, _POINTS_PER_ROUND, axis=1)
            best = severity(tried, depths.ravel()).reshape(depths.shape).argmax(axis=1)
            high = depths[rows, np.maximum(best - 1, 0)]
            low = depths[rows, np.minimum(best + 1, _POINTS_PER_ROUND - 1)]
        return np.asarray(depths[rows, best])
