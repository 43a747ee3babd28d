"""`rocknorms sweep` and `rocknorms reliability`: the studies, with no server."""

import argparse
import sys

from rocknorms.cli.console import EXIT_OK, Subparsers, add_language, read_file
from rocknorms.cli.progress import terminal_progress
from rocknorms.cli.reporting import add_report_options, check_study_options, write_study_report
from rocknorms.formats.documents import read_document
from rocknorms.formats.json_text import write_json
from rocknorms.norms import find_calculator
from rocknorms.studies.reliability import run_reliability
from rocknorms.studies.sweep import run_sweep

_STUDIES = {
    "sweep": (run_sweep, "vary one or two inputs over a range, and rank all inputs"),
    "reliability": (run_reliability, "find the probability of failure by sampling"),
}


def add_parser(subparsers: Subparsers) -> None:
    for name, (study, purpose) in _STUDIES.items():
        parser = subparsers.add_parser(
            name, help=purpose, epilog="Exit status: 0 calculated, 2 input is refused."
        )
        parser.add_argument("calculator", metavar="ID", help="such as shaft-instruction/section")
        parser.add_argument("file", metavar="FILE", help="the request, JSON or YAML; - reads stdin")
        add_language(parser)
        add_report_options(parser)
        parser.set_defaults(run=run, study=study)


def run(arguments: argparse.Namespace) -> int:
    calculator = find_calculator(arguments.calculator)
    check_study_options(arguments)
    request = read_document(read_file(arguments.file), arguments.file)
    with terminal_progress() as show:
        answer = arguments.study(calculator, request, arguments.lang, served=False, progress=show)
    sys.stdout.buffer.write(write_json(answer, indent=True) + b"\n")
    write_study_report(arguments, calculator, request, answer)
    return EXIT_OK
