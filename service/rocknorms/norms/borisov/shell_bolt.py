"""The anchorage of an expansion-shell bolt (section 1.2)."""

from rocknorms.calc import Case, Column, Number, Sheet, Text, calculator, formula
from rocknorms.calc.maths import pi, sin, tan
from rocknorms.norms.borisov import anchorage, errata
from rocknorms.norms.borisov.anchorage import ALLOWABLE, CLASS_I_ONLY, CLASS_II_ONLY

INDENTATION = Number(
    "indentation_mm",
    Text("Depth to which the shell enters the rock", "Глубина внедрения гильзы в породу"),
    0.05,
    30,
    optional=True,
    symbol="Δr",
    note=Text(
        "Needed in class II. Take it from tests, not from formula (18).",
        "Нужна для пород II класса. Определяется испытаниями, а не по формуле (18).",
    ),
)
_CLASS_I_FIELDS = (
    anchorage.SETTING_FORCE.but(symbol="P", note=CLASS_I_ONLY),
    anchorage.WEDGE_ANGLE.but(optional=True, note=CLASS_I_ONLY),
    anchorage.FRICTION,
)
_CLASS_II_FIELDS = (
    anchorage.TENSILE_STRENGTH.but(optional=True, note=CLASS_II_ONLY),
    anchorage.SHEAR_ANGLE,
    anchorage.HOLE_DIAMETER.but(symbol="d", note=CLASS_II_ONLY),
    INDENTATION,
)


@formula("R_d", ALLOWABLE, clause="1.2", number="20", unit="kN")
def load_by_friction(f: Column, P: Column, n: Column, alpha: Column) -> Column:
    return f * P / (n * tan(alpha))


@formula(
    "R_d",
    ALLOWABLE,
    clause="1.2",
    number="24",
    unit="kN",
    errata=(errata.SHELL,),
    symbols={"dr": "Δr"},
)
def load_by_shearing(sigma_t: Column, d: Column, dr: Column, n: Column, beta: Column) -> Column:
    return pi * sigma_t * (d * dr + dr**2) / (1000 * n * sin(beta))


@calculator(
    "borisov/shell-bolt",
    Text("Expansion-shell bolt", "Распорная штанга"),
    Text(
        "The allowable load on the head, by friction in rock as strong as steel and by shearing in "
        "weaker rock.",
        "Допускаемая нагрузка на замок: по трению в породах не слабее стали и по скалыванию в "
        "более слабых.",
    ),
    clauses="1.2",
    fields=(
        *anchorage.STRENGTH_FIELDS,
        *_CLASS_I_FIELDS,
        *_CLASS_II_FIELDS,
        *anchorage.SAFETY_FIELDS,
    ),
    outputs=(*anchorage.LOAD_RESULTS, anchorage.CLASS_RESULT),
    example={
        "ucs_mpa": 120,
        "tensile_strength_mpa": 20,
        "shear_angle_deg": 30,
        "hole_diameter_mm": 42,
        "indentation_mm": 6,
    },
)
def shell_bolt(sheet: Sheet, case: Case) -> None:
    needed = ([field.name for field in fields] for fields in (_CLASS_I_FIELDS, _CLASS_II_FIELDS))
    hard = anchorage.classify_rock(sheet, case, *needed)
    load = sheet.step(
        load_by_friction,
        f=case.friction_coefficient,
        P=case.setting_force_kn,
        n=case.safety_factor,
        alpha=case.wedge_angle_deg,
        where=hard,
    )
    load = sheet.step(
        load_by_shearing,
        sigma_t=case.tensile_strength_mpa,
        d=case.hole_diameter_mm,
        dr=case.indentation_mm,
        n=case.safety_factor,
        beta=case.shear_angle_deg,
        where=~hard,
        otherwise=load,
    )
    anchorage.hold_against_load(sheet, case, load)
