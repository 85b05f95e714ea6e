import networkx as nx
import pytest
from playwright.sync_api import expect

from ftviz.formats.edge_list import parse_edge_text
from tests import brute_force
from tests.browser.build_and_play.gestures import (
    ODD_NAMES,
    Finger,
    between,
    drag,
    edge_list,
    expect_on_server,
    figures,
    go_to,
    handle,
    open_build,
    press,
    spot,
)
from tests.browser.connection import Connection, finish_timers
from tests.browser.player.support import place, vertex


def test_drawing_with_a_mouse(page, app):
    open_build(page, app, "")
    text = edge_list(page)
    page.mouse.dblclick(*spot(page, 0.3, 0.3))
    page.mouse.dblclick(*spot(page, 0.7, 0.3))
    assert place(page, "b") == pytest.approx(spot(page, 0.7, 0.3), abs=2)
    drag(page, handle(page), place(page, "a"))
    drag(page, place(page, "b"), spot(page, 0.7, 0.7), holding="Shift")
    press(page, "Join")
    drag(page, place(page, "c"), spot(page, 0.3, 0.7))
    for name in "da":
        page.mouse.click(*place(page, name))
    expect(text).to_have_value("a b\nb c\nc d\na d\n")
    expect(figures(page)).to_have_text(["4", "2", "2"])

    press(page, "Move")
    page.mouse.dblclick(*between(page, "a", "b"))
    page.keyboard.type("-2\n")
    expect(page.locator(".field-error")).to_have_text("A weight must be above 0, not -2.")
    page.get_by_label("Weight", exact=True).fill("2.5")
    page.mouse.dblclick(*place(page, "a"))
    page.keyboard.type("b\n")
    expect(page.locator(".field-error")).to_have_text("Another vertex is called “b”.")
    page.keyboard.type("arc\n")
    expect(text).to_have_value("barc b 2.5\nb c 1\nc d 1\nbarc d 1\n")
    graph = nx.parse_edgelist(text.input_value().splitlines(), data=[("weight", float)])
    expect(figures(page).last).to_have_text(f"{brute_force.adaptive_optimum(graph, 1):g}")
    expect(page.locator("[data-marks~=failed]")).to_have_count(1)

    drag(page, spot(page, 0.2, 0.6), spot(page, 0.8, 0.8), holding="Shift")
    drag(page, place(page, "c"), spot(page, 0.7, 0.9))
    assert place(page, "d") == pytest.approx(spot(page, 0.3, 0.9), abs=2)
    page.keyboard.press("Delete")
    expect(text).to_have_value("barc b 2.5\n")
    expect_on_server(page, "2 vertices · 1 edge · weighted")
    for _ in range(2):
        page.keyboard.press("Control+z")
    assert place(page, "d") == pytest.approx(spot(page, 0.3, 0.7), abs=2)

    untidy = vertex(page, "d").get_attribute("transform")
    press(page, "Tidy")
    expect(vertex(page, "d")).not_to_have_attribute("transform", untidy)
    expect_on_server(page, "4 vertices · 4 edges")


def test_drawing_with_a_finger(new_page, app):
    page = new_page(has_touch=True, is_mobile=True, viewport={"width": 1180, "height": 820})
    open_build(page, app, "")
    expect(page.get_by_label("Gestures", exact=True)).to_contain_text("double-tap empty space")
    finger = Finger(page)
    for across, down in (0.3, 0.3), (0.7, 0.3), (0.5, 0.7):
        finger.tap(spot(page, across, down), times=2)
    finger.drag(handle(page), place(page, "a"))
    finger.drag(place(page, "b"), spot(page, 0.8, 0.5))
    assert place(page, "b") == pytest.approx(spot(page, 0.8, 0.5), abs=2)
    page.get_by_role("button", name="Join").tap()
    for name in "ab":
        finger.tap(place(page, name))
    expect(edge_list(page)).to_have_value("a c\na b\n")
    finger.tap(between(page, "a", "c"))
    page.get_by_role("button", name="Delete").tap()
    expect_on_server(page, "3 vertices · 1 edge")


