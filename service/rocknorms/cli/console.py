"""What the subcommands share: exit codes, the language option and reading a file."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TypeAlias

from rocknorms.calc import Language, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.calc.text import LANGUAGES

EXIT_OK = 0
EXIT_FAILED = 1
EXIT_REFUSED = 2

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"

_NO_FILE = Refusal(
    "unreadable_file", Text("Cannot read {path}: {cause}.", "Не удаётся прочитать {path}: {cause}.")
)
_KEPT = Text(
    "{path}: columns not read: {names}.", "{path}: столбцы, не участвующие в расчёте: {names}."
)


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="language of messages")


def read_file(path: str) -> bytes:
    """The file's bytes; "-" is standard input."""
    try:
        return sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()
    except OSError as error:
        raise Refused(_NO_FILE.at("", path=path, cause=error.strerror)) from None


def tell_kept_columns(lang: Language, path: str, columns: Sequence[str]) -> None:
    """A column that was meant as an input, but is like no field, shows here."""
    if columns:
        names = ", ".join(map(quote, columns))
        print(printable(_KEPT.say(lang, path=path, names=names)), file=sys.stderr)


def printable(text: str) -> str:
    """The caller's text with control characters spelt out, so that it cannot drive a terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
