import pytest

from rocknorms.calc import Refused
from rocknorms.formats.json_text import MAX_DEPTH, MAX_MEMBERS, MAX_VALUES, Unreadable, read_json

TEXT = '{"name": "Ствол: №1", "depth_m": 1.5}'


def fault(data):
    with pytest.raises(Unreadable) as raised:
        read_json(data)
    return raised.value.faults[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_every_unicode_encoding_reads_alike(encoding):
    assert read_json(TEXT.encode(encoding)) == {"name": "Ствол: №1", "depth_m": 1.5}


def test_a_code_page_is_refused_with_the_remedy():
    assert "UTF-8" in fault(TEXT.encode("cp1251")).message.en


@pytest.mark.parametrize("text", ["", "{", '{"a": NaN}', '{"a": Infinity}', '{"a": 1e999}', "1 2"])
def test_what_is_not_json_is_refused(text):
    assert fault(text.encode()).code == "malformed_json"


def test_a_bare_decimal_comma_is_pointed_out():
    assert "decimal comma" in fault(b'{"depth_m": 1,5}').message.en


@pytest.mark.parametrize(
    "text",
    [
        '{"a": 1, "a": 2}',
        '{"x": [{"a": 1, "\\u0061": 1}]}',
        '{"a": 1, "a": "\\u003a"}',
        '{"a" : "b:c", "a"\n: 2}',
        '{"a": {"b": [1]}, "a": "{["}',
    ],
)
def test_a_repeated_key_is_refused_by_name(text):
    assert (fault(text.encode()).field, fault(text.encode()).code) == ("a", "duplicate_field")


@pytest.mark.parametrize("depth", [MAX_DEPTH + 1, 300, 100_000])
def test_deep_nesting_is_refused(depth):
    assert read_json(b"[" * MAX_DEPTH + b"]" * MAX_DEPTH)
    with pytest.raises(Refused, match="deeper than 64 levels"):
        read_json(b"[" * depth + b"]" * depth)


def test_an_object_of_too_many_members_is_refused_at_any_depth():
    members = b",".join(b'"%d":0' % number for number in range(MAX_MEMBERS))
    assert len(read_json(b"{%b}" % members)) == MAX_MEMBERS
    with pytest.raises(Refused, match="more than 10000 members"):
        read_json(b'{"a": [{%b, "more": 0}]}' % members)


def test_too_many_values_are_refused_unparsed():
    with pytest.raises(Refused, match="Send it in parts"):
        read_json(b"[" + b"0," * MAX_VALUES)
