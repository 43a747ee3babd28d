"""The one description of a shaft that every method accepts. Each reads its own share of it."""

from collections.abc import Iterator, Sequence

from rocknorms.calc import Case, Field, Flag, Notice, Records, Sheet, Text
from rocknorms.norms import fields as common
from rocknorms.norms import interaction_fields as interaction
from rocknorms.norms.borehole import choices, fields, properties

# Every building is weighed at every point tried in every interval of the collar.
MAX_SURCHARGES = 10_000

_IN_ROCK = Text("Needed below the collar.", "Нужно ниже устья.")
_SP_91 = Text("For SP 91.", "Для СП 91.")
_INSTRUCTION = Text("For the shaft instruction.", "Для инструкции по нагрузкам.")
_PROTOSENYA = Text("For Protosenya's method.", "Для метода Протосени.")


def _read_by(method: Text, *declared: Field) -> tuple[Field, ...]:
    def noted(field: Field) -> Field:
        own = field.note or Text("", "")
        note = Text(f"{method.en} {own.en}".strip(), f"{method.ru} {own.ru}".strip())
        return field.but(note=note, optional=field.default is None)

    return tuple(map(noted, declared))


_INSTRUCTION_ROCK = _read_by(_INSTRUCTION, properties.WET_CLAY_OR_COAL, properties.BASE_LOAD)
_INSTRUCTION_CHOICES = _read_by(_INSTRUCTION, choices.GROUTED, choices.GROUT_PRESSURE)
_SP_91_ROCK = _read_by(
    _SP_91,
    properties.JOINT_SPACING,
    properties.FAULTING,
    properties.WEAKENING_FACTOR,
    properties.LONG_TERM_FACTOR,
    properties.DEPTH_FACTOR,
    properties.STOPING_FACTOR,
)
SP_91_AQUIFER = _read_by(
    _SP_91,
    properties.VOID_RATIO,
    properties.PARTICLE_UNIT_WEIGHT,
    properties.PERMEABILITY,
    *properties.DRAINAGE_FIELDS,
    *properties.CURTAIN_FIELDS,
)
_SP_91_CHOICES = _read_by(_SP_91, choices.WATERTIGHT, choices.LINING_PERMEABILITY)
PROTOSENYA_ROCK = _read_by(
    _PROTOSENYA,
    common.POISSON,
    interaction.COHESION,
    interaction.MODULUS,
    interaction.POWER_M,
    interaction.POWER_B,
)
_PROTOSENYA_CHOICES = _read_by(
    _PROTOSENYA,
    interaction.LINING_MODULUS,
    interaction.LINING_POISSON,
    interaction.FACE_DISTANCE,
    interaction.FACE_DECAY,
    interaction.RING_FORMULA.but(
        default=None, note=Text("Absent, as printed.", "Если не задана — как напечатана.")
    ),
)

INSTRUCTION_ONLY = (*_INSTRUCTION_ROCK, *_INSTRUCTION_CHOICES)
SP_91_ONLY = (*_SP_91_ROCK, *SP_91_AQUIFER, *_SP_91_CHOICES)
PROTOSENYA_ONLY = (*PROTOSENYA_ROCK, *_PROTOSENYA_CHOICES)
DESIGN_CHOICES = (
    choices.LINING,
    choices.MATERIAL_STRENGTH,
    common.PROVIDED_THICKNESS,
    *_INSTRUCTION_CHOICES,
    *_SP_91_CHOICES,
    *_PROTOSENYA_CHOICES,
)

LAYERS = Records(
    "layers",
    Text("Layers of the borehole log", "Слои геологической колонки"),
    (
        common.NAME,
        fields.TOP,
        fields.BOTTOM,
        common.UNIT_WEIGHT,
        common.UCS.but(optional=True, note=_IN_ROCK),
        properties.WEAKENING.but(
            optional=True,
            note=Text(
                "By the instruction's Table 1, which needs it below the collar. SP 91 falls back "
                "on it, with a warning.",
                "По табл. 1 инструкции, для которой нужна ниже устья. В СП 91 используется при "
                "отсутствии других данных, с предупреждением.",
            ),
        ),
        common.DIP.but(
            optional=True,
            note=Text(
                "Needed below the collar. Soil without it lies flat.",
                "Нужно ниже устья. Наносы без этого поля считаются горизонтальными.",
            ),
        ),
        common.FRICTION_ANGLE.but(
            optional=True,
            note=Text(
                "Needed in the collar, all of which is designed for the least angle in it. Below, "
                "only Protosenya's method reads it.",
                "Нужно в устье; всё устье рассчитывается по наименьшему углу. Ниже используется "
                "только в методе Протосени.",
            ),
        ),
        *_INSTRUCTION_ROCK,
        *_SP_91_ROCK,
        *PROTOSENYA_ROCK,
    ),
    min_items=1,
    max_items=2000,
    note=Text(
        "From the surface down to the bottom of the shaft, with no gap or overlap.",
        "От поверхности до забоя ствола, без пропусков и перекрытий.",
    ),
)
LININGS = Records(
    "linings",
    Text("Lining by depth", "Крепь по участкам"),
    (
        common.NAME,
        fields.TOP,
        fields.BOTTOM,
        *(choice.but(default=None, optional=True) for choice in DESIGN_CHOICES),
    ),
    default=(),
    max_items=2000,
    note=Text(
        "Between its depths, an entry's fields replace those of the whole shaft.",
        "В своих границах поля участка заменяют значения, заданные для всего ствола.",
    ),
)
COLLAR_RADIUS = common.RADIUS.but(
    name="collar_radius_m",
    title=Text("Radius for the collar's load", "Радиус для нагрузки на устье"),
    optional=True,
    note=Text(
        "The lining's outer radius. Absent, the clear radius, as in the instruction's examples.",
        "Внешний радиус крепи. Если не задан — радиус в свету, как в примерах инструкции.",
    ),
)
SHAFT_FIELDS = (
    common.DIAMETER,
    fields.SINKING,
    fields.COLLAR_DEPTH,
    COLLAR_RADIUS,
    *DESIGN_CHOICES,
    LAYERS,
    fields.AQUIFERS.but(fields=(*fields.AQUIFERS.fields, *SP_91_AQUIFER)),
    fields.JUNCTIONS,
    fields.OLD_WORKINGS,
    fields.BUILDINGS.but(
        note=Text(
            f"Their number times that of the collar's intervals is at most {MAX_SURCHARGES}.",
            f"Их число, умноженное на число участков устья, — не более {MAX_SURCHARGES}.",
        )
    ),
    LININGS,
)


def unread_fields(clause: str) -> Notice:
    words = Text(
        "This method does not read {fields}, so the result takes no account of them.",
        "В этом методе не используются поля {fields}; в результате они не учтены.",
    )
    return Notice("unused_input", words, clause=clause)


def warn_unread(
    sheet: Sheet, notice: Notice, case: Case, unread: Sequence[Field], *also: str
) -> None:
    """Name those fields of other methods that the log sets. For a sheet of one row."""
    if names := [*dict.fromkeys(_set_in_log(case, unread)), *also]:
        sheet.warn(notice, fields=", ".join(names))


def _set_in_log(case: Case, unread: Sequence[Field]) -> Iterator[str]:
    for field in unread:
        for holder in (case, case.layers, case.aquifers, case.linings):
            if hasattr(holder, field.name):
                column = getattr(holder, field.name)
                if (column if isinstance(field, Flag) else holder.given(field.name)).any():
                    yield field.name
