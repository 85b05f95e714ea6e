"""One visit in Firefox and in WebKit. `make test-browsers` runs it, and `make test` does not."""

import base64

import pytest

from benchmarks.harness import Server
from ftviz.graphs.gallery import open_sample
from tests import brute_force
from tests.other_browsers.drivers import TIMEOUT, firefox, webkit

ENTER, CONTROL, ESCAPE, LEFT = "\ue007", "\ue009", "\ue00c", "\ue012"
# Answers with the first true value of a condition, which can search inside the components too.
WAIT = """
const [condition, seconds, done] = arguments, end = Date.now() + 1000 * seconds;
const all = (css, root = document) => [
  ...root.querySelectorAll(css),
  ...[...root.querySelectorAll("div")].flatMap((e) => (e.shadowRoot ? all(css, e.shadowRoot) : [])),
];
const find = (css, text) =>
  all(css).find((e) => e.getClientRects().length && e.textContent.includes(text ?? ""));
let before;
const steadyCentre = (element) => {
  element?.scrollIntoView({ block: "nearest" });
  const box = element?.getBoundingClientRect(), last = before;
  before = box && [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
  const shown = element?.checkVisibility({ visibilityProperty: true });
  return shown && `${before}` === `${last}` && before;
};
(function poll() {
  const value = eval(condition);
  if (value || Date.now() > end) done(value || null);
  else setTimeout(poll, 100);
})();
"""
NOTE_ERRORS = """
window.errors = [];
addEventListener("error", (event) => errors.push(event.message));
addEventListener("unhandledrejection", (event) => errors.push(`${event.reason}`));
"""


class Page:
    def __init__(self, send, screenshots):
        self.send, self.screenshots = send, screenshots
        send("SetTimeouts", script=1000 * TIMEOUT)
        send("SetWindowRect", width=1366, height=768)

    def wait(self, condition):
        value = self.send("ExecuteAsyncScript", script=WAIT, args=[condition, TIMEOUT - 30])
        if value is None:
            self.screenshot("failure")
        assert value is not None, condition
        return value

    def see(self, css, text=""):
        self.wait(f"!!find({css!r}, {text!r})")

    def click(self, css, text=""):
        x, y = self.wait(f"steadyCentre(find({css!r}, {text!r}))")
        press = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self._act("pointer", [{"type": "pointerMove", "x": x, "y": y}, *press])

    def type(self, text, holding=""):
        events = [(kind, key) for key in text for kind in ("keyDown", "keyUp")]
        if holding:
            events = [("keyDown", holding), *events, ("keyUp", holding)]
        self._act("key", [{"type": kind, "value": key} for kind, key in events])

    def screenshot(self, name):
        picture = base64.b64decode(self.send("TakeScreenshot", full=False))
        (self.screenshots / f"{name}.png").write_bytes(picture)

    def _act(self, device, actions):
        self.send("PerformActions", actions=[{"type": device, "id": device, "actions": actions}])


@pytest.fixture(scope="module")
def address():
    # Loopback written this way is no secure context, like a lecturer's address on the network.
    with Server() as server:
        yield server.url.replace("127.0.0.1", "[::ffff:7f00:1]")


@pytest.fixture(params=[firefox, webkit])
def page(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("profile")) as send:
        yield Page(send, tmp_path_factory.mktemp(request.param.__name__, numbered=False))


def test_a_visit(page, address):
    graph = open_sample("five-triangles")[0].graph.to_networkx()
    page.send("Navigate", url=address)
    page.wait(f"{NOTE_ERRORS} !isSecureContext")
    page.wait(f"all('[data-vertex]').length === {len(graph)}")
    page.see("[data-figure=left]", f"{brute_force.adaptive_optimum(graph, 1):g}")
    page.screenshot("opening")

    page.click("[aria-label='First step']")
    page.click("[aria-label='Next step']")
    page.see(".player [role=slider][aria-valuenow='2']")
    page.screenshot("step")

    page.click("input[aria-label='Failures, k']")
    page.type("a", holding=CONTROL)
    page.type(f"2{ENTER}")
    page.see("[data-figure=left]", f"{brute_force.adaptive_optimum(graph, 2):g}")

    page.click("a", "Play")
    page.see(".board[aria-busy=false]")
    page.click(".board [data-vertex=hub]")
    page.see(".board .figure-row dd", str(graph.degree("hub")))
    page.screenshot("play")

    page.click("a", "Explore")
    page.see("[data-figure=left]")
    page.click("button", "Share")
    link = page.wait("find('[role=dialog] code', '?w=')?.textContent")
    page.click("[role=dialog] pre")
    page.click("[role=dialog] [aria-label='Copy to clipboard']")
    page.screenshot("share")
    page.type(ESCAPE)
    page.wait("!find('[role=dialog]')")

    page.click("a", "Build")
    page.click(".editor button", "Clear")
    page.click(".editor textarea")
    page.type(f"x y{ENTER}y z 2{ENTER}")
    page.see(".st-key-graph-card", "3 vertices · 2 edges")
    page.screenshot("build")
    page.type("v", holding=CONTROL)
    page.wait(f"find('.editor textarea').value.endsWith({link!r})")
    assert page.wait("errors") == []

    page.send("Navigate", url=f"{address}/lessons?lesson=04b-hyperplanes&part=2")
    page.wait(f"{NOTE_ERRORS} true")
    page.click("[data-lab] [role=slider] .grip")
    angle = "find('[data-lab] [role=slider]').ariaValueNow"
    before = page.wait(angle)
    page.type(LEFT)
    page.wait(f"{angle} !== {before!r}")
    page.screenshot("lab")
    assert page.wait("errors") == []
