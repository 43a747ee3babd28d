"""CSV as spreadsheets save it, and an answer in the same dialect."""

import codecs
import csv
import io
import json
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from rocknorms.calc import Refusal, Text
from rocknorms.formats.json_text import Unreadable
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.grid import Grid, Row, cell_text
from rocknorms.formats.tables.options import require_one_of

DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|"}
ENCODINGS = (
    *("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"),
    *("cp1251", "cp1252", "cp866", "koi8-r", "iso8859-1", "iso8859-5", "mac-cyrillic"),
)

_SAMPLE_LENGTH = 2**18
_REMEMBERED_CELLS = 2**14
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n|\r|\n")
_RUNS_AS_FORMULA = re.compile(r"\s*[-+=@＝＋－＠]|[\t\r]")
_HARMLESS = re.compile(r"\s*[-+](?:[\d\s.,]*|[\d.,]+[eE][-+]?\d+)%?")
_NOT_ASCII = re.compile(r"[^\0-\x7f]")
_GIBBERISH = re.compile(r"[^\0-\x7fА-яЁёІіЇїЄєҐґЎў№«»–—°·±µ§…“”„’\xa0]|(?<=[a-z])[а-я]")
_STAND_INS = {"−": "-", "≥": ">=", "≤": "<=", "×": "x", "≈": "~", "→": "->", "⁄": "/", "√": "sqrt"}

_WRONG_ENCODING = Refusal(
    "malformed_csv",
    Text(
        "The text is not valid {encoding}, at byte {offset}. Save it as UTF-8, or state encoding.",
        "Текст не в кодировке {encoding}, байт {offset}. Сохраните его в UTF-8 или задайте "
        "encoding.",
    ),
)
_UNKNOWN_ENCODING = Refusal(
    "malformed_csv",
    Text(
        "The text is neither UTF-8 nor Windows-1251, at byte {offset}. Save it as UTF-8, or state "
        "encoding.",
        "Текст не в UTF-8 и не в Windows-1251, байт {offset}. Сохраните его в UTF-8 или задайте "
        "encoding.",
    ),
)
_NOT_TEXT = Refusal(
    "malformed_csv",
    Text(
        "This is not a text file. Save the table as CSV or XLSX.",
        "Это не текстовый файл. Сохраните таблицу как CSV или XLSX.",
    ),
)
_BROKEN = Refusal(
    "malformed_csv",
    Text(
        "Row {number} cannot be read ({cause}). Look there for a quotation mark with no pair.",
        "Строка {number} не читается ({cause}). Проверьте в ней парность кавычек.",
    ),
)


@dataclass(frozen=True)
class Dialect:
    encoding: str = "utf-8"
    bom: bool = False
    delimiter: str = ","
    sep_line: bool = False
    line_end: str = "\r\n"
    decimal: str = "."

    @property
    def charset(self) -> str:
        """The encoding by the name that HTTP knows."""
        name = re.sub(r"-([lb]e)$", "" if self.bom else r"\1", self.encoding)
        return re.sub("^cp125", "windows-125", name).replace("iso8859", "iso-8859")


def read_csv(
    data: bytes, encoding: str | None, recognise: Callable[[Row], int]
) -> tuple[Grid, Dialect]:
    """`recognise` counts the fields that a row names; the right delimiter finds the most."""
    encoding = _encoding_of(data, encoding)
    sample, has_bom = _sample(data, encoding)
    stated = _SEP_LINE.match(sample)
    sample = sample[stated.end() :] if stated else sample
    delimiter = stated[1] if stated and stated[1] != '"' else _delimiter_of(sample, recognise)
    limits.hold(data.count(delimiter.encode()[-1:]), limits.MAX_CELLS, limits.CELLS)

    lines = io.TextIOWrapper(io.BytesIO(data), encoding, newline="")
    lines.read(has_bom)
    if stated:
        lines.readline()
    rows: list[Row] = []
    try:
        for row in islice(_reader(lines, delimiter, sample, strict=True), limits.MAX_LINES + 1):
            rows.append(tuple(row))
    except csv.Error as error:
        raise Unreadable(_BROKEN.at("", number=len(rows) + 1, cause=error)) from None
    limits.hold(len(rows), limits.MAX_LINES, limits.LINES)
    line_end = found[0] if (found := _LINE_END.search(sample)) else "\r\n"
    dialect = Dialect(encoding, has_bom, delimiter, bool(stated), line_end)
    return Grid(rows, delimiter=delimiter), dialect


