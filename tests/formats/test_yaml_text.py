import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from rocknorms.calc import Refused
from rocknorms.formats import yaml_text
from rocknorms.formats.documents import read_document
from rocknorms.formats.json_text import Unreadable, write_json
from rocknorms.formats.yaml_text import read_yaml


@pytest.fixture(autouse=True, params=["libyaml", "python"], scope="module")
def _either_parser(request):
    with pytest.MonkeyPatch.context() as patch:
        if request.param == "python":
            patch.delattr(yaml, "CSafeLoader", raising=False)
        yield


def fault(text):
    with pytest.raises(Refused) as caught:
        read_yaml(text if isinstance(text, bytes) else text.encode())
    (only,) = caught.value.faults
    # Unreadable is answered with 400, and a limit with 422.
    assert isinstance(caught.value, Unreadable) == (only.code not in ("too_large", "too_complex"))
    return only


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1e3", 1000.0),
        ("-2.5E-1", -0.25),
        (".5", 0.5),
        ("+7", 7),
        ("0", 0),
        ("1" + "0" * 30, 1e30),
        ("True", True),
        ("false", False),
        ("~", None),
        *((word, word) for word in ("no", "yes", "on", "N", "2024-05-01", "1,5", "1 000", "4.1.2")),
        *((f"'{text}'", text) for text in ("010", "true", "", "1:30")),
    ],
)
def test_a_scalar_means_what_it_says(text, value):
    found = read_yaml(f"x: {text}".encode())["x"]
    assert (found, type(found)) == (value, type(value))


@pytest.mark.parametrize(
    "text",
    [
        *("010", "-08", "01.5", "1_5", "1_0.5", "1:30", "0x1F", "0o17", "0b1", ".inf", ".NaN"),
        *("1e999", "9" * 5000, "", "[1,5, 2,5]", "{a: 1,5}", "{a:1}", "!!float 1", "!local {}"),
        *("*nowhere", "&self [*self]", "{[1]: 2}", "{<<: 5}", "[1, 2"),
    ],
    ids=lambda text: text[:20],
)
def test_what_could_be_misread_is_refused_with_its_line(text):
    found = fault(f"name: Ствол\r\nx: {text}")
    assert found.code == "malformed_yaml"
    assert "line 2" in found.message.en or text == "[1, 2"


def test_repeated_keys_and_second_documents_are_refused():
    assert fault("a: 1\nb: 2\n'a': 3").code == "duplicate_field"
    assert fault("a: &a {x: 1}\nb: {<<: *a, <<: *a}").code == "duplicate_field"
    assert "second document" in fault("a: 1\n---\na: 2").message.en


def test_merges_follow_yaml():
    text = (
        "a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {x: 0, <<: [*a, *b]}\nd: *b\ne: {<<: &e {k: 1}}"
    )
    assert read_yaml(text.encode()) == yaml.safe_load(text)
    assert read_yaml(text.encode())["c"] == {"x": 0, "y": 2, "z": 4}


def test_limits():
    laughs = "a0: &a0 [x]\n" + "".join(
        f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
    )
    chain = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))
    long_string = f"a: &a {'x' * 50_000}\nb: [{'*a, ' * 1000}]"
    many = "a: &a 1\nb:\n" + "- *a\n" * (yaml_text.MAX_ALIASES + 1)
    for text in (laughs, chain, long_string, many, "[" * 500, "- " * 100_000):
        assert fault(text).code == "too_complex"
    assert fault("#" * (yaml_text.MAX_BYTES + 1)).code == "too_large"
    assert read_yaml(b"[" * yaml_text.MAX_DEPTH + b"]" * yaml_text.MAX_DEPTH)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("text", ["name: Ствол\r\n", '\n {"name":"Ствол"}'])
def test_encodings_and_the_format_are_told_from_the_bytes(text, encoding):
    assert read_document(text.encode(encoding), "-") == {"name": "Ствол"}


def test_a_code_page_is_not_guessed():
    assert "UTF-8" in fault("name: Ствол".encode("cp1251")).message.en
    assert "control character" in fault("name: a\x07b").message.en


PLAIN_DATA = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-(10**15), 10**15)
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text("aя0 :#-'\"\n"),
    lambda inner: st.lists(inner) | st.dictionaries(st.text("ab_", min_size=1), inner),
    max_leaves=10,
)


@given(PLAIN_DATA)
def test_json_is_read_as_json(data):
    assert read_yaml(json.dumps(data, ensure_ascii=False).encode()) == data


@given(st.lists(st.sampled_from([*"a1 \n\t:-[]{},&*!|>'\"#?%\\", "<<", "---", "\\ud800"])))
def test_any_text_gives_json_or_a_refusal(pieces):
    try:
        document = read_yaml("".join(pieces).encode())
    except Unreadable:
        return
    assert json.loads(write_json(document)) == document
