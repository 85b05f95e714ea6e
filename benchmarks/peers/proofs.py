"""The time that `auto` takes to prove an optimum, beside CP-SAT and one_exchange."""

from __future__ import annotations

from collections.abc import Iterator

import networkx as nx

from benchmarks.peers.heuristics import best_of, one_exchange_cuts
from benchmarks.peers.library import Instance, instance
from benchmarks.peers.models import cp_sat
from benchmarks.peers.setting import Setting, duration, row, table, timed
from solvers import solve


def _cases(setting: Setting) -> Iterator[tuple[Instance, int, str, float]]:
    """Each with its k, its adversary and its time limit in seconds."""
    library, seed = setting.library, setting.seed
    for density in 0.1, 0.3, 0.5, 0.7, 0.9, 1:
        graph = instance(f"G(40, {density})", nx.gnp_random_graph(40, density, seed=seed))
        yield from ((each, 1, "adaptive", 1) for each in library.wanted([graph]))
    limits = {"dolphins": 1, "g05_60": 5, "g05_80": 60} | ({"g05_100": 600} if setting.long else {})
    for name, limit in limits.items():
        yield from ((each, 1, "adaptive", limit) for each in library.named(name))
    dense = instance("G(30, 0.5)", nx.gnp_random_graph(30, 0.5, seed=seed))
    for each in library.wanted([dense, instance("karate", nx.karate_club_graph(), None)]):
        for adversary in "adaptive", "oblivious":
            yield from ((each, k, adversary, 5) for k in (1, 2, 3))


def proofs(setting: Setting) -> None:
    columns = (
        "Graph",
        "k",
        "Adversary",
        "Value",
        "Proven in",
        "Time limit",
        "CP-SAT",
        "one_exchange",
    )
    table("Proven optima", *columns)
    for each, k, adversary, limit in _cases(setting):
        graph, seed = each.graph, setting.seed
        ours, took = timed(solve, graph, k, adversary, time_limit=limit, seed=seed)
        proof = duration(took) if ours.optimal else f"open, gap {ours.gap:.2%}"
        general = local = None
        if adversary == "adaptive":
            peer = cp_sat(graph, k, min(limit, 2 * setting.seconds), seed)
            closed = "proven in" if peer.bound <= peer.value else f"to {peer.bound:.0f} after"
            general = f"{peer.value:.0f} {closed} {duration(peer.seconds)}"
            local = best_of(graph, one_exchange_cuts(graph, 1, seed), k)[0]
        row(each.name, k, adversary, ours.value, proof, f"{limit} s", general, local)
