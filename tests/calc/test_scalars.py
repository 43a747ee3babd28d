"""The scalar route is only a faster way to the answer that columns give."""

import random

import pytest

from rocknorms.calc import Choice, Flag, Number
from rocknorms.calc.fault import Refused
from rocknorms.formats.json_text import write_json
from rocknorms.norms import CALCULATORS
from rocknorms.studies.batch import run_batch

ON_SCALARS = {id: c for id, c in CALCULATORS.items() if c.takes_scalars}
EDGES = (0, 10, 20, 30, 400, 500, 800, 1200)


def drawn(field, example, rng):
    if isinstance(field, Choice):
        return rng.choice(list(field.options))
    if isinstance(field, Flag):
        return rng.random() < 0.3
    assert isinstance(field, Number)
    if not field.required and rng.random() < 0.5:
        return None
    edges = [edge for edge in EDGES if field.low < edge < field.high]
    near = min(rng.uniform(0.2, 2) * (example or field.high / 50), field.high)
    return rng.choice(
        [near, near, near, rng.uniform(field.low, field.high), *edges[:1], *edges[-1:]]
    )


@pytest.mark.parametrize("calculator", ON_SCALARS.values(), ids=ON_SCALARS)
def test_scalars_and_columns_agree_to_the_last_bit(calculator):
    rng = random.Random(1)
    rows = [
        {f.name: drawn(f, calculator.example.get(f.name), rng) for f in calculator.fields}
        | {"junction_distance_m": rng.choice([None, None, 0, 20, rng.uniform(0, 30)])}
        for _ in range(4000)
    ]
    outcomes = set()
    for row, on_columns in zip(
        rows, run_batch(calculator, {"rows": rows}, "en")["rows"], strict=True
    ):
        try:
            alone = calculator.calculate(row)
        except Refused as refused:
            alone = {"errors": [fault.as_json("en") for fault in refused.faults]}
        assert write_json({name: alone[name] for name in on_columns}) == write_json(on_columns)
        outcomes.add(alone.get("verdict", "refused"))
    assert outcomes == {"pass", "fail", "refused", None}
