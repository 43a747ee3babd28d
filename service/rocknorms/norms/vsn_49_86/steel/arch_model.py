"""A semicircular arch on walls and pinned feet, bedded in the ground (4.12, 4.23)."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import Case, Column, Number, Sheet, Text, formula
from rocknorms.calc.maths import maximum, pi, sqrt
from rocknorms.mechanics import PINNED, Frame, Solution, arch, ground_load, refine, solve
from rocknorms.mechanics.refinement import least_elements
from rocknorms.mechanics.shapes import Vectors
from rocknorms.norms.fields import RADIUS
from rocknorms.norms.vsn_49_86.fields import F_MASS, SPAN, SPECIFIC_SUBGRADE, WALL_HEIGHT
from rocknorms.norms.vsn_49_86.linings.results import ELEMENTS, SKETCH_ELEMENTS, Model
from rocknorms.norms.vsn_49_86.linings.subgrade import (
    BACKFILL_FACTOR,
    contact_share,
    find_backfill_factor,
    frame_subgrade,
)
from rocknorms.norms.vsn_49_86.steel.fields import (
    DESIGN_LOAD_FIELDS,
    EFFECTIVE_LENGTH,
    RIGHT_LOAD_FIELDS,
    Loaded,
)
from rocknorms.norms.vsn_49_86.steel.spacing import find_line_loads

ARCH_FIELDS = (
    RADIUS.but(title=Text("Radius of the axis", "Радиус оси свода")),
    Number(
        "wall_height_m",
        WALL_HEIGHT.title,
        0,
        30,
        symbol="h_w",
        note=Text(
            "From the feet to the springing: 0, or from 0.1 m.",
            "От пят до начала свода: 0 или от 0,1 м.",
        ),
    ),
    *DESIGN_LOAD_FIELDS,
    SPECIFIC_SUBGRADE.but(
        note=Text(
            "0 designs with no ground reaction. Appendix 1, Table 2 gives typical values.",
            "0 — расчёт без отпора породы. Характерные значения даны в прил. 1, табл. 2.",
        )
    ),
    BACKFILL_FACTOR,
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
    EFFECTIVE_LENGTH.but(
        optional=True,
        note=Text(
            "Absent, πr/√3 as in Appendix 4, or the walls' height if that is more.",
            "Если не задана — πr/√3, как в прил. 4, но не менее высоты стен.",
        ),
    ),
    ELEMENTS,
)


class Rib(NamedTuple):
    """A section as the solver sees it: cm², cm⁴, kg/m, and its outer face and depth in mm."""

    area: float
    inertia: float
    mass: float
    face: float
    depth: float


@formula("l_ef", EFFECTIVE_LENGTH.title, clause="Appendix 4", unit="m")
def free_length(r: Column, h_w: Column) -> Column:
    """The strut that buckles under the same thrust as a semicircle; a wall is a post."""
    return maximum(pi * r / sqrt(3), h_w)


def is_bedded(case: Case) -> bool:
    return bool(case.specific_subgrade_n_cm3[0] > 0 and not case.f_mass[0] < 1)


def axis_length(case: Case) -> float:
    return float(pi * case.radius_m[0] + 2 * case.wall_height_m[0])


def find_free_length(sheet: Sheet, case: Case) -> float:
    length = sheet.step(
        free_length,
        r=case.radius_m,
        h_w=case.wall_height_m,
        where=~case.given("effective_length_m"),
        otherwise=case.effective_length_m,
    )
    return float(length[0])


def build_model(sheet: Sheet, case: Case, rib: Rib, a: float, bedded: bool) -> Model:
    """One arch that stands for `a` metres of tunnel. Its loads and springs go on the sheet."""
    vertical, horizontal, weight = (load[0] for load in find_line_loads(sheet, case, rib.mass, a))
    right = [a * getattr(case, field.name)[0] for field in RIGHT_LOAD_FIELDS]
    vertical_right, horizontal_right = (None if np.isnan(load) else load for load in right)
    bedding = a * _find_subgrade(sheet, case, rib, a) if bedded else 0.0
    E = case.steel_modulus_mpa[0]

    def model(elements: int) -> tuple[Frame, Vectors]:
        axis = arch(case.radius_m[0], case.wall_height_m[0], elements)
        load = ground_load(
            axis,
            vertical,
            horizontal,
            weight,
            vertical_right=vertical_right,
            horizontal_right=horizontal_right,
        )
        feet = {0: PINNED, -1: PINNED}
        return Frame(axis, E * rib.area / 10, E * rib.inertia / 1e5, bedding, feet), load

    return model


def solve_quietly(case: Case, rib: Rib, a: float, bedded: bool) -> Solution:
    """The solution that the answer would show, with nothing recorded."""
    model = build_model(Sheet(1), case, rib, a, bedded)
    if case.given("elements")[0]:
        return solve(*model(int(case.elements[0])))
    return refine(lambda n: solve(*model(n)), least_elements(model(SKETCH_ELEMENTS)[0]))[0]


def at_nodes(solution: Solution, l_ef: float) -> Loaded:
    # Rounding leaves a pinned foot a trace of moment, which would count as an eccentricity.
    moment = np.concatenate(([0], solution.moment[1:-1], [0]))
    return Loaded(moment, solution.thrust, solution.shear, np.full(len(moment), l_ef))


def _find_subgrade(sheet: Sheet, case: Case, rib: Rib, a: float) -> float:
    span = np.where(case.given("span_m"), case.span_m, 2 * case.radius_m + rib.depth / 1000)
    lagging = np.nan_to_num(case.provided_lagging_thickness_m)
    K = sheet.step(
        frame_subgrade,
        K_0=case.specific_subgrade_n_cm3,
        beta_1=find_backfill_factor(sheet, case),
        epsilon=sheet.step(contact_share, b_f=rib.face, t=lagging, a=a),
        b=span,
    )
    return float(K[0])
