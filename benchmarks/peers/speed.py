"""The adversary's speed, how promptly runs end, and the speed of the paper's algorithms."""

from __future__ import annotations

import threading
from collections.abc import Iterator

import networkx as nx
import numpy as np

from benchmarks.peers.library import Instance, instance
from benchmarks.peers.setting import Setting, duration, row, table, timed
from solvers import solve
from solvers.adversary import critical_vertices, worst_failure
from solvers.catalogue import CATALOGUE
from solvers.core.problem import Problem
from solvers.heuristics.greedy import greedy_cut

_PATIENCE = 0.7


def adversary(setting: Setting) -> None:
    table("The exact adversary", "Graph", "Weights", "k = 1", "k = 5", "k = 10", "Critical, k = 10")
    tied = {
        "complete, 100": nx.complete_graph(100),
        "complete bipartite, 100": nx.complete_bipartite_graph(50, 50),
        "G(100, 0.9)": nx.gnp_random_graph(100, 0.9, seed=setting.seed),
        "50-regular, 100": nx.random_regular_graph(50, 100, seed=setting.seed),
        "grid, 2500": nx.grid_2d_graph(50, 50),
    }
    generated = [instance(name, graph) for name, graph in tied.items()]
    for each in setting.library.named("G14") + setting.library.wanted(generated):
        graph = each.graph
        kinds = {
            "a cut": graph.crossing_weights(greedy_cut(graph)),
            "every edge": graph.weights,
            "near ties": 0.5 + 1e-3 * np.random.default_rng(setting.seed).random(graph.m),
        }
        for kind, weights in kinds.items():
            times = [timed(worst_failure, graph, weights, k)[1] for k in (1, 5, 10)]
            times.append(timed(critical_vertices, graph, weights, 10)[1])
            row(each.name, kind, *map(duration, times))


def latency(setting: Setting) -> None:
    columns = "Algorithm", "Adversary", "Past the time limit", "Past Cancel"
    table(f"The longest overrun when stopped after {_PATIENCE} s", *columns)
    graphs = [each.graph for each in setting.library.named("g05_100", "G22", "as-22july06")]
    graphs.append(instance("cycle", nx.cycle_graph(9)).graph)
    for name, algorithm in CATALOGUE.items():
        for against in algorithm.adversaries:
            late, slow = 0.0, 0.0
            for graph in graphs:
                ks = (k for k in (2, 1) if not algorithm.obstacle(Problem(graph, k, against)))
                if (k := next(ks, None)) is None:
                    continue
                took = timed(solve, graph, k, against, name, time_limit=_PATIENCE)[1]
                late = max(late, took - _PATIENCE)
                stop = threading.Event()
                timer = threading.Timer(_PATIENCE, stop.set)
                timer.start()
                slow = max(slow, timed(solve, graph, k, against, name, stop=stop)[1] - _PATIENCE)
                timer.cancel()
            row(name, against, duration(late), duration(slow))


def _paper_cases(setting: Setting) -> Iterator[tuple[str, str, list[Instance], int, float]]:
    library = setting.library
    social = [
        instance("karate", nx.karate_club_graph(), None),
        instance("Les Misérables", nx.les_miserables_graph(), None),
    ]
    for k in 1, 2, 3:
        yield "heavy-vertices", "adaptive", social, k, 5
    yield "heavy-vertices", "adaptive", library.named("G14"), 2, 30
    yield "local-search", "adaptive", library.named("G22"), 1, 2
    yield "ellipsoid", "oblivious", [instance("Petersen", nx.petersen_graph())], 1, 10
    eight = instance("G(8, 0.6)", nx.gnp_random_graph(8, 0.6, seed=setting.seed))
    yield "ellipsoid", "oblivious", [eight], 2, 10
    twenty = instance("G(20, 0.5)", nx.gnp_random_graph(20, 0.5, seed=setting.seed))
    for against in "adaptive", "oblivious":
        yield "exact", against, [twenty], 3, 2


def paper_algorithms(setting: Setting) -> None:
    columns = "Algorithm", "Adversary", "Graph", "k", "Value", "Guarantee earned", "Time"
    table("The paper's algorithms, and exact on small graphs", *columns)
    for name, against, instances, k, seconds in _paper_cases(setting):
        for each in setting.library.wanted(instances):
            result, took = timed(solve, each.graph, k, against, name, time_limit=2 * seconds)
            earned = result.optimal if result.guarantee is None else result.guarantee.established
            figures = result.value, "yes" if earned else "no", duration(took)
            row(name, against, each.name, k, *figures)
