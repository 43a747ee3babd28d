"""Warnings that several of the norm's calculators give."""

from rocknorms.calc import Case, Mask, Notice, Sheet, Text

UNUSED_INPUT = Notice(
    "unused_input",
    Text("{field} is not used {reason}.", "Поле {field} не используется {reason}."),
    clause="1.5",
)


def warn_unused(sheet: Sheet, case: Case, field: str, reason: Text, where: Mask) -> None:
    """Say that an optional field was given where it changes nothing: "below f_mass 4"."""
    sheet.warn(UNUSED_INPUT, where & case.given(field), field=field, reason=reason)
