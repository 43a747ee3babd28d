import pytest

from rocknorms.norms import CALCULATORS
from rocknorms.report import design_note
from tests.support.calling import client
from tests.support.notes import FORMATS, note, read_note, sides

SECTION = "shaft-instruction/section"
CASE = CALCULATORS[SECTION].example


def case(name, **changes):
    return {"name": name, "calculator": SECTION, "inputs": CASE | changes}


def table(*thicknesses):
    rows = [{"provided_thickness_m": thickness, "depth_m": None} for thickness in thicknesses]
    return {"name": "Survey", "calculator": SECTION, "common": CASE, "rows": rows}


def outcomes(read):
    """Name, outcome and utilisation of each line of the summary."""
    return [row[1:4] for row in read.rows if len(row) == 6 and row[0].isdigit()]


@pytest.mark.parametrize("format", FORMATS)
def test_every_kind_of_outcome_is_told_apart(format):
    cases = [
        case("Sound"),
        case("<b>Thin</b>", provided_thickness_m=0.2),
        case("Mistyped", diameter_m=6000),
        case("Unsized", provided_thickness_m=None),
    ]
    read = note("check", {"name": "Skip shaft", "cases": cases}, format, object="North mine")
    # The least thickness is 0.25 m.
    assert outcomes(read) == [
        ["Sound", "met", "0.833"],
        ["<b>Thin</b>", "NOT met", "1.250"],
        ["Mistyped", "refused", "—"],
        ["Unsized", "unchecked", "—"],
    ]
    assert "The checks are NOT met Governing case: <b>Thin</b>. " in read.text
    assert "diameter_m is 6000" in read.text
    assert [sides(lines)[0] for lines in read.equations].count("H_cr") == 3


def test_a_refused_case_keeps_the_design_from_passing():
    assert "All checks are met Governing case" in note("check", {"cases": [case("A")]}).text
    text = note("check", {"cases": [case("A"), case("B", depth_m="deep")]}).text
    assert "Not fully checked: there is no verdict Governing case: B." in text


def test_strict_mode_fails_a_warning_and_says_so():
    design = {"cases": [case("Wet", water_pressure_kpa=300, provided_thickness_m=0.9)]}
    assert outcomes(note("check", design))[0][1] == "met"
    strict = note("check", design, strict="true")
    assert outcomes(strict)[0][1] == "NOT met"
    assert "In strict mode, a warning fails." in strict.text


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_table_lists_its_rows_and_works_the_governing_one(lang):
    survey = table(0.5, 0.2, "x", 0.3) | {"row_numbers": [2, 3, 5, 8]}
    read = note("check", {"tables": [survey]}, lang=lang)
    rows = [[row[0], row[2].replace(",", ".")] for row in read.rows if len(row) == 5]
    assert rows[1:5] == [["2", "0.500"], ["3", "1.250"], ["5", "—"], ["8", "0.833"]]
    assert ("Governing row 3" if lang == "en" else "Определяющая строка 3") in read.text
    assert [sides(lines)[0] for lines in read.equations].count("H_cr") == 1


def test_a_large_design_keeps_what_fails_and_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr(design_note, "MAX_CASES_IN_FULL", 1)
    monkeypatch.setattr(design_note, "MAX_TABLE_ROWS", 2)
    cases = [case("A"), case("B", provided_thickness_m=0.2), case("C")]
    read = note("check", {"cases": cases, "tables": [table(0.5, 0.4, 0.21, 0.3)]})
    assert [line[0] for line in outcomes(read)] == ["A", "B", "C", "Survey, row 3"]
    assert "1 of 3 cases follow in full" in read.text
    assert " 2 B " in read.text.partition("follow in full")[2]
    assert "2 of 4 rows are printed" in read.text
    assert [row[0] for row in read.rows if len(row) == 5 and row[0].isdigit()][:2] == ["3", "4"]


@pytest.mark.parametrize("inputs", ["{depth_m: 2026-01-01}", "{depth_m: .nan, 1: 2}", "{a: [{}]}"])
def test_yaml_with_odd_values_gets_a_note_or_a_refusal(inputs):
    body = f"cases: [{{calculator: {SECTION}, inputs: {inputs}}}]"
    response = client().post("/v1/report/check", data=body, content_type="application/yaml")
    assert response.status_code in (200, 400, 422)
    assert response.status_code != 200 or "nothing is calculated" in read_note(response.data).text
