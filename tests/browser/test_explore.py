import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.browser.actions import (
    choose,
    enter,
    number_field,
    open_picker,
    open_sample,
    paste_graph,
    press,
)
from tests.browser.player.support import settle

BOWTIE = "h a 2\nh b 2\nh c 2\nh d 2\na b 1\nc d 1"


@pytest.fixture
def explore(app, page):
    page.goto(app)
    expect(page.locator("[data-vertex]")).to_have_count(11)
    return page


def expect_left(page, value):
    expect(page.locator('[data-figure="left"]')).to_have_text(str(value))


def test_it_opens_solved_in_view_follows_the_settings_and_stays_private(explore, app, new_page):
    expect_left(explore, 5)
    expect(explore.locator(".answer")).to_contain_text("proven optimal")
    for part in (".answer", '[data-vertex="hub"]', '[aria-label="Previous step"]'):
        expect(explore.locator(part)).to_be_in_viewport(ratio=0.99)
    paste_graph(explore, BOWTIE)
    expect_left(explore, 2)
    enter(explore, "Failures, k", 2)
    expect_left(explore, 0)
    explore.get_by_role("radio", name="Oblivious").click()
    expect_left(explore, 1)
    stranger = new_page()
    stranger.goto(app)
    expect(stranger.locator("[data-vertex]")).to_have_count(11)


def test_an_algorithm_that_does_not_apply_says_why_and_offers_a_way(explore):
    paste_graph(explore, BOWTIE)
    choose(explore, "Algorithm", "Local search")
    expect(explore.get_by_text("is for unweighted graphs")).to_be_visible()
    expect(explore.locator(".answer")).to_have_count(0)
    press(explore, "Ignore the weights")
    expect(explore.locator("[data-vertex]")).to_have_count(5)


def test_a_new_adversary_keeps_an_answer_on_screen_and_drops_the_stale_hint(explore):
    open_sample(explore, "A worthless maximum cut")
    expect(explore.get_by_text("The heaviest cut, of weight 8")).to_be_visible()
    explore.get_by_text("Ignore weights").click()
    choose(explore, "Algorithm", "Stabilise")
    expect(explore.get_by_text("The heaviest cut, of weight 8")).to_have_count(0)
    explore.get_by_role("radio", name="Oblivious").click()
    expect_left(explore, 2)


def test_a_long_run_shows_progress_and_cancel_keeps_its_best(explore):
    choose(explore, "Algorithm", "Exact")
    graph = nx.gnp_random_graph(300, 0.1, seed=1)
    open_picker(explore, "Upload")
    text = "\n".join(f"v{u} v{v}" for u, v in graph.edges).encode()
    upload = {"name": "hard.txt", "mimeType": "text/plain", "buffer": text}
    explore.locator(".st-key-upload-file input").set_input_files(upload)
    press(explore, "Use this graph")
    expect(explore.locator(".st-key-graph-card")).to_contain_text("hard.txt")
    expect(explore.locator(".st-key-stage")).to_contain_text("Running exact")
    expect(explore.locator(".st-key-stage")).to_contain_text("Best value so far")
    expect(explore.locator(".answer")).to_have_count(0)
    expect(number_field(explore, "Failures, k")).to_have_attribute("max", str(len(graph)))
    preview = explore.locator(".st-key-preview")
    expect(preview.locator(".legend")).to_contain_text("failed")
    expect(preview.locator(".stage")).to_be_in_viewport(ratio=0.99)
    expect(explore.get_by_role("button", name="Cancel")).to_be_in_viewport(ratio=0.99)
    press(explore, "Cancel")
    expect(explore.locator(".answer")).to_contain_text("gap")
    expect(explore.locator(".player")).to_contain_text(re.compile("cancelled", re.IGNORECASE))

    # A run that ends behind the dialog must leave it, and any upload in it, alone.
    press(explore, "Run again")
    expect(explore.locator(".st-key-stage")).to_contain_text("Running exact")
    expect(preview).to_be_visible()
    open_picker(explore, "Upload")
    field = explore.locator(".st-key-upload-file input").element_handle()
    explore.locator("button:visible", has_text="Cancel").dispatch_event("click")
    expect(explore.get_by_text("Finished", exact=True)).to_be_visible()
    assert field.evaluate("field => field.isConnected")
    explore.keyboard.press("Escape")
    expect(explore.locator(".answer")).to_contain_text("gap")


def test_a_generated_graph_takes_the_gadget_and_the_heavy_overlay(explore):
    open_picker(explore, "Generate")
    explore.get_by_role("radio", name="Cycle").click()
    expect(explore.get_by_role("spinbutton", name="Triangles")).to_have_count(0)
    enter(explore, "Vertices", 7)
    press(explore, "Generate graph")
    expect_left(explore, 4)
    open_picker(explore, "Hardness gadget")
    press(explore, "Add the gadget")
    expect_left(explore, 6)
    expect(explore.locator(".player")).to_contain_text("that is a maximum cut")
    explore.get_by_text("Show heavy vertices").click()
    expect(explore.locator('[data-vertex][data-marks~="heavy"]')).to_have_count(1)


def test_zoom_and_a_dragged_vertex_survive_a_new_run(explore):
    vertex = explore.locator('[data-vertex="a"]')
    press(explore, "Zoom out")
    vertex.hover()
    explore.mouse.down()
    explore.mouse.move(420, 400, steps=4)
    explore.mouse.up()
    settle(explore)
    before = vertex.bounding_box()
    choose(explore, "Algorithm", "Stabilise")
    expect_left(explore, 0)
    assert vertex.bounding_box() == pytest.approx(before, abs=40)


def test_markdown_in_a_title_or_name_stays_text(explore):
    names = ["**a**", "$x_1$", ":smile:", "<b>x</b>", "a->b", "www.x.org", ":red[r]", "a@b.org"]
    open_picker(explore, "Paste")
    dialog = explore.get_by_role("dialog")
    dialog.get_by_role("textbox").fill(
        "from,to\n" + "\n".join(map(",".join, nx.utils.pairwise(names)))
    )
    explore.keyboard.press("Control+Enter")
    shown = dialog.get_by_text("Vertices:")
    assert all(name in shown.inner_text().replace("\u2060", "") for name in names)
    expect(shown.locator("a, b, strong, img, .katex")).to_have_count(0)
