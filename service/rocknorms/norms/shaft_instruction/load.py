"""The load of unstable bedrock on the lining (clauses 9 to 15)."""

from rocknorms.calc import (
    Bands,
    Case,
    Classes,
    Column,
    Notice,
    Quantity,
    Sheet,
    Table,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.column import any_row
from rocknorms.calc.maths import maximum
from rocknorms.norms.borehole.fields import JUNCTION_DISTANCE, SINKING, WATER_PRESSURE
from rocknorms.norms.fields import DEPTH, DIAMETER, DIP
from rocknorms.norms.shaft_instruction import errata
from rocknorms.norms.shaft_instruction.fields import (
    BASE_LOAD,
    GROUT_PRESSURE,
    GROUTED,
    JUNCTION_ZONE_M,
    LINING,
    MAX_LOAD_RESULT,
    MEAN_LOAD_RESULT,
    UNEVENNESS_RESULT,
    WET_CLAY_OR_COAL,
)

LOAD_DEPTHS = Bands(DEPTH.name, DEPTH.title, (0, 400, 800, 1200), "up")

BASE_LOAD_TABLE = Table(
    "shaft-instruction/table-2",
    Text("Table 2", "Табл. 2"),
    Text(
        "Mean load on an extended part of a 6 m shaft",
        "Средняя нагрузка на протяжённом участке ствола диаметром 6 м",
    ),
    axes=(
        LOAD_DEPTHS,
        Classes(
            SINKING.name,
            SINKING.title,
            {
                "sequential": Text("sequential or parallel", "последовательный или параллельный"),
                "combined": SINKING.options["combined"],
            },
        ),
        Bands(DIP.name, DIP.title, (0, 30, 90), "down"),
    ),
    gives={
        "base_load_kpa": Quantity(
            "p_0",
            Text("Base load", "Нормативная средняя нагрузка"),
            clause="9",
            unit="kPa",
            errata=(errata.BASE_LOAD, errata.EDGES),
        )
    },
    cells=[
        [[50, 60], [70, 90]],
        [[70, 90], [110, 130]],
        [[80, 100], [130, 150]],
    ],
    notes=(Text("Not for soil.", "Кроме наносов."),),
)
UNEVENNESS_TABLE = Table(
    "shaft-instruction/table-3",
    Text("Table 3", "Табл. 3"),
    Text("Unevenness of the load", "Неравномерность нагрузки"),
    axes=(
        Bands(DIP.name, DIP.title, (0, 10, 30, 90), "down"),
        Classes(
            "position",
            Text("Position", "Положение участка"),
            {
                "far": Text("over 20 m from a junction", "далее 20 м от сопряжения"),
                "near": Text("within 20 m of a junction", "не далее 20 м от сопряжения"),
            },
        ),
    ),
    gives={
        "unevenness": Quantity(
            "v", UNEVENNESS_RESULT.title, clause="15", errata=(errata.UNEVENNESS, errata.EDGES)
        )
    },
    cells=[[0.4, 0.8], [0.6, 0.8], [0.7, 0.9]],
)

DRILLED = Notice(
    "drilled_shaft_load",
    Text(
        "Table 2 has no column for a drilled shaft; that of sequential sinking is used.",
        "В табл. 2 нет столбца для бурения стволов; принят столбец последовательной проходки.",
    ),
    clause="9",
    errata=(errata.DRILLED,),
)
COMBINED_TUBBING = Notice(
    "combined_sinking_with_tubbing",
    Text(
        "Table 2 gives combined sinking for monolithic concrete only; its loads are applied to "
        "the tubbing.",
        "Табл. 2 даёт совмещённую проходку только для монолитного бетона; эти нагрузки "
        "приложены к тюбингам.",
    ),
    clause="9",
)
GROUTED_MONOLITH = Notice(
    "grouting_not_credited",
    Text(
        "The 25 % cut in unevenness is for grouting behind tubbing, and is not applied to a "
        "monolithic lining.",
        "Снижение неравномерности на 25 % относится к тампонажу за тюбингами и к монолитной "
        "крепи не применено.",
    ),
    clause="15",
    errata=(errata.GROUT,),
)
WATER_LOWERS_LOAD = Notice(
    "water_lowers_load",
    Text(
        "The grout sets the mean load, and the water lowers its unevenness. Drained, the peak "
        "load is {load} kPa.",
        "Среднюю нагрузку определяет раствор, а вода снижает её неравномерность. После осушения "
        "максимальная нагрузка составит {load} кПа.",
    ),
    clause="15",
    errata=(errata.GROUT,),
)
NO_GROUT_PRESSURE = Notice(
    "grout_pressure_not_given",
    Text(
        "The lining is grouted, but grout_pressure_kpa is absent: that load is not checked.",
        "Задан тампонаж, но нет grout_pressure_kpa: нагрузка от раствора не проверена.",
    ),
    clause="13",
)


@formula(
    "p",
    Text("Load for the diameter", "Нагрузка с поправкой на диаметр"),
    clause="10",
    number="2",
    unit="kPa",
)
def load_for_diameter(p_0: Column, r_0: Column) -> Column:
    return (1 + 0.1 * (r_0 - 3)) * p_0


@formula(
    "p",
    Text("Load near a junction", "Нагрузка в районе сопряжения"),
    clause="11",
    number="3",
    unit="kPa",
)
def load_near_junction(p: Column) -> Column:
    return 1.5 * p


@formula(
    "p", Text("Load with water", "Нагрузка с учётом напора"), clause="12", number="4", unit="kPa"
)
def load_with_water(p: Column, q: Column) -> Column:
    return p + q


@formula(
    "p",
    Text("Load with grouting", "Нагрузка при тампонаже"),
    clause="13",
    unit="kPa",
    errata=(errata.GROUT,),
)
def load_with_grout(p: Column, p_g: Column) -> Column:
    return maximum(p, p_g)


@formula(
    "p",
    Text("Load in wet clay or coal", "Нагрузка в обводнённых глинах или угле"),
    clause="14",
    unit="kPa",
    errata=(errata.DOUBLING,),
)
def load_in_wet_clay(p: Column) -> Column:
    return 2 * p


@formula("v", Text("Unevenness with water", "Неравномерность при напорных водах"), clause="15")
def unevenness_with_water(v: Column, p: Column, q: Column) -> Column:
    """Water presses evenly, so only the rock's share of the load varies."""
    return v * p / (p + q)


@formula("v", Text("Unevenness after grouting", "Неравномерность при тампонаже"), clause="15")
def unevenness_after_grouting(v: Column) -> Column:
    return 0.75 * v


@formula("p_max", MAX_LOAD_RESULT.title, clause="15", number="5", unit="kPa")
def peak_load(p: Column, v: Column) -> Column:
    return p * (1 + 3 * v)


def find_rock_load(sheet: Sheet, case: Case) -> Column:
    near = case.junction_distance_m <= JUNCTION_ZONE_M
    combined, tubbing = case.sinking.is_("combined"), case.lining.is_("tubbing")
    q, grout = case.water_pressure_kpa, case.grout_pressure_kpa
    wet, has_grout_pressure = q > 0, case.given("grout_pressure_kpa")

    p_0 = sheet.look_up(
        BASE_LOAD_TABLE, case.depth_m, combined, case.dip_deg, supplied=case.base_load_kpa
    )
    rock = sheet.step(load_for_diameter, p_0=p_0, r_0=case.diameter_m / 2)
    rock = sheet.step(load_near_junction, p=rock, where=near, otherwise=rock)
    p = sheet.step(load_with_water, p=rock, q=q, where=wet, otherwise=rock)
    p = sheet.step(load_with_grout, p=p, p_g=grout, where=has_grout_pressure, otherwise=p)
    p = sheet.step(load_in_wet_clay, p=p, where=case.wet_clay_or_coal, otherwise=p)

    v = sheet.look_up(UNEVENNESS_TABLE, case.dip_deg, near)
    v = sheet.step(unevenness_with_water, v=v, p=rock, q=q, where=wet, otherwise=v)
    v = sheet.step(unevenness_after_grouting, v=v, where=case.grouted & tubbing, otherwise=v)
    peak = sheet.step(peak_load, p=p, v=v)
    sheet.result(mean_load_kpa=p, unevenness=v, max_load_kpa=peak)

    from_table = ~case.given("base_load_kpa")
    sheet.warn(DRILLED, case.sinking.is_("drilled") & from_table)
    sheet.warn(COMBINED_TUBBING, combined & tubbing & from_table)
    if any_row(case.grouted | has_grout_pressure):
        sheet.warn(GROUTED_MONOLITH, case.grouted & ~tubbing)
        sheet.warn(NO_GROUT_PRESSURE, case.grouted & ~has_grout_pressure)
        dry = peak_load(p * maximum(rock, grout) / maximum(rock + q, grout), v * (rock + q) / rock)
        sheet.warn(WATER_LOWERS_LOAD, wet & (dry > peak), load=dry)
    return peak


LOAD_FIELDS = (
    DIAMETER,
    DEPTH,
    DIP,
    SINKING,
    LINING,
    JUNCTION_DISTANCE,
    WATER_PRESSURE,
    GROUTED,
    GROUT_PRESSURE,
    WET_CLAY_OR_COAL,
    BASE_LOAD,
)
LOAD_RESULTS = (MEAN_LOAD_RESULT, UNEVENNESS_RESULT, MAX_LOAD_RESULT)


@calculator(
    "shaft-instruction/load",
    Text("Load in unstable rock", "Нагрузка в нестойких породах"),
    Text(
        "Mean and peak load, corrected for diameter, junction, water, grouting, wet clay and coal.",
        "Средняя и максимальная нагрузка с поправками на диаметр, сопряжение, воду, тампонаж, "
        "обводнённые глины и уголь.",
    ),
    clauses="9–15",
    fields=LOAD_FIELDS,
    outputs=LOAD_RESULTS,
    example={"diameter_m": 8, "depth_m": 900, "dip_deg": 8, "sinking": "combined"},
)
def load(sheet: Sheet, case: Case) -> None:
    find_rock_load(sheet, case)
