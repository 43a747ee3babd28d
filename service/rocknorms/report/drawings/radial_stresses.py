"""Stresses in the ground along a radius from the lining."""

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.drawing import chart
from rocknorms.report.drawing.model import AMBER, BLUE, GREY, PALE_GREY, Box, Drawing, Style
from rocknorms.report.drawings import Offer

_TITLE = Text("Stresses in the ground along a radius", "Напряжения в массиве вдоль радиуса")
_RADIUS = Text("Distance from the axis r", "Расстояние от оси r")
_STRESS = Text("Stress", "Напряжение")
_IN_SITU = Text("in situ, {stress}", "в нетронутом массиве, {stress}")
_PLASTIC = Text("plastic zone, to r = {radius}", "пластическая зона, до r = {radius}")
_STRESSES = {
    "radial_stress_mpa": (Text("radial", "радиальные"), BLUE),
    "hoop_stress_mpa": (Text("hoop", "тангенциальные"), AMBER),
}
_ZONE, _LEVEL = Style(None, fill=PALE_GREY), Style(GREY, 0.3, dashed=True)
_FEW_POINTS = 12


def draw(answer: Json, lang: Language) -> Drawing | None:
    result = answer["result"]
    profile = sorted(result["profile"], key=lambda point: point["radius_m"])
    if not profile:
        return None
    radii, in_situ = [point["radius_m"] for point in profile], result["in_situ_stress_mpa"]
    stresses = [point[name] for point in profile for name in _STRESSES]
    drawing, plot = chart.frame(_TITLE.say(lang), radii, [0, in_situ, 1.08 * max(stresses)], lang)
    key: chart.Key = []
    edge = result["plastic_radius_m"]
    wall = edge / result["plastic_radius_ratio"]
    if edge > max(wall, plot.x.low):
        left, right = plot.x(max(wall, plot.x.low)), plot.x(min(edge, plot.x.high))
        drawing.rectangle(Box(left, plot.box.top, right, plot.box.bottom), _ZONE)
        key.append((_ZONE, _PLASTIC.say(lang, radius=chart.quantity(edge, "m", lang))))
    x_title = notation.titled(_RADIUS.say(lang), "m", lang)
    chart.add_axes(drawing, plot, x_title, notation.titled(_STRESS.say(lang), "MPa", lang), lang)
    drawing.line([plot(plot.x.low, in_situ), plot(plot.x.high, in_situ)], _LEVEL)
    key.append((_LEVEL, _IN_SITU.say(lang, stress=chart.quantity(in_situ, "MPa", lang))))

    for name, (words, colour) in _STRESSES.items():
        points = [plot(point["radius_m"], point[name]) for point in profile]
        drawing.line(points, Style(colour, 0.55))
        key.append((Style(colour, 0.55), words.say(lang)))
        for point in points if len(points) <= _FEW_POINTS else ():
            chart.dot(drawing, point, colour)
    peak = max(profile, key=lambda point: point["hoop_stress_mpa"])
    for point, name in ((peak, "hoop_stress_mpa"), (profile[0], "radial_stress_mpa")):
        at, colour = plot(point["radius_m"], point[name]), _STRESSES[name][1]
        chart.dot(drawing, at, colour, 0.9)
        chart.point_out(drawing, at, chart.quantity(point[name], "MPa", lang), colour, plot.box)
    chart.add_key(drawing, key[::-1])
    return drawing


DRAWINGS = (Offer("stresses", ("protosenya/stresses",), draw),)
