import pytest

from rocknorms.norms import CALCULATORS, TABLES


def test_the_catalogue_lists_every_calculator_with_its_fields(client):
    listed = {entry["id"]: entry for entry in client.get("/v1/calculators").json["calculators"]}
    assert list(listed) == list(CALCULATORS)
    section = listed["shaft-instruction/section"]
    depth = next(field for field in section["fields"] if field["name"] == "depth_m")
    assert (depth["unit"], depth["required"], depth["minimum"]) == ("m", True, 0)
    assert client.post(f"/v1/{section['id']}", json=section["example"]).json["verdict"] == "pass"


def test_a_table_is_given_as_printed(client):
    rows = client.get("/v1/tables/shaft-instruction/table-3").json["rows"]
    assert [row["unevenness"] for row in rows] == [0.4, 0.8, 0.6, 0.8, 0.7, 0.9]
    assert rows[2]["dip_deg"] == "> 10 and ≤ 30°"


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_listed_table_can_be_fetched(client, lang):
    ids = [table["id"] for table in client.get("/v1/tables").json["tables"]]
    assert ids == list(TABLES)
    assert all(client.get(f"/v1/tables/{id}?lang={lang}").json["rows"] for id in ids)


def test_an_unknown_table_gets_a_suggestion(client):
    response = client.get("/v1/tables/shaft-instruction/table2")
    assert response.status_code == 404
    assert "shaft-instruction/table-2" in response.json["detail"]


def test_errata_say_what_is_printed_what_is_used_and_why(client):
    errata = client.get("/v1/errata?lang=ru").json["errata"]
    assert {erratum["kind"] for erratum in errata} == {"misprint", "inferred", "doubt"}
    assert all(erratum["printed"] and erratum["used"] and erratum["why"] for erratum in errata)


def test_the_probes_answer(client):
    assert client.get("/healthz").json["status"] == "ok"
    assert client.get("/readyz").json["status"] == "ready"
