"""Text on its way into HTML or XML."""

import html
import re

# XML cannot hold control characters or lone surrogates, and a change of writing
# direction could reverse the digits that follow it.
_UNFIT = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff\u202a-\u202e\u2066-\u2069]"
)
_LINE_BREAKS = re.compile("[\t-\r\u2028\u2029]")


def plain(text: str) -> str:
    """One line of characters that every format can hold."""
    return _UNFIT.sub("\ufffd", _LINE_BREAKS.sub(" ", text))


def escape(text: str) -> str:
    return html.escape(plain(text))
