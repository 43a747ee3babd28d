"""The manual's links lead somewhere, and its examples run."""

import json
import re
import runpy
import shutil
import subprocess

import pytest

from rocknorms.api.settings import Settings
from tests.support.server import ROOT, running_server

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def run_python(page, folder):
    (source,) = blocks(page, "python")
    (folder / "example.py").write_text(source)
    return runpy.run_path(str(folder / "example.py"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_every_setting_is_described():
    page = (ROOT / "docs/operations.md").read_text()
    assert [name for name in vars(Settings()) if f"`{name.upper()}`" not in page] == []


def test_the_sample_norm_calculates(tmp_path):
    (ring,) = run_python("docs/architecture.md", tmp_path)["NORM"].calculators
    answer = ring.calculate(ring.example, explain=True)
    assert (answer["result"]["thickness_m"], answer["verdict"]) == (pytest.approx(0.15), "pass")
    assert answer["steps"][0]["substituted"] == r"\frac{0.5 \cdot 3}{10}"


def test_the_library_example_prints_a_load(tmp_path, capsys):
    run_python("docs/api.md", tmp_path)
    assert float(capsys.readouterr().out) > 0


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")
def test_the_curl_commands_work(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    pages = ("README.md", "docs/api.md", "README.ru.md")
    commands = [block for page in pages for block in blocks(page, "sh") if block.startswith("curl")]
    with running_server(tmp_path, "--workers", "1") as server:
        shaft, _, section, _ = (
            subprocess.check_output(
                command.replace("http://127.0.0.1:8000", server.url).replace(
                    "curl", "curl -fsS --noproxy '*'"
                ),
                shell=True,
                cwd=tmp_path,
            )
            for command in commands
        )
    assert json.loads(shaft)["result"]["intervals"][-1]["bottom_m"] == 860
    assert json.loads(section)["verdict"] == "pass"
    assert '<html lang="ru"' in (tmp_path / "note.html").read_text()
