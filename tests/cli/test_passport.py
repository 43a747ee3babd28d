import json
from pathlib import Path

import pytest

from rocknorms.cli import main
from rocknorms.report.passport.request import EXAMPLE
from tests.support.notes import read_note, svg_texts
from tests.support.sections import SECTIONS


@pytest.fixture(autouse=True)
def _files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("good.json").write_text(json.dumps(EXAMPLE))
    Path("unchecked.json").write_text(json.dumps(SECTIONS["bolts-shotcrete"] | {"bolts": {}}))


def test_one_run_writes_every_format():
    assert main(["passport", "good.json", "-o", "a.docx", "-o", "b/a.dxf", "--author", "PTO"]) == 0
    assert ["Calculated by", "PTO", "signature", "date"] in read_note(
        Path("a.docx").read_bytes()
    ).rows
    assert b"Calculated by: PTO" in Path("b/a.dxf").read_bytes()


def test_support_that_is_not_fully_checked_does_not_exit_with_0(capsys):
    assert main(["passport", "unchecked.json", "-o", "a.svg"]) == 1
    assert "NOT FOR USE" in capsys.readouterr().err
    assert "NOT FOR USE: not fully checked" in svg_texts(Path("a.svg").read_bytes())


@pytest.mark.parametrize(
    ("options", "code"),
    [(["-o", "good.json"], "invalid_choice"), (["--object", "Another"], "duplicate_field")],
)
def test_a_refusal_writes_nothing(capsys, options, code):
    assert main(["passport", "good.json", "-o", "a.html", *options]) == 2
    assert f"rocknorms: {code}: " in capsys.readouterr().err
    assert {path.suffix for path in Path().iterdir()} == {".json"}
