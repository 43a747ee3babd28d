"""An XLSX workbook's sheets, read within stated limits."""

import io
import posixpath
import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cached_property, partial
from typing import NamedTuple
from xml.parsers.expat import ExpatError

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.formats.json_text import Unreadable
from rocknorms.formats.tables import limits
from rocknorms.formats.tables.grid import Grid, cell_text
from rocknorms.formats.tables.headings import is_unit
from rocknorms.formats.tables.xlsx_sheet import Budget, Shown, Strings, Worksheet, XmlReader

ZIP_SIGNATURE = b"PK\x03\x04"
OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"

_MAX_PARTS = 10_000
_MAX_LISTED = 100_000
# A cell takes four tags as a number, and six as inline text.
_MAX_TAGS = 6 * limits.MAX_CELLS
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {
    str(number): "d" for number in (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
}
_LITERALS = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].|General', re.IGNORECASE)
_VALUE = re.compile(rb"<[vt]>[^<]")
_LONGEST_FORMAT = 255

_NOT_A_WORKBOOK = Refusal(
    "malformed_xlsx",
    Text(
        "This is not a readable XLSX workbook ({cause}). Save it as XLSX with no password.",
        "Это не книга XLSX или она повреждена ({cause}). Сохраните её как XLSX без пароля.",
    ),
)
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, struct.error, ExpatError),
    *(ValueError, LookupError, EOFError, OverflowError, RuntimeError),
)


class SheetEntry(NamedTuple):
    name: str
    part: str
    visible: bool
    number: int


class _Elements(XmlReader):
    """The attributes of the elements with the wanted names, in order."""

    def __init__(self, *wanted: str) -> None:
        super().__init__()
        self.found: list[tuple[str, dict[str, str]]] = []
        self._wanted = wanted

    def open(self, name: str, attributes: dict[str, str]) -> None:
        if name in self._wanted:
            self.found.append((name, attributes))
            if len(self.found) > _MAX_LISTED:
                raise ValueError(f"too many elements {name}")


@contextmanager
def as_unreadable() -> Iterator[None]:
    """Damage in the archive or its XML becomes a refusal."""
    try:
        yield
    except Refused:
        raise
    except _DAMAGE as error:
        raise Unreadable(_NOT_A_WORKBOOK.at("", cause=quote(str(error)))) from None


