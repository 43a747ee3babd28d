from pathlib import Path

import pytest

from rocknorms.calc import Refused
from rocknorms.formats.design_file import load_design_file
from rocknorms.formats.json_text import write_json
from rocknorms.norms import CALCULATORS
from rocknorms.studies.check import check_design, every_case

FROZEN = Path(__file__).with_name("designs")
SECTION = CALCULATORS["shaft-instruction/section"]


@pytest.mark.parametrize("name", ["format-1.yaml", "format-1.json"])
def test_format_1_opens_in_every_release(name):
    """These files never change. Stable rock needs 0.2 m, and this rock from 500 m down 0.25 m."""
    answer = check_design(load_design_file((FROZEN / name).read_bytes(), name, FROZEN))
    found = [
        (c.get("name", c.get("row")), c["status"], c["utilisation"]) for _, c in every_case(answer)
    ]
    assert answer["name"] == "Ствол № 1"
    assert found == [
        ("Section", "pass", 0.25 / 0.3),
        ("cases[1]", "fail", 0.25 / 0.2),
        ("Log", "pass", 0.2 / 0.4),
        (10, "pass", 0.2 / 0.3),
        (20, "pass", 0.25 / 0.5),
        (2, "pass", 0.2 / 0.25),
        (3, "pass", 0.25 / 0.25),
    ]


def fault(folder, **design):
    with pytest.raises(Refused) as caught:
        load_design_file(write_json(design), "design.json", folder)
    (only,) = caught.value.faults
    return only


def test_a_cell_that_cannot_be_read_is_not_dropped(tmp_path):
    (tmp_path / "rows.csv").write_text("depth_m,water_pressure_kpa\n500,100\n600,much\n")
    table = {"calculator": SECTION.id, "common": SECTION.example, "file": "rows.csv"}
    found = fault(tmp_path, tables=[table])
    assert found.field == "tables[0].file"
    assert "rows.csv" in found.message.en
    assert "B3" in found.message.en


@pytest.mark.parametrize(
    ("members", "field", "code"),
    [
        ({"file": "absent.csv"}, "file", "unreadable_file"),
        ({"file": "."}, "file", "unreadable_file"),
        ({"file": "a\x00b"}, "file", "unreadable_file"),
        ({"file": 5}, "file.path", "invalid_type"),
        ({"file": {"path": "a.csv", "shet": "A"}}, "file.shet", "unknown_field"),
        ({"file": "a.csv", "rows": []}, "rows", "duplicate_field"),
        ({"file": "a.csv", "common": []}, "common", "invalid_type"),
        ({"file": "a.csv", "calculator": None}, "calculator", "required"),
    ],
)
def test_a_wrong_reference_to_a_file_is_named(tmp_path, members, field, code):
    found = fault(tmp_path, tables=[{"calculator": SECTION.id, **members}])
    assert (found.field, found.code) == (f"tables[0].{field}", code)


def test_a_list_comes_from_one_place_and_only_a_list_from_a_file():
    case = {"calculator": "shaft-instruction/shaft", "files": {"layers": "format-1-layers.csv"}}
    assert fault(FROZEN, cases=[case | {"inputs": {"layers": []}}]).code == "duplicate_field"
    wrong = case | {"inputs": {}, "files": {"diameter_m": "format-1-layers.csv"}}
    assert fault(FROZEN, cases=[wrong]).field == "cases[0].files.diameter_m"
