"""Fast edits, undo, and a drawing that outlives pages, reloads, links and the server."""

import json
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect

from benchmarks.harness import Server
from ftviz.graphs.document import Document
from ftviz.workspace import Workspace, from_token, read_workspace, write_workspace
from tests.browser.actions import enter, number_field, open_picker
from tests.browser.build_and_play.gestures import (
    ODD_NAMES,
    drag,
    edge_list,
    expect_on_server,
    figures,
    go_to,
    open_build,
    press,
    spot,
)
from tests.browser.connection import Connection
from tests.browser.player.support import place, vertex

SAVED = (Path(__file__).parent / "saved_version_1.json").read_text()
PATH = {
    "title": "Path",
    "note": "",
    "vertices": ["a", "b", "c"],
    "tails": [0, 1],
    "heads": [1, 2],
    "x": [0, 1, 2],
    "y": [0, 1, 0],
}


def history(*graphs):
    return {"entries": [{"sketch": graph} for graph in graphs], "cursor": len(graphs) - 1}


def upload_workspace(page, content):
    upload = {"name": "work.json", "mimeType": "application/json", "buffer": content}
    page.locator(".st-key-workspace-upload input").set_input_files(upload)


def long_path(vertices):
    return write_workspace(Workspace(Document.from_networkx(nx.path_graph(vertices), "Long path")))


