"""Studies as notes and drawings, over HTTP and from the commands."""

import json

import pytest

from rocknorms.cli import main
from rocknorms.norms import CALCULATORS
from tests.report.test_study_drawings import CASE, uniform, values
from tests.support.calling import client
from tests.support.notes import FORMATS, read_note, svg_texts
from tests.support.sections import BOLTED

SECTION = "shaft-instruction/section"
REQUESTS = {
    "sweep": {
        "inputs": CASE,
        "vary": {"provided_thickness_m": values(0.2, 0.5), "depth_m": values(600, 1500)},
        "outputs": ["utilisation", "critical_depth_m"],
    },
    "reliability": {
        "inputs": {name: x for name, x in CASE.items() if name != "provided_thickness_m"},
        "vary": {"provided_thickness_m": uniform(0.2, 0.4)},
        "method": "latin-hypercube",
        "samples": 1000,
    },
}
both_studies = pytest.mark.parametrize("study", REQUESTS)
both_formats = pytest.mark.parametrize("format", FORMATS)


def post(study, body=None, id=SECTION, accept=None, **query):
    headers = {"Content-Type": "application/json"} | ({"Accept": accept} if accept else {})
    # The client's own JSON would sort the varied inputs.
    data = json.dumps(body or REQUESTS[study])
    return client().post(f"/v1/{study}/{id}", data=data, query_string=query, headers=headers)


def note(study, body=None, format="html", **query):
    response = post(study, body, format=format, **query)
    assert response.status_code == 200, response.json
    return read_note(response.data)


def codes(response):
    return {error["field"]: error["code"] for error in response.json["errors"]}


@both_formats
def test_a_sweep_s_note_has_every_point_and_why_some_are_refused(format):
    read = note("sweep", format=format)
    assert "The checks are NOT met at 1 of 4 points" in read.text
    # 0.25 m is required at 600 m.
    assert ["1", "0.2", "600", "checks NOT met", "1.250", "260"] in read.rows
    assert ["3", "0.5", "600", "checks met", "0.500", "260"] in read.rows
    assert ["4", "0.5", "1500", "refused", "—", "—"] in read.rows
    assert ["Unit weight, kN/m³", "22.5", "288.9", "27.5", "236.4", "52.53"] in read.rows
    assert any(row[:2] == ["1", "2"] and "1200" in row[-1] for row in read.rows)
    assert len(read.drawings) == 5
    assert read.equations


def test_a_sweep_with_refused_points_is_no_pass_and_its_base_case_may_be_one_of_them():
    body = {"inputs": CASE | {"depth_m": 1500}, "vary": {"depth_m": values(600, 1500)}}
    text = note("sweep", body).text
    assert "there is no verdict" in text
    assert "The base case is refused" in text


@both_formats
def test_a_reliability_note_gives_the_estimate_and_the_model(format):
    read = note("reliability", format=format, lang="ru")
    assert "Вероятность отказа: 0,25" in read.text
    assert "β = 0,674" in read.text
    assert ["Принятая толщина крепи, м", "равномерный", "0,2", "0,4"] in read.rows
    assert ["Толщина крепи", "24", "250"] in read.rows
    assert ["Принятая толщина крепи", "d", "0,3", "м"] in read.rows
    assert len(read.drawings) == 1


def test_a_study_that_checks_nothing_claims_no_probability():
    body = REQUESTS["reliability"] | {"vary": {"ucs_mpa": uniform(50, 70)}}
    assert "The probability of failure is not determined" in note("reliability", body).text


def test_the_digest_follows_the_study_and_not_its_language():
    def digest(lang="en", **changes):
        rows = note("reliability", REQUESTS["reliability"] | changes, lang=lang).rows
        return next(row[1] for row in rows if row[0].startswith("SHA-256"))

    assert digest() == digest("ru") != digest(seed=2)


@both_studies
def test_accept_chooses_the_format_and_json_is_the_default(study):
    for accept in (None, "*/*", "application/json"):
        response = post(study, accept=accept)
        assert (response.json["calculator"], "Accept" in response.vary) == (SECTION, True)
    assert post(study, accept="text/html").mimetype == "text/html"
    picture = post(study, accept="image/svg+xml", object="No. 2")
    assert {"Highest utilisation", "Object: No. 2"} <= set(svg_texts(picture.data))
    assert post(study, accept="text/csv").status_code == 406


@both_studies
def test_a_parameter_that_would_do_nothing_is_refused(study):
    assert codes(post(study, author="A")) == {"author": "not_applicable"}
    assert codes(post(study, format="html", drawing="x")) == {"drawing": "not_applicable"}
    unknown = post(study, format="svg", drawing="x")
    assert codes(unknown) == {"drawing": "invalid_choice"}
    assert ".utilisation" in unknown.json["errors"][0]["message"]


def test_a_study_with_nothing_to_draw_is_refused_as_svg():
    body = {"inputs": CASE, "ranking": {"fields": []}}
    assert codes(post("sweep", body, format="svg")) == {"format": "no_drawing"}


@both_formats
def test_markup_in_a_layer_s_name_or_a_title_stays_text(format):
    shaft, name = CALCULATORS["shaft-instruction/shaft"], "</text><u>&lt;"
    inputs = shaft.example | {"layers": [x | {"name": name} for x in shaft.example["layers"]]}
    body = {"inputs": inputs, "vary": {"layers[3].ucs_mpa": values(1, 200)}}
    body |= {"ranking": {"fields": []}}
    read = note("sweep", body, format, id=shaft.id, object=name)
    assert ["Object", name] in read.rows
    assert "u" not in read.tags
    assert any(f"4 ({name})" in row[0] for row in read.rows)
    picture = post("sweep", body, shaft.id, format="svg").data
    assert any(f"4 ({name})" in text for text in svg_texts(picture))


@both_studies
def test_the_command_writes_what_the_route_gives_and_still_prints_the_answer(
    study, tmp_path, capsys
):
    file = tmp_path / "study.json"
    file.write_text(json.dumps(REQUESTS[study]))
    for format in ("html", "svg"):
        out = tmp_path / f"out.{format}"
        assert main([study, SECTION, str(file), "--report", str(out), "--author", "A"]) == 0
        assert out.read_bytes() == post(study, format=format, author="A").data
        assert json.loads(capsys.readouterr().out) == post(study).json


@both_studies
def test_a_wrong_option_is_refused_before_the_study_runs(study, capsys):
    assert main([study, SECTION, "absent.json", "--report", "out.pdf"]) == 2
    assert "--report" in capsys.readouterr().err


def test_the_base_case_of_a_section_names_the_types_that_do_not_pass():
    inputs = BOLTED | {"f_mass": 3, "specific_subgrade_n_cm3": 1500}
    body = {"inputs": inputs, "vary": {"span_m": values(6)}, "ranking": {"fields": []}}
    text = note("sweep", body, id="vsn-49-86/section").text
    assert "Base case. Some of the types of support pass" in text
