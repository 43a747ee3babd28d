"""Runs the application under gunicorn."""

import os
import shutil
import tempfile
from collections.abc import Callable
from typing import Any
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication

from rocknorms.api.logs import logging_config
from rocknorms.api.settings import Settings


def gunicorn_options(settings: Settings) -> dict[str, Any]:
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    return {
        "bind": f"{host}:{settings.port}",
        "workers": settings.workers,
        "timeout": settings.timeout_s,
        "preload_app": True,
        "control_socket_disable": True,
        "proc_name": "rocknorms",
        "logconfig_dict": logging_config(settings.log_level),
    }


class Gunicorn(BaseApplication):  # type: ignore[misc]
    def __init__(self, settings: Settings, make_application: Callable[[], WSGIApplication]) -> None:
        self._settings = settings
        self._make_application = make_application
        super().__init__()

    def load_config(self) -> None:
        for name, value in gunicorn_options(self._settings).items():
            self.cfg.set(name, value)

    def load(self) -> WSGIApplication:
        return self._make_application()


def serve(settings: Settings) -> None:
    """Serve until stopped. Workers share their metrics through files in a fresh folder."""
    folder = os.environ["PROMETHEUS_MULTIPROC_DIR"] = tempfile.mkdtemp(prefix="rocknorms-metrics-")
    # prometheus_client chooses where it stores values when it is first imported.
    from rocknorms.api.app import create_app

    master = os.getpid()
    try:
        Gunicorn(settings, lambda: create_app(settings)).run()
    finally:
        # A worker leaves through this block too, and must not take the others' files with it.
        if os.getpid() == master:
            shutil.rmtree(folder, ignore_errors=True)
