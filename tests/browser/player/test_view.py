"""The View menu, and the view in links and exports."""

from itertools import combinations
from math import dist
from xml.etree import ElementTree

import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.browser.actions import press
from tests.browser.player.support import button, drag, narrate, place, play, read, settle, vertex

_SEED_RANDOM = """() => {
    let state = 1;
    Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}"""
_GEOMETRY = """() => {
    const middle = (box) => [box.x + box.width / 2, box.y + box.height / 2];
    const all = (selector) => [...document.querySelectorAll(selector)];
    return {
        vertices: all("[data-vertex]").map((g) => [
            g.dataset.vertex,
            [g.getScreenCTM().e, g.getScreenCTM().f],
            g.dataset.marks ? 0 : g.getBBox().width / 2,
        ]),
        labels: all(".labels text:not(.weight)").map(
            (text) => [text.textContent, middle(text.getBoundingClientRect())]),
    };
}"""


@pytest.fixture(scope="module")
def miserables():
    return narrate(nx.les_miserables_graph(), algorithm="stabilize", ignore_weights=True)


def choose(page, *names):
    """From the bar or from the menu, whichever has it."""
    for name in names:
        if not button(page, name).is_visible():
            button(page, "View").click()
        button(page, name).click()
    if button(page, "Lay out afresh").is_visible():
        page.keyboard.press("Escape")
    settle(page)


def assert_legible(page):
    shown = page.evaluate(_GEOMETRY)
    for (_, one, radius), (_, other, other_radius) in combinations(shown["vertices"], 2):
        assert dist(one, other) > radius + other_radius
    assert len(shown["labels"]) > 20
    for text, middle in shown["labels"]:
        distances = {name: dist(at, middle) for name, at, _ in shown["vertices"]}
        assert distances[text] < min(distances.values()) + 1


def test_every_layout_is_legible_and_a_fresh_one_can_be_undone(new_page, miserables):
    page = play(new_page(reduced_motion="reduce"), miserables)
    assert_legible(page)
    first = place(page, "Napoleon")
    page.evaluate(_SEED_RANDOM)
    choose(page, "Lay out afresh")
    assert place(page, "Napoleon") != first
    assert_legible(page)
    button(page, "Go back to the first layout").click()
    assert place(page, "Napoleon") == first
    choose(page, "Two sides")
    assert_legible(page)


def test_a_phone_has_one_row_of_controls_and_the_rest_in_the_menu(new_page, miserables):
    page = play(new_page(viewport={"width": 390, "height": 844}, has_touch=True), miserables)
    expect(button(page, "Two sides")).to_be_hidden()
    bar = page.locator(".graph-bar")
    assert bar.bounding_box()["height"] < 1.5 * button(page, "View").bounding_box()["height"]
    assert bar.evaluate("bar => bar.scrollWidth <= bar.clientWidth")
    button(page, "View").tap()
    expect(button(page, "Two sides")).to_be_in_viewport(ratio=1)
    for name in "Lost", "By degree", "On":
        button(page, name).tap()
    page.locator(".legend").tap(position={"x": 350, "y": 2})
    expect(button(page, "Lost")).to_be_hidden()
    shown = read(page)
    assert {edge["state"] for edge in shown["edges"]} == {"lost", "hidden"}
    assert "crossing" not in shown["legend"]
    assert page.locator(".labels .weight").count() > 0
    sizes = {name: radius for name, _, radius in page.evaluate(_GEOMETRY)["vertices"]}
    assert sizes["Cosette"] > 1.5 * sizes["Napoleon"]


def test_a_click_on_the_canvas_selects_a_vertex(page):
    walkthrough = narrate(nx.barabasi_albert_graph(900, 2, seed=0), algorithm="stabilize")
    play(page, walkthrough)
    page.locator(".stage").press("ArrowUp")
    ring = page.locator(".highlight circle").bounding_box()
    page.keyboard.press("Escape")
    page.mouse.click(ring["x"] + ring["width"] / 2, ring["y"] + ring["height"] / 2)
    expect(page.locator(".legend")).to_contain_text("selected")
    expect(page.locator(".labels")).to_contain_text(walkthrough.drawing.names[-1])
    page.mouse.move(0, 0)
    expect(page.get_by_role("tooltip")).to_be_hidden()


def picture(page):
    """What is drawn, with each place measured from the middle of the stage in units of an edge."""
    vertices, edges = (
        page.locator(selector).evaluate_all("all => all.map((it) => ({ ...it.dataset }))")
        for selector in ("[data-vertex]", "[data-tail]")
    )
    edges.sort(key=lambda edge: (edge["tail"], edge["head"]))
    stage = page.locator(".stage").bounding_box()
    middle = stage["x"] + stage["width"] / 2, stage["y"] + stage["height"] / 2
    unit = dist(place(page, "a"), place(page, "hub"))
    places = [
        (at - centre) / unit
        for each in vertices
        for at, centre in zip(place(page, each["vertex"]), middle, strict=True)
    ]
    return vertices, edges, page.locator(".legend li").all_text_contents(), places


def assert_shows(page, wanted):
    *marks, places = picture(page)
    assert marks == list(wanted[:3])
    assert places == pytest.approx(wanted[3], abs=0.01)


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("dialog").get_by_role("button", name=name, exact=True).click()
    return started.value.path().read_text(encoding="utf-8")


def test_links_and_exports_keep_the_view(app, new_page):
    page, other = new_page(reduced_motion="reduce"), new_page(reduced_motion="reduce")
    page.goto(app)
    page.get_by_text("Show heavy vertices").click()
    expect(page.locator(".legend")).to_contain_text("heavy")
    choose(page, "Lay out afresh", "Before failure", "Crossing", "By loss", "On")
    drag(page, place(page, "a"), -30, 20)
    page.get_by_label("Find a vertex").fill("a")
    page.keyboard.press("Enter")
    expect(page.locator("[data-dimmed]").first).to_be_attached()
    button(page, "Zoom in").click()
    wanted = picture(page)

    press(page, "Share")
    link = page.get_by_role("dialog").get_by_text("?w=").inner_text()
    other.goto(link)
    expect(vertex(other, "a")).to_be_attached()
    assert_shows(other, wanted)
    other.get_by_role("button", name="Export").click()
    svg = ElementTree.fromstring(download(other, "SVG"))
    assert set(wanted[2]) <= {text.text for text in svg.findall(".//{*}text")}

    exported = download(other, "Web page")
    other.goto("about:blank")
    other.set_content(exported)
    expect(vertex(other, "a")).to_be_attached()
    assert_shows(other, wanted)
