"""Where the service departs from the printed instruction, or settles what it leaves open."""

from rocknorms.calc import Erratum, Text

_SILENT = Text("Not stated", "Не указано")
_MORE_SUPPORT = Text("It gives more support.", "Это даёт более мощную крепь.")

WEAKENING = Erratum(
    "shaft-instruction/table-1",
    "misprint",
    place=Text("Table 1, third class", "Табл. 1, третий класс"),
    printed=Text("0.8 in the scan", "0,8 в скане"),
    used=Text("0.3", "0,3"),
    why=Text("Examples 2 and 20 use 0.3.", "В примерах 2 и 20 принято 0,3."),
)
BASE_LOAD = Erratum(
    "shaft-instruction/table-2",
    "misprint",
    place=Text("Table 2, 800–1200 m, combined, to 30°", "Табл. 2, 800–1200 м, совмещённый, до 30°"),
    printed=Text("18 tf/m² in the scan", "18 тс/м² в скане"),
    used=Text("13 tf/m² (130 kPa)", "13 тс/м² (130 кПа)"),
    why=Text("Examples 6 and 7 use 13.", "В примерах 6 и 7 принято 13."),
)
UNEVENNESS = Erratum(
    "shaft-instruction/table-3",
    "misprint",
    place=Text("Table 3, 10–30°, far from a junction", "Табл. 3, 10–30°, вдали от сопряжения"),
    printed=Text("0.8 in the scan", "0,8 в скане"),
    used=Text("0.6", "0,6"),
    why=Text("Example 20 uses 0.6.", "В примере 20 принято 0,6."),
)
LEAST_THICKNESS = Erratum(
    "shaft-instruction/clause-22",
    "misprint",
    place=Text("Clause 22, steep and deep", "П. 22, крутое падение, от 500 м"),
    printed=Text("0.8 m in the scan", "0,8 м в скане"),
    used=Text("0.30 m", "0,30 м"),
    why=Text(
        "The series runs 0.20, 0.25, 0.30, and the scan often shows 3 as 8.",
        "Ряд значений — 0,20; 0,25; 0,30, а в скане 3 часто читается как 8.",
    ),
)
EDGES = Erratum(
    "shaft-instruction/edges",
    "inferred",
    place=Text("Tables 2 and 3, clauses 16 and 22", "Табл. 2 и 3, пп. 16 и 22"),
    printed=Text(
        "Depths of exactly 400, 500 and 800 m fit two rows; exactly 20 m from a junction fits none",
        "Глубины ровно 400, 500 и 800 м подходят к двум строкам; "
        "ровно 20 м от сопряжения — ни к одной",
    ),
    used=Text(
        "The deeper row; 20 m counts as near", "Более глубокая строка; 20 м — вблизи сопряжения"
    ),
    why=Text(
        "It gives more support, and example 20 treats 500 m so.",
        "Это даёт более мощную крепь; так же принято для 500 м в примере 20.",
    ),
)
FLOOR = Erratum(
    "shaft-instruction/least-thickness",
    "inferred",
    place=Text("Clause 22", "П. 22"),
    printed=Text(
        "For extended parts to 1200 m; a steep dip is not defined",
        "Для протяжённых участков до 1200 м; крутое падение не определено",
    ),
    used=Text(
        "Also at junctions and collars, and below 1200 m under a supplied load; steep is over 30°",
        "Также для сопряжений и устьев и глубже 1200 м при заданной нагрузке; крутое — более 30°",
    ),
    why=Text(
        "A floor can only add support, and Tables 2 and 3 divide at 30°.",
        "Минимум может только усилить крепь, а табл. 2 и 3 делят падение по 30°.",
    ),
)
DRILLED = Erratum(
    "shaft-instruction/drilled",
    "inferred",
    place=Text("Table 2, drilled shafts", "Табл. 2, бурение стволов"),
    printed=_SILENT,
    used=Text("The columns of sequential sinking", "Столбцы последовательной проходки"),
    why=Text(
        "The other columns are for concrete cast at the face.",
        "Остальные столбцы относятся к бетону, укладываемому у забоя.",
    ),
)
GROUT = Erratum(
    "shaft-instruction/grout",
    "inferred",
    place=Text("Clauses 13 and 15", "Пп. 13 и 15"),
    printed=Text(
        "Behind tubbing the mean load equals the grout pressure, and unevenness falls by 25 %",
        "При тампонаже за тюбингами средняя нагрузка равна давлению раствора, "
        "а неравномерность снижается на 25 %",
    ),
    used=Text(
        "The larger of the grout pressure and rock plus water, on any lining; "
        "the 25 % for tubbing alone",
        "Большее из давления раствора и суммы нагрузок от пород и воды, для любой крепи; "
        "25 % — только для тюбингов",
    ),
    why=Text("Grouting does not lift the rock load.", "Тампонаж не снимает нагрузку от пород."),
)
DOUBLING = Erratum(
    "shaft-instruction/doubling",
    "inferred",
    place=Text("Clause 14", "П. 14"),
    printed=Text("Mean loads are doubled", "Средние нагрузки удваиваются"),
    used=Text(
        "After every other correction, water and grout included",
        "После всех остальных поправок, включая воду и тампонаж",
    ),
    why=Text("The clause lists clauses 10 to 13.", "В пункте перечислены пп. 10–13."),
)
WET_STABLE_ROCK = Erratum(
    "shaft-instruction/stable-rock",
    "inferred",
    place=Text("Clauses 16 and 21", "Пп. 16 и 21"),
    printed=Text(
        "No calculation in stable rock, and no water or grout in a collar",
        "В стойких породах крепь не рассчитывается, а в устье не учтены вода и раствор",
    ),
    used=Text(
        "The print, with a warning where water or grout presses. A lining that they would "
        "overstress by (11) or (12) gets no pass",
        "Как напечатано, с предупреждением при давлении воды или раствора. Если по (11) или (12) "
        "крепь их не выдерживает, положительного заключения нет",
    ),
    why=Text("A fluid loads the lining in any rock.", "Жидкость нагружает крепь в любых породах."),
)
COLLAR_LIMIT = Erratum(
    "shaft-instruction/formula-6",
    "inferred",
    place=Text("Formula (6) at λ = 1 (φ ≈ 19.47°)", "Формула (6) при λ = 1 (φ ≈ 19,47°)"),
    printed=Text("0/0", "0/0"),
    used=Text("Its limit, γrT·ln(1 + HT/r)", "Её предел, γrT·ln(1 + HT/r)"),
    why=Text("The load is continuous in φ.", "Нагрузка непрерывна по φ."),
)
COLLAR_RADIUS = Erratum(
    "shaft-instruction/collar-radius",
    "inferred",
    place=Text("Formulas (6) to (9)", "Формулы (6)–(9)"),
    printed=Text("r is the lining's outer radius", "r — внешний радиус крепи"),
    used=Text(
        "radius_m as given; for a whole shaft the clear radius, unless collar_radius_m is given",
        "radius_m как задано; для всего ствола — радиус в свету, если не задано collar_radius_m",
    ),
    why=Text(
        "Examples 15 and 23 take the clear radius. The outer one gives a larger load.",
        "В примерах 15 и 23 принят радиус в свету. Внешний радиус даёт большую нагрузку.",
    ),
)
BUILDING_REACH = Erratum(
    "shaft-instruction/building-distance",
    "inferred",
    place=Text("Clause 17", "П. 17"),
    printed=Text("b ≤ 5r, where b reaches the far point", "b ≤ 5r, где b — до дальней точки"),
    used=Text("The near point is within 5r", "Ближняя точка не дальше 5r"),
    why=Text("Example 16 does so. It gives more support.", "Так в примере 16. Это идёт в запас."),
)
SAME_AXIS = Erratum(
    "shaft-instruction/same-axis",
    "inferred",
    place=Text("Clauses 18 and 19", "Пп. 18 и 19"),
    printed=Text(
        "No rule for buildings all on one axis, or on one bearing",
        "Нет правила для зданий на одной оси или в одном направлении",
    ),
    used=Text("Formula (8), which adds them", "Формула (8), которая их суммирует"),
    why=_MORE_SUPPORT,
)
PEAK_BEARING = Erratum(
    "shaft-instruction/formula-10",
    "inferred",
    place=Text("Formula (10)", "Формула (10)"),
    printed=Text("An arctangent of a ratio", "Арктангенс отношения"),
    used=Text("The arctangent with its quadrant", "Арктангенс с учётом четверти"),
    why=Text(
        "The plain one can point to the least load.",
        "Обычный арктангенс может указать на наименьшую нагрузку.",
    ),
)


