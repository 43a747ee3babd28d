"""How wide text is, with no font at hand. Estimates err wide, so that text fits in any font."""

from functools import lru_cache
from unicodedata import east_asian_width

_BY_SHARE_OF_SIZE = {
    0.33: " \u00a0.,:;'|!·ijlI",
    0.42: "()[]/-frt²³⁴",
    1.0: "mwMW%@—…№‰фжшщюЖШЩЮФЫМ",
    0.82: "мы+=<>≤≥−×&#",
}
_SHARES = {letter: share for share, letters in _BY_SHARE_OF_SIZE.items() for letter in letters}
_BOLD = 1.13


@lru_cache(maxsize=1024)
def _share(letter: str) -> float:
    if east_asian_width(letter) in "WF":
        return 1.1
    return _SHARES.get(letter, 0.77 if letter.isupper() else 0.64)


def text_width(text: str, size: float, bold: bool = False) -> float:
    """In the unit of `size`."""
    return sum(map(_share, text)) * size * (_BOLD if bold else 1)


def shorten(text: str, size: float, room: float) -> str:
    if text_width(text, size) <= room:
        return text
    room -= text_width("…", size)
    for end, letter in enumerate(text):
        room -= _share(letter) * size
        if room < 0:
            return f"{text[:end].rstrip()}…"
    return text


def wrap(text: str, size: float, room: float) -> list[str]:
    """Lines broken at spaces; a word longer than a line is cut short."""
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(longer := f"{lines[-1]} {word}", size) <= room:
            lines[-1] = longer
        else:
            lines.append(shorten(word, size, room))
    return lines
