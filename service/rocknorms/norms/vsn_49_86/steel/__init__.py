"""Steel members, frames and arches, and cages of reinforcement."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.beam import SHAPE_TABLE
from rocknorms.norms.vsn_49_86.steel.eccentric_tables import LATTICE_TABLE, SOLID_TABLE
from rocknorms.norms.vsn_49_86.steel.lattice_girder import lattice_girder
from rocknorms.norms.vsn_49_86.steel.member import steel_member
from rocknorms.norms.vsn_49_86.steel.profiles import I_BEAMS
from rocknorms.norms.vsn_49_86.steel.strength import PLASTIC_TABLE

CALCULATORS: tuple[Calculator, ...] = (steel_member, lattice_girder)
TABLES: tuple[Table | Catalogue, ...] = (
    I_BEAMS,
    PLASTIC_TABLE,
    SHAPE_TABLE,
    SOLID_TABLE,
    LATTICE_TABLE,
)
ERRATA: tuple[Erratum, ...] = errata.ALL
COVERAGE: tuple[Coverage, ...] = (
    Coverage("4.11; (14), (15), (16)", "Strength and stability of steel", CALCULATORS),
)
