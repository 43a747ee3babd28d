"""`rocknorms serve`: the service, under gunicorn."""

import argparse

from rocknorms.api.settings import read_settings
from rocknorms.cli.console import EXIT_OK, Subparsers


def add_parser(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("serve", help="run the service")
    parser.add_argument("--host", help="address to listen on (default 127.0.0.1)")
    parser.add_argument("--port", help="port to listen on (default 8000)")
    parser.add_argument("--workers", help="worker processes (default: one a core, from 2 to 8)")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    # gunicorn needs Unix; the other commands must work without it.
    from rocknorms.api.server import serve

    serve(read_settings(host=arguments.host, port=arguments.port, workers=arguments.workers))
    return EXIT_OK
