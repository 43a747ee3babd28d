"""The illustrative log, with the properties of Protosenya's method for its deeper layers."""

from typing import Any

from rocknorms.norms.sp_91 import example_shaft

_NAMES = ("poisson", "cohesion_mpa", "friction_angle_deg", "modulus_mpa")
_BY_TOP_M = {340: (0.27, 3, 32, 9000), 520.2: (0.3, 1.5, 28, 4000), 655: (0.22, 8, 38, 22_000)}

EXAMPLE: dict[str, Any] = {
    **example_shaft.EXAMPLE,
    "lining_modulus_mpa": 27_500,
    "lining_poisson": 0.2,
    "face_distance_m": 4,
    "face_decay_per_m": 0.4,
    "layers": [
        layer | dict(zip(_NAMES, _BY_TOP_M.get(layer["top_m"], ()), strict=False))
        for layer in example_shaft.EXAMPLE["layers"]
    ],
}
