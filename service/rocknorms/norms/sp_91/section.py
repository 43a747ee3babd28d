"""The whole design of one section in bedrock."""

from rocknorms.calc import Case, Sheet, Text, calculator
from rocknorms.norms.borehole.choices import MATERIAL_STRENGTH
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.sp_91.lining import LINING_RESULTS, line_without_calculation, size_lining
from rocknorms.norms.sp_91.load import (
    EXAMPLE_SECTION,
    LOAD_FIELDS,
    LOAD_RESULTS,
    describe_rock_load,
    find_wall,
)
from rocknorms.norms.sp_91.stability import STABILITY_RESULTS, Stability
from rocknorms.norms.sp_91.water import describe_water

_NOT_CALCULATED = Text(
    "Null where the lining is not calculated.", "Null, если крепь не рассчитывается."
)
SECTION_LOAD_RESULTS = tuple(r.but(nullable=True, note=_NOT_CALCULATED) for r in LOAD_RESULTS)


def design_section(sheet: Sheet, case: Case, wall: Stability) -> None:
    water = describe_water(sheet, case)
    unloaded = wall.stable & ~water.presses & ~case.near_old_workings
    with sheet.only(unloaded):
        if not sheet.idle:
            line_without_calculation(sheet, case, wall.near_junction)
    with sheet.only(~unloaded):
        if not sheet.idle:
            rock = describe_rock_load(sheet, case, wall)
            size_lining(sheet, case, rock.design, water, collar=False)


@calculator(
    "sp-91/section",
    Text("Lining of one section", "Крепь участка ствола"),
    Text(
        "From the rock to the lining at one depth: category, rock and water pressure, and "
        "thickness. Checks a provided thickness.",
        "От свойств пород до крепи на заданной глубине: категория, давление пород и воды, толщина. "
        "Проверяет принятую толщину.",
    ),
    clauses="7, Б, В, Г",
    fields=(*LOAD_FIELDS, MATERIAL_STRENGTH, PROVIDED_THICKNESS),
    outputs=(*STABILITY_RESULTS, *SECTION_LOAD_RESULTS, *LINING_RESULTS),
    example={**EXAMPLE_SECTION, "material_strength_mpa": 11.5, "provided_thickness_m": 0.3},
)
def section(sheet: Sheet, case: Case) -> None:
    design_section(sheet, case, find_wall(sheet, case))
