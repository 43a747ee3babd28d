"""What buildings on the surface add to the load on a collar (clauses 17 to 19)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Items,
    Mask,
    Notice,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Terms,
    Text,
    formula,
)
from rocknorms.calc.maths import atan2, cos, largest, sin, total
from rocknorms.norms.borehole.citations import Cite
from rocknorms.norms.borehole.fields import BUILDINGS
from rocknorms.norms.fields import NAME
from rocknorms.norms.shaft_instruction import errata

_REACH_IN_RADII = 5
_SAME_BEARING_DEG = 1e-6

SURCHARGE = Quantity(
    "q_max",
    Text("Largest surcharge", "Наибольшая дополнительная нагрузка"),
    clause="17",
    unit="kPa",
)
SURCHARGE_RESULT = Output("surcharge_kpa", SURCHARGE.title, symbol="q_max", clause="17–19")
BUILDINGS_RESULT = Output(
    "buildings",
    BUILDINGS.title,
    "list",
    items=(
        Output(NAME.name, NAME.title, "text", nullable=True),
        Output("counted", Text("Within five radii", "Не далее пяти радиусов"), "flag", clause="17"),
        Output(
            "surcharge_kpa", Text("Its own surcharge", "Нагрузка от этого здания"), symbol="q_i"
        ),
    ),
)

FAR_BEFORE_NEAR = Refusal(
    "inconsistent",
    Text(
        "{field} is {far} m, but must exceed near_distance_m, {near} m.",
        "{field} равно {far} м, а должно быть больше near_distance_m, {near} м.",
    ),
)
OUT_OF_REACH = Notice(
    "building_not_counted",
    Text(
        "The building stands more than five radii ({reach} m) from the shaft and adds no load.",
        "Здание отстоит от ствола более чем на пять радиусов ({reach} м) и не учитывается.",
    ),
    clause="17",
    errata=(errata.BUILDING_REACH,),
)
OPPOSITE_BUILDINGS = Notice(
    "opposite_buildings",
    Text(
        "The buildings stand on perpendicular axes, so only the largest surcharge counts. Just "
        "off those axes formula (8) would add opposite ones, giving {sum} kPa.",
        "Здания стоят на перпендикулярных осях, поэтому учтена только наибольшая нагрузка. При "
        "малом отклонении от осей формула (8) сложила бы противоположные и дала {sum} кПа.",
    ),
    clause="18",
    errata=(errata.SAME_AXIS,),
)
_NO_BUILDINGS = Text("No building within five radii", "Зданий в пределах пяти радиусов нет")


@formula(
    "q_i",
    Text("Surcharge of one building", "Дополнительная нагрузка от здания"),
    clause="19",
    number="9",
    unit="kPa",
    errata=(errata.BUILDING_REACH,),
    symbols={"l_": "l"},
)
def building_surcharge(
    r: Column, b: Column, l_: Column, Q: Column, H: Column, T: Column, lambda_: Column
) -> Column:
    return 2 * (r + b) * Q / (l_ * b * (2 * r + b)) * (r / (r + H * T)) ** lambda_ * T**2


@formula("q_max", SURCHARGE.title, clause="18", number="7", unit="kPa")
def largest_single_surcharge(q_i: Terms) -> Column:
    return largest(q_i)


@formula(
    "θ",
    Text("Bearing of the largest surcharge", "Направление наибольшей нагрузки"),
    clause="19",
    number="10",
    unit="°",
    errata=(errata.PEAK_BEARING,),
)
def peak_bearing(q_i: Terms, theta_i: Terms) -> Column:
    return atan2(total(q_i * sin(2 * theta_i)), total(q_i * cos(2 * theta_i))) / 2


@formula("q_max", SURCHARGE.title, clause="19", number="8", unit="kPa", errata=(errata.SAME_AXIS,))
def combined_surcharge(q_i: Terms, theta: Column, theta_i: Terms) -> Column:
    return total(q_i * cos(theta - theta_i) ** 2)


def check_buildings(sheet: Sheet, buildings: Items) -> None:
    near, far = buildings.near_distance_m, buildings.far_distance_m
    sheet.part(buildings).refuse(FAR_BEFORE_NEAR, "far_distance_m", far <= near, near=near, far=far)


def find_surcharge(
    sheet: Sheet, case: Case, T: Column, lambda_: Column, cite: Cite
) -> tuple[Column, Sheet]:
    """The largest surcharge, and the part that holds each building's share."""
    buildings: Items = case.buildings
    row = buildings.owner

    def label(i: int) -> Text:
        name = buildings.name[i] or int(buildings.position[i]) + 1
        return Text("Building {name}", "Здание {name}").fill(name=name)

    each = sheet.part(buildings, label)
    r = case.radius_m[row]
    reach = _REACH_IN_RADII * r
    counted = buildings.near_distance_m <= reach * (1 + 1e-12)
    each.warn(cite(OUT_OF_REACH), ~counted, reach=reach)
    q = each.step(
        cite(building_surcharge),
        r=r,
        b=buildings.far_distance_m,
        l_=buildings.width_m,
        Q=buildings.weight_kn,
        H=case.depth_m[row],
        T=T[row],
        lambda_=lambda_[row],
        where=counted,
        otherwise=0,
    )
    each.result(name=buildings.name, counted=counted, surcharge_kpa=q)

    loading = counted & (buildings.weight_kn > 0)
    q_i = Terms(q[loading], row[loading], sheet.size)
    theta_i = Terms(buildings.bearing_deg[loading], row[loading], sheet.size)
    count = np.bincount(q_i.owner, minlength=sheet.size)
    apart = (count == 1) | _on_perpendicular_axes(theta_i)
    together = (count > 1) & ~apart

    q_max = sheet.state(cite(SURCHARGE), 0, _NO_BUILDINGS, count == 0)
    q_max = sheet.step(cite(largest_single_surcharge), q_i=q_i, where=apart, otherwise=q_max)
    theta = sheet.step(cite(peak_bearing), q_i=q_i, theta_i=theta_i, where=together)
    q_max = sheet.step(
        cite(combined_surcharge),
        q_i=q_i,
        theta=theta,
        theta_i=theta_i,
        where=together,
        otherwise=q_max,
    )
    if_added = combined_surcharge(q_i, peak_bearing(q_i, theta_i), theta_i)
    sheet.warn(cite(OPPOSITE_BUILDINGS), apart & (if_added > q_max * (1 + 1e-9)), sum=if_added)
    return q_max, each


def _on_perpendicular_axes(bearings: Terms) -> Mask:
    """Both axes hold a building, every building is on one, and no two share a bearing."""
    row, size = bearings.owner, bearings.size
    turn = bearings.values - bearings.values[row.searchsorted(row)]
    quarter = np.round(turn / 90)
    off_axis = np.abs(turn - 90 * quarter) > _SAME_BEARING_DEG
    on_ray = np.bincount(4 * row + quarter.astype(np.intp) % 4, minlength=4 * size).reshape(size, 4)
    square = np.bincount(row[off_axis], minlength=size) == 0
    return np.asarray(square & (on_ray.max(axis=1) == 1) & (on_ray[:, 1] + on_ray[:, 3] > 0))
