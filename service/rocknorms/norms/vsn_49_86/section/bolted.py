"""Bolts, alone or with shotcrete, in sizes that can be built."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from rocknorms.calc import Case, Column, Refusal, Sheet, Text, formula
from rocknorms.calc.answer import Json
from rocknorms.calc.maths import ceil, floor
from rocknorms.norms.vsn_49_86.fields import HIGH_WALL_M
from rocknorms.norms.vsn_49_86.ground.bar import bar_mass, steel_per_metre
from rocknorms.norms.vsn_49_86.ground.bolt_fields import PROVIDED_LENGTH
from rocknorms.norms.vsn_49_86.ground.bolts import bolts, design_bolts
from rocknorms.norms.vsn_49_86.ground.outline import OUTLINE_RESULTS, Outline
from rocknorms.norms.vsn_49_86.ground.pattern import LEAST_SPACING_M
from rocknorms.norms.vsn_49_86.ground.pressure import ROCK_PRESSURE_RESULTS, RockPressure
from rocknorms.norms.vsn_49_86.ground.wall_fields import MOST_BOLTS
from rocknorms.norms.vsn_49_86.section import geometry
from rocknorms.norms.vsn_49_86.section.attempt import Caller
from rocknorms.norms.vsn_49_86.section.option import Option
from rocknorms.norms.vsn_49_86.section.results import SHOTCRETE_VOLUME

# Sizes are whole numbers of these fractions of a metre.
_LENGTH_STEPS, _SPACING_STEPS, _THICKNESS_STEPS = 10, 20, 100
_AS_FOUND = ("bar_diameter_mm", "bolts_per_row", "bolts_per_m", "steel_kg_m", "needs_straps")
_FOUND_ALREADY = (*ROCK_PRESSURE_RESULTS, *OUTLINE_RESULTS)
_ONLY_THE_BLOCK = Text(
    "Only the undercut block is held. Clause 3.6 asks for the prism too: check scheme “prism”.",
    "Закреплён только подсечённый блок. По п. 3.6 нужна и проверка призмы: задайте схему prism.",
)

NO_CAPACITY = Refusal(
    "required",
    Text(
        "Give {field} or bolts.bolt_type: the sizes assume a bolt that carries its share.",
        "Задайте {field} или bolts.bolt_type: несущая способность анкера не учтена.",
    ),
)


@formula("V", SHOTCRETE_VOLUME, clause="App. 7", unit="m³/m")
def shotcrete_volume(L_r: Column, h_r: Column, L_w: Column, h_w: Column) -> Column:
    return L_r * h_r + L_w * h_w


def has_high_walls(outline: Outline) -> bool:
    return bool(~outline.circle[0] & (outline.wall_height[0] > HIGH_WALL_M))


class Bolted:
    """Both options stand on one pattern of bolts, which is designed once."""

    def __init__(self, caller: Caller, outline: Outline, pressure: RockPressure) -> None:
        self._caller, self._outline, self._pressure = caller, outline, pressure

    @cached_property
    def alone(self) -> Option:
        def procedure(sheet: Sheet, case: Case) -> None:
            design_bolts(sheet, case, self._pressure, self._outline)

        outputs = tuple(output for output in bolts.outputs if output not in _FOUND_ALREADY)
        using = replace(bolts, procedure=procedure, outputs=outputs)
        attempt = self._caller.attempt("bolts", using, **self._sizes())
        option, found = Option([attempt]), attempt.result
        if found and found["bolt_capacity_kn"] is None:
            option.gaps.append(NO_CAPACITY.at("bolts.bolt_capacity_kn"))
        if found.get("bolts_per_row") is None:
            return option
        length = found["adopted_length_m"]
        option.values = {name: found[name] for name in _AS_FOUND} | {
            "spacing_m": found["adopted_spacing_m"],
            "length_m": length,
            "bolt_type": attempt.inputs.get("bolt_type"),
            "mesh_m2_m": self._area if found["needs_mesh"] else None,
            "bolts": geometry.pattern_bolts(self._outline, found["bolts_per_row"], length),
        }
        if has_high_walls(self._outline):
            self._hold_walls(option, found)
        return option

    def with_shotcrete(self) -> Option:
        alone, caller = self.alone, self._caller
        option = replace(alone, attempts=list(alone.attempts), values=dict(alone.values))
        if "spacing_m" not in alone.values:
            # No shotcrete can be sized yet, but what it lacks is said at once.
            lacking = caller.trial("shotcrete", spacing_m=LEAST_SPACING_M).faults
            return replace(option, gaps=[*alone.gaps, *lacking])

        on_mesh = caller.request.get("jointing") == "heavy"
        sizes: Json = {"spacing_m": alone.values["spacing_m"], "reinforced": on_mesh}
        if needed := caller.trial("shotcrete", **sizes).result:
            for name in ("thickness_m", "wall_thickness_m"):
                sizes[f"provided_{name}"] = _rounded_up(needed[name], _THICKNESS_STEPS)
        option.attempts.append(attempt := caller.attempt("shotcrete", **sizes))
        if attempt.part is not None:
            roof = attempt.inputs["provided_thickness_m"]
            walls = attempt.inputs["provided_wall_thickness_m"]
            L_r, L_w = self._outline.roof_length, self._outline.walls_length
            volume = attempt.part.step(shotcrete_volume, L_r=L_r, h_r=roof, L_w=L_w, h_w=walls)
            option.values |= {
                "thickness_m": roof,
                "wall_thickness_m": walls,
                "shotcrete_m2_m": self._area,
                "shotcrete_m3_m": float(volume[0]),
            }
            if attempt.inputs.get("reinforced"):
                option.values["mesh_m2_m"] = self._area
        return option

    @property
    def _area(self) -> float:
        return float(self._outline.supported_length[0])

    def _sizes(self) -> Json:
        """Formula (8)'s length, or one that reaches a spacing of 1 m and fits in the tunnel."""
        found = self._caller.trial("bolts").result
        if not found or found["length_m"] > PROVIDED_LENGTH.high:
            return {}
        room = min(self._outline.span[0], self._outline.height[0], PROVIDED_LENGTH.high)
        longer = found["length_for_least_spacing_m"]
        length = max(found["length_m"], longer if longer and longer <= room else 0)
        sizes = {"provided_length_m": _rounded_up(length, _LENGTH_STEPS)}
        if spacing := self._caller.trial("bolts", **sizes).result.get("spacing_m"):
            sizes["provided_spacing_m"] = float(floor(spacing * _SPACING_STEPS)) / _SPACING_STEPS
        return sizes

    def _hold_walls(self, option: Option, pattern: Json) -> None:
        """The bolts of Appendix 2, IV, on top of the pattern."""
        caller, a = self._caller, pattern["adopted_spacing_m"]
        sizes = {
            "wall_height_m": float(self._outline.wall_height[0]),
            "spacing_m": a,
            "bolt_capacity_kn": pattern["bolt_capacity_kn"],
            "steel_strength_mpa": caller.given("bolts").get("steel_strength_mpa"),
        }
        if needed := caller.trial("wall_bolts", **sizes).result:
            sizes["provided_bolts_per_row"] = min(needed["bolts_per_row"], MOST_BOLTS)
        option.attempts.append(attempt := caller.attempt("wall_bolts", **sizes))
        if attempt.inputs.get("scheme") == "block":
            option.caveats.append(_ONLY_THE_BLOCK)
        if not (row := attempt.result.get("bolts")):
            return
        heights, lengths = (
            np.array([bolt[name] for bolt in row]) for name in ("height_m", "length_m")
        )
        lengths = np.full(len(row), attempt.inputs.get("provided_length_m", lengths))
        theta, d = attempt.result["slip_angle_deg"], attempt.result["bar_diameter_mm"]
        rise = theta - attempt.inputs.get("bolt_angle_deg", theta)
        values = option.values
        values["bolts"] += geometry.wall_bolts(self._outline, heights, lengths, rise)
        values["steel_kg_m"] += float(steel_per_metre(2, lengths.sum(), bar_mass(d), a))
        values["bolts_per_m"] += 2 * len(row) / a
        values |= {"wall_bolts_per_row": len(row), "wall_bar_diameter_mm": d}


def _rounded_up(size: float, steps: int) -> float:
    return float(ceil(size * steps)) / steps
