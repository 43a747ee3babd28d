"""Makhno's cone of rock, torn out by the bolt (section 1.1)."""

from rocknorms.calc import Case, Column, Notice, Number, Output, Sheet, Text, calculator, formula
from rocknorms.calc.maths import cos, pi, sin
from rocknorms.norms.borisov import anchorage, errata

SPECIAL_CASE = Notice(
    "cone_is_a_special_case",
    Text(
        "Borisov finds that a cone tears out only at a short embedment in uniform rock of low "
        "tensile strength. Elsewhere the head slips first: use wedge-bolt or shell-bolt.",
        "По Борисову, конус вырывается только при малой заделке в однородной породе с низкой "
        "прочностью на растяжение. Иначе раньше выдёргивается замок: см. wedge-bolt и shell-bolt.",
    ),
    clause="1.1",
)


@formula("R_d", anchorage.ALLOWABLE, clause="1.1", number="2", unit="kN", errata=(errata.CONE,))
def load_by_cone(c: Column, sigma_t: Column, alpha: Column, n: Column) -> Column:
    return 1000 * pi * c**2 * sigma_t * cos(alpha) / (n * sin(alpha) ** 2)


@calculator(
    "borisov/cone",
    Text("Makhno's cone", "Конус вырыва по Махно"),
    Text(
        "The load that tears a cone of rock out with the bolt.",
        "Нагрузка, при которой штанга вырывает конус породы.",
    ),
    clauses="1.1",
    fields=(
        Number(
            "embedment_m",
            Text("Embedment of the head", "Глубина заделки замка"),
            0.02,
            3,
            symbol="c",
        ),
        anchorage.TENSILE_STRENGTH,
        Number(
            "cone_angle_deg",
            Text("Angle at the cone's base", "Угол при основании конуса"),
            15,
            80,
            default=45,
            symbol="α",
        ),
        *anchorage.SAFETY_FIELDS,
    ),
    outputs=(
        *anchorage.LOAD_RESULTS,
        Output(
            "printed_allowable_load_kn",
            Text("Allowable load by (2) as printed", "Допускаемая нагрузка по (2), как напечатана"),
            note=Text("The print drops sin²α.", "В напечатанной формуле пропущен sin²α."),
        ),
    ),
    example={"embedment_m": 0.3, "tensile_strength_mpa": 0.5},
)
def cone(sheet: Sheet, case: Case) -> None:
    c, alpha, n = case.embedment_m, case.cone_angle_deg, case.safety_factor
    load = sheet.step(load_by_cone, c=c, sigma_t=case.tensile_strength_mpa, alpha=alpha, n=n)
    anchorage.hold_against_load(sheet, case, load)
    sheet.result(printed_allowable_load_kn=load * sin(alpha) ** 2)
    sheet.warn(SPECIAL_CASE)
