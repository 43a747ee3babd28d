"""Forces that the ground shock causes in a lining concreted to the rock (clauses Е.1, Е.2)."""

from typing import Any

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Notice,
    Number,
    Output,
    Part,
    Refusal,
    Sheet,
    Text,
    calculator,
)
from rocknorms.calc.maths import largest
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata
from rocknorms.norms.sp_93.rock import lining_formulas as formulas
from rocknorms.norms.sp_93.rock.contour import (
    OPENING_FIELDS,
    STABILITY_RESULTS,
    Contour,
    find_contour,
)
from rocknorms.norms.sp_93.rock.lining_stiffness import (
    STIFFNESS_FIELDS,
    find_flexibility,
    find_ring,
)
from rocknorms.norms.sp_93.rock.rockfall import EXAMPLE_UNSTABLE
from rocknorms.norms.sp_93.rock.shapes import POINT_NUMBER, Points

_DIRECTIONS = {
    "along": Text("Wave along the working", "Волна вдоль выработки"),
    "across": Text("Wave across the working", "Волна поперёк выработки"),
}
_NEAR_POLE = 1e-6

LINING_FIELDS = (
    *OPENING_FIELDS,
    *STIFFNESS_FIELDS,
    Number(
        "springing_angle_deg",
        Text("Angle of the vault's springing from the vertical", "Угол наклона сечения пяты свода"),
        0,
        90,
        optional=True,
        symbol="φ_п",
        clause="Е.2",
    ),
    Number(
        "provided_moment_capacity_knm",
        Text("Moment that a metre of lining carries", "Несущая способность 1 м крепи по моменту"),
        0.01,
        20_000,
        optional=True,
        note=Text(
            "At the least favourable axial force, after the other loads.",
            "При наименее выгодной продольной силе, за вычетом остальных нагрузок.",
        ),
    ),
    Number(
        "provided_axial_capacity_kn",
        Text(
            "Compression that a metre of lining carries", "Несущая способность 1 м крепи на сжатие"
        ),
        1,
        200_000,
        optional=True,
        note=Text("After the other loads.", "За вычетом остальных нагрузок."),
    ),
)
_POINT_RESULTS = (
    Output("point", POINT_NUMBER, "integer"),
    Output("concentration", formulas.CONCENTRATION, symbol="K_к"),
    Output("moment_knm", formulas.MOMENT, symbol="M"),
    Output("axial_force_kn", formulas.AXIAL_FORCE, symbol="N"),
    Output(
        "printed_axial_force_kn",
        formulas.PRINTED,
        nullable=True,
        note=Text("Null at μ₂ = 1.", "Null при μ₂ = 1."),
    ),
    Output("regrouped_axial_force_kn", formulas.REGROUPED),
    Output(
        "wall_axial_force_kn",
        formulas.WALL_FORCE,
        nullable=True,
        note=Text("Null without springing_angle_deg.", "Null без springing_angle_deg."),
    ),
)
LINING_RESULTS = (
    *STABILITY_RESULTS,
    Output(
        "max_moment_knm",
        Text("Greatest moment", "Наибольший момент"),
        note=Text(
            "Per metre of working; the inner face in tension is positive.",
            "На 1 м выработки; положителен при растяжении внутренней грани.",
        ),
    ),
    Output("min_moment_knm", Text("Least moment", "Наименьший момент")),
    Output(
        "max_thrust_kn",
        Text("Greatest compression", "Наибольшая сжимающая сила"),
        note=Text(
            "Positive; of axial_force_kn and regrouped_axial_force_kn.",
            "Положительна; из axial_force_kn и regrouped_axial_force_kn.",
        ),
    ),
    Output(
        "min_thrust_kn",
        Text("Least compression", "Наименьшая сжимающая сила"),
        note=Text("Likewise; tension is negative.", "То же; растяжение отрицательно."),
    ),
    Output(
        "directions",
        Text("Directions of the wave", "Направления волны"),
        "list",
        note=Text(
            "Axial forces keep the norm's sign: compression is negative.",
            "Знак продольной силы как в нормах: сжатие отрицательно.",
        ),
        items=(
            Output("direction", Text("Direction", "Направление"), "choice", options=_DIRECTIONS),
            Output("stable", Text("The contour stands under it", "Контур устойчив"), "flag"),
            Output("equivalent_load_mpa", formulas.LOAD, symbol="P_экв"),
            Output("points", Text("Points", "Точки контура"), "list", items=_POINT_RESULTS),
        ),
    ),
)

