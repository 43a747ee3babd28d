"""Where the ground's calculators depart from the print, or settle what it leaves open."""

from rocknorms.calc import Erratum, Text

_SILENT = Text("Not stated", "Не указано")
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
    place=Text("Tables 1, 2, 6 and 7", "Табл. 1, 2, 6 и 7"),
    printed=Text(
        "Nothing between the classes, as for f from 4 to 5 or an age of 5 days",
        "Между классами значений нет: например, для f от 4 до 5 или возраста 5 сут",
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

ALL = tuple(value for value in list(globals().values()) if isinstance(value, Erratum))
