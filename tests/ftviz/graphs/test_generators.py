import math

import networkx as nx
import pytest

from ftviz.graphs.generators import FAMILIES
from solvers import InputError


def generated(key, seed=0, **values):
    return FAMILIES[key].generate(values, seed).graph.to_networkx()


@pytest.mark.parametrize(
    ("key", "values", "expected"),
    [
        ("hub", {"triangles": 4}, nx.windmill_graph(4, 3)),
        ("star", {"leaves": 5}, nx.star_graph(5)),
        ("wheel", {"vertices": 7}, nx.wheel_graph(7)),
        ("cycle", {"vertices": 5}, nx.circulant_graph(5, [1])),
        ("grid", {"columns": 5, "rows": 2}, nx.ladder_graph(5)),
        ("complete", {"vertices": 4}, nx.tetrahedral_graph()),
        ("bipartite", {"left": 2, "right": 2, "probability": 1}, nx.cycle_graph(4)),
        ("random", {"vertices": 5, "probability": 1}, nx.complete_graph(5)),
        ("random", {"vertices": 5, "probability": 1e-300}, nx.empty_graph(5)),
        ("regular", {"vertices": 6, "degree": 4}, nx.octahedral_graph()),
        ("regular", {"vertices": 6, "degree": 5}, nx.complete_graph(6)),
        ("preferential", {"vertices": 3, "links": 1}, nx.path_graph(3)),
    ],
)
def test_each_family_makes_its_graph(key, values, expected):
    assert nx.is_isomorphic(generated(key, **values), expected)


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_the_size_parameter_grows_the_graph_and_the_seed_fixes_it(family):
    document = family.generate(seed=3)
    assert family.generate({family.size.name: family.size.default + 2}).graph.n > document.graph.n
    assert family.generate(seed=3).fingerprint == document.fingerprint
    assert (family.generate(seed=4).fingerprint != document.fingerprint) == family.seeded


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_the_lowest_values_work_and_no_two_vertices_share_a_place(family):
    assert family.generate({each.name: each.low for each in family.parameters}).graph.n > 0
    document = family.generate()
    if document.positions is not None:
        assert len({tuple(point) for point in document.positions.round(6)}) == document.graph.n


@pytest.mark.parametrize(
    ("key", "values", "message"),
    [
        ("cycle", {"vertices": 2}, "Vertices must be a whole number from 3 to 20,000, not 2"),
        ("cycle", {"vertices": 4.5}, "whole number"),
        ("cycle", {"vertices": "5"}, "whole number"),
        ("cycle", {"vertices": 10**400}, "whole number"),
        ("cycle", {"size": 5}, "no parameter 'size'"),
        ("cycle", {"seed": -1}, "The seed"),
        ("random", {"probability": math.nan}, "from 0 to 1"),
        ("random", {"vertices": 20_000}, "59,997,000 edges"),
        ("regular", {"vertices": 7, "degree": 3}, "two ends"),
        ("regular", {"vertices": 4, "degree": 4}, "below the number of vertices"),
        ("preferential", {"vertices": 3, "links": 3}, "below the number of vertices"),
    ],
)
def test_bad_values_name_their_cause(key, values, message):
    with pytest.raises(InputError, match=message):
        generated(key, **values)
