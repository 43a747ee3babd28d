"""The real service under gunicorn."""

import json
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
import requests
from prometheus_client.parser import text_string_to_metric_families

from rocknorms.api.server import application
from rocknorms.api.settings import Settings
from rocknorms.norms import CALCULATORS
from tests.support.server import COMMAND, running_server

pytestmark = pytest.mark.slow

PATH = "/v1/shaft-instruction/section"
BATCH = "/v1/batch/shaft-instruction/section"
EXAMPLE = CALCULATORS["shaft-instruction/section"].example
KEY = "secret-key-0123456789"
BEARER = {"Authorization": f"Bearer {KEY}"}


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    """A server whose metrics and log no other module touches."""
    settings = {"ROCKNORMS_API_KEYS": KEY, "ROCKNORMS_MAX_BODY_MB": "1"}
    with running_server(tmp_path_factory.mktemp("own"), "--workers", "2", **settings) as server:
        yield server


def samples(server, name):
    families = text_string_to_metric_families(requests.get(f"{server.url}/metrics").text)
    return [sample for family in families for sample in family.samples if sample.name == name]


def count(server, name, **labels):
    return sum(s.value for s in samples(server, name) if labels.items() <= s.labels.items())


def log_lines(server):
    return [json.loads(line) for line in server.log.read_text().splitlines()]


def connect(server):
    return socket.create_connection(("127.0.0.1", urlsplit(server.url).port), timeout=30)


def head(path, *headers):
    lines = (f"POST {path} HTTP/1.1", "Host: x", f"Authorization: Bearer {KEY}", *headers, "", "")
    return "\r\n".join(lines).encode()


def exchange(server, message):
    """Send raw bytes, then close the sending half; gives the status and the JSON."""
    with connect(server) as connection:
        connection.sendall(message)
        connection.shutdown(socket.SHUT_WR)
        heading, _, body = connection.makefile("rb").read().partition(b"\r\n\r\n")
    return int(heading.split()[1]), json.loads(body)


def test_metrics_sum_over_the_workers(own):
    def call(depth):
        return requests.post(own.url + PATH, json=EXAMPLE | {"depth_m": depth}, headers=BEARER)

    def counts():
        requested = "rocknorms_http_requests_total"
        return [
            count(own, requested, route=PATH, status="200"),
            count(own, requested, route=PATH, status="422"),
            count(own, "rocknorms_cases_total", outcome="refused"),
            count(own, "rocknorms_http_request_duration_seconds_count", route=PATH),
        ]

    before = counts()
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(call, [500] * 150 + [-1] * 50))
    assert [new - old for new, old in zip(counts(), before, strict=True)] == [150, 50, 50, 200]
    assert len({line["pid"] for line in log_lines(own) if line.get("path") == PATH}) == 2


def test_a_callers_text_never_becomes_a_label(own):
    requests.get(f"{own.url}/zebra", headers=BEARER)
    requests.post(f"{own.url}/v1/batch/zebra/zebra", json={}, headers=BEARER)
    requests.request("ZEBRA", own.url + PATH, headers=BEARER)
    assert "zebra" not in requests.get(f"{own.url}/metrics").text.lower()
    assert count(own, "rocknorms_http_requests_total", route="/v1/batch/<norm>/<calculator>")


def test_the_log_is_json_with_the_request_id_and_no_key(own):
    response = requests.get(f"{own.url}/a%0A%1B%D0%AF", headers=BEARER | {"X-Request-ID": "job-7"})
    exchange(own, head(PATH, f"Authorization Bearer {KEY}"))
    (line,) = (line for line in log_lines(own) if line.get("request_id") == "job-7")
    assert (response.headers["X-Request-ID"], line["status"]) == ("job-7", 404)
    assert line["path"].startswith("/a\n\x1b")
    assert own.log.read_text().isascii()
    assert KEY not in own.log.read_text()


def test_an_unsafe_request_id_is_replaced(own):
    response = requests.get(f"{own.url}/healthz", headers={"X-Request-ID": "<b>"})
    assert response.headers["X-Request-ID"].isalnum()


