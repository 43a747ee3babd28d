"""One type of support, as designed for the section."""

from dataclasses import dataclass, field

from rocknorms.calc import Fault, Part, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import MISSING
from rocknorms.calc.verdict import judge
from rocknorms.norms.vsn_49_86.section.attempt import Attempt, severity, worst_checks

STATUSES = {
    "pass": Text("passes", "проходит"),
    "fail": Text("fails", "не проходит"),
    "needs-input": Text("needs more input", "нужны дополнительные данные"),
    "refused": Text("refused for this input", "расчёт при этих данных невозможен"),
    "unchecked": Text("not fully checked", "проверен не полностью"),
    "not-calculated": Text("not calculated", "не рассчитывается"),
}
_SEE_WARNINGS = Text(
    "No check fails, but a warning of its calculation bars a pass.",
    "Невыполненных проверок нет, но принять вариант не позволяет предупреждение его расчёта.",
)


@dataclass
class Option:
    """`gaps` are faults of the input that leave it sized but unchecked; `caveats` do likewise."""

    attempts: list[Attempt] = field(default_factory=list)
    values: Json = field(default_factory=dict)
    gaps: list[Fault] = field(default_factory=list)
    caveats: list[Text] = field(default_factory=list)

    @property
    def parts(self) -> list[Part]:
        return [attempt.part for attempt in self.attempts if attempt.part is not None]

    @property
    def faults(self) -> list[Fault]:
        return [fault for attempt in self.attempts for fault in attempt.faults]

    @property
    def needs(self) -> list[str]:
        missing = [f.field for f in (*self.faults, *self.gaps) if f.code == MISSING.code]
        return list(dict.fromkeys(missing))

    @property
    def reasons(self) -> list[Text]:
        reasons = [*(fault.message for fault in (*self.faults, *self.gaps)), *self.caveats]
        return reasons or [_SEE_WARNINGS] * (self.status == "unchecked")

    @property
    def status(self) -> str:
        verdicts = [judge(part) for part in self.parts]
        if not self.attempts:
            return "not-calculated"
        if any(failed[0] for _, failed in verdicts):
            return "fail"
        if any(fault.code != MISSING.code for fault in self.faults):
            return "refused"
        if self.needs:
            return "needs-input"
        return (
            "pass" if all(passed[0] for passed, _ in verdicts) and not self.caveats else "unchecked"
        )

    def record(self) -> Json:
        checks = [check for part in self.parts for check in worst_checks(part)]
        governing = max(checks, key=severity, default={})
        return {
            **self.values,
            "status": self.status,
            "needs": self.needs,
            "reasons": self.reasons,
            "governing_check": governing.get("id"),
            "utilisation": governing.get("utilisation"),
            "checks": checks,
            "requests": [attempt.request for attempt in self.attempts],
        }
