"""The fields and constants that the norm's calculators share."""

from rocknorms.calc import Choice, Flag, Number, Text
from rocknorms.norms import fields as common

GRAVITY = 10  # m/s², clause 3.3
SELF_WEIGHT_FACTOR = 1.2  # Table 3
HIGH_WALL_M = 6  # clauses 3.6 and 4.7
ROCK_FROM_F = 4  # below it the ground arches and presses sideways (clauses 3.3, 3.6)
REACTION_FROM_F = 1  # the ground's reaction counts from here (clause 4.4)

SPAN = Number("span_m", Text("Span of the excavation", "Пролёт выработки"), 1, 40, symbol="b")
HEIGHT = Number("height_m", Text("Height of the excavation", "Высота выработки"), 1, 70, symbol="h")
WALL_HEIGHT = Number(
    "wall_height_m",
    Text("Height of the walls", "Высота стен"),
    0,
    70,
    optional=True,
    symbol="h_w",
    clause="3.6, 4.7",
    note=Text("From the floor to the springing of the roof.", "От подошвы до пяты свода."),
)
DENSITY = Number(
    "density_t_m3", Text("Density of the ground", "Плотность грунта"), 1, 5, symbol="ρ"
)
F_MASS = Number(
    "f_mass",
    Text("Protodyakonov's strength of the mass", "Коэффициент крепости в массиве"),
    0.3,
    25,
    symbol="f_m",
    clause="1.10",
)
F_SAMPLE = Number(
    "f_sample",
    Text("Protodyakonov's strength of a sample", "Коэффициент крепости в образце"),
    0.3,
    25,
    optional=True,
    symbol="f",
    clause="1.10",
    note=Text(
        "Enters Table 2, from f_mass 4. Absent, f_mass.",
        "Нужен для табл. 2, при f_mass от 4. Если не задан — f_mass.",
    ),
)
JOINTING = Choice(
    "jointing",
    Text("Jointing", "Степень трещиноватости"),
    {
        "slight": Text("slightly jointed", "слаботрещиноватые"),
        "medium": Text("moderately jointed", "среднетрещиноватые"),
        "heavy": Text("heavily jointed", "сильнотрещиноватые"),
    },
    optional=True,
    clause="3.3",
    note=Text(
        "Joints per metre: under 1.5, 1.5 to 5, 5 to 30. The load needs it from f_mass 4.",
        "Модуль трещиноватости: до 1,5; 1,5–5; 5–30. Для нагрузки нужна при f_mass от 4.",
    ),
)
FRICTION_ANGLE = common.FRICTION_ANGLE.but(
    title=Text("Apparent angle of internal friction", "Кажущийся угол внутреннего трения"),
    low=5,
    high=88,
    optional=True,
    clause="3.3",
    note=Text(
        "The load uses it below f_mass 4. Absent, arctan f_mass.",
        "Входит в нагрузку при f_mass менее 4. Если не задан — arctg f_mass.",
    ),
)
SERVICE = Number(
    "service_months",
    Text("Service before the permanent lining", "Срок работы крепи до возведения обделки"),
    0,
    120,
    above_low=True,
    clause="1.12, 4.2",
)
DISTURBED_ZONE = Number(
    "disturbed_zone_m",
    Text("Measured depth of the disturbed zone", "Глубина нарушенной зоны по натурным данным"),
    0.05,
    20,
    optional=True,
    symbol="h_q1",
    clause="3.3",
    note=Text("Replaces formula (4), from f_mass 4.", "Заменяет формулу (4), при f_mass от 4."),
)
THAW_DEPTH = Number(
    "thaw_depth_m",
    Text("Depth of thaw in permafrost", "Глубина оттаивания вечномёрзлых грунтов"),
    0,
    20,
    optional=True,
    symbol="h_t",
    clause="3.3",
    note=Text(
        "During construction, 1 to 2 m by note 1 to Table 2. The loosened zone is no less.",
        "В период строительства, 1–2 м по прим. 1 к табл. 2. Нарушенная зона не меньше неё.",
    ),
)
MACHINE_EXCAVATION = Flag(
    "machine_excavation",
    Text(
        "Take the 30 % cut for machine excavation", "Снизить нагрузку на 30 % (проходка комбайном)"
    ),
    default=False,
    clause="3.3",
    note=Text(
        "Note 3 to Table 2 permits it for the vertical pressure.",
        "Допускается прим. 3 к табл. 2 для вертикального давления.",
    ),
)
VERTICAL_LOAD_FACTOR = Number(
    "vertical_load_factor",
    Text(
        "Load factor of the vertical pressure, in place of Table 3",
        "Коэффициент надёжности по вертикальному давлению вместо табл. 3",
    ),
    1,
    3,
    optional=True,
    symbol="γ_f",
    clause="4.2",
)
HORIZONTAL_LOAD_FACTOR = VERTICAL_LOAD_FACTOR.but(
    name="horizontal_load_factor",
    title=Text(
        "Load factor of the horizontal pressure, in place of Table 3",
        "Коэффициент надёжности по горизонтальному давлению вместо табл. 3",
    ),
)
STABILITY_CATEGORY = Choice(
    "stability_category",
    Text("Category of stability", "Категория устойчивости пород"),
    {
        "I": Text("I, very stable", "I, весьма устойчивые"),
        "II": Text("II, stable", "II, устойчивые"),
        "III": Text("III, of medium stability", "III, средней устойчивости"),
        "IV": Text("IV, of low stability", "IV, слабой устойчивости"),
        "V": Text("V, unstable", "V, неустойчивые"),
    },
    clause="2.29",
    note=Text(
        "Stands unsupported: I, for long; II, to a month; III, to a week; IV, under a day; "
        "V, not at all (Appendix 1, Table 3).",
        "Стоят без крепи: I — длительно; II — до месяца; III — до недели; IV — менее суток; "
        "V — не стоят (прил. 1, табл. 3).",
    ),
)
SECTION_FORM = Choice(
    "section_form",
    Text("Form of the cross-section", "Форма сечения выработки"),
    {
        **{form: Text(f"form {form}", f"форма {form}") for form in ("I", "II", "III", "IV")},
        "circular": Text("circular", "круговая"),
    },
    clause="4.5",
    note=Text(
        "The norm names forms I to IV without defining them. Only I counts differently, and it "
        "spaces bolts more widely: if in doubt, take II.",
        "Формы I–IV в нормах названы, но не описаны. В расчёте отличается только форма I, при "
        "которой шаг анкеров больше: при сомнении задайте II.",
    ),
)
SPECIFIC_SUBGRADE = Number(
    "specific_subgrade_n_cm3",
    Text("Specific subgrade modulus", "Коэффициент удельного отпора"),
    0,
    50_000,
    symbol="K_0",
    clause="4.22",
    note=Text(
        "1 N/cm³ is 1000 kN/m³. Appendix 1, Table 2 gives typical values.",
        "1 Н/см³ = 1000 кН/м³. Характерные значения даны в прил. 1, табл. 2.",
    ),
)
PROVIDED_SPACING = Number(
    "provided_spacing_m",
    Text("Spacing in the design", "Принятый шаг"),
    0.1,
    10,
    optional=True,
    symbol="a",
)

# All that `ground.pressure.find_rock_pressure` reads.
ROCK_PRESSURE_FIELDS = (
    SPAN,
    HEIGHT,
    DENSITY,
    F_MASS,
    SERVICE,
    F_SAMPLE,
    JOINTING,
    FRICTION_ANGLE,
    WALL_HEIGHT,
    DISTURBED_ZONE,
    THAW_DEPTH,
    MACHINE_EXCAVATION,
    VERTICAL_LOAD_FACTOR,
    HORIZONTAL_LOAD_FACTOR,
)
