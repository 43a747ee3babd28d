"""An equation as MathML, which browsers show with no script."""

from rocknorms.report.equation import Fence, Fraction, Node, Root, Row, Scripts, Token
from rocknorms.report.markup import escape


def to_mathml(line: Row) -> str:
    # Something must stand before an operator that opens a line, or it is set as a sign.
    return f'<math displaystyle="true"><mi></mi>{"".join(map(_node, line))}</math>'


def _row(row: Row) -> str:
    return f"<mrow>{''.join(map(_node, row))}</mrow>"


def _node(node: Node) -> str:
    match node:
        case Token():
            return _token(node.kind, escape(node.text))
        case Fraction(above, below):
            return f"<mfrac>{_full_size(above)}{_full_size(below)}</mfrac>"
        case Root(body):
            return f"<msqrt>{_row(body)}</msqrt>"
        case Fence(opening, body, closing):
            stretchy = "true" if _is_tall(body) else "false"
            left, right = (
                f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{sign}</mo>'
                for sign in (opening, closing)
            )
            return f"<mrow>{left}{_row(body)}{right}</mrow>"
        case Scripts(base, lower, upper):
            tag = "msubsup" if lower and upper else "msub" if lower else "msup"
            scripts = "".join(_row(script) for script in (lower, upper) if script)
            return f"<{tag}>{_node(base)}{scripts}</{tag}>"


def _full_size(row: Row) -> str:
    """The digits of a fraction within a fraction must stay legible."""
    return f'<mstyle displaystyle="true">{_row(row)}</mstyle>' if _is_tall(row) else _row(row)


def _is_tall(row: Row) -> bool:
    return any(
        isinstance(node, Fraction | Root)
        or (isinstance(node, Fence) and _is_tall(node.body))
        or (isinstance(node, Scripts) and _is_tall((node.base,)))
        for node in row
    )


def _token(kind: str, text: str) -> str:
    match kind:
        case "number":
            return f"<mn>{text}</mn>"
        case "variable":
            return f"<mi>{text}</mi>"
        case "operator":
            return f"<mo>{text}</mo>"
    return f"<mo>{text}</mo>" if text in (";", "∑") else f"<mtext>{text}</mtext>"
