import gzip

from playwright.sync_api import expect

from tests.browser.actions import choose, open_picker, press

ROADS = "Roads\nfrom;to;weight;km\n<img src=x>;**b**;-1;2,5\n**b**;Zoë;1;3\nZoë;Zoë;1;9\n"


def test_a_refused_upload_keeps_the_graph_and_can_be_corrected(app, page):
    page.goto(app)
    card, dialog = page.locator(".st-key-graph-card"), page.get_by_role("dialog")
    expect(card).to_contain_text("vertices")
    before = card.text_content()
    open_picker(page, "Upload")
    content = gzip.compress(ROADS.encode("cp1252"))
    page.get_by_role("tabpanel", name="Upload").locator("input[type=file]").set_input_files(
        {"name": "roads.gml.gz", "mimeType": "application/gzip", "buffer": content}
    )
    expect(dialog).to_contain_text("Line 3: The weight -1 is negative")
    expect(dialog.get_by_role("button", name="Use this graph")).to_be_disabled()
    assert card.text_content() == before

    choose(page, "Weight", "km")
    expect(dialog).to_contain_text("3 vertices · 2 edges · weights from “km”, total weight 5.5")
    expect(dialog).to_contain_text("“<img src=x>”, “**b**” and “Zoë”")
    expect(dialog).to_contain_text("Dropped 1 loop (line 5).")
    first_edge = dialog.get_by_role("table", name="First edges").get_by_role("row").nth(1)
    expect(first_edge.get_by_role("cell")).to_have_text(["3", "<img src=x>", "**b**", "2.5"])

    dialog.get_by_text("Add a table of vertices").click()
    dialog.locator("[class*='-vertices'] input[type=file]").set_input_files(
        {"name": "people.csv", "mimeType": "text/csv", "buffer": b"name\n**b**\nDee\n"}
    )
    expect(dialog).to_contain_text("with 1 isolated vertex")
    press(page, "Use this graph")
    expect(card).to_contain_text("4 vertices · 2 edges · weighted")
    expect(page.locator('[data-vertex="Zoë"]')).to_be_visible()
