"""What one bolt carries: from tests, or from Table 6 (clause 4.5)."""

from dataclasses import replace
from math import inf

import numpy as np

from rocknorms.calc import (
    Bands,
    Case,
    Classes,
    Column,
    Curve,
    Mask,
    Notice,
    Quantity,
    Sheet,
    Table,
    Text,
    formula,
)
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.vsn_49_86.fields import F_MASS, JOINTING
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground.bolt_fields import (
    AGE,
    BOLT_TYPE,
    BONDED_TYPES,
    MECHANICAL_TYPES,
)
from rocknorms.norms.vsn_49_86.notices import warn_unused

CAPACITY = Quantity(
    "N_a",
    Text("Design capacity of a bolt", "Расчётная несущая способность анкера"),
    clause="4.5",
    unit="kN",
)
_TABLE_6 = Text("Table 6", "Табл. 6")
_GIVES = {"bolt_capacity_kn": replace(CAPACITY, errata=(errata.RANGES,))}
_END_OF_RANGE = Classes(
    JOINTING.name,
    Text("End of the printed range", "Граница диапазона"),
    {"lower": Text("lower", "нижняя"), "upper": Text("upper", "верхняя")},
)
_BY_JOINTING = Text(
    "The upper end is for slightly jointed rock, the lower for heavily jointed.",
    "Верхняя граница — для слаботрещиноватых пород, нижняя — для сильнотрещиноватых.",
)


def _types(names: tuple[str, ...]) -> Classes:
    return Classes(BOLT_TYPE.name, BOLT_TYPE.title, {n: BOLT_TYPE.options[n] for n in names})


BONDED_TABLE = Table(
    "vsn-49-86/table-6-bonded",
    _TABLE_6,
    Text("Capacity of bonded bolts", "Несущая способность омоноличиваемых анкеров"),
    axes=(
        _types(BONDED_TYPES),
        Curve(AGE.name, AGE.title, (1, 2, 3, 7), and_more=True),
        _END_OF_RANGE,
    ),
    gives=_GIVES,
    cells=(
        ((30, 50), (50, 70), (70, 90), (90, 110)),
        ((50, 70), (70, 80), (80, 100), (100, 120)),
        ((80, 100), (100, 120), (120, 140), (140, 160)),
    ),
    notes=(
        _BY_JOINTING,
        Text(
            "Divide by 1.5 in wet rock and in rock of low adhesion.",
            "В обводнённом массиве и в породах с низкой адгезией значения снижают в 1,5 раза.",
        ),
    ),
)
MECHANICAL_TABLE = Table(
    "vsn-49-86/table-6-mechanical",
    _TABLE_6,
    Text("Capacity of mechanical bolts", "Несущая способность металлических анкеров"),
    axes=(
        _types(MECHANICAL_TYPES),
        Bands(F_MASS.name, F_MASS.title, (3, 6, 10, inf), ("up", "down")),
        _END_OF_RANGE,
    ),
    gives=_GIVES,
    cells=(((30, 40), (50, 70), (30, 40)), ((40, 60), (70, 90), (70, 90))),
    notes=(
        _BY_JOINTING,
        Text(
            "The printed columns are f = 3 to 5, 6 to 10, and 11 or more; a gap takes the lower "
            "capacity.",
            "В нормах столбцы даны для f = 3–5, 6–10, 11 и выше; в промежутках принята меньшая "
            "несущая способность.",
        ),
    ),
)

TABLE_6_GAP = Notice(
    "table_6_gap",
    Text(
        "Table 6 has no column for f = {f}; the lower of the neighbouring capacities is used.",
        "В табл. 6 нет столбца для f = {f}; принято меньшее из соседних значений.",
    ),
    clause="4.5",
    errata=(errata.GAPS,),
)
LOWER_END = Notice(
    "table_6_lower_end",
    Text(
        "Table 6 gives capacities for slightly and for heavily jointed rock only; the lower is "
        "used. Pull tests (bolt_capacity_kn) may allow more.",
        "В табл. 6 значения даны только для слабо- и сильнотрещиноватых пород; принято меньшее. "
        "Испытания анкеров (bolt_capacity_kn) могут дать больше.",
    ),
    clause="4.5",
    errata=(errata.RANGES,),
)
_FOR_TABLE_6 = Text(
    "for a bonded bolt without bolt_capacity_kn, to enter Table 6",
    "для омоноличиваемого анкера без bolt_capacity_kn: оно нужно для табл. 6",
)
_BONDED_ONLY = Text(
    "unless a bonded bolt's capacity is read from Table 6",
    "вне определения несущей способности омоноличиваемого анкера по табл. 6",
)


@formula(
    "N_a",
    Text(
        "Capacity in wet rock or at low adhesion (Table 6, note 1)",
        "Несущая способность при обводнении или низкой адгезии (табл. 6, прим. 1)",
    ),
    clause="4.5",
    unit="kN",
)
def wet_capacity(N_a: Column) -> Column:
    return N_a / 1.5


def find_capacity(sheet: Sheet, case: Case) -> tuple[Column, Mask]:
    """The capacity, and the rows that have one."""
    tested, kind, f = case.given("bolt_capacity_kn"), case.bolt_type, case.f_mass
    bonded, mechanical = ~tested & kind.is_(*BONDED_TYPES), ~tested & kind.is_(*MECHANICAL_TYPES)
    upper, wet = case.jointing.is_("slight"), case.wet_or_low_adhesion

    capacity = sheet.state(CAPACITY, case.bolt_capacity_kn, SUPPLIED, tested)
    with sheet.only(bonded):
        if not sheet.idle:
            sheet.require(case, AGE.name, _FOR_TABLE_6)
            read = sheet.look_up(BONDED_TABLE, kind, case.age_days, upper)
            read = sheet.step(wet_capacity, N_a=read, where=wet, otherwise=read)
            capacity = np.where(bonded, read, capacity)
    with sheet.only(mechanical):
        if not sheet.idle:
            read = sheet.look_up(MECHANICAL_TABLE, kind, f, upper)
            sheet.warn(TABLE_6_GAP, ((f > 5) & (f < 6)) | ((f > 10) & (f < 11)), f=f)
            capacity = np.where(mechanical, read, capacity)
    sheet.warn(LOWER_END, (bonded | mechanical) & ~case.jointing.is_("slight", "heavy"))
    warn_unused(sheet, case, AGE.name, _BONDED_ONLY, ~bonded)
    warn_unused(sheet, case, "wet_or_low_adhesion", _BONDED_ONLY, wet & ~bonded)
    return capacity, tested | bonded | mechanical
