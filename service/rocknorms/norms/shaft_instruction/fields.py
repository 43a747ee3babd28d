"""The fields and results that the instruction's calculators share."""

from rocknorms.calc import Flag, Number, Output, Text
from rocknorms.norms.borehole import choices, properties
from rocknorms.norms.fields import UNIT_WEIGHT

JUNCTION_ZONE_M = 20

OVERBURDEN_UNIT_WEIGHT = UNIT_WEIGHT.but(
    note=Text("Weighted mean of the ground above.", "Средневзвешенный для вышележащих пород.")
)
WEAKENING = properties.WEAKENING.but(
    clause="8",
    note=Text(
        "Table 1 describes the classes. Soil and weathered rock are designed as a collar.",
        "Классы описаны в табл. 1. Наносы и выветрелые породы рассчитываются как устье.",
    ),
)
LINING = choices.LINING.but(
    options={name: choices.LINING.options[name] for name in ("monolithic", "tubbing")}
)
MATERIAL_STRENGTH = choices.MATERIAL_STRENGTH.but(
    clause="24",
    note=Text(
        "In compression under bending; 7 MPa is concrete M150.",
        "На сжатие при изгибе; 7 МПа соответствует бетону М150.",
    ),
)
GROUTED = choices.GROUTED.but(clause="15")
GROUT_PRESSURE = choices.GROUT_PRESSURE.but(clause="13")
WET_CLAY_OR_COAL = properties.WET_CLAY_OR_COAL.but(clause="14")
BASE_LOAD = properties.BASE_LOAD.but(
    title=Text("Base load, in place of Table 2", "Нормативная нагрузка вместо табл. 2"), clause="9"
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
