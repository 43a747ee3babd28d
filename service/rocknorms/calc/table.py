"""A norm's tables. A key beyond an axis reads NaN, which the sheet turns into a refusal."""

import math
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from itertools import product
from typing import Any, Literal

import numpy as np

from rocknorms.calc.case import Options
from rocknorms.calc.citation import Quantity
from rocknorms.calc.column import Column, Indices, Mask
from rocknorms.calc.text import Text
from rocknorms.calc.units import unit_of, unit_suffix

Side = Literal["up", "down"]


@dataclass(frozen=True)
class Axis:
    """One way into a table. `name` is the field that a refusal blames.

    Positions count from 1: the cells are padded with NaN on every side.
    """

    name: str
    title: Text

    def positions(self, key: Any) -> Indices:
        raise NotImplementedError

    def labels(self) -> list[Any]:
        raise NotImplementedError

    def describe(self, key: Any, row: int) -> Text:
        label = self.labels()[self.positions(key[np.array([row])])[0] - 1]
        return self._entry(label)

    def _entry(self, label: Text) -> Text:
        return Text("{axis}: {label}", "{axis}: {label}").fill(axis=self.title, label=label)


@dataclass(frozen=True)
class Classes(Axis):
    """Named classes. The key is `Options`, or each row's class counted from 0 (a mask will do)."""

    options: Mapping[str, Text]

    def positions(self, key: Any) -> Any:
        if isinstance(key, np.bool_):
            return 2 if key else 1
        if not isinstance(key, Options):
            positions = np.add(key, 1, dtype=np.intp)
        elif key.names == (names := tuple(self.options)):
            positions = key.codes + 1
        else:
            known = [names.index(name) + 1 if name in names else 0 for name in key.names]
            positions = np.array([*known, 0])[key.codes]
        return positions

    def labels(self) -> list[Any]:
        return list(self.options.values())


@dataclass(frozen=True)
class Scale(Axis):
    """An axis of numbers."""

    @property
    def span(self) -> tuple[float, float]:
        raise NotImplementedError

    @property
    def range(self) -> Text:
        low, high = self.span
        if math.isfinite(low) and math.isfinite(high):
            words = Text("from {low} to {high}{unit}", "от {low} до {high}{unit}")
        elif math.isfinite(low):
            words = Text("from {low}{unit}", "от {low}{unit}")
        else:
            words = Text("up to {high}{unit}", "до {high}{unit}")
        return self._fill(words, low, high)

    def beyond(self, key: Column) -> Mask:
        low, high = self.span
        return (key < low) | (key > high)

    def _fill(self, words: Text, low: float, high: float, **others: float) -> Text:
        unit = unit_suffix(unit_of(self.name))
        return words.fill(low=float(low), high=float(high), unit=unit, **others)


@dataclass(frozen=True)
class Bands(Scale):
    """Classes of a number, between rising `edges`; the outer two are included and may be infinite.

    `edge_goes` says whether a key exactly on an inner edge takes the band above or
    below it: once for all, or edge by edge.
    """

    edges: tuple[float, ...]
    edge_goes: Side | tuple[Side, ...]

    @property
    def span(self) -> tuple[float, float]:
        return self.edges[0], self.edges[-1]

    @cached_property
    def _sides(self) -> tuple[Side, ...]:
        inner = self.edge_goes
        return (
            "up",
            *((inner,) * (len(self.edges) - 2) if isinstance(inner, str) else inner),
            "down",
        )

    @cached_property
    def _starts(self) -> Column:
        pairs = zip(self.edges, self._sides, strict=True)
        return np.array([e if side == "up" else math.nextafter(e, math.inf) for e, side in pairs])

    def positions(self, key: Any) -> Any:
        if isinstance(key, float):
            return bisect_right(self._starts, key)
        return self._starts.searchsorted(key, "right")

    def labels(self) -> list[Any]:
        return [self._label(band) for band in range(len(self.edges) - 1)]

    def _label(self, band: int) -> Text:
        low, high = self.edges[band : band + 2]
        start = "≥ {low}" if self._sides[band] == "up" else "> {low}"
        end = "≤ {high}" if self._sides[band + 1] == "down" else "< {high}"
        limits = [start] * math.isfinite(low) + [end] * math.isfinite(high)
        words = Text(" and ".join(limits) + "{unit}", " и ".join(limits) + "{unit}")
        return self._fill(words, low, high)


