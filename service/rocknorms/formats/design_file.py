"""A design file on disk, with the tables that it names. Only the command line comes here."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from rocknorms.calc import Calculator, Label, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote
from rocknorms.calc.schema import MAX_FAULTS, Schema
from rocknorms.formats.documents import read_document
from rocknorms.formats.tables import TableOptions, read_list, read_table
from rocknorms.norms import find_calculator
from rocknorms.studies.design import check_format, members_with
from rocknorms.studies.request import INPUTS, Faults, Names, Open, within

OnKept = Callable[[str, Sequence[str]], None]

_MAX_COLUMNS = 1000
_OPTION = Text("How to read the file", "Как читать файл")
_SOURCE = Schema(
    (
        Label("path", Text("Path from the design file", "Путь от файла проекта"), 4096),
        Open("map", _OPTION, most=_MAX_COLUMNS, optional=True),
        Names("keep", _OPTION, max_items=_MAX_COLUMNS, optional=True),
        *(Label(name, _OPTION, optional=True) for name in ("sheet", "list", "decimal", "encoding")),
    )
)
_CALCULATOR = Label("calculator", Text("Calculator", "Расчёт"))
_TABLE = Schema((_CALCULATOR, Open("common", INPUTS.title, optional=True)))
_CASE = Schema((_CALCULATOR, INPUTS, Open("files", Text("Lists in files", "Списки в файлах"))))

_NO_FILE = Refusal(
    "unreadable_file", Text("Cannot read {path}: {cause}.", "Не удаётся прочитать {path}: {cause}.")
)
_NOT_A_FILE = Text("there is no such file", "такого файла нет")
_TWICE = Refusal(
    "duplicate_field",
    Text(
        "{field} is given both here and by a file; one of them would be lost.",
        "Поле {field} задано и здесь, и файлом; одно из значений было бы потеряно.",
    ),
)


def load_design_file(
    data: bytes, name: str, folder: Path, on_kept: OnKept = lambda *_: None
) -> object:
    """The design as `check_design` and the service take it: with its files' rows written in.

    `on_kept` hears each file's path, and those of its columns that were not read.
    """
    design = read_document(data, name)
    check_format(design)
    faults = Faults()
    for section, member, embed in (
        ("cases", "files", _embed_lists),
        ("tables", "file", _embed_rows),
    ):
        for position, entry in members_with(design, section, member):
            with faults.at(f"{section}[{position}]"):
                # Replaced, not changed: YAML aliases may share the entry.
                design[section][position] = embed(entry, folder, on_kept)
    faults.refuse_if_any()
    return design


def _embed_rows(table: Json, folder: Path, on_kept: OnKept) -> Json:
    calculator, given = _heading(_TABLE, table, "common")
    if twice := [name for name in ("rows", "row_numbers") if name in table]:
        raise Refused(_TWICE.at(twice[0]))
    with _opened("file", table["file"], folder) as (path, data, options):
        cases = read_table(calculator, data, given.get("common"), options)
        # Such a row lacks a value, and must not go on as if it were whole.
        unreadable = [
            cases.locate(row, fault) for row, found in cases.unreadable.items() for fault in found
        ]
        if unreadable:
            raise Refused(*unreadable[:MAX_FAULTS])
    on_kept(path, cases.kept_columns)
    embedded = {"common": dict(cases.common), "rows": list(cases.rows)}
    numbers = {} if cases.numbers is None else {"row_numbers": list(cases.numbers)}
    return {name: x for name, x in table.items() if name != "file"} | embedded | numbers


def _embed_lists(case: Json, folder: Path, on_kept: OnKept) -> Json:
    calculator, given = _heading(_CASE, case, "inputs", "files")
    inputs = dict(given["inputs"])
    for name, source in given["files"].items():
        if name in inputs:
            raise Refused(_TWICE.at(f"inputs.{quote(name)}"))
        with _opened(f"files.{quote(name)}", source, folder) as (path, data, options):
            inputs[name], kept = read_list(calculator, name, data, options)
        on_kept(path, kept)
    return {name: x for name, x in case.items() if name != "files"} | {"inputs": inputs}


def _heading(schema: Schema, entry: Json, *names: str) -> tuple[Calculator, Json]:
    """The members needed to read a file; the rest are judged with the whole design."""
    given = schema.load({name: entry.get(name) for name in ("calculator", *names)})
    return find_calculator(given["calculator"]), given


@contextmanager
def _opened(place: str, source: object, folder: Path) -> Iterator[tuple[str, bytes, TableOptions]]:
    """A file's path, bytes and options. Faults within the block come to name the file."""
    try:
        given = _SOURCE.load(source if isinstance(source, dict) else {"path": source})
        name = given.pop("path")
        data = _read(folder / name)
    except Refused as refused:
        raise Refused(*(within(place, fault) for fault in refused.faults)) from None
    given["map"] = {column: quote(field) for column, field in given.get("map", {}).items()}
    try:
        yield name, data, TableOptions(**given)
    except Refused as refused:
        faults = (replace(within(name, fault), field=place) for fault in refused.faults)
        raise Refused(*faults) from None


def _read(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise Refused(_NO_FILE.at("", path=path, cause=_NOT_A_FILE))
        return path.read_bytes()
    except OSError as error:
        raise Refused(_NO_FILE.at("", path=path, cause=error.strerror)) from None
