import json

import networkx as nx

from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Job
from ftviz.jobs.scheduler import Limits, Scheduler
from ftviz.ui import jobs, live_run


def test_a_queued_graph_is_drawn_once_unless_its_layout_would_hold_the_server_up(monkeypatch):
    without_workers, shown = Scheduler(Limits({}), print), []
    monkeypatch.setattr(jobs, "scheduler", lambda: without_workers)
    monkeypatch.setattr(live_run, "show_preview", lambda drawing, *_: shown.append(drawing))
    for vertices in 90, 15_000:
        document, job = Document.from_networkx(nx.path_graph(vertices), "A path"), Job(print, ())
        without_workers.submit(job)
        for _ in range(2):
            live_run.show_run(document, Settings(), job)
    first, second = shown
    assert first is second
    assert len(json.loads(first)["names"]) == 90
