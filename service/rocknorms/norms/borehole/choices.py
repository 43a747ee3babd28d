"""What the designer chooses for a shaft's lining."""

from rocknorms.calc import Choice, Flag, Number, Text
from rocknorms.norms.interaction_fields import RING_STRENGTH

LINING = Choice(
    "lining",
    Text("Kind of lining", "Вид крепи"),
    {
        "monolithic": Text("monolithic", "монолитная"),
        "tubbing": Text("tubbing", "тюбинговая"),
        "shotcrete": Text("shotcrete", "набрызгбетонная"),
    },
    default="monolithic",
)
MATERIAL_STRENGTH = RING_STRENGTH.but(
    optional=False,
    default=7,
    note=Text(
        "In compression; 7 MPa is concrete M150, and 11.5 MPa class B20.",
        "На сжатие; 7 МПа соответствует бетону М150, 11,5 МПа — классу В20.",
    ),
)
GROUTED = Flag(
    "grouted",
    Text("Grouted under pressure", "Тампонаж под давлением"),
    default=False,
    note=Text("Evens out the load on tubbing.", "Снижает неравномерность нагрузки на тюбинги."),
)
GROUT_PRESSURE = Number(
    "grout_pressure_kpa",
    Text("Highest grout pressure", "Наибольшее давление тампонажа"),
    0,
    20_000,
    optional=True,
    symbol="p_g",
)
WATERTIGHT = Flag(
    "watertight", Text("The lining is watertight", "Крепь водонепроницаема"), optional=True
)
LINING_PERMEABILITY = Number(
    "lining_permeability_m_day",
    Text("Permeability of the lining", "Коэффициент фильтрации крепи"),
    1e-9,
    10,
    optional=True,
    symbol="k_кр",
    note=Text("Absent, 0.00158 for concrete.", "Если не задан, для бетона 0,00158."),
)