LINING_MOMENT = Check("lining_moment", formulas.MOMENT, clause="Е.1", unit="kN·m")
LINING_THRUST = Check("lining_thrust", formulas.AXIAL_FORCE, clause="Е.2", unit="kN")
NOT_VAULTED = Refusal(
    "out_of_scope",
    Text(
        "{field} is a rectangle, but Appendix Е is for vaulted linings.",
        "В поле {field} прямоугольник, а приложение Е относится к сводчатой крепи.",
    ),
    "Е.1",
)
STABLE_CONTOUR = Notice(
    "contour_is_stable",
    Text(
        "The norm names no load for a direction of the wave under which the contour stands. "
        "Its forces are calculated and checked all the same.",
        "Для направления волны, при котором контур устойчив, нагрузка не указана. Усилия для "
        "него всё равно рассчитаны и проверены.",
    ),
    clause="Е.1",
    errata=(errata.STABLE_CONTOUR,),
)
AXIAL_FORCE_DOUBT = Notice(
    "axial_force_doubtful",
    Text(
        "Formula (Е.11) is misprinted, and its true form is not known. Each point gives the "
        "axial force by three readings, which can differ even in sign.",
        "В формуле (Е.11) опечатка, а её верный вид неизвестен. Для каждой точки продольная сила "
        "дана в трёх прочтениях, которые могут различаться даже знаком.",
    ),
    clause="Е.2",
    errata=(errata.AXIAL_FORCE,),
)
IN_TENSION = Notice(
    "lining_in_tension",
    Text(
        "Formula (Е.11) gives up to {force} kN of tension in a metre of lining. No check covers "
        "it: take the moment capacity at this force.",
        "По формуле (Е.11) растяжение достигает {force} кН на 1 м крепи. Отдельно оно не "
        "проверяется: определите несущую способность по моменту при этой силе.",
    ),
    clause="Е.2",
    errata=(errata.AXIAL_FORCE,),
)


def _directions(sheet: Sheet, case: Case, contour: Contour) -> tuple[Part, np.ndarray]:
    """A row for each direction of the wave, and which of them lie across."""
    strengths = case.compressive_strength_mpa, contour.tensile_strength
    stands = ~np.column_stack([contour.along.exceed(*strengths), contour.across.exceed(*strengths)])
    sheet.warn(STABLE_CONTOUR, stands[:, 0] | stands[:, 1])
    owner, which = np.divmod(np.arange(stands.size), len(_DIRECTIONS))
    labels = list(_DIRECTIONS.values())
    part = sheet.part(owner, lambda row: labels[which[row]])
    part.result(direction=np.array(list(_DIRECTIONS))[which], stable=stands.ravel())
    return part, which == 1


