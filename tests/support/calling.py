"""Calls to the service through its HTTP interface, with no server."""

from functools import cache

import pytest

from rocknorms.api.app import create_app
from rocknorms.api.settings import Settings
from tests.support.latex import evaluate


@cache
def client():
    return create_app(Settings()).test_client()


def answer(calculator, /, **inputs):
    """The whole answer. Every substitution that it prints is read back on the way."""
    response = client().post(f"/v1/{calculator}?explain=true", json=inputs)
    assert response.status_code == 200, response.json
    assert_substitutions_hold(response.json["steps"])
    return response.json


def result(calculator, /, **inputs):
    return answer(calculator, **inputs)["result"]


def refusal(calculator, /, **inputs):
    """The codes of a refused case, by field."""
    response = client().post(f"/v1/{calculator}", json=inputs)
    assert response.status_code == 422, response.json
    return {error["field"]: error["code"] for error in response.json["errors"]}


def warning_codes(answered):
    return {warning["code"] for warning in answered["warnings"]}


def checks_by_id(answered):
    return {check["id"]: check for check in answered["checks"]}


def assert_substitutions_hold(steps):
    for step in steps:
        printed = evaluate(step["substituted"])
        assert printed == pytest.approx(step["value"], rel=2e-4, abs=1e-9), step
