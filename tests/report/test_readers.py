"""Notes and the API's page in the programs that people open them with."""

import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

from rocknorms.norms import CALCULATORS
from rocknorms.report.drawings import offers
from rocknorms.report.passport.files import passport_file
from rocknorms.report.passport.request import EXAMPLE, read_passport
from tests.support.notes import report

pytestmark = pytest.mark.slow

SHAFT = CALCULATORS["shaft-instruction/shaft"]
DRAWN = {id for offer in offers() for id in offer.calculators} & set(CALCULATORS)
OPENED = sorted({*DRAWN, "shaft-instruction/section", "vsn-49-86/frame"})
OVERFLOWING = """() => {
  const edge = document.body.getBoundingClientRect().right + 1;
  return [...document.querySelectorAll("math, table, svg, p")]
    .filter(x => x.getBoundingClientRect().right > edge).map(x => x.textContent);
}"""
COLLIDING = """() => [...document.querySelectorAll("svg")].flatMap(svg => {
  const boxes = [...svg.querySelectorAll("text")].map(x => [x, x.getBoundingClientRect()]);
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]) > 2;
  return boxes.flatMap(([x, a], i) => boxes.slice(0, i)
    .filter(([, b]) => shared(a, b, "left", "right") && shared(a, b, "top", "bottom"))
    .map(([y]) => [x.textContent, y.textContent]));
})"""


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


class Visit:
    """A page that may load only addresses with the given beginning, and records the rest."""

    def __init__(self, browser, allowed):
        self.page, self.outside, self.errors = browser.new_page(), [], []
        self._allowed = allowed
        self.page.route("**/*", self._route)
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("dialog", lambda dialog: self.errors.append(dialog.message))
        self.page.on("console", lambda line: line.type != "error" or self.errors.append(line.text))

    def _route(self, route):
        if route.request.url.startswith(self._allowed):
            route.continue_()
        else:
            self.outside.append(route.request.url)
            route.abort()


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_notes_open_from_a_disk_and_keep_within_the_page(browser, tmp_path, lang):
    visit = Visit(browser, tmp_path.as_uri())
    visit.page.emulate_media(media="print")
    design = {"cases": [{"calculator": SHAFT.id, "inputs": SHAFT.example}]}
    requests = {id: CALCULATORS[id].example for id in OPENED} | {"check": design}
    for count, (path, body) in enumerate(requests.items()):
        file = tmp_path / f"{count}.html"
        file.write_bytes(report(path, body, lang=lang, object="<img src=x onerror=alert(1)>"))
        visit.page.goto(file.as_uri())
        assert visit.page.locator("math").first.bounding_box()["height"] > 5
        assert visit.page.evaluate(OVERFLOWING) == [], path
        assert visit.page.evaluate(COLLIDING) == [], path
    file.write_bytes(passport_file(read_passport(EXAMPLE, {}, lang), "html"))
    visit.page.goto(file.as_uri())
    assert visit.page.evaluate(OVERFLOWING) == visit.page.evaluate(COLLIDING) == []
    assert (visit.errors, visit.outside) == ([], [])
    visit.page.close()


def test_a_note_prints_on_a4(browser):
    page = browser.new_page()
    page.set_content(report(SHAFT.id, SHAFT.example).decode())
    printed = page.pdf(prefer_css_page_size=True, page_ranges="1")
    box = printed.partition(b"/MediaBox [")[2].partition(b"]")[0].split()
    assert [float(points) * 25.4 / 72 for points in box] == pytest.approx([0, 0, 210, 297], abs=0.5)
    page.close()


def test_try_it_out_returns_a_result(browser, server):
    visit = Visit(browser, f"{server.url}/")
    visit.page.goto(f"{server.url}/docs")
    operation = visit.page.locator("[id$='-shaft_instruction_section'].opblock")
    operation.locator(".opblock-summary-control").click()
    operation.get_by_role("button", name="Try it out").click()
    operation.get_by_role("button", name="Execute").click()
    answer = operation.locator(".live-responses-table")
    expect(answer).to_contain_text('"thickness_m": 0.25', timeout=30_000)
    assert (visit.errors, visit.outside) == ([], [])
    visit.page.close()


@pytest.mark.skipif(
    not (shutil.which("soffice") and shutil.which("pdftotext")), reason="needs LibreOffice"
)
def test_libreoffice_sets_the_equations_and_the_drawing(tmp_path):
    log = SHAFT.example | {"layers": SHAFT.example["layers"][:2], "junctions": [], "linings": []}
    (tmp_path / "note.docx").write_bytes(
        report(SHAFT.id, log | {"aquifers": []}, format="docx", lang="ru")
    )
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "pdf", "note.docx"]
    subprocess.run(convert, cwd=tmp_path, check=True, capture_output=True, timeout=180)
    text = subprocess.check_output(["pdftotext", "note.pdf", "-"], cwd=tmp_path, text=True)
    assert "0,70021" in text
    assert "Геологическая колонка" in text
    # Its mark for an equation that it cannot read.
    assert "¿" not in text
