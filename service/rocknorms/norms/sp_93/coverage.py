"""Where each clause, formula and table of the norm went."""

from rocknorms.calc import Coverage
from rocknorms.norms.sp_93.air.blast_path import blast_path
from rocknorms.norms.sp_93.air.drag import drag
from rocknorms.norms.sp_93.rock.contour import contour
from rocknorms.norms.sp_93.rock.lining_forces import lining_forces
from rocknorms.norms.sp_93.rock.pillar import pillar
from rocknorms.norms.sp_93.rock.rockfall import rockfall
from rocknorms.norms.sp_93.rock.roof import roof
from rocknorms.norms.sp_93.rock.soft_ground import soft_ground_load
from rocknorms.norms.sp_93.services.layout import layout
from rocknorms.norms.sp_93.services.supplies import supplies
from rocknorms.norms.sp_93.services.ventilation import ventilation
from rocknorms.norms.sp_93.shelter import shelter

CALCULATORS = (
    blast_path,
    drag,
    contour,
    rockfall,
    roof,
    pillar,
    lining_forces,
    soft_ground_load,
    layout,
    ventilation,
    supplies,
    shelter,
)

_WORDS = "No calculation."
_ELSEWHERE = "Left to SP 88.13330 or SP 165.1325800."
_PATH, _LAYOUT, _AIR, _STORES = (blast_path,), (layout,), (ventilation,), (supplies,)
_OPENING = (contour, rockfall, lining_forces)

