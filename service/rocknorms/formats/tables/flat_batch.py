"""A JSON batch of flat rows, parsed a run at a time.

Rows parsed just before their use are still in the processor's cache, and never all in memory.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import orjson

from rocknorms.calc import Indices, Refused
from rocknorms.formats.json_text import MAX_MEMBERS, MAX_VALUES, read_json

_PIECE = 2**18
_RUN = 2_500
_BLANK = b" \t\r\n"
_JOINT = re.compile(rb'(\}[ \t\r\n]{0,32},[ \t\r\n]{0,32})\{[ \t\r\n]{0,32}"')


class FlatRows(Sequence[Any]):
    """`edges` are where each row starts, and where one more would. Bad JSON raises on reading."""

    def __init__(self, data: bytes, edges: Indices, gap: int) -> None:
        self._data, self._edges, self._gap = data, edges, gap

    def __len__(self) -> int:
        return len(self._edges) - 1

    def __iter__(self) -> Iterator[Any]:
        for start in range(0, len(self), _RUN):
            yield from self[start : start + _RUN]

    def __getitem__(self, index: Any) -> Any:
        wanted = range(len(self))[index]
        if isinstance(wanted, int):
            return self._parsed(wanted, wanted + 1)[0]
        if wanted.step == 1 and wanted:
            return self._parsed(wanted.start, wanted.stop)
        return [self[row] for row in wanted]

    def _parsed(self, start: int, stop: int) -> Any:
        text = b"[%b]" % self._data[self._edges[start] : self._edges[stop] - self._gap]
        try:
            rows = orjson.loads(text)
        except orjson.JSONDecodeError:
            # The whole text tells the line and column of the fault.
            return read_json(self._data)["rows"][start:stop]
        # No key is repeated if each colon has its key.
        sizes = list(map(len, rows))
        is_plain = sum(sizes) == _count(text, b":") and max(sizes) <= MAX_MEMBERS
        return rows if is_plain else read_json(text)


def split_batch(data: bytes) -> tuple[Any, FlatRows] | None:
    """The batch with no rows, and its rows; None unless their edges are plain without parsing."""
    opening, closing = data.find(b"["), data.find(b"]")
    if not 0 <= opening < closing or (opening, closing) != (data.rfind(b"["), data.rfind(b"]")):
        return None
    joint = _JOINT.search(data, opening, min(closing, opening + _PIECE))
    if joint is None or _count(data, b",") + _count(data, b"{") >= MAX_VALUES:
        return None
    text = np.frombuffer(data, dtype=np.uint8)
    starts, end = (
        _positions(text[opening:closing], b"{") + opening,
        data.rfind(b"}", 0, closing) + 1,
    )
    if (data[opening + 1 : starts[0]] + data[end:closing]).strip(_BLANK):
        return None
    if not _are_joints(text, starts[1:] - len(joint[1]), joint[0]):
        return None
    try:
        batch = read_json(data[: opening + 1] + data[closing:])
    except Refused:
        return None
    if not isinstance(batch, dict) or batch.get("rows") != []:
        return None
    gap = len(joint[1]) - 1
    return batch, FlatRows(data, np.append(starts, end + gap), gap)


def _are_joints(text: Any, places: Indices, joint: bytes) -> bool:
    """In valid JSON, `},{"` and a letter lie in no string, and so part two items of a list."""
    if places[0] < 0 or places[-1] + len(joint) >= len(text):
        return False
    if not all((text[places + offset] == byte).all() for offset, byte in enumerate(joint)):
        return False
    return bool(text[places + len(joint)].tobytes().isalpha())


def _positions(text: Any, sign: bytes) -> Indices:
    pieces = range(0, len(text), _PIECE)
    return np.concatenate([np.flatnonzero(text[n : n + _PIECE] == sign[0]) + n for n in pieces])


def _count(data: bytes, sign: bytes) -> int:
    """Several times faster than `bytes.count`, on pieces that fit the processor's cache."""
    text = np.frombuffer(data, dtype=np.uint8)
    pieces = range(0, len(text), _PIECE)
    return sum(int(np.count_nonzero(text[n : n + _PIECE] == sign[0])) for n in pieces)
