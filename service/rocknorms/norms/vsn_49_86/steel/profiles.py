"""I-beams: those of GOST 8239, or one that the caller describes."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Catalogue,
    Choice,
    Column,
    Group,
    Indices,
    Mask,
    Number,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
)
from rocknorms.norms.vsn_49_86.steel.fields import KG_M_PER_CM2

_DIMENSIONS = (
    Number("height_mm", Text("Height", "Высота"), 50, 1200, symbol="h"),
    Number("flange_width_mm", Text("Width of a flange", "Ширина полки"), 30, 600, symbol="b_f"),
    Number("web_thickness_mm", Text("Thickness of the web", "Толщина стенки"), 2, 60, symbol="t_w"),
    Number(
        "flange_thickness_mm", Text("Thickness of a flange", "Толщина полки"), 3, 80, symbol="t_f"
    ),
)
_AREA = Number("area_cm2", Text("Area", "Площадь сечения"), 3, 1500, symbol="A")
_INERTIA_X = Number(
    "inertia_x_cm4",
    Text("Moment of inertia, strong axis", "Момент инерции относительно оси x"),
    10,
    5e6,
    symbol="I_x",
)
_INERTIA_Y = Number(
    "inertia_y_cm4",
    Text("Moment of inertia, weak axis", "Момент инерции относительно оси y"),
    1,
    5e5,
    symbol="I_y",
)
_MODULUS = Text("Section modulus", "Момент сопротивления")
_MASS = Text("Mass of the profile", "Масса профиля")
_TORSION = Number(
    "torsion_constant_cm4",
    Text("Torsion constant", "Момент инерции при кручении"),
    0.1,
    5e4,
    optional=True,
    symbol="I_t",
    note=Text("Absent, 1.3·Σbt³/3.", "Если не задан — 1,3·Σbt³/3."),
)
_PROPERTIES = (*_DIMENSIONS, _AREA, _INERTIA_X, _INERTIA_Y)
_PROFILE = Text("I-beam", "Двутавр")

I_BEAMS = Catalogue(
    "vsn-49-86/i-beams",
    Text("Hot-rolled I-beams, GOST 8239", "Двутавры горячекатаные по ГОСТ 8239"),
    clause="2.17",
    columns={
        "profile": _PROFILE,
        **{field.name: field.title for field in _PROPERTIES},
        "section_modulus_cm3": _MODULUS,
        "mass_kg_m": _MASS,
    },
    rows=(
        ("I10", 100, 55, 4.5, 7.2, 12, 198, 17.9, 39.6, 9.46),
        ("I12", 120, 64, 4.8, 7.3, 14.7, 350, 27.9, 58.33, 11.5),
        ("I14", 140, 73, 4.9, 7.5, 17.4, 572, 41.9, 81.71, 13.7),
        ("I16", 160, 81, 5, 7.8, 20.2, 873, 58.6, 109.12, 15.9),
        ("I18", 180, 90, 5.1, 8.1, 23.4, 1290, 82.6, 143.33, 18.4),
        ("I20", 200, 100, 5.2, 8.4, 26.8, 1840, 115, 184, 21),
        ("I22", 220, 110, 5.4, 8.7, 30.6, 2550, 157, 231.82, 24),
        ("I24", 240, 115, 5.6, 9.5, 34.8, 3460, 198, 288.33, 27.3),
        ("I27", 270, 125, 6, 9.8, 40.2, 5010, 260, 371.11, 31.5),
        ("I30", 300, 135, 6.5, 10.2, 46.5, 7080, 337, 472, 36.5),
        ("I33", 330, 140, 7, 11.2, 53.8, 9840, 419, 596.36, 42.2),
        ("I36", 360, 145, 7.5, 12.3, 61.9, 13380, 516, 743.33, 48.6),
        ("I40", 400, 155, 8.3, 13, 72.6, 19060, 667, 953, 57),
        ("I45", 450, 160, 9, 14.2, 84.7, 27700, 808, 1231.11, 66.5),
        ("I50", 500, 170, 10, 15.2, 100, 39730, 1043, 1589.2, 78.5),
        ("I55", 550, 180, 11, 16.5, 118, 55960, 1356, 2034.91, 92.6),
        ("I60", 600, 190, 12, 17.8, 138, 76810, 1725, 2560.33, 108),
    ),
    notes=(Text("From an unofficial copy of the standard.", "По неофициальной копии стандарта."),),
)
NAMES = tuple(row[0] for row in I_BEAMS.rows)
_OPTIONS = {name: Text(f"I-beam No. {name[1:]}", f"двутавр № {name[1:]}") for name in NAMES}
_CELLS = np.array([(*row[1:], np.nan) for row in I_BEAMS.rows]).T

PROFILE_FIELDS = (
    Choice(
        "provided_profile",
        Text("I-beam in the design", "Принятый двутавр"),
        _OPTIONS,
        optional=True,
        clause="2.17",
        note=Text(
            "GOST 8239. With neither this nor provided_section, the calculator chooses one.",
            "По ГОСТ 8239. Если не задан ни он, ни provided_section, профиль подбирается.",
        ),
    ),
    Group(
        "provided_section",
        Text("Another I-section, with equal flanges", "Другое двутавровое сечение, равнополочное"),
        (*_PROPERTIES, _TORSION),
        optional=True,
        note=Text("With no holes in it.", "Без ослабления отверстиями."),
    ),
)
PROFILE_RESULT = Output(
    "profile",
    _PROFILE,
    "choice",
    nullable=True,
    options=_OPTIONS,
    note=Text(
        "Null for provided_section, and where no profile passes.",
        "Null для provided_section и если не проходит ни один профиль.",
    ),
)
MASS_RESULT = Output("mass_kg_m", _MASS, nullable=True)

_TWO_SECTIONS = Refusal(
    "conflict",
    Text(
        "Give {field} or provided_profile, not both.",
        "Задайте либо {field}, либо provided_profile, но не оба поля.",
    ),
)
_UNLIKE_THE_PLATES = Refusal(
    "inconsistent",
    Text(
        "{field} is {value}, but an I-section of these dimensions has about {expected}.",
        "Поле {field} равно {value}, а у двутавра таких размеров — около {expected}.",
    ),
)
_ODD_FLANGES = Refusal(
    "out_of_scope",
    Text(
        "{field}: a flange has {ratio} of the web's area; Tables 66 and 73 of SNiP II-23-81 "
        "cover 0.25 to 2.",
        "{field}: отношение площади полки к площади стенки равно {ratio}; табл. 66 и 73 "
        "СНиП II-23-81 охватывают от 0,25 до 2.",
    ),
    "4.11",
)
# Fillets and sloping flanges stay within this factor of the three plates' figures.
_LIKENESS = 1.35
_OF_CATALOGUE = Text("GOST 8239, {profile}", "ГОСТ 8239, {profile}")
_OF_CALLER = Text("From provided_section", "По provided_section")
_SHOWN = {
    "A": Quantity("A", _AREA.title, clause="4.11", unit="cm²"),
    "I_x": Quantity("I_x", _INERTIA_X.title, clause="4.11", unit="cm⁴"),
    "I_y": Quantity("I_y", _INERTIA_Y.title, clause="4.11", unit="cm⁴"),
    "W_x": Quantity("W_x", _MODULUS, clause="4.11", unit="cm³"),
}


class IBeam(NamedTuple):
    """Dimensions in mm, properties in cm, mass in kg/m; `I_t` is NaN unless supplied."""

    h: Column
    b_f: Column
    t_w: Column
    t_f: Column
    A: Column
    I_x: Column
    I_y: Column
    W_x: Column
    mass: Column
    I_t: Column


def from_catalogue(numbers: Indices) -> IBeam:
    return IBeam(*_CELLS[:, numbers])


def is_provided(case: Case) -> Mask:
    return case.given("provided_profile") | case.given("provided_section")


def beam_of(case: Case, numbers: Indices) -> IBeam:
    """Each row's provided section, or else the profile of that number."""
    listed, own = from_catalogue(numbers), case.given("provided_section")
    if not np.count_nonzero(own):
        return listed
    h, b_f, t_w, t_f, A, I_x, I_y = (getattr(case.provided_section, f.name) for f in _PROPERTIES)
    I_t = case.provided_section.torsion_constant_cm4
    supplied = (h, b_f, t_w, t_f, A, I_x, I_y, 20 * I_x / h, KG_M_PER_CM2 * A, I_t)
    return IBeam(*np.where(own, supplied, listed))


