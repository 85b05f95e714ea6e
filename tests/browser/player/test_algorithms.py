"""Every step of every algorithm: the picture, the words and the figures tell one story."""

import networkx as nx
import pytest

from solvers.catalogue import CATALOGUE
from tests.browser.player.support import button, narrate, play, read, sample
from tests.brute_force import adaptive_value, left_after

RUNS = [(name, adversary) for name, entry in CATALOGUE.items() for adversary in entry.adversaries]


def graph_for(algorithm):
    # The hub, which tends to fail, is the tail of some edges and the head of others.
    graph = nx.Graph(["ab", "ha", "hb", "hc", "hd", "cd", "bc"])
    if not CATALOGUE[algorithm].unweighted_only:
        nx.set_edge_attributes(graph, {("h", "a"): 2.5, ("c", "d"): 3}, "weight")
    return graph


def marked(shown, mark):
    return {vertex["vertex"] for vertex in shown["vertices"] if mark in vertex["marks"].split()}


def check_picture(shown, graph):
    """The edges follow from the vertices as drawn, and the figures from both."""
    sides = {vertex["vertex"]: vertex["side"] for vertex in shown["vertices"]}
    failed, lifted = marked(shown, "failed"), marked(shown, "lifted")
    assert set(sides) == set(graph)
    assert len(shown["edges"]) == graph.number_of_edges()
    assert ("failed" in shown["legend"]) == bool(failed)
    if "none" in sides.values() or lifted:
        return None
    for edge in shown["edges"]:
        ends = {edge["tail"], edge["head"]}
        crosses = len({sides[end] for end in ends}) == 2
        assert edge["state"] == (
            "non_crossing" if not crosses else "lost" if ends & failed else "crossing"
        )
    side = {name for name in sides if sides[name] == "a"}
    cut, left = left_after(graph, side), left_after(graph, side, failed)
    true = {"cut": cut, "removed": cut - left, "left": left}
    assert shown["figures"] == pytest.approx({name: true[name] for name in shown["figures"]})
    return side, true


def check_words(shown, walkthrough, scene):
    names = walkthrough.drawing.names
    assert scene.narration in shown["spoken"]
    assert shown["narration"] == scene.narration
    assert shown["lit"] == [walkthrough.pseudocode[scene.line].text]
    assert shown["variables"] == [text for pair in scene.variables for text in pair]
    titles = [walkthrough.charts[picture.chart].title for picture in scene.pictures]
    assert shown["charts"][:1] == titles[:1]
    assert not shown["broken"]
    for mark in "failed", "critical", "heavy", "super_heavy", "moved", "lifted":
        assert marked(shown, mark) == {names[v] for v in getattr(scene.marks, mark)}


def step_through(page, walkthrough, graph):
    play(page, walkthrough, step=0)
    for scene in walkthrough.scenes:
        shown = read(page)
        check_words(shown, walkthrough, scene)
        assert bool(shown["figures"]) == (scene.figures is not None)
        drawn = check_picture(shown, graph)
        page.keyboard.press("ArrowRight")
    return shown, drawn


@pytest.mark.parametrize(("algorithm", "adversary"), RUNS)
def test_picture_words_and_figures_agree(page, algorithm, adversary):
    graph = graph_for(algorithm)
    walkthrough = narrate(graph, algorithm=algorithm, adversary=adversary)
    shown, drawn = step_through(page, walkthrough, graph)
    if len(walkthrough.answer.cuts) < 2:
        side, true = drawn
        assert shown["figures"] == true
        assert true["left"] == adaptive_value(graph, side, 1)
        return
    # The answer's expected figures are the average of the cuts that can be put on show.
    expected_left = 0
    for row in page.locator(".cuts:visible button").all()[1:13]:
        row.click()
        _, true = check_picture(read(page), graph)
        expected_left += true["left"] * float(row.inner_text().split("%")[0].strip("<")) / 100
    if len(walkthrough.answer.cuts) <= 12:
        assert expected_left == pytest.approx(shown["figures"]["left"], rel=0.01)


def test_super_heavy_vertices_are_lifted_out_and_put_back(page):
    walkthrough = sample("super-heavy")
    drawing = walkthrough.drawing
    ends = zip(drawing.tails, drawing.heads, strict=True)
    graph = nx.Graph((drawing.names[u], drawing.names[v]) for u, v in ends)
    shown, _ = step_through(page, walkthrough, graph)
    assert (marked(shown, "super_heavy"), marked(shown, "lifted")) == ({"hub"}, set())
    lifting = next(step for step, scene in enumerate(walkthrough.scenes) if scene.marks.lifted)
    shown = read(play(page, walkthrough, lifting))
    at_hub = {edge["state"] for edge in shown["edges"] if "hub" in (edge["tail"], edge["head"])}
    assert at_hub == {"faint"}
    assert "set aside" in shown["legend"]


def test_a_mix_shades_each_edge_by_its_chance_of_crossing(page):
    play(page, sample("triangle"))
    button(page, "Before failure").click()
    assert {edge["state"] for edge in read(page)["edges"]} == {"shaded"}
    assert page.locator(".labels .weight").all_text_contents() == ["66.7%"] * 3
    assert page.locator(".cuts:visible b").all_text_contents() == ["33.3%"] * 3
