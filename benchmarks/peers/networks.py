"""Sparse networks: the bound beside SCIP, HiGHS and CP-SAT, and many failures."""

from __future__ import annotations

import threading

from benchmarks.peers.integer_models import SOLVERS, build_model, solve_model
from benchmarks.peers.setting import Setting, duration, row, table, timed
from ftviz.results.reading import claim_of
from ftviz.results.writing import result_to_json
from solvers import Result, solve
from solvers.verification import check_bound, check_value

_SMALL = "ca-netscience", "g000981", "road-euroroad"
_OTHERS = (
    "bio-diseasome",
    "celegans_metabolic",
    "power",
    "mannino_k487b",
    "airfoil1",
    "polblogs",
    "PGPgiantcompo",
    "snap_as20000102",
    "pajek_ERDOS971",
    "as-22july06",
    "G14",
)
_MANY = {"G14": 160, "power": 250, "polblogs": 150, "jazz": 40}


def sparse(setting: Setting) -> None:
    seconds, seed = 2 * setting.seconds, setting.seed
    columns = "Graph", "k", "Value", "Bound", "Gap", "Time", "Bound that `verify` checks"
    table(f"Sparse networks in {seconds:g} s", *columns, *SOLVERS)
    for each in setting.library.preferring(*_SMALL, *_OTHERS):
        for k in (1, 3) if each.name in _SMALL else (1,):
            ours, took = timed(solve, each.graph, k, time_limit=seconds, seed=seed)
            peers = []
            if k == 1 and each.graph.integral and setting.peers:
                model = build_model(each.graph, seed)
                for name in SOLVERS:
                    peer = solve_model(name, each.graph, model, seconds, seed)
                    closed = peer.bound <= peer.value
                    rest = f"in {duration(peer.seconds)}" if closed else f"to {peer.bound:.0f}"
                    peers.append(f"{peer.value:.0f} {rest}")
            row(each.name, k, *_figures(ours), duration(took), _verified(ours), *peers)


def many_failures(setting: Setting) -> None:
    seconds, seed = 2 * setting.seconds, setting.seed
    columns = "Graph", "k", "Adversary", "Value", "Bound", "Gap", "Past the time limit"
    table(f"Many failures in {seconds:g} s", *columns, "Past Cancel", "Time of `verify`")
    for name, k in _MANY.items():
        for each in setting.library.named(name):
            for adversary in "adaptive", "oblivious":
                ours, took = timed(solve, each.graph, k, adversary, time_limit=seconds, seed=seed)
                stop = threading.Event()
                threading.Timer(0.3 * seconds, stop.set).start()
                cancelled = timed(solve, each.graph, k, adversary, stop=stop, seed=seed)[1]
                late = max(took - seconds, 0), max(cancelled - 0.3 * seconds, 0)
                times = *late, timed(_verified, ours)[1]
                row(each.name, k, adversary, *_figures(ours), *map(duration, times))


def _figures(result: Result) -> tuple[float, float, str]:
    return result.value, result.upper_bound, "proven" if result.optimal else f"{result.gap:.3%}"


def _verified(result: Result) -> float:
    claim = claim_of(result_to_json(result), result.record.problem.graph)
    check_value(claim)
    return check_bound(claim)
