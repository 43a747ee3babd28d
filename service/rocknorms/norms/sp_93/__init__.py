"""SP 93.13330.2016: civil-defence shelters in underground mine workings."""

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.sp_93.air import errata as air_errata
from rocknorms.norms.sp_93.air import inflow_tables
from rocknorms.norms.sp_93.air.blast_path import blast_path
from rocknorms.norms.sp_93.air.drag import DRAG_TABLE, drag
from rocknorms.norms.sp_93.air.run import DECAY_TABLE

NORM = Norm(
    "sp-93",
    Text("SP 93.13330.2016", "СП 93.13330.2016"),
    Text(
        "Civil-defence shelters in underground mine workings. This is the 2017 print, without "
        "Amendment 1. What the norm takes from SP 88.13330 and SP 91.13330 is input. It has no "
        "worked examples, so its readings rest on mechanics and on its own parallel formulas.",
        "Защитные сооружения гражданской обороны в подземных горных выработках. Издание 2017 года, "
        "без Изменения № 1. Величины, принимаемые по СП 88.13330 и СП 91.13330, задаёт "
        "пользователь. Примеров расчёта в своде правил нет, поэтому прочтение формул опирается на "
        "механику и на сопоставление формул между собой.",
    ),
    calculators=(blast_path, drag),
    tables=(DECAY_TABLE, *inflow_tables.ALL, DRAG_TABLE),
    errata=air_errata.ALL,
    coverage=(
        Coverage("6.7–6.10", "Shock along an entry path", (blast_path,)),
        Coverage("6.11", "Force on shaft furniture", (drag,)),
    ),
)
