from pathlib import Path

import pytest
from playwright.sync_api import expect

from ftviz.glossary import find_term
from tests.browser.player.support import button, place, play, sample, step_shown

AXE = Path(__file__).parents[3] / "node_modules" / "axe-core" / "axe.min.js"


def serious_findings(page):
    page.evaluate(AXE.read_text(encoding="utf-8"))
    violations = page.evaluate("axe.run().then(found => found.violations)")
    return [
        (violation["id"], node["html"])
        for violation in violations
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious(new_page, theme):
    page = play(new_page(color_scheme=theme), sample("triangle"))
    expect(page.locator(".ftviz")).to_have_attribute("data-theme", theme)
    assert serious_findings(page) == []
    play(page, sample("four-moves"), step=2)
    button(page, "Predict").click()
    page.mouse.click(*place(page, "hub"))
    assert serious_findings(page) == []


def test_the_keyboard_alone_reaches_moves_and_picks_a_vertex(page):
    walkthrough = sample("four-moves")
    play(page, walkthrough, step=0)
    button(page, "Predict").press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    expect(page.locator(".stage")).to_be_focused()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    name = walkthrough.drawing.names[1]
    expect(page.locator(".graph [aria-live]")).to_contain_text(f"{name}, Side outside S, Degree")
    x, y = place(page, name)
    page.keyboard.press("Shift+ArrowRight")
    assert place(page, name) == pytest.approx((x + 16, y), abs=0.2)
    assert step_shown(page) == 0
    page.keyboard.press("Enter")
    expect(page.locator(".quiz")).to_contain_text(walkthrough.scenes[0].prediction.replies[1])


def test_a_term_in_the_legend_has_its_definition(page):
    play(page, sample("unstuck"))
    definition = page.locator(".definition")
    page.locator(".legend .term", has_text="critical").hover()
    expect(definition).to_contain_text(find_term("critical").means)
    page.locator(".legend .term", has_text="not crossing").focus()
    expect(definition).to_contain_text(find_term("non-crossing edge").means)
    page.keyboard.press("Escape")
    expect(definition).to_be_hidden()


@pytest.mark.parametrize(("motion", "glides"), [("reduce", False), ("no-preference", True)])
def test_vertices_glide_only_if_motion_is_welcome(new_page, motion, glides):
    page = new_page(reduced_motion=motion)
    page.clock.install(time=0)
    play(page, sample("unstuck")).clock.pause_at(3600)
    button(page, "Two sides").click()
    hub = page.locator('[data-vertex="hub"]')
    at_once = hub.get_attribute("transform")
    page.clock.run_for(1000)
    assert (hub.get_attribute("transform") != at_once) == glides


@pytest.mark.parametrize("size", [(1050, 640), (768, 1024), (390, 844)])
def test_nothing_overflows(new_page, size):
    page = new_page(viewport=dict(zip(("width", "height"), size, strict=True)))
    play(page, sample("two-hubs"), step=5)
    assert page.evaluate("document.documentElement.scrollWidth") == size[0]
    assert page.locator(".stage").bounding_box()["height"] >= 380
    for part in ".figures", ".stage", ".transport", ".narration":
        expect(page.locator(part)).to_be_in_viewport(ratio=0.98)
    if size[0] > 700:
        expect(page.locator(".pseudocode")).to_be_in_viewport(ratio=0.98)
