"""VSN 49-86: the design of temporary support for hydraulic tunnels."""

import re

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.vsn_49_86 import ground, linings, steel
from rocknorms.norms.vsn_49_86.ground.bolts import bolts
from rocknorms.norms.vsn_49_86.ground.pressure import rock_pressure
from rocknorms.norms.vsn_49_86.ground.shotcrete import shotcrete
from rocknorms.norms.vsn_49_86.ground.support_type import support_type
from rocknorms.norms.vsn_49_86.section.design import section as design_section

_NO_CALCULATION = "No calculation."
_PASSPORT = "`POST /v1/passport` and `rocknorms passport` draw up the passport of a chosen type."
_GENERAL = (
    Coverage("1.1–1.3", "Scope", remark="Special methods and forepoling lie outside the norm."),
    Coverage("1.4, 1.7", "Lag behind the face, stand-up time", remark="Set on site."),
    Coverage(
        "1.5",
        "Site data; comparison of types",
        (design_section,),
        "It gives the quantities to compare; costs and labour are the designer's.",
    ),
    Coverage("1.6", "Age of concrete and mortar", (bolts, shotcrete)),
    Coverage("1.8, 1.13", "Permanent lining, materials", remark=_NO_CALCULATION),
    Coverage("1.9", "Unsupported workings", (support_type, design_section)),
    Coverage("1.11", "Stages of design, passports", (design_section,), _PASSPORT),
    Coverage("1.12", "Length of service", (rock_pressure, design_section)),
    Coverage(
        "1.14",
        "Earthquakes",
        remark="Not calculated. The norm limits service to a month, or refers to SNiP II-7-81.",
    ),
    Coverage("2.1, 2.2", "Kinds of support", (support_type, design_section)),
    Coverage("2.36", "Timber support", remark="The norm gives no method."),
    Coverage("3.1", "Loads: rock pressure and self weight", (rock_pressure, design_section)),
    Coverage("3.7", "Heave and swelling", remark="The norm leaves them to analogues and tests."),
    Coverage("4.1", "Limit states", (design_section,), "Every check is of the first group."),
    Coverage("4.15", "None", remark="The surviving copy has no clause of this number."),
    Coverage("4.21", "Yielding support", remark="The norm refers it to special instructions."),
    Coverage("5.1, 5.2, 5.9", "Who controls, and the logs", remark=_NO_CALCULATION),
    Coverage("Appendix 7", "Passports of support", (design_section,), _PASSPORT),
    Coverage("Appendix 8", "Formulas in tonnes-force", remark="The same formulas, with g = 10."),
)


def _in_document_order(entry: Coverage) -> tuple[bool, list[int]]:
    numbers = re.findall(r"\d+", re.split("[;,–]", entry.place)[0])
    return entry.place.startswith("Appendix"), [int(number) for number in numbers]


NORM = Norm(
    "vsn-49-86",
    Text("VSN 49-86", "ВСН 49-86"),
    Text(
        "“Design of temporary support for hydraulic tunnels”, a departmental norm of the USSR "
        "Ministry of Energy (1986). It covers bolts, shotcrete, steel and concrete that serve "
        "until the permanent lining, and not special methods such as freezing or forepoling. "
        "Earthquakes, heave and water pressure are not calculated. The copy used is a scan "
        "without figures, and the tables that it cites from other standards come from unofficial "
        "copies. It refers to standards of the 1970s and 1980s: confirm that it and they are "
        "accepted for your project.",
        "«Проектирование временной крепи гидротехнических туннелей», ведомственные нормы Минэнерго "
        "СССР (1986). Распространяются на анкерную, набрызгбетонную, металлическую и бетонную "
        "крепь, работающую до возведения обделки, но не на специальные способы — замораживание, "
        "опережающую крепь и т. п. Сейсмика, пучение и напор воды не рассчитываются. Использован "
        "скан без рисунков; таблицы других норм взяты из неофициальных копий. ВСН ссылаются на "
        "нормы 1970–1980-х годов: убедитесь, что и те и другие допущены для вашего проекта.",
    ),
    calculators=(design_section, *ground.CALCULATORS, *linings.CALCULATORS, *steel.CALCULATORS),
    tables=(*ground.TABLES, *linings.TABLES, *steel.TABLES),
    errata=(*ground.ERRATA, *linings.ERRATA, *steel.ERRATA),
    coverage=tuple(
        sorted(
            (*_GENERAL, *ground.COVERAGE, *linings.COVERAGE, *steel.COVERAGE),
            key=_in_document_order,
        )
    ),
)
