"""The Max-Cut heuristics. They ignore failures, and their cuts are scored off their clock."""

from __future__ import annotations

import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import count

import numpy as np

from benchmarks.peers.setting import CORES
from solvers.adversary import worst_failure
from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph

# Reads per core: one cooling that takes all the time, or many quicker ones.
DWAVE_READS = (1, 12, 150)
_MAX_CALLS = 12
_PILOT_VISITS = 4_000_000

# Each cut with the time at which it was returned.
Cuts = list[tuple[float, Side]]


def best_of(graph: ArrayGraph, cuts: Cuts, k: int) -> tuple[float, float]:
    """The best value after k failures, and when it was first reached."""
    scores = [
        (worst_failure(graph, graph.crossing_weights(side), k).left, -when) for when, side in cuts
    ]
    value, when = max(scores)
    return value, -when


def dwave_runs(graph: ArrayGraph, seconds: float, seed: int) -> list[Cuts]:
    """One full run on all cores for each of several sweep counts."""
    with ProcessPoolExecutor(CORES, multiprocessing.get_context("spawn")) as pool:
        runs = []
        for reads in DWAVE_READS:
            seeds = range(seed * CORES, (seed + 1) * CORES)
            futures = [pool.submit(_dwave_core, graph, seconds, reads, each) for each in seeds]
            runs.append([cut for future in futures for cut in future.result()])
        return runs


def _dwave_core(graph: ArrayGraph, seconds: float, reads: int, seed: int) -> Cuts:
    """Building the model, choosing its temperatures and timing a sweep are all off the clock."""
    import dimod
    from dwave.samplers import SimulatedAnnealingSampler

    couplings = graph.tails, graph.heads, graph.weights
    model = dimod.BQM.from_numpy_vectors(np.zeros(graph.n), couplings, 0.0, "SPIN")
    sampler = SimulatedAnnealingSampler()
    betas = sampler.sample(model, num_sweeps=1).info["beta_range"]

    def sample(sweeps: int, reads: int, call: int) -> tuple[float, Side]:
        began = time.perf_counter()
        samples = sampler.sample(
            model, beta_range=betas, num_sweeps=sweeps, num_reads=reads, seed=seed * 1000 + call
        )
        sides = samples.record.sample[:, np.argsort(list(samples.variables))] > 0
        return time.perf_counter() - began, sides

    pilot = 20 + _PILOT_VISITS // graph.n
    overhead = sample(1, 1, 0)[0]
    per_sweep = max(sample(pilot, 1, 0)[0] - overhead, 1e-4) / pilot
    calls = min(reads, _MAX_CALLS)
    sweeps = max(10, int((seconds - calls * overhead) / reads / per_sweep))
    cuts: Cuts = []
    spent = 0.0
    for call in count(1):
        took, sides = sample(sweeps, reads // calls, call)
        spent += took
        cuts += [(spent, side) for side in sides]
        # It may start a call that ends late, as long as half of that fits.
        if spent + took / 2 > seconds:
            break
    return cuts


def one_exchange_cuts(graph: ArrayGraph, seconds: float, seed: int) -> Cuts:
    """Restarts from random cuts for as long as all the cores would have had, or at least once."""
    import networkx as nx

    network = nx.empty_graph(graph.n)
    network.add_weighted_edges_from(graph.edge_list())
    random, began = np.random.default_rng(seed), time.perf_counter()
    cuts: Cuts = []
    while not cuts or cuts[-1][0] < seconds:
        start = set(np.flatnonzero(random.random(graph.n) < 0.5).tolist())
        _, (side, _) = nx.approximation.one_exchange(network, start, seed + len(cuts), "weight")
        cuts.append(((time.perf_counter() - began) / CORES, graph.mask(side)))
    return cuts
