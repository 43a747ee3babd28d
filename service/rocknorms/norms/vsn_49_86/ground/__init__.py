"""The ground, its pressure, and the bolts and shotcrete that hold it."""

from rocknorms.calc import Calculator, Catalogue, Coverage, Erratum, Table
from rocknorms.norms.vsn_49_86.ground import errata
from rocknorms.norms.vsn_49_86.ground.bolt_capacity import BONDED_TABLE, MECHANICAL_TABLE
from rocknorms.norms.vsn_49_86.ground.bolts import bolts
from rocknorms.norms.vsn_49_86.ground.pattern import FORM_TABLE
from rocknorms.norms.vsn_49_86.ground.pressure import rock_pressure
from rocknorms.norms.vsn_49_86.ground.pressure_tables import LOAD_FACTOR_TABLE, ZONE_TABLE
from rocknorms.norms.vsn_49_86.ground.quality_control import quality_control
from rocknorms.norms.vsn_49_86.ground.rock_properties import rock_properties
from rocknorms.norms.vsn_49_86.ground.rock_tables import MASS_TABLE, ROCK_TABLE, STABILITY_TABLE
from rocknorms.norms.vsn_49_86.ground.shotcrete import AGE_TABLE, shotcrete
from rocknorms.norms.vsn_49_86.ground.support_type import TYPE_TABLE, support_type
from rocknorms.norms.vsn_49_86.ground.tested_bolts import tested_bolts
from rocknorms.norms.vsn_49_86.ground.wall_bolts import wall_bolts

_PATTERNS = (bolts, tested_bolts)
_LOADED = (rock_pressure, *_PATTERNS)

CALCULATORS: tuple[Calculator, ...] = (
    support_type,
    rock_properties,
    rock_pressure,
    bolts,
    tested_bolts,
    wall_bolts,
    shotcrete,
    quality_control,
)
TABLES: tuple[Table | Catalogue, ...] = (
    TYPE_TABLE,
    ZONE_TABLE,
    LOAD_FACTOR_TABLE,
    FORM_TABLE,
    BONDED_TABLE,
    MECHANICAL_TABLE,
    AGE_TABLE,
    ROCK_TABLE,
    MASS_TABLE,
    STABILITY_TABLE,
)
ERRATA: tuple[Erratum, ...] = errata.ALL
COVERAGE: tuple[Coverage, ...] = (
    Coverage("1.10", "Strength of a sample and of the mass", (rock_properties, *_LOADED)),
    Coverage("2.3, 2.29; Table 1", "Types of support", (support_type,)),
    Coverage("2.4", "Mesh and straps", _PATTERNS),
    Coverage("2.5, 2.6", "Layout and kinds of bolts", _PATTERNS, "Bolts are laid out radially."),
    Coverage("2.7, 2.8", "Holes, bars and plates", (*_PATTERNS, wall_bolts)),
    Coverage(
        "2.9–2.13",
        "Shotcrete: class, mesh, least thickness, adhesion",
        (shotcrete,),
        "Grouting of the rock (2.13) has no calculation.",
    ),
    Coverage("2.30", "Where to use mechanical bolts", remark="No calculation."),
    Coverage("2.31, 2.32", "Resin bolts; permafrost", _PATTERNS),
    Coverage("2.34, 2.35, 2.37", "Machines, heavy pressure, heave", (support_type,)),
    Coverage(
        "3.2",
        "Support that gains strength",
        (bolts, shotcrete),
        "The full load is put on the young support, which governs.",
    ),
    Coverage("3.3; (1)–(4); Table 2", "Vertical pressure", _LOADED),
    Coverage("3.4; (5)", "Pressure on shotcrete", (shotcrete,)),
    Coverage("3.6; (6)", "Horizontal pressure; high walls", (*_LOADED, wall_bolts)),
    Coverage(
        "4.2; Table 3",
        "Load factors",
        _LOADED,
        "The norm does not say when the whole overburden loads a tunnel, so none is calculated.",
    ),
    Coverage("4.5, 4.6; (7)–(10); Tables 5, 6", "Bolts", (bolts,)),
    Coverage("4.7", "Bolts in walls", (*_PATTERNS, wall_bolts)),
    Coverage("4.8, 4.9; (11); Table 7", "Thickness of shotcrete", (shotcrete,)),
    Coverage("5.3–5.8", "Tests and tolerances", (quality_control,)),
    Coverage("Appendix 1; its Tables 1–3", "Typical properties", (rock_properties,)),
    Coverage("Appendix 2, I; its (1)–(4)", "Bolts of tested capacity", (tested_bolts,)),
    Coverage("Appendix 2, II and III", "Examples", remark="Each is a test."),
    Coverage("Appendix 2, IV; its (5)–(11)", "Bolts in high walls", (wall_bolts,)),
)
