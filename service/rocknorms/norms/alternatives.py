"""Rules between optional fields: some come together, and some replace each other."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from rocknorms.calc import Case, Mask, Notice, Refusal, Sheet, Text

_WITH = Text("together with {others}", "вместе с {others}")
_UNLESS = Text("unless {others} is given", "если не задано {others}")
_BOTH = Refusal(
    "inconsistent",
    Text(
        "{field} replaces {other}: give one of them, not both.",
        "{field} заменяет {other}: задайте что-то одно.",
    ),
)


def any_given(case: Case, names: Sequence[str]) -> Mask:
    return reduce(or_, map(case.given, names))


def all_or_none(sheet: Sheet, case: Case, *names: str) -> Mask:
    """Refuse rows that give only some of these fields; returns the rows that give any."""
    some = any_given(case, names)
    if some.any():
        for name in names:
            others = ", ".join(other for other in names if other != name)
            sheet.require(case, name, _WITH.fill(others=others), some)
    return some


def either(sheet: Sheet, case: Case, field: str, *others: str) -> Mask:
    """Refuse rows unless they give `field` or else all `others`; returns those with `field`."""
    given = case.given(field)
    with sheet.only(~given):
        replaced = all_or_none(sheet, case, *others)
    listed = " + ".join(others)
    sheet.require(case, field, _UNLESS.fill(others=listed), ~replaced)
    sheet.refuse(_BOTH, field, given & replaced, other=listed)
    return given


def unused_input(clause: str) -> Notice:
    """A norm's warning that an optional field was given where it changes nothing."""
    words = Text("{field} is not used {reason}.", "Поле {field} не используется {reason}.")
    return Notice("unused_input", words, clause=clause)


def warn_unused(
    sheet: Sheet, notice: Notice, case: Case, names: Sequence[str], reason: Text, where: Mask
) -> None:
    if where.any():
        for name in names:
            sheet.warn(notice, where & case.given(name), field=name, reason=reason)
