"""The indentation of a shell as an elastic punch, which Borisov quotes and rejects."""

from rocknorms.calc import (
    Case,
    Column,
    Notice,
    Number,
    Output,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import pi, sqrt, tan
from rocknorms.norms.borisov import errata
from rocknorms.norms.borisov.shell_bolt import INDENTATION
from rocknorms.norms.fields import POISSON
from rocknorms.norms.interaction_fields import MODULUS

_NORMAL_FORCE = Text("Force on the wall of the hole", "Нормальное давление на стенку шпура")
_PUNCH_RADIUS = Text("Radius of the equivalent punch", "Радиус эквивалентного штампа")

SELF_LOCKING = Refusal(
    "inconsistent",
    Text(
        "{field} must exceed steel_friction_angle_deg, {friction}°. It is measured from the "
        "bolt's axis to the normal of the wedge's face.",
        "{field} должно быть больше steel_friction_angle_deg, {friction}°. Угол отсчитывается от "
        "оси штанги до нормали к грани клина.",
    ),
    "1.2",
)
REJECTED = Notice(
    "rejected_method",
    Text(
        "For comparison only. Borisov rejects this method, since the wall of a hole is no elastic "
        "half-space. Do not design with it, and do not carry its indentation into shell-bolt.",
        "Только для сравнения. Борисов отвергает этот метод: стенка шпура — не упругое "
        "полупространство. Не используйте его в проекте и не подставляйте результат в shell-bolt.",
    ),
    clause="1.2",
    errata=(errata.INDENTATION,),
)


@formula("R", _NORMAL_FORCE, clause="1.2", number="16", unit="kN")
def normal_force(F: Column, alpha: Column, phi: Column) -> Column:
    return F / 2 * tan(alpha - phi)


@formula("a", _PUNCH_RADIUS, clause="1.2", number="17", unit="mm")
def punch_radius(S: Column) -> Column:
    return sqrt(S / pi)


@formula(
    "Δr", INDENTATION.title, clause="1.2", number="18", unit="mm", errata=(errata.INDENTATION,)
)
def punch_indentation(
    F: Column, alpha: Column, phi: Column, mu: Column, E: Column, a: Column
) -> Column:
    return 1000 * F * tan(alpha - phi) * (1 - mu**2) / (2 * E * a)


@calculator(
    "borisov/indentation",
    Text("Indentation of a shell (rejected method)", "Внедрение гильзы (отвергнутый метод)"),
    Text(
        "For comparison only: how far a shell enters the rock by Boussinesq's punch, a method that "
        "Borisov rejects. It checks nothing.",
        "Только для сравнения: внедрение гильзы по решению Буссинеска для штампа; этот метод "
        "Борисов отвергает. Проверок нет.",
    ),
    clauses="1.2",
    fields=(
        Number("bolt_load_kn", Text("Load on the bolt", "Нагрузка на штангу"), 0, 2000, symbol="F"),
        Number(
            "force_angle_deg",
            Text(
                "From the bolt's axis to the normal of the wedge's face",
                "Угол между осью штанги и нормалью к грани клина",
            ),
            1,
            89,
            symbol="α",
        ),
        Number(
            "steel_friction_angle_deg",
            Text("Angle of friction of steel on steel", "Угол трения стали о сталь"),
            0,
            45,
            symbol="φ",
        ),
        Number(
            "shell_area_mm2",
            Text("Area of the shell's side", "Площадь боковой поверхности гильзы"),
            100,
            1e5,
            symbol="S",
        ),
        MODULUS.but(title=Text("Modulus of the rock", "Модуль упругости породы")),
        POISSON.but(symbol="μ"),
    ),
    outputs=(
        Output("normal_force_kn", _NORMAL_FORCE, symbol="R"),
        Output("punch_radius_mm", _PUNCH_RADIUS, symbol="a"),
        Output(INDENTATION.name, INDENTATION.title, symbol="Δr"),
    ),
    example={
        "bolt_load_kn": 50,
        "force_angle_deg": 83,
        "steel_friction_angle_deg": 10,
        "shell_area_mm2": 4000,
        "modulus_mpa": 15_000,
        "poisson": 0.25,
    },
)
def indentation(sheet: Sheet, case: Case) -> None:
    F, alpha, phi = case.bolt_load_kn, case.force_angle_deg, case.steel_friction_angle_deg
    sheet.refuse(SELF_LOCKING, "force_angle_deg", alpha <= phi, friction=phi)
    force = sheet.step(normal_force, F=F, alpha=alpha, phi=phi)
    a = sheet.step(punch_radius, S=case.shell_area_mm2)
    depth = sheet.step(
        punch_indentation, F=F, alpha=alpha, phi=phi, mu=case.poisson, E=case.modulus_mpa, a=a
    )
    sheet.result(normal_force_kn=force, punch_radius_mm=a, indentation_mm=depth)
    sheet.warn(REJECTED)
