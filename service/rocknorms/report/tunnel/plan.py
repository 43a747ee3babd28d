"""What a section's drawing consists of. Points are metres: x from the axis, y from the floor."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from rocknorms.report.document import Tone

Layer: TypeAlias = Literal[
    "zone",
    "excavation",
    "shotcrete",
    "mesh",
    "bolts",
    "wall_bolts",
    "frames",
    "lagging",
    "concrete",
    "joints",
    "axis",
]


class Shape(NamedTuple):
    """A closed shape is an area, less its `hole`."""

    layer: Layer
    points: Sequence[complex]
    closed: bool = False
    hole: Sequence[complex] = ()


class Dimension(NamedTuple):
    """Measures across, on a line at y = `at`; or, if `upright`, up a line at x = `at`."""

    start: complex
    end: complex
    at: float
    upright: bool = False

    @property
    def ends(self) -> tuple[complex, complex]:
        first, second = (
            complex(self.at, point.imag) if self.upright else complex(point.real, self.at)
            for point in (self.start, self.end)
        )
        return first, second

    @property
    def millimetres(self) -> int:
        first, second = self.ends
        return round(1000 * abs(second - first))


class Stamp(NamedTuple):
    tone: Tone
    text: str


@dataclass
class Plan:
    """Drawn at 1 : `scale`, within `corners`. The `shaded` areas are the loosened ground."""

    title: str
    scale: int
    corners: tuple[complex, complex]
    stamp: Stamp | None
    shapes: list[Shape] = field(default_factory=list)
    shaded: list[Sequence[complex]] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    headings: list[tuple[complex, str]] = field(default_factory=list)
    key: dict[Layer, str] = field(default_factory=dict)
    remark: str = ""
