import hashlib
import json
import subprocess
import sys

import pytest

from rocknorms import __version__
from rocknorms.norms import CALCULATORS
from rocknorms.report import outline
from tests.support.calling import answer
from tests.support.notes import FORMATS, note, report, sides, svg_texts, value_of
from tests.support.sections import BOLTED

SECTION, SHAFT = "shaft-instruction/section", "shaft-instruction/shaft"
CASE, LOG = CALCULATORS[SECTION].example, CALCULATORS[SHAFT].example
both_formats = pytest.mark.parametrize("format", FORMATS)


@both_formats
def test_a_note_holds_all_that_a_reviewer_needs(format):
    read = note(SECTION, CASE, format, object="North mine", working="Cage shaft", author="PTO")
    for row in (
        ["Object", "North mine"],
        ["Working", "Cage shaft"],
        ["Calculated by", "PTO", "signature", "date"],
        ["Program", f"rocknorms {__version__}, {SECTION}"],
        ["Thickness of the lining", "24", "0.25", "0.3", "m", "0.833", "met"],
    ):
        assert row in read.rows
    values = [row[1:] for row in read.rows]
    assert ["D", "6", "m"] in values
    assert ["R", "7 (default)", "MPa"] in values
    assert read.text.index("All checks are met Governing check") < read.text.index("Inputs")
    assert "cl. 24, formula (13)" in read.text
    assert "Table 1. " in read.text
    assert ["0.8 in the scan", "0.3"] in [row[2:4] for row in read.rows if row[0] == "E1"]
    # 1000 × 0.3 × 65 / (3 × 25)
    formula = ["H_cr", "((1000⋅k⋅σ)/(η⋅γ))", "((1000⋅0.3⋅65)/(3⋅25))", "260\u00a0m"]
    assert formula in map(sides, read.equations)


def test_a_value_given_is_not_marked_as_a_default_even_if_it_equals_one():
    rows = note(SECTION, CASE | {"material_strength_mpa": 7}).rows
    assert ["R", "7", "MPa"] in [row[1:] for row in rows]


@both_formats
def test_russian_has_the_decimal_comma_and_its_own_functions(format):
    read = note(SHAFT, LOG, format, lang="ru")
    assert ["R", "11,5", "МПа"] in [row[1:] for row in read.rows]
    tangent = ["T", "tg(45°−((φ)/(2)))", "tg(45°−((20°)/(2)))", "0,70021"]
    assert tangent in map(sides, read.equations)
    assert "п. 24, формула (13)" in read.text


def test_a_failure_by_a_hair_does_not_read_as_equality():
    text = note(SECTION, CASE | {"provided_thickness_m": 0.2499999}).text
    assert "The checks are NOT met" in text
    assert "0.25 > 0.2499999 m, utilisation 1.001" in text


def test_a_lining_that_cannot_work_is_reported_as_such():
    text = note(SECTION, CASE | {"water_pressure_kpa": 5000}).text
    assert "The checks are NOT met" in text
    assert "no value suffices" in text


def test_what_checks_nothing_or_too_little_never_reads_as_a_pass():
    partly = LOG | {"linings": [{"top_m": 20, "bottom_m": 100, "provided_thickness_m": 0.5}]}
    assert "no design was checked" in note(SHAFT, LOG).text
    assert "Not fully checked" in note(SHAFT, partly).text


def test_the_digest_is_of_the_inputs_as_used():
    used = answer(SECTION, **CASE)["inputs"]
    canonical = json.dumps(used, sort_keys=True, separators=(",", ":")).encode()
    digest = hashlib.sha256(canonical).hexdigest()
    assert digest in note(SECTION, CASE).text
    assert digest in note(SECTION, dict(reversed(used.items())), "docx", lang="ru").text
    assert digest not in note(SECTION, CASE | {"depth_m": 500.001}).text


