"""`rocknorms calc`: one calculator on a case, a table or a layer, with no server."""

import argparse
import sys
from pathlib import Path
from typing import Any

import orjson

from rocknorms.calc import Calculator, Refusal, Refused, Text
from rocknorms.calc.fault import quote
from rocknorms.calc.schema import NOT_AN_OBJECT
from rocknorms.cli.console import (
    EXIT_FAILED,
    EXIT_OK,
    EXIT_REFUSED,
    Subparsers,
    add_language,
    read_file,
    tell_kept_columns,
)
from rocknorms.cli.output import add_output, output_format, write_output
from rocknorms.cli.progress import terminal_progress
from rocknorms.cli.reporting import add_report_options, write_case_report, write_table_report
from rocknorms.formats.documents import read_document
from rocknorms.formats.json_text import read_json, write_json
from rocknorms.formats.tables import TableOptions, read_list, reading
from rocknorms.formats.tables.answering import Wanted, answer_file
from rocknorms.formats.tables.geojson import is_layer
from rocknorms.formats.tables.options import DECIMALS, FORMATS, Format, read_map
from rocknorms.formats.tables.table import placed
from rocknorms.formats.tables.values import Values, merged, read_common
from rocknorms.norms import find_calculator

_BY_SUFFIX: dict[str, Format] = {
    ".json": "json",
    ".yaml": "json",
    ".yml": "json",
    ".geojson": "geojson",
}

_NOT_A_PAIR = Refusal(
    "invalid_option",
    Text("{field} is “{value}”, but must be {form}.", "{field} равно «{value}», а нужно {form}."),
)
_SUMMARY = Text(
    "Rows: {rows}; pass: {passed}, fail: {failed}, unchecked: {unchecked}, refused: {refused}.",
    "Строк: {rows}; проходят: {passed}, не проходят: {failed}, без проверки: {unchecked}, "
    "отклонены: {refused}.",
)


def add_parser(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "calc",
        help="run one calculator on a file",
        epilog="Exit status: 0 calculated, 1 a check fails, 2 input or any row is refused.",
    )
    parser.add_argument("calculator", metavar="ID", help="such as shaft-instruction/section")
    parser.add_argument(
        "file",
        metavar="FILE",
        help='one case or {"rows": […]} as JSON or YAML; CSV, XLSX or GeoJSON; - reads stdin',
    )
    add_output(parser, FORMATS, "that of OUT's name, or else of FILE")
    parser.add_argument("--explain", action="store_true", help="add the steps (JSON only)")
    add_language(parser)

    def repeatable(group: Any, flag: str, metavar: str, help: str) -> None:
        group.add_argument(flag, action="append", default=[], metavar=metavar, help=help)

    common = parser.add_argument_group("values for the rows that lack them")
    repeatable(common, "--set", "FIELD=VALUE", "one value")
    repeatable(common, "--items", "LIST=FILE", "a list, such as aquifers, from a table of its own")
    common.add_argument("--common", metavar="FILE", help="a JSON object of values")
    table = parser.add_argument_group("tables and layers")
    repeatable(table, "--map", "COLUMN:FIELD", "read a column as this field")
    repeatable(table, "--keep", "COLUMN", "a column of your own, however like a field it looks")
    table.add_argument("--sheet", metavar="NAME", help="the workbook's sheet with the table")
    table.add_argument("--list", metavar="LIST", help="the rows are this list's items, in one case")
    table.add_argument("--result", metavar="LIST", help="answer with a row for each of its items")
    table.add_argument(
        "--decimal", choices=DECIMALS, help="the decimal mark, where 1,234 is unclear"
    )
    table.add_argument("--encoding", help="of a CSV that is not Unicode or Windows-1251")
    add_report_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    calculator = find_calculator(arguments.calculator)
    asked, common = output_format(arguments, FORMATS), _common(calculator, arguments)
    options = TableOptions(
        read_map(arguments.map),
        arguments.keep,
        arguments.sheet,
        arguments.list,
        arguments.decimal,
        arguments.encoding,
    )
    data = read_file(arguments.file)
    suffix = Path(arguments.file).suffix.lower()
    sent = _BY_SUFFIX.get(suffix) or reading.detect_format(data)
    if sent in ("csv", "xlsx"):
        cases = reading.read_file(calculator, data, sent, common, options)
        write_table_report(arguments, calculator, cases.cases)
    else:
        is_yaml = suffix in (".yaml", ".yml")
        document = read_document(data, arguments.file) if is_yaml else read_json(data)
        is_batch = isinstance(document, dict) and _has_rows(calculator, document)
        is_case = sent == "json" and not is_batch and not is_layer(document)
        case = merged(_as_object(document), common) if is_case else None
        write_case_report(arguments, calculator, case)
        document = {"rows": [case]} if is_case else document
        cases = reading.read_document(calculator, document, sent, common, options)
        if is_case and asked in (None, "json") and arguments.result is None:
            return _answer_case(calculator, case, arguments)
    wanted = Wanted(asked or cases.format, arguments.lang, arguments.explain, arguments.result)
    return _answer_rows(calculator, cases, wanted, arguments)


