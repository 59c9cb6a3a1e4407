"""What `make lab` starts opens a chapter as a notebook, which a reader can change."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import time

import pytest
from cards import Card
from pages import ROOT
from playwright.sync_api import expect


@pytest.fixture
def lab(browser, tmp_path):
    """The address of a JupyterLab on a copy of the chapters, since it saves what it opens."""
    for folder in ("chapters", "tools"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port, token = free.getsockname()[1], secrets.token_hex()
    options = ["--no-browser", "--ip=127.0.0.1", f"--port={port}", "--ServerApp.port_retries=0"]
    options += ["--LabApp.news_url=", "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    options += ["--LabApp.extension_manager=readonly"]
    log, environment = tmp_path / "log", {**os.environ, "JUPYTER_TOKEN": token}
    with log.open("w") as output:
        server = subprocess.Popen(
            [sys.executable, tmp_path / "tools" / "lab.py", *options], stderr=output, env=environment
        )
    try:
        deadline = time.monotonic() + 120
        while "is running at" not in log.read_text():
            assert server.poll() is None, log.read_text()
            assert time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        yield f"http://127.0.0.1:{port}/lab/tree/{{}}?token={token}"
    finally:
        server.terminate()
        server.wait(60)


def run_all(page):
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()


def test_an_edited_cell_changes_the_plot_and_the_widget_below_it(browser, lab):
    page = browser.new_page(viewport={"width": 1280, "height": 9000})
    page.set_default_timeout(120_000)
    problems = []
    page.on("pageerror", lambda error: problems.append(error))
    page.goto(lab.format("01-rotations.md"))
    page.get_by_text("Python 3 (ipykernel) | Idle").wait_for()
    run_all(page)
    page.locator(".jp-OutputArea", has_text="Every check holds").wait_for(state="attached")

    gimbal = Card(page, element=page.locator(".el-card", has_text="yaw recovered"))
    readout = gimbal.element.locator("td:last-child")
    expect(readout).to_have_text(["65.0°", "20.0°", "-25.0°", "25.0°"], timeout=60_000)
    picture = gimbal.pictures()
    pitch = page.locator(".widget-slider", has_text="pitch").get_by_role("slider")
    pitch.press("End")
    expect(readout).to_have_text(["0.0°", "-5.0°", "90.0°", "0.0°"], timeout=60_000)
    assert gimbal.pictures() != picture
    curves = page.locator(".el-plot g[id^=line2d] path[clip-path]")
    before = curves.evaluate_all("paths => paths.map(path => path.getAttribute('d'))")

    # The reader makes the aircraft ignore its roll.
    page.locator(".cm-line", has_text="return about_z @ about_y @ about_x").click()
    page.keyboard.press("End")
    for _ in " @ about_x":
        page.keyboard.press("Backspace")
    run_all(page)
    page.locator(".jp-OutputArea", has_text="no longer holds").wait_for(state="attached")
    after = curves.evaluate_all("paths => paths.map(path => path.getAttribute('d'))")
    assert before
    assert after
    assert after != before
    expect(readout).to_have_text(["65.0°", "20.0°", "-25.0°", "0.0°"], timeout=60_000)
    pitch.press("End")
    expect(readout).to_have_text(["0.0°", "20.0°", "90.0°", "0.0°"], timeout=60_000)
    assert not problems
    page.close()
