"""The OpenAPI document, and Swagger UI from the package's own files."""

from functools import cache
from importlib.resources import files

from flask import Blueprint, Response, abort, request, send_from_directory

from rocknorms.api.exchange import JSON
from rocknorms.api.specification import specification
from rocknorms.formats.json_text import write_json

blueprint = Blueprint("docs", __name__)

# Every address is relative, so that the page also works under a proxy's prefix.
_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>rocknorms</title>
<link rel="icon" href="docs/favicon-32x32.png">
<link rel="stylesheet" href="docs/swagger-ui.css">
</head>
<body>
<div id="swagger-ui"></div>
<script src="docs/swagger-ui-bundle.js"></script>
<script src="docs/start.js"></script>
</body>
</html>
"""
_START = """SwaggerUIBundle({
  url: "openapi.json", dom_id: "#swagger-ui", validatorUrl: null, deepLinking: true,
  defaultModelsExpandDepth: -1,
});
"""
_ASSETS = ("favicon-32x32.png", "swagger-ui.css", "swagger-ui-bundle.js")
_ONLY_OWN_FILES = "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'"


@cache
def _document() -> bytes:
    # A relative server, so that "Try it out" keeps to a proxy's prefix.
    return write_json(specification() | {"servers": [{"url": "."}]})


@blueprint.get("/")
def home() -> Response:
    prefix = request.script_root
    return Response(status=302, headers={"Location": f"{prefix}/docs" if prefix else "docs"})


@blueprint.get("/openapi.json")
def openapi() -> Response:
    return Response(_document(), content_type=JSON)


@blueprint.get("/docs")
def page() -> Response:
    return Response(
        _PAGE, headers={"Content-Security-Policy": _ONLY_OWN_FILES}, mimetype="text/html"
    )


@blueprint.get("/docs/<name>")
def asset(name: str) -> Response:
    if name == "start.js":
        return Response(_START, mimetype="text/javascript")
    if name not in _ASSETS:
        abort(404)
    return send_from_directory(str(files("flask_swagger_ui") / "dist"), name)
