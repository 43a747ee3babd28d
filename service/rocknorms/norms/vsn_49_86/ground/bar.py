"""The bolt's bar, its detailing (clauses 2.4 to 2.8) and the steel that a pattern takes."""

import numpy as np

from rocknorms.calc import Case, Check, Column, Notice, Output, Quantity, Sheet, Text, formula
from rocknorms.calc.maths import ceil, pi, sqrt
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.vsn_49_86.ground.bolt_fields import CEMENT_TYPES, MECHANICAL_TYPES
from rocknorms.norms.vsn_49_86.ground.outline import Outline

# Ribbed bars of GOST 5781.
BAR_DIAMETERS_MM = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
CEMENT_CLEARANCE_MM = 15
_RESIN_CLEARANCE_MM = 10
_HEAD_CLEARANCE_MM = 8
_LEAST_PLATE_MM = 100
_LEAST_PLATE_THICKNESS_MM = 5
_RESIN_FROM_F = 3

_CALCULATED = Text("Diameter of the bar by calculation", "Диаметр стержня по расчёту")
_BAR = Text("Diameter of the bar", "Диаметр стержня")
_LEAST_HOLE = Text("Least diameter of the hole", "Наименьший диаметр шпура")
_STEEL_PER_AREA = Text("Steel per m² of the surface", "Расход металла на 1 м² поверхности")
_STEEL_PER_METRE = Text("Steel per metre", "Расход металла на 1 м")
_PER_ROW = Text("Bolts in a row", "Число анкеров в ряду")
_PER_METRE = Text("Bolts per metre", "Число анкеров на 1 м")
NO_PATTERN = Text("Null where no pattern works.", "Null, если анкерная крепь не проходит.")

BAR_RESULTS = (
    Output("calculated_bar_diameter_mm", _CALCULATED, nullable=True, clause="4.5", note=NO_PATTERN),
    Output(
        "bar_diameter_mm",
        _BAR,
        nullable=True,
        note=Text(
            "As provided, or the next ribbed bar of 10 to 40 mm. Null if there is none.",
            "Принятый или ближайший больший из сортамента 10–40 мм. Null, если такого нет.",
        ),
    ),
)
DETAILING_RESULTS = (
    Output(
        "least_hole_diameter_mm",
        _LEAST_HOLE,
        nullable=True,
        clause="2.7",
        note=Text("For bonded bolts; otherwise null.", "Для омоноличиваемых анкеров; иначе null."),
    ),
    *(
        Output(
            name,
            title,
            "flag",
            nullable=True,
            clause="2.4",
            note=Text("Null without jointing.", "Null, если не задано jointing."),
        )
        for name, title in (
            ("needs_mesh", Text("Steel mesh is required", "Требуется металлическая сетка")),
            ("needs_straps", Text("Straps between the bolts are required", "Требуются подхваты")),
        )
    ),
)
QUANTITY_RESULTS = (
    Output("steel_kg_m2", _STEEL_PER_AREA, nullable=True, clause="App. 2", note=NO_PATTERN),
    Output(
        "bolts_per_row",
        _PER_ROW,
        "integer",
        nullable=True,
        clause="2.5, 4.7",
        note=Text(
            "Normal to the roof and walls, each in the middle of an equal stretch of them.",
            "По нормали к своду и стенам, каждый в середине равного участка контура.",
        ),
    ),
    Output("bolts_per_m", _PER_METRE, nullable=True, note=NO_PATTERN),
    Output(
        "steel_kg_m",
        _STEEL_PER_METRE,
        nullable=True,
        note=Text(
            "Bars plus 10 %, as in Appendix 2; no mesh or straps.",
            "Стержни с надбавкой 10 %, как в прил. 2; без сетки и подхватов.",
        ),
    ),
)

BAR = Quantity("d", _BAR, clause="4.5", unit="mm")
_NEXT_BAR = Text("The next ribbed bar of GOST 5781", "Ближайший больший по ГОСТ 5781")

BAR_DIAMETER = Check("bar_diameter", _BAR, clause="4.5", unit="mm")
HOLE = Check("hole_diameter", _LEAST_HOLE, clause="2.7", unit="mm")
HEAD_FITS = Check(
    "head_fits", Text("The head enters the hole", "Замок входит в шпур"), clause="2.7", unit="mm"
)
HEAD_CLEARANCE = Check(
    "head_clearance",
    Text("Hole less head", "Разность диаметров шпура и замка"),
    clause="2.7",
    unit="mm",
)
PLATE = Check("plate_size", Text("Size of the plate", "Размер плитки"), clause="2.8", unit="mm")
PLATE_THICKNESS = Check(
    "plate_thickness", Text("Thickness of the plate", "Толщина плитки"), clause="2.8", unit="mm"
)

RESIN_IN_WEAK_GROUND = Notice(
    "resin_in_weak_ground",
    Text(
        "Resin bolts are recommended from f = 3 only.",
        "Сталеполимерные анкеры рекомендуются только при f ≥ 3.",
    ),
    clause="2.31",
)
CEMENT_IN_PERMAFROST = Notice(
    "cement_in_permafrost",
    Text(
        "In permafrost the mortar of these bolts needs an accelerator or electric heating.",
        "В вечномёрзлых грунтах раствору этих анкеров нужен ускоритель твердения или прогрев.",
    ),
    clause="2.32",
)
_TO_CHECK_THE_HOLE = Text("to check the hole (clause 2.7)", "для проверки диаметра шпура (п. 2.7)")


