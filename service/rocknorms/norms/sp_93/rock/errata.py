"""Readings of the clauses, tables and appendices on rock and support."""

from rocknorms.calc import Erratum, Text

_SILENT = Text("Not stated", "Не указано")

BRACKETS = Erratum(
    "sp-93/formula-6.8",
    "misprint",
    place=Text("Formula (6.8)", "Формула (6.8)"),
    printed=Text("K_q multiplies the ξ term alone", "На K_q умножено только слагаемое с ξ"),
    used=Text("[σ_cx + ξ(1.1σ_в + σ_cz)]·K_q", "[σ_cx + ξ(1,1σ_в + σ_cz)]·K_q"),
    why=Text(
        "K_q concentrates the whole horizontal stress, as in (6.7).",
        "K_q относится ко всему горизонтальному напряжению, как в (6.7).",
    ),
)
HARDENING = Erratum(
    "sp-93/hardening",
    "inferred",
    place=Text("K_у in (6.7) and (6.8)", "K_у в (6.7) и (6.8)"),
    printed=Text(
        "It depends on the stress's sign, and the stress on it",
        "Зависит от знака напряжения, которое само зависит от K_у",
    ),
    used=Text(
        "At each point, the value for compression only if both values give compression",
        "В каждой точке значение для сжатия — только если сжатие получается при обоих значениях",
    ),
    why=Text(
        "Tension is then always found with its own factor.",
        "Тогда растяжение всегда вычислено со своим коэффициентом.",
    ),
)
ROOF_HARDENING = Erratum(
    "sp-93/roof-hardening",
    "doubt",
    place=Text("K_у in (6.20), (6.25), (6.26)", "K_у в (6.20), (6.25), (6.26)"),
    printed=Text("No value for shear or bending", "Нет значения для среза и изгиба"),
    used=Text("1.3, as in compression", "1,3, как при сжатии"),
    why=Text("It is the lesser of the two.", "Это меньшее из двух значений."),
)
BEFORE_THE_WAVE = Erratum(
    "sp-93/before-the-wave",
    "inferred",
    place=Text("Clauses 6.12 and 6.18", "Пп. 6.12 и 6.18"),
    printed=Text("A shelter is checked under the wave", "Убежище проверяют при действии волны"),
    used=Text("And also without it", "А также без волны"),
    why=Text(
        "The wave can relieve a stress that the rock's weight causes, yet the working must stand "
        "before it comes.",
        "Волна может снимать напряжение от веса пород, а выработка должна стоять и до её прихода.",
    ),
)
CIRCLE = Erratum(
    "sp-93/table-g1",
    "misprint",
    place=Text("Table Г.1, circle", "Табл. Г.1, круглое сечение"),
    printed=Text("B/h = 10; K_p = +5.0 at point 4", "B/h = 10; K_p = +5,0 в точке 4"),
    used=Text("1.0; +3.0", "1,0; +3,0"),
    why=Text(
        "Kirsch's solution gives +3.0, and every other value of the circle agrees with it.",
        "Решение Кирша даёт +3,0, и все остальные значения для круга с ним совпадают.",
    ),
)
SANDSTONE_ROWS = Erratum(
    "sp-93/table-d1-overlap",
    "doubt",
    place=Text("Table Д.1, sandstones", "Табл. Д.1, песчаники"),
    printed=Text(
        "Two unnamed rows for each kind, whose ranges overlap",
        "По две строки без названий с перекрывающимися диапазонами",
    ),
    used=Text("The lesser value where both apply", "Меньшее значение, если подходят обе"),
    why=Text("Nothing tells the rows apart.", "Строки ничем не различаются."),
)
SANDSTONE_TENSION = Erratum(
    "sp-93/table-d1-tension",
    "doubt",
    place=Text(
        "Table Д.1, sandstone with coal partings, 80–200 MPa",
        "Табл. Д.1, песчаники с угольными прослоями, 80–200 МПа",
    ),
    printed=Text("Tension 2.4–20.0 MPa", "Растяжение 2,4–20,0 МПа"),
    used=Text("As printed", "Как напечатано"),
    why=Text(
        "It exceeds the row's shear strength and the 4 to 6 MPa of sounder sandstones, but no "
        "other figure is known.",
        "Это больше сопротивления срезу в той же строке и 4–6 МПа у менее ослабленных песчаников, "
        "но другое значение неизвестно.",
    ),
)
ROCKFALL_RATIO = Erratum(
    "sp-93/formula-6.19",
    "inferred",
    place=Text("Formula (6.19)", "Формула (6.19)"),
    printed=Text(
        "The greatest stress, against a strength in compression or tension",
        "Наибольшее напряжение и сопротивление сжатию или растяжению",
    ),
    used=Text(
        "The stress that is worst for its own strength. A stable contour gives 0, and blasting "
        "still adds 0.2B",
        "Напряжение, наихудшее по отношению к своему сопротивлению. При устойчивом контуре "
        "получается 0, а добавка 0,2B сохраняется",
    ),
    why=Text("It gives the greater load.", "Это даёт бóльшую нагрузку."),
)
ROOF_RISE = Erratum(
    "sp-93/formula-6.20",
    "misprint",
    place=Text("Formula (6.20)", "Формула (6.20)"),
    printed=Text("0.6l/h_п", "0,6l/h_п"),
    used=Text("0.6l/(h_п + f)", "0,6l/(h_п + f)"),
    why=Text(
        "The clause defines f and uses it nowhere else; (6.31) has it.",
        "В пункте определена f, которая больше нигде не встречается; в (6.31) она есть.",
    ),
)
ROOF_SIGN = Erratum(
    "sp-93/formula-6.22",
    "misprint",
    place=Text("Formula (6.22)", "Формула (6.22)"),
    printed=Text("A minus, which repeats (6.21)", "Минус, как в (6.21)"),
    used=Text("A plus", "Плюс"),
    why=Text("Thrust adds to compression, as in (6.33).", "Распор усиливает сжатие, как в (6.33)."),
)
ROOF_THRUST = Erratum(
    "sp-93/thin-roof-thrust",
    "doubt",
    place=Text("Formulas (6.21) and (6.32)", "Формулы (6.21) и (6.32)"),
    printed=Text(
        "The factor (l² + l_пр²)/2h_п² multiplies the horizontal stress too",
        "На (l² + l_пр²)/2h_п² умножено и горизонтальное напряжение",
    ),
    used=Text(
        "As printed, with a warning where the roof passes only by that",
        "Как напечатано; если потолочина проходит только поэтому, выдаётся предупреждение",
    ),
    why=Text(
        "In a beam, slenderness multiplies the bending alone. As printed, more soft ground on "
        "the roof lessens its tension, and in (6.20) and (6.31) adds no shear.",
        "В балке от пролёта зависит только изгиб. По напечатанному же рост слоя мягких грунтов "
        "уменьшает растяжение, а в (6.20) и (6.31) не увеличивает срез.",
    ),
)
CLAMPING = Erratum(
    "sp-93/formula-6.27",
    "inferred",
    place=Text("Clauses 6.19 and 6.22", "Пп. 6.19 и 6.22"),
    printed=Text(
        "σ_д in (6.27) is not defined; q_зак = 0.1R_с fits neither case",
        "σ_д в (6.27) не определено; q_зак = 0,1R_с не входит ни в один случай",
    ),
    used=Text("σ_0; the second case", "σ_0; второй случай"),
    why=Text(
        "It is the overburden on a pillar; the second case gives the greater stress.",
        "Это вес толщи, приходящийся на целик; второй случай даёт большее напряжение.",
    ),
)
PILLAR_SPAN = Erratum(
    "sp-93/pillar-span",
    "misprint",
    place=Text("Formulas (6.29), (6.36), (6.37)", "Формулы (6.29), (6.36), (6.37)"),
    printed=Text("b_ц + 1", "b_ц + 1"),
    used=Text("b_ц + l, the chamber's span", "b_ц + l, где l — пролёт камеры"),
    why=Text(
        "A pillar carries its tributary area, as in (6.30).",
        "Целик несёт приходящуюся на него площадь кровли, как в (6.30).",
    ),
)
PILLAR_FACTORS = Erratum(
    "sp-93/tables-6.3-6.4",
    "misprint",
    place=Text("Formula (6.29), Tables 6.3 and 6.4", "Формула (6.29), табл. 6.3 и 6.4"),
    printed=Text("One symbol for both factors", "Оба коэффициента обозначены одинаково"),
    used=Text(
        "Table 6.3 is K_σp; Table 6.4 is K_σq, in the ξ term",
        "Табл. 6.3 даёт K_σp, табл. 6.4 — K_σq в слагаемом с ξ",
    ),
    why=Text("Clause 6.20 names them in this order.", "В этом порядке они названы в п. 6.20."),
)
PILLAR_SIDE_WAVE = Erratum(
    "sp-93/formula-6.29",
    "doubt",
    place=Text("Formula (6.29), the ξ term", "Формула (6.29), слагаемое с ξ"),
    printed=Text("σ_cz", "σ_cz"),
    used=Text("The greater of σ_cz and σ_cx", "Большее из σ_cz и σ_cx"),
    why=Text(
        "In (6.20) to (6.26) the vertical stress takes ξσ_cx.",
        "В (6.20)–(6.26) в вертикальное напряжение входит ξσ_cx.",
    ),
)
COLUMN_SIDE_WAVE = Erratum(
    "sp-93/formula-6.30",
    "doubt",
    place=Text("Formula (6.30)", "Формула (6.30)"),
    printed=Text("No term with K_σq", "Нет слагаемого с K_σq"),
    used=Text("As printed", "Как напечатано"),
    why=Text(
        "Clause 6.20 gives K_σq for columns too, so a term may be missing.",
        "В п. 6.20 K_σq дан и для столбчатых целиков, так что слагаемое могло выпасть.",
    ),
)
SHALE_SHAPE = Erratum(
    "sp-93/shape-factor",
    "doubt",
    place=Text("Clause 6.20, K_ф in shale", "П. 6.20, K_ф для сланцевых пород"),
    printed=Text("0.7 + 0.3·h_ц/h_п", "0,7 + 0,3·h_ц/h_п"),
    used=Text("The lesser of that and 0.7 + 0.3·b_ц/h_ц", "Меньшее из него и 0,7 + 0,3·b_ц/h_ц"),
    why=Text(
        "The other cases depend on b_ц/h_ц, and the print makes a taller pillar stronger.",
        "В остальных случаях аргумент — b_ц/h_ц, а по напечатанному высокий целик прочнее низкого.",
    ),
)
COAL_MEASURES = Erratum(
    "sp-93/table-zh1",
    "inferred",
    place=Text("Table Ж.1, rocks of coal deposits", "Табл. Ж.1, породы угольных месторождений"),
    printed=Text("The rocks are not named", "Породы не перечислены"),
    used=Text("Coal, argillite, siltstone, sandstone", "Уголь, аргиллит, алевролит, песчаник"),
    why=Text(
        "Table Д.1 describes these rocks by their coal partings and plant remains.",
        "В табл. Д.1 эти породы описаны по угольным прослоям и растительным остаткам.",
    ),
)
REFERENCES = Erratum(
    "sp-93/appendix-e-references",
    "misprint",
    place=Text("Clause Е.1", "П. Е.1"),
    printed=Text("Table И.1; formula (6.2)", "Табл. И.1; формула (6.2)"),
    used=Text("Table Е.1; formula (Е.2)", "Табл. Е.1; формула (Е.2)"),
    why=Text("They give the quantities named.", "Названные величины даны именно там."),
)
STABLE_CONTOUR = Erratum(
    "sp-93/appendix-e-stable",
    "inferred",
    place=Text("Clause Е.1, where (6.7) or (6.8) holds", "П. Е.1 при выполнении (6.7) или (6.8)"),
    printed=_SILENT,
    used=Text("Both directions of the wave, always", "Всегда оба направления волны"),
    why=Text(
        "A bonded lining deforms with the rock even where the rock stands. Leaving a direction "
        "out would let weaker rock give smaller forces.",
        "Прибетонированная крепь деформируется вместе с породой и при устойчивом контуре. Без "
        "одного из направлений более слабая порода давала бы меньшие усилия.",
    ),
)
AXIAL_FORCE = Erratum(
    "sp-93/formula-e11",
    "doubt",
    place=Text("Formula (Е.11)", "Формула (Е.11)"),
    printed=Text(
        "1/(1 − μ₂), with (K_к − 1 − ξ) multiplying both terms",
        "1/(1 − μ₂); на (K_к − 1 − ξ) умножены оба слагаемых",
    ),
    used=Text(
        "1/(1 + μ₂). The printed form's value stands beside it. So does the value with the "
        "bracket on the second term alone, which also enters the greatest thrust",
        "1/(1 + μ₂). Рядом даны значение по напечатанной формуле и значение со скобкой только при "
        "втором слагаемом; последнее учтено и в наибольшей сжимающей силе",
    ),
    why=Text(
        "The print is infinite at μ₂ = 1, and (Е.1) has 1 + μ₂. (Е.1) also puts the bracket on its "
        "second term alone; as printed, a ring under even pressure carries no force.",
        "При μ₂ = 1 напечатанная формула даёт бесконечность, а в (Е.1) стоит 1 + μ₂. Скобка в "
        "(Е.1) стоит только при втором слагаемом; иначе кольцо при равномерном давлении не обжато.",
    ),
)

ALL = (
    BRACKETS,
    HARDENING,
    BEFORE_THE_WAVE,
    ROCKFALL_RATIO,
    ROOF_RISE,
    ROOF_SIGN,
    ROOF_THRUST,
    ROOF_HARDENING,
    CLAMPING,
    PILLAR_SPAN,
    PILLAR_FACTORS,
    PILLAR_SIDE_WAVE,
    COLUMN_SIDE_WAVE,
    SHALE_SHAPE,
    CIRCLE,
    SANDSTONE_ROWS,
    SANDSTONE_TENSION,
    REFERENCES,
    STABLE_CONTOUR,
    AXIAL_FORCE,
    COAL_MEASURES,
)
