"""The ground around the shaft: how far its wall moves under a load. Radii are in wall radii."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rocknorms.calc import (
    Case,
    Column,
    Indices,
    Mask,
    Notice,
    Output,
    Refusal,
    Sheet,
    Text,
    formula,
)
from rocknorms.calc.maths import cos, exp, sin
from rocknorms.calc.roots import stepper
from rocknorms.norms.alternatives import either
from rocknorms.norms.fields import DEPTH, FRICTION_ANGLE, POISSON, UNIT_WEIGHT
from rocknorms.norms.interaction_fields import COHESION, MODULUS, POWER_B, POWER_M
from rocknorms.norms.protosenya import errata

# Nearer to 0 than this, rounding in the general form outweighs the error of its limit.
_ALPHA_IS_ZERO = 1e-8
_SMALL_STRAIN = 0.1

GROUND_FIELDS = (
    DEPTH,
    UNIT_WEIGHT.but(
        note=Text("Weighted mean of the ground above.", "Средневзвешенный для вышележащих пород.")
    ),
    POISSON,
    COHESION.but(symbol="K"),
    FRICTION_ANGLE.but(symbol="ρ"),
    MODULUS.but(
        optional=True, note=Text("Of linear ground.", "Для линейно деформируемого массива.")
    ),
    POWER_M,
    POWER_B,
)
FAR_STRESS_RESULT = Output(
    "in_situ_stress_mpa",
    Text("Horizontal stress in the undisturbed ground", "Горизонтальное напряжение в массиве"),
    symbol="σ_0",
    clause="1",
)
CRITICAL_PRESSURE_RESULT = Output(
    "critical_pressure_mpa",
    Text("Load below which the wall yields", "Отпор, ниже которого возникает предельная область"),
    symbol="P_cr",
    clause="2",
    note=Text(
        "Negative where even an unsupported wall does not yield.",
        "Отрицателен, если предельной области нет и без крепи.",
    ),
)
RADIUS_RATIO_RESULT = Output(
    "plastic_radius_ratio",
    Text("Plastic radius over the wall's", "Безразмерный радиус области предельного состояния"),
    symbol="r_0",
    clause="2",
    note=Text("1 with no plastic zone.", "1, если предельной области нет."),
)
REGIME_RESULT = Output(
    "regime",
    Text("Regime of the ground", "Режим работы массива"),
    "choice",
    options={
        "elastic": Text("elastic", "упругий"),
        "elastic-plastic": Text("elastic-plastic", "упругопластический"),
        "nonlinear": Text("nonlinear", "физически нелинейный"),
        "nonlinear-plastic": Text("nonlinear-plastic", "нелинейно-пластический"),
    },
)
_REGIMES = np.array(list(REGIME_RESULT.options or ()))
_DISPLACEMENT = Text("Displacement of the wall over its radius", "Относительное смещение контура")
WALL_RESULTS = (
    RADIUS_RATIO_RESULT,
    REGIME_RESULT,
    Output("plastic_radius_m", Text("Radius of the plastic zone", "Радиус предельной области")),
    Output(
        "displacement_mm",
        Text("Displacement of the wall", "Смещение контура"),
        note=Text("With what precedes the lining.", "Включая смещение до возведения крепи."),
    ),
    FAR_STRESS_RESULT,
    CRITICAL_PRESSURE_RESULT,
)

NO_STRENGTH = Refusal(
    "out_of_scope",
    Text(
        "{field} and friction_angle_deg are both zero: ground with no strength flows like a "
        "liquid.",
        "{field} и friction_angle_deg равны нулю: массив без прочности течёт как жидкость.",
    ),
    "2",
)
CLOSES = Refusal(
    "out_of_scope",
    Text(
        "{field}: the wall would move by more than the shaft's radius, far beyond a solution for "
        "small strains. Check the ground's modulus and cohesion_mpa.",
        "{field}: смещение контура больше радиуса ствола, и решение для малых деформаций "
        "неприменимо. Проверьте модуль деформации массива и cohesion_mpa.",
    ),
    "2",
)
LARGE_STRAIN = Notice(
    "large_convergence",
    Text(
        "The wall moves by over 10 % of its radius, beyond a solution for small strains.",
        "Смещение контура более 10 % радиуса: решение для малых деформаций здесь ненадёжно.",
    ),
    clause="2",
)


@formula("λ", Text("Coefficient of lateral pressure", "Коэффициент бокового распора"), clause="1")
def lateral_coefficient(nu: Column) -> Column:
    return nu / (1 - nu)


@formula("σ_0", FAR_STRESS_RESULT.title, clause="1", unit="MPa")
def far_stress(lambda_: Column, gamma: Column, H: Column) -> Column:
    return lambda_ * gamma * H / 1000


@formula("B", POWER_B.title, clause="3")
def linear_compliance(nu: Column, E: Column) -> Column:
    return (1 + nu) / E


@formula("α", Text("Exponent of the plastic zone", "Показатель предельной области"), clause="2")
def plastic_exponent(rho: Column) -> Column:
    return 2 * sin(rho) / (1 - sin(rho))


@formula(
    "τ_0",
    Text("Shear stress at which the ground yields", "Предельное касательное напряжение"),
    clause="2",
    number="15",
    unit="MPa",
    errata=(errata.NO_FRICTION,),
)
def yield_shear(sigma_0: Column, K: Column, rho: Column, m: Column) -> Column:
    """Half of (15), with (13) put in."""
    return (sigma_0 * sin(rho) + K * cos(rho)) / (1 + m * sin(rho))


@formula("P_cr", CRITICAL_PRESSURE_RESULT.title, clause="2", unit="MPa")
def critical_pressure(sigma_0: Column, m: Column, tau_0: Column) -> Column:
    """The load at which (13) gives 1."""
    return sigma_0 - (1 + m) * tau_0


@formula("r_0", RADIUS_RATIO_RESULT.title, clause="2", number="13", errata=(errata.NO_FRICTION,))
def plastic_radius(tau_0: Column, P: Column, K: Column, rho: Column, alpha: Column) -> Column:
    return ((1 - sin(rho)) * tau_0 / (P * sin(rho) + K * cos(rho))) ** (1 / alpha)


@formula("r_0", RADIUS_RATIO_RESULT.title, clause="2", number="13", errata=(errata.NO_FRICTION,))
def plastic_radius_without_friction(P_cr: Column, P: Column, K: Column) -> Column:
    return exp((P_cr - P) / (2 * K))


@formula("u", _DISPLACEMENT, clause="2", number="16", errata=(errata.FORMULA_10,))
def plastic_displacement(B: Column, r_0: Column, tau_0: Column, m: Column) -> Column:
    return B * r_0**2 * tau_0 ** (m + 1)


@formula("u", _DISPLACEMENT, clause="3", number="20")
def displacement_before_yield(B: Column, sigma_0: Column, P: Column, m: Column) -> Column:
    return B * ((sigma_0 - P) / (1 + m)) ** (1 + m)


class Ground(NamedTuple):
    sigma_0: Column
    K: Column
    rho: Column
    alpha: Column
    B: Column
    m: Column
    tau_0: Column
    P_cr: Column
    frictionless: Mask

    def take(self, rows: Indices) -> "Ground":
        return Ground._make(column[rows] for column in self)

    def react(self, P: Column, sheet: Sheet | None = None) -> tuple[Column, Column]:
        """The plastic radius and the displacement. A sheet, if given, records the steps."""
        step = stepper(sheet)
        plastic, law = self.P_cr > P, {"B": self.B, "m": self.m}
        r_0 = step(
            plastic_radius,
            tau_0=self.tau_0,
            P=P,
            K=self.K,
            rho=self.rho,
            alpha=self.alpha,
            where=plastic & ~self.frictionless,
            otherwise=np.ones(len(P)),
        )
        r_0 = step(
            plastic_radius_without_friction,
            P_cr=self.P_cr,
            P=P,
            K=self.K,
            where=plastic & self.frictionless,
            otherwise=r_0,
        )
        u = step(plastic_displacement, **law, r_0=r_0, tau_0=self.tau_0, where=plastic, otherwise=P)
        u = step(
            displacement_before_yield, **law, sigma_0=self.sigma_0, P=P, where=~plastic, otherwise=u
        )
        return r_0, u

    def displacement(self, P: Column) -> Column:
        return self.react(P)[1]


def describe_ground(sheet: Sheet, case: Case) -> Ground:
    linear = either(sheet, case, "modulus_mpa", "power_m", "power_b")
    nu, K, rho = case.poisson, case.cohesion_mpa, case.friction_angle_deg
    lambda_ = sheet.step(lateral_coefficient, nu=nu)
    sigma_0 = sheet.step(far_stress, lambda_=lambda_, gamma=case.unit_weight_kn_m3, H=case.depth_m)
    B = sheet.step(
        linear_compliance, nu=nu, E=case.modulus_mpa, where=linear, otherwise=case.power_b
    )
    m = np.where(linear, 0.0, case.power_m)

    alpha = sheet.step(plastic_exponent, rho=rho)
    frictionless = alpha < _ALPHA_IS_ZERO
    sheet.refuse(NO_STRENGTH, "cohesion_mpa", frictionless & (K == 0))
    tau_0 = sheet.step(yield_shear, sigma_0=sigma_0, K=K, rho=rho, m=m)
    P_cr = sheet.step(critical_pressure, sigma_0=sigma_0, m=m, tau_0=tau_0)
    sheet.result(in_situ_stress_mpa=sigma_0, critical_pressure_mpa=P_cr)
    return Ground(sigma_0, K, rho, alpha, B, m, tau_0, P_cr, frictionless)


def find_wall_state(
    sheet: Sheet, ground: Ground, P: Column, R_1: Column, blame: str | Callable[[int], str]
) -> tuple[Column, Column]:
    """The plastic radius and the displacement. If the shaft closes, `blame` is refused."""
    r_0, u = ground.react(P, sheet)
    sheet.refuse(CLOSES, blame, u >= 1)
    sheet.warn(LARGE_STRAIN, u > _SMALL_STRAIN)
    sheet.result(
        plastic_radius_ratio=r_0,
        regime=_REGIMES[2 * (ground.m > 0) + (ground.P_cr > P)],
        plastic_radius_m=r_0 * R_1,
        displacement_mm=1000 * u * R_1,
    )
    return r_0, u
