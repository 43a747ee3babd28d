"""What the calculators of anchorage share: the class of rock and the allowable load."""

from collections.abc import Sequence

import numpy as np

from rocknorms.calc import Case, Check, Column, Mask, Number, Output, Quantity, Refusal, Sheet, Text
from rocknorms.norms.alternatives import unused_input, warn_unused
from rocknorms.norms.borisov import errata
from rocknorms.norms.fields import UCS

CLASS_I_ONLY = Text("Needed in class I.", "Нужно для пород I класса.")
CLASS_II_ONLY = Text("Needed in class II.", "Нужно для пород II класса.")

STRENGTH_FIELDS = (
    UCS.but(symbol="σ_c"),
    Number(
        "steel_strength_mpa",
        Text("Compressive strength of the steel", "Предел прочности стали на сжатие"),
        100,
        2000,
        default=220,
        clause="1.1",
        note=Text("It divides the two classes of rock.", "Граница между двумя классами пород."),
    ),
)
TENSILE_STRENGTH = Number(
    "tensile_strength_mpa",
    Text("Tensile strength of the rock", "Предел прочности породы на растяжение"),
    0.01,
    100,
    symbol="σ_t",
)
SETTING_FORCE = Number(
    "setting_force_kn",
    Text("Force that sets the bolt", "Усилие расклинивания замка"),
    0.5,
    500,
    optional=True,
    symbol="P_1",
)
WEDGE_ANGLE = Number(
    "wedge_angle_deg",
    Text("Slope of the wedge's face to the axis", "Угол наклона грани клина к оси"),
    1,
    45,
    symbol="α",
)
FRICTION = Number(
    "friction_coefficient",
    Text("Friction of steel on rock", "Коэффициент трения стали о породу"),
    0.05,
    1,
    optional=True,
    symbol="f",
    note=Text(
        "Needed in class I. The example takes 0.2 to 0.3 for a rough hole.",
        "Нужен для пород I класса. В примере для неровного шпура принято 0,2–0,3.",
    ),
)
SHEAR_ANGLE = Number(
    "shear_angle_deg",
    Text("Angle at which the rock shears", "Угол скалывания породы"),
    10,
    90,
    optional=True,
    symbol="β",
    note=Text(
        "Needed in class II. The example takes 45°.", "Нужен для пород II класса. В примере — 45°."
    ),
)
HOLE_DIAMETER = Number(
    "hole_diameter_mm", Text("Diameter of the hole", "Диаметр шпура"), 10, 150, optional=True
)
SAFETY_FIELDS = (
    Number(
        "safety_factor",
        Text("Safety factor", "Коэффициент запаса прочности"),
        1,
        20,
        default=4,
        symbol="n",
        note=Text("Both examples take 4.", "В обоих примерах принят 4."),
    ),
    Number(
        "bolt_load_kn",
        Text("Load on the bolt", "Нагрузка на штангу"),
        0,
        2000,
        optional=True,
        note=Text(
            "Needed to pass: it is checked against the allowable load.",
            "Сравнивается с допускаемой; без неё положительного заключения нет.",
        ),
    ),
)

ALLOWABLE = Text("Allowable load on the bolt", "Допускаемая нагрузка на штангу")
LOAD_RESULTS = (
    Output("allowable_load_kn", ALLOWABLE, symbol="R_d"),
    Output(
        "ultimate_load_kn",
        Text("Strength of the anchorage", "Прочность закрепления"),
        symbol="R_max",
    ),
)
CLASS_RESULT = Output(
    "rock_class",
    Text("Class of the rock", "Класс пород"),
    "choice",
    clause="1.1",
    options={
        "I": Text("I, as strong as the steel or more", "I, не слабее стали"),
        "II": Text("II, weaker than the steel", "II, слабее стали"),
    },
)
_CLASS = Quantity("N", CLASS_RESULT.title, clause="1.1", errata=(errata.EQUAL_STRENGTHS,))
_HARD = Text("(3): the head holds by friction", "(3): замок удерживается трением")
_SOFT = Text("(4): the head cuts into the rock", "(4): замок внедряется в породу")
IN_CLASS_I = Text("in rock of class I", "для пород I класса")
IN_CLASS_II = Text("in rock of class II", "для пород II класса")

ANCHORAGE = Check(
    "anchorage", Text("Anchorage of the head", "Закрепление замка"), clause="1", unit="kN"
)
TENSION_OVER_COMPRESSION = Refusal(
    "inconsistent",
    Text(
        "{field} must be less than ucs_mpa, {ucs} MPa.",
        "{field} должно быть меньше ucs_mpa, {ucs} МПа.",
    ),
)
UNUSED_INPUT = unused_input("1.1")


def classify_rock(
    sheet: Sheet, case: Case, for_class_i: Sequence[str], for_class_ii: Sequence[str]
) -> Mask:
    """The rows of class I. Each class needs its own fields and leaves the other's unused."""
    ucs = case.ucs_mpa
    hard: Mask = ucs >= case.steel_strength_mpa
    sheet.choose(_CLASS, (hard, 1, _HARD), (True, 2, _SOFT))
    sheet.result(rock_class=np.where(hard, "I", "II"))
    for rows, needed, unused, reason in (
        (hard, for_class_i, for_class_ii, IN_CLASS_I),
        (~hard, for_class_ii, for_class_i, IN_CLASS_II),
    ):
        for name in needed:
            sheet.require(case, name, reason, rows)
        warn_unused(sheet, UNUSED_INPUT, case, unused, reason, rows)
    too_strong = case.tensile_strength_mpa >= ucs
    sheet.refuse(TENSION_OVER_COMPRESSION, "tensile_strength_mpa", too_strong, ucs=ucs)
    return hard


def hold_against_load(sheet: Sheet, case: Case, allowable: Column) -> None:
    sheet.result(allowable_load_kn=allowable, ultimate_load_kn=allowable * case.safety_factor)
    loaded = case.given("bolt_load_kn")
    sheet.check(ANCHORAGE, case.bolt_load_kn, allowable, loaded)
    # The head's sizes alone can fail a bolt, but say nothing of its load.
    sheet.withhold_pass(~loaded)
