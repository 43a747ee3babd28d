"""The lagging between frames, and the plates under their feet (Appendix 4, example 1)."""

import math

import numpy as np

from rocknorms.calc import Case, Check, Column, Flag, Notice, Number, Output, Sheet, Text, formula
from rocknorms.calc.maths import sqrt
from rocknorms.norms.vsn_49_86.linings.frame import FOOT_LIFTS
from rocknorms.norms.vsn_49_86.notices import warn_unused
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.fields import DESIGN_LOAD_FIELDS, FLOOR_LOAD, RIGHT_LOAD_FIELDS

_CLAUSE = "Appendix 4"
_THICKNESS = Text("Thickness of the lagging", "Толщина затяжки")
_CAPACITY = Text("Moment that the lagging carries", "Предельный момент затяжки")
_AREA = Text("Area of a foot plate", "Площадь опорной плиты")
_PRESSED = Text("Vertical force at a foot", "Вертикальное усилие в пяте")
_PUSHED = Text("Horizontal force at a foot", "Горизонтальное усилие в пяте")
_NULL_FOR_A_RING = Text("Null for a ring.", "Null для кольца.")

FITTING_FIELDS = (
    Number(
        "provided_lagging_thickness_m",
        Text("Thickness of the lagging in the design", "Принятая толщина затяжки"),
        0.005,
        0.4,
        optional=True,
        symbol="t",
        clause="4.13",
        note=Text(
            "Laid close. It limits the spacing; absent, it follows from the spacing.",
            "Укладывается вплотную и ограничивает шаг. Если не задана, определяется по шагу.",
        ),
    ),
    Number(
        "lagging_strength_mpa",
        Text("Bending strength of the lagging", "Расчётное сопротивление затяжки изгибу"),
        0.5,
        400,
        default=11,
        symbol="R",
        clause=_CLAUSE,
        note=Text(
            "The default is timber's, whose use clauses 1.8 and 2.20 restrict.",
            "По умолчанию — для дерева; его применение ограничено пп. 1.8 и 2.20.",
        ),
    ),
    Number(
        "lagging_moment_knm",
        _CAPACITY,
        0.01,
        500,
        optional=True,
        symbol="M_u",
        clause="4.13",
        note=Text(
            "On a strip 1 m wide, for slabs or mesh. Replaces lagging_strength_mpa.",
            "На полосу шириной 1 м, для плит или сетки. Заменяет lagging_strength_mpa.",
        ),
    ),
    Number(
        "bearing_strength_mpa",
        Text("Pressure allowed on the floor", "Допускаемое давление на грунт"),
        0.02,
        50,
        optional=True,
        symbol="R_n",
        clause=_CLAUSE,
        note=Text("Sizes the foot plates.", "Нужно для расчёта опорных плит."),
    ),
    Number(
        "provided_foot_plate_area_cm2",
        Text("Area of a foot plate in the design", "Принятая площадь опорной плиты"),
        25,
        50_000,
        optional=True,
        clause=_CLAUSE,
    ),
    Number(
        "foot_friction",
        Text("Friction under a foot plate", "Коэффициент трения под опорной плитой"),
        0.05,
        1,
        default=0.65,
        symbol="f_t",
        clause=_CLAUSE,
        note=Text("The default is for steel on timber.", "По умолчанию — металла по дереву."),
    ),
    Flag(
        "feet_held",
        Text("A strut or anchors hold the feet", "Пяты закреплены распоркой или анкерами"),
        default=False,
        clause=_CLAUSE,
        note=Text(
            "Sliding is then not checked: design them for foot_horizontal_kn.",
            "Тогда сдвиг не проверяется, а их рассчитывают на foot_horizontal_kn.",
        ),
    ),
)
FITTING_RESULTS = (
    Output(
        "lagging_thickness_m",
        _THICKNESS,
        nullable=True,
        symbol="t",
        clause="4.13",
        note=Text(
            "The least for this spacing. Null with lagging_moment_knm.",
            "Наименьшая при данном шаге. Null, если задан lagging_moment_knm.",
        ),
    ),
    Output("foot_vertical_kn", _PRESSED, nullable=True, symbol="V", note=_NULL_FOR_A_RING),
    Output("foot_horizontal_kn", _PUSHED, nullable=True, symbol="T", note=_NULL_FOR_A_RING),
    Output(
        "foot_plate_area_cm2",
        _AREA,
        nullable=True,
        symbol="A_f",
        clause=_CLAUSE,
        note=Text(
            "Null for a ring, and without bearing_strength_mpa.",
            "Null для кольца и без bearing_strength_mpa.",
        ),
    ),
)

