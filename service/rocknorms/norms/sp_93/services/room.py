"""The size of the working and the room in it (clauses 4.4, 4.5, 5.2, 5.3 and 5.8)."""

import math

import numpy as np

from rocknorms.calc import (
    Bands,
    Check,
    Column,
    Flag,
    Integer,
    Mask,
    Output,
    Quantity,
    Refusal,
    Table,
    Text,
    formula,
)
from rocknorms.calc.maths import ceil, floor
from rocknorms.norms.sp_93 import fields
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.services.rules import Amount, Limit

_WARMEST_DEG_C = 27
_BERTH_SHARE = 0.3
_VOLUME_M3 = 5
_TOXIC_ONLY = Text(
    "Null but for a shelter with toxic_hazard.", "Только для убежища при toxic_hazard, иначе null."
)

FLOOR_AREA = Amount(
    "floor_area_m2",
    Text("Floor area for the occupants", "Площадь для укрываемых"),
    1e6,
    clause="5.2",
)
BERTHS = Amount("berths", Text("Berths", "Места для лежания"), 100_000, clause="5.2")
SURFACE_AREA = Amount(
    "surface_area_m2",
    Text("Inner surface that takes up heat", "Площадь внутренней поверхности"),
    1e7,
    clause="5.2",
    null=Text(
        "Null for a fallout shelter, and above 27 °C.", "Null для ПРУ и при температуре выше 27 °C."
    ),
)
VOLUME = Amount(
    "volume_m3", Text("Volume", "Внутренний объём"), 1e7, clause="5.3", null=_TOXIC_ONLY
)
OUTFLOW_VOLUME = Amount(
    "outflow_volume_m3",
    Text(
        "Volume of each outflow working to its first junction",
        "Объём каждой выработки с исходящей струёй до ближайшего узла",
    ),
    1e7,
    clause="5.3",
    null=Text("Null also without the counts of workings.", "Null также без числа выработок."),
)
WALL_CLEARANCE = Limit(
    "wall_clearance_m",
    Text(
        "From the places to the walls, in permafrost", "Удаление мест от стенок в вечной мерзлоте"
    ),
    30,
    clause="5.2",
    least=0.7,
)
CONTROL_ROOM = Limit(
    "control_room_area_m2",
    Text("Control and signals rooms", "Площадь рабочей комнаты и комнаты связи"),
    1000,
    clause="5.8",
    most=30,
    if_any=True,
)
_AMOUNTS = (FLOOR_AREA, BERTHS, SURFACE_AREA, VOLUME, OUTFLOW_VOLUME)
_INFLOWS = Integer(
    "inflow_workings",
    Text("Workings that bring air in by natural draught", "Число выработок с поступающей струёй"),
    1,
    50,
    optional=True,
    symbol="m_п",
    clause="5.3",
)
ROOM_FIELDS = (
    fields.WORKING.but(default="extended"),
    fields.SUPPORT.but(default="none"),
    fields.SPAN,
    fields.HEIGHT,
    fields.INCLINE,
    fields.AIR_TEMPERATURE,
    fields.OCCUPANTS,
    Integer(
        "vulnerable_occupants",
        Text(
            "Of them, children under 11, pregnant and nursing women, the old and the infirm",
            "Из них детей до 11 лет, беременных, кормящих, престарелых и маломобильных",
        ),
        0,
        fields.OCCUPANTS.high,
        default=0,
        symbol="n_1",
        clause="5.2",
    ),
    Flag(
        "permafrost", Text("In permafrost", "В зоне вечной мерзлоты"), default=False, clause="5.2"
    ),
    Flag(
        "toxic_hazard",
        Text(
            "Toxic chemicals or fire gases threaten", "Возможно воздействие АХОВ или газов пожара"
        ),
        default=False,
        clause="5.3",
    ),
    _INFLOWS,
    _INFLOWS.but(
        name="outflow_workings",
        title=Text("Workings that take it out", "Число выработок с исходящей струёй"),
        symbol="m_в",
    ),
    *(rule.field for rule in (*_AMOUNTS, WALL_CLEARANCE, CONTROL_ROOM)),
)
CAPACITY = Quantity(
    "n_max", Text("Occupants that there is room for", "Вместимость"), clause="5.2, 5.3"
)
ROOM_RESULTS = (
    *(amount.output for amount in _AMOUNTS),
    Output(
        "capacity",
        CAPACITY.title,
        "integer",
        nullable=True,
        note=Text(
            "By the floor area, and the berths, surface and volume where provided, for the same "
            "mix of occupants. Null without provided_floor_area_m2.",
            "По площади, а также по местам для лежания, поверхности и объёму, если они заданы, "
            "при том же составе укрываемых. Null без provided_floor_area_m2.",
        ),
    ),
)
_PER_HEAD = Text("Inner surface for each occupant", "Внутренняя поверхность на одного укрываемого")
SURFACE_TABLE = Table(
    "sp-93/table-5.1",
    Text("Table 5.1", "Табл. 5.1"),
    _PER_HEAD,
    axes=(
        Bands(
            fields.AIR_TEMPERATURE.name,
            fields.AIR_TEMPERATURE.title,
            (-math.inf, 21, 25, _WARMEST_DEG_C),
            "down",
        ),
    ),
    gives={"surface_area_m2": Quantity("s", _PER_HEAD, clause="5.2", unit="m²")},
    cells=(1.5, 2.0, 2.5),
)

