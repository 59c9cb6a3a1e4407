"""Photograph the built site's live figures, for the notebooks that it offers."""

from __future__ import annotations

import os
import shutil
from io import BytesIO
from pathlib import Path

from book_site.notebooks import STILLS
from PIL import Image
from playwright.sync_api import Locator, sync_playwright

from eulerlib.figures._named import FORMS

ROOT = Path(__file__).resolve().parents[1]
#: These are forms and lists, of which a picture is no use.
NO_STILL = {"converter", *FORMS}


def save(card: Locator, file: Path) -> None:
    card.scroll_into_view_if_needed()
    card.page.wait_for_timeout(300)
    picture = Image.open(BytesIO(card.screenshot())).convert("RGB")
    picture.quantize(256, Image.Quantize.FASTOCTREE).save(file, optimize=True)


if __name__ == "__main__":
    shutil.rmtree(STILLS, ignore_errors=True)
    STILLS.mkdir()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which(os.environ.get("CHROMIUM", "chromium"))
        )
        page = browser.new_page(viewport={"width": 760, "height": 1400}, reduced_motion="reduce")
        for chapter in sorted((ROOT / "chapters").rglob("*.md")):
            if "figures.live(" in chapter.read_text(encoding="utf-8"):
                page.goto(
                    (ROOT / "_build" / "html" / chapter.relative_to(ROOT)).with_suffix(".html").as_uri()
                )
                for card in page.locator("[data-card]").all():
                    if (name := card.get_attribute("data-card")) not in NO_STILL:
                        save(card, STILLS / f"{chapter.stem}-{name}.png")
