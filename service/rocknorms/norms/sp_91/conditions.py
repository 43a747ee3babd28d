"""What the norm reads from a borehole log at any depth, and where its answer can change."""

import numpy as np

from rocknorms.calc import Case, Column, Options, Sheet
from rocknorms.calc.case import ABSENT
from rocknorms.calc.roots import find_root
from rocknorms.norms.alternatives import all_or_none
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.borehole.points import points_at
from rocknorms.norms.borehole.schema import SP_91_AQUIFER
from rocknorms.norms.sp_91.borrowed import CITE, PRESSURE_BELOW_LEVEL
from rocknorms.norms.sp_91.rock_strength import needs_class
from rocknorms.norms.sp_91.stability import CATEGORY_LIMITS, JUNCTION_ZONE_M, find_stability
from rocknorms.norms.sp_91.tables import FLOOR_DEPTHS

_OLD_WORKINGS_REACH = 6


def conditions_at(sheet: Sheet, log: Log, intervals: Intervals, depth: Column) -> Case:
    """One section's case for each interval."""
    case, middle = points_at(sheet, log, intervals, depth, CITE), intervals.middle
    aquifer = {field.name: log.aquifer_value(field.name, middle) for field in SP_91_AQUIFER}
    with sheet.only(~case.in_collar):
        all_or_none(sheet, case.with_(**aquifer), "void_ratio", "particle_unit_weight_kn_m3")

    top, level = (log.aquifer_value(name, middle) for name in ("top_m", "water_level_m"))
    roof = np.nan_to_num(np.fmax(top, level))
    # Above its water table, or drained, an aquifer buoys nothing.
    wet = (middle > level) | (case.water_pressure_kpa > 0)
    aquifer["void_ratio"] = np.where(wet, aquifer["void_ratio"], np.nan)
    pressure = np.where(np.isnan(level), case.water_pressure_kpa, PRESSURE_BELOW_LEVEL(roof, level))
    classes = case.weakening
    return case.with_(
        **aquifer,
        aquifer_top_m=roof,
        aquifer_pressure_kpa=pressure,
        roof_unit_weight_kn_m3=np.where(roof > 0, log.overburden_kpa(roof) / roof, 0),
        near_old_workings=intervals.within(*_zones_of_old_workings(log)),
        weakening=Options(np.where(needs_class(case), classes.codes, ABSENT), classes.names),
    )


def find_edges(log: Log) -> Column:
    edges = np.concatenate(
        [log.edges(JUNCTION_ZONE_M), FLOOR_DEPTHS.edges[:-1], *_zones_of_old_workings(log)]
    )
    return np.append(edges, _changes_of_category(log, Intervals.between(edges, log.bottom)))


def _zones_of_old_workings(log: Log) -> tuple[Column, Column]:
    seams = log.case.old_workings
    reach = _OLD_WORKINGS_REACH * (seams.bottom_m - seams.top_m)
    return seams.top_m - reach, seams.bottom_m + reach


def _changes_of_category(log: Log, pieces: Intervals) -> Column:
    """Within a piece the stability index is smooth and grows with depth."""

    def index(tried: Intervals, depth: Column) -> Column:
        scratch = Sheet(len(depth))
        return find_stability(scratch, conditions_at(scratch, log, tried, depth)).C

    limits = np.array(CATEGORY_LIMITS)
    pieces = pieces[np.flatnonzero(pieces.middle > log.case.collar_depth_m)]
    upper, lower = (index(pieces, depth)[:, None] for depth in (pieces.top, pieces.bottom))
    piece, limit = np.nonzero((upper - limits) * (lower - limits) < 0)
    if not len(piece):
        return np.empty(0)
    crossed = pieces[piece]
    return find_root(lambda H: index(crossed, H) - limits[limit], crossed.top, crossed.bottom)
