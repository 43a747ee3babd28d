"""The fields and results that the instruction's calculators share."""

from rocknorms.calc import Choice, Flag, Number, Output, Text
from rocknorms.norms.fields import UNIT_WEIGHT

JUNCTION_ZONE_M = 20

OVERBURDEN_UNIT_WEIGHT = UNIT_WEIGHT.but(
    note=Text("Weighted mean of the ground above.", "Средневзвешенный для вышележащих пород.")
)
WEAKENING = Choice(
    "weakening",
    Text("Weakening of the rock mass", "Степень ослабления массива"),
    {
        "none": Text("not weakened", "неослабленные"),
        "moderate": Text("moderately weakened", "умеренно ослабленные"),
        "significant": Text("significantly weakened", "существенно ослабленные"),
        "severe": Text("severely weakened", "весьма ослабленные"),
    },
    clause="8",
    note=Text(
        "Table 1 describes the classes. Soil and weathered rock are designed as a collar.",
        "Классы описаны в табл. 1. Наносы и выветрелые породы рассчитываются как устье.",
    ),
)
LINING = Choice(
    "lining",
    Text("Kind of lining", "Вид крепи"),
    {"monolithic": Text("monolithic", "монолитная"), "tubbing": Text("tubbing", "тюбинговая")},
    default="monolithic",
)
MATERIAL_STRENGTH = Number(
    "material_strength_mpa",
    Text("Design strength of the lining", "Расчётное сопротивление материала крепи"),
    1,
    400,
    default=7,
    symbol="R",
    clause="24",
    note=Text(
        "In compression under bending; 7 MPa is concrete M150.",
        "На сжатие при изгибе; 7 МПа соответствует бетону М150.",
    ),
)
GROUTED = Flag(
    "grouted",
    Text("Grouted under pressure", "Тампонаж под давлением"),
    default=False,
    clause="15",
    note=Text("Evens out the load on tubbing.", "Снижает неравномерность нагрузки на тюбинги."),
)
GROUT_PRESSURE = Number(
    "grout_pressure_kpa",
    Text("Highest grout pressure", "Наибольшее давление тампонажа"),
    0,
    20_000,
    optional=True,
    symbol="p_g",
    clause="13",
)
WET_CLAY_OR_COAL = Flag(
    "wet_clay_or_coal",
    Text("Wet fissured clay, or a coal seam", "Обводнённые трещиноватые глины или угольный пласт"),
    default=False,
    clause="14",
)
BASE_LOAD = Number(
    "base_load_kpa",
    Text("Base load, in place of Table 2", "Нормативная нагрузка вместо табл. 2"),
    5,
    5000,
    optional=True,
    symbol="p_0",
    clause="9",
    note=Text(
        "The mean load on an extended part of a 6 m shaft; the corrections still apply.",
        "Средняя нагрузка на протяжённом участке ствола диаметром 6 м; поправки применяются.",
    ),
)
MAX_LOAD = Number(
    "max_load_kpa",
    Text("Design peak load", "Расчётная максимальная нагрузка"),
    5,
    50_000,
    symbol="p_max",
)
COLLAR = Flag("collar", Text("In the collar", "Участок устья"), default=False, clause="23")

MEAN_LOAD_RESULT = Output(
    "mean_load_kpa", Text("Mean load", "Средняя нагрузка"), symbol="p", clause="9–14"
)
UNEVENNESS_RESULT = Output(
    "unevenness", Text("Coefficient of unevenness", "Коэффициент неравномерности"), symbol="v"
)
MAX_LOAD_RESULT = Output(MAX_LOAD.name, MAX_LOAD.title, symbol="p_max", clause="15")
