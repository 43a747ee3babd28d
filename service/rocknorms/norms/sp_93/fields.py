"""Fields that several of this norm's calculators share."""

import numpy as np

from rocknorms.calc import Choice, Column, Integer, Number, Refusal, Sheet, Text

TALLEST_BARE_CHAMBER_M = 6
# Lets through a circle whose area and perimeter were rounded.
_ROUNDED_CIRCLE = 0.98

FOR_A_SHELTER = Text("for a shelter", "для убежища")
FROM_SP_88 = Text("Taken from SP 88.13330.", "Принимается по СП 88.13330.")

PURPOSE = Choice(
    "purpose",
    Text("Kind of protective structure", "Вид защитного сооружения"),
    {
        "shelter": Text("shelter", "убежище"),
        "fallout": Text("fallout shelter", "противорадиационное укрытие"),
    },
    clause="4.2",
)
SPAN = Number("span_m", Text("Span of the working", "Пролёт выработки"), 0.5, 60, symbol="B")
HEIGHT = Number("height_m", Text("Height of the working", "Высота выработки"), 0.5, 60, symbol="h")
INCLINE = Number(
    "incline_deg",
    Text("Incline of the working", "Угол наклона выработки к горизонту"),
    0,
    90,
    default=0,
    symbol="α",
)
WORKING = Choice(
    "working",
    Text("Kind of working", "Тип выработки"),
    {
        "extended": Text("extended working in rock", "протяжённая выработка в породах"),
        "chamber": Text("chamber between pillars", "камера между целиками"),
        "soft-ground": Text("working in soft ground", "выработка в мягких грунтах"),
    },
    clause="4.4",
)
SUPPORT = Choice(
    "support",
    Text("Support", "Крепь"),
    {
        "none": Text("unsupported", "выработка не закреплена"),
        "unbonded": Text("frames, bolts or a free lining", "рамная, анкерная, неприбетонированная"),
        "bonded": Text("lining concreted to the rock", "прибетонированная крепь"),
    },
    clause="6.4",
)
OCCUPANTS = Integer("occupants", Text("Occupants", "Число укрываемых"), 1, 100_000, symbol="n")
AIR_TEMPERATURE = Number(
    "air_temperature_deg_c",
    Text(
        "Summer air temperature under normal ventilation",
        "Температура воздуха летом при нормальной вентиляции",
    ),
    -40,
    60,
    symbol="t_в",
    clause="5.2",
)
PROVIDED_CAPACITY = Number(
    "provided_capacity_mpa",
    Text("Static load that the design carries", "Несущая способность конструкции"),
    0.001,
    20,
    optional=True,
)
AREA = Number("area_m2", Text("Cross-section", "Площадь поперечного сечения"), 0.1, 500, symbol="S")
PERIMETER = Number("perimeter_m", Text("Perimeter", "Периметр сечения"), 1, 200, symbol="U")

SHORT_PERIMETER = Refusal(
    "inconsistent",
    Text(
        "{field} is {perimeter} m, which cannot enclose {area} m².",
        "Поле {field} равно {perimeter} м: такой периметр не может охватить {area} м².",
    ),
)


def check_outline(sheet: Sheet, area: Column, perimeter: Column) -> None:
    short = perimeter < _ROUNDED_CIRCLE * np.sqrt(4 * np.pi * area)
    sheet.refuse(SHORT_PERIMETER, PERIMETER.name, short, perimeter=perimeter, area=area)
