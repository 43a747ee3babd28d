"""Steel members, frames and arches."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table

CALCULATORS: tuple[Calculator, ...] = ()
TABLES: tuple[Table | Catalogue, ...] = ()
ERRATA: tuple[Erratum, ...] = ()
COVERAGE: tuple[Coverage, ...] = ()
