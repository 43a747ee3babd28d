"""A CSV as people save it gives what the same cases give as JSON."""

import csv
import io
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.norms import CALCULATORS
from tests.support.tables import EXAMPLES, ROCK, SECTION, codes, records, rows, send, single

CLEAN = "note,depth_m,grouted,lining\nСтвол,1100.5,true,tubbing\nb,300,false,monolithic\n"
RUSSIAN = "note;depth_m;grouted;lining\r\nСтвол;1 100,5;да;Тюбинговая\r\nb;300;нет;монолитная\r\n"
CASES = [
    {"depth_m": 1100.5, "grouted": True, "lining": "tubbing"},
    {"depth_m": 300, "grouted": False, "lining": "monolithic"},
]
TITLES = "note;Глубина от поверхности, м;тампонаж под давлением;ВИД КРЕПИ"
SAVED = {
    "utf-8": CLEAN.encode(),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "windows-1251": RUSSIAN.encode("cp1251"),
    "old mac": CLEAN.replace("\n", "\r").encode(),
    "sep line": f"sep=|\n{CLEAN.replace(',', '|')}".encode("utf-8-sig"),
    "hard space": RUSSIAN.replace("1 100", "1\u00a0100").encode(),
    "english thousands": CLEAN.replace("1100.5", '"1,100.5"').encode(),
    "german thousands": RUSSIAN.replace("1 100", "1.100").encode(),
    "titles above": f"Ствол № 1, проверка\n\n;;;\n{RUSSIAN}\n;;;\n".encode(),
    "padding and case": CLEAN.upper().replace(",", " , ").encode(),
    "russian headings": RUSSIAN.replace("note;depth_m;grouted;lining", TITLES).encode("cp1251"),
    "decomposed letters": unicodedata.normalize("NFD", RUSSIAN).encode(),
    "row of units": RUSSIAN.replace("lining\r\n", "lining\r\n;(м);-;\r\n").encode(),
    "unit in the cell": CLEAN.replace("300", "300 m").encode(),
    "repeated header": CLEAN.replace("\nb,", "\nnote,depth_m,grouted,lining\nb,").encode(),
    "trailing commas": CLEAN.replace("bing", "bing,").replace("thic", "thic,").encode(),
    "row of names under titles": RUSSIAN.replace("note;", f"{TITLES}\r\nnote;").encode(),
    "numbered columns": RUSSIAN.replace(
        "lining\r\n", "lining\r\n1;2;3;4\r\n;м;да/нет;\r\n"
    ).encode(),
    "title with a number": f"Дата;2024\nShaft: 2\n{RUSSIAN}".encode(),
    "comment": CLEAN.replace("\nb,", "\n# lower part\nb,").encode(),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_every_way_of_saving_gives_the_same_answer(data):
    assert rows(data, **ROCK) == [single(**ROCK, **case) for case in CASES]


def test_the_examples_agree_in_both_languages():
    english, russian = (EXAMPLES / name for name in ("sections.csv", "sections-ru.csv"))
    assert rows(english.read_bytes()) == rows(russian.read_bytes())


@pytest.mark.parametrize(
    ("encoding", "charset"),
    [("cp1251", "windows-1251"), ("utf-16", "utf-16"), ("utf-8-sig", "utf-8")],
)
def test_the_answer_is_in_the_dialect_sent(encoding, charset):
    text = f"sep=;\r\nСтвол 1\r\n\r\n{RUSSIAN}"
    response = send(text.encode(encoding), **ROCK)
    assert response.content_type == f"text/csv; charset={charset}"
    assert response.data.startswith("sep=;\r\nСтвол 1\r\n\r\nnote;".encode(encoding))
    *_, last, end = response.data.decode(encoding).split("\r\n")
    assert last.startswith("b;300;нет;монолитная;260;false;")
    assert ";0,2;" in last
    assert not end


def test_a_sign_that_the_code_page_lacks_is_spelt():
    response = send("№;depth_m;unit_weight_kn_m3\n1;500;99\n".encode("cp1251"), lang="ru", **ROCK)
    assert "кН/м3" in records(response, "cp1251", ";")[0]["errors"]


@pytest.mark.parametrize(
    "data",
    ["note,depth_m\nCrème brûlée,500\n".encode("cp1252"), CLEAN.encode() + b"\xff,5\n"],
    ids=["another code page", "damaged utf-8"],
)
def test_an_encoding_is_not_guessed_into_gibberish(data):
    assert codes(send(data, **ROCK), 400) == {"": "malformed_csv"}


def test_an_encoding_can_be_stated():
    response = send(
        "note,depth_m\nCrème,500\n".encode("cp1252"), "text/csv; charset=cp1252", **ROCK
    )
    assert records(response, "cp1252")[0]["note"] == "Crème"


def depth_read_from(cell, delimiter=",", other="65", **query):
    text = f'depth_m{delimiter}ucs_mpa\n"{cell}"{delimiter}"{other}"\n'
    (row,) = rows(text, **ROCK, **query, explain="true")
    return row["errors"][0] if "errors" in row else row


@pytest.mark.parametrize(
    ("cell", "delimiter", "other"),
    [("1,100", ",", "65"), ("1,100", ",", "65.5"), ("1,100", ";", "65"), ("1.100", ";", "65,5")],
)
def test_an_ambiguous_number_is_refused_by_its_cell(cell, delimiter, other):
    error = depth_read_from(cell, delimiter, other)
    assert error["code"] == "ambiguous_number"
    assert all(part in error["message"] for part in ("A2", cell, "1.1 or 1100"))


@pytest.mark.parametrize(
    ("text", "query", "depth"),
    [
        ("depth_m;dip_deg\n1,100;14,0", {}, 1.1),
        ("depth_m,dip_deg\n1.100,14", {}, 1.1),
        ("depth_m;dip_deg\n1,100;14", {"decimal": "point"}, 1100),
        ("depth_m;dip_deg\n1.100;14", {"decimal": "comma"}, 1100),
        ("depth_m;dip_deg\n900,125;14", {}, 900.125),
        ("depth_m\n900,5", {}, 900.5),
        ("depth_m\n9E+02", {}, 900),
    ],
)
def test_the_file_or_the_caller_settles_the_decimal_mark(text, query, depth):
    assert rows(text, **ROCK, **query) == [single(**ROCK, depth_m=depth)]


@pytest.mark.parametrize(
    "cell",
    [
        "1_5",
        "nan",
        "1e999",
        "5 5",
        "1,2,3",
        "5²",
        "5-",
        "5-6",
        "1.5.2024",
        ">5",
        ".",
    ],
)
def test_what_is_not_plainly_a_number_is_refused(cell):
    assert depth_read_from(cell)["code"] == "invalid_type"


@pytest.mark.parametrize("cell", ["500 ft", "5%", "0.5 км"])
def test_a_number_in_another_unit_is_refused(cell):
    assert depth_read_from(cell)["code"] == "wrong_unit"


@pytest.mark.parametrize(("delimiter", "other"), [(";", "65.5"), ("\t", "65")])
def test_thousands_beyond_the_range_do_not_become_a_fraction(delimiter, other):
    assert depth_read_from("6,000", delimiter, other)["code"] == "ambiguous_number"


@pytest.mark.parametrize("heading", ["Тампонаж", "Сопряжение", "grouting", "junc_dst"])
def test_one_word_or_an_abbreviation_of_an_optional_input_is_an_error(heading):
    assert codes(send(f"depth_m;{heading}\n500;1\n", **ROCK)) == {heading: "unknown_field"}


@pytest.mark.parametrize("calculator", [SECTION, "vsn-49-86/bolts", "sp-93/contour"])
def test_the_usual_columns_of_a_survey_are_like_no_field(calculator):
    own = "fid;from_m;to_m;chainage_m;elevation_m;lithology;Shape_Leng;Выработка;Горизонт;Порода"
    example = CALCULATORS[calculator].example
    text = f"{';'.join(example)};{own}\n{';'.join(map(str, example.values()))}\n"
    assert rows(text, calculator=calculator) == [single(calculator, **example)]


@pytest.mark.parametrize(
    "heading",
    [
        "water_presure_kpa",
        "water_pressure",
        "water_pressure_mpa",
        "Water pressure (bar)",
        "water_pres",
        "water_kpa",
        "wаter_pressure_kpa",
        "Давление напорных вод, МПа",
        "Давление воды",
        "wtr_press",
        "WATER_PR_1",
        "pore_pressure_kpa",
        "water_head_m",
    ],
)
def test_a_heading_like_a_field_is_an_error_until_mapped_or_kept(heading):
    text = f"depth_m;{heading}\n500;100\n"
    response = send(text, **ROCK)
    assert codes(response) == {heading: "unknown_field"}
    assert "water_pressure_kpa" in response.json["detail"]
    wet = single(**ROCK, depth_m=500, water_pressure_kpa=100)
    assert rows(text, map=f"{heading}:water_pressure_kpa", **ROCK) == [wet]
    assert rows(text, keep=heading, **ROCK) == [single(**ROCK, depth_m=500)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("depth_m,Depth (m)\n1,2", {"depth_m": "duplicate_field"}),
        ("dip_deg\n1", {"depth_m": "required"}),
        ("a,b\n1,2", {"": "no_header"}),
        ("", {"": "no_header"}),
        ("depth_m,water_pressure_kpa\nm,MPa\n500,1", {"water_pressure_kpa": "wrong_unit"}),
        ("grouted,yes\ndepth_m,dip_deg\n500,1", {"grouted": "field_above_header"}),
        ("water_pressure_kpa = 150\ndepth_m\n500", {"water_pressure_kpa": "field_above_header"}),
        ("Давление воды;150\ndepth_m;x\n500;1", {"water_pressure_kpa": "field_above_header"}),
        ("m,MPa\ndepth_m,water_pressure_kpa\n500,1", {"water_pressure_kpa": "wrong_unit"}),
        ("900,14\ndepth_m,dip_deg\n500,14", {"": "second_table"}),
        ("depth_m,dip_deg\n9,1\ndepth_m,dip_deg,ucs_mpa\n5,1,6", {"": "second_table"}),
        ("depth_m,dip_deg,ucs_mpa\n9,1,6\ndepth_m,ucs_mpa,dip_deg\n5,6,1", {"": "second_table"}),
    ],
)
def test_a_doubtful_header_refuses_the_table(text, expected):
    assert codes(send(text, **ROCK)) == expected


