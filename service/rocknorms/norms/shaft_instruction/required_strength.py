"""The strength that a lining of a chosen thickness needs (clause 23)."""

from rocknorms.calc import Case, Check, Notice, Sheet, Text, calculator
from rocknorms.norms.borehole.fields import JUNCTION_DISTANCE, OPENING
from rocknorms.norms.fields import DEPTH, DIAMETER, DIP, PROVIDED_THICKNESS
from rocknorms.norms.shaft_instruction.fields import COLLAR, LINING, MATERIAL_STRENGTH, MAX_LOAD
from rocknorms.norms.shaft_instruction.ring import (
    DEEPEST_M,
    LEAST_THICKNESS,
    LEAST_THICKNESS_RESULT,
    LEAST_THICKNESS_TABLE,
    REQUIRED_STRENGTH_RESULT,
    TOO_DEEP,
    advise_on_thickness,
    describe_ring,
    find_least_thickness,
    find_strength,
    warn_of_unused_opening,
)

STRENGTH = Check(
    "strength", Text("Strength of the material", "Прочность материала"), clause="23", unit="MPa"
)
FLOOR = Check("least_thickness", LEAST_THICKNESS.title, clause="22", unit="m")
FLOOR_UNKNOWN = Notice(
    "least_thickness_not_checked",
    Text(
        "Clause 22 may require up to 0.30 m here. Give depth_m and dip_deg to check it.",
        "По п. 22 здесь может требоваться до 0,30 м. Для проверки задайте depth_m и dip_deg.",
    ),
    clause="22",
)
_FOR_THE_FLOOR = Text("To check clause 22's least thickness.", "Для проверки толщины по п. 22.")


@calculator(
    "shaft-instruction/required-strength",
    Text("Strength for a given thickness", "Прочность материала при заданной толщине"),
    Text(
        "The design strength that an extended part, a junction or a collar needs.",
        "Расчётное сопротивление, нужное для протяжённого участка, сопряжения или устья.",
    ),
    clauses="22, 23",
    fields=(
        DIAMETER,
        MAX_LOAD,
        PROVIDED_THICKNESS.but(optional=False),
        LINING,
        JUNCTION_DISTANCE,
        OPENING,
        COLLAR,
        DEPTH.but(optional=True, note=_FOR_THE_FLOOR),
        DIP.but(optional=True, note=_FOR_THE_FLOOR),
        MATERIAL_STRENGTH.but(
            default=None, optional=True, note=Text("Checked if given.", "Проверяется, если задано.")
        ),
    ),
    outputs=(REQUIRED_STRENGTH_RESULT, LEAST_THICKNESS_RESULT),
    example={
        "diameter_m": 8,
        "max_load_kpa": 220,
        "provided_thickness_m": 0.35,
        "junction_distance_m": 0,
    },
)
def required_strength(sheet: Sheet, case: Case) -> None:
    provided, has_strength = case.provided_thickness_m, case.given("material_strength_mpa")
    ring = describe_ring(sheet, case, case.max_load_kpa, case.collar)
    sheet.check(
        STRENGTH, find_strength(sheet, ring, provided), case.material_strength_mpa, has_strength
    )
    # The floor alone can fail a design, but says nothing of its strength.
    sheet.withhold_pass(~has_strength)
    advise_on_thickness(sheet, ring, provided, case.collar)
    warn_of_unused_opening(sheet, case)
    sheet.warn(TOO_DEEP, case.depth_m > DEEPEST_M)

    located = case.given("depth_m") & case.given("dip_deg")
    with sheet.only(ring.monolithic & located):
        sheet.check(FLOOR, find_least_thickness(sheet, case), provided)
    with sheet.only(ring.monolithic & ~located & (provided < LEAST_THICKNESS_TABLE.values.max())):
        sheet.warn(FLOOR_UNKNOWN)
        sheet.withhold_pass()
