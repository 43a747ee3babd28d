"""A shelter for 320 people in a lined crosscut, reached by an incline and a ladder shaft."""

from rocknorms.norms.sp_93.air.blast_path import EXAMPLE_STAGES
from rocknorms.norms.sp_93.rock.lining_forces import EXAMPLE_LINING
from rocknorms.norms.sp_93.rock.rockfall import EXAMPLE_UNSTABLE
from rocknorms.norms.sp_93.services.layout import EXAMPLE_LAYOUT
from rocknorms.norms.sp_93.services.supplies import EXAMPLE_SUPPLIES
from rocknorms.norms.sp_93.services.ventilation import EXAMPLE_VENTILATION

_FITTED = {
    "provided_closure": "airlock",
    "provided_protective_doors": True,
    "provided_blast_valves": True,
    "provided_capacity_mpa": 0.2,
}
_SHAFT_STAGES = [
    {"name": "Collar", "kind": "resistance", "table_position": 1, "free_area_ratio": 0.8},
    {
        "name": "Shaft",
        "kind": "run",
        "length_m": 400,
        "area_m2": 19.6,
        "perimeter_m": 15.7,
        "airway_friction_dapa_s2_m2": 0.003,
        "expansion_factor": 1.4,
    },
    {"name": "Inset", "kind": "resistance", "table_position": 4, "area_ratio": 0.6},
]

EXAMPLE = {
    "purpose": "shelter",
    "working": "extended",
    "support": "bonded",
    **EXAMPLE_UNSTABLE,
    "incline_deg": 0,
    "depth_factor": 1,
    "blasted": True,
    "support_weight_kpa": 6,
    "rise_time_s": 0.05,
    "provided_roof_capacity_kpa": 100,
    "provided_wall_capacity_kpa": 50,
    **EXAMPLE_LINING,
    "reinforcement_cm2_m": 0,
    "provided_moment_capacity_knm": 40,
    "provided_axial_capacity_kn": 2500,
    "surface_pressure_mpa": 0.2,
    "reference_pressure_mpa": 0.3,
    "entrances": [
        {"name": "Incline", "stages": EXAMPLE_STAGES, "airflow": "outgoing", **_FITTED},
        {
            "name": "Air shaft",
            "stages": _SHAFT_STAGES,
            "airflow": "incoming",
            "used_when_contaminated": False,
            **_FITTED,
        },
    ],
    "ladders": [
        {
            "name": "Top ladder",
            "front_pressure_mpa": 0.11,
            "drag_coefficient": 2,
            "frontal_area_m2": 0.15,
            "building_distance_m": 12,
            "provided_capacity_kn": 15,
        }
    ],
    **EXAMPLE_LAYOUT,
    "vulnerable_occupants": 0,
    "ladder_occupants": 0,
    "contaminated_entrants": 0,
    "permafrost": False,
    "toxic_hazard": False,
    "portal_span_m": 4,
    "provided_portal_cover_m": 10,
    **EXAMPLE_VENTILATION,
    "ventilated_lock_volume_m3": 0,
    **EXAMPLE_SUPPLIES,
    "no_other_features": True,
}
