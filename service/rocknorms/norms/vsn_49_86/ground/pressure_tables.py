"""Tables 2 and 3: the depth of the disturbed zone, and the load factors."""

from math import inf

from rocknorms.calc import Bands, Classes, Quantity, Table, Text
from rocknorms.norms.vsn_49_86.fields import F_SAMPLE, JOINTING, SELF_WEIGHT_FACTOR, SERVICE
from rocknorms.norms.vsn_49_86.ground import errata

LONG_SERVICE_MONTHS = 2

ZONE_TABLE = Table(
    "vsn-49-86/table-2",
    Text("Table 2", "Табл. 2"),
    Text(
        "Depth of the disturbed zone over the span", "Отношение глубины нарушенной зоны к пролёту"
    ),
    axes=(
        Bands(F_SAMPLE.name, F_SAMPLE.title, (4, 5, 10, inf), "up"),
        Classes(JOINTING.name, JOINTING.title, JOINTING.options),
    ),
    gives={
        "zone_factor": Quantity(
            "k_a",
            Text("Factor of the disturbed zone", "Коэффициент нарушенной зоны"),
            clause="3.3",
            errata=(errata.WHICH_STRENGTH,),
        )
    },
    cells=((0.20, 0.25, 0.30), (0.10, 0.20, 0.25), (0.05, 0.10, 0.15)),
    notes=(
        Text(
            "The printed rows are f = 4, 5 to 8, and 10 or more; a gap takes the weaker row.",
            "В нормах строки даны для f = 4, от 5 до 8, 10 и более; в промежутках принята строка "
            "более слабых пород.",
        ),
    ),
)


def _factor(symbol: str, en: str, ru: str) -> Quantity:
    title = Text(f"Load factor: {en}", f"Коэффициент надёжности по нагрузке: {ru}")
    return Quantity(symbol, title, clause="4.2")


LOAD_FACTOR_TABLE = Table(
    "vsn-49-86/table-3",
    Text("Table 3", "Табл. 3"),
    Text("Load factors", "Коэффициенты надёжности по нагрузкам"),
    axes=(Bands(SERVICE.name, SERVICE.title, (0, 1, LONG_SERVICE_MONTHS, inf), "down"),),
    gives={
        "arch": _factor("γ_f", "arching ground", "давление при сводообразовании"),
        "disturbed_zone": _factor("γ_f", "disturbed zone", "вес нарушенной зоны"),
        "horizontal": _factor("γ_fx", "horizontal pressure", "горизонтальное давление"),
        "self_weight": _factor("γ_fg", "self weight", "вес конструкции"),
    },
    cells=(
        (1.0, 1.0, 1.0, SELF_WEIGHT_FACTOR),
        (1.25, 1.05, 1.1, SELF_WEIGHT_FACTOR),
        (1.5, 1.1, 1.2, SELF_WEIGHT_FACTOR),
    ),
    notes=(
        Text(
            "Beyond 2 months the norm refers to SNiP 2.06.09-84. That row is taken from the "
            "norm's examples, except 1.1, which is inferred.",
            "При сроке более 2 мес. нормы отсылают к СНиП 2.06.09-84. Эта строка взята из "
            "примеров норм, кроме значения 1,1, принятого по аналогии.",
        ),
    ),
)
