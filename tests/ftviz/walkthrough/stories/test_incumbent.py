import networkx as nx
import pytest

from tests import brute_force
from tests.ftviz.walkthrough.support import narrated, side_of


@pytest.mark.parametrize("algorithm", ["auto", "exact", "anneal"])
def test_values_rise_and_bounds_fall_with_the_optimum_between_them(algorithm):
    graph = nx.gnm_random_graph(9, 20, seed=2)
    optimum = brute_force.adaptive_optimum(graph, 2)
    walkthrough = narrated(graph, k=2, algorithm=algorithm)[2]
    improvements = [scene for scene in walkthrough.scenes if scene.kind == "improve"]
    values = [brute_force.adaptive_value(graph, side_of(each.marks), 2) for each in improvements]
    assert values == sorted(set(values))
    for scene, value in zip(improvements, values, strict=True):
        assert f"leaves {value}" in scene.narration
        assert dict(scene.variables)["best value"] == str(value)
    best, bound = walkthrough.charts[walkthrough.scenes[-1].pictures[0].chart].series
    assert best.y == sorted(best.y)
    assert bound.y == sorted(bound.y, reverse=True)
    assert best.y[-1] == values[-1] <= optimum <= bound.y[-1]


def test_the_vertices_said_to_move_are_those_that_changed_sides():
    scenes = narrated(nx.windmill_graph(5, 3))[2].scenes
    sides = set()
    for scene in scenes[1:-1]:
        assert set(scene.marks.moved) == side_of(scene.marks) ^ sides
        sides = side_of(scene.marks)
    assert sides
