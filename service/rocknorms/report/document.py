"""What a note consists of, whatever format it is written in. Its strings are never markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from rocknorms.calc import Language

if TYPE_CHECKING:
    from rocknorms.report.drawing.model import Drawing
    from rocknorms.report.equation import Row

# A4 with margins of 20 mm for the binding and 15 mm at the outer edge.
TEXT_WIDTH_MM = 175.0
TABLE_TYPE_MM = 3.0
_SHORT_ROWS, _SHORT_LETTERS = 10, 1200


class Span(NamedTuple):
    text: str
    style: Literal["strong", "quiet", "variable", "index", "code", "pass", "fail"]


Phrase: TypeAlias = str | tuple[str | Span, ...]
Tone: TypeAlias = Literal["pass", "fail", "open"]


class Heading(NamedTuple):
    """Level 0 is the document's title."""

    level: int
    text: str
    new_page: bool = False


class Paragraph(NamedTuple):
    """A lead or a caption stays with what follows it; `cited` stands among steps."""

    text: Phrase
    style: Literal["body", "lead", "caption", "cited", "remark"] = "body"


class Column(NamedTuple):
    """`width` is relative to that of the other columns."""

    heading: Phrase
    width: float
    align: Literal["left", "center", "right"] = "left"


class Table(NamedTuple):
    """It has no heading row if no column has a heading. A `form` has room to write in."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Phrase]]
    form: bool = False

    @property
    def has_heading(self) -> bool:
        return any(column.heading for column in self.columns)

    @property
    def stays_whole(self) -> bool:
        """A short table is not split between pages."""
        letters = (len(bare(cell)) for row in self.rows for cell in row)
        return len(self.rows) <= _SHORT_ROWS and sum(letters) <= _SHORT_LETTERS

    @property
    def shares(self) -> list[float]:
        whole = sum(column.width for column in self.columns)
        return [column.width / whole for column in self.columns]


class Verdict(NamedTuple):
    tone: Tone
    headline: str
    details: Sequence[Phrase]


class Step(NamedTuple):
    title: Phrase
    source: str
    lines: Sequence["Row"]
    remark: str


class Figure(NamedTuple):
    drawing: "Drawing"
    caption: str


Block: TypeAlias = Heading | Paragraph | Table | Verdict | Step | Figure


@dataclass(frozen=True)
class Document:
    """`footer` runs on every page, and holds none of the caller's text."""

    title: str
    lang: Language
    blocks: Sequence[Block]
    footer: str
    author: str = ""


def spans(phrase: Phrase) -> tuple[str | Span, ...]:
    return (phrase,) if isinstance(phrase, str) else phrase


def bare(phrase: Phrase) -> str:
    return "".join(span if isinstance(span, str) else span.text for span in spans(phrase))
