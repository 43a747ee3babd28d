"""Validation by column accepts, refuses and reads rows just as the schema of one case does."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rocknorms.calc import (
    Case,
    Choice,
    Flag,
    Group,
    Integer,
    Label,
    Number,
    Numbers,
    Options,
    Records,
    Refused,
    Terms,
    Text,
)
from rocknorms.calc.field import to_case
from rocknorms.calc.schema import Schema
from rocknorms.norms import CALCULATORS
from rocknorms.studies.columns import ColumnLoader

T = Text("t", "т")
SIZE = Number("size_m", T, 0, 10, above_low=True)
FIELDS = (
    SIZE,
    Number("load_kpa", T, -1, 1, default=0.5),
    Number("gap_m", T, 0, 1, optional=True),
    Integer("count", T, 1, 9, default=2),
    Flag("wet", T, optional=True),
    Flag("dry", T, default=True),
    Choice("kind", T, {"a": T, "b": T}, optional=True),
    Label("name", T, max_length=3, optional=True),
    Numbers("readings_kpa", T, 0, 5, max_items=2, optional=True),
    Records("layers", T, (SIZE,), max_items=2, default=()),
    Group("wave", T, (SIZE,), optional=True),
)
TRAPS = (None, True, False, 0, 1, 1.0, 2.5, -0.0, "1", "1,5", "1_5", "", "a", "A", "long", 10**400)
TRAPS += (math.nan, math.inf, [], [1], [7], [None], [{}], {}, {"size_m": 0}, np.float64(1))


def sound(field):
    if isinstance(field, Integer):
        return st.integers(int(field.low), int(field.high))
    if isinstance(field, Number):
        edges = [x for edge in (field.low, field.high) for x in (edge, np.nextafter(edge, 1e300))]
        return st.floats(field.low, field.high) | st.sampled_from(list(map(float, edges)))
    if isinstance(field, Choice):
        return st.sampled_from(list(field.options))
    if isinstance(field, Group):
        return st.fixed_dictionaries({inner.name: sound(inner) for inner in field.fields})
    if isinstance(field, Numbers | Records):
        return st.lists(sound(field.item), max_size=2)
    return st.booleans() if isinstance(field, Flag) else st.just("x")


def changes(fields):
    pairs = [st.tuples(st.just(f.name), sound(f) | st.sampled_from(TRAPS)) for f in fields]
    return st.lists(st.one_of(*pairs, st.just(("size", 1))), max_size=2).map(dict)


def plain(column):
    if isinstance(column, Case):
        owner = getattr(column, "owner", np.arange(0)).tolist()
        names = sorted(column._columns)
        return owner, [(n, plain(getattr(column, n)), column.given(n).tolist()) for n in names]
    if isinstance(column, Terms):
        return column.values.tolist(), column.owner.tolist(), column.size
    return column.tolist() if isinstance(column, Options) else (column.dtype, repr(column.tolist()))


def assert_both_paths_agree(fields, rows, common):
    schema, accepted, faults = Schema(fields), {}, {}
    for position, row in enumerate(rows):
        if isinstance(row, dict):
            row = common | {n: x for n, x in row.items() if x is not None or n not in common}
        try:
            accepted[position] = schema.load(row)
        except Refused as refused:
            faults[position] = list(refused.faults)
    loaded = ColumnLoader(fields, common).load(rows)
    assert loaded.faults == faults
    assert loaded.accepted.tolist() == list(accepted)
    assert plain(loaded.case) == plain(to_case(fields, list(accepted.values())))


@settings(max_examples=250)
@given(
    rows=st.lists(
        changes(FIELDS).map(lambda changed: {"size_m": 1} | changed) | changes(FIELDS) | st.none(),
        max_size=5,
    ),
    common=changes(FIELDS[:-1]),
)
def test_both_paths_agree_on_every_kind_of_field(rows, common):
    assert_both_paths_agree(FIELDS, rows, common)


@pytest.mark.parametrize("field", FIELDS, ids=lambda field: field.name)
def test_both_paths_agree_on_each_trap_alone_and_among_others(field):
    rows = [{"size_m": 1, field.name: trap} for trap in TRAPS]
    assert_both_paths_agree(FIELDS, rows, {})
    for row in rows:
        assert_both_paths_agree(FIELDS, [row, {"size_m": 2}], {})


SECTION = CALCULATORS["shaft-instruction/section"]


@settings(max_examples=100)
@given(st.lists(changes(SECTION.fields), max_size=5))
def test_both_paths_agree_on_sections(changed):
    assert_both_paths_agree(SECTION.fields, [SECTION.example | row for row in changed], {})


@pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)
def test_both_paths_agree_on_every_calculator(calculator):
    example = dict(calculator.example)
    rows = [example | {field.name: x} for field in calculator.fields for x in (None, 1, True)]
    assert_both_paths_agree(calculator.fields, [example, *rows], {})


def test_a_group_takes_what_it_lacks_from_the_common_group():
    fields = [Group("wave", T, (SIZE, Number("load_kpa", T, 0, 9, default=0)))]
    loader = ColumnLoader(fields, {"wave": {"size_m": 1, "load_kpa": 7}})
    wave = loader.load([{"wave": {"size_m": 2}}, {}]).case.wave
    assert (wave.size_m.tolist(), wave.load_kpa.tolist()) == ([2, 1], [7, 7])
