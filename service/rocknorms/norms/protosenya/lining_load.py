"""The load on a shaft's lining, in whichever regime the ground is."""

from rocknorms.calc import Case, Sheet, Text, calculator
from rocknorms.norms import interaction_fields as shared
from rocknorms.norms.protosenya import lining
from rocknorms.norms.protosenya.ground import (
    GROUND_FIELDS,
    WALL_RESULTS,
    describe_ground,
    find_wall_state,
)

EXAMPLE = {
    "depth_m": 500,
    "unit_weight_kn_m3": 25,
    "poisson": 0.25,
    "cohesion_mpa": 1,
    "friction_angle_deg": 30,
    "power_m": 0.32,
    "power_b": 7e-5,
    "inner_radius_m": 3,
    "outer_radius_m": 3.4,
    "lining_modulus_mpa": 20_000,
    "lining_poisson": 0.25,
}
FACE_FIELDS = (shared.FACE_DISTANCE.but(default=0), shared.FACE_DECAY)


@calculator(
    "protosenya/lining-load",
    Text("Load on a shaft's lining", "Нагрузка на крепь ствола"),
    Text(
        "The uniform load at which the lining and the ground move together, in elastic, "
        "elastic-plastic, nonlinear or nonlinear-plastic ground.",
        "Равномерная нагрузка при совместном деформировании крепи и упругого, упругопластического, "
        "нелинейного или нелинейно-пластического массива.",
    ),
    clauses="1–3",
    fields=(
        *GROUND_FIELDS,
        lining.INNER_RADIUS,
        lining.OUTER_RADIUS,
        shared.LINING_MODULUS,
        shared.LINING_POISSON,
        *FACE_FIELDS,
        shared.RING_FORMULA,
        shared.RING_STRENGTH.but(
            note=Text("Checks the lining's stress.", "Для проверки напряжения в крепи.")
        ),
    ),
    outputs=(lining.LOAD_RESULT, *WALL_RESULTS, lining.LINING_STRESS_RESULT),
    example=EXAMPLE,
)
def lining_load(sheet: Sheet, case: Case) -> None:
    ground = describe_ground(sheet, case)
    P = lining.find_load(sheet, case, ground, lining.find_face_factor(sheet, case))
    sheet.gate()
    find_wall_state(sheet, ground, P, case.outer_radius_m, blame="face_distance_m")
    stress, checked = lining.find_lining_stress(sheet, case, P), case.given("material_strength_mpa")
    sheet.check(lining.LINING_STRESS, stress, case.material_strength_mpa, checked)
