"""The general solvers, each on a compact model. Building the model is off CP-SAT's clock."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from benchmarks.peers.setting import CORES
from solvers.adversary import worst_failure
from solvers.core.graph import ArrayGraph
from solvers.heuristics.greedy import greedy_cut


@dataclass(frozen=True)
class Solved:
    value: float
    bound: float
    seconds: float


def cp_sat(graph: ArrayGraph, k: int, seconds: float, seed: int) -> Solved:
    """A variable per vertex, edge and crossing degree; a short row per failure. Whole weights."""
    from ortools.sat.python import cp_model

    model, total = cp_model.CpModel(), int(graph.total_weight)
    sides = [model.new_bool_var("") for _ in range(graph.n)]
    start = greedy_cut(graph, seed)
    anchor = int(np.argmax(graph.degrees))
    model.add(sides[anchor] == int(start[anchor]))
    crossing = {}
    touching: list[list[object]] = [[] for _ in sides]
    for u, v, weight in graph.edge_list():
        crosses = model.new_bool_var("")
        model.add(sides[u] != sides[v]).only_enforce_if(crosses)
        model.add(sides[u] == sides[v]).only_enforce_if(~crosses)
        model.add_hint(crosses, bool(start[u] != start[v]))
        crossing[min(u, v), max(u, v)] = term = int(weight) * crosses
        touching[u].append(term)
        touching[v].append(term)
    degrees = [model.new_int_var(0, int(degree), "") for degree in graph.degrees]
    for degree, terms in zip(degrees, touching, strict=True):
        model.add(degree == cp_model.LinearExpr.sum(terms))
    lost = model.new_int_var(0, total, "")
    for failed in combinations(range(graph.n), k):
        shared = sum(crossing.get(pair, 0) for pair in combinations(failed, 2))
        model.add(lost >= sum(degrees[vertex] for vertex in failed) - shared)
    # A complete hint, so that it has a fair cut from the first moment.
    weights = graph.crossing_weights(start)
    hints = [*start, *graph.vertex_sums(weights), worst_failure(graph, weights, k).removed]
    for variable, hint in zip([*sides, *degrees, lost], hints, strict=True):
        model.add_hint(variable, int(hint))
    model.maximize(cp_model.LinearExpr.sum(list(crossing.values())) - lost)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    # With fewer than 8 workers it leaves out strategies, and does worse even on two cores.
    solver.parameters.num_workers = max(8, CORES)
    solver.parameters.random_seed = seed
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return Solved(worst_failure(graph, weights, k).left, float(total), solver.wall_time)
    side = np.array([solver.value(each) for each in sides], dtype=np.bool_)
    value = worst_failure(graph, graph.crossing_weights(side), k).left
    return Solved(value, float(solver.best_objective_bound), solver.wall_time)


def cvxpy_sdp(graph: ArrayGraph) -> float:
    """The max-min SDP for one failure, by SCS, written with sparse rows."""
    import cvxpy as cp
    from scipy.sparse import csr_array

    ends, edges = np.concatenate([graph.tails, graph.heads]), np.tile(np.arange(graph.m), 2)
    incidence = csr_array((graph.weights[edges], (ends, edges)), shape=(graph.n, graph.m))
    gram, lost = cp.Variable((graph.n, graph.n), PSD=True), cp.Variable()
    shares = (1 - gram[graph.tails, graph.heads]) / 2
    constraints = [cp.diag(gram) == 1, incidence @ shares <= lost]
    return float(cp.Problem(cp.Maximize(graph.weights @ shares - lost), constraints).solve(cp.SCS))
