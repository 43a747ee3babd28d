"""What the intervals of a shaft add up to."""

import numpy as np

from rocknorms.calc import Case, Column, Notice, Output, Part, Sheet, Terms, Text, formula
from rocknorms.calc.maths import pi, total
from rocknorms.norms.borehole.citations import Cite, as_declared
from rocknorms.norms.borehole.intervals import Intervals

_IF_IMPOSSIBLE = Text(
    "Null if some interval has no thickness.",
    "Null, если хотя бы на одном участке толщина не определена.",
)
VOLUME_RESULT = Output(
    "concrete_volume_m3",
    Text("Volume of concrete", "Объём бетона"),
    nullable=True,
    symbol="V",
    note=Text(
        "A solid ring of the required thickness, tubbing too; no overbreak is added and no "
        "opening deducted. Null where there is no thickness.",
        "Сплошное кольцо требуемой толщины, в том числе для тюбингов; без переборов и без вычета "
        "проёмов. Null, если толщина не определена.",
    ),
)
TOTAL_RESULTS = (
    Output("depth_m", Text("Depth of the shaft", "Глубина ствола")),
    Output(
        "max_thickness_m",
        Text("Greatest thickness", "Наибольшая толщина крепи"),
        nullable=True,
        note=_IF_IMPOSSIBLE,
    ),
    VOLUME_RESULT,
)
NOT_CHECKED = Notice(
    "interval_not_checked",
    Text(
        "No provided_thickness_m covers this interval, so the shaft as a whole cannot pass.",
        "Для этого участка не задано provided_thickness_m, поэтому ствол в целом не проверен.",
    ),
    clause="20",
)


@formula("V", VOLUME_RESULT.title, clause="20", unit="m³")
def ring_volume(D: Column, d: Column, L: Column) -> Column:
    return pi * d * (D + d) * L


@formula("V", Text("Volume of the whole lining", "Объём всей крепи"), clause="20", unit="m³")
def whole_volume(V_i: Terms) -> Column:
    return total(V_i)


def add_up(
    sheet: Sheet, part: Part, intervals: Intervals, points: Case, cite: Cite = as_declared
) -> None:
    d = part.value("thickness_m")
    sized = ~np.isnan(d)
    length = intervals.bottom - intervals.top
    volume = part.step(cite(ring_volume), D=points.diameter_m, d=d, L=length, where=sized)
    part.result(sized, concrete_volume_m3=volume)
    sheet.result(depth_m=intervals.shaft_bottom, intervals=part)
    if sized.all():
        whole = sheet.step(cite(whole_volume), V_i=part.terms(volume))
        sheet.result(max_thickness_m=d.max(), concrete_volume_m3=whole)

    checked = points.given("provided_thickness_m")
    if checked.any():
        part.warn(cite(NOT_CHECKED), ~checked)
        part.withhold_pass(~checked)
