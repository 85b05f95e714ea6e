"""The example that the explorer opens on."""

from functools import cache

import networkx as nx

from ftviz.document import Document, Settings


@cache
def opening_example() -> tuple[Document, Settings]:
    return Document.from_networkx(nx.windmill_graph(5, 3), "Five triangles"), Settings()
