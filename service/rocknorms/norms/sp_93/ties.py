"""What one part of a shelter's description demands of another."""

from rocknorms.calc import Check, Notice, Refusal, Text
from rocknorms.norms.sp_93.air.blast_path import BARRIER_LOAD
from rocknorms.norms.sp_93.services.lighting import FIRE_LIMITS, PLANT_LIGHT
from rocknorms.norms.sp_93.services.locks import LOCK_AREA
from rocknorms.norms.sp_93.survey import Survey

FIXED_LIGHTING = Check(
    "fixed_lighting",
    Text(
        "Fixed lighting, with a power source of its own (1: yes)",
        "Стационарное освещение при автономном источнике (1 — есть)",
    ),
    clause="7.31",
)
FROZEN_STRENGTH = Check(
    "permafrost_strength",
    Text("Strength of the rock in permafrost", "Сопротивление пород в вечной мерзлоте"),
    clause="6.13",
)
FROZEN_ROCK = Refusal(
    "inconsistent",
    Text(
        "{field} is false, but rock is permafrost.",
        "Поле {field} равно false, а в поле rock указана многолетнемёрзлая порода.",
    ),
)
FEW_PRESSURISED = Notice(
    "few_pressurised_locks",
    Text(
        "pressurised_locks is less than the number of workings whose draught blows into the "
        "shelter, {count}. The filtered air keeps up no overpressure in the rest.",
        "Поле pressurised_locks меньше числа выработок с поступающей в убежище струёй ({count}). "
        "Подпор в остальных тамбурах при расчёте фильтровентиляции не учтён.",
    ),
    clause="7.8",
)
_NOT_FROM_TABLE = Text(
    "{field} is not given, and in permafrost Table Д.1 does not replace a measured value.",
    "Не задано поле {field}, а в вечной мерзлоте табл. Д.1 не заменяет измерений.",
)
_NO_ENTRANTS = Text(
    "contaminated_entrants is 0, but an entrance lets people in from contaminated air.",
    "Поле contaminated_entrants равно 0, но вход служит для пропуска при заражённой атмосфере.",
)
_NOT_SEALED = Text(
    "A shelter's own closure is sealed, and takes K_д = 1.8; protective-bulkhead takes 1.3.",
    "Вход в убежище герметичен и рассчитывается при K_д = 1,8, а protective-bulkhead — при 1,3.",
)


def check_permafrost(survey: Survey) -> None:
    case, name = survey.case, "tensile_strength_mpa"
    if case.permafrost[0] and survey.uses(name) and not case.given(name)[0]:
        survey.skip(FROZEN_STRENGTH, name, _NOT_FROM_TABLE.fill(field=name))


def check_entrances(survey: Survey) -> None:
    case, entrances = survey.case, survey.case.entrances
    for item in entrances.element.is_("protective-bulkhead").nonzero()[0].tolist():
        survey.skip(BARRIER_LOAD, entrances.path("element", item), _NOT_SEALED)
    incoming = entrances.airflow.is_("incoming")
    double = incoming & entrances.approach & entrances.used_when_contaminated
    if double.any() and case.contaminated_entrants[0] == 0:
        survey.skip(LOCK_AREA.check, "contaminated_entrants", _NO_ENTRANTS)
    count = int(incoming.sum())
    survey.sheet.warn(FEW_PRESSURISED, case.pressurised_locks < count, count=count)


def check_power(survey: Survey, shelter: bool) -> None:
    """A generator has a fuel store, and plant of any kind has a room to light."""
    review = survey.review
    diesel = review.take("provided_diesel")
    powered = diesel | review.take("industrial_batteries") | review.take("battery_lighting")
    survey.sheet.check(FIXED_LIGHTING, 1.0, review.take("fixed_lighting") * 1.0, powered)
    if diesel[0]:
        survey.implied.update(limit.name for limit in FIRE_LIMITS)
    if shelter or powered[0]:
        survey.implied.add(PLANT_LIGHT.name)