def test_own_columns_pass_through_untouched():
    own = {"id": "007", "Пикет": "ПК 1+20", "note": ' a, "b"\r\nc\rd ', "z": "-12,50", "": "x"}
    text = io.StringIO()
    csv.writer(text).writerows([[*own, "depth_m"], [*own.values(), "500.0"]])
    (row,) = records(send(text.getvalue(), **ROCK))
    assert list(row.items())[:6] == [*own.items(), ("depth_m", "500.0")]
    assert send(text.getvalue(), format="json", **ROCK).json["kept_columns"] == [
        *list(own)[:4],
        "(E)",
    ]
    assert (
        send(text.getvalue(), **ROCK).headers["X-Kept-Columns"]
        == "id,%D0%9F%D0%B8%D0%BA%D0%B5%D1%82,note,z,%28E%29"
    )


def test_an_own_column_named_as_a_result_is_not_overwritten():
    text = "depth_m,thickness_m,verdict\n500,9,mine\n"
    first = send(text, provided_thickness_m=0.3, **ROCK)
    (row,) = records(send(first.data, provided_thickness_m=0.2, **ROCK))
    assert (row["thickness_m"], row["result_thickness_m"]) == ("9", "0.25")
    assert (row["verdict"], row["result_verdict"]) == ("mine", "fail")


