"""Blocks as WordprocessingML. python-docx's own tables are too slow for a long log."""

from collections.abc import Sequence
from typing import TypeAlias

from rocknorms.report.document import (
    TEXT_WIDTH_MM,
    Heading,
    Paragraph,
    Phrase,
    Span,
    Step,
    Table,
    Verdict,
    spans,
)
from rocknorms.report.markup import escape
from rocknorms.report.word.omml import to_omml

TextBlock: TypeAlias = Heading | Paragraph | Table | Verdict | Step

TAB = "<w:r><w:tab/></w:r>"

_WIDTH_TWIPS = round(TEXT_WIDTH_MM / 25.4 * 1440)
_TONES = {"pass": "17652F", "fail": "B01818", "open": "7A5200"}
_RUNS = {
    "strong": "<w:b/>",
    "quiet": '<w:color w:val="555555"/>',
    "code": '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="15"/>',
    "variable": "<w:i/>",
    "index": '<w:vertAlign w:val="subscript"/>',
    **{tone: f'<w:b/><w:color w:val="{colour}"/>' for tone, colour in _TONES.items()},
}
_PARAGRAPHS = {
    "body": "Normal",
    "lead": "Lead",
    "caption": "TableCaption",
    "cited": "CitedSteps",
    "remark": "Remark",
}
_WITH_NEXT = "<w:keepNext/>"
_SHADED = '<w:shd w:val="clear" w:color="auto" w:fill="EEF0F3"/>'
# Word joins two tables that have nothing between them.
_GAP = '<w:p><w:pPr><w:spacing w:after="0" w:line="120" w:lineRule="exact"/></w:pPr></w:p>'


def block_xml(block: TextBlock) -> str:
    match block:
        case Heading(level, text, new_page):
            style = f"Heading{level}" if level else "Title"
            return paragraph(style, runs(text), "<w:pageBreakBefore/>" if new_page else "")
        case Paragraph(text, kind):
            return paragraph(_PARAGRAPHS[kind], runs(text))
        case Table():
            return _table(block)
        case Verdict(tone, headline, details):
            content = paragraph("Verdict", _run(headline, _RUNS[tone]))
            content += "".join(paragraph("Normal", runs(detail)) for detail in details)
            row = f"<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>{content}</w:tc></w:tr>"
            return _grid([_WIDTH_TWIPS], row, _TONES[tone], rule=12, padding=200)
        case Step():
            return _step(block)


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def runs(phrase: Phrase) -> str:
    return "".join(
        _run(span, "") if isinstance(span, str) else _run(span.text, _RUNS[span.style])
        for span in spans(phrase)
    )


def _run(text: str, look: str) -> str:
    properties = f"<w:rPr>{look}</w:rPr>" if look else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _step(step: Step) -> str:
    xml = paragraph("Step", runs(step.title) + TAB + runs((Span(step.source, "quiet"),)))
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    for count, line in enumerate(step.lines, 1):
        more = count < len(step.lines) or step.remark
        equation = f"<m:oMathPara>{left}{to_omml(line)}</m:oMathPara>"
        xml += paragraph("Equation", equation, _WITH_NEXT if more else "")
    return xml + (paragraph("StepRemark", runs(step.remark)) if step.remark else "")


def _table(table: Table) -> str:
    widths = [round(share * _WIDTH_TWIPS) for share in table.shares]

    def row(cells: Sequence[Phrase], with_next: bool, heading: bool = False) -> str:
        xml = '<w:trHeight w:val="400"/>' if table.form and not heading else ""
        xml = f"<w:trPr><w:cantSplit/>{xml}{'<w:tblHeader/>' if heading else ''}</w:trPr>"
        for column, width, text in zip(table.columns, widths, cells, strict=True):
            align = "center" if heading and column.align == "right" else column.align
            layout = f'{_WITH_NEXT if with_next else ""}<w:jc w:val="{align}"/>'
            cell = f'<w:tcW w:w="{width}" w:type="dxa"/>{_SHADED if heading else ""}'
            content = paragraph("TableText", runs(text), layout)
            xml += f'<w:tc><w:tcPr>{cell}<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>'
        return f"<w:tr>{xml}</w:tr>"

    names = [column.heading for column in table.columns]
    heading = row(names, with_next=True, heading=True) if table.has_heading else ""
    joined = len(table.rows) - 1 if table.stays_whole else 0
    body = "".join(row(cells, count < joined) for count, cells in enumerate(table.rows))
    return _grid(widths, heading + body, "8A8F96", rule=4, padding=68)


def _grid(widths: Sequence[int], rows: str, colour: str, rule: int, padding: int) -> str:
    borders = "".join(
        f'<w:{side} w:val="single" w:sz="{rule}" w:space="0" w:color="{colour}"/>'
        for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    margins = "".join(f'<w:{side} w:w="{padding}" w:type="dxa"/>' for side in ("left", "right"))
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{_WIDTH_TWIPS}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        f"<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>{_GAP}"
    )
