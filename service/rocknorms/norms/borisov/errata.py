"""Where the service departs from the printed book, or settles what it leaves open."""

from rocknorms.calc import Erratum, Text

CONE = Erratum(
    "borisov/formula-2",
    "misprint",
    place=Text("Formula (2)", "Формула (2)"),
    printed=Text("π·c²·σ_t·cos α/n", "π·c²·σ_t·cos α/n"),
    used=Text("Divided by sin²α as well", "С делением ещё и на sin²α"),
    why=Text(
        "It follows from (1). At 45° it is twice the print, whose value is returned beside it.",
        "Это следует из (1). При 45° получается вдвое больше напечатанного; выдаются оба значения.",
    ),
)
EQUAL_STRENGTHS = Erratum(
    "borisov/classes",
    "inferred",
    place=Text("Inequalities (3) and (4)", "Неравенства (3) и (4)"),
    printed=Text(
        "Rock exactly as strong as the steel fits neither",
        "Порода, равная стали по прочности, не подходит ни к одному",
    ),
    used=Text("Class I", "Класс I"),
    why=Text(
        "The caption of Figure 2 includes rock about as strong as steel.",
        "Подпись к рис. 2 включает породы, близкие по прочности к стали.",
    ),
)
WEDGE = Erratum(
    "borisov/formula-14",
    "misprint",
    place=Text("Formula (14) and its example", "Формула (14) и пример к ней"),
    printed=Text("2c·tg α in the scan; α = 30°30′", "2c·tg α в скане; α = 30°30′"),
    used=Text("2 cot α; α = 3°30′", "2 ctg α; α = 3°30′"),
    why=Text(
        "The example substitutes 16.35 and 0.998, the cotangent and cosine of 3°30′.",
        "В примере подставлены 16,35 и 0,998 — котангенс и косинус 3°30′.",
    ),
)
INDENTATION = Erratum(
    "borisov/formula-18",
    "doubt",
    place=Text("Formula (18)", "Формула (18)"),
    printed=Text("2E in the denominator", "2E в знаменателе"),
    used=Text("The print", "Как напечатано"),
    why=Text(
        "A rigid punch under the force of (16) would sink half as far.",
        "Жёсткий штамп под силой (16) вдавился бы вдвое меньше.",
    ),
)
SHELL = Erratum(
    "borisov/formula-24",
    "misprint",
    place=Text("Formula (24)", "Формула (24)"),
    printed=Text("No σ_t", "Без σ_t"),
    used=Text("Multiplied by σ_t", "С множителем σ_t"),
    why=Text(
        "It follows from (22) and (23); the print is an area, not a force.",
        "Это следует из (22) и (23); напечатанное выражение — площадь, а не сила.",
    ),
)

ALL = (CONE, EQUAL_STRENGTHS, WEDGE, INDENTATION, SHELL)
