"""What one file and one answer may hold, so that a worker's memory and time stay bounded."""

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.calculator import MAX_ROWS

MAX_COLUMNS = 1_000
MAX_LINES = 1_048_576  # a spreadsheet's own limit; most of them must be empty
MAX_FILLED_ROWS = MAX_ROWS + 100  # on a sheet: the largest batch, with its titles
MAX_CELLS = 3_500_000
MAX_CELL_LENGTH = 32_767  # a spreadsheet's own limit
MAX_SHEETS = 100
MAX_UNPACKED_MB = 128
MAX_ANSWER_MB = 160
HEADER_WITHIN = 50
_PIECE = 2**18

COLUMNS = Text("columns in a table", "число столбцов таблицы")
LINES = Text("lines in a table", "число строк таблицы")
FILLED_ROWS = Text("rows with values on a sheet", "число заполненных строк листа")
CELLS = Text("cells in a file or an answer", "число ячеек в файле или ответе")
CHARACTERS = Text("characters in a cell", "число знаков в ячейке")
SHEETS = Text("sheets in a workbook", "число листов книги")
UNPACKED_MB = Text("MB in an unpacked workbook", "размер распакованной книги, МБ")
ANSWER_MB = Text("MB in an answer", "размер ответа, МБ")

_OVER_LIMIT = Refusal(
    "too_large",
    Text(
        "The limit is {most} {what}. Split the work into smaller parts.",
        "Превышен предел: {what} — не более {most}. Разделите данные на части.",
    ),
)


def hold(count: float, most: int, what: Text) -> None:
    if count > most:
        raise Refused(_OVER_LIMIT.at("", most=most, what=what))


class Chunks:
    """An answer in the making, in pieces of a size that is cheap to send."""

    def __init__(self) -> None:
        self.size = 0
        self._pieces: list[bytes] = []
        self._last = bytearray()

    def add(self, piece: bytes) -> None:
        self.size += len(piece)
        if len(self._last) + len(piece) < _PIECE:
            self._last += piece
            return
        hold(self.size / 2**20, MAX_ANSWER_MB, ANSWER_MB)
        self._pieces += (bytes(self._last), piece)
        self._last.clear()

    def pieces(self) -> list[bytes]:
        return [piece for piece in (*self._pieces, bytes(self._last)) if piece]
