"""Units: the ending of a name that announces each, and how Russian writes it."""

from functools import cache

from rocknorms.calc.text import Text

BY_ENDING = {
    "m": Text("m", "м"),
    "cm": Text("cm", "см"),
    "mm": Text("mm", "мм"),
    "per_m": Text("1/m", "1/м"),
    "m2": Text("m²", "м²"),
    "cm2": Text("cm²", "см²"),
    "mm2": Text("mm²", "мм²"),
    "m3": Text("m³", "м³"),
    "cm3": Text("cm³", "см³"),
    "cm4": Text("cm⁴", "см⁴"),
    "deg": Text("°", "°"),
    "percent": Text("%", "%"),
    "pa": Text("Pa", "Па"),
    "kpa": Text("kPa", "кПа"),
    "mpa": Text("MPa", "МПа"),
    "mpa_s_m": Text("MPa·s/m", "МПа·с/м"),
    "dapa_s2_m2": Text("daPa·s²/m²", "даПа·с²/м²"),
    "dapa_s2_m6": Text("daPa·s²/m⁶", "даПа·с²/м⁶"),
    "deg_c": Text("°C", "°C"),
    "litres": Text("l", "л"),
    "lx": Text("lx", "лк"),
    "minutes": Text("min", "мин"),
    "per_minute": Text("1/min", "1/мин"),
    "kn": Text("kN", "кН"),
    "knm": Text("kN·m", "кН·м"),
    "knm2": Text("kN·m²", "кН·м²"),
    "kn_m": Text("kN/m", "кН/м"),
    "kn_m3": Text("kN/m³", "кН/м³"),
    "kg": Text("kg", "кг"),
    "kg_m": Text("kg/m", "кг/м"),
    "kg_m2": Text("kg/m²", "кг/м²"),
    "t_m3": Text("t/m³", "т/м³"),
    "s": Text("s", "с"),
    "hours": Text("h", "ч"),
    "days": Text("days", "сут"),
    "months": Text("months", "мес."),
    "m_s": Text("m/s", "м/с"),
    "m_day": Text("m/day", "м/сут"),
    "m2_day": Text("m²/day", "м²/сут"),
    "m3_h": Text("m³/h", "м³/ч"),
    "m3_m": Text("m³/m", "м³/м"),
    "m2_m": Text("m²/m", "м²/м"),
    "cm2_m": Text("cm²/m", "см²/м"),
    "mpa_m": Text("MPa/m", "МПа/м"),
    "n_cm3": Text("N/cm³", "Н/см³"),
}
_BY_ENGLISH = {unit.en: unit for unit in BY_ENDING.values()} | {"": Text("", "")}


@cache
def unit_of(name: str) -> str:
    """The unit that a name ends in: `unit_weight_kn_m3` gives kN/m³, `poisson` nothing."""
    endings = [ending for ending in BY_ENDING if name.endswith(f"_{ending}")]
    return BY_ENDING[max(endings, key=len)].en if endings else ""


def unit_text(unit: str) -> Text:
    return _BY_ENGLISH[unit]


def unit_suffix(unit: str) -> Text:
    """The unit as it follows a number: after a space, except for the degree sign."""
    text = unit_text(unit)
    return text if unit in ("", "°") else Text(f" {text.en}", f" {text.ru}")
