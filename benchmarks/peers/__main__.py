"""Run our solvers beside others, and print Markdown tables.

dwave-samplers solves plain Max-Cut, and its cuts are scored against the adversary afterwards.
"""

import argparse
import platform
import time
from importlib.metadata import version
from pathlib import Path

import networkx as nx

import solvers
from benchmarks.peers import bounds, networks, proofs, scale, speed, values
from benchmarks.peers.library import Library
from benchmarks.peers.setting import CORES, Setting
from solvers.core.kernels import warm_up

SECTIONS = {
    "value": values.against_peers,
    "gadget": values.through_gadget,
    "proofs": proofs.proofs,
    "sparse": networks.sparse,
    "many": networks.many_failures,
    "bound": bounds.against_cvxpy,
    "oblivious": bounds.oblivious,
    "scale": scale.scale,
    "adversary": speed.adversary,
    "latency": speed.latency,
    "paper": speed.paper_algorithms,
}
_PACKAGES = ("numba", "dwave-samplers", "ortools", "pyscipopt", "highspy", "networkx", "cvxpy")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.peers", description=__doc__)
    parser.add_argument(
        "folders", nargs="*", type=Path, help="graph files; without any, graphs are generated"
    )
    parser.add_argument("--only", nargs="+", choices=SECTIONS, help="the sections to run")
    parser.add_argument("--graphs", nargs="+", help="keep only the graphs whose names start so")
    parser.add_argument("--seconds", type=float, default=5.0, help="the time for each value")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--long", action="store_true", help="add the runs that take many minutes")
    parser.add_argument("--no-peers", action="store_true", help="run only ftviz on the sparse set")
    args = parser.parse_args()
    for folder in args.folders:
        if not folder.is_dir():
            parser.error(f"{folder} is not a folder")
    if args.seconds <= 0:
        parser.error("--seconds must be above 0")
    setting = Setting(
        Library(args.folders, args.graphs), args.seconds, args.seed, args.long, not args.no_peers
    )
    packages = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    print(f"{CORES} cores, {platform.machine()}, Python {platform.python_version()}, {packages}.")
    warm_up()
    solvers.solve(nx.cycle_graph(3), 1, "oblivious", "ellipsoid")
    for adversary in "adaptive", "oblivious":
        solvers.solve(nx.gnp_random_graph(40, 0.5, seed=0), 2, adversary, time_limit=0.5)
    for name in args.only or SECTIONS:
        began = time.perf_counter()
        SECTIONS[name](setting)
        print(f"\n<!-- --only {name}: {time.perf_counter() - began:.0f} s -->", flush=True)


if __name__ == "__main__":
    main()