def test_an_answer_sent_again_is_refreshed_in_place():
    first = send("depth_m,provided_thickness_m\n500,0.2\n", **ROCK)
    (before,), (after,) = (
        records(first),
        records(send(first.data.replace(b"0.2,", b"0.5,", 1), **ROCK)),
    )
    assert list(after) == list(before)
    assert (before["verdict"], before["utilisation"]) == ("fail", "1.25")
    assert (after["verdict"], after["governing_check"], after["utilisation"]) == (
        "pass",
        "thickness",
        "0.5",
    )


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1"])
def test_a_formula_stays_text(text):
    answer = send(f"{text},depth_m\n{text},500\n", **ROCK)
    assert records(answer)[0][f"'{text}"] == f"'{text}"
    assert send(answer.data, **ROCK).data == answer.data


def test_a_bad_row_is_reported_by_its_number_and_the_others_go_on():
    text = "Title\n\nid,depth_m,grouted\na,500,no\n\nb,x,maybe\nc,500,5,no\nd,,\ne,500,no\n"
    answered = rows(text, **ROCK)
    refused = {row["row"]: [e["code"] for e in row["errors"]] for row in answered[1:4]}
    assert refused == {6: ["invalid_type"] * 2, 7: ["too_many_cells"], 8: ["required"]}
    assert answered[0] == answered[4] == single(**ROCK, depth_m=500)
    assert "Row 6, cell C6: grouted" in send(text, **ROCK).text.splitlines()[5]


def test_a_quote_with_no_pair_does_not_swallow_rows():
    response = send('note,depth_m\na,500\n"b,500\nc,500\n', **ROCK)
    assert codes(response, 400) == {"": "malformed_csv"}
    assert "Row 3" in response.json["detail"]


PIECES = ["depth_m", "grouted", "sep=", *',;\t"\n\r.- =', "500", "да", "\0", "\ufeff", "1e", "m"]


@settings(max_examples=150)
@given(
    st.lists(st.sampled_from(PIECES), max_size=14).map("".join),
    st.sampled_from(["", "depth_m,x\n"]),
    st.sampled_from(["utf-8", "utf-16", "cp1251"]),
    st.sampled_from(["csv", "json"]),
)
def test_any_text_is_answered_or_refused(text, header, encoding, format):
    response = send((header + text).encode(encoding, "replace"), format=format, **ROCK)
    assert response.status_code in (200, 400, 422)
