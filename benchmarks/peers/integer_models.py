"""SCIP, HiGHS and CP-SAT on one integer program for k = 1, with triangle and clique rows.

There is a binary for each vertex and edge, and one vertex of each component is fixed. Building the
model is off the solvers' clocks, and each starts from a greedy cut.
"""

from __future__ import annotations

import multiprocessing
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import combinations, islice

import networkx as nx
import numpy as np

from benchmarks.peers.models import Solved
from benchmarks.peers.setting import CORES
from solvers.adversary import worst_failure
from solvers.core.graph import ArrayGraph, component_labels
from solvers.heuristics.greedy import greedy_cut

_MAX_CLIQUES = 20_000

# Columns, their coefficients, and the most that the row may add up to.
Row = tuple[list[int], list[int], int]


@dataclass(frozen=True)
class Model:
    """Maximise over whole numbers from 0 to `upper`: the sides, the edges, and the weight lost."""

    objective: list[int]
    upper: list[int]
    rows: list[Row]
    start: list[int]


def build_model(graph: ArrayGraph, seed: int) -> Model:
    """The weights must be whole."""
    n, lost = graph.n, graph.n + graph.m
    network, rows = nx.Graph(), list[Row]()
    for column, (u, v, weight) in enumerate(graph.edge_list(), n):
        network.add_edge(u, v, column=column, weight=int(weight))
        signs = ([1, -1, -1], 0), ([1, 1, 1], 2), ([-1, 1, -1], 0), ([-1, -1, 1], 0)
        rows += [([column, u, v], *each) for each in signs]
    for edges in network.adj.values():
        columns, weights = ([each[key] for each in edges.values()] for key in ("column", "weight"))
        rows.append(([*columns, lost], [*weights, -1], 0))
    near = {u: set(network[u]) for u in network}
    cliques = [[u, v, w] for u, v in network.edges for w in near[u] & near[v] if w > max(u, v)]
    cliques += islice((each for each in nx.find_cliques(network) if len(each) > 3), _MAX_CLIQUES)
    for clique in cliques:
        columns = [network[u][v]["column"] for u, v in combinations(clique, 2)]
        rows.append((columns, [1] * len(columns), len(clique) ** 2 // 4))
    components = component_labels(n, graph.tails, graph.heads)
    by_degree = np.argsort(-graph.degrees, kind="stable")
    anchors = by_degree[np.unique(components[by_degree], return_index=True)[1]]
    side = greedy_cut(graph, seed)
    side = side ^ side[anchors][components]
    removed = worst_failure(graph, graph.crossing_weights(side), 1).removed
    return Model(
        [0] * n + [int(weight) for weight in graph.weights] + [-1],
        [int(free) for free in ~graph.mask(anchors)] + [1] * graph.m + [int(graph.degrees.max())],
        rows,
        [int(each) for each in (*side, *graph.crossing(side), removed)],
    )


# The columns' values, an upper bound, and the seconds taken.
_Answer = tuple[list[float], float, float]


def _scip(model: Model, seconds: float, seed: int) -> _Answer:
    import pyscipopt

    scip = pyscipopt.Model()
    scip.hideOutput()
    scip.setParams({"limits/time": seconds, "randomization/randomseedshift": seed})
    x = [
        scip.addVar(vtype="B" if most == 1 else "I", ub=most, obj=gain)
        for most, gain in zip(model.upper, model.objective, strict=True)
    ]
    scip.setMaximize()
    for columns, factors, most in model.rows:
        scip.addCons(
            pyscipopt.quicksum(f * x[c] for c, f in zip(columns, factors, strict=True)) <= most
        )
    start = scip.createSol()
    for variable, value in zip(x, model.start, strict=True):
        scip.setSolVal(start, variable, value)
    scip.addSol(start)
    scip.optimize()
    return [scip.getVal(each) for each in x], scip.getDualbound(), scip.getSolvingTime()


def _highs(model: Model, seconds: float, seed: int) -> _Answer:
    from solvers.core.highs import quiet_solver

    highs = quiet_solver(time_limit=float(seconds), random_seed=seed, mip_rel_gap=0.0)
    count, every = len(model.upper), np.arange(len(model.upper), dtype=np.int32)
    highs.addCols(count, -np.array(model.objective), np.zeros(count), model.upper, 0, [], [], [])
    highs.changeColsIntegrality(count, every, np.ones(count, np.uint8))
    for columns, factors, most in model.rows:
        highs.addRow(-np.inf, most, len(columns), columns, factors)
    highs.setSolution(count, every, np.array(model.start, dtype=np.float64))
    began = time.perf_counter()
    highs.run()
    took = time.perf_counter() - began
    return list(highs.getSolution().col_value), -highs.getInfo().mip_dual_bound, took


def _cp_sat(model: Model, seconds: float, seed: int) -> _Answer:
    from ortools.sat.python import cp_model

    program, solver = cp_model.CpModel(), cp_model.CpSolver()
    x = [program.new_int_var(0, most, "") for most in model.upper]
    for columns, factors, most in model.rows:
        program.add(cp_model.LinearExpr.weighted_sum([x[c] for c in columns], factors) <= most)
    for variable, value in zip(x, model.start, strict=True):
        program.add_hint(variable, value)
    program.maximize(cp_model.LinearExpr.weighted_sum(x, model.objective))
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = max(8, CORES)
    solver.parameters.random_seed = seed
    if solver.solve(program) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return list(model.start), np.inf, solver.wall_time
    return [solver.value(each) for each in x], solver.best_objective_bound, solver.wall_time


SOLVERS: dict[str, Callable[[Model, float, int], _Answer]] = {
    "SCIP": _scip,
    "HiGHS": _highs,
    "CP-SAT": _cp_sat,
}


def solve_model(name: str, graph: ArrayGraph, model: Model, seconds: float, seed: int) -> Solved:
    """In a fresh process, since OR-Tools and highspy each bring a HiGHS of their own."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        values, bound, took = pool.submit(SOLVERS[name], model, seconds, seed).result()
    side = np.array(values[: graph.n]) > 0.5
    value = worst_failure(graph, graph.crossing_weights(side), 1).left
    return Solved(value, float(np.floor(min(bound, graph.total_weight) + 1e-6)), took)
