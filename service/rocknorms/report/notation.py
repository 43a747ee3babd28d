"""Numbers, units and clauses as a reader of each language writes them."""

import math
import re

from rocknorms.calc import Language, Text
from rocknorms.calc.units import unit_text

DIGITS = 4
ALL_DIGITS = 15
NO_BREAK = "\u00a0"

_SHORT_ENOUGH = 6
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = {raised: plain for plain, raised in _RAISED.items()}
_CLAUSE = Text("cl.\u00a0{clause}", "п.\u00a0{clause}")
_CLAUSES = Text("cl.\u00a0{clause}", "пп.\u00a0{clause}")
_APPENDIX = Text("App.\u00a0{letters}", "прил.\u00a0{letters}")
_LETTERS = re.compile(r"(?:^|(?<=\d, ))[А-Я](?:(?:–|, )[А-Я])*$")
_CITING_IN_RUSSIAN = {
    r"\bAppendi(?:x|ces)\b|\bApp\b\.?": "прил.",
    r"\b[Tt]ables?\b": "табл.",
    r"\b[Ff]ormulas?\b": "ф.",
    r"\b[Ee]q\.": "ф.",
    r"\b[Ff]ig(?:ure\b|\.)": "рис.",
    r"\b[Ss]ections?\b": "разд.",
    r"\bfootnote\b": "сноска",
    r"\bNotation\b": "обозначения",
    r"\b[Nn]otes?\b": "прим.",
    r"\band\b": "и",
    r"\bSP\b": "СП",
    r"\bVSN\b": "ВСН",
    r"\bSNiP\b": "СНиП",
    r"\bGOST\b": "ГОСТ",
}


def number(value: float, lang: Language, digits: int = DIGITS) -> str:
    """Rounded to `digits`, but never before the point, and never a number that is short anyway."""
    if value == 0:
        return "0"
    if math.isclose(float(f"{value:.{_SHORT_ENOUGH}g}"), value, rel_tol=1e-12):
        digits = max(digits, _SHORT_ENOUGH)
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    if -5 < int(power) < 7:
        text = _trimmed(f"{value:.{max(digits - 1 - int(power), 0)}f}")
    else:
        text = f"{_trimmed(mantissa)}·10{str(int(power)).translate(_RAISED)}"
    return _signs(text, lang)


def as_latex(printed: str) -> str:
    """What `number` gave, for an equation."""
    mantissa, _, power = printed.replace(",", ".").replace("−", "-").partition("·10")
    return rf"{mantissa} \cdot 10^{{{power.translate(_LOWERED)}}}" if power else mantissa


def fixed(value: float, lang: Language, decimals: int) -> str:
    return _signs(f"{round(value, decimals) + 0.0:.{decimals}f}", lang)


def apart(first: float, second: float, lang: Language) -> tuple[str, str]:
    """Two numbers with enough digits to show which is the greater."""
    for digits in range(DIGITS, ALL_DIGITS + 1):
        pair = number(first, lang, digits), number(second, lang, digits)
        if pair[0] != pair[1]:
            break
    return pair


def utilisation(value: float, ok: bool, lang: Language) -> str:
    """Three decimals; a check that fails by less than that still reads above 1."""
    return fixed(max(value, 1.001) if value > 1 and not ok else value, lang, 3)


def unit(name: str, lang: Language) -> str:
    try:
        return unit_text(name).say(lang)
    except KeyError:
        return name


def with_unit(text: str, name: str, lang: Language) -> str:
    return text + ("" if name in ("", "°") else NO_BREAK) + unit(name, lang)


def titled(title: str, name: str, lang: Language) -> str:
    """The heading of a column or an axis: "Depth, m"."""
    return f"{title}, {unit(name, lang)}" if name else title


def cited(place: str, lang: Language) -> str:
    """A place in a norm. Answers give it in English, whatever their language."""
    if lang == "ru":
        for english, russian in _CITING_IN_RUSSIAN.items():
            place = re.sub(english, russian, place)
    return place


def clause(place: str, lang: Language) -> str:
    place = cited(place, lang)
    # A lone letter is an appendix; with a number, a clause of one.
    place = _LETTERS.sub(lambda letters: _APPENDIX.say(lang, letters=letters[0]), place)
    if not re.match(r"\d|[А-Я]\.\d", place):
        return place
    return (_CLAUSES if re.search(r"\d(–|, )\d", place) else _CLAUSE).say(lang, clause=place)


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def _signs(text: str, lang: Language) -> str:
    return (text.replace(".", ",") if lang == "ru" else text).replace("-", "−")
