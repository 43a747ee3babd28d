"""No broken arithmetic leaves a sheet as a number or a pass."""

import numpy as np
import pytest

from rocknorms.calc import Check, Number, Output, Records, Refused, Text, calculator, formula
from rocknorms.calc.maths import sqrt, total
from rocknorms.studies.batch import run_batch

WORDS = Text("words", "слова")
X = Number("x", WORDS, -9, 9)
LIMIT = Check("limit", WORDS, clause="1")


@formula("y", WORDS, clause="1")
def inverse_root(x):
    return 1 / sqrt(x)


def made(procedure, fields=(X,), nullable=True):
    outputs = (Output("y", WORDS, nullable=nullable),)
    declare = calculator(
        "t/t", WORDS, WORDS, clauses="1", fields=fields, outputs=outputs, example={}
    )
    return declare(procedure)


def outcomes(procedure, *xs, **options):
    """For each x its verdict, or its error's code: the same alone as among the others."""
    made_up = made(procedure, **options)

    def run(values):
        rows = run_batch(made_up, {"rows": [{"x": x} for x in values]}, "en")["rows"]
        return [row["errors"][0]["code"] if "errors" in row else row["verdict"] for row in rows]

    assert run(xs) == [run([x])[0] for x in xs]
    return run(xs)


@pytest.mark.parametrize(
    "procedure",
    [
        lambda sheet, case: sheet.step(inverse_root, x=case.x),
        lambda sheet, case: sheet.result(y=inverse_root(case.x)),
    ],
    ids=["step", "result"],
)
def test_a_value_that_is_not_finite_refuses_its_row_alone(procedure):
    assert outcomes(procedure, 4, 0, -1) == [None, "not_computable", "not_computable"]


def test_an_infinite_demand_fails_and_nan_is_refused():
    def procedure(sheet, case):
        sheet.check(LIMIT, inverse_root(case.x), 1)

    assert outcomes(procedure, 4, 1, 0.9, 0, -1) == [
        "pass",
        "pass",
        "fail",
        "fail",
        "not_computable",
    ]


def test_an_infinite_capacity_is_no_pass():
    def procedure(sheet, case):
        sheet.check(LIMIT, 1, inverse_root(case.x))

    assert outcomes(procedure, 0) == ["not_computable"]


def test_a_branch_not_taken_refuses_nothing():
    def procedure(sheet, case):
        sheet.check(LIMIT, sheet.step(inverse_root, x=case.x, where=case.x > 0, otherwise=0), 1)

    assert outcomes(procedure, -1, 0.25, 0) == ["pass", "fail", "pass"]


def test_a_result_left_unset_is_refused_unless_it_may_be_null():
    def procedure(sheet, case):
        sheet.result(case.x > 0, y=case.x)

    assert outcomes(procedure, 1, -1, nullable=False) == [None, "not_computable"]


def test_something_unchecked_withholds_a_pass_but_not_a_fail():
    def procedure(sheet, case):
        sheet.check(LIMIT, np.abs(case.x), 2)
        sheet.withhold_pass(case.x < 0)

    assert outcomes(procedure, 1, -1, -3) == ["pass", None, "fail"]


def test_items_are_summed_for_their_owner_and_blamed_by_position():
    def procedure(sheet, case):
        part = sheet.part(case.items)
        sheet.result(y=total(part.terms(part.step(inverse_root, x=case.items.x))))

    listed = made(procedure, fields=(Records("items", WORDS, (X,), max_items=3),))
    assert listed.calculate({"items": [{"x": 4}, {"x": 1}]})["result"] == {"y": 1.5}
    with pytest.raises(Refused) as raised:
        listed.calculate({"items": [{"x": 4}, {"x": 10}, {}]})
    assert [fault.field for fault in raised.value.faults] == ["items[1].x", "items[2].x"]
