"""Shotcrete between bolts or arches (clauses 2.9 to 2.13, 3.4, 4.8 and 4.9)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Classes,
    Column,
    Curve,
    Notice,
    Output,
    Quantity,
    Sheet,
    Table,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import maximum, sqrt
from rocknorms.norms.vsn_49_86.fields import (
    DENSITY,
    F_MASS,
    GRAVITY,
    JOINTING,
    MACHINE_EXCAVATION,
    STABILITY_CATEGORY,
)
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground import shotcrete_fields as own
from rocknorms.norms.vsn_49_86.ground.bolt_fields import AGE
from rocknorms.norms.vsn_49_86.ground.pressure import cut_for_machine
from rocknorms.norms.vsn_49_86.notices import warn_unused

_THICKEST_PLAIN_M = 0.1
_LEAST_CLASS_MPA = 2.4
_LEAST_AT_1_DAY_MPA = 0.7
_LEAST_AT_28_DAYS_MPA = 2.5
_LEAST_ADHESION_MPA = 0.4

_LOAD = Text("Normative pressure on the shotcrete", "Нормативное давление на набрызгбетон")
_CALCULATED = Text("Thickness by calculation", "Толщина покрытия по расчёту")
_ROOF = Text("Thickness in the roof", "Толщина покрытия свода")
_WALLS = Text("Thickness on the walls", "Толщина покрытия стен")
_NOT_ROUNDED = Text("Not rounded.", "Без округления.")

SHOTCRETE_RESULTS = (
    Output("load_kpa", _LOAD, symbol="g_qzn", clause="3.4"),
    Output("calculated_thickness_m", _CALCULATED, symbol="h_k", clause="4.8"),
    Output("thickness_m", _ROOF, clause="2.11, 4.8", note=_NOT_ROUNDED),
    Output("wall_thickness_m", _WALLS, clause="4.9", note=_NOT_ROUNDED),
)

AGE_TABLE = Table(
    "vsn-49-86/table-7",
    Text("Table 7", "Табл. 7"),
    Text("Factor of the shotcrete's age", "Коэффициент, учитывающий возраст набрызгбетона"),
    axes=(
        Classes(
            own.ACCELERATOR.name,
            own.ACCELERATOR.title,
            {"without": Text("without", "нет"), "with": Text("with", "есть")},
        ),
        Curve(AGE.name, AGE.title, (1, 2, 3)),
    ),
    gives={
        "age_factor": Quantity(
            "γ_t",
            Text("Factor of age", "Коэффициент возраста"),
            clause="4.8",
            errata=(errata.AGE_SYMBOL, errata.RANGES),
        ),
        "greatest_age_factor": Quantity(
            "γ_t", Text("Upper end of its range", "Верхняя граница его диапазона"), clause="4.8"
        ),
    },
    cells=(((0.2, 0.2), (0.25, 0.25), (0.35, 0.35)), ((0.3, 0.4), (0.3, 0.4), (0.4, 0.45))),
)
WORKING_FACTOR = Quantity(
    "γ_c", Text("Factor of working conditions", "Коэффициент условий работы"), clause="4.8"
)
REINFORCED_WALLS = Quantity("h_w", _WALLS, clause="4.9", unit="m")

THICKNESS = Check("thickness", _ROOF, clause="4.8", unit="m")
WALL_THICKNESS = Check("wall_thickness", _WALLS, clause="4.9", unit="m")
CLASS = Check(
    "shotcrete_class",
    Text("Class Bt2.4 or higher", "Класс не ниже Bt2,4"),
    clause="2.9",
    unit="MPa",
)
EARLY_STRENGTH = Check("strength_1_day", own.EARLY_STRENGTH.title, clause="2.9", unit="MPa")
FINAL_STRENGTH = Check("strength_28_days", own.FINAL_STRENGTH.title, clause="2.9", unit="MPa")
ADHESION = Check("adhesion", own.ADHESION.title, clause="2.13", unit="MPa")

TOO_THICK = Notice(
    "shotcrete_over_10_cm",
    Text(
        "Shotcrete with bolts is meant for 0.10 m at most. Compare it in cost with reinforced "
        "shotcrete or another type of support.",
        "Набрызгбетон с анкерами применяют при толщине до 0,10 м. Выполните технико-экономическое "
        "сравнение с армированным набрызгбетоном или другой крепью.",
    ),
    clause="2.12",
)
NEEDS_MESH = Notice(
    "shotcrete_needs_mesh",
    Text(
        "In heavily jointed rock, shotcrete goes on steel mesh hung from the bolts, and is as "
        "thick on the walls as in the roof. Plain shotcrete cannot pass: set reinforced.",
        "В сильнотрещиноватых породах набрызгбетон наносят по сетке, подвешенной к анкерам, и на "
        "стенах он той же толщины, что в своде. Неармированный не принимается: задайте reinforced.",
    ),
    clause="2.10",
)
NEEDS_ACCELERATOR = Notice(
    "shotcrete_needs_accelerator",
    Text(
        "From category III on, shotcrete without an accelerator needs special justification.",
        "Начиная с III категории набрызгбетон без ускорителя требует специального обоснования.",
    ),
    clause="2.9",
)
_WITH_AGE_FACTOR = Text("with age_factor", "при заданном age_factor")
_FOR_TABLE_7 = Text("without age_factor, to enter Table 7", "без age_factor: оно нужно для табл. 7")


@formula("g_qzn", _LOAD, clause="3.4", number="5", unit="kPa")
def load_between_supports(a: Column, rho: Column, g: float, f_m: Column) -> Column:
    return a * rho * g / f_m


@formula("h_k", _CALCULATED, clause="4.8", number="11", unit="m")
def shell_thickness(
    a: Column, g_qzn: Column, gamma_c: Column, gamma_t: Column, R_btn: Column
) -> Column:
    return 0.35 * a * sqrt(g_qzn / (gamma_c * gamma_t * 1000 * R_btn))


@formula("h_r", _ROOF, clause="2.11", unit="m")
def roof_thickness(h_k: Column) -> Column:
    return maximum(h_k, 0.05)


@formula("h_w", _WALLS, clause="4.9", unit="m")
def plain_wall_thickness(h_r: Column) -> Column:
    return maximum(h_r / 2, 0.03)


def design_shotcrete(sheet: Sheet, case: Case, a: Column) -> tuple[Column, Column]:
    """The thickness that the roof and the walls need between supports `a` apart."""
    load = sheet.step(load_between_supports, a=a, rho=case.density_t_m3, g=GRAVITY, f_m=case.f_mass)
    load = sheet.step(cut_for_machine, g_qzn=load, where=case.machine_excavation, otherwise=load)
    gamma_c = sheet.choose(
        WORKING_FACTOR,
        (case.reinforced, 1.0, Text("Reinforced shotcrete", "Армированный набрызгбетон")),
        (True, 0.6, Text("Plain shotcrete", "Неармированный набрызгбетон")),
    )
    sheet.require(case, AGE.name, _FOR_TABLE_7, ~case.given("age_factor"))
    gamma_t = sheet.look_up(AGE_TABLE, case.accelerator, case.age_days, supplied=case.age_factor)
    warn_unused(sheet, case, AGE.name, _WITH_AGE_FACTOR, case.given("age_factor"))
    calculated = sheet.step(
        shell_thickness,
        a=a,
        g_qzn=load,
        gamma_c=gamma_c,
        gamma_t=gamma_t,
        R_btn=case.tensile_strength_mpa,
    )
    roof = sheet.step(roof_thickness, h_k=calculated)
    sheet.state(REINFORCED_WALLS, roof, Text("As in the roof", "Как в своде"), case.reinforced)
    walls = sheet.step(plain_wall_thickness, h_r=roof, where=~case.reinforced, otherwise=roof)
    sheet.result(
        load_kpa=load, calculated_thickness_m=calculated, thickness_m=roof, wall_thickness_m=walls
    )

    sheet.warn(TOO_THICK, calculated > _THICKEST_PLAIN_M)
    lacks_mesh = case.jointing.is_("heavy") & ~case.reinforced
    sheet.warn(NEEDS_MESH, lacks_mesh)
    sheet.withhold_pass(lacks_mesh)
    sheet.warn(NEEDS_ACCELERATOR, case.stability_category.is_("III", "IV", "V") & ~case.accelerator)
    _check_material(sheet, case)
    return roof, walls


def _check_material(sheet: Sheet, case: Case) -> None:
    strength, ground = case.tensile_strength_mpa, case.ground_tensile_strength_mpa
    sheet.check(CLASS, _LEAST_CLASS_MPA, strength, strength < _LEAST_CLASS_MPA)
    for check, least, measured in (
        (EARLY_STRENGTH, _LEAST_AT_1_DAY_MPA, case.strength_1_day_mpa),
        (FINAL_STRENGTH, _LEAST_AT_28_DAYS_MPA, case.strength_28_days_mpa),
        (ADHESION, np.where(np.isnan(ground), _LEAST_ADHESION_MPA, ground), case.adhesion_mpa),
    ):
        sheet.check(check, least, measured, ~np.isnan(measured))
    without = Text("without adhesion_mpa", "без adhesion_mpa")
    warn_unused(sheet, case, own.GROUND_TENSILE_STRENGTH.name, without, np.isnan(case.adhesion_mpa))


@calculator(
    "vsn-49-86/shotcrete",
    Text("Shotcrete", "Набрызгбетонная крепь"),
    Text(
        "The thickness of shotcrete between bolts or arches, in the roof and on the walls, at the "
        "age when it takes load.",
        "Толщина набрызгбетона между анкерами или арками, в своде и на стенах, в возрасте "
        "вступления в работу.",
    ),
    clauses="2.9–2.13, 3.4, 4.8, 4.9",
    fields=(
        own.SPACING,
        DENSITY,
        F_MASS,
        JOINTING.but(note=Text("Heavy jointing needs mesh.", "При сильной нужна сетка.")),
        STABILITY_CATEGORY.but(optional=True),
        MACHINE_EXCAVATION,
        *own.SHOTCRETE_FIELDS,
    ),
    outputs=SHOTCRETE_RESULTS,
    example={
        "spacing_m": 1.05,
        "density_t_m3": 2.6,
        "f_mass": 3,
        "age_days": 1,
        "accelerator": True,
        "provided_thickness_m": 0.06,
    },
)
def shotcrete(sheet: Sheet, case: Case) -> None:
    roof, walls = design_shotcrete(sheet, case, case.spacing_m)
    for check, needed, provided in (
        (THICKNESS, roof, case.provided_thickness_m),
        (WALL_THICKNESS, walls, case.provided_wall_thickness_m),
    ):
        sheet.check(check, needed, provided, ~np.isnan(provided))
