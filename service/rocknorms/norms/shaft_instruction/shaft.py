"""The lining of a whole shaft, interval by interval, from its borehole log (clauses 20 and 21)."""

import numpy as np

from rocknorms.calc import Case, Column, Notice, Output, Sheet, Text, calculator
from rocknorms.norms.borehole import fields as borehole
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.borehole.points import POINT_RESULTS, check_log_properties, points_at
from rocknorms.norms.borehole.totals import TOTAL_RESULTS, VOLUME_RESULT, add_up
from rocknorms.norms.borehole.validation import check_log
from rocknorms.norms.fields import DIAMETER, DIP, FRICTION_ANGLE, PROVIDED_THICKNESS, RADIUS, UCS
from rocknorms.norms.shaft_instruction import fields
from rocknorms.norms.shaft_instruction.collar import SOIL_LOAD_RESULT, find_collar_load
from rocknorms.norms.shaft_instruction.example_shaft import EXAMPLE
from rocknorms.norms.shaft_instruction.section import SECTION_LOAD_RESULTS, design_section
from rocknorms.norms.shaft_instruction.splitting import split
from rocknorms.norms.shaft_instruction.stability import CRITICAL_DEPTH_RESULT, STABLE_RESULT
from rocknorms.norms.shaft_instruction.surcharge import SURCHARGE_RESULT, check_buildings
from rocknorms.norms.shaft_instruction.thickness import THICKNESS_RESULTS, size_lining

_IN_ROCK = Text("Needed below the collar.", "Нужно ниже устья.")
_COLLAR_ONLY = Text("Null below the collar.", "Null ниже устья.")

ROCK_PROPERTIES = (
    UCS.but(optional=True, note=_IN_ROCK),
    fields.WEAKENING.but(optional=True, note=_IN_ROCK),
    DIP.but(
        optional=True,
        note=Text(
            "Needed below the collar. Soil without it lies flat.",
            "Нужно ниже устья. Наносы без этого поля считаются горизонтальными.",
        ),
    ),
)
LAYERS = borehole.layers(
    *ROCK_PROPERTIES,
    FRICTION_ANGLE.but(
        optional=True,
        note=Text(
            "Needed in the collar, all of which is designed for the least angle in it.",
            "Нужно в устье; всё устье рассчитывается по наименьшему углу.",
        ),
    ),
    fields.WET_CLAY_OR_COAL,
    fields.BASE_LOAD,
)
DESIGN_CHOICES = (
    fields.LINING,
    fields.MATERIAL_STRENGTH,
    fields.GROUTED,
    fields.GROUT_PRESSURE,
    PROVIDED_THICKNESS,
)
COLLAR_RADIUS = RADIUS.but(
    name="collar_radius_m",
    title=Text("Radius for the collar's load", "Радиус для нагрузки на устье"),
    optional=True,
    clause="16",
    note=Text(
        "The lining's outer radius. Absent, the clear radius, as in the instruction's examples.",
        "Внешний радиус крепи. Если не задан — радиус в свету, как в примерах инструкции.",
    ),
)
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
BUILDINGS_WITHOUT_COLLAR = Notice(
    "buildings_without_collar",
    Text(
        "Buildings load only a collar in soil, and collar_depth_m is 0: they add nothing.",
        "Здания нагружают только устье в наносах, а collar_depth_m равно 0: они не учтены.",
    ),
    clause="17",
)


def design_intervals(sheet: Sheet, log: Log, intervals: Intervals, depth: Column) -> Case:
    """Design each interval at the given depth; returns the conditions there."""
    case = points_at(sheet, log, intervals, depth, DESIGN_CHOICES)
    with sheet.only(case.in_collar):
        if not sheet.idle:
            peak, _ = find_collar_load(sheet, case.with_(depth_m=depth))
            size_lining(sheet, case, peak, collar=True)
            sheet.result(stable=False, state="collar")
            fluid = (case.water_pressure_kpa > 0) | (case.grout_pressure_kpa > 0)
            sheet.warn(
                NOT_IN_COLLAR_LOAD, fluid | case.wet_clay_or_coal | case.given("base_load_kpa")
            )
    with sheet.only(~case.in_collar):
        design_section(sheet, case)
        sheet.result(state=np.where(sheet.value("stable") == 1, "stable", "unstable"))
    sheet.result(lining=case.lining)
    return case


def worst_depths(log: Log, intervals: Intervals) -> Column:
    def severity(tried: Intervals, depth: Column) -> Column:
        scratch = Sheet(len(depth))
        design_intervals(scratch, log, tried, depth)
        load = scratch.value("max_load_kpa")
        # A stable point has no load; the worst is the one nearest to losing stability.
        return np.where(np.isnan(load), depth / scratch.value("critical_depth_m") - 2, load)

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
    fields=(
        DIAMETER,
        borehole.SINKING,
        borehole.COLLAR_DEPTH,
        COLLAR_RADIUS,
        *DESIGN_CHOICES,
        LAYERS,
        borehole.AQUIFERS,
        borehole.JUNCTIONS,
        borehole.BUILDINGS,
        borehole.linings(*DESIGN_CHOICES),
    ),
    outputs=(*TOTAL_RESULTS, INTERVALS_RESULT),
    example=EXAMPLE,
    row_by_row=True,
    max_rows=500,
)
def shaft(sheet: Sheet, case: Case) -> None:
    check_log(sheet, case)
    check_log_properties(sheet, case, [field.name for field in ROCK_PROPERTIES])
    check_buildings(sheet, case.buildings)
    sheet.gate()
    sheet.warn(BUILDINGS_WITHOUT_COLLAR, (case.collar_depth_m == 0) & (len(case.buildings) > 0))

    log = Log(case)
    intervals = split(log)
    part = intervals.part_of(sheet, log)
    points = design_intervals(part, log, intervals, worst_depths(log, intervals))
    add_up(sheet, part, intervals, points)
