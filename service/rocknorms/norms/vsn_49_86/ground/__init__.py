"""The ground, its pressure, and the bolts and shotcrete that hold it."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table

CALCULATORS: tuple[Calculator, ...] = ()
TABLES: tuple[Table | Catalogue, ...] = ()
ERRATA: tuple[Erratum, ...] = ()
COVERAGE: tuple[Coverage, ...] = ()
