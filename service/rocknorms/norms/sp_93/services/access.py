"""The ways in and out (clauses 4.7, 4.10, 4.12, 5.4, 5.11, 5.21 and 5.28)."""

import numpy as np

from rocknorms.calc import (
    Bands,
    Check,
    Choice,
    Column,
    Flag,
    Integer,
    Mask,
    Number,
    Output,
    Quantity,
    Table,
    Text,
    formula,
)
from rocknorms.calc.maths import sqrt
from rocknorms.norms.sp_93 import fields
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.services.room import take_headcount
from rocknorms.norms.sp_93.services.rules import Amount, Limit

_STEEPEST_WALK_DEG = 30
# From the least fitted to the most: a check compares places in this order.
_WALKWAYS = {
    "plain": Text("no fittings", "без оборудования"),
    "handrails": Text("handrails", "перила"),
    "steps": Text("gangways with steps and handrails", "сходни со ступеньками и перилами"),
    "ladders": Text("ladders with handrails", "лестницы с перилами"),
    "ladderway": Text("ladder compartment", "лестничное отделение"),
}
_FLOW = Text("People a minute for each metre of width", "Пропускная способность на 1 м ширины")

EXITS = Amount(
    "exits", Text("Exits to the surface", "Число выходов на поверхность"), 100, clause="4.7"
)
PASSAGE_WIDTH = Amount(
    "passage_width_m",
    Text("Total width of the walkways", "Суммарная ширина проходов"),
    100,
    clause="4.12",
    null=Text(
        "Null without passage_incline_deg and passage_time_minutes, and above 30°.",
        "Null без passage_incline_deg и passage_time_minutes и при наклоне более 30°.",
    ),
)
COLLECTOR_AREA = Amount(
    "collector_area_m2",
    Text("Area of the holding shelter with its gallery", "Площадь накопителя с галереей"),
    50_000,
    clause="5.11",
    null=Text(
        "Null but for a shelter with ladder_occupants.", "Только для убежища при ladder_occupants."
    ),
)
PORTAL_COVER = Amount(
    "portal_cover_m",
    Text(
        "Rock over an entrance in an adit or incline",
        "Толщина пород над входом в штольне или стволе",
    ),
    5000,
    clause="5.21",
    null=Text("Null without portal_span_m.", "Null без portal_span_m."),
)
ENTRANCE_DISTANCE = Amount(
    "entrance_distance_m",
    Text(
        "From the occupants to the surface entrance", "Удаление укрываемых от входа с поверхности"
    ),
    20_000,
    clause="5.28",
    null=Text(
        "Null but for a fallout shelter with entrance_area_m2.",
        "Только для ПРУ при entrance_area_m2.",
    ),
)
DESCENT = Limit(
    "descent_length_m",
    Text("Descent by ladder", "Длина спуска по лестничному отделению"),
    2000,
    clause="4.10",
    most=100,
)
COLLECTOR_LIMITS = (
    Limit(
        "gallery_length_m",
        Text("Length of the holding shelter's gallery", "Длина галереи накопителя"),
        100,
        clause="5.11",
        least=2,
        most=3,
    ),
    Limit(
        "gallery_width_m",
        Text("Width of the holding shelter's gallery", "Ширина галереи накопителя"),
        20,
        clause="5.11",
        least=1.2,
    ),
    Limit(
        "gallery_height_m",
        Text("Height of the holding shelter's gallery", "Высота галереи накопителя"),
        20,
        clause="5.11",
        least=2,
    ),
    Limit(
        "descent_area_m2",
        Text(
            "Section of a service gallery for descent", "Сечение технологической галереи для спуска"
        ),
        200,
        clause="5.11",
        most=7,
        if_any=True,
    ),
    Limit(
        "descent_diameter_m",
        Text("Diameter of a pit bored for descent", "Диаметр шурфа, пробуренного для спуска"),
        20,
        clause="5.11",
        least=1.2,
        if_any=True,
    ),
)
_AMOUNTS = (EXITS, PASSAGE_WIDTH, COLLECTOR_AREA, PORTAL_COVER, ENTRANCE_DISTANCE)
PASSAGE_INCLINE = Number(
    "passage_incline_deg",
    Text("Steepest incline of the approaches", "Наибольший наклон подходных выработок"),
    0,
    90,
    optional=True,
    clause="4.12",
    note=Text("Apart from a descent by ladder.", "Кроме спуска по лестничному отделению."),
)
ACCESS_FIELDS = (
    Flag(
        "mechanical_ventilation",
        Text("Ventilated by fans", "Вентиляция с механическим побуждением"),
        default=False,
        clause="4.7",
    ),
    PASSAGE_INCLINE,
    Number(
        "passage_time_minutes",
        Text("Time for all to pass", "Время на проход всех укрываемых"),
        0.1,
        240,
        optional=True,
        symbol="t",
        clause="4.11",
        note=Text(
            "The assembly time of SP 165.1325800, less the walk.",
            "Время сбора по СП 165.1325800 за вычетом времени в пути.",
        ),
    ),
    Integer(
        "ladder_occupants",
        Text(
            "Occupants who descend from the surface by ladder",
            "Число спускающихся с поверхности по лестницам",
        ),
        0,
        fields.OCCUPANTS.high,
        default=0,
        clause="4.10",
    ),
    fields.SPAN.but(
        name="portal_span_m",
        title=Text(
            "Span of an entrance in an adit or incline",
            "Пролёт входа в штольне или наклонном стволе",
        ),
        optional=True,
        clause="5.21",
    ),
    fields.AREA.but(
        name="entrance_area_m2",
        title=Text(
            "Section of the working at the surface", "Сечение выработки, выходящей на поверхность"
        ),
        optional=True,
        clause="5.28",
    ),
    Choice(
        "provided_walkway",
        Text("Fittings of the approaches, in the design", "Принятое оборудование подходов"),
        _WALKWAYS,
        optional=True,
        clause="5.4",
    ),
    *(rule.field for rule in (*_AMOUNTS, DESCENT, *COLLECTOR_LIMITS)),
)
ACCESS_RESULTS = (
    *(amount.output for amount in _AMOUNTS),
    Output(
        "passage_flow_per_minute",
        Text(
            "People a minute that the provided walkways pass",
            "Пропускная способность принятых проходов, человек в минуту",
        ),
        nullable=True,
        clause="4.12",
        note=Text("Null without their width and incline.", "Null без их ширины и наклона."),
    ),
    Output(
        "walkway",
        Text("Fittings of the approaches", "Оборудование подходных выработок"),
        "choice",
        options=_WALKWAYS,
        nullable=True,
        clause="5.4",
        note=Text("Null without passage_incline_deg.", "Null без passage_incline_deg."),
    ),
)
FLOW_TABLE = Table(
    "sp-93/clause-4.12",
    Text("Clause 4.12", "П. 4.12"),
    _FLOW,
    axes=(
        Bands(PASSAGE_INCLINE.name, PASSAGE_INCLINE.title, (0, 7, 15, _STEEPEST_WALK_DEG), "down"),
    ),
    gives={"flow_per_minute": Quantity("q", _FLOW, clause="4.12", unit="1/min")},
    cells=(80, 60, 40),
)
_WALKWAY_BANDS = Bands(
    PASSAGE_INCLINE.name,
    PASSAGE_INCLINE.title,
    (0, 7, 15, 30, 45, 90),
    ("up", "down", "down", "down"),
)