def _answer_case(calculator: Calculator, case: object, arguments: argparse.Namespace) -> int:
    answer = calculator.calculate(case, arguments.lang, arguments.explain)
    write_output(arguments, [write_json(answer, indent=True), b"\n"], "json")
    return EXIT_FAILED if answer["verdict"] == "fail" else EXIT_OK


def _answer_rows(
    calculator: Calculator, cases: reading.Reading, wanted: Wanted, arguments: argparse.Namespace
) -> int:
    with terminal_progress() as progress:
        pieces, _, outcomes = answer_file(calculator, cases, wanted, progress)
    if wanted.format == "json":
        pieces = [write_json(orjson.loads(b"".join(pieces)), indent=True), b"\n"]
    write_output(arguments, pieces, wanted.format)
    if wanted.format != "json":
        counts = {"passed": "pass", "failed": "fail", "unchecked": None, "refused": "refused"}
        tally = {name: outcomes[outcome] for name, outcome in counts.items()}
        print(_SUMMARY.say(wanted.lang, rows=outcomes.total(), **tally), file=sys.stderr)
    tell_kept_columns(wanted.lang, arguments.file, cases.cases.kept_columns)
    return EXIT_REFUSED if outcomes["refused"] else EXIT_FAILED if outcomes["fail"] else EXIT_OK


def _has_rows(calculator: Calculator, document: dict[str, Any]) -> bool:
    """A calculator may have a field `rows` of its own."""
    has_field = any(field.name == "rows" for field in calculator.fields)
    return isinstance(document.get("rows"), list) if has_field else "rows" in document


def _common(calculator: Calculator, arguments: argparse.Namespace) -> Values:
    typed = [_pair("--set", text, "FIELD=VALUE") for text in arguments.set]
    common = read_common(calculator, typed, arguments.decimal)
    if arguments.common:
        common = merged(common, _as_object(read_json(read_file(arguments.common))))
    options = TableOptions(keep=arguments.keep, decimal=arguments.decimal)
    for name, path in (_pair("--items", text, "LIST=FILE") for text in arguments.items):
        try:
            items, kept = read_list(calculator, name, read_file(path), options)
        except Refused as refused:
            raise Refused(*(placed(Text(path, path), fault) for fault in refused.faults)) from None
        tell_kept_columns(arguments.lang, path, kept)
        common = merged(common, {name: items})
    return common


def _pair(flag: str, text: str, form: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise Refused(_NOT_A_PAIR.at(flag, value=quote(text), form=form))
    return name.strip(), value


def _as_object(document: object) -> dict[str, Any]:
    if not isinstance(document, dict):
        raise Refused(NOT_AN_OBJECT.at(""))
    return document
