"""The SDP bound against cvxpy, and the oblivious value against its bound."""

from __future__ import annotations

from statistics import median

import networkx as nx

from benchmarks.peers.library import instance
from benchmarks.peers.models import cvxpy_sdp
from benchmarks.peers.setting import Setting, duration, row, table, timed
from solvers import solve
from solvers.core.run import Run
from solvers.sdp.relaxation import relax


def against_cvxpy(setting: Setting) -> None:
    columns = "Graph", "Vertices", "Our bound", "cvxpy", "Above it by", "Our time", "Its time"
    table("The SDP bound, k = 1", *columns, "Times faster")
    generated = [
        instance(f"G(200, {density})", nx.gnp_random_graph(200, density, seed=setting.seed))
        for density in (0.1, 0.5)
    ]
    cvxpy_sdp(instance("warm-up", nx.petersen_graph()).graph)
    library = setting.library
    for each in library.named("dolphins", "pw05_100", "jazz") + library.wanted(generated):
        # By turns, so that a change in the machine's speed falls on both.
        turns = [
            (timed(relax, each.graph, 1, Run(), setting.seed), timed(cvxpy_sdp, each.graph))
            for _ in range(3)
        ]
        (relaxation, _), (value, _) = turns[0]
        ours, theirs = (median(turn[who][1] for turn in turns) for who in (0, 1))
        bound = relaxation.certificate.bound
        times = duration(ours), duration(theirs), round(theirs / ours)
        row(each.name, each.graph.n, bound, value, f"{bound / value - 1:.3%}", *times)


def oblivious(setting: Setting) -> None:
    seconds = 0.4 * setting.seconds
    columns = "Graph", "k", "Adaptive", "Oblivious", "Cuts", "Bound", "Share of bound"
    table(f"Oblivious value in {seconds:g} s", *columns)
    for each in setting.library.everything():
        for k in (k for k in ((1, 2, 3) if setting.long else (1, 3)) if k < each.graph.n):
            single = solve(each.graph, k, time_limit=seconds, seed=setting.seed)
            mixed = solve(each.graph, k, "oblivious", time_limit=seconds, seed=setting.seed)
            share = 1 - mixed.gap
            figures = single.value, mixed.value, len(mixed.cuts), mixed.upper_bound
            row(each.name, k, *figures, f"{share:.4f}")
