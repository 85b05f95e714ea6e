from math import dist

import networkx as nx
import pytest
from playwright.sync_api import expect

from ftviz.canvas.bundle import FOLDER
from ftviz.phrases import number
from tests.browser.player.support import (
    button,
    drag,
    narrate,
    place,
    play,
    read,
    sample,
    settle,
    touch,
)

AWKWARD = ["</script>", "<!--", "<img src=x onerror=f()>", "$x_1$", "**a**", "=1+1", "__proto__"]


@pytest.fixture
def shown(new_page):
    return play(new_page(reduced_motion="reduce", has_touch=True), sample("unstuck"))


def span(page):
    return dist(place(page, "a"), place(page, "f"))


def test_dragging_and_zoom_survive_steps_and_can_be_undone(shown):
    home, other = place(shown, "a"), place(shown, "f")
    drag(shown, home, 60, 40)
    assert place(shown, "a") == pytest.approx((home[0] + 60, home[1] + 40), abs=1)
    assert place(shown, "f") == other
    before = span(shown)
    button(shown, "Zoom in").click()
    assert span(shown) == pytest.approx(1.4 * before, rel=0.01)
    moved = place(shown, "a")
    button(shown, "First step").click()
    button(shown, "Switch between light and dark").click()
    assert place(shown, "a") == moved
    button(shown, "Put dragged vertices back").click()
    assert place(shown, "a") == home


def test_panning_wheel_and_fit(shown):
    home, stage = place(shown, "a"), shown.locator(".stage").bounding_box()
    drag(shown, (stage["x"] + 20, stage["y"] + 20), 50, 30)
    panned = place(shown, "a")
    assert panned == pytest.approx((home[0] + 50, home[1] + 30), abs=1)
    before = span(shown)
    shown.mouse.move(*panned)
    shown.mouse.wheel(0, -100)
    expect(shown.locator(".hint")).to_contain_text("Ctrl")
    assert span(shown) == before
    shown.keyboard.down("Control")
    shown.mouse.wheel(0, -100)
    shown.keyboard.up("Control")
    settle(shown)
    assert span(shown) > 1.1 * before
    assert place(shown, "a") == pytest.approx(panned, abs=1)
    button(shown, "Fit the graph").click()
    assert place(shown, "a") == home


def test_the_wheel_scrolls_the_page(new_page):
    page = play(new_page(viewport={"width": 700, "height": 500}), sample("unstuck"))
    page.mouse.move(*place(page, "hub"))
    page.mouse.wheel(0, 120)
    expect(page.locator("h1")).not_to_be_in_viewport()


def test_fingers_drag_tap_and_pinch(shown):
    x, y = place(shown, "a")
    touch(shown, ((x, y), (x - 70, y + 30)))
    assert place(shown, "a") == pytest.approx((x - 70, y + 30), abs=1)
    x, y = place(shown, "hub")
    session = shown.context.new_cdp_session(shown)
    session.send(
        "Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": x, "y": y}]}
    )
    expect(shown.get_by_role("tooltip")).to_contain_text("hub")
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(shown.get_by_role("tooltip")).to_be_hidden()
    before = span(shown)
    touch(shown, ((x - 50, y), (x - 100, y)), ((x + 50, y), (x + 100, y)))
    assert span(shown) == pytest.approx(2 * before, rel=0.02)


def test_details_of_a_vertex_and_an_edge(page):
    graph = nx.Graph([("h", "a", {"weight": 5}), ("h", "b", {"weight": 4}), ("a", "b")])
    play(page, narrate(graph, k=0, algorithm="exact"))
    card = page.get_by_role("tooltip")
    a, h = place(page, "a"), place(page, "h")
    page.mouse.move(*a)
    assert card.locator("dd").all_text_contents()[1:] == ["2 (weight 6)", "1 (weight 5)"]
    page.mouse.move((a[0] + h[0]) / 2, (a[1] + h[1]) / 2)
    expect(card.locator("dd")).to_have_text(["5"])
    expect(card.locator("p")).to_have_text("crossing")


