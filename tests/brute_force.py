"""The definitions, spelled out over networkx graphs. Shares no code with `solvers`."""

import json
from itertools import combinations
from pathlib import Path

import networkx as nx
import numpy as np
from scipy.optimize import linprog

SMALL_OPTIMA = {
    entry["name"]: entry
    for entry in map(
        json.loads, (Path(__file__).parent / "data/small_optima.jsonl").read_text().splitlines()
    )
}


def small_graph(name):
    edges = SMALL_OPTIMA[name]["edges"]
    graph = nx.Graph()
    graph.add_nodes_from(sorted({vertex for edge in edges for vertex in edge[:2]}))
    graph.add_weighted_edges_from(edges)
    return graph


def left_after(graph, side, failed=()):
    return sum(
        weight
        for u, v, weight in graph.edges(data="weight", default=1)
        if (u in side) != (v in side) and u not in failed and v not in failed
    )


def adaptive_value(graph, side, k):
    return min(left_after(graph, side, failed) for failed in combinations(graph, k))


def oblivious_value(graph, cuts, k):
    return min(
        sum(probability * left_after(graph, side, failed) for side, probability in cuts)
        for failed in combinations(graph, k)
    )


def all_cuts(graph):
    """One side of every cut, with the first vertex always on the other."""
    rest = list(graph)[1:]
    return [frozenset(side) for size in range(len(rest) + 1) for side in combinations(rest, size)]


def payoffs(graph, k):
    """What is left for every cut (rows) and failure set (columns)."""
    edges = list(graph.edges(data="weight", default=1))
    crossing = [[w * ((u in side) != (v in side)) for u, v, w in edges] for side in all_cuts(graph)]
    survives = [[u not in f and v not in f for u, v, _ in edges] for f in combinations(graph, k)]
    return np.array(crossing, dtype=float) @ np.array(survives, dtype=float).T


def adaptive_optimum(graph, k):
    return float(payoffs(graph, k).min(axis=1).max())


def max_cut(graph):
    return adaptive_optimum(graph, 0)


def oblivious_optimum(graph, k):
    table = payoffs(graph, k)
    scale = table.max(axis=0).min()
    if scale == 0:
        return 0.0
    cuts, failures = table.shape
    solution = linprog(
        [0] * cuts + [-1],
        A_ub=np.hstack([-table.T / scale, np.ones((failures, 1))]),
        b_ub=np.zeros(failures),
        A_eq=[[1] * cuts + [0]],
        b_eq=[1],
    )
    return float(-solution.fun * scale)


def optimum(graph, k, adversary):
    return (adaptive_optimum if adversary == "adaptive" else oblivious_optimum)(graph, k)
