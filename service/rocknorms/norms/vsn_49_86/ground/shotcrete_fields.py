"""The fields that describe shotcrete."""

from rocknorms.calc import Flag, Number, Text
from rocknorms.norms.fields import PROVIDED_THICKNESS
from rocknorms.norms.vsn_49_86.ground.bolt_fields import AGE

SPACING = Number(
    "spacing_m",
    Text("Spacing of the bolts or arches", "Шаг анкеров или арок"),
    0.1,
    10,
    symbol="a",
    clause="3.4",
)
ACCELERATOR = Flag(
    "accelerator",
    Text("Accelerator in the mix", "Ускоритель твердения"),
    default=False,
    clause="4.8",
)
REINFORCED = Flag(
    "reinforced", Text("Sprayed on steel mesh", "Армирован сеткой"), default=False, clause="2.10"
)
AGE_FACTOR = Number(
    "age_factor",
    Text("Factor of age, from tests", "Коэффициент возраста по опытным данным"),
    0.05,
    1,
    optional=True,
    symbol="γ_t",
    clause="4.8",
    note=Text(
        "Replaces Table 7, which covers 1 to 3 days.", "Заменяет табл. 7, данную для 1–3 сут."
    ),
)
TENSILE_STRENGTH = Number(
    "tensile_strength_mpa",
    Text(
        "Normative tensile strength of the shotcrete",
        "Нормативное сопротивление набрызгбетона растяжению",
    ),
    0.5,
    10,
    default=2.45,
    symbol="R_btn",
    clause="4.8",
    note=Text(
        "2.45 MPa is class Bt2.4 in the norm's examples.", "2,45 МПа — класс Bt2,4 в примерах норм."
    ),
)


def _measured(name: str, title: Text, clause: str) -> Number:
    return Number(name, title, 0.01, 10, optional=True, clause=clause)


EARLY_STRENGTH = _measured(
    "strength_1_day_mpa",
    Text("Tensile strength at 1 day", "Прочность на растяжение в возрасте 1 сут"),
    "2.9",
)
FINAL_STRENGTH = _measured(
    "strength_28_days_mpa",
    Text("Tensile strength at 28 days", "Прочность на растяжение в возрасте 28 сут"),
    "2.9",
)
ADHESION = _measured(
    "adhesion_mpa",
    Text("Adhesion to the ground at 28 days", "Сцепление с грунтом в возрасте 28 сут"),
    "2.13",
)
GROUND_TENSILE_STRENGTH = _measured(
    "ground_tensile_strength_mpa",
    Text("Tensile strength of the ground", "Прочность грунта на разрыв"),
    "2.13",
).but(
    note=Text(
        "For weak or heavily jointed ground: the least adhesion, in place of 0.4 MPa.",
        "Для малопрочных и сильнотрещиноватых грунтов: наименьшее сцепление вместо 0,4 МПа.",
    )
)
SHOTCRETE_FIELDS = (
    AGE.but(note=Text("Needed without age_factor.", "Нужно, если не задан age_factor.")),
    ACCELERATOR,
    REINFORCED,
    AGE_FACTOR,
    TENSILE_STRENGTH,
    PROVIDED_THICKNESS.but(
        title=Text("Thickness in the roof, in the design", "Принятая толщина покрытия свода"),
        symbol="h_r",
    ),
    PROVIDED_THICKNESS.but(
        name="provided_wall_thickness_m",
        title=Text("Thickness on the walls, in the design", "Принятая толщина покрытия стен"),
        symbol="h_w",
    ),
    EARLY_STRENGTH,
    FINAL_STRENGTH,
    ADHESION,
    GROUND_TENSILE_STRENGTH,
)
