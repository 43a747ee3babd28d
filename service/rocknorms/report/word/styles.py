"""The page and the named styles, which let a whole note be restyled in Word at once."""

from functools import cache
from io import BytesIO
from typing import Any, NamedTuple

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.styles import BabelFish

from rocknorms.calc import Language
from rocknorms.report.document import TEXT_WIDTH_MM


class _Look(NamedTuple):
    size: float
    before: float = 0
    after: float = 0
    bold: bool = False
    with_next: bool = False
    indent: float = 0
    colour: str = "111111"


_LOOKS = {
    "Normal": _Look(10, after=5),
    "Lead": _Look(10, after=5, with_next=True),
    "Title": _Look(17, after=5, bold=True, with_next=True),
    "Heading 1": _Look(12.5, 16, 6, bold=True, with_next=True),
    "Heading 2": _Look(11, 12, 5, bold=True, with_next=True),
    "Heading 3": _Look(10, 10, 4, bold=True, with_next=True),
    "Heading 4": _Look(10, 8, 4, bold=True, with_next=True),
    "Caption": _Look(9, 3, 10),
    "Footer": _Look(7.5, colour="555555"),
    "Table Caption": _Look(9, 9, 3, bold=True, with_next=True),
    "Table Text": _Look(8.5, 1.5, 1.5),
    "Remark": _Look(8, 3, 4, colour="444444"),
    "Verdict": _Look(12.5, 5, 3, bold=True, with_next=True),
    "Step": _Look(9.5, 6, 2, with_next=True),
    "Equation": _Look(10.5, 0, 2, indent=7),
    "Step Remark": _Look(8, indent=7, colour="444444"),
    "Cited Steps": _Look(9, 6, 2),
    "Figure": _Look(10, 8, with_next=True),
}
_UNUSED_PARTS = ("/thumbnail", "/stylesWithEffects", "/numbering", "/customXml")
_LOCALES = {"en": "en-GB", "ru": "ru-RU"}


@cache
def blank_note(lang: Language) -> bytes:
    word = docx.Document()
    _strip(word)
    _set_up(word, lang)
    saved = BytesIO()
    word.save(saved)
    return saved.getvalue()


def _strip(word: Document) -> None:
    """The library's template has 160 styles, which would spread to any report that takes a note."""
    styles = word.styles.element
    for style in styles.xpath("w:style[not(@w:default)]"):
        if BabelFish.internal2ui(style.name_val) not in _LOOKS:
            styles.remove(style)
    for link in styles.xpath("w:style/w:link"):
        link.getparent().remove(link)
    for relations in (word.part.rels, word.part.package.rels):
        for key, relation in list(relations.items()):
            if relation.reltype.endswith(_UNUSED_PARTS):
                del relations[key]


def _set_up(word: Document, lang: Language) -> None:
    page = word.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin = Mm(20), Mm(190 - TEXT_WIDTH_MM)
    page.top_margin, page.bottom_margin, page.footer_distance = Mm(16), Mm(18), Mm(9)
    for name, look in _LOOKS.items():
        if name not in word.styles:
            word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = word.styles["Normal"]
        _apply(word.styles[name], look)
    for name in ("Step", "Footer"):
        stops = word.styles[name].paragraph_format.tab_stops
        stops.add_tab_stop(Mm(TEXT_WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT)
    for name in ("Caption", "Figure"):
        word.styles[name].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for language in word.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), _LOCALES[lang])
    # The template asks for the mode of Word 2010, in which there is no SVG.
    for setting in word.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")


def _apply(style: Any, look: _Look) -> None:
    for inherited in style.element.xpath("w:rPr | w:pPr/*[not(self::w:outlineLvl)]"):
        inherited.getparent().remove(inherited)
    font, layout = style.font, style.paragraph_format
    font.name, font.size, font.bold = "Arial", Pt(look.size), look.bold
    font.color.rgb = RGBColor.from_string(look.colour)
    layout.space_before, layout.space_after = Pt(look.before), Pt(look.after)
    layout.line_spacing, layout.left_indent = 1.0, Mm(look.indent)
    layout.keep_with_next = look.with_next
