"""The same meshes as OpenSees solved them; benchmarks/record_frames.py recorded the values."""

import json
from pathlib import Path

import numpy as np
import pytest

from rocknorms.calc import Sheet
from rocknorms.calc.field import to_case
from rocknorms.norms.vsn_49_86.linings.frame import frame
from rocknorms.norms.vsn_49_86.linings.outline import read_outline
from tests.support.calling import result

LINES = Path(__file__).with_name("opensees.jsonl").read_text().splitlines()
RECORDS = [json.loads(line) for line in LINES]


def test_at_least_twenty_frames_are_recorded():
    assert len({json.dumps(record["request"]) for record in RECORDS}) >= 20


@pytest.mark.parametrize("record", RECORDS, ids=lambda record: record["name"])
def test_every_node_agrees_within_a_hundredth_of_a_percent(record):
    request = record["request"]
    nodes = result("vsn-49-86/frame", **request)["nodes"]
    ours = {name: np.array([node[name] for node in nodes]) for name in nodes[0]}
    case = to_case(frame.fields, [frame.schema.load(request)])
    normals = read_outline(Sheet(1), case)(request["elements"]).normals
    ours["outward_mm"] = (
        (ours["displacement_x_mm"] + 1j * ours["displacement_y_mm"]) / normals
    ).real
    for name, recorded in record["nodes"].items():
        expected = np.array(recorded, dtype=float)
        known = ~np.isnan(expected)
        tolerance = 1e-4 * np.abs(expected[known]).max()
        assert ours[name][known] == pytest.approx(expected[known], abs=tolerance), name
