"""The design file. It is a stored format: every later release must read what this one does."""

from typing import NamedTuple

from rocknorms.calc import Calculator, Integer, Label, Numbers, Records, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import MISSING, quote
from rocknorms.calc.schema import Schema
from rocknorms.norms import find_calculator
from rocknorms.studies.batch import TOO_MANY_ROWS, Cases
from rocknorms.studies.request import INPUTS, Faults, Open

FORMAT = 1
MAX_CASES = 2_000
MAX_TABLES = 100

_NAME = Label("name", Text("Name", "Наименование"), optional=True)
_CALCULATOR = Label("calculator", Text("Such as shaft-instruction/section", "Расчёт"))
CASE = (_NAME, _CALCULATOR, INPUTS)
TABLE = (
    _NAME,
    _CALCULATOR,
    Open("common", Text("Values for the rows that lack them", "Общие значения"), optional=True),
    Open("rows", Text("Cases", "Строки"), kind=list),
    Numbers(
        "row_numbers",
        Text("What each row is called; by default 1, 2, 3…", "Номера строк"),
        0,
        1e9,
        max_items=1_000_000,
        optional=True,
    ),
)
DESIGN = (
    Integer("format", Text("Version of the format", "Версия формата"), 1, FORMAT, default=1),
    _NAME,
    Records("cases", Text("Cases", "Расчётные случаи"), CASE, max_items=MAX_CASES, optional=True),
    Records("tables", Text("Tables", "Таблицы"), TABLE, max_items=MAX_TABLES, optional=True),
)
_SCHEMA = Schema(DESIGN)

_NEWER_FORMAT = Refusal(
    "unsupported_format",
    Text(
        "The design file has format {given}; this release reads formats up to {known}. "
        "Upgrade rocknorms.",
        "Файл проекта имеет формат {given}; эта версия читает форматы до {known}. "
        "Обновите rocknorms.",
    ),
)
_EMPTY = Refusal(
    "nothing_to_check",
    Text("{field} is empty, so nothing would be checked.", "В {field} пусто: проверять нечего."),
)
_NAMES_A_FILE = Refusal(
    "file_not_read",
    Text(
        "{field} names a file, and the service reads none. Put the rows in the request, or run "
        "rocknorms check --url, which does so.",
        "В {field} указан файл, а сервис файлов не читает. Передайте строки в запросе или "
        "запустите rocknorms check --url: команда сделает это сама.",
    ),
)
_WRONG_NUMBERS = Refusal(
    "invalid_length",
    Text(
        "{field} must hold one whole number for each row.",
        "В {field} нужно по одному целому числу на каждую строку.",
    ),
)


class DesignCase(NamedTuple):
    name: str
    calculator: Calculator
    inputs: Json


class DesignTable(NamedTuple):
    name: str
    calculator: Calculator
    cases: Cases
    numbers: list[int]


class Design(NamedTuple):
    name: str
    cases: list[DesignCase]
    tables: list[DesignTable]


def read_design(document: object) -> Design:
    """Refuses faults of the file's structure. Those of a case's inputs are left to that case."""
    check_format(document)
    _refuse_files(document)
    given, faults = _SCHEMA.load(document), Faults()
    design = Design(given.get("name", ""), [], [])
    for position, case in enumerate(given.get("cases", ())):
        with faults.at(place := f"cases[{position}]"):
            calculator = find_calculator(case["calculator"])
            design.cases.append(DesignCase(case.get("name") or place, calculator, case["inputs"]))
    for position, table in enumerate(given.get("tables", ())):
        with faults.at(place := f"tables[{position}]"):
            design.tables.append(_read_table(table, place))
    faults.refuse_if_any()
    if not design.cases and not design.tables:
        raise Refused((_EMPTY if "cases" in given else MISSING).at("cases"))
    return design


def check_format(document: object) -> None:
    """Comes before all else: a newer file's other faults would only mislead."""
    given = document.get("format") if isinstance(document, dict) else None
    if isinstance(given, int | float) and given > FORMAT:
        raise Refused(_NEWER_FORMAT.at("format", given=quote(given), known=FORMAT))


def members_with(document: object, section: str, name: str) -> list[tuple[int, Json]]:
    """The cases or tables that have this member, by position, in a file not yet validated."""
    entries = document.get(section) if isinstance(document, dict) else None
    return [
        (position, entry)
        for position, entry in enumerate(entries[:MAX_CASES] if isinstance(entries, list) else ())
        if isinstance(entry, dict) and name in entry
    ]


def _refuse_files(document: object) -> None:
    faults = Faults()
    for section, name in (("cases", "files"), ("tables", "file")):
        for position, _ in members_with(document, section, name):
            faults.add(_NAMES_A_FILE.at(f"{section}[{position}].{name}"))
    faults.refuse_if_any()


def _read_table(table: Json, place: str) -> DesignTable:
    calculator, rows = find_calculator(table["calculator"]), table["rows"]
    if not rows:
        raise Refused(_EMPTY.at("rows"))
    if len(rows) > calculator.max_rows:
        raise Refused(TOO_MANY_ROWS.at("rows", count=len(rows), most=calculator.max_rows))
    given = table.get("row_numbers", range(1, len(rows) + 1))
    numbers = [int(number) for number in given if number % 1 == 0]
    if not len(numbers) == len(given) == len(rows):
        raise Refused(_WRONG_NUMBERS.at("row_numbers"))
    cases = Cases(rows, table.get("common", {}))
    return DesignTable(table.get("name") or place, calculator, cases, numbers)
