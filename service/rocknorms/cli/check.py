"""`rocknorms check`: a design file as a step of a pipeline."""

import argparse
import sys
from functools import partial
from pathlib import Path
from typing import Any

from rocknorms.api.settings import CLIENT_KEY
from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.cli import remote
from rocknorms.cli.console import (
    EXIT_FAILED,
    EXIT_OK,
    EXIT_REFUSED,
    Subparsers,
    add_language,
    printable,
    read_file,
    tell_kept_columns,
)
from rocknorms.cli.progress import terminal_progress
from rocknorms.cli.reporting import add_report_options, check_report_options, write_check_report
from rocknorms.formats.check_summary import summary_lines
from rocknorms.formats.design_file import load_design_file
from rocknorms.formats.json_text import write_json
from rocknorms.formats.junit import write_junit, write_refusal
from rocknorms.studies.check import check_design

_TIMEOUT_S = 60.0
_LONGEST_TIMEOUT_S = 86_400

_NOT_WRITTEN = Refusal(
    "unwritable_file", Text("Cannot write {path}: {cause}.", "Не удаётся записать {path}: {cause}.")
)
_NOT_A_REPORT = Text("it is a file of another kind", "это файл другого вида")
_TWO_ON_STDOUT = Text("--json takes standard output", "стандартный вывод занят --json")


def add_parser(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "check",
        help="check every case of a design file",
        epilog="Exit status: 0 all pass, 1 a check fails, 2 input is refused, a case checks "
        "nothing or the service does not answer.",
    )
    parser.add_argument("file", metavar="FILE", help="a design file, JSON or YAML; - reads stdin")
    parser.add_argument("--junit", metavar="OUT", help="write JUnit XML; - for standard output")
    parser.add_argument("--json", action="store_true", help="print the whole answer as JSON")
    parser.add_argument("--strict", action="store_true", help="fail a case that has warnings")
    parser.add_argument("--url", help=f"use this service; {CLIENT_KEY} holds its key")
    parser.add_argument(
        "--timeout",
        type=seconds,
        default=_TIMEOUT_S,
        metavar="SECONDS",
        help="longest wait for the service (default %(default).0f)",
    )
    add_language(parser)
    add_report_options(parser, drawings=False)
    parser.set_defaults(run=run)


def seconds(text: str) -> float:
    if not 0 < float(text) <= _LONGEST_TIMEOUT_S:
        raise ValueError(text)
    return float(text)


def run(arguments: argparse.Namespace) -> int:
    _check_destination(arguments)
    check_report_options(arguments)
    try:
        folder = Path(arguments.file).parent
        on_kept = partial(tell_kept_columns, arguments.lang)
        design = load_design_file(read_file(arguments.file), arguments.file, folder, on_kept)
        answer = _check(design, arguments) if arguments.url is None else _ask(design, arguments)
    except Refused as refused:
        # An earlier run's report must not be left to stand for this one.
        if arguments.junit:
            _write(arguments.junit, write_refusal(arguments.file, refused.faults, arguments.lang))
        raise
    if arguments.json:
        _write("-", write_json(answer, indent=True) + b"\n")
    elif arguments.junit != "-":
        text = "".join(f"{printable(line)}\n" for line in summary_lines(answer, arguments.lang))
        _write("-", text.encode())
    if arguments.junit:
        _write(arguments.junit, write_junit(answer, arguments.lang))
    write_check_report(arguments, design, answer)
    if answer["summary"]["refused"] or answer["summary"]["unchecked"]:
        return EXIT_REFUSED
    return EXIT_OK if answer["verdict"] == "pass" else EXIT_FAILED


def _check(design: object, arguments: argparse.Namespace) -> Json:
    with terminal_progress() as progress:
        strict = arguments.strict
        return check_design(design, arguments.lang, strict=strict, served=False, progress=progress)


def _ask(design: object, arguments: argparse.Namespace) -> Json:
    route = f"/v1/check?lang={arguments.lang}&strict={str(arguments.strict).lower()}"
    answer: Any = remote.post(arguments.url, route, design, arguments.timeout)
    try:
        # Anything may answer 200: a proxy, a login page, another service.
        list(summary_lines(answer, arguments.lang))
        sound = answer["summary"]["cases"] > 0 and answer["verdict"] in ("pass", "fail", None)
    except (AttributeError, LookupError, TypeError, ValueError):
        sound = False
    if not sound:
        raise Refused(remote.UNEXPECTED.at("", url=arguments.url, status=200))
    return answer


def _check_destination(arguments: argparse.Namespace) -> None:
    """A slip of the arguments must not overwrite the design or one of its tables."""
    if arguments.junit == "-" and arguments.json:
        raise Refused(_NOT_WRITTEN.at("--junit", path="JUnit", cause=_TWO_ON_STDOUT))
    inputs = (".json", ".yaml", ".yml", ".csv", ".xlsx", ".geojson")
    if arguments.junit not in (None, "-"):
        path = Path(arguments.junit)
        if path.suffix.lower() in inputs or path.resolve() == Path(arguments.file).resolve():
            raise Refused(_NOT_WRITTEN.at("--junit", path=path, cause=_NOT_A_REPORT))


def _write(path: str, data: bytes) -> None:
    if path == "-":
        sys.stdout.buffer.write(data)
        return
    try:
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_bytes(data)
    except OSError as error:
        raise Refused(_NOT_WRITTEN.at("--junit", path=path, cause=error.strerror)) from None
