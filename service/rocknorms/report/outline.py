"""Collects a note's blocks, and numbers its sections, tables and figures."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from rocknorms.calc import Language, Text
from rocknorms.report.document import Block, Figure, Heading, Paragraph, Phrase
from rocknorms.report.drawing.model import Drawing

_DEEPEST = 4
_TABLE = Text("Table {number}. {title}", "Таблица {number} — {title}")
_FIGURE = Text("Figure {number}. {title}", "Рисунок {number} — {title}")
_APPENDIX = Text("Appendix. Long tables", "Приложение. Большие таблицы")
_IN_APPENDIX = Text(
    "{title}: see Table {number} in the appendix.", "{title}: см. таблицу {number} в приложении."
)
_APPENDIX_LETTER = Text("A", "П")

# What one note prints, whatever it is asked for: some 300 pages of each.
MAX_STEPS = 4000
MAX_CELLS = 60_000


class Outline:
    def __init__(self, lang: Language) -> None:
        self.lang = lang
        self.steps_left = MAX_STEPS
        self.cells_left = MAX_CELLS
        self._blocks: list[Block] = []
        self._appendix: list[Block] = []
        self._counts: Counter[str] = Counter()
        self._sections = [0]

    @property
    def blocks(self) -> list[Block]:
        opening = [Heading(1, self.say(_APPENDIX), new_page=True)] if self._appendix else []
        return [*self._blocks, *opening, *self._appendix]

    def say(self, words: Text, /, **values: object) -> str:
        return words.say(self.lang, **values)

    def add(self, *blocks: Block) -> None:
        self._blocks += blocks

    def remark(self, text: Phrase) -> None:
        self.add(Paragraph(text, "remark"))

    @contextmanager
    def section(self, title: str, new_page: bool = False) -> Iterator[None]:
        self._sections[-1] += 1
        number = ".".join(map(str, self._sections))
        self.add(Heading(min(len(self._sections), _DEEPEST), f"{number}\u2002{title}", new_page))
        self._sections.append(0)
        yield
        self._sections.pop()

    def table(self, title: str, *blocks: Block, long: bool = False) -> None:
        """Blocks under one caption. A `long` table goes to the appendix, out of the way."""
        number = str(self._next("long table" if long else "table"))
        if long:
            number = f"{self.say(_APPENDIX_LETTER)}.{number}"
            self.add(Paragraph(self.say(_IN_APPENDIX, title=title, number=number)))
        caption = Paragraph(self.say(_TABLE, number=number, title=title), "caption")
        (self._appendix if long else self._blocks).extend((caption, *blocks))

    def figure(self, drawing: Drawing) -> None:
        number = self._next("figure")
        self.add(Figure(drawing, self.say(_FIGURE, number=number, title=drawing.title)))

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]
