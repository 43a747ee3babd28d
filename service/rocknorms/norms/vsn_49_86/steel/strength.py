"""The strength of a section: formula (15), and the shear that limits it."""

from typing import Any

import numpy as np

from rocknorms.calc import Check, Column, Curve, Mask, Quantity, Sheet, Table, Text, formula
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.fields import Loaded, Steel
from rocknorms.norms.vsn_49_86.steel.profiles import IBeam

_SHEAR_SHARE = 0.58  # R_s/R_y, Table 1 of SNiP II-23-81

FLANGE_RATIO = Text("Area of a flange over the web's", "Отношение площадей полки и стенки")
PLASTIC_TABLE = Table(
    "vsn-49-86/plastic-factor",
    Text("Table 66 of SNiP II-23-81", "Табл. 66 СНиП II-23-81"),
    Text("Factor c_x of an I-beam", "Коэффициент c_x для двутавра"),
    axes=(Curve("flange_ratio", FLANGE_RATIO, (0.25, 0.5, 1, 2)),),
    gives={
        "plastic_factor": Quantity(
            "c_x",
            Text("Factor for plastic strain", "Коэффициент развития пластических деформаций"),
            clause="4.11",
            errata=(errata.PLASTIC_FACTOR,),
        )
    },
    cells=(1.19, 1.12, 1.07, 1.04),
)
STRENGTH = Check("strength", Text("Strength of the section", "Прочность сечения"), clause="4.11")
SHEAR = Check("shear", Text("Shear in the web", "Срез стенки"), clause="4.3", unit="MPa")
_SHARE = Text("Share of the strength in use", "Использование прочности сечения")


@formula("k_f", FLANGE_RATIO, clause="4.11")
def flange_ratio(b_f: Column, t_f: Column, h: Column, t_w: Column) -> Column:
    return b_f * t_f / ((h - 2 * t_f) * t_w)


@formula("u", _SHARE, clause="4.11", number="15", errata=(errata.EXPONENT,))
def plastic_share(
    N: Column, M: Column, A: Column, W_x: Column, c_x: Column, R_y: Column, gamma_c: Column
) -> Column:
    return (10 * N / (A * R_y * gamma_c)) ** 1.5 + 1000 * M / (c_x * W_x * R_y * gamma_c)


@formula("u", _SHARE, clause="4.11", errata=(errata.BEYOND_THE_EXAMPLES,))
def elastic_share(
    N: Column, M: Column, A: Column, W_x: Column, R_y: Column, gamma_c: Column
) -> Column:
    return (10 * N / A + 1000 * M / W_x) / (R_y * gamma_c)


@formula(
    "τ",
    Text("Shear stress in the web", "Касательное напряжение в стенке"),
    clause="4.3",
    unit="MPa",
    errata=(errata.BEYOND_THE_EXAMPLES,),
)
def shear_stress(
    Q: Column, b_f: Column, t_f: Column, h: Column, t_w: Column, I_x: Column
) -> Column:
    return Q * (b_f * t_f * (h - t_f) + t_w * (h / 2 - t_f) ** 2) / (20 * I_x * t_w)


def check_strength(
    sheet: Sheet, loaded: Loaded, A: Column, W_x: Column, c_x: Column, steel: Steel, plastic: Mask
) -> None:
    """By (15) in the `plastic` rows, and by the stress in the outer fibre in the rest."""
    known: dict[str, Any] = {"N": np.abs(loaded.N), "M": np.abs(loaded.M), "A": A, "W_x": W_x}
    known |= {"R_y": steel.R_y, "gamma_c": steel.gamma_c}
    share = sheet.step(plastic_share, **known, c_x=c_x, where=plastic)
    elastic = Text("Formula (15) does not apply here", "Формула (15) здесь неприменима")
    share = sheet.step(elastic_share, **known, where=~plastic, otherwise=share, note=elastic)
    sheet.check(STRENGTH, share, 1)


def check_beam_strength(sheet: Sheet, beam: IBeam, loaded: Loaded, steel: Steel) -> Column:
    """Gives back the ratio of a flange's area to the web's."""
    plates: dict[str, Any] = {"b_f": beam.b_f, "t_f": beam.t_f, "h": beam.h, "t_w": beam.t_w}
    ratio = sheet.step(flange_ratio, **plates)
    c_x = sheet.look_up(PLASTIC_TABLE, ratio, blame={"flange_ratio": "provided_section"})
    Q, R_s = np.abs(loaded.Q), _SHEAR_SHARE * steel.R_y
    tau = sheet.step(shear_stress, Q=Q, **plates, I_x=beam.I_x, where=Q > 0, otherwise=0)
    check_strength(sheet, loaded, beam.A, beam.W_x, c_x, steel, plastic=tau <= R_s / 2)
    sheet.check(SHEAR, tau, R_s * steel.gamma_c, Q > 0)
    return ratio
