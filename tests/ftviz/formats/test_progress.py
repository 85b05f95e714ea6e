import networkx as nx
import pytest

from ftviz.formats import progress, reader
from ftviz.formats.writing import write_graph
from ftviz.graphs.document import Document


@pytest.mark.parametrize("key", ["edge-list", "csv", "graphml", "gml", "gexf", "dot", "json"])
def test_progress_counts_the_edges_that_were_parsed(key, monkeypatch):
    content = write_graph(Document.from_networkx(nx.complete_graph(60), ""), key)
    parse, seen = reader._parse, []
    monkeypatch.setattr(reader, "_parse", lambda *a: (parse(*a), seen.append(state.describe()))[0])
    with progress.tracked() as state:
        assert state.describe() == (None, "Looking for the edges")
        reader.read_bytes(content)
    ((share, phrase),) = seen
    assert phrase == "1,770 edges so far"
    assert key == "json" or 0.99 < share <= 1
    assert state.describe()[0] == 1 and progress.current() is not state
