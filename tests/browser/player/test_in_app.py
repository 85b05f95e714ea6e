import pytest
from playwright.sync_api import expect

from tests.browser.actions import enter
from tests.browser.player.support import button, drag, place, slider, step_shown, vertex


def on_stage(page, name):
    """From the middle of the stage, in stage heights."""
    (x, y), stage = place(page, name), page.locator(".stage").bounding_box()
    across, down = x - stage["x"] - stage["width"] / 2, y - stage["y"] - stage["height"] / 2
    return across / stage["height"], down / stage["height"]


def test_step_zoom_and_positions_survive_themes_pages_and_reruns(app, page):
    page.goto(app)
    expect(vertex(page, "a")).to_be_visible()
    last = step_shown(page)
    page.keyboard.press("ArrowLeft")
    drag(page, place(page, "a"), -80, 60)
    button(page, "Zoom out").click()
    moved = on_stage(page, "a")

    page.emulate_media(color_scheme="dark")
    expect(page.locator(".ftviz:has(.player)")).to_have_attribute("data-theme", "dark")
    page.get_by_role("link", name="Compare").click()
    expect(slider(page)).to_have_count(0)
    page.get_by_role("link", name="Explore").click()
    expect(slider(page)).to_have_attribute("aria-valuenow", str(last))
    assert on_stage(page, "a") == pytest.approx(moved, abs=0.005)

    enter(page, "Failures, k", 2)
    expect(page.locator('[data-marks~="failed"]')).to_have_count(2)
    expect(page.locator(".answer")).to_be_visible()
    expect(button(page, "Put dragged vertices back")).to_be_visible()
    # Another answer may take another line, and the picture scales to what is left.
    assert on_stage(page, "a") == pytest.approx(moved, rel=0.1)
