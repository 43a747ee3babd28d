import logging

import pytest

from rocknorms import Refused, calculate
from rocknorms.calc import Calculator
from rocknorms.norms import CALCULATORS

URL = "/v1/shaft-instruction/section"
EXAMPLE = CALCULATORS["shaft-instruction/section"].example


def faults(response, status):
    assert (response.status_code, response.content_type) == (status, "application/problem+json")
    problem = response.json
    assert problem["status"] == status
    assert problem["title"]
    assert problem["detail"].startswith(problem["errors"][0]["message"])
    assert problem["request_id"] == response.headers["X-Request-ID"]
    return {error["field"]: error for error in problem["errors"]}


def test_all_faults_come_at_once(client):
    wrong = {"diameter_m": "6,5", "ucs_mpa": 65e6, "sinking": "combine", "dip": 14, "grouted": 1}
    inputs = {name: value for name, value in EXAMPLE.items() if name != "dip_deg"} | wrong
    found = faults(client.post(URL, json=inputs), 422)
    assert {field: error["code"] for field, error in found.items()} == {
        "diameter_m": "decimal_comma",
        "ucs_mpa": "out_of_range",
        "sinking": "invalid_choice",
        "dip_deg": "required",
        "dip": "unknown_field",
        "grouted": "invalid_type",
    }
    assert "Did you mean dip_deg?" in found["dip"]["message"]
    assert "Did you mean combined?" in found["sinking"]["message"]


@pytest.mark.parametrize("value", ["500", "1_5", True, [500], {}])
def test_only_a_json_number_is_a_number(client, value):
    found = faults(client.post(URL, json=EXAMPLE | {"depth_m": value}), 422)
    assert found["depth_m"]["code"] == "invalid_type"


def test_out_of_scope_names_field_range_and_clause(client):
    error = faults(client.post(URL, json=EXAMPLE | {"depth_m": 1300}), 422)["depth_m"]
    assert (error["code"], error["clause"]) == ("out_of_scope", "9")
    assert "from 0 to 1200 m" in error["message"]


@pytest.mark.parametrize(
    ("call", "status", "code"),
    [
        ({"path": URL, "data": "{", "content_type": "application/json"}, 400, "malformed_json"),
        ({"path": "/v1/shaft-instruction/sektion", "json": {}}, 404, "not_found"),
        ({"path": "/v1/batch/no/such", "json": {}}, 404, "unknown_calculator"),
        ({"path": "/healthz"}, 405, "method_not_allowed"),
        ({"path": URL, "json": {"x": "x" * 2**20}}, 413, "too_large"),
        ({"path": URL, "data": "{}", "content_type": "text/plain"}, 415, "unsupported_media_type"),
        ({"path": URL, "json": []}, 422, "invalid_type"),
        ({"path": f"{URL}?explian=true", "json": EXAMPLE}, 422, "unknown_parameter"),
        ({"path": f"{URL}?lang=de", "json": EXAMPLE}, 422, "invalid_choice"),
    ],
)
def test_every_error_is_a_problem(client, call, status, code):
    assert [error["code"] for error in faults(client.post(**call), status).values()] == [code]


@pytest.mark.parametrize(
    ("query", "header", "russian"),
    [
        ("?lang=ru", "en", True),
        ("?lang=en", "ru", False),
        ("", "ru-RU,ru;q=0.9,en;q=0.8", True),
        ("", "de,ru;q=0.4,en;q=0.5", False),
        ("", "ru;q=0", False),
    ],
)
def test_the_language_changes_the_message_and_not_the_code(client, query, header, russian):
    response = client.post(URL + query, json={}, headers={"Accept-Language": header})
    error = faults(response, 422)["depth_m"]
    assert (error["code"], "обязательно" in error["message"]) == ("required", russian)
    assert response.headers["Content-Language"] == ("ru" if russian else "en")


def test_a_crash_gives_no_number_and_keeps_its_cause_for_the_log(client, monkeypatch, caplog):
    def crash(*_):
        raise ZeroDivisionError("inner detail")

    monkeypatch.setattr(Calculator, "run", crash)
    with caplog.at_level(logging.ERROR):
        response = client.post(URL, json=EXAMPLE)
    assert faults(response, 500)[""]["code"] == "internal_error"
    assert "inner detail" not in response.text
    assert "inner detail" in caplog.text


def test_a_flood_of_unknown_fields_hides_no_known_one():
    flood = {f"k{number}": 0 for number in range(5000)}
    with pytest.raises(Refused) as raised:
        calculate("shaft-instruction/section", flood | {"depth_m": "deep"})
    codes = {fault.field: fault.code for fault in raised.value.faults}
    assert (codes["depth_m"], codes["k0"], len(codes)) == ("invalid_type", "unknown_field", 200)
