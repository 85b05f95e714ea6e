"""What a person does on the shared parts of the pages."""

from playwright.sync_api import expect


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def wait_until_idle(page):
    """Call it once something from the latest run is visible."""
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def open_picker(page, tab):
    press(page, "Change graph")
    page.get_by_role("tab", name=tab).click()


def paste_graph(page, text):
    open_picker(page, "Paste")
    page.get_by_role("dialog").get_by_role("textbox").fill(text)
    page.keyboard.press("Control+Enter")
    expect(page.get_by_role("dialog")).to_contain_text("Vertices:")
    press(page, "Use this graph")
    expect(page.get_by_role("dialog")).to_have_count(0)


def open_sample(page, title):
    open_picker(page, "Samples")
    press(page, title)
    expect(page.get_by_role("dialog")).to_have_count(0)


def choose(page, label, option):
    page.get_by_role("combobox", name=label).click()
    page.get_by_role("option", name=option).click()


def number_field(page, label):
    """By role, because a replaced widget stays in the page, hidden, until the run ends."""
    return page.get_by_role("spinbutton", name=label)


def enter(page, label, value):
    field = number_field(page, label)
    field.fill(str(value))
    field.press("Enter")
