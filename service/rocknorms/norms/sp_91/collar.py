"""The load of soil and buildings on a collar (Appendix А)."""

from rocknorms.calc import Case, Column, Notice, Quantity, Sheet, Text, calculator, formula
from rocknorms.norms.shaft_instruction import collar as instruction
from rocknorms.norms.shaft_instruction.surcharge import (
    BUILDINGS_RESULT,
    SURCHARGE_RESULT,
    check_buildings,
)
from rocknorms.norms.sp_91 import errata
from rocknorms.norms.sp_91.borrowed import CITE
from rocknorms.norms.sp_91.load import MAX_LOAD_RESULT, ROCK_LOAD_RESULT
from rocknorms.norms.sp_91.stability import JUNCTION_ZONE_M

SOIL_RESULTS = (instruction.SOIL_LOAD_RESULT.but(clause="А"), SURCHARGE_RESULT.but(clause="А"))
COLLAR_FACTOR = Quantity(
    "γ_d1", Text("Working factor of the collar", "Коэффициент условий работы устья"), clause="А"
)
SURCHARGE_CORRECTED = Notice(
    "surcharge_below_print",
    Text(
        "Formula (А.3) is corrected for a misprint. As printed, it gives a greater surcharge.",
        "В формуле (А.3) исправлена опечатка. Напечатанная формула даёт большую нагрузку от "
        "зданий.",
    ),
    clause="А",
    errata=(errata.BUILDING,),
)
_NEAR = Text("Within 20 m of an opening", "Не далее 20 м от проёма")
_FAR = Text("Over 20 m from any opening", "Далее 20 м от проёмов")


@formula("P_п", ROCK_LOAD_RESULT.title, clause="А", number="А.1", unit="kPa")
def collar_pressure(gamma_d1: Column, p_s: Column, q_max: Column) -> Column:
    return 1.17 * 1.2 * gamma_d1 * (p_s + q_max)


def find_collar_load(sheet: Sheet, case: Case) -> tuple[Column, Sheet]:
    """The peak load in kPa, and the part that holds each building's share."""
    p_s, q_max, buildings = instruction.find_soil_load(sheet, case, CITE)
    sheet.warn(SURCHARGE_CORRECTED, q_max > 0)
    near = case.junction_distance_m <= JUNCTION_ZONE_M
    factor = sheet.choose(COLLAR_FACTOR, (near, 2.9, _NEAR), (True, 1.7, _FAR))
    return sheet.step(collar_pressure, gamma_d1=factor, p_s=p_s, q_max=q_max), buildings


@calculator(
    "sp-91/collar-load",
    instruction.collar_load.title,
    instruction.collar_load.summary,
    clauses="А",
    fields=[
        field.but(note=None) if field.name == "radius_m" else field
        for field in instruction.collar_load.fields
    ],
    outputs=(
        *SOIL_RESULTS,
        MAX_LOAD_RESULT.but(clause="А"),
        BUILDINGS_RESULT.but(items=tuple(item.but(clause="") for item in BUILDINGS_RESULT.items)),
    ),
    example=instruction.collar_load.example,
)
def collar_load(sheet: Sheet, case: Case) -> None:
    check_buildings(sheet, case.buildings)
    peak, buildings = find_collar_load(sheet, case)
    sheet.result(max_load_kpa=peak, buildings=buildings)