def _example(number: int, printed: Text, used: Text, why: Text) -> Erratum:
    place = Text(f"Example {number}", f"Пример {number}")
    id = f"shaft-instruction/example-{number}"
    return Erratum(id, "misprint", place=place, printed=printed, used=used, why=why)


_EXAMPLES = (
    _example(
        14,
        Text("389.5 kPa", "389,5 кПа"),
        Text("394 kPa", "394 кПа"),
        Text("The print rounds v = 0.307 to 0.3.", "В тексте v = 0,307 округлено до 0,3."),
    ),
    _example(
        22,
        Text("0.0745 m", "0,0745 м"),
        Text("0.076 m", "0,076 м"),
        Text("A slip in the root: 1.0213 for 1.0218.", "Неточность в корне: 1,0213 вместо 1,0218."),
    ),
    _example(
        23,
        Text("At 5 m: 363 kPa and 0.637 m", "На 5 м: 363 кПа и 0,637 м"),
        Text("295.1 kPa and 0.493 m", "295,1 кПа и 0,493 м"),
        Text(
            "The print takes q₁ = 21.2 kPa where (9) gives 13.3. Both figures count the winder "
            "house, though here it stands beyond clause 17's five radii.",
            "В тексте q₁ = 21,2 кПа, а формула (9) даёт 13,3. В обоих случаях учтено здание "
            "подъёмной машины, хотя здесь оно дальше пяти радиусов (п. 17).",
        ),
    ),
    _example(
        24,
        Text("50 kPa on a shaft of 4 m", "50 кПа для ствола диаметром 4 м"),
        Text("45 kPa", "45 кПа"),
        Text("The print skips formula (2).", "В тексте пропущена формула (2)."),
    ),
    _example(
        25,
        Text("R = 21 MPa at the 350 m junction", "R = 21 МПа для сопряжения на 350 м"),
        Text("16 MPa", "16 МПа"),
        Text(
            "Its answer, about 0.42 m, follows from 16 MPa; 21 MPa gives 0.307 m.",
            "Ответ около 0,42 м получается при 16 МПа; 21 МПа даёт 0,307 м.",
        ),
    ),
)

ALL = (
    WEAKENING,
    BASE_LOAD,
    UNEVENNESS,
    LEAST_THICKNESS,
    EDGES,
    FLOOR,
    DRILLED,
    GROUT,
    DOUBLING,
    WET_STABLE_ROCK,
    COLLAR_LIMIT,
    COLLAR_RADIUS,
    BUILDING_REACH,
    SAME_AXIS,
    PEAK_BEARING,
    *_EXAMPLES,
)
