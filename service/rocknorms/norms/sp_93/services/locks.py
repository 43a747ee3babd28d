"""A shelter's locks and bulkheads (clauses 5.16 to 5.18, 5.20, 5.24, 5.25 and 5.27)."""

from rocknorms.calc import Choice, Column, Integer, Notice, Quantity, Text, formula
from rocknorms.norms.sp_93.fields import OCCUPANTS
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.services import errata
from rocknorms.norms.sp_93.services.room import take_headcount
from rocknorms.norms.sp_93.services.rules import Amount, Limit

_GROUTING_DEPTHS_M = {"none": 0.0, "slight": 2.0, "medium": 4.0, "heavy": 4.0}

LOCK_AREA = Amount(
    "lock_area_m2",
    Text(
        "Area of the ventilated airlock, and of its lock chamber",
        "Площадь вентилируемого тамбура-шлюза и шлюзовой камеры, каждого",
    ),
    10_000,
    clause="5.17",
    null=Text("Null without contaminated_entrants.", "Null без contaminated_entrants."),
)
LOCK_WIDTH = Amount(
    "lock_width_m",
    Text("Width of every lock and vestibule", "Ширина тамбуров и шлюзовых камер"),
    60,
    clause="5.17",
    null=Text("Null without door_width_m.", "Null без door_width_m."),
)
GROUTING_DEPTH = Amount(
    "grouting_depth_m",
    Text(
        "Depth of grouting around an outer bulkhead", "Глубина тампонажа пород у наружной перемычки"
    ),
    50,
    clause="5.25",
    null=Text("Null without bulkhead_jointing.", "Null без bulkhead_jointing."),
)
LOCK_LIMITS = (
    Limit(
        "door_width_m",
        Text("Width of a door leaf", "Ширина дверного полотна"),
        10,
        clause="5.18",
        least=0.8,
    ),
    Limit(
        "bulkhead_resistance_dapa_s2_m6",
        Text(
            "Air resistance of bulkheads and doors",
            "Аэродинамическое сопротивление перемычек и дверей",
        ),
        1e8,
        clause="5.24",
        least=1000,
    ),
    Limit(
        "shutter_size_m",
        Text(
            "Side of the shutter in a blind vestibule",
            "Сторона ставня в тамбуре из глухих перемычек",
        ),
        5,
        clause="5.16",
        least=0.7,
        if_any=True,
    ),
    Limit(
        "leakage_pressure_mpa",
        Text(
            "Shock that slips through a detached entrance",
            "Проскок волны через отделённый защищённый вход",
        ),
        1,
        clause="5.20",
        most=0.01,
        if_any=True,
    ),
    Limit(
        "lining_gap_m",
        Text(
            "Gap in a pressurised lock's monolithic lining",
            "Разрыв в монолитной крепи тамбура с подпором",
        ),
        10,
        clause="5.27",
        least=0.5,
        if_any=True,
    ),
)
BULKHEAD_JOINTING = Choice(
    "bulkhead_jointing",
    Text(
        "Jointing of the rock at the outer bulkheads", "Трещиноватость пород у наружных перемычек"
    ),
    {
        "none": Text("unjointed", "нетрещиноватые"),
        "slight": Text("slightly jointed", "слаботрещиноватые"),
        "medium": Text("moderately jointed", "среднетрещиноватые"),
        "heavy": Text("heavily jointed", "сильнотрещиноватые"),
    },
    optional=True,
    clause="5.25",
)
_AMOUNTS = (LOCK_AREA, LOCK_WIDTH, GROUTING_DEPTH)
LOCK_FIELDS = (
    Integer(
        "contaminated_entrants",
        Text(
            "Occupants let in from contaminated air", "Число пропускаемых при заражённой атмосфере"
        ),
        0,
        OCCUPANTS.high,
        default=0,
        clause="5.17",
    ),
    BULKHEAD_JOINTING,
    *(rule.field for rule in (*_AMOUNTS, *LOCK_LIMITS)),
)
LOCK_RESULTS = tuple(amount.output for amount in _AMOUNTS)

GROUTING = Quantity("h", GROUTING_DEPTH.title, clause="5.25", unit="m", errata=(errata.GROUTING,))
MEDIUM_JOINTING = Notice(
    "grouting_depth_assumed",
    Text(
        "Clause 5.25 gives no depth for moderately jointed rock; that for heavily jointed is used.",
        "В п. 5.25 нет глубины для среднетрещиноватых пород; принята как для сильнотрещиноватых.",
    ),
    clause="5.25",
    errata=(errata.GROUTING,),
)


@formula("F", LOCK_AREA.title, clause="5.17", unit="m²")
def lock_area(n: Column) -> Column:
    return n / 25


@formula("b", LOCK_WIDTH.title, clause="5.17", unit="m", symbols={"door": "b_д"})
def lock_width(door: Column) -> Column:
    return door + 0.6


def check_locks(review: Review) -> None:
    sheet, case = review.sheet, review.case
    entrants = take_headcount(review, "contaminated_entrants")
    with sheet.only(entrants > 0):
        LOCK_AREA.apply(review, sheet.step(lock_area, n=entrants))
    width = sheet.step(lock_width, door=case.door_width_m, where=case.given("door_width_m"))
    LOCK_WIDTH.apply(review, width, "door_width_m")
    for limit in LOCK_LIMITS:
        limit.apply(review)

    jointing, words = review.take(BULKHEAD_JOINTING.name), list(BULKHEAD_JOINTING.options.values())
    depth, known = jointing.pick(_GROUTING_DEPTHS_M), case.given(BULKHEAD_JOINTING.name)
    sheet.state(GROUTING, depth, lambda row: words[jointing.codes[row]], known)
    sheet.warn(MEDIUM_JOINTING, jointing.is_("medium"))
    sheet.result(known, grouting_depth_m=depth)
    review.provide(
        GROUTING_DEPTH.check,
        depth,
        GROUTING_DEPTH.field.name,
        BULKHEAD_JOINTING.name,
        where=depth != 0,
    )
