"""The ground's reaction: how far the wall moves under a given support pressure."""

from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Check,
    Choice,
    Column,
    Indices,
    Mask,
    Notice,
    Number,
    Output,
    Refusal,
    Sheet,
    Text,
)
from rocknorms.calc.roots import stepper
from rocknorms.norms.convergence import formulas
from rocknorms.norms.fields import FRICTION_ANGLE, POISSON, RADIUS
from rocknorms.norms.interaction_fields import COHESION, MODULUS

# Nearer to 1 than this, rounding in the general form outweighs the error of its limit.
_SLOPE_IS_ONE = 1e-8
_SMALL_STRAIN_PERCENT = 10

GROUND_FIELDS = (
    RADIUS.but(title=Text("Radius of the excavation", "Радиус выработки в проходке"), symbol="R"),
    Number(
        "in_situ_stress_mpa",
        Text("Stress in the undisturbed ground", "Напряжение в нетронутом массиве"),
        0.01,
        300,
        symbol="p_0",
    ),
    MODULUS,
    POISSON,
    COHESION,
    FRICTION_ANGLE,
    Number(
        "dilation_deg",
        Text("Angle of dilation", "Угол дилатансии"),
        0,
        FRICTION_ANGLE.high,
        default=0,
        symbol="ψ",
        note=Text("Needs the salencon solution.", "Только для решения salencon."),
    ),
    Choice(
        "solution",
        Text("Solution", "Решение"),
        {
            "duncan-fama": Text("Duncan Fama, no dilation", "Данкан Фама, без дилатансии"),
            "salencon": Text("Salençon, with dilation", "Салансон, с дилатансией"),
        },
        default="duncan-fama",
    ),
)
GROUND_RESULTS = (
    Output("mass_strength_mpa", formulas.MASS_STRENGTH, symbol="σ_cm", clause="1"),
    Output(
        "critical_pressure_mpa",
        formulas.CRITICAL_PRESSURE,
        symbol="p_cr",
        clause="1",
        note=Text(
            "Negative where even an unsupported wall stays elastic.",
            "Отрицателен, если контур остаётся упругим и без крепи.",
        ),
    ),
)
PLASTIC_RADIUS_RESULT = Output(
    "plastic_radius_m",
    formulas.PLASTIC_RADIUS,
    symbol="r_p",
    clause="1",
    note=Text("radius_m in elastic ground.", "В упругом массиве равен radius_m."),
)
DISPLACEMENT_RESULT = Output("displacement_mm", formulas.DISPLACEMENT, symbol="u", clause="2")
CONVERGENCE_RESULT = Output("convergence_percent", formulas.CONVERGENCE, symbol="ε", clause="2")

NO_STRENGTH = Refusal(
    "out_of_scope",
    Text(
        "{field} and friction_angle_deg are both zero: ground with no strength flows like a "
        "liquid, and has no curve.",
        "{field} и friction_angle_deg равны нулю: массив без прочности течёт как жидкость, и "
        "кривой равновесия у него нет.",
    ),
    "1",
)
DILATION_NEEDS_SALENCON = Refusal(
    "inconsistent",
    Text(
        "{field} is not 0, but Duncan Fama's solution has no dilation. Set solution to salencon.",
        "{field} не равно 0, а в решении Данкан Фама дилатансии нет. Задайте solution = salencon.",
    ),
    "2",
)
DILATION_OVER_FRICTION = Refusal(
    "inconsistent",
    Text(
        "{field} must not exceed friction_angle_deg, {friction}°.",
        "{field} не должно превышать friction_angle_deg, {friction}°.",
    ),
    "2",
)
LARGE_STRAIN = Notice(
    "large_convergence",
    Text(
        "The convergence is over 10 % of the radius, beyond a solution for small strains.",
        "Конвергенция более 10 % радиуса: решение для малых деформаций здесь ненадёжно.",
    ),
    clause="2",
)
STAYS_OPEN = Check(
    "stays_open",
    Text("The opening does not close", "Выработка не смыкается"),
    clause="2",
    unit="%",
    strict=True,
)


