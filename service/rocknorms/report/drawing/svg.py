"""A drawing as SVG, in the plain subset that browsers, Word and CAD programs all read."""

from rocknorms.report.drawing.model import PAPER, Drawing, Label, Path
from rocknorms.report.markup import escape

# Type only a few units high is set badly, so the unit is a tenth of a millimetre.
UNITS_PER_MM = 10
DASH_MM = (1.6, 1.0)


def to_svg(drawing: Drawing) -> str:
    width, height = _units(drawing.width), _units(drawing.height)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 {width} {height}" '
            f'width="{drawing.width:g}mm" height="{drawing.height:g}mm" stroke-linejoin="round" '
            'font-family="Arial, Liberation Sans, sans-serif">',
            f"<title>{escape(drawing.title)}</title>",
            f'<rect width="{width}" height="{height}" fill="{PAPER}"/>',
            *map(_path, drawing.paths),
            *map(_label, drawing.labels),
            "</svg>",
        ]
    )


def _units(mm: float) -> str:
    return f"{round(mm * UNITS_PER_MM, 1):g}"


def _path(path: Path) -> str:
    style = path.style
    points = " ".join(f"{_units(x)},{_units(y)}" for x, y in path.points)
    paint = f'fill="{style.fill or "none"}"'
    if style.stroke:
        paint += f' stroke="{style.stroke}" stroke-width="{_units(style.width)}"'
    if style.dashed:
        paint += f' stroke-dasharray="{" ".join(map(_units, DASH_MM))}"'
    return f'<{"polygon" if path.closed else "polyline"} points="{points}" {paint}/>'


def _label(label: Label) -> str:
    x, y = map(_units, label.baseline)
    look = f'font-size="{_units(label.size)}" text-anchor="{label.anchor}" fill="{label.colour}"'
    if label.bold:
        look += ' font-weight="bold"'
    if label.upright:
        look += f' transform="rotate(-90 {x} {y})"'
    return f'<text x="{x}" y="{y}" {look}>{escape(label.text)}</text>'