ROWS = json.dumps({"rows": [EXAMPLE]}).encode()
AS_JSON = "Content-Type: application/json"
CHUNKED = head(BATCH, AS_JSON, "Transfer-Encoding: chunked")


@pytest.mark.parametrize(
    ("message", "status"),
    [
        (b"nonsense\r\n\r\n", 400),
        (head("/" + "x" * 9000), 414),
        (head(PATH, "X-Long: " + "x" * 9000), 431),
        (head(BATCH, AS_JSON, f"Content-Length: {len(ROWS) + 9}") + ROWS, 400),
        (head(BATCH, AS_JSON, f"Content-Length: {10**12}"), 413),
        (CHUNKED + b"zz\r\n", 400),
        (CHUNKED + b"%x\r\n%b\r\n" % (len(ROWS), ROWS), 400),
        (CHUNKED + b"%x\r\n%b\r\n0\r\n\r\n" % (2**20 + 9, ROWS.ljust(2**20 + 9)), 413),
    ],
    ids=["line", "address", "header", "short", "huge", "chunk", "no last chunk", "huge chunks"],
)
def test_broken_http_gets_a_problem_and_no_result(own, message, status):
    found, problem = exchange(own, message)
    assert found == problem["status"] == status


def test_a_whole_chunked_body_is_answered(own):
    status, answer = exchange(own, CHUNKED + b"%x\r\n%b\r\n0\r\n\r\n" % (len(ROWS), ROWS))
    assert (status, answer["summary"]["rows"]) == (200, 1)


def test_stalled_clients_hold_up_neither_calls_nor_jobs(own):
    stalls = [b"", b"POST /v1", head(PATH, AS_JSON, "Content-Length: 99")] * 20
    stalls += [head(BATCH, AS_JSON, "Content-Length: 99") + b"{"] * 10
    with ExitStack() as stack:
        for stall in stalls:
            stack.enter_context(connect(own)).sendall(stall)
        for path, body in ((PATH, EXAMPLE), (BATCH, {"rows": [EXAMPLE]})):
            assert requests.post(own.url + path, json=body, headers=BEARER, timeout=30).ok


def test_a_stalled_client_is_dropped_at_its_deadline(tmp_path):
    with (
        running_server(tmp_path, "--workers", "1", ROCKNORMS_TIMEOUT_S="3") as server,
        connect(server) as in_headers,
        connect(server) as in_body,
    ):
        in_headers.sendall(b"POST /v1")
        in_body.sendall(head(PATH, AS_JSON, "Content-Length: 99"))
        assert in_headers.recv(99) == in_body.recv(99) == b""
        assert requests.get(f"{server.url}/healthz").ok


def test_sigterm_finishes_a_request_under_way(tmp_path):
    with running_server(tmp_path, "--workers", "1") as server, connect(server) as connection:
        waiting = head(BATCH, AS_JSON, f"Content-Length: {len(ROWS)}", "Expect: 100-continue")
        connection.sendall(waiting)
        assert b"100 Continue" in connection.recv(99)
        server.process.terminate()
        with pytest.raises(subprocess.TimeoutExpired):
            server.process.wait(1)
        connection.sendall(ROWS)
        assert b'"verdict":"pass"' in connection.makefile("rb").read()
        assert server.process.wait(30) == 0


def test_a_wrong_setting_stops_the_start():
    run = subprocess.run([*COMMAND, "serve", "--workers", "many"], capture_output=True, text=True)
    assert run.returncode == 2
    assert "--workers is “many”, but must be a whole number" in run.stderr


def test_listening_widely_without_keys_logs_a_warning(caplog):
    application(Settings(host="0.0.0.0", api_keys=(KEY,)))
    assert not caplog.records
    application(Settings(host="0.0.0.0"))
    assert "no API keys" in caplog.text


def test_a_large_body_refused_unread_does_not_promise_to_keep_the_connection(own):
    response = requests.post(own.url + PATH, data=b" " * 200_000)
    assert (response.status_code, response.headers["Connection"]) == (401, "close")
