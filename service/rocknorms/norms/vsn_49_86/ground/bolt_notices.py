"""The warnings of clauses 4.5 and 4.6: why a pattern fails, and what would work."""

from rocknorms.calc import Notice, Text
from rocknorms.norms.vsn_49_86.ground import errata

CAPACITY_NOT_CHECKED = Notice(
    "capacity_not_checked",
    Text(
        "Each bolt must carry {force} kN, which is not checked. Give bolt_capacity_kn, or "
        "bolt_type for Table 6, whose values run from 30 to 160 kN.",
        "Каждый анкер должен нести {force} кН, и это не проверено. Задайте bolt_capacity_kn или "
        "bolt_type для табл. 6, значения в которой — от 30 до 160 кН.",
    ),
    clause="4.5",
)
STRONGER_BOLT_NEEDED = Notice(
    "stronger_bolt_needed",
    Text(
        "A bolt of {capacity} kN would stand closer than 1 m. Change to a type that carries "
        "{force} kN.",
        "При несущей способности {capacity} кН шаг получается менее 1 м. Перейдите на тип анкера, "
        "несущий {force} кН.",
    ),
    clause="4.6",
)
BOLTS_TOO_SHORT = Notice(
    "longer_bolts_needed",
    Text(
        "Formulas (7) and (9) allow a spacing of 1 m only with bolts of {length} m or longer.",
        "Формулы (7) и (9) допускают шаг 1 м только при длине анкеров от {length} м.",
    ),
    clause="4.5",
    errata=(errata.LEAST_SPACING,),
)
GROUND_TOO_WEAK = Notice(
    "ground_too_weak_for_bolts",
    Text(
        "No length of bolt allows a spacing of 1 m: that needs a cohesion above {least} kPa. "
        "Measure the cohesion, or choose another type of support.",
        "Шаг 1 м не обеспечивается ни при какой длине анкеров: нужно сцепление более {least} кПа. "
        "Определите сцепление в натуре или выберите другой тип крепи.",
    ),
    clause="4.5",
    errata=(errata.LEAST_SPACING,),
)
LONG_BOLTS = Notice(
    "long_bolts",
    Text(
        "The bolts are longer than the {longest} m that formula (8) gives at most. The excess "
        "counts in formula (7) but not in (9).",
        "Анкеры длиннее наибольших по формуле (8) {longest} м. Избыток длины учтён в формуле (7), "
        "но не в (9).",
    ),
    clause="4.5",
    errata=(errata.LONG_BOLTS,),
)
RESIN_IN_WATER = Notice(
    "resin_needs_trials",
    Text(
        "In wet rock, resin bolts must first be tested on the site.",
        "В обводнённых породах сталеполимерные анкеры должны быть предварительно испытаны.",
    ),
    clause="2.31",
)
