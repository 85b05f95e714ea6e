import re

import networkx as nx
from playwright.sync_api import expect

from ftviz.graphs.document import Document, Settings
from ftviz.walkthrough.palette import PALETTES
from ftviz.workspace import Workspace, to_token
from tests import brute_force
from tests.browser.actions import choose, enter, press


def open_compare(page, app):
    """On the weighted bow tie, with weights in the thousands."""
    graph = brute_force.small_graph("weighted_bowtie")
    weights = nx.get_edge_attributes(graph, "weight")
    nx.set_edge_attributes(graph, {edge: 5000 * w for edge, w in weights.items()}, "weight")
    token = to_token(Workspace(Document.from_networkx(graph, "Bow tie"), Settings(), None))
    page.goto(f"{app}/compare?w={token}")


def vertices(page, picture, selector=""):
    found = page.locator(f".st-key-compare-{picture} [data-vertex]{selector}")
    return dict(found.evaluate_all("all => all.map(v => [v.dataset.vertex, v.dataset.side])"))


def test_it_opens_on_two_cuts_with_their_differences_marked(page, app):
    open_compare(page, app)
    expect(page.get_by_text("The optimum is 10,000, proven")).to_be_visible(timeout=300_000)
    choose(page, "Right", "Goemans-Williamson")
    expect(page.get_by_text("weight 40,000")).to_be_visible()
    expect(page.get_by_text("The cuts differ at 2 vertices")).to_be_visible()
    expect(page.locator("[data-marks~=differs]")).to_have_count(4)
    left, right = vertices(page, "Left"), vertices(page, "Right")
    moved = {name for name in left if left[name] != right[name]}
    assert set(vertices(page, "Right", "[data-marks~=differs]")) == moved
    with page.expect_download() as download:
        press(page, "Download CSV")
    assert "Goemans-Williamson,0" in download.value.path().read_text(encoding="utf-8")
    enter(page, "Failures, k", 2)
    expect(page.get_by_text("The optimum is 0, proven")).to_be_visible()

    page.get_by_role("radio", name="Value against k").click()
    expect(page.get_by_text("at k = 1: this maximum cut keeps 0")).to_be_visible()
    expect(page.get_by_text("From k = 3 on, no cut or mix of cuts keeps anything")).to_be_visible()
    expect(page.locator(".ytick").last).to_have_text("40,000")
    for theme in "dark", "light":
        page.emulate_media(color_scheme=theme)
        colour = f"rgb{tuple(bytes.fromhex(PALETTES[theme]['text'][1:]))}"
        expect(page.locator(".scatterlayer .js-line").nth(2)).to_have_css("stroke", colour)


def test_an_experiment_draws_the_promise_and_opens_the_worst_instance(page, app):
    page.goto(f"{app}/compare")
    page.get_by_role("radio", name="Experiments").click()
    enter(page, "Seeds for each size", 2)
    press(page, "Run the experiment")
    expect(page.locator(".annotation")).to_have_text(["0.5 promised by Local search"])
    press(page, "Open the worst in Explore")
    expect(page.get_by_role("heading", name=re.compile(r"Random .* seed"))).to_be_visible()
    expect(page.locator(".player")).to_be_visible()
