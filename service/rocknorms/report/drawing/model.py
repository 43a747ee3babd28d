"""A drawing: lines, areas and labels on paper. Lengths are millimetres, from the top left."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from rocknorms.report.markup import plain
from rocknorms.report.metrics import text_width

Point: TypeAlias = tuple[float, float]
Anchor: TypeAlias = Literal["start", "middle", "end"]

# The room on a page of a note, less that of a heading and a caption.
MAX_WIDTH = 175.0
MAX_HEIGHT = 225.0
TYPE_SIZE = 2.7
LINE_HEIGHT = 3.3

INK, GREY, GRID, PAPER = "#111111", "#6b7078", "#d9dce0", "#ffffff"
BLUE, RED, GREEN, AMBER = "#1f5fa8", "#b01818", "#17652f", "#b86e00"
PALE_BLUE, PALE_RED, PALE_AMBER, PALE_GREY = "#cfe0f3", "#f5d0cd", "#f6e3c3", "#d5d7db"


class Style(NamedTuple):
    """Colours are opaque "#rrggbb"; None leaves the outline or the area undrawn."""

    stroke: str | None = INK
    width: float = 0.25
    fill: str | None = None
    dashed: bool = False


THIN = Style(GREY, 0.15)
OUTLINE = Style()


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom


class Path(NamedTuple):
    points: Sequence[Point]
    style: Style
    closed: bool


class Label(NamedTuple):
    """One line of text, with `y` at half its height. An `upright` one reads from below."""

    x: float
    y: float
    text: str
    anchor: Anchor = "start"
    colour: str = INK
    size: float = TYPE_SIZE
    bold: bool = False
    upright: bool = False

    @property
    def box(self) -> Box:
        length, half = text_width(self.text, self.size, self.bold), 0.55 * self.size
        before = length * {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        if self.upright:
            return Box(self.x - half, self.y + before - length, self.x + half, self.y + before)
        return Box(self.x - before, self.y - half, self.x - before + length, self.y + half)

    @property
    def baseline(self) -> Point:
        drop = 0.35 * self.size
        return (self.x + drop, self.y) if self.upright else (self.x, self.y + drop)


@dataclass
class Drawing:
    """Paths are painted in order, and labels over them."""

    title: str
    width: float
    height: float
    paths: list[Path] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def line(self, points: Iterable[Point], style: Style = OUTLINE) -> None:
        self._add(Path(tuple(points), style._replace(fill=None), closed=False))

    def polygon(self, points: Iterable[Point], style: Style = OUTLINE) -> None:
        self._add(Path(tuple(points), style, closed=True))

    def rectangle(self, box: Box, style: Style = OUTLINE) -> None:
        left, top, right, bottom = box
        self.polygon([(left, top), (right, top), (right, bottom), (left, bottom)], style)

    def circle(self, centre: Point, radius: float, style: Style = OUTLINE) -> None:
        sides = 16 if radius < 2 else 96
        angles = (math.tau * side / sides for side in range(sides))
        x, y = centre
        self.polygon([(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles], style)

    def write(self, label: Label) -> None:
        """Add a label for which the layout has left room."""
        self.labels.append(label._replace(text=plain(label.text)))

    def place(self, *choices: Label, within: Box | None = None) -> Label | None:
        """Add the first choice that covers no other label and stays inside; none if none does."""
        bounds = within or Box(0, 0, self.width, self.height)
        taken = [label.box for label in self.labels]
        for label in choices:
            box = label.box
            if bounds.holds(box) and not any(map(box.overlaps, taken)):
                self.write(label)
                return label
        return None

    def _add(self, path: Path) -> None:
        if len(path.points) > 1:
            self.paths.append(path)
