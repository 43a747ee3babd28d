"""A shock's way from the surface to a bulkhead, and the load there (clauses 6.7 to 6.10)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Choice,
    Column,
    Items,
    Number,
    Output,
    Quantity,
    Records,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.norms.fields import NAME
from rocknorms.norms.sp_93.air.doors import DOOR_FIELDS, DOOR_RESULTS, choose_doors
from rocknorms.norms.sp_93.air.resistance import RESISTANCE_FIELDS, pass_resistance
from rocknorms.norms.sp_93.air.run import RUN_FIELDS, pass_run
from rocknorms.norms.sp_93.fields import FROM_SP_88, PROVIDED_CAPACITY
from rocknorms.norms.sp_93.review import Review, numbered

KIND = Choice(
    "kind",
    Text("Kind of stage", "Вид участка"),
    {
        "run": Text("straight run", "прямолинейный участок"),
        "resistance": Text("local resistance", "местное сопротивление"),
    },
)
STAGES = Records(
    "stages",
    Text("Stages, from the surface inwards", "Участки пути волны от поверхности"),
    (NAME, KIND, *RUN_FIELDS, *RESISTANCE_FIELDS),
    max_items=50,
    note=Text(
        "An entrance, a bend, a branch, a change of section or an obstruction is a resistance.",
        "Вход, поворот, разветвление, изменение сечения и препятствие — местные сопротивления.",
    ),
)
SHOCK_FIELDS = (
    Number(
        "surface_pressure_mpa",
        Text("Shock pressure before the first stage", "Давление во фронте волны на поверхности"),
        0.001,
        5,
        symbol="ΔP_пр",
        clause="6.7",
    ),
    Number(
        "reference_pressure_mpa",
        Text("Protection of a class II shelter", "Степень защиты убежищ класса II"),
        0.02,
        2,
        symbol="ΔP_0",
        clause="6.7",
        note=FROM_SP_88,
    ),
)
PATH_FIELDS = (
    STAGES,
    Choice(
        "orientation",
        Text("How the barrier stands to the shock's travel", "Положение преграды к ходу волны"),
        {
            "perpendicular": Text("perpendicular", "перпендикулярно"),
            "parallel": Text("parallel", "параллельно"),
        },
        default="perpendicular",
        clause="6.9",
    ),
    Choice(
        "element",
        Text("Element under load", "Рассчитываемая конструкция"),
        {
            "sealed-bulkhead": Text(
                "hermetic or protective-hermetic bulkhead",
                "герметическая или защитно-герметическая перемычка",
            ),
            "protective-bulkhead": Text("protective bulkhead", "защитная перемычка"),
            "door": Text("door or shutter", "дверь или ставень"),
            "expansion-chamber": Text("expansion chamber", "расширительная камера"),
        },
        default="sealed-bulkhead",
        clause="6.2",
    ),
    PROVIDED_CAPACITY.but(
        note=Text(
            "For a bulkhead, what is left after the rock pressure (clause 6.1).",
            "Для перемычки — за вычетом нагрузки от горного давления (п. 6.1).",
        )
    ),
    *DOOR_FIELDS,
)

FRONT_PRESSURE = Output(
    "front_pressure_mpa",
    Text("Pressure in the shock's front", "Давление во фронте волны затекания"),
    symbol="ΔP_пр",
    clause="6.8",
)
REFLECTED_PRESSURE = Output(
    "reflected_pressure_mpa",
    Text("Reflected pressure", "Давление отражения"),
    symbol="ΔP_отр",
    clause="6.9",
)
EQUIVALENT_LOAD = Output(
    "equivalent_load_mpa",
    Text("Equivalent static load", "Эквивалентная статическая нагрузка"),
    symbol="P_экв",
    clause="6.10",
)
PATH_RESULTS = (
    FRONT_PRESSURE,
    REFLECTED_PRESSURE,
    EQUIVALENT_LOAD,
    *DOOR_RESULTS,
    Output("length_m", Text("Length of the path", "Длина пути волны")),
    Output(
        "stages",
        Text("Stages", "Участки"),
        "list",
        items=(
            Output("name", NAME.title, "text", nullable=True),
            Output("kind", KIND.title, "choice", options=KIND.options),
            Output("table_position", RESISTANCE_FIELDS[0].title, "integer", nullable=True),
            Output("start_m", Text("Distance to its start", "Расстояние до начала")),
            Output("end_m", Text("Distance to its end", "Расстояние до конца")),
            Output("start_pressure_mpa", Text("Pressure before it", "Давление в начале")),
            Output("end_pressure_mpa", Text("Pressure behind it", "Давление в конце")),
            Output(
                "obstruction_pressure_mpa",
                Text(
                    "Pressure reflected from the obstruction", "Давление отражения от препятствия"
                ),
                nullable=True,
                note=Text("Position 11 only.", "Только для позиции 11."),
            ),
        ),
    ),
)

DYNAMIC_FACTOR = Quantity("K_д", Text("Dynamic factor", "Коэффициент динамичности"), clause="6.10")
BARRIER_LOAD = Check(
    "barrier_load", Text("Load on the barrier", "Нагрузка на преграду"), clause="6.10", unit="MPa"
)
_PLASTIC = Text("Elastic-plastic stage (clause 6.2)", "Упругопластическая стадия (п. 6.2)")
_ELASTIC = Text("Elastic stage (clause 6.2)", "Упругая стадия (п. 6.2)")


@formula(
    "ΔP_отр",
    REFLECTED_PRESSURE.title,
    clause="6.9",
    number="6.3",
    unit="MPa",
    symbols={"P": "ΔP_пр"},
)
def reflected_pressure(P: Column) -> Column:
    return 2 * P + 6 * P**2 / (P + 0.72)


@formula(
    "P_экв",
    EQUIVALENT_LOAD.title,
    clause="6.10",
    number="6.4",
    unit="MPa",
    symbols={"P": "ΔP_max", "K": "K_д"},
)
def equivalent_load(P: Column, K: Column) -> Column:
    return P * K


def _pass_stages(review: Review, before: Column, P_0: Column) -> Column:
    sheet, run = review.sheet, review.case.kind.is_("run")
    behind = before
    with sheet.only(run):
        if not sheet.idle:
            behind = np.where(run, pass_run(review, before), behind)
    with sheet.only(~run):
        if not sheet.idle:
            behind = np.where(run, behind, pass_resistance(review, before, P_0))
    return behind


def _follow_path(sheet: Sheet, case: Case) -> Column:
    """The pressure at the end of each row's path."""
    stages: Items = case.stages
    P_0 = case.reference_pressure_mpa[stages.owner]
    lengths = np.where(stages.kind.is_("run"), stages.length_m, 0)
    pressure, distance = case.surface_pressure_mpa.copy(), np.zeros(sheet.size)
    before, start = np.empty(len(stages)), np.empty(len(stages))
    # Each stage needs the one before it. All rows take their n-th together, off the record.
    for place in range(stages.position.max(initial=-1) + 1):
        nth = np.flatnonzero(stages.position == place)
        rows = stages.owner[nth]
        before[nth], start[nth] = pressure[rows], distance[rows]
        pressure[rows] = _pass_stages(Review(Sheet(len(nth)), stages[nth]), before[nth], P_0[nth])
        distance[rows] += lengths[nth]

    part = sheet.part(stages, numbered(stages, Text("Stage", "Участок")))
    review = Review(part, stages)
    behind = _pass_stages(review, before, P_0)
    part.result(name=review.take("name"), kind=stages.kind, start_m=start, end_m=start + lengths)
    part.result(start_pressure_mpa=before, end_pressure_mpa=behind)
    cited = stages.given("table_position") & stages.kind.is_("resistance")
    part.result(cited, table_position=stages.table_position)
    review.warn_unused(STAGES.fields)
    sheet.result(stages=part, length_m=distance)
    return pressure


