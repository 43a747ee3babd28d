"""A plan as DXF, full size in millimetres. The origin is on the floor, at the tunnel's axis."""

import re
from collections.abc import Iterable, Sequence
from io import StringIO

from ezdxf import units, zoom
from ezdxf.document import Drawing
from ezdxf.enums import MTextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from rocknorms.report.drawing.model import MAX_WIDTH
from rocknorms.report.markup import plain
from rocknorms.report.tunnel.plan import Dimension, Layer, Plan, Shape

# AutoCAD's colour index, and the line weight in hundredths of a millimetre.
_LAYERS = {
    "zone": (30, 25),
    "excavation": (7, 35),
    "shotcrete": (8, 18),
    "mesh": (3, 25),
    "bolts": (5, 50),
    "wall_bolts": (6, 40),
    "frames": (5, 35),
    "lagging": (34, 18),
    "concrete": (7, 25),
    "joints": (7, 50),
    "axis": (8, 13),
    "fill": (9, 0),
    "dimensions": (7, 13),
    "text": (7, 18),
    "status": (1, 50),
}
_DASHED: tuple[Layer, ...] = ("zone", "mesh", "axis")
_FILLED: tuple[Layer, ...] = ("shotcrete", "concrete")
_STYLE = "ROCKNORMS"
# Later versions are UTF-8, which GDAL garbles by reading it in the code page.
_VERSION, _CODE_PAGE = "R2004", "cp1251"
# Millimetres of paper.
_TYPE, _LINE, _KEY_TEXT = 2.0, 4.2, 9.0

# MTEXT acts on backslashes, braces and carets, and on %%c, %<field>% and \U+0041.
# An empty group parts the letters of a code and prints nothing. Codes end at U+FFFF.
_ESCAPES = {"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ ", "%": "%{}"}
_ACTIVE = re.compile(r"[\\{}^]|%(?=[%<])|[^\0-\uffff]")


def to_dxf(plan: Plan, captions: Sequence[str]) -> bytes:
    document = new(_VERSION, units=units.MM)
    document.encoding = _CODE_PAGE
    _set_up(document, plan.scale)
    space = document.modelspace()
    for shape in plan.shapes:
        _add_shape(space, shape)
    for dimension in plan.dimensions:
        _add_dimension(space, dimension)

    (low, high), mm = plan.corners, plan.scale / 1000
    for point, text in plan.headings:
        _add_text(space, text, point, plan.scale, centred=True)
    if plan.stamp:
        above = complex((low + high).real / 2, high.imag + 4 * mm)
        _add_text(space, plan.stamp.text, above, 1.5 * plan.scale, centred=True, layer="STATUS")
    place, line = low - 4j * mm, 1j * _LINE * mm
    for layer, meaning in plan.key.items():
        _add_shape(space, Shape(layer, (place, place + (_KEY_TEXT - 2) * mm)))
        _add_text(space, meaning, place + _KEY_TEXT * mm, plan.scale)
        place -= line
    for text in (plan.remark, plan.title, *captions):
        _add_text(space, text, place, plan.scale)
        place -= line

    zoom.window(space, *_full_size([place, complex(low.real, high.imag) + (MAX_WIDTH + 8j) * mm]))
    stream = StringIO()
    document.write(stream)
    return re.sub(r"[^\0-\x7f]", _within_code_page, stream.getvalue()).encode(_CODE_PAGE)


def _within_code_page(found: re.Match[str]) -> str:
    """ezdxf's own encoder writes Ø and ² as Python's escapes, not as DXF's."""
    letter = found[0]
    return letter if letter.encode(_CODE_PAGE, "ignore") else f"\\U+{ord(letter):04X}"


def _set_up(document: Drawing, scale: int) -> None:
    document.header["$LTSCALE"] = scale
    document.header["$LWDISPLAY"] = 1
    document.linetypes.add("DASHED", [2.6, 1.6, -1.0], description="Dashed")
    document.styles.add(_STYLE, font="arial.ttf")
    for name, (colour, weight) in _LAYERS.items():
        linetype = "DASHED" if name in _DASHED else "Continuous"
        document.layers.add(name.upper(), color=colour, lineweight=weight, linetype=linetype)
    sizes = {"dimscale": scale, "dimtxt": _TYPE, "dimtsz": 0.8, "dimexe": 1.2, "dimgap": 0.8}
    above_its_line = {"dimtad": 1, "dimtih": 0, "dimtoh": 0}
    numbers = {"dimtxsty": _STYLE, "dimdec": 0, "dimlfac": 1}
    document.dimstyles.new(_STYLE, sizes | above_its_line | numbers)


def _full_size(points: Iterable[complex]) -> list[tuple[float, float]]:
    return [(round(1000 * point.real, 2), round(1000 * point.imag, 2)) for point in points]


def _add_shape(space: Modelspace, shape: Shape) -> None:
    loops = [_full_size(loop) for loop in (shape.points, shape.hole) if loop]
    if shape.closed and shape.layer in _FILLED:
        hatch = space.add_hatch(color=_LAYERS["fill"][0], dxfattribs={"layer": "FILL"})
        for loop, outermost in zip(loops, (1, 0), strict=False):
            hatch.paths.add_polyline_path(loop, flags=outermost)
    for loop in loops:
        space.add_lwpolyline(loop, close=shape.closed, dxfattribs={"layer": shape.layer.upper()})


def _add_dimension(space: Modelspace, dimension: Dimension) -> None:
    # The order of the two points decides which side of the line the number is on.
    base, *points = _full_size([dimension.ends[0], dimension.start, dimension.end])
    start, end = sorted(points, key=lambda point: point[dimension.upright])
    angle, layer = 90 if dimension.upright else 0, {"layer": "DIMENSIONS"}
    space.add_linear_dim(base, start, end, angle=angle, dimstyle=_STYLE, dxfattribs=layer).render()


def _add_text(
    space: Modelspace,
    text: str,
    point: complex,
    scale: float,
    centred: bool = False,
    layer: str = "TEXT",
) -> None:
    literal = _ACTIVE.sub(lambda code: _ESCAPES.get(code[0], "?"), plain(text))
    look = {"layer": layer, "style": _STYLE, "char_height": _TYPE * scale}
    anchor = MTextEntityAlignment.MIDDLE_CENTER if centred else MTextEntityAlignment.MIDDLE_LEFT
    space.add_mtext(literal, look).set_location(_full_size([point])[0], attachment_point=anchor)
