"""The fields that describe a shaft and the ground that it passes through."""

from rocknorms.calc import Choice, Number, Records, Text
from rocknorms.norms.fields import MAX_DEPTH_M, NAME

TOP = Number("top_m", Text("Depth of the top", "Глубина верхней границы"), 0, MAX_DEPTH_M)
BOTTOM = Number("bottom_m", Text("Depth of the bottom", "Глубина нижней границы"), 0, MAX_DEPTH_M)

SINKING = Choice(
    "sinking",
    Text("Method of sinking", "Способ проходки"),
    {
        "sequential": Text("sequential", "последовательный"),
        "parallel": Text("parallel", "параллельный"),
        "combined": Text("combined", "совмещённый"),
        "drilled": Text("drilled", "бурение"),
    },
)
JUNCTION_DISTANCE = Number(
    "junction_distance_m",
    Text("Distance to a junction", "Расстояние до сопряжения"),
    0,
    MAX_DEPTH_M,
    optional=True,
    symbol="z",
    note=Text(
        "0 at the opening itself; absent means far from any.",
        "0 на самом проёме; если не задано, сопряжений поблизости нет.",
    ),
)
OPENING = Choice(
    "opening",
    Text("Shape of the opening", "Форма проёма"),
    {"rounded": Text("rounded", "закруглённый"), "cornered": Text("cornered", "с углами")},
    default="rounded",
)
WATER_PRESSURE = Number(
    "water_pressure_kpa",
    Text("Water pressure", "Давление напорных вод"),
    0,
    20_000,
    default=0,
    symbol="q",
)
COLLAR_DEPTH = Number(
    "collar_depth_m",
    Text("Depth of the collar", "Глубина устья"),
    0,
    300,
    note=Text(
        "Down to the base of the soil and weathered rock; 0 where sound rock crops out.",
        "До подошвы наносов и выветрелых пород; 0, если коренные породы выходят на поверхность.",
    ),
)

AQUIFERS = Records(
    "aquifers",
    Text("Aquifers", "Водоносные горизонты"),
    (
        NAME,
        TOP,
        BOTTOM,
        Number(
            "water_level_m",
            Text("Depth of the piezometric level", "Глубина пьезометрического уровня"),
            -500,
            MAX_DEPTH_M,
            optional=True,
            note=Text(
                "Negative above the surface. The pressure grows by 10 kPa for each metre below it.",
                "Выше поверхности — со знаком минус. Ниже уровня давление растёт на 10 кПа/м.",
            ),
        ),
        WATER_PRESSURE.but(
            default=None,
            optional=True,
            note=Text(
                "One pressure for the whole aquifer, in place of water_level_m.",
                "Одно давление на весь горизонт, вместо water_level_m.",
            ),
        ),
    ),
    default=(),
    max_items=100,
)
JUNCTIONS = Records(
    "junctions",
    Text("Junctions and openings", "Сопряжения и проёмы"),
    (NAME, TOP, BOTTOM, OPENING),
    default=(),
    max_items=100,
    note=Text(
        "Distances are measured from the top and the bottom of the opening.",
        "Расстояния отсчитываются от верха и низа проёма.",
    ),
)
OLD_WORKINGS = Records(
    "old_workings",
    Text("Worked-out seams", "Отработанные пласты"),
    (NAME, TOP, BOTTOM),
    optional=True,
    max_items=100,
    note=Text(
        "The seam's own roof and floor. SP 91 raises the load for six thicknesses on each side; "
        "by the shaft instruction the rock is unstable from 10 m above to 4 m below.",
        "Кровля и почва самого пласта. По СП 91 нагрузка повышается на шесть мощностей в обе "
        "стороны; по инструкции породы нестойки от 10 м над пластом до 4 м под ним.",
    ),
)
BUILDINGS = Records(
    "buildings",
    Text("Buildings on the surface", "Здания и сооружения на поверхности"),
    (
        NAME,
        Number("weight_kn", Text("Weight", "Вес"), 0, 5e6, symbol="Q"),
        Number(
            "near_distance_m",
            Text(
                "From the shaft's contour to the nearest point",
                "От контура ствола до ближней точки",
            ),
            0,
            1000,
        ),
        Number(
            "far_distance_m",
            Text(
                "From the shaft's contour to the farthest point",
                "От контура ствола до дальней точки",
            ),
            0.1,
            1000,
            symbol="b",
        ),
        Number("width_m", Text("Tangential width", "Тангенциальный размер"), 0.1, 500, symbol="l"),
        Number(
            "bearing_deg",
            Text("Bearing of its centre from the shaft", "Направление от ствола на центр тяжести"),
            -360,
            360,
            symbol="θ",
            note=Text("From any one direction.", "От любого общего направления."),
        ),
    ),
    default=(),
    max_items=1000,
)
