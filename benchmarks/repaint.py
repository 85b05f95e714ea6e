"""How long the player takes to show the next step, and to answer on the largest graph.

    python -m benchmarks.repaint

Each step of a real walkthrough is timed in headless Chromium at 1366x768, from the key press to
the first task after script, layout and paint. A canvas is read back, so its drawing is counted in
full; the browser turns SVG and text into pixels on another thread, which is not. The machine must
be idle. Exits with 1 if a 95th percentile is over its limit.
"""

from __future__ import annotations

import sys
import time

import networkx as nx
import numpy as np
from playwright.sync_api import Page, sync_playwright

from benchmarks.harness import launch_chromium
from ftviz.canvas.standalone import standalone_html
from ftviz.graphs.document import Document, Settings
from ftviz.walkthrough.build import build_walkthrough
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.view import MAX_EDGES, MAX_VERTICES

# Vertices, edges and the limit in milliseconds. Random graphs are the hard case: long edges.
CASES = (
    (100, 300, 30),
    (100, 600, 30),
    (100, 2_500, 30),
    (1_000, 5_000, 100),
    (5_000, 20_000, 100),
)
STEPS = 30
# Limits for the largest graph that is drawn whole, in milliseconds.
LAYOUT_LIMIT, FRAME_LIMIT, MARKS_LIMIT = 5_000, 50, 100

_TIME_ONE_STEP = """(key) => new Promise((done) => requestAnimationFrame(() => {
    // Pressed at the start of a frame, so that no wait for the display is counted.
    const start = performance.now();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
        document.querySelector("canvas")?.getContext("2d").getImageData(0, 0, 1, 1);
        done(performance.now() - start);
    };
    port2.postMessage(0);
}))"""

# The view paints a gesture in the next frame. The clock starts just ahead of it in that frame.
_TIME_ONE_GESTURE = """(key) => new Promise((done) => {
    let start;
    requestAnimationFrame(() => (start = performance.now()));
    const press = new KeyboardEvent("keydown", { key, shiftKey: key.startsWith("Arrow") });
    document.querySelector(".stage").dispatchEvent(press);
    requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => {
            document.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1);
            done(performance.now() - start);
        };
        port2.postMessage(0);
    });
})"""

# Finding is typing and then Enter. In What if, Enter on the stage fails or moves a vertex.
_TIME_ONE_QUESTION = """(name) => new Promise((done) => requestAnimationFrame(() => {
    const [field, stage] = [".finder input", ".stage"].map((it) => document.querySelector(it));
    const press = (target, key) => target.dispatchEvent(new KeyboardEvent("keydown", { key }));
    if (!name) press(stage, "ArrowDown");
    const start = performance.now();
    if (name) {
        field.value = name;
        field.dispatchEvent(new Event("input"));
    }
    press(name ? field : stage, "Enter");
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
        document.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1);
        done(performance.now() - start);
    };
    port2.postMessage(0);
}))"""


def time_steps(page: Page, vertices: int, edges: int) -> list[float]:
    document = Document.from_networkx(nx.gnm_random_graph(vertices, edges, seed=0), "Random graph")
    walkthrough = build_walkthrough(document, Settings(algorithm="stabilize").solve(document))
    assert len(walkthrough.drawing.names) == vertices, "a reduced view would flatter the figure"
    last = len(walkthrough.scenes) - 1
    page.set_content(standalone_html(walkthrough))
    page.wait_for_timeout(300)
    times = []
    for step in range(last - 1, max(-1, last - 1 - STEPS), -1):
        times.append(page.evaluate(_TIME_ONE_STEP, "ArrowLeft"))
        assert page.get_by_role("slider").get_attribute("aria-valuenow") == str(step + 1)
        page.wait_for_timeout(30)
    return times


def time_largest(page: Page, graph: nx.Graph[int]) -> dict[str, tuple[list[float], int]]:
    """Each measure's times and limit. Every press follows a finished picture."""
    document = Document.from_networkx(graph, "Largest graph")
    start = time.perf_counter()
    drawing = draw(document)
    measures = {"first layout": ([1000 * (time.perf_counter() - start)], LAYOUT_LIMIT)}
    assert len(drawing.tails) == len(graph.edges), "a reduced view would flatter the figure"
    result = Settings(algorithm="random").solve(document)
    page.set_content(standalone_html(build_walkthrough(document, result)))

    def timed(script: str, key: str) -> float:
        page.wait_for_selector(".stage:not([aria-busy])")
        return float(page.evaluate(script, key))

    for name, script, keys, limit in (
        ("pan", _TIME_ONE_GESTURE, ["ArrowLeft", "ArrowRight"], FRAME_LIMIT),
        ("zoom", _TIME_ONE_GESTURE, list("+++---"), FRAME_LIMIT),
        ("new marks", _TIME_ONE_STEP, ["b"], MARKS_LIMIT),
    ):
        measures[name] = [timed(script, key) for key in keys * (STEPS // len(keys))], limit

    def press(name: str) -> None:
        page.get_by_role("button", name=name, exact=True).click()

    page.get_by_label("Find a vertex").focus()
    names = [str(vertex) for vertex in range(0, len(graph), len(graph) // STEPS)]
    measures["find"] = [timed(_TIME_ONE_QUESTION, name) for name in names], MARKS_LIMIT
    assert page.locator(".vertex-card h3").inner_text() == names[-1]
    for name in "Deselect the vertex", "Fit the graph", "What if":
        press(name)
    for name, mode in ("fail", "Fail vertices"), ("move", "Move across"):
        press(mode)
        measures[name] = [timed(_TIME_ONE_QUESTION, "") for _ in range(STEPS)], MARKS_LIMIT
        assert page.locator(".chips button").count() == STEPS
    press("View")
    start = time.perf_counter()
    page.get_by_role("button", name="Lay out afresh").click(timeout=0)
    page.get_by_role("button", name="Go back to the first layout").wait_for(timeout=0)
    measures["fresh layout"] = [1000 * (time.perf_counter() - start)], LAYOUT_LIMIT
    return measures


def main() -> int:
    too_slow = False
    print("vertices   edges  median ms  95% ms   limit ms")
    with sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        for vertices, edges, limit in CASES:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            median, slow = np.percentile(time_steps(page, vertices, edges), [50, 95])
            page.close()
            print(f"{vertices:8,} {edges:7,} {median:10.1f} {slow:7.1f} {limit:10}")
            too_slow |= bool(slow > limit)
        print(f"\n{MAX_VERTICES:,} vertices, up to {MAX_EDGES:,} edges")
        print("graph       measure       median ms   95% ms   limit ms")
        for family, graph in {
            "random": nx.gnm_random_graph(MAX_VERTICES, MAX_EDGES, seed=0),
            "scale-free": nx.barabasi_albert_graph(MAX_VERTICES, MAX_EDGES // MAX_VERTICES, seed=0),
        }.items():
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            for name, (times, limit) in time_largest(page, graph).items():
                median, slow = np.percentile(times, [50, 95])
                print(f"{family:11} {name:12} {median:10.1f} {slow:8.1f} {limit:10}")
                too_slow |= bool(slow > limit)
            page.close()
    return int(too_slow)


if __name__ == "__main__":
    sys.exit(main())
