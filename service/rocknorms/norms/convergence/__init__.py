"""Convergence-confinement for a circular opening in Mohr-Coulomb ground."""

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.convergence import errata
from rocknorms.norms.convergence.ground_curve import ground_curve
from rocknorms.norms.convergence.support import support

NORM = Norm(
    "convergence",
    Text("Convergence-confinement", "Метод «конвергенция — отпор»"),
    Text(
        "A circular opening in elastic, perfectly plastic Mohr-Coulomb ground under equal stress "
        "from all sides, in plane strain and with small strains. The weight of loosened ground, "
        "water and creep are left out. It is a method, not a norm: clause numbers refer to the "
        "coverage table. Its formulas, and the published values that test them, come from "
        "unofficial copies.",
        "Круглая выработка в идеально упругопластическом массиве Кулона — Мора при "
        "равнокомпонентном поле напряжений, плоской деформации и малых перемещениях. Вес "
        "нарушенных пород, вода и ползучесть не учитываются. Это метод, а не норма: номера пунктов "
        "отсылают к таблице охвата. Формулы и проверочные значения взяты из неофициальных копий.",
    ),
    calculators=(ground_curve, support),
    errata=errata.ALL,
    coverage=(
        Coverage("1", "Strength, critical pressure, plastic radius", (ground_curve, support)),
        Coverage("2", "Displacement: elastic, Duncan Fama, Salençon", (ground_curve, support)),
        Coverage("3", "Movement before the support acts", (support,)),
        Coverage("4", "Concrete ring, given support, and the two combined", (support,)),
        Coverage("5", "Equilibrium and safety factor", (support,)),
    ),
)
