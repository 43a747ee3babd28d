from concurrent.futures import ThreadPoolExecutor
from threading import Event

from flask import Response

from rocknorms.api.app import create_app
from rocknorms.api.settings import Settings
from rocknorms.norms import CALCULATORS

SECTION = CALCULATORS["shaft-instruction/section"]
BATCH = {"path": f"/v1/batch/{SECTION.id}", "json": {"rows": [SECTION.example]}}


def test_a_full_queue_turns_jobs_away_but_not_single_cases():
    app = create_app(Settings(max_waiting_jobs=0))
    started, finish = Event(), Event()

    @app.post("/v1/long")
    def long_job():
        started.set()
        finish.wait(30)
        return "done"

    with ThreadPoolExecutor() as pool:
        running = pool.submit(app.test_client().post, "/v1/long")
        assert started.wait(30)
        turned_away = app.test_client().post(**BATCH)
        single = app.test_client().post(f"/v1/{SECTION.id}?explain=true", json=SECTION.example)
        finish.set()
        assert running.result().text == "done"
    assert (turned_away.status_code, turned_away.headers["Retry-After"]) == (429, "5")
    assert single.status_code == 200
    assert app.test_client().post(**BATCH).status_code == 200


def test_a_refused_job_gives_its_place_back():
    client = create_app(Settings(max_waiting_jobs=0, max_body_mb=1)).test_client()
    assert client.post(BATCH["path"], json={"rows": "x" * 2**20}).status_code == 413
    assert client.post(BATCH["path"], json={"rows": 1}).status_code == 422
    assert client.post(**BATCH).status_code == 200


def test_a_streamed_answer_is_whole_before_it_leaves():
    app = create_app(Settings())

    def pieces(fail):
        yield b"x" * 2**21
        yield b"end" if not fail else 1 / 0

    app.add_url_rule("/v1/s/<int:fail>", "s", lambda fail: Response(pieces(fail)), methods=["POST"])
    whole = app.test_client().post("/v1/s/0")
    assert (whole.content_length, whole.data[-4:]) == (2**21 + 3, b"xend")
    broken = app.test_client().post("/v1/s/1")
    assert (broken.status_code, broken.json["errors"][0]["code"]) == (500, "internal_error")
