"""An illustrative log: a 7 m shaft through coal measures to 860 m. It is of no actual mine."""

from typing import Any

from rocknorms.norms.shaft_instruction.collar import EXAMPLE_BUILDINGS

_SOIL = ("name", "top_m", "bottom_m", "unit_weight_kn_m3", "friction_angle_deg")
_ROCK = (*_SOIL[:-1], "ucs_mpa", "weakening", "dip_deg", "wet_clay_or_coal")

EXAMPLE: dict[str, Any] = {
    "diameter_m": 7,
    "sinking": "combined",
    "collar_depth_m": 18,
    "material_strength_mpa": 11.5,
    "layers": [
        dict(zip(_SOIL, ("Loam", 0, 7, 19.5, 20), strict=True)),
        dict(zip(_SOIL, ("Weathered mudstone", 7, 18, 22, 24), strict=True)),
        *(
            dict(zip(_ROCK, layer, strict=False))
            for layer in (
                ("Siltstone", 18, 135, 24.5, 45, "moderate", 14),
                ("Mudstone", 135, 262, 24, 32, "significant", 14),
                ("Sandstone", 262, 340, 25.5, 60, "significant", 14),
                ("Siltstone", 340, 518.4, 25, 50, "moderate", 16),
                ("Coal seam", 518.4, 520.2, 14, 12, "significant", 16, True),
                ("Mudstone", 520.2, 655, 25, 38, "significant", 16),
                ("Sandstone", 655, 860, 26, 95, "none", 18),
            )
        ),
    ],
    "aquifers": [{"name": "Sandstone", "top_m": 262, "bottom_m": 340, "water_pressure_kpa": 300}],
    "junctions": [
        {"name": "Fan drift", "top_m": 5, "bottom_m": 9},
        {"name": "Pit bottom", "top_m": 820, "bottom_m": 826},
    ],
    "buildings": EXAMPLE_BUILDINGS[::2],
    "linings": [{"name": "Pit bottom", "top_m": 820, "bottom_m": 826, "material_strength_mpa": 25}],
}