WALKWAY = Check(
    "walkway",
    Text(
        "Approaches: 1 plain, 2 handrails, 3 steps, 4 ladders, 5 ladder compartment",
        "Подходы: 1 — без оборудования, 2 — перила, 3 — сходни, 4 — лестницы, 5 — лестничное "
        "отделение",
    ),
    clause="5.4",
)
EXIT_COUNT = Quantity("N", EXITS.title, clause="4.7")
_ONE_EXIT = Text("Fallout shelter with fans", "ПРУ с механической вентиляцией")
_TWO_EXITS = Text("General rule", "Общее требование")
_TOO_STEEP = Text(
    "The norm gives no rate of flow above 30°.",
    "Для наклона более 30° пропускная способность не дана.",
)


@formula("b", PASSAGE_WIDTH.title, clause="4.12", unit="m")
def passage_width(n: Column, q: Column, t: Column) -> Column:
    return n / (q * t)


@formula("Q", ACCESS_RESULTS[-2].title, clause="4.12", unit="1/min")
def passage_flow(q: Column, b: Column) -> Column:
    return q * b


@formula("F", COLLECTOR_AREA.title, clause="5.11", unit="m²")
def collector_area(n: Column) -> Column:
    return 0.15 * n


@formula("h", PORTAL_COVER.title, clause="5.21", unit="m")
def portal_cover(B: Column) -> Column:
    return 2 * B


