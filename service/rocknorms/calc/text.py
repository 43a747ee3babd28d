"""Words in both of the service's languages."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "ru"]
LANGUAGES: tuple[Language, ...] = ("en", "ru")


@dataclass(frozen=True, slots=True)
class Text:
    """One phrase in English and Russian, with optional `{placeholders}`."""

    en: str
    ru: str

    def say(self, lang: Language, /, **values: object) -> str:
        template = self.ru if lang == "ru" else self.en
        if not values:
            return template
        return template.format_map({name: show(value, lang) for name, value in values.items()})

    def fill(self, /, **values: object) -> "Text":
        return Text(self.say("en", **values), self.say("ru", **values))


def show(value: object, lang: Language) -> str:
    """A value as a reader of that language writes it."""
    if isinstance(value, Text):
        return value.say(lang)
    if isinstance(value, float):
        digits = f"{value:.0f}" if 1e6 <= abs(value) < 1e12 else f"{value + 0.0:.6g}"
        return digits.replace(".", ",") if lang == "ru" else digits
    return str(value)


def join(separator: str, texts: list[Text]) -> Text:
    return Text(separator.join(t.en for t in texts), separator.join(t.ru for t in texts))
