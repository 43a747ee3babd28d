"""Runs the application under gunicorn."""

import ctypes
import logging
import os
import platform
import shutil
import tempfile
from collections.abc import Callable
from typing import Any
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication
from threadpoolctl import threadpool_limits

from rocknorms.api.logs import logging_config
from rocknorms.api.settings import Settings

_KEEPALIVE_S = 75
_M_ARENA_MAX = -8  # from glibc's malloc.h
_log = logging.getLogger("rocknorms")


def gunicorn_options(settings: Settings) -> dict[str, Any]:
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    return {
        "bind": f"{host}:{settings.port}",
        "workers": settings.workers,
        "worker_class": "rocknorms.api.worker.Worker",
        "threads": settings.threads,
        "worker_connections": 4 * settings.threads,
        "timeout": settings.timeout_s,
        "graceful_timeout": settings.timeout_s,
        # Longer than proxies keep an idle connection, so that they never send into a closing one.
        "keepalive": _KEEPALIVE_S,
        # A report's title block comes in the query, and Russian takes six bytes a letter there.
        "limit_request_line": 8190,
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
    _pin_blas()
    _share_one_heap()
    master = os.getpid()
    try:
        Gunicorn(settings, lambda: application(settings)).run()
    finally:
        # A worker leaves through this block too, and must not take the others' files with it.
        if os.getpid() == master:
            shutil.rmtree(folder, ignore_errors=True)


def application(settings: Settings) -> WSGIApplication:
    # prometheus_client chooses where it stores values when it is first imported.
    from rocknorms.api.app import create_app

    if settings.is_exposed:
        _log.warning(
            "Listening on %s with no API keys: anyone who can reach it may call. "
            "Set ROCKNORMS_API_KEYS.",
            settings.host,
        )
    return create_app(settings)


def _pin_blas() -> None:
    """The workers already fill the cores. numpy's BLAS is loaded by now, scipy's is not."""
    threadpool_limits(1)
    os.environ |= dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def _share_one_heap() -> None:
    """With a heap for each thread, what one large job frees is lost to the next."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
