"""Fields that describe the rock, the ground shock, and chambers with their pillars."""

from rocknorms.calc import Choice, Number, Text
from rocknorms.norms import fields as common

_FROM_SP_88 = Text("For a shelter; from SP 88.13330.", "Для убежища; по СП 88.13330.")

ROCK = Choice(
    "rock",
    Text("Rock", "Горная порода"),
    {
        "igneous-metamorphic": Text("igneous or metamorphic", "изверженная или метаморфическая"),
        "argillite": Text("argillite", "аргиллит"),
        "siltstone": Text("siltstone", "алевролит"),
        "sandstone": Text("sandstone", "песчаник"),
        "coal": Text("coal", "уголь"),
        "gypsum": Text("gypsum", "гипс"),
        "anhydrite": Text("anhydrite", "ангидрит"),
        "saline": Text("salt rocks other than rock salt", "соляные породы"),
        "rock-salt": Text("rock salt", "каменная соль"),
        "sawn-limestone": Text("sawn (shell) limestone", "пильный известняк (ракушечник)"),
        "crystalline-limestone": Text("crystalline limestone", "кристаллический известняк"),
        "oil-shale": Text("oil shale", "горючий сланец"),
        "permafrost": Text("perennially frozen rock", "многолетнемёрзлая порода"),
        "other": Text("other rock", "другая порода"),
    },
    optional=True,
    note=Text(
        "Needed for a shelter, and for any value left to Tables 6.2, Д.1 and Ж.1.",
        "Нужно для убежища и для величин, принимаемых по табл. 6.2, Д.1 и Ж.1.",
    ),
)
WEAKNESS = Choice(
    "weakness",
    Text("Planes of weakness", "Плоскости ослабления"),
    {
        "slickensides": Text("slickensides", "зеркала скольжения"),
        "coal-partings": Text("coal partings", "углистые прослои"),
        "plant-remains": Text("plant remains", "растительные остатки"),
        "plant-detritus": Text("fine plant detritus", "мелкий растительный детрит"),
    },
    optional=True,
    note=Text(
        "For argillite, siltstone and sandstone in Table Д.1.",
        "Для аргиллитов, алевролитов и песчаников в табл. Д.1.",
    ),
)
DEPTH = common.DEPTH.but(above_low=True)
DEPTH_FACTOR = Number(
    "depth_factor",
    Text("Design depth over true depth", "Отношение расчётной глубины к фактической"),
    1,
    5,
    default=1,
    symbol="k",
    clause="6.12",
    note=Text("Taken from SP 91.13330.", "Принимается по СП 91.13330."),
)
UNIT_WEIGHT = common.UNIT_WEIGHT.but(
    title=Text("Mean unit weight of the overburden", "Средний удельный вес толщи пород")
)
ROOF_UNIT_WEIGHT = common.UNIT_WEIGHT.but(
    name="roof_unit_weight_kn_m3",
    title=Text("Unit weight of the roof's rock", "Удельный вес пород кровли"),
    optional=True,
    note=Text("Absent, that of the overburden.", "Если не задан — как у всей толщи."),
)
COMPRESSIVE_STRENGTH = Number(
    "compressive_strength_mpa",
    Text("Design strength of the rock mass in compression", "Расчётное сопротивление сжатию"),
    0.1,
    400,
    symbol="R_с",
    clause="6.13",
    note=Text(
        "From SP 91.13330. In permafrost, strengths are for ground warmed by 15 °C.",
        "По СП 91.13330. В вечной мерзлоте — с учётом повышения температуры на 15 °C.",
    ),
)
TENSILE_STRENGTH = Number(
    "tensile_strength_mpa",
    Text("Design strength of the rock mass in tension", "Расчётное сопротивление растяжению"),
    0.001,
    50,
    optional=True,
    symbol="R_р",
    clause="6.13",
    note=Text("Absent, from Table Д.1.", "Если не задано — по табл. Д.1."),
)
SHEAR_STRENGTH = TENSILE_STRENGTH.but(
    name="shear_strength_mpa",
    title=Text("Design strength of the rock mass in shear", "Расчётное сопротивление срезу"),
    high=100,
    symbol="R_ср",
    clause="6.18",
)

WAVE_PRESSURE = Number(
    "wave_pressure_mpa",
    Text("Pressure of the compression wave", "Давление волны сжатия"),
    0,
    20,
    symbol="σ_в",
    clause="6.12",
    optional=True,
    note=_FROM_SP_88,
)
VERTICAL_VELOCITY = Number(
    "vertical_velocity_m_s",
    Text("Vertical particle velocity", "Вертикальная составляющая массовой скорости"),
    0,
    10,
    symbol="U_cz",
    clause="6.12",
    optional=True,
    note=_FROM_SP_88,
)
IMPEDANCE = Number(
    "impedance_mpa_s_m",
    Text("Acoustic impedance of the rock", "Акустическое сопротивление пород"),
    0.5,
    30,
    optional=True,
    symbol="A",
    clause="6.12",
    note=Text("Absent, from Table 6.2.", "Если не задано — по табл. 6.2."),
)
WAVE_FIELDS = (
    WAVE_PRESSURE,
    VERTICAL_VELOCITY,
    VERTICAL_VELOCITY.but(
        name="horizontal_velocity_m_s",
        title=Text("Horizontal particle velocity", "Горизонтальная составляющая массовой скорости"),
        symbol="U_cx",
    ),
    IMPEDANCE,
)

ROOF_THICKNESS = Number(
    "roof_thickness_m",
    Text("Thickness of the roof", "Толщина потолочины"),
    0.1,
    common.MAX_DEPTH_M,
    symbol="h_п",
)
PILLAR_TYPE = Choice(
    "pillar_type",
    Text("Kind of pillar", "Тип целиков"),
    {"strip": Text("strip", "ленточные"), "column": Text("column", "столбчатые")},
    clause="6.20",
)
PILLAR_WIDTH = Number(
    "provided_pillar_width_m",
    Text("Width of a pillar in the design", "Принятая ширина целика"),
    0.1,
    200,
    optional=True,
    symbol="b_ц",
)
PILLAR_LENGTH = Number(
    "pillar_length_m",
    Text("Length of a column pillar", "Длина столбчатого целика"),
    0.1,
    200,
    optional=True,
    symbol="l_ц",
    note=Text("Absent, the pillar is square.", "Если не задана, целик квадратный."),
)
CROSSCUT_WIDTH = Number(
    "crosscut_width_m",
    Text("Width of a crosscut", "Ширина просечки (сбойки)"),
    0,
    60,
    default=0,
    symbol="l_пр",
)
JOINT_SPACING = Number(
    "joint_spacing_m",
    Text("Spacing of joints", "Расстояние между трещинами"),
    0.01,
    50,
    optional=True,
    note=Text(
        "For igneous and metamorphic rock in Table Ж.1.",
        "Для изверженных и метаморфических пород в табл. Ж.1.",
    ),
)