def test_a_step_that_repeats_is_cited_by_its_number():
    read = note(SHAFT, LOG)
    assert "As found above: T = 0.70021 (step 2)" in read.text
    assert sides(read.equations[1])[0] == "T"
    assert len(read.equations) < 0.7 * len(answer(SHAFT, **LOG)["steps"])


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_sum_of_many_terms_is_broken_into_lines_and_keeps_its_value(lang):
    id = "shaft-instruction/measured-loads"
    (name,) = (name for name, x in CALCULATORS[id].example.items() if isinstance(x, list))
    case = CALCULATORS[id].example | {name: [100 + 1.5 * i for i in range(60)]}
    equations = note(id, case, lang=lang).equations
    assert max(map(len, equations)) > 10
    for lines, step in zip(equations, answer(id, **case)["steps"], strict=True):
        if len(sides(lines)) == 4:
            assert value_of(sides(lines)[2]) == pytest.approx(step["value"], rel=2e-4)


def test_a_note_at_its_limit_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr(outline, "MAX_STEPS", 10)
    monkeypatch.setattr(outline, "MAX_CELLS", 50)
    read = note(SHAFT, LOG)
    shown = len(read.equations) + read.text.count("(step ")
    assert 0 < shown <= 10  # a long sum takes the room of several steps
    assert f"at its limit: {len(answer(SHAFT, **LOG)['steps']) - shown}." in read.text
    assert "Only 3 of 21 rows are printed" in read.text


MARKUP = [
    "<script>alert(1)</script>",
    '"><img src=x onerror=a()>',
    "</title></text></w:t>&lt;",
    r"$\frac{a}$ {0} %s ]]>",
]


@pytest.mark.parametrize("markup", MARKUP)
def test_markup_stays_text_in_every_format(markup):
    def marked(entries):
        return [entry | {"name": markup} for entry in entries]

    log = LOG | {name: marked(LOG[name]) for name in ("layers", "junctions", "buildings")}
    title = dict.fromkeys(("object", "working", "author", "reviewer"), markup)
    for format in FORMATS:
        read = note(SHAFT, log, format, **title)
        assert ["Object", markup] in read.rows
        assert ["1", markup, "0", "7"] in [row[:4] for row in read.rows]
        assert f"Building {markup}" in read.text
        assert read.tags == note(SHAFT, LOG, format).tags
        assert any(text.startswith(markup[:15]) for text in svg_texts(read.drawings[0]))
    alone = svg_texts(report(SHAFT, log, format="svg", **title))
    assert f"Object: {markup}" in alone


@both_formats
def test_characters_that_xml_cannot_hold_are_shown_as_unknown(format):
    name = "a\x00b\x1b\uffff\u202e\nc"
    log = LOG | {"layers": [LOG["layers"][0] | {"name": name}, *LOG["layers"][1:]]}
    read = note(SHAFT, log, format, author=name)
    assert ["Calculated by", "a�b��� c", "signature", "date"] in read.rows
    assert "a�b��� c" in svg_texts(read.drawings[0])


@pytest.mark.slow
def test_the_service_starts_without_what_makes_notes():
    program = (
        "import sys, rocknorms.cli, rocknorms.api.app as api; api.create_app(); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    heavy = ("docx", "ezdxf", "lxml", "rocknorms.report.note", "rocknorms.report.drawing")
    assert [name for name in loaded if name.startswith(heavy)] == []


def test_a_section_that_passes_names_the_types_that_do_not():
    weaker = BOLTED | {"f_mass": 3, "specific_subgrade_n_cm3": 1500}
    read = note("vsn-49-86/section", weaker)
    head = read.text.partition("Basis")[0]
    assert (
        "types of support pass Bolts with shotcrete: passes Lattice girders: needs more input"
        in head
    )
    (row,) = (row for row in read.rows if row[0] == "Lattice girders")
    assert "lattice_arch.girder_depth_m" in row[3]
    assert "provided_length_m" not in read.text


def test_methods_are_compared_in_a_table_for_each():
    compare = CALCULATORS["compare/shaft"]
    read = note(compare.id, compare.example)
    assert read.text.count("Intervals. Protosenya") == 1
    assert "Intervals, 1" not in read.text
    assert "Why it is not designed, No. 1, 2, 3, 4, 22: " in read.text
    assert "poisson's" not in read.text


def test_a_rule_met_exactly_does_not_hide_the_check_with_the_least_margin():
    case = CALCULATORS["sp-93/shelter"].example
    checks = answer("sp-93/shelter", **case)["checks"]
    closest = max((c for c in checks if c["utilisation"] < 1), key=lambda c: c["utilisation"])
    assert max(c["utilisation"] for c in checks) == 1
    assert f"with a margin: {closest['title']}" in note("sp-93/shelter", case).text
