import json
import math
import shutil
import subprocess
from io import StringIO

import ezdxf
import pytest
from ezdxf.tools.text import plain_mtext

from rocknorms.report.passport.request import EXAMPLE
from tests.support.calling import client
from tests.support.notes import FORMATS, note, read_note, svg_texts
from tests.support.sections import BEDDED, BOLTED, ROCK, SECTION, SECTIONS, SHOTCRETE

SPRAYED = SECTIONS["bolts-shotcrete"]
FAILS, UNCHECKED = "NOT FOR USE: the checks are not met", "NOT FOR USE: not fully checked"
MARKUP = [
    "<script>alert(1)</script></text></w:t>",
    r"\P{\H9x;big}\S1/2; C:\Users\U+0041 \~",
    "100%%c %%%u %<x>% ^J ^",
    "Ствол Ø6, 5 м²",
]


def passport(body, format="html", **query):
    response = client().post("/v1/passport", json=body, query_string={"format": format, **query})
    assert response.status_code == 200, response.json
    return response.data


def drawing(body, **query):
    return ezdxf.read(StringIO(passport(body, "dxf", **query).decode("cp1251")))


def dxf_texts(document):
    texts = document.modelspace().query("MTEXT")
    decoded = (plain_mtext(ezdxf.decode_dxf_unicode(text.text), split=True) for text in texts)
    return [line for lines in decoded for line in lines]


def loops(document, layer):
    lines = document.modelspace().query(f"LWPOLYLINE[layer=='{layer}']")
    return [[complex(*point) for point in line.get_points("xy")] for line in lines]


def area(loop):
    return (
        abs(sum((a * b.conjugate()).imag for a, b in zip(loop, loop[1:] + loop[:1], strict=True)))
        / 2
    )


def quantities(read):
    return {row[1]: float(row[3]) for row in read.rows if row[0].isdigit()}


@pytest.mark.parametrize("format", FORMATS)
def test_a_passport_has_all_that_appendix_7_shows(format):
    read = read_note(passport(EXAMPLE | {"inputs": SPRAYED, "geologist": "Survey"}, format))
    # A semicircle of 3 m on walls of 2.5 m: 14.42 m round. Rows of 11 bolts, 1.4 m apart.
    for row in (
        ["Chainage", "0+120 to 0+260"],
        ["1", "Excavation", "m³", "29.14", "72.84"],
        ["2", "Setting bolts", "pcs", "7.857", "19.64"],
        ["5", "Spraying shotcrete", "m²", "14.42", "36.06"],
        ["7", "Walkway (as given)", "m²", "1", "2.5"],
        ["Inflow and nature of groundwater", "Damp; drips from single joints."],
        ["Expected deformation and stability", ""],
        ["Jointing", "", "moderately jointed", ""],
        ["Calculated by", "", "signature", "date"],
        ["Geologist", "Survey", "signature", "date"],
    ):
        assert row in read.rows
    values = [row[2:] for row in read.rows]
    assert ["70", "kN"] in values
    assert ["375 (default)", "MPa"] in values
    assert "All checks are met" in read.text
    assert "Scale 1:100. Dimensions in millimetres." in svg_texts(read.drawings[0])


def test_the_digest_is_that_of_the_calculation_note():
    (digest,) = (row for row in note(SECTION.id, SPRAYED).rows if row[0].startswith("SHA-256"))
    assert digest in read_note(passport(SPRAYED)).rows
    assert digest[1][:16] in dxf_texts(drawing(SPRAYED))[-1]


def test_a_section_on_its_own_points_to_the_warnings():
    assert "Warnings: 1. See the passport." in svg_texts(passport(EXAMPLE, "svg"))


@pytest.mark.parametrize(
    ("type", "expected"),
    [
        ("steel-frames", {"Erecting frames": 1 / 0.8}),
        ("steel-arches", {"Lagging": 3 * math.pi + 5}),
        ("monolithic", {"Placing concrete": (2.8 * math.pi + 5) * 0.4}),
        (
            "precast",
            {
                "Excavation": 9 * math.pi,
                "Erecting precast units": 5.8 * math.pi * 0.2,
                "Grouting behind the units (cl. 2.26)": 6 * math.pi,
            },
        ),
    ],
)
def test_quantities_by_separate_arithmetic(type, expected):
    listed = quantities(read_note(passport(SECTIONS[type])))
    assert {name: listed[name] for name in expected} == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("type", SECTIONS)
def test_every_type_has_a_russian_passport_and_a_sound_dxf(type):
    page, word = (read_note(passport(SECTIONS[type], format, lang="ru")) for format in FORMATS)
    assert page.rows == [row for row in word.rows if len(row) > 1]
    assert ["Рассчитал", "", "подпись", "дата"] in page.rows
    document = drawing(SECTIONS[type], lang="ru")
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert "Поперечный разрез" in dxf_texts(document)
    assert not document.modelspace().query("*[layer=='STATUS']")


