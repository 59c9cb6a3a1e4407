"""Time Python in the page, from the click to the result, with an empty cache (after make book)."""

from __future__ import annotations

import os
import shutil
import sys
import threading
import time

from book_site.runtime import FOLDER
from playwright.sync_api import Locator, Page, sync_playwright
from serve import SITE, server

PAGES = [*sorted(SITE.glob("chapters/0[4-9]-*.html")), SITE / "chapters/reference/test-your-program.html"]
HAS_RESULT = "() => document.querySelector('.el-python [role=status]').textContent.includes('largest error')"


def seconds_to_a_result(page: Page, *buttons: Locator) -> float:
    buttons[0].scroll_into_view_if_needed()
    start = time.perf_counter()
    for button in buttons:
        button.click()
    page.wait_for_function(HAS_RESULT, polling=20, timeout=120_000)
    return time.perf_counter() - start


def first_and_later(page: Page) -> tuple[float, float]:
    """For a chapter's last editable cell, or for the form that audits a function, which is open already."""
    edit = page.locator(".el-edit").all()[-1:]
    run = page.locator(".el-run")
    return seconds_to_a_result(page, *edit, run), seconds_to_a_result(page, run)


def main() -> None:
    if not (SITE / FOLDER).exists():
        sys.exit("There is no built book with Edit buttons. Run: make book")
    chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    with server(0) as running, sync_playwright() as playwright:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        for file in PAGES:
            with playwright.chromium.launch(executable_path=chromium) as browser:
                page = browser.new_page()
                address = f"http://127.0.0.1:{running.server_port}/{file.relative_to(SITE).as_posix()}"
                page.goto(address, wait_until="networkidle")
                first, later = first_and_later(page)
            print(f"{file.stem}: first {first:.1f} s, later {later:.1f} s", flush=True)
        running.shutdown()


if __name__ == "__main__":
    main()