def write_csv(rows: Iterable[Row], dialect: Dialect) -> list[bytes]:
    chunks = limits.Chunks()
    sep_line = f"sep={dialect.delimiter}{dialect.line_end}" if dialect.sep_line else ""
    chunks.add(("\ufeff" * dialect.bom + sep_line).encode(dialect.encoding))
    must_quote = re.compile(f'["\r\n{re.escape(dialect.delimiter)}]').search

    @lru_cache(_REMEMBERED_CELLS)
    def written_text(cell: str) -> str:
        return quoted(_as_text(cell))

    def written(cell: object) -> str:
        if isinstance(cell, str):
            return written_text(cell)
        return "" if cell is None else quoted(cell_text(cell, dialect.decimal))

    # The csv module quotes only the line end that it writes, and lets any other split the row.
    def quoted(text: str) -> str:
        return '"' + text.replace('"', '""') + '"' if must_quote(text) else text

    for row in rows:
        line = dialect.delimiter.join(map(written, row)) + dialect.line_end
        chunks.add(line.encode(dialect.encoding, "rocknorms.stand_in"))
    return chunks.pieces()


def _as_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from running the text as a formula."""
    if _RUNS_AS_FORMULA.match(cell) and not _HARMLESS.fullmatch(cell):
        return f"'{cell}"
    return cell


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """Spells what an 8-bit code page lacks: m² as m2, σ as sigma."""
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    name, plain = unicodedata.name(sign, ""), unicodedata.normalize("NFKC", sign)
    spelt = name.split()[-1].lower() if name.startswith("GREEK") else _STAND_INS.get(sign, plain)
    return spelt if spelt.isascii() else "?", error.start + 1


codecs.register_error("rocknorms.stand_in", _stand_in)


def _encoding_of(data: bytes, stated: str | None) -> str:
    """What is not Unicode is Windows-1251, unless the caller states otherwise."""
    marked = json.detect_encoding(data)
    if marked in ("utf-16", "utf-32"):
        return f"{marked}-{'le' if data.startswith(codecs.BOM_LE) else 'be'}"
    if marked != "utf-8":
        return marked.removesuffix("-sig")
    sample = data[:_SAMPLE_LENGTH]
    if sample.count(0) * 8 > len(sample):
        return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"
    if stated is not None:
        with suppress(LookupError, ValueError):
            stated = codecs.lookup(stated).name.removesuffix("-sig").replace("ascii", "utf-8")
        require_one_of("encoding", stated, ENCODINGS)
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if stated is None and not _is_windows_1251(data, error.start):
            raise Unreadable(_UNKNOWN_ENCODING.at("", offset=error.start)) from None
        return stated or "cp1251"
    # No other text is valid UTF-8 by chance, and some clients call everything Latin-1.
    return stated if stated and data.isascii() else "utf-8"


def _is_windows_1251(data: bytes, near: int) -> bool:
    """Neither damaged UTF-8 nor another code page, which would come out as gibberish."""
    sample = data[max(near - _SAMPLE_LENGTH, 0) : near + _SAMPLE_LENGTH]
    as_unicode, text = sample.decode(errors="replace"), sample.decode("cp1251", "replace")
    if len(_NOT_ASCII.findall(as_unicode)) > 2 * as_unicode.count("\ufffd"):
        return False
    return 3 * len(_GIBBERISH.findall(text)) <= len(_NOT_ASCII.findall(text))


def _sample(data: bytes, encoding: str) -> tuple[str, bool]:
    """The start of the text, once all of it is known to decode, and whether it has a mark."""
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        fault = _WRONG_ENCODING.at("", encoding=encoding.upper(), offset=error.start)
        raise Unreadable(fault) from None
    if "\0" in text:
        raise Unreadable(_NOT_TEXT.at(""))
    return text[:_SAMPLE_LENGTH].removeprefix("\ufeff"), text.startswith("\ufeff")


def _delimiter_of(sample: str, recognise: Callable[[Row], int]) -> str:
    def merit(delimiter: str) -> tuple[int, int, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            lines = io.StringIO(sample, newline="")
            rows += islice(_reader(lines, delimiter, sample, strict=False), limits.HEADER_WITHIN)
        named, width = max(((recognise(row), len(row)) for row in rows), default=(0, 0))
        # In a table of one column, a comma is a decimal one.
        return named, width, -sum(len(row) > width for row in rows)

    return max(DELIMITERS.values(), key=merit)


def _reader(lines: Iterable[str], delimiter: str, sample: str, strict: bool) -> Iterator[list[str]]:
    padded = delimiter != " " and f'{delimiter} "' in sample
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=padded, strict=strict)