def test_the_dxf_is_full_size_in_millimetres():
    document = drawing(SPRAYED)
    assert document.header["$INSUNITS"] == 4
    assert area(loops(document, "EXCAVATION")[0]) == pytest.approx(1e6 * (15 + 4.5 * math.pi), 1e-3)
    bolts = loops(document, "BOLTS")[:11]
    assert [abs(tip - head) for head, tip in bolts] == pytest.approx([1700] * 11, abs=0.02)
    assert bolts[5] == pytest.approx([5500j, 7200j])
    measured = [round(x.get_measurement()) for x in document.modelspace().query("DIMENSION")]
    assert sorted(measured) == [1200, 1400, 2500, 5500, 6000]
    ring = loops(drawing(SECTIONS["precast"]), "CONCRETE")[:2]
    assert list(map(area, ring)) == pytest.approx([math.pi * r**2 for r in (3000, 2800)], rel=5e-3)


@pytest.mark.parametrize(
    ("inputs", "stamp"),
    [
        (SPRAYED | {"shotcrete": SHOTCRETE | {"provided_thickness_m": 0.05}}, FAILS),
        (SPRAYED | {"bolts": {"bolt_capacity_kn": 10}}, FAILS),
        (SPRAYED | {"bolts": {}}, UNCHECKED),
        (SECTIONS["steel-frames"] | {"steel_frame": {"provided_profile": "I10"}}, FAILS),
    ],
)
def test_support_that_does_not_pass_is_marked_everywhere_and_cannot_be_signed(inputs, stamp):
    page, word = passport(inputs), read_note(passport(inputs, "docx"))
    for read in (read_note(page), word):
        assert stamp in read.text
        assert "All checks are met" not in read.text
        assert not any("signature" in row for row in read.rows)
    assert stamp in word.parts["word/footer1.xml"].decode()
    assert f"<title>{stamp}" in page.decode()
    assert stamp in svg_texts(passport(inputs, "svg"))
    assert stamp in dxf_texts(drawing(inputs))


def test_a_type_that_needs_trials_says_so_first():
    inputs = BOLTED | {"stability_category": "IV", "support_type": "bolts-shotcrete"}
    assert (
        "Allowed only if trials justify it (Table 1) All checks" in read_note(passport(inputs)).text
    )
    assert "Allowed only if trials justify it (Table 1)" in dxf_texts(drawing(inputs))


@pytest.mark.parametrize("markup", MARKUP)
def test_the_callers_words_stay_text(markup):
    body = dict.fromkeys(("object", "chainage", "geologist", "groundwater"), markup)
    body |= {"inputs": SPRAYED, "other_works": [{"name": markup, "unit": "<b>", "quantity": 1}]}
    for format in FORMATS:
        read = read_note(passport(body, format))
        assert read.text.count(markup) == 5
        assert "script" not in read.tags
    assert f"Chainage: {markup}" in svg_texts(passport(body, "svg"))
    assert dxf_texts(drawing(body))[-3:-1] == [f"Object: {markup}", f"Chainage: {markup}"]


def test_a_line_break_adds_nothing_to_a_dxf():
    plain, broken = (drawing(SPRAYED, object=text) for text in ("a", "a\n0\nEOF\r\n\U0001f600"))
    assert len(broken.modelspace()) == len(plain.modelspace())
    assert "Object: a 0 EOF  ?" in dxf_texts(broken)


@pytest.mark.skipif(not shutil.which("ogr2ogr"), reason="needs GDAL")
def test_gdal_reads_the_layers_and_the_russian_text(tmp_path):
    (tmp_path / "a.dxf").write_bytes(passport(SPRAYED, "dxf", lang="ru", object=MARKUP[3]))
    layer = subprocess.check_output(["ogr2ogr", "-f", "GeoJSON", "/vsistdout/", tmp_path / "a.dxf"])
    features = [feature["properties"] for feature in json.loads(layer)["features"]]
    assert {"EXCAVATION", "ZONE", "BOLTS", "SHOTCRETE"} <= {x["Layer"] for x in features}
    assert any(f"Объект: {MARKUP[3]}" in (x.get("Text") or "") for x in features)


@pytest.mark.parametrize(
    ("accept", "ending"),
    [("*/*", 'inline; filename="passport-bolts-shotcrete.html"'), ("image/vnd.dxf", '.dxf"')],
)
def test_accept_chooses_the_format(accept, ending):
    response = client().post("/v1/passport", json=EXAMPLE, headers={"Accept": accept})
    assert response.headers["Content-Disposition"].endswith(ending)


@pytest.mark.parametrize(
    ("body", "field", "code"),
    [
        (BOLTED, "support_type", "required"),
        (ROCK | {"support_type": "precast"}, "support_type", "out_of_scope"),
        (BEDDED | {"support_type": "yielding"}, "support_type", "no_passport"),
        (SPRAYED | {"shotcrete": None}, "shotcrete.age_days", "required"),
        (EXAMPLE | {"groundwatr": ""}, "groundwatr", "unknown_field"),
        (EXAMPLE | {"advance_m": 2500}, "advance_m", "out_of_range"),
        ({"inputs": []}, "", "invalid_type"),
    ],
)
def test_refusals_name_their_cause(body, field, code):
    response = client().post("/v1/passport", json=body)
    (error,) = response.json["errors"]
    assert (response.status_code, error["field"], error["code"]) == (422, field, code)
