"""`--report`, which `calc`, `check` and the studies share."""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rocknorms.calc import Calculator, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.formats.tables.values import merged
from rocknorms.report import title_block
from rocknorms.report.files import (
    CASE_FORMATS,
    NOTE_FORMATS,
    case_file,
    check_drawing_option,
    design_file,
    study_file,
)
from rocknorms.report.title_block import TitleBlock, read_title_block
from rocknorms.studies.batch import Cases
from rocknorms.version import __version__

_UNKNOWN_FORMAT = Refusal(
    "invalid_choice",
    Text(
        "{field}: the name of the file must end in one of: {endings}.",
        "{field}: имя файла должно оканчиваться одним из расширений: {endings}.",
    ),
)
_NEEDS_REPORT = Refusal(
    "not_applicable",
    Text("{field} has no effect without --report.", "{field} действует только вместе с --report."),
)
_NOT_ONE_CASE = Refusal(
    "not_applicable",
    Text(
        "{field} takes one case. For a table of cases, name it in a design file and run "
        "`rocknorms check --report`.",
        "{field} принимает один расчётный случай. Таблицу случаев укажите в файле проекта и "
        "выполните `rocknorms check --report`.",
    ),
)
_OTHER_VERSION = Refusal(
    "version_mismatch",
    Text(
        "{field}: the service is version {there} and this command {here}, so a note made here "
        "might not match its answer. Ask the service: POST /v1/report/check.",
        "{field}: версия сервиса {there}, а этой команды — {here}, и записка могла бы разойтись с "
        "его ответом. Запросите её у сервиса: POST /v1/report/check.",
    ),
)
_UNWRITABLE = Refusal(
    "unwritable_file", Text("Cannot write {path}: {cause}.", "Не удаётся записать {path}: {cause}.")
)


def add_report_options(parser: argparse.ArgumentParser, drawings: bool = True) -> None:
    group = parser.add_argument_group("calculation note")
    endings = " or ".join(f"OUT.{name}" for name in (CASE_FORMATS if drawings else NOTE_FORMATS))
    group.add_argument("--report", metavar="OUT", help=f"also write {endings}")
    if drawings:
        group.add_argument("--drawing", metavar="NAME", help="which drawing OUT.svg is")
    add_title_options(parser)


def add_title_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("title block")
    for field in title_block.FIELDS:
        group.add_argument(f"--{field.name}", metavar="TEXT", help=field.title.en.lower())


def title_options(arguments: argparse.Namespace) -> dict[str, str]:
    texts = {field.name: getattr(arguments, field.name) for field in title_block.FIELDS}
    return {name: text for name, text in texts.items() if text is not None}


def write_case_report(arguments: argparse.Namespace, calculator: Calculator, request: Any) -> None:
    """Does nothing without --report. `request` is None where the file is not one case."""
    if not (asked := _asked(arguments, CASE_FORMATS)):
        return
    if request is None or (isinstance(request, dict) and "rows" in request):
        raise Refused(_NOT_ONE_CASE.at("--report"))
    answer, lang = calculator.calculate(request, arguments.lang, explain=True), arguments.lang
    write_file(
        arguments.report, case_file(calculator, request, answer, *asked, lang, arguments.drawing)
    )


def write_table_report(arguments: argparse.Namespace, calculator: Calculator, cases: Cases) -> None:
    """Does nothing without --report. A table is one case where its rows are a list's items."""
    case = None
    if arguments.report and arguments.list:
        if cases.unreadable:
            raise Refused(*(cases.locate(0, fault) for fault in cases.unreadable[0]))
        case = merged(cases.rows[0], cases.common)
    write_case_report(arguments, calculator, case)


def check_report_options(arguments: argparse.Namespace) -> None:
    """For `check`: refuses a wrong option before a long run, not after it."""
    _asked(arguments, NOTE_FORMATS)


def write_check_report(arguments: argparse.Namespace, design: object, answer: Json) -> None:
    """Does nothing without --report."""
    if not (asked := _asked(arguments, NOTE_FORMATS)):
        return
    if answer.get("version") != __version__:
        raise Refused(_OTHER_VERSION.at("--report", there=answer.get("version"), here=__version__))
    write_file(arguments.report, design_file(design, answer, *asked, arguments.lang))


def check_study_options(arguments: argparse.Namespace) -> None:
    """Refuses a wrong option before a long run, not after it."""
    if asked := _asked(arguments, CASE_FORMATS):
        check_drawing_option(asked[0], arguments.drawing)


def write_study_report(
    arguments: argparse.Namespace, calculator: Calculator, request: Any, answer: Json
) -> None:
    """Does nothing without --report."""
    if asked := _asked(arguments, CASE_FORMATS):
        content = study_file(calculator, request, answer, *asked, arguments.lang, arguments.drawing)
        write_file(arguments.report, content)


def _asked(
    arguments: argparse.Namespace, formats: Mapping[str, str]
) -> tuple[str, TitleBlock] | None:
    """The format and the title block, if a report is asked for."""
    title = title_options(arguments)
    if arguments.report is None:
        options = title | {"drawing": getattr(arguments, "drawing", None)}
        if idle := [f"--{name}" for name, value in options.items() if value is not None]:
            raise Refused(*map(_NEEDS_REPORT.at, idle))
        return None
    return format_of(arguments.report, formats), read_title_block(title)


def format_of(path: str, formats: Mapping[str, str], option: str = "--report") -> str:
    format = Path(path).suffix.lower().removeprefix(".")
    format = "html" if format == "htm" else format
    if format not in formats:
        endings = ", ".join(f".{name}" for name in formats)
        raise Refused(_UNKNOWN_FORMAT.at(option, endings=endings))
    return format


def write_file(path: str, content: bytes, option: str = "--report") -> None:
    try:
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_bytes(content)
    except OSError as error:
        raise Refused(_UNWRITABLE.at(option, path=path, cause=error.strerror)) from None
