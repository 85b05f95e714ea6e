import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.browser.player.support import (
    button,
    drag,
    narrate,
    place,
    play,
    read,
    sample,
    settle,
    slider,
    step_shown,
)


@pytest.fixture
def moves():
    return sample("four-moves")


def test_buttons_and_keys_step_and_stop_at_the_ends(page, moves):
    last = len(moves.scenes) - 1
    assert step_shown(play(page, moves)) == last
    presses = {"Previous step": last - 1, "First step": 0, "Next step": 1, "Last step": last}
    for name, step in presses.items():
        button(page, name).click()
        assert step_shown(page) == step
    for key, step in ("ArrowRight", last), ("Home", 0), ("ArrowLeft", 0), ("PageDown", 1):
        page.keyboard.press(key)
        assert step_shown(page) == step


def test_the_timeline_its_key_and_the_pseudocode_jump(page, moves):
    play(page, moves)
    bead = page.locator('[data-step="2"]').bounding_box()
    centre = bead["x"] + bead["width"] / 2, bead["y"] + bead["height"] / 2
    page.mouse.click(*centre)
    assert step_shown(page) == 2
    drag(page, centre, -600, 40)
    assert step_shown(page) == 0
    kind = moves.scenes[-2].kind
    button(page, moves.kinds[kind].label).click()
    assert moves.scenes[step_shown(page)].kind == kind
    line = moves.scenes[1].line
    on_line = [step for step, scene in enumerate(moves.scenes) if scene.line == line]
    assert len(on_line) > 1
    for step in on_line:
        button(page, moves.pseudocode[line].text).click()
        assert step_shown(page) == step


def test_play_keeps_its_pace_pauses_and_ends_on_the_answer(page, moves):
    page.clock.install(time=0)
    play(page, moves).clock.pause_at(3600)
    button(page, "Watch from the start").click()
    page.clock.run_for(4100)
    assert step_shown(page) == 2
    page.keyboard.press("Space")
    page.clock.run_for(9000)
    assert step_shown(page) == 2
    page.get_by_label("Speed").select_option("4")
    button(page, "Play").click()
    page.clock.run_for(1100)
    assert step_shown(page) == 5
    page.clock.run_for(9000)
    assert step_shown(page) == len(moves.scenes) - 1
    expect(button(page, "Play")).to_be_visible()


def test_a_guess_gets_its_reply(page, moves):
    play(page, moves)
    button(page, "Predict").click()
    step, names = step_shown(page), moves.drawing.names
    asked = moves.scenes[step].prediction
    quiz = page.locator(".quiz")
    expect(quiz).to_contain_text(asked.question)
    button(page, "Next step").click()
    asked = moves.scenes[step + 1].prediction
    expect(page.locator(".pictures")).to_be_hidden()
    wrong = next(v for v in range(len(names)) if v not in asked.allowed)
    for guess, verdict in (wrong, "wrong"), (asked.allowed[-1], "right"):
        page.mouse.click(*place(page, names[guess]))
        expect(quiz).to_have_attribute("data-guess", verdict)
        expect(quiz).to_contain_text(asked.replies[guess])
    expect(page.locator(".pictures")).to_be_visible()
    button(page, "Show the step").click()
    assert step_shown(page) == step + 2
    button(page, "Predict").click()
    expect(quiz).to_be_hidden()


def test_a_question_with_options_is_answered_by_a_button(page):
    walkthrough = sample("super-heavy")
    play(page, walkthrough)
    button(page, "Predict").click()
    page.mouse.click(*place(page, "a"))
    expect(page.locator(".quiz")).to_have_attribute("data-guess", "wrong")
    button(page, "None: H is complete").click()
    expect(page.locator(".quiz")).to_have_attribute("data-guess", "right")


def test_what_explains_the_step_stands_beside_the_graph_or_in_its_place(page):
    play(page, narrate(nx.cycle_graph(5), algorithm="goemans-williamson"), step=1)
    expect(page.locator(".featured .name")).to_have_count(5)
    graph, chart = (page.locator(part).bounding_box() for part in (".stage", ".featured"))
    assert min(chart["width"], chart["height"]) > 350
    assert graph["x"] + graph["width"] <= chart["x"]
    button(page, "Chart in place of the graph").click()
    expect(page.locator(".stage")).to_be_hidden()
    button(page, "Answer").click()
    expect(page.locator(".stage")).to_be_visible()


def test_predict_shows_nothing_of_the_steps_to_come(page, moves):
    play(page, moves)
    button(page, "Predict").click()
    button(page, "Next step").click()
    page.mouse.click(*place(page, "hub"))
    expect(page.locator("[data-step]")).to_have_count(2)
    for spoiler in ".timeline-key", ".notes", ".answer", ".future":
        expect(page.locator(f"{spoiler}:visible")).to_have_count(0)
    slider(page).hover()
    assert re.fullmatch(r"Step \d", slider(page).get_attribute("title"))
    assert read(page)["figures"]["cut"] == moves.scenes[1].figures.cut


def test_a_presentation_is_large_and_follows_a_clicker(page, moves):
    play(page, moves, step=0)
    size = "element => parseFloat(getComputedStyle(element).fontSize)"
    usual = page.locator(".narration").evaluate(size)
    button(page, "Present").click()
    expect(page.locator(".ftviz:fullscreen")).to_be_visible()
    settle(page)
    assert page.locator(".narration").evaluate(size) > 1.15 * usual
    button(page, "Zoom out").click()
    for key, step in ("Space", 1), ("PageDown", 2), ("ArrowDown", 3), ("PageUp", 2):
        page.keyboard.press(key)
        assert step_shown(page) == step
    expect(slider(page)).to_be_in_viewport(ratio=1)
    page.keyboard.press("Escape")
    expect(page.locator(":fullscreen")).to_have_count(0)
    settle(page)
    assert page.locator(".narration").evaluate(size) == usual


def test_a_presentation_fills_the_window_where_full_screen_is_missing(page, moves):
    play(page, moves).evaluate("delete Element.prototype.requestFullscreen")
    button(page, "Present").click()
    assert page.locator(":popover-open").bounding_box()["width"] == page.viewport_size["width"]
    button(page, "Exit").click()
    expect(page.locator(":popover-open")).to_have_count(0)
    expect(button(page, "Present")).to_be_focused()


def test_every_chart_and_note_can_be_reached(new_page, moves):
    page = play(new_page(viewport={"width": 1050, "height": 640}), moves, step=2)
    first, second = (moves.charts[picture.chart] for picture in moves.scenes[2].pictures)
    assert read(page)["charts"] == [first.title]
    page.get_by_role("button", name="Chart 1 of 2").click()
    page.keyboard.press("ArrowRight")
    assert read(page)["charts"] == [second.title]
    drawn = page.locator(".chart-room .series").evaluate_all("all => all.map(g => g.dataset.label)")
    assert set(drawn) == {series.label for series in second.series}
    page.keyboard.press("End")
    page.locator(".notes summary").click()
    expect(page.locator(".notes li")).to_have_text(moves.answer.notes)
    expect(page.locator(".notes li").last).to_be_visible()
