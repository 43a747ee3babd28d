"""Linings that work as frames bedded in the ground."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table

CALCULATORS: tuple[Calculator, ...] = ()
TABLES: tuple[Table | Catalogue, ...] = ()
ERRATA: tuple[Erratum, ...] = ()
COVERAGE: tuple[Coverage, ...] = ()
