"""Whether the rock wall stands by itself (clauses 7 and 8)."""

from rocknorms.calc import (
    Case,
    Classes,
    Column,
    Mask,
    Output,
    Quantity,
    Sheet,
    Table,
    Text,
    calculator,
    formula,
)
from rocknorms.norms.borehole.fields import JUNCTION_DISTANCE, SINKING
from rocknorms.norms.fields import DEPTH, UCS
from rocknorms.norms.shaft_instruction import errata
from rocknorms.norms.shaft_instruction.fields import (
    JUNCTION_ZONE_M,
    OVERBURDEN_UNIT_WEIGHT,
    WEAKENING,
)

# Rock is unstable from the critical depth itself, however the division rounds.
_JUST_UNDER_ONE = 1 - 1e-12

WEAKENING_TABLE = Table(
    "shaft-instruction/table-1",
    Text("Table 1", "Табл. 1"),
    Text("Structural weakening of the rock mass", "Структурное ослабление массива"),
    axes=(Classes(WEAKENING.name, WEAKENING.title, WEAKENING.options),),
    gives={
        "weakening_factor": Quantity(
            "k",
            Text("Weakening factor", "Коэффициент структурного ослабления"),
            clause="8",
            errata=(errata.WEAKENING,),
        )
    },
    cells=[1.0, 0.7, 0.3, 0],
    notes=(
        Text(
            "none: beds over 1 m thick, whole or with one joint set spaced wider than the "
            "shaft's radius.",
            "none: слои толще 1 м, монолитные или с одной системой трещин с шагом более радиуса "
            "ствола.",
        ),
        Text(
            "moderate: beds of 0.5 to 1 m, or up to two joint sets spaced at half the radius "
            "or more.",
            "moderate: слои 0,5–1 м либо до двух систем трещин с шагом не менее половины радиуса.",
        ),
        Text(
            "significant: beds under 0.5 m, or three joint sets spaced at half the radius or more.",
            "significant: слои тоньше 0,5 м либо три системы трещин с шагом не менее половины "
            "радиуса.",
        ),
        Text(
            "severe: soil, fault zones, three or more joint sets closer than half the radius, old "
            "workings (10 m above a seam to 4 m below). The table prints no factor: such ground is "
            "unstable at any depth, which 0 expresses.",
            "severe: наносы, зоны нарушений, три и более систем трещин с шагом менее половины "
            "радиуса, старые работы (от 10 м над пластом до 4 м под ним). Коэффициента в таблице "
            "нет: такие породы нестойки на любой глубине, что и выражает 0.",
        ),
    ),
)

CONCENTRATION = Quantity(
    "η", Text("Stress concentration in the wall", "Коэффициент концентрации напряжений"), clause="8"
)
CRITICAL_DEPTH_RESULT = Output(
    "critical_depth_m", Text("Critical depth", "Предельная глубина"), symbol="H_cr", clause="8"
)
STABLE_RESULT = Output("stable", Text("The wall is stable", "Породы стойкие"), "flag", clause="7")

_DRILLED = Text("Extended part of a drilled shaft", "Протяжённый участок при бурении ствола")
_EXTENDED = Text("Extended part", "Протяжённый участок")


@formula("η", CONCENTRATION.title, clause="8")
def concentration_near_junction(z: Column) -> Column:
    return 6 - 0.15 * z


@formula("H_cr", CRITICAL_DEPTH_RESULT.title, clause="8", number="1", unit="m")
def critical_depth(k: Column, sigma: Column, eta: Column, gamma: Column) -> Column:
    """The depth at which the stress in the wall reaches the strength of the mass."""
    return 1000 * k * sigma / (eta * gamma)


def find_critical_depth(sheet: Sheet, case: Case) -> Column:
    k = sheet.look_up(WEAKENING_TABLE, case.weakening)
    z = case.junction_distance_m
    near = z <= JUNCTION_ZONE_M
    with sheet.only(~near):
        eta = sheet.choose(
            CONCENTRATION, (case.sinking.is_("drilled"), 2, _DRILLED), (True, 3, _EXTENDED)
        )
    eta = sheet.step(concentration_near_junction, z=z, where=near, otherwise=eta)
    limit = sheet.step(
        critical_depth, k=k, sigma=case.ucs_mpa, eta=eta, gamma=case.unit_weight_kn_m3
    )
    sheet.result(critical_depth_m=limit)
    return limit


def is_stable(depth: Column, limit: Column) -> Mask:
    return depth < limit * _JUST_UNDER_ONE


@calculator(
    "shaft-instruction/stability",
    Text("Stability of the rock wall", "Стойкость породных стенок"),
    Text(
        "The depth from which the wall fails and loads the lining.",
        "Глубина, начиная с которой стенки теряют стойкость и нагружают крепь.",
    ),
    clauses="7, 8",
    fields=(
        UCS,
        OVERBURDEN_UNIT_WEIGHT,
        WEAKENING,
        SINKING.but(default="sequential"),
        JUNCTION_DISTANCE,
        DEPTH.but(optional=True),
    ),
    outputs=(
        CRITICAL_DEPTH_RESULT,
        STABLE_RESULT.but(nullable=True, note=Text("Null without depth_m.", "Null без depth_m.")),
    ),
    example={"ucs_mpa": 40, "unit_weight_kn_m3": 25, "weakening": "significant", "depth_m": 300},
)
def stability(sheet: Sheet, case: Case) -> None:
    limit = find_critical_depth(sheet, case)
    sheet.result(case.given("depth_m"), stable=is_stable(case.depth_m, limit))
