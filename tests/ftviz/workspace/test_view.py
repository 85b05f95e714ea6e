import json
from dataclasses import replace

import networkx as nx
import pytest

from ftviz.graphs.document import Document
from ftviz.walkthrough.display import Display
from ftviz.workspace import Workspace, from_token, read_workspace, to_token, write_workspace
from solvers import InputError

PLAIN = Workspace(Document.from_networkx(nx.path_graph(3), "Path"))


def test_a_link_keeps_the_view():
    display = Display(
        "sides", False, "lost", "loss", True, "1", (0.1, -0.2, 0.5, 0.25), (("a", "0", 0.5, 2.0),)
    )
    opened = from_token(to_token(replace(PLAIN, display=display, heavy_overlay=True)))
    assert (opened.display, opened.heavy_overlay) == (display, True)


def test_only_what_was_chosen_is_written():
    assert list(json.loads(write_workspace(PLAIN))) == [
        "format",
        "version",
        "settings",
        "step",
        "graph",
    ]
    written = write_workspace(replace(PLAIN, display=Display(edge_labels=False)))
    assert json.loads(written)["view"] == {"edge_labels": False}


@pytest.mark.parametrize(
    ("view", "cause"),
    [
        ([], "must be an object"),
        ({"zoom": 2}, "unknown field 'zoom'"),
        ({"layout": "ring"}, "'layout' must be one of force, sides"),
        ({"edges": ["lost"]}, "'edges' must be one of"),
        ({"size": None}, "'size' must be one of"),
        ({"after": 1}, "'after' must be true or false"),
        ({"edge_labels": "on"}, "'edge_labels' must be true or false"),
        ({"heavy_overlay": 0}, "'heavy_overlay' must be true or false"),
        ({"isolated": 1}, "'isolated' must be text"),
        ({"region": [0, 0, 1]}, "must have 4 entries"),
        ({"region": [0, 0, 1, 0]}, "width and height"),
        ({"region": [1e300, 0, 1, 1]}, "numbers below"),
        ({"side_positions": [["a", "0", 1]]}, "needs at least 4"),
        ({"side_positions": [["left", "0", 1, 1]]}, "its side must be one of"),
        ({"side_positions": [["a", "0", "1", 1]]}, "numbers only"),
    ],
)
def test_a_bad_view_is_refused_with_its_cause(view, cause):
    stored = json.loads(write_workspace(PLAIN)) | {"view": view}
    with pytest.raises(InputError, match=cause):
        read_workspace(json.dumps(stored).encode())
