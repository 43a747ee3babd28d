"""Linings that work as frames bedded in the ground."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table
from rocknorms.norms.concrete import CONCRETE_TABLE
from rocknorms.norms.vsn_49_86.linings import errata
from rocknorms.norms.vsn_49_86.linings.frame import frame
from rocknorms.norms.vsn_49_86.linings.subgrade import subgrade

CALCULATORS: tuple[Calculator, ...] = (subgrade, frame)
TABLES: tuple[Table | Catalogue, ...] = (CONCRETE_TABLE,)
ERRATA: tuple[Erratum, ...] = errata.ALL
COVERAGE: tuple[Coverage, ...] = (
    Coverage("3.8", "Unsymmetrical load", (frame,)),
    Coverage("4.22, 4.23", "Subgrade modulus", (subgrade,)),
)
