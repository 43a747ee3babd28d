"""The fields of Appendix 2, IV: a high wall, its joints and its bolts."""

from rocknorms.calc import Choice, Integer, Number, Text
from rocknorms.norms.fields import FRICTION_ANGLE
from rocknorms.norms.vsn_49_86 import fields
from rocknorms.norms.vsn_49_86.ground import bolt_fields

MOST_BOLTS = 100

_WITH_ROOF = Text(
    "With the other two roof fields, for the thrust of a concrete roof; absent, there is none.",
    "Вместе с двумя другими полями свода — для распора бетонного свода; иначе распора нет.",
)
_FOR_BLOCK = Text("Scheme “block” only.", "Только для схемы block.")
_IF_SLIDING = Text("Needed where the wall slides.", "Нужно при положительной сдвигающей силе.")
_FOR_PRISM = Text("For Table 2, in scheme “prism”.", "Для табл. 2, в схеме prism.")
_DEEPER_ZONE = Text(
    "Raises the prism's surcharge where it is deeper than Table 2 gives.",
    "Увеличивает пригрузку призмы, если глубина больше, чем по табл. 2.",
)

WALL_FIELDS = (
    fields.SPAN,
    fields.WALL_HEIGHT.but(optional=False),
    fields.DENSITY,
    fields.F_MASS,
    fields.F_SAMPLE,
    fields.JOINTING.but(note=_FOR_PRISM),
    fields.DISTURBED_ZONE.but(note=_DEEPER_ZONE),
    fields.THAW_DEPTH.but(note=_DEEPER_ZONE),
    Choice(
        "scheme",
        Text("Scheme of failure", "Расчётная схема"),
        {
            "prism": Text("a prism slides from the floor (a)", "призма от подошвы (схема а)"),
            "block": Text("a weak plane undercuts a block (b)", "подсечённый блок (схема б)"),
        },
        default="prism",
    ),
    bolt_fields.COHESION.but(
        optional=False,
        low=0,
        symbol="c_1",
        clause="",
        note=Text("On the slip plane.", "По плоскости скольжения."),
    ),
    FRICTION_ANGLE.but(
        optional=True,
        symbol="φ_m",
        note=Text(
            "The mass's true angle, not the apparent one. Needed unless joints govern the slip.",
            "Действительный, а не кажущийся угол массива. Нужен, если скольжение не по трещинам.",
        ),
    ),
    Number(
        "joint_dip_deg",
        Text("Dip of the joints towards the opening", "Угол падения трещин в сторону выработки"),
        5,
        89,
        optional=True,
        symbol="β",
        note=Text(
            "Leave it out if there is no clear set, or it dips into the rock.",
            "Не задаётся, если чёткой системы трещин нет или она падает в массив.",
        ),
    ),
    FRICTION_ANGLE.but(
        name="joint_friction_angle_deg",
        title=Text("Angle of friction on the joints", "Угол трения по трещинам"),
        optional=True,
        symbol="φ_тр",
    ),
    Number(
        "block_height_m",
        Text("Height of the block", "Высота блока"),
        0.1,
        70,
        optional=True,
        symbol="h",
        note=Text(
            "Scheme “block” only: from the weak plane's outcrop up to the springing. Absent, "
            "the whole wall.",
            "Только для схемы block: от выхода плоскости ослабления до пяты свода. Если не задана "
            "— вся стена.",
        ),
    ),
    Number(
        "block_weight_kn_m",
        Text("Weight of a block that is not a triangle", "Вес блока не треугольной формы"),
        0.1,
        500_000,
        optional=True,
        symbol="G",
        note=_FOR_BLOCK,
    ),
    Number(
        "roof_rise_m",
        Text("Rise of the concrete roof", "Стрела подъёма бетонного свода"),
        0.2,
        20,
        optional=True,
        symbol="h_0",
        note=_WITH_ROOF,
    ),
    Number(
        "roof_weight_kpa",
        Text("Self weight of the concrete roof", "Собственный вес бетонного свода"),
        0,
        100,
        optional=True,
        symbol="g_w",
        note=_WITH_ROOF,
    ),
    Number(
        "design_vertical_kpa",
        Text("Design vertical pressure", "Расчётное вертикальное горное давление"),
        0,
        2000,
        optional=True,
        symbol="g_qz",
        note=Text(
            "On the concrete roof. Its thrust holds the wall, so give no more than surely acts.",
            "На бетонный свод. Его распор удерживает стену, поэтому не завышайте давление.",
        ),
    ),
    Number(
        "spacing_m",
        Text("Spacing of the bolts along the tunnel", "Шаг анкеров по длине выработки"),
        0.1,
        10,
        symbol="a",
    ),
    bolt_fields.BOLT_CAPACITY,
    Number(
        "bolt_angle_deg",
        Text("Angle of the bolts to the slip plane", "Угол наклона анкеров к плоскости скольжения"),
        5,
        90,
        optional=True,
        symbol="ρ_a",
        note=Text(
            "Absent, the bolts are level; less than the plane's dip, they point up.",
            "Если не задан, анкеры горизонтальны; при угле меньше наклона плоскости — восходящие.",
        ),
    ),
    Number(
        "bar_bond_mpa",
        Text("Design bond of mortar to bar", "Расчётное сопротивление сдвигу «раствор — анкер»"),
        0.05,
        30,
        optional=True,
        symbol="R_ps",
        note=_IF_SLIDING,
    ),
    Number(
        "rock_bond_mpa",
        Text("Design bond of mortar to rock", "Расчётное сопротивление сдвигу «раствор — порода»"),
        0.05,
        30,
        optional=True,
        symbol="R_nc",
        note=_IF_SLIDING,
    ),
    bolt_fields.STEEL_STRENGTH,
    bolt_fields.PROVIDED_BAR_DIAMETER,
    bolt_fields.HOLE_DIAMETER.but(
        note=Text("Absent, the bar plus 15 mm.", "Если не задан — на 15 мм больше стержня.")
    ),
    Integer(
        "provided_bolts_per_row",
        Text("Bolts up one wall, in the design", "Принятое число анкеров по высоте стены"),
        0,
        MOST_BOLTS,
        optional=True,
        symbol="n",
    ),
    bolt_fields.PROVIDED_LENGTH.but(
        note=Text("Checked against the longest bolt.", "Сравнивается с самым длинным анкером.")
    ),
)
