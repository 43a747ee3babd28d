"""The `rocknorms` command. Each module with an `add_parser` is one subcommand."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules

from rocknorms.calc import Refused
from rocknorms.cli.console import EXIT_REFUSED, printable
from rocknorms.version import __version__

_MODULES = [import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__)]
COMMANDS = tuple(module for module in _MODULES if hasattr(module, "add_parser"))


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="rocknorms", description="Norms for supporting shafts, tunnels and mine workings."
    )
    parser.add_argument("--version", action="version", version=f"rocknorms {__version__}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in COMMANDS:
        command.add_parser(subparsers)
    arguments = parser.parse_args(argv)
    try:
        return int(arguments.run(arguments))
    except Refused as refused:
        for fault in refused.faults:
            message = fault.message.say(getattr(arguments, "lang", "en"))
            print(f"rocknorms: {fault.code}: {printable(message)}", file=sys.stderr)
        return EXIT_REFUSED
