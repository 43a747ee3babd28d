"""Why input is refused."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from rocknorms.calc.text import Language, Text

_QUOTED_LENGTH = 60
_SUGGESTION = Text(" Did you mean {name}?", " Возможно, имелось в виду {name}.")


@dataclass(frozen=True)
class Fault:
    """One thing wrong with one field. `field` is a path: `layers[2].top_m`, or "" for the whole."""

    field: str
    code: str
    message: Text
    clause: str = ""

    def as_json(self, lang: Language) -> dict[str, str]:
        body = {"field": self.field, "code": self.code, "message": self.message.say(lang)}
        return body | {"clause": self.clause} if self.clause else body


@dataclass(frozen=True)
class Refusal:
    """A declared reason to refuse, which becomes a fault once it has a field and values."""

    code: str
    message: Text
    clause: str = ""

    def at(self, field: str, /, **values: object) -> Fault:
        return Fault(field, self.code, self.message.fill(field=field, **values), self.clause)


class Refused(ValueError):
    """The input cannot be calculated; `faults` says all that is wrong with it."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return " ".join(fault.message.en for fault in self.faults)


MISSING = Refusal("required", Text("{field} is required.", "Поле {field} обязательно."))
MISSING_HERE = Refusal(
    "required", Text("{field} is required {reason}.", "Поле {field} обязательно {reason}.")
)
NOT_COMPUTABLE = Refusal(
    "not_computable",
    Text(
        "These inputs give no finite value for “{what}”, so no result is returned.",
        "При этих данных величина «{what}» не имеет конечного значения, результат не выдаётся.",
    ),
)


def quote(value: object) -> str:
    """The caller's value, cut short enough for a message."""
    text = value if isinstance(value, str) else repr(value)
    return text if len(text) <= _QUOTED_LENGTH else f"{text[:_QUOTED_LENGTH]}…"


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` was probably meant to be."""
    typed = name[:_QUOTED_LENGTH].strip().lower()
    names = list(known)
    # A name that only lacks its unit is nearer than any likeness of letters.
    completed = [candidate for candidate in names if candidate.startswith(f"{typed}_")]
    matches = sorted(completed, key=len) or get_close_matches(typed, names, n=1)
    return matches[0] if matches else None


def suggestion(name: str, known: Iterable[str]) -> Text:
    match = nearest(name, known)
    return _SUGGESTION.fill(name=match) if match else Text("", "")
