"""Rows parsed a run at a time are those of the whole text, or are refused as it is."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.calc import Refused
from rocknorms.formats.json_text import MAX_MEMBERS, read_json
from rocknorms.formats.tables.flat_batch import split_batch
from tests.support.tables import ROCK, codes, send

TEXTS = st.lists(st.sampled_from(['},{"a', "},{", "}", "{", "]", ":", ",", '"', "a"]), max_size=2)
VALUES = st.integers(0, 9) | TEXTS.map("".join) | st.just({"a": 1})
ROWS = st.dictionaries(st.sampled_from(["a", "b", ",", ":"]), VALUES, max_size=2) | VALUES
LAYOUTS = [{}, {"separators": (",", ":")}, {"indent": 2}]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_plain_batch_is_split(layout):
    rows = [{"a": n, "b": "x: y"} for n in range(5)]
    batch, split = split_batch(json.dumps({"rows": rows, "common": {"c": 1}}, **layout).encode())
    assert batch == {"rows": [], "common": {"c": 1}}
    assert (list(split), split[1:3], split[-1], split[::2]) == (rows, rows[1:3], rows[4], rows[::2])


@settings(max_examples=300)
@given(st.lists(ROWS, max_size=2), st.integers(0, 2), st.sampled_from(LAYOUTS))
def test_no_text_in_a_row_passes_for_its_edge(odd, place, layout):
    rows = [{"a": 1}, {"a": 2}]
    rows[place:place] = odd
    if split := split_batch(json.dumps({"rows": rows}, **layout).encode()):
        assert [split[1][n] for n in range(len(split[1]))] == rows


def test_damaged_text_is_refused_as_the_whole_is():
    whole = b'{"rows":[{"a":1},{"a":2},{"a":3}]}'
    for at in range(len(whole)):
        for sign in (b"", b",", b"}", b'"', b"{"):
            data = whole[:at] + sign + whole[at + 1 :]
            if split := split_batch(data):
                try:
                    expected = read_json(data)["rows"]
                except Refused:
                    with pytest.raises(Refused):
                        list(split[1])
                else:
                    assert list(split[1]) == expected


@pytest.mark.parametrize(
    ("last", "code"),
    [('"depth_m":1,"depth_m":2', "duplicate_field"), ('"a":1,5', "malformed_json")],
)
def test_a_fault_in_the_last_row_refuses_the_request(last, code):
    response = send('{"rows":[{"depth_m":1},\n{' + last + "}]}", "json", **ROCK)
    assert list(codes(response, 400).values()) == [code]
    assert code != "malformed_json" or "line 2" in response.json["detail"]


def test_a_row_has_the_limit_of_any_object():
    wide = {f"a{n}": 1 for n in range(MAX_MEMBERS + 1)}
    response = send(json.dumps({"rows": [{"depth_m": 1}, wide]}), "json")
    assert response.status_code == 422
    assert str(MAX_MEMBERS) in response.json["detail"]
