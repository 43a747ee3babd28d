"""An arch or a ring bent from an I-beam (clauses 4.12 to 4.14; Appendix 4, example 2)."""

from rocknorms.calc import Case, Sheet, Text, calculator
from rocknorms.norms.vsn_49_86.linings.results import solving
from rocknorms.norms.vsn_49_86.steel.arch_checks import (
    ARCH_RESULTS,
    check_arch,
    check_arch_input,
    forces_of,
)
from rocknorms.norms.vsn_49_86.steel.arch_model import ARCH_FIELDS, Rib, is_bedded
from rocknorms.norms.vsn_49_86.steel.arch_shape import find_free_length, shape_of
from rocknorms.norms.vsn_49_86.steel.fields import Loaded
from rocknorms.norms.vsn_49_86.steel.profiles import IBeam
from rocknorms.norms.vsn_49_86.steel.rolled import (
    ROLLED_FIELDS,
    ROLLED_RESULTS,
    check_rolled_input,
    design_rolled,
)


def _rib(beam: IBeam) -> Rib:
    return Rib(*(float(x[0]) for x in (beam.A, beam.I_x, beam.mass, beam.b_f, beam.h)))


@calculator(
    "vsn-49-86/steel-arch",
    Text("Steel arch", "Металлическая арочная крепь"),
    Text(
        "A circular arch of I-beam on walls and pinned feet, or a closed ring, bedded in the "
        "ground and checked at every node. It chooses whatever is not provided: the I-beam and "
        "spacing with the least steel, then the braces, lagging and foot plates. Forces are those "
        "in one arch. Joints and the braces' own strength are not checked.",
        "Круговая арка из двутавра на стойках с шарнирными пятами или замкнутое кольцо, с учётом "
        "отпора породы и проверкой в каждом узле. Всё, что не задано, подбирается: двутавр и шаг "
        "с наименьшим расходом стали, затем связи, затяжка и опорные плиты. Усилия даны на одну "
        "арку. Стыки и прочность самих связей не проверяются.",
    ),
    clauses="2.18, 2.19, 4.12–4.14, 4.23, Appendix 4",
    fields=(*ARCH_FIELDS, *ROLLED_FIELDS),
    outputs=(*ROLLED_RESULTS, *ARCH_RESULTS),
    example={
        "radius_m": 4.13,
        "wall_height_m": 2.4,
        "design_vertical_kpa": 44,
        "design_horizontal_kpa": 2.2,
        "specific_subgrade_n_cm3": 2000,
        "backfill_factor": 1,
        "provided_profile": "I30",
        "provided_spacing_m": 0.95,
        "self_weight_kpa": 2,
        "steel_strength_mpa": 250,
        "bearing_strength_mpa": 2,
    },
    row_by_row=True,
    max_rows=50,
)
def steel_arch(sheet: Sheet, case: Case) -> None:
    if sheet.idle:
        return
    check_arch_input(sheet, case)
    check_rolled_input(sheet, case)
    sheet.gate()
    l_ef, shape = find_free_length(sheet, case, is_bedded(case)), shape_of(case)

    def forces(beam: IBeam, spacing: float) -> Loaded:
        return forces_of(case, _rib(beam), l_ef, is_bedded(case))(spacing)

    with solving(sheet, "specific_subgrade_n_cm3"):
        design = design_rolled(sheet, case, forces, [shape.length], shape.closed)
        check_arch(sheet, case, _rib(design.beam), design.spacing, l_ef, design.check)
