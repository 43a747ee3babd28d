"""The method of SP 91.13330.2012 for the linings of vertical shafts."""

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.sp_91 import errata, tables
from rocknorms.norms.sp_91.collar import collar_load
from rocknorms.norms.sp_91.load import load
from rocknorms.norms.sp_91.rock_strength import rock_strength
from rocknorms.norms.sp_91.section import section
from rocknorms.norms.sp_91.shaft import shaft
from rocknorms.norms.sp_91.stability import stability
from rocknorms.norms.sp_91.water import water_pressure

_LINING = (section, shaft)
_LOAD = (load, *_LINING)

NORM = Norm(
    "sp-91",
    Text("SP 91.13330.2012, vertical shafts", "СП 91.13330.2012, вертикальные стволы"),
    Text(
        "The norm in force in Russia for underground mine workings; only its method for vertical "
        "shafts is offered. The formulas come from an unofficial copy, with no worked example and "
        "no later amendment: hold them against the official text before signing.",
        "Действующий в России свод правил по подземным горным выработкам; реализован только расчёт "
        "вертикальных стволов. Формулы взяты из неофициальной копии, без примеров расчёта и без "
        "позднейших изменений: перед подписанием сверьте их с официальным текстом.",
    ),
    calculators=(rock_strength, stability, load, water_pressure, collar_load, section, shaft),
    tables=tables.ALL,
    errata=errata.ALL,
    coverage=(
        Coverage("(7.1)", "Strength of the rock mass", (rock_strength, stability, *_LOAD)),
        Coverage("Tables 7.4, 7.5", "Least thickness; category I", _LINING),
        Coverage("7.2.1.9", "No more than 0.5 m of concrete", _LINING),
        Coverage("(А.1)–(А.5)", "Load on the collar, with buildings", (collar_load, shaft)),
        Coverage("(Б.1), (Б.2)", "Stability index and category", (stability, *_LOAD)),
        Coverage("(Б.3)–(Б.5)", "Rock load to category III", _LOAD),
        Coverage("(Б.6), (Б.7)", "Junction zone", _LOAD),
        Coverage("(Б.8)", "Old workings", _LOAD),
        Coverage(
            "(Б.9), (Б.10)", "Water pressure, with and without grout", (water_pressure, *_LOAD)
        ),
        Coverage("(Б.11)", "Unevenness with water", _LOAD),
        Coverage("(В.1)", "Design depth", (stability, *_LOAD), "Its factor is an input."),
        Coverage("(Г.1)", "Thickness", _LINING),
        Coverage("Category IV", "Very unstable rock", remark="Outside the norm's method."),
        Coverage(
            "All other clauses",
            "Horizontal and inclined workings, chambers, layout",
            remark="Not offered.",
        ),
    ),
)