@formula("L", ENTRANCE_DISTANCE.title, clause="5.28", unit="m")
def entrance_distance(S: Column) -> Column:
    return 10 * sqrt(S)


def check_access(review: Review, shelter: Mask) -> None:
    sheet, case = review.sheet, review.case
    one = ~shelter & review.take("mechanical_ventilation", ~shelter)
    EXITS.apply(review, sheet.choose(EXIT_COUNT, (one, 1.0, _ONE_EXIT), (True, 2.0, _TWO_EXITS)))
    _check_passage(review)
    descending = take_headcount(review, "ladder_occupants")
    DESCENT.apply(review, descending > 0)
    with sheet.only(shelter & (descending > 0)):
        COLLECTOR_AREA.apply(review, sheet.step(collector_area, n=descending))
        for limit in COLLECTOR_LIMITS:
            limit.apply(review)
    with sheet.only(shelter):
        cover = sheet.step(portal_cover, B=case.portal_span_m, where=case.given("portal_span_m"))
        PORTAL_COVER.apply(review, cover, "portal_span_m", if_any=True)
    with sheet.only(~shelter):
        known = case.given("entrance_area_m2")
        distance = sheet.step(entrance_distance, S=case.entrance_area_m2, where=known)
        ENTRANCE_DISTANCE.apply(review, distance, "entrance_area_m2")


def _check_passage(review: Review) -> None:
    sheet, case = review.sheet, review.case
    incline, known = review.take(PASSAGE_INCLINE.name), case.given(PASSAGE_INCLINE.name)
    band = np.where(known, _WALKWAY_BANDS.positions(incline) - 1, 0)
    sheet.result(known, walkway=np.array(list(_WALKWAYS))[band])
    fitted = review.take("provided_walkway").codes + 1.0
    needs = ("provided_walkway", PASSAGE_INCLINE.name)
    review.hold(WALKWAY, band + 1.0, fitted, *needs, where=~known | (band > 0))

    b, steep = review.take(PASSAGE_WIDTH.field.name), incline > _STEEPEST_WALK_DEG
    sized, check = case.given(PASSAGE_WIDTH.field.name), PASSAGE_WIDTH.check
    review.skip(check, PASSAGE_INCLINE.name, _TOO_STEEP, steep, asked=sized)
    with sheet.only(known & ~steep):
        q, t = sheet.look_up(FLOW_TABLE, incline), case.passage_time_minutes
        width = sheet.step(passage_width, n=case.occupants, q=q, t=t, where=~np.isnan(t))
        sheet.result(sized, passage_flow_per_minute=sheet.step(passage_flow, q=q, b=b, where=sized))
    with sheet.only(~steep):
        PASSAGE_WIDTH.apply(review, width, PASSAGE_INCLINE.name, "passage_time_minutes")
