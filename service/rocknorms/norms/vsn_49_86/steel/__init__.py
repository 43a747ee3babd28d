"""Steel members, frames and arches, and cages of reinforcement."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table
from rocknorms.norms.vsn_49_86.steel import errata
from rocknorms.norms.vsn_49_86.steel.arch import steel_arch
from rocknorms.norms.vsn_49_86.steel.beam import SHAPE_TABLE
from rocknorms.norms.vsn_49_86.steel.eccentric_tables import LATTICE_TABLE, SOLID_TABLE
from rocknorms.norms.vsn_49_86.steel.frame import steel_frame
from rocknorms.norms.vsn_49_86.steel.lattice_arch import lattice_arch
from rocknorms.norms.vsn_49_86.steel.lattice_girder import lattice_girder
from rocknorms.norms.vsn_49_86.steel.member import steel_member
from rocknorms.norms.vsn_49_86.steel.profiles import I_BEAMS
from rocknorms.norms.vsn_49_86.steel.strength import PLASTIC_TABLE

_ROLLED = (steel_frame, steel_arch)
_CAGES = (lattice_girder, lattice_arch)

CALCULATORS: tuple[Calculator, ...] = (steel_member, *_ROLLED, *_CAGES)
TABLES: tuple[Table | Catalogue, ...] = (
    I_BEAMS,
    PLASTIC_TABLE,
    SHAPE_TABLE,
    SOLID_TABLE,
    LATTICE_TABLE,
)
ERRATA: tuple[Erratum, ...] = errata.ALL
COVERAGE: tuple[Coverage, ...] = (
    Coverage(
        "2.14–2.16",
        "Make-up of reinforcement cages",
        _CAGES,
        remark="Four round chord bars; chords of angle steel are not calculated.",
    ),
    Coverage("2.17", "Rolled profiles", (steel_member, *_ROLLED), remark="I-beams only."),
    Coverage(
        "2.18",
        "Closed frames under side or floor pressure",
        (steel_arch, lattice_arch),
        remark="Rings. The norm does not say what side pressure needs one, so the caller chooses. "
        "For other closed shapes use `frame` and `steel-member`.",
    ),
    Coverage("2.19", "Limits on the spacing of frames and braces", (*_ROLLED, lattice_arch)),
    Coverage("2.20–2.23", "Lagging materials, cover, inclines, blasting", remark="No calculation."),
    Coverage("4.10; (12), (13)", "Forces in chords and diagonals", _CAGES),
    Coverage("4.11; (14), (15), (16)", "Strength and stability of steel", CALCULATORS),
    Coverage("4.12", "Forces in frames and arches", _ROLLED),
    Coverage("4.13", "Spacing by the profile or by the lagging", (*_ROLLED, lattice_arch)),
    Coverage("4.14", "Checks of a frame, spacing of braces", (steel_member, *_ROLLED)),
    Coverage(
        "Appendix 3",
        "Example of a cage",
        _CAGES,
        remark="A test, from the printed forces: its loads are on a figure that is missing.",
    ),
    Coverage("Appendix 4", "Examples of a frame and an arch", _ROLLED, remark="Each is a test."),
)
