"""The first steps of every method for a whole shaft: check the log, and split it."""

import numpy as np

from rocknorms.calc import Case, Column, Notice, Part, Refusal, Sheet, Text
from rocknorms.norms.borehole.citations import Cite, as_declared
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.borehole.points import check_log_properties
from rocknorms.norms.borehole.schema import MAX_SURCHARGES
from rocknorms.norms.borehole.validation import check_log
from rocknorms.norms.shaft_instruction.surcharge import check_buildings

TOO_MANY_SURCHARGES = Refusal(
    "too_large",
    Text(
        "{field}: {buildings} buildings times {intervals} intervals of the collar exceed the limit "
        "of {limit}. Leave out distant buildings, or merge the collar's layers.",
        "{field}: число зданий ({buildings}), умноженное на число участков устья ({intervals}), "
        "больше предела {limit}. Исключите удалённые здания или объедините слои устья.",
    ),
)
BUILDINGS_WITHOUT_COLLAR = Notice(
    "buildings_without_collar",
    Text(
        "Buildings load only a collar in soil, and collar_depth_m is 0: they add nothing.",
        "Здания нагружают только устье в наносах, а collar_depth_m равно 0: они не учтены.",
    ),
    clause="17",
)


def read_log(sheet: Sheet, case: Case, *needed_in_rock: str, cite: Cite = as_declared) -> Log:
    check_log(sheet, case)
    check_log_properties(sheet, case, *needed_in_rock)
    check_buildings(sheet, case.buildings)
    sheet.gate()
    idle = (case.collar_depth_m == 0) & (len(case.buildings) > 0)
    sheet.warn(cite(BUILDINGS_WITHOUT_COLLAR), idle)
    return Log(case)


def split_log(sheet: Sheet, log: Log, edges: Column) -> tuple[Intervals, Part]:
    """The intervals, and a row for each whose refusals name the entry of the log at fault."""
    intervals = Intervals.between(edges, log.bottom)
    middle, buildings = intervals.middle, len(log.case.buildings)
    in_collar = np.count_nonzero(middle < log.case.collar_depth_m)
    sizes = {"buildings": buildings, "intervals": in_collar, "limit": MAX_SURCHARGES}
    too_many = np.array([buildings * in_collar > MAX_SURCHARGES])
    sheet.refuse(TOO_MANY_SURCHARGES, "buildings", too_many, **sizes)
    sheet.gate()
    owner = np.zeros(len(intervals), dtype=np.intp)
    part = sheet.part(owner, intervals.label, blame=lambda field, row: log.path(field, middle[row]))
    return intervals, part
