"""SP 93.13330.2016: civil-defence shelters in underground mine workings."""

from rocknorms.calc import Norm, Text
from rocknorms.norms.sp_93.air import errata as air_errata
from rocknorms.norms.sp_93.air import inflow_tables
from rocknorms.norms.sp_93.air.drag import DRAG_TABLE
from rocknorms.norms.sp_93.air.run import DECAY_TABLE
from rocknorms.norms.sp_93.coverage import CALCULATORS, COVERAGE
from rocknorms.norms.sp_93.rock import errata as rock_errata
from rocknorms.norms.sp_93.rock.chambers import BEARING_TABLE
from rocknorms.norms.sp_93.rock.ground import IMPEDANCE_TABLES
from rocknorms.norms.sp_93.rock.lining_stiffness import NONLINEARITY_TABLE, REACTION_TABLE
from rocknorms.norms.sp_93.rock.pillar_wave import SIDE_WAVE_TABLE, VERTICAL_WAVE_TABLE
from rocknorms.norms.sp_93.rock.shapes import SHAPE_TABLES
from rocknorms.norms.sp_93.rock.soft_ground import REFLECTION_TABLE
from rocknorms.norms.sp_93.rock.strength import STRENGTH_TABLE
from rocknorms.norms.sp_93.services import errata as services_errata
from rocknorms.norms.sp_93.services.access import FLOW_TABLE
from rocknorms.norms.sp_93.services.lighting import LIGHTING_TABLE
from rocknorms.norms.sp_93.services.room import SURFACE_TABLE
from rocknorms.norms.sp_93.services.ventilation import AIR_TABLE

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
    calculators=CALCULATORS,
    tables=(
        FLOW_TABLE,
        SURFACE_TABLE,
        DECAY_TABLE,
        *IMPEDANCE_TABLES.values(),
        VERTICAL_WAVE_TABLE,
        SIDE_WAVE_TABLE,
        AIR_TABLE,
        LIGHTING_TABLE,
        *inflow_tables.ALL,
        *SHAPE_TABLES.values(),
        STRENGTH_TABLE,
        REACTION_TABLE,
        NONLINEARITY_TABLE,
        REFLECTION_TABLE,
        BEARING_TABLE,
        DRAG_TABLE,
    ),
    errata=(*air_errata.ALL, *rock_errata.ALL, *services_errata.ALL),
    coverage=COVERAGE,
)
