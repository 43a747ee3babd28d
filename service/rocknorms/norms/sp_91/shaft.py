"""The lining of a whole shaft, interval by interval, from its borehole log."""

import numpy as np

from rocknorms.calc import Case, Column, Notice, Output, Sheet, Text, calculator
from rocknorms.norms.borehole import schema
from rocknorms.norms.borehole.choices import LINING
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.borehole.points import POINT_RESULTS
from rocknorms.norms.borehole.totals import TOTAL_RESULTS, VOLUME_RESULT, add_up
from rocknorms.norms.shaft_instruction.reading import read_log, split_log
from rocknorms.norms.sp_91.borrowed import CITE
from rocknorms.norms.sp_91.collar import SOIL_RESULTS, find_collar_load
from rocknorms.norms.sp_91.conditions import conditions_at, find_edges
from rocknorms.norms.sp_91.example_shaft import EXAMPLE
from rocknorms.norms.sp_91.lining import LINING_RESULTS, concentration, size_lining
from rocknorms.norms.sp_91.rock_strength import needs_class
from rocknorms.norms.sp_91.section import SECTION_LOAD_RESULTS, design_section
from rocknorms.norms.sp_91.stability import (
    CATEGORIES,
    STABILITY_RESULTS,
    Stability,
    find_stability,
)
from rocknorms.norms.sp_91.water import describe_water

_ROCK_ONLY = Text("Null in the collar.", "Null в устье.")
_COLLAR_ONLY = Text("Null below the collar.", "Null ниже устья.")

INTERVALS_RESULT = Output(
    "intervals",
    Text("Intervals", "Участки"),
    "list",
    note=Text(
        "From the surface down, each designed for its worst point. One of category IV has no load "
        "and no thickness.",
        "Сверху вниз; каждый рассчитан по наихудшей точке. Для IV категории нагрузка и толщина не "
        "определяются.",
    ),
    items=(
        *POINT_RESULTS,
        Output(
            "state",
            Text("State of the ground", "Состояние пород"),
            "choice",
            options={"collar": Text("collar", "устье"), **CATEGORIES},
        ),
        *(result.but(nullable=True, note=_ROCK_ONLY) for result in STABILITY_RESULTS),
        *(result.but(nullable=True, note=_COLLAR_ONLY) for result in SOIL_RESULTS),
        *SECTION_LOAD_RESULTS,
        Output(LINING.name, LINING.title, "choice", options=LINING.options),
        *(result.but(nullable=True) for result in LINING_RESULTS),
        VOLUME_RESULT,
    ),
)

UNREAD = schema.unread_fields("7")
NOT_DESIGNED = Notice(
    "category_iv",
    Text(
        "The rock is of category IV, outside the norm's method. This interval is not designed, "
        "and the shaft cannot pass.",
        "Породы IV категории: метод свода правил неприменим. Участок не рассчитан, и "
        "положительного заключения по стволу нет.",
    ),
    clause="Б",
)


def design_intervals(
    sheet: Sheet, log: Log, intervals: Intervals, depth: Column
) -> tuple[Case, Stability]:
    """Design each interval at the given depth, but for those of category IV."""
    case = conditions_at(sheet, log, intervals, depth)
    with sheet.only(case.in_collar):
        if not sheet.idle:
            peak, _ = find_collar_load(sheet, case.with_(depth_m=depth))
            water = describe_water(sheet, case)
            size_lining(sheet, case, lambda *_: peak / 1000, water, collar=True)
            sheet.result(state="collar")
    with sheet.only(~case.in_collar):
        wall = find_stability(sheet, case)
        sheet.result(state=wall.names)
        with sheet.only(~wall.beyond_method):
            design_section(sheet, case, wall)
    sheet.result(lining=case.lining)
    return case, wall


def worst_depths(log: Log, intervals: Intervals) -> Column:
    def severity(tried: Intervals, depth: Column) -> Column:
        scratch = Sheet(len(depth))
        case, wall = design_intervals(scratch, log, tried, depth)
        stress = scratch.value("max_load_kpa") * np.fmax(concentration(case.junction_distance_m), 1)
        # A point with no load ranks below any that has one, by its stability index.
        return np.where(np.isnan(stress), -1 / (1 + wall.C), stress)

    return intervals.worst_depths(severity)


def _warn_of_unread_fields(sheet: Sheet, case: Case) -> None:
    layers = case.layers
    superseded = {
        "weakening": layers.given("weakening") & ~needs_class(layers),
        "opening": case.junctions.opening.is_("cornered"),
    }
    others = (*schema.INSTRUCTION_ONLY, *schema.PROTOSENYA_ONLY)
    also = (name for name, rows in superseded.items() if rows.any())
    schema.warn_unread(sheet, UNREAD, case, others, *also)


@calculator(
    "sp-91/shaft",
    Text("Lining of a whole shaft", "Крепь всего ствола"),
    Text(
        "From a borehole log to depth intervals, each with its category, load and thickness, and "
        "the volume of concrete. The log is that of shaft-instruction/shaft.",
        "По геологической колонке — участки с категорией, нагрузкой и толщиной, а также объём "
        "бетона. Колонка та же, что в shaft-instruction/shaft.",
    ),
    clauses="7, А–Г",
    fields=schema.SHAFT_FIELDS,
    outputs=(*TOTAL_RESULTS, INTERVALS_RESULT),
    example=EXAMPLE,
    row_by_row=True,
    max_rows=200,
)
def shaft(sheet: Sheet, case: Case) -> None:
    log = read_log(sheet, case, cite=CITE)
    _warn_of_unread_fields(sheet, case)
    intervals, part = split_log(sheet, log, find_edges(log))
    points, wall = design_intervals(part, log, intervals, worst_depths(log, intervals))
    with part.only(wall.beyond_method & ~points.in_collar):
        part.warn(NOT_DESIGNED)
        part.withhold_pass()
    add_up(sheet, part, intervals, points, CITE)
