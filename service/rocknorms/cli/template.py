"""`rocknorms template`: a calculator's table to fill in."""

import argparse

from rocknorms.cli.console import EXIT_OK, Subparsers, add_language
from rocknorms.cli.output import add_output, output_format, write_output
from rocknorms.formats.tables.template import TEMPLATE_FORMATS, template
from rocknorms.norms import find_calculator


def add_parser(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("template", help="write a calculator's table to fill in")
    parser.add_argument("calculator", metavar="ID", help="such as shaft-instruction/section")
    add_output(parser, TEMPLATE_FORMATS, "that of OUT's name, or else csv")
    parser.add_argument("--list", metavar="LIST", help="make the rows this list's items")
    add_language(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    calculator = find_calculator(arguments.calculator)
    format = output_format(arguments, TEMPLATE_FORMATS) or "csv"
    write_output(arguments, [template(calculator, format, arguments.lang, arguments.list)], format)
    return EXIT_OK
