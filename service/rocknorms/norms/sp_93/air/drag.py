"""The force of the air stream on ladders and shaft furniture (clauses 5.23 and 6.11)."""

from rocknorms.calc import (
    Case,
    Catalogue,
    Check,
    Column,
    Flag,
    Notice,
    Number,
    Output,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.norms.sp_93.air import errata
from rocknorms.norms.sp_93.air.blast_path import FRONT_PRESSURE
from rocknorms.norms.sp_93.review import Review

_DEBRIS_REACH_M = 5
_DRAG = Text("Drag coefficient", "Коэффициент бокового сопротивления")

DRAG_FIELDS = (
    Number(
        FRONT_PRESSURE.name,
        FRONT_PRESSURE.title,
        0.0001,
        10,
        symbol="ΔP_пр",
        note=Text("At the element; see blast-path.", "У элемента; см. blast-path."),
    ),
    Number(
        "drag_coefficient",
        _DRAG,
        0.1,
        5,
        symbol="C_x",
        clause="6.11",
        note=Text("From Table К.1: 1.1 to 2.3.", "По табл. К.1: от 1,1 до 2,3."),
    ),
    Number(
        "frontal_area_m2",
        Text("Largest section across the stream", "Площадь миделева сечения"),
        0.0001,
        50,
        symbol="S_м",
    ),
    Number(
        "building_distance_m",
        Text("Distance to a pithead building's wall", "Расстояние до стены надшахтного здания"),
        0,
        1000,
        optional=True,
        clause="5.23",
    ),
    Number(
        "provided_capacity_kn",
        Text("Force that the element and its fixings carry", "Несущая способность с креплениями"),
        0.01,
        50_000,
        optional=True,
    ),
    Flag(
        "provided_debris_cover",
        Text("The design has beams against falling walls", "Принято перекрытие от обломков"),
        optional=True,
    ),
)
DRAG_RESULTS = (
    Output("dynamic_pressure_mpa", Text("Dynamic pressure", "Скоростной напор"), clause="6.11"),
    Output("force_kn", Text("Displacing force", "Смещающая сила"), symbol="P_см", clause="6.11"),
    Output(
        "debris_cover",
        Text("Beams against falling walls are needed", "Нужно защитное перекрытие от обломков"),
        "flag",
        nullable=True,
        clause="5.23",
        note=Text("Null without building_distance_m.", "Null без building_distance_m."),
    ),
)
DRAG_TABLE = Catalogue(
    "sp-93/table-k1",
    Text("Table К.1. Drag coefficient", "Табл. К.1. Коэффициент бокового сопротивления"),
    clause="6.11",
    columns={
        "row": Text("Row", "Строка"),
        "side_ratio": Text("Ratio b/c", "Отношение b/c"),
        "least": Text("C_x from", "C_x от"),
        "most": Text("C_x to", "C_x до"),
    },
    rows=(
        (1, 1, 2.0, 2.0),
        (2, 2, 2.2, 2.3),
        (3, 2, 1.8, 2.0),
        (4, 0.5, 1.1, 1.2),
        (5, 1, 2.2, 2.2),
        (6, 1, 1.3, 1.4),
        (7, 1, 1.4, 1.4),
    ),
    notes=(
        Text(
            "See the official print for each row's shape.",
            "Форму сечения для каждой строки см. в официальном издании.",
        ),
    ),
)

DRAG_FORCE = Check("drag_force", DRAG_RESULTS[1].title, clause="6.11", unit="kN")
UNLISTED_COEFFICIENT = Notice(
    "drag_coefficient_not_in_table",
    Text(
        "C_x = {value} is outside the values of Table К.1, 1.1 to 2.3.",
        "C_x = {value} выходит за пределы значений табл. К.1 (от 1,1 до 2,3).",
    ),
    clause="6.11",
    errata=(errata.DRAG_SHAPES,),
)
DEBRIS_COVER = Check(
    "debris_cover",
    Text(
        "Beams over ladders within 5 m of a pithead building (1: yes)",
        "Перекрытие над лестницами не далее 5 м от надшахтного здания (1 — есть)",
    ),
    clause="5.23",
)


@formula(
    "ΔP_ск", DRAG_RESULTS[0].title, clause="6.11", number="6.6", unit="MPa", symbols={"P": "ΔP_пр"}
)
def dynamic_pressure(P: Column) -> Column:
    return 2.5 * P**2 / (P + 0.72)


@formula(
    "P_см",
    DRAG_RESULTS[1].title,
    clause="6.11",
    number="6.5",
    unit="kN",
    symbols={"P": "ΔP_ск", "S": "S_м"},
)
def displacing_force(C_x: Column, P: Column, S: Column) -> Column:
    return 1000 * C_x * P * S


def review_drag(review: Review) -> None:
    sheet, case = review.sheet, review.case
    C_x, near = case.drag_coefficient, review.take("building_distance_m") <= _DEBRIS_REACH_M
    P = sheet.step(dynamic_pressure, P=case.front_pressure_mpa)
    force = sheet.step(displacing_force, C_x=C_x, P=P, S=case.frontal_area_m2)
    sheet.result(dynamic_pressure_mpa=P, force_kn=force)
    sheet.result(case.given("building_distance_m"), debris_cover=near)
    sheet.warn(UNLISTED_COEFFICIENT, (C_x < 1.1) | (C_x > 2.3), value=C_x)
    review.provide(DRAG_FORCE, force, "provided_capacity_kn")
    review.fit(DEBRIS_COVER, near, "provided_debris_cover", "building_distance_m")


@calculator(
    "sp-93/drag",
    Text("Force on shaft furniture", "Смещающая сила на армировку ствола"),
    Text(
        "The force of the air behind the shock on a ladder, a landing or a bunton.",
        "Сила скоростного напора волны затекания на лестницу, полок или расстрел.",
    ),
    clauses="5.23, 6.11",
    fields=DRAG_FIELDS,
    outputs=DRAG_RESULTS,
    example={
        "front_pressure_mpa": 0.08,
        "drag_coefficient": 2,
        "frontal_area_m2": 0.3,
        "provided_capacity_kn": 15,
    },
)
def drag(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_drag, DRAG_FIELDS)
