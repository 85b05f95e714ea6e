"""The labs about cuts, by mouse, touch and keyboard."""

import pytest
from playwright.sync_api import expect

from tests.browser.labs.support import middle, open_lab, open_part, readout
from tests.browser.player.support import button, drag, place, vertex


@pytest.fixture
def page(new_page):
    return new_page(offline=True, has_touch=True)


def status(page):
    return page.locator(".lab-status")


def test_stuck_takes_a_build_up_and_one_more_move(page, tmp_path):
    open_lab(page, tmp_path, "stuck")
    for name in "uabcpqr":
        page.mouse.click(*place(page, name))
        button(page, "Undo").click()
    expect(status(page)).to_contain_text("No single move raises either number")
    expect(page.get_by_role("row", name="Move u")).to_contain_text("4 (−2)2 (−1)")
    page.touchscreen.tap(*place(page, "a"))
    expect(status(page)).to_contain_text("build-up")
    for key in "ArrowUp", "ArrowUp", "ArrowUp", "Enter":
        page.get_by_role("application").press(key)
    expect(readout(page, "value")).to_have_text("5")

    open_part(page, 3)
    expect(page.locator(".stuck-excess")).to_have_text(["+1", *"000"])
    expect(page.locator(".stuck-neutral")).to_have_count(3)
    expect(status(page)).to_contain_text("neutral neighbours across: a, b, c.")
    page.mouse.click(*place(page, "a"))
    expect(status(page)).to_contain_text("Negative excess at p")

    open_part(page, 4)
    for words in "was a build-up", "reached the target":
        button(page, "Next step").click()
        expect(status(page)).to_contain_text(words)
    expect(button(page, "Next step")).to_be_disabled()


def test_heavy_follows_its_sliders(page, tmp_path):
    open_lab(page, tmp_path, "heavy")
    expect(page.locator('[data-marks~="heavy"]')).to_have_count(33)
    epsilon, size = page.get_by_role("slider").all()
    for slider, presses in (size, 4), (epsilon, 10):
        for _ in range(presses):
            slider.press("ArrowRight")
    expect(page.locator("[data-vertex]")).to_have_count(500)
    expect(readout(page, "heavy")).to_have_text("17")

    open_part(page, 2)
    expect(readout(page, "loss")).to_have_text("6")
    expect(page.locator('[data-state="lost"]')).to_have_count(6)
    for slider in page.get_by_role("slider").all():
        drag(page, middle(slider), -240, 0)
    expect(status(page)).to_contain_text("Part 3 deals with that")

    open_part(page, 3)
    expect(status(page)).to_contain_text("sure to be the worst failure")
    page.touchscreen.tap(*place(page, "u"))
    expect(status(page)).to_contain_text("greedy move")
    button(page, "Undo").click()
    page.get_by_role("slider").press("Home")
    expect(status(page)).to_contain_text("not super-heavy")


def test_coins_counts_every_toss_and_settles_on_the_exact_means(page, tmp_path):
    open_lab(page, tmp_path, "coins")
    expect(page.get_by_role("list", name="Legend")).to_contain_text("lost to the failure")
    button(page, "Toss").tap()
    kept = page.locator(".coins-pair .lab-stack").last.locator('[data-state="crossing"]').count()
    expect(readout(page, "adaptive")).to_have_text(f"{kept}.000")
    for _ in range(4):
        button(page, "Toss 1000").press("Enter")
    # Eight standard errors: 0.71 a toss, over 4,001 tosses.
    for adversary, exact in ("oblivious", 1), ("adaptive", 0.5):
        assert float(readout(page, adversary).inner_text()) == pytest.approx(exact, abs=0.09)

    open_part(page, 2)
    adaptive = page.locator('[data-adversary="adaptive"]')
    expect(page.locator('[data-adversary="oblivious"]')).to_contain_text("50% of the optimum")
    expect(adaptive).to_contain_text("25% of the optimum")
    button(page, "Toss 10").click()
    assert sum(int(text[1:] or 0) for text in adaptive.locator("small").all_inner_texts()) == 10
    button(page, "Complete").click()
    expect(adaptive).to_contain_text("37.5% of the optimum")


def test_gadget_spares_a_small_centre_and_converts_a_poor_cut(page, tmp_path):
    open_lab(page, tmp_path, "gadget")
    for leaves, value in (5, 8), (4, 8), (3, 8), (2, 7):
        page.get_by_role("slider").press("ArrowLeft")
        expect(page.locator("[data-vertex]")).to_have_count(7 + leaves)
        expect(readout(page, "value")).to_have_text(str(value))
    expect(vertex(page, "u*")).to_have_attribute("data-marks", "")

    open_part(page, 2)
    expect(status(page)).to_contain_text("a cut of 4 in G: no loss")
    page.touchscreen.tap(*place(page, "u*"))
    expect(status(page)).to_contain_text("a gain of 4")
    button(page, "Best cut").click()
    expect(readout(page, "size")).to_have_text("8")
