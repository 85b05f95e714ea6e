"""What the tests of the oblivious algorithms share."""

import random

import networkx as nx
import pytest

import solvers
from tests import brute_force

PUBLISHED = [
    (name, int(k), figures)
    for name, entry in brute_force.SMALL_OPTIMA.items()
    for k, figures in entry["by_k"].items()
]
published = pytest.mark.parametrize(
    ("name", "k", "figures"), PUBLISHED, ids=[f"{name}-{k}" for name, k, _ in PUBLISHED]
)


class StopAfter:
    """A stop signal that fires once it has been asked `polls` times."""

    def __init__(self, polls):
        self.polls = polls

    def is_set(self):
        self.polls -= 1
        return self.polls < 0


def solve(graph, k, algorithm, **options):
    return solvers.solve(graph, k, "oblivious", algorithm, **options)


def weighted(graph, seed=0):
    rng = random.Random(seed)
    nx.set_edge_attributes(graph, {edge: rng.uniform(0.1, 5) for edge in graph.edges}, "weight")
    return graph


def assert_honest(result, graph, optimum):
    """The value is real, every bound holds, and nothing is claimed that is not so."""
    slack = 1e-7 * optimum
    assert sum(probability for _, probability in result.cuts) == pytest.approx(1)
    real = brute_force.oblivious_value(graph, result.cuts, result.k)
    assert result.value == pytest.approx(real, rel=1e-9, abs=0)
    assert result.value - slack <= optimum <= result.upper_bound + slack
    for progress in result.record.history:
        assert progress.upper_bound is None or progress.upper_bound >= optimum - slack
        assert progress.value is None or progress.value <= optimum + slack
    if result.optimal:
        assert result.value >= optimum - slack
    if result.guarantee is not None and result.guarantee.established:
        assert result.value >= result.guarantee.ratio * optimum - slack
