"""The labs' graphs, from the places of their vertices and their edges."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ftviz.graphs.document import Document
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.serialise import to_json
from solvers.internal import ArrayGraph


def placed_graph(places: Mapping[str, complex], edges: Iterable[Sequence[str]]) -> Document:
    """An unweighted graph in the order of `places`. A place is x + iy, with y pointing down."""
    index = {name: v for v, name in enumerate(places)}
    tails, heads = zip(*((index[u], index[v]) for u, v in edges), strict=True)
    graph = ArrayGraph.from_edges(list(places), tails, heads, np.ones(len(tails)))
    return Document(graph, "", np.array([(z.real, z.imag) for z in places.values()], dtype=float))


def drawing_json(document: Document) -> Any:
    return to_json(draw(document))
