"""Load and thickness by every method, side by side on common intervals."""

from collections.abc import Sequence

import numpy as np

from rocknorms.calc import Case, Indices, Notice, Output, Part, Sheet, Text, calculator
from rocknorms.norms.alternatives import any_given
from rocknorms.norms.borehole import points, schema, totals
from rocknorms.norms.borehole.citations import Citations
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.compare.example_shaft import EXAMPLE
from rocknorms.norms.compare.methods import METHODS, Outcome, apply
from rocknorms.norms.shaft_instruction import reading, splitting
from rocknorms.norms.sp_91 import conditions

CITE = Citations()
RING_VOLUME = CITE.add(totals.ring_volume, clause="1")
WHOLE_VOLUME = CITE.add(totals.whole_volume, clause="1")
NOT_CHECKED = CITE.add(totals.NOT_CHECKED, clause="1")
BUILDINGS_WITHOUT_COLLAR = CITE.add(reading.BUILDINGS_WITHOUT_COLLAR, clause="1")
NO_LAYER_DESCRIBED = Notice(
    "unused_input",
    Text(
        "No layer has the properties for Protosenya's method, so {fields} change nothing.",
        "Ни у одного слоя нет свойств для метода Протосени; поля {fields} не используются.",
    ),
    clause="1",
)
LOWER_BOUND = Notice(
    "thickness_is_a_lower_bound",
    Text(
        "SP 91's thickness is found for the water that a ring of 0.5 m holds back. A thicker one "
        "holds more and may not suffice: check it as provided_thickness_m, or raise the class.",
        "Толщина по СП 91 найдена для давления воды на кольцо 0,5 м. На более толстое оно больше, "
        "и толщины может не хватить: проверьте её как provided_thickness_m или повысьте класс.",
    ),
    clause="1",
)

_METHOD_TITLES = {method.id: method.title for method in METHODS}
_IDS = np.array(list(_METHOD_TITLES))

INTERVALS_RESULT = Output(
    "intervals",
    Text("Intervals", "Участки"),
    "list",
    note=Text(
        "Split wherever either norm's answer can change; each method takes its own worst point.",
        "Границы — везде, где может измениться ответ любой из норм; наихудшая точка у каждого "
        "метода своя.",
    ),
    items=(
        *points.POINT_RESULTS[:4],
        *(method.result for method in METHODS),
        Output(
            "governing_method",
            Text("Governing method", "Определяющий метод"),
            "choice",
            nullable=True,
            options=_METHOD_TITLES,
            note=Text(
                "The one that needs the thickest lining of the given material; of equals, the "
                "norm with the greater load. Null if no method applies.",
                "Требующий наибольшей толщины из заданного материала; при равенстве — норма, "
                "дающая большую нагрузку. Null, если неприменим ни один.",
            ),
        ),
        Output(
            "thickness_m",
            Text("Thickness by the governing method", "Толщина по определяющему методу"),
            nullable=True,
            symbol="d",
            note=Text(
                "Of the given material, so it may exceed SP 91's 0.5 m. Null if none will do. A "
                "thicker ring holds back more water and draws more of Protosenya's load, so check "
                "the one you choose as provided_thickness_m.",
                "Из заданного материала, поэтому может превышать 0,5 м по СП 91. Null, если не "
                "хватает никакой. На более толстое кольцо больше и давление воды, и нагрузка по "
                "Протосене, поэтому проверьте выбранную толщину как provided_thickness_m.",
            ),
        ),
        totals.VOLUME_RESULT,
    ),
)
METHODS_RESULT = Output(
    "methods",
    Text("Totals by method", "Итоги по методам"),
    "list",
    items=(
        Output("method", Text("Method", "Метод"), "choice", options=_METHOD_TITLES),
        Output("designed_length_m", Text("Length that it designs", "Рассчитанная длина")),
        Output("governing_length_m", Text("Length that it governs", "Длина, где он определяет")),
        *totals.TOTAL_RESULTS[1:],
    ),
)


def _find_governing(sheet: Sheet, outcomes: Sequence[Outcome]) -> Indices:
    """Each interval's governing method, by position; -1 where none applies."""
    needs = np.array([outcome.need for outcome in outcomes])
    loads = np.nan_to_num([outcome.load for outcome in outcomes])
    greatest = np.fmax.reduce(needs)
    loads[[not method.norm for method in METHODS]] = 0
    governing = np.where(needs == greatest, loads, -1).argmax(axis=0)
    sheet.result(~np.isnan(greatest), governing_method=_IDS[governing])
    sheet.result(np.isfinite(greatest), thickness_m=greatest)
    return np.where(np.isnan(greatest), -1, governing)


def _total_by_method(
    sheet: Sheet, case: Case, intervals: Intervals, outcomes: Sequence[Outcome], governing: Indices
) -> Part:
    length, positions = intervals.bottom - intervals.top, np.arange(len(outcomes))
    thickness = np.array([outcome.thickness for outcome in outcomes])
    designed = ~np.isnan([outcome.need for outcome in outcomes])
    volume = totals.ring_volume(case.diameter_m, thickness, length).sum(axis=1)
    part = sheet.part(np.zeros(len(outcomes), dtype=np.intp))
    part.result(
        method=_IDS,
        designed_length_m=(length * designed).sum(axis=1),
        governing_length_m=(length * (governing == positions[:, None])).sum(axis=1),
    )
    part.result(~np.isnan(volume), max_thickness_m=thickness.max(axis=1), concrete_volume_m3=volume)
    return part


@calculator(
    "compare/shaft",
    Text("A shaft by every method", "Крепь ствола по всем методам"),
    Text(
        "One log through SP 91, the shaft instruction and, where it has the properties, "
        "Protosenya's method: load and thickness by interval, and the governing method.",
        "Одна колонка по СП 91, инструкции и, где заданы свойства, методу Протосени: нагрузка и "
        "толщина по участкам и определяющий метод.",
    ),
    clauses="1, 2",
    fields=schema.SHAFT_FIELDS,
    outputs=(*totals.TOTAL_RESULTS, METHODS_RESULT, INTERVALS_RESULT),
    example=EXAMPLE,
    row_by_row=True,
    max_rows=100,
)
def shaft(sheet: Sheet, case: Case) -> None:
    log = reading.read_log(sheet, case, cite=CITE)
    if not any_given(log.layers, [field.name for field in schema.PROTOSENYA_ROCK]).any():
        schema.warn_unread(sheet, NO_LAYER_DESCRIBED, case, schema.PROTOSENYA_ONLY)

    edges = np.append(splitting.find_edges(log), conditions.find_edges(log))
    intervals, part = reading.split_log(sheet, log, edges)
    layer = log.layer_at(intervals.middle)
    part.result(
        top_m=intervals.top,
        bottom_m=intervals.bottom,
        layer=layer,
        layer_name=log.layers.name[layer],
    )
    outcomes = [apply(method, part, log, intervals) for method in METHODS]
    for method, outcome in zip(METHODS, outcomes, strict=True):
        part.result(**{method.result.name: outcome.part})
    governing = _find_governing(part, outcomes)
    sheet.result(methods=_total_by_method(sheet, case, intervals, outcomes, governing))
    chosen = points.points_at(Sheet(len(intervals)), log, intervals, intervals.middle)
    by_sp_91, provided = outcomes[0], chosen.given("provided_thickness_m")
    may_seep = ~np.isnan(log.aquifer_value("permeability_m_day", intervals.middle))
    part.warn(LOWER_BOUND, (by_sp_91.need > by_sp_91.thickness) & may_seep & ~provided)
    totals.add_up(sheet, part, intervals, chosen, CITE)