class Workbook:
    def __init__(self, data: bytes) -> None:
        self._budget, self._tags = Budget(), 0
        self._worksheets: dict[str, Worksheet] = {}
        with as_unreadable():
            if data.count(b"PK\x01\x02") > _MAX_PARTS:
                raise ValueError("too many parts")
            self.archive = zipfile.ZipFile(io.BytesIO(data))
            unpacked = sum(part.file_size for part in self.archive.infolist())
            limits.hold(unpacked / 2**20, limits.MAX_UNPACKED_MB, limits.UNPACKED_MB)
            self.main = dict(self._links("").values())["officeDocument"]
            self.links = self._links(self.main)
            listed = self._elements(self.main, "sheet", "workbookPr", "calcPr")
            self.sheets = self._sheets([found for name, found in listed if name == "sheet"])
        flags = {name for _, found in listed for name, x in found.items() if x in ("1", "true")}
        self._from_1904, self._stale = "date1904" in flags, "fullCalcOnLoad" in flags

    def grid(self, sheet: SheetEntry) -> Grid:
        return Grid(self.worksheet(sheet).rows, sheet.name if len(self.sheets) > 1 else "")

    def worksheet(self, sheet: SheetEntry) -> Worksheet:
        if sheet.part not in self._worksheets:
            with as_unreadable():
                worksheet = Worksheet(self._strings, self._shown, self._budget, self._stale)
                self._parse(worksheet, sheet.part)
            self._worksheets[sheet.part] = worksheet
        return self._worksheets[sheet.part]

    def part(self, name: str) -> bytes:
        """No more is unpacked than the archive declares, whatever the stream holds."""
        entry = self.archive.getinfo(name)
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("an unknown kind of compression")
        with self.archive.open(entry) as stream:
            return stream.read(entry.file_size)

    def _parse(self, reader: XmlReader, part: str) -> None:
        xml = self.part(part)
        if b"\0" in xml[:4]:
            raise ValueError("its XML is not UTF-8")
        self._tags += xml.count(b"<")
        if self._tags > _MAX_TAGS:
            self._budget.spend(self._tags)
        # Counting is many times faster than parsing, so a long sheet is refused at once.
        if xml.count(b"</row>") > limits.MAX_FILLED_ROWS:
            limits.hold(_filled_rows(xml), limits.MAX_FILLED_ROWS, limits.FILLED_ROWS)
        reader.read(xml)

    def _elements(self, part: str, *wanted: str) -> list[tuple[str, dict[str, str]]]:
        reader = _Elements(*wanted)
        self._parse(reader, part)
        return reader.found

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """By id: the kind of each part that this one refers to, and its name."""
        folder = f"/{posixpath.dirname(part)}"
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for _, link in self._elements(links_part(part), "Relationship")
        }

    def _sheets(self, listed: list[dict[str, str]]) -> list[SheetEntry]:
        limits.hold(len(listed), limits.MAX_SHEETS, limits.SHEETS)
        sheets = []
        for found in listed:
            kind, part = self.links[[v for name, v in found.items() if name.endswith(":id")][-1]]
            visible = found.get("state", "visible") == "visible" and kind == "worksheet"
            sheets.append(SheetEntry(found["name"], part, visible, int(found["sheetId"])))
        if not sheets:
            raise ValueError("no sheet")
        return sheets

    def linked(self, kind: str) -> list[str]:
        return [part for found, part in self.links.values() if found == kind][:1]

    @cached_property
    def _strings(self) -> list[str]:
        reader = Strings(Budget())
        for part in self.linked("sharedStrings"):
            self._parse(reader, part)
        return reader.strings

    @cached_property
    def _shown(self) -> dict[str, Shown]:
        """A date, a percentage or a unit makes a number mean other than what is stored."""
        codes, styles, are_cell_styles = dict(_BUILT_IN_FORMATS), [], False
        for part in self.linked("styles"):
            for name, found in self._elements(part, "numFmt", "cellXfs", "xf"):
                are_cell_styles |= name == "cellXfs"
                if name == "numFmt" and not are_cell_styles:
                    codes[found["numFmtId"]] = found["formatCode"][:_LONGEST_FORMAT]
                elif name == "xf" and are_cell_styles:
                    styles.append(codes.get(found.get("numFmtId", ""), ""))
        epoch = datetime(1904, 1, 1) if self._from_1904 else datetime(1899, 12, 30)
        by_code = {code: _way_to_show(code, epoch) for code in set(styles)}
        return {str(n): show for n, code in enumerate(styles) if (show := by_code[code])}


def links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _filled_rows(xml: bytes) -> int:
    """Up to one more than the limit."""
    count = position = 0
    while count <= limits.MAX_FILLED_ROWS and (value := _VALUE.search(xml, position)):
        count, position = count + 1, xml.find(b"</row>", value.end()) + 1 or len(xml)
    return count


def _way_to_show(code: str, epoch: datetime) -> Shown | None:
    if re.search("[%dmyhs]", bare := _LITERALS.sub("", code), re.IGNORECASE):
        return _percentage if "%" in bare else partial(_date, epoch)
    literals = _LITERALS.findall(code.partition(";")[0])
    unit = "".join(x.strip('"\\') for x in literals if x[0] in '"\\').strip(" ,")
    return (lambda number: f"{cell_text(number)} {unit}") if is_unit(unit) else None


def _percentage(number: float) -> str:
    return f"{number * 100:.15g}%"


def _date(epoch: datetime, days: float) -> str:
    try:
        moment = epoch + timedelta(seconds=round(days * 86_400))
    except OverflowError:
        return "#VALUE!"
    return moment.isoformat(" ").removesuffix(" 00:00:00")
