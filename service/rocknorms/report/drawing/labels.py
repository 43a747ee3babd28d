"""Ways to set labels so that they do not cover each other."""

from collections.abc import Sequence

from rocknorms.report.drawing.model import (
    LINE_HEIGHT,
    THIN,
    TYPE_SIZE,
    Box,
    Drawing,
    Label,
    Style,
)
from rocknorms.report.metrics import shorten, text_width, wrap

_LEADER = 5.0
_SAMPLE = 6.0


def callouts(
    drawing: Drawing, edge: float, room: Box, entries: Sequence[tuple[float, str, str]]
) -> int:
    """List (y, text, colour) in `room`, with leaders to the upright line at x = `edge`.

    The most important entries go first: those that do not fit are left out, and counted.
    """
    kept = sorted(entries[: int((room.bottom - room.top) / LINE_HEIGHT)])
    heights = spread([y for y, _, _ in kept], room.top, room.bottom, LINE_HEIGHT)
    leftward = room.right <= edge
    x = room.right - _LEADER if leftward else room.left + _LEADER
    for (y, text, colour), at in zip(kept, heights, strict=True):
        short = shorten(text, TYPE_SIZE, room.right - room.left - _LEADER)
        drawing.write(Label(x, at, short, "end" if leftward else "start", colour))
        drawing.line([(edge, y), (x + (0.7 if leftward else -0.7), at)], THIN)
    return len(entries) - len(kept)


def spread(wanted: Sequence[float], low: float, high: float, gap: float) -> list[float]:
    """Rising positions at least `gap` apart, as near to those wanted as the limits allow."""
    groups: list[tuple[float, int]] = []  # where the first of a run of neighbours is, and its size
    for first in wanted:
        size = 1
        while groups and groups[-1][0] + groups[-1][1] * gap > first:
            start, count = groups.pop()
            first = (start * count + (first - count * gap) * size) / (count + size)
            size += count
        groups.append((first, size))
    free = [first + i * gap for first, size in groups for i in range(size)]
    return [
        min(max(at, low + (i + 0.5) * gap), high - (len(free) - i - 0.5) * gap)
        for i, at in enumerate(free)
    ]


def heading(drawing: Drawing, text: str, left: float, right: float, bottom: float) -> None:
    """Centred lines of text that end at `bottom`."""
    for rise, line in enumerate(reversed(wrap(text, TYPE_SIZE, right - left))):
        drawing.write(
            Label((left + right) / 2, bottom - (rise + 0.5) * LINE_HEIGHT, line, "middle")
        )


def sign(drawing: Drawing, captions: Sequence[str]) -> None:
    """Put the title and the captions below a drawing that stands alone."""
    for count, text in enumerate((drawing.title, *captions)):
        for line in wrap(text, TYPE_SIZE, 0.85 * drawing.width):
            drawing.write(Label(1, drawing.height + LINE_HEIGHT / 2, line, bold=count == 0))
            drawing.height += LINE_HEIGHT + 0.5


def legend(drawing: Drawing, top: float, entries: Sequence[tuple[Style, str]]) -> None:
    """Samples with their meanings, in rows from `top`. The drawing grows to hold them."""
    x, y = 1.0, top + LINE_HEIGHT / 2
    for style, text in entries:
        length = _SAMPLE + 1.5 + text_width(text, TYPE_SIZE)
        if x > 1 and x + length > drawing.width:
            x, y = 1.0, y + LINE_HEIGHT + 0.8
        if style.fill:
            drawing.rectangle(Box(x, y - 1.2, x + _SAMPLE, y + 1.2), style)
        else:
            drawing.line([(x, y), (x + _SAMPLE, y)], style)
        drawing.write(Label(x + _SAMPLE + 1.5, y, text))
        x += length + 3
    drawing.height = max(drawing.height, y + LINE_HEIGHT)
