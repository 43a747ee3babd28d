"""A document as one HTML file that needs nothing else."""

from importlib.resources import files

from rocknorms.report.document import (
    Block,
    Document,
    Figure,
    Heading,
    Paragraph,
    Phrase,
    Step,
    Table,
    Verdict,
    spans,
)
from rocknorms.report.drawing.svg import to_svg
from rocknorms.report.files import CONTENT_POLICY
from rocknorms.report.markup import escape
from rocknorms.report.mathml import to_mathml

_STYLE = files("rocknorms.report").joinpath("page.css").read_text(encoding="utf-8")
_TAGS = {"strong": "b", "variable": "i", "index": "sub"}


def to_html(document: Document) -> str:
    footer = "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in document.footer)
    body = "\n".join(map(_block, document.blocks))
    return f"""<!doctype html>
<html lang="{document.lang}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(document.title)}</title>
<link rel="icon" href="data:,">
<style>
{_STYLE}@page {{ @bottom-left {{ content: "{footer}"; }} }}
</style>
</head>
<body>
{body}
</body>
</html>
"""


def _block(block: Block) -> str:
    match block:
        case Heading(level, text, new_page):
            style = ' class="new-page"' if new_page else ""
            return f"<h{level + 1}{style}>{escape(text)}</h{level + 1}>"
        case Paragraph(text, style):
            return f'<p class="{style}">{_phrase(text)}</p>'
        case Table():
            return _table(block)
        case Verdict(tone, headline, details):
            lines = "".join(f"<p>{_phrase(detail)}</p>" for detail in details)
            return f'<div class="verdict {tone}"><strong>{escape(headline)}</strong>{lines}</div>'
        case Step():
            return _step(block)
        case Figure(drawing, caption):
            return f"<figure>{to_svg(drawing)}<figcaption>{escape(caption)}</figcaption></figure>"


def _step(step: Step) -> str:
    heading = f"<span>{_phrase(step.title)}</span><cite>{escape(step.source)}</cite>"
    lines = "".join(f'<div class="line">{to_mathml(line)}</div>' for line in step.lines)
    remark = f'<p class="remark">{escape(step.remark)}</p>' if step.remark else ""
    return f'<div class="step"><header>{heading}</header>{lines}{remark}</div>'


def _table(table: Table) -> str:
    def row(tag: str, cells: list[Phrase]) -> str:
        pairs = zip(table.columns, cells, strict=True)
        return "".join(f'<{tag} class="{c.align}">{_phrase(text)}</{tag}>' for c, text in pairs)

    widths = "".join(f'<col style="width:{share:.2%}">' for share in table.shares)
    heading = f"<thead><tr>{row('th', [column.heading for column in table.columns])}</tr></thead>"
    body = "\n".join(f"<tr>{row('td', list(cells))}</tr>" for cells in table.rows)
    kinds = " ".join(["form"] * table.form + ["whole"] * table.stays_whole)
    style = f' class="{kinds}"' if kinds else ""
    return f"<table{style}>{widths}{heading if table.has_heading else ''}\n{body}</table>"


def _phrase(phrase: Phrase) -> str:
    parts = []
    for span in spans(phrase):
        if isinstance(span, str):
            parts.append(escape(span))
        elif tag := _TAGS.get(span.style):
            parts.append(f"<{tag}>{escape(span.text)}</{tag}>")
        else:
            parts.append(f'<span class="{span.style}">{escape(span.text)}</span>')
    return "".join(parts)
