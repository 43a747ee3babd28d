"""Each calculator gives in a study what it gives alone, and in the shape that is documented."""

from functools import cache

import pytest
from jsonschema import Draft202012Validator

from rocknorms.api.specification import specification
from rocknorms.calc import Refused
from rocknorms.norms import CALCULATORS
from rocknorms.studies.variable import find_variable, paths_in

pytestmark = pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)


@cache
def validator(name):
    components = specification()["components"]
    return Draft202012Validator({"$ref": f"#/components/schemas/{name}", "components": components})


def post(client, route, name, body):
    validator("Design" if name == "Check" else f"{name}Request").validate(body)
    response = client.post(route, json=body)
    assert response.status_code == 200, response.json
    validator(f"{name}Answer").validate(response.json)
    return response.json


def movable(calculator):
    """An input of the example that can be a hundredth less, and the two single answers."""
    example = dict(calculator.example)
    for path in paths_in(example):
        variable = find_variable(calculator.fields, example, path)
        if variable.continuous and (value := variable.value_in(example)):
            values = sorted([0.99 * value, value])
            try:
                cases = [calculator.calculate(variable.placed_in(example, x)) for x in values]
            except Refused:
                continue
            return path, values, cases
    pytest.skip("the example has no continuous input")


def test_sweep_and_reliability(client, calculator):
    path, values, singles = movable(calculator)
    request = {"inputs": calculator.example, "vary": {path: {"values": values}}}
    request["ranking"] = {"fields": [path]}
    swept = post(client, f"/v1/sweep/{calculator.id}", "Sweep", request)
    for point, single in zip(swept["points"], singles, strict=True):
        assert point["verdict"] == single["verdict"]
        assert point["result"].items() <= single["result"].items()

    # So narrow a distribution is the single case again.
    vary = {path: {"distribution": "uniform", "min": values[0], "max": values[0] + 1e-9}}
    request = {"inputs": calculator.example, "vary": vary, "samples": 3}
    sampled = post(client, f"/v1/reliability/{calculator.id}", "Reliability", request)
    assert (
        sampled[{"pass": "passed", "fail": "failed", None: "unchecked"}[singles[0]["verdict"]]] == 3
    )
    ratios = [c["utilisation"] for c in singles[0]["checks"] if c["utilisation"] is not None]
    expected = singles[0]["result"] | {"utilisation": max(ratios, default=None)}
    for summary in sampled["statistics"]:
        if not summary["unbounded"]:
            assert summary["mean"] == pytest.approx(expected[summary["name"]], rel=1e-5, abs=1e-6)


def test_check(client, calculator):
    design = {
        "cases": [{"calculator": calculator.id, "inputs": calculator.example}],
        "tables": [{"calculator": calculator.id, "rows": [calculator.example, {"x": 1}]}],
    }
    answer = post(client, "/v1/check", "Check", design)
    (case,), (row, refused) = answer["cases"], answer["tables"][0]["rows"]
    assert all(case[name] == row[name] for name in ("status", "utilisation", "verdict"))
    assert refused["status"] == "refused"
