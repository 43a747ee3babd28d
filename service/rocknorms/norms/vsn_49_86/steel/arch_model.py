"""An arch on pinned feet, or a ring, bedded in the ground (4.12, 4.23)."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import Case, Flag, Sheet, Text
from rocknorms.mechanics import PINNED, Axis, Frame, Solution, ground_load, refine, solve
from rocknorms.mechanics.refinement import least_elements
from rocknorms.mechanics.shapes import Vectors
from rocknorms.norms.vsn_49_86.fields import F_MASS, REACTION_FROM_F, SPAN, SPECIFIC_SUBGRADE
from rocknorms.norms.vsn_49_86.linings.results import ELEMENTS, SKETCH_ELEMENTS, Model
from rocknorms.norms.vsn_49_86.linings.subgrade import (
    BACKFILL_FACTOR,
    contact_share,
    find_frame_subgrade,
)
from rocknorms.norms.vsn_49_86.steel.arch_shape import FREE_LENGTH, SHAPE_FIELDS, shape_of
from rocknorms.norms.vsn_49_86.steel.fields import (
    DESIGN_LOAD_FIELDS,
    FLOOR_LOAD,
    RIGHT_LOAD_FIELDS,
    Loaded,
)
from rocknorms.norms.vsn_49_86.steel.spacing import find_line_loads

ARCH_FIELDS = (
    *SHAPE_FIELDS,
    *DESIGN_LOAD_FIELDS,
    SPECIFIC_SUBGRADE,
    Flag(
        "count_ground_reaction",
        Text("Count the ground's reaction", "Учитывать отпор породы"),
        default=True,
        clause="4.4",
        note=Text(
            "False designs with none, as at the portal of Appendix 4. That example's other "
            "sections print moments close to those with none.",
            "False — расчёт без отпора, как для припортального участка в прил. 4. Моменты на "
            "остальных участках этого примера близки к моментам без отпора.",
        ),
    ),
    BACKFILL_FACTOR.but(
        note=Text(
            "From the norm's Figure 2; 1 for arches that are concreted in. Absent, the modulus "
            "is 0.02·K, the norm's least for no data.",
            "По рис. 2 норм; 1 для обетонированных арок. Если не задан, отпор равен 0,02·K — "
            "наименьшему по нормам при отсутствии данных.",
        )
    ),
    SPAN.but(
        optional=True,
        note=Text(
            "For the subgrade modulus. Absent, the arch's outer width.",
            "Для коэффициента отпора. Если не задан — наружная ширина арки.",
        ),
    ),
    F_MASS.but(
        optional=True,
        clause="4.4",
        note=Text(
            "Below 1 the ground's reaction is not counted.",
            "При значении менее 1 отпор породы не учитывается.",
        ),
    ),
    *RIGHT_LOAD_FIELDS,
    FLOOR_LOAD,
    FREE_LENGTH,
    ELEMENTS,
)


class Rib(NamedTuple):
    """A section as the solver sees it: cm², cm⁴, kg/m, and its outer face and depth in mm."""

    area: float
    inertia: float
    mass: float
    face: float
    depth: float


def is_bedded(case: Case) -> bool:
    counted = case.count_ground_reaction[0] and not case.f_mass[0] < REACTION_FROM_F
    return bool(counted and case.specific_subgrade_n_cm3[0] > 0)


def build_model(sheet: Sheet, case: Case, rib: Rib, a: float, bedded: bool) -> Model:
    """One arch that stands for `a` metres of tunnel. Its loads and springs go on the sheet."""
    vertical, horizontal, weight = (load[0] for load in find_line_loads(sheet, case, rib.mass, a))
    right = [a * getattr(case, field.name)[0] for field in RIGHT_LOAD_FIELDS]
    vertical_right, horizontal_right = (None if np.isnan(load) else load for load in right)
    bedding = a * _find_subgrade(sheet, case, rib, a) if bedded else 0.0
    floor = a * float(np.nan_to_num(case.design_floor_kpa[0]))
    shape, E = shape_of(case), case.steel_modulus_mpa[0]
    feet = {} if shape.closed else {0: PINNED, -1: PINNED}

    def model(elements: int) -> tuple[Frame, Vectors]:
        axis, down, up = shape.axis(elements), vertical, floor
        if shape.closed and not bedded:
            down, up = _balanced(axis, vertical, floor, weight)
        load = ground_load(
            axis,
            down,
            horizontal,
            weight,
            vertical_right=vertical_right,
            horizontal_right=horizontal_right,
            floor=up,
        )
        return Frame(axis, E * rib.area / 10, E * rib.inertia / 1e5, bedding, feet), load

    return model


def _balanced(axis: Axis, roof: float, floor: float, weight: float) -> tuple[float, float]:
    """With no springs, the lesser of the loads on a ring's roof and floor rises to balance it."""
    carried = weight * axis.lengths.sum() / np.ptp(axis.x)
    return max(roof, floor - carried), max(floor, roof + carried)


def solve_quietly(case: Case, rib: Rib, a: float, bedded: bool) -> Solution:
    """The solution that the answer would show, with nothing recorded."""
    model = build_model(Sheet(1), case, rib, a, bedded)
    if case.given("elements")[0]:
        return solve(*model(int(case.elements[0])))
    return refine(lambda n: solve(*model(n)), least_elements(model(SKETCH_ELEMENTS)[0]))[0]


def at_nodes(solution: Solution, l_ef: float) -> Loaded:
    moment = solution.moment.copy()
    if not solution.axis.closed:
        # Rounding leaves a pinned foot a trace of moment, which would count as an eccentricity.
        moment[[0, -1]] = 0
    return Loaded(moment, solution.thrust, solution.shear, np.full(len(moment), l_ef))


def _find_subgrade(sheet: Sheet, case: Case, rib: Rib, a: float) -> float:
    span = np.where(case.given("span_m"), case.span_m, shape_of(case).width + rib.depth / 1000)
    lagging = np.nan_to_num(case.provided_lagging_thickness_m)
    epsilon = sheet.step(contact_share, b_f=rib.face, t=lagging, a=a)
    return float(find_frame_subgrade(sheet, case, epsilon, span)[0])
