"""Where the ground's calculators depart from the print, or settle what it leaves open."""

from rocknorms.calc import Erratum, Text

_MORE_SUPPORT = Text("It gives more support.", "Это даёт более мощную крепь.")

WHICH_STRENGTH = Erratum(
    "vsn-49-86/clause-3.3",
    "inferred",
    place=Text("Clauses 3.3, 3.6 and 4.5", "Пп. 3.3, 3.6 и 4.5"),
    printed=Text("f, with no word on sample or mass", "f без указания, в образце или в массиве"),
    used=Text(
        "The mass's, except in Tables 1 and 2, which name the sample's",
        "В массиве, кроме табл. 1 и 2, где назван коэффициент в образце",
    ),
    why=Text(
        "Clause 1.10 calculates with the properties of the mass.",
        "По п. 1.10 в расчётах принимаются характеристики массива.",
    ),
)
GAPS = Erratum(
    "vsn-49-86/table-gaps",
    "inferred",
    place=Text("Tables 1, 2 and 6", "Табл. 1, 2 и 6"),
    printed=Text(
        "Nothing between the classes, as for f from 4 to 5",
        "Между классами значений нет: например, для f от 4 до 5",
    ),
    used=Text(
        "The weaker neighbour, with a warning", "Менее благоприятный из соседних, с предупреждением"
    ),
    why=_MORE_SUPPORT,
)
TABLE_2_NOTES = Erratum(
    "vsn-49-86/table-2-notes",
    "inferred",
    place=Text("Notes to Table 2", "Примечания к табл. 2"),
    printed=Text("Their reach below f = 4 is not stated", "Не указано, действуют ли они при f < 4"),
    used=Text(
        "The thaw (note 1) also bounds the arch; the 20 % cut (note 2) is for a disturbed zone "
        "only; the 30 % cut (note 3) is for (1), (3) and (5), not for (6)",
        "Зона оттаивания (прим. 1) ограничивает снизу и высоту свода; снижение на 20 % (прим. 2) — "
        "только для нарушенной зоны; на 30 % (прим. 3) — для (1), (3) и (5), но не для (6)",
    ),
    why=Text(
        "Note 3 names clauses 3.1 to 3.5; the rest gives more support.",
        "В прим. 3 названы пп. 3.1–3.5; остальное даёт более мощную крепь.",
    ),
)
FRICTION = Erratum(
    "vsn-49-86/apparent-friction",
    "inferred",
    place=Text("Clause 3.3; Appendices 1 and 4", "П. 3.3; прил. 1 и 4"),
    printed=Text(
        "φ = arctan f_m, but Appendix 4 takes up to 7° more, and Appendix 1 lists samples' angles",
        "φ = arctg f_m, но в прил. 4 принято до 7° больше, а в прил. 1 даны углы для образцов",
    ),
    used=Text(
        "arctan f_m; a supplied angle over 1° above it gets a warning, and none above it is "
        "suggested",
        "arctg f_m; если заданный угол больше него на 1° и более, выдаётся предупреждение; "
        "справочный угол его не превышает",
    ),
    why=Text(
        "A greater angle lowers the pressures, the horizontal one many times over.",
        "Больший угол снижает давление, причём горизонтальное — в несколько раз.",
    ),
)
ZONES_DO_NOT_MEET = Erratum(
    "vsn-49-86/zones-at-f-4",
    "doubt",
    place=Text("Clause 3.3, at f = 4", "П. 3.3, при f = 4"),
    printed=Text(
        "Just below f = 4 the arch is about 0.16 of the span; at 4 Table 2 gives 0.2 to 0.3",
        "При f чуть менее 4 высота свода — около 0,16 пролёта, а при 4 по табл. 2 — 0,2–0,3",
    ),
    used=Text(
        "As printed, with a warning where the weaker ground gets the lower zone",
        "Как в нормах, с предупреждением, если для более слабых пород зона получается меньше",
    ),
    why=Text(
        "Example II.2 of Appendix 2 takes the lower arch too.",
        "В примере II.2 прил. 2 тоже принята меньшая высота свода.",
    ),
)
HORIZONTAL = Erratum(
    "vsn-49-86/formula-6",
    "misprint",
    place=Text("Formula (6)", "Формула (6)"),
    printed=Text("g_qzn, the vertical pressure", "g_qzn, вертикальное давление"),
    used=Text("g_qxn, the horizontal pressure", "g_qxn, горизонтальное давление"),
    why=Text("So say clause 3.6 and the examples.", "Так в тексте п. 3.6 и в примерах."),
)
LONG_SERVICE = Erratum(
    "vsn-49-86/table-3",
    "inferred",
    place=Text("Table 3, beyond 2 months", "Табл. 3, срок более 2 мес."),
    printed=Text("A reference to SNiP 2.06.09-84", "Ссылка на СНиП 2.06.09-84"),
    used=Text(
        "1.5 for an arch, 1.1 for a disturbed zone, 1.2 horizontally, unless supplied",
        "1,5 при сводообразовании, 1,1 для нарушенной зоны, 1,2 для горизонтального давления, "
        "если не заданы другие",
    ),
    why=Text(
        "Appendices 2 and 4 to 6 use 1.5 and 1.2. No example has 1.1: it continues the row "
        "1.0, 1.05 as the other two rows continue.",
        "В прил. 2 и 4–6 приняты 1,5 и 1,2. Значения 1,1 в примерах нет: оно продолжает ряд "
        "1,0; 1,05 так же, как продолжаются две другие строки.",
    ),
)
TABLE_1 = Erratum(
    "vsn-49-86/table-1",
    "doubt",
    place=Text("Table 1, categories IV and V, f = 3 to 8", "Табл. 1, категории IV и V, f = 3–8"),
    printed=Text(
        "In the scan, V at f = 5–8 holds both a dash and “bolts with shotcrete*”; V at f = 3–4 "
        "holds yielding, monolithic and precast support",
        "В скане для V при f = 5–8 стоят и прочерк, и «анкеры + набрызгбетон*»; для V при "
        "f = 3–4 — податливая, монолитная и сборная крепь",
    ),
    used=Text(
        "The line between the rows runs lower in both columns: V keeps the dash at f = 5–8 and "
        "precast support at f = 3–4, and the rest goes to IV",
        "Граница строк в обоих столбцах проведена ниже: для V оставлены прочерк при f = 5–8 и "
        "сборная крепь при f = 3–4, остальное отнесено к IV",
    ),
    why=Text(
        "A cell cannot hold both a type and a dash. Clause 2.33 gives monolithic support to IV, "
        "and clause 2.35 yielding support to III and IV; neither names V.",
        "В одной клетке не могут стоять и тип крепи, и прочерк. П. 2.33 относит монолитную крепь "
        "к IV категории, п. 2.35 податливую — к III и IV; V категория в них не названа.",
    ),
)
SHOTCRETE_CLASS = Erratum(
    "vsn-49-86/clause-2.9",
    "misprint",
    place=Text("Clause 2.9", "П. 2.9"),
    printed=Text("Class B12,4 in the scan", "Класс В12,4 в скане"),
    used=Text("Bt2.4, a tensile strength of 2.4 MPa or more", "Bt2,4: на растяжение от 2,4 МПа"),
    why=Text("The examples use Bt2.4.", "В примерах принят класс Bt2,4."),
)
RANGES = Erratum(
    "vsn-49-86/table-ranges",
    "inferred",
    place=Text("Tables 6 and 7; Appendix 1", "Табл. 6 и 7; прил. 1"),
    printed=Text(
        "Ranges in place of values, at a few ages",
        "Диапазоны вместо значений, для отдельных сроков",
    ),
    used=Text(
        "The cautious end, except for slightly jointed rock in Table 6; linear between ages",
        "Менее благоприятная граница, кроме слаботрещиноватых пород в табл. 6; между сроками — "
        "линейная интерполяция",
    ),
    why=Text(
        "It gives more support. A tested value may be supplied.",
        "Это даёт более мощную крепь. Можно задать опытное значение.",
    ),
)
AGE_SYMBOL = Erratum(
    "vsn-49-86/table-7",
    "misprint",
    place=Text("Table 7", "Табл. 7"),
    printed=Text("γ_f in the scan", "γ_f в скане"),
    used=Text("γ_t of formula (11)", "γ_t из формулы (11)"),
    why=Text("The examples use it so.", "Так он применён в примерах."),
)
BOLT_ZONE = Erratum(
    "vsn-49-86/formula-8",
    "inferred",
    place=Text("Formulas (8) and (10)", "Формулы (8) и (10)"),
    printed=Text("h_q1, which exists from f = 4 only", "h_q1, которая определена только при f ≥ 4"),
    used=Text("Below f = 4, the height of the arch", "При f < 4 — высота свода обрушения"),
    why=Text("So does example II.2 of Appendix 2.", "Так в примере II.2 прил. 2."),
)
LEAST_SPACING = Erratum(
    "vsn-49-86/least-spacing",
    "inferred",
    place=Text("Clause 4.5; Appendix 2, I and IV", "П. 4.5; прил. 2, I и IV"),
    printed=Text(
        "The least of the spacings, “but not less than 1 m”",
        "Шаг принимается наименьшим, «но не менее 1 м»",
    ),
    used=Text(
        "A pattern that needs less than 1 m fails, in Appendix 2, I as well; it is not widened "
        "to 1 m. In a high wall (Appendix 2, IV) it gets no verdict",
        "Если нужен шаг менее 1 м, крепь не проходит, в том числе по прил. 2, I; до 1 м шаг не "
        "увеличивается. Для высоких стен (прил. 2, IV) заключение при этом не даётся",
    ),
    why=Text("Clause 4.6 treats the capacity so.", "Так поступает п. 4.6 с несущей способностью."),
)
LONG_BOLTS = Erratum(
    "vsn-49-86/long-bolts",
    "inferred",
    place=Text("Formulas (7) and (9)", "Формулы (7) и (9)"),
    printed=Text(
        "No rule for bolts that reach over 0.7 m beyond the zone",
        "Нет правила для анкеров с заделкой более 0,7 м",
    ),
    used=Text(
        "The whole length in (7); at most the zone plus 0.7 m in (9)",
        "В (7) — вся длина; в (9) — не более глубины зоны плюс 0,7 м",
    ),
    why=Text(
        "Appendix 2 itself finds the length from (7), but puts only the zone into (9).",
        "В прил. 2 длина сама находится из (7), а в (9) входит только глубина зоны.",
    ),
)
WALL_SCHEMES = Erratum(
    "vsn-49-86/wall-schemes",
    "inferred",
    place=Text("Appendix 2, IV, Figure 2", "Прил. 2, IV, рис. 2"),
    printed=Text("The figure is missing from the scan", "В скане рисунка нет"),
    used=Text(
        "A triangle between the wall, the slip plane and the level of the springing; h is its "
        "height, and bolts are spread evenly up it. Through the mass φ_0 is φ_m. A known zone "
        "deeper than Table 2's raises k_a to its depth over the span",
        "Треугольник между стеной, плоскостью скольжения и уровнем пяты свода; h — его высота, "
        "анкеры распределены по ней равномерно. При скольжении по массиву φ_0 = φ_m. Если "
        "известная зона глубже, чем по табл. 2, k_a равен отношению её глубины к пролёту",
    ),
    why=Text(
        "The printed G and C_0 are those of such a triangle, and P is half the weight of a zone "
        "found by formula (4). No example confirms the scheme.",
        "Формулы для G и C_0 отвечают именно такому треугольнику, а P — половине веса зоны по "
        "формуле (4). Примера, подтверждающего схему, в нормах нет.",
    ),
)
PART_LOTS = Erratum(
    "vsn-49-86/section-5",
    "inferred",
    place=Text("Clauses 5.3, 5.7 and 5.8", "Пп. 5.3, 5.7 и 5.8"),
    printed=Text("So many tests for each 100 or 200", "Число испытаний на каждые 100 или 200"),
    used=Text("A part of a lot counts as a whole one", "Неполная партия считается полной"),
    why=Text("No work then goes untested.", "Тогда не остаётся непроверенных объёмов."),
)


