"""The conditions at one point of each interval, as the case that a section's procedure takes."""

import numpy as np

from rocknorms.calc import Case, Column, Output, Sheet, Text, formula
from rocknorms.calc.maths import maximum
from rocknorms.norms.borehole.citations import Cite, as_declared
from rocknorms.norms.borehole.fields import BOTTOM, JUNCTION_DISTANCE, TOP, WATER_PRESSURE
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import WATER_UNIT_WEIGHT_KN_M3, Log
from rocknorms.norms.borehole.schema import DESIGN_CHOICES
from rocknorms.norms.borehole.validation import SAME_DEPTH_M

_MEAN_UNIT_WEIGHT = Text("Mean unit weight of the overburden", "Средневзвешенный объёмный вес")

POINT_RESULTS = (
    Output(TOP.name, TOP.title),
    Output(BOTTOM.name, BOTTOM.title),
    Output("layer", Text("Position in layers, from 0", "Номер в списке layers, с 0"), "integer"),
    Output("layer_name", Text("Layer", "Слой"), "text", nullable=True),
    Output(
        "design_depth_m", Text("Depth of the worst point", "Глубина наихудшей точки"), symbol="H"
    ),
    Output(
        JUNCTION_DISTANCE.name,
        JUNCTION_DISTANCE.title,
        nullable=True,
        note=Text("Null in a shaft with no junctions.", "Null, если сопряжений нет."),
    ),
    Output("unit_weight_kn_m3", _MEAN_UNIT_WEIGHT, symbol="γ"),
    Output(WATER_PRESSURE.name, WATER_PRESSURE.title, symbol="q"),
)


@formula("γ", _MEAN_UNIT_WEIGHT, clause="8", unit="kN/m³")
def mean_unit_weight(sigma_i: Column, gamma_i: Column, H_i: Column, H: Column) -> Column:
    """σᵢ is the weight of all the layers above layer i, whose top is at Hᵢ."""
    return (sigma_i + gamma_i * (H - H_i)) / H


@formula("q", WATER_PRESSURE.title, clause="12", unit="kPa")
def pressure_below_level(H: Column, H_w: Column) -> Column:
    return WATER_UNIT_WEIGHT_KN_M3 * maximum(H - H_w, 0)


def check_log_properties(sheet: Sheet, case: Case, *needed_in_rock: str) -> None:
    layers, collar = case.layers, case.collar_depth_m
    part = sheet.part(layers)
    in_collar = Text("in a layer of the collar", "для слоя в пределах устья")
    part.require(layers, "friction_angle_deg", in_collar, layers.top_m < collar - SAME_DEPTH_M)
    below_collar = Text("in a layer below the collar", "для слоя ниже устья")
    for name in ("ucs_mpa", "dip_deg", *needed_in_rock):
        part.require(layers, name, below_collar, layers.bottom_m > collar + SAME_DEPTH_M)


def water_pressure_at(
    sheet: Sheet, log: Log, intervals: Intervals, depth: Column, cite: Cite = as_declared
) -> Column:
    level = log.aquifer_value("water_level_m", intervals.middle)
    fixed = np.nan_to_num(log.aquifer_value("water_pressure_kpa", intervals.middle))
    # Edges are rounded, so the foot of a dry interval may lie a hair below the level.
    below = intervals.middle > level
    return sheet.step(cite(pressure_below_level), H=depth, H_w=level, where=below, otherwise=fixed)


def points_at(
    sheet: Sheet, log: Log, intervals: Intervals, depth: Column, cite: Cite = as_declared
) -> Case:
    """One row for each interval. What varies smoothly is exact at `depth`, even on an edge."""
    shaft, middle, inside = log.case, intervals.middle, intervals.inside(depth)
    layer = log.layer_at(middle)
    layers, every_row = log.layers[layer], np.zeros(len(depth), dtype=np.intp)
    in_collar = middle < shaft.collar_depth_m

    gamma = sheet.step(
        cite(mean_unit_weight),
        sigma_i=log.pressure_on_layers[layer],
        gamma_i=layers.unit_weight_kn_m3,
        H_i=log.layer_tops[layer],
        H=inside,
    )
    q = water_pressure_at(sheet, log, intervals, depth, cite)

    z = log.junction_distance(inside)
    sheet.result(
        top_m=intervals.top,
        bottom_m=intervals.bottom,
        layer=layer,
        layer_name=layers.name,
        design_depth_m=depth,
        unit_weight_kn_m3=gamma,
        water_pressure_kpa=q,
    )
    sheet.result(~np.isnan(z), junction_distance_m=z)

    soil = log.layer_tops < shaft.collar_depth_m - SAME_DEPTH_M
    least_friction = log.layers.friction_angle_deg[soil].min(initial=np.inf)
    radius = np.where(shaft.given("collar_radius_m"), shaft.collar_radius_m, shaft.diameter_m / 2)
    return layers.with_(
        **{field.name: log.design_choice(field.name, middle) for field in DESIGN_CHOICES},
        in_collar=in_collar,
        diameter_m=shaft.diameter_m[every_row],
        radius_m=radius[every_row],
        sinking=shaft.sinking[every_row],
        buildings=shaft.buildings.repeated(np.flatnonzero(in_collar)),
        depth_m=inside,
        unit_weight_kn_m3=gamma,
        friction_angle_deg=np.where(in_collar, least_friction, layers.friction_angle_deg),
        dip_deg=np.where(in_collar & ~layers.given("dip_deg"), 0, layers.dip_deg),
        junction_distance_m=z,
        opening=log.opening_at(middle),
        water_pressure_kpa=q,
    )
