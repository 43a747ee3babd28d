"""One borehole log through every method for a shaft's lining."""

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.compare.shaft import shaft

NORM = Norm(
    "compare",
    Text("Methods compared", "Сравнение методов"),
    Text(
        "One borehole log through SP 91.13330, the shaft instruction and Protosenya's method. They "
        "do not measure alike: the two norms give a factored peak load, with water, and the paper "
        "a uniform load with no factor. Steps, checks and warnings cite their own method; clauses "
        "1 and 2 refer to the coverage table. A new shaft in Russia must meet SP 91, whichever "
        "method governs here.",
        "Одна геологическая колонка по СП 91.13330, инструкции по нагрузкам и методу Протосени. "
        "Их величины не равнозначны: нормы дают расчётную максимальную нагрузку с учётом воды, "
        "статья — равномерную без коэффициентов. Шаги, проверки и предупреждения ссылаются на свой "
        "метод; пункты 1 и 2 отсылают к таблице охвата. Новый ствол в России должен отвечать "
        "СП 91, какой бы метод ни оказался определяющим.",
    ),
    calculators=(shaft,),
    coverage=(
        Coverage("1", "Intervals common to all methods; the governing method", (shaft,)),
        Coverage(
            "2",
            "Thickness by Protosenya's load",
            (shaft,),
            "The paper gives none: it is the thinnest ring, from 0.2 to 3 m, whose hoop stress "
            "under its own load is within the design strength. A thicker ring draws more load, so "
            "small changes in the inputs can move this thickness far.",
        ),
    ),
)
