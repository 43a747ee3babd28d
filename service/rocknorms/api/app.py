"""Puts the application together."""

from flask import Flask

from rocknorms.api import docs, problems
from rocknorms.api.observed import Observed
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
    app.wsgi_app = Observed(Shortcut(app.wsgi_app))  # type: ignore[method-assign]
    return app
