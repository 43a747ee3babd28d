"""Runs each method apart, so that one which cannot answer for an interval stops no other."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from rocknorms.calc import Column, Mask, Notice, Output, Part, Sheet, Text
from rocknorms.calc.sheet import AllRefused
from rocknorms.calc.text import join
from rocknorms.calc.verdict import faults_of
from rocknorms.norms.alternatives import any_given
from rocknorms.norms.borehole import schema
from rocknorms.norms.borehole.intervals import Intervals
from rocknorms.norms.borehole.log import Log
from rocknorms.norms.compare import interaction
from rocknorms.norms.shaft_instruction.shaft import design_intervals as design_by_instruction
from rocknorms.norms.shaft_instruction.shaft import worst_depths as worst_by_instruction
from rocknorms.norms.sp_91.load import refuse_category_iv
from rocknorms.norms.sp_91.shaft import design_intervals as design_by_sp_91
from rocknorms.norms.sp_91.shaft import worst_depths as worst_by_sp_91

_BELOW_COLLAR = Text("for the shaft instruction", "для инструкции по нагрузкам")
_IF_DESIGNED = Text("Null unless designed.", "Null, если участок не рассчитан.")
_AS_IN_METHOD = Text(
    "As in the method's own calculator, null included.",
    "Как в расчёте по самому методу, включая null.",
)
_NUMBERS = (
    Output(
        "design_depth_m",
        Text("Depth of the worst point", "Глубина наихудшей точки"),
        nullable=True,
        symbol="H",
        note=_IF_DESIGNED,
    ),
    *(
        Output(name, title, nullable=True, symbol=symbol, note=_AS_IN_METHOD)
        for name, title, symbol in (
            ("max_load_kpa", Text("Load", "Нагрузка"), "P"),
            (
                "calculated_thickness_m",
                Text("Thickness by calculation", "Толщина по расчёту"),
                "d_c",
            ),
            ("thickness_m", Text("Thickness required", "Требуемая толщина крепи"), "d"),
            ("required_strength_mpa", Text("Strength required", "Требуемое сопротивление"), "R"),
        )
    ),
)
METHOD_RESULTS = (
    Output(
        "status",
        Text("Status", "Состояние расчёта"),
        "choice",
        options={
            "designed": Text("designed", "рассчитан"),
            "out-of-scope": Text("outside the method", "вне области применения"),
            "no-data": Text("data are missing", "не хватает данных"),
        },
    ),
    Output("reason", Text("Why it is not designed", "Почему не рассчитан"), "text", nullable=True),
    *_NUMBERS,
)
NOT_APPLIED = Notice(
    "method_not_applied",
    Text("The method gives no answer here. {reason}", "Метод здесь не даёт ответа. {reason}"),
    clause="1",
)


class Method(NamedTuple):
    """Without the answer of a `norm` an interval cannot pass."""

    id: str
    title: Text
    norm: bool
    design: Callable[[Sheet, Log, Intervals], None]

    @property
    def result(self) -> Output:
        return Output(self.id.replace("-", "_"), self.title, "object", items=METHOD_RESULTS)


class Outcome(NamedTuple):
    """`need` is the thickness of the given material: infinite if none will do, NaN if unknown."""

    part: Part
    thickness: Column
    need: Column
    load: Column


def _by_sp_91(sheet: Sheet, log: Log, intervals: Intervals) -> None:
    case, wall = design_by_sp_91(sheet, log, intervals, worst_by_sp_91(log, intervals))
    with sheet.only(~case.in_collar):
        refuse_category_iv(sheet, wall)


def _by_instruction(sheet: Sheet, log: Log, intervals: Intervals) -> None:
    layers = log.layers[log.layer_at(intervals.middle)]
    sheet.require(layers, "weakening", _BELOW_COLLAR, intervals.middle > log.case.collar_depth_m)
    sheet.gate()
    design_by_instruction(sheet, log, intervals, worst_by_instruction(log, intervals))


# Of methods that need the same thickness under the same load, the first governs.
METHODS = (
    Method("sp-91", Text("SP 91", "СП 91"), True, _by_sp_91),
    Method("shaft-instruction", Text("Shaft instruction", "Инструкция"), True, _by_instruction),
    Method("protosenya", Text("Protosenya", "Протосеня"), False, interaction.design_intervals),
)


def apply(method: Method, sheet: Sheet, log: Log, intervals: Intervals) -> Outcome:
    """`sheet` has a row for each interval. The method's checks bind it; its refusals do not."""
    shown = sheet.part(label=method.title)
    work = shown.part(binding=False)
    with suppress(AllRefused):
        method.design(work, log, intervals)
    designed = ~work.refused
    for entry in work.checks:
        shown.check(entry.check, entry.demand, entry.capacity, entry.rows & designed)
    numbers = {r.name: np.where(designed, work.value(r.name), np.nan) for r in _NUMBERS}
    for name, value in numbers.items():
        shown.result(~np.isnan(value), **{name: value})

    status, reason = _explain_refusals(work)
    shown.result(status=status)
    shown.result(~designed, reason=reason)
    shown.warn(
        NOT_APPLIED, ~designed & (method.norm | _has_properties(log, intervals)), reason=reason
    )
    shown.withhold_pass(~designed & method.norm)

    thickness, calculated = numbers["thickness_m"], numbers["calculated_thickness_m"]
    load = numbers["max_load_kpa"]
    sized = ~np.isnan(calculated if method.norm else thickness)
    need = np.where(~np.isnan(load) & ~sized, np.inf, np.fmax(thickness, calculated))
    return Outcome(shown, thickness, need, load)


def _explain_refusals(work: Sheet) -> tuple[np.ndarray, np.ndarray]:
    status, reason = np.full(work.size, "designed", object), np.full(work.size, None, object)
    for row in np.flatnonzero(work.refused).tolist():
        faults = faults_of(work, row)
        missing = all(fault.code == "required" for fault in faults)
        status[row] = "no-data" if missing else "out-of-scope"
        reason[row] = join(" ", [fault.message for fault in faults])
    return status, reason


def _has_properties(log: Log, intervals: Intervals) -> Mask:
    """The intervals whose layer was described for Protosenya's method, wholly or in part."""
    described = any_given(log.layers, [field.name for field in schema.PROTOSENYA_ROCK])
    return described[log.layer_at(intervals.middle)]
