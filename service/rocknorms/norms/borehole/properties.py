"""The properties of layers and aquifers that the methods for a shaft read."""

from rocknorms.calc import Choice, Flag, Number, Text

WEAKENING = Choice(
    "weakening",
    Text("Weakening of the rock mass", "Степень ослабления массива"),
    {
        "none": Text("not weakened", "неослабленные"),
        "moderate": Text("moderately weakened", "умеренно ослабленные"),
        "significant": Text("significantly weakened", "существенно ослабленные"),
        "severe": Text("severely weakened", "весьма ослабленные"),
    },
)
WET_CLAY_OR_COAL = Flag(
    "wet_clay_or_coal",
    Text("Wet fissured clay, or a coal seam", "Обводнённые трещиноватые глины или угольный пласт"),
    default=False,
)
BASE_LOAD = Number(
    "base_load_kpa",
    Text(
        "Base load, in place of the instruction's Table 2",
        "Нормативная нагрузка вместо табл. 2 инструкции",
    ),
    5,
    5000,
    optional=True,
    symbol="p_0",
    note=Text(
        "The mean load on an extended part of a 6 m shaft; the corrections still apply.",
        "Средняя нагрузка на протяжённом участке ствола диаметром 6 м; поправки применяются.",
    ),
)

JOINT_SPACING = Number(
    "joint_spacing_m",
    Text("Mean spacing of joints and bedding", "Среднее расстояние между поверхностями ослабления"),
    0.001,
    20,
    optional=True,
)
FAULTING = Choice(
    "faulting",
    Text("Faults and folds", "Тектоническая нарушенность"),
    {
        "none": Text(
            "beyond four throws from a fault, and in no fold of radius under 300 m",
            "далее четырёх амплитуд от нарушения и вне складок радиусом менее 300 м",
        ),
        "near": Text(
            "one to four throws from a fault, or in a fold of radius under 300 m",
            "от одной до четырёх амплитуд от нарушения или в складке радиусом менее 300 м",
        ),
        "within": Text("within one throw of a fault", "ближе одной амплитуды к нарушению"),
    },
    optional=True,
    note=Text("For rock weaker than 30 MPa.", "Для пород прочностью менее 30 МПа."),
)
WEAKENING_FACTOR = Number(
    "weakening_factor",
    Text("Weakening factor", "Коэффициент структурного ослабления"),
    0.01,
    1,
    optional=True,
    symbol="k_c",
    note=Text("Measured, in place of SP 91's tables.", "По испытаниям, вместо таблиц СП 91."),
)
LONG_TERM_FACTOR = Number(
    "long_term_factor",
    Text("Factor of long-term strength", "Коэффициент длительной прочности"),
    0.1,
    1,
    optional=True,
    symbol="k_д",
    note=Text("Absent, 1 with a warning.", "Если не задан, принимается 1 с предупреждением."),
)
_ONE_IF_ABSENT = Text("Absent, 1.", "Если не задан, равен 1.")
DEPTH_FACTOR = Number(
    "depth_factor",
    Text("Factor for stress beyond the weight", "Коэффициент отличия напряжений от веса пород"),
    0.5,
    5,
    optional=True,
    symbol="k",
    note=_ONE_IF_ABSENT,
)
STOPING_FACTOR = Number(
    "stoping_factor",
    Text("Factor for stoping nearby", "Коэффициент воздействия очистных работ"),
    1,
    5,
    optional=True,
    symbol="k_ц",
    note=_ONE_IF_ABSENT,
)

VOID_RATIO = Number(
    "void_ratio",
    Text("Void ratio of the aquifer", "Коэффициент пористости водоносных пород"),
    0,
    3,
    optional=True,
    symbol="ε",
)
PARTICLE_UNIT_WEIGHT = Number(
    "particle_unit_weight_kn_m3",
    Text("Unit weight of its particles", "Удельный вес частиц водоносных пород"),
    11,
    60,
    optional=True,
    symbol="γ_п",
)
PERMEABILITY = Number(
    "permeability_m_day",
    Text("Permeability of the rock", "Коэффициент фильтрации породы"),
    1e-8,
    1000,
    optional=True,
    symbol="k_п",
    note=Text(
        "Absent, the lining takes the whole head.", "Если не задан, крепь несёт полный напор."
    ),
)
DRAINAGE_FIELDS = (
    Number(
        "influence_radius_m",
        Text("Radius of the drawdown", "Радиус влияния дренажа"),
        1,
        1e6,
        optional=True,
        symbol="R",
        note=Text("In place of the next two fields.", "Вместо двух следующих полей."),
    ),
    Number(
        "diffusivity_m2_day",
        Text("Hydraulic diffusivity", "Коэффициент пьезопроводности"),
        0.01,
        1e9,
        optional=True,
        symbol="a",
    ),
    Number(
        "drainage_days",
        Text("Time since drainage began", "Время от начала дренирования"),
        0.01,
        40_000,
        optional=True,
        symbol="t",
    ),
)
CURTAIN_FIELDS = (
    Number(
        "grout_radius_m",
        Text("Outer radius of the grouted rock", "Внешний радиус зоны тампонажа"),
        0.5,
        200,
        optional=True,
        symbol="r_т",
    ),
    Number(
        "grout_permeability_m_day",
        Text("Permeability of the grouted rock", "Коэффициент фильтрации затампонированных пород"),
        1e-8,
        1000,
        optional=True,
        symbol="k_т",
    ),
)
