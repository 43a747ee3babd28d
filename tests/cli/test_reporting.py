import json
from pathlib import Path

import pytest

from rocknorms.cli import main
from rocknorms.norms import CALCULATORS
from tests.support.notes import read_note, report, svg_texts

SECTION, SHAFT = "shaft-instruction/section", "shaft-instruction/shaft"
THIN = CALCULATORS[SECTION].example | {"provided_thickness_m": 0.2}
DESIGN = {"cases": [{"name": "Thin", "calculator": SECTION, "inputs": THIN}]}


@pytest.fixture(autouse=True)
def _files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    log, rows = CALCULATORS[SHAFT].example, {"rows": [THIN]}
    for name, content in {"case": THIN, "design": DESIGN, "log": log, "rows": rows}.items():
        Path(f"{name}.json").write_text(json.dumps(content))


def test_calc_writes_the_services_note_and_still_answers(capsys):
    options = ["--report", "notes/a.html", "--lang", "ru", "--object", "Шахта"]
    assert main(["calc", SECTION, "case.json", *options]) == 1
    assert json.loads(capsys.readouterr().out)["verdict"] == "fail"
    assert Path("notes/a.html").read_bytes() == report(SECTION, THIN, lang="ru", object="Шахта")


def test_calc_writes_a_drawing():
    assert main(["calc", SHAFT, "log.json", "--report", "column.svg"]) == 0
    assert "Coal seam" in svg_texts(Path("column.svg").read_bytes())


def test_a_log_as_a_table_has_the_note_of_the_same_case_as_json(capsys):
    rock = {"unit_weight_kn_m3": 25, "ucs_mpa": 60, "weakening": "moderate", "dip_deg": 10}
    layer = {"name": "Shale", "top_m": 0, "bottom_m": 300} | rock
    shaft = {"diameter_m": 6, "sinking": "combined", "collar_depth_m": 0}
    table = "\n".join(",".join(map(str, row)) for row in (layer, layer.values()))
    options = [
        "--list",
        "layers",
        "--report",
        "a.html",
        *(f"--set={k}={x}" for k, x in shaft.items()),
    ]
    Path("log.csv").write_text(table)
    assert main(["calc", SHAFT, "log.csv", *options]) == 0
    assert Path("a.html").read_bytes() == report(SHAFT, shaft | {"layers": [layer]})
    Path("log.csv").write_text(table.replace("60", "sixty"))
    assert main(["calc", SHAFT, "log.csv", *options]) == 2
    assert "sixty" in capsys.readouterr().err


def test_check_writes_a_note_for_a_design_that_fails():
    assert main(["check", "design.json", "--report", "NOTE.DOCX", "--author", "PTO"]) == 1
    read = read_note(Path("NOTE.DOCX").read_bytes())
    assert "The checks are NOT met Governing case: Thin." in read.text
    assert ["Calculated by", "PTO", "signature", "date"] in read.rows


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["calc", SECTION, "case.json", "--report", "case.json"], "invalid_choice"),
        (["calc", SECTION, "case.json", "--report", "a.svg"], "no_drawing"),
        (["calc", SECTION, "case.json", "--report", "case.json/a.html"], "unwritable_file"),
        (["calc", SECTION, "case.json", "--author", "PTO"], "not_applicable"),
        (["calc", SECTION, "rows.json", "--report", "a.html"], "not_applicable"),
        (["check", "design.json", "--report", "a.svg"], "invalid_choice"),
    ],
)
def test_a_note_that_cannot_be_made_is_an_error(capsys, arguments, code):
    assert main(arguments) == 2
    assert f"rocknorms: {code}: " in capsys.readouterr().err
    assert {path.suffix for path in Path().iterdir()} == {".json"}
    assert json.loads(Path("case.json").read_text()) == THIN
