"""A section for each type of support that can be drawn."""

from functools import cache

from rocknorms.norms import CALCULATORS

SECTION = CALCULATORS["vsn-49-86/section"]
ROCK = {
    "span_m": 6,
    "height_m": 5.5,
    "section_form": "II",
    "density_t_m3": 2.5,
    "f_mass": 5,
    "jointing": "medium",
    "stability_category": "III",
    "service_months": 1,
}
SHOTCRETE = {"age_days": 2, "accelerator": True}
BOLTS = {"bolt_capacity_kn": 70}
BOLTED = ROCK | {"bolts": BOLTS, "shotcrete": SHOTCRETE}
WEAK = ROCK | {"f_mass": 1.5, "f_sample": 2, "stability_category": "IV"}
BEDDED = WEAK | {"specific_subgrade_n_cm3": 750}
WALLS = {"cohesion_kpa": 60, "friction_angle_deg": 45, "bar_bond_mpa": 3, "rock_bond_mpa": 1.5}
_FEET = {"bearing_strength_mpa": 2, "feet_held": True}
_GROUNDS = {
    "bolts": BOLTED | {"height_m": 12, "wall_bolts": WALLS},
    "bolts-shotcrete": BOLTED,
    "lattice-girders": ROCK
    | {"f_mass": 3, "specific_subgrade_n_cm3": 1500}
    | {"lattice_arch": _FEET | {"girder_depth_m": 0.2}},
    "steel-arches": BEDDED | {"steel_arch": _FEET | {"provided_profile": "I30"}},
    "steel-frames": WEAK
    | {"steel_frame": _FEET | {"provided_profile": "I30", "provided_spacing_m": 0.8}},
    "precast": BEDDED
    | {"height_m": 6, "section_form": "circular", "precast": {"provided_thickness_m": 0.2}},
    "monolithic": BEDDED | {"monolithic": {"provided_thickness_m": 0.4}},
}
SECTIONS = {type: ground | {"support_type": type} for type, ground in _GROUNDS.items()}


@cache
def designed(type, lang="en"):
    return SECTION.calculate(SECTIONS[type], lang)
