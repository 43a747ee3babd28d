"""The committed openapi.yaml is valid, and the running service keeps to it."""

import subprocess
import sys

import pytest
from openapi_spec_validator import validate

from rocknorms.api.specification import specification
from tests.support.server import ROOT


def operations():
    for path, methods in specification()["paths"].items():
        for method, operation in methods.items():
            yield path, method, operation


def test_the_document_is_valid_openapi():
    validate(specification())


def test_every_route_is_described(client):
    rules = client.application.url_map.iter_rules()
    served = {
        rule.rule.replace("<", "{").replace(">", "}")
        for rule in rules
        if not rule.endpoint.startswith("docs.")
    }
    assert served == set(specification()["paths"])


@pytest.mark.parametrize(
    ("path", "method", "operation"),
    list(operations()),
    ids=[o["operationId"] for *_, o in operations()],
)
def test_every_example_works(client, path, method, operation):
    shared = specification()["components"]["parameters"]
    parameters = [
        shared[p["$ref"].rpartition("/")[2]] if "$ref" in p else p
        for p in operation.get("parameters", ())
    ]
    url = path.format(**{p["name"]: p["example"] for p in parameters if p["in"] == "path"})
    content = operation.get("requestBody", {}).get("content", {})
    body = {"json": content["application/json"]["example"]} if content else {}
    assert client.open(url, method=method, **body).status_code == 200


@pytest.mark.slow
def test_schemathesis_finds_nothing(server, tmp_path):
    command = [
        sys.executable,
        "-m",
        "schemathesis.cli",
        "--config-file",
        ROOT / "schemathesis.toml",
    ]
    options = ["--url", server.url, "--phases", "examples,fuzzing", "--max-examples", "3"]
    run = subprocess.run(
        [*command, "run", ROOT / "openapi.yaml", *options],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stdout + run.stderr