def review_path(review: Review) -> None:
    sheet = review.sheet
    front = _follow_path(sheet, review.case)
    reflected = sheet.step(reflected_pressure, P=front)
    peak = np.where(review.take("orientation").is_("parallel"), front, reflected)
    plastic = review.take("element").is_("protective-bulkhead")
    K = sheet.choose(DYNAMIC_FACTOR, (plastic, 1.3, _PLASTIC), (True, 1.8, _ELASTIC))
    load = sheet.step(equivalent_load, P=peak, K=K)
    sheet.result(
        front_pressure_mpa=front, reflected_pressure_mpa=reflected, equivalent_load_mpa=load
    )
    review.provide(BARRIER_LOAD, load, PROVIDED_CAPACITY.name)
    choose_doors(review, front)


_DRIFT = {"kind": "run", "area_m2": 12, "perimeter_m": 14, "airway_friction_dapa_s2_m2": 0.0015}
EXAMPLE_STAGES = [
    {"name": "Portal", "kind": "resistance", "table_position": 2, "angle_deg": 45},
    {"name": "Incline", **_DRIFT, "length_m": 240, "expansion_factor": 1.2},
    {"name": "Turn", "kind": "resistance", "table_position": 6, "area_ratio": 1},
    {"name": "Crosscut", **_DRIFT, "length_m": 120, "expansion_factor": 1.1},
    {"name": "Conveyor drive", "kind": "resistance", "table_position": 11, "free_area_ratio": 0.6},
]


@calculator(
    "sp-93/blast-path",
    Text("Shock along an entry path", "Ударная волна затекания"),
    Text(
        "The pressure stage by stage from the surface to a bulkhead, the equivalent static load "
        "on it, and the doors and valves that follow.",
        "Давление по участкам от поверхности до перемычки, эквивалентная статическая нагрузка на "
        "неё, требуемые двери и противовзрывные устройства.",
    ),
    clauses="5.14–5.16, 5.19, 6.2, 6.7–6.10, 7.15",
    fields=(*SHOCK_FIELDS, *PATH_FIELDS),
    outputs=PATH_RESULTS,
    example={
        "surface_pressure_mpa": 0.2,
        "reference_pressure_mpa": 0.3,
        "stages": EXAMPLE_STAGES,
        "airflow": "outgoing",
        "provided_capacity_mpa": 0.2,
    },
    max_rows=10_000,
)
def blast_path(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_path, PATH_FIELDS)
