"""Where the service departs from the printed norm, or settles what its copy leaves open."""

from rocknorms.calc import Erratum, Text

_SILENT = Text("Not stated in the copy", "В копии не указано")
_MORE_SUPPORT = Text("It gives more support.", "Это даёт более мощную крепь.")

WEAKENING = Erratum(
    "sp-91/weakening",
    "inferred",
    place=Text("Factor k_c of (7.1)", "Коэффициент k_c в (7.1)"),
    printed=Text(
        "Spacings of exactly 0.5 and 1 m fit two rows; weak rock fits two tables",
        "Расстояния ровно 0,5 и 1 м подходят к двум строкам, слабые породы — к двум таблицам",
    ),
    used=Text("The lesser factor", "Меньший коэффициент"),
    why=_MORE_SUPPORT,
)
WEAKENING_CLASS = Erratum(
    "sp-91/weakening-class",
    "doubt",
    place=Text("Factor k_c of (7.1)", "Коэффициент k_c в (7.1)"),
    printed=Text("By the spacing of joints", "По расстоянию между поверхностями ослабления"),
    used=Text(
        "Given only the shaft instruction's class, the row of that class's bed thickness",
        "Если задан только класс по инструкции — строка по мощности слоёв этого класса",
    ),
    why=Text(
        "One log then serves both methods. Closer joints would give a lower factor.",
        "Так одна колонка подходит для обоих методов. При более частых трещинах коэффициент ниже.",
    ),
)
SIGN = Erratum(
    "sp-91/formula-b1",
    "doubt",
    place=Text("Formula (Б.1)", "Формула (Б.1)"),
    printed=Text("5.25 + 0.0056·k_α·R_c", "5,25 + 0,0056·k_α·R_c"),
    used=Text(
        "The print, with a warning where a minus would change the category",
        "Как напечатано, с предупреждением, если минус изменил бы категорию",
    ),
    why=Text(
        "The earlier SNiP II-94-80 may have had a minus.",
        "В прежнем СНиП II-94-80, возможно, стоял минус.",
    ),
)
JUNCTION_ZONE = Erratum(
    "sp-91/junction-zone",
    "inferred",
    place=Text("Factor k_сб of (Б.1)", "Коэффициент k_сб в (Б.1)"),
    printed=Text("1.5 at junctions", "1,5 на сопряжениях"),
    used=Text("1.5 to 20 m from one, inclusive", "1,5 до 20 м от сопряжения включительно"),
    why=Text("That is the zone of (Б.6) and (Б.7).", "Это зона действия (Б.6) и (Б.7)."),
)
AQUIFER = Erratum(
    "sp-91/formula-b2",
    "inferred",
    place=Text("P_в in formula (Б.2)", "P_в в формуле (Б.2)"),
    printed=_SILENT,
    used=Text(
        "The pressure at the aquifer's roof, or zero at a water table within it",
        "Давление у кровли горизонта либо ноль на уровне воды внутри него",
    ),
    why=Text(
        "The numerator is then the effective stress at the section.",
        "Тогда числитель равен эффективному напряжению в сечении.",
    ),
)
CATEGORY_I = Erratum(
    "sp-91/category-i",
    "inferred",
    place=Text("Category I", "I категория"),
    printed=Text("The least thickness, with no calculation", "Минимальная толщина без расчёта"),
    used=Text(
        "Calculated all the same under water pressure or near old workings; (Б.4) is not taken "
        "below zero",
        "При давлении воды и у старых работ крепь всё же рассчитывается; (Б.4) — не менее нуля",
    ),
    why=Text(
        "Those loads act however stable the rock is.",
        "Эти нагрузки действуют при любой устойчивости пород.",
    ),
)
JUNCTION_LOAD = Erratum(
    "sp-91/formula-b7",
    "misprint",
    place=Text("Formula (Б.7)", "Формула (Б.7)"),
    printed=Text("1.5 − 0.25z", "1,5 − 0,25z"),
    used=Text("1.5 − 0.025z", "1,5 − 0,025z"),
    why=Text(
        "The factor must come to 1 at 20 m; the print is negative beyond 6 m.",
        "На 20 м множитель должен равняться 1; напечатанный отрицателен уже после 6 м.",
    ),
)
ORDER = Erratum(
    "sp-91/formula-b8",
    "inferred",
    place=Text("Formulas (Б.7) and (Б.8) together", "Формулы (Б.7) и (Б.8) совместно"),
    printed=_SILENT,
    used=Text("(Б.8) first", "Сначала (Б.8)"),
    why=_MORE_SUPPORT,
)
CURTAIN = Erratum(
    "sp-91/formula-b10",
    "misprint",
    place=Text("Formula (Б.10)", "Формула (Б.10)"),
    printed=Text("k_п below k_кр", "k_п в знаменателе под k_кр"),
    used=Text("k_т", "k_т"),
    why=Text(
        "Flow through three rings in series needs it. The print gives a greater pressure.",
        "Это следует из фильтрации через три последовательных кольца. Напечатанная формула даёт "
        "большее давление.",
    ),
)
CURTAIN_LIMITS = Erratum(
    "sp-91/grout-limits",
    "doubt",
    place=Text("Limits 4 and 100 on k_п/k_кр", "Пределы 4 и 100 для k_п/k_кр"),
    printed=Text("Given for (Б.9)", "Даны для (Б.9)"),
    used=Text(
        "Not applied to (Б.10); above 100, with a warning",
        "К (Б.10) не применяются; свыше 100 — с предупреждением",
    ),
    why=Text(
        "They take no account of the grouted ring, whose purpose is to shield permeable rock.",
        "Они не учитывают завесу, которую и создают в сильно проницаемых породах.",
    ),
)
OTHER_LININGS = Erratum(
    "sp-91/other-linings",
    "inferred",
    place=Text("Tables 7.4 and 7.5", "Табл. 7.4 и 7.5"),
    printed=Text(
        "No thickness for tubbing in category I, or for shotcrete there near a junction or in a "
        "collar",
        "Нет толщины для тюбингов в I категории, для набрызгбетона — в ней у сопряжений и в устье",
    ),
    used=Text("That of concrete, with a warning", "Как для бетона, с предупреждением"),
    why=_MORE_SUPPORT,
)
BUILDING = Erratum(
    "sp-91/formula-a3",
    "misprint",
    place=Text("Formula (А.3)", "Формула (А.3)"),
    printed=Text("2r₀ in the denominator", "2r₀ в знаменателе"),
    used=Text(
        "2r₀ plus the distance to the building's far point",
        "2r₀ плюс расстояние до дальней точки здания",
    ),
    why=Text(
        "So the shaft instruction has it, from which the formula comes, and so the area of the "
        "loaded sector requires. The print gives a greater surcharge.",
        "Так в инструкции, из которой взята формула, и так следует из площади нагруженного "
        "сектора. Напечатанная формула даёт большую нагрузку.",
    ),
)

ALL = (
    WEAKENING,
    WEAKENING_CLASS,
    BUILDING,
    SIGN,
    JUNCTION_ZONE,
    AQUIFER,
    CATEGORY_I,
    JUNCTION_LOAD,
    ORDER,
    CURTAIN,
    CURTAIN_LIMITS,
    OTHER_LININGS,
)
