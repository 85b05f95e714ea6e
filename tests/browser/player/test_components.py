"""The entry modules, called as Streamlit calls them."""

import pytest
from playwright.sync_api import expect

from ftviz.canvas.bundle import script
from ftviz.canvas.payload import SHEETS, payload
from ftviz.canvas.player import read_report
from ftviz.canvas.theme import style_sheet
from ftviz.walkthrough.changes import with_overlay
from ftviz.walkthrough.serialise import to_json
from tests.browser.player.support import button, drag, place, sample, settle, step_shown, vertex


def load(page, entry):
    page.set_content('<div id="one"></div><div id="two"></div>')
    page.add_style_tag(content=style_sheet(*SHEETS))
    page.add_script_tag(content=f"const render = {script(entry)}; const reports = [];")


def render(page, data, parent="one", height="600px"):
    call = """([data, parent]) => void render({
        data: { boxed: [data] },
        parentElement: document.getElementById(parent),
        setStateValue: (name, value) => reports.push(value),
    })"""
    page.evaluate(call, [data | {"height": height}, parent])
    settle(page)


@pytest.fixture
def moves(page):
    load(page, "playback/in-app.js")
    return sample("four-moves")


def test_a_requested_step_is_obeyed_once_and_a_new_result_opens_on_its_answer(page, moves):
    render(page, payload(moves, "player", 2))
    button(page, "Next step").click()
    render(page, payload(with_overlay(moves, ["hub"], []), "player", 2))
    assert step_shown(page) == 3
    assert "heavy" in vertex(page, "hub").get_attribute("data-marks")
    render(page, payload(moves, "player", 0))
    assert step_shown(page) == 0
    other = sample("unstuck")
    render(page, payload(other, "player", None))
    assert step_shown(page) == len(other.scenes) - 1
    expect(page.locator(".player")).to_have_count(1)


def test_python_hears_once_where_the_person_stopped(page, moves):
    page.clock.install(time=0)
    render(page, payload(moves, "player", 0))
    drag(page, place(page, "hub"), 50, 0)
    page.clock.pause_at(3600)
    page.evaluate("reports.length = 0")
    button(page, "Play").click()
    page.clock.run_for(5000)
    assert page.evaluate("reports") == []
    button(page, "Pause").click()
    button(page, "Previous step").click()
    page.clock.run_for(5000)
    (report,) = page.evaluate("reports")
    state, hub = read_report(moves, report, 0), moves.drawing.names.index("hub")
    assert state.step == step_shown(page) == 2
    assert list(state.positions) == ["hub"]
    assert state.positions["hub"][0] > moves.drawing.x[hub] + 0.05
    assert state.positions["hub"][1] == pytest.approx(moves.drawing.y[hub], abs=1e-4)


def test_a_player_without_the_answer_panel_has_only_steps(page):
    load(page, "playback/in-app.js")
    render(page, payload(sample("triangle"), "player", None, answer_panel=False))
    page.mouse.click(*place(page, "a"))
    expect(page.locator(".narration")).to_be_visible()
    expect(page.get_by_role("group", name="Panel")).to_have_count(0)
    expect(page.locator(".answer")).to_be_hidden()


def test_two_pictures_of_one_graph_move_together(page):
    walkthrough = sample("unstuck")
    load(page, "picture.js")
    for parent, scene in ("one", walkthrough.scenes[0]), ("two", walkthrough.scenes[-1]):
        data = {"drawing": to_json(walkthrough.drawing), "marks": to_json(scene.marks)}
        render(page, data, parent, "350px")
    first, second = vertex(page, "a").all()
    assert first.get_attribute("data-side") != second.get_attribute("data-side")
    before, box = second.get_attribute("transform"), first.bounding_box()
    drag(page, (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2), 90, 20)
    expect(second).not_to_have_attribute("transform", before)
    settle(page)
    assert first.get_attribute("transform") == second.get_attribute("transform")
