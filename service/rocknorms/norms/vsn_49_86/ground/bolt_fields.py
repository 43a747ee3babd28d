"""The fields that describe a bolt."""

from rocknorms.calc import Choice, Flag, Number, Text

BOLT_TYPE = Choice(
    "bolt_type",
    Text("Type of bolt", "Тип анкера"),
    {
        "grouted": Text("cement-grouted", "железобетонный"),
        "grouted-accelerated": Text(
            "cement-grouted, with accelerator", "железобетонный с ускорителем твердения"
        ),
        "resin": Text("resin-bonded", "сталеполимерный"),
        "wedge": Text("slot-and-wedge", "металлический клинощелевой"),
        "expansion": Text("expansion-shell", "металлический распорный"),
    },
    optional=True,
    clause="2.6, 4.5",
)
CEMENT_TYPES = ("grouted", "grouted-accelerated")
BONDED_TYPES = (*CEMENT_TYPES, "resin")
MECHANICAL_TYPES = ("wedge", "expansion")

AGE = Number(
    "age_days",
    Text("Age at which the support takes load", "Время вступления крепи в работу"),
    0,
    365,
    above_low=True,
    optional=True,
    symbol="t",
    clause="1.6",
)
WET_OR_LOW_ADHESION = Flag(
    "wet_or_low_adhesion",
    Text("Wet rock, or rock of low adhesion", "Обводнённый массив или породы с низкой адгезией"),
    default=False,
    clause="4.5",
    note=Text(
        "Such as clay or salt. Divides Table 6 by 1.5 for bonded bolts.",
        "Например, глины, соль. Снижает значения табл. 6 для омоноличиваемых анкеров в 1,5 раза.",
    ),
)
BOLT_CAPACITY = Number(
    "bolt_capacity_kn",
    Text("Design capacity of a bolt, from tests", "Расчётная несущая способность анкера по опытам"),
    5,
    1000,
    symbol="N_a",
    clause="4.5",
)
COHESION = Number(
    "cohesion_kpa",
    Text("Cohesion of the ground", "Сцепление грунта"),
    5,
    20_000,
    optional=True,
    symbol="c",
    clause="4.5",
    note=Text(
        "Measured in the loosened zone. Absent, 30·f_mass, for preliminary design.",
        "По натурным данным в нарушенной зоне. Если не задано — 30·f_mass, для предварительных "
        "расчётов.",
    ),
)
STEEL_STRENGTH = Number(
    "steel_strength_mpa",
    Text("Design yield strength of the bar", "Расчётное сопротивление стали стержня"),
    150,
    1200,
    default=375,
    symbol="R_st",
    clause="4.5",
    note=Text(
        "375 MPa is class A-III in the norm's examples.", "375 МПа — класс А-III в примерах норм."
    ),
)
PROVIDED_LENGTH = Number(
    "provided_length_m",
    Text("Length of the bolts in the design", "Принятая длина анкеров"),
    0.3,
    30,
    optional=True,
    symbol="l_a",
)
PROVIDED_BAR_DIAMETER = Number(
    "provided_bar_diameter_mm",
    Text("Diameter of the bar in the design", "Принятый диаметр стержня"),
    6,
    80,
    optional=True,
    symbol="d",
    clause="2.8, 4.5",
    note=Text(
        "Where a thread is cut and not rolled, its root diameter.",
        "При нарезной резьбе — её внутренний диаметр.",
    ),
)
HOLE_DIAMETER = Number(
    "hole_diameter_mm",
    Text("Diameter of the hole", "Диаметр шпура"),
    15,
    200,
    optional=True,
    symbol="d_c",
    clause="2.7",
)
HEAD_DIAMETER = Number(
    "head_diameter_mm",
    Text("Diameter of a mechanical bolt's head", "Диаметр замка металлического анкера"),
    15,
    200,
    optional=True,
    clause="2.7",
)
PLATE_SIZE = Number(
    "plate_size_mm",
    Text("Side or diameter of the bearing plate", "Сторона или диаметр опорной плитки"),
    20,
    1000,
    optional=True,
    clause="2.8",
)
PLATE_THICKNESS = Number(
    "plate_thickness_mm",
    Text("Thickness of the bearing plate", "Толщина опорной плитки"),
    1,
    100,
    optional=True,
    clause="2.8",
)
DETAILING_FIELDS = (HOLE_DIAMETER, HEAD_DIAMETER, PLATE_SIZE, PLATE_THICKNESS)
