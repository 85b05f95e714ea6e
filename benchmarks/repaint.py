"""How long the player takes to show the next step.

    python -m benchmarks.repaint

Each step of a real walkthrough is timed in headless Chromium at 1366x768, from the key press to
the first task after script, layout and paint. A canvas is read back, so its drawing is counted in
full; the browser turns SVG and text into pixels on another thread, which is not. The machine must
be idle. Exits with 1 if a 95th percentile misses its target.
"""

from __future__ import annotations

import sys

import networkx as nx
import numpy as np
from playwright.sync_api import Page, sync_playwright

from benchmarks.harness import launch_chromium
from ftviz.canvas.standalone import standalone_html
from ftviz.graphs.document import Document, Settings
from ftviz.walkthrough.build import build_walkthrough

# Vertices, edges and the target in milliseconds. Random graphs are the hard case: long edges.
CASES = (
    (100, 300, 30),
    (100, 600, 30),
    (100, 2_500, 30),
    (1_000, 5_000, 100),
    (5_000, 20_000, 100),
)
STEPS = 30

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


def main() -> int:
    missed = False
    print("vertices   edges  median ms  95% ms  target ms")
    with sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        for vertices, edges, target in CASES:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            median, slow = np.percentile(time_steps(page, vertices, edges), [50, 95])
            page.close()
            print(f"{vertices:8,} {edges:7,} {median:10.1f} {slow:7.1f} {target:10}")
            missed |= bool(slow > target)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
