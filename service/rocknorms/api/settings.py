"""Settings, from `ROCKNORMS_*` environment variables."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from ipaddress import ip_address
from typing import Any

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.calc.fault import quote, suggestion

PREFIX = "ROCKNORMS_"
# What `rocknorms check --url` sends; no setting of the server.
CLIENT_KEY = "ROCKNORMS_API_KEY"
_SERVER_KEYS = "ROCKNORMS_API_KEYS"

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
_ONE_LETTER_SHORT = Refusal(
    "invalid_setting",
    Text(
        "{field} is a client's key and guards nothing. Set ROCKNORMS_API_KEYS, or unset it.",
        "{field} — ключ клиента, а не защита. Задайте ROCKNORMS_API_KEYS или уберите его.",
    ),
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


def _each(pattern: str, expected: str) -> Callable[[str], tuple[str, ...]]:
    def parse(text: str) -> tuple[str, ...]:
        items = tuple(text.replace(",", " ").split())
        if not items or not all(re.fullmatch(pattern, item) for item in items):
            raise ValueError(expected)
        return items

    return parse


def _like(pattern: str, expected: str) -> Callable[[str], str]:
    def parse(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise ValueError(expected)
        return text.rstrip("/")

    return parse


_HOST = _like(r"[\w.-]+|[0-9A-Fa-f:.]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*", "an address with no port")
_KEYS = _each(
    r"[A-Za-z0-9._~+/=-]{16,256}",
    "keys of 16 to 256 letters, digits or . _ ~ + / = -, separated by commas",
)
_ORIGINS = _each(
    r"(?ai)https?://([\w.-]+|\[[0-9a-f:]+\])(:\d+)?",
    "origins such as https://gis.example.org, with no path, separated by commas",
)
_PATH = _like(r"(?a)(?!/(v1|docs)(/|$))(/[\w-][\w.-]*)*/?", "a path such as /rocknorms")


def _setting(default: Any, parse: Callable[[str], Any], secret: bool = False) -> Any:
    return field(default=default, repr=not secret, metadata={"parse": parse})


@dataclass(frozen=True)
class Settings:
    host: str = _setting("127.0.0.1", _HOST)
    port: int = _setting(8000, _whole(0, 65535))
    workers: int = _setting(min(max(os.cpu_count() or 2, 2), 8), _whole(1, 256))
    threads: int = _setting(256, _whole(2, 4096))
    max_jobs: int = _setting(1, _whole(1, 64))
    max_waiting_jobs: int = _setting(32, _whole(0, 1024))
    timeout_s: int = _setting(120, _whole(1, 86_400))
    max_body_mb: int = _setting(64, _whole(1, 4096))
    log_level: str = _setting("info", _one_of("debug", "info", "warning", "error"))
    api_keys: tuple[str, ...] = _setting((), _KEYS, secret=True)
    cors_origins: tuple[str, ...] = _setting((), _ORIGINS)
    path_prefix: str = _setting("", _PATH)

    @property
    def is_exposed(self) -> bool:
        """Other machines can call, and need no key."""
        try:
            loopback = ip_address(self.host).is_loopback
        except ValueError:
            loopback = self.host == "localhost"
        return not loopback and not self.api_keys


def read_settings(environment: Mapping[str, str] = os.environ, **flags: str | None) -> Settings:
    """Flags win over the environment. Raises `Refused` for a wrong or misspelt setting."""
    known = {setting.name: setting for setting in fields(Settings)}
    given = {
        name.removeprefix(PREFIX).lower(): (name, text)
        for name, text in environment.items()
        # Empty means unset, but an empty secret must not open the service in silence.
        if name.startswith(PREFIX) and name != CLIENT_KEY and (text or name == _SERVER_KEYS)
    } | {name: (f"--{name}", text) for name, text in flags.items() if text is not None}
    values, faults = {}, []
    for name, (source, text) in given.items():
        if name not in known:
            faults.append(_UNKNOWN.at(source, hint=suggestion(name, known)))
            continue
        try:
            values[name] = known[name].metadata["parse"](text.strip())
        except ValueError as error:
            shown = quote(text) if known[name].repr or not text else "…"
            faults.append(_WRONG.at(source, value=shown, expected=error))
    if faults:
        raise Refused(*faults)
    settings = Settings(**values)
    if settings.is_exposed and environment.get(CLIENT_KEY):
        raise Refused(_ONE_LETTER_SHORT.at(CLIENT_KEY))
    return settings
