"""One borehole log, with the load and the thickness by each method."""

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.report import notation
from rocknorms.report.drawing.labels import legend
from rocknorms.report.drawing.model import (
    BLUE,
    GREEN,
    MAX_WIDTH,
    PALE_GREY,
    RED,
    Drawing,
    Style,
)
from rocknorms.report.drawings import Offer
from rocknorms.report.drawings.borehole_log import BOTTOM, draw_log, plots_beside
from rocknorms.report.drawings.shaft_column import (
    LOAD,
    THICKNESS,
    bars,
    mark_impossible,
    merged,
    profile,
    values_of,
)

_TITLE = Text("Load and lining thickness by each method", "Нагрузка и толщина крепи по методам")
_GOVERNING = Text("governing thickness", "определяющая толщина")
_ENVELOPE = Style(None, fill=PALE_GREY)
_NO_VALUE = Text("{method}: not applied", "{method}: не применён")
# Broad under narrow, so that lines which coincide all show, in grey print too.
_METHODS = {
    "shaft_instruction": (Text("Shaft instruction", "Инструкция"), Style(BLUE, 0.7)),
    "sp_91": (Text("SP 91.13330", "СП 91.13330"), Style(RED, 0.45, dashed=True)),
    "protosenya": (Text("Protosenya", "Метод Протосени"), Style(GREEN, 0.25)),
}


def draw(answer: Json, lang: Language) -> Drawing:
    drawing = Drawing(_TITLE.say(lang), MAX_WIDTH, BOTTOM + 3)
    intervals = answer["result"]["intervals"]
    depth, key = draw_log(drawing, answer["inputs"], lang)
    loads, thicknesses = (
        {method: merged([i | i[method] for i in intervals], name) for method in _METHODS}
        for name in ("max_load_kpa", "thickness_m")
    )
    load_plot, thickness_plot = plots_beside(
        drawing,
        depth,
        lang,
        (notation.titled(LOAD.say(lang), "kPa", lang), values_of(*loads.values())),
        (notation.titled(THICKNESS.say(lang), "m", lang), values_of(*thicknesses.values())),
    )
    bars(drawing, thickness_plot, merged(intervals, "thickness_m"), _ENVELOPE, 3, lang)
    impossible = [i for i in intervals if i["thickness_m"] is None and i["governing_method"]]
    key += [(_ENVELOPE, _GOVERNING.say(lang))]
    key += mark_impossible(drawing, thickness_plot, impossible, lang)
    for method, (name, style) in _METHODS.items():
        profile(drawing, load_plot, loads[method], style)
        profile(drawing, thickness_plot, thicknesses[method], style)
        applied = any(interval[method]["status"] == "designed" for interval in intervals)
        key.append((style, name.say(lang) if applied else _NO_VALUE.say(lang, method=name)))
    legend(drawing, BOTTOM + 4, key)
    return drawing


DRAWINGS = (Offer("column", ("compare/shaft",), draw),)
