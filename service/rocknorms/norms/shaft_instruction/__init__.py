"""A Soviet instruction of the 1960s on the loads on the linings of vertical shafts."""

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.shaft_instruction import errata
from rocknorms.norms.shaft_instruction.collar import collar_load
from rocknorms.norms.shaft_instruction.load import BASE_LOAD_TABLE, UNEVENNESS_TABLE, load
from rocknorms.norms.shaft_instruction.measured_loads import measured_loads
from rocknorms.norms.shaft_instruction.required_strength import required_strength
from rocknorms.norms.shaft_instruction.ring import LEAST_THICKNESS_TABLE
from rocknorms.norms.shaft_instruction.section import section
from rocknorms.norms.shaft_instruction.shaft import shaft
from rocknorms.norms.shaft_instruction.stability import WEAKENING_TABLE, stability
from rocknorms.norms.shaft_instruction.thickness import thickness

_ROCK_LOAD = (load, section, shaft)
_COLLAR = (collar_load, shaft)
_LINING = (thickness, required_strength, section, shaft)

NORM = Norm(
    "shaft-instruction",
    Text("Shaft instruction", "Инструкция по нагрузкам на крепь стволов"),
    Text(
        "A Soviet instruction of the 1960s on the loads on the linings of vertical shafts. The "
        "surviving copy lacks its title page and clauses 1 and 2, so it is cited by clause alone. "
        "New shafts in Russia are designed to SP 91.13330.",
        "Советская инструкция 1960-х годов по нагрузкам на крепь вертикальных стволов. В "
        "сохранившемся экземпляре нет титульного листа и пунктов 1 и 2, поэтому ссылки даны только "
        "на пункты. Новые стволы в России проектируют по СП 91.13330.",
    ),
    calculators=(
        stability,
        load,
        measured_loads,
        collar_load,
        thickness,
        required_strength,
        section,
        shaft,
    ),
    tables=(WEAKENING_TABLE, BASE_LOAD_TABLE, UNEVENNESS_TABLE, LEAST_THICKNESS_TABLE),
    errata=errata.ALL,
    coverage=(
        Coverage("Notation", "Mean and unevenness of measured loads", (measured_loads,)),
        Coverage("1, 2", "Opening clauses", remark="Missing from the surviving copy."),
        Coverage("3", "Scope", remark="No calculation."),
        Coverage("4", "Loads from shaft furniture", remark="The instruction leaves them out."),
        Coverage("5, 6", "Site data, durability, workmanship", remark="No calculation."),
        Coverage("7, 8; (1); Table 1", "Stability, critical depth", (stability, section, shaft)),
        Coverage("9; Table 2", "Base load", _ROCK_LOAD),
        Coverage("10; (2)", "Diameter", _ROCK_LOAD),
        Coverage("11; (3)", "Junction zone", _ROCK_LOAD),
        Coverage("12; (4)", "Water", _ROCK_LOAD),
        Coverage("13", "Grout pressure", _ROCK_LOAD),
        Coverage("14", "Wet fissured clay, coal", _ROCK_LOAD),
        Coverage("15; (5); Table 3", "Peak load", (*_ROCK_LOAD, measured_loads)),
        Coverage("16; (6)", "Load on the collar", _COLLAR),
        Coverage("17", "Which buildings count", _COLLAR),
        Coverage(
            "17, footnote",
            "Structures that stand on the lining itself",
            remark="The instruction refers them to other methods.",
        ),
        Coverage("18; (7)", "Buildings on perpendicular axes", _COLLAR),
        Coverage("19; (8), (9), (10)", "Buildings on any bearings", _COLLAR),
        Coverage("20", "Collar, extended parts and junctions apart", (shaft,)),
        Coverage("21", "Order of design, stable rock", (section, shaft)),
        Coverage("22", "Least thickness", _LINING),
        Coverage("23; (11), (12)", "Strength for a given thickness", _LINING),
        Coverage("24; (13), (14)", "Thickness", (thickness, section, shaft)),
        Coverage("Appendix 1", "Examples 1–25", remark="Each is a test."),
    ),
)
