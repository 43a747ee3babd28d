"""Every check that applies to one working, in the order of clause 6.4."""

import numpy as np

from rocknorms.calc import Case, Check, Flag, Notice, Output, Sheet, Text, calculator
from rocknorms.norms.fields import NAME
from rocknorms.norms.sp_93 import ties
from rocknorms.norms.sp_93.air.blast_path import SHOCK_FIELDS, blast_path, review_path
from rocknorms.norms.sp_93.air.drag import drag, review_drag
from rocknorms.norms.sp_93.example_shelter import EXAMPLE
from rocknorms.norms.sp_93.rock.contour import contour, review_contour
from rocknorms.norms.sp_93.rock.fields import ROOF_UNIT_WEIGHT
from rocknorms.norms.sp_93.rock.lining_forces import lining_forces, review_lining
from rocknorms.norms.sp_93.rock.pillar import pillar, review_pillar
from rocknorms.norms.sp_93.rock.rockfall import review_rockfall, rockfall
from rocknorms.norms.sp_93.rock.roof import review_roof, roof
from rocknorms.norms.sp_93.rock.soft_ground import review_soft_ground, soft_ground_load
from rocknorms.norms.sp_93.services.layout import layout, review_layout
from rocknorms.norms.sp_93.services.supplies import review_supplies, supplies
from rocknorms.norms.sp_93.services.ventilation import review_ventilation, ventilation
from rocknorms.norms.sp_93.shelter_fields import ASSUMED, ENTRANCES, LADDERS, SHELTER_FIELDS
from rocknorms.norms.sp_93.survey import SURVEY_GAPS, Survey, Topic

CONTOUR = Topic("contour", contour, review_contour)
ROOF = Topic("roof", roof, review_roof)
PILLAR = Topic("pillar", pillar, review_pillar)
ROCKFALL = Topic("rockfall", rockfall, review_rockfall)
LINING = Topic("lining_forces", lining_forces, review_lining)
SOFT_GROUND = Topic("soft_ground_load", soft_ground_load, review_soft_ground)
PATHS = Topic(ENTRANCES.name, blast_path, review_path)
FURNITURE = Topic(LADDERS.name, drag, review_drag)
SERVICES = (
    Topic("layout", layout, review_layout),
    Topic("ventilation", ventilation, review_ventilation),
    Topic("supplies", supplies, review_supplies),
)

SUPPORT_NEEDED = Check(
    "support_needed",
    Text(
        "Support in blasted or distinctly bedded rock (1: yes)",
        "Крепь при буровзрывной проходке или чёткой слоистости (1 — есть)",
    ),
    clause="5.22",
)
INSPECTION = Check(
    "support_intact",
    Text("The support is intact (1: yes)", "Сохранность крепи (1 — да)"),
    clause="6.4",
)
STABILITY = Check(
    "stability", Text("Stability of the working", "Устойчивость выработки"), clause="5.22"
)
ASSUMPTION = Check("assumption", Text("Assumed input", "Принятое допущение"), clause="4.1")
ONE_ENTRANCE = Notice(
    "one_entrance",
    Text(
        "A shelter in an extended working has, as a rule, two entrances; one is described.",
        "В протяжённой выработке предусматривают, как правило, два входа; описан один.",
    ),
    clause="5.13",
)
INCOMPLETE = Notice(
    "incomplete",
    Text(
        "Some checks could not be made, so the working cannot pass. See the list “unchecked”.",
        "Часть проверок не выполнена (см. «unchecked»), положительный вывод невозможен.",
    ),
    clause="6.4",
)
_ASSUMED = Text(
    "{field} is not given; the results take it as {value}.",
    "Не задано поле {field}; в расчёте принято {value}.",
)
_BARE_SOIL = Text(
    "The norm has no method for an unsupported working in soft ground.",
    "Для незакреплённой выработки в мягких грунтах метода расчёта нет.",
)
_CHAMBER_SUPPORT = Text(
    "The roof is not shown to stand alone, and the norm gives no load on a chamber's support.",
    "Устойчивость потолочины без крепи не доказана, а нагрузка на крепь камеры в нормах не дана.",
)
OUT_OF_SCOPE = (
    Text(
        "Site surveys, natural draught, flooding and gas (4.1, 4.5, 4.6, Appendix И)",
        "Обследование, естественная тяга, затопление и загазованность (4.1, 4.5, 4.6, прил. И)",
    ),
    Text(
        "Whether chambers may be used: only in building-stone, rock-salt and potash mines (4.4)",
        "Допустимость камер: только при добыче стройматериалов, каменной и калийной солей (4.4)",
    ),
    Text(
        "Static rock pressure on support and bulkheads, by SP 91.13330 (6.1, 6.5)",
        "Статическое горное давление на крепь и перемычки по СП 91.13330 (6.1, 6.5)",
    ),
    Text(
        "The strength behind each provided capacity (6.3, 6.6, 6.17)",
        "Расчёт заданных несущих способностей (6.3, 6.6, 6.17)",
    ),
    Text(
        "Stability of the emergency exits, which are workings of their own (5.22)",
        "Устойчивость аварийных выходов как отдельных выработок (5.22)",
    ),
    Text(
        "Auxiliary rooms, fittings and assembly radius, by SP 88.13330 and SP 165.1325800",
        "Вспомогательные помещения, оборудование и радиус сбора по СП 88.13330 и СП 165.1325800",
    ),
    Text(
        "Rules with no number in them: placing, power, signals, fire safety (sections 4, 5, 7)",
        "Нечисловые требования: размещение, электроснабжение, связь, пожарная безопасность "
        "(разделы 4, 5, 7)",
    ),
)

