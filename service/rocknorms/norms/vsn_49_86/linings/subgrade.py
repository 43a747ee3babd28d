"""The ground's subgrade modulus behind a support and under its feet (clauses 4.22, 4.23).

The norm's 100·K₀/r with r in centimetres is K₀/r in metres, and 1 N/cm³ is 1000 kN/m³.
"""

from typing import Any

from rocknorms.calc import (
    Case,
    Column,
    Notice,
    Number,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import minimum
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.fields import POISSON, RADIUS
from rocknorms.norms.vsn_49_86.fields import SPAN, SPECIFIC_SUBGRADE
from rocknorms.norms.vsn_49_86.linings import errata
from rocknorms.norms.vsn_49_86.notices import warn_unused

SUBGRADE = Text("Subgrade modulus", "Коэффициент отпора породы")
FOOT_SUBGRADE = Text("Subgrade modulus under the feet", "Коэффициент отпора под пятами")
_FRAME_SUBGRADE = Text("Subgrade modulus for frames", "Коэффициент отпора для арочной крепи")
_LOW = Text("Modulus for frames with no data, from", "Отпор для арок без исходных данных, от")
_HIGH = Text("Modulus for frames with no data, to", "Отпор для арок без исходных данных, до")
_CONTACT = Text("Share of the ground in contact", "Коэффициент ширины контакта")
_FOR_FEET = Text("for the modulus under the feet", "для отпора под пятами")
_FOR_FRAMES = Text("for frames", "для арочной крепи")
_NO_FRAMES = Text("without flange_width_mm", "без flange_width_mm")
_ONLY_FEET = Text("without foot_width_m", "без foot_width_m")
_NO_RADIUS = Text("unless radius_m is given", "если не задан radius_m")
_NULL_WITHOUT_FRAMES = Text("Null without flange_width_mm.", "Null без flange_width_mm.")
_GROUTED = Text("Grouted or concreted behind", "Выполнена цементация или обетонирование")

BACKFILL_FACTOR = Number(
    "backfill_factor",
    Text("Factor for the backfill's compliance", "Коэффициент деформативности забутовки"),
    0,
    1,
    above_low=True,
    optional=True,
    symbol="β",
    clause="4.22, 4.23",
    note=Text(
        "From the norm's Figure 2. Absent, 1: grouted or concreted behind.",
        "По рис. 2 норм. Если не задан — 1: выполнена цементация или обетонирование.",
    ),
)
FOOT_WIDTH = Number(
    "foot_width_m", Text("Width of a foot", "Ширина опоры"), 0.05, 5, optional=True, symbol="b_оп"
)
SUBGRADE_RESULT = Output("subgrade_kn_m3", SUBGRADE, symbol="K", clause="4.22")
FOOT_SUBGRADE_RESULT = Output(
    "foot_subgrade_kn_m3",
    FOOT_SUBGRADE,
    nullable=True,
    symbol="K_п",
    clause="4.22",
    note=Text("Null where there are no feet.", "Null, если пят нет."),
)
BACKFILL = Quantity("β", BACKFILL_FACTOR.title, clause="4.22", errata=(errata.MISSING_CHARTS,))

RADIUS_AND_SPAN = Refusal(
    "inconsistent",
    Text(
        "Give radius_m for a circular support or span_m for any other, not both.",
        "Задайте radius_m для круговой крепи или span_m для некруговой, но не оба.",
    ),
)
BACKFILL_UNKNOWN = Notice(
    "backfill_unknown",
    Text(
        "Without backfill_factor the frames get the norm's least modulus for no data, 0.02·K. "
        "If they are concreted in, give backfill_factor = 1.",
        "Без backfill_factor для рам принят наименьший отпор, допускаемый нормами при отсутствии "
        "данных: 0,02·K. Если рамы обетонированы, задайте backfill_factor = 1.",
    ),
    clause="4.23",
    errata=(errata.MISSING_CHARTS,),
)


@formula("K", SUBGRADE, clause="4.22", unit="kN/m³")
def circular_subgrade(K_0: Column, beta: Column, r_e: Column) -> Column:
    return 1000 * K_0 * beta / r_e


@formula("K", SUBGRADE, clause="4.22", unit="kN/m³")
def non_circular_subgrade(K_0: Column, beta: Column, b: Column) -> Column:
    return 1000 * K_0 * beta / (0.5 * b)


@formula("K_п", FOOT_SUBGRADE, clause="4.22", unit="kN/m³", symbols={"b_op": "b_оп"})
def foot_subgrade(K_0: Column, nu: Column, b_op: Column) -> Column:
    return 1000 * K_0 / (1.34 * (1 - nu) * b_op)


@formula("ε", _CONTACT, clause="4.23", errata=(errata.CONTACT_WIDTH,))
def contact_share(b_f: Column, t: Column, a: Column) -> Column:
    """The flange, widened at 45° through the lagging; neighbours cannot overlap."""
    return minimum((b_f / 1000 + 2 * t) / a, 1)


@formula("K_кр", _FRAME_SUBGRADE, clause="4.23", unit="kN/m³")
def frame_subgrade(K_0: Column, beta_1: Column, epsilon: Column, b: Column) -> Column:
    return 1000 * K_0 * beta_1 * epsilon / (0.5 * b)


@formula("K_кр", _FRAME_SUBGRADE, clause="4.23", unit="kN/m³", errata=(errata.MISSING_CHARTS,))
def frame_subgrade_for_no_data(K_0: Column, epsilon: Column, b: Column) -> Column:
    """No backfill is stiffer than concrete, so a narrow contact keeps its own share."""
    return 1000 * K_0 * minimum(0.02, epsilon) / (0.5 * b)


@formula("K_кр,min", _LOW, clause="4.23", unit="kN/m³")
def low_frame_subgrade(K: Column) -> Column:
    return 0.02 * K


@formula("K_кр,max", _HIGH, clause="4.23", unit="kN/m³")
def high_frame_subgrade(K: Column) -> Column:
    return 0.04 * K


def find_backfill_factor(sheet: Sheet, case: Case) -> Column:
    given = case.given("backfill_factor")
    return sheet.choose(BACKFILL, (given, case.backfill_factor, SUPPLIED), (True, 1, _GROUTED))


def find_frame_subgrade(sheet: Sheet, case: Case, epsilon: Column, b: Column) -> Column:
    known: dict[str, Any] = {"K_0": case.specific_subgrade_n_cm3, "epsilon": epsilon, "b": b}
    given = case.given("backfill_factor")
    sheet.warn(BACKFILL_UNKNOWN, ~given)
    K = sheet.step(frame_subgrade, **known, beta_1=case.backfill_factor, where=given)
    return sheet.step(frame_subgrade_for_no_data, **known, where=~given, otherwise=K)


def _find_for_feet(sheet: Sheet, case: Case) -> None:
    feet = case.given("foot_width_m")
    warn_unused(sheet, case, "poisson", _ONLY_FEET, ~feet)
    with sheet.only(feet):
        sheet.require(case, "poisson", _FOR_FEET)
        K_0, width = case.specific_subgrade_n_cm3, case.foot_width_m
        sheet.result(
            foot_subgrade_kn_m3=sheet.step(foot_subgrade, K_0=K_0, nu=case.poisson, b_op=width)
        )


def _find_for_frames(sheet: Sheet, case: Case) -> None:
    frames = case.given("flange_width_mm")
    with sheet.only(frames):
        for field in ("span_m", "spacing_m", "lagging_thickness_m"):
            sheet.require(case, field, _FOR_FRAMES)
        share = sheet.step(
            contact_share, b_f=case.flange_width_mm, t=case.lagging_thickness_m, a=case.spacing_m
        )
        K = find_frame_subgrade(sheet, case, share, case.span_m)
        sheet.result(contact_share=share, frame_subgrade_kn_m3=K)
    for field in ("spacing_m", "lagging_thickness_m"):
        warn_unused(sheet, case, field, _NO_FRAMES, ~frames)


@calculator(
    "vsn-49-86/subgrade",
    SUBGRADE,
    Text(
        "The ground's stiffness behind a circular or other lining, under the feet of an open "
        "one, and behind steel frames.",
        "Жёсткость породы за круговой и некруговой крепью, под пятами разомкнутой крепи и за "
        "металлическими арками.",
    ),
    clauses="4.22, 4.23",
    fields=(
        SPECIFIC_SUBGRADE,
        RADIUS.but(
            title=Text("Radius of a circular excavation", "Радиус круговой выработки"),
            optional=True,
            symbol="r_e",
        ),
        SPAN.but(optional=True, note=Text("If not circular.", "Для некруговой выработки.")),
        BACKFILL_FACTOR.but(
            note=Text(
                "From the norm's Figure 2. Absent, 1 for a lining, and frames get 0.02·K.",
                "По рис. 2 норм. Если не задан — 1 для обделки, а для рам принимается 0,02·K.",
            )
        ),
        FOOT_WIDTH,
        POISSON.but(optional=True),
        Number(
            "flange_width_mm",
            Text("Width of a frame's flange", "Ширина полки арки"),
            20,
            1000,
            optional=True,
            symbol="b_f",
        ),
        Number(
            "lagging_thickness_m",
            Text("Thickness of the lagging", "Толщина затяжки"),
            0,
            0.5,
            optional=True,
            symbol="t",
        ),
        Number(
            "spacing_m", Text("Spacing of frames", "Шаг арок"), 0.1, 10, optional=True, symbol="a"
        ),
    ),
    outputs=(
        SUBGRADE_RESULT,
        FOOT_SUBGRADE_RESULT,
        Output("contact_share", _CONTACT, nullable=True, symbol="ε", note=_NULL_WITHOUT_FRAMES),
        Output(
            "frame_subgrade_kn_m3",
            _FRAME_SUBGRADE,
            nullable=True,
            symbol="K_кр",
            clause="4.23",
            note=_NULL_WITHOUT_FRAMES,
        ),
        Output("low_frame_subgrade_kn_m3", _LOW, clause="4.23"),
        Output("high_frame_subgrade_kn_m3", _HIGH, clause="4.23"),
    ),
    example={
        "specific_subgrade_n_cm3": 2000,
        "span_m": 8.5,
        "flange_width_mm": 135,
        "lagging_thickness_m": 0.05,
        "spacing_m": 1,
        "backfill_factor": 1,
    },
)
def subgrade(sheet: Sheet, case: Case) -> None:
    circular, K_0 = case.given("radius_m"), case.specific_subgrade_n_cm3
    sheet.require(case, "span_m", _NO_RADIUS, ~circular)
    sheet.refuse(RADIUS_AND_SPAN, "radius_m", circular & case.given("span_m"))
    beta = find_backfill_factor(sheet, case)
    K = sheet.step(circular_subgrade, K_0=K_0, beta=beta, r_e=case.radius_m, where=circular)
    K = sheet.step(
        non_circular_subgrade, K_0=K_0, beta=beta, b=case.span_m, where=~circular, otherwise=K
    )
    _find_for_feet(sheet, case)
    _find_for_frames(sheet, case)
    sheet.result(
        subgrade_kn_m3=K,
        low_frame_subgrade_kn_m3=sheet.step(low_frame_subgrade, K=K),
        high_frame_subgrade_kn_m3=sheet.step(high_frame_subgrade, K=K),
    )
