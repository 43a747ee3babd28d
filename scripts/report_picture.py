"""Remakes docs/images/report.png: `python -m scripts.report_picture`. Needs chromium on PATH."""

import shutil
from html import escape
from pathlib import Path

from playwright.sync_api import sync_playwright

from rocknorms.calc import Language
from rocknorms.norms import CALCULATORS
from rocknorms.report.files import case_file
from rocknorms.report.passport.files import passport_file
from rocknorms.report.passport.request import EXAMPLE, read_passport

PICTURE = Path(__file__).parents[1] / "docs/images/report.png"
_SHEET = """<style>
body { margin: 0; padding: 20px; display: flex; gap: 20px; background: #dfe3e8; }
div { flex: none; width: 420px; height: 594px; overflow: hidden; background: #fff; }
iframe { width: 700px; height: 960px; margin: 18px 8px; border: 0; }
iframe { scale: 0.577; transform-origin: 0 0; }
</style>"""
_FROM = """selector => {
  document.documentElement.style.cssText = "background: none; overflow: hidden";
  document.body.style.cssText = "margin: 0 auto; padding: 0 0 300mm";
  const blocks = [...document.body.children];
  const before = blocks.splice(0, blocks.indexOf(document.querySelector(selector)));
  before.forEach(x => x.remove());
  blocks.filter(x => x.getBoundingClientRect().bottom > innerHeight).forEach(x => x.remove());
  const last = () => document.body.lastElementChild;
  while (last().matches("h2, h3, .caption")) last().remove();
}"""


def _note(id: str, lang: Language) -> bytes:
    calculator = CALCULATORS[id]
    answer = calculator.calculate(calculator.example, lang, explain=True)
    return case_file(calculator, dict(calculator.example), answer, "html", {}, lang)


def main() -> None:
    # Each page, and the selector of the block that it is shown from.
    pages = {
        passport_file(read_passport(EXAMPLE, {}, "en"), "html"): "h1",
        _note("vsn-49-86/monolithic", "en"): "figure",
        _note("shaft-instruction/section", "ru"): "h2:has(+ .step)",
    }
    frames = (f'<div><iframe srcdoc="{escape(page.decode())}"></iframe></div>' for page in pages)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-lcd-text"]
        )
        sheet = browser.new_page(viewport={"width": 1340, "height": 634}, device_scale_factor=1.2)
        sheet.set_content(_SHEET + "".join(frames))
        for frame, selector in zip(sheet.main_frame.child_frames, pages.values(), strict=True):
            frame.evaluate(_FROM, selector)
        sheet.screenshot(path=PICTURE)


if __name__ == "__main__":
    main()
