"""A drawing as an enhanced metafile ([MS-EMF]), for word processors that do not show SVG.

A bitmap would need fonts on the server. A metafile leaves the text to the reader's machine.
"""

import struct
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from enum import IntEnum

import numpy as np

from rocknorms.report.drawing.model import PAPER, Drawing, Label, Path, Point, Style
from rocknorms.report.drawing.plane import distances, pair
from rocknorms.report.drawing.svg import DASH_MM

_UNITS_PER_MM = 100
_PEN, _BRUSH, _FONT = 1, 2, 3
_NO_BRUSH, _NO_PEN, _SYSTEM_FONT = 0x80000005, 0x80000008, 0x8000000D
_GEOMETRIC_FLAT_PEN = 0x10200
_ON_BASELINE = {"start": 24, "end": 26, "middle": 30}
_NO_BOUNDS = struct.pack("<4i", 0, 0, -1, -1)


class _Record(IntEnum):
    HEADER = 1
    POLYGON = 3
    POLYLINE = 4
    END = 14
    BACKGROUND_MODE = 18
    TEXT_ALIGN = 22
    TEXT_COLOUR = 24
    SELECT = 37
    CREATE_BRUSH = 39
    DELETE = 40
    CREATE_FONT = 82
    TEXT = 84
    CREATE_PEN = 95


def to_emf(drawing: Drawing) -> bytes:
    width, height = drawing.width, drawing.height
    sheet = Path([(0, 0), (width, 0), (width, height), (0, height)], Style(None, fill=PAPER), True)
    records = [
        _record(_Record.BACKGROUND_MODE, 1),
        *(record for path in (sheet, *drawing.paths) for record in _path(path)),
        *(record for label in drawing.labels for record in _label(label)),
        _record(_Record.END, 0, 16, 20),
    ]
    body = b"".join(records)
    frame = struct.pack("<4i", 0, 0, _units(width), _units(height))
    # Version, bytes, records, handles, no description or palette, and a device of 100 dots a mm.
    counts = 0x10000, 88 + len(body), 1 + len(records), _FONT + 1, 0, 0, 0
    device = 300 * _UNITS_PER_MM, 300 * _UNITS_PER_MM, 300, 300
    return _record(_Record.HEADER, frame, frame, b" EMF", *counts, *device) + body


def _record(kind: _Record, *fields: int | bytes) -> bytes:
    data = b"".join(
        field if isinstance(field, bytes) else struct.pack("<I", field & 0xFFFFFFFF)
        for field in fields
    )
    data += bytes(-len(data) % 4)
    return struct.pack("<2I", kind, 8 + len(data)) + data


def _units(mm: float) -> int:
    return round(mm * _UNITS_PER_MM)


def _colour(colour: str) -> bytes:
    return bytes.fromhex(f"{colour[1:]}00")


def _path(path: Path) -> Iterator[bytes]:
    style = path.style
    if style.dashed and style.fill:
        yield from _path(path._replace(style=Style(None, fill=style.fill)))
    if style.stroke:
        ink, no_pattern = (0, _colour(style.stroke), 0), (0, 0)
        pen = _GEOMETRIC_FLAT_PEN, _units(style.width), *ink, *no_pattern
        yield _record(_Record.CREATE_PEN, _PEN, bytes(16), *pen)
    if style.fill:
        yield _record(_Record.CREATE_BRUSH, _BRUSH, 0, _colour(style.fill), 0)
    yield _record(_Record.SELECT, _PEN if style.stroke else _NO_PEN)
    yield _record(_Record.SELECT, _BRUSH if style.fill else _NO_BRUSH)
    shape = _Record.POLYGON if path.closed and not style.dashed else _Record.POLYLINE
    for points in _dashes(path) if style.dashed else [path.points]:
        places = (_units(value) for point in points for value in point)
        yield _record(shape, _NO_BOUNDS, len(points), *places)
    if style.stroke:
        yield from _discard(_PEN, _NO_PEN)
    if style.fill:
        yield from _discard(_BRUSH, _NO_BRUSH)


def _dashes(path: Path) -> Iterator[list[Point]]:
    """Each dash as a line of its own, since LibreOffice draws a dashed pen solid."""
    points = [complex(*point) for point in (*path.points, *path.points[: path.closed])]
    along, (dash, gap) = distances(points), DASH_MM
    places, line = np.array(along), np.array(points)
    for start in np.arange(0, along[-1], dash + gap):
        end = min(start + dash, along[-1])
        bends = along[bisect_right(along, start) : bisect_left(along, end)]
        yield [pair(point) for point in np.interp([start, *bends, end], places, line)]


def _label(label: Label) -> Iterator[bytes]:
    turn, weight = 900 if label.upright else 0, 700 if label.bold else 400
    default_charset = bytes([0, 0, 0, 1, 0, 0, 0, 0])
    face = "Arial".encode("utf-16-le").ljust(292, b"\0")
    font = -_units(label.size), 0, turn, turn, weight, default_charset, face
    yield _record(_Record.CREATE_FONT, _FONT, *font)
    yield _record(_Record.SELECT, _FONT)
    yield _record(_Record.TEXT_ALIGN, _ON_BASELINE[label.anchor])
    yield _record(_Record.TEXT_COLOUR, _colour(label.colour))
    text, unscaled = label.text.encode("utf-16-le"), struct.pack("<I2f", 1, 1, 1)
    # The text starts at byte 76 of its record, and is spaced as its font has it.
    x, y = map(_units, label.baseline)
    layout = x, y, len(text) // 2, 76, 0, _NO_BOUNDS, 0
    yield _record(_Record.TEXT, _NO_BOUNDS, unscaled, *layout, text)
    yield from _discard(_FONT, _SYSTEM_FONT)


def _discard(handle: int, stock: int) -> Iterator[bytes]:
    yield _record(_Record.SELECT, stock)
    yield _record(_Record.DELETE, handle)
