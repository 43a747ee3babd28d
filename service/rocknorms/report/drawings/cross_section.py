"""A tunnel's section, with its loosened zone and its support."""

from functools import partial

from rocknorms.calc import Language
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.section.geometry import pattern_points
from rocknorms.norms.vsn_49_86.section.groups import OPTION_TYPES
from rocknorms.report.drawing.model import Drawing
from rocknorms.report.drawings import Offer
from rocknorms.report.tunnel.layout import plan_of
from rocknorms.report.tunnel.paper import to_paper
from rocknorms.report.tunnel.support import is_sized

_SECTION = ("vsn-49-86/section",)


def draw_ground(answer: Json, lang: Language) -> Drawing | None:
    """Left out where a drawing of some support shows the ground too."""
    if any(map(is_sized, answer["result"].get("options", ()))):
        return None
    return to_paper(plan_of(answer, None, lang))


def draw_bolts(answer: Json, lang: Language) -> Drawing:
    found = answer["result"]
    option = found | {
        "type": "bolts",
        "status": answer["verdict"],
        "bolts": pattern_points(answer)["bolts"],
        "bolt_type": answer["inputs"].get("bolt_type"),
        "length_m": found["adopted_length_m"],
        "spacing_m": found["adopted_spacing_m"],
        "mesh_m2_m": found["needs_mesh"] and found["roof_length_m"] + found["walls_length_m"],
    }
    return to_paper(plan_of(answer, option, lang))


def draw_option(type: str, answer: Json, lang: Language) -> Drawing | None:
    for option in answer["result"]["options"]:
        if option["type"] == type and is_sized(option):
            return to_paper(plan_of(answer, option, lang))
    return None


DRAWINGS = (
    Offer("section", ("vsn-49-86/rock-pressure", *_SECTION), draw_ground),
    Offer("section", ("vsn-49-86/bolts", "vsn-49-86/tested-bolts"), draw_bolts),
    *(Offer(f"section-{type}", _SECTION, partial(draw_option, type)) for type in OPTION_TYPES),
)
