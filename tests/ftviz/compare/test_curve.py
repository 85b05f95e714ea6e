import threading
from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest

from ftviz.compare import faults
from ftviz.compare.faults import CurveProgress, matching_bound, robustness_curve
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.results.comparisons import point_row
from solvers.internal import WorstFailureNotFoundError
from tests import brute_force

GRAPH = nx.gnm_random_graph(9, 20, seed=4)
SOLVE = Settings.solve


def curve_of(graph, max_k=None, stop_at=None):
    stop, reports = threading.Event(), []

    def report(progress):
        reports.append(progress)
        if progress.done == stop_at:
            stop.set()

    document = Document.from_networkx(graph, "")
    max_k = len(graph) if max_k is None else max_k
    return robustness_curve(Control(stop, report), document, Settings(), max_k), reports


@pytest.mark.parametrize("graph", [brute_force.small_graph("weighted_bowtie"), nx.empty_graph(2)])
def test_every_k_of_a_small_graph_has_the_enumerated_optima(graph):
    points = curve_of(graph)[0].points
    assert [point.k for point in points] == list(range(len(graph) + 1))
    for point in points:
        for adversary in "adaptive", "oblivious":
            optimum, expected = (
                getattr(point, adversary),
                brute_force.optimum(graph, point.k, adversary),
            )
            assert (optimum.value, optimum.proven) == (pytest.approx(expected), True)


def test_the_plain_cut_is_scored_at_each_k_up_to_the_limit():
    points = curve_of(brute_force.small_graph("weighted_bowtie"), max_k=1)[0].points
    assert [(point.max_cut_value, point.adaptive.value) for point in points] == [(8, 8), (0, 2)]


def test_poor_searches_still_give_falling_curves_around_the_optima(monkeypatch):
    def erratic(settings, document, stop):
        algorithm = (
            "auto" if settings.k == 3 else "goemans-williamson" if settings.k % 2 else "random"
        )
        return SOLVE(replace(settings, algorithm=algorithm), document, stop)

    monkeypatch.setattr(Settings, "solve", erratic)
    points = curve_of(GRAPH)[0].points
    for adversary in "adaptive", "oblivious":
        optima = [getattr(point, adversary) for point in points]
        for k, found in enumerate(optima):
            assert (
                found.value - 1e-9 <= brute_force.optimum(GRAPH, k, adversary) <= found.bound + 1e-9
            )
        assert all(a.value >= b.value and a.bound >= b.bound for a, b in pairwise(optima))
    assert all(p.max_cut_value <= p.adaptive.value <= p.oblivious.value for p in points)


def test_a_long_range_fills_in_coarse_to_fine_and_a_stop_keeps_its_points(monkeypatch):
    monkeypatch.setattr(faults, "MAX_POINTS", 4)
    whole, reports = curve_of(GRAPH)
    shapes = [
        [p.k for p in each.curve.points] for each in reports if isinstance(each, CurveProgress)
    ]
    assert shapes[0] == [0, whole.cover_size, 9]
    assert len(shapes[-1]) == len(whole.points) == 5
    assert all(each.done < each.total for each in reports)
    stopped = curve_of(GRAPH, stop_at=2)[0]
    assert (stopped.stopped, whole.stopped) == (True, False)
    rows = [(point_row(a), point_row(b)) for a, b in zip(stopped.points, whole.points, strict=True)]
    assert any(row["Oblivious"] is None and not row["Oblivious proven"] for row, _ in rows)
    assert any(
        row["k"] and row["Adaptive"] and row["Adaptive"] == full["Adaptive"] for row, full in rows
    )


def test_a_value_whose_worst_failure_is_not_found_is_absent(monkeypatch):
    def give_up(*_):
        raise WorstFailureNotFoundError

    monkeypatch.setattr(faults, "is_many", lambda n, k: k == 1)
    monkeypatch.setattr(faults, "worst_failure", give_up)
    points = curve_of(GRAPH, max_k=2)[0].points
    assert [point.max_cut_value is None for point in points] == [False, True, False]


def test_the_matching_bound_is_never_below_a_maximum_matching():
    for seed in range(30):
        graph = nx.gnm_random_graph(12, seed, seed=seed)
        matching = len(nx.max_weight_matching(graph))
        bound = matching_bound(Document.from_networkx(graph, "").graph)
        assert bound == matching if nx.is_bipartite(graph) else matching <= bound <= 6
