"""The section's fields: its own, and a group for each calculator that it calls."""

from collections.abc import Sequence
from typing import Any

from rocknorms.calc import Calculator, Case, Choice, Field, Group, Numbers, Text
from rocknorms.calc.column import element
from rocknorms.norms.vsn_49_86 import fields
from rocknorms.norms.vsn_49_86.ground.bolts import bolts
from rocknorms.norms.vsn_49_86.ground.shotcrete import shotcrete
from rocknorms.norms.vsn_49_86.ground.support_type import SUPPORT_TYPES
from rocknorms.norms.vsn_49_86.ground.wall_bolts import wall_bolts
from rocknorms.norms.vsn_49_86.linings.monolithic import monolithic
from rocknorms.norms.vsn_49_86.linings.precast import precast
from rocknorms.norms.vsn_49_86.steel.arch import steel_arch
from rocknorms.norms.vsn_49_86.steel.frame import steel_frame
from rocknorms.norms.vsn_49_86.steel.lattice_arch import lattice_arch

# Table 1's steel arches may be bent or polygonal (clause 2.17).
OPTION_TYPES = {**SUPPORT_TYPES, "steel-frames": Text("steel frames", "металлические рамы")}

SUPPORT_TYPE = Choice(
    "support_type",
    Text("Type of support in the design", "Принятый тип крепи"),
    OPTION_TYPES,
    optional=True,
    clause="2.29",
    note=Text(
        "Only this type is designed, and the verdict is its own. Absent, the section passes if "
        "some type does, and so does each that is given a provided size.",
        "Рассчитывается только этот тип, и заключение относится к нему. Если не задан, сечение "
        "проходит, когда проходит хотя бы один тип и все типы с заданными принятыми размерами.",
    ),
)
OWN_FIELDS = (
    *(
        field.but(
            note=Text("For Tables 1 and 2. Absent, f_mass.", "Для табл. 1 и 2; иначе f_mass.")
        )
        if field is fields.F_SAMPLE
        else field
        for field in fields.ROCK_PRESSURE_FIELDS
    ),
    fields.STABILITY_CATEGORY,
    fields.SECTION_FORM,
    fields.SPECIFIC_SUBGRADE.but(
        optional=True,
        note=Text(
            "For arches and concrete only. Appendix 1, Table 2 gives typical values.",
            "Только для арок и бетонной крепи. Характерные значения даны в прил. 1, табл. 2.",
        ),
    ),
    SUPPORT_TYPE,
)

CALLED = {
    "bolts": bolts,
    "wall_bolts": wall_bolts,
    "shotcrete": shotcrete,
    "lattice_arch": lattice_arch,
    "steel_arch": steel_arch,
    "steel_frame": steel_frame,
    "precast": precast,
    "monolithic": monolithic,
}
_GEOMETRY = {"shape", "radius_m", "half_angle_deg", "spacing_m"}
_LOADS = {"vertical_kpa", "design_vertical_kpa", "design_horizontal_kpa"}
# The mesh is left to the solver, which bounds the cost of a section.
_FILLED = {field.name for field in OWN_FIELDS} | _GEOMETRY | _LOADS | {"elements"}
# A high wall has its own, true angle of friction, and may lie under a concrete roof.
_NOT_FILLED = {"wall_bolts": {"friction_angle_deg", "design_vertical_kpa"}}
# The section's own values stand in for these, not the called calculator's defaults.
_AS_IN_ROOF = Text("Absent, as for the bolts of the roof.", "Если не задано — как у анкеров свода.")
_OWN_DEFAULTS = {
    ("wall_bolts", "bolt_capacity_kn"): _AS_IN_ROOF,
    ("wall_bolts", "steel_strength_mpa"): _AS_IN_ROOF,
    ("shotcrete", "reinforced"): Text(
        "Absent, true in heavily jointed rock.", "Если не задано — да при сильной трещиноватости."
    ),
}


def _member(group: str, field: Field) -> Field:
    if note := _OWN_DEFAULTS.get((group, field.name)):
        return field.but(optional=True, default=None, note=note)
    return field.but(optional=True) if field.required else field


def _group(name: str, called: Calculator) -> Group:
    filled = _FILLED - _NOT_FILLED.get(name, set())
    members = tuple(_member(name, field) for field in called.fields if field.name not in filled)
    note = Text(f"Further fields of {called.id}.", f"Остальные поля расчёта {called.id}.")
    return Group(name, called.title, members, optional=True, note=note)


GROUPS = {name: _group(name, called) for name, called in CALLED.items()}


def as_request(declared: Sequence[Field], case: Case) -> dict[str, Any]:
    """The only row of a case, as the JSON that would give it."""
    request = {}
    for field in declared:
        if case.given(field.name)[0]:
            column = getattr(case, field.name)
            if isinstance(field, Group):
                request[field.name] = as_request(field.fields, column)
            elif isinstance(field, Numbers):
                request[field.name] = element(column, 0)
            else:
                request[field.name] = column.tolist()[0]
    return request