def check_provided_section(sheet: Sheet, case: Case) -> None:
    """Refuse a section that is no I-beam, or whose properties belie its dimensions."""
    with sheet.only(case.given("provided_section")):
        if sheet.idle:
            return
        sheet.refuse(_TWO_SECTIONS, "provided_section", case.given("provided_profile"))
        section = case.provided_section
        h, b, t_w, t_f = (getattr(section, field.name) / 10 for field in _DIMENSIONS)
        web = h - 2 * t_f
        ratio = b * t_f / (web * t_w)
        odd = ~((ratio >= 0.25) & (ratio <= 2))
        sheet.refuse(_ODD_FLANGES, "provided_section", odd, ratio=ratio)
        plates = {
            _AREA: 2 * b * t_f + web * t_w,
            _INERTIA_X: (b * h**3 - (b - t_w) * web**3) / 12,
            _INERTIA_Y: (2 * t_f * b**3 + web * t_w**3) / 12,
            _TORSION: 1.3 * (2 * b * t_f**3 + web * t_w**3) / 3,
        }
        for field, expected in plates.items():
            value = getattr(section, field.name)
            unlike = ~odd & (np.maximum(value / expected, expected / value) > _LIKENESS)
            path = f"provided_section.{field.name}"
            sheet.refuse(_UNLIKE_THE_PLATES, path, unlike, value=value, expected=expected)


def show_beam(sheet: Sheet, case: Case, numbers: Indices, found: Mask) -> IBeam:
    """Record the properties. Where no profile was `found`, the results name none."""
    beam, own = beam_of(case, numbers), case.given("provided_section")

    def source(row: int) -> Text:
        profile = _OPTIONS[NAMES[numbers[row]]]
        return _OF_CALLER if own[row] else _OF_CATALOGUE.fill(profile=profile)

    for name, quantity in _SHOWN.items():
        sheet.state(quantity, getattr(beam, name), source)
    sheet.result(found & ~own, profile=np.array(NAMES)[numbers])
    sheet.result(found, mass_kg_m=beam.mass)
    return beam