@dataclass(frozen=True)
class Curve(Scale):
    """Rising sample points, joined by straight lines.

    `and_less` and `and_more` hold the end value, where the table itself says so.
    """

    points: tuple[float, ...]
    _: KW_ONLY
    and_less: bool = False
    and_more: bool = False

    @property
    def span(self) -> tuple[float, float]:
        low = -math.inf if self.and_less else self.points[0]
        return low, math.inf if self.and_more else self.points[-1]

    def positions(self, key: Any) -> Indices:
        return np.clip(np.searchsorted(self.points, key, "right"), 1, len(self.points) - 1)

    def shares(self, key: Column, positions: Indices) -> Column:
        """How far each key lies from the point at its position towards the next."""
        points = np.array(self.points, dtype=float)
        share = (key - points[positions - 1]) / (points[positions] - points[positions - 1])
        return np.where(self.beyond(key), np.nan, np.clip(share, 0, 1))

    def labels(self) -> list[Any]:
        return list(self.points)

    def describe(self, key: Any, row: int) -> Text:
        value, position = float(key[row]), int(self.positions(key[row]))
        if value in self.points:
            words = Text("{value}{unit}", "{value}{unit}")
        elif self.points[0] < value < self.points[-1]:
            words = Text(
                "{value}{unit}, between {low} and {high}", "{value}{unit}, между {low} и {high}"
            )
        else:
            words = Text("{value}{unit}, end value", "{value}{unit}, крайнее значение")
        low, high = self.points[position - 1 : position + 1]
        return self._entry(self._fill(words, low, high, value=value))


@dataclass(frozen=True)
class Catalogue:
    """A table as plain data: columns by name, and rows of numbers, strings, `Text` or None."""

    id: str
    title: Text
    _: KW_ONLY
    clause: str
    columns: Mapping[str, Text]
    rows: Sequence[Sequence[Any]]
    notes: tuple[Text, ...] = ()


@dataclass(frozen=True, eq=False)
class Table:
    """Numbers that `Sheet.look_up` reads. `cells` nests by axis, with None for an empty cell.

    `gives` names what a cell holds. Where it names several quantities, each cell is
    a list of them. `label` is how the norm cites the table.
    """

    id: str
    label: Text
    title: Text
    _: KW_ONLY
    axes: tuple[Axis, ...]
    gives: Mapping[str, Quantity]
    cells: Sequence[Any]
    notes: tuple[Text, ...] = ()

    @cached_property
    def values(self) -> Column:
        """The cells by axis, with the quantity as the last index."""
        shape = tuple(len(axis.labels()) for axis in self.axes)
        cells = np.array(self.cells, dtype=float)
        if cells.shape[: len(shape)] != shape:
            raise ValueError(f"{self.id}: the cells are {cells.shape}, the axes {shape}")
        return cells.reshape(*shape, len(self.gives))

    @cached_property
    def _padded(self) -> dict[str, Column]:
        return {
            name: np.pad(self.values[..., i], 1, constant_values=np.nan)
            for i, name in enumerate(self.gives)
        }

    @cached_property
    def _curves(self) -> dict[int, Curve]:
        return {i: axis for i, axis in enumerate(self.axes) if isinstance(axis, Curve)}

    def read(self, name: str, keys: Sequence[Any]) -> Column:
        """One quantity for every row: picked along classes and bands, linear along curves."""
        cells = self._padded[name]
        positions = [axis.positions(key) for axis, key in zip(self.axes, keys, strict=True)]
        if not self._curves:
            return cells[tuple(positions)]
        shares = {i: curve.shares(keys[i], positions[i]) for i, curve in self._curves.items()}
        value: Any = 0.0
        for corner in product((0, 1), repeat=len(shares)):
            at, weight = list(positions), np.ones(1)
            for (i, share), upper in zip(shares.items(), corner, strict=True):
                at[i] = at[i] + upper
                weight = weight * (share if upper else 1 - share)
            # An empty neighbour does not spoil a key that lies exactly on a point.
            value = value + np.where(weight == 0, 0, weight * cells[tuple(at)])
        return np.asarray(value)

    def as_catalogue(self) -> Catalogue:
        """One row for each cell."""
        entries = product(*(axis.labels() for axis in self.axes))
        cells = self.values.reshape(-1, len(self.gives)).tolist()
        return Catalogue(
            self.id,
            Text("{label}. {title}", "{label}. {title}").fill(label=self.label, title=self.title),
            clause=next(iter(self.gives.values())).clause,
            columns={axis.name: axis.title for axis in self.axes}
            | {name: quantity.title for name, quantity in self.gives.items()},
            rows=[
                (*entry, *(None if math.isnan(x) else x for x in cell))
                for entry, cell in zip(entries, cells, strict=True)
            ],
            notes=self.notes,
        )
