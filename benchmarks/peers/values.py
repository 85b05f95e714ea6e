"""The adaptive value: against the peers, and against published Max-Cut records."""

from __future__ import annotations

import math
import time
from statistics import median

from benchmarks.peers.heuristics import best_of, dwave_runs
from benchmarks.peers.models import cp_sat
from benchmarks.peers.setting import Setting, duration, row, table
from solvers import Result, solve
from solvers.core.run import Progress
from solvers.paper.gadget import add_gadget

_GRAPHS = ("pw05_100", "jazz", "celegans_metabolic", "polblogs", "G1", "G14", "G22", "G55")


def reached(result: Result, value: float) -> float | None:
    """When the run first reported at least `value`."""
    history = result.record.history
    return next((at.seconds for at in history if (at.value or 0) >= value * (1 - 1e-12)), None)


def against_peers(setting: Setting) -> None:
    seconds, seed = setting.seconds, setting.seed
    columns = "Ours", "Bound", "dwave", "CP-SAT", "Ours to dwave's value", "dwave to it"
    table(f"Adaptive value in {seconds:g} s", "Graph", "k", *columns)
    leads, times, ratios, busy = [], [], [], []
    for each in setting.library.preferring(*_GRAPHS):
        graph = each.graph
        runs = dwave_runs(graph, seconds, seed)
        for k in (k for k in (1, 3, 5) if k < graph.n):
            began = time.process_time()
            ours = solve(graph, k, time_limit=seconds, seed=seed)
            busy.append((time.process_time() - began) / ours.seconds)
            scores = (best_of(graph, cuts, k) for cuts in runs)
            peer, when = max(scores, key=lambda score: (score[0], -score[1]))
            general = cp_sat(graph, 1, seconds, seed).value if k == 1 and graph.integral else None
            took = reached(ours, peer)
            figures = ours.value, ours.upper_bound, peer, general
            row(each.name, k, *figures, duration(took), duration(when))
            leads.append(0 if math.isclose(ours.value, peer) else ours.value - peer)
            times.append(math.inf if took is None else took)
            ratios.append(times[-1] / when)
    if leads:
        wins, losses = sum(lead > 0 for lead in leads), sum(lead < 0 for lead in leads)
        print(
            f"\nAgainst dwave-samplers, which solves plain Max-Cut and is scored afterwards: "
            f"{wins} wins, {leads.count(0)} ties, {losses} losses. "
            f"Median time to its value: "
            f"{duration(median(times))}, which is {median(times) / seconds:.1%} of its "
            f"{seconds:g} s. "
            f"Median ratio to the time at which it first returned that value: "
            f"{median(ratios):.1%}. Median cores kept busy by ours: {median(busy):.1f}."
        )


def through_gadget(setting: Setting) -> None:
    seconds = 2 * setting.seconds
    columns = "Graph", "Vertices", "Record", "Ours", "Short by", "Reached after"
    table(f"Max-Cut through the hardness gadget, k = 1, {seconds:g} s", *columns)
    published = [each for each in setting.library.everything() if each.record]
    for each in published or setting.library.named("g05_100", "G14", "G22"):
        name, record = each.name, each.record
        if record is None:
            runs = dwave_runs(each.graph, setting.seconds, setting.seed)
            name += " (dwave's cut)"
            record = max(best_of(each.graph, cuts, 0)[0] for cuts in runs)
        # A proven optimum cannot be beaten, so there is no point in going on.
        goal = _Goal(record if each.proven else math.inf)
        graph = add_gadget(each.graph).graph
        ours = solve(
            graph, 1, time_limit=seconds, seed=setting.seed, stop=goal, on_progress=goal.hear
        )
        short = 1 - ours.value / record
        took = duration(reached(ours, ours.value))
        row(name, each.graph.n, record, ours.value, f"{short:.2%}", took)


class _Goal:
    """A stop signal that is set once a value has been reported."""

    def __init__(self, value: float) -> None:
        self._value = value
        self._met = False

    def hear(self, progress: Progress) -> None:
        self._met |= (progress.value or 0) >= self._value

    def is_set(self) -> bool:
        return self._met
