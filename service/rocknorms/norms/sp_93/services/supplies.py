"""Water, sanitation, waste and light for the stay (clauses 5.6, 5.7 and 7.20 to 7.34)."""

from rocknorms.calc import Case, Column, Flag, Number, Sheet, Text, calculator, formula
from rocknorms.calc.maths import ceil
from rocknorms.norms.sp_93.fields import FROM_SP_88, OCCUPANTS
from rocknorms.norms.sp_93.review import UNCHECKED_RESULT, Review
from rocknorms.norms.sp_93.services.lighting import (
    LIGHTING_FIELDS,
    LIGHTING_RESULTS,
    check_lighting,
)
from rocknorms.norms.sp_93.services.rules import Amount, Limit

WATER = Amount("water_litres", Text("Drinking water", "Запас питьевой воды"), 1e8, clause="7.20")
TAPS = Amount(
    "taps",
    Text("Taps", "Водоразборные краны"),
    10_000,
    clause="7.22",
    null=Text("Null with portable tanks.", "Null при переносных бачках."),
)
SEWAGE = Amount("sewage_litres", Text("Sewage tanks", "Ёмкость для фекалий"), 1e8, clause="7.23")
WASTE = Amount(
    "waste_litres", Text("Bins for dry waste", "Ёмкость для сухих отбросов"), 1e8, clause="7.24"
)
SANITARY_LIMITS = (
    Limit(
        "toilet_fixtures",
        Text(
            "Fixtures in each toilet; SP 88.13330 may ask more",
            "Приборов в каждом санузле; по СП 88.13330 может быть больше",
        ),
        1000,
        clause="5.6",
        least=1,
    ),
    Limit(
        "first_aid_posts",
        Text(
            "First-aid posts; SP 88.13330 may ask more",
            "Санитарных постов; по СП 88.13330 может быть больше",
        ),
        1000,
        clause="5.7",
        least=1,
    ),
    Limit(
        "sewage_car_headroom_m",
        Text(
            "From the top of a sewage car to the roof",
            "От верха ассенизационной вагонетки до кровли",
        ),
        60,
        clause="7.23",
        least=1.3,
        if_any=True,
    ),
)
_AMOUNTS = (WATER, TAPS, SEWAGE, WASTE)
SUPPLY_FIELDS = (
    OCCUPANTS,
    Number(
        "stay_days",
        Text("Length of the stay", "Продолжительность пребывания"),
        0.1,
        30,
        symbol="t",
        clause="4.13",
        note=FROM_SP_88,
    ),
    Flag(
        "portable_tanks",
        Text("Water is served from portable tanks", "Вода раздаётся из переносных бачков"),
        default=False,
        clause="7.22",
    ),
    *(rule.field for rule in (*_AMOUNTS, *SANITARY_LIMITS)),
    *LIGHTING_FIELDS,
)
SUPPLY_RESULTS = (*(amount.output for amount in _AMOUNTS), *LIGHTING_RESULTS)


@formula("V", WATER.title, clause="7.20", unit="l")
def drinking_water(n: Column, t: Column) -> Column:
    return 2 * n * t


@formula("N", TAPS.title, clause="7.22")
def taps(n: Column) -> Column:
    return ceil(n / 300)


@formula("V", SEWAGE.title, clause="7.23", unit="l")
def sewage(n: Column, t: Column) -> Column:
    return 2 * n * t


@formula("V", WASTE.title, clause="7.24", unit="l")
def dry_waste(n: Column, t: Column) -> Column:
    return 1 * n * t


def review_supplies(review: Review) -> None:
    sheet, n = review.sheet, review.case.occupants
    for amount, rule in ((WATER, drinking_water), (SEWAGE, sewage), (WASTE, dry_waste)):
        amount.apply(review, sheet.step(rule, n=n, t=review.case.stay_days))
    with sheet.only(~review.take("portable_tanks")):
        TAPS.apply(review, sheet.step(taps, n=n))
    for limit in SANITARY_LIMITS:
        limit.apply(review)
    check_lighting(review)


EXAMPLE_SUPPLIES = {
    "occupants": 320,
    "stay_days": 2,
    "provided_water_litres": 1500,
    "provided_taps": 2,
    "provided_sewage_litres": 1600,
    "provided_waste_litres": 700,
    "toilet_fixtures": 4,
    "first_aid_posts": 1,
    "provided_lamps": 40,
    "provided_illuminance_lx": 5,
    "plant_illuminance_lx": 10,
    "first_aid_illuminance_lx": 50,
}


@calculator(
    "sp-93/supplies",
    Text("Water, sanitation and light", "Водоснабжение, ассенизация и освещение"),
    Text(
        "Drinking water, taps, sewage and waste capacity, lamps and illuminance for the stay.",
        "Запас воды, краны, ёмкости для фекалий и отбросов, светильники и освещённость на срок "
        "пребывания.",
    ),
    clauses="5.6, 5.7, 7.20–7.24, 7.30–7.34",
    fields=SUPPLY_FIELDS,
    outputs=(*SUPPLY_RESULTS, UNCHECKED_RESULT),
    example=EXAMPLE_SUPPLIES,
)
def supplies(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run_listing_gaps(review_supplies, SUPPLY_FIELDS)
