"""The shaft instruction's illustrative log, with the properties that SP 91 reads."""

from typing import Any

from rocknorms.norms.shaft_instruction import example_shaft

_JOINT_SPACINGS_M = (0.7, 0.3, 0.4, 0.8, 0.6, 0.3, 1.6)
_SOIL, _ROCK = example_shaft.EXAMPLE["layers"][:2], example_shaft.EXAMPLE["layers"][2:]

EXAMPLE: dict[str, Any] = {
    **example_shaft.EXAMPLE,
    "layers": [
        *_SOIL,
        *(
            {**layer, "joint_spacing_m": spacing, "long_term_factor": 0.9}
            | ({"faulting": "none"} if layer["ucs_mpa"] < 30 else {})
            for layer, spacing in zip(_ROCK, _JOINT_SPACINGS_M, strict=True)
        ),
    ],
    "aquifers": [
        {**aquifer, "permeability_m_day": 0.05, "influence_radius_m": 600}
        for aquifer in example_shaft.EXAMPLE["aquifers"]
    ],
}
