"""The design load from gauges on a lining (the instruction's notation, and clause 15)."""

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Notice,
    Numbers,
    Output,
    Refusal,
    Sheet,
    Terms,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import largest, sqrt, total
from rocknorms.norms.shaft_instruction.fields import (
    MAX_LOAD_RESULT,
    MEAN_LOAD_RESULT,
    UNEVENNESS_RESULT,
)
from rocknorms.norms.shaft_instruction.load import peak_load

READINGS = Numbers(
    "readings_kpa",
    Text("Measured loads", "Измеренные нагрузки"),
    0,
    20_000,
    min_items=2,
    max_items=10_000,
    symbol="p_i",
)
ALL_ZERO = Refusal(
    "out_of_scope",
    Text(
        "{field}: every reading is zero, so the unevenness has no value.",
        "{field}: все измерения равны нулю, неравномерность не определена.",
    ),
    "15",
)
READING_ABOVE_PEAK = Notice(
    "reading_above_peak",
    Text(
        "A gauge read {reading} kPa, more than the design peak load.",
        "Измеренная нагрузка {reading} кПа больше расчётной максимальной.",
    ),
    clause="15",
)


@formula("p", MEAN_LOAD_RESULT.title, clause="15", unit="kPa")
def mean_of_readings(p_i: Terms, n: Column) -> Column:
    return total(p_i) / n


@formula("v", UNEVENNESS_RESULT.title, clause="15")
def unevenness_of_readings(p_i: Terms, p: Column, n: Column) -> Column:
    """The sample's coefficient of variation."""
    return sqrt(total((p_i - p) ** 2) / (n - 1)) / p


@calculator(
    "shaft-instruction/measured-loads",
    Text("Load from measurements", "Нагрузка по результатам измерений"),
    Text(
        "Mean load, unevenness and design peak from gauge readings around a lining.",
        "Средняя нагрузка, неравномерность и расчётный максимум по показаниям датчиков на крепи.",
    ),
    clauses="15",
    fields=(READINGS,),
    outputs=(
        Output("count", Text("Number of readings", "Число измерений"), "integer", symbol="n"),
        MEAN_LOAD_RESULT.but(clause="15"),
        UNEVENNESS_RESULT,
        MAX_LOAD_RESULT,
    ),
    example={"readings_kpa": [62, 118, 95, 41, 150, 87, 73, 134]},
    max_rows=10_000,
)
def measured_loads(sheet: Sheet, case: Case) -> None:
    readings = case.readings_kpa
    n = np.bincount(readings.owner, minlength=sheet.size).astype(float)
    p = sheet.step(mean_of_readings, p_i=readings, n=n)
    sheet.refuse(ALL_ZERO, READINGS.name, p == 0)
    v = sheet.step(unevenness_of_readings, p_i=readings, p=p, n=n)
    peak = sheet.step(peak_load, p=p, v=v)
    sheet.result(count=n, mean_load_kpa=p, unevenness=v, max_load_kpa=peak)
    highest = largest(readings)
    sheet.warn(READING_ABOVE_PEAK, highest > peak * (1 + 1e-12), reading=highest)
