import json

import pytest

from rocknorms.norms import CALCULATORS

SECTION = CALCULATORS["shaft-instruction/section"]


@pytest.mark.parametrize("query", ["", "?lang=ru"])
@pytest.mark.parametrize("changes", [{}, {"sinking": "drilled", "ucs_mpa": 9}, {"depth_m": -1}])
def test_the_shortcut_answers_as_flask_does(client, query, changes):
    short, full = (
        client.post(
            f"/v1/{SECTION.id}{query}",
            data=json.dumps(SECTION.example | changes),
            headers={"Content-Type": content_type, "X-Request-ID": "same"},
        )
        for content_type in ("application/json", "application/json; charset=utf-8")
    )
    assert (short.status, short.data) == (full.status, full.data)
    assert dict(short.headers) == dict(full.headers)
