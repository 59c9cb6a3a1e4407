"""The page that offers the ports gives the very files that the tests audit."""

import pytest
from playwright.sync_api import expect
from port_contract import PORTS


@pytest.mark.parametrize("name", ["euler.h", "euler.mjs", "euler.glsl"])
def test_copy_and_download_give_the_file(visit, name):
    page = visit("which-formula", permissions=["clipboard-read", "clipboard-write"])
    copy = page.get_by_role("button", name=f"Copy {name}")
    copy.click()
    expect(copy).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == (PORTS / name).read_text()
    with page.expect_download() as download:
        page.get_by_role("button", name=f"Download {name}").click()
    assert download.value.suggested_filename == name
    assert download.value.path().read_bytes() == (PORTS / name).read_bytes()
