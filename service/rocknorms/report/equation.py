"""A step's LaTeX as a tree, broken into lines that fit a page.

It reads just what `calc.latex` prints. Neither MathML in browsers nor LibreOffice
breaks a long equation, so the lines are chosen here, once for both formats.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from rocknorms.calc import Language
from rocknorms.calc.latex import latex_symbol
from rocknorms.report.metrics import text_width


class Token(NamedTuple):
    kind: Literal["number", "variable", "word", "operator", "mark", "unit"]
    text: str


class Fraction(NamedTuple):
    above: "Row"
    below: "Row"


class Root(NamedTuple):
    body: "Row"


class Fence(NamedTuple):
    opening: str
    body: "Row"
    closing: str


class Scripts(NamedTuple):
    base: "Node"
    lower: "Row"
    upper: "Row"


Node: TypeAlias = Token | Fraction | Root | Fence | Scripts
Row: TypeAlias = tuple[Node, ...]

EQUALS = Token("operator", "=")
# In heights of the type, of which a page holds 45.
LINE_WIDTH = 43.0

_TOKENS = re.compile(r"\\(?:mathrm|text|operatorname)\{[^{}]*\}|\\[a-zA-Z]+|\d+(?:\.\d+)?|\S")
_OPERATORS = {"+": "+", "-": "−", r"\cdot": "⋅", "=": "="}
_OPERATOR_WIDTHS = {"+": 1.3, "−": 1.3, "⋅": 0.8, "=": 1.4}
_MARKS = {r"\circ": "°", r"\sum": "∑", "'": "′"}
_FENCES = {
    r"\lvert": "|",
    r"\rvert": "|",
    r"\lceil": "⌈",
    r"\rceil": "⌉",
    r"\lfloor": "⌊",
    r"\rfloor": "⌋",
}
_FUNCTIONS = {"sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan"}
_FUNCTIONS |= {"ln", "lg", "exp", "min", "max"}
_IN_RUSSIAN = {"tan": "tg", "cot": "ctg", "arctan": "arctg"}
_DEGREE = Token("mark", "°")


def parse(latex: str, lang: Language) -> Row:
    return _Parser(latex, lang).row(until="")


def symbol_parts(name: str) -> tuple[str, str]:
    """A declared symbol as its letter and its index, for use outside an equation."""
    base, _, index = name.partition("_")
    return _spelt(base), _spelt(index.replace("_", ","))


def lines(row: Row, lang: Language) -> list[Row]:
    """Break at an equals sign where that is enough, and otherwise at any operator."""
    found: list[Row] = [()]
    used = 0.0
    for side in _split(row, "="):
        is_long = width(side) > LINE_WIDTH
        used += LINE_WIDTH if is_long and len(found[-1]) > 1 else 0
        for piece in _pieces(_opened(side)) if is_long else [side]:
            if found[-1] and used + width(piece) > LINE_WIDTH:
                # A semicolon ends its line. Russian repeats an operator on both lines.
                is_semicolon = piece[0] == Token("mark", ";")
                found[-1] += piece[:1] if is_semicolon or lang == "ru" else ()
                piece, used = piece[is_semicolon:], 0.0
                found.append(())
            found[-1] += piece
            used += width(piece)
    return found


def width(row: Row) -> float:
    return sum(map(_width, row))


def _width(node: Node) -> float:
    match node:
        case Token(kind, text):
            return _OPERATOR_WIDTHS[text] if kind == "operator" else text_width(text, 1)
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.3
        case Root(body) | Fence(_, body, _):
            return width(body) + 1.2
        case Scripts(base, lower, upper):
            return _width(base) + 0.75 * max(width(lower), width(upper))


def _pieces(row: Row) -> Iterator[Row]:
    """Terms, and the factors of any term that is too long to move to a line of its own."""
    for term in _split(row, "+−;"):
        yield from _split(term, "⋅/") if width(term) > 0.6 * LINE_WIDTH else [term]


def _split(row: Row, signs: str) -> Iterator[Row]:
    """Pieces, each but the first beginning with one of the signs."""
    start = 0
    for at, node in enumerate(row):
        if at and isinstance(node, Token) and node.kind != "unit" and node.text in set(signs):
            yield row[start:at]
            start = at
    yield row[start:]


def _opened(row: Row) -> Row:
    """The same expression, with whatever is wider than a line rewritten so that it can break."""
    return tuple(part for node in row for part in _open(node))


def _open(node: Node) -> Row:
    if _width(node) <= LINE_WIDTH - 3:
        return (node,)
    match node:
        case Fence(opening, body, closing):
            return (Token("mark", opening), *_opened(body), Token("mark", closing))
        case Fraction(above, below):
            return (*_bracketed(above), Token("mark", "/"), *_bracketed(below))
        case Root(body):
            half = (Token("number", "1"), Token("mark", "/"), Token("number", "2"))
            return _open(Scripts(Fence("(", body, ")"), (), half))
        case Scripts(base, lower, upper):
            *start, last = _open(base)
            return (*start, Scripts(last, lower, upper))
    return (node,)


def _bracketed(row: Row) -> Row:
    return row if len(row) == 1 and isinstance(row[0], Token) else _open(Fence("(", row, ")"))


class _Parser:
    def __init__(self, latex: str, lang: Language) -> None:
        self._ahead = ["", *reversed(_TOKENS.findall(latex))]
        self._russian = lang == "ru"

    def row(self, until: str) -> Row:
        nodes: list[Node] = []
        while (token := self._ahead.pop()) != until:
            if token in ("_", "^"):
                nodes[-1:] = self._attach(nodes[-1], token, self._atom(self._ahead.pop()))
            else:
                nodes += self._atom(token)
        return tuple(nodes)

    def _attach(self, base: Node, place: str, script: Row) -> Row:
        if script == (_DEGREE,):
            return base, _DEGREE
        scripts = base if isinstance(base, Scripts) else Scripts(base, (), ())
        if place == "_":
            return (scripts._replace(lower=scripts.lower + script),)
        return (scripts._replace(upper=scripts.upper + script),)

    def _atom(self, token: str) -> Row:
        match token:
            case "{":
                return self.row(until="}")
            case r"\frac":
                return (Fraction(self._atom(self._ahead.pop()), self._atom(self._ahead.pop())),)
            case r"\sqrt":
                return (Root(self._atom(self._ahead.pop())),)
            case r"\left":
                opening, body, closing = self._ahead.pop(), self.row(r"\right"), self._ahead.pop()
                return (Fence(_FENCES.get(opening, opening), body, _FENCES.get(closing, closing)),)
        return (self._token(token),)

    def _token(self, token: str) -> Token:
        if token in _OPERATORS:
            return Token("operator", _OPERATORS[token])
        if token[0].isdigit():
            return Token("number", token.replace(".", ",") if self._russian else token)
        if token in _MARKS or token[0] != "\\":
            return Token("variable" if token.isalpha() else "mark", _MARKS.get(token, token))
        name, _, word = token[1:].removesuffix("}").partition("{")
        if word or name in _FUNCTIONS:
            return Token("word", word or (_IN_RUSSIAN.get(name, name) if self._russian else name))
        return Token("variable", _greek(name))


def _spelt(word: str) -> str:
    def letter(match: re.Match[str]) -> str:
        printed = latex_symbol(match[0])
        return _greek(printed[1:]) if printed[1:].isalpha() else match[0]

    return re.sub("[A-Za-z]+", letter, word)


def _greek(name: str) -> str:
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    spelt = name.removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    return unicodedata.lookup(f"GREEK {case} LETTER {spelt}")
