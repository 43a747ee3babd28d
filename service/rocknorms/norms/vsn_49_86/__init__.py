"""VSN 49-86: temporary support of tunnel workings."""

from rocknorms.calc import Norm, Text
from rocknorms.norms.vsn_49_86 import ground, linings, steel

NORM = Norm(
    "vsn-49-86",
    Text("VSN 49-86", "ВСН 49-86"),
    Text("Temporary support of tunnel workings.", "Временная крепь тоннельных выработок."),
    calculators=(*ground.CALCULATORS, *linings.CALCULATORS, *steel.CALCULATORS),
    tables=(*ground.TABLES, *linings.TABLES, *steel.TABLES),
    errata=(*ground.ERRATA, *linings.ERRATA, *steel.ERRATA),
    coverage=(*ground.COVERAGE, *linings.COVERAGE, *steel.COVERAGE),
)
