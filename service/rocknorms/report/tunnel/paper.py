"""A plan on paper, at its scale."""

import math
from collections.abc import Callable

from rocknorms.report.document import Tone
from rocknorms.report.drawing import model
from rocknorms.report.drawing.model import INK, LINE_HEIGHT, Box, Drawing, Label, Point, Style
from rocknorms.report.metrics import text_width, wrap
from rocknorms.report.tunnel.plan import Dimension, Layer, Plan, Shape

_SHADE = "#fbefd5"
_STYLES: dict[Layer, Style] = {
    "zone": Style(model.AMBER, 0.3, dashed=True),
    "excavation": Style(INK, 0.35, model.PAPER),
    "shotcrete": Style("#4a4f57", 0.1, "#9aa0a8"),
    "mesh": Style("#2fa552", 0.3, dashed=True),
    "bolts": Style(model.BLUE, 0.55),
    "wall_bolts": Style("#7a3e9d", 0.4),
    "frames": Style(model.BLUE, 0.3, model.PALE_BLUE),
    "lagging": Style("#6b4a1e", 0.15, "#c99a5b"),
    "concrete": Style(INK, 0.25, model.PALE_GREY),
    "joints": Style(INK, 0.6),
    "axis": Style(model.GREY, 0.15, dashed=True),
}
_FRAME_EDGE_ON = Style(model.BLUE, 0.9)
_FINE = Style(INK, 0.15)
_STAMP_COLOURS: dict[Tone, str] = {"fail": model.RED, "open": model.AMBER}
_STAMP_TYPE, _STAMP_HEIGHT = 3.4, 10.0
_KEY_TEXT = 9.0

ToPaper = Callable[[complex], Point]


def to_paper(plan: Plan) -> Drawing:
    (low, high), mm = plan.corners, 1000 / plan.scale
    left = (model.MAX_WIDTH - (high - low).real * mm) / 2
    top = _STAMP_HEIGHT if plan.stamp else 0

    def at(point: complex) -> Point:
        return left + (point - low).real * mm, top + (high - point).imag * mm

    drawing = Drawing(plan.title, model.MAX_WIDTH, at(low)[1] + 2)
    if plan.stamp:
        colour = _STAMP_COLOURS[plan.stamp.tone]
        drawing.rectangle(Box(0.5, 0.5, drawing.width - 0.5, 7.5), Style(colour, 0.6))
        drawing.write(
            Label(drawing.width / 2, 4, plan.stamp.text, "middle", colour, _STAMP_TYPE, bold=True)
        )
    for area in plan.shaded:
        drawing.polygon(map(at, area), Style(None, fill=_SHADE))
    for shape in plan.shapes:
        _draw_shape(drawing, shape, at)
    for point, text in plan.headings:
        drawing.write(Label(*at(point), text, "middle", bold=True))
    for dimension in plan.dimensions:
        _draw_dimension(drawing, dimension, at)
    for layer, meaning in plan.key.items():
        _draw_sample(drawing, layer)
        _write_below(drawing, _KEY_TEXT, meaning, INK)
    _write_below(drawing, 1, plan.remark, model.GREY)
    return drawing


def _draw_shape(drawing: Drawing, shape: Shape, at: ToPaper) -> None:
    style = _STYLES[shape.layer]
    if not shape.closed:
        drawing.line(map(at, shape.points), _FRAME_EDGE_ON if shape.layer == "frames" else style)
        return
    if shape.hole:
        ring = [*shape.points, shape.points[0], shape.hole[0], *shape.hole[::-1]]
        drawing.polygon(map(at, ring), style._replace(stroke=None))
        style = style._replace(fill=None)
    for loop in (shape.points, shape.hole):
        drawing.polygon(map(at, loop), style)


def _draw_dimension(drawing: Drawing, dimension: Dimension, at: ToPaper) -> None:
    (x0, y0), (x1, y1) = ends = [at(end) for end in dimension.ends]
    drawing.line(ends, _FINE)
    for point, (x, y) in zip((dimension.start, dimension.end), ends, strict=True):
        beyond = (x - 1.2, y) if dimension.upright else (x, y + (1.2 if y > at(point)[1] else -1.2))
        drawing.line([at(point), beyond], model.THIN)
        drawing.line([(x - 0.8, y + 0.8), (x + 0.8, y - 0.8)], Style(INK, 0.35))
    text = str(dimension.millimetres)
    # A number longer than its line goes past the end.
    room, length = text_width(text, model.TYPE_SIZE) + 1.5, math.dist(*ends)
    share = 0.5 if length > room or not length else 1 + (room + 1) / 2 / length
    x, y = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
    x, y = (x - 1.9, y) if dimension.upright else (x, y - 1.9)
    drawing.write(Label(x, y, text, "middle", upright=dimension.upright))


def _draw_sample(drawing: Drawing, layer: Layer) -> None:
    style, y = _STYLES[layer], drawing.height + LINE_HEIGHT / 2
    if layer == "zone":
        style = style._replace(fill=_SHADE)
    if style.fill:
        drawing.rectangle(Box(1, y - 1.2, _KEY_TEXT - 2, y + 1.2), style)
    else:
        drawing.line([(1, y), (_KEY_TEXT - 2, y)], style)


def _write_below(drawing: Drawing, x: float, text: str, colour: str) -> None:
    for line in wrap(text, model.TYPE_SIZE, drawing.width - x):
        drawing.write(Label(x, drawing.height + LINE_HEIGHT / 2, line, colour=colour))
        drawing.height += LINE_HEIGHT
    drawing.height += 0.7
