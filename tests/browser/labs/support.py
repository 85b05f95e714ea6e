"""Opening a lab from its file, and reading it."""

from ftviz.labs.page import lab_html
from tests.browser.player.support import settle


def open_lab(page, folder, name, part=1):
    path = folder / f"{name}.html"
    path.write_text(lab_html(name, part), encoding="utf-8")
    page.goto(path.as_uri())
    settle(page)
    return page


def open_part(page, number):
    page.get_by_role("group", name="Parts of the lab").get_by_role("button").nth(number - 1).click()
    settle(page)


def readout(page, key):
    return page.locator(f'[data-readout="{key}"]')


def middle(locator):
    locator.scroll_into_view_if_needed()
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
