"""The description of a whole shelter: the fields of all its calculators, under the same names."""

from rocknorms.calc import Field, Flag, Records, Text
from rocknorms.norms.fields import NAME
from rocknorms.norms.sp_93 import fields
from rocknorms.norms.sp_93.air.blast_path import PATH_FIELDS, SHOCK_FIELDS
from rocknorms.norms.sp_93.air.drag import DRAG_FIELDS
from rocknorms.norms.sp_93.rock.contour import CONTOUR_FIELDS
from rocknorms.norms.sp_93.rock.lining_forces import LINING_FIELDS
from rocknorms.norms.sp_93.rock.pillar import PILLAR_FIELDS
from rocknorms.norms.sp_93.rock.rockfall import ROCKFALL_FIELDS
from rocknorms.norms.sp_93.rock.roof import ROOF_FIELDS
from rocknorms.norms.sp_93.rock.soft_ground import SOFT_GROUND_FIELDS
from rocknorms.norms.sp_93.services.layout import LAYOUT_FIELDS
from rocknorms.norms.sp_93.services.supplies import SUPPLY_FIELDS
from rocknorms.norms.sp_93.services.ventilation import VENTILATION_FIELDS

# A default that can ease a check is still used, but cannot lead to a pass.
_MUST_BE_STATED = (
    "incline_deg",
    "depth_factor",
    "soil_thickness_m",
    "crosscut_width_m",
    "reinforcement_cm2_m",
    "vulnerable_occupants",
    "permafrost",
    "toxic_hazard",
    "ladder_occupants",
    "contaminated_entrants",
    "public",
    "ventilated_lock_volume_m3",
)
_STATE_IT = Text(
    "Where it applies, the shelter cannot pass without it.",
    "Если поле относится к случаю, без него положительный вывод невозможен.",
)

ENTRANCES = Records(
    "entrances",
    Text(
        "Every working that links the shelter to the surface",
        "Все выработки, связывающие убежище с поверхностью",
    ),
    (NAME, *PATH_FIELDS),
    min_items=1,
    max_items=12,
    optional=True,
    clause="5.13",
    note=Text("For a shelter; each as in blast-path.", "Для убежища; каждая — как в blast-path."),
)
LADDERS = Records(
    "ladders",
    Text(
        "Ladders and shaft furniture in emergency exits", "Лестницы и армировка аварийных выходов"
    ),
    (NAME, *DRAG_FIELDS),
    max_items=30,
    optional=True,
    clause="5.23",
    note=Text(
        "For a shelter; each as in drag. An empty list says that there are none.",
        "Для убежища; каждая — как в drag. Пустой список означает, что их нет.",
    ),
)
SUPPORT_INTACT = Flag(
    "support_intact",
    Text("An inspection found the support intact", "Обследование подтвердило сохранность крепи"),
    optional=True,
    clause="6.4",
    note=Text(
        "For a supported fallout shelter.", "Для закреплённого противорадиационного укрытия."
    ),
)
NO_OTHER_FEATURES = Flag(
    "no_other_features",
    Text("Features that are not described do not exist", "Неописанных элементов в проекте нет"),
    default=False,
    note=Text(
        "Such as a control room, a detached entrance or a sewage car. Until it is true, their "
        "rules are listed as unchecked.",
        "Например, пункта управления, отделённого входа, ассенизационных вагонеток. Пока не "
        "задано true, правила для них числятся непроверенными.",
    ),
)

_OWN = (fields.PURPOSE, fields.WORKING, fields.SUPPORT, fields.SPAN, fields.HEIGHT)
_BORROWED: dict[str, Field] = {}
for _field in (
    *CONTOUR_FIELDS,
    *ROCKFALL_FIELDS,
    *LINING_FIELDS,
    *ROOF_FIELDS,
    *PILLAR_FIELDS,
    *SOFT_GROUND_FIELDS,
    *SHOCK_FIELDS,
    *LAYOUT_FIELDS,
    *VENTILATION_FIELDS,
    *SUPPLY_FIELDS,
):
    if _field.name not in {own.name for own in _OWN}:
        _BORROWED.setdefault(_field.name, _field)

ASSUMED = tuple(_BORROWED[name] for name in _MUST_BE_STATED)


def _loosened(field: Field) -> Field:
    if field.name in _MUST_BE_STATED:
        return field.but(default=None, optional=True, note=_STATE_IT)
    return field.but(optional=True) if field.required else field


SHELTER_FIELDS = (
    *_OWN,
    SUPPORT_INTACT,
    *map(_loosened, _BORROWED.values()),
    ENTRANCES,
    LADDERS,
    NO_OTHER_FEATURES,
)
