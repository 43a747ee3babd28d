"""Settings, from `ROCKNORMS_*` environment variables."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.fault import quote, suggestion

PREFIX = "ROCKNORMS_"
# What `rocknorms check --url` sends; no setting of the server.
CLIENT_KEY = "ROCKNORMS_API_KEY"

_WRONG = Refusal(
    "invalid_setting",
    Text(
        "{field} is “{value}”, but must be {expected}.",
        "{field} равно «{value}»; нужно: {expected}.",
    ),
)
_UNKNOWN = Refusal(
    "unknown_setting",
    Text("There is no setting {field}.{hint}", "Настройки {field} не существует.{hint}"),
)


def _whole(low: int, high: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isascii() and text.isdigit() and low <= int(text) <= high):
            raise ValueError(f"a whole number from {low} to {high}")
        return int(text)

    return parse


def _one_of(*names: str) -> Callable[[str], str]:
    def parse(text: str) -> str:
        if text.lower() not in names:
            raise ValueError(f"one of {', '.join(names)}")
        return text.lower()

    return parse


def _setting(default: Any, parse: Callable[[str], Any]) -> Any:
    return field(default=default, metadata={"parse": parse})


@dataclass(frozen=True)
class Settings:
    host: str = _setting("127.0.0.1", str)
    port: int = _setting(8000, _whole(0, 65535))
    workers: int = _setting(min(max(os.cpu_count() or 2, 2), 8), _whole(1, 256))
    timeout_s: int = _setting(120, _whole(1, 86_400))
    max_body_mb: int = _setting(64, _whole(1, 4096))
    log_level: str = _setting("info", _one_of("debug", "info", "warning", "error"))


def read_settings(environment: Mapping[str, str] = os.environ, **flags: str | None) -> Settings:
    """Flags win over the environment. Raises `Refused` for a wrong or misspelt setting."""
    known = {setting.name: setting for setting in fields(Settings)}
    given = {
        name.removeprefix(PREFIX).lower(): (name, text)
        for name, text in environment.items()
        if name.startswith(PREFIX) and name != CLIENT_KEY and text
    } | {name: (f"--{name}", text) for name, text in flags.items() if text is not None}
    values, faults = {}, []
    for name, (source, text) in given.items():
        if name not in known:
            faults.append(_UNKNOWN.at(source, hint=suggestion(name, known)))
            continue
        try:
            values[name] = known[name].metadata["parse"](text.strip())
        except ValueError as error:
            faults.append(_WRONG.at(source, value=quote(text), expected=error))
    if faults:
        raise Refused(*faults)
    return Settings(**values)
