"""Real mouse and touch input, and what a person would read off the Build and Play pages."""

from playwright.sync_api import expect

from tests.browser.player.support import place, settle

ODD_NAMES = ["<img src=x onerror=alert(1)>", "**a**", "</script>", "$x_1$", "=1+1"]


def handle(page):
    """Found and measured in one go, because every repaint replaces it."""
    settle(page)
    script = "s => s.querySelector('.handle').getBoundingClientRect().toJSON()"
    box = page.locator(".stage").evaluate(script)
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def between(page, first, second):
    (x, y), (other_x, other_y) = place(page, first), place(page, second)
    return (x + other_x) / 2, (y + other_y) / 2


def spot(page, across, down):
    box = page.locator(".stage").bounding_box()
    return box["x"] + across * box["width"], box["y"] + down * box["height"]


def drag(page, start, end, holding=None):
    if holding:
        page.keyboard.down(holding)
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=2)
    page.mouse.up()
    if holding:
        page.keyboard.up(holding)


class Finger:
    """Events carry their own times, so that a busy machine cannot split a double tap."""

    def __init__(self, page):
        self.browser = page.context.new_cdp_session(page)
        self.clock = page.evaluate("Date.now() / 1000")

    def tap(self, point, times=1):
        self.clock += 1
        for _ in range(times):
            self._touch("touchStart", point)
            self._touch("touchEnd")

    def drag(self, start, end):
        self.clock += 1
        self._touch("touchStart", start)
        self._touch("touchMove", ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2))
        self._touch("touchMove", end)
        self._touch("touchEnd")

    def _touch(self, kind, *points):
        self.clock += 0.03
        touches = [{"x": x, "y": y} for x, y in points]
        event = {"type": kind, "touchPoints": touches, "timestamp": self.clock}
        self.browser.send("Input.dispatchTouchEvent", event)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def go_to(page, title):
    page.get_by_role("link", name=title).first.click()


def edge_list(page):
    return page.get_by_label("Edge list")


def open_build(page, app, text=None):
    page.goto(f"{app}/build")
    expect(edge_list(page)).to_be_visible()
    if text is not None:
        press(page, "Clear")
        edge_list(page).fill(text)


def expect_on_server(page, size):
    """The sidebar is written by the server, from the graph that the other pages get."""
    expect(page.locator(".st-key-graph-card")).to_contain_text(size)


def figures(page):
    return page.locator(".figure-row dd")
