"""Lighting, and the fire separation of a generator (clauses 7.30 to 7.34)."""

from dataclasses import replace

from rocknorms.calc import Catalogue, Column, Flag, Quantity, Text, formula
from rocknorms.calc.maths import ceil
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.services.rules import Amount, Limit

_LIVING_LX, _BATTERY_LX = 2.0, 0.3
_FIXED_ONLY = Text(
    "Null without fixed lighting, where the norm sets none.",
    "Null без стационарного освещения: тогда величина не нормируется.",
)

LAMPS = Amount(
    "lamps",
    Text("Portable reserve lamps", "Переносные резервные светильники"),
    100_000,
    clause="7.33",
    null=_FIXED_ONLY,
)
LIVING_LIGHT = Amount(
    "illuminance_lx",
    Text(
        "Light on the floor of quarters, entrances and toilets",
        "Освещённость почвы в местах размещения, входах и санузлах",
    ),
    5000,
    clause="7.32",
    null=_FIXED_ONLY,
)
PLANT_LIGHT = Limit(
    "plant_illuminance_lx",
    Text("Light in filter and power rooms", "Освещённость камер ФВА и источников питания"),
    5000,
    clause="7.32",
    least=5,
    if_any=True,
)
ROOM_LIGHTS = (
    PLANT_LIGHT,
    replace(
        PLANT_LIGHT,
        name="medical_illuminance_lx",
        title=Text("Light in a medical station", "Освещённость медицинского пункта"),
        least=50,
    ),
    replace(
        PLANT_LIGHT,
        name="first_aid_illuminance_lx",
        title=Text("Light at a first-aid post", "Освещённость санитарного поста"),
        least=30,
        if_any=False,
    ),
    replace(
        PLANT_LIGHT,
        name="control_illuminance_lx",
        title=Text("Light in a control room", "Освещённость пункта управления"),
        least=20,
    ),
)
FIRE_LIMITS = tuple(
    Limit(name, title, high, clause="7.30", least=least, if_any=True)
    for name, title, high, least in (
        (
            "fireproof_length_m",
            Text(
                "Non-combustible support next to a generator's chamber",
                "Длина негорючей крепи у камеры ДЭС",
            ),
            1000,
            5,
        ),
        (
            "fuel_wall_thickness_mm",
            Text("Thickness of the fuel store's wall", "Толщина перегородки склада ГСМ"),
            5000,
            200,
        ),
        (
            "fuel_wall_rating_minutes",
            Text(
                "Fire rating EI of the fuel store's wall",
                "Предел огнестойкости перегородки склада ГСМ, EI",
            ),
            360,
            45,
        ),
    )
)
LIGHTING_FIELDS = (
    Flag(
        "fixed_lighting",
        Text("Has fixed lighting", "Есть стационарное освещение"),
        default=True,
        clause="7.31",
    ),
    Flag(
        "battery_lighting",
        Text("Lit from batteries", "Освещение от аккумуляторных батарей"),
        default=False,
        clause="7.32",
    ),
    LAMPS.field,
    LIVING_LIGHT.field,
    *(limit.field for limit in (*ROOM_LIGHTS, *FIRE_LIMITS)),
)
LIGHTING_RESULTS = (LAMPS.output, LIVING_LIGHT.output)
LIGHTING_TABLE = Catalogue(
    "sp-93/table-7.2",
    Text("Table 7.2. Least illuminance", "Табл. 7.2. Минимальная освещённость"),
    clause="7.32",
    columns={
        "place": Text("Place", "Участок"),
        "illuminance_lx": Text("Illuminance", "Освещённость"),
        "level_m": Text("Measured above the floor", "Уровень над почвой"),
    },
    rows=[
        (LIVING_LIGHT.title, _LIVING_LX, 0),
        *((room.title, room.least, 0.8) for room in ROOM_LIGHTS),
    ],
    notes=(
        Text(
            "From batteries, the first row may be 0.3 lx.",
            "От аккумуляторов в первой строке допускается 0,3 лк.",
        ),
    ),
)

ILLUMINANCE = Quantity("E", LIVING_LIGHT.title, clause="7.32", unit="lx")
_BY_TABLE = Text("Table 7.2", "Табл. 7.2")
_BY_NOTE = Text("Table 7.2, note: from batteries", "Табл. 7.2, примечание: от аккумуляторов")


@formula("N", LAMPS.title, clause="7.33")
def reserve_lamps(n: Column) -> Column:
    return ceil(n / 10)


def check_lighting(review: Review) -> None:
    sheet = review.sheet
    with sheet.only(review.take("fixed_lighting")):
        LAMPS.apply(review, sheet.step(reserve_lamps, n=review.case.occupants))
        dim = (review.take("battery_lighting"), _BATTERY_LX, _BY_NOTE)
        LIVING_LIGHT.apply(review, sheet.choose(ILLUMINANCE, dim, (True, _LIVING_LX, _BY_TABLE)))
        for light in ROOM_LIGHTS:
            light.apply(review)
    for limit in FIRE_LIMITS:
        limit.apply(review)