_NULL = Text(
    "Null where it does not apply or was not calculated.",
    "Null, если расчёт не нужен или не выполнен.",
)
_NAMED = Output("name", NAME.title, "text", nullable=True)


def _section(topic: Topic) -> Output:
    section = Output(topic.result, topic.calculator.title, "object", nullable=True, note=_NULL)
    if topic in (PATHS, FURNITURE):
        return section.but(kind="list", items=(_NAMED, *topic.outputs))
    return section.but(items=topic.outputs)


def _check_rock(survey: Survey, shelter: bool, supported: bool) -> None:
    case, review = survey.case, survey.review
    chamber = case.working.is_("chamber")[0]
    if shelter and not supported:
        needed = review.take("blasted") | review.take("bedding").is_("distinct")
        if needed[0] or not survey.lacks(SUPPORT_NEEDED, ("blasted", "bedding")):
            survey.sheet.check(SUPPORT_NEEDED, needed * 1.0, 0)
    # A supported fallout shelter is judged by inspection alone.
    if shelter or not supported:
        stands = survey.calculate(ROOF if chamber else CONTOUR, may_fail=supported)
        if supported and chamber and not stands:
            survey.skip(STABILITY, "support", _CHAMBER_SUPPORT)
        if supported and not chamber:
            loosened = review.take("blasted")[0] or not case.given("blasted")[0]
            if loosened or not stands:
                survey.calculate(ROCKFALL)
    if chamber:
        survey.calculate(PILLAR)
    if shelter and case.support.is_("bonded")[0]:
        survey.calculate(LINING)


def _check_stability(survey: Survey, shelter: bool) -> None:
    case = survey.case
    supported = not case.support.is_("none")[0]
    if not case.working.is_("soft-ground")[0]:
        _check_rock(survey, shelter, supported)
    elif not supported:
        survey.skip(STABILITY, "support", _BARE_SOIL)
    elif shelter:
        survey.calculate(SOFT_GROUND)
    if supported and not shelter:
        survey.review.fit(INSPECTION, survey.sheet.active, "support_intact")


def _check_air_shock(survey: Survey) -> None:
    case, review = survey.case, survey.review
    shock = {field.name: review.take(field.name) for field in SHOCK_FIELDS}
    entrances, ladders = review.take(ENTRANCES.name), review.take(LADDERS.name)
    if not survey.lacks(PATHS.check, (*shock, ENTRANCES.name)):
        paths = entrances.with_(**{name: x[entrances.owner] for name, x in shock.items()})
        survey.calculate_each(PATHS, entrances, paths, ENTRANCES.fields, Text("Entrance", "Вход"))
        ties.check_entrances(survey)
        survey.sheet.warn(ONE_ENTRANCE, case.working.is_("extended") & (len(entrances) == 1))
    if not survey.lacks(FURNITURE.check, [LADDERS.name]) and len(ladders):
        survey.calculate_each(
            FURNITURE, ladders, ladders, LADDERS.fields, Text("Ladder", "Лестница")
        )


def _with_assumptions(case: Case) -> Case:
    filled = {
        f.name: np.where(case.given(f.name), getattr(case, f.name), f.default) for f in ASSUMED
    }
    return case.with_(**filled)


@calculator(
    "sp-93/shelter",
    Text("A whole shelter", "Защитное сооружение целиком"),
    Text(
        "One description of a working in; every check that applies out. It lists what it could "
        "not check, and passes only when that list is empty.",
        "По одному описанию выработки — все применимые проверки. Перечисляет непроверенное; "
        "положительный вывод даётся, только если этот список пуст.",
    ),
    clauses="4–7, Е",
    fields=SHELTER_FIELDS,
    outputs=(
        *map(_section, (CONTOUR, ROOF, PILLAR, ROCKFALL, LINING, SOFT_GROUND, PATHS, FURNITURE)),
        *map(_section, SERVICES),
        SURVEY_GAPS,
        Output(
            "taken_as_absent",
            Text("Rules skipped by no_other_features", "Правила, пропущенные по no_other_features"),
            "texts",
        ),
        Output(
            "out_of_scope", Text("Left to the engineer", "Остаётся за проектировщиком"), "texts"
        ),
    ),
    example=EXAMPLE,
    row_by_row=True,
    max_rows=500,
)
def shelter(sheet: Sheet, case: Case) -> None:
    thawed = case.given("permafrost") & ~case.permafrost
    sheet.refuse(ties.FROZEN_ROCK, "permafrost", thawed & case.rock.is_("permafrost"))
    survey = Survey(sheet, _with_assumptions(case))
    is_shelter = bool(case.purpose.is_("shelter")[0])
    _check_stability(survey, is_shelter)
    ties.check_permafrost(survey)
    if is_shelter:
        _check_air_shock(survey)
    for topic in SERVICES:
        survey.calculate(topic)
    ties.check_power(survey, is_shelter)

    for field in ASSUMED:
        if survey.uses(field.name) and not case.given(field.name)[0]:
            value = "false" if isinstance(field, Flag) else field.default
            survey.skip(ASSUMPTION, field.name, _ASSUMED.fill(field=field.name, value=value))
    # A rockfall weighs as the overburden by (6.16), but a chamber's roof has a weight of its own.
    if case.working.is_("chamber")[0] and survey.uses(ROOF_UNIT_WEIGHT.name):
        survey.lacks(ASSUMPTION, [ROOF_UNIT_WEIGHT.name])
    absent = survey.settle_features(bool(survey.review.take("no_other_features")[0]))
    unchecked = survey.list_gaps()
    sheet.warn(INCOMPLETE, np.array([unchecked.size > 0]))
    survey.warn_unused(case, SHELTER_FIELDS)
    sheet.result(unchecked=unchecked, taken_as_absent=absent)
    sheet.result(out_of_scope=OUT_OF_SCOPE)
