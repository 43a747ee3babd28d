"""The first step of every method for a whole shaft: a log that has been checked."""

from rocknorms.calc import Case, Notice, Sheet, Text
from rocknorms.norms.borehole.citations import Cite, as_declared
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.borehole.points import check_log_properties
from rocknorms.norms.borehole.validation import check_log
from rocknorms.norms.shaft_instruction.surcharge import check_buildings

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
