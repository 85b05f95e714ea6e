"""The explorer as a class meets it: by plain HTTP at another computer's name, under a path."""

import re
from types import SimpleNamespace

from playwright.sync_api import expect

from benchmarks import harness
from ftviz.lessons.course import load_course
from tests.browser.actions import open_picker, press
from tests.browser.conftest import PATIENCE_MS


def copy(page, within):
    """Presses a Copy button, and returns what pasting then gives."""
    within.get_by_test_id("stCode").hover()
    within.get_by_role("button", name="Copy to clipboard").click()
    with page.context.new_page() as other:
        other.set_content("<textarea></textarea>")
        other.get_by_role("textbox").press("ControlOrMeta+v")
        return other.get_by_role("textbox").input_value()


def visit_everything(page, address):
    page.goto(address)
    open_picker(page, "Upload")
    page.get_by_role("tabpanel", name="Upload").locator("input[type=file]").set_input_files(
        {"name": "path.csv", "mimeType": "text/csv", "buffer": b"Ann,Bob\nBob,Cy\nCy,Di\n"}
    )
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("4 vertices")
    press(page, "Use this graph")
    expect(page.locator('[data-vertex="Ann"]')).to_be_visible()
    press(page, "Share")
    link = copy(page, dialog)
    assert link.startswith(f"{address}?w=")
    with page.expect_download() as download:
        press(page, "Download the workspace file")
    assert b"Ann" in download.value.path().read_bytes()

    page.evaluate("localStorage.clear(); sessionStorage.clear()")
    page.goto(link)
    expect(page.locator('[data-vertex="Ann"]')).to_be_visible()
    page.get_by_role("link", name="Lessons").click()
    expect(page).to_have_url(re.compile(f"^{address}lessons"))
    exercises = f"{address}lessons?lesson={next(iter(load_course().lessons))}&part=exercises&seed=5"
    page.goto(exercises)
    press(page, "For a class")
    assert copy(page, page.get_by_test_id("stPopoverBody")) == exercises


def test_links_uploads_downloads_and_copy_work_for_a_class(browser, monkeypatch):
    # The path ends in the name of a page, which Streamlit trims from the address it reports.
    monkeypatch.setenv("STREAMLIT_SERVER_BASE_URL_PATH", "display")
    rule = "--host-resolver-rules=MAP lecturer.test 127.0.0.1"
    monkeypatch.setattr(harness, "_QUIET", [*harness._QUIET, rule])
    playwright = SimpleNamespace(chromium=browser.browser_type)
    with harness.Server() as server, harness.launch_chromium(playwright) as student:
        page, errors = student.new_context().new_page(), []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: errors.append(error))
        visit_everything(page, f"{server.url.replace('127.0.0.1', 'lecturer.test')}/display/")
        assert page.evaluate("isSecureContext") is False
        assert errors == []
