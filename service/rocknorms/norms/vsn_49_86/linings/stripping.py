"""The age at which a monolithic roof bears its own weight (Appendix 6)."""

import math

import numpy as np

from rocknorms.calc import (
    Case,
    Catalogue,
    Check,
    Column,
    Notice,
    Number,
    Output,
    Quantity,
    Records,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import asin, maximum
from rocknorms.mechanics import FIXED, PINNED, Frame, Solution, Support, arch, ground_load, solve
from rocknorms.norms.vsn_49_86.linings import errata
from rocknorms.norms.vsn_49_86.linings.concrete_lining import (
    CONCRETE_CLASS,
    CONCRETE_DENSITY,
    concrete_property,
    self_weight,
    supplied_property,
)
from rocknorms.norms.vsn_49_86.linings.monolithic import tensile_stress
from rocknorms.norms.vsn_49_86.linings.monolithic_frame import CLAUSE
from rocknorms.norms.vsn_49_86.linings.results import solving, state_forces

_ELEMENTS = 96
_BOLTING_HOURS = 18
_OLDEST_HOURS = 2400

_REQUIRED = Text("Tensile strength needed to strip", "Прочность на растяжение при распалубке")
_SHARE = Text("Share of the design strength needed", "Требуемая доля проектной прочности")
_AGE = Text("Stripping age", "Распалубочный возраст")
_BOLTING = Text("Earliest age for setting bolts", "Наименьший возраст для установки анкеров")
_HALF_ANGLE = Text("Half of the central angle", "Половина центрального угла")
_SECTIONS = (
    Text("Crown, two-hinged arch", "Шельга, двухшарнирная арка"),
    Text("Springing, fixed arch", "Пята, бесшарнирная арка"),
)
_OWN_WEIGHT = Text("Arch under its own weight", "Арка под собственным весом")
_FIRST_POINT = Text("The curve's first point is enough", "Достаточно первой точки кривой")
_FOR_AGE = Text("to check provided_age_hours", "для проверки provided_age_hours")
_NULL_WITHOUT_CURVE = Text(
    "Null without a hardening curve that reaches the strength.",
    "Null без кривой твердения, достигающей нужной прочности.",
)
_AGE_FIELD = Number("age_hours", Text("Age", "Возраст бетона"), 0, _OLDEST_HOURS)

HARDENING_TABLE = Catalogue(
    "vsn-49-86/appendix-6-table-4",
    Text(
        "Appendix 6, Table 4. Hardening of the example's concrete",
        "Прил. 6, табл. 4. Твердение бетона в примере",
    ),
    clause=CLAUSE,
    columns={
        "age_hours": _AGE_FIELD.title,
        "winter_percent": Text(
            "Share of the design strength, winter", "Прочность от проектной, зима"
        ),
        "summer_percent": Text(
            "Share of the design strength, summer", "Прочность от проектной, лето"
        ),
    },
    rows=[(4, 6, 6), (8, 12, 12), (12, 15, 18), (16, 20, 22), (20, 28, 30), (24, 32, 35)],
    notes=(
        Text(
            "For one tunnel's mix and temperatures; it is no general rule.",
            "Для состава и температур одного туннеля; общим правилом не является.",
        ),
    ),
)

AGE = Quantity("t", _AGE, clause=CLAUSE, unit="h")
GREATEST_STRESS = Quantity(
    "σ_max",
    Text("Greatest tensile stress", "Наибольшее растягивающее напряжение"),
    clause=CLAUSE,
    unit="MPa",
    errata=(errata.STRIPPING_FORCES,),
)
STRIPPING_AGE = Check("stripping_age", _AGE, clause=CLAUSE, unit="h")
STRENGTH_REACHED = Check("strength", _SHARE, clause=CLAUSE, unit="%")
FALLING_CURVE = Refusal(
    "inconsistent",
    Text(
        "{field} must be later than the point before it, and no weaker.",
        "Точка {field} должна быть позже предыдущей и не слабее её.",
    ),
)
SHORT_CURVE = Notice(
    "strength_not_reached",
    Text(
        "The hardening curve ends below the {share} % needed.",
        "Кривая твердения не достигает требуемых {share} %.",
    ),
    clause=CLAUSE,
)
NO_TENSION = Notice(
    "no_tension",
    Text(
        "The roof is in compression throughout, so this rule sets no age. Fresh concrete must "
        "still bear that compression.",
        "Свод сжат по всему сечению, поэтому это условие возраста не ограничивает. Свежий бетон "
        "всё же должен выдерживать это сжатие.",
    ),
    clause=CLAUSE,
)


@formula(
    "h_kc", Text("Thickness with overbreak", "Расчётная толщина свода"), clause=CLAUSE, unit="m"
)
def cast_thickness(h_k: Column, h_c: Column) -> Column:
    return h_k + h_c


@formula("L_k", Text("Design span", "Расчётный пролёт"), clause=CLAUSE, unit="m")
def design_span(r_i: Column, h_kc: Column) -> Column:
    return r_i + 2 * h_kc


@formula("φ_n", _HALF_ANGLE, clause=CLAUSE, unit="°")
def half_angle(L_k: Column, r_i: Column, h_kc: Column) -> Column:
    return asin(L_k / (2 * (r_i + h_kc)))


@formula("R_btt", _REQUIRED, clause=CLAUSE, unit="MPa", errata=(errata.STRESS_CONCENTRATION,))
def strength_to_strip(k_c: Column, sigma_max: Column) -> Column:
    return k_c * maximum(sigma_max, 0) / 1.75


@formula("η", _SHARE, clause=CLAUSE, unit="%")
def share_of_strength(R_btt: Column, R_bt: Column) -> Column:
    return 100 * R_btt / R_bt


@formula("t", _AGE, clause=CLAUSE, unit="h")
def age_between(eta: Column, t_1: float, t_2: float, eta_1: float, eta_2: float) -> Column:
    return t_1 + (t_2 - t_1) * (eta - eta_1) / (eta_2 - eta_1)


@formula("t_a", _BOLTING, clause=CLAUSE, unit="h")
def bolting_age(t: Column) -> Column:
    return maximum(t, _BOLTING_HOURS)


def _find_stress(sheet: Sheet, case: Case) -> Column:
    r_i, h_k = case.inner_radius_m, case.thickness_m
    h_kc = sheet.step(cast_thickness, h_k=h_k, h_c=case.overbreak_m)
    L_k = sheet.step(design_span, r_i=r_i, h_kc=h_kc)
    angle = sheet.step(half_angle, L_k=L_k, r_i=r_i, h_kc=h_kc)
    g = sheet.step(self_weight, h_k=h_kc, rho=case.concrete_density_t_m3)
    axis = arch(r_i[0] + h_kc[0] / 2, 0, _ELEMENTS, half_angle_deg=angle[0])
    from_crown = np.abs(np.linspace(-1, 1, 2 * _ELEMENTS + 1)[1::2])
    # On rigid feet only the ratios of the moduli matter.
    axial = (1 + (case.springing_modulus_ratio[0] - 1) * from_crown) * h_kc[0]

    def on(foot: Support) -> Solution:
        frame = Frame(axis, axial, axial * h_kc[0] ** 2 / 12, supports={0: foot, -1: foot})
        return solve(frame, ground_load(axis, weight=g[0]))

    with solving(sheet, "thickness_m"):
        hinged, fixed, crown = on(PINNED), on(FIXED), _ELEMENTS // 2
    moments = np.array([hinged.moment[crown], fixed.moment[0]])
    thrusts = np.array([hinged.thrust[crown], fixed.thrust[0]])
    sections = sheet.part(np.zeros(2, dtype=np.intp), _SECTIONS.__getitem__)
    M, N = state_forces(sections, moments, thrusts, CLAUSE, _OWN_WEIGHT)
    stresses = sections.step(tensile_stress, M=M, N=N, h=float(h_k[0]))
    sheet.result(half_angle_deg=angle, crown_moment_knm=M[0], crown_thrust_kn=N[0])
    sheet.result(springing_moment_knm=M[1], springing_thrust_kn=N[1])
    return sheet.state(GREATEST_STRESS, stresses.max(), _SECTIONS[stresses.argmax()])


def _find_age(sheet: Sheet, case: Case, share: Column) -> None:
    ages, shares = case.hardening.age_hours, case.hardening.strength_percent
    sheet.check(STRENGTH_REACHED, share, shares[-1])
    age = np.array([math.inf])
    if (point := int(shares.searchsorted(share[0]))) == len(shares):
        sheet.warn(SHORT_CURVE, share=share.round(1))
    else:
        if point:
            (t_1, t_2), (eta_1, eta_2) = (x[point - 1 : point + 1].tolist() for x in (ages, shares))
            age = sheet.step(age_between, eta=share, t_1=t_1, t_2=t_2, eta_1=eta_1, eta_2=eta_2)
        else:
            age = sheet.state(AGE, ages[0], _FIRST_POINT)
        sheet.result(stripping_age_hours=age, bolting_age_hours=sheet.step(bolting_age, t=age))
    sheet.check(STRIPPING_AGE, age, case.provided_age_hours, case.given("provided_age_hours"))


@calculator(
    "vsn-49-86/stripping-age",
    _AGE,
    Text(
        "The strength and the age at which the roof of a monolithic lining bears its own weight, "
        "from the concrete's hardening curve.",
        "Прочность и возраст, при которых свод монолитной крепи воспринимает собственный вес, по "
        "кривой твердения бетона.",
    ),
    clauses="4.19, Appendix 6",
    fields=(
        Number(
            "inner_radius_m",
            Text("Inner radius of the roof", "Внутренний радиус свода"),
            0.5,
            20,
            symbol="r_i",
        ),
        Number(
            "thickness_m", Text("Thickness of the roof", "Толщина свода"), 0.08, 3, symbol="h_k"
        ),
        Number(
            "overbreak_m",
            Text("Overbreak filled with concrete", "Перебор, заполненный бетоном"),
            0,
            1,
            default=0.1,
            symbol="h_c",
        ),
        CONCRETE_CLASS,
        supplied_property("tensile_strength_mpa", 0.1, 5),
        CONCRETE_DENSITY,
        Number(
            "concentration_factor",
            Text(
                "Stress concentration at fallen rock",
                "Коэффициент концентрации напряжений у включений грунта",
            ),
            1,
            5,
            default=2,
            symbol="k_c",
            clause=CLAUSE,
        ),
        Number(
            "springing_modulus_ratio",
            Text(
                "Modulus at the springing over that at the crown",
                "Отношение модулей в пяте и в шельге",
            ),
            1,
            5,
            default=1.7,
            clause=CLAUSE,
            note=Text(
                "The springing is cast first. The default is the example's, from its Table 1.",
                "Пяты бетонируются раньше. По умолчанию — по табл. 1 примера.",
            ),
        ),
        Records(
            "hardening",
            Text("Hardening curve", "Кривая твердения"),
            (
                _AGE_FIELD,
                Number(
                    "strength_percent",
                    Text("Share of the design strength", "Прочность от проектной"),
                    0,
                    150,
                ),
            ),
            optional=True,
            min_items=1,
            max_items=100,
            note=Text(
                "For this mix and these temperatures; linear between its points.",
                "Для данного состава и температур; между точками — линейно.",
            ),
        ),
        _AGE_FIELD.but(
            name="provided_age_hours",
            title=Text("Age at stripping in the design", "Принятый возраст распалубки"),
            optional=True,
        ),
    ),
    outputs=(
        Output("stripping_age_hours", _AGE, nullable=True, symbol="t", note=_NULL_WITHOUT_CURVE),
        Output(
            "bolting_age_hours", _BOLTING, nullable=True, symbol="t_a", note=_NULL_WITHOUT_CURVE
        ),
        Output("required_strength_mpa", _REQUIRED, symbol="R_btt", clause=CLAUSE),
        Output("required_strength_percent", _SHARE, symbol="η", clause=CLAUSE),
        Output("tensile_stress_mpa", GREATEST_STRESS.title, symbol="σ_max"),
        Output("half_angle_deg", _HALF_ANGLE, symbol="φ_n"),
        Output("crown_moment_knm", Text("Moment at the crown", "Момент в шельге")),
        Output("crown_thrust_kn", Text("Thrust at the crown", "Нормальная сила в шельге")),
        Output("springing_moment_knm", Text("Moment at the springing", "Момент в пяте")),
        Output("springing_thrust_kn", Text("Thrust at the springing", "Нормальная сила в пяте")),
    ),
    example={
        "inner_radius_m": 2.73,
        "thickness_m": 0.5,
        "hardening": [
            {"age_hours": age, "strength_percent": winter}
            for age, winter, _ in HARDENING_TABLE.rows
        ],
        "provided_age_hours": 24,
    },
    row_by_row=True,
    max_rows=1000,
)
def stripping_age(sheet: Sheet, case: Case) -> None:
    curve = case.hardening
    sheet.require(case, "hardening", _FOR_AGE, case.given("provided_age_hours"))
    falling = (np.diff(curve.age_hours) <= 0) | (np.diff(curve.strength_percent) < 0)
    for point in np.flatnonzero(falling)[:1]:
        sheet.refuse(FALLING_CURVE, f"hardening[{point + 1}]", sheet.active)
    sheet.gate()

    stress = _find_stress(sheet, case)
    if stress[0] <= 0:
        sheet.warn(NO_TENSION)
        sheet.withhold_pass()
    R_btt = sheet.step(strength_to_strip, k_c=case.concentration_factor, sigma_max=stress)
    R_bt = concrete_property(sheet, case, "tensile_strength_mpa")
    share = sheet.step(share_of_strength, R_btt=R_btt, R_bt=R_bt)
    sheet.result(tensile_stress_mpa=stress, required_strength_mpa=R_btt)
    sheet.result(required_strength_percent=share)
    if len(curve):
        _find_age(sheet, case, share)
