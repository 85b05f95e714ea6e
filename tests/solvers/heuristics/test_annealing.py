import math
import threading
from itertools import combinations, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import evaluate, solve
from solvers.adversary import worst_failure
from solvers.core.graph import ArrayGraph
from solvers.core.run import Run
from solvers.core.steps import BetterCut
from solvers.heuristics.annealing.model import AnnealingModel, common_blocks
from solvers.heuristics.annealing.reduced_graph import ReducedGraph
from solvers.heuristics.annealing.search import anneal
from solvers.heuristics.annealing.threads import in_parallel
from solvers.heuristics.greedy import greedy_cut
from solvers.paper.gadget import add_gadget
from tests import brute_force
from tests.strategies import FRACTIONAL, UNIT, WHOLE, problems


def value_of(graph, side, k):
    return worst_failure(graph, graph.crossing_weights(side), k).left


@pytest.mark.parametrize(
    "weights",
    [UNIT, FRACTIONAL, *(WHOLE.map(unit.__mul__) for unit in (5e-324, 1e-200, 1e200))],
    ids=["unit", "fractional", "subnormal", "tiny", "huge"],
)
def test_it_finds_the_optimum_of_small_graphs_and_bounds_it(weights):
    @given(problems(weights, max_k=8, max_vertices=9))
    def check(problem):
        graph, k = problem
        result, optimum = (
            solve(graph, k, algorithm="anneal"),
            brute_force.adaptive_optimum(graph, k),
        )
        assert result.value == pytest.approx(optimum, rel=1e-6, abs=0)
        assert result.upper_bound >= optimum * (1 - 1e-12)

    check()


@given(problems(st.integers(0, 3), min_k=1, max_vertices=8), st.randoms())
def test_failures_can_be_confined_and_weights_can_be_zero(problem, random):
    network, k = problem
    weights = [weight for _, _, weight in network.edges(data="weight")]
    graph = ArrayGraph.from_networkx(network, None).reweighted(np.array(weights, dtype=float))
    among = random.sample(range(graph.n), random.randint(k, graph.n))

    def value(side):
        return min(brute_force.left_after(network, side, f) for f in combinations(among, k))

    found = anneal(graph, k, Run(), 0, among=among, effort=1)
    assert value(graph.labels_of(np.flatnonzero(found))) == max(
        map(value, brute_force.all_cuts(network))
    )


def test_a_hub_of_enormous_weight_does_not_drown_the_rest():
    network = nx.gnp_random_graph(11, 0.5, seed=1)
    network.add_edges_from(((11, v) for v in range(11)), weight=1e18)
    result = solve(network, 2, algorithm="anneal")
    assert result.value == brute_force.adaptive_optimum(network, 2)


@pytest.mark.parametrize("k", [0, 1, 2, 4])
def test_the_kernel_keeps_true_account_of_the_value(k):
    graph = ArrayGraph.from_networkx(nx.dual_barabasi_albert_graph(200, 1, 4, 0.3, seed=k))
    model = AnnealingModel(graph, worst_failure(graph, graph.weights, k), None)
    result = model.anneal(np.zeros(model.n, dtype=bool), 1.0, 2_000_000, 0, Run())
    assert model.n < graph.n
    assert result.estimate == value_of(graph, model.extend(result.side), k)
    assert result.failure_rates.sum() == pytest.approx(k)


@pytest.mark.parametrize("seed", range(30))
def test_reducing_keeps_a_maximum_cut(seed):
    random = np.random.default_rng(seed)
    tails, heads = random.integers(0, 10, (2, 12 + seed), dtype=np.int32)
    weights = random.integers(-3, 6, len(tails)).astype(float)
    weights **= 1 + 4 * (seed % 2)
    sides = np.array(list(product([False, True], repeat=10)))
    side = ReducedGraph(10, tails, heads, weights).anneal(sides[0], 1.0, 3000, seed, Run())
    assert (side[tails] != side[heads]) @ weights == max(
        (sides[:, tails] != sides[:, heads]) @ weights
    )


