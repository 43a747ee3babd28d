"""Air for the occupants and for the locks (clauses 7.5 to 7.9, 7.18, 7.19 and 7.26)."""

import math

import numpy as np

from rocknorms.calc import (
    Bands,
    Case,
    Check,
    Column,
    Flag,
    Integer,
    Notice,
    Number,
    Output,
    Quantity,
    Sheet,
    Table,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import maximum, sqrt
from rocknorms.norms.sp_93.fields import AIR_TEMPERATURE, FOR_A_SHELTER, OCCUPANTS, PURPOSE
from rocknorms.norms.sp_93.review import UNCHECKED_RESULT, Review
from rocknorms.norms.sp_93.services import errata
from rocknorms.norms.sp_93.services.rules import Amount, Limit

_DUSTY_M = 50
_HAND_DRIVEN_M3_H = 1200
_SHELTER_ONLY = Text("Null for a fallout shelter.", "Null для противорадиационного укрытия.")
_PER_HEAD = Text("Outside air for each occupant", "Наружный воздух на одного укрываемого")

CLEAN_AIR = Amount(
    "clean_air_m3_h",
    Text("Air in clean ventilation", "Подача при чистой вентиляции"),
    1e7,
    clause="7.6, 7.18",
)
FILTERED_AIR = Amount(
    "filtered_air_m3_h",
    Text("Air in filtered ventilation", "Подача при фильтровентиляции"),
    1e6,
    clause="7.7, 7.8",
    null=_SHELTER_ONLY,
)
LOCK_AIR = Amount(
    "lock_air_m3_h",
    Text(
        "Air that keeps up one lock's overpressure", "Подача в один тамбур для поддержания подпора"
    ),
    1e5,
    clause="7.9",
    null=Text(
        "Null but for a shelter with natural_draught_pa.",
        "Только для убежища при natural_draught_pa.",
    ),
)
INTAKE_HEIGHT = Limit(
    "intake_height_m",
    Text(
        "Height of a fallout shelter's intake at a portal",
        "Высота воздухозабора ПРУ в устье выработки",
    ),
    30,
    clause="7.19",
    least=1,
    if_any=True,
)
_AMOUNTS = (CLEAN_AIR, FILTERED_AIR, LOCK_AIR)
VENTILATION_FIELDS = (
    PURPOSE,
    OCCUPANTS,
    AIR_TEMPERATURE,
    Flag(
        "public",
        Text("A fallout shelter for the public", "ПРУ предназначено для населения"),
        default=False,
        clause="7.18",
    ),
    Integer(
        "pressurised_locks",
        Text(
            "Locks and vestibules under overpressure at once",
            "Число тамбуров с одновременным подпором",
        ),
        0,
        50,
        optional=True,
        symbol="n_т",
        clause="7.8",
        note=Text(
            "Needed for a shelter. A double airlock counts as one.",
            "Нужно для убежища. Вход с двойным шлюзованием считается за один.",
        ),
    ),
    Number(
        "ventilated_lock_volume_m3",
        Text("Volume of the ventilated airlock", "Объём вентилируемого тамбура-шлюза"),
        0,
        2000,
        default=0,
        symbol="V_т",
        clause="7.8",
    ),
    Number(
        "natural_draught_pa",
        Text(
            "Greatest natural draught at the shelter's level",
            "Максимальная депрессия естественной тяги",
        ),
        0,
        5000,
        optional=True,
        symbol="h_е",
        clause="7.9",
    ),
    Number(
        "intake_distance_m",
        Text(
            "From the air intake to the surface",
            "Расстояние от воздухозабора до выхода на поверхность",
        ),
        0,
        20_000,
        optional=True,
        clause="7.5",
    ),
    Flag(
        "industrial_batteries",
        Text(
            "The mine's own batteries power the shelter",
            "Питание от технологических аккумуляторных батарей",
        ),
        default=False,
        clause="7.26",
    ),
    *(rule.field for rule in (*_AMOUNTS, INTAKE_HEIGHT)),
    Flag(
        "provided_dust_filter",
        Text("The design filters out dust", "Принята очистка от пыли"),
        optional=True,
    ),
    Flag(
        "provided_diesel", Text("The design has a diesel generator", "Принята ДЭС"), optional=True
    ),
)
VENTILATION_RESULTS = (
    *(amount.output for amount in _AMOUNTS),
    Output(
        "dust_filter",
        Text("Clean air must be freed of dust", "Нужна очистка воздуха от пыли"),
        "flag",
        nullable=True,
        clause="7.5",
        note=Text(
            "Null but for a shelter with intake_distance_m.",
            "Только для убежища при intake_distance_m.",
        ),
    ),
    Output(
        "diesel",
        Text("A diesel generator is needed", "Нужна ДЭС"),
        "flag",
        nullable=True,
        clause="7.26",
        note=_SHELTER_ONLY,
    ),
)
AIR_TABLE = Table(
    "sp-93/table-7.1",
    Text("Table 7.1", "Табл. 7.1"),
    _PER_HEAD,
    axes=(
        Bands(AIR_TEMPERATURE.name, AIR_TEMPERATURE.title, (-math.inf, 10, 15, 20, 23, 27), "down"),
    ),
    gives={"air_m3_h": Quantity("q", _PER_HEAD, clause="7.6", unit="m³/h")},
    cells=(2, 3, 5, 7, 10),
)

DUST_FILTER = Check(
    "dust_filter", Text("Dust filter (1: yes)", "Очистка от пыли (1 — есть)"), clause="7.5"
)
DIESEL = Check("diesel", Text("Diesel generator (1: yes)", "ДЭС (1 — есть)"), clause="7.26")
ON_BATTERIES = Notice(
    "batteries_replace_diesel",
    Text(
        "The filter plant exceeds 1200 m³/h. No generator is asked for only because the mine's "
        "batteries power it.",
        "Подача при фильтровентиляции больше 1200 м³/ч. ДЭС не требуется только потому, что "
        "питание идёт от технологических аккумуляторов.",
    ),
    clause="7.26",
    errata=(errata.BATTERIES,),
)
_SYMBOLS = {"locks": "n_т", "V": "V_т", "h": "h_е"}


@formula("L", CLEAN_AIR.title, clause="7.6", unit="m³/h")
def clean_air(q: Column, n: Column) -> Column:
    return q * n


@formula(
    "L",
    Text("Air for the public", "Подача при защите населения"),
    clause="7.18",
    unit="m³/h",
    errata=(errata.PUBLIC_AIR,),
)
def public_air(L: Column) -> Column:
    return 1.2 * L


@formula(
    "L_п",
    Text("Filtered air that the locks need", "Подача по условию подпора и продувки"),
    clause="7.8",
    number="7.1",
    unit="m³/h",
    symbols=_SYMBOLS,
)
def air_for_locks(locks: Column, V: Column) -> Column:
    return 200 * locks + 25 * V


@formula("L_фв", FILTERED_AIR.title, clause="7.7", unit="m³/h", symbols={"L": "L_п"})
def filtered_air(n: Column, L: Column) -> Column:
    return maximum(1 * n, L)


@formula("L_п", LOCK_AIR.title, clause="7.9", number="7.2", unit="m³/h", symbols=_SYMBOLS)
def overpressure_air(h: Column) -> Column:
    return 200 + 150 * sqrt(2 + 0.1 * h)


def review_ventilation(review: Review) -> None:
    sheet, case = review.sheet, review.case
    shelter = case.purpose.is_("shelter")
    L = sheet.step(
        clean_air, q=sheet.look_up(AIR_TABLE, case.air_temperature_deg_c), n=case.occupants
    )
    public = ~shelter & review.take("public", ~shelter)
    CLEAN_AIR.apply(review, sheet.step(public_air, L=L, where=public, otherwise=L))
    INTAKE_HEIGHT.apply(review, ~shelter)
    with sheet.only(shelter):
        _filter_air(review)


def _filter_air(review: Review) -> None:
    sheet, case = review.sheet, review.case
    locks = review.need("pressurised_locks", FOR_A_SHELTER)
    L = sheet.step(air_for_locks, locks=locks, V=review.take("ventilated_lock_volume_m3"))
    L = sheet.step(filtered_air, n=case.occupants, L=L)
    FILTERED_AIR.apply(review, L)
    with sheet.only(locks > 0):
        known = case.given("natural_draught_pa")
        air = sheet.step(overpressure_air, h=case.natural_draught_pa, where=known)
        LOCK_AIR.apply(review, air, "natural_draught_pa")

    dusty = review.take("intake_distance_m") <= _DUSTY_M
    sheet.result(case.given("intake_distance_m"), dust_filter=dusty)
    review.fit(DUST_FILTER, dusty, "provided_dust_filter", "intake_distance_m")
    large = np.fmax(L, case.provided_filtered_air_m3_h) > _HAND_DRIVEN_M3_H
    diesel = large & ~review.take("industrial_batteries")
    sheet.warn(ON_BATTERIES, large & ~diesel)
    sheet.result(diesel=diesel)
    review.fit(DIESEL, diesel, "provided_diesel")


EXAMPLE_VENTILATION = {
    "purpose": "shelter",
    "occupants": 320,
    "air_temperature_deg_c": 18,
    "pressurised_locks": 2,
    "natural_draught_pa": 70,
    "intake_distance_m": 360,
    "provided_clean_air_m3_h": 1800,
    "provided_filtered_air_m3_h": 600,
    "provided_lock_air_m3_h": 700,
}


@calculator(
    "sp-93/ventilation",
    Text("Ventilation", "Вентиляция"),
    Text(
        "Air in clean and filtered ventilation and for overpressure, and whether a dust filter and "
        "a generator are needed.",
        "Подача воздуха при чистой вентиляции, фильтровентиляции и для подпора; необходимость "
        "очистки от пыли и ДЭС.",
    ),
    clauses="7.5–7.9, 7.18, 7.19, 7.26",
    fields=VENTILATION_FIELDS,
    outputs=(*VENTILATION_RESULTS, UNCHECKED_RESULT),
    example=EXAMPLE_VENTILATION,
)
def ventilation(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run_listing_gaps(review_ventilation, VENTILATION_FIELDS)
