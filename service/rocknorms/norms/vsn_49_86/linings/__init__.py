"""Linings that work as frames bedded in the ground."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table
from rocknorms.norms.concrete import CONCRETE_TABLE
from rocknorms.norms.vsn_49_86.linings import errata
from rocknorms.norms.vsn_49_86.linings.concrete_lining import CONDITION_FACTOR_TABLE
from rocknorms.norms.vsn_49_86.linings.frame import frame
from rocknorms.norms.vsn_49_86.linings.monolithic import monolithic
from rocknorms.norms.vsn_49_86.linings.precast import precast
from rocknorms.norms.vsn_49_86.linings.stripping import HARDENING_TABLE, stripping_age
from rocknorms.norms.vsn_49_86.linings.subgrade import subgrade

CALCULATORS: tuple[Calculator, ...] = (subgrade, frame, precast, monolithic, stripping_age)
TABLES: tuple[Table | Catalogue, ...] = (CONDITION_FACTOR_TABLE, HARDENING_TABLE, CONCRETE_TABLE)
ERRATA: tuple[Erratum, ...] = errata.ALL
COVERAGE: tuple[Coverage, ...] = (
    Coverage("2.24–2.26", "Precast elements, grouting", remark="No calculation."),
    Coverage("2.27, 2.28", "Placing of monolithic concrete", remark="No calculation."),
    Coverage("2.33", "Span of monolithic support", (monolithic,)),
    Coverage("3.5", "Loads on monolithic support", (monolithic, stripping_age)),
    Coverage("3.8", "Unsymmetrical load", (frame,)),
    Coverage("4.2; Table 4", "Working condition factors", (precast,), "The other factors are 1."),
    Coverage(
        "4.3, 4.17",
        "Concrete sections",
        (precast, monolithic),
        "As Appendices 5 and 6 check them; the rest of SNiP II-56-77 is not applied.",
    ),
    Coverage("4.4", "When the ground's reaction counts", (precast, monolithic)),
    Coverage("4.16; Appendix 5", "Precast ring or arch", (precast, frame)),
    Coverage("4.18, 4.20; Appendix 6", "Monolithic lining, plastic hinges", (monolithic,)),
    Coverage("4.19; Appendix 6, Tables 1 and 4", "Stripping age", (stripping_age,)),
    Coverage(
        "Appendix 6, Tables 2 and 3",
        "Heat of hardening",
        remark="Inputs of a program that the norm does not describe; its curve is an input here.",
    ),
    Coverage("4.22, 4.23", "Subgrade modulus", (subgrade,), "Figures 1 and 2 are missing."),
)
