import io
import json
import sys

import openpyxl
import pytest

from rocknorms.cli import main
from rocknorms.norms import CALCULATORS
from tests.support.tables import EXAMPLES, ROCK, SECTION, SHAFT, send, sheet_records, single

SET = [f"--set={name}={value}" for name, value in ROCK.items()]


@pytest.fixture
def run(capsysbinary, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        status = main(list(map(str, arguments)))
        out, err = capsysbinary.readouterr()
        return status, out, err.decode()

    return run


def test_a_table_is_answered_as_the_service_answers_it(run):
    file = EXAMPLES / "sections-ru.csv"
    status, out, err = run("calc", SECTION, file)
    assert (status, out) == (0, send(file.read_bytes()).data)
    assert err.splitlines() == [
        "Rows: 6; pass: 6, fail: 0, unchecked: 0, refused: 0.",
        f"{file}: columns not read: Сечение, Пикет.",
    ]


@pytest.mark.parametrize(("depths", "status"), [("100", 0), ("100\n900", 1), ("900\n-1", 2)])
def test_the_exit_status_is_that_of_the_worst_row(run, depths, status):
    arguments = ("calc", SECTION, "-", *SET, "--set", "provided_thickness_m=0,2")
    assert run(*arguments, stdin=f"depth_m\n{depths}")[0] == status


def test_one_case_and_a_json_batch(run):
    expected = single(**ROCK, depth_m=500)
    _, out, _ = run("calc", SECTION, "-", *SET, stdin='{"depth_m": 500}')
    assert json.loads(out).items() >= expected.items()
    _, out, _ = run("calc", SECTION, "-", *SET, stdin='{"rows": [{"depth_m": 500}]}')
    assert json.loads(out)["rows"] == [expected]


def test_a_log_with_its_lists_and_common_values(run, tmp_path):
    example = CALCULATORS[SHAFT].example
    rest = {name: x for name, x in example.items() if name not in ("layers", "aquifers")}
    (tmp_path / "shaft.json").write_text(json.dumps(rest))
    lists = ("--items", f"aquifers={EXAMPLES / 'aquifers.csv'}", "--common", "shaft.json")
    _, out, _ = run("calc", SHAFT, EXAMPLES / "log.csv", *lists, "--format", "json")
    assert json.loads(out)["rows"] == [single(SHAFT, **example)]


def test_a_template_is_filled_in_and_answered_by_the_names_of_the_files(run):
    assert run("template", SECTION, "-o", "in.xlsx")[0] == 0
    assert run("calc", SECTION, "in.xlsx", "-o", "out.xlsx")[0] == 0
    assert sheet_records(openpyxl.load_workbook("out.xlsx")["cases"])[0]["verdict"] == "pass"


def test_a_layer(run):
    _, out, _ = run("calc", SECTION, EXAMPLES / "shafts.geojson", *SET)
    assert json.loads(out)["features"][1]["properties"]["verdict"] == "fail"


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (("-o", "in.csv"), "unwritable_file"),
        (("-o", "out.csv", "--format", "xlsx"), "unwritable_file"),
        (("-o", "nowhere/out.csv"), "unwritable_file"),
        (("--set", "grouted"), "invalid_option"),
        (("--set", "groted=yes"), "unknown_parameter"),
        (("--explain",), "unused_parameter"),
    ],
)
def test_a_slip_is_refused_and_loses_nothing(run, tmp_path, arguments, code):
    (tmp_path / "in.csv").write_text("depth_m\n500\n")
    status, out, err = run("calc", SECTION, "in.csv", *SET, *arguments)
    assert (status, out, err.split(": ")[1]) == (2, b"", code)
    assert (tmp_path / "in.csv").read_text() == "depth_m\n500\n"


def test_a_case_may_be_yaml(run, tmp_path):
    case = ROCK | {"depth_m": 500}
    (file := tmp_path / "case.yaml").write_text("".join(f"{n}: {x}\n" for n, x in case.items()))
    status, out, _ = run("calc", SECTION, file)
    assert (status, json.loads(out)["result"]) == (0, single(**case)["result"])
