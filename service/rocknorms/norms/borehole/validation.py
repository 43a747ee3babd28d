"""Refuses a log that contradicts itself, naming the entry at fault."""

import numpy as np

from rocknorms.calc import Case, Items, Refusal, Sheet, Text

# Depths that differ by less are one depth written twice, as 0.3 and 0.1 + 0.2 are.
SAME_DEPTH_M = 1e-6
_THINNEST_M = 0.001

_NO_HEIGHT = Refusal(
    "inconsistent",
    Text(
        "{field} is {bottom} m, but must lie at least 1 mm below top_m, {top} m.",
        "{field} равно {bottom} м, а должно быть хотя бы на 1 мм глубже top_m, {top} м.",
    ),
)
_GAP = Refusal(
    "gap",
    Text(
        "{field}: the log has a gap from {above} to {top} m, above this layer.",
        "{field}: в колонке пропуск от {above} до {top} м, над этим слоем.",
    ),
)
_OVERLAP = Refusal(
    "overlap",
    Text(
        "{field}: this entry starts at {top} m, but the one above it runs to {above} m.",
        "{field}: запись начинается на {top} м, а вышележащая продолжается до {above} м.",
    ),
)
_BELOW_LOG = Refusal(
    "inconsistent",
    Text(
        "{field} is {depth} m, but the log ends at {end} m.",
        "{field} равно {depth} м, а колонка заканчивается на {end} м.",
    ),
)
_INSIDE_SHAFT = Refusal(
    "inconsistent",
    Text(
        "{field} is the lining's outer radius, and cannot be less than the clear one, {radius} m.",
        "{field} — внешний радиус крепи; он не может быть меньше радиуса в свету, {radius} м.",
    ),
)
_ONE_HEAD = Refusal(
    "inconsistent",
    Text(
        "{field}: give either water_level_m or water_pressure_kpa, and not both.",
        "{field}: задайте либо water_level_m, либо water_pressure_kpa, но не оба поля.",
    ),
)
_DRY_AQUIFER = Refusal(
    "inconsistent",
    Text(
        "{field} is {level} m, below the aquifer's own bottom. Give a depth, not an elevation.",
        "{field} равно {level} м: это ниже подошвы горизонта. Задайте глубину, а не отметку.",
    ),
)


def check_log(sheet: Sheet, case: Case) -> None:
    """For a sheet of one row."""
    layers, aquifers = case.layers, case.aquifers
    end = float(layers.bottom_m.max())
    above = np.concatenate([[0.0], layers.bottom_m[:-1]])
    part = _spans(sheet, layers)
    meeting = {"above": above, "top": layers.top_m}
    part.refuse(_GAP, "top_m", layers.top_m > above + SAME_DEPTH_M, **meeting)
    part.refuse(_OVERLAP, "top_m", layers.top_m < above - SAME_DEPTH_M, **meeting)

    collar = case.collar_depth_m
    sheet.refuse(_BELOW_LOG, "collar_depth_m", collar > end + SAME_DEPTH_M, depth=collar, end=end)
    radius = case.diameter_m / 2
    sheet.refuse(_INSIDE_SHAFT, "collar_radius_m", case.collar_radius_m < radius, radius=radius)
    for items in (aquifers, case.junctions, case.linings, case.old_workings):
        part = _spans(sheet, items)
        part.refuse(_BELOW_LOG, "top_m", items.top_m >= end, depth=items.top_m, end=end)
        # Two openings may face each other at one level; two heads or two linings cannot.
        if items is aquifers or items is case.linings:
            _refuse_overlaps(part, items)

    part, level = sheet.part(aquifers), aquifers.water_level_m
    both_or_none = aquifers.given("water_level_m") == aquifers.given("water_pressure_kpa")
    part.refuse(_ONE_HEAD, "water_level_m", both_or_none)
    part.refuse(_DRY_AQUIFER, "water_level_m", level > aquifers.bottom_m, level=level)


def _spans(sheet: Sheet, items: Items) -> Sheet:
    part = sheet.part(items)
    too_thin = items.bottom_m - items.top_m < _THINNEST_M - SAME_DEPTH_M
    part.refuse(_NO_HEIGHT, "bottom_m", too_thin, top=items.top_m, bottom=items.bottom_m)
    return part


def _refuse_overlaps(part: Sheet, items: Items) -> None:
    order = np.argsort(items.top_m, kind="stable")
    above = np.zeros(len(items))
    above[order[1:]] = np.maximum.accumulate(items.bottom_m[order])[:-1]
    overlapping = items.top_m < above - SAME_DEPTH_M
    part.refuse(_OVERLAP, "top_m", overlapping, above=above, top=items.top_m)
