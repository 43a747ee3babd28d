"""The ground, its pressure, and the bolts and shotcrete that hold it."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground.pressure import rock_pressure
from rocknorms.norms.vsn_49_86.ground.pressure_tables import LOAD_FACTOR_TABLE, ZONE_TABLE

CALCULATORS: tuple[Calculator, ...] = (rock_pressure,)
TABLES: tuple[Table | Catalogue, ...] = (ZONE_TABLE, LOAD_FACTOR_TABLE)
ERRATA: tuple[Erratum, ...] = errata.ALL
COVERAGE: tuple[Coverage, ...] = (
    Coverage("3.3; (1)–(4); Table 2", "Vertical pressure", (rock_pressure,)),
)
