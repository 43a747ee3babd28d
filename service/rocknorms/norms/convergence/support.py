"""The equilibrium of the ground with its support (clauses 3 and 5)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Notice,
    Number,
    Output,
    Part,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import exp
from rocknorms.calc.roots import find_root
from rocknorms.norms.alternatives import either
from rocknorms.norms.convergence import curve, support_line
from rocknorms.norms.convergence.ground import (
    CONVERGENCE_RESULT,
    DISPLACEMENT_RESULT,
    GROUND_FIELDS,
    GROUND_RESULTS,
    PLASTIC_RADIUS_RESULT,
    Ground,
    describe_ground,
    find_wall_state,
)
from rocknorms.norms.convergence.ground_curve import EXAMPLE_GROUND
from rocknorms.norms.interaction_fields import FACE_DISTANCE

_WIDE_ZONE_IN_RADII = 2

INITIAL_DISPLACEMENT = Number(
    "initial_displacement_mm",
    Text("Displacement before the support acts", "Смещение до вступления крепи в работу"),
    0,
    5000,
    optional=True,
    symbol="u_0",
    clause="3",
    note=Text("In place of face_distance_m.", "Вместо face_distance_m."),
)
DEMAND = Quantity(
    "p_i", Text("Pressure at equilibrium", "Отпор при равновесии"), clause="5", unit="MPa"
)
_SAFETY_FACTOR = Text("Safety factor", "Коэффициент запаса")
_NEVER_MEET = Text(
    "Null where the support fails before the curves meet.",
    "Null, если крепь разрушается раньше, чем наступает равновесие.",
)
_CROSSING = Text(
    "Where the support's line crosses the ground curve",
    "Пересечение характеристики крепи с кривой массива",
)

CAPACITY = Check(
    "capacity", Text("Capacity of the support", "Несущая способность крепи"), clause="5", unit="MPa"
)
CONVERGENCE = Check(
    "convergence", Text("Convergence allowed", "Допустимая конвергенция"), clause="5", unit="%"
)
CLOSES_UNSUPPORTED = Refusal(
    "out_of_scope",
    Text(
        "{field} cannot place the support: with this cohesion_mpa the unsupported opening closes. "
        "Give initial_displacement_mm instead.",
        "По {field} нельзя найти начальное смещение: при таком cohesion_mpa выработка без крепи "
        "смыкается. Задайте вместо него initial_displacement_mm.",
    ),
    "3",
)
NO_EQUILIBRIUM = Notice(
    "curves_do_not_meet",
    Text(
        "The support fails before the ground comes to rest. As stiff and set as early, it would "
        "have to carry {pressure} MPa.",
        "Крепь разрушается раньше, чем наступает равновесие. При той же жёсткости и том же "
        "отставании она должна выдерживать {pressure} МПа.",
    ),
    clause="5",
)
NOT_LOADED = Notice(
    "support_not_loaded",
    Text(
        "The wall comes to rest before the support acts, so this method puts no load on it. It "
        "must still carry loosened rock.",
        "Смещения заканчиваются до вступления крепи в работу, и по этому методу она не нагружена. "
        "Вес отслоившихся пород она всё равно должна нести.",
    ),
    clause="5",
)
WIDE_PLASTIC_ZONE = Notice(
    "wide_plastic_zone",
    Text(
        "Unsupported, the plastic zone is over twice as wide as the opening. The wall then lags "
        "further behind the face than this profile says, and the support takes more load.",
        "Без крепи пластическая зона более чем вдвое шире выработки. Смещения за забоем тогда "
        "развиваются медленнее, чем по принятой зависимости, и нагрузка на крепь будет больше.",
    ),
    clause="3",
)


@formula("u_0", INITIAL_DISPLACEMENT.title, clause="3", unit="mm", symbols={"l_": "l"})
def initial_displacement(u_max: Column, l_: Column, R: Column) -> Column:
    return u_max * (1 + exp(-l_ / (1.1 * R))) ** -1.7


@formula("n", _SAFETY_FACTOR, clause="5")
def safety_factor(p_s: Column, p_i: Column) -> Column:
    return p_s / p_i


def _find_initial_displacement(sheet: Sheet, case: Case, ground: Ground) -> Column:
    by_distance, zero = case.given("face_distance_m"), np.zeros(sheet.size)
    r_max, u_max = ground.react(zero)
    stays_open = u_max < 1000 * ground.R
    sheet.refuse(CLOSES_UNSUPPORTED, "face_distance_m", by_distance & ~stays_open)
    sheet.result(stays_open, unsupported_displacement_mm=u_max, unsupported_plastic_radius_m=r_max)

    unsupported = sheet.part(label=Text("Without support", "Без крепи"))
    with unsupported.only(by_distance):
        ground.react(zero, unsupported)
    sheet.warn(WIDE_PLASTIC_ZONE, by_distance & (r_max > _WIDE_ZONE_IN_RADII * ground.R))
    u_0 = sheet.step(
        initial_displacement,
        u_max=u_max,
        l_=case.face_distance_m,
        R=ground.R,
        where=by_distance,
        otherwise=case.initial_displacement_mm,
    )
    sheet.result(initial_displacement_mm=u_0)
    return u_0


def _trace_support(sheet: Sheet, u_0: Column, K_s: Column, p_s: Column) -> Part:
    row = np.repeat(np.arange(sheet.size), 2)
    pressure = p_s[row] * np.tile([0, 1], sheet.size)
    points = sheet.part(row)
    moved = u_0[row] + 1000 * pressure / K_s[row]
    points.result(support_pressure_mpa=pressure, displacement_mm=moved)
    return points


_IF_IT_CLOSES = Text("Null where it would close.", "Null, если без крепи выработка смыкается.")


@calculator(
    "convergence/support",
    Text("Equilibrium with a support", "Равновесие системы «крепь — массив»"),
    Text(
        "Where the ground curve meets a concrete ring, a support given by capacity and stiffness, "
        "or both: the safety factor, pressure and convergence.",
        "Пересечение кривой массива с характеристикой бетонного кольца, крепи с заданными несущей "
        "способностью и жёсткостью или их сочетания: запас, отпор и конвергенция.",
    ),
    clauses="1–5",
    fields=(
        *GROUND_FIELDS,
        FACE_DISTANCE.but(optional=True, clause="3"),
        INITIAL_DISPLACEMENT,
        *support_line.RING_FIELDS,
        *support_line.GIVEN_SUPPORT_FIELDS,
        Number(
            "required_safety_factor",
            Text("Safety factor required", "Требуемый коэффициент запаса"),
            1,
            10,
            default=1,
        ),
        Number("allowed_convergence_percent", CONVERGENCE.title, 0.001, 50, optional=True),
        curve.CURVE_POINTS,
    ),
    outputs=(
        Output(
            "safety_factor",
            _SAFETY_FACTOR,
            nullable=True,
            symbol="n",
            clause="5",
            note=Text(
                "Under 1 where the curves do not meet; null where the support takes no load.",
                "Меньше 1, если кривые не пересекаются; null, если крепь не нагружена.",
            ),
        ),
        *(
            result.but(nullable=True, note=_NEVER_MEET)
            for result in (
                curve.PRESSURE_RESULT,
                DISPLACEMENT_RESULT,
                CONVERGENCE_RESULT,
                PLASTIC_RADIUS_RESULT,
            )
        ),
        Output(
            "required_capacity_mpa",
            Text("Capacity required", "Требуемая несущая способность"),
            clause="5",
            note=Text(
                "Of a support as stiff, with the required safety factor.",
                "Для крепи той же жёсткости, с требуемым запасом.",
            ),
        ),
        support_line.CAPACITY_RESULT,
        support_line.STIFFNESS_RESULT,
        Output(INITIAL_DISPLACEMENT.name, INITIAL_DISPLACEMENT.title, symbol="u_0", clause="3"),
        Output(
            "unsupported_displacement_mm",
            Text("Displacement without support", "Смещение контура без крепи"),
            nullable=True,
            symbol="u_max",
            note=_IF_IT_CLOSES,
        ),
        Output(
            "unsupported_plastic_radius_m",
            Text("Plastic radius without support", "Радиус пластической зоны без крепи"),
            nullable=True,
            note=_IF_IT_CLOSES,
        ),
        *GROUND_RESULTS,
        curve.CURVE_RESULT,
        Output(
            "support_curve",
            Text("Support curve", "Характеристика крепи"),
            "list",
            items=(curve.PRESSURE_RESULT, DISPLACEMENT_RESULT),
            note=Text("From no load to full capacity.", "От нулевого отпора до предельного."),
        ),
    ),
    example={
        **EXAMPLE_GROUND,
        "face_distance_m": 3,
        "support_capacity_mpa": 0.354,
        "support_strain_percent": 0.2,
    },
    max_rows=curve.MAX_ROWS,
)
def support(sheet: Sheet, case: Case) -> None:
    either(sheet, case, "face_distance_m", "initial_displacement_mm")
    ground = describe_ground(sheet, case)
    K_s, p_s = support_line.describe_support(sheet, case)
    sheet.gate()
    u_0 = _find_initial_displacement(sheet, case, ground)

    def gap(p_i: Column) -> Column:
        return ground.displacement(p_i) - u_0 - 1000 * p_i / K_s

    zero = np.zeros(sheet.size)
    loaded = gap(zero) > 0
    p_i = sheet.state(DEMAND, np.where(loaded, find_root(gap, zero, ground.p_0), 0), _CROSSING)
    required = case.required_safety_factor * p_i
    sheet.check(CAPACITY, required, p_s)
    sheet.result(loaded, safety_factor=sheet.step(safety_factor, p_s=p_s, p_i=p_i, where=loaded))
    sheet.warn(NOT_LOADED, ~loaded)

    meet = p_i <= p_s * (1 + 1e-12)
    sheet.warn(NO_EQUILIBRIUM, ~meet, pressure=p_i)
    with sheet.only(meet):
        strain, allowed = find_wall_state(sheet, ground, p_i), case.allowed_convergence_percent
        sheet.check(CONVERGENCE, strain, allowed, case.given("allowed_convergence_percent"))
        sheet.result(support_pressure_mpa=p_i)
    sheet.result(
        required_capacity_mpa=required,
        curve=curve.trace_curve(sheet, case, ground),
        support_curve=_trace_support(sheet, u_0, K_s, p_s),
    )