def test_drawing_with_keys_alone(page, app):
    open_build(page, app)
    page.locator(".stage").focus()
    for key in ["Control+a", "Delete", *"nnn", "ArrowUp", "e", "e", "ArrowUp", "e"]:
        page.keyboard.press(key)
    expect(edge_list(page)).to_have_value("b c\na b\n")
    for key in ["F2", "3", "Enter", "Enter", "F2", *"rc", "Enter"]:
        page.keyboard.press(key)
    expect(edge_list(page)).to_have_value("b c 1\nrc b 3\n")
    x, y = place(page, "rc")
    page.keyboard.press("Shift+ArrowRight")
    assert place(page, "rc") == pytest.approx((x + 16, y), abs=1)
    for key in ["Delete", "Control+z", "Control+Shift+z"]:
        page.keyboard.press(key)
    expect(edge_list(page)).to_have_value("b c\n")
    expect_on_server(page, "2 vertices · 1 edge")


def test_a_typing_error_names_its_line_and_loses_nothing(page, app):
    open_build(page, app, "a b\nb c\n")
    text, message = edge_list(page), page.locator(".text-message")
    for line, cause in [
        ("c c", "cannot be joined to itself"),
        ("b a", "already on line 1"),
        ("c d 0", "above 0"),
        ("c d 1e999", "may be up to"),
        ("c d 1 2", "two names"),
        ('"c d', "quote is not closed"),
        ("c d heavy", "“heavy” is not a number"),
    ]:
        text.fill(f"a b\nb c\n{line}\nd e\n")
        expect(message).to_contain_text("Line 3: ")
        expect(message).to_contain_text(cause)
        expect(page.locator("[data-vertex]")).to_have_count(3)
    drag(page, place(page, "a"), place(page, "c"), holding="Shift")
    page.reload()
    expect(text).to_have_value("a b\nb c\na c\nc d heavy\nd e")
    expect(message).to_contain_text("Line 4: ")
    where = place(page, "a")
    text.fill("# mended\na b\nb c\na c\nc d 2\nd e\n")
    expect_on_server(page, "5 vertices · 5 edges · weighted")
    expect(text).to_have_value("# mended\na b\nb c\na c\nc d 2\nd e\n")
    assert place(page, "a") == where

    text.fill("".join(f"{v} {v + 1}\n" for v in range(250)))
    expect(message).to_contain_text("Line 200: The editor takes 200 vertices")
    press(page, "Discard the typing")
    expect(text).to_have_value("# mended\na b\nb c\na c\nc d 2\nd e\n")


def test_odd_names_stay_text_and_the_file_reader_agrees_with_the_edge_list(page, app):
    names = [*ODD_NAMES, 'say "hi", #1']
    open_build(page, app, "".join(f"v{i} v{i + 1}\n" for i in range(len(names) - 1)))
    for i, name in enumerate(names):
        page.mouse.click(*place(page, f"v{i}"))
        page.get_by_label("Name", exact=True).fill(name)
        page.keyboard.press("Enter")
    page.get_by_label("Title").fill(names[0] + names[1])
    page.keyboard.press("Enter")
    expect_on_server(page, names[0] + names[1])
    expect(page.locator(".live-answer")).to_contain_text("Its worst failure is **a**.")
    written = edge_list(page).input_value()
    assert parse_edge_text(written, "Typed").document.names == names
    edge_list(page).fill(written + "extra\n")
    for name in [*names, "extra"]:
        expect(vertex(page, name)).to_be_attached()
    go_to(page, "Play")
    expect(page.locator(".board")).to_be_visible()
    page.mouse.click(*place(page, "</script>"))
    expect(page.locator(".sentence")).to_contain_text("fails </script> and")
    expect(page.locator("img[src=x]")).to_have_count(0)


def test_a_graph_too_large_to_solve_inline_is_solved_by_a_worker(page, app):
    open_build(page, app, "".join(f"{v} {(v + 1) % 14}\n" for v in range(14)))
    expect(figures(page)).to_have_text(["14", "2", "12"])


def test_no_answer_is_shown_for_an_older_drawing(page, app):
    connection = Connection(page)
    open_build(page, app, "a b\nb c\nc d\nd a\n")
    expect(figures(page)).to_have_text(["4", "2", "2"])
    connection.drop_requests = True
    sent = len(connection.requests)
    edge_list(page).fill("a b\nb c\nc d\n")
    expect(figures(page)).to_have_text(["…"] * 3)
    expect(page.locator("[data-vertex][data-side=none]")).to_have_count(4)
    finish_timers(page)
    # The edit was dropped, so only sending it again can bring the answer.
    connection.drop_requests = False
    expect(figures(page).last).to_have_text("1")
    assert len(connection.requests) >= sent + 2
