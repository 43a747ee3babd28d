"""The force that slides a block of rock out of a high wall (Appendix 2, IV.1 and IV.2)."""

import numpy as np

from rocknorms.calc import Case, Column, Mask, Notice, Quantity, Sheet, Text, formula
from rocknorms.calc.maths import cos, cot, maximum, sin, tan
from rocknorms.calc.sheet import SUPPLIED
from rocknorms.norms.vsn_49_86.fields import GRAVITY
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground.zone import find_zone_factor
from rocknorms.norms.vsn_49_86.notices import warn_unused

CLAUSE = "App. 2, IV"
ROOF_FIELDS = ("roof_rise_m", "roof_weight_kpa", "design_vertical_kpa")

SLIP_ANGLE = Text("Dip of the slip plane", "Угол наклона плоскости скольжения")
WEIGHT = Text("Weight of the sliding block", "Вес сползающего блока")
SURCHARGE = Text("Surcharge on the prism", "Пригрузка на призму сползания")
COHESION_FORCE = Text("Cohesion along the slip plane", "Сила сцепления по плоскости скольжения")
THRUST = Text("Thrust of the concrete roof", "Распор бетонного свода")
SLIDING_FORCE = Text("Sliding force", "Сдвигающая сила")

SLIP_FRICTION = Quantity(
    "φ_0",
    Text("Angle of friction on the slip plane", "Угол трения по плоскости скольжения"),
    clause=CLAUSE,
    unit="°",
)
_ALONG_JOINTS = Text("Along the joints", "По трещинам")
_THROUGH_MASS = Text("Through the mass", "По массиву")
_ON_JOINTS = Text("where joints govern the slip", "при скольжении по трещинам")
_NO_JOINTS = Text("where no joints govern the slip", "если скольжение идёт не по трещинам")

JOINTS_TOO_FLAT = Notice(
    "joints_do_not_slide",
    Text(
        "The joints dip no more than their angle of friction, so the slip runs through the mass. "
        "If they are weakly cemented, check scheme “block” too.",
        "Угол падения трещин не больше угла трения по ним, поэтому скольжение принято по массиву. "
        "Если трещины слабо сцементированы, проверьте и схему block.",
    ),
    clause=CLAUSE,
)


@formula("θ", SLIP_ANGLE, clause=CLAUSE, unit="°")
def slip_through_mass(phi_m: Column) -> Column:
    return 45 + phi_m / 2


@formula("G", WEIGHT, clause=CLAUSE, unit="kN/m", errata=(errata.WALL_SCHEMES,))
def block_weight(rho: Column, g: float, h: Column, theta: Column) -> Column:
    return rho * g * h**2 / (2 * tan(theta))


@formula("k_2", Text("Factor of the weight", "Коэффициент при весе"), clause=CLAUSE, number="6")
def weight_factor(theta: Column, phi_0: Column) -> Column:
    return 1.3 * sin(theta) - cos(theta) * tan(phi_0)


@formula("k_3", Text("Factor of the thrust", "Коэффициент при распоре"), clause=CLAUSE, number="6")
def thrust_factor(theta: Column, phi_0: Column) -> Column:
    return cos(theta) + tan(phi_0) * sin(theta)


@formula(
    "k_a",
    Text("Factor of a deeper zone than Table 2's", "Коэффициент при зоне глубже, чем по табл. 2"),
    clause=CLAUSE,
    errata=(errata.WALL_SCHEMES,),
)
def factor_of_known_zone(k_a: Column, h_q1: Column, b: Column) -> Column:
    return maximum(k_a, h_q1 / b)


@formula("P", SURCHARGE, clause=CLAUSE, number="7", unit="kN/m")
def surcharge(k_a: Column, b: Column, h: Column, theta: Column, rho: Column, g: float) -> Column:
    return k_a * (b + 2 * h * cot(theta)) ** 2 * rho * g / 2


@formula("C_0", COHESION_FORCE, clause=CLAUSE, unit="kN/m")
def cohesion_force(c_1: Column, h: Column, theta: Column) -> Column:
    return 0.7 * c_1 * h / sin(theta)


@formula("N_0", THRUST, clause=CLAUSE, number="8", unit="kN/m")
def roof_thrust(g_qz: Column, g_w: Column, b: Column, h_0: Column) -> Column:
    return (g_qz + g_w) * b**2 / (8 * h_0)


