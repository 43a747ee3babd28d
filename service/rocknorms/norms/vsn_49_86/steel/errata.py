"""Where the steel calculators depart from the print, or settle what it leaves open."""

from rocknorms.calc import Erratum, Text

_MORE_SUPPORT = Text("It gives more support.", "Это даёт более мощную крепь.")

EXPONENT = Erratum(
    "vsn-49-86/formula-15",
    "misprint",
    place=Text("Formula (15)", "Формула (15)"),
    printed=Text("The exponent on the moment's term", "Степень при слагаемом с моментом"),
    used=Text("1.5 on the axial term", "Степень 1,5 при слагаемом с продольной силой"),
    why=Text("Every example has it so.", "Так принято во всех примерах."),
)
TABLE_EDGES = Erratum(
    "vsn-49-86/stability-table-edges",
    "inferred",
    place=Text("Formula (14), φ_e", "Формула (14), φ_e"),
    printed=Text(
        "Tables 74 and 75 of SNiP II-23-81 start at a slenderness of 0.5 and an eccentricity "
        "of 0.1, and end at an eccentricity of 20; Appendix 4, Table 4 reads beyond 20",
        "Табл. 74 и 75 СНиП II-23-81 начинаются с гибкости 0,5 и эксцентриситета 0,1 и кончаются "
        "эксцентриситетом 20; в табл. 4 прил. 4 есть значения за этим пределом",
    ),
    used=Text(
        "Below the table, its first row or column; above 20, the checks of bending alone",
        "Ниже таблицы — её первая строка или столбец; свыше 20 — только проверки на изгиб",
    ),
    why=Text(
        "The first gives more support; the second is the standard's rule.",
        "Первое идёт в запас, второе — правило СНиП.",
    ),
)
TABLE_READINGS = Erratum(
    "vsn-49-86/stability-table-readings",
    "misprint",
    place=Text("Appendix 4, η and φ_e", "Прил. 4, η и φ_e"),
    printed=Text(
        "η from the row A_f/A_w = 0.5; φ_e up to 11 % off Table 74 of SNiP II-23-81",
        "η по строке A_f/A_w = 0,5; φ_e отличается от табл. 74 СНиП II-23-81 до 11 %",
    ),
    used=Text("Both interpolated", "Оба коэффициента — по интерполяции"),
    why=Text(
        "The I-beams of the examples have A_f/A_w of 0.87 and 0.76.",
        "У двутавров в примерах A_f/A_w равно 0,87 и 0,76.",
    ),
)
PLASTIC_FACTOR = Erratum(
    "vsn-49-86/plastic-factor",
    "misprint",
    place=Text("Appendix 4, c_x", "Прил. 4, c_x"),
    printed=Text("1.2 in example 1; 1.07 in example 2", "1,2 в примере 1; 1,07 в примере 2"),
    used=Text("1.083 and 1.094", "1,083 и 1,094"),
    why=Text(
        "Table 66 of SNiP II-23-81, at each profile's own A_f/A_w.",
        "По табл. 66 СНиП II-23-81 при A_f/A_w каждого профиля.",
    ),
)
BRACES = Erratum(
    "vsn-49-86/braces",
    "misprint",
    place=Text("Appendix 4, formula (16)", "Прил. 4, формула (16)"),
    printed=Text(
        "Example 1 omits c and does not check the cap. Example 2 has φ_b = 2.27, φ_y from the "
        "slenderness in the plane, and braces 2 m apart",
        "В примере 1 опущен c и не проверен верхняк. В примере 2 φ_b = 2,27, φ_y найден по "
        "гибкости в плоскости, шаг распорок 2 м",
    ),
    used=Text(
        "c for every member; φ_b at most 1; φ_y from the slenderness between braces; braces at "
        "most 1.5 m apart. With such braces example 2 fails at its printed spacings",
        "c для всех элементов; φ_b не более 1; φ_y по гибкости между распорками; шаг распорок не "
        "более 1,5 м. При таких распорках шаг арок из примера 2 не проходит",
    ),
    why=Text("SNiP II-23-81, and clause 2.19.", "СНиП II-23-81 и п. 2.19."),
)
BEYOND_THE_EXAMPLES = Erratum(
    "vsn-49-86/further-steel-checks",
    "inferred",
    place=Text("Clauses 4.11 and 4.14", "Пп. 4.11 и 4.14"),
    printed=Text("Formulas (14) to (16) alone", "Только формулы (14)–(16)"),
    used=Text(
        "Also the slenderness limit of a main column, 180 − 60α; the limit c_max; shear in the "
        "web; the least shear for lacing; and the elastic stress in place of (15) where shear "
        "exceeds half of R_s, or a cage's thrust is at most 0.1·A·R_y",
        "Также предельная гибкость основных колонн 180 − 60α; ограничение c_max; срез стенки; "
        "условная поперечная сила для решётки; упругий расчёт вместо (15), если касательное "
        "напряжение более половины R_s или сила в каркасе не более 0,1·A·R_y",
    ),
    why=Text(
        "Clause 4.3 makes SNiP II-23-81 binding. These rules agree with open implementations of "
        "it and of SP 16.13330, but were not compared with the official text.",
        "По п. 4.3 расчёт ведётся по СНиП II-23-81. Эти правила совпадают с открытыми "
        "реализациями этого СНиП и СП 16.13330, но с официальным текстом не сверены.",
    ),
)
REDUCED_SLENDERNESS = Erratum(
    "vsn-49-86/reduced-slenderness",
    "misprint",
    place=Text("Appendix 3, reduced slenderness", "Прил. 3, приведённая гибкость"),
    printed=Text(
        "A minus between the lacing terms; k = 27 from a textbook; 56.98 and 40.22",
        "Минус между слагаемыми решётки; k = 27 по учебнику; 56,98 и 40,22",
    ),
    used=Text(
        "A plus; k = 10a³/(b²l) from SNiP II-23-81, which is 30.5 for the example",
        "Плюс; k = 10a³/(b²l) по СНиП II-23-81, для примера 30,5",
    ),
    why=Text(
        "The example's own substitution has a plus, and comes to 57.8 and 41.2.",
        "В подстановке самого примера стоит плюс, и она даёт 57,8 и 41,2.",
    ),
)
LATTICE_TABLE = Erratum(
    "vsn-49-86/lattice-table",
    "misprint",
    place=Text("Appendix 3, φ_e", "Прил. 3, φ_e"),
    printed=Text("Table 74 of SNiP II-23-81", "Табл. 74 СНиП II-23-81"),
    used=Text("Table 75, for lattice bars", "Табл. 75 — для сквозных стержней"),
    why=Text("It gives the printed 0.499 and 0.18.", "Она даёт напечатанные 0,499 и 0,18."),
)
CAGE_FIGURES = Erratum(
    "vsn-49-86/cage-figures",
    "misprint",
    place=Text("Appendix 3, chords and diagonals", "Прил. 3, пояса и раскосы"),
    printed=Text(
        "φ = 0.798 and 0.623; R_y of 375 and of 340 MPa; γ_c of 0.95 and 0.9, and a chord area "
        "that follows from 0.8",
        "φ = 0,798 и 0,623; R_y то 375, то 340 МПа; γ_c 0,95 и 0,9, а площадь пояса получена "
        "при 0,8",
    ),
    used=Text(
        "One R_y, which gives φ = 0.778 and 0.665; γ_c = 0.9 for a compressed chord, else 0.95",
        "Одно R_y, при котором φ = 0,778 и 0,665; γ_c = 0,9 для сжатого пояса, иначе 0,95",
    ),
    why=Text(
        "The factors are those of the example's final checks, and φ is Table 72's.",
        "Такие γ_c приняты в окончательных проверках примера; φ — по табл. 72.",
    ),
)
CAGE_SPACING = Erratum(
    "vsn-49-86/cage-spacing",
    "misprint",
    place=Text("Appendix 3, strength", "Прил. 3, прочность"),
    printed=Text(
        "The chords are checked for cages 1 m apart, formula (15) for 1.4 m",
        "Пояса проверены при шаге каркасов 1 м, формула (15) — при 1,4 м",
    ),
    used=Text("The same forces in every check", "Одни и те же усилия во всех проверках"),
    why=Text(
        "At 1.4 m the example passes (15), but its chord is overloaded by 27 %.",
        "При шаге 1,4 м условие (15) выполняется, но пояс перегружен на 27 %.",
    ),
)
FRAME_FIGURES = Erratum(
    "vsn-49-86/frame-figures",
    "misprint",
    place=Text("Appendix 4, example 1", "Прил. 4, пример 1"),
    printed=Text(
        "Lagging span 0.81 m; 14.0 kN in the post, and 9 kN/m on it; the struts unchecked",
        "Пролёт затяжки 0,81 м; в стойке 14,0 кН, нагрузка на неё 9 кН/м; подкосы не проверены",
    ),
    used=Text(
        "0.79 m; 140 kN, and 9 kPa over 0.75 m; every member checked",
        "0,79 м; 140 кН и 9 кПа на шаг 0,75 м; проверяются все элементы",
    ),
    why=Text("The example's own data.", "По данным самого примера."),
)
FRAME_REACTION = Erratum(
    "vsn-49-86/frame-reaction",
    "inferred",
    place=Text("Clause 4.12", "П. 4.12"),
    printed=Text(
        "The ground reacts along the bisector of a joint; the example has it at the posts' heads",
        "Отпор направлен по биссектрисе узла; в примере он приложен к верху стоек",
    ),
    used=Text(
        "Where side pressure would make that reaction a pull, it acts at the cap's ends instead",
        "Если от бокового давления этот отпор стал бы растяжением, он приложен к концам верхняка",
    ),
    why=Text("The ground takes no tension.", "Порода не работает на растяжение."),
)
ARCH_SPRINGS = Erratum(
    "vsn-49-86/arch-springs",
    "doubt",
    place=Text("Appendix 4, example 2", "Прил. 4, пример 2"),
    printed=Text(
        "Crown moments of 96.7 and 143.2 kN·m in sections 1 and 2",
        "Моменты в шелыге 96,7 и 143,2 кН·м на участках 1 и 2",
    ),
    used=Text(
        "Clause 4.23's springs, which give about a fifth of those, and so a lighter arch than "
        "the example's. The moments with no ground reaction are reported too, and "
        "count_ground_reaction = false designs for them",
        "Отпор по п. 4.23, при котором моменты примерно впятеро меньше, а арка легче, чем в "
        "примере. Выдаются также моменты без отпора; при count_ground_reaction = false подбор "
        "ведётся по ним",
    ),
    why=Text(
        "Clause 4.4 requires the reaction. The printouts need springs some 400 times softer than "
        "the example states, and 35 times softer than the least that 4.23 allows with no data. "
        "Its portal section, which has none, is reproduced within 1 %.",
        "По п. 4.4 отпор учитывается. Распечаткам отвечает отпор примерно в 400 раз слабее "
        "указанного в примере и в 35 раз слабее наименьшего по п. 4.23 при отсутствии данных. "
        "Припортальный участок, где отпора нет, воспроизводится с точностью 1 %.",
    ),
)
OTHER_SHAPES = Erratum(
    "vsn-49-86/arch-shapes",
    "inferred",
    place=Text(
        "Clauses 2.18 and 4.12, rings and flat arches", "Пп. 2.18 и 4.12, кольца и пологие арки"
    ),
    printed=Text(
        "A scheme and an effective length for a semicircle on walls alone",
        "Схема и расчётная длина даны только для полуокружности на стойках",
    ),
    used=Text(
        "The effective length of a semicircle of the same width. A ring has rigid joints; with "
        "no ground reaction, an even pressure from the floor balances it",
        "Расчётная длина — как для полуокружности той же ширины. Стыки кольца жёсткие; без "
        "отпора его уравновешивает равномерное давление со стороны подошвы",
    ),
    why=Text(
        "A ring buckles under a semicircle's thrust, 3EI/r², and a flatter hinged arch of the "
        "same width under a greater one.",
        "Критическая сила кольца та же, что у полуокружности, 3EI/r², а у более пологой "
        "шарнирной арки той же ширины она больше.",
    ),
)
CAGE_DETAILS = Erratum(
    "vsn-49-86/cage-details",
    "inferred",
    place=Text("Clauses 2.14 to 2.16, 4.10", "Пп. 2.14–2.16, 4.10"),
    printed=Text(
        "No limit on the spacing of cages, and no rule for their contact with the ground",
        "Не ограничен шаг каркасов и не указана ширина их контакта с породой",
    ),
    used=Text(
        "Clauses 2.19 and 4.23, as for steel arches, with two bars for a flange",
        "Пп. 2.19 и 4.23, как для стальных арок; вместо полки — два стержня",
    ),
    why=_MORE_SUPPORT,
)

ALL = (
    EXPONENT,
    TABLE_EDGES,
    BEYOND_THE_EXAMPLES,
    CAGE_DETAILS,
    OTHER_SHAPES,
    FRAME_REACTION,
    CAGE_FIGURES,
    REDUCED_SLENDERNESS,
    LATTICE_TABLE,
    CAGE_SPACING,
    FRAME_FIGURES,
    TABLE_READINGS,
    PLASTIC_FACTOR,
    BRACES,
    ARCH_SPRINGS,
)
