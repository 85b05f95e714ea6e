"""Questioning an answer in the exported page, with the figures checked by brute force."""

import io
from functools import cache

import networkx as nx
import pandas as pd
import pytest
from playwright.sync_api import expect

from ftviz.results.tables import result_vertices_csv
from ftviz.walkthrough import view
from tests.browser.player.support import button, place, play, read, sample, vertex
from tests.browser.player.test_access import serious_findings
from tests.brute_force import adaptive_value, left_after, max_cut, oblivious_value
from tests.ftviz.walkthrough.support import awkward_wheel, narrated

GRAPH = nx.relabel_nodes(nx.barabasi_albert_graph(12, 3, seed=4), "v{}".format)


@cache
def solved(adversary="adaptive"):
    return narrated(GRAPH, k=2, adversary=adversary)[1:]


def marked(page, mark):
    return {each["vertex"] for each in read(page)["vertices"] if mark in each["marks"].split()}


def side_shown(page):
    return {each["vertex"] for each in read(page)["vertices"] if each["side"] == "a"}


def find(page, text):
    page.get_by_label("Find a vertex").press_sequentially(text)
    page.keyboard.press("Enter")


def test_auto_opens_on_the_answer_and_the_papers_algorithms_on_their_steps(page):
    play(page, solved()[1])
    expect(page.locator(".answer")).to_be_visible()
    page.keyboard.press("ArrowLeft")
    expect(page.locator(".narration")).to_be_visible()
    expect(page.locator(".answer")).to_be_hidden()
    play(page, sample("four-moves"))
    expect(page.locator(".narration")).to_be_visible()
    page.mouse.click(*place(page, "hub"))
    expect(page.locator(".vertex-card h3")).to_have_text("hub")


def test_each_ranked_failure_and_the_maximum_cut_go_on_show(page):
    result, walkthrough = solved()
    play(page, walkthrough)
    rows = page.get_by_role("group", name="The worst failures").get_by_role("button").all()
    lefts = []
    for row in rows:
        row.click()
        lefts.append(read(page)["figures"]["left"])
        assert lefts[-1] == left_after(GRAPH, side_shown(page), marked(page, "failed"))
    assert lefts == [left for _, left in result.worst_failures(10)]
    button(page, "Show this cut").click()
    side, figures = side_shown(page), read(page)["figures"]
    assert (figures["cut"], figures["left"]) == (max_cut(GRAPH), adaptive_value(GRAPH, side, 2))
    assert marked(page, "differs") == side ^ result.cuts[0][0] != set()
    button(page, "Back to the answer").click()
    assert (side_shown(page), marked(page, "failed")) == (result.cuts[0][0], result.failure_set)


@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
def test_what_if_any_vertices_fail_or_one_moves(page, adversary):
    result, walkthrough = solved(adversary)
    play(page, walkthrough)
    button(page, "What if").click()
    for name in "v1", "v7", "v4", "v9", "v7":
        page.mouse.click(*place(page, name))
    assert marked(page, "failed") == {"v1", "v4", "v9"}
    left = result.value_after({"v1", "v4", "v9"})
    assert read(page)["figures"]["left"] == pytest.approx(left, rel=1e-3)
    button(page, "Move across").click()
    page.mouse.click(*place(page, "v5"))
    cuts = [(side ^ {"v5"}, probability) for side, probability in result.cuts]
    worst = oblivious_value(GRAPH, cuts, 2)
    assert read(page)["figures"]["left"] == pytest.approx(worst, rel=1e-3)
    expect(page.locator(".outcome")).to_contain_text("The adversary now fails")
    button(page, "Back to the answer").click()
    assert read(page)["figures"]["left"] == pytest.approx(result.value, rel=1e-3)


def test_the_bound_draws_the_adversarys_odds(page):
    play(page, sample("triangle"))
    button(page, "Answer").click()
    button(page, "Bound").click()
    odds = page.get_by_role("group", name="The adversary’s odds").locator("b")
    expect(odds).to_have_text(["33.3%"] * 3)
    assert page.locator(".labels .weight").all_text_contents() == ["33.3%"] * 3
    assert "chance of failing" in read(page)["legend"]
    assert read(page)["figures"] == {}


def test_the_table_sorts_is_linked_both_ways_and_downloads(page):
    _, result, walkthrough = narrated(nx.relabel_nodes(awkward_wheel(), {"Zoë": "a,b"}))
    table = result.vertex_table()
    play(page, walkthrough)
    button(page, "Vertices").click()
    names = page.locator("tbody th")
    expect(names).to_have_text(
        list(table.sort_values("loss", ascending=False, kind="stable").index)
    )
    button(page, "Side").click()
    sides = [table.loc[name, "side"] for name in names.all_text_contents()]
    assert sides == sorted(sides, reverse=True)
    button(page, "=1+1").click()
    assert marked(page, "selected") == {"=1+1"}
    page.mouse.click(*place(page, "$x_1$"))
    expect(page.locator("tr[aria-current] th")).to_have_text("$x_1$")
    with page.expect_download() as download:
        button(page, "Download CSV").click()
    assert download.value.path().read_bytes() == result_vertices_csv(result)
    assert "'=1+1" in pd.read_csv(io.BytesIO(result_vertices_csv(result)))["name"].tolist()


def test_every_vertex_of_a_graph_too_large_to_draw_can_be_found_and_failed(page, monkeypatch):
    monkeypatch.setattr(view, "fits", lambda graph: False)
    graph = nx.relabel_nodes(nx.barabasi_albert_graph(1500, 2, seed=1), "node {}".format)
    _, result, walkthrough = narrated(graph, algorithm="local-search")
    table = result.vertex_table()
    hidden = next(name for name in reversed(list(graph)) if name not in walkthrough.drawing.names)
    play(page, walkthrough)
    find(page, hidden[2:].upper())
    assert {each["vertex"] for each in read(page)["vertices"]} == {hidden, *graph[hidden]}
    figures = [f"{table.loc[hidden, column]:g}" for column in ("degree", "loss")]
    assert page.locator(".vertex-card dd").all_text_contents()[1:3] == figures
    button(page, "Vertices").click()
    expect(page.locator("tr[aria-current] th")).to_have_text(hidden)
    expect(page.locator("tr[aria-current]")).to_be_in_viewport()
    button(page, "Fail it").click()
    assert read(page)["figures"]["left"] == result.value_after({hidden})


def test_finding_isolates_the_neighbours_also_by_touch(new_page):
    page = play(new_page(viewport={"width": 390, "height": 844}, has_touch=True), solved()[1])
    page.get_by_label("Find a vertex").tap()
    page.keyboard.type("11")
    page.get_by_role("option", name="v11").tap()
    assert marked(page, "selected") == {"v11"}
    strong = [edge for edge in read(page)["edges"] if edge["state"] != "dimmed"]
    assert {edge[end] for edge in strong for end in ("tail", "head")} == {"v11", *GRAPH["v11"]}
    for name in GRAPH["v11"]:
        expect(vertex(page, name)).to_be_in_viewport()
    page.get_by_label("Find a vertex").fill("nobody")
    expect(page.locator(".matches")).to_contain_text("No name")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_every_section_is_accessible(new_page, theme):
    page = play(new_page(color_scheme=theme), solved("oblivious")[1])
    find(page, "v3")
    for section in "Failures", "Bound", "What if", "Vertices":
        button(page, section).click()
        assert serious_findings(page) == []
