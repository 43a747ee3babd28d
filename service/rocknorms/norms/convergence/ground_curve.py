"""The ground curve, and the wall's state under one support pressure."""

import numpy as np

from rocknorms.calc import Case, Refusal, Sheet, Text, calculator
from rocknorms.norms.convergence.curve import (
    CURVE_POINTS,
    CURVE_RESULT,
    MAX_ROWS,
    SUPPORT_PRESSURE,
    trace_curve,
)
from rocknorms.norms.convergence.ground import (
    CONVERGENCE_RESULT,
    DISPLACEMENT_RESULT,
    GROUND_FIELDS,
    GROUND_RESULTS,
    PLASTIC_RADIUS_RESULT,
    describe_ground,
    find_wall_state,
)

EXAMPLE_GROUND = {
    "radius_m": 6,
    "in_situ_stress_mpa": 1.62,
    "modulus_mpa": 352.8,
    "poisson": 0.3,
    "cohesion_mpa": 0.14767,
    "friction_angle_deg": 25.64,
}

OVER_IN_SITU_STRESS = Refusal(
    "inconsistent",
    Text(
        "{field} must not exceed in_situ_stress_mpa, {stress} MPa.",
        "{field} не должно превышать in_situ_stress_mpa, {stress} МПа.",
    ),
)
UNBOUNDED = Refusal(
    "out_of_scope",
    Text(
        "{field} is {cohesion} MPa: with support_pressure_mpa of {pressure} the plastic zone has "
        "no bound. Give a greater support pressure.",
        "{field} равно {cohesion} МПа: при support_pressure_mpa = {pressure} пластическая зона не "
        "ограничена. Задайте больший отпор.",
    ),
    "1",
)


@calculator(
    "convergence/ground-curve",
    Text("Ground curve", "Кривая равновесных состояний массива"),
    Text(
        "The plastic zone and the displacement of a circular opening under a support pressure, "
        "and the whole curve.",
        "Пластическая зона и смещение контура круглой выработки при заданном отпоре, а также вся "
        "кривая.",
    ),
    clauses="1, 2",
    fields=(*GROUND_FIELDS, SUPPORT_PRESSURE, CURVE_POINTS),
    outputs=(
        *GROUND_RESULTS,
        PLASTIC_RADIUS_RESULT,
        DISPLACEMENT_RESULT,
        CONVERGENCE_RESULT,
        CURVE_RESULT,
    ),
    example=EXAMPLE_GROUND,
    max_rows=MAX_ROWS,
)
def ground_curve(sheet: Sheet, case: Case) -> None:
    ground, p_i = describe_ground(sheet, case), case.support_pressure_mpa
    sheet.refuse(OVER_IN_SITU_STRESS, "support_pressure_mpa", p_i > ground.p_0, stress=ground.p_0)
    sheet.gate()
    unbounded = ~np.isfinite(ground.displacement(p_i))
    sheet.refuse(UNBOUNDED, "cohesion_mpa", unbounded, cohesion=case.cohesion_mpa, pressure=p_i)
    find_wall_state(sheet, ground, p_i)
    sheet.result(curve=trace_curve(sheet, case, ground))
