import networkx as nx

from ftviz.export.catalogue import EXPORTS, Subject
from tests.ftviz.walkthrough.support import narrated


def test_a_format_that_cannot_hold_a_name_says_so_beforehand():
    subject = Subject(*narrated(nx.Graph([("bell\a", "b")])))
    obstacles = {key: export.obstacle(subject) for key, export in EXPORTS.items()}
    assert {key for key in obstacles if obstacles[key]} == {"graphml", "gexf"}
    assert "XML cannot hold the name" in obstacles["graphml"]
