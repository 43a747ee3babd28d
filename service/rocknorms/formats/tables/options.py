"""What a caller may say about a file, where the file cannot say it itself."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.fault import quote

Format = Literal["json", "csv", "xlsx", "geojson"]
FORMATS: tuple[Format, ...] = ("json", "csv", "xlsx", "geojson")
DECIMALS = ("point", "comma")

WRONG_OPTION = Refusal(
    "invalid_choice",
    Text(
        "{field} is “{value}”, but must be one of: {options}.",
        "Параметр {field} равен «{value}», а допустимо одно из: {options}.",
    ),
)
NEEDLESS_OPTION = Refusal(
    "unused_parameter",
    Text(
        "{field} has no meaning for {format}; leave it out.",
        "Параметр {field} не применяется к формату {format}; уберите его.",
    ),
)
_WRONG_MAP = Refusal(
    "invalid_map",
    Text(
        "map is “{value}”, but must be COLUMN:FIELD, with each column named once.",
        "Параметр map равен «{value}», а нужно СТОЛБЕЦ:ПОЛЕ, по одному разу для столбца.",
    ),
)


@dataclass(frozen=True)
class TableOptions:
    map: Mapping[str, str] = field(default_factory=dict)  # a column's heading: its field
    keep: Sequence[str] = ()  # the caller's own columns, however like a field they look
    sheet: str | None = None
    list: str | None = None  # the list field whose items the rows are
    decimal: str | None = None
    encoding: str | None = None


def read_map(pairs: Sequence[str]) -> dict[str, str]:
    """`COLUMN:FIELD` pairs. A heading may hold a colon; a field never does."""
    mapped: dict[str, str] = {}
    for pair in pairs:
        column, _, name = pair.rpartition(":")
        if not column or column in mapped:
            raise Refused(_WRONG_MAP.at("map", value=quote(pair)))
        mapped[column] = name.strip()
    return mapped


def require_one_of(option: str, value: str | None, known: Sequence[str]) -> None:
    if value is not None and value not in known:
        listed = ", ".join(map(quote, known)) or "—"
        raise Refused(WRONG_OPTION.at(option, value=quote(value), options=listed))
