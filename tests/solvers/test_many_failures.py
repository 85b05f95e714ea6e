"""The adversary for a large k: the integer program, and what happens when time runs out."""

import pickle
import threading
from dataclasses import astuple, replace
from itertools import combinations

import cvxpy as cp
import networkx as nx
import numpy as np
import pytest

import solvers
from solvers import NotApplicableError, portfolio
from solvers.adversary import (
    WorstFailureNotFoundError,
    deadline,
    harmful_failure,
    integer_program,
    worst_failure,
)
from solvers.adversary.lagrangian import lagrangian_bound
from solvers.adversary.selection import Selection
from solvers.core.graph import ArrayGraph
from solvers.exact import solver
from solvers.verification import RejectedError, check_bound, check_value, cover
from tests.solvers.test_verification import claim_for


def test_hundreds_of_failures_match_a_closed_form():
    """Failing a vertex of a cycle takes two edges, until only a path's last edge is left."""
    graph = ArrayGraph.from_networkx(nx.disjoint_union_all([nx.cycle_graph(5)] * 200))
    for k, left in (150, 700), (400, 200), (550, 50), (600, 0):
        assert worst_failure(graph, graph.weights, k).left == left
        assert harmful_failure(graph, graph.weights, k).left >= left


@pytest.mark.parametrize("seed", range(12))
def test_the_lagrangian_bound_is_the_lp_and_settles_only_what_every_best_choice_agrees_on(seed):
    rng, k = np.random.default_rng(seed), 2 + seed % 5
    graph = ArrayGraph.from_networkx(nx.powerlaw_cluster_graph(13, 2, 0.5, seed=seed))
    graph = graph.reweighted(rng.random(graph.m) if seed % 2 else graph.weights)
    selection = Selection(graph.degrees, graph.tails, graph.heads, graph.weights, k, 1e-12)
    relaxed = lagrangian_bound(selection, deadline.Deadline(k))
    z = cp.Variable(graph.n, bounds=[0, 1])
    covered = graph.weights @ cp.minimum(1, z[graph.tails] + z[graph.heads])
    expected = cp.Problem(cp.Maximize(covered), [cp.sum(z) == k]).solve(cp.HIGHS)
    assert relaxed.bound == pytest.approx(expected, rel=1e-6)
    choices = np.array([graph.mask(each) for each in combinations(range(graph.n), k)])
    values = (choices[:, graph.tails] | choices[:, graph.heads]) @ graph.weights
    held, dropped = relaxed.settled(values.max() - 0.2)
    good = choices[values >= values.max() - 0.2]
    assert good[:, held].all() and not good[:, dropped].any()
    assert (held | dropped).any() or seed > 5


@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
def test_a_cancelled_run_has_an_exact_value_that_verify_accepts(adversary):
    graph, stop = nx.powerlaw_cluster_graph(300, 3, 0.3, seed=1), threading.Event()

    def on_progress(progress):
        if progress.phase == "bounding":
            stop.set()

    result = solvers.solve(graph, 30, adversary, stop=stop, on_progress=on_progress)
    assert (result.stopped, len(result.failure_set)) == ("cancelled", 30)
    assert result.value > 0.6 * result.upper_bound
    claim = claim_for(result)
    check_value(claim)
    check_bound(claim)


def test_verify_finds_a_worse_failure_among_many(monkeypatch):
    monkeypatch.setattr(cover, "_FEW_NODES", 0)
    result = solvers.solve(
        nx.powerlaw_cluster_graph(200, 3, 0.3, seed=2), 25, algorithm="stabilize"
    )
    spared = max(set(range(200)) - result.failure_set)
    failed = [*sorted(result.failure_set)[1:], spared]
    left = result.value_after(failed)
    assert left > result.value
    with pytest.raises(RejectedError, match="not the worst"):
        check_value(replace(claim_for(result), failure_set=sorted(failed), value=left))


@pytest.fixture
def no_time(monkeypatch):
    """Every search that is not settled at once runs out of patience."""
    monkeypatch.setattr(solvers.solving, "PATIENCE", -1.0)
    monkeypatch.setattr(deadline, "PATIENCE", -1.0)
    integer_program._known.clear()


def test_with_no_time_to_score_a_cut_the_run_says_so_and_stays_exact(no_time):
    graph = nx.powerlaw_cluster_graph(400, 4, 0.3, seed=3)
    result = solvers.solve(graph, 80)
    assert "The worst failure of 80 vertices was not found" in result.details["unfinished"]
    assert (result.optimal, result.stopped) == (False, "time-limit")
    check_value(claim_for(result))
    check_bound(claim_for(result))
    with pytest.raises(NotApplicableError, match="Try a smaller k"):
        solvers.evaluate(graph, set(range(0, 400, 2)), 80)


def test_a_search_that_gives_up_later_falls_back_on_the_best_scored_cut(monkeypatch):
    graph, values = nx.powerlaw_cluster_graph(400, 4, 0.3, seed=4), []

    def give_up(*_, **__):
        raise WorstFailureNotFoundError("It gave up.")

    monkeypatch.setattr(solver, "relax", give_up)
    monkeypatch.setattr(portfolio, "_FIRST_SEARCH_EFFORT", 0.01)
    result = solvers.solve(graph, 80, on_progress=lambda at: values.append(at.value))
    assert "the best one whose worst failure is known" in result.details["unfinished"]
    assert result.value == max(filter(None, values)) > 0
    check_value(claim_for(result))


def test_a_value_does_not_wait_for_the_critical_vertices():
    score = solvers.evaluate(nx.cycle_graph(100), set(range(0, 100, 2)), 20)
    assert (score.value, "critical" in vars(score)) == (60, False)
    assert astuple(pickle.loads(pickle.dumps(score)))[3] == frozenset(range(100))


def test_where_every_cut_is_worthless_a_mix_is_not():
    """An edge of each triangle survives, and a mix cuts it two times in three."""
    result = solvers.solve(nx.disjoint_union_all([nx.complete_graph(3)] * 12), 12, "oblivious")
    assert result.value == pytest.approx(12 * 2 / 3)