LAGGING = Check("lagging", Text("Span of the lagging", "Пролёт затяжки"), clause="4.13", unit="m")
FOOT_PLATE = Check("foot_plate", _AREA, clause=_CLAUSE, unit="cm²")
SLIDING = Check(
    "foot_sliding", Text("Sliding of a foot", "Сдвиг опорной плиты"), clause=_CLAUSE, unit="kN"
)
PLATE_NOT_SIZED = Notice(
    "foot_plate_not_sized",
    Text(
        "The foot plates are not sized: give bearing_strength_mpa.",
        "Опорные плиты не рассчитаны: задайте bearing_strength_mpa.",
    ),
    clause=_CLAUSE,
)
FEET_SLIDE = Notice(
    "feet_slide",
    Text(
        "Friction does not hold the feet. Hold them against {force} kN and set feet_held. Under "
        "heavy side pressure in soil or heavily jointed rock, the frame must be closed.",
        "Трение не удерживает пяты. Закрепите их на усилие {force} кН и задайте feet_held. При "
        "большом боковом давлении в нескальных и сильнотрещиноватых грунтах крепь замыкают.",
    ),
    clause="2.18",
)
_FOR_THE_PLATE = Text("to check the foot plate", "для проверки опорной плиты")


@formula("M_u", _CAPACITY, clause=_CLAUSE, unit="kN·m")
def lagging_moment(R: Column, t: Column) -> Column:
    return 1000 * R * t**2 / 6


@formula(
    "l",
    Text("Span that the lagging allows", "Допустимый пролёт затяжки"),
    clause=_CLAUSE,
    unit="m",
    errata=(errata.FRAME_FIGURES,),
)
def lagging_span(M_u: Column, g: Column) -> Column:
    return sqrt(8 * M_u / g)


@formula("t", _THICKNESS, clause=_CLAUSE, unit="m")
def lagging_thickness(a: Column, g: Column, R: Column) -> Column:
    return a * sqrt(6 * g / (8 * 1000 * R))


@formula("A_f", _AREA, clause=_CLAUSE, unit="cm²")
def plate_area(V: Column, R_n: Column) -> Column:
    return 10 * V / R_n


@formula("T_u", Text("Friction at a foot", "Сила трения в пяте"), clause=_CLAUSE, unit="kN")
def friction_force(V: Column, f_t: Column) -> Column:
    return V * f_t


def _on_lagging(case: Case) -> Column:
    """The greatest of the pressures; only an arch has those on the right and from the floor."""
    names = (field.name for field in (*DESIGN_LOAD_FIELDS, *RIGHT_LOAD_FIELDS, FLOOR_LOAD))
    return np.nanmax([getattr(case, name) for name in names if hasattr(case, name)], axis=0)


def require_for_fittings(sheet: Sheet, case: Case) -> None:
    with_plate = case.given("provided_foot_plate_area_cm2")
    sheet.require(case, "bearing_strength_mpa", _FOR_THE_PLATE, with_plate)


def warn_of_rated_lagging(sheet: Sheet, case: Case) -> None:
    """For a frame with no springs, whose width of contact the thickness cannot change."""
    beside = Text("beside lagging_moment_knm", "вместе с lagging_moment_knm")
    rated = case.given("lagging_moment_knm")
    warn_unused(sheet, case, "provided_lagging_thickness_m", beside, rated)


def find_lagging_span(sheet: Sheet, case: Case) -> float:
    """Infinite where the lagging is still to be sized."""
    rated, t = case.given("lagging_moment_knm"), case.provided_lagging_thickness_m
    solid = case.given("provided_lagging_thickness_m") & ~rated
    M_u = sheet.step(
        lagging_moment,
        R=case.lagging_strength_mpa,
        t=t,
        where=solid,
        otherwise=case.lagging_moment_knm,
    )
    span = sheet.step(
        lagging_span, M_u=M_u, g=_on_lagging(case), where=solid | rated, otherwise=math.inf
    )
    return float(span[0])


def check_lagging(sheet: Sheet, case: Case, spacing: float, span: float) -> None:
    if math.isfinite(span):
        sheet.check(LAGGING, spacing, span)
    with sheet.only(~case.given("lagging_moment_knm")):
        t = sheet.step(
            lagging_thickness, a=spacing, g=_on_lagging(case), R=case.lagging_strength_mpa
        )
        sheet.result(lagging_thickness_m=t)


def check_feet(sheet: Sheet, case: Case, V: Column, T: Column) -> None:
    """`V` and `T` go by foot; a symmetrical frame may give one."""
    sheet.result(foot_vertical_kn=V.max(), foot_horizontal_kn=T.max())
    known = case.given("bearing_strength_mpa")
    sheet.warn(PLATE_NOT_SIZED, ~known)
    with sheet.only(known):
        area = sheet.step(plate_area, V=V.max(), R_n=case.bearing_strength_mpa)
        sheet.result(foot_plate_area_cm2=area)
        provided = case.given("provided_foot_plate_area_cm2")
        sheet.check(FOOT_PLATE, area, case.provided_foot_plate_area_cm2, provided)
    if V.min() < 0:
        sheet.warn(FOOT_LIFTS, force=float(f"{-V.min():.3g}"))
    worst = np.argmax(T - friction_force(V, case.foot_friction))
    with sheet.only(~case.feet_held):
        friction = sheet.step(friction_force, V=max(V[worst], 0), f_t=case.foot_friction)
        sheet.check(SLIDING, T[worst], friction)
        sheet.warn(FEET_SLIDE, friction < T[worst], force=float(f"{T.max():.3g}"))
