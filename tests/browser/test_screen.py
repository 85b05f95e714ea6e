"""What surrounds the player: its place, the welcome, the drawer, the arrow keys and the QR code."""

import io
import re
from dataclasses import replace

import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from ftviz.graphs.gallery import open_sample
from ftviz.workspace import Workspace, to_token
from sample_graphs import FIRST_SAMPLE
from tests.browser import actions
from tests.browser.actions import choose, number_field, press, wait_until_idle
from tests.browser.player.support import slider

LAPTOP = {"viewport": {"width": 1366, "height": 650}}
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True}
screens = pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=["laptop", "phone"])


def visit(page, address):
    page.goto(address)
    expect(page.locator(".player")).to_be_visible()
    wait_until_idle(page)
    return page


def player_box(page):
    return page.locator(".st-key-player").bounding_box()


def welcome(page):
    return page.get_by_role("region", name="Welcome")


@screens
def test_a_link_shows_no_welcome_and_a_long_note_takes_one_line(app, new_page, screen):
    document, settings = open_sample(FIRST_SAMPLE)
    document = replace(document, title="A <b>long</b> title " * 5, note="Many words. " * 40)
    page = visit(new_page(**screen), f"{app}/?w={to_token(Workspace(document, settings, None))}")
    expect(welcome(page)).to_have_count(0)
    box = player_box(page)
    assert box["y"] <= 100
    if screen is LAPTOP:
        assert 635 <= box["y"] + box["height"] <= 650
    for name in "Export", "Share":
        expect(page.get_by_role("button", name=name).first).to_be_in_viewport(ratio=0.99)
    note = page.locator(".graph-note summary")
    expect(note).to_contain_text("A <b>long</b> title")
    is_clipped = "line => line.scrollWidth > line.clientWidth"
    assert note.evaluate(is_clipped)
    note.click()
    assert not note.evaluate(is_clipped)


@screens
def test_the_welcome_leaves_room_for_the_picture_and_stays_dismissed(app, new_page, screen):
    page = visit(new_page(**screen), app)
    expect(welcome(page)).to_contain_text("Fault-tolerant Max-Cut. Split the vertices")
    picture = page.locator(".stage").first.bounding_box()
    assert picture["y"] <= 200
    assert picture["height"] >= 380
    press(page, "Dismiss the welcome")
    expect(welcome(page)).to_have_count(0)
    visit(page, app)
    expect(welcome(page)).to_have_count(0)


@pytest.mark.parametrize(
    ("way", "destination"),
    [
        ("Take the course", ".st-key-lesson-header"),
        ("See a walkthrough", ".player [role=slider][aria-valuenow='1']"),
        ("Use your graph", "[role=dialog] .st-key-upload-file"),
    ],
)
def test_each_way_in_leads_there_and_ends_the_welcome(app, page, way, destination):
    press(visit(page, app), way)
    expect(page.locator(destination)).to_be_visible()
    visit(page, app)
    expect(welcome(page)).to_have_count(0)


def test_a_phones_drawer_closes_after_choosing_a_graph_or_a_page(app, new_page):
    page = visit(new_page(**PHONE), app)
    drawer, opener = page.get_by_test_id("stSidebar"), page.get_by_test_id("stExpandSidebarButton")
    page.locator(".st-key-actions").get_by_role("button", name="Change graph").tap()
    page.get_by_role("dialog").get_by_role("button", name="Close").tap()
    opener.tap()
    drawer.get_by_role("button", name="Change graph").tap()
    page.get_by_role("button", name="A worthless maximum cut").tap()
    expect(page.locator("[data-vertex]")).to_have_count(5)
    expect(drawer).not_to_be_in_viewport()
    opener.tap()
    drawer.get_by_role("link", name="Play").tap()
    expect(page.locator(".board")).to_be_visible()
    expect(drawer).not_to_be_in_viewport()


def test_the_arrows_step_after_a_choice_with_the_mouse_but_not_in_a_field(app, page):
    visit(page, app)

    # Not by role: an open list hides the rest of the page from assistive technology.
    timeline = page.locator(".timeline[role=slider], .timeline [role=slider]")

    def steps_after(choice):
        old = slider(page).element_handle()
        choice()
        page.wait_for_function("old => !old.isConnected", arg=old)
        expect(slider(page)).to_be_visible()
        wait_until_idle(page)
        return steps()

    def steps():
        before = timeline.get_attribute("aria-valuenow")
        page.keyboard.press("ArrowLeft")
        return timeline.get_attribute("aria-valuenow") != before

    assert steps_after(lambda: actions.open_sample(page, "A worthless maximum cut"))
    assert steps_after(lambda: choose(page, "Algorithm", "Automatic"))
    assert steps_after(page.get_by_role("radio", name="Oblivious").click)
    expect(page.get_by_role("radio", name="Oblivious")).to_be_checked()
    assert steps_after(page.get_by_role("button", name="Increment").first.click)

    page.keyboard.press("ArrowRight")
    number_field(page, "Failures, k").click()
    assert not steps()
    search = page.get_by_label("Find a vertex")
    search.click()
    page.keyboard.type("pbf")
    expect(search).to_have_value("pbf")
    assert not steps()
    page.get_by_role("combobox", name="Algorithm").click()
    expect(page.get_by_role("listbox")).to_be_visible()
    assert not steps()


def test_the_qr_code_on_screen_decodes_to_the_link(app, new_page):
    page = visit(new_page(**LAPTOP, color_scheme="dark"), app)
    press(page, "Share")
    code = page.get_by_role("img", name="QR code")
    expect(code).to_be_in_viewport(ratio=0.99)
    picture = Image.open(io.BytesIO(code.screenshot()))
    assert min(picture.size) >= 450
    link = page.get_by_role("dialog").get_by_text(re.compile(r"\?w=")).inner_text()
    assert [found.text for found in zxingcpp.read_barcodes(picture)] == [link]
