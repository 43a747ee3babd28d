"""An equation as Office Math, which Word and LibreOffice can edit."""

from rocknorms.report.equation import Fence, Fraction, Node, Root, Row, Scripts, Token
from rocknorms.report.markup import escape

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_AS_TEXT = "<m:rPr><m:nor/></m:rPr>"
_NOTHING = Token("mark", "\u200b")


def to_omml(line: Row) -> str:
    # LibreOffice shows an error for an operator with nothing on one side of it.
    before, after = ((_NOTHING,) * _is_operator(end) for end in (line[0], line[-1]))
    return _element("oMath", (*before, *line, *after))


def _is_operator(node: Node) -> bool:
    return isinstance(node, Token) and node.kind == "operator"


def _element(tag: str, row: Row) -> str:
    return f"<m:{tag}>{''.join(map(_node, row))}</m:{tag}>"


def _node(node: Node) -> str:
    match node:
        case Token(kind, text):
            # As text, a decimal comma gets no space after it, and no word is read as a command.
            is_text = kind in ("word", "mark", "unit") or "," in text
            content = f'<m:t xml:space="preserve">{escape(text)}</m:t>'
            return f"<m:r>{_AS_TEXT if is_text else ''}{_FONT}{content}</m:r>"
        case Fraction(above, below):
            return f"<m:f>{_element('num', above)}{_element('den', below)}</m:f>"
        case Root(body):
            square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{square}{_element('e', body)}</m:rad>"
        case Fence(opening, body, closing):
            signs = f'<m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr>'
            return f"<m:d>{signs}{_element('e', body)}</m:d>"
        case Scripts(base, lower, upper):
            tag = "sSubSup" if lower and upper else "sSub" if lower else "sSup"
            parts = (("e", (base,)), ("sub", lower), ("sup", upper))
            return f"<m:{tag}>{''.join(_element(*part) for part in parts if part[1])}</m:{tag}>"
