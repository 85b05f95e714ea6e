"""The labs on angles, the game table and the ellipsoid, under a mouse and under a finger."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.labs.support import middle, open_lab, open_part, readout
from tests.browser.player.support import drag, touch


@pytest.fixture(params=["mouse", "touch"])
def hand(request, new_page):
    """A page, and a function that drags on it from one point to another."""
    if request.param == "mouse":
        page = new_page(reduced_motion="reduce")
        return page, lambda start, end: drag(page, start, end[0] - start[0], end[1] - start[1])
    page = new_page(reduced_motion="reduce", has_touch=True, viewport={"width": 390, "height": 844})
    return page, lambda start, end: touch(page, (start, end))


def press(page, name):
    page.get_by_role("button", name=name).click()


def test_arrows_follow_the_hand_and_the_spins_are_counted_again(hand, tmp_path):
    page, move = hand
    open_lab(page, tmp_path, "angles")
    press(page, "Spin 500")
    x, y = middle(page.get_by_role("group", name="The arrows"))
    for name, end in ("u", (x, y + 100)), ("v", (x, y - 100)):
        move(middle(page.get_by_role("slider", name=f"Arrow {name}").locator(".grip")), end)
    expect(readout(page, "chance")).to_have_text("180/180 = 1.000")
    expect(readout(page, "frequency")).to_have_text("500/500 = 1.000")
    open_part(page, 2)
    press(page, "Show the worst angle")
    expect(readout(page, "ratio")).to_have_text("0.8786")
    open_part(page, 3)
    press(page, "Show the best arrows")
    expect(readout(page, "score")).to_have_text("4.523")
    expect(readout(page, "expected")).to_have_text("4.000")


def test_the_line_turns_before_a_spin_is_counted(page, tmp_path):
    open_lab(page, tmp_path, "angles")
    page.get_by_role("slider", name="The line").evaluate(
        """(line) => {
            window.directions = new Set();
            new MutationObserver(() => directions.add(line.ariaValueNow))
                .observe(line, { attributes: true });
        }"""
    )
    press(page, "Spin the line")
    expect(readout(page, "frequency")).to_have_text(re.compile("[01]/1 = "))
    assert page.evaluate("directions.size") > 1


def test_the_floor_and_the_ceiling_can_be_dragged_together(hand, tmp_path):
    page, move = hand
    open_lab(page, tmp_path, "game-table", 3)
    # The adversary's odds come first, then ours.
    for slider, odds in zip(page.get_by_role("slider").all(), (4, 3, 6, 5, 7, 1), strict=True):
        x, y = middle(slider.locator(".track"))
        width = slider.locator(".track").bounding_box()["width"]
        move((x, y), (x + width * (odds - 5) / 10, y))
    expect(page.get_by_role("status")).to_contain_text("They meet at 24/13")


def test_the_odds_cannot_all_be_zero(page, tmp_path):
    open_lab(page, tmp_path, "game-table", 3)
    for slider in page.get_by_role("slider").all():
        slider.press("Home")
    # What is left is the cut {c} against the failure of c.
    expect(readout(page, "average")).to_have_text("0.000")
    expect(readout(page, "ceiling")).to_have_text("2.000")


def test_the_odds_are_dragged_to_a_corner_of_the_plane(hand, tmp_path):
    page, move = hand
    open_lab(page, tmp_path, "ellipsoid")
    odds = page.get_by_role("slider", name="The adversary's odds")
    move(middle(odds.locator(".grip")), middle(page.get_by_text("c fails", exact=True)))
    expect(odds).to_have_attribute("aria-valuetext", "a 0.00, b 0.00, c 1.00")
    expect(readout(page, "cut-a")).to_have_text("2.000")


def test_the_oracle_is_held_to_the_truth_and_its_cuts_are_mixed(page, tmp_path):
    open_lab(page, tmp_path, "ellipsoid", 2)
    stage, panel = page.locator(".lab-stage"), page.locator(".lab-panel")
    guess = page.get_by_role("slider", name="The guessed bound")
    press(page, "{b}")
    expect(stage).to_contain_text("does not object")
    guess.fill("1.8")
    press(page, "{c}")
    expect(readout(page, "list")).to_have_text("{c}")
    assert float(readout(page, "area").inner_text().rstrip("%")) < 77
    press(page, "Accept X")
    expect(stage).to_contain_text("cannot be accepted")

    open_part(page, 3)
    guess.fill("1.8")
    press(page, "{c}")
    press(page, "Accept X")
    expect(panel).to_contain_text("no mix keeps more than 1.80/0.878 ≈ 2.05")
    guess.fill("1.77")
    for _ in range(5):
        press(page, "Answer for me")
    press(page, "Mix the list")
    expect(panel).to_contain_text("a floor of 24/13")
    expect(panel).to_contain_text("at least 86.3% of the optimum")