@formula("d_min", _CALCULATED, clause="4.5", number="10", unit="mm")
def bar_for_force(N_a: Column, R_st: Column) -> Column:
    return sqrt(4 * 1000 * N_a / (pi * R_st))


@formula("d_c_min", _LEAST_HOLE, clause="2.7", unit="mm")
def least_hole(d: Column, Delta: Column | float) -> Column:
    return d + Delta


@formula("m", Text("Mass of the bar", "Масса 1 м стержня"), clause="App. 2", unit="kg/m")
def bar_mass(d: Column) -> Column:
    return 7850 * pi * (d / 1000) ** 2 / 4


@formula("m_A", _STEEL_PER_AREA, clause="App. 2", unit="kg/m²")
def steel_per_area(l_a: Column, m: Column, a: Column) -> Column:
    return 1.1 * l_a * m / a**2


@formula("n", _PER_ROW, clause="4.7")
def bolts_in_row(L: Column, a: Column) -> Column:
    return ceil(L / a)


@formula("m_L", _STEEL_PER_METRE, clause="App. 7", unit="kg/m")
def steel_per_metre(n: Column, l_a: Column, m: Column, a: Column) -> Column:
    return 1.1 * n * l_a * m / a


def size_bar(sheet: Sheet, case: Case, force: Column) -> Column:
    """The bar that carries the force; NaN where none is provided and no standard one does."""
    needed = sheet.step(bar_for_force, N_a=force, R_st=case.steel_strength_mpa)
    provided = case.given("provided_bar_diameter_mm")
    standard = np.array([*BAR_DIAMETERS_MM, np.nan])[np.searchsorted(BAR_DIAMETERS_MM, needed)]
    bar = np.where(provided, case.provided_bar_diameter_mm, standard)
    found = ~np.isnan(bar)
    sheet.state(BAR, bar, lambda row: SUPPLIED if provided[row] else _NEXT_BAR, found)
    sheet.check(BAR_DIAMETER, needed, np.where(found, bar, BAR_DIAMETERS_MM[-1]), provided | ~found)
    sheet.result(calculated_bar_diameter_mm=needed)
    sheet.result(found, bar_diameter_mm=bar)
    return bar


def check_detailing(sheet: Sheet, case: Case, bar: Column) -> None:
    kind, hole, head = case.bolt_type, case.hole_diameter_mm, case.head_diameter_mm
    cement, resin = kind.is_(*CEMENT_TYPES), kind.is_("resin")
    has_hole, has_head = case.given("hole_diameter_mm"), case.given("head_diameter_mm")
    sheet.require(case, "bolt_type", _TO_CHECK_THE_HOLE, has_hole & ~has_head)
    sheet.require(
        case, "head_diameter_mm", _TO_CHECK_THE_HOLE, has_hole & kind.is_(*MECHANICAL_TYPES)
    )
    sheet.require(case, "hole_diameter_mm", _TO_CHECK_THE_HOLE, has_head)

    with sheet.only((cement | resin) & ~np.isnan(bar)):
        clearance = np.where(cement, CEMENT_CLEARANCE_MM, _RESIN_CLEARANCE_MM)
        least = sheet.step(least_hole, d=bar, Delta=clearance)
        sheet.result(least_hole_diameter_mm=least)
        sheet.check(HOLE, least, hole, has_hole)
    sheet.check(HEAD_FITS, head, hole, has_head)
    sheet.check(HEAD_CLEARANCE, hole - head, _HEAD_CLEARANCE_MM, has_head)
    sheet.check(PLATE, _LEAST_PLATE_MM, case.plate_size_mm, case.given("plate_size_mm"))
    thickness = case.plate_thickness_mm
    sheet.check(PLATE_THICKNESS, _LEAST_PLATE_THICKNESS_MM, thickness, ~np.isnan(thickness))

    sheet.result(
        case.given("jointing"),
        needs_mesh=~case.jointing.is_("slight"),
        needs_straps=case.jointing.is_("heavy"),
    )
    sheet.warn(RESIN_IN_WEAK_GROUND, resin & (case.f_mass < _RESIN_FROM_F))
    sheet.warn(CEMENT_IN_PERMAFROST, kind.is_("grouted") & case.given("thaw_depth_m"))


def count_steel(sheet: Sheet, outline: Outline, bar: Column, length: Column, a: Column) -> None:
    with sheet.only(~np.isnan(bar)):
        m = sheet.step(bar_mass, d=bar)
        per_area = sheet.step(steel_per_area, l_a=length, m=m, a=a)
        n = sheet.step(bolts_in_row, L=outline.supported_length, a=a)
        per_metre = sheet.step(steel_per_metre, n=n, l_a=length, m=m, a=a)
        sheet.result(steel_kg_m2=per_area, bolts_per_row=n, bolts_per_m=n / a, steel_kg_m=per_metre)
