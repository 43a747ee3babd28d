"""A checked design in words, for the terminal and for JUnit. Both work from the answer alone."""

from rocknorms.calc import Language, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.text import show
from rocknorms.calc.units import BY_ENDING
from rocknorms.studies.measures import governing

ROW = Text("row {row}", "строка {row}")
_CHECK = Text(
    "{title} (clause {clause}): demand {demand}, capacity {capacity}{unit}",
    "{title} (п. {clause}): требуется {demand}, обеспечено {capacity}{unit}",
)
_UNBOUNDED = "∞"
_UTILISATION = Text(", utilisation {value}", ", использование {value}")
_WARNING = Text("warning {code}: {message}", "предупреждение {code}: {message}")
_NOTHING_CHECKED = Text(
    "Nothing is checked. Give what the design provides (the provided_… fields), or use a "
    "calculator that has checks.",
    "Ничего не проверено. Задайте принятые в проекте размеры (поля provided_…) или выберите "
    "расчёт с проверками.",
)
_PARTLY_CHECKED = Text(
    "Too little is checked for a pass: some inputs are missing.",
    "Проверено не всё: для положительного заключения не хватает исходных данных.",
)
_STRICT = Text(
    "The checks hold, but in strict mode a warning fails.",
    "Проверки выполнены, но в строгом режиме предупреждения недопустимы.",
)
_ROUNDING = 1e-12
_UNITS = {unit.en: unit for unit in BY_ENDING.values()}


def reasons(case: Json, lang: Language) -> list[str]:
    """Why a case does not pass, the weightiest first; nothing if it does."""
    if case["status"] == "refused":
        return [error["message"] for error in case["errors"]]
    if case["status"] == "unchecked":
        return [(_PARTLY_CHECKED if case["checks"] else _NOTHING_CHECKED).say(lang)]
    failing = [check for check in case["checks"] if not check["ok"]]
    worst = governing(failing)
    lines = [check_line(check, lang) for check in sorted(failing, key=lambda c: c is not worst)]
    return lines or [_STRICT.say(lang)] * (case["status"] == "fail")


def check_line(check: Json, lang: Language) -> str:
    demand = _UNBOUNDED if check["demand"] is None else float(check["demand"])
    unit = _UNITS[check["unit"]].say(lang) if check["unit"] in _UNITS else check["unit"]
    line = _CHECK.say(
        lang,
        title=check["title"],
        clause=check["clause"],
        demand=demand,
        capacity=float(check["capacity"]),
        unit=f" {unit}".rstrip(),
    )
    if check["utilisation"] is not None:
        line += _UTILISATION.say(lang, value=utilisation_text(check["utilisation"], lang))
    return _in_part(check, line)


def warning_lines(case: Json, lang: Language) -> list[str]:
    return [
        _WARNING.say(lang, code=warning["code"], message=_in_part(warning, warning["message"]))
        for warning in case.get("warnings", ())
    ]


def utilisation_text(value: float | None, lang: Language) -> str:
    """To three places, but an excess over 1 is never rounded away."""
    if value is None:
        return "-"
    if value > 1000:
        return show(float(value), lang)
    digits = f"{max(value, 1.001) if value > 1 + _ROUNDING else value:.3f}"
    return digits.replace(".", ",") if lang == "ru" else digits


def _in_part(entry: Json, line: str) -> str:
    return f"{entry['part']}: {line}" if "part" in entry else line
