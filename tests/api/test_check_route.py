import json
from xml.etree.ElementTree import fromstring

import pytest
import yaml

from rocknorms.norms import CALCULATORS

SECTION = CALCULATORS["shaft-instruction/section"]


def case(name, **changes):
    return {"name": name, "calculator": SECTION.id, "inputs": {**SECTION.example, **changes}}


def test_json_and_yaml_get_one_answer(client):
    design = {"name": "Ствол", "cases": [case("a", sinking="drilled")]}
    as_yaml = client.post("/v1/check", data=yaml.safe_dump(design), content_type="application/yaml")
    assert as_yaml.json == client.post("/v1/check", json=design).json
    assert as_yaml.json["verdict"] == "pass"
    assert client.post("/v1/check?strict=true", json=design).json["verdict"] == "fail"


def test_junit_keeps_every_case_apart_and_text_as_text(client):
    name = '<b>&"\x1b'
    cases = [
        case(name),
        case(name, provided_thickness_m=0.24999),
        case("refused", depth_m=1500),
        case("unchecked", provided_thickness_m=None),
    ]
    tables = [{"name": "T", "calculator": SECTION.id, "rows": [SECTION.example]}]
    design = {"cases": cases, "tables": tables}
    response = client.post("/v1/check", json=design, headers={"Accept": "application/xml"})
    assert response.mimetype == "application/xml"
    root = fromstring(response.data)
    assert [[e.get(n) for n in ("tests", "failures", "errors")] for e in (root, *root)] == [
        ["5", "1", "2"],
        ["4", "1", "2"],
        ["1", "0", "0"],
    ]
    names = [element.get("name") for element in root.iter("testcase")]
    assert names == ['<b>&"\\x1b', '<b>&"\\x1b (2)', "refused", "unchecked", "T, row 1"]
    assert root.find(".//failure").get("message") == (
        "Thickness of the lining (clause 24): demand 0.25, capacity 0.24999 m, utilisation 1.001"
    )


def test_the_service_reads_no_file(client, tmp_path):
    (rows := tmp_path / "rows.csv").write_text("depth_m\n500\n")
    table = {"calculator": SECTION.id, "common": SECTION.example, "file": str(rows)}
    response = client.post("/v1/check", json={"tables": [table]})
    assert (response.status_code, response.json["errors"][0]["code"]) == (422, "file_not_read")


@pytest.mark.parametrize(
    ("route", "body", "content_type", "status"),
    [
        ("/v1/check", "cases: [", "application/yaml", 400),
        ("/v1/check", "", "application/yaml", 422),
        ("/v1/check", "{}", "text/plain", 415),
        ("/v1/check?strict=1", json.dumps({"cases": [case("a")]}), "application/json", 422),
        ("/v1/sweep/shaft-instruction/nothing", "{}", "application/json", 404),
        ("/v1/reliability/shaft-instruction/section", "[]", "application/json", 422),
    ],
)
def test_bad_requests_get_a_problem(client, route, body, content_type, status):
    response = client.post(route, data=body, content_type=content_type)
    assert (response.status_code, response.mimetype) == (status, "application/problem+json")
