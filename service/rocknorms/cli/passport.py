"""`rocknorms passport`: the passport of support of VSN 49-86, Appendix 7."""

import argparse
import sys

from rocknorms.calc import Text
from rocknorms.cli.console import EXIT_FAILED, EXIT_OK, Subparsers, add_language, read_file
from rocknorms.cli.reporting import add_title_options, format_of, title_options, write_file
from rocknorms.formats.json_text import read_json
from rocknorms.report.passport.files import PASSPORT_FORMATS, passport_file
from rocknorms.report.passport.request import SECTION, read_passport

_NOT_FOR_USE = Text(
    "The support fails or is not fully checked; its passport is marked NOT FOR USE.",
    "Крепь не проходит или проверена не полностью; на паспорте отметка «НЕ ДЛЯ ПРИМЕНЕНИЯ».",
)


def add_parser(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "passport",
        help="write the passport of a tunnel's support (VSN 49-86, Appendix 7)",
        epilog="Exit status: 0 the support passes, 1 it fails or is not fully checked, "
        "2 input is refused.",
    )
    parser.add_argument(
        "file",
        metavar="FILE",
        help=f"a case of {SECTION.id} with support_type, as JSON, alone or under "
        '"inputs" with the passport\'s own fields; - reads stdin',
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        action="append",
        required=True,
        help="OUT.html or OUT.docx; OUT.svg or OUT.dxf for the section alone; may be repeated",
    )
    add_language(parser)
    add_title_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    formats = {path: format_of(path, PASSPORT_FORMATS, "--output") for path in arguments.output}
    body = read_json(read_file(arguments.file))
    passport = read_passport(body, title_options(arguments), arguments.lang)
    for path, format in formats.items():
        write_file(path, passport_file(passport, format), "--output")
    if passport.passes:
        return EXIT_OK
    print(_NOT_FOR_USE.say(arguments.lang), file=sys.stderr)
    return EXIT_FAILED
