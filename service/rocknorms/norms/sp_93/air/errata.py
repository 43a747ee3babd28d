"""Readings of the clauses and tables on the air shock."""

from rocknorms.calc import Erratum, Text

SKETCHES = Erratum(
    "sp-93/table-v1-sketches",
    "inferred",
    place=Text("Table В.1", "Табл. В.1"),
    printed=Text("The copy lacks the sketches", "В копии нет эскизов"),
    used=Text(
        "The caller names the position by its number in the official print",
        "Номер позиции задаёт пользователь по официальному изданию",
    ),
    why=Text(
        "The text alone does not tell the positions apart.",
        "По одному тексту позиции не различить.",
    ),
)
POSITION_3 = Erratum(
    "sp-93/table-v1-position-3",
    "doubt",
    place=Text("Table В.1, position 3", "Табл. В.1, поз. 3"),
    printed=Text("Rows for β = 0° and 90° only", "Строки только для β = 0° и 90°"),
    used=Text("A straight line between them", "Линейная интерполяция между ними"),
    why=Text(
        "The factor halves or worse between the rows, and its curve is not given.",
        "Между строками коэффициент падает вдвое и более, а вид кривой не указан.",
    ),
)
POSITION_9 = Erratum(
    "sp-93/table-v1-position-9",
    "misprint",
    place=Text("Table В.1, position 9, ε = 1, ratio 1", "Табл. В.1, поз. 9, ε = 1, столбец 1,00"),
    printed=Text("3.80", "3,80"),
    used=Text("0.80", "0,80"),
    why=Text("Its neighbours are 0.75 and 0.85.", "Соседние значения — 0,75 и 0,85."),
)
POSITION_10 = Erratum(
    "sp-93/table-v1-position-10",
    "inferred",
    place=Text("Table В.1, position 10", "Табл. В.1, поз. 10"),
    printed=Text("ε′ is not defined; a row is headed y", "ε′ не определено; строка обозначена y"),
    used=Text(
        "ε′ is an area ratio from 0 to 1, as on the sketch; y is ψ",
        "ε′ — отношение площадей от 0 до 1 согласно эскизу; y — это ψ",
    ),
    why=Text(
        "The first formula blends two pressures by ε′, and the second calls for ψ.",
        "Первая формула интерполирует по ε′ между двумя давлениями, второй нужен ψ.",
    ),
)
POSITION_11 = Erratum(
    "sp-93/table-v1-position-11",
    "doubt",
    place=Text("Table В.1, position 11", "Табл. В.1, поз. 11"),
    printed=Text(
        "K_зат = 0.69 at W = 0.6, ratio 1.67; K_отр = 2.50 at W = 0.4, ratio 1",
        "K_зат = 0,69 при W = 0,6 в столбце 1,67; K_отр = 2,50 при W = 0,4 в столбце 1,00",
    ),
    used=Text("As printed", "Как напечатано"),
    why=Text(
        "The rows around them suggest 0.79 and 2.80, both more severe, but nothing confirms it.",
        "По соседним строкам ожидались бы бóльшие значения 0,79 и 2,80, но подтверждения нет.",
    ),
)
SHORT_RUN = Erratum(
    "sp-93/clause-6.8",
    "inferred",
    place=Text("Clause 6.8", "П. 6.8"),
    printed=Text(
        "Nothing on a run shorter than 10d or wider than 8 m",
        "Не сказано об участках короче 10d и диаметром более 8 м",
    ),
    used=Text("The pressure does not fall along it", "Давление на участке не снижается"),
    why=Text("It gives the greater load.", "Это даёт бóльшую нагрузку."),
)
DRAG_SHAPES = Erratum(
    "sp-93/table-k1",
    "inferred",
    place=Text("Table К.1", "Табл. К.1"),
    printed=Text("The copy lacks the shapes", "В копии нет эскизов сечений"),
    used=Text("C_x is an input", "C_x задаёт пользователь"),
    why=Text("The rows cannot be told apart.", "Без эскизов строки не различить."),
)

ALL = (SKETCHES, POSITION_3, POSITION_9, POSITION_10, POSITION_11, SHORT_RUN, DRAG_SHAPES)
