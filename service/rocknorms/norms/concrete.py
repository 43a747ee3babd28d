"""Heavy concrete by class (SP 63.13330), for every norm that needs a strength.

Read it with `sheet.look_up(CONCRETE_TABLE, case.concrete_class, gives=..., supplied=...)`.
"""

from rocknorms.calc import Choice, Classes, Quantity, Table, Text

_BY_CLASS = {
    "B3.5": (2.1, 0.26, 2.7, 0.39, 9500),
    "B5": (2.8, 0.37, 3.5, 0.55, 13000),
    "B7.5": (4.5, 0.48, 5.5, 0.7, 16000),
    "B10": (6.0, 0.56, 7.5, 0.85, 19000),
    "B12.5": (7.5, 0.66, 9.5, 1.0, 21500),
    "B15": (8.5, 0.75, 11.0, 1.1, 24000),
    "B20": (11.5, 0.9, 15.0, 1.35, 27500),
    "B25": (14.5, 1.05, 18.5, 1.55, 30000),
    "B30": (17.0, 1.15, 22.0, 1.75, 32500),
    "B35": (19.5, 1.3, 25.5, 1.95, 34500),
    "B40": (22.0, 1.4, 29.0, 2.1, 36000),
    "B45": (25.0, 1.5, 32.0, 2.25, 37000),
    "B50": (27.5, 1.6, 36.0, 2.45, 38000),
    "B55": (30.0, 1.7, 39.5, 2.6, 39000),
    "B60": (33.0, 1.8, 43.0, 2.75, 39500),
    "B70": (37.0, 1.9, 50.0, 3.0, 41000),
    "B80": (41.0, 2.1, 57.0, 3.3, 42000),
    "B90": (44.0, 2.15, 64.0, 3.6, 42500),
    "B100": (47.5, 2.2, 71.0, 3.8, 43000),
}

CONCRETE_CLASS = Choice(
    "concrete_class",
    Text("Class of concrete", "Класс бетона"),
    {name: Text(name, name.replace("B", "В").replace(".", ",")) for name in _BY_CLASS},
)


def _property(symbol: str, english: str, russian: str) -> Quantity:
    return Quantity(symbol, Text(english, russian), clause="SP 63.13330", unit="MPa")


CONCRETE_TABLE = Table(
    "sp-63/concrete",
    Text("SP 63.13330", "СП 63.13330"),
    Text("Strength and modulus of heavy concrete", "Сопротивления и модуль тяжёлого бетона"),
    axes=(Classes(CONCRETE_CLASS.name, CONCRETE_CLASS.title, CONCRETE_CLASS.options),),
    gives={
        "compressive_strength_mpa": _property(
            "R_b", "Design compressive strength", "Расчётное сопротивление бетона сжатию"
        ),
        "tensile_strength_mpa": _property(
            "R_bt", "Design tensile strength", "Расчётное сопротивление бетона растяжению"
        ),
        "normative_compressive_strength_mpa": _property(
            "R_bn", "Normative compressive strength", "Нормативное сопротивление бетона сжатию"
        ),
        "normative_tensile_strength_mpa": _property(
            "R_btn", "Normative tensile strength", "Нормативное сопротивление бетона растяжению"
        ),
        "modulus_mpa": _property(
            "E_b", "Initial modulus of concrete", "Начальный модуль упругости бетона"
        ),
    },
    cells=list(_BY_CLASS.values()),
    notes=(
        Text(
            "Taken from an unofficial copy of the standard. Older norms use slightly different "
            "values, so a strength can always be supplied.",
            "По неофициальной копии свода правил. В прежних нормах значения немного иные, поэтому "
            "сопротивление всегда можно задать.",
        ),
    ),
)
