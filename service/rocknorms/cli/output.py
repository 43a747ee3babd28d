"""`--output` and `--format`, for the commands that write a table."""

import argparse
import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeVar

from rocknorms.calc import Refusal, Refused, Text

Name = TypeVar("Name", bound=str)

_UNWRITABLE = Refusal(
    "unwritable_file", Text("Cannot write {path}: {cause}.", "Не удаётся записать {path}: {cause}.")
)
_IS_THE_INPUT = Text("it is the input file", "это исходный файл")
_OTHER_FORMAT = Text("its name does not suit {format}", "имя не соответствует формату {format}")
_ON_A_TERMINAL = Text("a terminal cannot show it; use --output", "укажите файл в --output")


def add_output(parser: argparse.ArgumentParser, formats: Sequence[str], default: str) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", help="write here, not to standard output")
    parser.add_argument("--format", choices=formats, help=f"of the answer (default: {default})")


def output_format(arguments: argparse.Namespace, formats: Sequence[Name]) -> Name | None:
    """The format that is asked for, outright or by the name of the file."""
    path = arguments.output
    suffix = Path(path or "").suffix.lower().removeprefix(".")
    named = next((name for name in formats if name == suffix), None)
    if named and arguments.format not in (None, named, "geojson" if named == "json" else None):
        cause = _OTHER_FORMAT.fill(format=arguments.format)
        raise Refused(_UNWRITABLE.at("--output", path=path, cause=cause))
    source = getattr(arguments, "file", "-")
    if path and "-" not in (path, source) and Path(path).resolve() == Path(source).resolve():
        raise Refused(_UNWRITABLE.at("--output", path=path, cause=_IS_THE_INPUT))
    return arguments.format or named


def write_output(arguments: argparse.Namespace, pieces: Iterable[bytes], format: str) -> None:
    if arguments.output in (None, "-"):
        if format == "xlsx" and sys.stdout.isatty():
            raise Refused(_UNWRITABLE.at("--output", path="XLSX", cause=_ON_A_TERMINAL))
        try:
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()
        except BrokenPipeError:
            # The reader, such as `head`, has seen enough; the exit status still tells the outcome.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return
    try:
        with Path(arguments.output).open("wb") as file:
            file.writelines(pieces)
    except OSError as error:
        fault = _UNWRITABLE.at("--output", path=arguments.output, cause=error.strerror)
        raise Refused(fault) from None