def _find_forces(part: Part, ring: Case, across: np.ndarray) -> Part:
    """The points under each direction, with their forces set as results."""
    wave = {"Z": ring.Z, "X": ring.X, "xi": ring.xi, "alpha": ring.incline_deg}
    P = part.step(formulas.load_along, **wave, where=~across)
    P = part.step(formulas.load_across, **wave, where=across, otherwise=P)
    mu_1, mu_2 = find_flexibility(part, ring, P)

    contour = Points(part, ring, ring.proportion)
    points, owner = contour.part, contour.owner
    part.result(equivalent_load_mpa=P, points=points)
    at: dict[str, Any] = {
        "K_p": contour.factor("vertical_factor"),
        "K_q": contour.factor("horizontal_factor"),
    }
    at |= {"xi": ring.xi[owner], "beta": ring.beta[owner]}
    K = points.step(formulas.concentration_along, **at, where=~across[owner])
    with points.only(across[owner]):
        sheared = points.step(
            formulas.concentration_across, **at, K_pq=contour.factor("shear_factor")
        )
    K = np.where(across[owner], sheared, K)

    loaded = {
        "P": P,
        "r_0": ring.r_0,
        "K_r": ring.K_r,
        "mu_1": mu_1,
        "mu_2": mu_2,
        "nu": ring.poisson,
    }
    at = {name: column[owner] for name, column in loaded.items()}
    at["k"] = points.step(formulas.unevenness, K=K, xi=ring.xi[owner])
    M, N = points.step(formulas.moment, **at), points.step(formulas.axial_force, **at)
    with points.only(np.abs(at["mu_2"] - 1) > _NEAR_POLE):
        points.result(printed_axial_force_kn=points.step(formulas.printed_axial_force, **at))
    regrouped = points.step(formulas.regrouped_axial_force, **at)
    points.result(
        concentration=K, moment_knm=M, axial_force_kn=N, regrouped_axial_force_kn=regrouped
    )
    with points.only(ring.given("springing_angle_deg")[owner]):
        phi = ring.springing_angle_deg[owner]
        points.result(wall_axial_force_kn=points.step(formulas.wall_force, N=N, phi=phi))
    return points


def review_lining(review: Review) -> None:
    sheet, case = review.sheet, review.case
    sheet.refuse(NOT_VAULTED, "shape", case.shape.is_("rectangle"))
    review.take("springing_angle_deg")
    contour = find_contour(review, sheet.active)
    Z, X = contour.vertical_wave, contour.horizontal_wave
    beta = sheet.step(formulas.load_angle, X=X, Z=Z)
    ring = find_ring(review).with_(
        Z=Z, X=X, beta=beta, xi=contour.xi, proportion=contour.proportion
    )
    part, across = _directions(sheet, case, contour)
    points = _find_forces(part, ring[part.owner], across)

    def peak(values: Column) -> Column:
        return largest(part.terms(largest(points.terms(values))))

    M, N = points.value("moment_knm"), points.value("axial_force_kn")
    regrouped = points.value("regrouped_axial_force_kn")
    most, least = peak(M), -peak(-M)
    squeeze, pull = peak(-np.minimum(N, regrouped)), peak(np.maximum(N, regrouped))
    sheet.result(min_thrust_kn=-pull)
    sheet.warn(IN_TENSION, pull > 0, force=pull)
    sheet.result(directions=part, max_moment_knm=most, min_moment_knm=least, max_thrust_kn=squeeze)
    sheet.warn(AXIAL_FORCE_DOUBT)
    review.provide(LINING_MOMENT, np.maximum(most, -least), "provided_moment_capacity_knm")
    review.provide(LINING_THRUST, squeeze, "provided_axial_capacity_kn")


EXAMPLE_LINING = {
    "area_m2": 13.4,
    "perimeter_m": 14,
    "provided_thickness_m": 0.25,
    "modulus_mpa": 18_000,
    "lining_modulus_mpa": 27_000,
}


@calculator(
    "sp-93/lining-forces",
    Text("Forces in a bonded lining", "Усилия в прибетонированной крепи"),
    Text(
        "Moments and axial forces that the ground shock causes in a vaulted lining in rock.",
        "Моменты и продольные силы от сейсмовзрывных волн в сводчатой монолитной крепи в скальных "
        "и полускальных породах.",
    ),
    clauses="6.5, 6.12, Е.1, Е.2",
    fields=LINING_FIELDS,
    outputs=LINING_RESULTS,
    example={**EXAMPLE_UNSTABLE, **EXAMPLE_LINING, "springing_angle_deg": 80},
    max_rows=20_000,
)
def lining_forces(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run(review_lining, LINING_FIELDS)
