"""The baseline: a bare Flask JSON echo, under the same gunicorn settings as the service."""

import sys

from flask import Flask, Response, jsonify, request

from rocknorms.api.server import Gunicorn
from rocknorms.api.settings import read_settings

app = Flask(__name__)


@app.get("/readyz")
def ready() -> Response:
    return jsonify(status="ok")


@app.post("/v1/shaft-instruction/section")
def echo() -> Response:
    return jsonify(request.get_json())


if __name__ == "__main__":
    flags = dict(zip(sys.argv[2::2], sys.argv[3::2], strict=True))
    settings = read_settings(port=flags["--port"], workers=flags["--workers"])
    Gunicorn(settings, lambda: app).run()
