"""`rocknorms calc`: one calculator, with no server."""

import argparse
import sys

from rocknorms.cli.console import (
    EXIT_FAILED,
    EXIT_OK,
    EXIT_REFUSED,
    Subparsers,
    add_language,
    read_file,
)
from rocknorms.formats.json_text import read_json, write_json
from rocknorms.norms import find_calculator
from rocknorms.studies.batch import run_batch


def add_parser(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "calc",
        help="run one calculator on a file",
        epilog="Exit status: 0 calculated, 1 a check fails, 2 input is refused.",
    )
    parser.add_argument("calculator", metavar="ID", help="such as shaft-instruction/section")
    parser.add_argument("file", metavar="FILE", help='one case or {"rows": […]}; - reads stdin')
    parser.add_argument("--explain", action="store_true", help="add the steps")
    add_language(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    calculator = find_calculator(arguments.calculator)
    request = read_json(read_file(arguments.file))
    if isinstance(request, dict) and "rows" in request:
        answer = run_batch(calculator, request, arguments.lang, arguments.explain)
        refused, failed = answer["summary"]["refused"], answer["summary"]["failed"]
    else:
        answer = calculator.calculate(request, arguments.lang, arguments.explain)
        refused, failed = False, answer["verdict"] == "fail"
    sys.stdout.buffer.write(write_json(answer, indent=True) + b"\n")
    return EXIT_REFUSED if refused else EXIT_FAILED if failed else EXIT_OK
