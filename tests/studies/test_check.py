import pytest

from rocknorms.calc import Refused
from rocknorms.norms import CALCULATORS
from rocknorms.studies import check
from rocknorms.studies.check import check_design

SECTION = CALCULATORS["shaft-instruction/section"]
SHAFT = CALCULATORS["shaft-instruction/shaft"]


def case(**changes):
    """The example needs 0.25 m."""
    return {"calculator": SECTION.id, "inputs": {**SECTION.example, **changes}}


def table(*rows, **members):
    return {
        "calculator": SECTION.id,
        "common": dict(SECTION.example),
        "rows": list(rows),
        **members,
    }


PASSING, FAILING = case(), case(provided_thickness_m=0.2)
REFUSED, UNCHECKED = case(depth_m=1500), case(provided_thickness_m=None)


def refusal(design, **options):
    with pytest.raises(Refused) as caught:
        check_design(design, **options)
    return {fault.field: fault.code for fault in caught.value.faults}


def test_each_case_gets_its_own_outcome():
    answer = check_design({"cases": [REFUSED, FAILING, UNCHECKED, PASSING | {"name": "Last"}]})
    assert [(c["name"], c["status"], c["utilisation"]) for c in answer["cases"]] == [
        ("cases[0]", "refused", None),
        ("cases[1]", "fail", 1.25),
        ("cases[2]", "unchecked", None),
        ("Last", "pass", pytest.approx(0.25 / 0.3)),
    ]
    counts = dict.fromkeys(("passed", "failed", "refused", "unchecked"), 1)
    assert answer["summary"] == {"cases": 4, "warned": 0, **counts}


@pytest.mark.parametrize(
    ("other", "verdict"), [(PASSING, "pass"), (FAILING, "fail"), (REFUSED, None), (UNCHECKED, None)]
)
def test_a_design_passes_only_if_every_case_does(other, verdict):
    assert check_design({"cases": [PASSING, other]})["verdict"] == verdict
    tables = [{"calculator": SECTION.id, "rows": [PASSING["inputs"], other["inputs"]]}]
    assert check_design({"cases": [PASSING], "tables": tables})["verdict"] == verdict


def test_strict_fails_a_warning_but_leaves_the_cases_verdict():
    design = {"cases": [case(sinking="drilled")], "tables": [table({"sinking": "drilled"}, {})]}
    assert check_design(design)["verdict"] == "pass"
    answer = check_design(design, strict=True)
    assert (answer["verdict"], answer["summary"]["failed"]) == ("fail", 2)
    assert (answer["cases"][0]["status"], answer["cases"][0]["verdict"]) == ("fail", "pass")


def test_rows_keep_their_numbers_and_can_be_explained():
    design = {"tables": [table({}, {"dip_deg": "x"}, row_numbers=[4, 7])]}
    first, second = check_design(design, "ru", explain=True)["tables"][0]["rows"]
    assert (first["row"], second["row"], second["errors"][0]["field"]) == (4, 7, "dip_deg")
    assert first["steps"] == SECTION.calculate(PASSING["inputs"], "ru", explain=True)["steps"]


@pytest.mark.parametrize(
    ("design", "expected"),
    [
        ([], {"": "invalid_type"}),
        ({}, {"cases": "required"}),
        ({"cases": []}, {"cases": "nothing_to_check"}),
        ({"cases": [PASSING], "tables": [table()]}, {"tables[0].rows": "nothing_to_check"}),
        ({"cases": [PASSING], "table": []}, {"table": "unknown_field"}),
        ({"format": 2, "sections": []}, {"format": "unsupported_format"}),
        ({"format": "1", "cases": [PASSING]}, {"format": "invalid_type"}),
        ({"format": True, "cases": [PASSING]}, {"format": "invalid_type"}),
        ({"cases": [PASSING | {"calculator": "x"}]}, {"cases[0].calculator": "unknown_calculator"}),
        ({"cases": [PASSING | {"depth_m": 9}]}, {"cases[0].depth_m": "unknown_field"}),
        ({"cases": [PASSING | {"files": {"layers": "a"}}]}, {"cases[0].files": "file_not_read"}),
        ({"tables": [table({}, file="rows.csv")]}, {"tables[0].file": "file_not_read"}),
        ({"tables": [table({}, row_numbers=[1, 2])]}, {"tables[0].row_numbers": "invalid_length"}),
    ],
)
def test_faults_of_structure_refuse_the_whole_file(design, expected):
    assert refusal(design) == expected


def test_all_tables_together_get_what_one_batch_gets():
    half = {"calculator": SHAFT.id, "rows": [{}] * (SHAFT.max_rows // 2 + 1)}
    assert refusal({"tables": [half, half]}) == {"": "too_many_rows"}
    summary = check_design({"tables": [half, half]}, served=False)["summary"]
    assert summary["refused"] > SHAFT.max_rows


def test_the_size_of_a_served_answer_is_bounded(monkeypatch):
    monkeypatch.setattr(check, "MAX_ENTRIES", 5)
    assert check_design({"cases": [PASSING] * 2})["verdict"] == "pass"
    assert refusal({"cases": [PASSING] * 3}) == {"": "too_large"}
    assert check_design({"cases": [PASSING] * 3}, served=False)["verdict"] == "pass"
