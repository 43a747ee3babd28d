"""Logs as JSON, one object to a line, on standard output."""

import json
import logging
import os
import sys
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

import orjson

_access = logging.getLogger("rocknorms.access")


class JsonFormatter(logging.Formatter):
    """A record's `fields` attribute, if it has one, joins the object."""

    def format(self, record: logging.LogRecord) -> str:
        fields = dict(getattr(record, "fields", {}))
        if record.exc_info:
            fields["exception"] = self.formatException(record.exc_info)
        return _line(record.levelname.lower(), record.name, record.getMessage(), fields)


def log_request(fields: dict[str, Any]) -> None:
    """Written directly: a `LogRecord` would cost a tenth of the whole request."""
    if _access.isEnabledFor(logging.INFO):
        # A full disk must not fail the request.
        with suppress(OSError):
            sys.stdout.write(_line("info", _access.name, "request", fields) + "\n")
            sys.stdout.flush()


def logging_config(level: str) -> dict[str, Any]:
    handler = {"class": "logging.StreamHandler", "formatter": "json", "stream": "ext://sys.stdout"}
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": JsonFormatter}},
        "handlers": {"stdout": handler},
        "root": {"level": level.upper(), "handlers": ["stdout"]},
        "loggers": {
            "gunicorn.error": {"level": level.upper(), "handlers": [], "propagate": True},
            # The application writes its own line for each request, with the request id.
            "gunicorn.access": {"level": "CRITICAL", "handlers": [], "propagate": False},
        },
    }


def _line(level: str, logger: str, message: str, fields: dict[str, Any]) -> str:
    heading = {"level": level, "logger": logger, "pid": os.getpid(), "message": message}
    entry = {"time": datetime.now(UTC), **heading, **fields}
    with suppress(orjson.JSONEncodeError):
        if (text := orjson.dumps(entry).decode()).isascii():
            return text
    # Escaping all but ASCII keeps a caller's text from breaking a line or driving a terminal.
    return json.dumps(entry, default=datetime.isoformat)
