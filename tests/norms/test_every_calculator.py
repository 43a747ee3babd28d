"""What holds for every calculator, whatever its norm."""

import re

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.api.openapi.declared import fields_schema, outputs_schema
from rocknorms.calc import Formula, Notice
from rocknorms.norms import CALCULATORS, NORMS
from scripts.reference import declared_in
from tests.support.calling import answer, assert_substitutions_hold, client
from tests.support.strategies import near_example

every_calculator = pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)
every_norm = pytest.mark.parametrize("norm", NORMS, ids=lambda norm: norm.id)
CYRILLIC = re.compile("[а-яё]", re.IGNORECASE)


@every_calculator
def test_the_example_is_answered_as_the_schema_says(calculator):
    answered = answer(calculator.id, **calculator.example)
    jsonschema.validate(calculator.example, fields_schema(calculator.fields))
    jsonschema.validate(answered["result"], outputs_schema(calculator.outputs))
    assert answered["steps"]
    assert all(step["clause"] for step in answered["steps"])


@every_calculator
def test_the_inputs_as_used_give_the_same_answer(calculator):
    first = answer(calculator.id, **calculator.example)
    assert answer(calculator.id, **first["inputs"]) == first


@every_calculator
def test_russian_changes_the_words_and_no_number(calculator):
    url = f"/v1/{calculator.id}?explain=true&lang="
    english, russian = (
        client().post(url + lang, json=calculator.example).json for lang in ("en", "ru")
    )
    assert [s["value"] for s in russian["steps"]] == [s["value"] for s in english["steps"]]
    assert [w["code"] for w in russian["warnings"]] == [w["code"] for w in english["warnings"]]
    assert all(CYRILLIC.search(step["title"]) for step in russian["steps"])


@every_calculator
@settings(max_examples=8)
@given(data=st.data())
def test_a_case_alone_and_in_a_batch_agree_exactly(calculator, data):
    rows = data.draw(st.lists(near_example(calculator), min_size=2, max_size=3))
    batch = client().post(f"/v1/batch/{calculator.id}?explain=true", json={"rows": rows}).json
    for row, in_batch in zip(rows, batch["rows"], strict=True):
        alone = client().post(f"/v1/{calculator.id}?explain=true", json=row)
        assert alone.status_code == (422 if "errors" in in_batch else 200)
        assert in_batch == {name: alone.json[name] for name in in_batch}
        assert_substitutions_hold(in_batch.get("steps", ()))


@every_norm
def test_every_formula_prints(norm):
    assert all(formula.latex for formula in declared_in(norm, Formula))


@every_norm
def test_the_coverage_table_names_every_calculator(norm):
    assert {c for entry in norm.coverage for c in entry.calculators} >= set(norm.calculators)
    assert all(entry.calculators or entry.remark for entry in norm.coverage)


@every_norm
def test_every_cited_erratum_is_on_the_errata_page(norm):
    citing = [f.quantity for f in declared_in(norm, Formula)] + declared_in(norm, Notice)
    listed = {erratum for other in NORMS for erratum in other.errata}
    assert {erratum for source in citing for erratum in source.errata} <= listed


def test_errata_have_ids_of_their_own():
    ids = [erratum.id for norm in NORMS for erratum in norm.errata]
    assert len(ids) == len(set(ids))
