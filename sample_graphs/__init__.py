"""The gallery: edge lists, where to draw them, and a catalogue of what to watch for in each.

>>> SAMPLES["triangle"].load().number_of_edges()
3
"""

from __future__ import annotations

import tomllib
from dataclasses import dataclass, field
from importlib.resources import files
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import networkx as nx

FIRST_SAMPLE = "five-triangles"


@dataclass(frozen=True)
class Sample:
    """One entry of catalogue.toml. All its text is plain."""

    key: str
    title: str
    group: str
    watch: str
    credit: str = ""
    settings: dict[str, Any] = field(default_factory=dict)
    graph: str = ""
    networkx: str = ""

    def load(self) -> nx.Graph:
        """A fresh graph with string names; the small ones have `x` and `y` on each vertex."""
        import networkx as nx

        if self.networkx:
            return nx.relabel_nodes(getattr(nx, self.networkx)(), str)
        graph = nx.Graph()
        for name, (x, y) in tomllib.loads(_read("positions.toml"))[self.graph].items():
            graph.add_node(name, x=x, y=y)
        listed = nx.parse_edgelist(_read(f"{self.graph}.txt").splitlines(), data=[("weight", int)])
        graph.add_edges_from(listed.edges(data=True))
        return graph


def _read(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


SAMPLES = {
    key: Sample(key, **entry) for key, entry in tomllib.loads(_read("catalogue.toml")).items()
}
GROUPS = tuple(dict.fromkeys(sample.group for sample in SAMPLES.values()))
