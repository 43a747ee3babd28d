"""The baseline for the worker model: the same service on gunicorn's default workers."""

import sys

from rocknorms.api.server import Gunicorn, application
from rocknorms.api.settings import read_settings

if __name__ == "__main__":
    flags = dict(zip(sys.argv[2::2], sys.argv[3::2], strict=True))
    settings = read_settings(port=flags["--port"], workers=flags["--workers"])
    server = Gunicorn(settings, lambda: application(settings))
    for name, value in {"worker_class": "sync", "threads": 1, "graceful_timeout": 5}.items():
        server.cfg.set(name, value)
    server.run()
