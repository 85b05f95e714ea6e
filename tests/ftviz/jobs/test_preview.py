import json
import queue
import threading
from dataclasses import asdict

import networkx as nx
import numpy as np
import pytest

from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control, Job, Preview
from ftviz.jobs.preview import Previewer, RunMonitor
from ftviz.jobs.tasks import solve_and_narrate
from ftviz.walkthrough import drawing
from ftviz.walkthrough.serialise import to_json
from solvers.internal import BestCuts

GRAPH = nx.gnp_random_graph(9, 0.5, seed=3)
DOCUMENT = Document.from_networkx(GRAPH, "Random")


def weight_left(chances, failed):
    edges = zip(GRAPH.edges, chances, strict=True)
    return sum(chance for edge, chance in edges if not set(edge) & set(failed))


class Recorder:
    def __init__(self):
        self.cuts, self.reports = [], []

    def __call__(self, progress):
        self.reports.append(progress)

    def on_better_cuts(self, cuts):
        self.cuts.append((cuts, len(self.reports)))


@pytest.mark.parametrize(
    "settings",
    [
        Settings(k=2),
        Settings(algorithm="exact"),
        Settings(algorithm="local-search"),
        Settings(k=2, adversary="oblivious"),
        Settings(adversary="oblivious", algorithm="sdp-rounding"),
    ],
)
def test_the_reported_cuts_have_the_reported_value(settings):
    recorder = Recorder()
    settings.solve(DOCUMENT, on_progress=recorder)
    assert recorder.cuts
    for best, position in recorder.cuts:
        mix = list(zip(best.sides, best.probabilities, strict=True))
        chances = [sum(p for side, p in mix if side[u] != side[v]) for u, v in GRAPH.edges]
        report = recorder.reports[position]
        assert weight_left(chances, best.failure) == pytest.approx(report.value)
        assert list(asdict(report)) == ["seconds", "phase", "value", "upper_bound"]


@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
def test_the_preview_comes_to_show_the_best_answer(adversary):
    updates, settings = queue.SimpleQueue(), Settings(k=2, adversary=adversary)
    control = Control(threading.Event(), updates.put)
    with RunMonitor(control, Previewer(control, DOCUMENT, settings)) as monitor:
        assert json.loads(updates.get_nowait().marks)["side"] == ""
        result, left = settings.solve(DOCUMENT, on_progress=monitor), 0
        while left != pytest.approx(result.value, abs=0.02):
            if isinstance(update := updates.get(timeout=60), Preview):
                marks = json.loads(update.marks)
                side = marks["side"]
                chances = marks["edge_shares"] or [side[u] != side[v] for u, v in GRAPH.edges]
                left = weight_left(chances, marks["failed"])


def test_swapped_sides_keep_their_colours():
    updates, side = queue.SimpleQueue(), np.arange(9) < 4
    control = Control(threading.Event(), updates.put)
    with RunMonitor(control, Previewer(control, DOCUMENT, Settings())) as monitor:
        updates.get_nowait()
        for each in side, ~side:
            monitor.on_better_cuts(BestCuts([each], [0]))
            assert json.loads(updates.get(timeout=60).marks)["side"] == "111100000"


def test_the_walkthrough_reuses_the_previews_layout(monkeypatch):
    layouts, force_layout = [], drawing.force_layout
    monkeypatch.setattr(drawing, "force_layout", lambda *a: layouts.append(a) or force_layout(*a))
    document = Document.from_networkx(nx.cycle_graph(["only", "drawn", "here"]), "New")
    job = Job(solve_and_narrate, ())
    solution = solve_and_narrate(Control(threading.Event(), job.add_update), document, Settings())
    assert len(layouts) == 1
    assert json.loads(job.preview.drawing) == to_json(solution.walkthrough.drawing)
    assert job.updates == list(solution.result.record.history)
