"""The fields and the plain data that the steel calculators share."""

from typing import Any, NamedTuple, TypeVar

from rocknorms.calc import Case, Column, Indices, Number, Text

KG_M_PER_CM2 = 0.785  # of steel at 7850 kg/m³

STEEL_STRENGTH = Number(
    "steel_strength_mpa",
    Text("Design yield strength of the steel", "Расчётное сопротивление стали"),
    150,
    520,
    default=210,
    symbol="R_y",
    clause="4.11",
)
_MODULUS = Number(
    "steel_modulus_mpa",
    Text("Young's modulus of the steel", "Модуль упругости стали"),
    170_000,
    220_000,
    default=210_000,
    symbol="E",
)
CONDITION_FACTOR = Number(
    "condition_factor",
    Text("Factor of working conditions", "Коэффициент условий работы"),
    0.5,
    1.1,
    default=0.95,
    symbol="γ_c",
    clause="4.11",
)
ROLLED_STEEL_FIELDS = (STEEL_STRENGTH, _MODULUS, CONDITION_FACTOR)
BAR_STEEL_FIELDS = (STEEL_STRENGTH.but(default=375), _MODULUS, CONDITION_FACTOR)

FORCE_FIELDS = (
    Number(
        "moment_knm",
        Text("Design bending moment", "Расчётный изгибающий момент"),
        -5000,
        5000,
        symbol="M",
        note=Text("Its sign does not matter.", "Знак не имеет значения."),
    ),
    Number(
        "thrust_kn",
        Text("Design axial force", "Расчётная продольная сила"),
        -20_000,
        20_000,
        symbol="N",
        note=Text(
            "Compression is positive; the norm's examples print it with a minus.",
            "Сжатие положительно; в примерах норм оно записано с минусом.",
        ),
    ),
)
SHEAR_FORCE = Number(
    "shear_kn", Text("Design shear force", "Расчётная поперечная сила"), -5000, 5000, symbol="Q"
)
EFFECTIVE_LENGTH = Number(
    "effective_length_m",
    Text("Effective length in the plane of bending", "Расчётная длина в плоскости изгиба"),
    0.1,
    50,
    symbol="l_ef",
    clause="4.11",
    note=Text(
        "A hinged post's own length; πr/√3 for a semicircular arch.",
        "Для шарнирной стойки — её длина; для полуциркульной арки — πr/√3.",
    ),
)
UNBRACED_LENGTH = Number(
    "unbraced_length_m",
    Text("Effective length out of that plane", "Расчётная длина из плоскости изгиба"),
    0.1,
    50,
    optional=True,
    symbol="l_y",
    clause="4.11",
    note=Text(
        "The distance between braces. Absent, the effective length in the plane.",
        "Расстояние между связями. Если не задана — расчётная длина в плоскости.",
    ),
)
DESIGN_LOAD_FIELDS = (
    Number(
        "design_vertical_kpa",
        Text("Design vertical rock pressure", "Расчётное вертикальное горное давление"),
        0.1,
        5000,
        symbol="g_qz",
        clause="3.3, 4.2",
    ),
    Number(
        "design_horizontal_kpa",
        Text("Design horizontal rock pressure", "Расчётное горизонтальное горное давление"),
        0,
        5000,
        symbol="g_qx",
        clause="3.6, 4.2",
    ),
)
RIGHT_LOAD_FIELDS = (
    DESIGN_LOAD_FIELDS[0].but(
        name="design_vertical_right_kpa",
        title=Text(
            "Design vertical pressure at the right edge",
            "Расчётное вертикальное давление у правого края",
        ),
        low=0,
        optional=True,
        symbol="",
        clause="3.8",
        note=Text(
            "The pressure then runs linearly from design_vertical_kpa at the left edge.",
            "Давление меняется линейно от design_vertical_kpa у левого края.",
        ),
    ),
    DESIGN_LOAD_FIELDS[1].but(
        name="design_horizontal_right_kpa",
        title=Text(
            "Design horizontal pressure on the right", "Расчётное горизонтальное давление справа"
        ),
        optional=True,
        symbol="",
        clause="3.8",
        note=Text("design_horizontal_kpa then acts on the left.", "Слева — design_horizontal_kpa."),
    ),
)
FLOOR_LOAD = DESIGN_LOAD_FIELDS[1].but(
    name="design_floor_kpa",
    title=Text("Design pressure from the floor", "Расчётное давление со стороны подошвы"),
    optional=True,
    symbol="",
    clause="2.18, 3.7",
    note=Text("For a ring: upward, on its plan.", "Для кольца: вверх, на горизонтальную проекцию."),
)


class Steel(NamedTuple):
    R_y: Column
    E: Column
    gamma_c: Column

    @property
    def allowed(self) -> Column:
        return self.R_y * self.gamma_c


class Loaded(NamedTuple):
    """Sections of a bar: forces in kN and m, compression positive, and its effective length."""

    M: Column
    N: Column
    Q: Column
    l_ef: Column


Columns = TypeVar("Columns", bound=tuple[Any, ...])


def take(columns: Columns, rows: Indices) -> Columns:
    """The given rows of a named tuple of columns."""
    return type(columns)(*(column[rows] for column in columns))


def steel_of(case: Case) -> Steel:
    return Steel(case.steel_strength_mpa, case.steel_modulus_mpa, case.condition_factor)


def loaded_of(case: Case) -> Loaded:
    return Loaded(case.moment_knm, case.thrust_kn, case.shear_kn, case.effective_length_m)
