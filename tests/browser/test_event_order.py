"""Orders of events that a slow server or browser produces by chance, each forced here."""

import pytest
from playwright.sync_api import expect
from streamlit.util import calc_hash

from ftviz.canvas.bundle import FOLDER
from tests.browser.actions import wait_until_idle
from tests.browser.build_and_play.gestures import (
    edge_list,
    expect_on_server,
    go_to,
    open_build,
    press,
)
from tests.browser.connection import Connection, finish_timers
from tests.browser.player.support import place


def expect_no_request_to_leave_compare(page, connection, since):
    """A request ahead of the change, such as a running job's poll, does no harm."""
    finish_timers(page)
    pages = [request.page_script_hash for request in connection.requests[since:]]
    compare = calc_hash("compare")
    assert set(pages[pages.index(compare) :]) == {compare}


def add_vertex(page):
    press(page, "Add vertex")


def move_vertex(page):
    page.mouse.click(*place(page, "hub"))


def step_back(page):
    press(page, "Previous step")
    page.get_by_role("heading", name="Five triangles").click()


@pytest.mark.parametrize(
    ("route", "act"), [("build", add_vertex), ("play", move_vertex), ("", step_back)]
)
def test_using_the_old_page_does_not_undo_a_change_of_page(page, app, route, act):
    connection = Connection(page)
    page.goto(f"{app}/{route}")
    expect(page.locator('[data-vertex="hub"]')).to_be_visible()
    wait_until_idle(page)
    connection.hold_responses()
    since = len(connection.requests)
    go_to(page, "Compare")
    act(page)
    expect_no_request_to_leave_compare(page, connection, since)
    connection.release_responses()
    expect(page.get_by_role("radio", name="Value against k")).to_be_visible()
    expect_on_server(page, "12 vertices" if act is add_vertex else "11 vertices")


def test_a_late_edit_does_not_undo_the_back_button(page, app):
    connection = Connection(page)
    page.goto(f"{app}/compare")
    go_to(page, "Build")
    expect(edge_list(page)).to_be_visible()
    wait_until_idle(page)
    connection.hold_responses()
    since = len(connection.requests)
    page.go_back()
    add_vertex(page)
    expect_no_request_to_leave_compare(page, connection, since)
    connection.release_responses()
    expect_on_server(page, "12 vertices")
    expect(page).to_have_url(f"{app}/compare")


def test_an_edit_just_before_a_change_of_page_is_sent_first(page, app):
    connection = Connection(page)
    open_build(page, app)
    wait_until_idle(page)
    connection.hold_responses()
    since = len(connection.requests)
    add = page.get_by_role("button", name="Add vertex").element_handle()
    # In one task, as when a busy browser handles queued input before its timers.
    page.get_by_role("link", name="Play").first.evaluate(
        "(link, add) => { add.click(); link.click(); }", add
    )
    finish_timers(page)
    edit, change = connection.requests[since : since + 2]
    assert "revision" in str(edit.widget_states)
    assert edit.page_script_hash != change.page_script_hash
    connection.release_responses()
    expect(page.locator(".board [data-vertex]")).to_have_count(12)


def test_the_players_step_goes_with_a_click_on_share(page, app):
    connection = Connection(page)
    page.goto(app)
    page.get_by_role("slider", name="Step").wait_for()
    wait_until_idle(page)
    share = page.get_by_role("button", name="Share").element_handle()
    page.get_by_role("button", name="First step").evaluate(
        "(first, share) => { first.click(); share.click(); }", share
    )
    expect(page.get_by_role("dialog")).to_be_visible()
    (click,) = (
        r for r in connection.requests if any(w.trigger_value for w in r.widget_states.widgets)
    )
    assert any('"step":0' in widget.json_value for widget in click.widget_states.widgets)


def test_a_message_is_not_sent_again_straight_after_a_click(page):
    page.clock.install(time=0)
    page.set_content("<button>Solve</button>")
    page.clock.pause_at(3600)
    page.evaluate(
        """async (source) => {
            const { Outbox } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
            const outbox = new Outbox();
            globalThis.sent = 0;
            outbox.deliver = () => sent++;
            outbox.send({});
        }""",
        (FOLDER / "sync/outbox.js").read_text(encoding="utf-8"),
    )
    page.clock.run_for(1999)
    press(page, "Solve")
    page.clock.run_for(1999)
    assert page.evaluate("sent") == 1
    page.clock.run_for(1)
    assert page.evaluate("sent") == 2


def test_updates_that_overtake_each_other_leave_the_editor_and_its_focus(page, app):
    """Streamlit awaits an `import()` before each update. WebKit can take long over that."""

    def make_imports_wait(route):
        source = route.fetch().text()
        assert source.count("await import(") == 1
        source = source.replace("await import(", "await waitingImport(")
        route.fulfill(body=source, content_type="text/javascript")

    page.add_init_script("waitingImport = async (url) => (await globalThis.gate, import(url))")
    page.route("**/BidiComponent*.js", make_imports_wait)
    open_build(page, app, "a b\n")
    expect_on_server(page, "2 vertices")
    wait_until_idle(page)
    page.evaluate("() => { gate = new Promise((resolve) => (openGate = resolve)); }")
    for line, size in ("b c\n", "3 vertices"), ("c d\n", "4 vertices"):
        page.keyboard.insert_text(line)
        expect_on_server(page, size)
        wait_until_idle(page)
    page.evaluate("openGate()")
    expect(page.locator(".figure-row dd").last).to_have_text("1")
    expect(edge_list(page)).to_be_focused()
    page.keyboard.insert_text("d e\n")
    expect(edge_list(page)).to_have_value("a b\nb c\nc d\nd e\n")
    expect_on_server(page, "5 vertices")
