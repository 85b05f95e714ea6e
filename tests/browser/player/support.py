"""Walkthroughs to play, and ways to read and handle the player."""

import json
from functools import cache

from ftviz.canvas.standalone import standalone_html
from ftviz.graphs.document import Document, Settings
from ftviz.graphs.gallery import open_sample
from ftviz.walkthrough.build import build_walkthrough


def narrate(graph, title="A graph", **settings):
    document = Document.from_networkx(graph, title)
    return build_walkthrough(document, Settings(**settings).solve(document))


@cache
def sample(key):
    document, settings = open_sample(key)
    return build_walkthrough(document, settings.solve(document))


def play(page, walkthrough, step=None):
    page.goto("about:blank")
    page.set_content(standalone_html(walkthrough, step))
    settle(page)
    return page


def settle(page):
    """Two frames: one for sizes to be measured, one for what depends on them."""
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")


def button(page, name):
    return page.locator(".ftviz").get_by_role("button", name=name, exact=True)


def slider(page):
    return page.get_by_role("slider", name="Step", exact=True)


def step_shown(page):
    return int(slider(page).get_attribute("aria-valuenow")) - 1


def vertex(page, name):
    return page.locator(f"[data-vertex={json.dumps(str(name), ensure_ascii=False)}]")


def place(page, name):
    """The centre of a vertex in the window, whatever marks stick out of it."""
    settle(page)
    return tuple(vertex(page, name).evaluate("g => [g.getScreenCTM().e, g.getScreenCTM().f]"))


def drag(page, start, dx, dy):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(start[0] + dx, start[1] + dy, steps=3)
    page.mouse.up()


def touch(page, *tracks):
    """One finger for each (from, to)."""
    session = page.context.new_cdp_session(page)
    for kind, share in ("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1):
        points = [
            {"id": finger, "x": x + (to_x - x) * share, "y": y + (to_y - y) * share}
            for finger, ((x, y), (to_x, to_y)) in enumerate(tracks)
        ]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        settle(page)
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    session.detach()


def read(page):
    """All that is on show, taken from the page alone."""
    return page.evaluate(
        """() => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const shown = (selector) => all(selector).filter((it) => it.checkVisibility());
        const texts = (selector) => shown(selector).map((it) => it.textContent);
        return {
            vertices: all("[data-vertex]").map((it) => ({ ...it.dataset })),
            edges: all("[data-tail]").map((it) => ({ ...it.dataset })),
            figures: Object.fromEntries(
                shown(".figures:not(.empty) [data-figure]").map(
                    (it) => [it.dataset.figure, Number(it.textContent.replaceAll(",", ""))])),
            narration: texts(".narration").join(""),
            lit: texts(".pseudocode [aria-current]"),
            variables: texts(".variables :is(dt, dd)"),
            charts: texts("figcaption"),
            legend: texts(".legend li"),
            spoken: all(".announcer")[0].textContent,
            broken: all("svg").some((it) => /NaN|Infinity/.test(it.outerHTML)),
        };
    }"""
    )