@formula("T", SLIDING_FORCE, clause=CLAUSE, number="5", unit="kN/m")
def prism_force(G: Column, P: Column, k_2: Column, C_0: Column, N_0: Column, k_3: Column) -> Column:
    return (G + P) * k_2 - C_0 - N_0 * k_3


@formula("T", SLIDING_FORCE, clause=CLAUSE, number="9", unit="kN/m")
def block_force(G: Column, k_2: Column, C_0: Column) -> Column:
    return G * k_2 - C_0


def find_slip_plane(sheet: Sheet, case: Case, block: Mask) -> tuple[Column, Column]:
    """The plane's dip and the angle of friction on it."""
    dip, on_joints = case.joint_dip_deg, case.joint_friction_angle_deg
    jointed = block | case.given("joint_dip_deg") | case.given("joint_friction_angle_deg")
    for field in ("joint_dip_deg", "joint_friction_angle_deg"):
        sheet.require(case, field, Text("to describe the joints", "для описания трещин"), jointed)
    along = block | (dip > on_joints)
    too_flat = ~block & (dip <= on_joints)
    sheet.require(case, "friction_angle_deg", _NO_JOINTS, ~jointed | too_flat)
    sheet.warn(JOINTS_TOO_FLAT, too_flat)
    warn_unused(sheet, case, "friction_angle_deg", _ON_JOINTS, along)

    theta = sheet.state(slip_through_mass.quantity, dip, _ALONG_JOINTS, along)
    theta = sheet.step(
        slip_through_mass, phi_m=case.friction_angle_deg, where=~along, otherwise=theta
    )
    phi_0 = sheet.choose(
        SLIP_FRICTION,
        (along, on_joints, _ALONG_JOINTS),
        (True, case.friction_angle_deg, _THROUGH_MASS),
    )
    sheet.result(slip_angle_deg=theta, slip_plane=np.where(along, "joints", "mass"))
    return theta, phi_0


def find_sliding_force(
    sheet: Sheet, case: Case, block: Mask, h: Column, theta: Column, phi_0: Column
) -> Column:
    b, rho = case.span_m, case.density_t_m3
    weighed = block & case.given("block_weight_kn_m")
    G = sheet.state(block_weight.quantity, case.block_weight_kn_m, SUPPLIED, weighed)
    G = sheet.step(block_weight, rho=rho, g=GRAVITY, h=h, theta=theta, where=~weighed, otherwise=G)
    k_2 = sheet.step(weight_factor, theta=theta, phi_0=phi_0)
    C_0 = sheet.step(cohesion_force, c_1=case.cohesion_kpa, h=h, theta=theta)
    with sheet.only(~block):
        k_a = find_zone_factor(sheet, case)
        known = np.fmax(case.disturbed_zone_m, case.thaw_depth_m)
        k_a = sheet.step(
            factor_of_known_zone, k_a=k_a, h_q1=known, b=b, where=~np.isnan(known), otherwise=k_a
        )
        P = sheet.step(surcharge, k_a=k_a, b=b, h=h, theta=theta, rho=rho, g=GRAVITY)
        N_0 = _find_thrust(sheet, case)
        k_3 = sheet.step(thrust_factor, theta=theta, phi_0=phi_0)
        T = sheet.step(prism_force, G=G, P=P, k_2=k_2, C_0=C_0, N_0=N_0, k_3=k_3)
        sheet.result(surcharge_kn_m=P, roof_thrust_kn_m=N_0)
    T = sheet.step(block_force, G=G, k_2=k_2, C_0=C_0, where=block, otherwise=T)
    sheet.result(block_weight_kn_m=G, cohesion_force_kn_m=C_0, sliding_force_kn_m=T)
    return T


def _find_thrust(sheet: Sheet, case: Case) -> Column:
    roofed = np.logical_or.reduce([case.given(field) for field in ROOF_FIELDS])
    for field in ROOF_FIELDS:
        sheet.require(
            case, field, Text("for the roof's thrust", "для расчёта распора свода"), roofed
        )
    none = Text("No concrete roof is given", "Бетонный свод не задан")
    return sheet.step(
        roof_thrust,
        g_qz=case.design_vertical_kpa,
        g_w=case.roof_weight_kpa,
        b=case.span_m,
        h_0=case.roof_rise_m,
        where=roofed,
        otherwise=sheet.state(roof_thrust.quantity, 0, none, ~roofed),
    )
