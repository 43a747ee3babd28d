"""Puts the application together."""

from wsgiref.types import WSGIApplication

from flask import Flask

from rocknorms.api import access, docs, problems
from rocknorms.api.admission import Admission
from rocknorms.api.observed import Observed
from rocknorms.api.prefix import Prefixed
from rocknorms.api.routes import ROUTES
from rocknorms.api.settings import Settings, read_settings
from rocknorms.api.shortcut import Shortcut


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or read_settings()
    app = Flask("rocknorms", static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = settings.max_body_mb * 2**20
    app.url_map.merge_slashes = False
    for module in (*ROUTES, docs):
        app.register_blueprint(module.blueprint)
    problems.install(app)
    keys = access.Keys(settings.api_keys)
    access.install(app, keys, settings.cors_origins)
    Admission(settings).install(app)

    served: WSGIApplication = Shortcut(app.wsgi_app, keys)
    if settings.path_prefix:
        served = Prefixed(served, settings.path_prefix)
    app.wsgi_app = Observed(served)  # type: ignore[method-assign]
    return app