def test_a_vertex_follows_a_dominant_edge():
    graph = ArrayGraph.from_networkx(nx.complete_graph(12))
    partners = (graph.tails % 2 == 0) & (graph.heads == graph.tails + 1)
    assert ReducedGraph(12, graph.tails, graph.heads, graph.weights).size == 12
    assert ReducedGraph(12, graph.tails, graph.heads, np.where(partners, 50.0, 1.0)).size == 0


def test_recombination_takes_the_better_half_of_each_cut():
    graph = ArrayGraph.from_networkx(nx.grid_2d_graph(6, 6))
    best = np.array([(x + y) % 2 == 0 for x, y in graph.labels])
    first, second = best ^ graph.mask([0, 1, 6]), ~best ^ graph.mask([28, 29, 35])
    model = AnnealingModel(graph, worst_failure(graph, graph.weights, 0), None)
    assert common_blocks(graph.tails, graph.heads, [first, second]).max() == 2
    assert graph.crossing(
        model.recombine([first, second], model.first_failure_rates, 1000, 0, Run())
    ).all()


def test_the_gadget_gives_back_a_planted_maximum_cut():
    # Each of the 150 triangles loses one edge, and nothing else has to.
    network = nx.convert_node_labels_to_integers(nx.grid_2d_graph(20, 20))
    for tip, edge in enumerate(list(network.edges)[::5][:150], start=400):
        network.add_edges_from((tip, end) for end in edge)
    graph = add_gadget(ArrayGraph.from_networkx(network)).graph
    assert value_of(graph, anneal(graph, 1, Run(), 0, effort=0.02), 1) == 760 + 150


def test_it_beats_a_maximum_cut_where_hubs_fail():
    graph = ArrayGraph.from_networkx(nx.powerlaw_cluster_graph(400, 4, 0.8, seed=0))
    blind, wary = (anneal(graph, k, Run(), 0, effort=0.03) for k in (0, 5))
    assert value_of(graph, wary, 5) > value_of(graph, blind, 5)
    assert value_of(graph, blind, 0) > value_of(graph, greedy_cut(graph), 0) > graph.m / 2


def test_the_seed_decides_the_answer_and_the_cores_do_not():
    graph = ArrayGraph.from_networkx(nx.gnm_random_graph(500, 1500, seed=0))
    one, many, other = (
        anneal(graph, 2, Run(workers=workers), seed, effort=0.02)
        for workers, seed in ((1, 0), (4, 0), (4, 1))
    )
    assert (one == many).all()
    assert (one != other).any()


def test_a_start_is_the_first_step_and_each_later_one_is_better():
    network = nx.gnm_random_graph(60, 200, seed=0)
    result = solve(network, 2, algorithm="anneal", start=range(20))
    steps = [step for step in result.record.steps if isinstance(step, BetterCut)]
    values = [step.value for step in steps]
    assert np.flatnonzero(steps[0].side).tolist() == list(range(20))
    assert values == [evaluate(network, np.flatnonzero(step.side), 2).value for step in steps]
    assert values == sorted(set(values))
    assert result.record.certificate.bound >= result.value == values[-1] > values[0]


def test_an_endless_search_ends_with_the_clock_or_with_cancel():
    graph = ArrayGraph.from_networkx(nx.gnm_random_graph(400, 2000, seed=0))
    stop = threading.Event()
    cancelled = Run(stop=stop, on_progress=lambda now: now.value and stop.set(), workers=2)
    for run in Run(time_limit=0.2, workers=2), cancelled:
        assert value_of(graph, anneal(graph, 2, run, 0, effort=math.inf), 2) > graph.m / 2
        assert run.cut_short


def test_an_interrupt_stops_the_other_jobs():
    def interrupted(run):
        raise KeyboardInterrupt

    def endless(run):
        while not run.should_stop():
            pass

    with pytest.raises(KeyboardInterrupt):
        in_parallel([interrupted, endless], Run())
