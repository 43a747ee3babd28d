"""The package, installed away from the checkout, serves."""

import json
import subprocess
import sys
import zipfile

import pytest
import requests

from tests.support.server import ROOT, running_server

pytestmark = pytest.mark.slow


def test_the_wheel_holds_the_whole_package_and_serves(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    source = ROOT / "service"
    files = [path for path in source.rglob("*") if path.is_file() and path.suffix != ".pyc"]
    with zipfile.ZipFile(wheel) as archive:
        assert {path.relative_to(source).as_posix() for path in files} <= set(archive.namelist())

    site = tmp_path / "site"
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-compile", "-t", site]
    subprocess.run([*install, wheel], check=True, capture_output=True)
    command = (site / "bin" / "rocknorms",)
    with running_server(tmp_path, command=command, PYTHONPATH=str(site)) as server:
        log = json.loads((ROOT / "examples/shaft.json").read_text())
        answer = requests.post(f"{server.url}/v1/shaft-instruction/shaft", json=log).json()
        assert answer["result"]["intervals"][-1]["bottom_m"] == log["layers"][-1]["bottom_m"]
        assert requests.get(f"{server.url}/docs/swagger-ui-bundle.js").ok
