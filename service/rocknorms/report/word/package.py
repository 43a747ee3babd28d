"""Puts the DOCX file together."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import docx
from docx.document import Document as Word
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml
from docx.shared import Mm

from rocknorms.report.document import Document, Figure
from rocknorms.report.drawing.emf import to_emf
from rocknorms.report.drawing.svg import to_svg
from rocknorms.report.markup import escape, plain
from rocknorms.report.word.body import TAB, TextBlock, block_xml, paragraph, runs
from rocknorms.report.word.styles import blank_note

_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
_MAIN_PART = "word/document.xml"
_LONGEST_PROPERTY = 255


def to_docx(document: Document) -> bytes:
    word = docx.Document(BytesIO(blank_note(document.lang)))
    _describe(word, document)
    # Pictures are attached before the package is saved; the text is streamed into it afterwards.
    blocks = [
        _figure(word, block, count) if isinstance(block, Figure) else block
        for count, block in enumerate(document.blocks, 1)
    ]
    pages = _field("PAGE") + runs(" / ") + _field("NUMPAGES")
    footer = paragraph("Footer", runs(document.footer) + TAB + pages)
    word.sections[0].footer.part.element[:] = parse_xml(f"<w:ftr {_NAMESPACES}>{footer}</w:ftr>")
    empty, filled = BytesIO(), BytesIO()
    word.save(empty)
    with ZipFile(empty) as source, ZipFile(filled, "w", ZIP_DEFLATED) as target:
        for name in source.namelist():
            with target.open(name, "w") as part:
                if name != _MAIN_PART:
                    part.write(source.read(name))
                    continue
                for xml in _main_part(blocks, source.read(name).decode()):
                    part.write(xml.encode())
    return filled.getvalue()


def _main_part(blocks: Sequence[str | TextBlock], empty: str) -> Iterator[str]:
    """As a tree, a long note would take hundreds of megabytes and minutes to join."""
    yield '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    yield f"<w:document {_NAMESPACES}><w:body>"
    yield from (block if isinstance(block, str) else block_xml(block) for block in blocks)
    yield empty[empty.index("<w:sectPr") :]


def _describe(word: Word, document: Document) -> None:
    properties = word.core_properties
    properties.title = plain(document.title)[:_LONGEST_PROPERTY]
    properties.author = plain(document.author)[:_LONGEST_PROPERTY]
    properties.comments = document.footer
    properties.created = properties.modified = datetime.now(UTC)


def _field(code: str) -> str:
    return f'<w:fldSimple w:instr="{code}">{runs("1")}</w:fldSimple>'


def _attach(word: Word, name: str, media_type: str, content: bytes) -> str:
    part = Part(PackURI(f"/word/media/{name}"), media_type, content, word.part.package)
    return word.part.relate_to(part, RELATIONSHIP_TYPE.IMAGE)


def _figure(word: Word, figure: Figure, count: int) -> str:
    """Word 2016 and later show the SVG; older programs show the metafile."""
    drawing = figure.drawing
    emf = _attach(word, f"drawing{count}.emf", "image/x-emf", to_emf(drawing))
    svg = _attach(word, f"drawing{count}.svg", "image/svg+xml", to_svg(drawing).encode())
    size = f'cx="{Mm(drawing.width)}" cy="{Mm(drawing.height)}"'
    identity = f'id="{count}" name="drawing{count}" descr="{escape(drawing.title)}"'
    picture = (
        f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {identity}/><a:graphic>"
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
        f"<pic:pic><pic:nvPicPr><pic:cNvPr {identity}/><pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{emf}"><a:extLst>'
        '<a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}"><asvg:svgBlip '
        f'xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{svg}"/>'
        "</a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
    return paragraph("Figure", picture) + paragraph("Caption", runs(figure.caption))
