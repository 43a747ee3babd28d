"""One section: its loads, the types of Table 1, and the verdict on them."""

from collections.abc import Callable, Mapping
from functools import partial

import numpy as np

from rocknorms.calc import Case, Check, Notice, Refusal, Sheet, Text, calculator
from rocknorms.norms.vsn_49_86.ground.outline import Outline, find_outline, is_circle
from rocknorms.norms.vsn_49_86.ground.pressure import RockPressure, find_rock_pressure
from rocknorms.norms.vsn_49_86.ground.support_type import find_types
from rocknorms.norms.vsn_49_86.notices import warn_unused
from rocknorms.norms.vsn_49_86.section import framed, geometry
from rocknorms.norms.vsn_49_86.section.attempt import Caller
from rocknorms.norms.vsn_49_86.section.bolted import Bolted
from rocknorms.norms.vsn_49_86.section.groups import (
    GROUPS,
    OPTION_TYPES,
    OWN_FIELDS,
    SUPPORT_TYPE,
    as_request,
)
from rocknorms.norms.vsn_49_86.section.option import Option
from rocknorms.norms.vsn_49_86.section.results import DRAWN_RESULTS, RESULTS, set_records

_SOIL_TO_F = 1.5  # the clays and gravels of Appendix 1, Table 1
_FIELDS = (*OWN_FIELDS, *GROUPS.values())
_LOADS = ("vertical_kpa", "design_vertical_kpa", "design_horizontal_kpa")

_UNSUPPORTED = Text(
    "Nothing is calculated. Against weathering, 0.03 m of shotcrete will do (clauses 1.9, 2.11).",
    "Расчёт не требуется. Для защиты от выветривания достаточно 0,03 м набрызгбетона "
    "(пп. 1.9, 2.11).",
)
_SPOT_BOLTS = Text(
    "Single bolts are placed where blocks are seen; the norm calculates none.",
    "Отдельные анкеры ставят по месту; расчёта для них в нормах нет.",
)
_YIELDING = Text(
    "The norm refers yielding support to special instructions (clause 4.21).",
    "Податливая крепь рассчитывается по специальным инструкциям (п. 4.21).",
)
_THE_FACE = Text(
    "In category V the face needs support too, and the driving special methods, which the norm "
    "does not calculate (clause 1.3).",
    "В V категории нужны также крепление лба забоя и специальные способы проходки, расчёта "
    "которых в нормах нет (п. 1.3).",
)
_NOT_CALLED = Text("by any type designed here", "ни в одном из рассчитанных вариантов")

SOME_TYPE_PASSES = Check(
    "some_type_passes",
    Text("Types of support that pass", "Число проходящих вариантов"),
    clause="2.29",
)
NOT_IN_TABLE_1 = Refusal(
    "out_of_scope",
    Text(
        "{field} is {chosen}, but for this ground Table 1 allows: {allowed}. Its own calculator "
        "will still design it.",
        "В поле {field} задано {chosen}, а табл. 1 допускает для этих пород: {allowed}. Этот тип "
        "можно рассчитать отдельным расчётом.",
    ),
    "2.29",
)
NEEDS_TRIALS = Notice(
    "type_needs_trials",
    Text(
        "In this ground Table 1 allows {type} only if trials justify it.",
        "В этих породах табл. 1 допускает тип «{type}» только при экспериментальном обосновании.",
    ),
    clause="2.29",
)
MAY_NEED_CLOSING = Notice(
    "frames_may_need_closing",
    Text(
        "The steel here is open at the floor, under a side pressure of {side} kPa. In soil or "
        "heavily jointed rock it must be closed if that is significant, or if the floor presses.",
        "Стальная крепь принята незамкнутой при боковом давлении {side} кПа. В нескальных и "
        "сильнотрещиноватых породах при значительном боковом давлении или давлении со стороны "
        "подошвы она должна быть замкнутой.",
    ),
    clause="2.18",
)
NOT_CHECKED = Notice(
    "type_not_checked",
    Text("Not fully checked: {type}. {reason}", "Проверен не полностью тип «{type}». {reason}"),
    clause="2.29",
)


def _allowed_types(sheet: Sheet, case: Case) -> dict[str, bool]:
    """The types to design, and whether each needs trials."""
    f = np.where(case.given("f_sample"), case.f_sample, case.f_mass)
    _, types, trials = find_types(sheet, case.with_(f_sample=f))
    sheet.gate()
    allowed = {}
    for name, needs_trials in zip(map(str, types.tolist()), trials.tolist(), strict=True):
        allowed[name] = needs_trials
        if name == "steel-arches":
            allowed["steel-frames"] = needs_trials
    (chosen,) = case.support_type.tolist()
    if chosen is None:
        return allowed
    barred = np.array([chosen not in allowed])
    listed = ", ".join(allowed) or "—"
    sheet.refuse(NOT_IN_TABLE_1, SUPPORT_TYPE.name, barred, chosen=chosen, allowed=listed)
    sheet.gate()
    return {chosen: allowed[chosen]}


