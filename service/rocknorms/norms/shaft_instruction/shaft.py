"""The lining of a whole shaft, interval by interval, from its borehole log (clauses 20 and 21)."""

import numpy as np

from rocknorms.calc import Case, Column, Notice, Options, Output, Refusal, Sheet, Text, calculator
from rocknorms.norms.borehole import schema
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.borehole.points import POINT_RESULTS, points_at, water_pressure_at
from rocknorms.norms.borehole.totals import TOTAL_RESULTS, VOLUME_RESULT, add_up
from rocknorms.norms.shaft_instruction import fields
from rocknorms.norms.shaft_instruction.collar import SOIL_LOAD_RESULT, find_collar_load
from rocknorms.norms.shaft_instruction.example_shaft import EXAMPLE
from rocknorms.norms.shaft_instruction.reading import read_log, split_log
from rocknorms.norms.shaft_instruction.ring import hold_against_fluid
from rocknorms.norms.shaft_instruction.section import SECTION_LOAD_RESULTS, design_section
from rocknorms.norms.shaft_instruction.splitting import find_edges, zones_of_old_workings
from rocknorms.norms.shaft_instruction.stability import CRITICAL_DEPTH_RESULT, STABLE_RESULT
from rocknorms.norms.shaft_instruction.surcharge import SURCHARGE_RESULT
from rocknorms.norms.shaft_instruction.thickness import THICKNESS_RESULTS, size_lining

_COLLAR_ONLY = Text("Null below the collar.", "Null ниже устья.")

INTERVALS_RESULT = Output(
    "intervals",
    Text("Intervals", "Участки"),
    "list",
    note=Text(
        "From the surface down, each designed for its worst point.",
        "Сверху вниз; каждый рассчитан по наихудшей точке.",
    ),
    items=(
        *POINT_RESULTS,
        Output(
            "state",
            Text("State of the ground", "Состояние пород"),
            "choice",
            options={
                "collar": Text("collar", "устье"),
                "stable": Text("stable", "стойкие"),
                "unstable": Text("unstable", "нестойкие"),
            },
        ),
        STABLE_RESULT,
        CRITICAL_DEPTH_RESULT.but(nullable=True, note=Text("Null in the collar.", "Null в устье.")),
        SOIL_LOAD_RESULT.but(nullable=True, note=_COLLAR_ONLY),
        SURCHARGE_RESULT.but(nullable=True, note=_COLLAR_ONLY),
        *SECTION_LOAD_RESULTS,
        Output(fields.LINING.name, fields.LINING.title, "choice", options=fields.LINING.options),
        *THICKNESS_RESULTS,
        VOLUME_RESULT,
    ),
)

NO_SHOTCRETE = Refusal(
    "out_of_scope",
    Text(
        "{field} is shotcrete, but the instruction covers only monolithic linings and tubbing.",
        "{field} — набрызгбетон, а инструкция относится только к монолитной и тюбинговой крепи.",
    ),
    "24",
)
UNREAD = schema.unread_fields("3")
NOT_IN_COLLAR_LOAD = Notice(
    "not_in_collar_load",
    Text(
        "Formula (6) has no term for water, grout, wet clay or a supplied base load, so the "
        "collar's load leaves them out. Check the lining for them separately.",
        "В формуле (6) нет слагаемых для воды, тампонажа, обводнённых глин и заданной нормативной "
        "нагрузки, поэтому в нагрузке на устье они не учтены. Проверьте крепь на них отдельно.",
    ),
    clause="16",
)
OLD_WORKINGS = Notice(
    "old_workings",
    Text(
        "From 10 m above old workings to 4 m below, the rock is unstable whatever its weakening.",
        "От 10 м над старыми работами до 4 м под ними породы нестойки при любом значении "
        "weakening.",
    ),
    clause="8",
)


def design_intervals(sheet: Sheet, log: Log, intervals: Intervals, depth: Column) -> Case:
    """Design each interval at the given depth; returns the conditions there."""
    case = points_at(sheet, log, intervals, depth)
    sheet.refuse(NO_SHOTCRETE, "lining", case.lining.is_("shotcrete"))
    with sheet.only(case.in_collar):
        if not sheet.idle:
            # Buildings can put the worst point at the top, where there is the least water.
            water = water_pressure_at(Sheet(sheet.size), log, intervals, intervals.bottom)
            _design_collar(sheet, case, depth, water)
    with sheet.only(~case.in_collar):
        worked, classes = intervals.within(*zones_of_old_workings(log)), case.weakening
        codes = np.where(worked, classes.names.index("severe"), classes.codes)
        sheet.warn(OLD_WORKINGS, codes != classes.codes)
        design_section(sheet, case.with_(weakening=Options(codes, classes.names)))
        sheet.result(state=np.where(sheet.value("stable") == 1, "stable", "unstable"))
    sheet.result(lining=case.lining)
    return case


def _design_collar(sheet: Sheet, case: Case, depth: Column, water: Column) -> None:
    peak, _ = find_collar_load(sheet, case.with_(depth_m=depth))
    ring = size_lining(sheet, case, peak, collar=True)
    sheet.result(stable=False, state="collar")
    grout = case.grout_pressure_kpa
    fluid = (water > 0) | (grout > 0)
    sheet.warn(NOT_IN_COLLAR_LOAD, fluid | case.wet_clay_or_coal | case.given("base_load_kpa"))
    with sheet.only(fluid):
        pressed = ring._replace(p_max=np.fmax(peak + water, grout))
        hold_against_fluid(sheet, case, pressed, sheet.value("thickness_m"))


def worst_depths(log: Log, intervals: Intervals) -> Column:
    def severity(tried: Intervals, depth: Column) -> Column:
        scratch = Sheet(len(depth))
        water = design_intervals(scratch, log, tried, depth).water_pressure_kpa
        load = scratch.value("max_load_kpa")
        # A stable point has no load: the worst has the most water, or is nearest to failing.
        unloaded = -1 / (1 + water + depth / scratch.value("critical_depth_m"))
        return np.where(np.isnan(load), unloaded, load)

    return intervals.worst_depths(severity)


@calculator(
    "shaft-instruction/shaft",
    Text("Lining of a whole shaft", "Крепь всего ствола"),
    Text(
        "From a borehole log to depth intervals, each with its state, load, thickness and "
        "governing clause, and the volume of concrete.",
        "По геологической колонке — участки с состоянием пород, нагрузкой, толщиной и "
        "определяющим пунктом, а также объём бетона.",
    ),
    clauses="7–24",
    fields=schema.SHAFT_FIELDS,
    outputs=(*TOTAL_RESULTS, INTERVALS_RESULT),
    example=EXAMPLE,
    row_by_row=True,
    max_rows=500,
)
def shaft(sheet: Sheet, case: Case) -> None:
    log = read_log(sheet, case, "weakening")
    schema.warn_unread(sheet, UNREAD, case, (*schema.SP_91_ONLY, *schema.PROTOSENYA_ONLY))
    intervals, part = split_log(sheet, log, find_edges(log))
    points = design_intervals(part, log, intervals, worst_depths(log, intervals))
    add_up(sheet, part, intervals, points)
