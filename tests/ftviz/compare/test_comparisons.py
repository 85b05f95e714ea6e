import threading
from dataclasses import replace
from itertools import product

import networkx as nx
import pytest

from ftviz.compare.algorithms import run_all
from ftviz.compare.common import Optimum
from ftviz.compare.experiment import Design, parse_sizes, run_experiment
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.results.comparisons import algorithm_rows
from solvers import InputError
from solvers.internal import ALPHA_GW
from tests import brute_force

BOWTIE = Document.from_networkx(brute_force.small_graph("weighted_bowtie"), "Bowtie")


def control(stop_at=None):
    stop = threading.Event()
    return Control(stop, lambda last: stop.set() if getattr(last, "done", -1) == stop_at else None)


def test_every_algorithm_is_run_or_accounted_for():
    comparison = run_all(control(), BOWTIE, Settings())
    rows = {row["Algorithm"]: row for row in algorithm_rows(comparison)}
    assert set(comparison.skipped) == {"local-search", "stabilize", "heavy-vertices"}
    assert set(comparison.results) == {"auto", "exact", "anneal", "goemans-williamson", "random"}
    assert (rows["Exact"]["Value"], rows["Exact"]["Ratio to optimum"]) == (2, 1)
    fragile = rows["Goemans-Williamson"]
    assert (fragile["Cut size"], fragile["Value"], fragile["Promised ratio"]) == (8, 0, "none")
    assert all(
        comparison.scenes[name].figures.left == r.value for name, r in comparison.results.items()
    )


def test_a_stopped_comparison_keeps_what_it_has():
    comparison = run_all(control(stop_at=1), BOWTIE, Settings())
    assert list(comparison.results) == ["auto", "exact"]
    assert "stopped" in comparison.skipped["random"]


def test_two_cuts_are_aligned_to_differ_at_as_few_vertices_as_possible():
    graph = nx.disjoint_union_all([nx.wheel_graph(5), nx.cycle_graph(3), nx.empty_graph(1)])
    comparison = run_all(control(), Document.from_networkx(graph, "Three parts"), Settings())

    def crossing(letters):
        return [letters[u] != letters[v] for u, v in graph.edges]

    counts = []
    for left, right in product(comparison.results, repeat=2):
        pair, cut = comparison.pair(left, right), crossing(comparison.scenes[right].marks.side)
        one, other = pair.left.marks, pair.right.marks
        assert (one.side, crossing(other.side)) == (comparison.scenes[left].marks.side, cut)
        assert one.differs == other.differs == [v for v in graph if one.side[v] != other.side[v]]
        namings = (side for side in product("01", repeat=9) if crossing(side) == cut)
        assert len(pair.differing) == min(sum(map(str.__ne__, one.side, s)) for s in namings)
        counts.append(len(pair.differing))
    assert max(counts) > 0


@pytest.mark.parametrize(
    ("settings", "algorithms", "promises"),
    [
        (Settings(), ("local-search", "random", "goemans-williamson"), {0.5: ["local-search"]}),
        (Settings(k=0), ("goemans-williamson",), {ALPHA_GW: ["goemans-williamson"]}),
        (Settings(epsilon=0.2), ("heavy-vertices",), {0.678: ["heavy-vertices"]}),
        (
            Settings(adversary="oblivious"),
            ("random", "sdp-rounding"),
            {0.5: ["random"], ALPHA_GW: ["sdp-rounding"]},
        ),
    ],
)
def test_an_experiment_promises_only_what_every_run_earned(settings, algorithms, promises):
    experiment = run_experiment(control(), Design("cycle", (5, 6), (), 1, algorithms, settings))
    assert experiment.promises() == promises
    first, *rest = experiment.trials
    one_missed = replace(experiment, trials=[replace(first, promised=None), *rest])
    assert first.promised not in one_missed.promises()


def test_an_unproven_optimum_measures_against_the_bound():
    assert (Optimum(8, 10).proven, Optimum(8, 10).ratio(8)) == (False, 0.8)
    assert Optimum(0, 0).ratio(0) == 1


def test_the_worst_instance_of_an_experiment_can_be_made_again():
    design = Design("random", (6, 7), (), 3, ("random", "local-search"), Settings())
    experiment = run_experiment(control(), design)
    assert len(experiment.trials) == 12
    for name, worst in experiment.worst().items():
        document, settings = design.instance(worst.size, worst.seed, name)
        optimum = brute_force.adaptive_optimum(document.graph.to_networkx(), 1)
        assert (settings.solve(document).value, optimum) == (worst.value, worst.optimum.value)
        assert worst.ratio == min(t.ratio for t in experiment.trials if t.algorithm == name)


def test_an_experiment_says_what_it_left_out():
    design = Design("cycle", (3, 8), (), 2, ("local-search", "random"), Settings(k=4))
    experiment = run_experiment(control(), design)
    assert {(trial.size, trial.algorithm) for trial in experiment.trials} == {(8, "random")}
    assert [notice.partition(".")[0] for notice in experiment.notices] == [
        "Size 3 is left out",
        "Local search is left out at size 8",
    ]


@pytest.mark.parametrize("text", ["", "8, ten", "1.5", " ".join(map(str, range(20)))])
def test_bad_sizes_are_refused(text):
    with pytest.raises(InputError, match="8, 10, 12"):
        parse_sizes(text)
