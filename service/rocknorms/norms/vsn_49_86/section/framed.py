"""The options that stand as frames: steel, lattice girders and concrete."""

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.fields import HIGH_WALL_M
from rocknorms.norms.vsn_49_86.ground.outline import Outline
from rocknorms.norms.vsn_49_86.section.attempt import Attempt, Caller
from rocknorms.norms.vsn_49_86.section.bolted import has_high_walls
from rocknorms.norms.vsn_49_86.section.geometry import enclosed_area
from rocknorms.norms.vsn_49_86.section.option import Option
from rocknorms.norms.vsn_49_86.section.results import FRAME_VALUES

_LEVEL_M = 0.005
_LEAST_WALL_M = 0.1
_LEAST_MEMBER_M = 0.2

_NO_STEEL_RING = Text(
    "A closed steel ring is not designed here: use vsn-49-86/frame and vsn-49-86/steel-member.",
    "Замкнутое стальное кольцо здесь не подбирается: используйте vsn-49-86/frame и "
    "vsn-49-86/steel-member.",
)
_NOT_A_SEMICIRCLE = Text(
    "This arch is a semicircle on walls, and the roof is flatter: use vsn-49-86/frame.",
    "Эта арка — полуокружность на стойках, а свод более пологий: используйте vsn-49-86/frame.",
)
_NOT_A_CIRCLE = Text(
    "A precast ring needs a circular section, with its height equal to its span.",
    "Для сборного кольца нужно круговое сечение с высотой, равной пролёту.",
)
_PRISM_LEFT_OUT = Text(
    "Walls higher than 6 m are loaded by a sliding prism (clause 3.6), which is not applied.",
    "На стены выше 6 м давит сползающая призма (п. 3.6), которая здесь не приложена.",
)


def arches(caller: Caller, outline: Outline, group: str) -> Option:
    """Of I-beam or of lattice. The axis lies on the outline, which errs on the safe side."""
    radius, walls = float(outline.span[0]) / 2, float(outline.wall_height[0])
    if outline.circle[0]:
        return Option(caveats=[_NO_STEEL_RING])
    if outline.height[0] - walls < radius - _LEVEL_M:
        return Option(caveats=[_NOT_A_SEMICIRCLE])
    walls = max(walls, _LEAST_WALL_M) if walls > _LEVEL_M else 0
    bedded = caller.request.get("specific_subgrade_n_cm3") and caller.request["f_mass"] >= 1
    span = 2 * radius if bedded else None
    attempt = caller.attempt(group, radius_m=radius, wall_height_m=walls, span_m=span)
    return _option(attempt, outline)


def frames(caller: Caller, outline: Outline) -> Option:
    if outline.circle[0]:
        return Option(caveats=[_NO_STEEL_RING])
    posts = caller.request.get("wall_height_m", 0)
    fits = _LEAST_MEMBER_M <= posts <= outline.height[0] - _LEAST_MEMBER_M
    attempt = caller.attempt("steel_frame", post_height_m=posts if fits else None)
    option = _option(attempt, outline, high=attempt.result.get("post_height_m", 0) > HIGH_WALL_M)
    if attempt.result:
        option.values["excavation_m3_m"] = enclosed_area(attempt.result["nodes"])
    return option


def precast(caller: Caller, outline: Outline) -> Option:
    if not outline.circle[0]:
        return Option(caveats=[_NOT_A_CIRCLE])
    return _option(caller.attempt("precast"), outline)


def monolithic(caller: Caller, outline: Outline) -> Option:
    shape: Json = {"shape": "arch", "wall_height_m": float(outline.wall_height[0])}
    if outline.circle[0]:
        shape = {"shape": "ring", "wall_height_m": None, "height_m": float(outline.span[0])}
    return _option(caller.attempt("monolithic", **shape), outline)


def _option(attempt: Attempt, outline: Outline, high: bool = False) -> Option:
    option = Option([attempt], caveats=[_PRISM_LEFT_OUT] * (high or has_high_walls(outline)))
    if found := attempt.result:
        option.values = {name: found.get(name) for name in FRAME_VALUES}
        option.values["girder_depth_m"] = attempt.inputs.get("girder_depth_m")
        option.values["nodes"] = _placed(found["nodes"], found["closed"], outline)
        if spacing := found.get("spacing_m"):
            option.values |= {"frames_per_m": 1 / spacing, "lagging_m2_m": found["axis_length_m"]}
        elif found.get("thickness_m") is None:
            # The volume is that of the thickest lining tried, which is no design.
            option.values |= {"concrete_m3_m": None, "steel_kg_m": None}
    return option


def _placed(nodes: list[Json], closed: bool, outline: Outline) -> list[Json]:
    """A ring is centred in the outline; an open frame stands on the floor."""
    heights = [node["y_m"] for node in nodes]
    middle = (min(heights) + max(heights)) / 2
    lift = float(outline.height[0]) / 2 - middle if closed else -min(heights)
    return [{**node, "y_m": node["y_m"] + lift} for node in nodes]
