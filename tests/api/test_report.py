import pytest

from rocknorms.norms import CALCULATORS
from tests.support.notes import read_note, svg_texts

DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
SECTION, SHAFT = "/v1/report/shaft-instruction/section", "/v1/report/shaft-instruction/shaft"
CASE, LOG = (CALCULATORS[f"shaft-instruction/{name}"].example for name in ("section", "shaft"))


@pytest.mark.parametrize(
    ("accept", "query", "media_type"),
    [
        (None, "", "text/html"),
        ("*/*", "", "text/html"),
        (f"text/html;q=0.5, {DOCX}", "", DOCX),
        ("image/svg+xml", "", "image/svg+xml"),
        ("application/json", "?format=docx", DOCX),
    ],
)
def test_the_format_comes_from_the_query_or_else_accept(client, accept, query, media_type):
    response = client.post(SHAFT + query, json=LOG, headers={"Accept": accept} if accept else {})
    assert (response.status_code, response.mimetype) == (200, media_type)
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_a_drawing_comes_alone_in_the_language_asked(client):
    headers = {"Accept": "image/svg+xml", "Accept-Language": "ru"}
    response = client.post(f"{SHAFT}?drawing=column", json=LOG, headers=headers)
    assert {"Coal seam", "Глубина, м", "0,200"} <= set(svg_texts(response.data))


def test_the_title_block_may_come_in_the_body(client):
    response = client.post(f"{SECTION}?working=Ствол", json={"inputs": CASE, "object": "Шахта"})
    assert read_note(response.data).rows[:2] == [["Object", "Шахта"], ["Working", "Ствол"]]


@pytest.mark.parametrize(
    ("url", "body", "status", "field", "code"),
    [
        (SECTION, CASE | {"depth_m": -1}, 422, "depth_m", "out_of_range"),
        (SECTION, [], 422, "", "invalid_type"),
        (SECTION, {"inputs": CASE, "auther": "x"}, 422, "auther", "unknown_field"),
        (SECTION, {"inputs": CASE, "author": 1}, 422, "author", "invalid_type"),
        (f"{SECTION}?author=a", {"inputs": CASE, "author": "b"}, 422, "author", "duplicate_field"),
        (f"{SECTION}?author=a&author=b", CASE, 422, "author", "invalid_choice"),
        (f"{SECTION}?object={'x' * 201}", CASE, 422, "object", "invalid_length"),
        (f"{SECTION}?auther=a", CASE, 422, "auther", "unknown_parameter"),
        (f"{SECTION}?format=pdf", CASE, 422, "format", "invalid_choice"),
        (f"{SECTION}?format=svg", CASE, 422, "format", "no_drawing"),
        (f"{SHAFT}?format=svg&drawing=plan", LOG, 422, "drawing", "invalid_choice"),
        (f"{SHAFT}?drawing=column", LOG, 422, "drawing", "not_applicable"),
        (f"{SECTION}s", CASE, 404, "calculator", "unknown_calculator"),
        ("/v1/report/check", {}, 422, "cases", "required"),
        ("/v1/report/check?format=svg", {}, 422, "format", "invalid_choice"),
    ],
)
def test_refusals_name_their_cause(client, url, body, status, field, code):
    response = client.post(url, json=body)
    (error,) = response.json["errors"]
    assert (response.status_code, error["field"], error["code"]) == (status, field, code)


def test_a_format_that_is_not_offered_is_refused(client):
    response = client.post(SECTION, json=CASE, headers={"Accept": "application/pdf"})
    assert (response.status_code, response.mimetype) == (406, "application/problem+json")
    assert "text/html" in response.json["detail"]


def test_no_field_is_named_like_the_wrapper():
    assert all(field.name != "inputs" for c in CALCULATORS.values() for field in c.fields)
