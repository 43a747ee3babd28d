import json
import shlex
import shutil
import socket
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from xml.etree.ElementTree import fromstring, parse

import pytest

from rocknorms.cli import main
from rocknorms.formats.yaml_text import read_yaml
from rocknorms.norms import CALCULATORS

PROJECT = Path(__file__).resolve().parents[2] / "examples" / "project"
SECTION = CALCULATORS["shaft-instruction/section"]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("ROCKNORMS_API_KEY", raising=False)


def design(*changes, name="Case"):
    inputs = ({**SECTION.example, **change} for change in changes)
    cases = [{"name": name, "calculator": SECTION.id, "inputs": x} for x in inputs]
    Path("design.json").write_text(json.dumps({"cases": cases}))
    return "design.json"


@pytest.mark.parametrize(
    ("changes", "options", "status"),
    [
        ([{}], ["--strict"], 0),
        ([{}, {"provided_thickness_m": 0.2}], [], 1),
        ([{}, {"provided_thickness_m": None}], [], 2),
        ([{"provided_thickness_m": 0.2}, {"depth_m": -1}], [], 2),
        ([{"sinking": "drilled"}], [], 0),
        ([{"sinking": "drilled"}], ["--strict"], 1),
        ([], [], 2),
    ],
)
def test_exit_status_and_junit_agree(changes, options, status):
    assert main(["check", design(*changes), "--junit", "out/junit.xml", *options]) == status
    root = parse("out/junit.xml").getroot()
    assert status == (2 if int(root.get("errors")) else 1 if int(root.get("failures")) else 0)


def test_the_summary_says_what_fails_and_cannot_drive_the_terminal(capsys):
    main(["check", design({"provided_thickness_m": 0.2}, name="A\x1b[2J")])
    assert capsys.readouterr().out.splitlines()[1:] == [
        "FAIL       1.250  A\\x1b[2J [shaft-instruction/section]",
        " " * 18
        + "Thickness of the lining (clause 24): demand 0.25, capacity 0.2 m, utilisation 1.250",
        "",
        "FAIL: 0 of 1 pass; 1 failed, 0 refused, 0 unchecked; 0 with warnings",
    ]
    main(["check", "design.json", "--lang", "ru"])
    assert "требуется 0,25, обеспечено 0,2 м" in capsys.readouterr().out


def test_a_long_table_shows_its_failures_before_its_warnings(capsys):
    rows = [{"sinking": "drilled"}] * 30 + [{"provided_thickness_m": 0.2}]
    table = {"name": "T", "calculator": SECTION.id, "common": SECTION.example, "rows": rows}
    Path("design.json").write_text(json.dumps({"tables": [table]}))
    assert main(["check", "design.json"]) == 1
    lines = capsys.readouterr().out.splitlines()
    assert lines[2] == "FAIL       1.250  T, row 31"
    assert "11 more rows" in lines[-3]


def test_junit_and_json_on_standard_output(capsys):
    main(["check", design({}), "--junit", "-"])
    assert fromstring(capsys.readouterr().out).get("tests") == "1"
    main(["check", "design.json", "--json"])
    assert json.loads(capsys.readouterr().out)["verdict"] == "pass"


def test_junit_never_overwrites_the_design():
    before = Path(design({})).read_text()
    assert main(["check", "absent.xml", "--junit", "design.json"]) == 2
    assert Path("design.json").read_text() == before


def test_the_example_passes_by_the_command_of_each_pipeline():
    shutil.copytree(PROJECT, ".", dirs_exist_ok=True)
    gitlab = read_yaml(Path(".gitlab-ci.yml").read_bytes())["design-check"]
    github = read_yaml(Path(".github/workflows/design-check.yml").read_bytes())
    steps = github["jobs"]["design-check"]["steps"]
    assert [step["run"] for step in steps if "run" in step] == gitlab["script"]
    assert main(shlex.split(gitlab["script"][-1])[1:]) == 0
    assert parse(gitlab["artifacts"]["reports"]["junit"]).getroot().get("tests") == "6"


@pytest.mark.slow
def test_a_service_gives_what_the_command_does(server, capsys):
    for options in ([str(PROJECT / "design.yaml")], [design({"sinking": "drilled"}), "--strict"]):
        here = main(["check", *options, "--lang", "ru"]), capsys.readouterr()
        there = main(["check", *options, "--lang", "ru", "--url", server.url]), capsys.readouterr()
        assert there == here
    assert main(["check", design(), "--url", server.url]) == 2
    assert "nothing_to_check" in capsys.readouterr().err


@contextmanager
def stub(status=200, body=b"", pause_s=0, **headers):
    """A server that gives one fixed answer; yields its address and the requests that it got."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            requests.append((self.path, self.headers.get("Authorization")))
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            self.send_response(status)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            with suppress(OSError):
                for byte in body:
                    self.wfile.write(bytes([byte]))
                    time.sleep(pause_s)

        do_GET = do_POST

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", requests
        finally:
            server.shutdown()


@pytest.mark.parametrize("status", [302, 307])
def test_the_key_goes_to_the_named_service_alone(status, monkeypatch, capsys):
    monkeypatch.setenv("ROCKNORMS_API_KEY", "example-key")
    with stub() as (other, led_there), stub(status, Location=other) as (url, requests):
        assert main(["check", design({}), "--url", f"{url}/prefix/"]) == 2
    assert requests == [("/prefix/v1/check?lang=en&strict=false", "Bearer example-key")]
    assert led_there == []
    assert "Redirects are not followed" in capsys.readouterr().err


def test_a_malformed_key_is_not_sent_or_shown(monkeypatch, capsys):
    monkeypatch.setenv("ROCKNORMS_API_KEY", "example\nkey")
    with stub() as (url, requests):
        assert main(["check", design({}), "--url", url]) == 2
    assert requests == []
    assert "example" not in capsys.readouterr().err


@pytest.mark.parametrize(
    ("status", "body"), [(200, b"<html>"), (200, b'{"verdict": "pass"}'), (200, b"[]"), (502, b"")]
)
def test_a_strangers_answer_is_no_pass(status, body, capsys):
    with stub(status, body) as (url, _):
        assert main(["check", design({}), "--url", url]) == 2
    assert "unexpected_answer" in capsys.readouterr().err


def test_the_timeout_bounds_an_answer_that_trickles(capsys):
    with stub(200, b" " * 100, pause_s=0.05) as (url, _):
        assert main(["check", design({}), "--url", url, "--timeout", "0.3"]) == 2
    assert "timeout of 0.3 s" in capsys.readouterr().err


@pytest.mark.parametrize(("pause", "again"), [("0", True), ("5", False)])
def test_a_busy_service_is_asked_again_while_there_is_time(pause, again):
    with stub(429, **{"Retry-After": pause}) as (url, requests):
        assert main(["check", design({}), "--url", url, "--timeout", "1"]) == 2
    assert (len(requests) > 1) == again


def test_no_service_and_no_address(capsys):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{deaf.getsockname()[1]}"
        assert main(["check", design({}), "--url", f"http://{address}"]) == 2
        assert "service_unavailable" in capsys.readouterr().err
        for url in ("", address, f"ftp://{address}", f"http://user:word@{address}"):
            assert main(["check", "design.json", "--url", url]) == 2
            assert "invalid_url" in capsys.readouterr().err


def test_the_columns_that_were_not_read_are_named(capsys):
    assert main(["check", str(PROJECT / "design.yaml")]) == 0
    assert capsys.readouterr().err == "sections.csv: columns not read: mark.\n"
