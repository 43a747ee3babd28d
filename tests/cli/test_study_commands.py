import json
import sys
from pathlib import Path

import pytest

from rocknorms.cli import main, progress
from rocknorms.formats.yaml_text import read_yaml

STUDIES = Path(__file__).resolve().parents[2] / "examples" / "project" / "studies"
SECTION = "shaft-instruction/section"

pytestmark = pytest.mark.parametrize("study", ["sweep", "reliability"])


@pytest.fixture(autouse=True)
def _all_work_is_long(monkeypatch):
    monkeypatch.setattr(progress, "_PAUSE_S", 0)


def test_the_command_gives_what_the_route_does_and_a_pipe_gets_no_progress(study, client, capsys):
    file = STUDIES / f"{study}.yaml"
    assert main([study, SECTION, str(file), "--lang", "ru"]) == 0
    printed = capsys.readouterr()
    served = client.post(
        f"/v1/{study}/{SECTION}?lang=ru",
        data=json.dumps(read_yaml(file.read_bytes())),
        content_type="application/json",
    )
    assert (json.loads(printed.out), printed.err) == (served.json, "")


def test_a_terminal_gets_progress_that_is_wiped(study, capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    main([study, SECTION, str(STUDIES / f"{study}.yaml")])
    *_, last, wiped, _ = capsys.readouterr().err.split("\r")
    assert "100%" in last
    assert wiped == " " * len(last)


def test_a_refusal_exits_with_2(study, capsys):
    assert main([study, "shaft-instruction/load", str(STUDIES / f"{study}.yaml")]) == 2
    assert "unknown_" in capsys.readouterr().err