def _designers(
    caller: Caller, outline: Outline, pressure: RockPressure
) -> dict[str, Callable[[], Option]]:
    bolted = Bolted(caller, outline, pressure)
    return {
        "none": partial(Option, caveats=[_UNSUPPORTED]),
        "spot-bolts": partial(Option, caveats=[_SPOT_BOLTS]),
        "yielding": partial(Option, caveats=[_YIELDING]),
        "bolts": lambda: bolted.alone,
        "bolts-shotcrete": bolted.with_shotcrete,
        "lattice-girders": partial(framed.arches, caller, outline, "lattice_arch"),
        "steel-arches": partial(framed.arches, caller, outline, "steel_arch"),
        "steel-frames": partial(framed.frames, caller, outline),
        "precast": partial(framed.concrete, caller, outline, "precast"),
        "monolithic": partial(framed.concrete, caller, outline, "monolithic"),
    }


def _conclude(sheet: Sheet, case: Case, caller: Caller, options: Mapping[str, Option]) -> None:
    """The verdict: what the caller chose or sized must pass; otherwise any one type will do."""
    chosen = bool(case.given(SUPPORT_TYPE.name)[0])
    sized = {g for g in GROUPS if any(name.startswith("provided_") for name in caller.given(g))}
    called = {attempt.group for option in options.values() for attempt in option.attempts}
    for group in GROUPS:
        warn_unused(sheet, case, group, _NOT_CALLED, np.array([group not in called]))
    if sized - called and not chosen:
        sheet.withhold_pass()

    for name, option in options.items():
        if chosen or any(attempt.group in sized for attempt in option.attempts):
            _bind(sheet, name, option)
        for fault in option.faults if chosen else ():
            sheet.refuse(
                Refusal(fault.code, fault.message, fault.clause), fault.field, sheet.active
            )

    statuses = [option.status for option in options.values()]
    if not chosen and ("pass" in statuses or set(statuses) == {"fail"}):
        sheet.check(SOME_TYPE_PASSES, 1, statuses.count("pass"))


def _bind(sheet: Sheet, name: str, option: Option) -> None:
    """Make an option's checks the section's own."""
    for part in option.parts:
        part.binding = True
    if option.status not in ("pass", "fail"):
        sheet.withhold_pass()
        for reason in option.reasons:
            sheet.warn(NOT_CHECKED, type=OPTION_TYPES[name], reason=reason)


def _warn_of_open_steel(
    sheet: Sheet, case: Case, options: Mapping[str, Option], pressure: RockPressure
) -> None:
    steel = [option.values for option in options.values() if "frames_per_m" in option.values]
    if not all(values["closed"] for values in steel):
        loose = (case.f_mass <= _SOIL_TO_F) | case.jointing.is_("heavy")
        side = pressure.design_horizontal
        sheet.warn(MAY_NEED_CLOSING, loose & pressure.arching, side=side.round(1))


@calculator(
    "vsn-49-86/section",
    Text("Support of one section", "Временная крепь участка туннеля"),
    Text(
        "From the ground and the cross-section to every type of support that Table 1 allows, each "
        "sized and checked, with quantities per metre. A type that needs more input says which.",
        "По породам и сечению — все типы крепи, допускаемые табл. 1: подбор, проверки и объёмы "
        "на 1 м. Если для варианта не хватает данных, указано, каких.",
    ),
    clauses="2.29, 3.3–3.6, 4.5–4.23, App. 7",
    fields=_FIELDS,
    outputs=RESULTS,
    example={
        "span_m": 6,
        "height_m": 5.5,
        "section_form": "II",
        "density_t_m3": 2.5,
        "f_mass": 5,
        "f_sample": 7,
        "jointing": "medium",
        "stability_category": "III",
        "service_months": 2,
        "bolts": {"bolt_type": "grouted-accelerated", "age_days": 2},
        "shotcrete": {"age_days": 2, "accelerator": True},
    },
    row_by_row=True,
    max_rows=20,
)
def section(sheet: Sheet, case: Case) -> None:
    pressure = find_rock_pressure(sheet, case, warn_of_walls=~is_circle(case))
    outline = find_outline(sheet, case)
    allowed = _allowed_types(sheet, case)

    loads = {name: float(sheet.value(name)[0]) for name in _LOADS}
    caller = Caller(sheet, as_request(_FIELDS, case), loads)
    designers = _designers(caller, outline, pressure)
    options = {name: designers[name]() for name in allowed}
    if case.stability_category.is_("V")[0]:
        for option in options.values():
            option.caveats.append(_THE_FACE)
    _conclude(sheet, case, caller, options)
    _warn_of_open_steel(sheet, case, options, pressure)

    records = []
    for name, option in options.items():
        sheet.warn(NEEDS_TRIALS, np.array([allowed[name]]), type=OPTION_TYPES[name])
        described = {"type": name, "needs_trials": allowed[name]}
        excavation = {"excavation_m3_m": sheet.value("excavation_m3_m")[0]}
        records.append(described | excavation | option.record())
    drawn = {
        "options": records,
        "outline": geometry.outline_points(outline),
        "zone_outline": geometry.zone_points(
            outline, pressure.zone_height[0], sheet.value("zone_span_m")[0]
        ),
    }
    set_records(sheet, DRAWN_RESULTS, [drawn])
