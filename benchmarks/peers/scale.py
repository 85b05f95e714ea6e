"""Time and memory of `auto`, with no time limit, on a large network and on ten times that."""

from __future__ import annotations

import multiprocessing
import threading
from concurrent.futures import ProcessPoolExecutor

import networkx as nx
import numpy as np
import psutil

from benchmarks.peers.setting import Setting, duration, row, table, timed
from solvers import solve
from solvers.core.graph import ArrayGraph
from solvers.core.kernels import warm_up

_K = 3


def scale(setting: Setting) -> None:
    columns = "Graph", "Vertices", "Edges", "Value", "Bound", "Time", "Peak memory"
    table(f"Scale, k = {_K}", *columns)
    for each in setting.library.named("as-22july06"):
        n, seed = each.graph.n, setting.seed
        grown = nx.barabasi_albert_graph(10 * n, round(each.graph.m / n), seed=seed)
        graphs = {
            each.name: each.graph,
            "ten copies, interwoven": _interwoven(each.graph, 10, seed),
            "preferential attachment": ArrayGraph.from_networkx(grown),
        }
        for name, graph in graphs.items():
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
                value, bound, took, megabytes = pool.submit(_measure, graph, seed).result()
            row(name, graph.n, graph.m, value, bound, duration(took), f"{megabytes:.0f} MB")


def _interwoven(graph: ArrayGraph, copies: int, seed: int) -> ArrayGraph:
    """A random lift: the copies of each edge join the copies of its ends in a random order."""
    straight = np.tile(np.arange(copies), (graph.m, 1))
    shuffled = np.random.default_rng(seed).permuted(straight, axis=1)
    tails = graph.tails[:, None] + graph.n * straight
    heads = graph.heads[:, None] + graph.n * shuffled
    weights = np.repeat(graph.weights, copies)
    return ArrayGraph.from_edges(range(copies * graph.n), tails.ravel(), heads.ravel(), weights)


def _measure(graph: ArrayGraph, seed: int) -> tuple[float, float, float, float]:
    """Value, bound, seconds, and the most megabytes that the whole process held."""
    warm_up()
    process, done, sizes = psutil.Process(), threading.Event(), [0]

    def watch() -> None:
        while not done.wait(0.01):
            sizes.append(process.memory_info().rss)

    threading.Thread(target=watch, daemon=True).start()
    result, took = timed(solve, graph, _K, seed=seed)
    done.set()
    return result.value, result.upper_bound, took, max(sizes) / 1e6
