"""The options that stand as frames: steel, lattice girders and concrete."""

import math

from rocknorms.calc import Text
from rocknorms.calc.answer import Json
from rocknorms.norms.vsn_49_86.fields import HIGH_WALL_M, REACTION_FROM_F
from rocknorms.norms.vsn_49_86.ground.outline import Outline
from rocknorms.norms.vsn_49_86.section.attempt import Attempt, Caller
from rocknorms.norms.vsn_49_86.section.bolted import has_high_walls
from rocknorms.norms.vsn_49_86.section.geometry import enclosed_area
from rocknorms.norms.vsn_49_86.section.option import Option
from rocknorms.norms.vsn_49_86.section.results import FRAME_VALUES
from rocknorms.norms.vsn_49_86.steel.arch_shape import LEAST_HALF_ANGLE_DEG, LEAST_WALL_M

_LEVEL_M = 0.005
_LEAST_MEMBER_M = 0.2

_NO_POLYGON = Text(
    "This frame stands on a flat floor. In a circular section steel is a ring: see steel-arches.",
    "Такая рама опирается на плоскую подошву. В круговом сечении применяется стальное кольцо: см. "
    "вариант steel-arches.",
)
_TOO_FLAT = Text(
    "The roof rises under {rise} m, too little for a bent arch: it would work as a beam. Lower "
    "wall_height_m, or use vsn-49-86/frame.",
    "Подъём свода менее {rise} м мал для гнутой арки: она работала бы как балка. Уменьшите "
    "wall_height_m или используйте vsn-49-86/frame.",
)
_PRISM_LEFT_OUT = Text(
    "Walls higher than 6 m are loaded by a sliding prism (clause 3.6), which is not applied.",
    "На стены выше 6 м давит сползающая призма (п. 3.6), которая здесь не приложена.",
)


def arches(caller: Caller, outline: Outline, group: str) -> Option:
    """Of I-beam or of lattice. The axis lies on the outline, which errs on the safe side."""
    span, walls = float(outline.span[0]), float(outline.wall_height[0])
    shape: Json = {"shape": "ring", "radius_m": span / 2, "wall_height_m": None}
    if not outline.circle[0]:
        rise = float(outline.height[0]) - walls
        least = span / 2 * math.tan(math.radians(LEAST_HALF_ANGLE_DEG / 2))
        if rise < least:
            return Option(caveats=[_TOO_FLAT.fill(rise=math.ceil(100 * least) / 100)])
        walls = max(walls, LEAST_WALL_M) if walls > _LEVEL_M else 0
        shape |= {"shape": "arch", "wall_height_m": walls}
        if rise < span / 2 - _LEVEL_M:
            angle = round(2 * math.degrees(math.atan(2 * rise / span)), 6)
            shape |= {"radius_m": float(outline.roof_radius[0]), "half_angle_deg": angle}
    bedded = (
        caller.request.get("specific_subgrade_n_cm3")
        and caller.request["f_mass"] >= REACTION_FROM_F
        and caller.given(group).get("count_ground_reaction", True)
    )
    return _option(caller.attempt(group, **shape, span_m=span if bedded else None), outline)


def frames(caller: Caller, outline: Outline) -> Option:
    if outline.circle[0]:
        return Option(caveats=[_NO_POLYGON])
    posts = caller.request.get("wall_height_m", 0)
    fits = _LEAST_MEMBER_M <= posts <= outline.height[0] - _LEAST_MEMBER_M
    attempt = caller.attempt("steel_frame", post_height_m=posts if fits else None)
    option = _option(attempt, outline, high=attempt.result.get("post_height_m", 0) > HIGH_WALL_M)
    if attempt.result:
        option.values["excavation_m3_m"] = enclosed_area(attempt.result["nodes"])
    return option


def concrete(caller: Caller, outline: Outline, group: str) -> Option:
    """Precast or monolithic."""
    shape: Json = {"shape": "arch", "wall_height_m": float(outline.wall_height[0])}
    if outline.circle[0]:
        shape = {"shape": "ring", "wall_height_m": None, "height_m": float(outline.span[0])}
    return _option(caller.attempt(group, **shape), outline)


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