LEAST_HEIGHT = Check("least_height", fields.HEIGHT.title, clause="4.4", unit="m")
LEAST_SPAN = Check("least_span", fields.SPAN.title, clause="4.4", unit="m")
MOST_INCLINE = Check("most_incline", fields.INCLINE.title, clause="4.4", unit="°")
CHAMBER_HEIGHT = Check(
    "most_chamber_height",
    Text("Height of an unsupported chamber", "Высота камеры с незакреплённой потолочиной"),
    clause="4.4",
    unit="m",
)
TEMPERATURE = Check("most_air_temperature", fields.AIR_TEMPERATURE.title, clause="4.5", unit="°C")
MORE_THAN_ALL = Refusal(
    "inconsistent", Text("{field} exceeds occupants.", "Поле {field} больше occupants.")
)
_TIGHTEST = Text(
    "By the tightest provided size", "По наиболее ограничивающему из заданных размеров"
)


@formula("F", FLOOR_AREA.title, clause="5.2", unit="m²")
def floor_area(n: Column, n_1: Column) -> Column:
    return 0.6 * (n - n_1) + 1 * n_1


@formula("N", BERTHS.title, clause="5.2")
def berths(n: Column) -> Column:
    return ceil(_BERTH_SHARE * n)


@formula("S", SURFACE_AREA.title, clause="5.2", unit="m²")
def surface_area(s: Column, n: Column) -> Column:
    return s * n


@formula("V", VOLUME.title, clause="5.3", unit="m³")
def volume(n: Column) -> Column:
    return _VOLUME_M3 * n


@formula(
    "V_в",
    OUTFLOW_VOLUME.title,
    clause="5.3",
    number="5.1",
    unit="m³",
    symbols={"inflows": "m_п", "outflows": "m_в"},
)
def outflow_volume(inflows: Column, outflows: Column) -> Column:
    return 800 * inflows / outflows


def take_headcount(review: Review, name: str) -> Column:
    """A number of people who are among the occupants."""
    count = review.take(name)
    review.sheet.refuse(MORE_THAN_ALL, name, count > review.case.occupants)
    return count


def check_working(review: Review) -> None:
    sheet, case = review.sheet, review.case
    sheet.check(LEAST_HEIGHT, 1.8, case.height_m)
    sheet.check(LEAST_SPAN, 2, case.span_m)
    sheet.check(MOST_INCLINE, review.take("incline_deg"), 18)
    bare = review.take("working").is_("chamber") & review.take("support").is_("none")
    sheet.check(CHAMBER_HEIGHT, case.height_m, fields.TALLEST_BARE_CHAMBER_M, bare)
    sheet.check(TEMPERATURE, case.air_temperature_deg_c, _WARMEST_DEG_C)


def check_room(review: Review, shelter: Mask) -> None:
    sheet, case = review.sheet, review.case
    n, temperature = case.occupants, case.air_temperature_deg_c
    area = sheet.step(floor_area, n=n, n_1=take_headcount(review, "vulnerable_occupants"))
    FLOOR_AREA.apply(review, area)
    BERTHS.apply(review, sheet.step(berths, n=n))
    review.take(SURFACE_AREA.field.name, shelter)
    with sheet.only(shelter & (temperature <= _WARMEST_DEG_C)):
        per_head = sheet.look_up(SURFACE_TABLE, temperature)
        SURFACE_AREA.apply(review, sheet.step(surface_area, s=per_head, n=n))
    with sheet.only(shelter & review.take("toxic_hazard", shelter)):
        VOLUME.apply(review, sheet.step(volume, n=n))
        counts = {"inflows": case.inflow_workings, "outflows": case.outflow_workings}
        needs = ("inflow_workings", "outflow_workings")
        buffer = sheet.step(outflow_volume, **counts, where=review.having(*needs))
        OUTFLOW_VOLUME.apply(review, buffer, *needs)
    WALL_CLEARANCE.apply(review, review.take("permafrost"))
    CONTROL_ROOM.apply(review)

    limits = [
        getattr(case, a.field.name) / sheet.value(a.name) * n
        for a in (FLOOR_AREA, SURFACE_AREA, VOLUME)
    ]
    most = floor(np.fmin.reduce([*limits, case.provided_berths / _BERTH_SHARE]))
    sized = case.given(FLOOR_AREA.field.name)
    sheet.result(sized, capacity=sheet.state(CAPACITY, most, _TIGHTEST, sized))