COVERAGE = (
    Coverage("1–3", "Scope, references, terms", remark=_WORDS),
    Coverage(
        "4.1–4.3",
        "Site data, kinds of structure",
        remark="No calculation. A simple cover (укрытие) has a fallout shelter's stability (5.22).",
    ),
    Coverage("4.4, 4.5", "Size, slope and temperature of the working", _LAYOUT),
    Coverage("4.6, 4.8, 4.9", "Flooding, gas, who is sheltered", remark=_WORDS),
    Coverage("4.7", "Exits", _LAYOUT),
    Coverage("4.10", "Descent by ladder", _LAYOUT, "Checked as a limit, though given as a rule."),
    Coverage("4.11, 4.13", "Assembly time, length of stay", (layout, supplies), "They are inputs."),
    Coverage("4.12", "Flow along the approaches", _LAYOUT),
    Coverage("5.1, 5.5", "Auxiliary rooms, food store", remark=_ELSEWHERE),
    Coverage("5.2; Table 5.1", "Floor area, berths, heat surface, permafrost", _LAYOUT),
    Coverage("5.3; (5.1)", "Volume under a toxic hazard", _LAYOUT),
    Coverage("5.4", "Fittings of the approaches", _LAYOUT),
    Coverage("5.6, 5.7", "Toilets, first-aid posts", _STORES, "Only the least number, one."),
    Coverage("5.8", "Control room", _LAYOUT),
    Coverage("5.9, 5.10, 5.12", "Placing of plant and of clothing", remark=_WORDS),
    Coverage("5.11", "Holding shelter at a ladder shaft", _LAYOUT),
    Coverage("5.13", "Number of entrances", (shelter,)),
    Coverage("5.14, 5.15, 5.16", "Bulkhead, vestibule or airlock", (blast_path, layout)),
    Coverage("5.17, 5.18", "Size of locks and doors", _LAYOUT),
    Coverage("5.19", "Protective-hermetic doors", _PATH),
    Coverage("5.20, 5.21", "Detached entrances, rock cover", _LAYOUT),
    Coverage("5.22", "Where support is needed", (shelter,)),
    Coverage("5.23", "Ladders in emergency exits", (drag,)),
    Coverage("5.24, 5.25, 5.27", "Sealing of bulkheads and locks", _LAYOUT),
    Coverage("5.26", "Bulkheads in creeping rock", remark=_WORDS),
    Coverage("5.28", "Distance from a fallout shelter's entrance", _LAYOUT),
    Coverage("6.1, 6.2", "Loads and stage of design of barriers", _PATH),
    Coverage(
        "6.3, 6.5, 6.6, 6.17",
        "Internal forces, static rock pressure, strength of materials",
        remark="Left to structural mechanics, SP 91.13330 and SP 88.13330: capacities are inputs.",
    ),
    Coverage("6.4", "Order of the checks", (shelter,)),
    Coverage("6.7; (6.1); Table В.1", "Local resistances, all 11 positions", _PATH),
    Coverage("6.8; (6.2); Table 6.1", "Straight runs", _PATH),
    Coverage("6.9; (6.3)", "Reflected pressure", _PATH),
    Coverage("6.10; (6.4)", "Equivalent static load", _PATH),
    Coverage("6.11; (6.5), (6.6); Table К.1", "Force on shaft furniture", (drag,)),
    Coverage("6.12; (6.7), (6.8); Table Г.1", "Contour of a shelter", _OPENING),
    Coverage(
        "6.12; (6.9), (6.10), (6.11), (6.12); Table 6.2",
        "Stresses in the ground",
        (*_OPENING, roof, pillar),
    ),
    Coverage("6.13; Table Д.1", "Strength in tension and shear", (*_OPENING, roof)),
    Coverage("6.14; (6.13)", "Contour of a fallout shelter", (contour,)),
    Coverage("6.15; (6.14), (6.15), (6.16), (6.17), (6.18)", "Load from a rockfall", (rockfall,)),
    Coverage("6.16; (6.19)", "Height of the fall", (rockfall,)),
    Coverage("6.18; (6.20), (6.21), (6.22), (6.23), (6.24)", "Thin roof of a shelter", (roof,)),
    Coverage("6.19; (6.25), (6.26), (6.27), (6.28)", "Thick roof of a shelter", (roof,)),
    Coverage("6.20; (6.29), (6.30); Table 6.3; Table 6.4", "Pillars of a shelter", (pillar,)),
    Coverage("6.21; (6.31), (6.32), (6.33)", "Thin roof of a fallout shelter", (roof,)),
    Coverage("6.22; (6.34), (6.35)", "Thick roof of a fallout shelter", (roof,)),
    Coverage("6.23; (6.36), (6.37)", "Pillars of a fallout shelter", (pillar,)),
    Coverage(
        "(6.3а), (6.5а), (6.6а), (6.12а), (6.16а), (6.23а), (6.24а), (6.28а)",
        "The same formulas in kgf/cm²",
        remark="Each is a test of its twin in MPa.",
    ),
    Coverage("7.1–7.4", "Equipment, modes of ventilation", remark=_WORDS),
    Coverage("7.5", "Dust filter", _AIR),
    Coverage("7.6, 7.18; Table 7.1", "Clean ventilation", _AIR),
    Coverage("7.7, 7.8; (7.1)", "Filtered ventilation", _AIR),
    Coverage("7.9; (7.2)", "Overpressure", _AIR),
    Coverage("7.10–7.14, 7.16, 7.17", "Fans and natural draught", remark=_WORDS),
    Coverage("7.15", "Blast valves", _PATH),
    Coverage("7.19", "Height of an intake", _AIR),
    Coverage("7.20, 7.22–7.24", "Water, sewage, waste", _STORES),
    Coverage("7.21, 7.25, 7.27–7.29", "Tanks, power supply", remark=_WORDS),
    Coverage("7.26", "Diesel generator", _AIR),
    Coverage("7.30", "Fire separation of a generator", _STORES),
    Coverage("7.31", "Where lighting must be fixed", (shelter,)),
    Coverage("7.32–7.34; Table 7.2", "Lighting", _STORES),
    Coverage("7.35–7.39", "Signals, fire safety", remark=_WORDS),
    Coverage("Appendices А, Б", "Sketches of entrances", remark=_WORDS),
    Coverage(
        "Е.1; (Е.1), (Е.2), (Е.3), (Е.4), (Е.5), (Е.6), (Е.7), (Е.8), (Е.9), (Е.10); Table Е.1; "
        "Table Е.2",
        "Moment in a bonded lining",
        (lining_forces,),
    ),
    Coverage("Е.2; (Е.11)", "Axial force in a bonded lining", (lining_forces,)),
    Coverage("Е.3; (Е.12); Table Е.3", "Load in soft ground", (soft_ground_load,)),
    Coverage("Table Ж.1", "Bearing factors", (roof, pillar)),
    Coverage("Appendix И", "Measuring the natural draught", remark="A field procedure."),
)
