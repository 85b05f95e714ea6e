import pytest
from playwright.sync_api import expect

from tests.browser.build_and_play.gestures import edge_list, go_to, press
from tests.browser.player.support import place
from tests.browser.player.test_access import AXE


def check(page):
    """axe-core finds nothing in our own markup, and all of it is in view at 1366 by 768."""
    expect(page.locator(".ftviz [aria-busy=true]")).to_have_count(0)
    violations = page.evaluate("axe.run('.stBidiComponent').then(found => found.violations)")
    assert [(v["id"], node["html"]) for v in violations for node in v["nodes"]] == []
    box = page.locator(".editor, .board").bounding_box()
    assert box["y"] + box["height"] <= 768


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_build_and_play_are_accessible_and_fit_the_window(new_page, app, theme):
    # Without motion, no colour is measured halfway through a fade.
    page = new_page(color_scheme=theme, reduced_motion="reduce")
    page.goto(f"{app}/build?w=damaged")
    edge_list(page).fill("a a\n")
    page.evaluate(AXE.read_text(encoding="utf-8"))
    page.mouse.click(*place(page, "hub"))
    check(page)
    go_to(page, "Play")
    press(page, "Hint")
    check(page)
    page.get_by_role("radio", name="Be the adversary").click()
    expect(page.locator(".sentence")).to_contain_text("Click 1 vertex")
    press(page, "Solution")
    expect(page.locator(".rows button")).to_have_count(5)
    check(page)
    page.get_by_role("radio", name="Face the oblivious adversary").click()
    press(page, "Play +10 rounds")
    expect(page.locator(".caption")).to_contain_text("Round 10")
    check(page)