def test_twenty_fast_edits_survive_a_change_of_page_and_a_reload_and_undo_one_by_one(page, app):
    open_build(page, app, "")
    spots = [spot(page, 0.15 + 0.17 * (i % 5), 0.3 + 0.4 * (i // 5)) for i in range(10)]
    play = page.get_by_role("link", name="Play").first.bounding_box()
    for point in spots:
        page.mouse.dblclick(*point)
    for i in range(10):
        drag(page, spots[i], spots[(i + 1) % 10], holding="Shift")
    page.mouse.click(play["x"] + 10, play["y"] + 10)
    expect(page.locator(".board [data-tail]")).to_have_count(10)
    expect_on_server(page, "10 vertices · 10 edges")

    page.reload()
    expect(page.locator(".board [data-tail]")).to_have_count(10)
    go_to(page, "Build")
    expect(edge_list(page)).to_be_visible()
    expect(number_field(page, "Failures, k")).to_have_value("1")
    for left in range(19, -1, -1):
        page.keyboard.press("Control+z")
        assert page.locator(".editor :is([data-vertex], [data-tail])").count() == left
    expect_on_server(page, "0 vertices · 0 edges")
    press(page, "Undo")
    expect_on_server(page, "Five triangles on a hub")


def test_undo_goes_back_a_hundred_steps(page, app):
    connection = Connection(page)
    open_build(page, app, "a b\n")
    # The history is the browser's alone, so the server is spared two hundred reruns.
    connection.drop_requests = True
    page.locator(".stage").press("ArrowDown")
    start = place(page, "a")[0]
    for key in ["Shift+ArrowRight"] + ["Shift+ArrowDown", "Shift+ArrowUp"] * 50:
        page.keyboard.press(key)
    for _ in range(99):
        page.keyboard.press("Control+z")
    undo = page.get_by_role("button", name="Undo")
    expect(undo).to_be_enabled()
    undo.click()
    expect(undo).to_be_disabled()
    assert place(page, "a")[0] == pytest.approx(start + 16, abs=1)


def test_a_drawing_survives_a_server_restart_and_is_nobody_elses(new_page):
    page = new_page()
    with Server() as server:
        open_build(page, server.url, "a b\nb c\nc d\n")
        expect_on_server(page, "4 vertices · 3 edges")
        enter(page, "Failures, k", 2)
        expect(page.locator(".live-answer")).to_contain_text("No cut survives 2 failures")
        server.stop()
        edge_list(page).fill("a b\nb c\nc d\nd e\n")
        server.start()
        expect_on_server(page, "5 vertices · 4 edges")
        another_tab, stranger = page.context.new_page(), new_page()
        page.close()
        open_build(another_tab, server.url)
        expect_on_server(another_tab, "5 vertices · 4 edges")
        expect(number_field(another_tab, "Failures, k")).to_have_value("2")
        open_build(stranger, server.url)
        expect(vertex(stranger, "hub")).to_be_visible()


def test_a_large_graph_is_explained_and_left_intact_and_undo_crosses_it(page, app):
    open_build(page, app, "mine too\n")
    expect_on_server(page, "2 vertices")
    open_picker(page, "Workspace")
    upload_workspace(page, b'{"format": "ftviz-workspace", "version": 2}')
    expect(page.get_by_role("dialog")).to_contain_text("newer ftviz")
    upload_workspace(page, long_path(201))
    expect_on_server(page, "201 vertices · 200 edges")
    page.wait_for_function("() => sessionStorage['ftviz.work.1'].includes('token')")
    page.goto(f"{app}/build")
    expect(page.locator(".too-large")).to_contain_text("“Long path” has 201 vertices")
    press(page, "Undo")
    expect(edge_list(page)).to_have_value("mine too\n")
    expect_on_server(page, "2 vertices")
    press(page, "Redo")
    expect_on_server(page, "201 vertices · 200 edges")


def test_a_link_brings_everything_to_another_browser_and_spares_its_drawing(new_page, app):
    lecturer, student = new_page(), new_page()
    ring = zip(ODD_NAMES, [*ODD_NAMES[1:], ODD_NAMES[0]], strict=True)
    open_build(lecturer, app, "".join(f'"{u}" "{v}"\n' for u, v in ring))
    go_to(lecturer, "Explore")
    expect(lecturer.locator(".st-key-player [data-vertex]")).to_have_count(5)
    timeline = lecturer.locator(".st-key-player").get_by_role("slider")
    timeline.press("Home")
    timeline.press("ArrowRight")
    step = timeline.get_attribute("aria-valuenow")
    lecturer.get_by_role("button", name="Share").click()
    dialog = lecturer.get_by_role("dialog")
    expect(dialog).to_contain_text("this computer")
    link = dialog.locator("pre").inner_text()
    assert from_token(link.split("w=")[1]).step == 1
    with lecturer.expect_download() as download:
        dialog.get_by_role("button", name="Download the workspace file").click()
    assert read_workspace(Path(download.value.path()).read_bytes()).document.names == ODD_NAMES

    open_build(student, app, "my own\n")
    student.goto(link)
    expect(student.locator(".st-key-player").get_by_role("slider")).to_have_attribute(
        "aria-valuenow", step
    )
    for name in ODD_NAMES:
        assert place(student, name) == pytest.approx(place(lecturer, name), abs=2)
    lecturer.close()
    expect(student).to_have_url(f"{app}/")
    student.goto(f"{app}/build")
    expect_on_server(student, "5 vertices · 5 edges")

    fresh_tab = student.context.new_page()
    fresh_tab.goto(link[:-9])
    expect(vertex(fresh_tab, "own")).to_be_visible()
    expect(fresh_tab.get_by_text("damaged or was cut short")).to_be_visible()
    press(student, "Undo")
    expect(edge_list(student)).to_have_value("my own\n")


def with_storage(new_page, app, saved):
    stored = {"origin": app, "localStorage": [{"name": "ftviz.work.1", "value": saved}]}
    return new_page(storage_state={"cookies": [], "origins": [stored]})


def test_work_saved_by_version_1_comes_back_past_a_graph_that_was_too_large(new_page, app):
    page = with_storage(new_page, app, SAVED)
    open_build(page, app)
    expect(page.get_by_text("too large to keep in the browser")).to_be_visible()
    expect(edge_list(page)).to_have_value("a b 2.5\nb c 1\n")
    expect(number_field(page, "Failures, k")).to_have_value("2")
    go_to(page, "Explore")
    expect(page.locator(".st-key-player")).to_be_visible()
    expect(number_field(page, "Failures, k")).to_have_value("2")
    go_to(page, "Build")
    press(page, "Undo")
    expect_on_server(page, "A **kite**")


def test_a_restored_k_replaces_the_default_in_the_middle_of_a_run(new_page, app):
    page = with_storage(new_page, app, json.dumps(history(PATH) | {"settings": {"k": 2}}))
    connection = Connection(page)
    fields = []

    def ends_the_restoring_run(message):
        if message.delta.new_element.HasField("number_input"):
            fields.append(message.delta.new_element.number_input.value)
        return 2 in fields and message.HasField("script_finished")

    connection.hold_responses(starting_at=ends_the_restoring_run)
    open_build(page, app)
    expect_on_server(page, "3 vertices · 2 edges")
    expect(figures(page)).to_have_text(["2", "2", "0"])
    expect(number_field(page, "Failures, k")).to_have_value("2")


MALFORMED = [
    {"weights": 5},
    {"weights": "12"},
    {"weights": [1, None]},
    {"weights": [1]},
    {"vertices": "abc"},
    {"tails": [0, "length"]},
    {"heads": {"0": 1, "1": 2}},
    {"x": {"0": 0, "1": 1, "2": 2}},
    {"title": None},
]
REFUSED_BY_THE_SERVER = [{"y": [0, 1e308, -1e308]}, {"note": []}, {"heads": [0, 2]}]


@pytest.mark.parametrize("damage", [MALFORMED, REFUSED_BY_THE_SERVER], ids=["browser", "server"])
def test_damaged_graphs_are_reported_and_the_one_before_them_is_restored(new_page, app, damage):
    intact = PATH | {"title": "Intact", "vertices": ["p", "q", "r"]}
    saved = history(intact, *(PATH | each for each in damage))
    page = with_storage(new_page, app, json.dumps(saved))
    open_build(page, app)
    expect(edge_list(page)).to_have_value("p q\nq r\n")
    expect_on_server(page, "Intact")
    expect(page.get_by_text("could not be restored")).to_be_visible()


@pytest.mark.parametrize(
    "saved",
    ["{", '{"entries": [null, 5, {"token": []}, {"sketch": 1}], "cursor": 3, "settings": 7}'],
)
def test_unreadable_storage_is_reported_and_the_first_sample_opens(new_page, app, saved):
    page = with_storage(new_page, app, saved)
    open_build(page, app)
    expect(page.get_by_text("could not be restored")).to_be_visible()
    expect(vertex(page, "hub")).to_be_visible()


def test_full_storage_does_not_stop_the_editor(page, app):
    open_build(page, app)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    edge_list(page).fill("a b\n")
    expect(page.locator(".warning")).to_be_visible()
    expect_on_server(page, "2 vertices")