def test_before_the_failure_no_edge_is_lost(shown):
    after = [edge["state"] for edge in read(shown)["edges"]]
    assert "lost" in after
    button(shown, "Before failure").click()
    before = read(shown)
    restored = [state.replace("lost", "crossing") for state in after]
    assert [edge["state"] for edge in before["edges"]] == restored
    assert "about to fail" in before["legend"]
    assert "lost to the failure" not in before["legend"]


@pytest.mark.parametrize("vertices", [9, 70, 400])
def test_two_sides_puts_s_on_the_left(new_page, vertices):
    walkthrough = narrate(nx.path_graph(vertices), algorithm="stabilize")
    page = play(new_page(reduced_motion="reduce"), walkthrough)
    button(page, "Two sides").click()
    across = "all => all.map(g => g.getScreenCTM().e)"
    left, right = (page.locator(f'[data-side="{side}"]').evaluate_all(across) for side in "ab")
    assert max(left) + 50 < min(right)


def test_names_stay_text(page):
    graph = nx.relabel_nodes(nx.wheel_graph(len(AWKWARD)), dict(enumerate(AWKWARD)))
    play(page, narrate(graph, "</title><img src=x>", algorithm="local-search"))
    assert sorted(page.locator(".labels text").all_text_contents()) == sorted(AWKWARD)
    assert page.title().startswith("</title><img src=x>")
    button(page, "Answer").click()
    assert "</script>" in page.locator(".sentence").inner_text()
    page.mouse.move(*place(page, AWKWARD[2]))
    expect(page.get_by_role("tooltip")).to_contain_text(AWKWARD[2])
    expect(page.locator("img")).to_have_count(0)


def test_odd_graphs_stay_in_the_picture(page):
    tiny, huge = (nx.Graph([(0, 1, {"weight": w}), (1, 2, {"weight": w})]) for w in (1e-200, 1e200))
    for graph in nx.empty_graph(1), nx.empty_graph(4), nx.path_graph(2), tiny, huge:
        play(page, narrate(graph, algorithm="exact"))
        assert not read(page)["broken"]
        stage = page.locator(".stage").bounding_box()
        places = {place(page, name) for name in graph}
        assert len(places) == len(graph)
        for x, y in places:
            assert 0 < x - stage["x"] < stage["width"]
            assert 0 < y - stage["y"] < stage["height"]


def test_a_large_graph_is_painted_on_a_canvas_and_can_be_pointed_at(page):
    walkthrough = narrate(nx.barabasi_albert_graph(900, 2, seed=0), algorithm="stabilize")
    play(page, walkthrough, step=0)
    blue_pixels = """canvas => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const blue = (red, at) => at % 4 == 0 && data[at + 2] > red + 120 && data[at + 3] > 200;
        return data.filter(blue).length;
    }"""
    assert page.locator("canvas").evaluate(blue_pixels) == 0
    page.keyboard.press("End")
    assert page.locator("canvas").evaluate(blue_pixels) > walkthrough.scenes[-1].marks.side.count(
        "1"
    )
    page.locator(".stage").press("ArrowDown")
    ring = page.locator(".highlight circle").bounding_box()
    page.keyboard.press("Escape")
    expect(page.get_by_role("tooltip")).to_be_hidden()
    page.mouse.move(ring["x"] + ring["width"] / 2, ring["y"] + ring["height"] / 2)
    expect(page.get_by_role("tooltip").locator("strong")).to_have_text(walkthrough.drawing.names[0])


def test_a_dense_graph_keeps_its_vertices_in_svg(page):
    play(page, narrate(nx.complete_graph(40), algorithm="stabilize"))
    shown = read(page)
    assert (len(shown["vertices"]), shown["edges"]) == (40, [])
    page.mouse.move(*place(page, 7))
    assert page.get_by_role("tooltip").locator("dd").all_text_contents()[1:] == ["39", "20"]
    expect(page.locator("canvas")).to_be_visible()


def test_the_browser_writes_numbers_as_the_narration_does(page):
    values = [0, 7, 2 / 3, 1.0625, 1.1875, 3061.257, 99999.96, 1e-4, 1.5e-5, 1e-200, 1e15, 2.5e200]
    written = page.evaluate(
        """async ([source, values]) => {
            const { number } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
            return values.map((value) => number(value));
        }""",
        [(FOLDER / "shared/numbers.js").read_text(encoding="utf-8"), values],
    )
    assert written == [number(value) for value in values]
