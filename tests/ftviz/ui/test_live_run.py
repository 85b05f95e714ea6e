import json

import networkx as nx

from ftviz.graphs.document import Document
from ftviz.ui.live_run import preview_in_the_queue


def test_a_queued_graph_is_shown_unless_its_layout_would_hold_the_server_up():
    preview = preview_in_the_queue(Document.from_networkx(nx.path_graph(90), "A path"))
    assert len(json.loads(preview.drawing)["names"]) == 90
    assert preview_in_the_queue(Document.from_networkx(nx.path_graph(15_000), "A path")) is None
