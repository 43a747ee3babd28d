"""Fields of the methods in which the ground and its lining deform together."""

from rocknorms.calc import Choice, Number, Text

MODULUS = Number(
    "modulus_mpa", Text("Modulus of the ground", "Модуль деформации массива"), 1, 2e5, symbol="E"
)
COHESION = Number("cohesion_mpa", Text("Cohesion", "Сцепление"), 0, 200, symbol="c")
POWER_M = Number(
    "power_m",
    Text("Exponent of the shear law", "Показатель нелинейности"),
    0,
    3,
    optional=True,
    unitless=True,
    symbol="m",
    note=Text(
        "In γ = 2Bτ^(m + 1). With power_b, it replaces modulus_mpa.",
        "В законе γ = 2Bτ^(m + 1). Вместе с power_b заменяет modulus_mpa.",
    ),
)
POWER_B = Number(
    "power_b",
    Text("Factor of the shear law", "Коэффициент закона деформирования"),
    1e-12,
    10,
    optional=True,
    symbol="B",
    note=Text("For τ in MPa.", "Для τ в МПа."),
)
LINING_MODULUS = Number(
    "lining_modulus_mpa",
    Text("Modulus of the lining", "Модуль упругости крепи"),
    250,
    2.5e5,
    symbol="E_1",
)
LINING_POISSON = Number(
    "lining_poisson",
    Text("Poisson's ratio of the lining", "Коэффициент Пуассона крепи"),
    0,
    0.49,
    symbol="ν_1",
)
FACE_DISTANCE = Number(
    "face_distance_m",
    Text("From the face to where the support is set", "Отставание крепи от забоя"),
    0,
    200,
    symbol="l",
)
FACE_DECAY = Number(
    "face_decay_per_m",
    Text("Decay of the face's restraint", "Коэффициент затухания влияния забоя"),
    0,
    3,
    above_low=True,
    optional=True,
    symbol="β",
    note=Text("Needed if face_distance_m is not 0.", "Нужен, если face_distance_m не равно 0."),
)
RING_FORMULA = Choice(
    "ring_formula",
    Text("Formula for the ring", "Формула податливости крепи"),
    {
        "printed": Text("(18) as printed", "(18), как напечатана"),
        "plane-strain": Text("Lamé's ring in plane strain", "кольцо Ламе при плоской деформации"),
    },
    default="printed",
)
RING_STRENGTH = Number(
    "material_strength_mpa",
    Text("Design strength of the lining", "Расчётное сопротивление материала крепи"),
    1,
    400,
    optional=True,
    symbol="R",
)
