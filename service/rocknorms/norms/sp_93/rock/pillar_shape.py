"""How a pillar's proportions change its strength (clause 6.20)."""

from typing import Any

import numpy as np

from rocknorms.calc import Case, Choice, Column, Formula, Mask, Notice, Refusal, Text, formula
from rocknorms.calc.maths import minimum, sqrt
from rocknorms.norms.sp_93.review import Review
from rocknorms.norms.sp_93.rock import errata

SLENDEREST, SQUATTEST = 0.3, 4
SHAPE_FACTOR = Text("Shape factor of the pillar", "Коэффициент формы целика")

JOINTING = Choice(
    "jointing",
    Text("Jointing of the pillar's rock", "Трещиноватость пород целика"),
    {
        "slight": Text("slightly jointed", "слаботрещиноватые"),
        "medium": Text("moderately jointed", "среднетрещиноватые"),
        "heavy": Text("heavily jointed", "сильнотрещиноватые"),
        "shale": Text("shale", "сланцевые"),
    },
    clause="6.20",
)

BEYOND_PROPORTIONS = Refusal(
    "out_of_scope",
    Text(
        "{field} is {ratio} of height_m, but in jointed rock clause 6.20 covers 0.3 to 4. A wider "
        "pillar can be checked as one 4 heights wide.",
        "Отношение {field} к height_m равно {ratio}, а для трещиноватых пород п. 6.20 охватывает "
        "от 0,3 до 4. Более широкий целик можно проверить как целик шириной в 4 высоты.",
    ),
    "6.20",
)
UNUSUAL_PROPORTIONS = Notice(
    "unusual_pillar_proportions",
    Text(
        "The pillar's width is {ratio} of its height. The norm sets no limits for this rock, but "
        "0.3 to 4 for jointed rock.",
        "Отношение ширины целика к высоте равно {ratio}. Для этих пород пределы не установлены, "
        "а для трещиноватых они составляют от 0,3 до 4.",
    ),
    clause="6.20",
)
SHALE_DOUBT = Notice(
    "shape_factor_doubtful",
    Text(
        "K_ф for shale is printed with h_ц/h_п where b_ц/h_ц would be expected; the lesser value "
        "is used.",
        "K_ф для сланцевых пород напечатан с h_ц/h_п вместо ожидаемого b_ц/h_ц; принято меньшее "
        "значение.",
    ),
    clause="6.20",
    errata=(errata.SHALE_SHAPE,),
)
_SYMBOLS = {"b": "b_ц", "h": "h_ц", "roof": "h_п"}


@formula("K_ф", SHAPE_FACTOR, clause="6.20", symbols=_SYMBOLS)
def slender_jointed(b: Column, h: Column) -> Column:
    return 0.6 + 0.4 * b / h


@formula("K_ф", SHAPE_FACTOR, clause="6.20", symbols=_SYMBOLS)
def squat_jointed(b: Column, h: Column) -> Column:
    return b / h


@formula("K_ф", SHAPE_FACTOR, clause="6.20", symbols=_SYMBOLS)
def slightly_jointed(b: Column, h: Column) -> Column:
    return sqrt(b / h)


@formula("K_ф", SHAPE_FACTOR, clause="6.20", errata=(errata.SHALE_SHAPE,), symbols=_SYMBOLS)
def shaly(b: Column, h: Column, roof: Column) -> Column:
    return 0.7 + 0.3 * minimum(h / roof, b / h)


class Shape:
    """Each row's shape factor, for any width."""

    def __init__(self, review: Review) -> None:
        case: Case = review.case
        self._sheet, self._h = review.sheet, case.height_m
        self.jointed = case.jointing.is_("medium", "heavy")
        self._slight, self._shale = case.jointing.is_("slight"), case.jointing.is_("shale")
        self._roof = review.need("roof_thickness_m", Text("for shale", "для сланцев"), self._shale)

    def ratio(self, b: Column) -> Column:
        return np.round(b / self._h, 9)

    def factor(self, b: Column) -> Column:
        cases = self._cases(b)
        return np.select([rows for rows, _, _ in cases], [rule(**at) for _, rule, at in cases])

    def record(self, b: Column) -> Column:
        K = np.full(self._sheet.size, np.nan)
        for rows, rule, at in self._cases(b):
            K = self._sheet.step(rule, where=rows, otherwise=K, note=None, **at)
        ratio = self.ratio(b)
        self._sheet.warn(
            UNUSUAL_PROPORTIONS, (ratio < SLENDEREST) | (ratio > SQUATTEST), ratio=ratio
        )
        self._sheet.warn(SHALE_DOUBT, self._shale)
        return K

    def _cases(self, b: Column) -> list[tuple[Mask, Formula, dict[str, Any]]]:
        at = {"b": b, "h": self._h}
        return [
            (self.jointed & (b < self._h), slender_jointed, at),
            (self.jointed & (b >= self._h), squat_jointed, at),
            (self._slight, slightly_jointed, at),
            (self._shale, shaly, at | {"roof": self._roof}),
        ]