class Ground(NamedTuple):
    R: Column
    p_0: Column
    E: Column
    nu: Column
    k: Column
    K: Column
    sigma_cm: Column
    p_cr: Column
    salencon: Mask
    frictionless: Mask

    def take(self, rows: Indices) -> "Ground":
        return Ground._make(column[rows] for column in self)

    def react(self, p_i: Column, sheet: Sheet | None = None) -> tuple[Column, Column]:
        """The plastic radius and the displacement. A sheet, if given, records the steps."""
        step = stepper(sheet)
        plastic = p_i < self.p_cr
        wall = {"R": self.R, "p_i": p_i}
        elastic = {**wall, "nu": self.nu, "E": self.E, "p_0": self.p_0}
        strength = {"sigma_cm": self.sigma_cm, "k": self.k}
        r_p = step(
            formulas.plastic_radius,
            **wall,
            **strength,
            p_0=self.p_0,
            where=plastic & ~self.frictionless,
            otherwise=self.R,
        )
        r_p = step(
            formulas.plastic_radius_without_friction,
            **wall,
            p_cr=self.p_cr,
            sigma_cm=self.sigma_cm,
            where=plastic & self.frictionless,
            otherwise=r_p,
        )
        u = step(formulas.elastic_displacement, **elastic, where=~plastic, otherwise=self.R)
        u = step(
            formulas.duncan_fama_displacement,
            **elastic,
            p_cr=self.p_cr,
            r_p=r_p,
            where=plastic & ~self.salencon,
            otherwise=u,
        )
        u = step(
            formulas.salencon_displacement,
            **elastic,
            **strength,
            K=self.K,
            r_p=r_p,
            where=plastic & self.salencon,
            otherwise=u,
        )
        # With no cohesion and no pressure, Salençon's form is zero times infinity.
        return r_p, np.where(r_p == np.inf, np.inf, u)

    def displacement(self, p_i: Column) -> Column:
        return self.react(p_i)[1]


def describe_ground(sheet: Sheet, case: Case) -> Ground:
    phi, psi, p_0 = case.friction_angle_deg, case.dilation_deg, case.in_situ_stress_mpa
    salencon = case.solution.is_("salencon")
    k = sheet.step(formulas.yield_slope, phi=phi)
    frictionless = k - 1 < _SLOPE_IS_ONE
    sheet.refuse(NO_STRENGTH, "cohesion_mpa", frictionless & (case.cohesion_mpa == 0))
    sheet.refuse(DILATION_NEEDS_SALENCON, "dilation_deg", (psi > 0) & ~salencon)
    sheet.refuse(DILATION_OVER_FRICTION, "dilation_deg", psi > phi, friction=phi)

    K = sheet.step(formulas.dilation_factor, psi=psi, where=salencon, otherwise=1)
    sigma_cm = sheet.step(formulas.mass_strength, c=case.cohesion_mpa, phi=phi)
    p_cr = sheet.step(formulas.critical_pressure, p_0=p_0, sigma_cm=sigma_cm, k=k)
    sheet.result(mass_strength_mpa=sigma_cm, critical_pressure_mpa=p_cr)
    elastic = case.radius_m, p_0, case.modulus_mpa, case.poisson
    return Ground(*elastic, k, K, sigma_cm, p_cr, salencon, frictionless)


def find_wall_state(sheet: Sheet, ground: Ground, p_i: Column) -> Column:
    """Set the results that describe the wall under this pressure; returns the convergence."""
    r_p, u = ground.react(p_i, sheet)
    strain = sheet.step(formulas.convergence, u=u, R=ground.R)
    sheet.result(plastic_radius_m=r_p, displacement_mm=u, convergence_percent=strain)
    sheet.warn(LARGE_STRAIN, strain > _SMALL_STRAIN_PERCENT)
    sheet.check(STAYS_OPEN, strain, 100, strain >= 100)
    return strain
