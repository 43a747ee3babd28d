"""Splits a shaft at every depth where the instruction's answer can change."""

import numpy as np

from rocknorms.calc import Case, Column, Sheet
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.shaft_instruction.fields import JUNCTION_ZONE_M
from rocknorms.norms.shaft_instruction.load import LOAD_DEPTHS
from rocknorms.norms.shaft_instruction.ring import FLOOR_DEPTHS
from rocknorms.norms.shaft_instruction.stability import find_critical_depth

_ABOVE_OLD_WORKINGS_M, _BELOW_OLD_WORKINGS_M = 10, 4


def find_edges(log: Log) -> Column:
    tables = LOAD_DEPTHS.edges, FLOOR_DEPTHS.edges
    edges = np.concatenate([log.edges(JUNCTION_ZONE_M), *tables, *zones_of_old_workings(log)])
    return np.append(edges, _critical_depths(log, edges))


def zones_of_old_workings(log: Log) -> tuple[Column, Column]:
    """The tops and bottoms of the zones that Table 1 puts in its last class."""
    seams = log.case.old_workings
    return seams.top_m - _ABOVE_OLD_WORKINGS_M, seams.bottom_m + _BELOW_OLD_WORKINGS_M


def _critical_depths(log: Log, edges: Column) -> Column:
    """Every depth at which the wall turns unstable, or stable again below a junction.

    The stress in the wall is η times the overburden. Both are linear between the
    log's edges and the points midway between openings, so there the ratio of stress
    to strength is a parabola: three points fix it, and its roots are exact.
    """
    junctions = log.case.junctions
    midway = (np.sort(junctions.top_m)[1:] + np.sort(junctions.bottom_m)[:-1]) / 2
    pieces = Intervals.between(np.append(edges, midway), log.bottom)
    in_rock = pieces.middle > log.case.collar_depth_m
    pieces = pieces[np.flatnonzero(in_rock & ~pieces.within(*zones_of_old_workings(log)))]
    quarter = (pieces.bottom - pieces.top) / 4
    above, middle, below = (_stress_ratio(log, pieces.middle + i * quarter) for i in (-1, 0, 1))

    a, b, c = (above + below) / 2 - middle, (below - above) / 2, middle - 1
    # This form of the roots stays exact as the parabola flattens into a line.
    q = -(b + np.copysign(np.sqrt(b**2 - 4 * a * c), b)) / 2
    roots = np.array([c / q, q / a])
    return np.asarray((pieces.middle + roots * quarter)[np.abs(roots) < 2])


def _stress_ratio(log: Log, depth: Column) -> Column:
    """Depth over critical depth; infinite in rock that is unstable throughout."""
    points: Case = log.layers[log.layer_at(depth)].with_(
        sinking=log.case.sinking[np.zeros(len(depth), dtype=np.intp)],
        junction_distance_m=log.junction_distance(depth),
        unit_weight_kn_m3=log.overburden_kpa(depth) / depth,
    )
    return depth / find_critical_depth(Sheet(len(depth)), points)