def _example(id: str, place: Text, printed: Text, used: Text, why: Text) -> Erratum:
    return Erratum(f"vsn-49-86/{id}", "misprint", place=place, printed=printed, used=used, why=why)


_EXAMPLES = (
    _example(
        "appendix-2-ii-1",
        Text("Appendix 2, example II.1", "Прил. 2, пример II.1"),
        Text("Bolts at 1.4 m; shotcrete 0.0585 m", "Шаг анкеров 1,4 м; набрызгбетон 0,0585 м"),
        Text("1.394 m at most; 0.0564 m", "Не более 1,394 м; 0,0564 м"),
        Text(
            "The print rounds the spacing up and slips in the root. Its 112 kN a bolt also "
            "exceeds Table 6 for cement at 2 days.",
            "В тексте шаг округлён вверх и неточно извлечён корень. Кроме того, 112 кН на анкер "
            "больше, чем даёт табл. 6 для железобетонных анкеров через 2 сут.",
        ),
    ),
    _example(
        "appendix-2-ii-2",
        Text("Appendix 2, example II.2", "Прил. 2, пример II.2"),
        Text("50.7 kPa; bolts at 1.05 m are accepted", "50,7 кПа; принят шаг анкеров 1,05 м"),
        Text("58.4 kPa; the pattern fails", "58,4 кПа; крепь не проходит"),
        Text(
            "2.6 · 10 · 2.245 is 58.4. The print skips (7) and (9), which give −0.6 and 0.93 m.",
            "2,6 · 10 · 2,245 = 58,4. В тексте пропущены (7) и (9), дающие −0,6 и 0,93 м.",
        ),
    ),
    _example(
        "appendix-2-iii-1",
        Text("Appendix 2, example III.1", "Прил. 2, пример III.1"),
        Text(
            "Bolts 2.1 m long at 1.2 m; 2.2 in the shotcrete's load",
            "Анкеры длиной 2,1 м с шагом 1,2 м; 2,2 в нагрузке на набрызгбетон",
        ),
        Text("2.13 m at 1.19 m; the spacing, 1.2", "2,13 м с шагом 1,19 м; шаг анкеров 1,2"),
        Text(
            "The print rounds both to the unsafe side. Its 6.3 kPa follows from 1.2.",
            "В тексте оба значения округлены не в запас. Нагрузка 6,3 кПа получается при 1,2.",
        ),
    ),
    _example(
        "example-loads",
        Text("Loads in Appendices 4 and 6", "Нагрузки в прил. 4 и 6"),
        Text("An arch of 2.51 m; 44 kPa; 13.7 kPa", "Свод 2,51 м; 44 кПа; 13,7 кПа"),
        Text("2.56 m; 42.7 kPa; 13.3 kPa", "2,56 м; 42,7 кПа; 13,3 кПа"),
        Text(
            "The printed substitutions give these values.",
            "Эти значения получаются из приведённых в тексте подстановок.",
        ),
    ),
)

ALL = (
    TABLE_1,
    SHOTCRETE_CLASS,
    WHICH_STRENGTH,
    GAPS,
    TABLE_2_NOTES,
    FRICTION,
    ZONES_DO_NOT_MEET,
    HORIZONTAL,
    LONG_SERVICE,
    BOLT_ZONE,
    LEAST_SPACING,
    LONG_BOLTS,
    RANGES,
    AGE_SYMBOL,
    WALL_SCHEMES,
    PART_LOTS,
    *_EXAMPLES,
)
